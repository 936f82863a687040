"""Tolerance zones, as norms on the loads that a surface carries.

A zone's `rows` turn a twist into the surface's deviation. A load is a row of weights on that deviation,
and its `size` is the most work it can do on a surface that keeps within ±1: the lever arm k.
"""

from abc import ABC, abstractmethod
from functools import cache, cached_property

import numpy as np

from tolcard.model.geometry.space import Space
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import Array

# Directions round a full circle: for the loads that a requirement can make, and for linear programmes.
FINE, COARSE = 256, 48


class Zone(ABC):
    rows: Array

    @property
    def outward(self) -> Array:
        """The deviation that moves the whole surface out of the material by 1, where a twist can."""
        return np.zeros(len(self.rows))

    @cached_property
    def inverse(self) -> Array:
        """Turns loads on the twist into loads on the deviation."""
        return np.linalg.pinv(self.rows, rcond=1e-9)

    @cached_property
    def coarse(self) -> Array:
        """The gauge loads that linear programmes use."""
        return self.gauge(COARSE)[0]

    @abstractmethod
    def size(self, loads: Array) -> Array: ...

    def estimate(self, loads: Array) -> Array:
        """The size, or something near it that is quicker."""
        return self.size(loads)

    def force(self, loads: Array) -> Array:
        """What the size would be with no lever: the resultant alone."""
        return np.asarray(np.linalg.norm(loads @ self.rows[:, 3:], axis=1))

    @abstractmethod
    def gauge(self, fineness: int) -> tuple[Array, float]:
        """Unit loads at the gauge points, one of each opposite pair, and the factor that covers those between."""


@cache
def half_circle(fineness: int) -> Array:
    angles = np.arange(fineness // 2) * 2 * np.pi / fineness
    return np.column_stack([np.cos(angles), np.sin(angles)])


@cache
def _half_sphere(fineness: int) -> tuple[Array, float]:
    steps = 24 if fineness >= FINE else 8
    u, v = (grid.ravel() for grid in np.meshgrid(*[np.linspace(-1, 1, steps + 1)] * 2))
    face = np.column_stack([np.ones_like(u), u, v])
    points = np.vstack([np.roll(face, turn, axis=1) for turn in range(3)])
    return points / np.linalg.norm(points, axis=1)[:, None], float(1 / np.cos(np.sqrt(2) / steps))


def _lengths(vectors: Array) -> Array:
    return np.asarray(np.sqrt((vectors * vectors) @ np.ones(vectors.shape[1])))


class PointsZone(Zone):
    """Each gauge point stays within a slab, a circle or a sphere, by the number of directions."""

    def __init__(self, space: Space, points: Array, directions: Array, on_face: bool = False) -> None:
        self.rows = np.array([space.force(point, direction) for point in points for direction in directions])
        self.directions = directions
        self.shape = (len(points), len(directions))
        self._on_face = on_face
        self._each_point = np.ones(len(points))
        self._by_point = np.repeat(np.eye(len(points)), len(directions), axis=0)
        self._by_direction = np.tile(np.eye(len(directions)), (len(points), 1))

    @property
    def outward(self) -> Array:
        return np.full(len(self.rows), float(self._on_face))

    def size(self, loads: Array) -> Array:
        # Sums as products, since numpy is slow to reduce along a short last axis.
        lengths: Array = np.sqrt((loads * loads) @ self._by_point)
        return lengths @ self._each_point

    def force(self, loads: Array) -> Array:
        return _lengths(loads @ self._by_direction)

    def gauge(self, fineness: int) -> tuple[Array, float]:
        points, directions = self.shape
        if directions == 3:
            return _half_sphere(fineness)
        if directions == 1:
            return np.eye(points), 1.0
        return np.kron(np.eye(points), half_circle(fineness)), float(1 / np.cos(np.pi / fineness))


class _FaceZone(Zone):
    """The deviation is the centre's height, and the further height at `reach` along each of two axes."""

    def __init__(self, space: Space, face: Surface) -> None:
        self.reach = face.extent / 2
        self.axes = space.square_to(face.direction)
        middle = space.force(face.centre, face.direction)
        tilts = [space.force(face.centre + self.reach * axis, face.direction) - middle for axis in self.axes]
        self.rows = np.array([middle, *tilts])

    @property
    def outward(self) -> Array:
        return np.array([1.0, 0.0, 0.0])

    def force(self, loads: Array) -> Array:
        return np.abs(loads[:, 0])


class DiscZone(_FaceZone):
    def size(self, loads: Array) -> Array:
        return np.maximum(np.abs(loads[:, 0]), np.hypot(loads[:, 1], loads[:, 2]))

    def gauge(self, fineness: int) -> tuple[Array, float]:
        rim = np.vstack([half_circle(fineness), -half_circle(fineness)])
        return np.column_stack([np.ones(len(rim)), rim]), float(1 / np.cos(np.pi / fineness))


class PolygonZone(_FaceZone):
    def __init__(self, space: Space, face: Surface) -> None:
        super().__init__(space, face)
        assert face.corners is not None
        hull = convex_hull((face.corners - face.centre) @ self.axes.T / self.reach)
        self._corners = np.column_stack([np.ones(len(hull)), hull])
        # The extreme faces in the zone: lifted flat, or with one edge high and the farthest corner low.
        edges = np.roll(hull, -1, axis=0) - hull
        normals = np.column_stack([edges[:, 1], -edges[:, 0]])
        heights = hull @ normals.T
        high, low = heights.max(axis=0), heights.min(axis=0)
        tilted = np.column_stack([-(high + low), 2 * normals]) / (high - low)[:, None]
        self._extremes = np.vstack([self.outward, tilted])

    def size(self, loads: Array) -> Array:
        return np.asarray(np.abs(self._extremes @ loads.T).max(axis=0))

    def gauge(self, fineness: int) -> tuple[Array, float]:
        return self._corners, 1.0


def convex_hull(points: Array, straight: float = 1e-12) -> Array:
    """Of points in a plane, anticlockwise (Andrew's monotone chain). A turn of less than `straight` is no corner."""
    ordered = sorted(points.tolist(), key=lambda point: (round(point[0], 9), point[1]))
    hull: list[list[float]] = []
    for sweep in (ordered, ordered[::-1]):
        chain: list[list[float]] = []
        for x, y in sweep:
            while len(chain) > 1:
                (ax, ay), (bx, by) = chain[-2:]
                if (bx - ax) * (y - ay) - (by - ay) * (x - ax) > straight:
                    break
                chain.pop()
            chain.append([x, y])
        hull += chain[:-1]
    return np.array(hull)
