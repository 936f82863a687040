"""Every requirement taken through the rules, and the specs that come of it, merged."""

from collections.abc import Container, Hashable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import product

from tolcard.expert.inference.facts import Fact, stated
from tolcard.files.problems import refusal, suggest
from tolcard.files.schema import Faulty
from tolcard.model.controls import PROFILES, RUNOUTS, TYPES, Characteristic, Control
from tolcard.model.project import STOCK, Requirement
from tolcard.model.reading.requirements import default_zone
from tolcard.planning.cards.outcomes import Outcome
from tolcard.planning.cards.review import TOPIC as REVIEW
from tolcard.planning.cards.simplifying import simplified
from tolcard.planning.study.study import Study
from tolcard.planning.transfer.derived_specs import DerivedSpecs
from tolcard.planning.transfer.gaps import Halt
from tolcard.planning.transfer.goals import Goals
from tolcard.planning.transfer.quality import size_spec_of
from tolcard.planning.transfer.screening import TOPIC as SCREENING
from tolcard.planning.transfer.writing import Draft
from tolcard.proof.verdicts import NOT_ANALYSED, NOT_TRANSFERABLE

# Past this many requirements, work that changes no choice and no guarantee is spared.
SMALL_PROJECT = 60


@dataclass
class Derivation:
    """`fixed` values are the planner's. `ceilings` are a shop rule's, which a requirement may tighten.

    `general` has the widths that the general tolerances leave to sizes that the drawing does not list.
    """

    study: Study
    outcomes: list[Outcome] = field(default_factory=list)
    drafts: dict[Control, list[Draft]] = field(default_factory=dict)
    serves: dict[Control, list[str]] = field(default_factory=dict)
    fixed: dict[Hashable, float] = field(default_factory=dict)
    ceilings: dict[Control, float] = field(default_factory=dict)
    general: dict[Control, float] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    _on_cards: set[Fact] = field(default_factory=set)

    def add(self, draft: Draft, requirement: str | None) -> None:
        if draft.fact not in self._on_cards or draft.control not in self.drafts:
            self._on_cards.add(draft.fact)
            self.drafts.setdefault(draft.control, []).append(draft)
        self.serves.setdefault(draft.control, []).extend([requirement] if requirement else [])

    def standing(self, kind: str) -> list[Fact]:
        """The conclusions of a kind, less those drawn only from specs that were drafted and then given up."""
        found = []
        for memory in self.study.memory.family():
            if memory.about.get("topic") not in (SCREENING, REVIEW) and (own := memory.own(kind)):
                given_up = {spec["draft"] for spec in memory.own("spec") if spec not in self._on_cards}
                found += [f for f in own if not all(any(_rests_on(p, given_up) for p in r.premises) for r in f.reasons)]
        return found


def _rests_on(fact: Fact, drafts: Container[str]) -> bool:
    if fact.fields.get("id" if fact.kind == "draft" else "draft") in drafts:
        return True
    return fact.rule is not None and any(_rests_on(premise, drafts) for premise in fact.reasons[0].premises)


def derive(study: Study) -> Derivation:
    derivation = Derivation(study)
    # A shop's rule may reject or favour any candidate, so then the rules must see them all.
    brief = len(study.project.requirements) > SMALL_PROJECT and not study.shop.own_files
    derived = DerivedSpecs(Goals(study.process, study.shop.knowledge, study.memory, brief))
    derivation.outcomes = simplified(study, [_outcome(study, derived, each) for each in study.project.requirements])
    for outcome in derivation.outcomes:
        for draft in outcome.chain.drafts if outcome.chain else ():
            derivation.add(draft, outcome.requirement.id)
    _add_seat_sizes(derivation, derived.goals)
    for draft, tolerance in _shop_specs(derivation):
        derivation.ceilings[draft.control] = min(tolerance, derivation.ceilings.get(draft.control, tolerance))
        derivation.add(draft, None)
    _fix_values(derivation)
    derivation.general = dict(_general_sizes(derivation))
    return derivation


