"""The best way found to share a zone's loads among constraints of known widths, and the stack that it proves."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from tolcard.model.vectors import Array
from tolcard.proof.worstcase.constraints import Band, Condition, Constraint
from tolcard.proof.worstcase.equilibrium import Equilibrium
from tolcard.proof.worstcase.stack import TRACE, Stack, Values, total

MAX_PROGRAMMES = 40
_LARGEST_TABLE = 10_000_000
# Stop improving when the bound is this close to a worst case that can really happen.
CLOSE_ENOUGH = 1.002


@dataclass(frozen=True, eq=False)
class Solution:
    """`sizes` has a row for each facet, then one for each opposite facet, and a column for each constraint.

    `is_exact` says that there was only one way to share the loads, so no tighter bound exists.
    """

    stack: Stack
    constraints: Sequence[Constraint]
    sizes: Array
    is_exact: bool = False

    @cached_property
    def loaded(self) -> frozenset[Constraint]:
        most = self.sizes.max(axis=0, initial=0).tolist()
        return frozenset(constraint for constraint, size in zip(self.constraints, most, strict=True) if size > 1e-4)


class _Carried(NamedTuple):
    """For each constraint (rows) and each facet, then each opposite facet (columns): the load's size, and its work on
    a unit shift. `fixed` is the work on the offsets, and `needed` the zone that it all takes.
    """

    sizes: Array
    outward: Array
    fixed: Array
    needed: Array

    def best_with(self, other: "_Carried") -> "_Carried":
        wins = other.needed < self.needed
        return _Carried(*(np.where(wins, theirs, ours) for ours, theirs in zip(self, other, strict=True)))


class Sharing:
    def __init__(
        self, condition: Condition, system: Equilibrium, bands: dict[Constraint, Band], values: Values
    ) -> None:
        self.condition, self.system, self.bands = condition, system, bands
        self.constraints = list(bands)
        self._amounts = [(total(band.width, values), total(band.shift, values)) for band in bands.values()]

    @property
    def identity(self) -> Hashable:
        """All that the solution depends on."""
        return self.condition, *self.bands, *(band.identity for band in self.bands.values()), *self._amounts

    def solve(self, improve: bool) -> Solution:
        self._lay_out()
        carried, mixed = self._carry(self.system.shares), False
        if improve and self.system.coupled:
            carried, mixed = self._improve(carried)
        return Solution(self._stack(carried, mixed), self.constraints, carried.sizes.T, not self.system.coupled)

    def _lay_out(self) -> None:
        facets = self.condition.facets
        ends = [0, *accumulate(len(constraint.zone.rows) for constraint in self.constraints)]
        self.spans = list(map(slice, ends, ends[1:]))
        self.widths, self.shifts = np.array(self._amounts).reshape(-1, 2).T
        self.outward, self.offsets = np.zeros((len(self.constraints), ends[-1])), np.zeros(ends[-1])
        for index, (constraint, band) in enumerate(self.bands.items()):
            if band.shift:
                self.outward[index, self.spans[index]] = constraint.zone.outward
            if constraint.offset is not None:
                self.offsets[self.spans[index]] = constraint.zone.rows @ constraint.offset
        self.weights = facets.both_ways
        self.centring = 0.0 if self.condition.centre is None else facets.basis @ self.condition.centre

    def _carry(self, shares: Array) -> _Carried:
        weights = self.condition.facets.weights
        halves = np.zeros((len(self.constraints), 2, len(weights)))
        peaks = np.abs(shares).max(axis=0, initial=0).tolist()
        # One large product is far quicker than one for each constraint, where there is room for it.
        loads = shares.T @ weights.T if len(weights) * shares.shape[1] <= _LARGEST_TABLE else None
        for index, (constraint, span) in enumerate(zip(self.constraints, self.spans, strict=True)):
            if max(peaks[span]) > 1e-12:
                halves[index] = constraint.zone.size(weights @ shares[:, span] if loads is None else loads[span].T)
        sizes = halves.reshape(len(self.constraints), len(self.weights))
        outward = 2 * self.outward @ shares.T @ self.weights.T
        fixed = self.weights @ (2 * (shares @ self.offsets - self.centring))
        return _Carried(sizes, outward, fixed, self.widths @ sizes + self.shifts @ outward + fixed)

    def _improve(self, carried: _Carried) -> tuple[_Carried, bool]:
        """Solve the facet whose bound is highest, and try its way of sharing on all the others.

        Also says whether the facets ended up with different ways.
        """
        from tolcard.proof.worstcase.programme import Programme

        coupled, first = self.system.coupled, self.system.shares
        rows = [row for index in coupled for row in range(self.spans[index].start, self.spans[index].stop)]
        centres, start = (self.shifts @ self.outward + self.offsets)[rows], first[:, rows]
        constraints, widths = [self.constraints[index] for index in coupled], self.widths[coupled]
        programme = Programme(constraints, self.system.loops[:, rows], widths, centres)
        certain = carried.needed - widths @ carried.sizes[coupled] - self.weights @ (2 * start @ centres)
        single, solved, attained = carried, set[int](), 0.0
        while (facet := int(np.argmax(carried.needed))) not in solved and len(solved) < MAX_PROGRAMMES:
            solved.add(facet)
            if (work := programme.maximise(self.weights[facet] @ start)) is None:
                break
            attained = max(attained, certain[facet] + 2 * work)
            for better in programme.sharings(start):
                shares = first.copy()
                shares[:, rows] = better
                if (other := self._carry(shares)).needed.max() < single.needed.max():
                    single = other
                if single.needed.max() <= attained * (1 + 1e-9):
                    return single, False
                if (carried := carried.best_with(other)).needed.max() <= attained * (1 + 1e-9):
                    break
            if carried.needed.max() <= attained * CLOSE_ENOUGH:
                break
        if single.needed.max() <= carried.needed.max() * self.condition.facets.margin * (1 + 1e-9):
            return single, False
        return carried, True

    def _stack(self, carried: _Carried, mixed: bool) -> Stack:
        column: dict[Hashable, int] = {}
        entries = [
            (side, column.setdefault(key, len(column)), index, coefficient)
            for index, band in enumerate(self.bands.values())
            for side, terms in enumerate((band.width, band.shift))
            for key, coefficient in terms.items()
        ]
        widths, shifts = table = np.zeros((2, len(column), len(self.constraints)))
        for side, key, index, coefficient in entries:
            table[side, key, index] = coefficient
        levers = np.concatenate([widths @ carried.sizes + shifts @ carried.outward, carried.fixed[None]])
        facets = self.condition.facets
        if facets.margin > 1:
            # A lever that is the same all along a curve has nothing to gain between its samples.
            runs = levers.reshape(len(levers), 2 * facets.curves, -1)
            varies = (runs.max(axis=2) - runs.min(axis=2)).max(axis=1) > 1e-9
            if mixed:
                varies[:-1] |= widths[:, self.system.coupled].any(axis=1)
            levers[varies] += (facets.margin - 1) * np.abs(levers[varies])
        used, keys = np.flatnonzero(levers[:-1].max(axis=1) > TRACE).tolist(), list(column)
        constant = np.where(np.abs(levers[-1]) > 1e-11, levers[-1], 0.0)
        return Stack(tuple(keys[index] for index in used), np.maximum(levers[used], 0).T, constant)
