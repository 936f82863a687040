"""A face laid out flat, so that overlaps are those of real outlines and not of boxes."""

import math
from functools import cached_property, partial
from typing import Any

import numpy as np
import shapely  # type: ignore[import-untyped]

from tolcard.assembly.mobility.gaps import PLAIN_KINDS, gaps
from tolcard.cad.exact import Skin, finely
from tolcard.cad.faces import NEAR, Carrier, Face
from tolcard.cad.rays import Target
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array, axes_across

Region = Any
# Radians that must be left on every side, for a point to be off the border of a torus.
_NUDGES = 1e-3 * np.array([[1, 1], [-1, -1]])


class Chart:
    """Coordinates on a plane, or round and along a cylinder or a cone. Round it, they are lengths at `radius`."""

    def __init__(self, carrier: Carrier, radius: float = 0.0) -> None:
        self.carrier, self.radius = carrier, radius
        self.axes = axes_across(carrier.direction)

    def flat(self, points: Array) -> Array:
        spokes = points - self.carrier.origin
        plan = spokes @ self.axes.T
        if self.carrier.kind is Kind.PLANE:
            return np.asarray(plan)
        return np.stack([self.radius * np.arctan2(plan[..., 1], plan[..., 0]), spokes @ self.carrier.direction], -1)

    def placed(self, flat: Array) -> Array:
        carrier = self.carrier
        if carrier.kind is Kind.PLANE:
            return np.asarray(carrier.origin + flat @ self.axes)
        radii = carrier.radius + flat[:, 1:] * math.tan(carrier.half_angle)
        return np.asarray(carrier.origin + flat[:, 1:] * carrier.direction + radii * self._spokes(flat))

    def normals(self, flat: Array) -> Array:
        """Of a cylinder or a cone, out of the material."""
        slope = self.carrier.half_angle
        outward = math.cos(slope) * self._spokes(flat) - math.sin(slope) * self.carrier.direction
        return np.asarray(-outward if self.carrier.internal else outward)

    def _spokes(self, flat: Array) -> Array:
        angles = flat[:, 0] / self.radius
        return np.asarray(np.c_[np.cos(angles), np.sin(angles)] @ self.axes)

    def unrolled(self, face: Face) -> Region:
        """A round face, cut open at half a turn."""
        half = math.pi * self.radius
        corners = self.flat(face.points)[face.triangles]
        apex = np.linalg.norm((face.points - self.carrier.origin) @ self.axes.T, axis=1)[face.triangles] < NEAR
        if apex.any():
            corners = np.concatenate([corners[~apex.any(axis=1)], _fanned(corners, apex)])
        start = corners[:, :1, 0]
        corners[..., 0] = start + (corners[..., 0] - start + half) % (2 * half) - half
        low, high = corners[..., 1].min(), corners[..., 1].max()
        if abs(np.abs(signed_areas(corners)).sum() - 2 * half * (high - low)) < 1e-6 * half * (high - low):
            return shapely.box(-half, low, half, high)
        whole = united(np.vstack([corners + np.array([turn * half, 0]) for turn in (-2, 0, 2)]))
        return whole.intersection(shapely.box(-half, low - 1, half, high + 1))


def _fanned(corners: Array, apex: Array) -> Array:
    """An apex unrolls into a line, so each facet that reaches it becomes two."""
    facets, at = np.nonzero(apex & (apex.sum(axis=1, keepdims=True) == 1))
    tip, one, other = (corners[facets, (at + step) % 3] for step in range(3))
    under_one, under_other = (np.array([base[:, 0], tip[:, 1]]).T for base in (one, other))
    return np.concatenate([np.stack([under_one, one, other], 1), np.stack([under_other, under_one, other], 1)])


