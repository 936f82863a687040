"""Enlarged details, for grooves that are too small to read at the sketch's scale."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array
from tolcard.output.report.drawing.canvas import Box
from tolcard.output.report.sketch.callouts import Callout
from tolcard.output.report.sketch.panels import Panel
from tolcard.output.report.sketch.traces import Body, trace_of
from tolcard.output.report.sketch.turned import Turned
from tolcard.output.report.sketch.view import ALIGNED, View

# On paper: the narrowest groove that can be read, and the side of a detail.
_READABLE, _SIDE = 4.0, 27.0
# A detail takes in this many widths of its groove each way.
_AROUND = 1.5
# Roman numerals, since a letter could be taken for a datum.
_NAMES = ("I", "II", "III")


@dataclass(frozen=True, eq=False)
class Detail:
    """`mark` is its place on the view that it enlarges, and `window` the same place at its own scale."""

    name: str
    mark: Box
    window: Box
    panel: Panel


def with_details(panels: Sequence[Panel], body: Body) -> Iterator[tuple[Panel, list[Detail]]]:
    """Each view less what moves to its details. Grooves of one size are shown once."""
    shown: set[tuple[Kind, float]] = set()
    for panel in panels:
        details: list[Detail] = []
        for groove in (surface for surface in body.stage.present if surface.name in body.stage.cut):
            centre, width = _groove(groove, body, panel.view)
            like = (groove.kind, round(width, 3))
            is_covered = like in shown or any(detail.mark.holds(centre) for detail in details)
            if 0 < width < _READABLE and not is_covered and len(shown) < len(_NAMES):
                mark = Box.around([centre]).grown(_AROUND * width)
                panel, own = _shared_out(panel, groove, body, mark)
                factor = _SIDE / mark.width
                own.view = replace(panel.view, scale=factor * panel.view.scale)
                details.append(Detail(_NAMES[len(shown)], mark, Box(*(factor * side for side in mark)), own))
                shown.add(like)
        yield panel, details


def _groove(surface: Surface, body: Body, view: View) -> tuple[Array, float]:
    """Its middle and its width on paper, at the top of the part. No width, if it is not a groove seen across."""
    is_sunk = isinstance(body, Turned) and body.is_groove(surface)
    is_slot = surface.kind is Kind.SLOT and surface.internal
    if not (is_sunk or is_slot) or not view.holds(surface.direction):
        return np.zeros(2), 0.0
    lines = trace_of(surface, view, body).lines
    if is_slot:
        top = min((lines[0] + lines[1]) / 2, key=lambda point: point[1])
        return top, surface.diameter * view.scale
    box = Box.around(min(lines, key=lambda line: line[:, 1].mean()))
    return box.corners.mean(axis=0), box.width


def _shared_out(panel: Panel, groove: Surface, body: Body, mark: Box) -> tuple[Panel, Panel]:
    """What stays on the view, and what lies wholly in the mark. A diameter needs both its sides, so it stays."""

    def is_inside(surface: Surface) -> bool:
        is_a_wall = surface.is_flat and abs(float(surface.direction @ groove.direction)) > ALIGNED
        return is_a_wall and bool(trace_of(surface, panel.view, body).within(mark).spots)

    surfaces = body.stage.surfaces
    callouts = [each for each in panel.callouts if all(is_inside(surfaces[name]) for name in each.of)]
    measures = [each for each in panel.measures if not each.is_angle and all(map(is_inside, (*each.start, each.end)))]
    kept = replace(
        panel,
        callouts=[each for each in panel.callouts if each not in callouts],
        measures=[each for each in panel.measures if each not in measures],
    )
    # The walls need no names there.
    callouts = [each for each in callouts if each.frames or each.datum]
    if not any(groove.name in each.of for each in callouts):
        callouts.append(Callout((groove.name,), groove.name, "", on_size=False))
    return kept, Panel(panel.view, measures=measures, callouts=callouts)
