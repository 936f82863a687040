"""Finding room for labels. No two ever overlap; lines through labels and crossings are avoided where they can be."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from tolcard.model.vectors import Array
from tolcard.output.report.drawing.canvas import Box, Points

Choice = TypeVar("Choice")

# Costs are in millimetres of leader.
_THROUGH_LABEL, _CROSSING, _CROWDED_TIP, _WIDER, _TALLER = 1000.0, 16.0, 60.0, 0.5, 0.6
_DOUBLED, _WIDER_IF_NARROW = 300.0, 4.0
_GAP, _TIP_ROOM = 1.0, 4.5


@dataclass(frozen=True, eq=False)
class Option(Generic[Choice]):
    """One way to put a label. `tip` is the point, or the points, where it touches the part.

    The first of its `lines` is its leader or its dimension line.
    """

    choice: Choice
    box: Box
    lines: Sequence[Points]
    cost: float
    tip: Array | None = None


def _segments(lines: Iterable[Points]) -> Array:
    runs = [np.asarray(line, dtype=float) for line in lines]
    return np.vstack([np.zeros((0, 4)), *(np.hstack([run[:-1], run[1:]]) for run in runs)])


def _through(segments: Array, boxes: Array) -> int:
    start, step = segments[:, None, :2], segments[:, None, 2:] - segments[:, None, :2]
    step = np.where(np.abs(step) < 1e-9, 1e-9, step)
    first, second = (boxes[None, :, :2] - start) / step, (boxes[None, :, 2:] - start) / step
    enters, leaves = np.minimum(first, second).max(axis=2), np.maximum(first, second).min(axis=2)
    return int((np.maximum(enters, 0) < np.minimum(leaves, 1)).any(axis=0).sum())


def _crossings(ours: Array, theirs: Array) -> int:
    def straddles(a: Array, b: Array) -> Array:
        step, start = a[:, None, 2:] - a[:, None, :2], a[:, None, :2]
        sides = [step[..., 0] * to[..., 1] - step[..., 1] * to[..., 0] for to in (b[:, :2] - start, b[:, 2:] - start)]
        return np.asarray(sides[0] * sides[1] < -1e-3)

    return int((straddles(ours, theirs) & straddles(theirs, ours).T).sum())


def _runs_along(ours: Array, theirs: Array) -> bool:
    """Whether two lie on each other for some way, and so read as one line."""
    start, step = ours[:, None, :2], ours[:, None, 2:] - ours[:, None, :2]
    length = np.maximum(np.hypot(step[..., 0], step[..., 1]), 1e-9)
    ends = np.array([theirs[:, :2] - start, theirs[:, 2:] - start])
    along = (ends * step).sum(axis=-1) / length
    aside = np.abs(step[..., 0] * ends[..., 1] - step[..., 1] * ends[..., 0]) / length
    shared = np.minimum(along.max(axis=0), length) - np.maximum(along.min(axis=0), 0)
    return bool(((aside.max(axis=0) < _GAP) & (shared > _TIP_ROOM)).any())


def overlap(a: Box, b: Box) -> bool:
    return a.left < b.right and b.left < a.right and a.top < b.bottom and b.top < a.bottom


class Board:
    """What one view holds so far. A `narrow` one grows up and down rather than across, to stand beside another."""

    def __init__(self, part: Box, lines: Iterable[Points], narrow: bool = False) -> None:
        self._wider = _WIDER_IF_NARROW if narrow else _WIDER
        self.part = self.bounds = part
        self.labels: list[Box] = []
        self._lines = _segments(lines)
        self._tips: list[Array] = []

    def reach(self, start: Array, direction: Array) -> float:
        """How far it is to the edge of the part's box."""
        edges = np.where(direction > 0, self.part[2:], self.part[:2])
        return max(0.0, min(float((edges[i] - start[i]) / direction[i]) for i in (0, 1) if abs(direction[i]) > 1e-6))

    def take(self, options: Iterable[Option[Choice]], over_part: bool = False) -> Option[Choice] | None:
        """Keep the best option, if any is clear of the other labels."""
        best, least = None, np.inf
        for floor, option in sorted(((o.cost + self._growth(o.box), o) for o in options), key=lambda pair: pair[0]):
            if floor >= least:
                break
            room = option.box.grown(_GAP)
            if any(overlap(room, other) for other in self.labels) or (not over_part and overlap(room, self.part)):
                continue
            if (cost := floor + self._clutter(option)) < least:
                best, least = option, cost
        if best:
            self.labels.append(best.box)
            self.bounds = self.bounds.joined(best.box)
            self._lines = np.vstack([self._lines, _segments(best.lines)])
            self._tips += [] if best.tip is None else list(best.tip.reshape(-1, 2))
        return best

    def _growth(self, box: Box) -> float:
        grown = self.bounds.joined(box)
        return self._wider * (grown.width - self.bounds.width) + _TALLER * (grown.height - self.bounds.height)

    def _clutter(self, option: Option[Choice]) -> float:
        own = _segments(option.lines)
        struck = _through(self._lines, np.array([option.box.grown(0.4)]))
        brushed = _through(self._lines, np.array([option.box.grown(2.5)]))
        struck += _through(own, np.array([box.grown(0.4) for box in self.labels]).reshape(-1, 4))
        struck += _through(own, np.array([option.box.grown(-0.3)]))
        crowded = option.tip is not None and any(
            (np.hypot(*(tip - option.tip).T) < _TIP_ROOM).any() for tip in self._tips
        )
        crossings = _crossings(own, self._lines) + brushed / 2
        doubled = _runs_along(_segments(option.lines[:1]), self._lines)
        return _THROUGH_LABEL * struck + _DOUBLED * doubled + _CROSSING * crossings + _CROWDED_TIP * crowded
