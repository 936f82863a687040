"""Edges and corners that rest on a face or on another edge. This only measures: rules/contacts names what is found."""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import partial

import numpy as np

from tolcard.assembly.mobility.contacts import Meeting
from tolcard.assembly.mobility.creases import Creases, leads
from tolcard.assembly.mobility.gaps import gaps
from tolcard.assembly.mobility.regions import Patch
from tolcard.assembly.mobility.rows import crosses, dots, meeting, polar, reaching
from tolcard.assembly.mobility.solids import Solid
from tolcard.assembly.mobility.tangent_contacts import Run, curve_of, points_of, rounded
from tolcard.cad.exact import Curve, crossings
from tolcard.cad.faces import ALIGNED, NEAR
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array

# The sine by which a chord may lean from its edge.
_LEAN = 0.4


def resting_on(face: Patch, solid: Solid) -> Iterator[tuple[str, Meeting]]:
    """Each `edge` and `corner` with which a solid rests on a plain face, where no face of its own does."""
    creases = solid.creases
    corners = _tips(face, solid)
    if len(rows := reaching(creases.boxes, face.box)):
        distances, normals = gaps(face.carrier, creases.ends[:, rows].reshape(-1, 3))
        distances, normals = distances.reshape(2, -1), normals.reshape(2, -1, 3)
        if len(edges := _suspects(face, creases, rows, distances, normals)):
            yield from (("edge", found) for found in rounded(list(_edges(face, creases, edges)), face, 0.0))
        corners += _corners(creases, rows, distances, normals)
    if corners:
        points = np.array(corners)[face.covers(np.array(corners))]
        yield from (("corner", found) for found in rounded(points_of(points, face.normals(points)), face, 0.0))


def _suspects(face: Patch, creases: Creases, rows: Array, distances: Array, normals: Array) -> list[int]:
    """The edges with a chord that lies on the face's surface, or may dip to it."""
    lengths = creases.lengths[rows]
    if face.kind is Kind.TORUS:  # It can come near one chord twice.
        found = (np.abs(distances).sum(axis=0) < lengths + 2 * NEAR) & (distances.max(axis=0) > -NEAR)
    else:
        down, up = (creases.tangents[:, rows] * normals).sum(axis=2)
        found = (down < -1e-5) & (up > -1e-5) & (distances.min(axis=0) > -NEAR) & (distances[0] + down * lengths < NEAR)
        if (lying := np.abs(distances).max(axis=0) < NEAR).any():
            found |= lying & leads(creases.normals[0, 0, rows], creases.normals[1, 0, rows], -normals[0])
    return sorted(set(creases.of[rows[found & creases.sharp[rows]]].tolist()))


def _edges(face: Patch, creases: Creases, edges: list[int]) -> Iterator[Meeting]:
    """Arcs between the same two faces are one rim."""
    rims: dict[tuple[frozenset[Patch], bool], list[Array]] = defaultdict(list)
    for index in edges:
        run, sides = Run(face, partial(_as_track, Curve(creases.edges[index]))), creases.sides[index]
        if not run.flat and not len(shares := run.lowest()):
            continue
        points, normals = (run.points, run.normals) if run.flat else run.at(shares)[1:]
        kept = leads(sides[0].normals(points), sides[1].normals(points), -normals)
        if run.flat and run.is_straight:
            yield from filter(None, [run.line()] if kept[len(kept) // 2] else [])
        elif kept.any():
            kept &= face.covers(points) & (run.flat or creases.off_corners(points) & _is_level(sides, points, normals))
            rims[frozenset(sides), run.flat].append(np.hstack([points, normals])[kept])
    for (_, flat), found in rims.items():
        yield from (curve_of if flat else points_of)(*np.hsplit(np.vstack(found), 2))


def _as_track(curve: Curve, shares: Array) -> tuple[Array, Array]:
    return curve.at(shares), np.zeros(len(shares))


def _is_level(sides: tuple[Patch, Patch], points: Array, normals: Array) -> Array:
    """An edge that is lowest at its end may still be going down."""
    return np.asarray(np.abs(dots(_tangents(sides, points), normals)) < 1e-3)


def _tangents(sides: tuple[Patch, Patch], points: Array) -> Array:
    return polar(crosses(sides[0].normals(points), sides[1].normals(points)), ALIGNED)[1]


def _corners(creases: Creases, rows: Array, distances: Array, normals: Array) -> list[Array]:
    """Those on the surface, from which every edge and every face rises."""
    numbers = creases.corner_at[:, rows]
    if not (down := (numbers >= 0) & (np.abs(distances) < NEAR)).any():
        return []
    tangent = (creases.normals[:, :, rows] * normals).sum(axis=3).min(axis=0) < ALIGNED**2 * 50 - 1
    sinks = (creases.tangents[:, rows] * normals).sum(axis=2) * np.array([[1], [-1]]) < -1e-3
    stays = set(numbers[down & (tangent | sinks | (np.abs(distances[::-1]) < NEAR))].tolist())
    return [creases.corners[number] for number in sorted(set(numbers[down].tolist()) - stays)]


def _tips(face: Patch, solid: Solid) -> list[Array]:
    """The points of cones."""
    found = []
    for cone in (patch.carrier for patch in solid.pointed):
        (distance,), (normal,) = gaps(face.carrier, cone.origin[None])
        if abs(distance) < NEAR and normal @ cone.direction > math.sin(cone.half_angle) + ALIGNED:
            found.append(cone.origin)
    return found


def crossed(one: Solid, other: Solid) -> list[Meeting]:
    """The points at which an edge of each lies across the other."""
    ours, theirs, found = one.creases, other.creases, [np.zeros((0, 6))]
    for a, b in _crossing_suspects(ours, theirs, reaching(ours.boxes, other.box), reaching(theirs.boxes, one.box)):
        if len(points := np.array(list(crossings(ours.edges[a], theirs.edges[b])))):
            normals = polar(crosses(_tangents(ours.sides[a], points), _tangents(theirs.sides[b], points)), 1e-2)[1]
            first, second = ([side.normals(points) for side in sides] for sides in (ours.sides[a], theirs.sides[b]))
            normals *= np.sign(dots(normals, first[0] + first[1]))[:, None]
            kept = leads(first[0], first[1], normals) & leads(second[0], second[1], -normals)
            found.append(np.hstack([points, normals])[kept & ours.off_corners(points) & theirs.off_corners(points)])
    return points_of(*np.hsplit(np.vstack(found), 2)) if len(found) > 1 else []


def _crossing_suspects(ours: Creases, theirs: Creases, rows: Array, others: Array) -> list[tuple[int, int]]:
    rows, others = rows[ours.sharp[rows]], others[theirs.sharp[others]]
    if not len(pairs := meeting(ours.boxes[rows], theirs.boxes[others])):
        return []
    a, b = rows[pairs[:, 0]], others[pairs[:, 1]]
    normals = polar(crosses(ours.ways[a], theirs.ways[b]), 1e-3)[1]
    first, second = ours.normals[:, 0, a], theirs.normals[:, 0, b]
    normals *= np.sign(dots(normals, first[0] + first[1]))[:, None]
    # Edges round faces that lie flat on each other cross all the time.
    off_faces = np.abs((np.concatenate([first, second]) * normals).sum(axis=2)).max(axis=0) < 1 - 1e-9
    kept = off_faces & leads(first[0], first[1], normals, _LEAN) & leads(second[0], second[1], -normals, _LEAN)
    kept &= normals.any(axis=1)
    return sorted(set(zip(ours.of[a[kept]].tolist(), theirs.of[b[kept]].tolist(), strict=True)))
