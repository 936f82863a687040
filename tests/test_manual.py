"""The manual against the product."""

import re
from importlib.util import find_spec

import tolcard
from tests.support import ROOT
from tolcard.expert.shop import load_shop

PAGES = {path: path.read_text(encoding="utf-8") for path in (ROOT / "README.md", *(ROOT / "docs").glob("*.md"))}
SOURCES = (".ci", "benchmarks", "engine", "examples", "knowledge", "rules", "tests")
WRITTEN_BY_THE_READER = {"drawings"}


def source_paths(text):
    """Python files anywhere, and whatever is quoted with a slash after a name. `f/2` and `H7/g6` are not paths."""
    quoted = re.findall(r"`(\.?[a-z_-]{2,}/[\w./-]*)`", text)
    return {path.rstrip("/") for path in (*quoted, *re.findall(r"[\w/-]+\.py\b", text))}


def anchors(text):
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", text)}


def test_every_link_leads_somewhere_and_the_readme_lists_every_page():
    for page, text in PAGES.items():
        for file, anchor in re.findall(r"\]\((?!http)([^)#\s]*)#?([^)\s]*)\)", text):
            target = page.parent / file if file else page
            assert target.exists(), (page.name, file)
            assert not anchor or anchor in anchors(target.read_text(encoding="utf-8")), (page.name, file, anchor)
    assert not [page.name for page in PAGES if page.stem != "README" and page.name not in PAGES[ROOT / "README.md"]]


def test_every_source_path_exists():
    """A path may be given from any folder, and a rule file without its ending."""
    sources = [path for folder in SOURCES for path in (ROOT / folder, *(ROOT / folder).rglob("*"))]
    known = [f"/{path.relative_to(ROOT).as_posix()}" for path in (*sources, *ROOT.glob("*.py"))]
    named = {(page.name, path) for page, text in PAGES.items() for path in source_paths(text)}
    assert ("architecture.md", "model/controls.py") in named
    endings = {(page, path): (f"/{path}", f"/{path}.yaml") for page, path in named if path not in WRITTEN_BY_THE_READER}
    assert not [place for place, ending in endings.items() if not any(path.endswith(ending) for path in known)]


def test_every_module_to_run_or_import_exists():
    for page, text in PAGES.items():
        for module in re.findall(r"(?:python -m|from) ((?:tolcard|tests|benchmarks)(?:\.\w+)+)", text):
            assert find_spec(module), (page.name, module)


def test_it_names_the_whole_api():
    text = PAGES[ROOT / "docs" / "results.md"]
    assert not [name for name in tolcard.__all__ if not re.search(rf"`{name}[`(]", text)]


def test_it_names_every_process():
    text = PAGES[ROOT / "docs" / "project-file.md"]
    assert not [name for name in load_shop().knowledge.processes if f"`{name}`" not in text]
