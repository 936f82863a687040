"""A surface as one view shows it: its lines, and the places where a label may touch it."""

from dataclasses import dataclass, field

import numpy as np

from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, cross, unit
from tolcard.output.report.drawing.canvas import Box, arc
from tolcard.output.report.drawing.placing import overlap
from tolcard.output.report.sketch.block import Block
from tolcard.output.report.sketch.turned import Turned
from tolcard.output.report.sketch.view import REVOLVED, View, hull, points_of, profile, ring

Body = Turned | Block
_SHARES = (0.5, 0.3, 0.7, 0.15, 0.85, 0.4, 0.6)
_ANGLES = (-45, -135, 45, 135, -65, -115, 65, 115, -25, -155, 25, 155)


@dataclass(frozen=True, eq=False)
class Spot:
    """A point on a surface and the way out of the material. `across` is the point opposite, on a feature of size."""

    point: Array
    away: Array
    across: Array | None = None


@dataclass(eq=False)
class Trace:
    """`aspect` is `edge` (a plane seen edge on), `side` (two walls), `end` (a circle) or `face` (anything else).

    Walls that grooves interrupt are drawn as `parted`.
    """

    aspect: str
    lines: list[Array]
    spots: list[Spot]
    centre_lines: list[Array] = field(default_factory=list)
    thin_lines: list[Array] = field(default_factory=list)
    outline: Array | None = None
    parted: list[Array] | None = None

    def within(self, window: Box) -> "Trace":
        """What a detail shows of it. Its lines are taken to run across or down the paper."""
        seen = [window.clamped(line) for line in self.lines if overlap(Box.around(line), window)]
        if self.aspect == "side" and len(seen) == 2:
            return Trace("side", seen, _walls(seen, internal=True))
        if self.aspect == "edge":
            spots = [Spot(_between(line, share), self.spots[0].away) for share in _SHARES for line in seen]
            return Trace("edge", seen, spots)
        return Trace("face", seen, [Spot(spot.point, spot.away) for spot in self.spots if window.holds(spot.point)])


def aspect_of(surface: Surface, view: View) -> str:
    is_end_on = surface.kind in (*REVOLVED, Kind.TORUS, Kind.PRISM) and view.looks_along(surface.direction)
    if is_end_on or surface.kind is Kind.SPHERE:
        return "end"
    if not surface.direction.any() or not view.holds(surface.direction) or surface.kind in (Kind.PRISM, Kind.FREE_FORM):
        return "face"
    return "side" if surface.kind in (*REVOLVED, Kind.SLOT, Kind.TORUS) else "edge"


def trace_of(surface: Surface, view: View, body: Body) -> Trace:
    aspect = aspect_of(surface, view)
    if aspect == "edge":
        return _edge(surface, view, body)
    if aspect == "side":
        return _slot(surface, view) if surface.kind is Kind.SLOT else _side(surface, view, body)
    if aspect == "end" and surface.kind is not Kind.PRISM:
        return _end(surface, view)
    return _face(surface, view)


def _between(line: Array, share: float) -> Array:
    return np.asarray(line[0] + share * (line[-1] - line[0]))


def _extremes(points: Array, direction: Array) -> Array:
    reach = points @ direction
    return points[[int(np.argmin(reach)), int(np.argmax(reach))]]


def _edge(surface: Surface, view: View, body: Body) -> Trace:
    run, away = unit(cross(view.toward, surface.direction)), unit(view.along(surface.direction))
    if surface.host:
        points = view.at(points_of(surface))
        return Trace("edge", [], [Spot(point, away) for point in points])
    lines = [view.at(_extremes(points_of(surface), run))]
    if isinstance(body, Turned) and body.owns(surface):
        inner, outer = body.face(surface)
        spans = [(-outer, -inner), (inner, outer)] if inner else [(-outer, outer)]
        lines = [view.at(surface.centre + np.outer(span, run)) for span in spans]
        shares = _SHARES if inner else (0.25, 0.75, 0.12, 0.88, 0.38, 0.62)
        return Trace("edge", lines, [Spot(_between(line, share), away) for share in shares for line in lines])
    return Trace("edge", lines, [Spot(_between(lines[0], share), away) for share in _SHARES])


def _walls(walls: list[Array], internal: bool) -> list[Spot]:
    """Spots on two walls that run the same way."""
    spots = []
    for share in _SHARES:
        position = share * (len(walls[0]) - 1)
        index = int(position)
        points = [_between(wall[index : index + 2], position - index) for wall in walls]
        for wall, here, there in zip(walls, points, points[::-1], strict=True):
            step = wall[index + 1] - wall[index]
            if np.hypot(*step) > 1e-6 and np.hypot(*(here - there)) > 1e-6:
                normal = unit(np.array([-step[1], step[0]]))
                outward = normal * np.sign(normal @ (here - there) or 1)
                spots.append(Spot(here, -outward if internal else outward, there))
    return spots


def _centre_line(ends: Array) -> list[Array]:
    step = ends[-1] - ends[0]
    return [ends[[0, -1]] + np.outer([-2, 2], unit(step))] if step @ step > 1e-9 else []


