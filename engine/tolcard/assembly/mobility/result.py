"""What a study of mobility finds."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from tolcard.assembly.mobility.contacts import Contact
from tolcard.assembly.mobility.freedom import Freedom
from tolcard.assembly.mobility.screws import direction_text, numbers
from tolcard.expert.inference.facts import Fact
from tolcard.expert.inference.rulebase import RuleBase
from tolcard.model.vectors import Array

_OF_A_CONTACT = ("id", "parts", "kind", "code", "partial", "at", "direction", "diameter", "wrap", "area", "lead")


@dataclass(frozen=True, eq=False)
class Interference:
    """Shared material. `cause` is thread, press-fit or clash; `depth` is radial, and known only for a shaft."""

    parts: tuple[str, str]
    cause: str
    at: Array
    depth: float | None = None

    def to_dict(self) -> dict[str, Any]:
        return _entry(self, "parts", "cause", "at", "depth")


@dataclass(frozen=True, eq=False)
class Touch:
    """Two parts touch here, in a way that is no contact of a known kind. It limits no motion that is reported."""

    parts: tuple[str, str]
    at: Array

    def to_dict(self) -> dict[str, Any]:
        return _entry(self, "parts", "at")


@dataclass(frozen=True, eq=False)
class PairJoint:
    """All the contacts between two parts, taken together. `words` says how the second can move on the first."""

    id: str
    parts: tuple[str, str]
    kind: str
    code: str
    contacts: tuple[str, ...]
    words: str
    fact: Fact = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        return _entry(self, "id", "parts", "kind", "code", "contacts", "words")


@dataclass(frozen=True, eq=False)
class Way:
    """A straight move to infinity, and the parts that it would run into."""

    direction: Array
    blocked_by: tuple[str, ...] = ()
    unscrews: bool = False

    def __str__(self) -> str:
        return f"along {direction_text(self.direction)}" + ", unscrewing" * self.unscrews

    def to_dict(self) -> dict[str, Any]:
        return _entry(self, "direction", "unscrews", "blocked_by")


@dataclass(frozen=True, eq=False)
class PartMobility:
    """Of a part, or of a group. `ways` are those tried, up to the first that is clear; None if none was checked.

    It also touches the parts `unclassified`, and clashes with those in `clashes`; its freedom leaves both out.
    """

    name: str
    members: tuple[str, ...]
    freedom: Freedom
    words: str
    locked_by: tuple[str, ...]
    ways: tuple[Way, ...] | None
    unclassified: tuple[str, ...] = ()
    clashes: tuple[str, ...] = ()

    @property
    def way_out(self) -> Way | None:
        return next((way for way in self.ways or () if not way.blocked_by), None)

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "members": list(self.members),
            "contacts": [contact.id for contact in self.freedom.contacts],
            "words": self.words,
            "locked": not self.freedom.dimension,
            "locked_by": list(self.locked_by),
            "two_way_freedoms": self.freedom.two_way,
            "cone_dimension": self.freedom.dimension,
            "motions": [motion.to_dict() for motion in self.freedom.motions],
            "comes_out": None if self.ways is None else self.way_out is not None,
            "ways": [way.to_dict() for way in self.ways or ()],
            "unclassified": list(self.unclassified),
        }


@dataclass(frozen=True, eq=False)
class Disassembly:
    """`remaining` is the part that stays to the end, or all those that no single straight move frees."""

    steps: tuple[tuple[str, Way], ...]
    remaining: tuple[str, ...]

    @property
    def complete(self) -> bool:
        return len(self.remaining) == 1

    def to_dict(self) -> dict[str, Any]:
        steps = [{"part": name} | _entry(way, "direction", "unscrews") for name, way in self.steps]
        return {"complete": self.complete, "steps": steps, "remaining": list(self.remaining)}


@dataclass(frozen=True, eq=False)
class Mobility:
    """`disassembly` is None where extraction was not checked."""

    assembly: str
    units: str
    parts: tuple[PartMobility, ...]
    groups: tuple[PartMobility, ...]
    contacts: tuple[Contact, ...]
    joints: tuple[PairJoint, ...]
    interferences: tuple[Interference, ...]
    disassembly: Disassembly | None
    notes: tuple[str, ...]
    rules: RuleBase = field(repr=False)
    unclassified: tuple[Touch, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            "assembly": self.assembly,
            "units": self.units,
            "parts": [part.to_dict() for part in self.parts],
            "groups": [group.to_dict() for group in self.groups],
            "contacts": [_entry(contact, *_OF_A_CONTACT) for contact in self.contacts],
            "joints": [joint.to_dict() for joint in self.joints],
            "interferences": [interference.to_dict() for interference in self.interferences],
            "unclassified": [touch.to_dict() for touch in self.unclassified],
            "disassembly": self.disassembly.to_dict() if self.disassembly else None,
            "notes": list(self.notes),
        }


def _entry(result: object, *names: str) -> dict[str, Any]:
    return {name: _written(getattr(result, name)) for name in names}


def _written(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return numbers(value)
    if isinstance(value, float):
        return round(float(value), 6)
    return list(value) if isinstance(value, tuple) else value
