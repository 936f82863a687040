"""The linear programme for one facet, over constraints whose circles are taken as polygons."""

import threading
from collections.abc import Iterator, Sequence

import numpy as np

from tolcard.model.geometry.simplex import OPTIMAL, Simplex
from tolcard.model.vectors import Array
from tolcard.proof.worstcase.constraints import Constraint
from tolcard.proof.worstcase.equilibrium import tabulate

_IDLE = 1e-5


class _Spare(threading.local):
    def __init__(self) -> None:
        self.simplex = Simplex(0, is_small=True)


_spare = _Spare()


class Programme:
    """Each constraint's deviation stays within its width of `centres`. `loops` are the ways to move load among them.

    Each takes over the solver of the one before.
    """

    def __init__(self, constraints: Sequence[Constraint], loops: Array, widths: Array, centres: Array) -> None:
        matrix = tabulate({}, 0, constraints)[1]
        self.matrix, self.loops = matrix[:, np.abs(matrix).max(axis=0) > 1e-11], loops
        gauges = [constraint.zone.coarse for constraint in constraints]
        self.gauges = np.zeros((sum(map(len, gauges)), len(matrix)))
        readings, row, column = np.empty((len(self.gauges), self.matrix.shape[1])), 0, 0
        for gauge in gauges:
            rows, columns = slice(row, row := row + len(gauge)), slice(column, column := column + gauge.shape[1])
            self.gauges[rows, columns], readings[rows] = gauge, gauge @ self.matrix[columns]
        numbers = np.arange(len(constraints))
        self.zone_of_gauge = numbers.repeat([len(gauge) for gauge in gauges])
        self.zone_of_row = numbers.repeat([gauge.shape[1] for gauge in gauges])
        self.unit = float(widths.max()) or 1.0
        self.middle = self.gauges @ centres / self.unit
        self.half = widths[self.zone_of_gauge] / 2 / self.unit
        self.simplex = _spare.simplex
        self.simplex.restart(self.matrix.shape[1])
        self.simplex.require(readings, self.middle - self.half, self.middle + self.half)

    def maximise(self, load: Array) -> float | None:
        """The most work that the load can do, or None if the solver finds no answer."""
        self._load = load
        return self.simplex.value * self.unit if self.simplex.maximise(load @ self.matrix) == OPTIMAL else None

    def sharings(self, shares: Array) -> Iterator[Array]:
        """Other ways to carry the same loads, each checked for equilibrium."""
        return (other for other in self._suggestions(shares) if np.abs((other - shares) @ self.matrix).max() < 1e-7)

    def _suggestions(self, shares: Array) -> Iterator[Array]:
        """Through the last answer's zones, then through its very points. For a single load, the answer itself."""
        pressures = self.simplex.pressures
        if not (pressure := np.abs(pressures)).any():
            return
        if len(shares) == 1 and (scale := self._load @ shares[0]):
            yield self._balanced(pressures @ self.gauges * (shares[0] @ shares[0] / scale), shares)
        pressure /= pressure.max()
        idle = (np.bincount(self.zone_of_gauge, pressure) <= 1e-7)[self.zone_of_row]
        yield shares - _mix(self.loops[:, idle], shares[:, idle]) @ self.loops if idle.any() else shares
        touching = np.abs(self.simplex.readings - self.middle) > self.half * (1 - 1e-6)
        used = touching | (pressure > 0)
        carriers = self.gauges[used] * np.sqrt(np.maximum(pressure[used], _IDLE**2))[:, None]
        yield self._balanced(_mix(carriers - carriers @ self.loops.T @ self.loops, shares) @ carriers, shares)

    def _balanced(self, carried: Array, shares: Array) -> Array:
        """The nearest sharing that does carry the same loads."""
        return np.asarray(shares + (carried - shares) @ self.loops.T @ self.loops)


def _mix(rows: Array, wanted: Array) -> Array:
    """The least mix of the rows that comes nearest to each wanted row."""
    if np.abs(rows).max(initial=0) < 1e-8:
        return np.zeros((len(wanted), len(rows)))
    return np.linalg.lstsq(rows.T, wanted.T, rcond=1e-8)[0].T
