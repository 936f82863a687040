"""Datums by contact: each use of a real surface as a datum has an ideal feature of its own."""

from typing import NamedTuple

import numpy as np

from tolcard.model.controls import Control, Datums, Feature, ZoneShape
from tolcard.model.geometry.linear import SAME, Linear, added, row_space, through, trimmed
from tolcard.model.geometry.located_zones import Gauge
from tolcard.model.geometry.part import Part
from tolcard.model.vectors import Array


class Use(NamedTuple):
    """A feature as a datum, `after` just those datums that bear on its orientation.

    Equal uses touch the same high points, on the drawing, on a card or in a fixture.
    """

    feature: Feature
    after: Datums = ()


class Uses:
    """With `located`, as in ASME, a later round datum also stands at its basic distance from the earlier ones."""

    def __init__(self, part: Part, located: bool = False) -> None:
        self.part = part
        self.located = located
        self._uses: dict[Datums, Use] = {}
        self._listed = {name: index for index, name in enumerate(part.surfaces)}
        self._orientations: dict[Use, Control] = {}
        self._ideals: dict[Use, Linear] = {}
        self._frames: dict[Datums, Linear] = {}

    def of(self, datums: Datums) -> tuple[Use, ...]:
        return tuple(self.last_of(datums[: count + 1]) for count in range(len(datums)))

    def last_of(self, datums: Datums) -> Use:
        if datums not in self._uses:
            feature, earlier = tuple(sorted(datums[-1], key=self._listed.__getitem__)), datums[:-1]
            if all(self.part.surfaces[name].host for name in feature):
                earlier = ()  # Stops touch their own points, whatever came before.
            elif not self._is_located(feature, earlier):
                earlier = self._bearing(feature, earlier)
            self._uses[datums] = Use(feature, earlier)
        return self._uses[datums]

    def orientation(self, use: Use) -> Control:
        """The control whose zone the ideal feature is one side, or the axis, of."""
        if use not in self._orientations:
            self._orientations[use] = self._orientation(use)
        return self._orientations[use]

    def _orientation(self, use: Use) -> Control:
        first = self.part.surfaces[use.feature[0]]
        if first.is_shaped:
            return Control("profile", use.feature, use.after, floats=not self._is_located(*use) and bool(use.after))
        zone: ZoneShape = "diameter" if first.has_axis else "sphere" if first.kind == "sphere" else None
        return Control("position" if self._is_located(*use) else "angularity", use.feature, use.after, zone)

    def _is_located(self, feature: Feature, earlier: Datums) -> bool:
        is_plane = self.part.surfaces[feature[0]].kind == "plane"
        return self.located and not is_plane and self.part.fixes_place(earlier, feature)

    def is_fully_oriented(self, use: Use) -> bool:
        plain = len(use.feature) == 1 and self.part.surfaces[use.feature[0]].kind in ("plane", "cylinder", "thread")
        return plain and (control := self.orientation(use)).orients_only and self.part.gauge(control).parameters == 2

    def ideal(self, use: Use) -> Linear:
        """Its twist: the angles that earlier datums impose, and a twist of its own for the rest."""
        if use not in self._ideals:
            imposed = row_space(self._moments(use.feature, use.after)[:, :3]) if use.after else np.zeros((0, 3))
            turn = np.zeros((6, 6))
            turn[:, :3] = (
                self.part.space.rotation_about(self.part.surfaces[use.feature[0]].centre) @ imposed.T @ imposed
            )
            self._ideals[use] = trimmed(added({use: np.eye(6) - turn}, through(turn, self.frame(use.after))), 1e-12)
        return self._ideals[use]

    def frame(self, datums: Datums) -> Linear:
        if datums not in self._frames:
            maps, twist = self.part.frame(datums).maps, Linear()
            for use in self.of(datums):
                hosts = dict.fromkeys(map(self.part.host, use.feature))
                fit = sum((maps[name] for name in hosts if name in maps), np.zeros((6, 6)))
                twist = added(twist, through(fit, self.ideal(use)))
            self._frames[datums] = trimmed(twist, 1e-12)
        return self._frames[datums]

    def _gauge(self, feature: Feature, after: Datums) -> Gauge:
        return self.part.gauge(Control("angularity", feature, after))

    def _moments(self, feature: Feature, after: Datums) -> Array:
        gauge = self._gauge(feature, after)
        return row_space(gauge.basis @ gauge.rows)

    def _bearing(self, feature: Feature, earlier: Datums) -> Datums:
        angles = self._gauge(feature, earlier).parameters
        while earlier and self._gauge(feature, earlier[:-1]).parameters == angles:
            earlier = earlier[:-1]
        if len(earlier) < 2:
            return earlier
        moments, maps = self._moments(feature, earlier), self.part.frame(earlier).maps
        loaded = trimmed(through(moments, maps), SAME)
        shorter = tuple(datum for datum in earlier if any(self.part.host(name) in loaded for name in datum))
        if shorter == earlier or self._gauge(feature, shorter).parameters != angles:
            return earlier
        difference = added(through(moments, self.frame(earlier)), through(moments, self.frame(shorter)), -1)
        return earlier if trimmed(difference, 1e-7) else shorter
