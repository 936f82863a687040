"""How two surfaces lie against each other. This only measures: rules/joints names the joint."""

from dataclasses import dataclass, replace

import numpy as np

from tolcard.assembly.model import Touch
from tolcard.model.geometry.linear import SAME
from tolcard.model.geometry.space import Space
from tolcard.model.geometry.zones import COARSE, convex_hull, half_circle
from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, across, cross

# Surfaces closer than this touch: it covers four typed decimals.
TOUCHING = 2e-4
# Axes and centres that were meant to meet are snapped together, and any miss left would act as a lever.
CENTRED = 1e-7
CIRCLE = np.vstack([half_circle(COARSE), -half_circle(COARSE)])
_ORDER = (Kind.PLANE, Kind.SLOT, Kind.CYLINDER, Kind.THREAD, Kind.CONE, Kind.PRISM, Kind.SPHERE)


@dataclass(frozen=True, eq=False)
class Mating:
    """`lie` is a word of the `mating` fact, and `miss` the length or the degrees by which they fail to meet."""

    lie: str
    miss: float = 0.0
    touch: Touch | None = None
    slenderness: float = 0.0


def in_order(one: Surface, other: Surface) -> tuple[Surface, Surface]:
    """A plane before a cylinder before a sphere, and a hole before its shaft."""
    first, second = sorted((one, other), key=lambda s: ((*_ORDER, s.kind).index(s.kind), not s.internal))
    return first, second


def measure(space: Space, first: Surface, second: Surface) -> Mating:
    """The surfaces are `in_order`."""
    kinds = tuple(Kind.CYLINDER if s.kind is Kind.THREAD else s.kind for s in (first, second))
    if kinds in ((Kind.PLANE, Kind.PLANE), (Kind.SLOT, Kind.SLOT)):
        return _faces(space, first, second)
    if kinds in ((Kind.PLANE, Kind.CYLINDER), (Kind.PLANE, Kind.SPHERE)):
        return Mating("alike") if second.internal else _on_face(space, first, second)
    if kinds in ((Kind.CONE, Kind.CONE), (Kind.PRISM, Kind.PRISM)):
        measured = _cones if kinds[0] == Kind.CONE else _prisms
        return Mating("alike") if first.internal == second.internal else measured(space, first, second)
    if kinds not in ((Kind.CYLINDER, Kind.CYLINDER), (Kind.CYLINDER, Kind.SPHERE), (Kind.SPHERE, Kind.SPHERE)):
        return Mating("unrelated")
    if first.internal == second.internal or (kinds == (Kind.CYLINDER, Kind.SPHERE) and second.internal):
        return Mating("alike")
    if kinds[0] == Kind.CYLINDER:
        return _on_axis(space, first, second)
    miss = float(np.linalg.norm(second.centre - first.centre))
    return Mating("offset", miss) if miss > CENTRED else Mating("touching", 0.0, Touch(first.centre[None], space.axes))


def reduced(touch: Touch, kind: str) -> Touch:
    """The part of a contact element that a joint of this kind bears on."""
    if kind in ("point", "short-centring"):
        return Touch(touch.points.mean(axis=0)[None], touch.directions, touch.gap)
    if kind != "line" or len(touch.points) <= 2:
        return touch
    middle = touch.points.mean(axis=0)
    lengthwise, crosswise = np.linalg.svd(touch.points - middle)[2][:2]
    outline = (touch.points - middle) @ np.array([lengthwise, crosswise]).T
    reach = _shared(np.array([[-1.0, 0.0], [1.0, 0.0]]) * 2 * np.abs(outline).max(), outline)[:, 0]
    return Touch(middle + np.outer([reach.min(), reach.max()], lengthwise), touch.directions, touch.gap)


def _degrees(sine: float) -> float:
    return float(np.degrees(np.arcsin(min(abs(sine), 1.0))))


def _faces(space: Space, first: Surface, second: Surface) -> Mating:
    normal = first.direction
    if (sine := float(np.linalg.norm(cross(normal, second.direction)))) > SAME:
        return Mating("askew", _degrees(sine))
    gap = float((second.centre - first.centre) @ normal)
    if first.internal == second.internal if first.kind is Kind.SLOT else normal @ second.direction > 0:
        return Mating("alike")
    if first.kind is Kind.SLOT and abs(gap) > TOUCHING:
        return Mating("offset", abs(gap))
    return _against(space, first, _outline(space, second), gap)


def _on_face(space: Space, face: Surface, round_one: Surface) -> Mating:
    if abs(sine := float(face.direction @ round_one.direction)) > SAME:
        return Mating("askew", _degrees(sine))
    gap = float((round_one.centre - face.centre) @ face.direction) - round_one.diameter / 2
    return _against(space, face, round_one.ends if round_one.has_axis else round_one.centre[None], gap)


def _against(space: Space, face: Surface, outline: Array, gap: float) -> Mating:
    if gap < -TOUCHING:
        return Mating("crossing", -gap)
    axes = space.square_to(face.direction)
    shared = _shared((outline - face.centre) @ axes.T, (_outline(space, face) - face.centre) @ axes.T)
    spread = np.linalg.svd(shared - shared.mean(axis=0), compute_uv=False) if len(shared) else np.zeros(0)
    if not len(shared) or (spread > TOUCHING).sum() < min(len(outline) - 1, 2):
        return Mating("beside")
    points = face.centre + (convex_hull(shared.round(9)) if len(shared) > 1 else shared) @ axes
    gap = gap if gap > TOUCHING else 0.0
    return Mating("apart" if gap else "touching", gap, Touch(points, face.direction[None], gap))


