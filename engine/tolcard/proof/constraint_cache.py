"""The bonds and demands that geometry alone settles. A part's proofs share them, and so share the work on them."""

from collections.abc import Hashable, Iterator, Sequence

import numpy as np

from tolcard.model.controls import TYPES, Control, Datums
from tolcard.model.geometry.facets import Facets, gauge_loads
from tolcard.model.geometry.linear import IDENTITY, TRANSLATIONS, Linear, added, through
from tolcard.model.geometry.located_zones import Gauge
from tolcard.model.geometry.part import Part
from tolcard.model.geometry.zones import COARSE, Zone
from tolcard.model.vectors import Array
from tolcard.proof.assumed import Hold
from tolcard.proof.meanings import holding_factor
from tolcard.proof.worstcase.constraints import Band, Bond, Demand
from tolcard.proof.worstcase.solver import Solver
from tolcard.proof.worstcase.stack import Terms


class Ties:
    def __init__(self, part: Part) -> None:
        self.part = part
        self.solver = Solver()
        self._holds: dict[Control, Hold] = {}
        self._twists: dict[Hold, Linear] = {}
        self._bonds: dict[Hashable, Bond] = {}
        self._ranks: dict[Hold, tuple[float, ...]] = {}
        self._places: dict[tuple[Hold, str], bool] = {}

    def frame(self, datums: Datums) -> Linear:
        """A datum frame's twist, its free motions aside."""
        return self.part.frame(datums).maps

    def hold(self, spec: Control) -> Hold:
        """For a spec on nominal, whose tolerance goes by its control."""
        if (hold := self._holds.get(spec)) is None:
            hold = self._holds[spec] = Hold(spec, spec)
        return hold

    def rank(self, hold: Hold) -> tuple[float, ...]:
        """An order for specs that no name, listing or frame changes, so that the same specs give the same proof."""
        if hold not in self._ranks:
            spec, space = hold.control, self.part.space
            centres = np.array([self.part.surfaces[name].centre for name in spec.surfaces]) - space.origin
            across = np.abs(space.axes @ spec.zone) if isinstance(spec.zone, tuple) else np.zeros(3)
            place = np.append(across, centres @ space.axes.T / space.scale).round(5).tolist()
            self._ranks[hold] = (spec.orients_only, TYPES.index(spec.type), *place)
        return self._ranks[hold]

    def places(self, hold: Hold, name: str) -> bool:
        """A zone that can swing round its own surface holds nothing."""
        if (hold, name) not in self._places:
            self._places[hold, name] = bool(holding_factor(hold.control, self.part.surfaces[name])) and (
                hold.machine is not None or not self.part.zone_swings(hold.control, leaving_the_surface=True)
            )
        return self._places[hold, name]

    def width_of(self, hold: Hold, name: str) -> Terms:
        return {hold.key: holding_factor(hold.control, self.part.surfaces[name])}

    def zone_of(self, hold: Hold, name: str) -> Zone:
        return self.part.zone(name, hold.control.zone, hold.control.datums)

    def twist_of(self, hold: Hold) -> Linear:
        """Where the hold's zone lies. Its free motions are twists that nothing bounds."""
        if hold not in self._twists:
            frame, machine = self.part.frame(hold.control.datums), hold.machine
            twist = dict(self.frame(hold.control.datums))
            if frame.free.size:
                twist["free", machine.id if machine else hold] = frame.free @ frame.free.T
            if hold.control.orients_only:
                twist["slide", hold] = TRANSLATIONS @ TRANSLATIONS.T
            if machine:
                twist |= {
                    ("seat", machine.id, self.part.seat_of(frame.datums, str(n))): m for n, m in frame.maps.items()
                }
            self._twists[hold] = twist
        return self._twists[hold]

    def bond(self, hold: Hold, name: str, variable: Hashable) -> Bond:
        if (key := (hold, name, variable)) not in self._bonds:
            twist, band = added({variable: IDENTITY}, self.twist_of(hold), -1), Band(self.width_of(hold, name))
            self._bonds[key] = Bond(name, self.zone_of(hold, name), twist, band, hold.offset)
        return self._bonds[key]

    def seats(self, demand: Demand, bonds: Sequence[Bond]) -> Iterator[Bond]:
        """A bond for each locator's seating that is in play; its tolerance has the twist's name."""
        for variable in dict.fromkeys([*demand.loads, *(variable for bond in bonds for variable in bond.rows)]):
            if type(variable) is tuple and variable[0] == "seat":
                if variable not in self._bonds:
                    zone = self.part.zone(name := variable[2])
                    self._bonds[variable] = Bond(name, zone, {variable: IDENTITY}, Band({variable: 1.0}))
                yield self._bonds[variable]

    def demand(
        self, gauge: Gauge, members: Sequence[Linear], centre: Array | None, pilots: Sequence[Linear] = ()
    ) -> Demand:
        """With `pilots`, a group's free motions are fitted to these twists instead of to the members.

        Any choice of them is safe, and following the zones that hold the members wastes least.
        """
        frame = through(gauge.rows, self.frame(gauge.frame.datums))
        deviation = _stacked(gauge, members)
        if not pilots:
            return Demand(added(deviation, frame, -1), gauge.facets, centre)
        followed, kept = _stacked(gauge, pilots), gauge.basis.T @ gauge.basis
        rows = added(added(deviation, followed, -1), through(kept, added(followed, frame, -1)))
        return Demand(rows, Facets(np.eye(len(gauge.rows)), *gauge_loads(gauge.zones, COARSE)), centre)


def _stacked(gauge: Gauge, twists: Sequence[Linear]) -> Linear:
    if len(twists) == 1:
        return through(gauge.rows, twists[0])
    rows: Linear = {}
    for zone, span, twist in zip(gauge.zones, gauge.spans, twists, strict=True):
        for name, matrix in twist.items():
            rows.setdefault(name, np.zeros_like(gauge.rows))[span] = zone.rows @ matrix
    return rows
