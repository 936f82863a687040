"""The cards that a planner would write without a search, weighed against a wasteful chain."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import Control
from tolcard.model.project import Requirement
from tolcard.planning.transfer.gaps import Halt
from tolcard.planning.transfer.goals import Goals, Route
from tolcard.planning.transfer.quality import Chain, width_of
from tolcard.planning.transfer.rational import transfer
from tolcard.planning.transfer.writing import Draft
from tolcard.proof.cards import fits

AS_DRAWN = "as-drawn"


class PlainCards:
    """`build` makes a steady chain of a route's specs."""

    def __init__(self, goals: Goals, control: Control, route: Route, build: Callable[[Route], Chain]) -> None:
        self.goals, self.process, self.control, self.route, self.build = goals, goals.process, control, route, build

    def best(self, chain: Chain, requirement: Requirement) -> Chain:
        """The rules are asked again after each way, since it may have mended the loss."""
        stack = self.process.proof(self.control).stack if self.route.transfer and chain.proof else None
        if not (stack and (needed := stack.worst(self.process.values)) and width_of(chain, self.process)):
            return chain
        memory, tried = self.goals.base.child(goal=self.route.goal["id"], topic="plain cards"), list[Fact]()
        chain = replace(chain, memories=(*chain.memories, memory))
        while True:
            memory.tell(self._loss(width_of(chain, self.process), needed, requirement, len(tried)))
            if not (way := next((way for way in memory.own("plain-cards") if way not in tried), None)):
                memory.close()
                return chain
            tried.append(way)
            chain = self._weigh(chain, way, memory)

    def _loss(self, width: float, needed: float, requirement: Requirement, tried: int) -> Fact:
        assert self.route.transfer
        fields = {
            "goal": self.route.goal["id"],
            "loss": round(width / needed, 4),
            "fits": requirement.tolerance is None or fits(width, requirement.tolerance),
            "plus-minus": requirement.limits is not None,
            "by-cost": self.route.transfer.by_cost,
            "tried": tried,
        }
        return stated("chain-loss", fields, self.route.memory.all("route")[:1])

    def _weigh(self, chain: Chain, way: Fact, memory: Memory) -> Chain:
        own = self.goals.base.child(goal=way["goal"], topic="plain cards")
        with suppress(Halt):  # If the rules cannot write it that way, the chain stands.
            plain = self.build(replace(self.route, drafts=self._drafts(way, own)))
            if width := width_of(plain, self.process):
                saving = round(1 - width / width_of(chain, self.process), 4) + 0.0
                memory.tell(stated("plain-saving", {"goal": way["goal"], "way": way["way"], "saving": saving}, [way]))
            if memory.first("plain-adopted", goal=way["goal"], way=way["way"]):
                chain = replace(plain, memories=tuple(dict.fromkeys((*chain.memories, own, *plain.memories))))
        own.close()
        return chain

    def _drafts(self, way: Fact, memory: Memory) -> tuple[Draft, ...]:
        goals, zone = self.goals, self.control.zone_alone
        if way["way"] != AS_DRAWN:
            return transfer(zone, way, memory, goals.costs, goals.writer, goals.policy, goals.brief, way["way"]).drafts
        setup = self.process.project.setups[self.process.last_cut(zone)].id
        return (goals.writer.write(memory, f"copy: {way['goal']}", zone, setup, way, copied=True),)