def _outline(space: Space, face: Surface) -> Array:
    if face.corners is not None:
        return face.corners
    return np.asarray(face.centre + face.diameter / 2 * CIRCLE @ space.square_to(face.direction))


def _shared(one: Array, other: Array) -> Array:
    """The corners of what two outlines in a plane share. `one` may be a segment or a point."""
    edges, others = np.roll(one, -1, axis=0) - one, np.roll(other, -1, axis=0) - other
    between = other[None] - one[:, None]
    turn = _wedge(edges[:, None], others[None])
    turn = np.where(np.abs(turn) > 1e-12, turn, np.nan)
    here, there = _wedge(between, others[None]) / turn, _wedge(between, edges[:, None]) / turn
    row, column = np.nonzero((np.abs(here - 0.5) <= 0.5 + 1e-9) & (np.abs(there - 0.5) <= 0.5 + 1e-9))
    crossings = one[row] + here[row, column, None] * edges[row]
    return np.vstack([crossings, one[_inside(one, other)], other[_inside(other, one) & (len(one) > 2)]])


def _wedge(first: Array, second: Array) -> Array:
    return np.asarray(first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0])


def _inside(points: Array, outline: Array) -> Array:
    """By the angle that the outline sweeps round each point; one on an edge counts as inside."""
    spokes = outline[None] - points[:, None]
    following = np.roll(spokes, -1, axis=1)
    sines, cosines = _wedge(spokes, following), (spokes * following).sum(axis=2)
    on_edge = ((np.abs(sines) < 1e-9) & (cosines < 1e-9)).any(axis=1)
    return np.asarray(on_edge | (np.abs(np.arctan2(sines, cosines).sum(axis=1)) > np.pi))


def _on_axis(space: Space, first: Surface, second: Surface, centred: bool = True) -> Mating:
    axis = first.direction
    if (sine := float(np.linalg.norm(cross(axis, second.direction)))) > SAME:
        return Mating("askew", _degrees(sine))
    if centred and (miss := float(np.linalg.norm(across(second.centre - first.centre, axis)))) > CENTRED:
        return Mating("offset", miss)
    middle = float((second.centre - first.centre) @ axis)
    low, high = max(-first.length / 2, middle - second.length / 2), min(first.length / 2, middle + second.length / 2)
    if high - low < (TOUCHING if second.length else 0):
        return Mating("beside")
    points = first.centre + np.outer([low, high] if second.length else [low], axis)
    slenderness = (high - low) / (first.diameter or first.extent)
    return Mating("touching", 0.0, Touch(points, space.square_to(axis)), slenderness)


def _cones(space: Space, socket: Surface, plug: Surface) -> Mating:
    if not (touch := (mating := _on_axis(space, socket, plug)).touch):
        return mating
    (heights, radii), (_, other_radii) = (_rims(cone, touch.points) for cone in (socket, plug))
    if (miss := float(np.abs(radii - other_radii).max())) > TOUCHING:
        return Mating("unequal", miss)
    assert socket.contour is not None
    shared = replace(socket, contour=np.column_stack([heights, radii, socket.contour[:, 2:]]))
    return replace(mating, touch=replace(touch, like=shared))


def _rims(cone: Surface, points: Array) -> tuple[Array, Array]:
    assert cone.contour is not None
    heights = (points - cone.centre) @ cone.direction
    return heights, np.interp(heights, cone.contour[:, 0], cone.contour[:, 1])


def _prisms(space: Space, socket: Surface, plug: Surface) -> Mating:
    """One section may be only a part of the other, as a dovetail's flanks are."""
    if not (touch := (mating := _on_axis(space, socket, plug, centred=False)).touch):
        return mating
    pairs = ((socket, plug), (plug, socket))
    miss, lesser = min(((_off_outline(*pair, touch.directions), pair[0]) for pair in pairs), key=lambda each: each[0])
    if miss > TOUCHING:
        return Mating("unequal", miss)
    assert lesser.contour is not None
    middle, length = touch.points.mean(axis=0), float(np.linalg.norm(np.subtract(*touch.points)))
    centre = middle + across(lesser.centre - middle, socket.direction)
    contour = lesser.contour * np.repeat([1, 1 if lesser is socket else -1], 3)
    return replace(mating, touch=replace(touch, like=replace(lesser, centre=centre, length=length, contour=contour)))


def _off_outline(prism: Surface, other: Surface, axes: Array) -> float:
    """How far the ends and middles of one section's sides lie from the other section."""
    own, (starts, ends) = (np.split(each.points[: len(each.points) // 2] @ axes.T, 2) for each in (prism, other))
    spokes, sides = np.vstack([*own, (own[0] + own[1]) / 2])[:, None] - starts, ends - starts
    along = np.clip((spokes * sides).sum(axis=2) / (sides**2).sum(axis=1), 0, 1)
    return float(np.linalg.norm(spokes - along[..., None] * sides, axis=2).min(axis=1).max())
