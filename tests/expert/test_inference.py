"""The traps of experta, each pinned; the limits on rules; and that a rule file never runs code."""

import os
import subprocess
import sys

import pytest

from tolcard.expert.inference.facts import stated
from tolcard.expert.inference.memory import Memory
from tolcard.expert.inference.reachability import dead_rules
from tolcard.expert.inference.rulebase import build_rule_base
from tolcard.files.document import parse_document
from tolcard.files.problems import InputError

VOCABULARY = """
facts:
  seed: {means: x, given: true, fields: {name: text, size: number, colour: [red, blue]}}
  a: {means: x, fields: {name: text}}
  b: {means: x, fields: {name: text}}
  c: {means: x, fields: {name: text}}
  bag: {means: x, fields: {items: list}}
  paint: {means: x, fields: {colour: [red, green]}}
"""


def rule(id, when, then, more=""):
    return f"- {{id: {id}, title: T, because: B, when: [{when}], then: [{then}]{more}}}\n"


def base_of(*rules):
    return build_rule_base([parse_document(VOCABULARY, "facts.yaml"), parse_document("".join(rules), "own.yaml")])


def seed(name, size=0, colour="red"):
    return stated("seed", {"name": name, "size": size, "colour": colour})


def run(rules, *facts, rete=False):
    memory = Memory(base_of(*rules), rete=rete)
    memory.tell(*facts)
    return memory


def names(memory, kind):
    return [fact["name"] for fact in memory.all(kind)]


def python(code, hash_seed=0):
    env = os.environ | {"PYTHONHASHSEED": str(hash_seed), "PYTHONPATH": os.pathsep.join(sys.path)}
    return subprocess.run([sys.executable, "-c", code], env=env, capture_output=True, text=True, check=True).stdout


both_matchers = pytest.mark.parametrize("rete", [False, True], ids=["indexed", "rete"])


def test_importing_experta_leaves_logging_and_collections_alone():
    code = """
import collections, logging, sys
import tolcard.expert.inference._experta
print("experta" in sys.modules, logging.root.handlers, logging.root.level, hasattr(collections, "Mapping"))
"""
    assert python(code).split() == ["True", "[]", "30", "False"]


def test_ties_fire_in_one_order_whatever_the_hash_seed():
    rules = "".join(rule(id, "seed: {name: $n}", f"a: {{name: {id}$n}}") for id in "zmk")
    code = f"""
from tolcard.files.document import parse_document
from tolcard.expert.inference.facts import stated
from tolcard.expert.inference.memory import Memory
from tolcard.expert.inference.rulebase import build_rule_base
base = build_rule_base([parse_document({VOCABULARY!r}, "v"), parse_document({rules!r}, "r")])
for rete in (False, True):
    memory = Memory(base, rete=rete)
    memory.tell(*(stated("seed", dict(name=n, size=0, colour="red")) for n in "312"))
    print(*(fact["name"] for fact in memory.all("a")))
"""
    assert {python(code, hash_seed) for hash_seed in (1, 2)} == {"k3 k1 k2 m3 m1 m2 z3 z1 z2\n" * 2}


@both_matchers
def test_a_not_waits_for_a_chain_of_later_named_rules_and_is_cancelled(rete):
    rules = [
        rule("first", "seed: {name: $n}, not: {b: {name: $n}}", "c: {name: $n}"),
        rule("y", "a: {name: $n}", "b: {name: $n}"),
        rule("z", "seed: {name: $n, colour: red}", "a: {name: $n}"),
    ]
    seeds = [seed(str(n), colour="red" if n % 3 else "blue") for n in range(12)]
    assert names(run(rules, *seeds, rete=rete), "c") == ["0", "3", "6", "9"]


@both_matchers
def test_a_choice_waits_for_every_option(rete):
    rules = [
        rule("choose", "a: {name: $n}, seed: {name: $n, size: $s}", "c: {name: $n}", ", choose: {least: $s}"),
        rule("early", "seed: {name: $n, colour: red}", "a: {name: $n}"),
        rule("late", "seed: {name: $n, colour: blue}, not: {b: {name: $n}}", "a: {name: $n}"),
    ]
    assert names(run(rules, seed("big", 9), seed("small", 1, "blue"), rete=rete), "c") == ["small"]


