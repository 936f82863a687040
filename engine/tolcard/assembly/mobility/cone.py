"""The cone {x : rows @ x >= 0}, in a few dimensions, with a tolerance for the noise in CAD data."""

from functools import cached_property, lru_cache

import numpy as np

from tolcard.model.geometry.linear import null_space
from tolcard.model.vectors import Array

# Unit rows that agree this closely are taken to agree, so that noise does not lock two parallel pins.
SLACK = 1e-4
_CANCELLED = SLACK / 5


class Cone:
    """`span` holds the whole cone, `lines` its two-way part, and `middle` points to its inside (zero if it has none).

    Bases are orthonormal rows. `walls` are the rows that still bound it within its span.
    """

    def __init__(self, rows: Array) -> None:
        self.rows = distinct(_units(rows).round(10))
        self.span, self.middle, self.walls = _solved(self.rows.tobytes(), rows.shape[1])

    @property
    def dimension(self) -> int:
        return len(self.span)

    @cached_property
    def lines(self) -> Array:
        return np.asarray(null_space(self.walls @ self.span.T, SLACK * max(len(self.walls), 1) ** 0.5) @ self.span)

    def holds(self, vectors: Array) -> Array:
        """Of one vector, or of each row."""
        least = (vectors @ self.rows.T).min(axis=-1, initial=0.0)
        return np.asarray(least >= -SLACK * np.linalg.norm(vectors, axis=-1))

    def nearest(self, vector: Array) -> Array:
        within = vector @ self.span.T @ self.span
        return np.asarray(within + _non_negative(self.walls.T, -within) @ self.walls)


@lru_cache(maxsize=512)
def _solved(key: bytes, size: int) -> tuple[Array, Array, Array]:
    """Like parts in like places have the same rows, and an assembly has many."""
    rows = np.frombuffer(key).reshape(-1, size)
    span, middle, walls = np.eye(size), np.zeros(size), rows
    while len(walls):
        weights = _nearest_to_origin(walls)
        if (length := np.linalg.norm(weights @ walls)) > _CANCELLED:
            middle = weights @ walls @ span / length
            break
        # Rows that cancel can only all be zero.
        span = null_space(weights[:, None] * walls, 50 * _CANCELLED) @ span
        walls = _units(rows @ span.T)
    solved = span, middle, walls @ span
    for shared in solved:
        shared.flags.writeable = False
    return solved


def distinct(rows: Array) -> Array:
    """Sorted, as by numpy's `unique`, which is several times slower on so few."""
    rows = rows[np.lexsort(rows.T[::-1])] + 0.0
    kept = np.ones(len(rows), dtype=bool)
    kept[1:] = (rows[1:] != rows[:-1]).any(axis=1)
    return np.asarray(rows[kept])


def _units(rows: Array) -> Array:
    lengths = np.linalg.norm(rows, axis=1)
    return np.asarray(rows[lengths > SLACK] / lengths[lengths > SLACK, None])


def _nearest_to_origin(rows: Array) -> Array:
    """The weights of the point of the rows' convex hull that is nearest the origin."""
    weights = _non_negative(np.vstack([rows.T, np.ones(len(rows))]), np.eye(rows.shape[1] + 1)[-1])
    return np.asarray(weights / weights.sum())


def _non_negative(matrix: Array, target: Array) -> Array:
    """Least squares with no negative weight, by Lawson and Hanson's active set. SciPy would cost more to import."""
    weights = np.zeros(matrix.shape[1])
    for _ in range(200 if len(weights) else 0):
        gains = np.where(weights > 0, 0.0, (target - matrix @ weights) @ matrix)
        if gains.max() < 1e-13:
            break
        used = np.append(np.flatnonzero(weights), gains.argmax())
        trial = np.linalg.lstsq(matrix[:, used], target, rcond=None)[0]
        if trial[-1] <= 0:
            break
        while (trial <= 0).any():
            shares = np.where(trial <= 0, weights[used] / np.maximum(weights[used] - trial, 1e-300), np.inf)
            weights[used] += shares.min() * (trial - weights[used])
            weights[used[shares.argmin()]] = 0.0
            used = np.delete(used, shares.argmin())
            trial = np.linalg.lstsq(matrix[:, used], target, rcond=None)[0]
        weights[used] = trial
    return weights
