"""The symbols of ISO 1101 and ISO 5459, as vector paths: no font needs to have them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tolcard.model.controls import DIMENSIONS, TYPES, Characteristic
from tolcard.output.report.drawing.canvas import INK, SMALL, TEXT, WHITE, Box, Canvas, Pen, Point, Points, arc, turned
from tolcard.output.report.drawing.lettering import text_width

HEIGHT = 6.0
STAR = "★"
_PEN = Pen(0.28)
_PAD, _SIGN, _NOTE = 1.2, 4.2, 4.2
_ORIGIN = (0, 0)

_ARROW_TIPS = {Characteristic.RUNOUT: [(1.3, -2)], Characteristic.TOTAL_RUNOUT: [(0.1, -2), (2.5, -2)]}
_CIRCLED = {"Ⓜ": "M", "Ⓛ": "L", "Ⓔ": "E", "Ⓟ": "P"}


@dataclass(frozen=True)
class Frame:
    """A feature control frame. Limits have no symbol, and are lettered with no box round them.

    A composite's `lower` segments share its symbol, so one drawn alone has none. A `note` is lettered beneath it.
    """

    type: str
    value: str
    datums: tuple[str, ...] = ()
    lower: tuple["Frame", ...] = ()
    note: str = ""
    has_symbol: bool = True

    @property
    def is_boxed(self) -> bool:
        return self.type in TYPES and self.type not in DIMENSIONS

    @property
    def is_plain_text(self) -> bool:
        return not self.is_boxed and not any(sign in self.value for sign in _CIRCLED)

    @property
    def height(self) -> float:
        return HEIGHT * (1 + len(self.lower)) + _NOTE * bool(self.note)


def _strokes(characteristic: Characteristic) -> Sequence[Points]:
    """Centred on the origin, in a square of about 4 mm."""
    match characteristic:
        case Characteristic.POSITION:
            return [arc(_ORIGIN, 1.3), [(-2.1, 0), (2.1, 0)], [(0, -2.1), (0, 2.1)]]
        case Characteristic.COAXIALITY | Characteristic.CONCENTRICITY:
            return [arc(_ORIGIN, 1.1), arc(_ORIGIN, 2)]
        case Characteristic.SYMMETRY:
            return [[(-2.2, 0), (2.2, 0)], [(-1.2, -1.1), (1.2, -1.1)], [(-1.2, 1.1), (1.2, 1.1)]]
        case Characteristic.PARALLELISM:
            return [[(-1.8, 1.9), (0.2, -1.9)], [(-0.2, 1.9), (1.8, -1.9)]]
        case Characteristic.PERPENDICULARITY:
            return [[(-2, 1.8), (2, 1.8)], [(0, 1.8), (0, -1.9)]]
        case Characteristic.ANGULARITY:
            return [[(2.1, 1.5), (-2.1, 1.5), (1.7, -1.5)]]
        case Characteristic.PROFILE:
            return [[*arc((0, 1), 2.1, 180, 360), (-2.1, 1)]]
        case Characteristic.LINE_PROFILE:
            return [arc((0, 1), 2.1, 180, 360)]
        case Characteristic.RUNOUT:
            return [[(-1.3, 2), (0.6, -0.9)]]
        case Characteristic.TOTAL_RUNOUT:
            return [[(-0.6, -0.7), (-2.2, 2), (0.2, 2), (1.8, -0.7)]]
        case Characteristic.FLATNESS:
            return [[(-2.3, 1.2), (1, 1.2), (2.3, -1.2), (-1, -1.2), (-2.3, 1.2)]]
        case Characteristic.STRAIGHTNESS:
            return [[(-2.1, 0), (2.1, 0)]]
        case Characteristic.CIRCULARITY:
            return [arc(_ORIGIN, 1.8)]
        case Characteristic.CYLINDRICITY:
            return [arc(_ORIGIN, 1.25), [(-2.35, 1.9), (-0.45, -1.9)], [(0.45, 1.9), (2.35, -1.9)]]
        case Characteristic.SIZE | Characteristic.DISTANCE | Characteristic.ANGLE:
            return []


def symbol(characteristic: str) -> Canvas:
    canvas = Canvas()
    canvas.lines(_strokes(Characteristic.named(characteristic)), _PEN)
    for tip in _ARROW_TIPS.get(Characteristic.named(characteristic), ()):
        canvas.arrowhead(tip, (-0.53, 0.85), 1.9, 0.6)
    return canvas


def _letter(canvas: Canvas, left: float, text: str) -> float:
    """Letter a text along y = 0, drawing its signs, and return where it ends."""
    for sign in ("⌀", *_CIRCLED):
        text = text.replace(sign, f"\n{sign}\n")
    for run in filter(None, (run.strip() for run in text.split("\n"))):
        if run == "⌀":
            canvas.lines([arc((left + 1.3, 0), 1.05), [(left + 0.4, 1.5), (left + 2.2, -1.5)]], _PEN)
            left += 3
        elif run in _CIRCLED:
            canvas.circle((left + _SIGN / 2 + 0.3, 0), 1.85, Pen(0.22))
            canvas.text((left + _SIGN / 2 + 0.3, 0), _CIRCLED[run], SMALL - 0.1, "middle")
            left += _SIGN + 0.4
        else:
            canvas.text((left, 0), run)
            left += text_width(run, TEXT)
    return left


def frame_drawing(frame: Frame) -> Canvas:
    """Its left edge is at x = 0, and the middle of its first segment at y = 0."""
    lettering, canvas = Canvas(), Canvas()
    if not frame.is_boxed:
        canvas.cover(Box(0, -HEIGHT / 2, _letter(canvas, _PAD, frame.value) + _PAD, HEIGHT / 2))
        if frame.note:
            canvas.text((_PAD, HEIGHT / 2 + 1), frame.note, SMALL)
        return canvas
    left, bottom = HEIGHT + 0.6, (len(frame.lower) + 0.5) * HEIGHT
    canvas.cover(Box(0, -HEIGHT / 2, left, bottom))
    if frame.has_symbol:
        canvas.box(canvas.bounds, _PEN, WHITE)
        lettering.place(symbol(frame.type), (left / 2, len(frame.lower) * HEIGHT / 2))
    for row, segment in enumerate((frame, *frame.lower)):
        walls, letters, y = [left], Canvas(), row * HEIGHT
        for cell in (segment.value, *segment.datums):
            pad = max(_PAD, (HEIGHT - text_width(cell, TEXT)) / 2)
            walls.append(_letter(letters, walls[-1] + pad, cell) + pad)
        canvas.box(Box(left, y - HEIGHT / 2, walls[-1], y + HEIGHT / 2), _PEN, WHITE)
        canvas.lines([[(x, y - HEIGHT / 2), (x, y + HEIGHT / 2)] for x in walls[:-1]], _PEN)
        lettering.place(letters, (0, y))
    if frame.note:
        canvas.text((0, bottom + _NOTE / 2), frame.note, SMALL, bold=True)
    canvas.place(lettering)
    return canvas


def boxed(text: str, height: float = 4.8, turn: bool = False, bold: bool = False) -> Canvas:
    """A theoretically exact dimension or a datum letter, centred on the origin."""
    canvas, half = Canvas(), max(height, text_width(text, TEXT, bold) + 2) / 2
    x, y = (height / 2, half) if turn else (half, height / 2)
    canvas.box(Box(-x, -y, x, y), _PEN, WHITE)
    canvas.text(_ORIGIN, text, anchor="middle", bold=bold, turn=-90 if turn else 0)
    return canvas


def letter_ids(canvas: Canvas, at: Point, ids: str, turn: float = 0.0) -> None:
    """A star is set apart, or the font that has it would be used for the ids too."""
    if ids.startswith(STAR):
        canvas.text(at, STAR, TEXT, turn=turn)
        at = np.array(at) + turned(np.array([text_width(f"{STAR} ", SMALL, bold=True), 0]), turn)
    canvas.text(at, ids.removeprefix(STAR).lstrip(), SMALL, bold=True, turn=turn)


def limits_label(id: str, text: str, turn: bool = False) -> Canvas:
    """A line's id and its limits, centred on the origin."""
    canvas, gap = Canvas(), text_width(id, SMALL, bold=True) + 1.2
    start, degrees = -(gap + text_width(text, TEXT)) / 2, -90 if turn else 0
    first, second = turned(np.array([[start, 0], [start + gap, 0]]), degrees)
    letter_ids(canvas, first, id, degrees)
    canvas.text(second, text, turn=degrees)
    return canvas


def datum_letter(letter: str) -> Canvas:
    return boxed(letter, HEIGHT - 0.4, bold=True)


def datum_foot(canvas: Canvas, at: Point, away: Point) -> None:
    """The filled triangle, with its base on the feature."""
    canvas.arrowhead(np.array(at) + 2.4 * np.array(away), -np.array(away), 2.4, 1.4, INK)
