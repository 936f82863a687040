"""How deep a shaped datum's band is, by linear programmes. docs/contact.md derives it."""

from math import inf

import numpy as np

from tolcard.model.geometry.linear import row_space, split_motions
from tolcard.model.geometry.simplex import OPTIMAL, Simplex
from tolcard.model.vectors import Array
from tolcard.proof.coefficients import ASME_PLANE

# Past this many linear programmes for one shape, a rougher bound stands for its other points.
_MOST_PROGRAMMES = 400


def shaped_datum(lifts: Array, rocks: bool, alike: int = 1) -> float:
    """The band about a shape that touches the high points; inf if none was found.

    `lifts` has a row for each point: how far each motion left to the datum takes it along its normal.
    Each run of `alike` points is the same by symmetry, so one of them speaks for all.
    """
    lifts = lifts @ row_space(lifts).T
    lifts = lifts / np.sqrt((lifts**2).mean(axis=0))
    clamped = _clamped(lifts)
    held, backing = split_motions(lifts[clamped], np.eye(lifts.shape[1]))
    walls, rest = lifts[clamped] @ held, lifts[~clamped] @ backing
    if not clamped.any():
        return round((1 + _unevenness(rest)) * (ASME_PLANE if rocks else 1), 6)
    asked = np.arange(len(lifts)) % alike == 0
    reach = _furthest(walls[asked[clamped]], walls)
    if len(rest):
        dragged = lifts[~clamped] @ held
        dragged = dragged - rest @ np.linalg.lstsq(rest, dragged, rcond=None)[0]
        dragged = dragged[asked[~clamped]]
        drag = _furthest(np.vstack([dragged, -dragged]), walls)
        reach = max(reach, drag + (drag + 1) * _unevenness(rest))
    return round(1 + 2 * reach, 6)


def _clamped(lifts: Array) -> Array:
    """The points that no motion clears without digging in elsewhere."""
    clamped = np.ones(len(lifts), bool)
    if lifts.size:
        simplex = Simplex(lifts.shape[1])
        simplex.require(lifts, 0.0, 1.0)
        while simplex.maximise(lifts[clamped].sum(axis=0)) == OPTIMAL and (simplex.readings[clamped] > 1e-6).any():
            clamped &= simplex.readings <= 1e-6
    return clamped


def _unevenness(lifts: Array) -> float:
    """The least that some point must rise for every point to rise by 1."""
    simplex = Simplex(lifts.shape[1] + 1)
    simplex.require(lifts, 1.0, inf)
    simplex.require(np.column_stack([lifts, -np.ones(len(lifts))]), -inf, 0.0)
    return -simplex.value if simplex.maximise(-np.eye(simplex.count)[-1]) == OPTIMAL else inf


def _furthest(points: Array, walls: Array) -> float:
    """The most that one of the points can rise while no wall sinks by more than 1."""
    if not walls.size:
        return 0.0
    simplex = Simplex(walls.shape[1])
    simplex.require(walls, -1.0, inf)

    def rise(point: Array) -> float:
        return simplex.value if simplex.maximise(point) == OPTIMAL else inf

    box = np.array([[rise(axis), -rise(-axis)] for axis in np.eye(simplex.count)])
    if not np.isfinite(box).all():
        return inf
    rough, found = (points[:, :, None] * box).max(axis=2).sum(axis=1), 0.0
    for spent, index in enumerate(np.argsort(-rough, kind="stable")):
        if rough[index] <= found or spent == _MOST_PROGRAMMES:
            return max(found, float(rough[index]))
        found = max(found, rise(points[index]))
    return found
