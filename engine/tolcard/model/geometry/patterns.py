"""Holes that lie evenly round a circle."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from tolcard.model.surfaces import Surface
from tolcard.model.vectors import Array, across, axes_across

_SAME = 2e-6


class BoltCircle(NamedTuple):
    """`step` is in degrees."""

    centre: Array
    diameter: float
    step: float


def bolt_circle(members: Sequence[Surface]) -> BoltCircle | None:
    """Three or more parallel axes, equally spaced all the way round."""
    axis = members[0].direction
    if len(members) < 3 or not all(each.has_axis and abs(each.direction @ axis) > 1 - 1e-9 for each in members):
        return None
    centre = np.mean([each.centre for each in members], axis=0)
    spokes = np.array([across(each.centre - centre, axis) for each in members]) @ axes_across(axis).T
    radii, angles = np.linalg.norm(spokes, axis=1), np.sort(np.arctan2(spokes[:, 1], spokes[:, 0]))
    uneven = np.abs(np.diff(angles) - 2 * np.pi / len(members)).max() * radii[0]
    if radii[0] < 1e-3 or np.ptp(radii) > _SAME or uneven > _SAME:
        return None
    return BoltCircle(centre, round(2 * float(radii.mean()), 6), 360 / len(members))
