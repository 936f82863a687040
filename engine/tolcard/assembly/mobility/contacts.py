"""A contact, as the points where one part pushes on another."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from tolcard.expert.inference.facts import Fact
from tolcard.model.vectors import Array, axes_across


@dataclass(frozen=True, eq=False)
class Bearing:
    """At each of `points` the first part pushes the second along that row of `normals`.

    With `rounding`, the first is flat there and the second curves away with that radius; 0 is an edge or a corner.
    """

    points: Array
    normals: Array
    rounding: float | None = None


@dataclass(frozen=True, eq=False)
class Meeting:
    """`over` is area, ring, curve, line or point. `oversize` is how far a shaft's diameter exceeds its bore's."""

    over: str
    bearing: Bearing
    at: Array
    direction: Array
    diameter: float | None = None
    wrap: float | None = None
    area: float | None = None
    oversize: float = 0.0
    surfaces: tuple[Mapping[str, Any], ...] = ()


@dataclass(frozen=True, eq=False)
class Contact:
    """`code` is the thesis's. `wrap` is the degrees that it goes round, and `depth` a shaft's radial interference.

    `surfaces` are the two sides as entries of an assembly file, where that format can hold them.
    """

    id: str
    parts: tuple[str, str]
    kind: str
    bearing: Bearing
    at: Array
    direction: Array
    code: str = ""
    partial: bool = False
    diameter: float | None = None
    wrap: float | None = None
    area: float | None = None
    lead: float | None = None
    depth: float = 0.0
    surfaces: tuple[Mapping[str, Any], ...] = ()
    facts: tuple[Fact, ...] = field(default=(), repr=False)

    def crosses(self, group: Collection[str]) -> bool:
        return (self.parts[0] in group) != (self.parts[1] in group)

    def normals_into(self, group: Collection[str]) -> Array:
        return self.bearing.normals if self.parts[1] in group else -self.bearing.normals


def by_part(contacts: Iterable[Contact]) -> defaultdict[str, list[Contact]]:
    touching = defaultdict(list)
    for contact in contacts:
        for name in contact.parts:
            touching[name].append(contact)
    return touching


def held(points: Array, directions: Array) -> Bearing:
    """Each point is held both ways along each direction."""
    both = np.vstack([directions, -directions])
    return Bearing(np.repeat(points, len(both), axis=0), np.tile(both, (len(points), 1)))


def pressed(points: Array, normal: Array, rounding: float | None = None) -> Bearing:
    return Bearing(points, np.tile(normal, (len(points), 1)), rounding)


def threaded(centre: Array, axis: Array, diameter: float, lead: float) -> Bearing:
    """Leaves only the screw motion. A left-hand thread has a negative lead."""
    radius, spokes = diameter / 2, axes_across(axis)
    guide = held(centre + np.outer([-radius, radius], axis), spokes)
    flank = radius * axis - lead / math.tau * spokes[1]
    helix = held((centre + radius * spokes[0])[None], flank[None] / np.linalg.norm(flank))
    return Bearing(np.vstack([guide.points, helix.points]), np.vstack([guide.normals, helix.normals]))
