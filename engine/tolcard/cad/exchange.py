"""The entities of a STEP file (ISO 10303-21), with their line numbers.

Most of a file is geometry that the kernel reads for itself, so an entity's attributes are parsed only when asked for.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from tolcard.files.problems import InputError, Place, refusal
from tolcard.files.storage import decode

MAX_BYTES = 200_000_000
MAX_NESTING = 50

_STRING, _COMMENT = r"'[^']*+'", r"/\*.*?\*/"
_STATEMENT = re.compile(rf"(?:\s++|{_COMMENT})*+((?:[^;'/]++|{_STRING}|{_COMMENT}|/(?!\*))*+);", re.S)
_INSTANCE = re.compile(rf"#(\d{{1,18}})(?:\s|{_COMMENT})*+=(?:\s|{_COMMENT})*+(!?\w+)?", re.S)
_TOKEN = re.compile(rf"{_COMMENT}|(?:{_STRING})++|[()]|[^\s,()'/]+", re.S)
_REFERENCE = re.compile(rf"{_STRING}|{_COMMENT}|#(\d{{1,18}})", re.S)
_NUMBER = re.compile(r"#(\d{1,18})")
_ESCAPE = re.compile(r"\\X([24])\\((?:[0-9A-F]{4})+)\\X0\\|\\X\\([0-9A-F]{2})|\\S\\(.)|\\P[A-I]\\|\\(\\)")
_EXPORT_AGAIN = "export it again from the CAD system, as STEP AP242"


class Typed(NamedTuple):
    """A value with its type written out, as in LENGTH_MEASURE(2.)."""

    type: str
    values: list[Any]


class Entity:
    """An attribute is an Entity, a float, text, an enumeration's word, a Typed, None, or a list of these."""

    def __init__(self, file: "StepFile", id: int, type: str | None, start: int, end: int) -> None:
        self.file, self.id, self._span = file, id, (start, end)
        self._type = type

    def __repr__(self) -> str:
        return f"#{self.id}"

    @property
    def text(self) -> str:
        """A writer may break a line anywhere, even inside a number or a string."""
        return self.file.text[slice(*self._span)].replace("\n", "")

    @cached_property
    def parts(self) -> dict[str, list[Any]]:
        """The attributes by type. A simple instance has one part, which holds the inherited attributes too."""
        try:
            (value,) = self.file.values(self.text)
            parts = {part.type: part.values for part in ([value] if self._type else value)}
        except (ValueError, IndexError, AttributeError, TypeError):
            raise self.malformed() from None
        if self._type and self._type not in parts:
            raise self.malformed()
        return parts

    @property
    def types(self) -> tuple[str, ...]:
        return (self._type,) if self._type else tuple(self.parts)

    def is_a(self, *types: str) -> bool:
        return any(type in types for type in self.types)

    def is_like(self, pattern: str) -> bool:
        return any(re.fullmatch(pattern, type) for type in self.types)

    def word(self, index: int, type: str = "") -> str:
        """An attribute's text in lower case; empty if it is not text."""
        value = next(iter(self.attributes(type)[index:]), None)
        return value.strip().lower() if isinstance(value, str) else ""

    def attributes(self, type: str, skip: int = 0) -> list[Any]:
        """Those that `type` declares, and any after them. In a simple instance they follow `skip` inherited ones."""
        return self.parts[self._type][skip:] if self._type else self.parts.get(type, [])

    def named_numbers(self) -> list[int]:
        """Of the entities that it refers to, found without parsing it."""
        return [int(digits) for digits in dict.fromkeys(_REFERENCE.findall(self.text)) if digits]

    def references(self) -> list["Entity"]:
        return entities_in(list(self.parts.values()))

    def users(self, *types: str) -> list["Entity"]:
        """The entities that refer to this one: all, or those of these types."""
        return [user for user in self.file.users.get(self.id, ()) if not types or user.is_a(*types)]

    @property
    def place(self) -> Place:
        return self.file.place(self._span[0])

    def malformed(self) -> InputError:
        return refusal(self.place, f"the entity #{self.id} is malformed", _EXPORT_AGAIN)


def entities_in(value: Any) -> list[Entity]:
    if isinstance(value, Entity):
        return [value]
    return [entity for item in value for entity in entities_in(item)] if isinstance(value, list | Typed) else []


