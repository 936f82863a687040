"""Frames on leaders, datum letters and locators, each put where there is room."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from tolcard.model.vectors import Array, unit
from tolcard.output.report.drawing.canvas import BLUE, GREY, SMALL, WHITE, Box, Canvas, Pen, arc
from tolcard.output.report.drawing.lettering import shortened, text_width, wrapped
from tolcard.output.report.drawing.placing import Option
from tolcard.output.report.drawing.symbols import HEIGHT, Frame, datum_foot, datum_letter, frame_drawing, letter_ids
from tolcard.output.report.sketch.scene import DETAIL, Scene
from tolcard.output.report.sketch.traces import Spot, Trace

_STEPS = (0, 6, 13, 21, 30, 42)
# The widths at which names and ids run on to another line, and the pitch of those lines.
_NAMES, _IDS, _LINE = 40.0, 30.0, 3.3


@dataclass(eq=False)
class Callout:
    """What is written about one feature. `on_size` puts the leader in line with its dimension line, for its axis."""

    of: tuple[str, ...]
    name: str
    size: str
    on_size: bool
    frames: list[tuple[list[str], Frame, tuple[str, ...]]] = field(default_factory=list)
    datum: str = ""


@dataclass(frozen=True, eq=False)
class _Anchor:
    """Where a leader ends. `helpers` are the extension and dimension lines that it needs."""

    tip: Array
    away: Array
    cost: float
    helpers: tuple[Array, ...] = ()
    across: Array | None = None

    @property
    def tips(self) -> Array:
        """A leader in line with the far end of a dimension line would also read as meaning the axis."""
        return self.tip if self.across is None else np.array([self.tip, self.across])


def _anchors(scene: Scene, names: Sequence[str], on_size: bool) -> Iterator[_Anchor]:
    for trace in map(scene.trace, names[:6]):
        for rank, spot in enumerate(trace.spots[: 14 if len(names) == 1 else 4]):
            if on_size and spot.across is not None:
                out = unit(spot.point - spot.across)
                yield _Anchor(spot.point, out, 0.3 * rank, (np.array([spot.point, spot.across]),), spot.across)
            else:
                yield _Anchor(spot.point, spot.away, 0.3 * rank)
        if trace.aspect == "edge" or (trace.aspect == "side" and on_size):
            yield from _on_extensions(scene, trace)
        elif trace.aspect == "side" and all(len(wall) == 2 for wall in trace.lines):
            for wall, spot in zip(trace.lines, trace.spots, strict=False):
                yield from _on_extensions(scene, Trace("edge", [wall], [spot]))


def _on_extensions(scene: Scene, trace: Trace) -> Iterator[_Anchor]:
    if not trace.lines:
        return
    ends = [np.vstack(trace.lines)[[0, -1]]] if trace.aspect == "edge" else [wall[[0, -1]] for wall in trace.lines]
    if np.hypot(*(step := (ends[0][1] - ends[0][0]) + (ends[-1][1] - ends[-1][0]))) < 1e-6:
        return
    for (index, run), beyond in product(enumerate((-unit(step), unit(step))), (5, 11, 17, 24)):
        starts = [end[index] for end in ends]
        length = scene.board.reach(starts[0], run) + beyond
        tips = [start + length * run for start in starts]
        helpers = tuple(np.array([start, tip + 2 * run]) for start, tip in zip(starts, tips, strict=True))
        if trace.aspect == "edge":
            yield _Anchor(tips[0], trace.spots[0].away, 3 + 0.6 * length, helpers)
        elif np.hypot(*(tips[0] - tips[1])) > 1e-6:
            for here, there in (tips, tips[::-1]):
                yield _Anchor(here, unit(here - there), 1.6 * length, (*helpers, np.array(tips)), there)


def _lengths(scene: Scene, anchor: _Anchor, least: float) -> list[float]:
    """The last is clear of everything placed so far."""
    inside = scene.board.part.grown(0.1)
    is_inside = inside.left < anchor.tip[0] < inside.right and inside.top < anchor.tip[1] < inside.bottom
    reach = scene.board.reach(anchor.tip, anchor.away) if is_inside else 0.0
    return [*(reach + least + step for step in _STEPS), scene.board.bounds.width + scene.board.bounds.height + 60]


def _draw_helpers(canvas: Canvas, anchor: _Anchor) -> None:
    canvas.lines(anchor.helpers)
    if anchor.across is not None:
        if np.hypot(*(anchor.tip - anchor.across)) > 7:
            canvas.arrowhead(anchor.tip, -anchor.away)
            canvas.arrowhead(anchor.across, anchor.away)
        else:
            canvas.line([anchor.across, anchor.across - 4.5 * anchor.away])
            canvas.arrowhead(anchor.across, -anchor.away)


def _lettering(callout: Callout, side: int) -> Canvas:
    """The leader arrives at the origin, and the lettering lies to that `side` of it."""
    canvas, start = Canvas(), "start" if side > 0 else "end"
    names = " ".join(shortened(name, _NAMES, SMALL) for name in callout.name.split(" "))
    headings = wrapped(f"{names} {callout.size}".strip(), _NAMES, SMALL)
    bottom, width = 0.0, max((text_width(heading, SMALL) for heading in headings), default=0) + 1
    if not callout.frames:
        canvas.line([(0, 0), (side * width, 0)])
    lowest = -HEIGHT / 2 - 1.7 if callout.frames else -2
    for row, heading in enumerate(reversed(headings)):
        canvas.text((side * 0.5, lowest - row * _LINE), heading, SMALL, start, colour=GREY)
    y = 0.0
    for labels, frame, keys in callout.frames:
        drawing = frame_drawing(frame)
        width, free = drawing.bounds.right, y
        canvas.place(drawing, (min(0, side * width), y), "spec", keys)
        for row, label in enumerate(labels):
            free = max(free, y + row * HEIGHT)
            for ids in wrapped(label, _IDS, SMALL, bold=True):
                left = width + 1 if side > 0 else -width - 1 - text_width(ids, SMALL, bold=True)
                letter_ids(canvas, (left, free), ids)
                free += _LINE
        bottom = y + frame.height - HEIGHT / 2
        y = max(y + frame.height, free)
    if callout.datum:
        foot = np.array([side * width / 2, bottom])
        canvas.lines([[foot, foot + np.array([0, 5])], [(0, bottom), (side * width, bottom)]])
        datum_foot(canvas, foot, (0, 1))
        canvas.place(datum_letter(callout.datum), foot + np.array([0, 7]))
    return canvas


def draw_callout(scene: Scene, callout: Callout) -> None:
    letterings = {side: _lettering(callout, side) for side in (1, -1)}

    def options() -> Iterator[Option[tuple[_Anchor, int]]]:
        for anchor in _anchors(scene, callout.of, callout.on_size):
            is_level = abs(anchor.away[1]) < 0.05
            sides = (1, -1) if abs(anchor.away[0]) < 0.05 else (int(np.sign(anchor.away[0])),)
            bends = [(0, 0), (6, -10), (6, 10), (10, -22), (10, 22)] if is_level else [(0, 0), (14, 0)]
            for length, side, (run, rise) in product(_lengths(scene, anchor, 6), sides, bends):
                knee = anchor.tip + length * anchor.away
                bend = knee + np.array([side * run, rise])
                leader = np.array([anchor.tip, knee, bend, bend + np.array([side * 3, 0])])
                cost = anchor.cost + length + run + 1.2 * abs(rise)
                box = letterings[side].bounds.moved(leader[-1])
                yield Option((anchor, side), box, [leader, *anchor.helpers], cost, anchor.tips)

    if best := scene.board.take(options()):
        anchor, side = best.choice
        _draw_helpers(scene.canvas, anchor)
        scene.canvas.arrowhead(anchor.tip, anchor.away)
        scene.canvas.line(best.lines[0])
        scene.canvas.place(letterings[side], best.lines[0][-1], "label")


def _at_end_of(label: Canvas, anchor: _Anchor, length: float) -> tuple[Array, Array]:
    """A straight stem, and the middle of a label that it just touches."""
    half = np.array([label.bounds.width, label.bounds.height]) / 2
    inset = float((half / np.maximum(np.abs(anchor.away), 1e-9)).min())
    return anchor.tip + np.outer([0, length], anchor.away), anchor.tip + (length + inset) * anchor.away


def draw_datum(scene: Scene, callout: Callout) -> None:
    """A datum letter with no frame to hang from."""
    letter, options = datum_letter(callout.datum), []
    labels = {side: Canvas() for side in (1, -1)}
    for side, label in labels.items():
        label.place(letter)
        if callout.size:
            at = (side * (letter.bounds.right + 0.8), 0)
            label.text(at, callout.size, SMALL, "start" if side > 0 else "end", colour=GREY)
    for anchor, label in product(_anchors(scene, callout.of, callout.on_size), labels.values()):
        for length in _lengths(scene, anchor, 5):
            stem, middle = _at_end_of(letter, anchor, length)
            box, cost = label.bounds.moved(middle), anchor.cost + 1.5 * length
            options.append(Option((anchor, middle, label), box, [stem, *anchor.helpers], cost, anchor.tips))
    if best := scene.board.take(options):
        anchor, middle, label = best.choice
        _draw_helpers(scene.canvas, anchor)
        scene.canvas.line(best.lines[0])
        datum_foot(scene.canvas, anchor.tip, anchor.away)
        scene.canvas.place(label, middle, "label")


def draw_mark(scene: Scene, mark: Box, name: str) -> None:
    """The outline of what a detail enlarges, with the detail's name on a leader."""
    label, options = Canvas(), []
    label.text((0, 0), name, anchor="middle", bold=True)
    scene.canvas.box(mark, DETAIL)
    for corner in mark.corners:
        anchor = _Anchor(corner, unit(corner - mark.corners.mean(axis=0)), 0)
        for length in _lengths(scene, anchor, 3):
            stem, middle = _at_end_of(label, anchor, length)
            options.append(Option(middle, label.bounds.moved(middle), [stem], length, corner))
    if best := scene.board.take(options):
        scene.canvas.lines(best.lines)
        scene.canvas.place(label, best.choice, "label")


