"""A convex cone's two descriptions. Each is the other's for the dual cone, so one routine finds both."""

from dataclasses import dataclass

import numpy as np

from tolcard.files.problems import Place, refusal
from tolcard.model.geometry.linear import row_space, steady_basis
from tolcard.model.geometry.simplex import OPTIMAL, Simplex
from tolcard.model.vectors import Array

# Below this, a length among unit vectors is rounding.
FLAT = 1e-8
# The most points that go into one hull, by its dimension: Qhull's work grows steeply with both.
MAX_POINTS = {2: 2_000_000, 3: 500_000, 4: 100_000, 5: 20_000}
MAX_POINTS_ABOVE = 5_000


class TooComplex(Exception):
    """A hull is past the limit, or too near to degenerate for Qhull."""


@dataclass(frozen=True, eq=False)
class Cone:
    """The positive sums of `rays`, plus any of `lines`; equally, where `facets @ y ≥ 0` and `planes @ y = 0`."""

    rays: Array
    lines: Array
    facets: Array
    planes: Array

    @property
    def dual(self) -> "Cone":
        return Cone(self.facets, self.planes, self.rays, self.lines)


def cone_of(rays: Array, lines: Array) -> Cone:
    """Both descriptions, with nothing to spare in either."""
    lines = row_space(lines, FLAT)
    while len(rays := _units(rays - rays @ lines.T @ lines)):
        inward, opposed = _inward(rays)
        if not len(opposed):
            break
        lines = row_space(np.vstack([lines, opposed]), 1e-6)
    span = row_space(rays, FLAT * np.sqrt(len(rays)))
    planes = steady_basis(np.eye(rays.shape[1]) - span.T @ span - lines.T @ lines)
    if len(span) <= 1:
        return Cone(rays[:1], lines, rays[:1], planes)
    # A pointed cone is a polytope seen from its apex. Qhull is given that polytope, made as round as it can be.
    inward = inward @ span.T @ span
    points = rays / (rays @ inward)[:, None]
    middle = points.mean(axis=0)
    _, strengths, axes = np.linalg.svd(points - middle, full_matrices=False)
    rounding = axes[: len(span) - 1].T / strengths[: len(span) - 1] * np.sqrt(len(points))
    corners, sides = _hull((points - middle) @ rounding)
    normals = sides[:, :-1] @ rounding.T
    return Cone(rays[corners], lines, _units(np.outer(normals @ middle - sides[:, -1], inward) - normals), planes)


def _units(rows: Array) -> Array:
    lengths = np.linalg.norm(rows, axis=1)
    units = rows[lengths > FLAT] / lengths[lengths > FLAT, None]
    return np.asarray(units[np.sort(np.unique(units.round(9) + 0.0, axis=0, return_index=True)[1])])


def _inward(rays: Array) -> tuple[Array, Array]:
    """A direction that every ray leans towards, or else rays that cancel out and so make lines."""
    count = rays.shape[1]
    for guess in (np.eye(count)[0], rays.mean(axis=0)):
        if (rays @ guess).min() > 0.02:
            return guess, rays[:0]
    simplex = Simplex(count + 1)
    simplex.require(np.column_stack([rays, -np.ones(len(rays))]), 0.0, np.inf)
    simplex.require(np.eye(count + 1)[:-1], -1.0, 1.0)
    if simplex.maximise(np.eye(count + 1)[-1]) != OPTIMAL:
        raise TooComplex("a set is too near to degenerate")
    if simplex.value > 1e-7:
        return simplex.point[:-1], rays[:0]
    return simplex.point[:-1], rays[np.abs(simplex.pressures[: len(rays)]) > 1e-5]


def _hull(points: Array) -> tuple[Array, Array]:
    """The indices of the corners, and a row (normal, offset) for each facet: normal @ x + offset ≤ 0."""
    count, dimensions = points.shape
    if dimensions == 1:
        return np.array([points.argmin(), points.argmax()]), np.array([[-1, points.min()], [1, -points.max()]])
    if count > (limit := MAX_POINTS.get(dimensions, MAX_POINTS_ABOVE)):
        raise TooComplex(f"a hull of {count:,} points in {dimensions} dimensions is past the limit of {limit:,}")
    candidates, sides = _qhull(points)
    # Qhull cuts facets into simplices, and may keep points that lie on an edge.
    sides = sides[np.unique(sides.round(9) + 0.0, axis=0, return_index=True)[1]]
    touching = np.vstack(
        [np.abs(chunk[:, :-1] @ points[candidates].T + chunk[:, -1:]) < 1e-7 for chunk in _chunks(sides)]
    )
    distinct = np.sort(np.unique(np.packbits(touching, axis=1), axis=0, return_index=True)[1])
    sides, touching = sides[distinct], touching[distinct]
    products = (sides[:, :-1, None] * sides[:, None, :-1]).reshape(len(sides), -1)
    spreads = np.vstack([chunk @ products for chunk in _chunks(touching.T)]).reshape(-1, dimensions, dimensions)
    return candidates[np.linalg.eigvalsh(spreads)[:, 0] > 1e-13], sides


def _chunks(rows: Array) -> list[Array]:
    return np.array_split(rows, len(rows) // 500 + 1)


def _qhull(points: Array) -> tuple[Array, Array]:
    try:
        from scipy.spatial import ConvexHull, QhullError
    except ImportError:
        raise refusal(Place("tolcard"), "polytopes need scipy", "pip install 'tolcard[polytopes]'") from None
    # Facets are merged well above rounding, which earlier operations have added to.
    for options in ("C-1e-10", "Qs C-1e-9", "Qx Qs C-1e-9"):
        try:
            hull = ConvexHull(points, qhull_options=options)
        except QhullError:
            continue
        return np.sort(hull.vertices), hull.equations
    raise TooComplex("a set is too near to degenerate for Qhull")
