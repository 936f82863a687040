"""A second look at a wasteful transfer: all its candidates weighed together, each free to take a share of the loads."""

from collections.abc import Collection, Hashable, Iterator, Mapping
from itertools import product

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import Control, label
from tolcard.model.geometry.attitudes import shape_name
from tolcard.model.geometry.linear import IDENTITY
from tolcard.planning.transfer.costs import Costs
from tolcard.planning.transfer.rational import Transfer
from tolcard.planning.transfer.variants import detours, variants
from tolcard.planning.transfer.writing import Draft, Writer, describe, nature_of, ranked_datums
from tolcard.proof.accepted import is_provable
from tolcard.proof.constraint_cache import ConstraintCache
from tolcard.proof.least_squares import LeastSquaresProver
from tolcard.proof.worstcase.sharing import Solution
from tolcard.proof.worstcase.stack import Stack, Values

# The specs weighed together name at most this many surfaces in all, since hundreds of specs take minutes.
_MOST_SURFACES = 300
# Of the candidates that the best sharing leans on, this many are measured one by one.
_SHORTLIST = 16
STEP = "second look"


class SecondLook:
    """It weighs rigid surfaces at estimated values. The proof has the last word on what it suggests."""

    def __init__(self, costs: Costs, writer: Writer) -> None:
        self.costs, self.part, self.writer = costs, costs.part, writer
        self.cache = ConstraintCache(self.part)
        self.values: dict[Hashable, float] = {}

    def revise(self, goal: Control, transfer: Transfer, cause: Fact, memory: Memory) -> tuple[Draft, ...] | None:
        """Other specs for the goal, if the rules ask for a second look and keep anything that it finds."""
        fields = {"goal": cause["goal"], "loss": round(transfer.loss, 4), "by-cost": transfer.by_cost}
        project = self.costs.process.project
        fields["requirements"] = len(project.requirements)
        fields["self-referencing"] = any(winner.control.of in pool for winner, pool in transfer.winners)
        memory.tell(stated("transfer-loss", fields, [cause]))
        looks = {fact["at"]: fact for fact in memory.all("second-look", goal=cause["goal"])}
        if not looks:
            return None
        first = {draft.control: draft for draft in transfer.drafts}
        kept = self._weigh(goal, list(first), self._newcomers(transfer, looks, memory), memory)
        if kept.keys() <= first.keys():
            return None
        return tuple(first.get(spec) or self._write(spec, fact, memory) for spec, fact in kept.items())

    def _newcomers(self, transfer: Transfer, looks: dict[str, Fact], memory: Memory) -> dict[Control, Fact]:
        """Each with its candidate. They are put to the rules afresh, so that a shop's rejections hold here too."""
        spare = {fact["surface"]: fact["among"] for fact in memory.all("spare-datum", goal=memory.about["goal"])}
        room, found = _MOST_SURFACES - sum(len(draft.control.surfaces) for draft in transfer.drafts), {}
        for spec, source, at in self._possible(transfer, looks, spare):
            if (room := room - len(spec.surfaces)) < 0:
                break
            found[spec] = self._candidate(spec, source, looks[at])
        memory.tell(*found.values())
        return {spec: fact for spec, fact in found.items() if not memory.first("rejected", candidate=fact["id"])}

    def _possible(
        self, transfer: Transfer, looks: Collection[str], spare: Mapping[str, int]
    ) -> Iterator[tuple[Control, Fact, str]]:
        """From the candidates that lost by least, and then from those that the transfer never tried."""
        gauge, project = self.part.located, self.costs.process.project
        seen = {gauge(draft.control) for draft in transfer.drafts}
        offers = sorted(transfer.offers, key=lambda offer: offer.excess)
        for winner, pool in transfer.winners if spare else ():
            offers += detours(project, self.part, winner, pool, spare)
        for offer, at in product(offers, looks):
            for spec in variants(offer, at):
                if gauge(spec) in seen or not is_provable(self.part, spec) or self.part.zone_swings(spec):
                    continue
                if not self.writer.systems.of(spec.datums).is_valid:
                    continue
                seen.add(gauge(spec))
                if not gauge(spec).is_fitted and self.costs.decides_alone(project.made_in[spec.of[0]], spec):
                    yield spec, offer.candidate, at

    def _candidate(self, spec: Control, source: Fact, look: Fact) -> Fact:
        nature = nature_of(spec)
        name, zone = f"{STEP}: {describe(spec, nature)}", shape_name(spec.zone)
        datums = [member for datum in spec.datums for member in datum]
        fields = {"id": name, "step": STEP, "of": label(spec.of), "nature": nature, "zone": zone, "datums": datums}
        alone = {"achievable": round(self._value(spec), 9), "paired": False, "angle-ratio": 1, "saving": 0}
        return stated("candidate", source.fields | fields | ranked_datums(spec) | alone, [look, source])

    def _value(self, spec: Control) -> float:
        if spec not in self.values:
            self.values[spec] = self.costs.achievable(self.costs.process.project.made_in[spec.of[0]], spec)
        return self.values[spec]

    def _weigh(
        self, goal: Control, first: list[Control], newcomers: dict[Control, Fact], memory: Memory
    ) -> dict[Control, Fact]:
        """Each spec is measured against the rest without it: first the newcomers, the least loaded foremost."""
        if not newcomers or (stack := self._stack(goal, [*first, *newcomers])) is None:
            return {}
        levers = stack.envelope()
        weight = {spec: round(levers[spec] * self.values[spec], 7) for spec in newcomers if spec in levers}
        specs = [*sorted(weight, key=weight.__getitem__)[-_SHORTLIST:], *first]
        if (stack := self._stack(goal, specs)) is None:
            return {}
        kept: dict[Control, Fact] = {}
        for spec in list(specs):
            others = [other for other in specs if other != spec]
            without = self._stack(goal, others) if spec in stack.keys else stack
            gain = 1 - stack.worst(self.values) / without.worst(self.values) if without else 0.0
            name = describe(spec, nature_of(spec))
            fields = {"id": name, "of": label(spec.of), "needed": without is None, "gain": round(gain, 4) + 0.0}
            memory.tell(stated("load-share", fields, [newcomers.get(spec) or memory.own("second-look")[0]]))
            if fact := memory.first("load-share-kept", share=name):
                kept[spec] = fact
            elif without is None:
                return {}
            else:
                specs, stack = others, without
        return kept

    def _stack(self, goal: Control, specs: Collection[Control]) -> Stack | None:
        values: Values = {spec: self._value(spec) for spec in specs}
        prover = LeastSquaresProver(self.cache, map(self.cache.assumed, specs), values)
        condition = self.cache.condition(self.part.located(goal), [{name: IDENTITY} for name in goal.of], None)
        found = self.cache.solver.worst_case(condition, prover.constraints_for(condition), self.values)
        return found.stack if isinstance(found, Solution) and found.stack.worst(self.values) > 0 else None

    def _write(self, spec: Control, kept: Fact, memory: Memory) -> Draft:
        setup = self.costs.process.project.made_in[spec.of[0]].id
        return self.writer.write(memory, f"{STEP}: {kept['share']}", spec, setup, kept, copied=False)
