"""Cards for a target yield: each stack is discounted by what parts within its zones really need."""

import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from tolcard.files.progress import Progress
from tolcard.model.controls import Control
from tolcard.model.dimensioning import coats_in
from tolcard.model.project import Requirement
from tolcard.model.vectors import Array
from tolcard.planning.allocate.widths import Limit, Widths
from tolcard.planning.cards.consult import Consulting
from tolcard.planning.cards.merging import is_beyond_the_process
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Spec, Verdict
from tolcard.planning.simulate.card_parts import CardParts
from tolcard.planning.simulate.datums import DatumLaw
from tolcard.planning.simulate.result import STATISTICAL, StatisticalCards, Yield
from tolcard.planning.simulate.scatter import generator
from tolcard.planning.simulate.scope import OutOfScope, check_callout
from tolcard.planning.simulate.tally import yield_of
from tolcard.proof.cards import fits
from tolcard.proof.verdicts import GUARANTEED, NOT_GUARANTEED, TOO_TIGHT
from tolcard.proof.worstcase.stack import Stack

_SIZINGS, _CHECKS = 3, 4
# A check takes enough parts for this many to fail at the target yield; sizing aims at fewer, so that it passes.
_FAILURES, _AIM = 200, 0.7
_FEWEST_PARTS = 20_000


@dataclass(eq=False)
class _Chain:
    """`discount` scales the levers of the simulated specs. Form, size and off-centre terms always count in full."""

    limit: Limit
    parts: CardParts
    discount: float = 1.0

    def discounted(self, discount: float) -> Limit:
        stack = self.limit.stack
        scales = [discount if key in self.parts.specs else 1.0 for key in stack.keys]
        return replace(self.limit, stack=Stack(stack.keys, stack.levers * scales, stack.constant))

    def needed(self, values: Mapping[Hashable, float], count: int, random: np.random.Generator) -> Array:
        own = {spec: values[spec] for spec in self.parts.specs}
        return self.parts.zones_needed(own, count, random) + self.discounted(0).stack.worst(values)

    def size_for(self, needed: float, values: Mapping[Hashable, float]) -> None:
        reserved, worst = self.discounted(0).stack.worst(values), self.limit.stack.worst(values)
        self.discount = min((needed - reserved) / (worst - reserved), 1.0) if worst > reserved else 1.0


