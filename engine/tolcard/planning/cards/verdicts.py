"""From a proof to a verdict."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from tolcard.expert.translation import control_words, retold, word
from tolcard.files.language import decimal, tr
from tolcard.files.language.prose import joined
from tolcard.model.controls import FORMS, Control, label
from tolcard.model.project import CONTACT, Requirement
from tolcard.model.rounding import tidy
from tolcard.planning.cards.removal import StockRemoval
from tolcard.planning.results.result import Term, Verdict
from tolcard.planning.study.study import Study
from tolcard.planning.transfer.attitudes import orientation_word
from tolcard.planning.transfer.writing import describe
from tolcard.proof.assumed import Proof
from tolcard.proof.cards import CardsProof, fits
from tolcard.proof.verdicts import GUARANTEED, NOT_ANALYSED, NOT_GUARANTEED, NOT_TRANSFERABLE, TOO_TIGHT
from tolcard.proof.worstcase.stack import Stack


def description_of(requirement: Requirement) -> str:
    control = requirement.control
    if requirement.is_stock_removal:
        return tr("stock removed from {before} to make {surface}", before=control.datums[0][0], surface=control.of[0])
    low, high = (decimal(f"{limit:g}") for limit in requirement.limits or (0, 0))
    limits = tr(", {low} to {high}", low=low, high=high) if requirement.limits else ""
    if requirement.written_as in ("distance", "angle") and control.datums and control.of:
        ends = {"of": label(control.of), "datum": label(control.datums[0])}
        return tr("{type} of {of} from {datum}", type=word(requirement.written_as), **ends) + limits
    return control_words(describe(control) if isinstance(control.zone, tuple) else control) + limits


def without_proof(study: Study, requirement: Requirement, verdict: str, reason: str) -> Verdict:
    described, tolerance = description_of(requirement), study.tolerance_of(requirement)
    return Verdict(requirement.id, verdict, described, tolerance, reason=retold(reason))


@dataclass(frozen=True, eq=False)
class Judge:
    """`derived` says that the cards are tolcard's own, and so the tightest that the plan allows.

    `allowances` are those that the file left blank, and written cards settle.
    """

    study: Study
    cards: CardsProof
    achievable: Mapping[Hashable, float | None]
    derived: bool
    allowances: Mapping[str, float] = field(default_factory=dict)

    def verdict(self, requirement: Requirement, proof: Proof, at_best: Stack | None = None, blame: str = "") -> Verdict:
        """`at_best` is a stack found with every spec at its achievable value, which may be tighter there."""
        study, control, stack = self.study, requirement.control, proof.stack
        process = study.process.proof(control, requirement.is_stock_removal).stack
        if process is None and control.has_frame and (free := study.process.uncontrolled(control)):
            return without_proof(study, requirement, NOT_TRANSFERABLE, free)
        process_worst = process.worst(study.process.values) if process else None
        tolerance, missing = study.tolerance_of(requirement), self._missing(proof)
        described = description_of(requirement)
        cure = (tr("; add {specs}", specs=joined(list(missing))) if missing else "") + retold(blame)
        if stack is None:
            reason = retold(proof.gap) + cure
            worst_made = _tidy(process_worst)
            return Verdict(
                requirement.id,
                NOT_GUARANTEED,
                described,
                tolerance,
                None,
                None,
                worst_made,
                reason=reason,
                missing=missing,
            )
        removal = None
        if requirement.is_stock_removal:
            stock = StockRemoval(study, self.cards, self.allowances, requirement)
            if stock.is_unsettled:
                reason = tr("its earlier state has limits of size, so {surface} needs them too", surface=control.of[0])
                return without_proof(study, requirement, NOT_ANALYSED, reason)
            removal = stock.figures(stack)
            stack, at_best = stock.about_its_allowance(stack), at_best and stock.about_its_allowance(at_best)
            tolerance = tidy(max(2 * (removal.allowance - removal.min_stock), 0))
        if any(isinstance(key, Control) and key.is_modified for key in stack.keys):
            shifting = zip(control.datums, control.datum_modifiers, strict=False)
            if loose := [label(datum) for datum, sign in shifting if self.cards.beyond_the_drawing(datum, sign)]:
                reason = tr("the size of {surface} on the cards lets it shift further", surface=joined(loose))
                return without_proof(study, requirement, TOO_TIGHT if self.derived else NOT_GUARANTEED, reason)
            excess = self.cards.beyond_the_drawing(control.of, control.modifier)
            stack, at_best = Stack(stack.keys, stack.levers, stack.constant + excess), None if excess else at_best
        worst = stack.worst(self.cards.values)
        assert tolerance is not None
        best = min(filter(None, (stack, at_best)), key=lambda option: self._at_achievable(option) or 0.0)
        achievable = self._at_achievable(best)
        if process_worst is not None and achievable is not None and not best.constant.any():
            # Specs at their achievable values are themselves a bound on the process.
            process_worst = min(process_worst, achievable)
        terms, constant = stack.governing(self.cards.values)
        ranked = sorted(terms, key=lambda key: -round(terms[key] * self.cards.values[key], 10))
        verdict, reason = self._decide(stack, worst, achievable, tolerance)
        if verdict == GUARANTEED and requirement.together and stack.keys != (control,):
            verdict, reason = (
                NOT_ANALYSED,
                tr(
                    "a simultaneous requirement is proved only by its copy on the card"
                    if len(requirement.together) > 1
                    else "a requirement whose datums may shift is proved only by its copy on the card"
                ),
            )
        if verdict == NOT_GUARANTEED:
            reason += cure
        elif verdict == TOO_TIGHT and achievable and process_worst and process_worst < tolerance < achievable:
            reason = tr(
                "the cards cannot be centred on it, and allow {value} at best"
                if constant > 0
                else "the tightest cards found allow {value}, though the machines' own errors would fit",
                value=decimal(f"{achievable:.3g}"),
            )
        return Verdict(
            requirement.id,
            verdict,
            described,
            tolerance,
            tidy(min(worst, tolerance) if fits(worst, tolerance) else worst),
            _tidy(achievable),
            _tidy(process_worst),
            tuple(Term(self._id(key), tidy(terms[key])) for key in ranked),
            tidy(constant),
            self._loss(best, process, requirement),
            reason or None,
            missing if verdict == NOT_GUARANTEED else (),
            removal,
            notes=tuple(map(retold, requirement.notes)),
        )

    def _id(self, key: Hashable) -> str:
        assert isinstance(key, Control)
        return self.cards.specs[key].id

    def _at_achievable(self, stack: Stack) -> float | None:
        values = {key: value for key in stack.keys if (value := self.achievable[key]) is not None}
        return stack.worst(values) if len(values) == len(stack.keys) else None

    def _decide(self, stack: Stack, worst: float, achievable: float | None, tolerance: float) -> tuple[str, str]:
        if not fits(worst, tolerance):
            if self.derived and achievable is not None and not fits(achievable, tolerance):
                return TOO_TIGHT, tr("the process can hold {value} at best", value=decimal(f"{achievable:.3g}"))
            return NOT_GUARANTEED, tr(
                "with the values fixed, the cards allow up to {value}"
                if self.derived
                else "the cards allow up to {value}",
                value=decimal(f"{worst:.4g}"),
            )
        for key in stack.keys:
            if (least := self.achievable[key]) is None:
                return (
                    NOT_ANALYSED,
                    tr("no bound was found on what the process can hold for spec {id}", id=self._id(key)),
                )
            if not fits(least, self.cards.values[key]):
                figures = {"value": decimal(f"{self.cards.values[key]:g}"), "limit": decimal(f"{least:.3g}")}
                return TOO_TIGHT, tr(
                    "spec {id} asks for {value}, and its setup can hold {limit}", id=self._id(key), **figures
                )
        return GUARANTEED, ""

    def _loss(self, stack: Stack, process: Stack | None, requirement: Requirement) -> float | None:
        """Under least squares form is set aside; under contact it is part of every datum, on both sides."""
        if process is None or self._at_achievable(stack) is None or not requirement.control.has_frame:
            return None
        aside = self.study.project.datum_fit != CONTACT and not requirement.is_stock_removal
        values = {
            key: 0.0 if aside and isinstance(key, Control) and key.type in FORMS else self.achievable[key] or 0.0
            for key in stack.keys
        }
        needed = process.worst(self.study.process.values)
        return round(stack.worst(values) / needed, 4) if needed > 0 else None

    @cached_property
    def _held(self) -> set[Hashable]:
        return set(map(_subject, self.cards.specs))

    def _missing(self, proof: Proof) -> tuple[str, ...]:
        """The form, orientation and size specs that the proof looked for and the cards lack."""
        lacking = [want for want in proof.wants if _subject(want) not in self._held]
        words = [orientation_word(self.study.part, w) if w.type == "angularity" else w.type for w in lacking]
        return tuple(
            control_words(Control(kind, want.of, want.datums)) for kind, want in zip(words, lacking, strict=True)
        )


def _subject(control: Control) -> Hashable:
    return control.of, control.datums, control.orients_only or control.type


def _tidy(value: float | None) -> float | None:
    return None if value is None else tidy(value)
