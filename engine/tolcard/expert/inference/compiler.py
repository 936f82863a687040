"""Rules as experta productions, and the agenda order that makes them fire alike on every run."""

import bisect
import inspect
from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping
from functools import cache, lru_cache
from operator import attrgetter
from typing import Any, NamedTuple

from tolcard.expert.inference import _experta as experta
from tolcard.expert.inference.expressions import Bindings
from tolcard.expert.inference.facts import Fact, Value
from tolcard.expert.inference.index import picker
from tolcard.expert.inference.joins import plan_join
from tolcard.expert.inference.rulebase import RuleBase
from tolcard.expert.inference.rules import Pattern, Rule

# The indexed matcher hands an activation its whole match under this name.
MATCH = "match"
_READERS_KEPT = 5000


class Match(NamedTuple):
    rule: Rule
    premises: tuple[Fact, ...]
    bound: Bindings


def match_of(rule: Rule, context: Mapping[str, Any]) -> Match:
    """From the variables and premises that Rete binds one by one."""
    bound = {name[2:]: value for name, value in context.items() if name.startswith("v_")}
    return Match(rule, tuple(context[premise_name(place)].fact for place in range(len(rule.patterns))), bound)


def slot(field: str) -> str:
    """experta gives double underscores and `self` meanings of its own, so no user's name reaches it bare."""
    return "f-" + field.replace("_", "_-")


def premise_name(position: int) -> str:
    """Activation.facts is a set, so each premise is bound to a name that keeps its position."""
    return f"premise {position}"


def variable_name(variable: str) -> str:
    return f"v_{variable}"


@cache
def _fact_class(kind: str) -> Any:
    return type("Fact", (experta.Fact,), {})


class Network:
    """A rule base compiled once, and shared by every working memory."""

    def __init__(self, base: RuleBase) -> None:
        self.classes = {kind: _fact_class(kind) for kind in base.vocabulary}
        self.content = {kind: picker(*declared.fields) for kind, declared in base.vocabulary.items()}
        self._base = base
        # Both are worked out on first use, since most rules never match in any one consultation.
        self.production, self.join = cache(self._compile), cache(plan_join)
        self._patterns: dict[str, list[tuple[Rule, int]]] = defaultdict(list)
        fixed: dict[str, dict[str, None]] = {kind: {} for kind in base.vocabulary}
        for rule in base.rules.values():
            for position, pattern in enumerate(rule.patterns):
                self._patterns[pattern.kind].append((rule, position))
                fixed[pattern.kind] |= dict.fromkeys(pattern.allowed)
        self._fixed = {kind: picker(*names) for kind, names in fixed.items()}
        self._readers: dict[tuple[str, Hashable], list[tuple[Rule, int]]] = {}
        ordered = sorted(base.rules.values(), key=lambda rule: (base.stages[rule.id], rule.id), reverse=True)
        self.urgency = {rule: rank for rank, rule in enumerate(ordered)}

    def readers_of(self, fact: Fact) -> list[tuple[Rule, int]]:
        """The patterns that admit it. Facts that agree in the fields that any pattern fixes share the answer."""
        key = fact.kind, self._fixed[fact.kind](fact.fields)
        if (readers := self._readers.get(key)) is None:
            if len(self._readers) > _READERS_KEPT:
                self._readers.clear()
            patterns = self._patterns[fact.kind]
            readers = self._readers[key] = [(r, at) for r, at in patterns if r.patterns[at].admits(fact.fields)]
        return readers

    def _compile(self, rule: Rule) -> Any:
        # Only patterns, single-pattern NOT and TEST: experta's other conditions ignore shared variables.
        conditions = [self._pattern(pattern).__rlshift__(premise_name(at)) for at, pattern in enumerate(rule.patterns)]
        conditions += [experta.NOT(self._pattern(pattern)) for pattern in rule.absent]
        conditions += [experta.TEST(_check(test.holds, sorted(test.variables))) for test in rule.tests]

        def action(engine: Any, **context: Any) -> None:
            engine.fire(context.get(MATCH) or match_of(rule, context))

        production = experta.Rule(*conditions, salience=-self._base.stages[rule.id])(action)
        action.rule = rule  # type: ignore[attr-defined]
        return production

    def _pattern(self, pattern: Pattern) -> Any:
        fields = {slot(name): experta.W(variable_name(v)) for name, v in pattern.variables.items()}
        fields |= {slot(name): experta.P(_among(values)) for name, values in pattern.allowed.items()}
        return self.classes[pattern.kind](**fields)


@lru_cache(maxsize=16)
def network_of(base: RuleBase) -> Network:
    return Network(base)


def _among(values: tuple[Value, ...]) -> Callable[[Value], bool]:
    return lambda value: value in values


def _check(holds: Callable[[Mapping[str, Value]], bool], variables: list[str]) -> Callable[..., bool]:
    def check(**context: Value) -> bool:
        return holds({name: context[variable_name(name)] for name in variables})

    # experta passes a TEST what its signature names, and None for a name that nothing binds.
    named = [inspect.Parameter(variable_name(name), inspect.Parameter.KEYWORD_ONLY) for name in variables]
    check.__signature__ = inspect.Signature(named)  # type: ignore[attr-defined]
    return check


class TotalOrder(experta.Strategy):  # type: ignore[misc]
    """Stage, then rule id, then a choosing rule's criteria, then the order in which premises arrived."""

    urgency: Mapping[Rule, int]

    def _update_agenda(self, agenda: Any, added: list[Any], removed: list[Any]) -> None:
        for activation in added:
            activation.key = self._rank(activation)
            bisect.insort(agenda.activations, activation, key=_KEY)
        if removed:
            cancelled = set(map(self._rank, removed))
            agenda.activations = [activation for activation in agenda.activations if activation.key not in cancelled]

    update_agenda = _update_agenda  # Without experta's log: the trace records more.

    def _rank(self, activation: Any) -> tuple[Any, ...]:
        """experta fires from the end of its agenda, so what goes first ranks highest."""
        context = activation.context
        rule, premises, bound = context.get(MATCH) or match_of(activation.rule._wrapped.rule, context)
        criteria = [_reversed(bound[name]) for name in rule.choice.least] if rule.choice else ()
        return (self.urgency[rule], *criteria, *[-fact.arrival for fact in premises])


_KEY = attrgetter("key")


def _reversed(value: Value) -> Any:
    """Something that sorts the other way round. A text ends on 1, since it goes before any that it starts."""
    if isinstance(value, tuple):
        return (*map(_reversed, value), (2,))
    return (*(-ord(letter) for letter in value), 1) if isinstance(value, str) else -value
