"""A turned body, drawn from the side or from the end."""

import numpy as np

from tolcard.model.vectors import Array
from tolcard.output.report.drawing.canvas import CENTRE, GREY, MATERIAL, OUTLINE, WHITE, Canvas, Pen, arc, hatching
from tolcard.output.report.sketch.turned import Turned
from tolcard.output.report.sketch.view import View


def draw_turned(canvas: Canvas, body: Turned, view: View) -> list[Array]:
    """Returns the lines that labels should keep off."""
    if view.looks_along(body.axis):
        return _draw_end(canvas, body, view)
    stations = np.column_stack([body.stations[:-1], body.stations[1:]]).ravel()
    outer, inner, opened = body.outer.ravel(), body.inner.ravel(), body.opened(view)

    def at(along: Array, radii: Array) -> Array:
        return view.at(body.origin + np.outer(along, body.axis) + np.outer(radii, view.up))

    def both_sides(along: Array, radii: Array) -> Array:
        return np.vstack([at(along, radii), at(along, -radii)[::-1], at(along[:1], radii[:1])])

    outline = both_sides(stations, outer)
    canvas.line(outline, OUTLINE, MATERIAL)
    for start, end in opened:
        canvas.lines(hatching(both_sides(np.clip(stations, start, end), outer)), Pen(0.13, GREY))
        for station in (station for station in (start, end) if body.ends[0] < station < body.ends[1]):
            heights = np.linspace(-1, 1, 33)
            wave = station + 0.5 / view.scale * np.sin(4 * np.pi * heights)
            canvas.line(at(wave, heights * np.interp(station, stations, outer)))
    for run in np.split(np.arange(len(stations)), np.flatnonzero(np.diff(inner > 0)) + 1) if opened else ():
        if inner[run[0]] > 0:
            canvas.line(both_sides(stations[run], inner[run]), OUTLINE, WHITE)
    for radii, in_section in ((body.outer, False), (body.inner, True)):
        slopes = np.arctan((radii[:, 1] - radii[:, 0]) / np.diff(body.stations))
        for edge in np.flatnonzero((np.abs(radii[1:, 0] - radii[:-1, 1]) > 1e-6) | (np.abs(np.diff(slopes)) > 0.14)):
            station, radius = body.stations[edge + 1], max(radii[edge, 1], radii[edge + 1, 0])
            if any(start < station < end for start, end in opened) == in_section:
                canvas.line(at(np.full(2, station), np.array([radius, -radius])), OUTLINE)
    canvas.line(at(body.ends + np.array([-3, 3]) / view.scale, np.zeros(2)), CENTRE)
    return [outline]


def _draw_end(canvas: Canvas, body: Turned, view: View) -> list[Array]:
    order = -1 if view.toward @ body.axis > 0 else 1
    centre, radius = view.at(body.origin), view.scale * body.outer.max()
    canvas.circle(centre, radius, OUTLINE, MATERIAL)
    for seen in np.unique(np.maximum.accumulate(body.outer.ravel()[::order])):
        if (np.abs(body.outer - seen) < 1e-9).sum() > 1:
            canvas.circle(centre, view.scale * seen, OUTLINE)
    for seen in np.unique(np.minimum.accumulate(body.inner.ravel()[::order]))[::-1]:
        canvas.circle(centre, view.scale * seen, OUTLINE, WHITE if seen == body.inner.min() else "none")
    canvas.lines([[centre - arm, centre + arm] for arm in (radius + 3) * np.eye(2)], CENTRE)
    return [arc(centre, radius)]
