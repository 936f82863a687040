"""Arithmetic on rows of vectors. numpy's own takes longer to check its arguments than to do such small sums."""

import numpy as np

from tolcard.cad.faces import NEAR
from tolcard.model.vectors import Array

_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])


def polar(vectors: Array, least: float = NEAR) -> tuple[Array, Array]:
    """Their lengths and directions. One shorter than `least` has no direction."""
    lengths = np.sqrt(dots(vectors, vectors))
    return lengths, vectors / np.where(lengths > least, lengths, np.inf)[:, None]


def dots(one: Array, other: Array) -> Array:
    return np.asarray(np.einsum("ij,ij->i", one, other))


def crosses(one: Array, other: Array) -> Array:
    return np.asarray(one.take(_NEXT, -1) * other.take(_LAST, -1) - one.take(_LAST, -1) * other.take(_NEXT, -1))


def meeting(boxes: Array, others: Array) -> Array:
    """The index pairs of boxes that meet. A box is its low and its high corner."""
    return np.argwhere(((boxes[:, None, 0] <= others[:, 1]) & (boxes[:, None, 1] >= others[:, 0])).all(axis=2))


def reaching(boxes: Array, box: Array) -> Array:
    """The indices of those that meet one box."""
    return np.flatnonzero(((boxes[:, 0] <= box[1]) & (boxes[:, 1] >= box[0])).all(axis=1))
