"""The indexed matcher is held to experta's own Rete network: the same firings, in the same order."""

import random
from dataclasses import replace

import pytest

import tolcard
from tests.expert.test_inference import base_of, rule, seed
from tests.support import ROOT
from tolcard.expert.inference.facts import stated
from tolcard.expert.inference.memory import Memory
from tolcard.expert.shop import load_shop

EXAMPLES = ROOT / "examples"


def within_reach(base, facts):
    """Without the rules that these facts cannot lead to, since a Rete network is slow to build."""
    concluded, rules = set(), {}

    def is_met(pattern):
        return pattern.kind in concluded or any(f.kind == pattern.kind and pattern.admits(f.fields) for f in facts)

    while more := [r for r in base.rules.values() if r.id not in rules and all(map(is_met, r.patterns))]:
        rules |= {r.id: r for r in more}
        concluded |= {conclusion.kind for r in more for conclusion in r.conclusions}
    return replace(base, rules=rules)


def firings(base, batches, rete):
    memory = Memory(base, rete=rete)
    for batch in batches:
        memory.tell(*(stated(fact.kind, fact.fields) for fact in batch))
    return [(f.rule, [p.fields for p in f.premises], [c.fields for c in f.conclusions]) for f in memory.firings]


def agreed(base, *batches):
    indexed = firings(base, batches, rete=False)
    assert indexed == firings(within_reach(base, [fact for batch in batches for fact in batch]), batches, rete=True)
    return indexed


def test_on_every_rules_examples():
    base = load_shop([EXAMPLES / "shop"]).rules
    fired = {name for r in base.rules.values() for example in r.examples for name, _, _ in agreed(base, example.given)}
    assert fired == set(base.rules)


@pytest.mark.parametrize("name", [n for n in tolcard.example_names() if "\nsetups:" in tolcard.example_text(n)])
def test_on_the_facts_of_the_example_projects(name):
    root = tolcard.consult(EXAMPLES / f"{name}.yaml", advice=False).reasoning.study.memory
    told = {memory: [fact for fact in memory.facts() if not fact.rule] for memory in root.family()}
    # Each kind of memory once: the largest, within what a quadratic join does quickly.
    by_size = sorted((m for m in root.children if 0 < len(told[m]) < 300), key=lambda memory: len(told[memory]))
    for memory in {(*memory.about, memory.about.get("topic")): memory for memory in by_size}.values():
        assert agreed(root.base, told[root], told[memory])


def random_rule(rng, id):
    """It reads facts up to its own level, and negates only lower ones, so that it is always stratified."""
    kinds, level = ["seed", "a", "b", "c"], rng.randint(1, 3)
    first = f"seed: {{name: $x, size: $s{rng.choice(['', ', colour: red', ', colour: [red, blue]'])}}}"
    when = [first, f"{rng.choice(kinds[: level + 1])}: {{name: {(other := rng.choice(['$x', '$y']))}}}"]
    when += [f"{rng.choice(kinds[: level + 1])}: {{name: {rng.choice(['$x', 'p', '[p, q]'])}}}"] * rng.randint(0, 1)
    rng.shuffle(when)
    when += [
        f"not: {{{kind}: {{name: {rng.choice(['$x', other, 'q'])}}}}}" for kind in kinds[1:level] if rng.random() < 0.6
    ]
    when += [f"test: {test}" for test in ("$s > 0", f"$x != {other}") if rng.random() < 0.2]
    chooses = kinds[level] + ":" not in " ".join(when) and rng.random() < 0.4
    return rule(id, ", ".join(when), f"{kinds[level]}: {{name: {other}}}", ", choose: {least: $s, per: $x}" * chooses)


def test_on_random_rules_and_facts():
    count = 0
    for number in range(40):
        rng = random.Random(number)
        base = base_of(*(random_rule(rng, f"r{n}") for n in range(6)))
        facts = [seed(rng.choice("pqrs"), rng.randint(0, 2), rng.choice(["red", "blue"])) for _ in range(6)]
        facts += [stated(rng.choice("abc"), {"name": rng.choice("pqrs")}) for _ in range(3)]
        rng.shuffle(facts)
        count += len(agreed(base, facts[:5], facts[5:]))
    assert count > 500
