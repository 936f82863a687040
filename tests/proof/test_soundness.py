"""Random parts and plans, against oracles that share no code with the proof."""

from functools import cache

import pytest
from scipy.spatial.transform import Rotation

from tests.oracle import linear, parts, rigid
from tests.support import consult, verify

SEEDS = [(kind, seed) for kind in ("turned", "milled") for seed in range(4)]


@cache
def consulted(kind, seed):
    project = getattr(parts, f"{kind}_part")(seed, requirements=5)
    return project, consult(project)


@pytest.mark.parametrize(("kind", "seed"), SEEDS)
def test_figures_agree_with_a_brute_force_linear_programme(kind, seed):
    project, result = consulted(kind, seed)
    cards = result.to_dict()["cards"]
    for verdict in result.requirements:
        process = linear.process_worst_case(project, verdict.id)
        if verdict.verdict == "not-transferable":
            assert process == float("inf")
            continue
        assert verdict.process_worst_case == pytest.approx(process, rel=0.01)
        assert verdict.worst_case >= 0.99 * linear.worst_case(project, cards, verdict.id, sides=32)
    for card in cards:
        for spec in (spec for spec in card["specs"] if spec["datums"] and spec["type"] != "total-runout"):
            held = linear.spec_achievable(project, card["setup"], spec)
            if held == float("inf"):  # A dimension that is checked as drawn takes the whole route's errors.
                held = linear.process_worst_case(project, spec["serves"][0])
            assert spec["achievable"] == pytest.approx(held, rel=0.01)


@pytest.mark.parametrize(("kind", "seed"), SEEDS[::2])
def test_no_rigidly_moved_part_meets_the_cards_and_fails_a_guarantee(kind, seed):
    project, result = consulted(kind, seed)
    guaranteed = [verdict for verdict in result.requirements if verdict.verdict == "guaranteed"]
    found = [rigid.worst_part(project, result.to_dict()["cards"], v.id, starts=1) / v.worst_case for v in guaranteed]
    assert 0.9 < max(found) <= 1.005


@pytest.mark.parametrize(("kind", "seed"), SEEDS[1::2])
def test_moving_renaming_and_reordering_change_nothing(kind, seed):
    project, result = consulted(kind, seed)
    moved = parts.moved(project, Rotation.random(random_state=seed), [500, -30, 7])
    for other in (consult(moved), consult(parts.reordered(parts.renamed(project, seed), seed))):
        for verdict in result.requirements:
            assert other.verdicts[verdict.id].verdict == verdict.verdict
            assert other.verdicts[verdict.id].worst_case == (
                verdict.worst_case and pytest.approx(verdict.worst_case, rel=1e-3)
            )


@pytest.mark.parametrize(("kind", "seed"), SEEDS[::2])
def test_verify_accepts_what_consult_guarantees(kind, seed):
    project, result = consulted(kind, seed)
    verified = verify(project, result.to_dict()["cards"])
    assert [v.verdict == "guaranteed" for v in verified.requirements] == [
        v.verdict == "guaranteed" for v in result.requirements
    ]


@pytest.mark.parametrize(("kind", "seed"), SEEDS)
def test_values_imply_the_drawing_and_go_below_the_achievable_only_for_what_is_too_tight(kind, seed):
    _, result = consulted(kind, seed)
    specs = result.specs
    for spec in specs.values():
        assert spec.serves and (spec.tolerance >= spec.achievable * (1 - 1e-7) or result.unmet & set(spec.serves))
    for verdict in (verdict for verdict in result.requirements if verdict.terms):
        assert verdict.worst_case == pytest.approx(sum(t.coefficient * specs[t.spec].tolerance for t in verdict.terms))
        assert verdict.worst_case <= verdict.tolerance
        assert (verdict.achievable <= verdict.tolerance) == (verdict.verdict == "guaranteed")


@pytest.mark.parametrize(("kind", "seed"), SEEDS[::3])
def test_sparing_the_rules_the_clear_losers_changes_no_card(kind, seed, monkeypatch):
    project, _ = consulted(kind, seed)
    monkeypatch.setattr("tolcard.planning.transfer.second_look.SecondLook.revise", lambda *_: None)
    result = consult(project)
    monkeypatch.setattr("tolcard.planning.cards.derivation.SMALL_PROJECT", 0)
    assert consult(project) == result


@pytest.mark.parametrize(("kind", "seed"), SEEDS[::3])
def test_a_large_project_keeps_its_first_proofs_and_they_still_hold(kind, seed, monkeypatch):
    project, _ = consulted(kind, seed)
    monkeypatch.setattr("tolcard.planning.cards.consult.SMALL_PROJECT", 0)
    monkeypatch.setattr("tolcard.planning.cards.consult.ALL_CARDS_UP_TO", 0)
    result = consult(project)
    guaranteed = [verdict for verdict in result.requirements if verdict.verdict == "guaranteed"]
    assert guaranteed
    for verdict in guaranteed:
        assert linear.worst_case(project, result.to_dict()["cards"], verdict.id, sides=32) <= 1.01 * verdict.tolerance


def test_no_card_names_a_datum_that_a_later_setup_makes():
    project = parts.turned_part(12, requirements=4)
    assert project["requirements"]["R4"]["datums"] == ["bore", "back", "pin_hole"]  # the first is enough
    result = consult(project)
    (term,) = result.verdicts["R4"].terms
    assert (result.specs[term.spec].datums, term.coefficient) == ((("bore",),), pytest.approx(1, abs=0.003))
    assert verify(project, result.to_dict()["cards"]).verdicts["R4"].verdict == "guaranteed"
