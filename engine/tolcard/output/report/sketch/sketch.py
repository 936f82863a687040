"""A setup's sketch: its views drawn at one scale, and laid out in rows."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from tolcard.files.language import tr
from tolcard.model.geometry.motions import direction_name
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array
from tolcard.output.report.drawing.canvas import GREY, PAGE_WIDTH, SMALL, Box, Canvas, Pen
from tolcard.output.report.drawing.placing import overlap
from tolcard.output.report.sketch.block import Block
from tolcard.output.report.sketch.callouts import draw_callout, draw_datum, draw_locator, draw_mark
from tolcard.output.report.sketch.details import with_details
from tolcard.output.report.sketch.measures import draw_measure
from tolcard.output.report.sketch.panels import Panel, panels_of
from tolcard.output.report.sketch.scene import Scene
from tolcard.output.report.sketch.stage import stage_of
from tolcard.output.report.sketch.traces import Body, Spot
from tolcard.output.report.sketch.turned import Turned, spindle_of
from tolcard.output.report.sketch.wireframe import Wireframe
from tolcard.output.report.words import Words
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Card, Seat

_GAP, _WIDTH = 7.0, PAGE_WIDTH - 2
# The most that the part itself may take, across and down, as the sketch is tried smaller and smaller.
_SIZES = ((125, 92), (105, 72), (88, 58), (72, 48), (58, 40))
# To keep a card on one sheet the lettering may shrink too, as far as it can still be read.
_SHRINKS = (1.0, 0.95, 0.9, 0.85, 0.8, 0.75)
# The most that a sketch takes of a sheet, and what each of its rows takes besides itself.
_SHEET, _ROW_GAP = 205.0, 3.5


def sketch_rows(result: Consultation, card: Card, words: Words, room: float = _SHEET) -> list[Canvas]:
    """The most legible that is no taller than `room`."""
    stage = stage_of(result, card)
    if not stage.surfaces:
        return []
    spindle = spindle_of(stage.surfaces.values())
    body: Body = Turned(stage, spindle) if spindle else Block(stage)
    edges = result.reasoning.study.project.outline
    outline = Wireframe(edges, body) if edges else None
    panels = panels_of(card, stage, body, words)
    points = np.vstack([body.points, *edges])
    extent = np.max([np.ptp(panel.view.at(points), axis=0) for panel in panels], axis=0)
    sizes = _SIZES[min(len(panels) - 1, 2) : 3 if len(panels) > 3 else None]
    scales = [float((np.array(size) / np.maximum(extent, 1e-9)).min()) for size in sizes]
    best, worth, full_size = None, 0.0, []
    for narrow in (False, True) if len(panels) == 2 else (False,):
        for scale in (scale for scale in scales if scale > worth):
            scaled = [replace(panel, view=replace(panel.view, scale=scale)) for panel in panels]
            scenes = list(_scenes(scaled, body, outline, narrow))
            full_size.append(_rows(scenes, _WIDTH))
            rows, shrink = _fitted(scenes, min(room, _SHEET))
            # Small lettering costs the reader more than a small part does.
            if scale * shrink**3 > worth:
                best, worth = rows, scale * shrink**3
        if best:
            return best
    # The tables run on to a second sheet at any size, so it may as well be as large as the first sheet allows.
    return min(full_size, key=lambda rows: (max(_width(rows), 1.05 * PAGE_WIDTH), max(_height(rows), _SHEET)))


def _fitted(scenes: Sequence[Scene], room: float) -> tuple[list[Canvas], float]:
    """Its rows, shrunk no more than they need, and by what factor. Nothing, if it cannot fit."""
    for shrink in _SHRINKS:
        rows = [row.scaled(shrink) for row in _rows(scenes, _WIDTH / shrink)]
        if _width(rows) <= _WIDTH and _height(rows) <= room:
            return rows, shrink
    return [], 0.0


def _width(rows: Sequence[Canvas]) -> float:
    return max(row.bounds.width for row in rows)


def _height(rows: Sequence[Canvas]) -> float:
    return sum(row.bounds.height + _ROW_GAP for row in rows)


def _scenes(panels: Sequence[Panel], body: Body, outline: Wireframe | None, narrow: bool) -> Iterator[Scene]:
    for panel, details in with_details(panels, body):
        scene = Scene(body.stage, body, panel.view, panel.pointed_at, outline, narrow)
        for detail in details:
            draw_mark(scene, detail.mark, detail.name)
        _annotate(scene, panel)
        _caption(scene)
        yield scene
        for detail in details:
            enlarged = Scene(body.stage, body, detail.panel.view, detail.panel.pointed_at, outline)
            enlarged.crop(detail.window)
            _annotate(enlarged, detail.panel)
            foot = (detail.window.left, enlarged.canvas.bounds.bottom + 3)
            enlarged.canvas.text(foot, tr("Detail {name}, enlarged", name=detail.name), SMALL, colour=GREY)
            yield enlarged


def _annotate(scene: Scene, panel: Panel) -> None:
    for seat, numbers in panel.seats:
        for spots, text in _contacts(scene, seat, numbers):
            draw_locator(scene, seat.surfaces[0], spots, text)
    for measure in sorted(panel.measures, key=lambda m: (m.is_angle, abs((m.end.centre - m.origin) @ m.direction))):
        draw_measure(scene, measure)
    framed = []
    for callout in panel.callouts:
        if callout.datum and not callout.frames and scene.trace(callout.of[0]).aspect != "end" and len(callout.of) == 1:
            draw_datum(scene, callout)
        else:
            framed.append(callout)
    for callout in framed:
        draw_callout(scene, callout)


def _contacts(scene: Scene, seat: Seat, numbers: list[int]) -> Iterator[tuple[list[Spot], str]]:
    """One arrow for each point of contact. A centring holds two ways at once, so its arrows have two numbers."""
    surface = scene.stage.surfaces[seat.surfaces[0]]
    spots = [spot for name in seat.surfaces[:4] for spot in scene.trace(name).spots]
    if not spots:
        return
    if surface.kind is Kind.CONE and scene.view.holds(surface.direction) and numbers:
        yield from _centres(scene, seat, numbers)
        return
    per_arrow = 1 if surface.is_flat or surface.kind in (Kind.PRISM, Kind.FREE_FORM) else 2
    arrows = [numbers[start : start + per_arrow] for start in range(0, len(numbers), per_arrow)] or [[]]
    if scene.trace(surface.name).aspect == "end" and len(seat.surfaces) == 1:
        arrows = [numbers]
    run = np.array([-spots[0].away[1], spots[0].away[0]])
    run = run * np.sign(run.sum() or 1)
    reach = [float(spot.point @ run) for spot in spots]
    wanted = np.linspace(min(reach), max(reach), len(arrows)) if len(arrows) > 1 else [reach[0]]
    for place, arrow in zip(wanted, arrows, strict=True):
        ranked = sorted(spots, key=lambda spot: round(abs(spot.point @ run - place) + 20 * (spot.away[1] < -0.5), 3))
        yield ranked, "-".join(map(str, arrow)) or "?"


def _centres(scene: Scene, seat: Seat, numbers: list[int]) -> Iterator[tuple[list[Spot], str]]:
    """A centre goes into its cone along the axis. Of two, the first also stops the part lengthways."""
    for name, own in zip(seat.surfaces, np.array_split(np.array(numbers), len(seat.surfaces)), strict=True):
        cone = scene.stage.surfaces[name]
        sense = np.sign((cone.normals @ cone.direction).mean() or 1) if cone.is_revolved else 1
        out = sense * cone.direction
        spot = Spot(scene.view.at(cone.centre + cone.length / 2 * out), scene.view.along(out))
        if own.size and scene.view.holds(out) and out.any():
            yield [spot], "-".join(map(str, own))


def _caption(scene: Scene) -> None:
    """The view's name, and its axes in the project file's terms."""
    canvas, view, pen = scene.canvas, scene.view, Pen(0.2, GREY)
    # The upright arrow needs room above the corner, which it has for nothing at the left of all the labels.
    corner = np.array([canvas.bounds.left + 2, canvas.bounds.bottom + 3])
    is_clear = not any(overlap(Box.around([corner]).grown(9), box) for box in (scene.board.part, *scene.board.labels))
    corner[1] += 0 if is_clear else 5
    for direction in (view.right, view.up):
        arm = view.along(direction)
        canvas.line([corner, corner + 5 * arm], pen)
        canvas.arrowhead(corner + 6 * arm, -arm, 1.8, 0.45, GREY)
    canvas.text(corner + np.array([-1.2, -5]), _axis_name(view.up), SMALL, "end", colour=GREY)
    axis = _axis_name(-view.toward)
    title = tr("View along {axis}, cut through the axis" if scene.is_section else "View along {axis}", axis=axis)
    canvas.text(corner + np.array([7, 0]), f"{_axis_name(view.right)}\u2003\u2003{title}", SMALL, colour=GREY)


def _axis_name(direction: Array) -> str:
    return direction_name(direction, signed=True).replace("-", "−")


def _rows(scenes: Sequence[Scene], width: float) -> list[Canvas]:
    """Views side by side keep their heights in line, as on a drawing, unless that wastes the sheet."""
    rows: list[Canvas] = []
    lone: dict[int, float] = {}
    for scene in scenes:
        view = scene.canvas
        if not rows or rows[-1].bounds.width + _GAP + view.bounds.width > width:
            rows.append(Canvas())
            rows[-1].place(view)
            lone[len(rows) - 1] = scene.board.part.left + scene.board.part.right
            continue
        lone.pop(len(rows) - 1, None)
        row = rows[-1].bounds
        in_line = row.joined(view.bounds).height < 1.2 * max(row.height, view.bounds.height)
        rows[-1].place(view, (row.right + _GAP - view.bounds.left, 0 if in_line else row.bottom - view.bounds.bottom))
    # A view alone in its row is centred on the part, so that it lines up with the one above.
    for index, twice_middle in lone.items():
        box = rows[index].bounds
        mirrored = box._replace(left=twice_middle - box.right, right=twice_middle - box.left)
        if box.joined(mirrored).width < width:
            rows[index].cover(mirrored)
    return rows


def stacked(rows: Sequence[Canvas]) -> Canvas:
    whole = Canvas()
    for row in rows:
        whole.place(row, (-(row.bounds.left + row.bounds.right) / 2, whole.bounds.bottom + 3 - row.bounds.top))
    return whole
