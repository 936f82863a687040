"""The extreme loads of a zone that is free to move: the facets that a worst case is sought over."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tolcard.model.geometry.linear import row_space, split_motions, steady_basis
from tolcard.model.geometry.shape_zone import ConeZone, ShapeZone
from tolcard.model.geometry.zones import COARSE, FINE, PointsZone, Zone, convex_hull, half_circle
from tolcard.model.vectors import Array

# How closely a curved two-dimensional set of loads is followed.
_OUTLINE_GAP = 2e-4
_SAMPLE = 601


@dataclass(frozen=True, eq=False)
class Facets:
    """Loads `weights @ basis` on the members' deviations, one of each opposite pair.

    Scaled by `margin`, they enclose every load that matters, so curves are cut on the safe side.
    They come in `curves` runs of equal length, such as a circle at each end of an axis.
    """

    basis: Array
    weights: Array
    margin: float = 1.0
    curves: int = 1

    @cached_property
    def sample(self) -> Array:
        """Weights enough for an estimate."""
        if len(self.weights) <= _SAMPLE:
            return self.weights
        return np.asarray(self.weights[np.linspace(0, len(self.weights) - 1, _SAMPLE).astype(int)])

    @cached_property
    def both_ways(self) -> Array:
        """The weights, then those of the opposite facets."""
        return np.vstack([self.weights, -self.weights])

    @property
    def loads(self) -> Array:
        return self.weights @ self.basis


def absorbed(rows: Array, free: Array) -> Array:
    """Orthonormal rows: the deviations that the zone's free motions can follow."""
    if not free.size or np.abs(rows @ free).max() < 1e-12:
        return np.zeros((0, len(rows)))
    moving, _ = split_motions(rows, free)
    return row_space((rows @ moving).T, 1e-12)


def constrained(followed: Array) -> Array:
    """Orthonormal rows: the loads that do no work on those deviations."""
    identity = np.eye(followed.shape[1])
    return steady_basis(identity - followed.T @ followed) if len(followed) else identity


def gauge_loads(zones: Sequence[Zone], fineness: int) -> tuple[Array, float]:
    gauges = [zone.gauge(fineness) for zone in zones]
    widths = np.cumsum([0] + [len(zone.rows) for zone in zones])
    padded = [np.pad(g, ((0, 0), (widths[i], widths[-1] - widths[i + 1]))) for i, (g, _) in enumerate(gauges)]
    return padded[0] if len(zones) == 1 else np.vstack(padded), max(margin for _, margin in gauges)


def is_fitted(zones: Sequence[Zone]) -> bool:
    """Whether eliminating free motions would give too many facets."""
    return len(zones) > 1 or isinstance(zones[0], ShapeZone | ConeZone)


def facets_of(zones: Sequence[Zone], followed: Array) -> Facets:
    basis = constrained(followed)
    if not len(basis):
        return Facets(basis, np.zeros((0, 0)))
    if is_fitted(zones):
        # Projecting the gauge loads fixes the free motions by a linear fit, which errs on the safe side.
        loads, margin = gauge_loads(zones, COARSE)
        return Facets(basis, loads @ basis.T, margin)
    (zone,) = zones
    if not len(followed):
        return Facets(basis, *zone.gauge(FINE), curves=zone.shape[0] if isinstance(zone, PointsZone) else 1)
    if len(basis) == 1:
        return Facets(basis, 1 / zone.size(basis)[:, None])
    if len(basis) == 2:
        return _outline(zone, basis)
    if isinstance(zone, PointsZone):
        return _axis_with_one_freedom(zone, followed[0], basis)
    loads, margin = zone.gauge(COARSE)
    return Facets(basis, loads @ basis.T, margin)


def _outline(zone: Zone, basis: Array) -> Facets:
    """Follow a plane section of the unit loads by its tangents, which finds its corners exactly."""
    angles = np.arange(9) * np.pi / 8
    gaps = np.array([np.inf])
    for _ in range(60):
        points = _on_boundary(zone, basis, angles)
        tangents = _on_boundary(zone, basis, angles + 1e-7) - _on_boundary(zone, basis, angles - 1e-7)
        tangents /= np.linalg.norm(tangents, axis=1)[:, None]
        turn = _wedge(tangents[:-1], tangents[1:])
        bent = turn > 1e-6
        # Round the tip of a sliver the tangent turns right back, and two such tangents never meet.
        if (back := ~bent & ((tangents[:-1] * tangents[1:]).sum(axis=1) < 0)).any():
            angles = np.union1d(angles, (angles[:-1] + angles[1:])[back] / 2)
            continue
        along = _wedge(points[1:] - points[:-1], tangents[1:])[bent] / turn[bent]
        apexes = points[:-1][bent] + along[:, None] * tangents[:-1][bent]
        # The true outline runs between each chord and its apex.
        chords = (points[1:] - points[:-1])[bent]
        gaps = _wedge(apexes, chords) / _wedge(points[:-1][bent], chords) - 1
        if not (loose := gaps > _OUTLINE_GAP).any() or len(angles) > 2000:
            break
        angles = np.union1d(angles, np.arctan2(apexes[loose, 1], apexes[loose, 0]) % np.pi)
    margin = 1 + float(gaps.max(initial=0))
    if margin < 1 + 1e-6:
        hull = convex_hull(np.vstack([points, -points]).round(11))
        return Facets(basis, hull[: (len(hull) + 1) // 2])
    return Facets(basis, points[:-1], margin)


def _on_boundary(zone: Zone, basis: Array, angles: Array) -> Array:
    rays = np.column_stack([np.cos(angles), np.sin(angles)])
    return np.asarray(rays / zone.size(rays @ basis)[:, None])


def _wedge(first: Array, second: Array) -> Array:
    return np.asarray(first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0])


def _axis_with_one_freedom(zone: PointsZone, followed: Array, basis: Array) -> Facets:
    """Loads at one end that do no work on the free motion, and pairs at both ends whose work cancels."""
    circle = half_circle(COARSE)
    idle, working = [], []
    for end in np.eye(2):
        motion = end @ followed.reshape(2, 2)
        strength = float(np.linalg.norm(motion))
        if strength < 1e-6:
            idle.append(np.kron(end, circle))
            continue
        x, y = motion / strength
        loads = np.kron(end, circle @ np.array([[-y, x], [x, y]]))
        idle.append(loads[:1])
        working.append(loads[1:] / (loads[1:] @ followed)[:, None])
    pairs = [(working[0][:, None] - working[1][None]).reshape(-1, 4)] if len(working) == 2 else []
    loads = np.vstack([*idle, *pairs])
    return Facets(basis, loads @ basis.T / zone.size(loads)[:, None], float(1 / np.cos(np.pi / COARSE)))
