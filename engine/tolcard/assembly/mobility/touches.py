"""Where two solids touch and no contact was classified, so that their motions are not reported without a word."""

from collections.abc import Iterator, Sequence
from itertools import chain, product

import numpy as np

from tolcard.assembly.mobility.gaps import gaps
from tolcard.assembly.mobility.regions import Patch
from tolcard.assembly.mobility.rows import meeting, reaching
from tolcard.assembly.mobility.solids import Solid
from tolcard.cad.exact import Curve, Skin, touching, vertex
from tolcard.cad.faces import NEAR
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array

_FACING = 1 - 1e-4
_TRIALS = 4
# On splines the kernel overstates distances by a few microns, and a needless warning is the lesser fault.
_WITHIN = 5 * NEAR


def any_touch(one: Solid, other: Solid) -> Array | None:
    """For solids with no contact at all."""
    ours, theirs = one.nodes_within(other.box), other.nodes_within(one.box)
    places = set(map(tuple, theirs.round(4).tolist()))
    if shared := next((place for place in ours.round(4).tolist() if tuple(place) in places), None):
        return np.array(shared)
    return next(chain(_on_plain_faces(one, other), _on_plain_faces(other, one), _on_free_forms(one, other)), None)


def _on_plain_faces(owner: Solid, mate: Solid) -> Iterator[Array]:
    """Plain faces that touch away from their edges have a contact, so only edges are left to try."""
    for face in (owner.patches[index] for index in reaching(owner.boxes, mate.box)):
        if not face.is_plain or not len(edges := np.unique(mate.creases.of[reaching(mate.creases.boxes, face.box)])):
            continue
        points = mate.creases.samples[edges]
        distances = gaps(face.carrier, points.reshape(-1, 3))[0].reshape(len(edges), -1)
        change = np.abs(np.diff(distances, axis=1)).max(axis=1, keepdims=True)
        near = np.abs(distances) < change + NEAR
        for row in np.flatnonzero(near.any(axis=1)):
            step = np.linalg.norm(np.diff(points[row], axis=0), axis=1).max()
            if len(meeting(points[row, near[row], None] + np.array([[-step], [step]]), face.facet_boxes)):
                edge = mate.creases.edges[edges[row]]
                yield from (point for shape in face.face.shapes for point, *_ in touching(edge.shape, shape))


def _on_free_forms(one: Solid, other: Solid) -> Iterator[Array]:
    for first, second in _free_form_pairs(one, other):
        for ours, theirs in product(first.face.shapes, second.face.shapes):
            yield from (point for point, *_ in touching(ours, theirs, _WITHIN))


def free_form_touch(one: Solid, other: Solid, known: Sequence[Sequence[Patch]]) -> Array | None:
    """For solids with contacts, each between some `known` faces. Only a free-form face can then hide another."""
    for free, mate in _free_form_pairs(one, other):
        for point, normal in _bearings(free, mate):
            if not any(_explains(faces, point, normal) for faces in known):
                return point
    return None


def _free_form_pairs(one: Solid, other: Solid) -> Iterator[tuple[Patch, Patch]]:
    """A free-form face, and any face that may touch it."""
    if one.is_plain and other.is_plain:
        return
    ours, theirs = reaching(one.boxes, other.box), reaching(other.boxes, one.box)
    for a, b in meeting(one.boxes[ours], other.boxes[theirs]):
        free, mate = sorted((one.patches[ours[a]], other.patches[theirs[b]]), key=lambda patch: patch.is_plain)
        if not free.is_plain and _may_touch(free, mate):
            yield free, mate


def _may_touch(first: Patch, second: Patch) -> bool:
    """By their facets' boxes, since an exact distance is slow."""
    ours, theirs = _facets_near(first, second), _facets_near(second, first)
    if not len(ours) or not len(theirs):
        return False
    ours, theirs = first.facet_boxes[ours], second.facet_boxes[theirs]
    return any(len(meeting(ours[start : start + 200], theirs)) for start in range(0, len(ours), 200))


def _facets_near(patch: Patch, other: Patch) -> Array:
    near = reaching(patch.facet_boxes, other.box)
    if not other.is_plain:
        return near
    corners = patch.face.points[patch.face.triangles[near]]
    heights = gaps(other.carrier, corners.reshape(-1, 3))[0].reshape(-1, 3)
    # A round surface can bulge into a facet between its corners.
    bulge = 0.0
    if other.kind is not Kind.PLANE:
        bulge = np.linalg.norm(corners - corners[:, [1, 2, 0]], axis=2).max(axis=1) * 0.6
    room = patch.margin + bulge + NEAR
    return np.asarray(near[(heights.min(axis=1) < room) & (heights.max(axis=1) > -room)])


def _bearings(free: Patch, mate: Patch) -> Iterator[tuple[Array, Array]]:
    """Places where something bears on the face, and its normal there. Its edges' contacts are found elsewhere."""
    for skin, other in product(free.skins, mate.skins):
        if not (found := touching(skin.shape, other.shape, _WITHIN)):
            continue
        # The kernel gives only the ends of a touch that goes on along a line or over an area.
        for point in _trials(free, mate, skin):
            if here := touching(vertex(point), skin.shape):
                found += [(point, here[0][2], there) for *_, there in touching(vertex(point), other.shape)[:1]]
        for point, inside_free, inside_mate in found:
            normal, against = skin.nearest(point)[1], other.nearest(point)[1]
            if inside_free or normal @ against < -_FACING:
                yield point, normal
            elif inside_mate and not mate.is_plain:
                yield point, against


def _trials(free: Patch, mate: Patch, skin: Skin) -> list[Array]:
    """The middles of the other's edges, and of some facets of its own."""
    facets = _facets_near(free, mate)
    middles = free.face.points[free.face.triangles[facets[:: 1 + len(facets) // _TRIALS]]].mean(axis=1)
    points = [skin.nearest(middle)[0] for middle in middles]
    points += [Curve(edge).at(np.array([0.5]))[0] for edge in mate.face.edges]
    return [point for point in points if free.spans(point) and mate.spans(point)]


def _explains(faces: Sequence[Patch], point: Array, normal: Array) -> bool:
    """A fillet that runs out into a face in contact touches there as well."""
    if not faces or abs(faces[0].normals(point[None])[0] @ normal) < _FACING:
        return False
    return all(abs(gaps(f.carrier, point[None])[0][0]) < 2 * NEAR and f.covers(point[None], True)[0] for f in faces)