def _outcome(study: Study, derived: DerivedSpecs, requirement: Requirement) -> Outcome:
    screening, control = study.screening.memory_of(requirement), requirement.control
    try:
        admitted = study.screening.admit(requirement)
    except Halt as halt:
        return Outcome(requirement, None, halt, halt.facts, (screening,))
    chain = derived.of(requirement, admitted, study.usable_tolerance(requirement))
    memories = (screening, *chain.memories)
    stop = chain.halt
    # The proof, not the rules, has the last word on what the plan leaves free.
    is_held = not stop and study.process.proof(control, requirement.is_stock_removal).stack is not None
    if not is_held and (free := study.process.uncontrolled(control)):
        stop = Halt(NOT_TRANSFERABLE, free, stop.facts if stop else ())
    elif not stop:
        return Outcome(requirement, chain, None, tuple(draft.fact for draft in chain.drafts), memories)
    elif stop.verdict == NOT_TRANSFERABLE and study.process.proof(control).stack is not None:
        stop = Halt(NOT_ANALYSED, f"the rules stopped the transfer: {stop}", stop.facts)
    return Outcome(requirement, None, stop, stop.facts or (admitted,), memories)


def _add_seat_sizes(derivation: Derivation, goals: Goals) -> None:
    """The size of a surface in a V or on a pin serves each requirement whose specs its play bears on."""
    study, served = derivation.study, dict[tuple[str, str], list[str]]()
    for outcome in derivation.outcomes:
        for seat in dict.fromkeys(seat for spec in outcome.controls for seat in study.process.plays_behind(spec)):
            served.setdefault(seat, []).append(outcome.requirement.id)
    for (setup, name), ids in served.items():
        memory, error = study.memory.child(topic="seats"), f"play of {name} in setup {setup}"
        fields = {"id": error, "setup": setup, "surface": name}
        memory.tell(stated("seat-play", fields, study.memory.all("locator", setup=setup)))
        memory.close()
        if quality := memory.first("quality", error=error):
            for draft, id in product(goals.route(size_spec_of(study.project, name), quality).drafts, ids):
                derivation.add(replace(draft, purpose=quality["why"]), id)


def _shop_specs(derivation: Derivation) -> Iterator[tuple[Draft, float]]:
    study, project = derivation.study, derivation.study.project
    for fact in derivation.standing("extra-spec"):
        place = study.shop.rules.rules[fact.rule or ""].place
        for name in (name for name in (fact["of"], *fact["datums"]) if name not in project.surfaces):
            cause = f"'{fact.rule}' adds a spec with the unknown surface '{name}'"
            raise refusal(place, cause, suggest(name, project.surfaces))
        if fact["tolerance"] <= 0:
            raise refusal(place, f"'{fact.rule}' adds a spec whose tolerance is not positive")
        if fact["type"] not in TYPES:
            raise refusal(place, f"'{fact.rule}' adds a spec of the unknown type '{fact['type']}'")
        control = Control(Characteristic.named(fact["type"]), (fact["of"],), tuple((name,) for name in fact["datums"]))
        if control.has_frame and control.type not in (*RUNOUTS, *PROFILES):
            control = Control(control.type, control.of, control.datums, default_zone(project.surfaces[fact["of"]]))
        setup = project.setups[max(map(project.when_made, control.surfaces))]
        yield Draft(control, setup.id, "shop", ("lengths", "angles"), None, fact, fact["why"]), fact["tolerance"]


def _general_sizes(derivation: Derivation) -> Iterator[tuple[Control, float]]:
    project = derivation.study.project
    for size in (control for control in derivation.drafts if control.type is Characteristic.SIZE):
        surface = project.surfaces[size.of[0]]
        is_finished = not surface.before and project.made_in[surface.name].id != STOCK
        if project.general_tolerances and is_finished and surface.name not in project.size_aims:
            with suppress(Faulty):  # The title block may give none for it.
                width = round(2 * project.general_tolerances.of_a_length(surface.diameter, project.units), 9)
                yield size, width
                if derivation.fixed.get(size, 0.0) > width + 1e-9:
                    derivation.warnings.append(f"the fixed size of {surface.name} is wider than its general tolerance")


def _fix_values(derivation: Derivation) -> None:
    for fixed in derivation.study.project.fixed:
        matched = [control for control in derivation.drafts if fixed.applies_to(control)]
        derivation.fixed |= dict.fromkeys(matched, fixed.tolerance)
        if not matched:
            near = "; ".join([str(control) for control in derivation.drafts if set(control.of) & set(fixed.of)][:4])
            warning = f"{fixed.place}: no spec matches this fixed value, so it was not used"
            listing = f"{fixed.place}: no spec matches this fixed value, so it was not used; the cards have: {near}"
            derivation.warnings.append(listing if near else warning)
