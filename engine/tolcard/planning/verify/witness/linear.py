"""The linear programmes of a search for a witness."""

import numpy as np

from tolcard.model.geometry.simplex import OPTIMAL, Simplex
from tolcard.model.vectors import Array


def minimise(cost: Array, matrix: Array, floors: Array) -> Array | None:
    """The x with the least `cost @ x` and `matrix @ x >= floors`, or None if there is none."""
    simplex = Simplex(len(cost), is_fine=True)
    simplex.require(matrix, floors, np.inf)
    return simplex.point if simplex.maximise(-cost) == OPTIMAL else None


class Fit:
    """The same problem for many floors, solved by its dual, which is tiny and can start from the last answer."""

    def __init__(self, cost: Array, matrix: Array) -> None:
        self.matrix = matrix
        self._dual = Simplex(len(matrix), is_fine=True, least=0.0)
        self._dual.require(matrix.T, cost, cost)

    def forces(self, floors: Array) -> Array | None:
        """Each row's price: the rows with one are the contacts, and `forces @ floors` is the least cost."""
        outcome = self._dual.maximise(floors / max(float(np.abs(floors).max()), 1e-12))
        return self._dual.point if outcome == OPTIMAL else None
