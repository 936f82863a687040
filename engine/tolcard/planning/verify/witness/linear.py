"""Small dense linear programmes."""

import highspy
import numpy as np

from tolcard.model.vectors import Array


class _Programme:
    """`low <= matrix @ x <= high`, with every x at least `least`."""

    def __init__(self, matrix: Array, low: Array, high: Array, least: float) -> None:
        self.solver, count = highspy.Highs(), matrix.shape[1]
        self.solver.setOptionValue("output_flag", False)
        self.solver.setOptionValue("presolve", "off")
        for tolerance in ("primal_feasibility_tolerance", "dual_feasibility_tolerance"):
            self.solver.setOptionValue(tolerance, 1e-9)
        self.solver.addVars(count, np.full(count, least), np.full(count, np.inf))
        at_row, at_column = np.nonzero(np.abs(matrix) > 1e-9)
        starts, entries = np.searchsorted(at_row, np.arange(len(matrix))).astype(np.int32), matrix[at_row, at_column]
        self.solver.addRows(len(matrix), low, high, len(entries), starts, at_column.astype(np.int32), entries)

    def minimise(self, cost: Array) -> Array | None:
        self.solver.changeColsCost(len(cost), np.arange(len(cost), dtype=np.int32), cost)
        self.solver.run()
        if self.solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return None
        return np.array(self.solver.getSolution().col_value)


def minimise(cost: Array, matrix: Array, floors: Array) -> Array | None:
    """The x with the least `cost @ x` and `matrix @ x >= floors`, or None if there is none."""
    return _Programme(matrix, floors, np.full(len(floors), np.inf), -np.inf).minimise(cost)


class Fit:
    """The same problem for many floors, solved by its dual, which is tiny and can start from the last answer."""

    def __init__(self, cost: Array, matrix: Array) -> None:
        self.matrix = matrix
        self._dual = _Programme(matrix.T, cost, cost, 0.0)

    def forces(self, floors: Array) -> Array | None:
        """Each row's price: the rows with one are the contacts, and `forces @ floors` is the least cost."""
        return self._dual.minimise(-floors / max(float(np.abs(floors).max()), 1e-12))
