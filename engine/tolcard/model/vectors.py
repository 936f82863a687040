"""Vectors in space."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Vector = tuple[float, float, float]


def as_vector(values: Array) -> Vector:
    return (float(values[0]) + 0.0, float(values[1]) + 0.0, float(values[2]) + 0.0)


def unit(vector: Array) -> Array:
    return vector / math.sqrt(vector @ vector)


def cross(a: Array, b: Array) -> Array:
    """numpy's own is some twenty times slower on one pair of vectors."""
    (ax, ay, az), (bx, by, bz) = a.tolist(), b.tolist()
    return np.array([ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx])


def across(vector: Array, direction: Array) -> Array:
    """The part of a vector that is square to a unit direction."""
    square: Array = vector - (vector @ direction) * direction
    return square


def axes_across(normal: Array) -> Array:
    """Two unit rows, square to a unit normal and right-handed with it."""
    first = unit(across(np.eye(3)[int(np.argmin(np.abs(normal).round(6)))], normal))
    return np.array([first, cross(normal, first)])
