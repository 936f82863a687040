"""The quadric that Boukebbab, Amara and Linares (2002) fit to the freedom space of a third pin."""

import math
from dataclasses import dataclass

import numpy as np

from tolcard.model.vectors import Array


@dataclass(frozen=True)
class Hyperboloid:
    """x²/a² + y²/b² − z²/c² ≤ 1, with x away from the primary pin, and z from mid-depth.

    The paper calls it a hyperboloid of one sheet, and prints a plus for the minus. It does not say which way x
    runs; this reading comes nearest to its table.
    """

    a: float
    b: float
    c: float

    def holds(self, x: Array, y: Array, z: Array | float) -> Array:
        return np.asarray((x / self.a) ** 2 + (y / self.b) ** 2 - (z / self.c) ** 2 <= 1)


def two_pin_fit(
    primary: float, secondary: float, spacing: float, distance: float, extra_depth: float, millimetres: float = 1.0
) -> Hyperboloid:
    """From the pins' clearances and spacing, and the third's distance from the primary and depth beyond it."""
    extra = extra_depth * millimetres
    c = 1000 * (1 - math.tanh(extra) + 5 / (1 + abs(extra))) / millimetres
    return Hyperboloid(primary / 2, primary / 2 + (secondary - primary) / 2 * distance / spacing, c)
