"""The MGDE of a surface or of associated surfaces: how two lie, and the constructions that rules name."""

from dataclasses import dataclass, field
from math import hypot

import numpy as np

from tolcard.model.geometry.linear import SAME
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import Array, across, axes_across, cross, unit

WITH_AXIS = ("revolution", "helical", "cylindrical")


@dataclass(frozen=True, eq=False)
class Element:
    """`direction` is a plane's normal, an axis or a prism's direction; `point` lies on the axis or plane."""

    invariance: str
    point: Array = field(default_factory=lambda: np.zeros(3))
    direction: Array = field(default_factory=lambda: np.zeros(3))
    pitch: float = 0.0

    @classmethod
    def of(cls, surface: Surface, invariance: str) -> "Element":
        return cls(invariance, surface.centre, surface.direction, surface.pitch)


def relation(first: Element, second: Element, scale: float) -> str:
    """As a draughtsman says it: an axis is parallel to a plane when it is square to the plane's normal."""
    gap = second.point - first.point
    directed = [element for element in (first, second) if any(element.direction.tolist())]
    if not directed:
        return "concentric" if hypot(*gap.tolist()) < SAME * scale else "apart"
    on_one_line = hypot(*across(gap, directed[0].direction).tolist()) < SAME * scale
    if len(directed) == 1:
        return "apart" if directed[0].invariance not in WITH_AXIS else "on-axis" if on_one_line else "off-axis"
    aligned = hypot(*cross(first.direction, second.direction).tolist()) < SAME
    square = abs(first.direction @ second.direction) < SAME
    if (first.invariance == "planar") != (second.invariance == "planar"):
        return "perpendicular" if aligned else "parallel" if square else "oblique"
    if aligned and on_one_line and first.invariance in WITH_AXIS and second.invariance in WITH_AXIS:
        return "coaxial"
    return "parallel" if aligned else "perpendicular" if square else "oblique"


def same_helix(first: Element, second: Element, scale: float) -> bool:
    same_pitch = abs(first.pitch - second.pitch) <= 1e-6 * abs(first.pitch)
    return bool(first.pitch) and same_pitch and relation(first, second, scale) == "coaxial"


def invariant_motions(element: Element) -> Array:
    """Rows: twists that leave it in place, each a rotation and then the velocity of the origin."""
    point, axis = element.point, element.direction

    def turn(about: Array, pitch: float = 0.0) -> Array:
        return np.concatenate([about, np.cross(point, about) + pitch * about])

    def slide(along: Array) -> Array:
        return np.concatenate([np.zeros(3), along])

    in_its_plane = axes_across(axis) if np.linalg.norm(axis) > SAME else np.zeros((2, 3))
    by_class = {
        "prismatic": [slide(axis)],
        "revolution": [turn(axis)],
        "helical": [turn(axis, element.pitch or 1.0)],
        "cylindrical": [turn(axis), slide(axis)],
        "planar": [turn(axis), *map(slide, in_its_plane)],
        "spherical": list(map(turn, np.eye(3))),
    }
    return np.reshape(by_class.get(element.invariance, []), (-1, 6))


def construct(invariance: str, construction: str, first: Element, second: Element) -> Element:
    if construction == "line-of-intersection":
        return Element(invariance, first.point, unit(cross(first.direction, second.direction)))
    if construction == "line-through-centres":
        return Element(invariance, first.point, unit(second.point - first.point))
    if construction == "normal-through-centre":
        return Element(invariance, second.point, first.direction)
    return Element(invariance, first.point, first.direction, first.pitch)
