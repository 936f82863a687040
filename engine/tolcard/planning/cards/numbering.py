"""The order of the specs on their cards."""

from collections.abc import Hashable

from tolcard.model.controls import TYPES, Control
from tolcard.planning.allocate.widths import Widths
from tolcard.planning.cards.derivation import Derivation
from tolcard.planning.cards.spec_facts import SpecFacts


def numbered(derivation: Derivation, widths: Widths | None = None) -> dict[Control, str]:
    """In the order of the cuts. Once they have values, like specs come together, and the general note's come last."""
    project, drafts, about = derivation.study.project, derivation.drafts, SpecFacts(derivation.study.project)
    cut_order = {name: index for index, name in enumerate(project.made_in)}
    ordered = sorted(
        drafts, key=lambda control: (max(cut_order[n] for n in _own(control, derivation)), TYPES.index(control.type))
    )
    if widths:
        lines: dict[Hashable, list[Control]] = {}
        for control in sorted(ordered, key=lambda control: control in widths.noted):
            likeness = about.likeness(control, drafts[control][0].setup)
            lines.setdefault((likeness, widths.values[control], control in widths.noted), []).append(control)
        ordered = [control for line in lines.values() for control in line]
    ids, counts = {}, dict.fromkeys(project.order, 0)
    for control in ordered:
        counts[setup := drafts[control][0].setup] += 1
        ids[control] = f"{setup}.{counts[setup]}"
    return ids


def _own(control: Control, derivation: Derivation) -> tuple[str, ...]:
    """Its first surface; or, if its card's setup cuts only its other end, that."""
    made_in, setup = derivation.study.project.made_in, derivation.drafts[control][0].setup
    return control.of[:1] if made_in[control.of[0]].id == setup else control.surfaces
