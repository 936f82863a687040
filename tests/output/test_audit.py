"""why, why-not and trace."""

import re
import string

import pytest

import tolcard
from tests.support import ROOT
from tolcard.expert.shop import load_shop
from tolcard.output.explain.phrases import PHRASES
from tolcard.output.explain.trace import trace
from tolcard.output.explain.why_not_datums import why_not_datums
from tolcard.output.explain.why_not_rule import why_not_rule

HUB = ROOT / "tests" / "cases" / "hub.yaml"


@pytest.fixture(scope="module")
def hub():
    return tolcard.consult(HUB)


def flat(text):
    return " ".join(text.split())


def line_with(path, text):
    return next(n for n, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1) if text in line)


def with_rule(folder, then, when="project: {}", more=""):
    path = folder / "own.yaml"
    path.write_text(f"rules:\n- {{id: own, title: T, because: We say so., when: [{when}], then: [{then}]}}\n{more}")
    return tolcard.consult(HUB, shop=path)


def test_the_opening_answers_the_planners_five_questions_without_rule_titles(hub):
    text = flat(tolcard.why(hub, "30.1", depth=0))
    for answer in ("serves C6", "limits the position", "measured from back", "rim is left out", "can hold 0.1."):
        assert answer in text
    assert not [rule.id for rule in load_shop().rules.rules.values() if rule.title in text]


def test_a_link_of_the_chain_names_the_spec_that_needs_it(hub):
    assert "passes through back because 30.1 is measured from it" in flat(tolcard.why(hub, "20.1", depth=0))


@pytest.mark.parametrize("depth", [1, None])
def test_the_derivation_reaches_the_lines_of_the_file_at_any_depth(hub, depth):
    quoted = tolcard.why(hub, "30.1", depth=depth).split("Lines of")[1]
    assert f"{line_with(HUB, 'C6: {'):>4}  C6: {{type: position" in quoted
    assert f"{line_with(HUB, 'surface: hole'):>4}  - {{surface: hole" in quoted


def test_each_rule_of_the_tree_is_cited_at_its_line_with_its_source(hub):
    tree, rules = tolcard.why(hub, "C6", depth=None).split("\nRules\n")
    cited = {id: (file, int(line)) for id, file, line in re.findall(r"^  (\S+) +(\S+):(\d+)$", rules, re.MULTILINE)}
    base = load_shop().rules.rules
    assert {word for note in re.findall(r"\[([^]]*)]", tree) for word in re.findall(r"[\w-]+", note)} & set(
        base
    ) == set(cited)
    assert "choose-cheapest" in cited
    for id, (file, line) in cited.items():
        assert (ROOT / file).read_text(encoding="utf-8").splitlines()[line - 1].endswith(f"id: {id}")
        assert flat(base[id].source) in flat(rules)


def test_every_phrase_uses_only_fields_of_its_fact():
    vocabulary = load_shop().rules.vocabulary
    for kind, phrase in PHRASES.items():
        assert {field for _, field, _, _ in string.Formatter().parse(phrase) if field} <= set(vocabulary[kind].fields)


