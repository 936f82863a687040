"""A consultation: derive the specs, give them values, and prove the cards."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace

import numpy as np

from tolcard.expert.inference.facts import Fact
from tolcard.expert.inference.memory import Memory
from tolcard.files.language import tr
from tolcard.model.controls import TYPES, Characteristic, Control
from tolcard.model.geometry.dimensions import measure_dimensions
from tolcard.model.project import CONTACT, CardSpec
from tolcard.model.rounding import tidy
from tolcard.model.surfaces import Surface
from tolcard.planning.allocate.centring import kinds_to_box
from tolcard.planning.allocate.widths import Limit, Widths, allocate
from tolcard.planning.allocate.working_dimensions import WorkingDimensions, with_allowances
from tolcard.planning.cards.assembling import build_result, remarks_on, spec_of
from tolcard.planning.cards.collector import collector_paused
from tolcard.planning.cards.derivation import SMALL_PROJECT, Derivation, Outcome, derive
from tolcard.planning.cards.loading import loading_warnings
from tolcard.planning.cards.verdicts import Judge, without_proof
from tolcard.planning.results.record import Consultation, Reasoning
from tolcard.planning.results.result import Spec, Verdict
from tolcard.planning.study.simultaneous import gauged_as_one
from tolcard.planning.study.study import Study
from tolcard.proof.assumed import Proof
from tolcard.proof.cards import CardsProof, fits
from tolcard.proof.provable import is_provable
from tolcard.proof.worstcase.stack import Stack

# Up to this many specs, each least-squares proof draws on all the cards. Past it, and under contact, whose
# proofs nest, a requirement is proved from the specs derived for it. That is as safe, and keeps the time in
# proportion to the number of requirements.
ALL_CARDS_UP_TO = 40
_REALLOCATIONS = 4
_SHARED = 0.996


def run_consultation(study: Study) -> Consultation:
    with collector_paused():
        consulting = Consulting(derive(study))
        return consulting.conclude(consulting.allocate())


class Consulting:
    def __init__(self, derivation: Derivation) -> None:
        self.derivation, self.study = derivation, derivation.study
        self.transferred = [outcome for outcome in derivation.outcomes if outcome.chain]
        self.provable = [control for control in derivation.drafts if is_provable(self.study.part, control)]
        drawn = [outcome.requirement for outcome in self.transferred]
        self.linked = gauged_as_one(self.study.project)
        stated = [*self.provable, *dict.fromkeys(self.linked.values())]
        self.working = WorkingDimensions(self.study.project, self.study.part, drawn, stated)
        self.achievable: dict[Hashable, float | None] = dict.fromkeys(derivation.drafts)
        self.achievable |= {control: self.study.process.achievable(control) for control in self.provable}
        self.ids = self._number_the_specs()
        self.offsets = {control: self.working.offset(control) for control in self.provable}
        self.at_best = self._cards({control: value or 0.0 for control, value in self.achievable.items()})
        self.stacks = {outcome: self._first_stack(outcome) for outcome in self.transferred}
        # A stack holds for any values. Proving afresh at the allocated ones only brings it nearer to `verify`'s.
        self._proves_afresh = len(self.study.project.requirements) <= SMALL_PROJECT
        self._latest: tuple[Widths, CardsProof] | None = None

    def _number_the_specs(self) -> dict[Control, str]:
        project, drafts = self.study.project, self.derivation.drafts
        cut_order = {name: index for index, name in enumerate(project.made_in)}
        ids, counts = {}, dict.fromkeys(project.order, 0)
        for control in sorted(drafts, key=lambda control: (cut_order[control.of[0]], TYPES.index(control.type))):
            counts[setup := drafts[control][0].setup] += 1
            ids[control] = f"{setup}.{counts[setup]}"
        return ids

    def _cards(self, values: Mapping[Hashable, float]) -> CardsProof:
        specs = []
        for control in self.provable:
            limits = self.study.project.size_limits.get(control.of[0]) if control.type is Characteristic.SIZE else None
            setup = self.derivation.drafts[control][0].setup
            specs.append(
                CardSpec(self.ids[control], setup, control, values[control], (), self.offsets[control], limits)
            )
        return CardsProof(self.study.process, specs)

    def _prove(self, cards: CardsProof, outcome: Outcome, own: Proof | None = None) -> Proof:
        own = own or cards.prove(outcome.requirement, outcome.controls)
        contact = self.study.project.datum_fit == CONTACT
        if contact or outcome.requirement.together or not len(outcome.controls) < len(cards.specs) <= ALL_CARDS_UP_TO:
            return own
        whole = cards.prove(outcome.requirement)
        if whole.stack and (not own.stack or whole.stack.worst(cards.values) < 0.995 * own.stack.worst(cards.values)):
            return whole
        return own

    def _first_stack(self, outcome: Outcome) -> Stack | None:
        """The stack that allocation works to: the requirement's own, unless only others' specs can meet it."""
        assert outcome.chain
        sized = any(control.type is Characteristic.SIZE for control in outcome.controls)
        off_centre = sized or outcome.requirement.offset or any(self.offsets.get(c) for c in outcome.controls)
        own = self.at_best.prove(outcome.requirement, outcome.controls) if off_centre else outcome.chain.proof
        tolerance = self.study.tolerance_of(outcome.requirement)
        if own and own.stack and (tolerance is None or fits(own.stack.worst(self.at_best.values), tolerance)):
            return own.stack
        return self._prove(self.at_best, outcome, own).stack

    def limits(self) -> dict[Outcome, Limit]:
        tolerances = {outcome: self.study.tolerance_of(outcome.requirement) for outcome in self.transferred}
        return {
            outcome: Limit(outcome.requirement.id, stack, self._to_share(outcome, stack, tolerance))
            for outcome, stack in self.stacks.items()
            if stack and (tolerance := tolerances[outcome]) is not None
        }

    def _to_share(self, outcome: Outcome, stack: Stack, tolerance: float) -> float:
        """Levers from curves and linear programmes are found only nearly, so leave room for another proof's."""
        is_round = np.abs(stack.levers - stack.levers.round(4)).max() < 1e-9
        if len(stack.keys) == 1 or (is_round and len(outcome.requirement.control.of) == 1):
            return tolerance
        return min(tolerance, max(_SHARED * tolerance, stack.worst(self.at_best.values)))

    def widths_for(self, limits: list[Limit]) -> Widths:
        ceilings = self.derivation.ceilings
        floors = {key: value or 0.0 for key, value in self.achievable.items()}
        too_low = {c: t for c, t in ceilings.items() if t < floors[c] or not self.derivation.serves[c]}
        own = [Limit("a shop rule", Stack.of({c: 1.0}), t) for c, t in ceilings.items() if c not in too_low]
        return allocate([*limits, *own], floors, too_low | self.derivation.fixed, self.study.project.units)

    def allocate(self) -> Widths:
        """The proof is run afresh on the values; should it find a wider stack, that one is allocated for too."""
        by_outcome = self.limits()
        limits = list(by_outcome.values())
        for _ in range(_REALLOCATIONS):
            widths = self.widths_for(limits)
            cards = self._cards(widths.values)
            self._latest = widths, cards
            missed = [
                replace(limit, stack=stack)
                for outcome, limit in by_outcome.items()
                if self._proves_afresh
                and fits(limit.stack.worst(widths.values), limit.tolerance)
                and (stack := cards.prove(outcome.requirement, outcome.controls).stack)
                and not fits(stack.worst(widths.values), limit.tolerance)
                and fits(stack.worst(self.at_best.values), limit.tolerance)
            ]
            if not missed:
                break
            limits += missed
        return widths

    def conclude(self, widths: Widths) -> Consultation:
        study, project = self.study, self.study.project
        cards = self._latest[1] if self._latest and self._latest[0] is widths else self._cards(widths.values)
        judge = Judge(study, cards, self.achievable, derived=True)
        verdicts = tuple(self._verdict(judge, outcome) for outcome in self.derivation.outcomes)
        worked_out = {v.removal.before: v.removal.allowance for v in verdicts if v.removal and v.removal.worked_out}
        working, unshifted = (
            with_allowances(project, worked_out, self.working.shifts),
            with_allowances(project, worked_out),
        )
        leaning: dict[str, list[str]] = {}
        for verdict in verdicts:
            for term in verdict.terms:
                leaning.setdefault(term.spec, []).append(verdict.id)
        specs: dict[str, list[Spec]] = {}
        for control, name in self.ids.items():
            spec = self._spec(control, widths.values[control], unshifted, leaning.get(name, []))
            specs.setdefault(self.derivation.drafts[control][0].setup, []).append(spec)
        facts: dict[str, tuple[Fact, ...]] = {}
        memories: dict[str, tuple[Memory, ...]] = {}
        for outcome in self.derivation.outcomes:
            name = outcome.requirement.id
            facts[name], memories[name] = facts.get(name, ()) + outcome.facts, memories.get(name, ()) + outcome.memories
        reasoning = Reasoning(
            study,
            working,
            {self.ids[control]: tuple(d.fact for d in drafts) for control, drafts in self.derivation.drafts.items()},
            facts,
            memories,
            {self.ids[key]: name for key, name in widths.bound_by.items() if isinstance(key, Control)},
        )
        listed = [spec for card in specs.values() for spec in card]
        warnings = dict.fromkeys([*project.warnings, *self.derivation.warnings, *self._warnings(listed)])
        return build_result(reasoning, specs, verdicts, warnings)

    def _verdict(self, judge: Judge, outcome: Outcome) -> Verdict:
        requirement = outcome.requirement
        if outcome.halt:
            return without_proof(self.study, requirement, outcome.halt.verdict, f"{outcome.halt}{self._blame(outcome)}")
        first, values = self.stacks[outcome], judge.cards.values
        if first is None:
            proof = self._prove(judge.cards, outcome)
            return judge.verdict(requirement, proof, blame="" if proof.stack else self._blame(outcome))
        # The first stack holds for any values. A fresh proof can only be tighter, and only if some were widened.
        widened = not all(fits(values[key], self.at_best.values[key]) for key in outcome.controls)
        proof = self._prove(judge.cards, outcome, None if widened and self._proves_afresh else Proof(first))
        if proof.stack is None or first.worst(values) < proof.stack.worst(values) * (1 - 1e-9):
            proof = replace(proof, stack=first)
        return judge.verdict(requirement, proof, self._prove(self.at_best, outcome, Proof(first)).stack)

    def _blame(self, outcome: Outcome) -> str:
        shop = self.study.shop
        if not shop.own_files:
            return ""
        reasons = (reason for root in outcome.facts for fact in root.ancestry() for reason in fact.reasons)
        own = dict.fromkeys(reason.rule for reason in reasons if reason.rule and shop.is_own(reason.rule))
        return "".join(
            f"; the shop's rule '{rule}' ({shop.rules.rules[rule].place}) had a part in this" for rule in own
        )

    def _spec(self, control: Control, value: float, unshifted: Mapping[str, Surface], leaning: list[str]) -> Spec:
        drafts, achievable = self.derivation.drafts[control], self.achievable[control]
        first, diameter = drafts[0], unshifted[control.of[0]].diameter
        limits = (
            (round(diameter - value / 2, 9), round(diameter + value / 2, 9))
            if control.type is Characteristic.SIZE
            else None
        )
        boxed = []
        if control.has_frame and achievable is not None:
            kinds = kinds_to_box(self.study.part, control, first.boxed, self.offsets[control])
            boxed = measure_dimensions(self.working.as_proved(control, unshifted), control, kinds)
        return spec_of(
            self.ids[control],
            control,
            tolerance=value,
            achievable=None if achievable is None else tidy(achievable),
            template=first.template,
            serves=tuple(dict.fromkeys([*self.derivation.serves[control], *leaning])),
            dimensions=tuple(boxed),
            limits=limits,
            offset=self.offsets.get(control),
            datum_system=first.datum_system,
            purpose=first.purpose if all(draft.purpose for draft in drafts) else None,
            fixed=control in self.derivation.fixed,
            remarks=(*remarks_on(control, self.study.project, unshifted), *self._gauged_with(control)),
        )

    def _gauged_with(self, control: Control) -> Iterator[str]:
        if whole := self.linked.get(control):
            ids = [self.ids[c] for c, own in self.linked.items() if own == whole and c != control and c in self.ids]
            yield tr("gauged in one setting with {ids}, the zones spaced as on the drawing", ids=", ".join(ids))

    def _warnings(self, specs: list[Spec]) -> list[str]:
        warnings = [fact["text"] for fact in self.derivation.standing("warning")]
        warnings += loading_warnings(self.study.project)
        for spec in specs:
            if spec.achievable is None:
                warnings.append(f"spec {spec.id} was not analysed: its setup may be unable to hold it")
            elif not fits(spec.achievable, spec.tolerance):
                warnings.append(
                    f"spec {spec.id} asks for {spec.tolerance:g}, and its setup can hold {spec.achievable:.3g}"
                )
        return warnings
