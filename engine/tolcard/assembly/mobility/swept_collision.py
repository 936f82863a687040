"""Whether one solid, moved straight to infinity, runs into another.

It does if, seen along the move, some line enters it before leaving the other. The whole sweep is tested at once, so
no thin wall can fall between two steps. Facets only rule faces out: outlines and depths are those of exact surfaces.
"""

import math
from collections.abc import Sequence
from functools import cache, cached_property, partial
from itertools import product

import numpy as np
import shapely  # type: ignore[import-untyped]

from tolcard.assembly.mobility.contacts import Contact
from tolcard.assembly.mobility.regions import Patch, Region
from tolcard.assembly.mobility.rows import meeting
from tolcard.assembly.mobility.silhouettes import silhouette
from tolcard.assembly.mobility.solids import Solid
from tolcard.cad.faces import ALIGNED, NEAR
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array, axes_across

_ENDS_OF_BOX = np.indices((2, 2, 2)).reshape(3, -1).T
_FAR = 1e12
# Taken off every shadow, so that a fit within NEAR, with outlines drawn within NEAR, still slides.
_FRINGE = 1.25 * NEAR
# Between the nodes of a mesh, a normal may lean further than at any of them, by a sine of this much.
_LEAN = 0.3
_EFFORT = {Kind.PLANE: 0, Kind.CYLINDER: 1, Kind.CONE: 1, Kind.SPHERE: 1, Kind.TORUS: 3}


class Sight:
    """The solids as seen along one direction."""

    def __init__(self, solids: Sequence[Solid], direction: Array) -> None:
        self.solids, self.axes = solids, np.vstack([axes_across(direction), direction])
        self._boxes = self._seen(np.array([solid.box for solid in solids]))
        self._shadow = cache(partial(_Shadow, axes=self.axes))
        self._hits: dict[tuple[Solid, Solid], bool] = {}

    def _seen(self, boxes: Array) -> Array:
        corners = boxes[:, _ENDS_OF_BOX, np.arange(3)] @ self.axes.T
        return np.stack([corners.min(axis=1), corners.max(axis=1)], axis=1)

    def _swept(self, boxes: Array) -> Array:
        swept = self._seen(boxes)
        swept[:, 1, 2] = _FAR
        return swept

    def ahead(self, mover: Solid) -> list[Solid]:
        """Those whose boxes are in its path."""
        return [self.solids[index] for _, index in meeting(self._swept(mover.box[None]), self._boxes)]

    def runs_into(self, mover: Solid, other: Solid, fits: Sequence[Contact]) -> bool:
        """`fits` are their threads and press fits, whose drawn overlap is no obstacle."""
        if (mover, other) not in self._hits:
            self._hits[mover, other] = self._runs_into(mover, other, fits)
        return self._hits[mover, other]

    def _runs_into(self, mover: Solid, other: Solid, fits: Sequence[Contact]) -> bool:
        pairs = meeting(self._swept(mover.boxes), self._seen(other.boxes))
        # One hit is enough, so the faces that are quickest to draw go first.
        efforts = [np.array([_EFFORT.get(patch.kind, 10) for patch in solid.patches]) for solid in (mover, other)]
        for ours, theirs in pairs[(efforts[0][pairs[:, 0]] + efforts[1][pairs[:, 1]]).argsort(kind="stable")]:
            rear, far = self._shadow(mover.patches[ours]), self._shadow(other.patches[theirs])
            if not (rear.may_look(-1) and far.may_look(1)) or far.depths[1] - rear.depths[0] <= 2 * NEAR:
                continue
            if not (rear.is_drawn and far.is_drawn) and not rear.bound.intersects(far.bound):
                continue
            shared = rear.region(-1).intersection(far.region(1))
            for fit in fits:
                shared = shared.difference(self._band(fit))
            if not shared.is_empty and any(_enters_first(rear, far, place) for place in _samples(shared)):
                return True
        return False

    def _band(self, fit: Contact) -> Region:
        centre, radius = shapely.Point(self.axes[:2] @ fit.at), (fit.diameter or 0.0) / 2
        return centre.buffer(radius + NEAR, quad_segs=64).difference(centre.buffer(radius - fit.depth, quad_segs=64))


