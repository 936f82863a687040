"""Each requirement's chain of specs: that of its transfer, or a better one from a second look or plain cards."""

from collections.abc import Hashable
from contextlib import suppress
from dataclasses import replace
from functools import partial

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import Characteristic, Control
from tolcard.model.dimensioning import uncoated
from tolcard.model.project import Requirement
from tolcard.planning.transfer.gaps import Halt
from tolcard.planning.transfer.goals import Goals, Route
from tolcard.planning.transfer.plain_cards import PlainCards
from tolcard.planning.transfer.quality import Chain, build_chain, width_of
from tolcard.planning.transfer.second_look import SecondLook
from tolcard.planning.transfer.steadying import fewest_that_steady, steadied
from tolcard.planning.transfer.touchable import Touchable
from tolcard.proof.free_motions import is_steady


class DerivedSpecs:
    def __init__(self, goals: Goals) -> None:
        self.goals = goals
        self.second_look = SecondLook(goals.costs, goals.writer)
        self._chains: dict[Hashable, Chain] = {}
        self._plainest: dict[Hashable, Chain] = {}

    def of(self, requirement: Requirement, cause: Fact, tolerance: float | None) -> Chain:
        """`tolerance` is what the cards may use of its own."""
        control, stock_removal = requirement.control, requirement.is_stock_removal
        is_dimension = control.is_dimension or requirement.written_as is Characteristic.DISTANCE
        if is_dimension:
            route = self.goals.dimension(control, cause, None if requirement.is_implied else tolerance)
        else:
            route = self.goals.route(control.zone_alone, cause)
        if (
            key := (control, stock_removal, is_dimension, *(draft.control for draft in route.drafts))
        ) not in self._chains:
            chain = build_chain(self.goals, control, route, stock_removal)
            if not stock_removal:
                chain = self._revise(control, route, chain)
            self._chains[key] = self._steady(control, route, chain, stock_removal)
        if (key, tolerance) not in self._plainest:
            chain, build = self._chains[key], partial(self._built, control, stock_removal)
            if not stock_removal:
                chain = PlainCards(self.goals, control, route, build).best(chain, requirement)
            self._plainest[key, tolerance] = Touchable(self.goals, requirement, route, build, tolerance).best(chain)
        return self._plainest[key, tolerance]

    def _built(self, control: Control, stock_removal: bool, route: Route) -> Chain:
        return self._steady(control, route, build_chain(self.goals, control, route, stock_removal), stock_removal)

    def _steady(self, control: Control, route: Route, chain: Chain, stock_removal: bool) -> Chain:
        goals, part = self.goals, self.goals.process.part
        if not (chain.proof and chain.proof.stack) or is_steady(part, control, [d.control for d in chain.drafts]):
            return chain
        memory = goals.base.child(goal=route.goal["id"], topic="free motions")
        try:
            zone, cause = uncoated(control.zone_alone, part.surfaces), (route.memory.all("route") or [route.goal])[0]
            drafts = steadied(zone, chain.drafts, cause, memory, goals.costs, goals.writer)
        except Halt as halt:
            return Chain((), None, (*chain.memories, memory), halt)
        finally:
            memory.close()
        rebuilt = build_chain(goals, control, replace(route, drafts=drafts), stock_removal)
        proved = rebuilt if rebuilt.proof and rebuilt.proof.stack else chain
        # A chain keeps only what its stack uses, so those that do nothing but steady it are put back.
        spare = {draft.control: draft for draft in drafts if draft not in proved.drafts}
        needed = fewest_that_steady(part, control, [draft.control for draft in proved.drafts], list(spare)) or []
        memories = tuple(dict.fromkeys((*chain.memories, memory, *rebuilt.memories)))
        return Chain((*proved.drafts, *(spare[spec] for spec in needed)), proved.proof, memories)

    def _revise(self, control: Control, route: Route, first: Chain) -> Chain:
        # A group's or a shape's loads have too many facets to be weighed again and again.
        if (
            not route.transfer
            or not width_of(first, self.goals.process)
            or self.goals.process.part.located(control.zone_alone).is_fitted
        ):
            return first
        memory = self.goals.base.child(goal=route.goal["id"], topic="second look")
        chain, memories = first, (*first.memories, memory)
        with suppress(Halt):  # If no rule can write one of the new specs, the first chain stands.
            drafts = self.second_look.revise(control.zone_alone, route.transfer, route.memory.all("route")[0], memory)
            if drafts and is_steady(self.goals.process.part, control, [draft.control for draft in drafts]):
                second = build_chain(self.goals, control, replace(route, drafts=drafts))
                memories = tuple(dict.fromkeys((*memories, *second.memories)))
                chain = second if self._is_adopted(first, second, memory) else first
        memory.close()
        return replace(chain, memories=memories)

    def _is_adopted(self, first: Chain, second: Chain, memory: Memory) -> bool:
        if not (after := width_of(second, self.goals.process)):
            return False
        goal, saving = memory.about["goal"], round(1 - after / width_of(first, self.goals.process), 4) + 0.0
        fields = {"goal": goal, "saving": saving, "more-specs": len(second.drafts) - len(first.drafts)}
        memory.tell(stated("second-look-saving", fields, memory.own("second-look")))
        return memory.first("second-look-adopted", goal=goal) is not None
