"""One set of linear constraints, maximised for one objective after another."""

import highspy
import numpy as np

from tolcard.model.vectors import Array

OPTIMAL, UNBOUNDED, INFEASIBLE, STUCK = "optimal", "unbounded", "infeasible", "stuck"
_OUTCOMES = {
    highspy.HighsModelStatus.kOptimal: OPTIMAL,
    highspy.HighsModelStatus.kUnbounded: UNBOUNDED,
    highspy.HighsModelStatus.kInfeasible: INFEASIBLE,
}
_DUAL, _PRIMAL = 1, 4


class Simplex:
    """The variables are free, or at least `least`. Each solve starts from the last answer."""

    def __init__(self, count: int, is_small: bool = False, is_fine: bool = False, least: float = -np.inf) -> None:
        self._solver = highspy.Highs()
        self._solver.setOptionValue("output_flag", False)
        self._solver.setOptionValue("presolve", "off")
        # On a proof's small programmes the primal method, unscaled, takes half the steps and a third of the time.
        self._ways = (_PRIMAL, _DUAL) if is_small else (_DUAL, _PRIMAL)
        if is_small:
            self._solver.setOptionValue("simplex_scale_strategy", 0)
        for tolerance in ("primal_feasibility_tolerance", "dual_feasibility_tolerance") if is_fine else ():
            self._solver.setOptionValue(tolerance, 1e-9)
        self.restart(count, least)

    def restart(self, count: int, least: float = -np.inf) -> None:
        """With no constraints. That is far quicker than making a new solver."""
        self.count = count
        self._solver.clearModel()
        self._solver.setOptionValue("simplex_strategy", self._ways[0])
        self._solver.addVars(count, np.full(count, least), np.full(count, np.inf))

    def require(self, rows: Array, low: Array | float, high: Array | float, columns: Array | None = None) -> None:
        """`low ≤ rows @ variables[columns] ≤ high`."""
        at_row, at_column = np.nonzero(np.abs(rows) > 1e-9)
        starts = np.searchsorted(at_row, np.arange(len(rows))).astype(np.int32)
        indices = (at_column if columns is None else columns[at_column]).astype(np.int32)
        lows, highs = np.zeros(len(rows)) + low, np.zeros(len(rows)) + high
        self._solver.addRows(len(rows), lows, highs, len(at_row), starts, indices, rows[at_row, at_column])

    def maximise(self, gain: Array) -> str:
        self._solver.changeColsCost(self.count, np.arange(self.count, dtype=np.int32), -gain)
        self._solver.run()
        if self._solver.getModelStatus() not in _OUTCOMES:
            self._solver.clearSolver()
            self._solver.setOptionValue("simplex_strategy", self._ways[1])
            self._solver.run()
        return _OUTCOMES.get(self._solver.getModelStatus(), STUCK)

    @property
    def value(self) -> float:
        return -float(self._solver.getObjectiveValue())

    @property
    def point(self) -> Array:
        return np.array(self._solver.getSolution().col_value)

    @property
    def readings(self) -> Array:
        """Of the rows, at that point."""
        return _array(self._solver.getSolution().row_value)

    @property
    def pressures(self) -> Array:
        """The weights on the rows that add up to the objective: positive on a row at its high limit."""
        return -_array(self._solver.getSolution().row_dual)


def _array(values: list[float]) -> Array:
    """Told their type and number, numpy is quicker."""
    return np.fromiter(values, float, len(values))
