"""How deep a plane's or a shape's band is, for a form tolerance of 1. docs/contact.md derives each."""

from collections.abc import Sequence
from math import inf

import numpy as np

from tolcard.model.geometry.datum_references import DatumReference, DatumReferences
from tolcard.model.geometry.zones import COARSE, convex_hull, half_circle
from tolcard.model.surfaces import RING, Kind, Surface
from tolcard.model.vectors import Array, across
from tolcard.proof.coefficients import ASME_PLANE


def depth_of(references: DatumReferences, reference: DatumReference) -> float:
    """Infinite if no bound was found."""
    part, asme = references.part, references.at_basic_distance
    members = [part.surfaces[name] for name in reference.feature]
    if not members[0].is_shaped:
        return rocking_plane(members, part.space.square_to(members[0].direction)) if asme else 1.0
    from tolcard.proof.shape_depths import shaped_datum  # Its solver is slow to load, and few parts need it.

    lifts = np.vstack([part.fitting_rows(each.name) * np.sqrt(len(each.points)) for each in members])
    alike = RING if len(members) == 1 and members[0].is_revolved and not reference.after else 1
    band = shaped_datum(lifts @ part.located(references.orientation(reference)).free, asme, alike)
    return band if reference.after else min(band, between_centres(members))


def rocking_plane(faces: Sequence[Surface], axes: Array) -> float:
    """The largest gap under a plane that bears on the faces' centroid. `axes` are two directions along them."""
    if len(faces) == 1 and faces[0].corners is None:
        return ASME_PLANE
    rim = np.vstack([half_circle(COARSE), -half_circle(COARSE)]) @ axes
    outlines = [face.centre + face.diameter / 2 * rim if face.corners is None else face.corners for face in faces]
    middle = np.average([_centroid(outline @ axes.T) for outline in outlines], 0, [face.area for face in faces])
    hull = convex_hull(np.vstack(outlines) @ axes.T - middle)
    heights = hull @ ((np.roll(hull, -1, axis=0) - hull) @ [[0, -1], [1, 0]]).T
    # It tips until one edge touches, and the far corner rises by the ratio of their distances from the centroid.
    return max(ASME_PLANE, round(1 + float((-heights.min(axis=0) / heights.max(axis=0)).max()), 9))


def _centroid(outline: Array) -> Array:
    spokes = outline - (middle := outline.mean(axis=0))
    following = np.roll(spokes, -1, axis=0)
    areas = spokes[:, 0] * following[:, 1] - spokes[:, 1] * following[:, 0]
    # Corners listed out of order may enclose nothing.
    enclosed = abs(areas.sum()) > 1e-9 * np.abs(areas).sum()
    return np.asarray(middle + areas @ (spokes + following) / (3 * areas.sum()) if enclosed else middle)


def between_centres(members: Sequence[Surface]) -> float:
    """The band of a primary datum of two like cones that face each other on one axis; inf for anything else."""
    contours = [member.contour for member in members if member.kind is Kind.CONE and member.contour is not None]
    if len(members) != 2 or len(contours) != 2:
        return inf
    first, second = members
    thrust = contours[0][0, 2] * first.direction + contours[1][0, 2] * second.direction
    if max(np.abs(thrust).max(), np.abs(across(second.centre - first.centre, first.direction)).max()) > 1e-7:
        return inf
    # Where the normals of each rim meet the axis.
    meetings = [
        (cone.centre + np.outer(rims[:, 0] - rims[:, 1] * rims[:, 2] / rims[:, 3], cone.direction)) @ first.direction
        for cone, rims in zip(members, contours, strict=True)
    ]
    apart = abs(meetings[0].mean() - meetings[1].mean())
    return round(4 + 3 * float(max(map(np.ptp, meetings)) / apart), 6) if apart else inf
