"""The ties under contact: between the zones on a real surface and the ideal features of its uses."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property

from tolcard.model.controls import Datums
from tolcard.model.geometry.datum_references import Use, Uses
from tolcard.model.geometry.linear import IDENTITY, Linear, added, through, trimmed
from tolcard.model.geometry.located_zones import Gauge
from tolcard.model.vectors import Array
from tolcard.proof.assumed import Hold
from tolcard.proof.constraint_cache import Ties
from tolcard.proof.datum_depths import depth_of
from tolcard.proof.worstcase.constraints import Bond, Demand

# What a real surface is known to lie within: one zone, two crossed zones, or the band of a datum.
Carrier = tuple[Hold, ...] | Use


@dataclass(frozen=True, eq=False, kw_only=True)
class DatumBond(Bond):
    """It ties the ideal feature of `use`, on its member `name`, to something else on that surface.

    That is a zone, another use, or with no `other` the real surface (`by_axis`: its sections' centres).
    Its band depends on the specs at hand.
    """

    use: Use
    name: str
    other: Hold | Use | None = None
    other_name: str = ""
    by_axis: bool = False

    @cached_property
    def uses(self) -> dict[Use, None]:
        return {variable: None for variable in self.rows if isinstance(variable, Use)}


class ContactTies(Ties):
    def __init__(self, uses: Uses) -> None:
        super().__init__(uses.part)
        self.uses = uses
        self._depths: dict[Use, float] = {}
        self._pairs: dict[tuple[Hold | Use, Use, str], DatumBond] = {}
        self._demands: dict[Hashable, Demand] = {}
        self._carried: dict[Hashable, tuple[list[Bond], list[Use]]] = {}

    def frame(self, datums: Datums) -> Linear:
        return self.uses.frame(datums)

    def depth(self, use: Use) -> float:
        if use not in self._depths:
            self._depths[use] = depth_of(self.uses, use)
        return self._depths[use]

    def real_demand(self, gauge: Gauge, centre: Array | None, carriers: tuple[Carrier, ...]) -> Demand:
        pilots = carriers if gauge.is_fitted else ()
        if (key := (gauge, pilots, None if centre is None else centre.tobytes())) not in self._demands:
            members: list[Linear] = [{("real", name): IDENTITY} for name in gauge.members]
            self._demands[key] = self.demand(gauge, members, centre, list(map(self._twist, pilots)))
        return self._demands[key]

    def zone_demand(self, gauge: Gauge, hold: Hold) -> Demand:
        """On the hold's zone itself, rather than on the surface in it.

        Zones in one frame make the same demand, unless it loads a motion that is free to one of them alone.
        """
        if (gauge, hold) not in self._demands:
            demand = self.demand(gauge, [self.twist_of(hold)], None)
            if ("free", hold) not in demand.loads and ("slide", hold) not in demand.loads:
                demand = self._demands.setdefault((gauge, hold.control.datums, hold.machine, "frame"), demand)
            self._demands[gauge, hold] = demand
        return self._demands[gauge, hold]

    def carried(
        self, demand: Demand, carriers: tuple[tuple[str, Carrier], ...], by_axis: bool
    ) -> tuple[Sequence[Bond], Sequence[Use]]:
        """The bonds that hold the real surfaces in their carriers, and the uses that the loads then reach."""
        if (key := (demand, carriers, by_axis)) not in self._carried:
            bonds, loaded, also = list[Bond](), dict(demand.loads), list[Hashable]()
            for name, carrier in carriers:
                real = ("real", name)
                if isinstance(carrier, Use):
                    bonds.append(self._real_bond(carrier, name, by_axis and self.part.surfaces[name].is_revolved))
                else:
                    bonds += [self.bond(hold, name, real) for hold in carrier]
                    also += [variable for hold in carrier for variable in self.twist_of(hold) if len(carrier) > 1]
                if real in loaded:
                    loaded = added(loaded, through(loaded.pop(real), self._twist(carrier)))
            self._carried[key] = bonds, [use for use in (*trimmed(loaded), *also) if isinstance(use, Use)]
        return self._carried[key]

    def _twist(self, carrier: Carrier) -> Linear:
        return self.uses.ideal(carrier) if isinstance(carrier, Use) else self.twist_of(carrier[0])

    def _real_bond(self, use: Use, name: str, by_axis: bool) -> Bond:
        twist = added({("real", name): IDENTITY}, self.uses.ideal(use), -1)
        zone = self.part.zone(name, "diameter" if by_axis else None)
        return DatumBond(name, zone, twist, None, use=use, name=name, by_axis=by_axis)

    def pair(self, other: Hold | Use, use: Use, name: str) -> DatumBond:
        if (bond := self._pairs.get((other, use, name))) is None:
            host, theirs, offset = self.part.host(name), "", None
            if isinstance(other, Use):
                theirs = next(member for member in other.feature if self.part.host(member) == host)
                twist, zone = self.uses.ideal(other), self.part.zone(name if name != host else theirs)
            else:
                twist, offset = self.twist_of(other), other.offset
                zone = self.part.zone(name) if name != host else self.zone_of(other, name)
            twist = added(self.uses.ideal(use), twist, -1)
            bond = DatumBond(host, zone, twist, None, offset, use=use, name=name, other=other, other_name=theirs)
            self._pairs[other, use, name] = bond
        return bond
