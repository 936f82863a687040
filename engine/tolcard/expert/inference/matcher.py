"""An indexed matcher for experta, whose own Rete network joins in quadratic time."""

from collections.abc import Hashable, Sequence
from typing import Any

from tolcard.expert.inference import _experta as experta
from tolcard.expert.inference.compiler import MATCH, Match, Network
from tolcard.expert.inference.facts import Fact, Value
from tolcard.expert.inference.index import FactIndex, Picker
from tolcard.expert.inference.joins import Join, Lookup
from tolcard.expert.inference.rules import Pattern, Rule

# A rule may look at this many facts for each match that it is allowed.
JOINS_PER_MATCH = 25


class Runaway(Exception):
    def __init__(self, rule: Rule) -> None:
        super().__init__(rule.id)
        self.rule = rule


class IndexedMatcher(experta.Matcher):  # type: ignore[misc]
    """Joins each new fact with those already known. Rules only assert, so nothing is ever deleted."""

    def __init__(self, engine: Any) -> None:
        super().__init__(engine)
        self._index: FactIndex = engine.index
        self._network: Network = engine.network
        # For each kind of fact: the fields that a NOT fixes → their values → the activations that it guards.
        self._unless: dict[str, dict[Picker, dict[Hashable, list[tuple[Pattern, Any]]]]] = {}
        self._looked_at: dict[Rule, int] = {}
        self._matched: dict[Rule, int] = {}
        self._added: list[Any] = []

    def reset(self) -> None:
        self._unless.clear()

    def changes(self, adding: Any = None, deleting: Any = None) -> tuple[list[Any], list[Any]]:
        self._added, removed = [], []
        for declared in adding or ():
            fact: Fact = declared.fact
            self._index.add(fact)
            if guards := self._unless.get(fact.kind):
                for pick, guarded in guards.items():
                    waiting = guarded.get(pick(fact.fields), ())
                    removed += [activation for pattern, activation in waiting if pattern.admits(fact.fields)]
            for rule, position in self._network.readers_of(fact):
                if len(rule.patterns) == 1 or all(map(self._index.has, rule.kinds)):
                    self._start(rule, position, fact)
        return self._added, removed

    def _start(self, rule: Rule, position: int, fact: Fact) -> None:
        join = self._network.join(rule, position)
        if (bound := rule.patterns[position].bind(fact.fields, join.constants)) is not None:
            self._extend(rule, join, 0, [fact] * len(rule.patterns), bound, position)

    def _extend(
        self, rule: Rule, join: Join, depth: int, premises: list[Fact], bound: dict[str, Value], newest: int
    ) -> None:
        """`premises` and `bound` are overwritten as the search goes on."""
        if depth == len(join.lookups):
            for test in rule.tests:
                if not test.holds(bound):
                    return
            for lookup in join.absent:
                if self._search(rule, lookup, bound):
                    return
            self._activate(join, Match(rule, tuple(premises), dict(bound)))
            return
        lookup = join.lookups[depth]
        for fact in self._search(rule, lookup, bound):
            if lookup.position < newest and fact is premises[newest]:
                continue  # This match is found when the new fact takes the earlier position.
            premises[lookup.position] = fact
            for name, variable in lookup.fresh:
                bound[variable] = fact.fields[name]
            self._extend(rule, join, depth + 1, premises, bound, newest)

    def _search(self, rule: Rule, lookup: Lookup, bound: dict[str, Value]) -> Sequence[Fact]:
        """Each fact looked at is charged to the rule, so that a join which never fires is stopped too."""
        pattern = lookup.pattern
        if not (facts := self._index.lookup(pattern.kind, lookup.by_fields, lookup.by_variables(bound))):
            return facts
        self._looked_at[rule] = count = self._looked_at.get(rule, 0) + len(facts)
        if count > JOINS_PER_MATCH * self.engine.allowance:
            raise Runaway(rule)
        if lookup.is_exact:
            return facts
        return [fact for fact in facts if pattern.admits(fact.fields) and pattern.bind(fact.fields, {}) is not None]

    def _activate(self, join: Join, match: Match) -> None:
        self._matched[match.rule] = count = self._matched.get(match.rule, 0) + 1
        if count > self.engine.allowance:
            raise Runaway(match.rule)
        activation = experta.Activation(self._network.production(match.rule), (), {MATCH: match})
        self._added.append(activation)
        for lookup in join.absent:
            guarded = self._unless.setdefault(lookup.pattern.kind, {}).setdefault(lookup.by_fields, {})
            guarded.setdefault(lookup.by_variables(match.bound), []).append((lookup.pattern, activation))
