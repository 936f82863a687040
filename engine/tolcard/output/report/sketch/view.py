"""An orthographic view, and the plain geometry that projecting needs."""

from dataclasses import dataclass

import numpy as np

from tolcard.model.geometry.zones import convex_hull
from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, axes_across, cross

ALIGNED, SQUARE = 0.9995, 0.03
# Those that have one radius at each place along their axis.
REVOLVED = tuple(kind for kind in Kind if kind.is_round and kind is not Kind.TORUS)


@dataclass(frozen=True, eq=False)
class View:
    right: Array
    up: Array
    scale: float = 1.0

    @property
    def toward(self) -> Array:
        """From the part to the eye."""
        return cross(self.right, self.up)

    def at(self, points: Array) -> Array:
        return self.scale * self.along(points)

    def along(self, direction: Array) -> Array:
        return np.asarray(direction @ np.array([self.right, -self.up]).T)

    def holds(self, direction: Array) -> bool:
        """Whether the direction lies in the paper."""
        return abs(float(direction @ self.toward)) < SQUARE

    def looks_along(self, direction: Array) -> bool:
        return abs(float(direction @ self.toward)) > ALIGNED


def ring(centre: Array, axis: Array, radius: float) -> Array:
    angles = np.linspace(0, 2 * np.pi, 73)
    return np.asarray(centre + radius * np.column_stack([np.cos(angles), np.sin(angles)]) @ np.array(axes_across(axis)))


def profile(surface: Surface, axis: Array) -> Array:
    """A revolved surface as rows of (distance from its centre along the axis, radius), in order."""
    radius = surface.diameter / 2
    if surface.kind is Kind.SPHERE:
        angles = np.linspace(np.pi, 0, 25)
        return np.asarray(radius * np.column_stack([np.cos(angles), np.sin(angles)]))
    if surface.contour is None:
        return np.array([[-surface.length / 2, radius], [surface.length / 2, radius]])
    rows = surface.contour[:, :2] * np.array([np.sign(surface.direction @ axis) or 1, 1])
    rows = rows[::-1] if rows[0, 0] > rows[-1, 0] else rows
    return np.asarray(rows[np.argsort(rows[:, 0], kind="stable")])


def points_of(surface: Surface) -> Array:
    """Enough points to bound it."""
    if surface.contour is not None:
        return surface.points
    if surface.corners is not None:
        half = surface.direction * (surface.diameter / 2 if surface.kind is Kind.SLOT else 0.0)
        return np.vstack([surface.corners + half, surface.corners - half]) if half.any() else surface.corners
    if surface.kind is Kind.SPHERE:
        return np.vstack([ring(surface.centre, axis, surface.diameter / 2) for axis in np.eye(3)])
    if not surface.direction.any():
        return surface.centre[None]
    return np.vstack([ring(end, surface.direction, surface.diameter / 2) for end in surface.ends])


def hull(points: Array) -> Array:
    """The convex outline of points on paper, closed."""
    distinct = np.unique(points.round(4), axis=0)
    corners = convex_hull(distinct, 1e-9) if len(distinct) > 1 else distinct
    return np.vstack([corners, corners[:1]])


def within(outline: Array, points: Array) -> Array:
    """Which of the points, in two dimensions, lie inside a closed outline."""
    a, b = outline[:, None], np.roll(outline, -1, axis=0)[:, None]
    spans = (a[..., 1] > points[:, 1]) != (b[..., 1] > points[:, 1])
    rise = np.where(spans, b[..., 1] - a[..., 1], 1.0)
    crossed = spans & (points[:, 0] < a[..., 0] + (points[:, 1] - a[..., 1]) / rise * (b[..., 0] - a[..., 0]))
    return np.asarray(crossed.sum(axis=0) % 2 == 1)
