"""The part in one view, before anything is written on it."""

from collections.abc import Collection

import numpy as np

from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array
from tolcard.output.report.drawing.canvas import BOLD, CENTRE, GREY, OUTLINE, THIN, WHITE, Box, Canvas, Pen
from tolcard.output.report.drawing.placing import Board
from tolcard.output.report.sketch.sight import is_hidden
from tolcard.output.report.sketch.stage import Stage
from tolcard.output.report.sketch.traces import Body, Trace, trace_of
from tolcard.output.report.sketch.turned import Turned
from tolcard.output.report.sketch.turned_lines import draw_turned
from tolcard.output.report.sketch.view import REVOLVED, View
from tolcard.output.report.sketch.wireframe import Wireframe

_HIDDEN, _HIDDEN_BOLD = Pen(0.22, dashes="1.6 0.8"), Pen(0.7, dashes="2 0.8")
_REAL_OUTLINE = Pen(0.2, GREY)
DETAIL = Pen(0.2, GREY, "2 0.6")
_MANY_CUTS = 24


class Scene:
    """`outline` is the finished part's real edges, if the project has them. They stand in for the inferred body."""

    def __init__(
        self,
        stage: Stage,
        body: Body,
        view: View,
        pointed_at: Collection[str],
        outline: Wireframe | None,
        narrow: bool = False,
    ) -> None:
        self.stage, self.body, self.view, self.canvas = stage, body, view, Canvas()
        self.is_section = not outline and isinstance(body, Turned) and body.is_sectioned(view)
        self._traces: dict[str, Trace] = {}
        self._window: Box | None = None
        self._is_wireframe, self._pointed_at = bool(outline), pointed_at
        self._bold = BOLD if len(stage.cut) <= _MANY_CUTS else Pen(0.55)
        edges = []
        if not outline:
            edges = draw_turned(self.canvas, body, view) if isinstance(body, Turned) else body.draw(self.canvas, view)
        runs = outline.runs(view) if outline else []
        self.canvas.lines(_distinct([view.at(run) for run in runs]), _REAL_OUTLINE)
        for surface in sorted(stage.present, key=lambda s: (s.name in stage.cut, -s.diameter)):
            if outline and self._is_drawn_by_its_edges(surface, outline):
                self._draw_real(surface, outline)
            elif surface.name in stage.used or not (outline or self._is_in_body(surface)):
                self._draw(surface)
        touched = [line for name in sorted(pointed_at) for line in self.trace(name).lines]
        spots = [spot.point for name in stage.used for spot in self.trace(name).spots]
        extent = np.vstack([*(view.at(run) for run in runs or [body.points]), *touched, *spots])
        self.board = Board(Box.around(extent), [*edges, *(line[:: 1 + len(line) // 24] for line in touched)], narrow)

    def crop(self, window: Box) -> None:
        """Keep only this much, as a detail. Labels then go round the window, and touch only what is in it."""
        self._window, self._traces = window, {}
        self.canvas, self.board = self.canvas.cropped(window), Board(window, [])
        self.canvas.box(window, DETAIL)

    def at(self, point: Array) -> Array:
        return self._window.clamped(self.view.at(point)) if self._window else self.view.at(point)

    def trace(self, name: str) -> Trace:
        if name not in self._traces:
            trace = trace_of(self.stage.surfaces[name], self.view, self.body)
            self._traces[name] = trace.within(self._window) if self._window else trace
        return self._traces[name]

    def _is_drawn_by_its_edges(self, surface: Surface, outline: Wireframe) -> bool:
        """A project has the whole circle or tube of what may be only a fillet."""
        if surface.kind is Kind.TORUS:
            return bool(outline.silhouette(surface, self.view))
        return surface.has_axis and surface.name not in self._pointed_at

    def _draw_real(self, surface: Surface, outline: Wireframe) -> None:
        if surface.name in self.stage.cut:
            by_silhouette = isinstance(self.body, Turned) or surface.kind is Kind.TORUS
            own = outline.silhouette(surface, self.view) if by_silhouette else []
            own = own or [run for run in outline.edges if _lies_on(run, surface)]
            self.canvas.lines(_distinct([self.view.at(run) for run in own]), self._bold)

    def _is_in_body(self, surface: Surface) -> bool:
        if isinstance(self.body, Turned):
            return self.body.owns(surface) and surface.kind is not Kind.THREAD
        is_polygon = surface.kind is Kind.PLANE and surface.corners is not None
        return is_polygon and np.abs(self.body.axes @ surface.direction).max() > 0.99

    def _is_carved(self, slot: Surface) -> bool:
        return not isinstance(self.body, Turned) and slot.internal and not self.body.contains(slot.centre[None])[0]

    def _draw(self, surface: Surface) -> None:
        trace, is_cut = self.trace(surface.name), surface.name in self.stage.cut
        laid_open = self.is_section and isinstance(self.body, Turned) and self.body.lies_open(surface, self.view)
        hidden = not laid_open and not self._is_wireframe and is_hidden(surface, self.body, self.view)
        is_owned = isinstance(self.body, Turned) and self.body.owns(surface)
        if self.is_section and hidden and not is_owned and surface.name not in self._pointed_at:
            return
        if trace.aspect == "face" and surface.kind is Kind.PLANE:
            # A bold edge round a face seen flat on would read as its sides being cut.
            self.canvas.lines([] if hidden or self._is_in_body(surface) else trace.lines, OUTLINE)
            return
        if surface.kind is Kind.FREE_FORM and abs(surface.normals.mean(axis=0) @ self.view.toward) > 0.8:
            is_cut = is_cut and surface.name in self._pointed_at
        if hidden and (trace.aspect == "face" or is_owned) and surface.name not in self.stage.used:
            return
        if laid_open and not is_owned:
            self.canvas.line(trace.lines[0] if trace.outline is None else trace.outline, OUTLINE, WHITE)
        elif trace.outline is not None and surface.internal and surface.kind in REVOLVED and not is_owned:
            is_open = trace.aspect == "end" and not hidden and not self._is_wireframe
            self.canvas.line(trace.outline, _HIDDEN if hidden else THIN, WHITE if is_open else "none")
        elif trace.outline is not None and surface.kind is Kind.SLOT and not self._is_carved(surface):
            self.canvas.line(trace.outline, _HIDDEN if hidden else OUTLINE)
        seen, unseen = (self._bold, _HIDDEN_BOLD) if is_cut else (OUTLINE, _HIDDEN)
        self.canvas.lines(trace.parted or trace.lines, unseen if hidden else seen)
        self.canvas.lines(trace.thin_lines, _HIDDEN if hidden else THIN)
        self.canvas.lines([] if is_owned else trace.centre_lines, CENTRE)


def _lies_on(run: Array, cylinder: Surface) -> bool:
    spokes, slack = run - cylinder.centre, 0.02 * cylinder.diameter
    if np.abs(spokes @ cylinder.direction).max() > cylinder.length / 2 + slack:
        return False
    radii = np.sqrt(np.maximum((spokes**2).sum(axis=1) - (spokes @ cylinder.direction) ** 2, 0))
    return bool(np.abs(radii - cylinder.diameter / 2).max() < slack)


def _distinct(runs: list[Array]) -> list[Array]:
    """Near and far edges often fall on each other, and an edge seen end on is a mere point."""
    kept = {min(r.tobytes(), r[::-1].tobytes()): r for run in runs if np.ptp(r := run.round(2) + 0.0, axis=0).any()}
    return list(kept.values())
