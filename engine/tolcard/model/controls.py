"""A control is a feature control frame without its value: the same thing on a drawing and on a card."""

import re
from dataclasses import dataclass
from functools import cache, cached_property

from tolcard.model.vectors import Vector

Feature = tuple[str, ...]
Datums = tuple[Feature, ...]
# None for a zone that follows the surface; "diameter"; "sphere"; or the direction across two planes.
ZoneShape = str | Vector | None

LOCATIONS = ("position", "coaxiality", "concentricity", "symmetry")
ORIENTATIONS = ("parallelism", "perpendicularity", "angularity")
PROFILES = ("profile", "line-profile")
RUNOUTS = ("runout", "total-runout")
FORMS = ("flatness", "straightness", "circularity", "cylindricity")
TYPES = (*LOCATIONS, *ORIENTATIONS, *PROFILES, *RUNOUTS, *FORMS, "size", "distance", "angle")
MODIFIER_SIGNS = {"M": "Ⓜ", "L": "Ⓛ", "E": "Ⓔ"}


@dataclass(frozen=True)
class Control:
    """A zone that `floats` may translate, as an orientation's does. One that `borrows` counts on its bonus.

    `datum_modifiers` is empty, or has an entry for each datum.
    """

    type: str
    of: Feature
    datums: Datums = ()
    zone: ZoneShape = None
    floats: bool = False
    modifier: str | None = None
    datum_modifiers: tuple[str | None, ...] = ()
    projected: float = 0.0
    borrows: bool = False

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
    def orients_only(self) -> bool:
        return self.floats or self.type in ORIENTATIONS

    @cached_property
    def has_frame(self) -> bool:
        """Whether its zone is placed by datums or shared by a group, rather than following one surface."""
        if self.type in (*PROFILES, "flatness", "straightness"):
            return len(self.of) > 1 or (self.type in PROFILES and bool(self.datums))
        return self.type in (*LOCATIONS, *ORIENTATIONS, *RUNOUTS)

    @property
    def is_modified(self) -> bool:
        return bool(self.modifier in ("M", "L") or self.datum_modifiers or self.projected)

    @property
    def surfaces(self) -> Feature:
        return tuple(dict.fromkeys(name for feature in (self.of, *self.datums) for name in feature))

    @property
    def datum_labels(self) -> list[str]:
        signs = [MODIFIER_SIGNS.get(modifier or "", "") for modifier in self.datum_modifiers] or [""] * len(self.datums)
        return [f"{label(datum)} {sign}".strip() for datum, sign in zip(self.datums, signs, strict=False)]

    def __str__(self) -> str:
        signs = "".join(
            f" {sign}" for sign in (MODIFIER_SIGNS.get(self.modifier or ""), self.projected and "Ⓟ") if sign
        )
        datums = " to " + ", ".join(self.datum_labels) if self.datums else ""
        return f"{self.type}{signs} of {label(self.of) or 'no surface'}{datums}"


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