class Patch:
    """A face, with what is measured on it more than once."""

    def __init__(self, face: Face) -> None:
        self.face, self.carrier, self.kind = face, face.carrier, face.kind

    @cached_property
    def is_plain(self) -> bool:
        """Whether its surface has a formula here. The spindle inside a torus that overlaps itself has none."""
        if self.kind is Kind.TORUS:
            return bool(np.abs(gaps(self.carrier, self.face.points)[0]).max() < NEAR)
        return self.kind in PLAIN_KINDS

    def normals(self, points: Array) -> Array:
        """At points that are on it."""
        if self.is_plain:
            return gaps(self.carrier, points)[1]
        at_nodes = dict(zip(map(tuple, self.face.points.tolist()), self.face.normals, strict=True))
        found = [
            at_nodes[p] if p in at_nodes else self.skins[0].nearest(np.array(p))[1] for p in map(tuple, points.tolist())
        ]
        return np.array(found).reshape(-1, 3)

    @cached_property
    def sag(self) -> float:
        """How far its facets may lie from the true surface."""
        if self.kind is Kind.PLANE:
            return 0.0
        corners, normals = self.face.points[self.face.triangles], self.face.normals[self.face.triangles]
        bends = ((corners - corners[:, [1, 2, 0]]) * (normals - normals[:, [1, 2, 0]])).sum(axis=2)
        return float(np.abs(bends[np.abs(normals).max(axis=2).min(axis=1) > 0]).max(initial=0.0) / 6)

    @cached_property
    def chart(self) -> Chart:
        carrier = self.carrier
        return Chart(carrier, carrier.radius + self.face.span[1] * math.tan(carrier.half_angle))

    @cached_property
    def margin(self) -> float:
        """How far it may reach beyond its mesh. A chord turns by half a radian at most, so strays by a sixteenth."""
        chords = [edge.points[1:] - edge.points[:-1] for edge in self.face.edges if not edge.straight]
        longest = math.sqrt((np.concatenate(chords) ** 2).sum(axis=1).max()) if chords else 0.0
        return max(longest / 10, 1.5 * self.sag)

    @cached_property
    def _room(self) -> Array:
        """A plane bulges only across its normal, and a cylinder with square ends only across its axis."""
        axis = self.carrier.direction
        rims = (edge.points @ axis for edge in self.face.edges if not edge.straight)
        has_flat_rims = self.kind is Kind.CYLINDER and all(len(h) > 2 and np.ptp(h) < 1e-6 for h in rims)
        across = self.kind is Kind.PLANE or has_flat_rims
        return np.asarray(self.margin * (np.sqrt((1 - axis**2).clip(0)) if across else np.ones(3)) + NEAR)

    @cached_property
    def box(self) -> Array:
        """Its low and its high corner."""
        return np.array([self.face.points.min(axis=0) - self._room, self.face.points.max(axis=0) + self._room])

    @cached_property
    def facet_boxes(self) -> Array:
        corners = self.face.points[self.face.triangles]
        return np.stack([corners.min(axis=1) - self._room, corners.max(axis=1) + self._room], axis=1)

    def spans(self, point: Array) -> bool:
        return bool(((self.box[0] <= point) & (point <= self.box[1])).all())

    @cached_property
    def skins(self) -> list[Skin]:
        return [Skin(shape) for shape in self.face.shapes]

    @cached_property
    def targets(self) -> list[Target]:
        return [Target(skin) for skin in self.skins]

    @cached_property
    def outline(self) -> list[Array]:
        """Its edges, each within NEAR."""
        return [finely(edge) for edge in self.face.edges]

    @cached_property
    def _laid_out(self) -> tuple[Region, float]:
        if self.kind is not Kind.PLANE:
            region = self.chart.unrolled(self.face)
            if shapely.get_num_coordinates(region) == 5:
                return region, 0.0
            lines = [self.chart.flat(edge.points) for edge in self.face.edges if not edge.straight]
            for line in lines:
                line[:, 0] = np.unwrap(line[:, 0], period=math.tau * self.chart.radius)
            return region, max([NEAR, *map(_stray, lines)])
        # The odd offset keeps round figures away from the borders at which the ends of two edges would round apart.
        lines = [shapely.linestrings((self.chart.flat(points) + 3.1831e-7).round(6)) for points in self.outline]
        region = shapely.build_area(shapely.multilinestrings(lines)) if lines else shapely.Polygon()
        facets = self.chart.flat(self.face.points)[self.face.triangles]
        if region.is_valid and math.isclose(region.area, np.abs(signed_areas(facets)).sum(), rel_tol=0.1):
            return region, NEAR if self.margin else 0.0
        return united(facets), self.margin

    @property
    def region(self) -> Region:
        """On its own chart. A sphere or a torus has none."""
        return self._laid_out[0]

    @property
    def blur(self) -> float:
        """How far the region's outline may lie from the true one."""
        return self._laid_out[1] + NEAR

    @cached_property
    def inner(self) -> Region:
        """The region without its border, where a tangent neighbour would seem to touch as well."""
        region = self.region
        if self.kind is not Kind.PLANE:
            turn = np.array([math.tau * self.chart.radius, 0.0])
            copies = [shapely.transform(region, partial(np.add, way * turn)) for way in (-1, 0, 1)]
            region = shapely.union_all(copies, grid_size=1e-6)
        return region.buffer(-2 * NEAR, join_style="mitre")

    def covers(self, points: Array, border: bool = False) -> Array:
        """Which of these points of its carrier are on the face."""
        if self.kind is Kind.TORUS:
            angles = self._angles(points)
            nudges = np.zeros((1, 2)) if border else _NUDGES
            return np.asarray(np.all([self._covers_angles(angles + nudge) for nudge in nudges], axis=0))
        if self.kind is not Kind.SPHERE:
            flat = shapely.points(self.chart.flat(points))
            return np.asarray(shapely.dwithin(self.region, flat, NEAR) if border else self.inner.intersects(flat))
        corners = (self.face.points - self.carrier.origin)[self.face.triangles] / self.carrier.radius
        corners = corners[np.abs(np.linalg.det(corners)) > 1e-10]
        shares = ((points - self.carrier.origin) / self.carrier.radius) @ np.linalg.inv(corners)
        return np.asarray((shares > -1e-6).all(axis=2).any(axis=0))

    def _angles(self, points: Array) -> Array:
        """Round a torus's axis, and round its tube."""
        x, y, z = np.vstack([self.chart.axes, self.carrier.direction]) @ (points - self.carrier.origin).T
        return np.array([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y) - self.carrier.radius)]).T

    def _covers_angles(self, angles: Array) -> Array:
        corners = self._angles(self.face.points)[self.face.triangles]
        sides = _within_half_turn(corners[:, 1:] - corners[:, :1])
        wide = np.abs(np.linalg.det(sides)) > 1e-12
        shares = _within_half_turn(angles - corners[wide, :1]) @ np.linalg.inv(sides[wide])
        return np.asarray(((shares > -1e-6).all(axis=2) & (shares.sum(axis=2) < 1 + 1e-6)).any(axis=0))


def _within_half_turn(angles: Array) -> Array:
    return (angles + math.pi) % math.tau - math.pi


def signed_areas(corners: Array) -> Array:
    first, second = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    return np.asarray((first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]) / 2)


def united(corners: Array) -> Region:
    """Of triangles in a plane."""
    return shapely.union_all(shapely.polygons(corners[np.abs(signed_areas(corners)) > 1e-12]), grid_size=1e-7)


def solid_pieces(region: Region, blur: float) -> list[Region]:
    """The pieces that are more than slivers between two drawings of one outline."""
    pieces = (piece for piece in shapely.get_parts(region) if piece.area > 0)
    return [piece for piece in pieces if piece.area > blur * piece.length or not piece.buffer(-blur).is_empty]


def _stray(points: Array) -> float:
    chords = np.diff(points, axis=0)
    lengths = np.maximum(np.linalg.norm(chords, axis=1), 1e-12)
    turns = np.linalg.norm(np.diff(chords / lengths[:, None], axis=0), axis=1)
    return float((turns * np.maximum(lengths[1:], lengths[:-1])).max(initial=0.0) / 8)
