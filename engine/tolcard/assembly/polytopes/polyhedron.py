"""A convex polyhedron of any dimension: a polytope, plus the rays and lines along which it has no end."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from tolcard.assembly.polytopes.cones import FLAT, MAX_POINTS, Cone, TooComplex, cone_of
from tolcard.model.geometry.linear import row_space
from tolcard.model.vectors import Array


class Polyhedron:
    """Make one with `within` or `around`. The other description is worked out when it is first needed.

    It is held as a cone with one more coordinate, in which a point p is (1, p / unit).
    """

    def __init__(self, rows: Array, both_ways: Array, unit: float, by_halfspaces: bool) -> None:
        self.dimensions = rows.shape[1] - 1
        self._rows, self._both_ways, self._unit, self._by_halfspaces = rows, both_ways, unit, by_halfspaces

    @classmethod
    def within(cls, normals: Array, bounds: Array) -> "Polyhedron":
        """Where `normals @ x ≤ bounds`."""
        lengths = np.linalg.norm(normals, axis=1)
        real = lengths > 1e-10 * lengths.max(initial=1e-2)
        unit = _typical(bounds[real] / lengths[real])
        rows = np.column_stack([bounds[real] / unit, -normals[real]]) / lengths[real, None]
        ahead = np.eye(normals.shape[1] + 1)[:1]
        impossible = (bounds[~real] < -FLAT * unit).any()
        return cls(np.vstack([ahead, rows]), ahead if impossible else ahead[:0], unit, True)

    @classmethod
    def around(cls, points: Array, rays: Array | None = None, lines: Array | None = None) -> "Polyhedron":
        """The convex hull of points, drawn out one way along `rays` and both ways along `lines`."""
        rays, lines = (points[:0] if rows is None else rows for rows in (rays, lines))
        lines = row_space(lines, 1e-7)
        points = points - points @ lines.T @ lines
        unit = _typical(np.linalg.norm(points, axis=1))
        rows = np.vstack([np.column_stack([np.ones(len(points)), points / unit]), np.pad(rays, ((0, 0), (1, 0)))])
        return cls(rows, np.pad(lines, ((0, 0), (1, 0))), unit, False)

    @cached_property
    def _cone(self) -> Cone:
        cone = cone_of(self._rows, self._both_ways)
        return cone.dual if self._by_halfspaces else cone

    @cached_property
    def vertices(self) -> Array:
        """Of its section square to its lines."""
        finite = self._cone.rays[self._cone.rays[:, 0] > FLAT]
        return np.asarray(finite[:, 1:] / finite[:, :1] * self._unit)

    @property
    def rays(self) -> Array:
        return np.asarray(self._cone.rays[self._cone.rays[:, 0] <= FLAT, 1:])

    @property
    def lines(self) -> Array:
        """Orthonormal rows."""
        return self._cone.lines[:, 1:]

    @property
    def is_empty(self) -> bool:
        return not len(self.vertices)

    @property
    def facets(self) -> tuple[Array, Array]:
        """Normals and bounds, with none to spare. The planes that hold a flat set are not among them."""
        facets, finite = self._cone.facets, self._cone.rays[self._cone.rays[:, 0] > FLAT]
        # The cone has one facet more, where the first coordinate is 0, and no vertex lies on that.
        if len(self.rays) or len(finite) < 2:
            facets = facets[(facets @ finite.T).min(axis=1, initial=1) < 1e-6]
        return -facets[:, 1:], facets[:, 0] * self._unit

    @property
    def halfspaces(self) -> tuple[Array, Array]:
        """Normals and bounds that describe it wholly."""
        rows, planes = (self._rows, self._both_ways) if self._by_halfspaces else (self._cone.facets, self._cone.planes)
        rows = np.vstack([rows, planes, -planes])
        if not self._by_halfspaces and self.is_empty:
            return np.zeros((1, self.dimensions)), -np.ones(1)
        return -rows[:, 1:], rows[:, 0] * self._unit

    def support(self, directions: Array) -> Array:
        """How far it reaches along each row: infinite where it has no end."""
        if self.is_empty:
            return np.full(len(directions), -np.inf)
        endless = (directions @ np.vstack([self.rays, self.lines, -self.lines]).T).max(axis=1, initial=0)
        reach = (directions @ self.vertices.T).max(axis=1)
        return np.where(endless > 1e-6 * np.linalg.norm(directions, axis=1) + 1e-12, np.inf, reach)

    def contains(self, other: "Polyhedron") -> bool:
        normals, bounds = self.halfspaces
        return bool((other.support(normals) <= bounds + 1e-7 * max(self._unit, other._unit)).all())

    def image(self, matrix: Array) -> "Polyhedron":
        """Every `matrix @ x`: a change of point, basis or scale, or a projection."""
        size = float(np.abs(matrix).max())
        rays, lines = (_clean(rows @ matrix.T / size) for rows in (self.rays, self.lines))
        return Polyhedron.around(self.vertices @ matrix.T, rays, lines)

    def cut(self, axes: Sequence[int]) -> "Polyhedron":
        """Its section where all other coordinates are 0."""
        normals, bounds = self.halfspaces
        return Polyhedron.within(normals[:, list(axes)], bounds)

    def __neg__(self) -> "Polyhedron":
        flip = np.array([1.0, *[-1.0] * self.dimensions])
        return Polyhedron(self._rows * flip, self._both_ways * flip, self._unit, self._by_halfspaces)

    def __and__(self, other: "Polyhedron") -> "Polyhedron":
        (normals, bounds), (more_normals, more_bounds) = self.halfspaces, other.halfspaces
        return Polyhedron.within(np.vstack([normals, more_normals]), np.concatenate([bounds, more_bounds]))

    def __add__(self, other: "Polyhedron") -> "Polyhedron":
        return minkowski_sum([self, other])

    def __sub__(self, other: "Polyhedron") -> "Polyhedron":
        """The Minkowski difference: every x for which x + other lies inside this set."""
        normals, bounds = self.halfspaces
        left = bounds - other.support(normals)
        if np.isneginf(left).any():
            return Polyhedron.within(np.zeros((1, self.dimensions)), -np.ones(1))
        return Polyhedron.within(normals[np.isfinite(left)], left[np.isfinite(left)])


def minkowski_sum(operands: Sequence[Polyhedron]) -> Polyhedron:
    """The lines of all are taken out of each first, which often leaves only two or three dimensions to sum in."""
    lines = np.vstack([operand.lines for operand in operands])
    total, *others = (Polyhedron.around(operand.vertices, operand.rays, lines) for operand in operands)
    for other in others:
        if len(total.vertices) * len(other.vertices) > max(MAX_POINTS.values()):
            raise TooComplex(f"a sum of {len(total.vertices):,} by {len(other.vertices):,} vertices is past the limit")
        points = (total.vertices[:, None] + other.vertices[None]).reshape(-1, total.dimensions)
        total = Polyhedron.around(points, np.vstack([total.rays, other.rays]), np.vstack([total.lines, other.lines]))
    return total


def _typical(lengths: Array) -> float:
    sizes = np.abs(lengths)
    return float(sizes.max()) if len(sizes) and sizes.max() > 1e-10 else 1.0


def _clean(directions: Array) -> Array:
    return np.asarray(directions[np.linalg.norm(directions, axis=1) > 1e-7])
