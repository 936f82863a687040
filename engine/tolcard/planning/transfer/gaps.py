"""A conclusion that no rule draws is a gap in the rule base. Python never fills one in."""

from tolcard.expert.inference.facts import Fact, Value
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import TYPES, Characteristic
from tolcard.proof.verdicts import NOT_ANALYSED, NOT_GUARANTEED


class Halt(Exception):
    """A transfer cannot go on, for the reason that `facts` give."""

    def __init__(self, verdict: str, reason: str, facts: tuple[Fact, ...] = ()) -> None:
        super().__init__(reason)
        self.verdict = verdict
        self.facts = facts


def gap(missing: str, facts: tuple[Fact, ...] = ()) -> Halt:
    return Halt(NOT_ANALYSED, f"a gap in the rule base: no rule {missing}", facts)


def concluded(memory: Memory, kind: str, missing: str, /, **fields: Value) -> Fact:
    if fact := memory.first(kind, **fields):
        return fact
    raise gap(missing)


def characteristic_in(fact: Fact) -> Characteristic:
    """A rule may fill the field from a variable, and so with any text."""
    if fact["type"] not in TYPES:
        raise Halt(NOT_GUARANTEED, f"the rules wrote a spec that holds nothing: {fact['type']}", (fact,))
    return Characteristic.named(fact["type"])
