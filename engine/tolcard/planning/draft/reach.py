"""Measurements for the starter plan: how turned a part is, its blank, and the sides from which a tool reaches it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from tolcard.cad.describe import direction_entry
from tolcard.cad.faces import NEAR, Carrier, Face, flat_face, parallel
from tolcard.cad.naming import is_hole
from tolcard.cad.raster import View
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array, across, axes_across

MAX_SLANTS = 12
_PIXELS = 500
_SQUARE = 1e-3
# The blank stands proud of the part by this share of its size, and by a millimetre at least.
_ALLOWANCE = 0.01


@dataclass(frozen=True, eq=False)
class Side:
    """`direction` points from the part to the spindle."""

    name: str
    direction: Array
    is_principal: bool


def turned_share(faces: Sequence[Face]) -> tuple[float, Carrier | None]:
    """Of the part's area, about the axis of one of its largest shafts; and that shaft."""
    shafts = [face for face in faces if face.kind is Kind.CYLINDER and not face.carrier.internal and face.sweep > 300]
    whole = sum(face.area for face in faces)
    shares = [
        (sum(face.area for face in faces if _is_turned(face, shaft.carrier)) / whole, shaft.carrier)
        for shaft in sorted(shafts, key=lambda face: -face.area)[:5]
    ]
    return max(shares, key=lambda pair: pair[0], default=(0.0, None))


def _is_turned(face: Face, axis: Carrier) -> bool:
    if not parallel(face.carrier.direction, axis.direction) or not face.carrier.direction.any():
        return False
    if face.kind is not Kind.PLANE:
        off_axis = float(np.linalg.norm(across(face.carrier.origin - axis.origin, axis.direction)))
        return face.kind.is_turned_about_an_axis and off_axis < NEAR
    radii = np.linalg.norm((face.points - axis.origin) @ axes_across(axis.direction).T, axis=1)
    return bool((radii > radii.max() - NEAR).sum() > 12)


def blank_faces(faces: Sequence[Face], bar: Carrier | None) -> dict[str, Face]:
    """A block square to the model's axes, or a bar about an axis."""
    points = np.vstack([face.points for face in faces])
    spare = max(1.0, round(_ALLOWANCE * float(np.ptp(points, axis=0).max())))
    if bar is None:
        box = np.array([points.min(axis=0) - spare, points.max(axis=0) + spare]).round(1)
        corners = np.array([[box[i, 0], box[j, 1], box[k, 2]] for i, j, k in np.ndindex(2, 2, 2)])
        return {
            f"stock_{'xyz'[axis]}{word}": _flat(
                corners[corners[:, axis] == box[end, axis]][[0, 1, 3, 2]], (2 * end - 1) * np.eye(3)[axis]
            )
            for axis in range(3)
            for end, word in enumerate(("neg", "pos"))
        }
    axes, heights = axes_across(bar.direction), (points - bar.origin) @ bar.direction
    radius = round(float(np.linalg.norm((points - bar.origin) @ axes.T, axis=1).max()) + spare, 1)
    turns = np.linspace(0, 2 * np.pi, 24, endpoint=False)
    spokes = np.c_[np.cos(turns), np.sin(turns)] @ axes
    ends = heights.min() - spare, heights.max() + spare
    start, end = (bar.origin + height * bar.direction + radius * spokes for height in ends)
    steps = [(i, (i + 1) % 24) for i in range(24)]
    strip = np.array([[i, j, i + 24] for i, j in steps] + [[j, i + 24, j + 24] for i, j in steps])
    cylinder = Carrier(Kind.CYLINDER, bar.origin, bar.direction, radius)
    round_face = Face(cylinder, np.vstack([start, end]), np.vstack([spokes, spokes]), strip, (), frozenset())
    return {"bar": round_face, "bar_start": _flat(start, -bar.direction), "bar_end": _flat(end, bar.direction)}


def _flat(rim: Array, normal: Array) -> Face:
    return flat_face(rim, Carrier(Kind.PLANE, rim.mean(axis=0), normal))


def tool_sides(faces: Sequence[Face], bar: Carrier | None) -> list[Side]:
    """The blank's six, and both ends of slanting holes. The side that most surfaces face comes first."""
    axes = list(np.eye(3) if bar is None else [*axes_across(bar.direction), bar.direction])
    for hole in sorted(filter(is_hole, faces), key=lambda face: -round(face.area)):
        if len(axes) < 3 + MAX_SLANTS and not any(parallel(hole.carrier.direction, axis) for axis in axes):
            axes.append(hole.carrier.direction)
    sides = [Side(_side_name(way * axis), way * axis, index < 3) for index, axis in enumerate(axes) for way in (1, -1)]

    def facing(side: Side) -> int:
        return sum(_way(face, side.direction) in ("face-on", "along-axis") for face in faces)

    along_bar = [side for side in sides if bar and parallel(side.direction, bar.direction)]
    return sorted(sides, key=lambda side: (not side.is_principal, side not in along_bar, -facing(side)))


def _side_name(direction: Array) -> str:
    entry = direction_entry(direction)
    if isinstance(entry, str):
        return entry if entry[0] == "-" else f"+{entry}"
    return "(" + ", ".join(f"{round(c, 4) + 0.0:g}" for c in entry) + ")"


def approaches(solid: Sequence[Face], faces: Sequence[Face], side: Side) -> Iterator[tuple[Face, str, float]]:
    """How each face lies to a side, and the share of it that is clear. A slanting side has only those square to it."""
    view = View(solid, side.direction, _PIXELS)
    for face in faces:
        way = _way(face, side.direction)
        if side.is_principal or way in ("face-on", "along-axis"):
            turned_away = (face.normals @ side.direction).min() < -_SQUARE
            yield face, way, 0.0 if turned_away else round(view.clear_share(face), 2)


def _way(face: Face, direction: Array) -> str:
    leans = face.normals[face.normals.any(axis=1)] @ direction
    if not len(leans) or leans.min() > 1 - 1e-6:
        return "face-on"
    if face.kind.is_turned_about_an_axis and parallel(face.carrier.direction, direction) and leans.mean() > -_SQUARE:
        return "along-axis"
    return "flank" if np.abs(leans).max() < _SQUARE else "slanting"
