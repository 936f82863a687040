"""The rational method: empty the basket of loaded surfaces, one spec at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import Control, Datums, Feature, ZoneShape, label, positive
from tolcard.model.geometry.attitudes import shape_name
from tolcard.model.knowledge.policy import TransferPolicy
from tolcard.model.project import Setup
from tolcard.model.vectors import Array, Vector, as_vector
from tolcard.planning.transfer.basket import Basket
from tolcard.planning.transfer.candidates import Candidate, Search
from tolcard.planning.transfer.costs import Costs
from tolcard.planning.transfer.datum_systems import DatumSystems
from tolcard.planning.transfer.gaps import Halt, concluded, gap
from tolcard.planning.transfer.writing import Draft, Writer, describe, nature_of, ranked_datums
from tolcard.proof.verdicts import NOT_GUARANTEED, NOT_TRANSFERABLE

# This odd start keeps round figures off the edge of a step of cost.
_STEP_START = 0.3183


@dataclass(frozen=True, eq=False)
class Offer:
    """A spec that an eligible `candidate` offered, at `excess` times its step's least cost.

    A round zone's loads are greatest and least in its `directions`.
    """

    control: Control
    candidate: Fact
    excess: float
    directions: tuple[Vector, ...]


@dataclass(frozen=True, eq=False)
class Transfer:
    """`loss` is estimated. It is `by_cost` if the cheapest eligible candidate won each step, and none was favoured.

    `winners` has each step's best offer, with the datums that the rules allowed there.
    """

    drafts: tuple[Draft, ...]
    offers: tuple[Offer, ...]
    winners: tuple[tuple[Offer, Datums], ...]
    loss: float
    by_cost: bool


def transfer(
    goal: Control,
    route: Fact,
    memory: Memory,
    costs: Costs,
    writer: Writer,
    policy: TransferPolicy,
    brief: bool = False,
    way: str = "",
) -> Transfer:
    """When `brief`, a candidate that has clearly lost on cost is recorded, but not put to the rules.

    A plain `way` takes the surfaces in the order of the `drawing`, or measures only from the `locators`.
    """
    basket, drafts, steps = Basket.of(costs.process, goal, route), list[Draft](), list[_Step]()
    while basket.loads:
        step = _Step(f"step {len(steps) + 1}", route["goal"], basket, memory, costs, writer.systems, policy, brief, way)
        choice, winner = step.take(steps[-1] if steps else None)
        for control in filter(None, (winner.control, winner.companion)):
            name = f"{step.name}: {nature_of(control)} of {label(control.of)}"
            drafts.append(writer.write(memory, name, control, step.setup.id, choice, copied=False))
        basket = basket.after(winner.control, winner.basket, winner.spent, choice)
        steps.append(step)
    offered = {step: list(step.offers()) for step in (() if brief else steps)}
    offers = tuple(offer for own in offered.values() for offer in own)
    winners = tuple((min(own, key=lambda offer: offer.excess), step.pool) for step, own in offered.items())
    least = steps[0].least_width() if steps else 0.0
    loss = float(basket.spent.max()) / least if least > 0 else 1.0
    by_cost = all(step.by_cost for step in steps) and not memory.own("favoured")
    return Transfer(tuple(drafts), offers, winners, loss, by_cost)


@dataclass(eq=False)
class _Step:
    name: str
    goal_id: str
    basket: Basket
    memory: Memory
    costs: Costs
    systems: DatumSystems
    policy: TransferPolicy
    brief: bool
    way: str
    outpriced: list[Fact] = field(default_factory=list)
    searches: dict[Feature, Search] = field(default_factory=dict)

    def take(self, last: "_Step | None") -> tuple[Fact, Candidate]:
        self.setup, basket = self._open(), self.basket
        if last is not None and last.setup is self.setup:
            self.upstream: Array = last.upstream
        else:
            self.upstream = self.costs.upstream(self.setup, basket.weights, basket.loads)
        self.found = self._candidates()
        if not self.found:
            refused = tuple(fact for search in self.searches.values() for fact in search.refused)
            raise gap(f"offers datums that carry the loads in setup {self.setup.id}", refused)
        rejections = {name: fact for name in self.found if (fact := self.memory.first("rejected", candidate=name))}
        if len(rejections) == len(self.found):
            whys = "; ".join(dict.fromkeys(fact["why"] for fact in rejections.values()))
            reason = f"every datum system for setup {self.setup.id} was rejected: {whys}"
            raise Halt(NOT_GUARANTEED, reason, tuple(rejections.values()))
        self.memory.tell(*self._standings())
        choice = concluded(self.memory, "chosen", "chooses among the candidate datum systems", step=self.name)
        if choice["candidate"] not in self.found:
            raise gap(f"offers the candidate '{choice['candidate']}' that {choice.rule} chose")
        self.memory.note(*self.outpriced)
        self.eligible = [pair for name, pair in self.found.items() if name not in rejections]
        winner = self.found[choice["candidate"]][0]
        self.by_cost = winner.cost <= min(candidate.cost for candidate, _ in self.eligible) * (
            1 + 2 * self.policy.equal_costs
        )
        return choice, winner

    def least_width(self) -> float:
        """What its basket needs straight from the machines' errors."""
        return float((self.upstream + self.costs.within(self.setup, self.basket.weights, self.basket.loads)).max())

    def offers(self) -> Iterator[Offer]:
        axes, least = cache(self.basket.main_directions), min(candidate.cost for candidate, _ in self.eligible)
        for candidate, fact in self.eligible:
            control = candidate.companion or candidate.control
            excess = round(candidate.cost / max(least, 1e-12), 5)
            yield Offer(control, fact, excess, axes(control.of) if isinstance(control.zone, str) else ())

    def _open(self) -> Setup:
        memory, process = self.memory, self.costs.process
        memory.tell(*self.basket.facts(self.name, self.goal_id, memory))
        current = concluded(memory, "current-setup", "says which setup to take next", step=self.name)
        setup = process.project.setups[max(process.project.when_made(str(name)) for name in self.basket.loads)]
        if current["setup"] != setup.id:
            raise Halt(NOT_GUARANTEED, f"the rules took setup {current['setup']} before setup {setup.id}", (current,))
        for motion in process.free_motions_loaded(setup, self.basket.loads):
            memory.tell(stated("free-motion", {"step": self.name, "setup": setup.id, "motion": motion}, [current]))
        if stops := memory.all("untransferable", step=self.name):
            raise Halt(NOT_TRANSFERABLE, stops[0]["why"], tuple(stops))
        return setup

    def _candidates(self) -> dict[str, tuple[Candidate, Fact]]:
        memory, basket, setup = self.memory, self.basket, self.setup
        offered = {label(datum): datum for datum in self.costs.at_hand(setup)} | basket.features
        sources = {n: fact for n in offered if (fact := memory.first("datum-source", step=self.name, surface=n))}
        for targets in basket.datums:
            # The targets that a face's loads came through stand in for it, and cancel them exactly.
            face = label(tuple(map(self.costs.part.host, targets)))
            if face != label(targets) and face in basket.features and face in sources:
                offered[label(targets)], sources[label(targets)] = targets, sources[face]
                sources[face] = sources.pop(face)
        pool = [offered[name] for name in sources]
        if not self.costs.part.frame(setup.datums).free.size:
            pool = [
                datum for datum in pool if len(datum) <= self.policy.largest_datum or datum[0] not in basket.goal.of
            ]
        if self.way == "locators":
            pool = [datum for datum in pool if datum in self.costs.at_hand(setup)]
        self.pool = tuple(pool)
        found: dict[str, tuple[Candidate, Fact]] = {}
        tried: set[tuple[Fact, Fact]] = set()
        while options := [option for option in self._options() if option not in tried]:
            tried.update(options)
            fresh = []
            for needs, shape in options:
                feature = basket.features[needs["surface"]]
                zone: ZoneShape = None if shape["shape"] == "none" else shape["shape"]
                if zone == "planes":
                    zone = positive(as_vector(basket.directions(feature)[0]))
                for candidate in self._search(feature).candidates(needs["nature"], zone, pool):
                    used = [sources[label(datum)] for datum in candidate.control.datums]
                    fresh.append(fact := _candidate_fact(self.name, setup, candidate, [needs, shape, *used]))
                    found[fact["id"]] = candidate, fact
            plain = [c.cost for c, _ in found.values() if not c.swings and not c.companion]
            bar = min(plain) * (1 + 3 * self.policy.equal_costs) if self.brief and plain else float("inf")
            for fact in (fact for fact in fresh if fact["cost"] > bar and fact["swings"] == "no"):
                self.outpriced.append(found.pop(fact["id"])[1])
            memory.tell(*(fact for fact in fresh if fact["id"] in found))
        if not tried:
            raise gap(f"says which surface of setup {setup.id} to take next, with what kind of spec and zone")
        return found

    def _search(self, feature: Feature) -> Search:
        if feature not in self.searches:
            sunk = self.basket.spent + self.upstream
            self.searches[feature] = Search(
                self.costs, self.systems, self.policy, self.setup, self.basket, sunk, feature
            )
        return self.searches[feature]

    def _in_turn(self) -> list[str]:
        features, goal = self.basket.features, self.basket.goal
        if self.way == "drawing":
            for drawn in (goal.of, *reversed(goal.datums)):
                for name in (name for name, feature in features.items() if feature[0] in drawn):
                    if self.memory.first("needs", step=self.name, surface=name):
                        return [name]
        return list(features)

    def _options(self) -> Iterator[tuple[Fact, Fact]]:
        for name in self._in_turn():
            shapes = self.memory.all("zone-shape", step=self.name, surface=name)
            shapes.sort(key=lambda fact: ("none", "planes", "diameter", "sphere").index(fact["shape"]))
            for needs in self.memory.all("needs", step=self.name, surface=name):
                yield from ((needs, shape) for shape in shapes)

    def _standings(self) -> Iterator[Fact]:
        cheapest = max(min(candidate.cost for candidate, _ in self.found.values()), 1e-12)
        for turn, (name, (candidate, fact)) in enumerate(self.found.items()):
            excess = int((candidate.cost / cheapest - 1) / self.policy.equal_costs + _STEP_START)
            fields = {"candidate": name, "step": self.name, "excess": excess, "left": len(candidate.basket)}
            extra = round(candidate.cost / cheapest - 1, 4)
            yield stated("standing", fields | {"turn": turn, "extra-cost": extra}, [fact])


def _candidate_fact(step: str, setup: Setup, candidate: Candidate, premises: list[Fact]) -> Fact:
    control = candidate.control
    nature = nature_of(control)
    fields = {
        "id": f"{step}: {describe(control, f'{nature} and orientation' if candidate.companion else nature)}",
        "step": step,
        "setup": setup.id,
        "of": label(control.of),
        "nature": nature,
        "zone": shape_name(control.zone),
        "datums": [name for datum in control.datums for name in datum],
        **ranked_datums(control),
        "cost": round(candidate.cost, 9),
        "achievable": round(candidate.achievable, 9),
        "lever": round(candidate.lever, 6),
        "swings": candidate.swings,
        "paired": candidate.companion is not None,
        "angle-ratio": round(candidate.angle_ratio, 6),
        "saving": round(candidate.saving, 6),
    }
    return stated("candidate", fields, premises)