def draw_locator(scene: Scene, name: str, spots: Sequence[Spot], numbers: str) -> None:
    """An arrow on the surface, numbered with the motions that it removes, at the first of the spots with room."""
    label, pen = Canvas(), Pen(0.35, BLUE)
    half = max(0.0, text_width(numbers, SMALL, True) / 2 - 1.1)
    label.line([*arc((half, 0), 2.2, -90, 90), *arc((-half, 0), 2.2, 90, 270)], pen, WHITE, closed=True)
    label.text((0, 0), numbers, SMALL, "middle", bold=True, colour=BLUE)
    options = []
    anchors = [_Anchor(spot.point, spot.away, 3.0 * rank) for rank, spot in enumerate(spots)]
    if (trace := scene.trace(name)).aspect == "edge":
        anchors += [replace(anchor, cost=anchor.cost + 25) for anchor in _on_extensions(scene, trace)]
    for anchor in anchors:
        for length in (5, 10, *_lengths(scene, anchor, 5)):
            stem, middle = _at_end_of(label, anchor, length)
            box, cost = label.bounds.moved(middle), anchor.cost + length
            options.append(Option((anchor, middle), box, [stem, *anchor.helpers], cost, anchor.tip))
    if best := scene.board.take(options, over_part=True):
        anchor, middle = best.choice
        scene.canvas.lines(anchor.helpers)
        scene.canvas.line([anchor.tip + anchor.away, middle], pen)
        scene.canvas.arrowhead(anchor.tip, anchor.away, 3.2, 1.2, BLUE)
        scene.canvas.place(label, middle, "label")
