"""Rules that can never fire. Only what is certain is reported."""

import re
from collections.abc import Collection, Iterator
from itertools import pairwise

from tolcard.expert.inference.expressions import Expression
from tolcard.expert.inference.facts import Value
from tolcard.expert.inference.rulebase import RuleBase
from tolcard.expert.inference.rules import Conclusion, Pattern, Rule
from tolcard.expert.inference.stages import may_match

_NUMBER = r"-?\d+(?:\.\d+)?"
_AGAINST_A_NUMBER = re.compile(rf"\$\w+\s*[<>=!]+\s*({_NUMBER})|({_NUMBER})\s*[<>=!]+\s*\$\w+")


def dead_rules(base: RuleBase, supplied: Collection[str]) -> dict[str, str]:
    """Why each such rule is dead, by id, if only facts of the `supplied` kinds come from outside."""
    dead = {rule.id: why for rule in base.rules.values() if (why := next(_contradictions(base, rule), ""))}
    waiting = [rule for rule in base.rules.values() if rule.id not in dead]
    concluded: list[Conclusion] = []

    def lacking(rule: Rule) -> Pattern | None:
        derived = (pattern for pattern in rule.patterns if pattern.kind not in supplied)
        return next((pattern for pattern in derived if not any(may_match(c, pattern) for c in concluded)), None)

    while live := [rule for rule in waiting if lacking(rule) is None]:
        concluded += [conclusion for rule in live for conclusion in rule.conclusions]
        waiting = [rule for rule in waiting if rule not in live]
    for rule in waiting:
        if pattern := lacking(rule):
            dead[rule.id] = f"no rule that can fire concludes {pattern.describe({})}"
    return dead


def _contradictions(base: RuleBase, rule: Rule) -> Iterator[str]:
    for pattern in rule.patterns:
        if not all(pattern.allowed.values()):
            yield f"a condition on '{pattern.kind}' allows an empty list of values"
        for absent in rule.absent:
            if _covers(absent, pattern):
                yield f"it needs {pattern.describe({})}, and forbids it by 'not'"
    for test in rule.tests:
        if not test.variables and not test.holds({}):
            yield f"the test '{test.text}' is always false"
    for variable in dict.fromkeys(v for pattern in rule.patterns for v in pattern.variables.values()):
        tests = [test for test in rule.tests if test.variables == {variable}]
        values: Collection[Value] | None = _words(base, rule, variable)
        if values is None:
            tests = [test for test in tests if _AGAINST_A_NUMBER.fullmatch(test.text)]
            values = _telling_numbers(tests)
        if not values:
            yield f"${variable} stands for fields that have no word in common"
        elif not any(all(test.holds({variable: value}) for test in tests) for value in values):
            yield f"no value of ${variable} passes {' and '.join(test.text for test in tests)}"


def _covers(wider: Pattern, pattern: Pattern) -> bool:
    return (
        wider.kind == pattern.kind
        and wider.variables.items() <= pattern.variables.items()
        and all(n in pattern.allowed and set(pattern.allowed[n]) <= set(v) for n, v in wider.allowed.items())
    )


def _words(base: RuleBase, rule: Rule, variable: str) -> set[str] | None:
    """The values that the vocabulary leaves to a variable, if it lists them."""
    declared = [
        base.vocabulary[pattern.kind].fields[name]
        for pattern in rule.patterns
        for name, bound in pattern.variables.items()
        if bound == variable
    ]
    listed = [set(words) for words in declared if isinstance(words, tuple)]
    return set.intersection(*listed) if listed else None


def _telling_numbers(tests: list[Expression]) -> list[float]:
    """Comparisons with constants change only at those constants: try each, and a number in every gap."""
    edges = sorted(float(m[1] or m[2]) for test in tests if (m := _AGAINST_A_NUMBER.fullmatch(test.text))) or [0.0]
    return [edges[0] - 1, *edges, *((a + b) / 2 for a, b in pairwise(edges)), edges[-1] + 1]
