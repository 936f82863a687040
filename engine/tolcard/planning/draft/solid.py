"""The finished part as its project file describes it: points on each surface, and what a straight tool would meet."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from tolcard.model.outlines import hull_points
from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, across, axes_across, unit

# Directions that differ by less than this are the same.
SQUARE = 1e-3
# Round a circle, this many points are taken.
_SPOKES = 12


class Samples(NamedTuple):
    """A normal is zero where the file does not say which part of a ball or a ring is there."""

    points: Array
    normals: Array


class Hits(NamedTuple):
    """For each ray, how far it runs before it first enters the material, and before it first leaves it."""

    enters: Array
    leaves: Array


def is_parallel(first: Array, second: Array) -> bool:
    return bool(abs(first @ second) > 1 - SQUARE**2)


def spokes_about(axis: Array, count: int = _SPOKES) -> Array:
    turns = 2 * np.pi * np.arange(count) / count
    return np.asarray(np.c_[np.cos(turns), np.sin(turns)] @ axes_across(axis))


def radii(points: Array, axis: Surface) -> Array:
    return np.asarray(np.linalg.norm(np.cross(points - axis.centre, axis.direction), axis=-1))


def rim_points(surface: Surface) -> Array:
    """Its extreme points, with enough round a circle to tell it from a square."""
    if surface.contour is not None or surface.corners is not None or not surface.direction.any():
        return hull_points(surface)
    centres = surface.ends if surface.has_axis else surface.centre[None]
    return np.asarray((centres[:, None] + surface.diameter / 2 * spokes_about(surface.direction, 24)).reshape(-1, 3))


class Solid:
    """`near` is the distance within which two things touch."""

    def __init__(self, surfaces: Mapping[str, Surface], near: float) -> None:
        self.surfaces, self.near = surfaces, near
        self.planes = [surface for surface in surfaces.values() if surface.kind is Kind.PLANE]
        self._polygons = [plane for plane in self.planes if plane.corners is not None]

    def is_coaxial(self, surface: Surface, axis: Surface) -> bool:
        is_along = surface.kind is Kind.SPHERE or is_parallel(surface.direction, axis.direction)
        return is_along and bool(radii(surface.centre, axis) < self.near)

    @cached_property
    def blends(self) -> dict[str, Array]:
        """The cylinders that run out on planes, with those planes' normals. A file gives only their whole circle."""
        if not self._polygons:
            return {}
        corners = np.vstack([plane.corners for plane in self._polygons if plane.corners is not None])
        counts = [len(plane.corners) for plane in self._polygons if plane.corners is not None]
        normals = np.repeat([plane.direction for plane in self._polygons], counts, axis=0)
        found = {}
        for name, surface in self.surfaces.items():
            if surface.kind is Kind.CYLINDER:
                along = (corners - surface.centre) @ surface.direction
                outward = corners - surface.centre - np.outer(along, surface.direction)
                tangent = (-1 if surface.internal else 1) * surface.diameter / 2 * normals
                touching = np.linalg.norm(outward - tangent, axis=1) < self.near
                if (touching := touching & (np.abs(along) < surface.length / 2 + self.near)).any():
                    found[name] = np.unique(normals[touching].round(6), axis=0)
        return found

    def is_whole(self, surface: Surface) -> bool:
        """Whether it goes all the way round an axis."""
        is_round = surface.has_axis or surface.kind in (Kind.CONE, Kind.REVOLUTION)
        return is_round and surface.name not in self.blends

    def is_a_hole(self, surface: Surface) -> bool:
        return surface.internal and self.is_whole(surface)

    @cached_property
    def samples(self) -> dict[str, Samples]:
        return {name: self.sampled(surface) for name, surface in self.surfaces.items()}

    def sampled(self, surface: Surface) -> Samples:
        if surface.kind is Kind.SPHERE:
            return Samples(surface.centre[None], np.zeros((1, 3)))
        if surface.kind is Kind.TORUS:
            ring = surface.centre + surface.diameter / 2 * spokes_about(surface.direction)
            return Samples(ring, 0 * ring)
        if surface.contour is not None:
            some = np.unique(np.linspace(0, len(surface.points) - 1, 2 * _SPOKES).astype(int))
            return Samples(surface.points[some], surface.normals[some])
        if surface.is_flat:
            rim = rim_points(surface)
            rim = rim[np.unique(np.linspace(0, len(rim) - 1, _SPOKES).astype(int))]
            points = surface.centre + 0.9 * (rim - surface.centre)
            return Samples(points, np.tile(surface.direction, (len(points), 1)))
        sense = -1 if surface.internal else 1
        normals = self.blends.get(surface.name, sense * spokes_about(surface.direction))
        centres = surface.centre + 0.9 * (surface.ends - surface.centre)
        points = centres[:, None] + sense * surface.diameter / 2 * normals
        return Samples(points.reshape(-1, 3), np.tile(normals, (2, 1)))

    @cached_property
    def points(self) -> Array:
        """Those that bound the part. A blend's or a ring's whole circle would stand out from it."""
        rims = [
            self.samples[name].points if name in self.blends or surface.kind is Kind.TORUS else rim_points(surface)
            for name, surface in self.surfaces.items()
        ]
        return np.vstack(rims or [np.zeros(3)])

    def cast(self, starts: Array, way: Array) -> Hits:
        """Only a face that a ray goes in by can stop it, so the holes that an outline leaves out do not matter."""
        enters, leaves = np.full((2, len(starts)), np.inf)
        for plane in self.planes:
            if abs(lean := float(plane.direction @ way)) > SQUARE:
                distances = (plane.centre - starts) @ plane.direction / lean
                nearest = enters if lean < 0 else leaves
                ahead = np.flatnonzero((distances > (self.near if lean < 0 else -self.near)) & (distances < nearest))
                hit = ahead[self._are_within(plane, starts[ahead] + np.outer(distances[ahead], way))]
                nearest[hit] = distances[hit]
        for shaft in self._shafts:
            for nearest, distances in zip((enters, leaves), self._through(shaft, starts, way), strict=True):
                np.minimum(nearest, distances, out=nearest)
        return Hits(enters, leaves)

    @cached_property
    def _shafts(self) -> list[Surface]:
        return [s for s in self.surfaces.values() if s.has_axis and not s.internal and self.is_whole(s)]

    def _through(self, shaft: Surface, starts: Array, way: Array) -> Array:
        """Where each ray goes into a shaft's skin, and where it comes out."""
        sideways = across(way, shaft.direction)
        if (speed := float(np.linalg.norm(sideways))) < SQUARE:
            return np.full((2, len(starts)), np.inf)
        offsets = starts - shaft.centre
        middle = -(offsets @ unit(sideways))
        squared = (shaft.diameter / 2) ** 2 - radii(starts, shaft) ** 2 + middle**2
        distances = (middle + np.outer([-1, 1], np.sqrt(np.maximum(squared, 0)))) / speed
        along = offsets @ shaft.direction + distances * (way @ shaft.direction)
        is_ahead = distances > np.array([[self.near], [-self.near]])
        is_real = (squared > self.near * shaft.diameter) & (np.abs(along) < shaft.length / 2 - self.near)
        return np.where(is_ahead & is_real, distances, np.inf)

    def _are_within(self, plane: Surface, points: Array) -> Array:
        if plane.corners is None or not len(points):
            return np.asarray(radii(points, plane) < plane.diameter / 2 - self.near)
        axes = axes_across(plane.direction)
        start, (x, y) = plane.corners @ axes.T, (points @ axes.T).T[:, :, None]
        end = np.roll(start, -1, axis=0)
        rise = np.where(end[:, 1] == start[:, 1], 1e-12, end[:, 1] - start[:, 1])
        crossing = start[:, 0] + (y - start[:, 1]) / rise * (end[:, 0] - start[:, 0])
        return np.asarray((((start[:, 1] > y) != (end[:, 1] > y)) & (x < crossing)).sum(axis=1) % 2 == 1)
