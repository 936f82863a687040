"""A control is a feature control frame without its value: the same thing on a drawing and on a card."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import Enum, StrEnum, auto
from functools import cache, cached_property

from tolcard.model.keywords import Keyword
from tolcard.model.vectors import Vector

Feature = tuple[str, ...]
Datums = tuple[Feature, ...]
# None for a zone that follows the surface; "diameter"; "sphere"; or the direction across two planes.
ZoneShape = str | Vector | None

MODIFIER_SIGNS = {"M": "Ⓜ", "L": "Ⓛ", "E": "Ⓔ"}


class Family(Enum):
    LOCATION = auto()
    ORIENTATION = auto()
    PROFILE = auto()
    RUNOUT = auto()
    FORM = auto()
    DIMENSION = auto()


class Characteristic(Keyword):
    """What a callout controls. Cards list them in this order.

    "centred": it puts the surface on its datum, with no boxed dimension.
    "each": on a group, every member has a zone of its own.
    "skin": it is measured on the surface itself, never on an axis or a median plane.
    "simultaneous": under ASME, it is gauged in one setting with others that have its datums.
    """

    POSITION = "position", Family.LOCATION, "simultaneous"
    COAXIALITY = "coaxiality", Family.LOCATION, "centred"
    CONCENTRICITY = "concentricity", Family.LOCATION, "centred"
    SYMMETRY = "symmetry", Family.LOCATION, "centred"
    PARALLELISM = "parallelism", Family.ORIENTATION
    PERPENDICULARITY = "perpendicularity", Family.ORIENTATION
    ANGULARITY = "angularity", Family.ORIENTATION
    PROFILE = "profile", Family.PROFILE, "skin", "simultaneous"
    LINE_PROFILE = "line-profile", Family.PROFILE, "skin", "simultaneous"
    RUNOUT = "runout", Family.RUNOUT, "centred", "each", "skin"
    TOTAL_RUNOUT = "total-runout", Family.RUNOUT, "centred", "each", "skin"
    FLATNESS = "flatness", Family.FORM
    STRAIGHTNESS = "straightness", Family.FORM
    CIRCULARITY = "circularity", Family.FORM, "each", "skin"
    CYLINDRICITY = "cylindricity", Family.FORM, "each", "skin"
    SIZE = "size", Family.DIMENSION, "each"
    DISTANCE = "distance", Family.DIMENSION, "each"
    ANGLE = "angle", Family.DIMENSION, "each"

    def __init__(self, keyword: str, family: Family, *traits: str) -> None:
        self.family = family
        self.is_centred = "centred" in traits
        self.is_for_each = "each" in traits
        self.is_on_the_skin = "skin" in traits
        self.is_simultaneous = "simultaneous" in traits


TYPES = tuple(Characteristic)
LOCATIONS, ORIENTATIONS, PROFILES, RUNOUTS, FORMS, DIMENSIONS = (
    tuple(each for each in TYPES if each.family is family) for family in Family
)


class Reads(StrEnum):
    """A dimension that is no zone. Its control is a distance or an angle, and its datums are its other ends."""

    RADIUS = "radius"
    # A cone's diameter at a face.
    MOUTH = "mouth"
    # How far a chamfer or a countersink reaches from a face.
    LEG = "leg"
    # A cone's whole angle; that from its axis; that from a face.
    TAPER, HALF_TAPER, FLANK = "taper", "half-taper", "flank"
    COAT = "coat"


@dataclass(frozen=True)
class Control:
    """A zone that `floats` may translate, as an orientation's does. One that `uses_bonus` counts on it.

    `datum_modifiers` is empty, or has an entry for each datum; `member_modifiers` likewise, for a zone that
    requirements with different modifiers share. A `two_point` size is read across from its datum's real surface.
    An angle is read from its datum's real surface too, whose form counts by the share `other_leg`.
    `sides` has, for each end of a two-point size, the sign with which half that end's own size counts.
    """

    type: Characteristic
    of: Feature
    datums: Datums = ()
    zone: ZoneShape = None
    floats: bool = False
    modifier: str | None = None
    datum_modifiers: tuple[str | None, ...] = ()
    projected: float = 0.0
    uses_bonus: bool = False
    member_modifiers: tuple[str | None, ...] = ()
    two_point: bool = False
    other_leg: float = 0.0
    sides: tuple[int, ...] = ()
    reads: Reads | None = None

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """Controls key every cache, and hashing their nested tuples afresh shows in a profile."""
        return hash((self.type, self.of, self.datums, self.zone))

    def with_datums(self, datums: Datums) -> "Control":
        """Its modifiers aside."""
        return Control(self.type, self.of, datums, self.zone, self.floats)

    @property
    def zone_alone(self) -> "Control":
        """What is transferred in its place, where no frame could say it. The proof then asks for the rest."""
        if self.reads in (Reads.RADIUS, Reads.COAT):
            return self
        if self.reads:
            floats = self.type is Characteristic.ANGLE and bool(self.datums)
            return Control(Characteristic.PROFILE, self.of, self.datums, floats=floats)
        is_bare = not (self.member_modifiers or self.two_point or self.other_leg)
        return self if is_bare else replace(self, member_modifiers=(), two_point=False, other_leg=0.0, sides=())

    @property
    def is_dimension(self) -> bool:
        """Whether only limits can say it, and no frame."""
        return self.two_point or self.reads is not None

    @property
    def without_bonus(self) -> "Control":
        """With no Ⓜ or Ⓛ anywhere."""
        kept = self.modifier if self.modifier == "E" else None
        return replace(self, modifier=kept, datum_modifiers=(), member_modifiers=(), uses_bonus=False)

    def renamed(self, names: Mapping[str, str], datums_too: bool = True) -> "Control":
        of, *datums = (tuple(names.get(name, name) for name in feature) for feature in (self.of, *self.datums))
        return replace(self, of=of, datums=tuple(datums) if datums_too else self.datums)

    def modifier_of(self, member: str) -> str | None:
        return self.member_modifiers[self.of.index(member)] if self.member_modifiers else self.modifier

    @property
    def orients_only(self) -> bool:
        return self.floats or self.type in ORIENTATIONS

    @cached_property
    def has_frame(self) -> bool:
        """Whether its zone is placed by datums or shared by a group, rather than following one surface."""
        match self.type.family:
            case Family.LOCATION | Family.ORIENTATION | Family.RUNOUT:
                return True
            case Family.PROFILE:
                return len(self.of) > 1 or bool(self.datums)
            case Family.FORM | Family.DIMENSION:
                return len(self.of) > 1 and not self.type.is_for_each

    @property
    def is_modified(self) -> bool:
        return bool(self.modifier in ("M", "L") or self.datum_modifiers or self.member_modifiers or self.projected)

    @property
    def surfaces(self) -> Feature:
        return tuple(dict.fromkeys(name for feature in (self.of, *self.datums) for name in feature))

    @property
    def datum_labels(self) -> list[str]:
        signs = [MODIFIER_SIGNS.get(modifier or "", "") for modifier in self.datum_modifiers] or [""] * len(self.datums)
        return [f"{label(datum)} {sign}".strip() for datum, sign in zip(self.datums, signs, strict=False)]

    def __str__(self) -> str:
        return self.called(self.type)

    def called(self, word: str) -> str:
        modifier = f" {MODIFIER_SIGNS[self.modifier]}" if self.modifier in MODIFIER_SIGNS else ""
        signs = modifier + (" Ⓟ" if self.projected else "")
        datums = " to " + ", ".join(self.datum_labels) if self.datums else ""
        return f"{word}{signs} of {label(self.of) or 'no surface'}{datums}"


@cache
def label(feature: Feature) -> str:
    """Its members joined by "+"; a pattern's run of them as `bolts_1…6`."""
    if len(feature) > 2 and (first := re.fullmatch(r"(.*_)(\d{1,6})", feature[0])):
        numbers = range(int(first[2]), int(first[2]) + len(feature))
        if feature == tuple(f"{first[1]}{number}" for number in numbers):
            return f"{feature[0]}…{numbers[-1]}"
    return "+".join(feature)


def positive(direction: Vector) -> Vector:
    """One spelling for a direction and its opposite, so that equal zones compare equal."""
    sign = 1.0 if next(c for c in direction if abs(c) > 1e-6) > 0 else -1.0
    x, y, z = (round(sign * c, 10) + 0.0 for c in direction)
    return (x, y, z)


class Spellings:
    """The members of a group or a common datum count equally, so each set is always listed as it first was."""

    def __init__(self, features: Iterable[Feature] = ()) -> None:
        self._first = {frozenset(feature): feature for feature in reversed(list(features))}

    def feature(self, feature: Feature) -> Feature:
        return self._first.setdefault(frozenset(feature), feature)

    def control(self, control: Control) -> Control:
        return replace(control, of=self.feature(control.of), datums=tuple(map(self.feature, control.datums)))


def families(names: Iterable[str]) -> list[Feature]:
    """Names gathered so that the members of a pattern, `bolts_1` and so on, are together."""
    found: dict[tuple[str, bool], list[str]] = {}
    for name in names:
        member = re.fullmatch(r"(.+)_(\d+)", name)
        found.setdefault((member[1] if member else name, bool(member)), []).append(name)
    return [f for members in found.values() for f in ([tuple(members)] if len(members) > 2 else zip(members))]
