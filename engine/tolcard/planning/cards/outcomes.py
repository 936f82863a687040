"""What came of a requirement."""

from dataclasses import dataclass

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
