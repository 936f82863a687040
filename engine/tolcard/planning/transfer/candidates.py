"""The datum systems that can be built from what the rules allow, each measured."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from tolcard.expert.inference.facts import Fact
from tolcard.model.controls import Characteristic, Control, Feature, ZoneShape
from tolcard.model.geometry.linear import SAME, Linear, through
from tolcard.model.geometry.located_zones import LocatedZone
from tolcard.model.geometry.zones import Zone
from tolcard.model.knowledge.policy import TransferPolicy
from tolcard.model.project import Setup
from tolcard.model.vectors import Array
from tolcard.planning.transfer.basket import Basket
from tolcard.planning.transfer.costs import Costs, Errors
from tolcard.planning.transfer.datum_systems import DatumSystems

# A frame has no more compartments than this.
MAX_DATUMS = 3


@dataclass(eq=False)
class Candidate:
    """`spent` is the width that it takes on each facet. `before` are the loads that it starts from."""

    control: Control
    gauge: LocatedZone
    before: Linear
    achievable: float
    lever: float
    swings: bool
    spent: Array
    cost: float
    companion: Control | None = None
    angle_ratio: float = 1.0
    saving: float = 0.0

    @cached_property
    def basket(self) -> Linear:
        """The loads left after it."""
        left, maps = dict(self.before), self.gauge.frame.maps
        resultant = sum(left.pop(name) for name in self.control.of)
        assert isinstance(resultant, np.ndarray)
        for name, load in through(resultant, maps).items():
            left[name] = left[name] + load if name in left else load
            if abs(left[name]).max() <= SAME:
                del left[name]
        return left


@dataclass(frozen=True)
class _Levers:
    """What a feature's loads take, on each facet, from a zone of 1: as they are, and with no lever."""

    size: Array
    force: Array
    most: float
    most_force: float


