"""The spider graph (Jaballi 2009, section 2.4.6): a ring for each setup, and a spoke for each surface."""

from collections.abc import Iterator, Sequence

import numpy as np

from tolcard.files.language import tr
from tolcard.model.controls import families
from tolcard.model.project import STOCK
from tolcard.model.vectors import Array
from tolcard.output.report.drawing.canvas import (
    AMBER,
    BLUE,
    FAINT,
    GREY,
    INK,
    MATERIAL,
    OUTLINE,
    SMALL,
    WHITE,
    Canvas,
    Pen,
    arc,
)
from tolcard.output.report.drawing.lettering import shortened, text_width
from tolcard.output.report.words import Words, feature_name, requirements_by_id
from tolcard.planning.results.record import Consultation

_NODE = 2.3
_PATH = Pen(0.7, AMBER)


def _ray(degrees: float) -> Array:
    return np.array([np.cos(np.radians(degrees)), np.sin(np.radians(degrees))])


class _Web:
    """The spoke straight up is kept for the rings' names."""

    def __init__(self, result: Consultation) -> None:
        self.result, self.project = result, result.reasoning.study.project
        self.spokes = [family for setup in self.project.setups for family in families(setup.surfaces)]
        step = 360 / (len(self.spokes) + 1)
        self.angle = {name: -90 + step * (i + 1) for i, family in enumerate(self.spokes) for name in family}
        self.angle |= {name: self.angle[s.host] for name, s in self.project.surfaces.items() if s.host}
        self.requirements = requirements_by_id(result)
        innermost, count = max(17.0, 1.35 * (len(self.spokes) + 1)), len(self.project.setups)
        self.pitch = 11.0 if count < 6 else 9.0
        self.radius = {s.id: innermost + self.pitch * (count - 1 - i) for i, s in enumerate(self.project.setups)}

    def node(self, setup: str, surface: str) -> Array:
        return self.radius[setup] * _ray(self.angle[surface])

    def made(self, surface: str) -> Array:
        return self.node(self.project.made_in[surface].id, surface)

    def draw_rings(self, canvas: Canvas) -> None:
        rim = self.radius[STOCK] + self.pitch / 2
        for index, (setup, radius) in enumerate(self.radius.items()):
            canvas.circle((0, 0), radius + self.pitch / 2, FAINT, WHITE if index % 2 else MATERIAL)
            name = tr("Stock") if setup == STOCK else shortened(setup, 11, SMALL, True)
            canvas.text((0, -radius), name, SMALL, "middle", bold=True)
        hub = min(self.radius.values()) - self.pitch / 2
        canvas.circle((0, 0), hub, FAINT, WHITE)
        for family in self.spokes:
            angle = self.angle[family[0]]
            canvas.line(np.outer([hub, rim], _ray(angle)), FAINT)
            on_left, name = angle > 90, shortened(feature_name(family), 30, SMALL)
            turn = angle - 180 * on_left if len(self.spokes) > 16 else 0
            at = (rim + (1.5 if turn else 3)) * _ray(angle)
            anchor = "middle" if not turn and abs(angle - 90) < 1 else "end" if on_left else "start"
            canvas.text(at, name, SMALL, anchor, turn=turn)

    def draw_nodes(self, canvas: Canvas) -> None:
        for family in self.spokes:
            canvas.circle(self.made(family[0]), _NODE - 0.3, OUTLINE, WHITE)
        for card in self.result.cards:
            for seat in card.locators:
                for name in (family[0] for family in families(seat.surfaces) if family[0] in self.angle):
                    _hexagon(canvas, self.node(card.setup, name), len(seat.removes))

    def path(self, requirement: str) -> Canvas:
        """Round a ring from each surface held to its datums, and along a spoke from a locator to where it was made."""
        canvas = Canvas()
        for card in self.result.cards:
            links = {
                (self.angle[of], self.angle[name], name): None
                for spec in card.specs
                if requirement in spec.serves
                for of in spec.of
                for datum in spec.datums
                for name in datum
                if of in self.angle and name in self.angle
            }
            for lane, (start, end, name) in enumerate(links):
                canvas.line(self._round(card.setup, start, end, lane), _PATH)
                canvas.line([self.node(card.setup, name), self.made(name)], _PATH)
        control = self.requirements[requirement].control
        for name in (name for name in control.surfaces if name in self.angle):
            canvas.circle(self.made(name), _NODE + 1, _PATH if name in control.of else Pen(0.5, AMBER, "1 0.7"))
        return canvas

    def _round(self, setup: str, start: float, end: float, lane: int) -> Array:
        """It bows clear of the nodes between its ends, and never crosses the rings' names."""
        radius, bow = self.radius[setup], (-3.7, 3.7, -4.7, 4.7)[lane % 4]
        inset = np.sign(end - start) * min(np.degrees(4 / radius), abs(end - start) / 2)
        bowed = arc((0, 0), radius + bow, start + inset, end - inset)
        return np.vstack([radius * _ray(start), bowed, radius * _ray(end)])


def _hexagon(canvas: Canvas, centre: Array, ticks: int) -> None:
    canvas.line([centre + _NODE * _ray(60 * corner) for corner in range(6)], Pen(0.4, BLUE), WHITE, closed=True)
    sides = {1: [0], 2: [0, 3], 3: [0, 2, 4], 4: [1, 2, 4, 5]}.get(ticks, range(ticks))
    canvas.lines([centre + np.outer([0.45, 1.4], _NODE * _ray(60 * side - 90)) for side in sides], Pen(0.4, BLUE))


def _legend(traced: bool) -> Iterator[tuple[Canvas, str]]:
    made, locator, held, datum = Canvas(), Canvas(), Canvas(), Canvas()
    made.circle((0, 0), _NODE - 0.3, OUTLINE, WHITE)
    _hexagon(locator, np.zeros(2), 3)
    held.circle((0, 0), _NODE + 0.3, _PATH)
    datum.circle((0, 0), _NODE + 0.3, Pen(0.5, AMBER, "1 0.7"))
    yield from ((made, tr("surface made")), (locator, tr("locator, with a tick for each motion removed")))
    if traced:
        yield from ((held, tr("toleranced surface")), (datum, tr("datum")))


def spider_graph(result: Consultation, words: Words, traced: str | None, spare: Sequence[str] = ()) -> Canvas:
    """The paths of the `spare` requirements are there too, for a web page to show one at a time."""
    web, canvas, legend = _Web(result), Canvas(), Canvas()
    web.draw_rings(canvas)
    for id in dict.fromkeys([*([traced] if traced else []), *spare]):
        path = web.path(id)
        path.text((0, 0), shortened(id, 21, SMALL, True), SMALL, "middle", bold=True, colour=INK)
        canvas.place(path, role="path first" if id == traced else "path", keys=words.keys([id]))
    web.draw_nodes(canvas)
    left = 0.0
    for sign, text in _legend(traced is not None):
        legend.place(sign, (left, 0))
        legend.text((left + 4.5, 0), text, SMALL, colour=GREY)
        left += 12 + text_width(text, SMALL)
    canvas.place(legend, (-legend.bounds.right / 2, canvas.bounds.bottom + 7))
    return canvas


def longest_chain(result: Consultation) -> str | None:
    """The requirement whose path crosses the most setups."""
    crossed = {
        verdict.id: sum(any(verdict.id in spec.serves for spec in card.specs) for card in result.cards)
        for verdict in result.requirements
    }
    return max(crossed, key=crossed.__getitem__, default=None)
