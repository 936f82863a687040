"""The manual against the product."""

import re

import tolcard
from tests.support import ROOT
from tolcard.expert.shop import load_shop

PAGES = {path: path.read_text(encoding="utf-8") for path in (ROOT / "README.md", *(ROOT / "docs").glob("*.md"))}


def anchors(text):
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", text)}


def test_every_link_leads_somewhere_and_the_readme_lists_every_page():
    for page, text in PAGES.items():
        for file, anchor in re.findall(r"\]\((?!http)([^)#\s]*)#?([^)\s]*)\)", text):
            target = page.parent / file if file else page
            assert target.exists(), (page.name, file)
            assert not anchor or anchor in anchors(target.read_text(encoding="utf-8")), (page.name, file, anchor)
    assert not [page.name for page in PAGES if page.stem != "README" and page.name not in PAGES[ROOT / "README.md"]]


def test_it_names_the_whole_api():
    text = PAGES[ROOT / "docs" / "results.md"]
    assert not [name for name in tolcard.__all__ if not re.search(rf"`{name}[`(]", text)]


def test_it_names_every_process():
    text = PAGES[ROOT / "docs" / "project-file.md"]
    assert not [name for name in load_shop().knowledge.processes if f"`{name}`" not in text]
