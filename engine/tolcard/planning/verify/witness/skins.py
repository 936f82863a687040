"""A part as one vector: for each surface, how it has moved, and then how much it has of each form error."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

import numpy as np

from tolcard.model.geometry.linear import row_space
from tolcard.model.geometry.part import Part
from tolcard.model.geometry.zones import COARSE, convex_hull
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import Array, cross, unit

# A step or a crease near the middle of an edge throws a datum furthest.
_MIDDLE = (0.48, 0.52)


@dataclass(frozen=True, eq=False)
class Skin:
    """Times the part's vector, `reads` gives each point's displacement along each direction.

    `loads` gives the same from a twist. `twist` is the surface's motion. The gauge points come first.
    """

    points: Array
    directions: Array
    gauge_points: int
    loads: Array
    reads: Array
    twist: Array
    form_columns: slice


class Skins(dict[str, Skin]):
    """`shaped` surfaces may bow, or have steps and creases; `fixed` ones stay nominal. Turned shapes stay rigid.

    Under least squares a datum is fitted to its gauge points, so a face's form is a hollow or a crown between them.
    """

    def __init__(
        self, part: Part, names: Iterable[str], shaped: Collection[str], fixed: Collection[str], by_contact: bool
    ) -> None:
        super().__init__()
        self.part, self.by_contact = part, by_contact
        laid_out = {name: self._lay_out(part.surfaces[name], name in shaped, name in fixed) for name in names}
        self.size = sum(motions.shape[1] + form.shape[1] for *_, motions, form in laid_out.values())
        start = 0
        for name, (points, directions, gauge_points, loads, motions, form) in laid_out.items():
            middle, end = start + motions.shape[1], start + motions.shape[1] + form.shape[1]
            reads, twist = np.zeros((len(loads), self.size)), np.zeros((6, self.size))
            reads[:, start:end], twist[:, start:middle] = np.hstack([loads @ motions, form]), motions
            self[name] = Skin(points, directions, gauge_points, loads, reads, twist, slice(middle, end))
            start = end

    def _lay_out(self, surface: Surface, shaped: bool, fixed: bool) -> tuple[Array, Array, int, Array, Array, Array]:
        space = self.part.space
        if surface.is_flat:
            (gauge, between), directions = _face_points(surface, self.part), surface.direction[None]
        elif surface.has_axis:
            gauge, between, directions = surface.ends, surface.centre[None], space.square_to(surface.direction)
        elif surface.is_revolved:
            reach = max(surface.length, surface.diameter / 10) / 2
            gauge, between = surface.centre + np.outer([-reach, reach], surface.direction), np.zeros((0, 3))
            directions = space.axes
        else:
            gauge, between, directions = surface.centre[None], np.zeros((0, 3)), space.axes
        points = np.vstack([gauge, between]) if shaped and not fixed else gauge
        loads = np.array([space.force(point, direction) for point in points for direction in directions])
        motions = row_space(loads).T[:, : 0 if fixed else 6]
        motions = motions / np.abs(loads @ motions).max(axis=0)
        form = np.eye(len(loads))[:, len(gauge) * len(directions) :]
        if surface.is_flat and form.size:
            form = _steps_and_creases(surface, points) if self.by_contact else form.sum(axis=1, keepdims=True)
        return points, directions, len(gauge), loads, motions, form


def _steps_and_creases(face: Surface, points: Array) -> Array:
    """Heights, a column for each shape: across the middle of the face, along its first edge and square to it."""
    first = unit(points[0] - face.centre if face.corners is None else points[1] - points[0])
    along = points @ np.array([first, cross(face.direction, first)]).T
    shares = (along - along.min(axis=0)) / np.ptp(along, axis=0)
    start, end = _MIDDLE
    return np.hstack([np.clip((shares - start) / (end - start), 0, 1), np.maximum(shares - end, 0) / (1 - end)])


def _face_points(face: Surface, part: Part) -> tuple[Array, Array]:
    """The gauge points, and others on the face."""
    axes = part.space.square_to(face.direction)
    if face.corners is None:
        angles = np.arange(COARSE) * 2 * np.pi / COARSE
        spokes = face.diameter / 2 * np.column_stack([np.cos(angles), np.sin(angles)]) @ axes
        return face.centre + spokes, face.centre + 0.04 * spokes[:: COARSE // 4]
    corners = face.corners
    edges = np.roll(corners, -1, axis=0) - corners
    between = [corner + share * edge for corner, edge in zip(corners, edges, strict=True) for share in _MIDDLE]
    if len(convex_hull(corners @ axes.T)) == len(corners):
        between += list(face.centre + 0.04 * (corners - face.centre))
    return corners, np.array(between)
