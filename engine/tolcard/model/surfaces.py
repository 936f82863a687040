"""Nominal surfaces."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from tolcard.files.problems import Place
from tolcard.model.vectors import Array, across, axes_across, unit

AXIAL_KINDS = ("cylinder", "thread")
FLAT_KINDS = ("plane", "slot", "targets")
REVOLVED_KINDS = ("cone", "revolution", "torus")
# Known by points and normals, rather than by a plane, an axis or a centre.
SHAPED_KINDS = (*REVOLVED_KINDS, "prism", "free-form")
# Points round each ring of a revolved surface: a polygon within 0.5 % of the circle.
RING = 32


@dataclass(frozen=True, eq=False)
class Surface:
    """`direction` is a plane's outward normal or an axis; a plane with no `corners` is a disc.

    A slot is its median plane, with its width in `diameter`. `contour` is relative to `centre`: for a
    revolved surface, rows of (along, radius, normal along, normal outward); for a prism, free-form surface or
    targets, rows of point and normal. Targets lie on their `host`. With `by_envelope`, a position or an
    orientation holds the axis or centre of its mating envelope, as in ASME, rather than its median line.
    """

    name: str
    kind: str
    centre: Array = field(default_factory=lambda: np.zeros(3))
    direction: Array = field(default_factory=lambda: np.zeros(3))
    diameter: float = 0.0
    length: float = 0.0
    corners: Array | None = None
    internal: bool = False
    pitch: float = 0.0
    before: str | None = None
    allowance: float | None = None
    attributes: Mapping[str, str] = field(default_factory=dict)
    place: Place = field(default=Place(""))
    contour: Array | None = None
    host: str | None = None
    by_envelope: bool = False

    @property
    def has_axis(self) -> bool:
        """Whether an axis is all there is to its placement."""
        return self.kind in AXIAL_KINDS

    @property
    def is_flat(self) -> bool:
        return self.kind in FLAT_KINDS

    @property
    def is_revolved(self) -> bool:
        return self.kind in REVOLVED_KINDS

    @property
    def is_shaped(self) -> bool:
        return self.kind in SHAPED_KINDS

    @property
    def has_size(self) -> bool:
        return self.has_axis or self.kind in ("sphere", "slot")

    @property
    def is_modelled(self) -> bool:
        """A file may name a shaped surface without describing it."""
        return not self.is_shaped or self.contour is not None

    @property
    def ends(self) -> Array:
        return self.centre + np.outer([-0.5, 0.5], self.length * self.direction)

    @property
    def points(self) -> Array:
        """The gauge points of a shaped surface, or of targets."""
        return self.centre + self._cloud[:, :3]

    @property
    def normals(self) -> Array:
        return self._cloud[:, 3:]

    @cached_property
    def _cloud(self) -> Array:
        assert self.contour is not None
        axis = self.direction
        if self.is_revolved:
            first, second = axes_across(axis)
            turns = np.arange(RING) * 2 * np.pi / RING
            spokes = np.outer(np.cos(turns), first) + np.outer(np.sin(turns), second)
            rings = [np.hstack([z * axis + r * spokes, nz * axis + nr * spokes]) for z, r, nz, nr in self.contour]
            return np.vstack(rings)
        if self.kind == "prism":
            normals = np.array([unit(across(normal, axis)) for normal in self.contour[:, 3:]])
            return np.vstack([np.hstack([self.contour[:, :3] + end, normals]) for end in self.ends - self.centre])
        return self.contour

    @cached_property
    def extent(self) -> float:
        """The largest distance across it, near enough to look up an accuracy."""
        outline = self.corners if self.contour is None or self.is_revolved else self.points
        if outline is not None:
            return float(np.linalg.norm(outline[:, None] - outline[None], axis=2).max())
        return max(self.diameter, self.length)

    @property
    def area(self) -> float:
        """Of a plane."""
        if self.corners is None:
            return float(np.pi * self.diameter**2 / 4)
        spokes = self.corners - self.centre
        return float(abs(np.cross(spokes, np.roll(spokes, 1, axis=0)).sum(axis=0) @ self.direction) / 2)

    def moved(self, shift: Array) -> "Surface":
        corners = None if self.corners is None else self.corners + shift
        return replace(self, centre=self.centre + shift, corners=corners)

    def grown(self, allowance: float) -> "Surface":
        """The same surface with a layer of material on it."""
        if self.has_size:
            return replace(self, diameter=self.diameter + (-2 if self.internal else 2) * allowance)
        if not self.is_shaped or self.contour is None:
            return self.moved(allowance * self.direction)
        places, normals = np.hsplit(self.contour, 2)
        return replace(self, contour=np.hstack([places + allowance * normals, normals]))
