"""A surface entry's geometry, checked."""

from dataclasses import replace

import numpy as np

from tolcard.files.problems import Place
from tolcard.files.schema import Faulty
from tolcard.model.reading.contours import SMALLEST, axis_of, shaped
from tolcard.model.reading.entries import SurfaceEntry
from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, across, cross, unit

# How far a typed corner may lie off its plane, as a share of the face's size.
OFF_PLANE = 1e-3

_KEYS = {"start": "from"}
_ON_ANY = {"type", "attributes", "internal", "hand", "roughness", "thread", "note", "letter"}


def build_surface(name: str, entry: SurfaceEntry, place: Place) -> Surface | None:
    """None for an entry that is derived from others."""
    given = {_KEYS.get(key, key) for key in entry.model_fields_set} - _ON_ANY
    if entry.before:
        _check_keys("an earlier state", ("before", "before allowance"), given)
    elif entry.group:
        _check_keys("a group", ("group",), given)
    elif entry.on:
        _check_keys("a set of targets", Kind.TARGETS.keys, given)
    if entry.is_derived:
        return None
    if (kind := entry.type) is None:
        raise Faulty("'type' is missing", "add 'type: plane', 'cylinder' or another, or 'before: NAME'")
    internal = kind is Kind.SLOT if entry.internal is None else entry.internal
    blank = Surface(name, kind, internal=internal, attributes=entry.attributes, place=place, notes=entry.notes)
    if blank.is_shaped and not given:
        return blank
    _check_keys(f"a {kind}", kind.keys, given - {"pattern"})
    diameter = entry.width or entry.diameter or 0.0
    if 0 < diameter < SMALLEST:
        raise Faulty("degenerate surface: its size is next to nothing", "give its real size")
    if blank.is_shaped:
        return shaped(blank, entry)
    centre, direction, length, corners = _placement(entry)
    pitch = (entry.pitch or 0.0) * (1 if entry.hand == "right" else -1)
    placed = replace(blank, centre=centre, direction=direction, length=length, corners=corners)
    return replace(placed, diameter=diameter, pitch=pitch)


def _check_keys(what: str, keys: tuple[str, ...], given: set[str]) -> None:
    if given not in (forms := [set(form.split()) for form in keys]):
        nearest = max(forms, key=lambda form: len(form & given))
        changes = (("add", nearest - given), ("remove", given - nearest))
        fix = " and ".join(f"{verb} {_listed(keys)}" for verb, keys in changes if keys)
        raise Faulty(f"{what} needs " + "; or ".join(map(_listed, forms)), fix)


def _listed(keys: set[str]) -> str:
    return ", ".join(f"'{key}'" for key in sorted(keys))


def _placement(entry: SurfaceEntry) -> tuple[Array, Array, float, Array | None]:
    normal = np.array(entry.normal or (0.0, 0.0, 0.0))
    if entry.at:
        return np.array(entry.at), normal, 0.0, None
    if entry.type in (Kind.PLANE, Kind.SLOT):
        written = np.array(entry.corners) if entry.corners is not None else _rectangle(entry, normal)
        corners = _outline(written, normal)
        return corners.mean(axis=0), normal, 0.0, corners
    return (*axis_of(entry), None)


def _rectangle(entry: SurfaceEntry, normal: Array) -> Array:
    start, end = np.array(entry.start), np.array(entry.to)
    axis = int(np.argmax(np.abs(normal)))
    if abs(normal[axis]) < 1 - 1e-7:
        raise Faulty("'from' and 'to' need a normal along x, y or z", "give an oblique face by its 'corners'")
    side = np.zeros(3)
    side[(axis + 1) % 3] = (end - start)[(axis + 1) % 3]
    return np.array([start, start + side, end, end - side])


def _outline(corners: Array, normal: Array) -> Array:
    """The corners on their plane, each once, in order round the face."""
    if len(corners) < 3:
        raise Faulty("degenerate surface: a face needs three corners or more", "add the missing corners")
    spokes = corners - corners.mean(axis=0)
    heights = spokes @ normal
    if np.ptp(heights) > max(OFF_PLANE * np.abs(spokes).max(), 2 * SMALLEST):
        raise Faulty("the corners do not lie in one plane square to 'normal'", "check the normal and the corners")
    flat = corners - np.outer(heights, normal)
    if np.linalg.svd(flat - flat.mean(axis=0), compute_uv=False)[1] < SMALLEST:
        raise Faulty("degenerate surface: the face has no area", "give corners that are not in one line")
    distinct = flat[np.sort(np.unique(flat.round(7) + 0.0, axis=0, return_index=True)[1])]
    return distinct if _is_simple(distinct, normal) else _by_angle(distinct, normal)


def _in_plane(corners: Array, normal: Array) -> Array:
    spokes = corners - corners.mean(axis=0)
    first = unit(across(spokes[np.argmax((spokes**2).sum(axis=1))], normal))
    return np.array(spokes @ np.array([first, cross(normal, first)]).T)


def _is_simple(corners: Array, normal: Array) -> bool:
    """Whether the outline, as written, does not cross itself."""
    start = _in_plane(corners, normal)
    edge = np.roll(start, -1, axis=0) - start
    to_start = start[None] - start[:, None]
    side = edge[:, None, 0] * to_start[..., 1] - edge[:, None, 1] * to_start[..., 0]
    straddles = side * np.roll(side, -1, axis=1) < -1e-12
    return not (straddles & straddles.T).any()


def _by_angle(corners: Array, normal: Array) -> Array:
    x, y = _in_plane(corners, normal).T
    return corners[np.argsort(np.arctan2(y, x))]
