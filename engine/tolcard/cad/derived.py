"""Surfaces that a drawing speaks of and a solid does not have as faces: slots, and datum targets."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from tolcard.cad.datums import Target
from tolcard.cad.faces import NEAR, Carrier, Face, flat_face, joined, parallel
from tolcard.cad.polygons import distances_to_triangles
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array, across, axes_across, cross, unit

_AREAS = ("circle", "rectangle", "area")


@dataclass(frozen=True, eq=False)
class Stops:
    """One to three target points on a plane."""

    host: Face
    points: Array


def wall_pairs(faces: Sequence[Face]) -> list[tuple[Face, ...]]:
    """The walls of each slot or tab that these faces make up. None, unless they all pair off at one width."""
    if len(faces) < 2 or any(face.kind is not Kind.PLANE for face in faces):
        return []
    if len({_level(face) for face in faces}) == 2 and _width(faces) and len(faces) % 2 == 1:
        return [tuple(faces)]
    left, pairs = list(faces), []
    while left:
        wall = left.pop(0)
        if not (opposite := [other for other in left if _width([wall, other])]):
            return []
        left.remove(mate := min(opposite, key=lambda other: float(np.linalg.norm(other.middle - wall.middle))))
        pairs.append((wall, mate))
    widths = [_width(pair) for pair in pairs]
    return list(pairs) if np.ptp(widths) < NEAR else []


def _level(face: Face) -> tuple[float, ...]:
    normal = face.carrier.direction
    return (*normal.round(4).tolist(), round(float(face.carrier.origin @ normal), 2))


def _width(walls: Sequence[Face]) -> float:
    """Positive if the walls face each other, negative if they are back to back, and 0 if they are not opposed."""
    first = walls[0].carrier
    for other in (wall.carrier for wall in walls):
        if parallel(first.direction, other.direction) and first.direction @ other.direction < 0:
            width = float((other.origin - first.origin) @ first.direction)
            return width if abs(width) > NEAR else 0.0
    return 0.0


def slot_of(walls: Sequence[Face]) -> Face:
    """Its carrier is the median plane, with half the width as its radius."""
    wall, width = walls[0].carrier, _width(walls)
    normal = wall.direction * np.sign(wall.direction[np.argmax(np.abs(wall.direction).round(6))])
    median = Carrier(Kind.SLOT, wall.origin + width / 2 * wall.direction, normal, abs(width) / 2, internal=width > 0)
    return replace(joined(list(walls)), carrier=median)


def nearest_face(point: Array, faces: Sequence[Face], reach: float) -> Face | None:
    near = [f for f in faces if ((f.points.min(axis=0) - reach < point) & (point < f.points.max(axis=0) + reach)).all()]
    # On an edge, a plane is the likelier host, and its mesh is exact.
    gaps = {
        f: distances_to_triangles(point, f.points[f.triangles]).min() + NEAR * (f.kind is not Kind.PLANE) for f in near
    }
    return min((face for face in near if gaps[face] < reach), key=gaps.__getitem__, default=None)


def target_points(target: Target, host: Face, placement: Array) -> Array | None:
    """A point, the ends of a line, or the rim of an area, on a flat host."""
    assert target.at is not None
    normal = host.carrier.direction
    at = placement[:3, :3] @ target.at + placement[:3, 3]
    at = at - ((at - host.carrier.origin) @ normal) * normal
    along = across(placement[:3, :3] @ target.along, normal) if target.along is not None else axes_across(normal)[0]
    length, width, diameter = (target.sizes.get(f"target {key}") for key in ("length", "width", "diameter"))
    if target.shape == "point":
        return np.array([at])
    if target.shape == "circle" and diameter:
        turns = np.linspace(0, 2 * np.pi, 24, endpoint=False)
        return np.array(at + diameter / 2 * np.c_[np.cos(turns), np.sin(turns)] @ axes_across(normal))
    if target.shape == "rectangle" and length and width and np.linalg.norm(along) > 0.5:
        sides = np.array([length * unit(along), width * cross(normal, unit(along))]) / 2
        return np.array(at + np.array([[1, 1], [-1, 1], [-1, -1], [1, -1]]) @ sides)
    if target.shape == "line" and length and target.normal is not None:
        return _line_ends(at, length * placement[:3, :3] @ unit(target.normal), host)
    return None


def _line_ends(start: Array, run: Array, host: Face) -> Array | None:
    """A line target runs from its placement along that placement's third axis."""
    ends = np.array([start, start + run])
    return ends if nearest_face(start + run / 2, [host], 0.01 * float(np.linalg.norm(run))) else None


def datum_of_targets(targets: Sequence[Target], hosts: Sequence[Face], placement: Array) -> list[Face | Stops] | None:
    """One area alone is a small plane. Otherwise each is a stop at its middle, or two for a line; three to a face."""
    stops: dict[Face, list[Array]] = {}
    for target, host in zip(targets, hosts, strict=True):
        if host.kind is not Kind.PLANE or (points := target_points(target, host, placement)) is None:
            return None
        if target.shape in _AREAS and len(targets) == 1:
            return [flat_face(points, host.carrier)]
        stops.setdefault(host, []).extend([points.mean(axis=0)] if target.shape in _AREAS else points)
    if any(len(points) > 3 for points in stops.values()):
        return None
    return [Stops(host, np.array(points)) for host, points in stops.items()]
