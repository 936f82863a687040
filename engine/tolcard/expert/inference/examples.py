"""Running the examples that stand beside each rule."""

from collections.abc import Iterator
from dataclasses import dataclass

from tolcard.expert.inference.facts import stated
from tolcard.expert.inference.memory import Memory
from tolcard.expert.inference.rulebase import RuleBase
from tolcard.expert.inference.rules import Example, Rule
from tolcard.files.problems import InputError, Problem


@dataclass(frozen=True)
class ExampleRun:
    examples: int
    failures: tuple[Problem, ...]
    never_fired: tuple[Rule, ...]


def run_examples(base: RuleBase) -> ExampleRun:
    fired: set[str] = set()
    failures: list[Problem] = []
    for rule in base.rules.values():
        for example in rule.examples:
            memory = Memory(base)
            try:
                memory.tell(*(stated(fact.kind, fact.fields, place=example.place) for fact in example.given))
            except InputError as stopped:
                failures += [problem for problem in stopped.problems if problem not in failures]
                fired.add(rule.id)
                continue
            fired.update(firing.rule for firing in memory.firings)
            failures += _failures(rule, example, memory)
    count = sum(len(rule.examples) for rule in base.rules.values())
    return ExampleRun(count, tuple(failures), tuple(r for r in base.rules.values() if r.id not in fired))


def _failures(rule: Rule, example: Example, memory: Memory) -> Iterator[Problem]:
    for pattern in example.expect:
        if not memory.index.matching(pattern, {}):
            got = "; ".join(map(str, memory.all(pattern.kind))) or f"no {pattern.kind} at all"
            yield Problem(example.place, f"{rule.id}: expected {pattern.describe({})}, but got {got}")
    for pattern in example.never:
        for fact in memory.index.matching(pattern, {}):
            yield Problem(example.place, f"{rule.id}: {fact} should never follow, but {fact.rule} concluded it")
