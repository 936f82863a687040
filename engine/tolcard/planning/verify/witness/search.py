"""Climb from random parts: fix the contacts and the wall of the drawing's zone, and push against that wall."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from tolcard.model.vectors import Array
from tolcard.planning.verify.witness.inspection import Bench, Check, Inspection, Unmeasurable
from tolcard.planning.verify.witness.linear import minimise
from tolcard.planning.verify.witness.skins import Skins

# The search is limited by the entries in its programmes, not by time, so that every machine finds the same part.
_EFFORT, _EFFORT_EACH, _STARTS, _STEPS = 400_000, 600, 24, 5
# Parts stay this far inside each card, which covers the solver's rounding.
_INSIDE = 1 - 1e-5
_CLOSE_ENOUGH = 0.994
_ROCKING = 0.01


@dataclass(frozen=True, eq=False)
class Push:
    """Parts that meet the cards with one set of contacts: `matrix @ x >= floors`, in units of the tolerance.

    `x` is the part's vector and then the zones' motions. The goal needs at least `aim @ x + constant`.
    """

    matrix: Array
    floors: Array
    aim: Array
    constant: float


@dataclass(frozen=True, eq=False)
class Found:
    """`readings` follow the checks."""

    vector: Array
    needed: float
    readings: list[float]


class Search:
    """Stops on reaching `ceiling`, and goes no further than it."""

    def __init__(self, skins: Skins, checks: Sequence[Check], goal: Check, ceiling: float) -> None:
        self.skins, self.checks, self.goal, self.ceiling = skins, checks, goal, ceiling
        self.unit = max(check.tolerance for check in (goal, *checks)) or 1.0
        self.random = np.random.default_rng(0)
        self.benches = [Bench(skins, tie) for tie in ((1, -1) if skins.by_contact else (1,))]
        self.effort = 0

    def best(self, beyond: float) -> Found | None:
        """A measured part that meets every check and needs more than `beyond`."""
        summits: list[tuple[float, Push]] = []
        for _ in range(_STARTS):
            summits += self._climb()
            if self.effort > _EFFORT or any(needed >= _CLOSE_ENOUGH * self.ceiling for needed, _ in summits):
                break
        for needed, push in sorted(summits, key=lambda summit: -round(summit[0] / self.unit, 6))[:6]:
            with suppress(Unmeasurable):
                if needed > beyond and (found := self._confirm(push, needed)) and found.needed > beyond:
                    return found
        return None

    def _climb(self) -> list[tuple[float, Push]]:
        vector, steps = self._random_part(), list[tuple[float, Push]]()
        with suppress(Unmeasurable):
            while len(steps) < _STEPS and self.effort <= _EFFORT:
                push = self._push(vector)
                self.effort += _EFFORT_EACH * (3 + len(self.checks)) + int(np.count_nonzero(np.abs(push.matrix) > 1e-9))
                cap = push.constant - self.ceiling / self.unit
                top = minimise(-push.aim, np.vstack([push.matrix, -push.aim]), np.append(push.floors, cap))
                if top is None:
                    break
                needed = float(push.aim @ top + push.constant) * self.unit
                if steps and needed <= steps[-1][0] * 1.001:
                    break
                steps.append((needed, push))
                if needed >= _CLOSE_ENOUGH * self.ceiling:
                    break
                # The top lies where contacts change; a nudge steps over to some of the next ones.
                vector = top[: self.skins.size] * self.unit + 1e-3 * self._random_part()
        return steps

    def _random_part(self) -> Array:
        return self.random.normal(size=self.skins.size) * self.unit

    def _push(self, vector: Array) -> Push:
        inspection, size = Inspection(self.benches[0], vector), self.skins.size
        goal, *zones = map(self.benches[0].walls, (self.goal, *self.checks))
        forces, reads = 2 * inspection.forces(goal), [inspection.reads(walls) for walls in zones]
        width = size + sum(walls.play.shape[1] for walls in zones)
        blocks = [np.hstack([rows, np.zeros((len(rows), width - size))]) for rows in inspection.touching]
        floors, column = [np.zeros(len(block)) for block in blocks], size
        for check, walls, rows in zip(self.checks, zones, reads, strict=True):
            block = np.zeros((len(walls.reads), width))
            block[:, :size], block[:, column : column + walls.play.shape[1]] = -rows, walls.play
            column += walls.play.shape[1]
            blocks.append(block)
            floors.append(-(_INSIDE * check.tolerance / walls.margin / 2 + walls.centre) / self.unit)
        aim = np.pad(forces @ inspection.reads(goal), (0, width - size))
        matrix = np.vstack([np.zeros((0, width)), *blocks])
        return Push(matrix, np.concatenate([np.zeros(0), *floors]), aim, float(-forces @ goal.centre) / self.unit)

    def _confirm(self, push: Push, needed: float) -> Found | None:
        """Measured afresh. A part on which a datum can rock is no evidence: inspectors would disagree about it."""
        if (vector := self._plainest(push, needed)) is None:
            return None
        for _ in range(2):
            views = [Inspection(bench, vector) for bench in self.benches]
            needs = [view.at_least(self.goal) for view in views]
            readings = np.array([[view.at_most(check) for check in self.checks] for view in views])
            allowed = np.array([check.tolerance or 1e-7 * self.unit for check in self.checks])
            if np.ptp(needs) > _ROCKING * self.goal.tolerance or (np.ptp(readings, axis=0) > _ROCKING * allowed).any():
                return None
            if (used := float((readings / allowed).max(initial=0))) <= 1:
                return Found(vector, min(needs), readings.max(axis=0).tolist())
            vector = vector * _INSIDE / used
        return None

    def _plainest(self, push: Push, needed: float) -> Array | None:
        """The part that does as much with the least displacement and the least form error."""
        size, width = self.skins.size, len(push.aim)
        rows = []
        for skin in self.skins.values():
            spaced = skin.reads[: skin.gauge_points * len(skin.directions) : max(skin.gauge_points // 8, 1)]
            rows += [spaced / len(spaced), np.eye(size)[skin.form_columns]]
        moves = np.pad(np.vstack(rows), ((0, 0), (0, width - size)))
        # Unequal weights make one surface take a move that two could share.
        weights, each = 1 + 1e-3 * np.linspace(0, 1, len(moves)), np.eye(len(moves))
        kept = np.vstack([push.matrix, push.aim])
        matrix = np.block([[kept, np.zeros((len(kept), len(moves)))], [moves, each], [-moves, each]])
        floors = np.concatenate([push.floors, [needed / self.unit - push.constant - 1e-8], np.zeros(2 * len(moves))])
        plainest = minimise(np.concatenate([np.zeros(width), weights]), matrix, floors)
        return None if plainest is None else plainest[:size] * self.unit
