"""A datum system, reclassified datum by datum: whether it is valid, and what each datum adds to a zone."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from tolcard.expert.inference.facts import Fact, stated
from tolcard.model.controls import Control, Datums, Feature, ZoneShape, label
from tolcard.model.geometry.attitudes import shape_name
from tolcard.model.geometry.elements import Element
from tolcard.model.geometry.motions import direction_name
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array
from tolcard.planning.transfer.association import Associated, Associations
from tolcard.planning.transfer.gaps import concluded

_ALL_MOTIONS = 6
_SIGNS = {"diameter": "⌀", "sphere": "S⌀"}


@dataclass(frozen=True)
class System:
    """Too few targets stop less than their face would. So a system holds at most `whole`, and at least `sure`."""

    whole: Associated | None = None
    sure: Associated | None = None
    step: Fact | None = None
    is_valid: bool = True


class DatumSystems:
    def __init__(self, associations: Associations) -> None:
        self.associations, self.part, self.memory = associations, associations.part, associations.memory
        self._systems: dict[Datums, System] = {(): System()}
        self._features: dict[tuple[Feature, ZoneShape, Datums], Associated] = {}

    def of(self, datums: Datums) -> System:
        if datums not in self._systems:
            self._systems[datums] = self._extended(self.of(datums[:-1]), datums)
        return self._systems[datums]

    def _extended(self, earlier: System, datums: Datums) -> System:
        datum, name = self._feature(datums[-1]), ", ".join(map(label, datums))
        whole = self.associations.joined(earlier.whole, datum) if earlier.whole else datum
        fields = {"system": name, "datum": label(datums[-1]), "points": self._points(datums[-1])}
        fields |= {"before": _class_of(earlier.sure), "after": _class_of(whole)}
        self.memory.tell(step := stated("datum-step", fields, [whole.fact]))
        is_sure = earlier.sure is earlier.whole and not self.memory.first("partial-datum", system=name)
        is_valid = earlier.is_valid and self.memory.first("valid-system", system=name) is not None
        return System(whole, whole if is_sure else earlier.sure, step, is_valid)

    def _points(self, datum: Feature) -> int:
        """The most motions that it can stop, if it is known only by some of its points."""
        by_points = any(self.part.surfaces[name].contour is not None for name in datum)
        return self.part.frame((datum,)).removed[0] if by_points else _ALL_MOTIONS

    def _feature(self, feature: Feature, zone: ZoneShape = None, datums: Datums = ()) -> Associated:
        """As a datum; or, with a zone's shape, the zones round its members."""
        if (key := (feature, zone, datums)) not in self._features:
            together = reduce(self.associations.joined, (self._member(name, zone, datums) for name in feature))
            self._features[key] = replace(together, name=f"({together.name})") if feature[1:] else together
        return self._features[key]

    def _member(self, name: str, zone: ZoneShape, datums: Datums) -> Associated:
        own, surface = self.associations.surface(name), self.part.surfaces[name]
        zone, direction = self._zone_on(name, zone, datums)
        # Names are in signs, since they are shown in every language.
        along = "" if direction is surface.direction else direction_name(direction, digits=6)
        id = f"zone[{name}, {_SIGNS.get(str(zone), '')}{along}]" if zone else name
        if not self.memory.first("feature", id=id):
            self.memory.tell(stated("feature", {"id": id, "surface": name, "zone": shape_name(zone)}, [own.fact]))
        acts = concluded(self.memory, "acts-as", f"gives the class of {id}", feature=id)
        if not zone and acts["class"] == own.element.invariance:
            return own
        return Associated(Element(acts["class"], surface.centre, direction), acts, id if zone else f"⌀{name}")

    def _zone_on(self, name: str, zone: ZoneShape, datums: Datums) -> tuple[ZoneShape, Array]:
        """Its shape and direction on one member of a group."""
        surface = self.part.surfaces[name]
        if zone is None or surface.is_flat:
            return None, surface.direction
        if isinstance(zone, tuple):
            return zone, np.array(zone)
        if surface.kind is not Kind.SPHERE:
            return "diameter", surface.direction
        axis = self.part.leading_direction(datums) if zone == "diameter" else None
        return ("sphere", surface.direction) if axis is None else ("diameter", axis)

    def reclassified(self, control: Control, draft: Fact) -> Iterator[Fact]:
        """For each datum: the classes of the system, and of the system with the zone, without it and with it."""
        has_a_centre = any(self.part.surfaces[name].kind is Kind.SPHERE for name in control.of)
        zone = self._feature(control.of, control.zone, control.datums if has_a_centre else ())
        for rank, datum in enumerate(control.datums, 1):
            before, after = self.of(control.datums[: rank - 1]).sure, self.of(control.datums[:rank]).whole
            assert after
            with_zone = [self._with_the_zone(system, zone, control.orients_only) for system in (before, after)]
            fields = {
                "draft": draft["id"],
                "rank": rank,
                "surface": label(datum),
                "nature": draft["nature"],
                "before": _class_of(before),
                "after": _class_of(after),
                "zone-before": _class_of(with_zone[0]),
                "zone-after": _class_of(with_zone[1]),
                "steadies": self.part.zone_swings(replace(control, datums=control.datums[: rank - 1])),
            }
            yield stated("reclassified", fields, [draft, after.fact, with_zone[1].fact, with_zone[0].fact])

    def _with_the_zone(self, system: Associated | None, zone: Associated, floats: bool) -> Associated:
        """A zone that floats is first slid onto the system, so that only its direction counts."""
        if system is None:
            return zone
        if floats:
            zone = Associated(replace(zone.element, point=system.element.point), zone.fact, f"{zone.name} ><")
        return self.associations.joined(system, zone)


def _class_of(system: Associated | None) -> str | None:
    return system.element.invariance if system else None
