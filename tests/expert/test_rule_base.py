"""The shipped rules: documented, exemplified, and never stood in for by Python."""

from dataclasses import replace

import pytest

from tests.support import case, consult, only, outline, spec
from tolcard.expert.inference.examples import run_examples
from tolcard.expert.shop import load_shop

SHOP = load_shop()


def test_every_rule_has_a_reason_a_source_and_examples_that_pass_and_fire_it():
    assert [r.id for r in SHOP.rules.rules.values() if not (r.title and r.because and r.source and r.examples)] == []
    run = run_examples(SHOP.rules)
    assert (run.failures, run.never_fired) == ((), ())


def decisive_rules(result):
    """The rules that some spec or verdict rests on."""
    roots = [fact for facts in result.reasoning.requirement_facts.values() for fact in facts]
    return {fact.rule for root in roots for fact in root.ancestry() if fact.rule}


@pytest.mark.parametrize(
    ("name", "fit"),
    [("hub", "least-squares"), ("swapped", "least-squares"), ("inverted", "contact"), ("plate", "least-squares")],
)
def test_removing_a_rule_changes_the_outcome_or_is_reported_as_a_gap(name, fit):
    project = case(name, datum_fit=fit)
    result = consult(project)
    rules = decisive_rules(result)
    assert len(rules) > 8
    for rule in sorted(rules):
        without = consult(project, replace(SHOP, rules=SHOP.rules.without(rule)))
        assert without != result, rule
        for verdict in without.requirements:
            assert verdict.verdict != "not-analysed" or "gap in the rule base" in verdict.reason


def test_without_shortening_the_short_centring_stays_a_datum():
    result = consult(case("hub"), replace(SHOP, rules=SHOP.rules.without("drop-last-secondary")))
    assert "30 position hole back rim" in outline(result)


@pytest.mark.parametrize(
    ("requirement", "reason"),
    [
        (spec("position", "hole", 0.1, "back", "shoulder"), "removes no further motion"),
        (spec("position", "back", 0.1), "free to follow"),
        (spec("position", "back", 0.1, "back"), "its own datums"),
        (spec("position", "hole", 0.1, "back", zone="z"), "zone of that shape"),
        (spec("position", "back", 0.1, "nose", zone="diameter"), "zone of that shape"),
        (spec("parallelism", "back", 0.1, "spigot"), "not parallel"),
        (spec("coaxiality", "hole", 0.1, "spigot"), "not on the axis"),
        (spec("flatness", "rim", 0.1), "needs a plane"),
        (spec("flatness", "back", 0.1, "nose"), "takes no datum"),
    ],
)
def test_a_faulty_requirement_is_not_analysed_and_says_why(requirement, reason):
    verdict = only(consult(case("hub", requirements={"odd": requirement})))
    assert (verdict.verdict, verdict.worst_case) == ("not-analysed", None)
    assert reason in verdict.reason


def test_intrinsic_specs_are_copied_to_the_setup_that_finishes_the_surface():
    drawing = {"flat": spec("flatness", "back", 0.02), "round": spec("cylindricity", "spigot", 0.002)}
    drawing["size"] = {"type": "size", "of": "hole", "limits": [6, 6.1]}
    result = consult(case("hub", requirements=drawing))
    assert outline(result).keys() == {"20 flatness back", "10 cylindricity spigot", "30 size hole"}
    assert [v.verdict for v in result.requirements] == ["guaranteed", "too-tight", "guaranteed"]


def test_loads_left_on_raw_surfaces_give_the_stock_a_card():
    result = consult(case("hub", requirements={"r": spec("position", "back", 3, "bar_end")}))
    assert result.guaranteed
    assert "stock perpendicularity bar_end bar" in outline(result) or "stock perpendicularity bar bar_end" in outline(
        result
    )