class _Allocation:
    """A requirement's zones are sampled one by one. Their failures are added up, which errs on the safe side."""

    def __init__(self, consulting: Consulting, law: DatumLaw, target: float, seed: int) -> None:
        self.consulting, self.law, self.target, self.seed = consulting, law, target, seed
        self.count = max(_FEWEST_PARTS, math.ceil(_FAILURES / (1 - target)))
        self.zones = consulting.study.project.zones
        self.limits = {outcome.requirement: limit for outcome, limit in consulting.limits().items()}
        self.chains: dict[Requirement, _Chain] = {}
        self.declined: dict[str, str] = {}
        for zone, limit in self.limits.items():
            try:
                self._add_chain(zone, limit)
            except OutOfScope as reason:
                self.declined[zone.id] = str(reason)

    def _add_chain(self, zone: Requirement, limit: Limit) -> None:
        check_callout(self.law.part, zone)
        if not all(other in self.limits for other in self.zones[zone.id]):
            raise OutOfScope("another of its zones has no proof")
        placed = [key for key in limit.stack.keys if isinstance(key, Control) and key.has_frame]
        surfaces = self.law.part.surfaces
        if any(c.sides or (c.two_point and c.zone) or coats_in(c, surfaces) for c in (zone.control, *placed)):
            raise OutOfScope("its stack has a side, a pitch or a coat, which keep their worst case")
        if len(placed) < 2 or not zone.control.has_frame:
            raise OutOfScope("a single spec carries it, so there is no stack to share")
        self.chains[zone] = _Chain(limit, CardParts(self.law, zone, placed))

    def widths(self) -> Widths:
        chains = self.chains
        return self.consulting.widths_for(
            [chains[z].discounted(chains[z].discount) if z in chains else limit for z, limit in self.limits.items()],
            squeeze=False,
        )

    def sample(self, zone: Requirement, widths: Widths, count: int, stream: str) -> Array | None:
        random = generator(self.seed, stream, zone.id + "'" * self.zones[zone.id].index(zone))
        try:
            return self.chains[zone].needed(widths.values, count, random)
        except OutOfScope as reason:
            self.declined[zone.id] = str(reason)
            del self.chains[zone]
            return None

    def resize(self, zone: Requirement, needed: Array, widths: Widths, caution: float = 1.0) -> None:
        sharing = sum(other in self.chains for other in self.zones[zone.id])
        enough = float(np.quantile(needed, 1 - _AIM * (1 - self.target) / sharing))
        self.chains[zone].size_for(enough * caution, widths.values)

    def run(self, progress: Progress) -> tuple[Widths, dict[str, Yield]]:
        """The yields come from parts that had no say in the values that they check."""
        for step in range(_SIZINGS + _CHECKS):
            widths, yields, settled = self.widths(), dict[str, Yield](), step >= _SIZINGS
            names = dict.fromkeys(zone.id for zone in self.chains)
            for done, name in enumerate(names, 1):
                progress(f"Widening the cards, round {step + 1}", done, len(names))
                if step < _SIZINGS:
                    self._size(name, widths, step)
                    continue
                passed, stands = self._check(name, widths, step)
                yields |= {name: passed} if passed else {}
                settled &= stands
            if settled:
                break
        return widths, yields

    def _size(self, name: str, widths: Widths, step: int) -> None:
        count = self.count if step == _SIZINGS - 1 else self.count // 4
        for zone in [zone for zone in self.zones[name] if zone in self.chains]:
            if (needed := self.sample(zone, widths, count, str(step))) is not None:
                self.resize(zone, needed, widths)

    def _check(self, name: str, widths: Widths, step: int) -> tuple[Yield | None, bool]:
        """Its yield, unless its worst case fits or a zone cannot be sampled; and whether its discounts stand."""
        limits = {zone: self.limits[zone] for zone in self.zones[name]}
        over = [zone for zone, limit in limits.items() if not fits(limit.stack.worst(widths.values), limit.tolerance)]
        if not over or not all(zone in self.chains for zone in over):
            return None, True
        samples = {z: needed for z in over if (needed := self.sample(z, widths, self.count, str(step))) is not None}
        if len(samples) < len(over):
            return None, False
        failed = sum(int((needed > limits[zone].tolerance).sum()) for zone, needed in samples.items())
        passed = yield_of(self.count, min(failed, self.count))
        short = [zone for zone in over if passed.low < self.target and self._can_narrow(self.chains[zone], widths)]
        for zone in short:
            self.resize(zone, samples[zone], widths, 1.01 ** (step - _SIZINGS + 1))
        return passed, not short

    def specs_of(self, name: str) -> set[str]:
        keys = (key for zone in self.zones[name] for key in self.limits[zone].stack.keys)
        return {self.consulting.ids[key] for key in keys if isinstance(key, Control)}

    def _can_narrow(self, chain: _Chain, widths: Widths) -> bool:
        free = [spec for spec in chain.parts.specs if spec not in self.consulting.derivation.fixed]
        return any(not fits(widths.values[spec], self.consulting.achievable[spec] or 0.0) for spec in free)

    def verdict(self, verdict: Verdict, passed: Yield | None, specs: Mapping[str, Spec]) -> Verdict:
        if verdict.verdict == GUARANTEED:
            return replace(verdict, verdict=STATISTICAL, reason="even its worst case fits these cards")
        if verdict.verdict not in (TOO_TIGHT, NOT_GUARANTEED) or verdict.worst_case is None:
            return verdict
        if is_beyond_the_process(verdict):
            verdict = replace(verdict, verdict=TOO_TIGHT)  # Its specs are left at what the process holds.
        if passed is None:
            why = self.declined.get(verdict.id)
            return replace(verdict, reason=f"{verdict.reason}; it was not widened, because {why}") if why else verdict
        found = f"{passed.failed:,} of {passed.parts:,} parts spread within the cards' zones missed it"
        if passed.low < self.target:
            return replace(verdict, reason=f"{found}, which does not show a yield of {percent(self.target)}")
        for spec in (specs[name] for name in sorted(self.specs_of(verdict.id))):
            if spec.achievable is None or not fits(spec.achievable, spec.tolerance):
                return replace(verdict, reason=f"{found}, but its setup is not shown to hold spec {spec.id}")
        return replace(verdict, verdict=STATISTICAL, reason=found, missing=())


def percent(share: float) -> str:
    return f"{100 * share:.6g} %"


def allocate_for_yield(
    consulting: Consulting, proved: Consultation, law: DatumLaw, target: float, seed: int, progress: Progress
) -> StatisticalCards:
    """`proved` is the worst-case consultation, to compare with."""
    allocation = _Allocation(consulting, law, target, seed)
    widths, yields = allocation.run(progress)
    result = consulting.conclude(widths)
    before, specs = proved.specs, result.specs
    # Other requirements' specs can make a worst case fit; then no part within the cards fails.
    yields = {v.id: yields[v.id] for v in result.requirements if v.id in yields and v.verdict != GUARANTEED}
    verdicts = tuple(allocation.verdict(v, yields.get(v.id), specs) for v in result.requirements)
    relied_on = {spec for name in yields for spec in allocation.specs_of(name)}
    note = f"this is a statistical value, for a yield of {percent(target)}: keep the process centred in the zone"

    def marked(spec: Spec) -> Spec:
        if spec.id not in relied_on:
            return spec
        return replace(spec, purpose=f"{spec.purpose}; {note}" if spec.purpose else note, remarks=(*spec.remarks, note))

    cards = tuple(replace(card, specs=tuple(map(marked, card.specs))) for card in result.cards)
    warning = "these cards are statistical: a part can meet every one of them and still miss the drawing"
    result = replace(result, cards=cards, requirements=verdicts, warnings=(warning, *result.warnings))
    widened = {name: before[name].tolerance for name in specs if specs[name].tolerance > before[name].tolerance}
    return StatisticalCards(target, result, yields, widened)
