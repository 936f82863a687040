"""The proof with datums that touch the high points of imperfect surfaces. docs/contact.md derives it.

A real surface has no twist. It lies within a band about each zone that holds it, and about the ideal
feature of each use as a datum; so any two of those lie within their two bands of each other.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from itertools import combinations, product

import numpy as np

from tolcard.geometry.gauges import Gauge
from tolcard.geometry.linear import IDENTITY, Linear, added, through, trimmed
from tolcard.geometry.part import Part
from tolcard.geometry.uses import Use, Uses
from tolcard.geometry.zones import PointsZone, Zone
from tolcard.model.controls import Control, Datums, label
from tolcard.model.surfaces import Array
from tolcard.proof.datum_errors import DatumErrors, Spread
from tolcard.proof.holds import Hold, Proof
from tolcard.proof.prover import Prover
from tolcard.worstcase.bonds import Band, Bond, Demand
from tolcard.worstcase.solver import Solution, worst_case
from tolcard.worstcase.stack import Values

# What a real surface is known to lie within: one zone, two crossed zones, or the band of a datum.
Carrier = tuple[Hold, ...] | Use


class ContactProver(Prover):
    real_form = True

    def __init__(self, part: Part, uses: Uses, holds: Iterable[Hold], values: Values) -> None:
        super().__init__(part, holds, values)
        self.uses = uses
        self.errors = DatumErrors(self, uses, self._tilt_proof)
        self._pairs: dict[tuple[Hold | Use, Use, str], Bond] = {}
        self._spreads: dict[Bond, Spread] = {}

    def frame(self, datums: Datums) -> Linear:
        return self.uses.frame(datums)

    @cached_property
    def _uses_of(self) -> dict[str, list[Use]]:
        found: dict[str, list[Use]] = {}
        for use in dict.fromkeys(use for hold in self.holds for use in self.uses.of(hold.control.datums)):
            for name in use.feature:  # Targets bound no other point, so they are not listed under their face.
                found.setdefault(name, []).append(use)
        return found

    def zone_proof(self, control: Control, centre: Array | None) -> Proof:
        gauge = self.part.gauge(control)
        if control.projected:
            # What is projected is the axis of a gauge that fits the hole, and not the hole's own median line.
            gauges = [self.uses.ideal(Use((name,))) for name in control.of]
            return self._attempt(control, self.demand(gauge, gauges, centre), {})
        members: list[Linear] = [{("real", name): IDENTITY} for name in control.of]

        def attempt(choice: tuple[Carrier, ...]) -> Proof:
            pilots = [self._twist(carrier) for carrier in choice] if gauge.is_fitted else []
            demand = self.demand(gauge, members, centre, pilots)
            return self._attempt(control, demand, dict(zip(control.of, choice, strict=True)))

        return self._best_of(control, list(self._choices(control.of, gauge)), attempt)

    def _best_of(
        self,
        control: Control,
        choices: list[tuple[Carrier, ...]],
        attempt: Callable[[tuple[Carrier, ...]], Proof],
    ) -> Proof:
        """Going through a datum's band pays only if the control's own datums were made from that datum."""
        own = list(self.frame(control.datums)) if len(choices) > 1 else []
        upstream = {*own, *(variable for bond in self._datum_bonds(own) for variable in bond.rows)}
        likely = [c for c in choices if all(carrier in upstream for carrier in c if isinstance(carrier, Use))]
        proofs = list(map(attempt, likely))
        if not any(proof.stack for proof in proofs):
            proofs += [attempt(choice) for choice in choices if choice not in likely]
        return self.best(proofs)

    def gap_proof(self, later: str, earlier: str) -> Proof:
        control, names = Control("position", (later,), ((earlier,),)), (later, earlier)
        gauge = self.part.gauge(control)
        rows = through(gauge.rows, {("real", later): IDENTITY, ("real", earlier): -IDENTITY})
        demand = Demand(rows, gauge.facets)
        choices = list(self._choices(names, gauge))
        return self._best_of(
            control, choices, lambda c: self._attempt(control, demand, dict(zip(names, c, strict=True)))
        )

    def _tilt_proof(self, hold: Hold, use: Use) -> Proof:
        """The orientation of a zone itself, rather than of the surface in it."""
        control = self.uses.orientation(use)
        return self._attempt(control, self.demand(self.part.gauge(control), [self.twist_of(hold)], None), {})

    def _choices(self, names: Sequence[str], gauge: Gauge) -> Iterator[tuple[Carrier, ...]]:
        options = [self._carriers(name, gauge) for name in names]
        if len(names) <= 2 or not all(options):
            yield from product(*options)
            return
        shared = [lead for lead in options[0][1:] if lead in options[1]]
        for lead in (options[0][0], *shared):
            yield tuple(lead if lead in own else own[0] for own in options)

    def _carriers(self, name: str, gauge: Gauge) -> list[Carrier]:
        surface, holds = self.part.surfaces[name], self.zones_on(name)
        uses = self._uses_of.get(name, [])
        if surface.kind == "sphere":
            # A centre is one point, so all its zones hold at once.
            return [tuple(holds), *uses] if holds else [*(uses or [Use((name,))])]
        own_zone = gauge.zones[gauge.members.index(name) if name in gauge.members else 0]
        if surface.is_revolved:
            # A zone on the axis does not hold the flanks, nor the other way round.
            by_axis = isinstance(own_zone, PointsZone)
            holds = [hold for hold in holds if (hold.control.zone is not None) == by_axis]
        slabs = [hold for hold in holds if isinstance(hold.control.zone, tuple) and not surface.is_flat]
        carriers: list[Carrier] = [(hold,) for hold in holds if hold not in slabs]
        if slabs and len(own_zone.rows) == 2:
            carriers += [(hold,) for hold in slabs]
        # An axis may bow sideways in a slab; a round zone notices unless both directions are loaded.
        pure_tilt = gauge.parameters == 2 and np.abs((gauge.basis @ gauge.rows)[:, 3:]).max() < 1e-6
        if not len(gauge.followed) or pure_tilt:
            carriers += [pair for pair in combinations(slabs, 2) if pair[0].control.zone != pair[1].control.zone]
        as_primary = [Use((name,))] if not carriers and Use((name,)) not in uses else []
        return [*carriers, *uses, *as_primary]

    def _twist(self, carrier: Carrier) -> Linear:
        return self.uses.ideal(carrier) if isinstance(carrier, Use) else self.twist_of(carrier[0])

    def _attempt(self, control: Control, demand: Demand, carriers: dict[str, Carrier]) -> Proof:
        bonds: list[Bond] = []
        loaded = dict(demand.loads)
        also: list[Hashable] = []
        for name, carrier in carriers.items():
            real = ("real", name)
            if isinstance(carrier, Use):
                twist = added({real: IDENTITY}, self.uses.ideal(carrier), -1)
                shape = control.zone if self.part.surfaces[name].is_revolved else None
                spread = partial(self.errors.of_axis if shape else self.errors.of_surface, carrier, name)
                bonds.append(self._spread_bond(name, self.part.zone(name, shape and "diameter"), twist, spread))
            else:
                bonds += [self.bond(hold, name, real) for hold in carrier]
                also += [variable for hold in carrier for variable in self.twist_of(hold) if len(carrier) > 1]
            if real in loaded:
                loaded = added(loaded, through(loaded.pop(real), self._twist(carrier)))
        bonds += self._datum_bonds([*trimmed(loaded), *also])
        solution = worst_case(demand, [*bonds, *self.seats(demand, bonds)], self.values)
        asked = {bond: self._spreads[bond] for bond in bonds if bond in solution.asked and bond in self._spreads}
        if isinstance(solution, Solution):
            loaded_bonds = [
                b for b, size in zip(solution.bonds, solution.sizes.max(axis=0), strict=True) if size > 1e-4
            ]
            spreads = [s for bond, s in asked.items() if bond in loaded_bonds or s.band is None]
            wants = tuple(dict.fromkeys(want for spread in spreads for want in spread.width.wants))
            return Proof(solution.stack, wants, implied=self.errors.bounds_of(wants))
        wants = tuple(dict.fromkeys(want for spread in asked.values() for want in spread.width.wants))
        implied = self.errors.bounds_of(wants)
        names = ", ".join(dict.fromkeys(label(want.of) for want in wants if want not in implied))
        gap = f"nothing bounds how the high points of {names} move a datum" if names else ""
        return Proof(None, wants, gap or self.uncontrolled(control, demand, solution), implied)

    def _spread_bond(
        self, name: str, zone: Zone, twist: Linear, find: Callable[[], Spread], offset: Array | None = None
    ) -> Bond:
        def find_band() -> Band | None:
            if bond not in self._spreads or self._spreads[bond].band is None:
                self._spreads[bond] = find()
            return self._spreads[bond].band

        bond = Bond(name, zone, twist, find_band, offset)
        return bond

    def _datum_bonds(self, variables: Sequence[Hashable]) -> list[Bond]:
        """Tie each loaded use to the zones on its surface and to its other uses, and go on from those zones."""
        queue = list(dict.fromkeys(variable for variable in variables if isinstance(variable, Use)))
        bonds: list[Bond] = []
        for index, use in enumerate(queue):
            for name in use.feature:
                host = self.part.host(name)
                others: list[Hold | Use] = [*self.zones_on(host)]
                for other in (u for u in queue[:index] if host in map(self.part.host, u.feature)):
                    if host == name or host in other.feature:
                        others.append(other)
                    elif Use((host,)) not in queue:
                        queue.append(Use((host,)))  # Two sets of stops share no point; the whole face ties them.
                for bond in (self._pair(other, use, name) for other in others):
                    bonds.append(bond)
                    queue += [v for v in bond.rows if isinstance(v, Use) and v not in queue]
        return bonds

    def _pair(self, other: Hold | Use, use: Use, name: str) -> Bond:
        if (other, use, name) not in self._pairs:
            host = self.part.host(name)
            if isinstance(other, Use):
                theirs = next(member for member in other.feature if self.part.host(member) == host)
                twist = added(self.uses.ideal(use), self.uses.ideal(other), -1)
                spread = partial(self.errors.between_uses, use, name, other, theirs)
                bond = self._spread_bond(host, self.part.zone(name if name != host else theirs), twist, spread)
            else:
                twist = added(self.uses.ideal(use), self.twist_of(other), -1)
                zone = self.part.zone(name) if name != host else self.zone_of(other, name)
                bond = self._spread_bond(
                    host, zone, twist, partial(self.errors.from_zone, use, other, name), other.offset
                )
            self._pairs[other, use, name] = bond
        return self._pairs[other, use, name]
