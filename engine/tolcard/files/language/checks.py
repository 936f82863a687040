"""The source's texts that a catalogue lacks. `python -m tolcard.files.language.checks fr` lists them."""

import ast
import json
import sys
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from tolcard.files.language.catalogue import PLACEHOLDER, catalogue, catalogue_files

PACKAGE = Path(__file__).parents[2]


def source_texts(folder: Path = PACKAGE) -> dict[str, str]:
    """Each literal handed to `tr` or `marked`, and where. An f-string there could never be looked up."""
    found: dict[str, str] = {}
    for path in sorted(folder.rglob("*.py")):
        source = path.read_text(encoding="utf-8")
        for node in ast.walk(ast.parse(source)) if "tolcard.files.language" in source else ():
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "marked") and node.args:
                place = f"{path.relative_to(folder).as_posix()}:{node.lineno}"
                for text in _literals(node.args[0], place):
                    found.setdefault(text, place)
    return found


def _literals(node: ast.expr, place: str) -> Iterator[str]:
    if isinstance(node, ast.JoinedStr):
        raise ValueError(f"{place}: an f-string cannot be translated: use named placeholders")
    if isinstance(node, ast.IfExp):
        yield from (*_literals(node.body, place), *_literals(node.orelse, place))
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value


def missing(texts: Iterable[str], language: str) -> list[str]:
    return [text for text in texts if text not in catalogue(language)]


def faults(files: Iterable[tuple[Path, Mapping[str, str]]]) -> Iterator[str]:
    """Translations that are blank, that lose or invent a placeholder, or that disagree between files."""
    seen: dict[str, str] = {}
    for path, texts in files:
        for text, translation in texts.items():
            if not isinstance(translation, str) or not translation.strip():
                yield f"{path.name}: {text!r} has no translation"
            elif set(PLACEHOLDER.findall(text)) != set(PLACEHOLDER.findall(translation)):
                yield f"{path.name}: {text!r} and its translation have different placeholders"
            elif seen.setdefault(text, translation) != translation:
                yield f"{path.name}: {text!r} is translated differently in another file"


def _print_missing(language: str) -> None:
    texts = source_texts()
    for text in missing(texts, language):
        print(f'{json.dumps(text, ensure_ascii=False)}: ""  # {texts[text]}')
    for fault in faults(catalogue_files(language)):
        print(f"# {fault}")


if __name__ == "__main__":
    _print_missing(sys.argv[1])
