"""Faces that meet over an area. This only measures: rules/contacts names what is found."""

import math
from dataclasses import replace

import numpy as np
import shapely  # type: ignore[import-untyped]

from tolcard.assembly.mobility.cone import Cone
from tolcard.assembly.mobility.contacts import Bearing, Meeting, pressed
from tolcard.assembly.mobility.regions import Patch, Region, solid_pieces
from tolcard.cad.exact import Curve
from tolcard.cad.faces import ALIGNED, NEAR, parallel
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array, across, axes_across

# Degrees between the points kept along a rim. The rows of a cylinder are exact at any step under a half turn.
RIM_STEP = {Kind.CYLINDER: 45.0, Kind.CONE: 5.0}
SHARES = np.linspace(0, 1, round(360 / RIM_STEP[Kind.CONE]) + 1)
_OUTLINE_POINTS = 32
# A shaft this much larger than a bore is no fit and no thread; the search for shared material deals with it.
_OVERSIZE = 1.6


def planes(first: Patch, second: Patch) -> Meeting | None:
    normal = first.carrier.direction
    if normal @ second.carrier.direction > 0 or abs((second.carrier.origin - first.carrier.origin) @ normal) > NEAR:
        return None
    if not parallel(normal, second.carrier.direction):
        return None
    small, large = sorted((first, second), key=lambda patch: len(patch.face.points))
    moved = shapely.transform(small.region, lambda flat: large.chart.flat(small.chart.placed(flat)))
    if not (pieces := solid_pieces(_common(large.region, moved), first.blur + second.blur)):
        return None
    shared = shapely.multipolygons(pieces)
    outline = large.chart.placed(_hull(shared))
    at = large.chart.placed(shapely.get_coordinates(shared.centroid))[0]
    sides = tuple({"type": "plane", "normal": way * normal, "corners": outline} for way in (1, -1))
    return Meeting("area", pressed(outline, normal), at, normal, area=shared.area, surfaces=sides)


def _common(large: Region, small: Region) -> Region:
    """Clipping first spares the overlay a plate's other holes."""
    if shapely.get_num_coordinates(large) > 2000:
        clipped = shapely.clip_by_rect(large, *(np.array(small.bounds) + np.array([-1, -1, 1, 1])))
        large = clipped if clipped.is_valid else large
    return large.intersection(small if small.is_valid else small.buffer(0))


def _hull(region: Region) -> Array:
    corners = shapely.get_coordinates(region.convex_hull.simplify(NEAR / 20))[:-1]
    if len(corners) <= _OUTLINE_POINTS:
        return np.asarray(corners)
    angles = np.arange(_OUTLINE_POINTS) * math.tau / _OUTLINE_POINTS + 0.01
    return np.asarray(corners[np.unique((corners @ np.array([np.cos(angles), np.sin(angles)])).argmax(axis=0))])


def coaxial(hole: Patch, shaft: Patch) -> Meeting | None:
    """Two cylinders, or two cones."""
    outer, inner = hole.carrier, shaft.carrier
    axis, gap, oversize = outer.direction, inner.origin - outer.origin, inner.radius - outer.radius
    if not outer.internal or oversize < -NEAR or inner.radius > _OVERSIZE * outer.radius:
        return None
    if not parallel(axis, inner.direction):
        return None
    if math.hypot(*across(shaft.face.ends.mean(axis=0) - outer.origin, axis)) > NEAR:
        return None
    if hole.kind is Kind.CONE:
        unequal = axis @ inner.direction < 0 or abs(outer.half_angle - inner.half_angle) > ALIGNED
        if unequal or abs(gap @ axis) * math.sin(outer.half_angle) > NEAR:
            return None
    chart = hole.chart
    if not (pieces := solid_pieces(hole.region.intersection(chart.unrolled(shaft.face)), hole.blur + shaft.blur)):
        return None
    step = math.radians(RIM_STEP[hole.kind]) * chart.radius
    flat = np.vstack([_stepped(shapely.get_coordinates(p.convex_hull.simplify(NEAR / 20)), step) for p in pieces])
    bounds = shapely.bounds(pieces)
    heights = np.array([bounds[:, 1].min(), bounds[:, 3].max()])
    ends = outer.origin + np.outer(heights, axis)
    diameters = 2 * (outer.radius + heights * math.tan(outer.half_angle))
    entry = {"type": hole.kind.value, "from": ends[0], "to": ends[1]}
    entry |= {"diameters": diameters} if hole.kind is Kind.CONE else {"diameter": 2 * inner.radius}
    return Meeting(
        "area",
        Bearing(chart.placed(flat), chart.normals(flat)),
        ends.mean(axis=0),
        axis,
        2 * inner.radius or float(diameters[1]),
        wrap_of(bounds[:, [0, 2]] / chart.radius),
        sum(p.area for p in pieces) if hole.kind is Kind.CYLINDER else None,
        2 * oversize if oversize > NEAR else 0.0,
        (entry | {"internal": True}, entry),
    )


