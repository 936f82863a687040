"""Where a tolerance chart would pass what contact does not, form is the cause. This says so, and what would do."""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from tolcard.expert.translation import control_words
from tolcard.files.language import decimal, marked, tr
from tolcard.files.language.prose import joined
from tolcard.model.controls import FORMS, Control
from tolcard.model.knowledge.policy import Rounding
from tolcard.model.project import CONTACT, LEAST_SQUARES, CardSpec, Requirement
from tolcard.model.rounding import round_down
from tolcard.model.vectors import as_vector
from tolcard.proof.assumed import Proof
from tolcard.proof.cards import CardsProof, fits
from tolcard.proof.meanings import form_control
from tolcard.proof.process import Process
from tolcard.proof.worstcase.stack import Stack

_CAUSE = marked("with datums of perfect form, as in a tolerance chart (datum_fit: least-squares), it would hold")
# A larger group takes minutes to prove afresh, and no chart has one.
_LARGEST_GROUP = 8


class ByTheBook:
    """With `achievable`, every spec counts at the best that its setup can hold, as for a too-tight requirement."""

    def __init__(
        self, cards: CardsProof, achievable: Mapping[Hashable, float | None] | None, rounding: Rounding
    ) -> None:
        self.rounding = rounding
        self.cards, self.achievable, self.project = cards, achievable, cards.process.project

    @cached_property
    def _process(self) -> Process:
        return Process(replace(self.project, datum_fit=LEAST_SQUARES), self.cards.part, self.cards.process.figures)

    def remark(self, requirement: Requirement, proof: Proof) -> str:
        """To follow the reason of a verdict that is not a guarantee. Empty if least squares is no better."""
        tolerance, control = requirement.tolerance, requirement.control
        if self.project.datum_fit != CONTACT or not (tolerance and control.has_frame) or requirement.together:
            return ""
        used = proof.stack.keys if proof.stack and self.achievable else self.cards.specs
        specs = [self.cards.specs[key] for key in used if isinstance(key, Control)]
        if any(len(each.of) > _LARGEST_GROUP for each in (control, *(spec.control for spec in specs))):
            return ""
        fitted = [self._by_least_squares(spec) for spec in specs]
        cards = CardsProof(self._process, fitted)
        stack = cards.prove(replace(requirement, control=_flat(control))).stack
        if not (stack and fits(stack.worst(cards.values), tolerance)):
            return ""
        return tr("; ") + tr(_CAUSE) + tr("; ") + self._cure(requirement, tolerance, proof, specs)

    def _by_least_squares(self, spec: CardSpec) -> CardSpec:
        control = _flat(spec.control)
        if spec.control.two_point and not control.two_point and spec.limits:
            span = self.cards.span(spec.control)
            spec = replace(spec, offset=tuple(span.excess(spec.limits) * span.towards), limits=None)
        if spec.is_turned and not control.two_point:
            control = replace(control, of=control.datums[0], datums=(control.of,))
            spec = replace(spec, offset=spec.offset and as_vector(-np.array(spec.offset)))
        best = self._process.achievable(control) if self.achievable else None
        return replace(spec, control=control, tolerance=spec.tolerance if best is None else best)

    def _cure(self, requirement: Requirement, tolerance: float, proof: Proof, specs: list[CardSpec]) -> str:
        ends = (self.project.surfaces[n] for spec in specs if spec.control.two_point for n in spec.control.surfaces)
        wanted = [*proof.wants, *(proof.stack.keys if proof.stack else map(form_control, ends))]
        forms = [c for c in dict.fromkeys(wanted) if isinstance(c, Control) and c.type in FORMS and not c.has_frame]
        best = self.achievable or {}
        others = [replace(s, tolerance=best.get(s.control) or s.tolerance) for s in specs if s.control not in forms]
        perfect = [CardSpec("", self.project.made_in[form.of[0]].id, form, 0.0) for form in forms]
        cards = CardsProof(self.cards.process, [*others, *perfect])
        stack = cards.prove(requirement).stack
        if not stack or not fits(stack.worst(cards.values), tolerance) or not set(forms) & set(stack.keys):
            return tr("the form and squareness of its datums are the cause")
        counted = [form for form in forms if form in stack.keys]
        names, room = joined([control_words(form) for form in counted]), _room(stack, counted, cards.values, tolerance)
        if room > 1e-7:
            value = decimal(f"{round_down(room, 0.0, self.rounding):g}")
            return tr("form is the cause: {specs} within {value} would close the gap", specs=names, value=value)
        held: dict[Hashable, float] = {form: self.cards.process.achievable(form) or 0.0 for form in counted}
        lacking = stack.worst({**cards.values, **held}) - tolerance
        text = marked(
            "form is the cause: the limits leave no room for {specs}; to allow {value}, narrow them by {limit}"
        )
        return tr(text, specs=names, value=decimal(f"{max(held.values()):.3g}"), limit=decimal(f"{lacking:.3g}"))


def _flat(control: Control) -> Control:
    """Least squares reads a thickness as a step."""
    return control if control.sides or control.zone else replace(control, two_point=False)


def _room(stack: Stack, forms: list[Control], values: Mapping[Hashable, float], tolerance: float) -> float:
    """The value that they can all take, from 0."""
    slopes = stack.levers @ np.array([float(key in forms) for key in stack.keys])
    return float(((tolerance - stack.rows(values))[slopes > 0] / slopes[slopes > 0]).min(initial=tolerance))
