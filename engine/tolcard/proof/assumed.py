"""What a proof may assume, and what it concludes."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field

from tolcard.model.controls import Control
from tolcard.model.project import Setup
from tolcard.model.vectors import Array
from tolcard.proof.worstcase.stack import Stack, Terms


@dataclass(frozen=True, eq=False)
class AssumedSpec:
    """A control that is taken to be met, with the tolerance called `key`: a spec, or a machine's accuracy.

    With `machine`, the frame is that setup's: seated on its locators, and shared by all that it cuts.
    `offset` is the twist that moves the zone off nominal.

    A two-point size `bows` with the face that it is measured from, so it limits no form. Under contact it
    holds a zone only if that face is flat enough: its zone is then wider by `hollows`.
    """

    control: Control
    key: Hashable
    machine: Setup | None = None
    offset: Array | None = None
    bows: bool = False
    hollows: Terms | None = None


@dataclass(frozen=True, eq=False)
class Proof:
    """A bound, or with no `stack`, the `gap` that prevents one.

    `wants` are the form, orientation and size specs that bound the errors of real surfaces met on the
    way. Those that the cards lack are either `implied` by a sum of other specs, or the gap.
    """

    stack: Stack | None
    wants: tuple[Control, ...] = ()
    gap: str = ""
    implied: Mapping[Control, Terms] = field(default_factory=dict)
