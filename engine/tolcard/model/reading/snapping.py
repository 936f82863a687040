"""Typed numbers are rounded: make exact what was meant to be parallel, square, coaxial or intersecting.

Left alone, an error in the fourth decimal would count as a lever, or as a motion removed.
"""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, across, unit

# In radians. Four decimals put a direction up to 0.9e-4 out, so two of them twice that.
MEANT = 2.5e-4
NEAR_MISS = 5e-3
# As a share of the part's size.
MEANT_DISTANCE = 2e-5
_IN_FULL = re.compile(r"-?\d+\.\d{6,}")


def is_written_in_full(entry: Mapping[str, Any]) -> bool:
    """Whether every figure of a surface's direction has six decimals, so that more would change nothing."""
    rows = [entry.get(key) for key in (("normal",) if "normal" in entry else ("from", "to"))]
    is_full = all(isinstance(row, list) and all(_IN_FULL.fullmatch(str(figure)) for figure in row) for row in rows)
    return is_full and "pattern" not in entry


def _lengths(rows: Array) -> Array:
    return np.asarray(np.sqrt(np.einsum("ij,ij->i", rows, rows)))


class Snapper:
    """A near miss is warned of if rounding may be its cause: not between the file's axes and surfaces `in_full`."""

    def __init__(self, surfaces: Iterable[Surface], in_full: Collection[str] = ()) -> None:
        centres = np.array([surface.centre for surface in surfaces] or [np.zeros(3)])
        self._gap = max(MEANT_DISTANCE * float(np.linalg.norm(np.ptp(centres, axis=0))), 2e-4)
        self._directions = np.zeros((0, 3))
        self._owners: list[str] = []
        self._in_full = in_full
        self._are_rounded = np.zeros(0, dtype=bool)
        self._axis_points, self._axis_directions = np.zeros((0, 3)), np.zeros((0, 3))
        self._centres = np.zeros((0, 3))
        self.warnings: list[str] = []

    def direction(self, typed: Array, owner: str, is_in_full: bool = False) -> Array:
        cosines = self._directions @ typed
        sines = np.sqrt(np.maximum(1 - cosines**2, 0))
        if (sines < MEANT).any():
            nearest = int(np.argmin(sines))
            return np.array(np.sign(cosines[nearest]) * self._directions[nearest])
        is_rounded = not is_in_full and np.count_nonzero(typed) > 1
        self._warn_of_near_miss(owner, sines, np.abs(cosines), self._are_rounded | is_rounded)
        exact = typed
        if (square := np.abs(cosines) < MEANT).any():
            _, strengths, axes = np.linalg.svd(self._directions[square], full_matrices=False)
            for axis in axes[strengths > NEAR_MISS][:2]:
                exact = unit(across(exact, axis))
        self._directions = np.vstack([self._directions, exact])
        self._owners.append(owner)
        self._are_rounded = np.append(self._are_rounded, is_rounded)
        return exact

    def _warn_of_near_miss(self, owner: str, sines: Array, cosines: Array, in_doubt: Array) -> None:
        for relation, misses in (("parallel", sines), ("square", cosines)):
            for index in np.flatnonzero(in_doubt & (misses >= MEANT) & (misses < NEAR_MISS))[:1]:
                miss = f"{owner} is {np.degrees(misses[index]):.3f}° off {relation} to {self._owners[index]}"
                self.warnings.append(f"{miss}, and is taken as oblique; give more decimals if that was not meant")
                return

    def surface(self, surface: Surface) -> Surface:
        if surface.kind is Kind.SPHERE:
            return self._sphere(surface)
        if not surface.direction.any():
            return surface
        direction = self.direction(
            surface.direction, f"'{surface.name}' ({surface.place})", surface.name in self._in_full
        )
        if surface.has_axis or surface.is_revolved:
            return self._axis(replace(surface, direction=direction))
        corners = surface.corners
        if corners is not None:
            corners = corners - np.outer((corners - surface.centre) @ direction, direction)
        return replace(surface, direction=direction, corners=corners)

    def _offsets_from_axes(self, point: Array) -> Array:
        spokes = point - self._axis_points
        return np.array(spokes - (spokes * self._axis_directions).sum(axis=1)[:, None] * self._axis_directions)

    def _close(self, offsets: Array) -> Array:
        """The first of these offsets that is only rounding, or none."""
        near = np.flatnonzero(_lengths(offsets) < self._gap)
        return offsets[near[0]] if len(near) else np.zeros(3)

    def _sphere(self, sphere: Surface) -> Surface:
        sphere = sphere.moved(-self._close(self._offsets_from_axes(sphere.centre)))
        sphere = sphere.moved(-self._close(sphere.centre - self._centres))
        self._centres = np.vstack([self._centres, sphere.centre])
        return sphere

    def _axis(self, surface: Surface) -> Surface:
        crossing = np.cross(np.eye(3), surface.direction)
        normals, spokes = self._axis_directions @ crossing, surface.centre - self._axis_points
        sines = _lengths(normals)
        parallel = sines < MEANT
        if (coaxial := parallel & (_lengths(spokes @ crossing) < self._gap)).any():
            return surface.moved(-across(spokes[coaxial.argmax()], surface.direction))
        misses = np.einsum("ij,ij->i", spokes, normals) / np.maximum(sines, MEANT)
        for met in np.flatnonzero(~parallel & (np.abs(misses) < self._gap))[:1]:
            surface = surface.moved(-misses[met] * normals[met] / sines[met])
        self._axis_points = np.vstack([self._axis_points, surface.centre])
        self._axis_directions = np.vstack([self._axis_directions, surface.direction])
        return surface
