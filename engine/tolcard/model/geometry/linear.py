"""Subspaces, and linear functions of named twists."""

from collections.abc import Hashable, Mapping

import numpy as np

from tolcard.model.vectors import Array

# Two subspaces closer than this angle, in radians, share a direction.
SAME = 1e-4
# A load this much smaller than those beside it is rounding.
NEGLIGIBLE = 1e-7

# Each named twist's matrix; the function's value is the sum of matrix @ twist.
Linear = dict[Hashable, Array]

IDENTITY = np.eye(6)
TRANSLATIONS = IDENTITY[:, 3:]


def row_space(rows: Array, floor: float = NEGLIGIBLE) -> Array:
    """Orthonormal rows with the same span."""
    if not rows.size:
        return np.zeros((0, rows.shape[1]))
    _, strengths, axes = np.linalg.svd(rows, full_matrices=False)
    return axes[strengths > floor]


def null_space(rows: Array, tolerance: float) -> Array:
    """Orthonormal rows, square to all of these."""
    if not rows.size:
        return np.eye(rows.shape[1])
    _, values, vectors = np.linalg.svd(rows, full_matrices=len(rows) < rows.shape[1])
    return np.asarray(vectors[int((values > tolerance).sum()) :])


def split_motions(loads: Array, motions: Array) -> tuple[Array, Array]:
    """Orthonormal motions (columns), split into those that the loads do work on and the rest."""
    basis = row_space(loads)
    if not basis.size or not motions.size:
        return motions[:, :0], motions
    _, strengths, axes = np.linalg.svd(basis @ motions)
    rank = int((strengths > SAME).sum())
    return motions @ axes[:rank].T, motions @ axes[rank:].T


def joined(first: Array, second: Array) -> Array:
    """Orthonormal columns that span both sets of motions."""
    return row_space(np.hstack([first, second]).T, SAME).T


def span_key(columns: Array) -> bytes:
    """The same for orthonormal columns with the same span."""
    return bytes(((columns @ columns.T).round(10) + 0.0).tobytes())


def steady_basis(projector: Array) -> Array:
    """Orthonormal rows for a projector's range that, unlike an SVD's, do not jump with rounding."""
    rows = []
    remainder = projector.copy()
    for _ in range(round(float(np.trace(projector)))):
        strengths = np.diag(remainder)
        row = remainder[int(np.argmax(strengths > 0.61 * strengths.max()))]
        rows.append(row / np.sqrt(row @ row))
        remainder = remainder - np.outer(rows[-1], rows[-1])
    return np.array(rows).reshape(len(rows), len(projector))


def through(rows: Array, function: Mapping[Hashable, Array]) -> Linear:
    return {name: rows @ matrix for name, matrix in function.items()}


def added(first: Mapping[Hashable, Array], second: Mapping[Hashable, Array], sign: float = 1.0) -> Linear:
    total = dict(first)
    for name, matrix in second.items():
        total[name] = total[name] + sign * matrix if name in total else sign * matrix
    return total


def trimmed(function: Mapping[Hashable, Array], floor: float = NEGLIGIBLE) -> Linear:
    return {name: matrix for name, matrix in function.items() if matrix.size and abs(matrix).max() > floor}
