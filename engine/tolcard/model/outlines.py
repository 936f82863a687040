"""The outlines of faces: how long they are one way, and how two parallel ones lie over each other."""

import numpy as np

from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, axes_across

# Outlines closer than this touch: it covers four typed decimals.
_TOUCHING = 2e-4


def longest_chord(face: Surface, direction: Array | None) -> float:
    """Of its convex outline, along a direction in the face; with none, the shortest of those in any direction.

    A zone of width t lets the face slope by t over this length.
    """
    if face.corners is None:
        return face.diameter
    sides = _across_the_sides(face)
    widths = np.ptp(face.corners @ sides.T, axis=0)
    shares = np.ones(len(sides)) if direction is None else np.abs(sides @ direction)
    return float((widths[shares > 1e-9] / shares[shares > 1e-9]).min())


def are_opposed(face: Surface, other: Surface) -> bool:
    """Whether a caliper could span them: they face opposite ways, and one lies at least partly over the other."""
    if not (face.kind is other.kind is Kind.PLANE and face.direction @ other.direction < -1 + 1e-9):
        return False
    ways = _ways_to_compare(face, other)
    return bool((_reach(face, ways) + _reach(other, -ways)).min() > _TOUCHING)


def covers(face: Surface, other: Surface) -> bool:
    """Whether every point of the other has a point of this face across from it. Only a convex face is known to."""
    ways = _ways_to_compare(face, other)
    return _is_convex(face) and bool((_reach(face, ways) - _reach(other, ways)).min() > -_TOUCHING)


def _across_the_sides(face: Surface) -> Array:
    """Unit rows, square to the line through each two corners."""
    assert face.corners is not None
    normals = np.cross((face.corners[:, None] - face.corners[None]).reshape(-1, 3), face.direction)
    return _units(normals)


def _ways_to_compare(face: Surface, other: Surface) -> Array:
    """The directions in which one outline can clear the other, or stand out from it."""
    ways = [axes_across(face.direction)]
    for own, theirs in ((face, other), (other, face)):
        if own.corners is not None:
            ways.append(_across_the_sides(own))
        else:
            spokes = (theirs.centre[None] if theirs.corners is None else theirs.corners) - own.centre
            ways.append(_units(spokes - np.outer(spokes @ own.direction, own.direction)))
    return np.vstack([*ways, -np.vstack(ways)])


def _reach(face: Surface, ways: Array) -> Array:
    if face.corners is None:
        return np.asarray(ways @ face.centre + face.diameter / 2)
    return np.asarray((ways @ face.corners.T).max(axis=1))


def _is_convex(face: Surface) -> bool:
    if face.corners is None:
        return True
    sides = np.roll(face.corners, -1, axis=0) - face.corners
    turns = np.cross(sides, np.roll(sides, -1, axis=0)) @ face.direction
    return bool(turns.min() > -1e-6 or turns.max() < 1e-6)


def _units(rows: Array) -> Array:
    lengths = np.linalg.norm(rows, axis=1)
    return np.asarray(rows[lengths > 1e-6] / lengths[lengths > 1e-6, None])