def _side(surface: Surface, view: View, body: Body) -> Trace:
    if surface.kind is Kind.TORUS:
        return _torus(surface, view, body)
    if isinstance(body, Turned) and body.owns(surface):
        owned, origin, axis, rows = True, body.origin, body.axis, body.bare(surface)
    else:
        owned, origin, axis, rows = False, surface.centre, surface.direction, profile(surface, surface.direction)
    middle, rise = view.at(origin + np.outer(rows[:, 0], axis)), view.at(unit(cross(view.toward, axis)))
    walls = [middle + side * np.outer(rows[:, 1], rise) for side in (1, -1)]
    trace = Trace("side", walls, _walls(walls, surface.internal) or [Spot(walls[0][0], unit(rise))])
    if owned and isinstance(body, Turned) and len(runs := body.unbroken(surface)) > 1:
        parts = [(view.at(origin + np.outer(run[:, 0], axis)), np.outer(run[:, 1], rise)) for run in runs]
        trace.parted = [along + side * out for along, out in parts for side in (1, -1)]
    if not owned:
        trace.centre_lines, trace.outline = _centre_line(middle), np.vstack([walls[0], walls[1][::-1], walls[0][:1]])
    if surface.kind is Kind.THREAD:
        root = np.maximum(rows[:, 1] - 0.6 * abs(surface.pitch), 0.7 * rows[:, 1])
        trace.thin_lines = [middle + side * np.outer(root, rise) for side in (1, -1)]
    return trace


def _torus(surface: Surface, view: View, body: Body) -> Trace:
    radii = profile(surface, surface.direction)[:, 1]
    middle, tube = (radii.max() + radii.min()) / 2, view.scale * np.ptp(radii) / 2
    rise = view.along(unit(cross(view.toward, surface.direction)))
    centres = [(view.at(surface.centre) + side * view.scale * middle * rise, side * rise) for side in (1, -1)]
    spots = [Spot(at + tube * out, out) for at, out in centres]
    if isinstance(body, Turned) and (bottom := body.groove_bottom(surface)):
        sense = np.sign(middle - bottom)
        spots = [Spot(at - sense * tube * out, sense * out) for at, out in centres]
    return Trace("face", [arc(at, tube) for at, _ in centres], spots)


def _slot(surface: Surface, view: View) -> Trace:
    run = unit(cross(view.toward, surface.direction))
    middle = view.at(_extremes(surface.centre[None] if surface.corners is None else surface.corners, run))
    walls = [middle + side * view.at(surface.direction) * surface.diameter / 2 for side in (1, -1)]
    outline = np.vstack([walls[0], walls[1][::-1], walls[0][:1]])
    return Trace("side", walls, _walls(walls, surface.internal), _centre_line(middle), outline=outline)


def _end(surface: Surface, view: View) -> Trace:
    centre = view.at(surface.centre)
    radii = view.scale * profile(surface, surface.direction)[:, 1]
    radius, least = radii.max(), radii.min()
    rays = np.column_stack([np.cos(np.radians(_ANGLES)), np.sin(np.radians(_ANGLES))])
    trace = Trace("end", [arc(centre, radius)], [Spot(centre + radius * ray, ray) for ray in rays])
    trace.centre_lines = [np.array([centre - arm, centre + arm]) for arm in (radius + 1.5) * np.eye(2)]
    trace.outline = trace.lines[0]
    if 1e-6 < least < radius - 1e-6:
        trace.lines.append(arc(centre, least))
    if surface.kind is Kind.THREAD:
        trace.thin_lines = [arc(centre, max(radius - 0.6 * view.scale * abs(surface.pitch), 0.7 * radius), 10, 280)]
    return trace


def _face(surface: Surface, view: View) -> Trace:
    points = view.at(points_of(surface))
    if surface.host:
        return Trace("face", [], [Spot(point, unit(np.array([1.0, -1.0]))) for point in points])
    if surface.kind is Kind.PLANE and surface.corners is not None:
        lines = [np.vstack([points, points[:1]])]
    elif surface.kind is Kind.PRISM and view.looks_along(surface.direction):
        lines = _section(surface, view)
    else:
        lines = [hull(points)]
    if surface.kind in (Kind.CYLINDER, Kind.THREAD):
        lines += [view.at(ring(end, surface.direction, surface.diameter / 2)) for end in surface.ends]
    middle, spots = points.mean(axis=0), []
    for index in np.argsort(-np.hypot(*np.diff(lines[0], axis=0).T), kind="stable")[:12]:
        edge = lines[0][index : index + 2]
        if np.hypot(*(step := edge[1] - edge[0])) > 1e-6:
            normal, point = unit(np.array([-step[1], step[0]])), edge.mean(axis=0)
            spots.append(Spot(point, normal * np.sign(normal @ (point - middle) or 1)))
    return Trace("face", lines, spots or [Spot(middle, np.array([0.0, -1.0]))])


def _section(surface: Surface, view: View) -> list[Array]:
    """A prism's points are the starts of its sides and then their ends, at one end and then at the other."""
    starts, ends, *_ = np.split(view.at(surface.points), 4)
    return [np.vstack([starts, ends[-1:]])]