@pytest.mark.parametrize("case", sorted(HUB.parent.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_spec_and_verdict_of_a_case_can_be_questioned(case):
    result = tolcard.consult(case, advice=False)
    for id in [*result.verdicts, *result.specs]:
        assert tolcard.why(result, id, depth=None).startswith(id)
        assert "drop-tertiary" in why_not_rule(result, "drop-tertiary", id)
        for surface in result.reasoning.study.project.surfaces:
            assert why_not_datums(result, id, surface).endswith(".\n")


@pytest.mark.parametrize(
    ("spec", "datums", "answer"),
    [
        ("30.1", "back", "Those are its datums"),
        ("30.1", "back,rim", "was chosen, and then shortened. The datum rim is left out"),
        ("30.1", "back, shoulder", "shoulder removes no motion"),
        ("30.1", "hole", "hole cannot be its own datum"),
        # Setups 10 and 20 hold 0.08 and 0.04, and both lie between the hole's locator and these datums.
        ("30.1", "spigot,nose", "setup 30 does not decide it alone"),
        ("30.1", "spigot,nose", "by up to 0.12,"),
        ("10.1", "back", "back does not exist until setup 20"),
        ("10.1", "spigot", "It limits 2 of the surface's parameters, and 10.1 limits 3"),
        ("10.1", "nose,spigot", "the position of shoulder to nose already holds all that matters"),
        ("10.1", "nose", "against 0.22 with the position of shoulder to spigot, nose: it lost on cost"),
        ("C6", "back,rim", "30.1 is the position of hole to back. The system back, rim was chosen"),
    ],
)
def test_why_not_these_datums(hub, spec, datums, answer):
    assert answer in flat(why_not_datums(hub, spec, datums))


def test_a_forbidden_datum_is_traced_to_the_shops_rule(tmp_path):
    result = with_rule(tmp_path, "forbidden-datum: {setup: 10, surface: spigot, why: too short}")
    assert not [spec for spec in result.specs.values() if ("spigot",) in spec.datums]
    assert "rejected: too short (the shop's rule own, " in flat(why_not_datums(result, "C6", "spigot,nose"))


def test_a_preferred_datum_beats_a_cheaper_system(tmp_path):
    result = with_rule(tmp_path, "preferred-datum: {setup: 10, surface: bar_end, why: our gauge}")
    (spec,) = (spec for spec in result.specs.values() if spec.of == ("shoulder",) and spec.type == "position")
    assert ("bar_end",) in spec.datums
    assert "the other is preferred: our gauge" in flat(why_not_datums(result, spec.id, "spigot,nose"))
    assert "The shop prefers these datums: our gauge" in flat(tolcard.why(result, spec.id))


def test_when_every_system_is_rejected_the_requirement_says_by_what(tmp_path):
    result = with_rule(tmp_path, "forbidden-datum: {setup: 30, surface: back, why: painted}")
    assert "was rejected: painted (the shop's rule own" in flat(why_not_datums(result, "C6", "back,rim"))


@pytest.mark.parametrize(
    ("when", "answer"),
    [
        ("surface: {name: hole, diameter: $d}, test: $d > 10", "FAILS: $d > 10, since $d is 6"),
        ("surface: {name: hole, type: plane, internal: 'yes'}", "whose type is cylinder"),
        ("surface: {name: $s, internal: 'yes'}, not: {cut: {surface: $s}}", "FAILS: not cut {surface: hole} there is"),
        ("surface: {name: rim}, surface-attribute: {}", "holds: surface {name: rim} FAILS: surface-attribute {}"),
        ("surface: {name: rim}", "did fire, once. → warning {text: x}"),
    ],
)
def test_why_not_this_rule(tmp_path, when, answer):
    assert answer in flat(why_not_rule(with_rule(tmp_path, "warning: {text: x}", when), "own"))


def test_a_rule_is_questioned_for_one_spec_only(hub):
    assert "did fire for 30.1, once" in flat(why_not_rule(hub, "drop-last-secondary", "30.1"))
    assert "did not fire for 10.1" in flat(missed := why_not_rule(hub, "drop-last-secondary", "10.1"))
    assert "whose adds is 1" in flat(missed)


def test_a_disabled_rule_says_where(tmp_path):
    result = with_rule(tmp_path, "warning: {text: x}", more="disable: [drop-tertiary]")
    assert flat(why_not_rule(result, "drop-tertiary")).endswith("own.yaml:3.")


@pytest.mark.parametrize(
    ("ask", "fix"),
    [
        (lambda r: tolcard.why(r, "C7"), "there is no spec or requirement 'C7'"),
        (lambda r: why_not_datums(r, "30.1", "bak"), "did you mean 'back'"),
        (lambda r: why_not_datums(r, "30.1", "back,back"), "different datums"),
        (lambda r: why_not_rule(r, "drop-tertiry"), "did you mean 'drop-tertiary'"),
        (lambda r: trace(r, setup="40"), "there is no setup '40'"),
        (lambda r: trace(r, requirement="c6"), "did you mean 'C6'"),
    ],
)
def test_an_unknown_name_is_refused(hub, ask, fix):
    with pytest.raises(tolcard.InputError, match=fix):
        ask(hub)


def test_the_trace_replays(hub):
    """Each firing's premises are stated or were concluded earlier, and fit its rule's patterns."""
    data, rules = trace(hub).to_dict(), load_shop().rules.rules
    facts = data["facts"]
    known = {fact["id"] for fact in facts if fact["reasons"][0]["rule"] is None}
    for firing in data["firings"]:
        assert known >= set(firing["premises"])
        assert [facts[n]["kind"] for n in firing["premises"]] == [p.kind for p in rules[firing["rule"]].patterns]
        known |= set(firing["conclusions"])
    assert known == set(range(len(facts)))
    assert len(data["firings"]) == data["total"]


def test_the_trace_is_filtered_by_setup_and_rule(hub):
    dropped = {s: trace(hub, setup=s, rule="drop-last-secondary").events for s in ("10", "20", "30")}
    surfaces = {setup: [event.conclusions[0]["surface"] for event in events] for setup, events in dropped.items()}
    assert surfaces == {"10": [], "20": ["spigot"], "30": ["rim"]}


def test_the_trace_is_filtered_by_requirement():
    plate = tolcard.consult(HUB.with_name("plate.yaml"))
    text = trace(plate, requirement="top_parallel").text()
    assert "class {surface: base" in text
    assert "dowel" not in text
    assert "dowel" in trace(plate, requirement="bore_position").text()