class StepFile:
    def __init__(self, name: str, text: str) -> None:
        self.name, self.text = name, text
        self.entities: dict[int, Entity] = {}
        self.schema = ""
        self._by_type: dict[str, list[Entity]] = defaultdict(list)
        for start, end in self._statements():
            if found := _INSTANCE.match(text, start, end):
                id, type = int(found[1]), found[2] and found[2].upper()
                if id in self.entities:
                    raise refusal(self.place(start), f"the entity #{id} is defined twice", _EXPORT_AGAIN)
                self.entities[id] = Entity(self, id, type, found.start(2) if type else found.end(), end)
            elif text.startswith("#", start):
                raise refusal(self.place(start), "this entity is malformed", _EXPORT_AGAIN)
            elif schema := re.match(r"FILE_SCHEMA[\s(]*'(\w+)", text[start:end]):
                self.schema = schema[1].upper()
        # A complex instance must be parsed to learn its types, and writers repeat the same one thousands of times.
        known: dict[str, tuple[str, ...]] = {}
        for entity in self.entities.values():
            key = entity._type or entity.text
            for type in known.get(key) or known.setdefault(key, entity.types):
                self._by_type[type].append(entity)

    @cached_property
    def users(self) -> dict[int, list[Entity]]:
        users = defaultdict(list)
        for entity in self.entities.values():
            for id in entity.named_numbers():
                users[id].append(entity)
        return users

    def like(self, pattern: str) -> list[Entity]:
        return self.all(*(type for type in self._by_type if re.fullmatch(pattern, type)))

    def all(self, *types: str) -> list[Entity]:
        """Those of any of these exact types, by number."""
        found = {entity.id: entity for type in types for entity in self._by_type.get(type, ())}
        return [found[id] for id in sorted(found)]

    def check_references(self, roots: list[Entity]) -> None:
        """Refuse the file if an entity that these rest on, however remotely, is not in it."""
        if self.entities.keys() >= set(map(int, set(_NUMBER.findall(self.text.replace("\n", ""))))):
            return
        queue, seen = list(roots), {root.id for root in roots}
        for entity in queue:
            for id in entity.named_numbers():
                if id not in self.entities:
                    raise refusal(
                        entity.place, f"#{entity.id} refers to #{id}, which is not in the file", _EXPORT_AGAIN
                    )
                if id not in seen:
                    seen.add(id)
                    queue.append(self.entities[id])

    def place(self, offset: int) -> Place:
        return Place(self.name, self.text.count("\n", 0, offset) + 1)

    def values(self, text: str) -> list[Any]:
        stack: list[list[Any]] = [[]]
        keyword = ""
        for token in _TOKEN.findall(text):
            if token == "(":
                inner: list[Any] = []
                stack[-1].append(Typed(keyword, inner) if keyword else inner)
                stack.append(inner)
                keyword = ""
                if len(stack) > MAX_NESTING:
                    raise ValueError(token)
            elif token == ")":
                stack.pop()
            elif token[0].isalpha() or token[0] in "!_":
                keyword = token.upper()
            elif token[0] != "/":
                stack[-1].append(self._value(token))
        (values,) = stack
        return values

    def _value(self, token: str) -> Any:
        if token[0] == "#":
            return self.entities.get(int(token[1:]))
        if token[0] == "'":
            return _ESCAPE.sub(_unescaped, token[1:-1].replace("''", "'"))
        if token[0] in '$*"@':
            return None
        return token.strip(".").lower() if token[0] == token[-1] == "." else float(token)

    def _statements(self) -> Iterator[tuple[int, int]]:
        found = _STATEMENT.match(self.text)
        if not found or found[1].strip().upper() != "ISO-10303-21":
            raise refusal(
                Place(self.name, 1), "this is not a STEP file: it does not start with ISO-10303-21", _EXPORT_AGAIN
            )
        while found := _STATEMENT.match(self.text, found.end()):
            if found[1].startswith("END-ISO-10303-21"):
                return
            yield found.span(1)
        cause = "the file is cut short: it does not end with END-ISO-10303-21"
        raise refusal(self.place(len(self.text.rstrip())), cause, "copy or export it again")


def _unescaped(found: re.Match[str]) -> str:
    if found[1]:
        return bytes.fromhex(found[2]).decode("utf-16-be" if found[1] == "2" else "utf-32-be", "replace")
    if found[3]:
        return chr(int(found[3], 16))
    return chr(ord(found[4]) % 128 + 128) if found[4] else found[5] or ""


def read_step(path: Path) -> StepFile:
    place = Place(str(path))
    try:
        if path.stat().st_size > MAX_BYTES:
            raise refusal(place, f"the file is larger than the limit of {MAX_BYTES // 1_000_000} MB")
        raw = path.read_bytes()
    except OSError as error:
        raise refusal(place, f"cannot read the file: {error.strerror}", "check the path") from None
    if raw.startswith((b"PK\x03\x04", b"\x1f\x8b")):
        raise refusal(place, "this is a compressed file", "unpack it, and name the STEP file inside")
    try:
        text = decode(raw)
    except UnicodeDecodeError:
        text = raw.decode("latin-1")
    return StepFile(str(path), text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n"))
