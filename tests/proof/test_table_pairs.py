"""What is sound for one callout must stay so beside another, and in whatever order they are written."""

from functools import cache
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.oracle.probes import at, bore, callout, slot
from tests.oracle.specimens import part_for, size_of
from tests.proof.walking import IMPLIED, MESH_ERROR, cards_for, label, last_card, sample, verdicts, worst_share
from tests.support import consult

SIGNS = ("", "M", "L")
PAIRS = {"holes": {"one": bore(20, 20), "two": bore(80, 40)}, "hole and slot": {"one": bore(20, 20), "two": slot(80)}}
# Who cuts them: with the datums, together later, or one of them later.
PLANS = {"copied": [], "transferred": ["one", "two"], "split": ["two"]}
SLIDING = ("deck", "front")


def signed(sign):
    return {"modifier": sign} if sign else {}


def simultaneous(pair, first, second, plan):
    drawn = {
        "R": callout("position", "one", 0.2, *SLIDING, **signed(first)),
        "S": callout("position", "two", 0.3, *SLIDING, **signed(second)),
    }
    return part_for(PAIRS[pair], drawn, "asme", PLANS[plan])


@pytest.mark.parametrize("case", sample(product(PAIRS, SIGNS, SIGNS, PLANS), 10), ids=label)
def test_simultaneous_requirements_keep_their_own_modifiers(case):
    project = simultaneous(*case)
    cards = cards_for(project)
    assert all(0.1 < worst_share(project, cards, key) <= MESH_ERROR for key in "RS")


@pytest.mark.parametrize("case", sample(product(PAIRS, SIGNS, SIGNS, SIGNS, SIGNS), 12), ids=label)
def test_simultaneous_specs_prove_no_other_modifiers_than_they_hold(case):
    pair, *signs = case
    project = simultaneous(pair, *signs[:2], "copied")
    specs = list(simultaneous(pair, *signs[2:], "copied")["requirements"].values())
    judged = verdicts(project, specs)
    proved = [key for key in "RS" if judged[key].verdict in IMPLIED]
    assert len(proved) == 2 or signs[:2] != signs[2:]
    # One of the two may be met though their common setting is not.
    assert len(proved) < 2 or 0.1 < worst_share(project, last_card(project, specs)) <= MESH_ERROR


GROUPS = list(product(PAIRS, ("position", "perpendicularity"), SIGNS, ("iso", "asme"), PLANS))


def grouped(pair, characteristic, sign, standard, plan):
    drawn = callout(characteristic, ["one", "two"], 0.2, "deck", **signed(sign))
    return part_for(PAIRS[pair], {"R": drawn}, standard, PLANS[plan])


@pytest.mark.parametrize("case", sample(GROUPS, 12), ids=label)
def test_a_group_with_a_modifier(case):
    project = grouped(*case)
    assert 0.1 < worst_share(project, cards_for(project)) <= MESH_ERROR


@pytest.mark.parametrize("standard", ["iso", "asme"])
def test_an_asme_orientation_on_a_card_does_not_space_its_members(standard):
    project = grouped("holes", "position", "", standard, "copied")
    specs = list(grouped("holes", "perpendicularity", "", standard, "copied")["requirements"].values())
    is_spaced = worst_share(project, last_card(project, specs)) <= MESH_ERROR
    assert is_spaced == (standard == "iso") == (verdicts(project, specs)["R"].verdict in IMPLIED)


def busy_part(standard):
    surfaces = {"one": bore(20, 20), "two": bore(80, 40), "three": bore(30, 45, 6), "four": bore(70, 15, 6)}
    drawn = {
        "pair": callout("position", ["one", "two"], 0.2, "deck", modifier="M"),
        "common": callout("position", "three", 0.4, "deck", ["one", "two"]),
        "most": callout("position", "three", 0.3, *SLIDING, modifier="M"),
        "least": callout("position", "four", 0.2, *SLIDING, modifier="L"),
        "shifting": callout("position", ["three", "four"], 0.5, "deck", at("M", "one")),
        "too close": callout("perpendicularity", "four", 1e-6, "deck"),
        "not listed": callout("circularity", "deck", 0.1),
        "second size": size_of("one", surfaces["one"]) | {"limits": [9.97, 10.08]},
    }
    project = part_for(surfaces, drawn, standard, ["three", "four"])
    project["requirements"]["size of one"] = size_of("one", surfaces["one"])
    return project


