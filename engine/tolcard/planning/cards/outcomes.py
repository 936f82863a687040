"""What came of a requirement."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from tolcard.expert.inference.facts import Fact
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import Control
from tolcard.model.project import Requirement
from tolcard.planning.transfer.gaps import Halt
from tolcard.planning.transfer.quality import Chain


@dataclass(frozen=True, eq=False)
class Outcome:
    """It has a chain of specs, or else the reason why not."""

    requirement: Requirement
    chain: Chain | None
    halt: Halt | None
    facts: tuple[Fact, ...]
    memories: tuple[Memory, ...]

    @property
    def controls(self) -> tuple[Control, ...]:
        return tuple(draft.control for draft in self.chain.drafts) if self.chain else ()


def served_by_each(outcomes: Iterable[Outcome]) -> dict[Control, Requirement]:
    """The requirement that each spec is centred on: the narrowest that it serves, within any others on that length."""

    def widest_first(outcome: Outcome) -> tuple[bool, bool, float]:
        requirement = outcome.requirement
        return not requirement.is_stock_removal, not requirement.open_end, -(requirement.tolerance or 0)

    served: dict[Control, Requirement] = {}
    for outcome in sorted(outcomes, key=widest_first):
        for spec in outcome.controls:
            wider, own = served.get(spec), outcome.requirement
            served[spec] = _within(own, wider) if wider and wider.control == own.control == spec else own
    return served


def _within(requirement: Requirement, other: Requirement) -> Requirement:
    if not (requirement.limits and other.drawn_limits):
        return requirement
    low, high = max(requirement.limits[0], other.drawn_limits[0]), min(requirement.limits[1], other.drawn_limits[1])
    if low >= high or (low, high) == requirement.limits:
        return requirement
    offset = requirement.offset + requirement.sense * (low + high - sum(requirement.limits)) / 2
    return replace(requirement, limits=(low, high), tolerance=round(high - low, 10), offset=round(offset, 10))
