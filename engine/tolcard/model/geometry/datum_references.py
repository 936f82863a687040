"""Datums by contact: each reference to a real surface as a datum has an ideal feature of its own."""

from typing import NamedTuple

import numpy as np

from tolcard.model.controls import Characteristic, Control, Datums, Feature, ZoneShape
from tolcard.model.geometry.linear import SAME, Linear, added, row_space, through, trimmed
from tolcard.model.geometry.located_zones import LocatedZone
from tolcard.model.geometry.part import Part
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array


class DatumReference(NamedTuple):
    """A feature as a datum, `after` just those datums that bear on its orientation.

    Equal references touch the same high points, on the drawing, on a card or in a fixture.
    """

    feature: Feature
    after: Datums = ()


class DatumReferences:
    """`at_basic_distance` is ASME's way: a later round datum is also located from the earlier ones."""

    def __init__(self, part: Part, at_basic_distance: bool = False) -> None:
        self.part = part
        self.at_basic_distance = at_basic_distance
        self._references: dict[Datums, DatumReference] = {}
        self._listed = {name: index for index, name in enumerate(part.surfaces)}
        self._orientations: dict[DatumReference, Control] = {}
        self._ideals: dict[DatumReference, Linear] = {}
        self._frames: dict[Datums, Linear] = {}

    def of(self, datums: Datums) -> tuple[DatumReference, ...]:
        return tuple(self.last_of(datums[: count + 1]) for count in range(len(datums)))

    def last_of(self, datums: Datums) -> DatumReference:
        if datums not in self._references:
            feature, earlier = tuple(sorted(datums[-1], key=self._listed.__getitem__)), datums[:-1]
            if all(self.part.surfaces[name].host for name in feature):
                earlier = ()  # Stops touch their own points, whatever came before.
            elif not self._is_located(feature, earlier):
                earlier = self._bearing(feature, earlier)
            self._references[datums] = DatumReference(feature, earlier)
        return self._references[datums]

    def orientation(self, reference: DatumReference) -> Control:
        """The control whose zone the ideal feature is one side, or the axis, of."""
        if reference not in self._orientations:
            self._orientations[reference] = self._orientation(reference)
        return self._orientations[reference]

    def _orientation(self, reference: DatumReference) -> Control:
        first = self.part.surfaces[reference.feature[0]]
        is_located = self._is_located(*reference)
        if first.is_shaped:
            floats = not is_located and bool(reference.after)
            return Control(Characteristic.PROFILE, reference.feature, reference.after, floats=floats)
        zone: ZoneShape = "diameter" if first.has_axis else "sphere" if first.kind is Kind.SPHERE else None
        characteristic = Characteristic.POSITION if is_located else Characteristic.ANGULARITY
        return Control(characteristic, reference.feature, reference.after, zone)

    def _is_located(self, feature: Feature, earlier: Datums) -> bool:
        is_plane = self.part.surfaces[feature[0]].kind is Kind.PLANE
        return self.at_basic_distance and not is_plane and self.part.fixes_place(earlier, feature)

    def is_fully_oriented(self, reference: DatumReference) -> bool:
        kind = self.part.surfaces[reference.feature[0]].kind
        if len(reference.feature) > 1 or kind not in (Kind.PLANE, Kind.CYLINDER, Kind.THREAD):
            return False
        control = self.orientation(reference)
        return control.orients_only and self.part.located(control).parameters == 2

    def ideal(self, reference: DatumReference) -> Linear:
        """Its twist: the angles that earlier datums impose, and a twist of its own for the rest."""
        if reference not in self._ideals:
            feature, after = reference
            imposed = row_space(self._moments(feature, after)[:, :3]) if after else np.zeros((0, 3))
            turn = np.zeros((6, 6))
            turn[:, :3] = self.part.space.rotation_about(self.part.surfaces[feature[0]].centre) @ imposed.T @ imposed
            twist = added({reference: np.eye(6) - turn}, through(turn, self.frame(after)))
            self._ideals[reference] = trimmed(twist, 1e-12)
        return self._ideals[reference]

    def frame(self, datums: Datums) -> Linear:
        if datums not in self._frames:
            maps, twist = self.part.frame(datums).maps, Linear()
            for reference in self.of(datums):
                hosts = dict.fromkeys(map(self.part.host, reference.feature))
                fit = sum((maps[name] for name in hosts if name in maps), np.zeros((6, 6)))
                twist = added(twist, through(fit, self.ideal(reference)))
            self._frames[datums] = trimmed(twist, 1e-12)
        return self._frames[datums]

    def _gauge(self, feature: Feature, after: Datums) -> LocatedZone:
        return self.part.located(Control(Characteristic.ANGULARITY, feature, after))

    def _moments(self, feature: Feature, after: Datums) -> Array:
        return row_space(self._gauge(feature, after).restraint.resultants)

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
