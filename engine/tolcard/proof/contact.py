"""The proof with datums that touch the high points of imperfect surfaces. docs/contact.md derives it.

A real surface has no twist. It lies within a band about each zone that holds it, and about the ideal
feature of each use as a datum; so any two of those lie within their two bands of each other.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain, combinations, product
from weakref import proxy

from tolcard.model.controls import Control, label
from tolcard.model.geometry.datum_references import Use
from tolcard.model.geometry.linear import IDENTITY, through
from tolcard.model.geometry.located_zones import Gauge
from tolcard.model.geometry.zones import PointsZone
from tolcard.model.vectors import Array
from tolcard.proof.assumed import Hold, Proof
from tolcard.proof.contact_constraints import Carrier, ContactTies, DatumBond
from tolcard.proof.datum_errors import DatumErrors, Spread
from tolcard.proof.prover import Prover
from tolcard.proof.worstcase.constraints import Band, Bond, Demand
from tolcard.proof.worstcase.sharing import Solution
from tolcard.proof.worstcase.stack import Values


class ContactProver(Prover):
    real_form = True
    ties: ContactTies

    def __init__(self, ties: ContactTies, holds: Iterable[Hold], values: Values) -> None:
        super().__init__(ties, holds, values)
        self.uses = ties.uses
        self.errors = DatumErrors(proxy(self))  # No cycle, so a spent prover is freed at once.
        self._spreads: dict[Bond, Spread] = {}
        self._to_zones: dict[tuple[Use, str], list[DatumBond]] = {}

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
            return self._attempt(control, self.ties.demand(gauge, gauges, centre), ())

        def attempt(choice: tuple[Carrier, ...]) -> Proof:
            if centre is None and not gauge.is_fitted and (hold := self._like_zone(choice[0], gauge)):
                return self._in_a_like_zone(control, hold)
            demand = self.ties.real_demand(gauge, centre, choice)
            return self._attempt(control, demand, tuple(zip(control.of, choice, strict=True)))

        return self._best_of(control, list(self._choices(control.of, gauge)), attempt)

    def _best_of(
        self,
        control: Control,
        choices: list[tuple[Carrier, ...]],
        attempt: Callable[[tuple[Carrier, ...]], Proof],
    ) -> Proof:
        """Going through a datum's band pays only if the control's own datums were made from that datum."""
        own = [use for use in self.ties.frame(control.datums) if isinstance(use, Use)] if len(choices) > 1 else []
        upstream = set(own).union(*(bond.uses for bond in self._datum_bonds(own)))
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
            control, choices, lambda c: self._attempt(control, demand, tuple(zip(names, c, strict=True)))
        )

    def tilt_proof(self, hold: Hold, use: Use) -> Proof:
        return self._of_the_zone(self.uses.orientation(use), hold)

    def _of_the_zone(self, control: Control, hold: Hold) -> Proof:
        """For a zone itself, rather than for the surface in it."""
        return self._attempt(control, self.ties.zone_demand(self.part.gauge(control), hold), ())

    def _in_a_like_zone(self, control: Control, hold: Hold) -> Proof:
        """A surface in a zone of the same shape needs that zone's width, and what the zone's own place needs."""
        proof = self._of_the_zone(control, hold)
        return replace(proof, stack=proof.stack and proof.stack.plus(self.ties.width_of(hold, control.of[0])))

    def _like_zone(self, carrier: Carrier, gauge: Gauge) -> Hold | None:
        if isinstance(carrier, Use) or len(carrier) > 1 or carrier[0].offset is not None:
            return None
        return carrier[0] if self.ties.zone_of(carrier[0], gauge.members[0]) is gauge.zones[0] else None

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
        if len(gauge.members) == 1 and gauge.restraint.locates:
            holds = [hold for hold in holds if not hold.control.orients_only] or holds
        slabs = [hold for hold in holds if isinstance(hold.control.zone, tuple) and not surface.is_flat]
        carriers: list[Carrier] = [(hold,) for hold in holds if hold not in slabs]
        if slabs and len(own_zone.rows) == 2:
            carriers += [(hold,) for hold in slabs]
        # An axis may bow sideways in a slab; a round zone notices unless both directions are loaded.
        if len(slabs) > 1 and (not len(gauge.followed) or (gauge.parameters == 2 and not gauge.restraint.locates)):
            carriers += [pair for pair in combinations(slabs, 2) if pair[0].control.zone != pair[1].control.zone]
        as_primary = [Use((name,))] if not carriers and Use((name,)) not in uses else []
        return [*carriers, *uses, *as_primary]

    def _attempt(self, control: Control, demand: Demand, carriers: tuple[tuple[str, Carrier], ...]) -> Proof:
        own, loaded = self.ties.carried(demand, carriers, control.zone is not None)
        bonds, asked = [*own, *self._datum_bonds(loaded)], set[Bond]()

        def band_of(bond: Bond) -> Band | None:
            if not isinstance(bond, DatumBond):
                return bond.band
            if (spread := self._spreads.get(bond)) is None or spread.band is None:
                spread = self._spreads[bond] = self.errors.spread(bond)
            asked.add(bond)
            return spread.band

        solution = self.ties.solver.worst_case(demand, self.with_seats(demand, bonds), self.values, band_of)
        spreads = {bond: self._spreads[bond] for bond in bonds if bond in asked}
        if isinstance(solution, Solution):
            wants = _wants(s for bond, s in spreads.items() if bond in solution.loaded or s.band is None)
            return Proof(solution.stack, wants, implied={} if self.errors.is_nested else self.errors.bounds_of(wants))
        wants = _wants(spreads.values())
        if self.errors.is_nested:  # Only the outermost proof has its gap put into words.
            return Proof(None, wants)
        implied = self.errors.bounds_of(wants)
        names = ", ".join(dict.fromkeys(label(want.of) for want in wants if want not in implied))
        gap = f"nothing bounds how the high points of {names} move a datum" if names else ""
        return Proof(None, wants, gap or self.uncontrolled(control, demand, solution), implied)

    def _datum_bonds(self, loaded: Sequence[Use]) -> list[DatumBond]:
        """Tie each loaded use to the zones on its surface and to its other uses, and go on from those zones."""
        queue, seen = list(dict.fromkeys(loaded)), set(loaded)
        bonds: list[DatumBond] = []
        earlier: dict[str, dict[Use, None]] = {}
        for use in queue:
            for name in use.feature:
                host, found = self.part.host(name), list[Use]()
                if (use, name) not in self._to_zones:
                    self._to_zones[use, name] = [self.ties.pair(hold, use, name) for hold in self.zones_on(host)]
                own = list(self._to_zones[use, name])
                for other in earlier.setdefault(host, {}):
                    if other != use and (host == name or host in other.feature):
                        own.append(self.ties.pair(other, use, name))
                    elif other != use:
                        found.append(Use((host,)))  # Two sets of stops share no point; the whole face ties them.
                earlier[host][use] = None
                bonds += own
                for reached in (*found, *(each for bond in own for each in bond.uses)):
                    if reached not in seen:
                        seen.add(reached)
                        queue.append(reached)
        return bonds


def _wants(spreads: Iterable[Spread]) -> tuple[Control, ...]:
    return tuple(dict.fromkeys(chain.from_iterable(spread.width.wants for spread in spreads)))
