"""Faces that meet along a ring or a line, or at a point. This only measures: rules/contacts names what is found."""

import math
from dataclasses import replace
from typing import Any

import numpy as np
import shapely  # type: ignore[import-untyped]

from tolcard.assembly.mobility.contact_patches import RIM_STEP, wrap_of
from tolcard.assembly.mobility.contacts import Bearing, Meeting, pressed
from tolcard.assembly.mobility.gaps import gaps
from tolcard.assembly.mobility.regions import Patch
from tolcard.cad.faces import ALIGNED, NEAR, Carrier, parallel
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array, across, axes_across, cross, unit


def on_plane(plane: Patch, round_one: Patch) -> Meeting | None:
    """A cylinder or a cone that lies on a plane."""
    normal, carrier = plane.carrier.direction, round_one.carrier
    if abs(normal @ carrier.direction - math.sin(carrier.half_angle)) > ALIGNED:
        return None
    ends = _generator(round_one, -unit(across(normal, carrier.direction)))
    if np.abs((ends - plane.carrier.origin) @ normal).max() > NEAR:
        return None
    line = line_on(ends, normal, plane, round_one)
    if not line or round_one.kind is Kind.CONE:
        return line
    start, end = line.bearing.points + carrier.radius * normal
    entry = {"type": "cylinder", "from": start, "to": end, "diameter": 2 * carrier.radius}
    bearing = replace(line.bearing, rounding=carrier.radius)
    return replace(line, bearing=bearing, surfaces=(_pad(line.bearing.points, normal, carrier), entry))


def _generator(patch: Patch, spoke: Array) -> Array:
    radii = patch.carrier.radius + np.array(patch.face.span) * math.tan(patch.carrier.half_angle)
    return np.asarray(patch.face.ends + np.outer(radii, spoke))


def line_on(ends: Array, normal: Array, *patches: Patch) -> Meeting | None:
    """The stretch of a segment that is on all the faces."""
    shared = shapely.LineString([(0, 0), (1, 0)])
    for patch in patches:
        flat = patch.chart.flat(ends)
        if patch.kind is not Kind.PLANE:
            flat[:, 0] = patch.chart.flat(ends.mean(axis=0))[0]
        run = flat[1] - flat[0]
        pieces = shapely.get_parts(patch.inner.intersection(shapely.LineString(flat)))
        spans = [(shapely.get_coordinates(p) - flat[0]) @ run / (run @ run) for p in pieces if p.length > 0]
        shared = shared.intersection(shapely.MultiLineString([[(s.min(), 0), (s.max(), 0)] for s in spans]))
    if shared.length * math.dist(*ends) < NEAR:
        return None
    points = ends[0] + np.outer(shared.bounds[::2], ends[1] - ends[0])
    return Meeting("line", pressed(points, normal), points.mean(axis=0), normal)


def _point(point: Array, normal: Array, *patches: Patch) -> Meeting | None:
    on_all = all(patch.covers(point[None])[0] for patch in patches)
    return Meeting("point", pressed(point[None], normal), point, normal) if on_all else None


def _pad(points: Array, normal: Array, round_one: Carrier) -> dict[str, Any]:
    """A piece of the plane, round where it is touched."""
    diameter = math.dist(points[0], points[-1]) + round_one.radius
    return {"type": "plane", "normal": normal, "at": points.mean(axis=0), "diameter": diameter}


def cylinders(first: Patch, second: Patch) -> Meeting | None:
    """Side by side, one lying in a larger bore, or crossed."""
    one, other = first.carrier, second.carrier
    if one.internal and one.radius < other.radius + NEAR:
        return None
    side = -1 if one.internal else 1
    reach, gap = one.radius + side * other.radius, other.origin - one.origin
    if parallel(one.direction, other.direction):
        apart = across(gap, one.direction)
        if abs(math.hypot(*apart) - reach) > NEAR or not apart.any():
            return None
        return line_on(_generator(first, unit(apart)), side * unit(apart), first, second)
    normal = unit(cross(one.direction, other.direction))
    if one.internal or abs(abs(gap @ normal) - reach) > NEAR:
        return None
    along = np.linalg.solve(np.array([one.direction, other.direction, normal]).T, gap)[0]
    normal = normal * math.copysign(1, gap @ normal)
    return _point(one.origin + along * one.direction + one.radius * normal, normal, first, second)


def with_ball(face: Patch, ball: Patch) -> Meeting | None:
    """A ball against a plane, a cylinder, a cone, another sphere or a groove."""
    carrier, centre, radius = face.carrier, ball.carrier.origin, ball.carrier.radius
    (distance,), (normal,) = gaps(carrier, centre[None])
    if abs(distance - radius) > NEAR:
        return None
    if face.kind is Kind.PLANE:
        if not (found := _point(centre - radius * normal, normal, face, ball)):
            return None
        entry = {"type": "sphere", "at": centre, "diameter": 2 * radius}
        sides = _pad(found.bearing.points, normal, ball.carrier), entry
        return replace(found, bearing=replace(found.bearing, rounding=radius), surfaces=sides)
    if normal.any():
        return _point(centre - radius * normal, normal, face, ball)
    if not carrier.internal or face.kind is Kind.SPHERE:
        return None
    axis = unit(cross(carrier.direction, centre - carrier.origin)) if face.kind is Kind.TORUS else carrier.direction
    return ring_in(face, ball, centre, radius, axis)


def ring_in(seat: Patch, ball: Patch, centre: Array, radius: float, axis: Array) -> Meeting | None:
    """Round something of circular section, in a seat or a groove that fits it."""
    slope, step = seat.carrier.half_angle, math.radians(RIM_STEP[Kind.CONE])
    angles = np.arange(round(math.tau / step)) * step
    spokes = np.c_[np.cos(angles), np.sin(angles)] @ axes_across(axis)
    normals = math.sin(slope) * axis - math.cos(slope) * spokes
    points = centre - radius * normals
    on_both = seat.covers(points, border=True) & ball.covers(points)
    if on_both.sum() < 2:
        return None
    wrap = 360.0 if on_both.all() else wrap_of(np.c_[angles, angles][on_both])
    bearing = Bearing(points[on_both], normals[on_both])
    if (seat.kind, ball.kind) != (Kind.CYLINDER, Kind.SPHERE):
        return Meeting("ring", bearing, centre, axis, 2 * radius, wrap)
    bore = {"type": "cylinder", "from": seat.face.ends[0], "to": seat.face.ends[1], "internal": True}
    sides = bore | {"diameter": 2 * radius}, {"type": "sphere", "at": centre, "diameter": 2 * radius}
    return Meeting("ring", bearing, centre, axis, 2 * radius, wrap, surfaces=sides)
