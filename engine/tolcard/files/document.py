"""YAML as plain data that remembers its lines.

Every scalar stays text, so that `10` and `no` can be names; the schemas turn text into numbers.
Nothing here constructs objects, so a file can never run code.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from tolcard.files.problems import InputError, Place, Problem, refusal
from tolcard.files.storage import read_text

MAX_DEPTH = 20
MAX_VALUES = 1_000_000
# Each problem costs a search for its likely fix, and nobody reads more.
MAX_PROBLEMS = 200

Route = tuple[str | int, ...]

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
# Unusual spaces count as plain ones, and the one with no width as nothing.
PLAIN_SPACES = str.maketrans("\u00a0\u2007\u2009\u202f", "    ", "\u200b")


@dataclass
class Document:
    name: str
    text: str
    data: Any = None
    lines: dict[Route, int] = field(default_factory=dict)
    # Found while reading, and reported with the schema's problems so that the user sees all at once.
    problems: list[Problem] = field(default_factory=list)

    def place(self, *route: str | int) -> Place:
        while route and route not in self.lines:
            route = route[:-1]
        return Place(self.name, self.lines.get(route, 1))

    def complain(self, route: Route, cause: str, fix: str = "") -> None:
        self.problems.append(Problem(self.place(*route), cause, fix))
        if len(self.problems) >= MAX_PROBLEMS:
            last = Problem(Place(self.name), f"reading stopped at the limit of {MAX_PROBLEMS} problems")
            raise InputError([*self.problems, last])

    def section(self, key: str, name: str, limit: int, is_list: bool = False) -> list[tuple[Route, Any]]:
        """The entries under a top key, each with its route. `key` is the file's own spelling of `name`."""
        data = self.data[key]
        if not isinstance(data, list if is_list else dict):
            shape = "a list, each entry starting with '- '" if is_list else "one 'name: {…}' to a line"
            self.complain((key,), f"'{name}' has the wrong shape", f"write {shape}")
            return []
        if len(data) > limit:
            raise refusal(self.place(key), f"{len(data):,} {name}: the limit is {limit:,}")
        return [((key, step), entry) for step, entry in (enumerate(data) if isinstance(data, list) else data.items())]

    def refuse_if_faulty(self) -> None:
        if self.problems:
            raise InputError(self.problems)


def read_document(path: Path, name: str | None = None) -> Document:
    return parse_document(read_text(path, name), name or str(path))


def parse_document(text: str, name: str) -> Document:
    plain = text.translate(PLAIN_SPACES)
    try:
        return _Builder(Document(name, text), _fast_events(plain)).build()
    except (YAMLError, ImportError, UnicodeError):
        pass  # The C parser is optional, and refuses some valid YAML 1.2.
    try:
        return _Builder(Document(name, text), YAML(typ="base", pure=True).parse(plain)).build()
    except (YAMLError, AssertionError, ValueError, OverflowError) as error:
        raise _syntax_refusal(error, plain, name) from None


def _fast_events(text: str) -> Iterator[Any]:
    from ruamel.yaml.cyaml import CParser

    parser = CParser(text)
    while parser.check_event():
        yield parser.get_event()


def _syntax_refusal(error: Exception, text: str, name: str) -> InputError:
    mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    line = mark.line + 1 if mark else text.count("\n", 0, getattr(error, "position", 0)) + 1
    shown = "".join(text.split("\n")[line - 1 : line])
    if "\t" in shown:
        return refusal(Place(name, line), "broken YAML: a tab character", "indent with spaces, not tabs")
    cause = getattr(error, "problem", None) or getattr(error, "reason", None) or str(error)
    fix = "check the indentation, the space after each colon, and that brackets and quotes are closed"
    if opened and opened.line + 1 != line and re.search("flow|quoted", getattr(error, "context", "") or ""):
        cause, line = f"{cause} on line {line}", opened.line + 1
        fix = "close the bracket or quote opened on this line"
    return refusal(Place(name, line), f"broken YAML: {cause}", fix)


class _Builder:
    def __init__(self, document: Document, stream: Iterator[Any]) -> None:
        self.document = document
        self.stream = iter(stream)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0

    def build(self) -> Document:
        for event in self.stream:
            if isinstance(event, events.DocumentStartEvent):
                first = next(self.stream)
                data = self._value(first, ())
                if data is not None and self.document.data is not None:
                    raise refusal(self._at(first), "a second YAML document starts here", "remove the '---'")
                self.document.data = self.document.data if data is None else data
        return self.document

    def _at(self, event: Any) -> Place:
        return Place(self.document.name, event.start_mark.line + 1)

    def _value(self, event: Any, route: Route) -> Any:
        self.document.lines.setdefault(route, event.start_mark.line + 1)
        before = self.values
        self.values += 1
        value: Any
        if isinstance(event, events.ScalarEvent):
            value = None if not event.style and event.value in ("", "~", "null") else self._text(event)
        elif isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal(self._at(event), f"the alias '*{event.anchor}' has no anchor before it")
            value, size = self.anchors[event.anchor]
            self.values += size
        elif len(route) >= MAX_DEPTH:
            raise refusal(self._at(event), f"nested deeper than the limit of {MAX_DEPTH} levels")
        elif isinstance(event, events.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.stream), events.SequenceEndEvent):
                value.append(self._value(item, (*route, len(value))))
        else:
            value = self._mapping(route)
        if self.values > MAX_VALUES:
            raise refusal(self._at(event), f"more than the limit of {MAX_VALUES:,} values, aliases counted")
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - before)
        return value

    def _text(self, event: Any) -> str:
        if _CONTROL.search(event.value):
            raise refusal(self._at(event), "text with a control character in it", "remove the character")
        return str(event.value).strip()

    def _mapping(self, route: Route) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while not isinstance(event := next(self.stream), events.MappingEndEvent):
            if not isinstance(event, events.ScalarEvent):
                raise refusal(self._at(event), "a key must be a plain name", "check for doubled brackets")
            key = self._text(event)
            first_line = self.document.lines.setdefault((*route, key), event.start_mark.line + 1)
            value = self._value(next(self.stream), (*route, key))
            if key == "<<":
                for source in value if isinstance(value, list) else [value]:
                    if not isinstance(source, dict):
                        raise refusal(self._at(event), "'<<' merges a mapping, and this is not one")
                    merged = source | merged
            elif key in own:
                cause = f"duplicate name '{key}', first used on line {first_line}"
                self.document.problems.append(Problem(self._at(event), cause, "rename or remove one"))
            else:
                own[key] = value
        return merged | own


def written(number: float) -> str:
    return f"{round(number, 9) + 0.0:.9f}".rstrip("0").rstrip(".")


def as_text(value: Any) -> Any:
    """A copy as a document has it, with every scalar as text."""
    if isinstance(value, dict):
        return {key: as_text(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [as_text(item) for item in value]
    if isinstance(value, bool):
        return str(value).lower()
    return written(value) if isinstance(value, int | float) else value