def _stepped(ring: Array, step: float) -> Array:
    counts = np.abs(np.diff(ring[:, 0])) // step + 1
    sides = zip(ring, ring[1:], counts, strict=False)
    return np.vstack([np.linspace(start, end, int(count), endpoint=False) for start, end, count in sides])


def wrap_of(arcs: Array) -> float:
    """A full turn less the widest opening between arcs, which are rows of start and end within one turn."""
    arcs = arcs[arcs[:, 0].argsort()]
    openings = np.append(arcs[1:, 0], arcs[0, 0] + math.tau) - np.maximum.accumulate(arcs[:, 1])
    return round(360 - math.degrees(max(openings.max(), 0.0)), 2)


def wrap_about(points: Array, centre: Array, axis: Array) -> float:
    """Of points taken along a rim."""
    x, y = axes_across(axis) @ (points - centre).T
    wrap = wrap_of(np.tile(np.arctan2(y, x), (2, 1)).T)
    return wrap if wrap < 360 - 1.2 * RIM_STEP[Kind.CONE] else 360.0


def _share_area(first: Patch, second: Patch) -> bool:
    """Faces that only share a rim have no facet's middle in common."""
    pairs = ((first, second), (second, first))
    return any(other.covers(one.face.points[one.face.triangles].mean(axis=1)).any() for one, other in pairs)


def tori(groove: Patch, ring: Patch) -> Meeting | None:
    carrier = groove.carrier
    if not carrier.internal or not replace(ring.carrier, internal=True).coincides(carrier):
        return None
    if not _share_area(groove, ring):
        return None
    points = np.zeros((0, 3))
    for one, other in ((groove, ring), (ring, groove)):
        own = np.vstack([one.face.points, *(Curve(edge).at(SHARES) for edge in one.face.edges)])
        points = np.vstack([points, own[other.covers(own, border=True)]])
    if not len(points):
        return None
    wrap = wrap_about(points, carrier.origin, carrier.direction)
    bearing = Bearing(points, groove.normals(points))
    return Meeting("area", bearing, carrier.origin, carrier.direction, 2 * carrier.radius, wrap)


def spheres(socket: Patch, ball: Patch) -> Meeting | None:
    outer, inner = socket.carrier, ball.carrier
    if not outer.internal or max(abs(outer.radius - inner.radius), math.dist(outer.origin, inner.origin)) > NEAR:
        return None
    if not _share_area(socket, ball):
        return None
    pairs = ((socket, ball), (ball, socket))
    points = np.vstack([one.face.points[other.covers(one.face.points)] for one, other in pairs])
    if not len(points):
        return None
    normals = (outer.origin - points) / np.linalg.norm(outer.origin - points, axis=1, keepdims=True)
    ways_out = Cone(normals)
    opening = ways_out.middle
    wrap = round(2 * math.degrees(math.acos((normals @ opening).min().clip(-1, 1))), 2) if opening.any() else 180.0
    entry = {"type": "sphere", "at": outer.origin, "diameter": 2 * outer.radius}
    return Meeting(
        "area",
        Bearing(outer.origin - outer.radius * normals, normals),
        outer.origin,
        opening,
        2 * outer.radius,
        wrap if ways_out.dimension else 360.0,
        surfaces=(entry | {"internal": True}, entry),
    )