@both_matchers
def test_a_choice_among_texts_takes_the_first_in_the_alphabet(rete):
    rules = [rule("choose", "seed: {name: $n}", "c: {name: $n}", ", choose: {least: $n}")]
    assert names(run(rules, seed("pb"), seed("pad"), seed("pa"), seed("q"), rete=rete), "c") == ["pa"]


@both_matchers
def test_a_duplicate_keeps_its_second_justification(rete):
    rules = [rule("one", "seed: {name: x}", "a: {name: same}"), rule("two", "seed: {name: y}", "a: {name: same}")]
    (fact,) = run(rules, seed("x"), seed("y"), rete=rete).all("a")
    assert [(reason.rule, reason.premises[0]["name"]) for reason in fact.reasons] == [("one", "x"), ("two", "y")]


@both_matchers
def test_premises_keep_the_order_of_the_conditions(rete):
    rules = [rule("r", "seed: {name: z}, seed: {name: x}, seed: {name: y}", "a: {name: done}")]
    (firing,) = run(rules, *map(seed, "xyz"), rete=rete).firings
    assert [fact["name"] for fact in firing.premises] == ["z", "x", "y"]


@both_matchers
def test_true_is_not_one(rete):
    memory = run([rule("r", "seed: {name: 'yes'}", "a: {name: found}")], seed(True), seed(1), seed("1"), rete=rete)
    assert names(memory, "seed") == ["yes", 1.0, "1"]
    assert len(memory.firings) == 1


def test_a_child_reads_its_parent_and_keeps_its_own_facts():
    parent = run([rule("r", "seed: {name: $n}, b: {name: $n}", "a: {name: $n}")], seed("x"))
    child = parent.child()
    child.tell(stated("b", {"name": "x"}))
    assert (names(child, "a"), names(parent, "a")) == (["x"], [])


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ([rule("r", "seed: {size: $size}, test: $sise > 1", "a: {name: x}")], "$sise is not bound"),
        ([rule("r", "seed: {}, not: {a: {name: $n}}", "b: {name: x}")], "$n is not bound"),
        ([rule("r", "seed: {}, not: {a: {}, b: {}}", "c: {name: x}")], "expected one fact"),
        ([rule("r", "a: {name: $n}", "seed: {name: $n, size: 1, colour: red}")], "no rule may conclude it"),
        (
            [rule("p", "seed: {}, not: {b: {}}", "a: {name: x}"), rule("q", "a: {}", "b: {name: x}")],
            "a cycle through negation: p → q → p",
        ),
        ([rule("r", "a: {name: $n}", "a: {name: $n}", ", choose: {least: $n}")], "a cycle through negation"),
    ],
)
def test_a_faulty_rule_is_refused_at_load(rules, message):
    with pytest.raises(InputError) as refused:
        base_of(*rules)
    assert message in str(refused.value)
    assert refused.value.problems[0].place.file == "own.yaml"


def test_a_variable_cannot_carry_an_unknown_word_into_a_conclusion():
    with pytest.raises(InputError, match=r"own.yaml:1: the rule 'r' concludes a paint whose 'colour' is 'blue'"):
        run([rule("r", "seed: {colour: $c}", "paint: {colour: $c}")], seed("x", colour="blue"))


START = rule("start", "seed: {name: $n}", "a: {name: $n}, bag: {items: [$n]}")
EVERY_SEED = ", ".join(f"seed: {{size: $s{n}}}" for n in range(8))


