"""Datum frames, fitted by least squares in order of precedence. A fixture locates a part by the same law."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from tolcard.model.controls import Datums
from tolcard.model.geometry.linear import (
    SAME,
    TRANSLATIONS,
    Linear,
    added,
    joined,
    row_space,
    span_key,
    split_motions,
    through,
    trimmed,
)
from tolcard.model.geometry.space import Space
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import Array


@dataclass(frozen=True, eq=False)
class Frame:
    """Its twist is the sum of `maps[surface] @ twist`, plus any of the `free` motions (columns).

    Targets count under the name of the face that they lie on.
    """

    datums: Datums = ()
    maps: Linear = field(default_factory=dict)
    free: Array = field(default_factory=lambda: np.eye(6))
    removed: tuple[int, ...] = ()
    rocks: bool = False

    @property
    def is_valid(self) -> bool:
        return all(self.removed) and not self.rocks

    @cached_property
    def free_or_sliding(self) -> Array:
        """The motions left to a zone that may also translate."""
        return joined(self.free, TRANSLATIONS) if self.free.size else TRANSLATIONS

    @cached_property
    def free_key(self) -> bytes:
        return span_key(self.free)

    @cached_property
    def sliding_key(self) -> bytes:
        return span_key(self.free_or_sliding)

    @cached_property
    def free_rotations(self) -> Array:
        """Orthonormal rows."""
        return row_space(self.free[:3].T, SAME)


def fitting_rows(space: Space, surface: Surface) -> Array:
    """Rows whose squares add up to the mean squared deviation of the gauge points."""
    if surface.contour is not None:
        pairs = zip(surface.points, surface.normals, strict=True)
        return np.asarray(np.array([space.force(*pair) for pair in pairs]) / np.sqrt(len(surface.points)))
    if surface.is_flat:
        spokes = surface.diameter / 2 * space.square_to(surface.direction)
        rim = surface.centre + np.vstack([spokes, -spokes])
        points, directions = rim if surface.corners is None else surface.corners, surface.direction[None]
    elif surface.has_axis:
        points, directions = surface.ends, space.square_to(surface.direction)
    else:
        points, directions = surface.centre[None], space.axes
    rows = [space.force(point, direction) for point in points for direction in directions]
    return np.asarray(np.array(rows) / np.sqrt(len(points)))


def extend(frame: Frame, members: Sequence[Surface], member_rows: Sequence[Array]) -> Frame:
    """The frame with one more datum: first the rotations that its orientation fixes, then the rest."""
    rows = np.vstack(member_rows)
    own: Linear = {}
    start = 0
    for member, block in zip(members, member_rows, strict=True):
        own.setdefault(member.host or member.name, np.zeros_like(rows))[start : start + len(block)] = block
        start += len(block)
    shifts = row_space(rows[:, 3:].T, SAME)
    wherever_it_lies = np.eye(len(rows)) - shifts.T @ shifts
    maps, free = frame.maps, frame.free
    for view in (wherever_it_lies, np.eye(len(rows))):
        fixed, free = split_motions(view @ rows, free)
        if fixed.size:
            effect = view @ rows @ fixed
            fit = fixed @ np.linalg.solve(effect.T @ effect, effect.T) @ view
            maps = added(maps, through(fit, added(own, through(rows, maps), -1)))
    removed = frame.free.shape[1] - free.shape[1]
    stops = sum(len(member.points) for member in members if member.host)
    # Stops that outnumber the motions cannot all touch, and one surface cannot be touched in two ways at once.
    rocks = frame.rocks or stops > removed or (removed > 0 and not frame.maps.keys().isdisjoint(own))
    names = tuple(member.name for member in members)
    return Frame((*frame.datums, names), trimmed(maps, 1e-12), free, (*frame.removed, removed), rocks)