class Search:
    """The candidates for one feature, at one step. `sunk` is the width, on each facet, that the step cannot change."""

    def __init__(
        self,
        costs: Costs,
        systems: DatumSystems,
        policy: TransferPolicy,
        setup: Setup,
        basket: Basket,
        sunk: Array,
        of: Feature,
    ) -> None:
        self.costs, self.part, self.systems, self.setup = costs, costs.part, systems, setup
        self.weights, self.basket, self.sunk, self.of = basket.weights, basket.loads, sunk, of
        self.policy = policy
        self.refused: list[Fact] = []
        self._resultant = sum((self.basket[name] for name in of[1:]), self.basket[of[0]])
        self._levers: dict[tuple[Zone, ...], _Levers | None] = {}

    def candidates(self, nature: str, zone: ZoneShape, sources: Sequence[Feature]) -> list[Candidate]:
        characteristic = Characteristic.POSITION if nature == "position" else Characteristic.ANGULARITY
        bare = Control(characteristic, self.of, (), zone)
        pool = [source for source in sources if set(map(self.part.host, source)).isdisjoint(self.of)]
        systems = list(self._grow(bare, pool))
        # The fixture's whole system stands for a start of it that costs the same: shortening is the rules' job.
        fixture, gauge = bare.with_datums(self.setup.datums), self.part.located
        for index, control in enumerate(
            systems if set(fixture.datums) <= set(pool) and self.systems.of(fixture.datums).is_valid else ()
        ):
            starts_it = control.datums and control.datums == fixture.datums[: len(control.datums)]
            if starts_it and gauge(control).parameters == gauge(fixture).parameters:
                systems[index] = fixture
        systems = list(dict.fromkeys(systems))
        return self._measure([c for c in systems if c is not fixture or self._carries(gauge(fixture))])

    def _grow(self, control: Control, pool: Sequence[Feature]) -> Iterator[Control]:
        """A system stops growing once it carries the loads, or once its setup no longer decides it alone."""
        datums = control.datums
        if datums and not self.costs.decides(self.setup, self.part.located(control)):
            return
        if (datums or len(control.of) > 1) and self._carries(self.part.located(control)):
            yield control
            if not self.part.zone_swings(control):
                return
        for source in pool if len(datums) < MAX_DATUMS else ():
            if not (system := self.systems.of(longer := (*datums, source))).is_valid:
                self.refused += [system.step] if system.step else []
            elif self.part.frame(longer).is_valid:  # The proof takes no frame that rocks, whatever its class.
                others = [other for other in pool if set(other).isdisjoint(source)]
                yield from self._grow(control.with_datums(longer), others)

    def _carries(self, gauge: LocatedZone) -> bool:
        if gauge.free.size and abs(self._resultant @ gauge.free).max() > SAME:
            return False
        if gauge.zones not in self._levers:
            self._levers[gauge.zones] = self._levers_on(gauge.zones)
        return self._levers[gauge.zones] is not None

    def _levers_on(self, zones: tuple[Zone, ...]) -> _Levers | None:
        size, force = np.zeros((2, len(self.weights)))
        for name, zone in zip(self.of, zones, strict=True):
            load = self.basket[name] @ zone.inverse
            if abs(load @ zone.rows - self.basket[name]).max() > SAME:
                return None
            size += zone.estimate(load := self.weights @ load)
            force += zone.force(load)
        return _Levers(size, force, float(size.max()), max(float(force.max()), 1e-3))

    @cached_property
    def _errors(self) -> Errors:
        return self.costs.errors_of(self.setup, (name for name in self.basket if name not in self.of))

    def _measure(self, controls: Sequence[Control]) -> list[Candidate]:
        if not controls:
            return []
        errors, gauges = self._errors, list(map(self.part.located, controls))
        now = errors.loaded_by(self.basket, self.weights.shape[1])
        rests = errors.widths_of_each(self.weights @ (now - self._resultant @ errors.effect(g.frame)) for g in gauges)
        plain = list(map(self._plain, controls, gauges, self.costs.achievables(errors, gauges), rests))
        companions = {candidate: companion for candidate in plain if (companion := self._companion(candidate))}
        tilts = self.costs.achievables(errors, list(map(self.part.located, companions.values())))
        tilt_of, found = dict(zip(companions, tilts, strict=True)), []
        for candidate, rest in zip(plain, rests, strict=True):
            found.append(candidate)
            if tilt_of.get(candidate, np.inf) < candidate.achievable * (1 - self.policy.least_saving):
                found += self._paired(candidate, companions[candidate], tilt_of[candidate], rest)
        return found

    def _plain(self, control: Control, gauge: LocatedZone, achievable: float, rest: Array) -> Candidate:
        levers = self._levers[gauge.zones]
        assert levers
        spent = achievable * levers.size
        lever = levers.most / (1.0 if control.orients_only else levers.most_force)
        cost = float((self.sunk + rest + spent).max())
        return Candidate(control, gauge, self.basket, achievable, lever, self.part.zone_swings(control), spent, cost)

    def _companion(self, candidate: Candidate) -> Control | None:
        control = candidate.control
        if control.orients_only or len(control.of) > 1 or candidate.lever < self.policy.least_lever or candidate.swings:
            return None
        companion = Control(Characteristic.ANGULARITY, control.of, control.datums, control.zone)
        return companion if self.part.located(companion).parameters else None

    def _paired(self, plain: Candidate, companion: Control, tilt: float, rest: Array) -> Iterator[Candidate]:
        levers = self._levers[plain.gauge.zones]
        assert levers
        spent = tilt * levers.size + (plain.achievable - tilt) * levers.force
        cost = float((self.sunk + rest + spent).max())
        if (saving := 1 - cost / plain.cost) > self.policy.least_saving:
            ratio = tilt / plain.achievable
            yield replace(plain, spent=spent, cost=cost, companion=companion, angle_ratio=ratio, saving=saving)