@pytest.mark.parametrize(
    ("when", "then"),
    [
        ("a: {name: $n}", "a: {name: $n$n}"),
        ("a: {name: $n}", "a: {name: x$n}"),
        ("bag: {items: $i}", "bag: {items: [$i, $i]}"),
        ("bag: {items: $i}", "bag: {items: [$i, x]}"),
        ("bag: {items: $i}", "bag: {items: [$i and $i]}"),
        ("a: {name: $n}, a: {name: $m}", "a: {name: $n-$m}"),
        (f"{EVERY_SEED}, test: $s0 + $s7 < 0", "c: {name: never}"),
    ],
    ids=["text doubles", "text creeps", "list doubles", "list creeps", "item doubles", "join grows", "idle join"],
)
def test_a_runaway_is_stopped_and_named(when, then, monkeypatch):
    monkeypatch.setattr("tolcard.expert.inference.memory.MAX_MATCHES", 1000)
    with pytest.raises(InputError, match=r"own.yaml:2: the rule 'wild' ran away"):
        run([START, rule("wild", when, then)], *(seed(f"s{n}", n) for n in range(10)))


def test_a_large_honest_join_is_not_a_runaway_whatever_the_order_of_its_conditions():
    rules = [rule("r", "a: {name: $n}, seed: {name: $n, size: $s}, seed: {size: $s, colour: blue}", "c: {name: $n}")]
    facts = [stated("a", {"name": str(n)}) for n in range(1200)]
    assert len(run(rules, *facts, *(seed(str(n), n, "blue") for n in range(1200))).all("c")) == 1200


def test_the_rule_that_floods_is_named_and_not_the_one_that_reads_it():
    reader = rule("reader", "a: {name: $n}, a: {name: $m}", "c: {name: pair}")
    with pytest.raises(InputError, match="the rule 'wild' ran away"):
        run([START, reader, rule("wild", "a: {name: $n}", "a: {name: x$n}")], seed("s"))


@pytest.mark.parametrize(
    "test",
    [
        "__import__('pathlib').Path('ran').touch() == 1",
        "open('ran', 'w') == 1",
        "$n.__class__ == 'x'",
        "[x for x in $n] == 1",
        "(lambda: 1)() == 1",
        "9 ** 9 ** 9 > 1",
        "f'{open(chr(114), chr(119))}' == $n",
    ],
)
def test_a_test_is_never_run_as_python(test, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match="is not allowed in a test"):
        run([rule("r", f'seed: {{name: $n}}, test: "{test}"', "a: {name: x}")], seed("x"))
    assert not list(tmp_path.iterdir())


def test_tags_and_braces_stay_text(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    then = "a: {name: !!python/object/apply:os.mkdir ran}, b: {name: '{0.__class__} %s $n'}"
    memory = run([rule("r", "seed: {name: $n}", then)], seed("$n {n}"))
    assert (names(memory, "a"), names(memory, "b")) == (["ran"], ["{0.__class__} %s $n {n}"])
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("when", "why"),
    [
        ("b: {}", "no rule that can fire concludes b"),
        ("c: {}", "no rule that can fire concludes c"),
        ("a: {name: other}", "concludes a {name: other}"),
        ("seed: {name: $n, colour: red}, not: {seed: {name: $n}}", "forbids it"),
        ("seed: {size: $s}, test: $s < 1, test: 2 < $s", "no value of $s"),
        ("seed: {colour: $c}, test: $c == 'pink'", "no value of $c"),
        ("seed: {}, test: 1 > 2", "always false"),
        ("seed: {name: []}", "empty list"),
        ("seed: {size: $s}, test: $s > 1, test: $s < 1.001", None),
        ("seed: {size: $s}, test: $s >= -1, test: $s <= -1", None),
        ("seed: {size: $s}, test: 2 * $s > 5, test: 2 * $s < 5.1", None),
        ("seed: {name: $n}, not: {seed: {name: $n, colour: red}}", None),
        ("a: {name: only}", None),
    ],
)
def test_dead_rules_are_found_and_live_ones_left(when, why):
    dead = dead_rules(base_of(rule("live", "seed: {}", "a: {name: only}"), rule("r", when, "c: {name: x}")), {"seed"})
    assert list(dead) == (["r"] if why else [])
    assert why is None or why in dead["r"]