def shuffled(entry, rng):
    """The members of its group and of its common datums."""

    def mixed(names):
        return rng.sample(names, len(names)) if isinstance(names, list) else names

    return entry | {"of": mixed(entry["of"]), "datums": [mixed(datum) for datum in entry.get("datums", [])]}


def reordered(project, rng):
    lines = rng.sample(list(project["requirements"].items()), len(project["requirements"]))
    return project | {"requirements": {key: shuffled(entry, rng) for key, entry in lines}}


def outcome(judged):
    return {key: verdict.verdict for key, verdict in judged.items()}


@cache
def consulted(standard):
    project = busy_part(standard)
    return project, consult(project)


@pytest.mark.parametrize("standard", ["iso", "asme"])
@settings(max_examples=4)
@given(rng=st.randoms(use_true_random=True))
def test_the_order_of_a_drawing_changes_no_verdict(standard, rng):
    project, result = consulted(standard)
    assert set(outcome(result.verdicts).values()) == {"guaranteed", "too-tight", "not-analysed"}
    assert outcome(consult(reordered(project, rng)).verdicts) == outcome(result.verdicts)


@pytest.mark.parametrize("standard", ["iso", "asme"])
@settings(max_examples=6)
@given(rng=st.randoms(use_true_random=True))
def test_the_order_of_the_lines_on_cards_changes_no_verdict(standard, rng):
    project, result = consulted(standard)
    # Some lines are left out, so that there are failures to keep too.
    kept = {c["setup"]: [s for s in c["specs"] if rng.random() < 0.9] for c in result.to_dict()["cards"]}
    mixed = {setup: rng.sample(specs, len(specs)) for setup, specs in kept.items()}
    assert outcome(verdicts(project, mixed)) == outcome(verdicts(project, kept))


@pytest.mark.parametrize("standard", ["iso", "asme"])
@settings(max_examples=4)
@given(rng=st.randoms(use_true_random=True))
def test_the_order_of_members_on_derived_cards_changes_no_verdict(standard, rng):
    project, result = consulted(standard)
    # The boxed dimensions are left to the drawing; the next test has them.
    cards = result.to_dict()["cards"]
    mixed = {card["setup"]: [shuffled(spec, rng) | {"dimensions": None} for spec in card["specs"]] for card in cards}
    assert outcome(verdicts(reordered(project, rng), mixed)) == outcome(result.verdicts)


def test_a_boxed_dimension_may_run_from_any_member_of_a_group():
    project = grouped("holes", "position", "M", "iso", "copied")
    turned = {card["setup"]: [s | {"of": s["of"][::-1]} for s in card["specs"]] for card in cards_for(project)}
    assert verdicts(project, turned)["R"].verdict == "guaranteed"


@pytest.mark.parametrize("turned", ["group", "common datum"])
def test_a_copy_may_list_its_members_in_any_order(turned):
    def entry(*pair):
        of, datums = (list(pair), ["deck"]) if turned == "group" else ("three", ["deck", list(pair)])
        return callout("position", of, 0.2, *datums, modifier="M")

    project = part_for(PAIRS["holes"] | {"three": bore(30, 45, 6)}, {"R": entry("one", "two")}, "iso", [])
    sizes = [each for each in project["requirements"].values() if each["type"] == "size"]
    written, reversed_ = (verdicts(project, [entry(*pair), *sizes]) for pair in (("one", "two"), ("two", "one")))
    assert written["R"].verdict == reversed_["R"].verdict == "guaranteed"
