"""Where the track of a rolling ball touches a face. This only measures: rules/contacts names what is found.

A convex cylinder, cone or torus is such a track, and so is an edge, with a ball of no size. It touches where the gap
between the ball and the face falls to nothing: all along, or at the lowest places.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from tolcard.assembly.mobility.contact_patches import SHARES, wrap_about
from tolcard.assembly.mobility.contacts import Bearing, Meeting
from tolcard.assembly.mobility.gaps import gaps
from tolcard.assembly.mobility.regions import Patch
from tolcard.assembly.mobility.rows import dots, polar
from tolcard.assembly.mobility.tangents import line_on, ring_in
from tolcard.cad.faces import NEAR
from tolcard.cad.polygons import fitted_circle
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array, axes_across, cross, unit

# From shares of its length to the ball's centres and radii.
Track = Callable[[Array], tuple[Array, Array]]
_ZOOMS = 8
_TANGENT = math.cos(1e-2)


class Run:
    """A track against a face. It is `flat` if there is no gap anywhere along it."""

    def __init__(self, face: Patch, track: Track) -> None:
        self.face, self.track = face, track
        self.gaps, self.points, self.normals = self.at(SHARES)
        self.flat = bool(np.abs(self.gaps).max() < NEAR)

    def at(self, shares: Array) -> tuple[Array, Array, Array]:
        centres, radii = self.track(shares)
        distances, normals = gaps(self.face.carrier, centres)
        return distances - radii, centres - radii[:, None] * normals, normals

    def lowest(self, sign: int = 1) -> Array:
        """The shares at which the gap, times `sign`, comes down to nothing and goes no lower."""
        gap = sign * self.gaps
        before, after = np.append(gap[1], gap[:-1]), np.append(gap[1:], gap[-2])
        dips = (gap <= before) & (gap <= after) & (gap > -NEAR) & (2 * gap - np.maximum(before, after) < NEAR)
        found, closed = [], math.dist(self.points[0], self.points[-1]) < NEAR
        for share in SHARES[dips]:
            for zoom in range(_ZOOMS):
                trials = share + np.linspace(-1, 1, 11) * SHARES[1] / 5**zoom
                trials = trials % 1 if closed else trials.clip(0, 1)
                share = trials[(sign * self.at(trials)[0]).argmin()]
            found += [share] if abs(self.at(np.array([share]))[0][0]) < NEAR else []
        return np.array(found)

    @property
    def is_straight(self) -> bool:
        _, (way,) = polar(self.points[-1:] - self.points[:1])
        spokes = self.points - self.points[0]
        return bool(np.abs(spokes - np.outer(spokes @ way, way)).max() < NEAR)

    def line(self, *others: Patch) -> Meeting | None:
        normal = self.normals[len(SHARES) // 2]
        return line_on(self.points[[0, -1]], normal, self.face, *others) if normal.any() else None


def with_round(face: Patch, round_one: Patch) -> list[Meeting]:
    """A convex cylinder, cone or torus against any plain face."""
    run, girth = Run(face, partial(_track, round_one)), _girth(round_one)
    if face.carrier.internal and Kind.CONE not in (face.kind, round_one.kind) and abs(_girth(face) - girth) < NEAR:
        return [] if run.flat else list(filter(None, [_in_groove(run, round_one)]))
    if run.flat and round_one.kind is not Kind.TORUS:
        return list(filter(None, [run.line(round_one)]))
    if not len(shares := SHARES if run.flat else run.lowest()):
        return []
    _, points, normals = run.at(shares)
    kept = (dots(round_one.normals(points), normals) < -_TANGENT) & face.covers(points) & round_one.covers(points)
    found = curve_of(points[kept], normals[kept]) if run.flat else points_of(points[kept], normals[kept])
    return rounded(found, face, girth)


def _girth(patch: Patch) -> float:
    return patch.carrier.tube_radius or patch.carrier.radius


def _track(patch: Patch, shares: Array) -> tuple[Array, Array]:
    carrier = patch.carrier
    if carrier.kind is Kind.TORUS:
        spokes = np.array([np.cos(math.tau * shares), np.sin(math.tau * shares)]).T @ axes_across(carrier.direction)
        return carrier.origin + carrier.radius * spokes, np.full(len(shares), carrier.tube_radius)
    start, end = patch.face.span
    heights = (start + shares * (end - start)) / math.cos(carrier.half_angle) ** 2
    radii = carrier.radius + heights * math.sin(carrier.half_angle)
    return carrier.origin + np.outer(heights, carrier.direction), radii


def _in_groove(run: Run, round_one: Patch) -> Meeting | None:
    """A groove of its own section, as a pulley has for a rod, holds it on an arc where their centre lines touch."""
    if run.face.kind is Kind.SPHERE or not len(shares := run.lowest(-1)):
        return None
    (before, centre, after), _ = run.track(shares[0] + np.array([-1e-3, 0, 1e-3]))
    axis, carrier = unit(after - before), run.face.carrier
    groove = carrier.direction if carrier.kind is Kind.CYLINDER else cross(carrier.direction, centre - carrier.origin)
    is_along = abs(unit(groove) @ axis) > _TANGENT
    return ring_in(run.face, round_one, centre, _girth(round_one), axis) if is_along else None


def points_of(points: Array, normals: Array) -> list[Meeting]:
    """One for each place, though a closed track comes to it at both ends."""
    repeated = np.tril(np.abs(points[:, None] - points).max(axis=2) < 10 * NEAR, -1).any(axis=1)
    pairs = zip(points[~repeated], normals[~repeated], strict=True)
    return [Meeting("point", Bearing(point[None], normal[None]), point, normal) for point, normal in pairs]


def curve_of(points: Array, normals: Array) -> list[Meeting]:
    """A ring, if they lie on a circle."""
    if len(points) < 3:
        return []
    bearing, mean = Bearing(points, normals), points.mean(axis=0)
    axes = np.linalg.svd(points - mean, full_matrices=False)[2]
    local = (points - mean) @ axes.T
    centre, radii = fitted_circle(local[:, :2])
    if max(np.ptp(radii), np.ptp(local[:, 2])) > 2 * NEAR:
        return [Meeting("curve", bearing, points[len(points) // 2], normals[len(points) // 2])]
    at, axis = mean + centre @ axes[:2], axes[2] * np.sign(axes[2, np.abs(axes[2]).round(6).argmax()])
    return [Meeting("ring", bearing, at, axis, 2 * float(radii.mean()), wrap_about(points, at, axis))]


def rounded(found: list[Meeting], face: Patch, radius: float) -> list[Meeting]:
    """Only against a plane is the curvature simple enough to tell whether a motion binds."""
    if face.kind is not Kind.PLANE:
        return found
    return [replace(one, bearing=replace(one.bearing, rounding=radius)) for one in found]
