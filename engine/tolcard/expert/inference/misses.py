"""How near a rule came to firing, and the condition that stopped it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice

from tolcard.expert.inference.expressions import Bindings, Expression
from tolcard.expert.inference.facts import Fact
from tolcard.expert.inference.index import FactIndex
from tolcard.expert.inference.rules import Pattern, Rule

MAX_ATTEMPTS = 20_000


@dataclass(frozen=True)
class Attempt:
    """`matched` has a fact for each pattern that held. With nothing `failed`, the whole rule matched.

    `witnesses` are the facts that a `not` forbids or, for a pattern, those that differ least from it.
    """

    matched: tuple[Fact, ...]
    bound: Bindings
    held: int
    failed: Pattern | Expression | None = None
    witnesses: tuple[Fact, ...] = ()


def nearest_attempt(rule: Rule, index: FactIndex, concerns: Callable[[Fact], bool] = lambda _: True) -> Attempt:
    """The attempt in which most conditions held: patterns in their order, then tests, then each `not`."""
    attempts = islice(_attempts(rule, index, concerns, (), {}), MAX_ATTEMPTS)
    best = max(attempts, key=lambda attempt: attempt.held)
    if len(best.matched) == len(rule.patterns):
        return best
    pattern = rule.patterns[len(best.matched)]
    others = [fact for fact in index.find(pattern.kind, {}) if concerns(fact)]
    distances = [len(differences(pattern, best.bound, fact)) for fact in others]
    least = min(distances, default=0)
    near = tuple(fact for fact, distance in zip(others, distances, strict=True) if distance == least)
    return Attempt(best.matched, best.bound, best.held, pattern, near)


def differences(pattern: Pattern, bound: Bindings, fact: Fact) -> list[str]:
    """The fields in which a fact is not what the pattern asks for."""
    wrong = [name for name, values in pattern.allowed.items() if fact[name] not in values]
    seen = dict(bound)
    return wrong + [name for name, v in pattern.variables.items() if seen.setdefault(v, fact[name]) != fact[name]]


def _attempts(
    rule: Rule, index: FactIndex, concerns: Callable[[Fact], bool], matched: tuple[Fact, ...], bound: Bindings
) -> Iterator[Attempt]:
    if len(matched) == len(rule.patterns):
        yield _finish(rule, index, matched, bound)
        return
    pattern = rule.patterns[len(matched)]
    yield Attempt(matched, bound, len(matched), pattern)
    for fact in filter(concerns, index.matching(pattern, bound)):
        if (extended := pattern.bind(fact.fields, bound)) is not None:
            yield from _attempts(rule, index, concerns, (*matched, fact), extended)


def _finish(rule: Rule, index: FactIndex, matched: tuple[Fact, ...], bound: Bindings) -> Attempt:
    held = len(matched)
    for test in rule.tests:
        if not test.holds(bound):
            return Attempt(matched, bound, held, test)
        held += 1
    for pattern in rule.absent:
        if present := index.matching(pattern, bound):
            return Attempt(matched, bound, held, pattern, tuple(present))
        held += 1
    return Attempt(matched, bound, held)
