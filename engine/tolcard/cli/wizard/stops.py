"""Points on a face: the stops of a fixture, and the datum targets of a drawing."""

from typing import Any

import numpy as np

from tolcard.cli.wizard import milled, oblique
from tolcard.cli.wizard.interview import Interview
from tolcard.cli.wizard.picking import axis_of, surface_options
from tolcard.cli.wizard.sheet import Sheet
from tolcard.cli.wizard.turned import Made
from tolcard.files.document import written
from tolcard.files.language import tr
from tolcard.files.schema import Faulty, to_number
from tolcard.model.reading.contours import targets_on
from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array

# Proposed places, as shares of the face's longer and shorter half-widths. They lie inside a disc too.
_SPREADS = {1: [(0.0, 0.0)], 2: [(-0.8, 0.0), (0.8, 0.0)], 3: [(-0.7, -0.6), (0.7, -0.6), (0.0, 0.8)]}


def points_in(value: Any) -> list[Array]:
    """Nothing, if they are faulty."""
    try:
        return list(np.array([[to_number(number) for number in point] for point in value]).reshape(-1, 3))
    except (TypeError, ValueError):
        return []


def ask_points(ask: Interview, face: Surface, was: list[Array], most: int = 3) -> list[list[float]]:
    text, help = tr("At how many points is {name} touched?", name=face.name), tr("Each point stops one motion.")
    count = ask.count("count", text, help, min(len(was) or most, most), 1, most)
    points = [_point(ask, face, n, count, was[n] if len(was) == count else None) for n in range(count)]
    targets_on(face, face.name, np.array(points))
    return points


def _point(ask: Interview, face: Surface, index: int, count: int, was: Array | None) -> list[float]:
    if (normal := axis_of(face)) is None:
        return oblique.point(ask, "point", tr("Where is point {number}?", number=index + 1), was)
    low, high = milled.box_of(face)
    axes = sorted((axis for axis in range(3) if axis != normal), key=lambda axis: low[axis] - high[axis])
    point = face.centre.copy() if was is None else was.copy()
    for axis, share in sorted(zip(axes, _SPREADS[count][index], strict=True)):
        help = tr("The face runs from {low} to {high}.", low=written(low[axis]), high=written(high[axis]))

        def on_face(value: float, axis: int = axis, help: str = help) -> None:
            if not low[axis] - 1e-9 <= value <= high[axis] + 1e-9:
                raise Faulty(help)

        proposed = round((low[axis] + high[axis] + share * (high[axis] - low[axis])) / 2, 3)
        text = tr("Where is point {number} in {axis}?", number=index + 1, axis="xyz"[axis])
        point[axis] = ask.number("xyz"[axis], text, help, proposed if was is None else was[axis], on_face)
    return [float(value) for value in point]


def targets(ask: Interview, sheet: Sheet, old: Surface | None) -> Made:
    faces = [name for name, s in sheet.study.project.surfaces.items() if s.kind is Kind.PLANE and not s.end_of]
    text, help = tr("On which face are the targets?"), tr("They can then be a datum or a locator.")
    face = sheet.surface(ask.choose("face", text, help, surface_options(sheet, faces), old and old.host))
    was = list(old.points) if old and old.host == face.name else []
    return [(f"{face.name}_targets", "", {"on": face.name, "targets": ask_points(ask, face, was)})]
