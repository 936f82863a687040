"""The proof with datums of perfect form, fitted through their middle: one twist for each surface."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from itertools import chain

import numpy as np

from tolcard.model.controls import Control
from tolcard.model.geometry.linear import IDENTITY, Linear
from tolcard.model.vectors import Array
from tolcard.proof.assumed import Hold, Proof
from tolcard.proof.meanings import form_control
from tolcard.proof.prover import Prover
from tolcard.proof.worstcase.constraints import Bond, Demand
from tolcard.proof.worstcase.sharing import Solution
from tolcard.proof.worstcase.solver import Unbounded, worst_case


class LeastSquaresProver(Prover):
    @cached_property
    def _bonds(self) -> dict[Bond, Hold]:
        return {self.ties.bond(h, name, name): h for name in list(self.on_surface) for h in self.zones_on(name)}

    @cached_property
    def _touching(self) -> dict[Hashable, list[Bond]]:
        touching: dict[Hashable, list[Bond]] = {}
        for bond in self._bonds:
            for variable in bond.rows:
                touching.setdefault(variable, []).append(bond)
        return touching

    def zone_proof(self, control: Control, centre: Array | None) -> Proof:
        gauge = self.part.gauge(control)
        members: list[Linear] = [{name: IDENTITY} for name in control.of]
        demands = [self.ties.demand(gauge, members, centre)]
        if gauge.is_fitted and len(gauge.followed) and all(map(self.zones_on, control.of)):
            own = [self.zones_on(name) for name in control.of]
            for lead in (hold for index, hold in enumerate(own[0]) if index == 0 or not hold.machine):
                pilots = [self.ties.twist_of(lead if lead in holds else holds[0]) for holds in own]
                demands.append(self.ties.demand(gauge, members, centre, pilots))
        proofs = [self._attempt(control, demand, self.bonds_for(demand)) for demand in demands]
        if proofs[0].wants and all(map(self.zones_on, control.of)):
            # Going through the surface's own zone alone may cost less than the form that the other way adds.
            direct = [
                b for b in self.bonds_for(demands[0]) if b.surface in control.of or not b.rows.keys() & set(control.of)
            ]
            proofs.append(self._attempt(control, demands[0], direct))
        return self.best(proofs)

    def gap_proof(self, later: str, earlier: str) -> Proof:
        control = Control("position", (later,), ((earlier,),))
        demand = self.ties.demand(self.part.gauge(control), [{later: IDENTITY}], None)
        return self._attempt(control, demand, self.bonds_for(demand), with_form=False)

    def _attempt(self, control: Control, demand: Demand, bonds: Sequence[Bond], with_form: bool = True) -> Proof:
        solution = worst_case(demand, bonds, self.values)
        if isinstance(solution, Unbounded):
            return Proof(None, (), self.uncontrolled(control, demand, solution))
        if not with_form or self.of_machines:
            return Proof(solution.stack)
        return self._with_form(control, demand, solution)

    def bonds_for(self, demand: Demand) -> list[Bond]:
        """Those that can carry load: connected to the zone, and not on a surface that nothing else touches."""
        reached: dict[Bond, None] = {}
        queue, seen = list(demand.loads), set(demand.loads)
        for variable in queue:
            for bond in self._touching.get(variable, ()):
                if bond not in reached:
                    reached[bond] = None
                    queue += [name for name in bond.rows if name not in seen]
                    seen.update(bond.rows)
        return self.with_seats(demand, _without_dead_ends(reached, demand.loads))

    def _with_form(self, control: Control, demand: Demand, solution: Solution) -> Proof:
        """Load that no zone on the toleranced surface carries goes through it as a datum, so its form adds."""
        gauge, stack, wants = self.part.gauge(control), solution.stack, []
        loads = np.vstack([demand.facets.loads] * 2)
        for name, zone, span in zip(control.of, gauge.zones, gauge.spans, strict=True):
            surface = self.part.surfaces[name]
            own = [index for index, bond in enumerate(solution.bonds) if bond.surface == name]
            size = zone.size(loads[:, span])
            unheld = np.maximum(size - solution.sizes[:, own].sum(axis=1), 0)
            if unheld.max() < (0.01 if surface.is_shaped else 1e-4) or surface.kind == "sphere" or control.projected:
                continue
            by_axis = surface.has_axis or (surface.is_revolved and control.zone is not None)
            wanted = Control("straightness", (name,), (), "diameter") if by_axis else form_control(surface)
            wants.append(wanted)
            if (form := self.intrinsic(wanted)) is None:
                return Proof(None, tuple(wants), f"{name} is on the cards only as a datum, so no zone holds its form")
            # A hollow lies wholly on one side of its datum: twice against a position, once against a tilt.
            stack = stack.plus(form, unheld * (1 + np.minimum(zone.force(loads[:, span]) / np.maximum(size, 1e-12), 1)))
        return Proof(stack, tuple(wants))


def _without_dead_ends(bonds: Iterable[Bond], loaded: Iterable[Hashable]) -> list[Bond]:
    kept = list(bonds)
    uses = Counter(chain(loaded, *(bond.rows for bond in kept)))
    while dead := {bond for bond in kept if uses[bond.surface] == 1}:
        kept = [bond for bond in kept if bond not in dead]
        uses.subtract(variable for bond in dead for variable in bond.rows)
    return kept