class _Shadow:
    """A face as it is seen. A `way` of 1 means where it looks forward, and -1 where it looks back."""

    def __init__(self, patch: Patch, axes: Array) -> None:
        self.patch, self.axes = patch, axes
        facing = patch.face.normals @ axes[2]
        self._facing = float(facing.min()), float(facing.max())
        self.region = cache(self._region)

    def may_look(self, way: int) -> bool:
        least, most = sorted(way * cosine for cosine in self._facing)
        return max(most, -least) > ALIGNED and most > (0 if self.patch.kind is Kind.PLANE else -_LEAN)

    @cached_property
    def depths(self) -> tuple[float, float]:
        """It lies between these."""
        depths, room = self.patch.face.points @ self.axes[2], self.patch.margin
        if self.patch.kind is Kind.PLANE:
            room *= math.sqrt(max(1 - self._facing[0] ** 2, 0.0))
        return float(depths.min()) - room, float(depths.max()) + room

    @cached_property
    def is_drawn(self) -> bool:
        """Whether it is flat, with a region that is as fine as its outline."""
        return self.patch.kind is Kind.PLANE and self.patch.blur <= 2 * NEAR

    @cached_property
    def bound(self) -> Region:
        hull = shapely.convex_hull(shapely.linestrings(self.patch.face.points @ self.axes[:2].T))
        return hull.buffer(self.patch.margin + 2 * _FRINGE, quad_segs=2)

    @cached_property
    def _cells(self) -> list[Region]:
        """Edges and silhouettes cut the view into cells, in each of which the face has the same layers."""
        lines = [shapely.linestrings(points @ self.axes[:2].T) for points in self.patch.outline]
        if self.patch.kind is not Kind.PLANE:
            ends = (silhouette(self.patch, self.axes[2]) @ self.axes[:2].T).round(7)
            lines += list(shapely.get_parts(shapely.line_merge(shapely.multilinestrings(ends)))) if len(ends) else []
        # One at a time: the buffer of lines that nearly coincide can lose a hole.
        fringe = shapely.union_all(shapely.buffer(lines, _FRINGE, quad_segs=2))
        return list(shapely.get_parts(self.bound.difference(fringe)))

    def _region(self, way: int) -> Region:
        patch = self.patch
        if self.is_drawn:
            region = shapely.transform(patch.region, lambda flat: patch.chart.placed(flat) @ self.axes[:2].T)
            return region.buffer(-_FRINGE, join_style="mitre")
        cells = [cell for cell in self._cells if any(self.layers(place, way) for place in _samples(cell, 4))]
        return shapely.MultiPolygon(cells)

    def layers(self, place: Array, way: int) -> list[tuple[float, float]]:
        """The depth of each, and the cosine of its tilt."""
        if not self.is_drawn:
            return [layer for target in self.patch.targets for layer in target.crossings(place, self.axes, way)]
        plane = self.patch.carrier
        cosine = float(plane.direction @ self.axes[2])
        return [(float((plane.origin - place @ self.axes[:2]) @ plane.direction) / cosine, abs(cosine))]


def _enters_first(rear: _Shadow, far: _Shadow, place: Array) -> bool:
    """Faces that touch may overlap by NEAR, which is more along the line the steeper they are."""
    layers = product(rear.layers(place, -1), far.layers(place, 1))
    return any((leaves - enters) * max(one, other) > 2 * NEAR for (enters, one), (leaves, other) in layers)


def _samples(region: Region, count: int = 8) -> Array:
    """Solids that do not interfere keep their order all over a piece; points of its outline are a second witness."""
    pieces = shapely.get_parts(region)
    pieces = pieces[shapely.area(pieces) > NEAR**2 / 4]
    outline = shapely.get_coordinates(pieces)
    inside = shapely.get_coordinates(shapely.point_on_surface(pieces))
    return np.vstack([inside, outline[:: 1 + len(outline) // count]])
