"""A drawing that knows its own bounds."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from typing import NamedTuple

import numpy as np

from tolcard.model.vectors import Array
from tolcard.output.report.drawing.lettering import FONTS, clean, text_width

Point = Array | Sequence[float]
Points = Array | Sequence[Point]

PAGE_WIDTH = 186.0
TEXT, SMALL = 3.2, 2.6
INK, GREY, PALE, MATERIAL, WHITE = "#111", "#555", "#bbb", "#f1f2f4", "#fff"
BLUE, RED, GREEN, AMBER = "#14509b", "#b3261e", "#1b6e3c", "#c45500"


class Pen(NamedTuple):
    width: float
    colour: str = INK
    dashes: str = ""


THIN, OUTLINE, BOLD = Pen(0.18), Pen(0.35), Pen(0.9)
CENTRE, FAINT, NO_PEN = Pen(0.15, GREY, "5 1 0.6 1"), Pen(0.15, PALE), Pen(0, "none")


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Points) -> "Box":
        array = np.asarray(points, dtype=float).reshape(-1, 2)
        return cls(*array.min(axis=0).tolist(), *array.max(axis=0).tolist())

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def corners(self) -> Array:
        left, top, right, bottom = self
        return np.array([[left, top], [right, top], [right, bottom], [left, bottom]])

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def moved(self, by: Point) -> "Box":
        x, y = float(by[0]), float(by[1])
        return Box(self.left + x, self.top + y, self.right + x, self.bottom + y)

    def holds(self, points: Array) -> bool:
        return bool(np.allclose(self.clamped(points), points))

    def clamped(self, points: Array) -> Array:
        return np.asarray(np.clip(points, self[:2], self[2:]))

    def joined(self, other: "Box") -> "Box":
        return Box(*map(min, self[:2], other[:2]), *map(max, self[2:], other[2:]))


@dataclass(frozen=True)
class Figure:
    """A finished drawing, and its size on paper."""

    svg: str
    width: float
    height: float


def _number(value: float) -> str:
    return f"{round(float(value), 2) + 0.0:g}"


def _paint(pen: Pen, fill: str) -> str:
    dashes = f' stroke-dasharray="{pen.dashes}"' if pen.dashes else ""
    return f'fill="{fill}" stroke="{pen.colour}" stroke-width="{pen.width:g}"{dashes}'


class Canvas:
    def __init__(self) -> None:
        self._elements: list[str] = []
        self._bounds: Box | None = None

    @property
    def bounds(self) -> Box:
        return self._bounds or Box(0, 0, 0, 0)

    def cover(self, box: Box) -> None:
        self._bounds = self._bounds.joined(box) if self._bounds else box

    def line(self, points: Points, pen: Pen = THIN, fill: str = "none", closed: bool = False) -> None:
        self.lines([points], pen, fill, closed)

    def lines(self, runs: Iterable[Points], pen: Pen = THIN, fill: str = "none", closed: bool = False) -> None:
        steps = []
        for run in runs:
            steps.append("M" + "L".join(f"{_number(p[0])} {_number(p[1])}" for p in run) + "Z" * closed)
            self.cover(Box.around(run))
        if steps:
            self._elements.append(f'<path d="{"".join(steps)}" {_paint(pen, fill)}/>')

    def box(self, box: Box, pen: Pen = THIN, fill: str = "none") -> None:
        self.line(box.corners, pen, fill, closed=True)

    def circle(self, centre: Point, radius: float, pen: Pen = THIN, fill: str = "none") -> None:
        place = f'cx="{_number(centre[0])}" cy="{_number(centre[1])}" r="{_number(radius)}"'
        self._elements.append(f"<circle {place} {_paint(pen, fill)}/>")
        self.cover(Box.around([centre]).grown(radius))

    def arrowhead(self, tip: Point, back: Point, length: float = 2.6, half: float = 0.5, colour: str = INK) -> None:
        """`back` is the unit vector from the tip to the tail."""
        base, side = np.array(tip) + length * np.array(back), half * np.array([-back[1], back[0]])
        self.line([tip, base + side, base - side], NO_PEN, colour, closed=True)

    def text(
        self,
        at: Point,
        text: str,
        size: float = TEXT,
        anchor: str = "start",
        bold: bool = False,
        colour: str = INK,
        turn: float = 0.0,
    ) -> None:
        """`at` is at half the height of a capital. `turn` is in degrees, clockwise."""
        width = text_width(text, size, bold)
        left = -width * {"start": 0.0, "middle": 0.5, "end": 1.0}[anchor]
        self.cover(Box.around(turned(Box(left, -0.6 * size, left + width, 0.6 * size).corners, turn) + np.array(at)))
        x, y = _number(at[0]), _number(at[1])
        style = f'font-size="{size:g}" text-anchor="{anchor}" fill="{colour}"' + ' font-weight="bold"' * bold
        style += f' transform="rotate({_number(turn)} {x} {y})"' if turn else ""
        self._elements.append(f'<text x="{x}" y="{_number(at[1] + 0.35 * size)}" {style}>{escape(clean(text))}</text>')

    def place(self, other: "Canvas", at: Point = (0, 0), role: str = "", keys: Iterable[str] = ()) -> None:
        """`role` and `keys` are for a web page, which lights whatever has the key of the chosen requirement."""
        if not other._elements:
            return
        marks = (f' class="{role}"' if role else "") + (f' data-for="{listed}"' if (listed := " ".join(keys)) else "")
        shift = f' transform="translate({_number(at[0])} {_number(at[1])})"' if any(at) else ""
        self._elements.append(f"<g{marks}{shift}>{''.join(other._elements)}</g>")
        self.cover(other.bounds.moved(at))

    def scaled(self, factor: float) -> "Canvas":
        canvas = Canvas()
        canvas._elements.append(f'<g transform="scale({factor:g})">{"".join(self._elements)}</g>')
        canvas.cover(Box(*(factor * side for side in self.bounds)))
        return canvas

    def cropped(self, window: Box) -> "Canvas":
        """The clip is named after its shape, so two on one web page can never disagree."""
        canvas, sides = Canvas(), [_number(v) for v in (window.left, window.top, window.width, window.height)]
        id, shape = "_".join(["clip", *sides]), '<rect x="{}" y="{}" width="{}" height="{}"/>'.format(*sides)
        canvas._elements.append(f'<clipPath id="{id}">{shape}</clipPath>')
        canvas._elements.append(f'<g clip-path="url(#{id})">{"".join(self._elements)}</g>')
        canvas.cover(window)
        return canvas

    def figure(self, title: str, widest: float = PAGE_WIDTH, tallest: float = 205.0, margin: float = 1.0) -> Figure:
        """At full size, or shrunk to fit."""
        box = self.bounds.grown(margin)
        shrink = min(1.0, widest / box.width, tallest / box.height)
        width, height = round(box.width * shrink, 2), round(box.height * shrink, 2)
        window = " ".join(map(_number, (box.left, box.top, box.width, box.height)))
        fonts = ", ".join(f"'{font}'" for font in FONTS[:-1]) + f", sans-serif, '{FONTS[-1]}'"
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" viewBox="{window}" '
            f'font-family="{fonts}" stroke-linejoin="round" role="img" aria-label="{escape(clean(title))}">'
            f"{''.join(self._elements)}</svg>"
        )
        return Figure(svg, width, height)


def turned(points: Array, degrees: float) -> Array:
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return np.asarray(points @ np.array([[cos, sin], [-sin, cos]]))


def arc(centre: Point, radius: float, start: float = 0.0, end: float = 360.0) -> Array:
    """Angles are in degrees, clockwise from the right."""
    angles = np.radians(np.linspace(start, end, 2 + int(abs(end - start) / 4)))
    return np.asarray(np.array(centre) + radius * np.column_stack([np.cos(angles), np.sin(angles)]))


def hatching(outline: Array, pitch: float = 2.2) -> list[Array]:
    """Strokes at 45° across a closed outline."""
    starts, ends = outline, np.roll(outline, -1, axis=0)
    low, high = starts.sum(axis=1), ends.sum(axis=1)
    strokes: list[Array] = []
    for level in (np.arange(np.floor(low.min() / pitch), low.max() / pitch) + 0.5) * pitch:
        cut = (low < level) != (high < level)
        points = starts[cut] + ((level - low[cut]) / (high - low)[cut])[:, None] * (ends - starts)[cut]
        strokes += list(points[np.argsort(points[:, 0])].reshape(-1, 2, 2))
    return strokes
