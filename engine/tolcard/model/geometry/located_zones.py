"""A control made measurable: its members' zones, the motions that they are left, and their frame."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tolcard.model.controls import Feature
from tolcard.model.geometry.facets import Facets, absorbed, constrained, facets_of, is_fitted
from tolcard.model.geometry.frames import Frame
from tolcard.model.geometry.linear import SAME, Linear, added, span_key, through, trimmed
from tolcard.model.geometry.zones import Zone
from tolcard.model.vectors import Array


class Restraint:
    """Zones, and the deviations that they cannot limit since they may follow them. Many datum systems share one."""

    def __init__(self, zones: tuple[Zone, ...], rows: Array, followed: Array) -> None:
        self.zones, self.rows, self.followed = zones, rows, followed
        ends = np.cumsum([0] + [len(zone.rows) for zone in zones]).tolist()
        self.spans = tuple(map(slice, ends, ends[1:]))

    @cached_property
    def basis(self) -> Array:
        return constrained(self.followed)

    @cached_property
    def resultants(self) -> Array:
        """Of the loads in `basis`, as loads on a twist."""
        return self.basis @ self.rows

    @cached_property
    def locates(self) -> bool:
        """Whether it limits any translation."""
        return bool(np.abs(self.resultants[:, 3:]).max(initial=0) > SAME)

    @cached_property
    def facets(self) -> Facets:
        return facets_of(self.zones, self.followed)


class Restraints:
    def __init__(self) -> None:
        self._by_free: dict[tuple[tuple[Zone, ...], bytes], Restraint] = {}
        self._by_followed: dict[tuple[tuple[Zone, ...], bytes], Restraint] = {}

    def of(self, zones: tuple[Zone, ...], free: Array, free_key: bytes) -> Restraint:
        if (restraint := self._by_free.get((zones, free_key))) is None:
            rows = np.vstack([zone.rows for zone in zones])
            followed = absorbed(rows, free)
            key = zones, span_key(followed.T) if len(zones) == 1 else free_key
            restraint = self._by_followed.get(key) or Restraint(zones, rows, followed)
            self._by_free[zones, free_key] = self._by_followed[key] = restraint
        return restraint


@dataclass(eq=False, slots=True)
class LocatedZone:
    """An orientation zone's `free` motions include the translations."""

    members: Feature
    restraint: Restraint
    frame: Frame
    free: Array

    @property
    def zones(self) -> tuple[Zone, ...]:
        return self.restraint.zones

    @property
    def rows(self) -> Array:
        return self.restraint.rows

    @property
    def followed(self) -> Array:
        return self.restraint.followed

    @property
    def basis(self) -> Array:
        return self.restraint.basis

    @property
    def facets(self) -> Facets:
        return self.restraint.facets

    @property
    def spans(self) -> tuple[slice, ...]:
        return self.restraint.spans

    @property
    def is_fitted(self) -> bool:
        return is_fitted(self.zones)

    @property
    def parameters(self) -> int:
        """How many of the surfaces' displacements the zone limits."""
        return len(self.restraint.rows) - len(self.restraint.followed)

    def on_members(self, loads: Array) -> Linear:
        parts = zip(self.members, self.zones, self.spans, strict=True)
        return {name: loads[:, span] @ zone.rows for name, zone, span in parts}

    def spread(self, loads: Array) -> Linear:
        """Loads on the zone, as loads on its surfaces and the opposite ones on its datums."""
        return trimmed(added(self.on_members(loads), through(loads @ self.rows, self.frame.maps), -1))
