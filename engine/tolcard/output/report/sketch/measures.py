"""Boxed dimensions and lengths with limits, with their extension lines."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from tolcard.model.controls import Characteristic
from tolcard.model.dimensioning import COINCIDENT, line_of_centres
from tolcard.model.geometry.dimensions import Dimension
from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, across, cross, unit
from tolcard.output.report.drawing.canvas import CENTRE, THIN, WHITE, Canvas, arc
from tolcard.output.report.drawing.placing import Option
from tolcard.output.report.drawing.symbols import boxed, limits_label
from tolcard.output.report.sketch.scene import Scene
from tolcard.output.report.sketch.view import View
from tolcard.output.report.words import Words, starred_label
from tolcard.planning.cards.boxed_words import dimension_ends, dimension_value
from tolcard.planning.results.result import Spec

_LANES, _LANE = 9, 7.0


@dataclass(frozen=True, eq=False)
class Measure:
    """A dimension in space. A length runs along `direction`; an angle is seen true from `direction`.

    One that is a line of the card has that line's `id`, the `keys` of its requirements, and no box. If it is read
    from its start as from a datum, and not between two points, it `has_origin`.
    """

    text: str
    start: tuple[Surface, ...]
    end: Surface
    direction: Array
    is_angle: bool = False
    is_bolt_circle: bool = False
    id: str = ""
    keys: tuple[str, ...] = ()
    has_origin: bool = False

    @property
    def origin(self) -> Array:
        first = self.start[0]
        return first.centre if first.kind is Kind.PLANE else np.mean([member.centre for member in self.start], axis=0)

    @property
    def key(self) -> tuple[object, ...]:
        """Equal for the holes of one row, which need the dimension only once."""
        reach = [round(abs(float(point @ self.direction)), 4) for point in (self.origin, self.end.centre)]
        return (self.id, self.text, *np.abs(self.direction).round(4).tolist(), *sorted(reach))

    def shows_in(self, view: View) -> bool:
        return view.looks_along(self.direction) if self.is_angle else view.holds(self.direction)


def measure_of(dimension: Dimension, spec: Spec, surfaces: Mapping[str, Surface]) -> Measure | None:
    """None for a dimension of zero, which a drawing leaves understood."""
    start, of = dimension_ends(dimension, spec)
    if not start or not all(name in surfaces for name in (*start, of)) or dimension.value < 1e-6:
        return None
    members, end = tuple(surfaces[name] for name in start), surfaces[of]
    if dimension.kind == "angle":
        direction = cross(members[0].direction, end.direction)
    elif dimension.along:
        direction = _named(dimension.along)
    elif end.is_flat:
        direction = end.direction
    elif np.linalg.norm(direction := cross(members[0].direction, end.direction)) < 1e-4:
        gap = end.centre - np.mean([member.centre for member in members], axis=0)
        direction = across(gap, end.direction if end.direction.any() else members[0].direction)
    if np.linalg.norm(direction) < 1e-6:
        return None
    on_circle = sum(d.kind == dimension.kind == "radius" and d.value == dimension.value for d in spec.dimensions) > 2
    return Measure(dimension_value(dimension), members, end, unit(direction), dimension.kind == "angle", on_circle)


def length_of(line: Sequence[Spec], surfaces: Mapping[str, Surface], words: Words) -> Measure | None:
    """Limits between two faces or axes. None where the ends of a dimension line would not say what they mean."""
    spec, frame = line[0], words.frame(line[0])
    ends = [surfaces[name] for name in spec.control.surfaces if name in surfaces]
    if len(line) > 1 or len(ends) != 2 or not spec.written_limits or frame.type != Characteristic.DISTANCE:
        return None
    end, start = ends
    if spec.of_side or spec.from_side or end.coats == start.name or any(each.is_shaped for each in ends):
        return None
    if isinstance(spec.zone, tuple):
        direction = np.array(spec.zone, dtype=float)
    else:
        direction = next((each.direction for each in ends if each.is_flat), line_of_centres(end, start))
    measure = Measure(frame.value, (start,), end, direction, id=starred_label(line), keys=words.keys(spec.serves))
    # A wall or a chamfer's leg is not the length between the two centres.
    length, (low, high) = abs(float((end.centre - measure.origin) @ direction)), spec.written_limits
    is_that_length = (low or 0.0) - spec.tolerance <= length <= (high or np.inf) + spec.tolerance
    return replace(measure, has_origin=not spec.is_dimension) if is_that_length and length > COINCIDENT else None


def _named(direction: str) -> Array:
    if direction.startswith("("):
        return np.array([float(part) for part in direction.strip("()").split(",")])
    return np.asarray(np.eye(3)["xyz".index(direction[-1])])


def _foot(scene: Scene, surface: Surface, at: Array, out: Array) -> Array:
    """Where an extension line leaves a feature: the end of its edge or its axis, or its centre."""
    trace, on_it = scene.trace(surface.name), np.allclose(scene.at(surface.centre), at)
    lines = trace.lines if trace.aspect == "edge" else trace.centre_lines
    points = np.vstack([at, *lines, at + out * (0 if on_it else scene.board.reach(at, out))])
    in_line = points[np.abs((points - at) @ np.array([-out[1], out[0]])) < 0.05]
    return np.asarray(in_line[np.argmax(in_line @ out)])


def draw_measure(scene: Scene, measure: Measure) -> None:
    if measure.is_angle:
        _draw_angle(scene, measure)
        return
    run = unit(scene.view.along(measure.direction))
    _draw_origin(scene, measure, run)
    label, turn = Canvas(), bool(abs(run[0]) < 0.05)
    if measure.id:
        label.place(limits_label(measure.id, measure.text, turn), role="spec", keys=measure.keys)
    else:
        label.place(boxed(measure.text, turn=turn))
    features = ((measure.start[0], measure.origin), (measure.end, measure.end.centre))
    half = np.array([label.bounds.width, label.bounds.height]) / 2

    def options() -> Iterator[Option[Array]]:
        for side in (1, -1):
            out = side * np.array([-run[1], run[0]])
            feet = [_foot(scene, surface, scene.at(point), out) for surface, point in features]
            lift = out * (1 if out @ np.array([-0.3, -1.0]) > 0 else -1) * (np.abs(out) @ half + 0.7)
            for lane in range(_LANES):
                level = (scene.board.part.corners @ out).max() + 9 + _LANE * lane
                a, b = (foot + (level - foot @ out) * out for foot in feet)
                extensions = [np.array([foot, end + 1.5 * out]) for foot, end in zip(feet, (a, b), strict=True)]
                cost = 0.4 * sum(level - foot @ out for foot in feet) + 2 * (out[1] < -0.5)
                along, room = run * np.sign((b - a) @ run or 1), np.abs(run) @ half + 5
                places = [((a + b) / 2, 0)] if np.hypot(*(b - a)) > 2 * room - 8 else []
                for middle, extra in (*places, (b + room * along, 12), (a - room * along, 12)):
                    tail = 4 * along * (np.hypot(*(b - a)) <= 7)
                    line = np.array([a - tail, b + tail, middle + (room - 5) * along, middle - (room - 5) * along])
                    line = line[[np.argmin(line @ along), np.argmax(line @ along)]]
                    box = label.bounds.moved(middle + lift)
                    yield Option(
                        np.array([a, b, middle + lift]), box, [line, *extensions], cost + extra, np.array([a, b])
                    )

    if best := scene.board.take(options()):
        a, b, middle = best.choice
        inward = run * np.sign((b - a) @ run or 1) * (1 if np.hypot(*(b - a)) > 7 else -1)
        scene.canvas.lines(best.lines)
        if measure.has_origin:
            scene.canvas.circle(a, 0.9, THIN, WHITE)
        else:
            scene.canvas.arrowhead(a, inward)
        scene.canvas.arrowhead(b, -inward)
        scene.canvas.place(label, middle, "label")


def _draw_origin(scene: Scene, measure: Measure, run: Array) -> None:
    """Centre lines, where a dimension ends on no surface: a bolt circle, or midway between two datum features."""
    origin = scene.view.at(measure.origin)
    if measure.is_bolt_circle and scene.view.looks_along(measure.end.direction):
        scene.canvas.circle(origin, float(np.hypot(*(scene.view.at(measure.end.centre) - origin))), CENTRE)
    if np.ptp([member.centre @ measure.direction for member in measure.start]) > 1e-6:
        out = np.array([-run[1], run[0]])
        scene.canvas.line([origin + (scene.board.reach(origin, way) + 2) * way for way in (out, -out)], CENTRE)


def _draw_angle(scene: Scene, measure: Measure) -> None:
    view, label = scene.view, boxed(measure.text)
    pair = (measure.start[0], measure.end)
    points = [view.at(s.centre) for s in pair]
    runs = [unit(view.along(cross(view.toward, s.direction) if s.is_flat else s.direction)) for s in pair]
    if abs(np.linalg.det(runs)) < 1e-4:
        return
    apex = points[0] + np.linalg.solve(np.column_stack([runs[0], -runs[1]]), points[1] - points[0])[0] * runs[0]
    runs[1] = runs[1] * np.sign(runs[0] @ runs[1])
    options = []
    for side, radius in product((1, -1), range(14, 150, 8)):
        start, end = (float(np.degrees(np.arctan2(*(side * run)[::-1]))) for run in runs)
        curve = arc(apex, radius, start, start + (end - start + 180) % 360 - 180)
        middle = apex + (radius + label.bounds.width / 2 + 2) * side * unit(runs[0] + runs[1])
        arms = [np.array([point, apex + (radius + 1.5) * side * run]) for point, run in zip(points, runs, strict=True)]
        cost = 0.5 * sum(float(np.hypot(*(arm[1] - arm[0]))) for arm in arms) + radius
        options.append(Option(middle, label.bounds.moved(middle), [curve, *arms], cost))
    if best := scene.board.take(options, over_part=True):
        curve = np.array(best.lines[0])
        scene.canvas.lines(best.lines)
        scene.canvas.arrowhead(curve[0], unit(curve[1] - curve[0]))
        scene.canvas.arrowhead(curve[-1], unit(curve[-2] - curve[-1]))
        scene.canvas.place(label, best.choice, "label")
