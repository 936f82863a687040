"""Faces as the entries of a project file."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from tolcard.cad.faces import NEAR, Face
from tolcard.cad.polygons import fitted_circle, spread, thinned
from tolcard.cad.units import INCH
from tolcard.model.geometry.zones import convex_hull
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array, axes_across

MAX_CORNERS, MAX_SAMPLES, MAX_OUTLINE_POINTS = 24, 16, 8000
# How far a simplified outline may stray, as a share of its size.
SAG = 0.002
# Directions are worked out from the ends of axes, so those need more figures than any tolerance does.
_DECIMALS = 6

Entry = dict[str, Any]


class InFull(float):
    """A figure of an oblique direction. It keeps its trailing zeros, which tell a reader that it was not rounded."""


@dataclass(frozen=True)
class Scale:
    """From millimetres to the project's units."""

    units: str

    def length(self, millimetres: float, decimals: int = _DECIMALS) -> float:
        return round(float(millimetres) / (INCH if self.units == "in" else 1.0), decimals) + 0.0

    def point(self, point: Array, decimals: int = _DECIMALS) -> list[float]:
        return [self.length(coordinate, decimals) for coordinate in point]

    def rough(self, point: Array) -> list[float]:
        return self.point(point, 5 if self.units == "in" else 4)


def direction_entry(direction: Array) -> str | list[float]:
    axis = int(np.argmax(np.abs(direction)))
    if np.abs(np.delete(direction, axis)).max() < 1e-7:
        return ("-" if direction[axis] < 0 else "") + "xyz"[axis]
    return [InFull(round(float(c), 8) + 0.0) for c in direction]


def surface_entry(face: Face, scale: Scale) -> Entry:
    carrier = face.carrier
    entry: Entry = {"type": face.kind.value}
    if face.kind in (Kind.CYLINDER, Kind.CONE, Kind.REVOLUTION):
        start, end = map(scale.point, face.ends)
        if np.count_nonzero(np.subtract(end, start)) > 1:
            start, end = list(map(InFull, start)), list(map(InFull, end))
        entry |= {"from": start, "to": end}
    match face.kind:
        case Kind.PLANE:
            entry |= _flat(face, scale)
        case Kind.SLOT:
            return (
                entry | _flat(face, scale) | {"width": scale.length(2 * carrier.radius), "internal": carrier.internal}
            )
        case Kind.CYLINDER:
            entry["diameter"] = scale.length(2 * carrier.radius)
        case Kind.CONE:
            entry["diameters"] = [scale.length(2 * max(h, 0) * math.tan(carrier.half_angle)) for h in face.span]
        case Kind.SPHERE:
            entry |= {"at": scale.point(carrier.origin), "diameter": scale.length(2 * carrier.radius)}
        case Kind.TORUS:
            entry |= {"at": scale.point(carrier.origin), "normal": direction_entry(carrier.direction)}
            entry |= {"diameter": scale.length(2 * carrier.radius), "tube": scale.length(2 * carrier.tube_radius)}
        case Kind.REVOLUTION if (profile := _profile(face)) is not None:
            entry["profile"] = [scale.rough(point) for point in profile]
        case _:
            return sampled_entry(face, scale)
    return entry | ({"internal": True} if carrier.internal else {})


def sampled_entry(face: Face, scale: Scale) -> Entry:
    """Any face can be given as points with their normals."""
    known = face.normals.any(axis=1)
    rows = np.c_[face.points[known], face.normals[known]]
    rows = rows[np.lexsort(rows.round(5).T)]
    samples = rows[spread(rows[:, :3], MAX_SAMPLES)]
    points = [[*scale.rough(row[:3]), *(row[3:].round(6) + 0.0).tolist()] for row in samples]
    return {"type": "free-form", "points": points}


def _flat(face: Face, scale: Scale) -> Entry:
    """The convex hull, which is what a plane rests on and where its deviations are greatest."""
    normal = face.carrier.direction
    axes, foot = axes_across(normal), (face.carrier.origin @ normal) * normal
    hull = convex_hull((face.points @ axes.T).round(7))
    entry: Entry = {"normal": direction_entry(normal)}
    centre, radii = fitted_circle(hull)
    longest_side = np.linalg.norm(hull - np.roll(hull, 1, axis=0), axis=1).max()
    if face.kind is Kind.PLANE and len(hull) > 12 and np.ptp(radii) < NEAR and longest_side < radii.mean() / 2:
        return entry | {"at": scale.point(foot + centre @ axes), "diameter": scale.length(2 * radii.mean(), 5)}
    closed = np.vstack([hull, hull[:1]])
    outline = thinned(closed, SAG * np.ptp(hull, axis=0).min(), MAX_CORNERS + 1)[:-1]
    corners = foot + (outline if len(outline) > 2 else hull) @ axes
    on_box = np.minimum(outline - outline.min(axis=0), outline.max(axis=0) - outline) < NEAR
    if isinstance(entry["normal"], str) and len(outline) == 4 and on_box.all():
        return entry | {"from": scale.rough(corners.min(axis=0)), "to": scale.rough(corners.max(axis=0))}
    return entry | {"corners": [scale.rough(corner) for corner in corners]}


def _profile(face: Face) -> Array | None:
    """None if the face doubles back along its axis, which a profile cannot say."""
    direction = face.carrier.direction
    spokes = face.points - face.ends[0]
    heights = spokes @ direction
    radial = spokes - np.outer(heights, direction)
    outwards = (radial * face.normals).sum(axis=1)
    if outwards.min() < -NEAR and outwards.max() > NEAR:
        return None
    _, first = np.unique(heights.round(2), return_index=True)
    profile = np.c_[heights, 2 * np.linalg.norm(radial, axis=1)][first]
    profile[[0, -1], 0] = 0, np.ptp(face.span)
    return thinned(profile, SAG * np.ptp(profile, axis=0).max(), MAX_SAMPLES) if len(first) > 1 else None


def outline_entry(faces: Sequence[Face], scale: Scale) -> list[list[list[float]]]:
    """The edges as polylines. On an intricate part the shortest are left out."""
    size = float(np.linalg.norm(np.ptp(np.vstack([face.points for face in faces]), axis=0)))
    decimals = max(0, 4 - math.floor(math.log10(max(scale.length(size), 1e-3))))
    edges = dict.fromkeys(edge for face in faces for edge in face.edges)
    lines = [thinned(edge.points, min(size / 2000, np.ptp(edge.points, axis=0).max() / 30), 40) for edge in edges]
    lines.sort(key=lambda line: -round(float(np.ptp(line, axis=0).max()), 4))
    kept = lines[: np.searchsorted(np.cumsum([len(line) for line in lines]), MAX_OUTLINE_POINTS, side="right")]
    return _chained(sorted([scale.point(point, decimals) for point in line] for line in kept))


def _chained(lines: list[list[list[float]]]) -> list[list[list[float]]]:
    """Polylines that meet end to end become one."""
    open_ends: dict[tuple[float, ...], list[list[float]]] = {}
    chains = []
    for line in lines:
        for run in (line, line[::-1]):
            if (chain := open_ends.pop(tuple(run[0]), None)) and len(chain) < 100:
                chain += run[1:]
                break
        else:
            chains.append(chain := list(line))
        open_ends[tuple(chain[-1])] = chain
    return chains
