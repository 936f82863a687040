"""Looking a text up in the current language."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

from tolcard.files.problems import Place, refusal, suggest

SOURCE_LANGUAGE = "en"
_DECIMAL_MARKS = {"en": ".", "fr": ","}
LANGUAGES = tuple(_DECIMAL_MARKS)
PLACEHOLDER = re.compile(r"\{(\w+)(?::([^{}]*))?\}")

_current = ContextVar("language", default=SOURCE_LANGUAGE)


def current_language() -> str:
    return _current.get()


@contextmanager
def speaking(language: str | None) -> Iterator[None]:
    """Use a language inside a `with` block. None keeps the current one; `fr_FR.UTF-8` means `fr`."""
    code = current_language() if language is None else re.split(r"[-_.]", language.strip().lower())[0]
    if code not in LANGUAGES:
        raise refusal(Place("--lang"), f"there is no language '{language}'", suggest(code, LANGUAGES))
    token = _current.set(code)
    try:
        yield
    finally:
        _current.reset(token)


def tr(text: str, /, **values: object) -> str:
    """The text in the current language, if it has a translation, with each `{name}` or `{name:.3g}` filled in."""

    def filled(found: re.Match[str]) -> str:
        return format(values[found[1]], found[2] or "") if found[1] in values else found[0]

    translated = catalogue(current_language()).get(text, text)
    return PLACEHOLDER.sub(filled, translated) if values else translated


def marked(text: str) -> str:
    """Mark a text in a table for translation. It stays English until `tr` is called on it."""
    return text


def decimal(number: str) -> str:
    """A printed number, with the current language's decimal mark."""
    return number.replace(".", _DECIMAL_MARKS[current_language()])


@cache
def catalogue(language: str) -> Mapping[str, str]:
    return {text: translation for _, texts in catalogue_files(language) for text, translation in texts.items()}


def catalogue_files(language: str) -> Iterator[tuple[Path, dict[str, str]]]:
    for path in sorted((Path(__file__).parent / language).glob("*.yaml")):
        from ruamel.yaml import YAML

        yield path, YAML(typ="safe").load(path.read_text(encoding="utf-8")) or {}
