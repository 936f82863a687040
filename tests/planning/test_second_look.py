"""The second look at a wasteful transfer, against the brute-force linear programme."""

from functools import cache

import pytest

import tolcard
from tests.oracle import linear, parts
from tests.oracle.shop_parts import shop_part
from tests.support import WHOLE_CHAINS, consult, only, outline, verify

# Requirements on which one spec at a time does badly: the loads are better split, the specs better taken in
# another order, or a round zone better taken by direction.
SPLIT, REORDERED, BY_DIRECTION = ("turned", 27, "R4"), ("milled", 12, "R1"), ("milled", 24, "R1")


@cache
def project_of(kind, seed, requirement):
    project = getattr(parts, f"{kind}_part")(seed, requirements=int(requirement[1:]))
    return project | {"requirements": {requirement: project["requirements"][requirement]}}


@pytest.fixture
def shop(tmp_path):
    def write(text):
        (path := tmp_path / "shop.yaml").write_text(text)
        return [path]

    return write


def rule(when, then):
    return f"rules: [{{id: own, title: Ours, because: We say so., when: [{when}], then: [{then}]}}]"


@pytest.mark.parametrize("case", [SPLIT, REORDERED, BY_DIRECTION])
def test_it_wastes_less_and_its_cards_hold(case, shop):
    project = project_of(*case)
    first, result = consult(project, shop("disable: [second-look]")), consult(project, WHOLE_CHAINS)
    verdict, cards = only(result), result.to_dict()["cards"]
    assert only(first).loss > 1.35
    assert verdict.loss < 1.2
    assert verdict.worst_case >= 0.99 * linear.worst_case(project, cards, verdict.id, sides=32)
    assert only(verify(project, cards)).worst_case <= verdict.worst_case * 1.004
    for card in cards:
        for spec in (spec for spec in card["specs"] if spec["datums"]):
            assert spec["achievable"] == pytest.approx(linear.spec_achievable(project, card["setup"], spec), rel=0.01)


@pytest.mark.parametrize("case", [SPLIT, REORDERED, BY_DIRECTION])
def test_under_contact_it_never_does_worse(case, shop):
    project = project_of(*case) | {"datum_fit": "contact"}
    assert only(consult(project)).achievable <= only(consult(project, shop("disable: [second-look]"))).achievable


def test_a_shops_rejections_hold_in_it(shop):
    project = project_of(*BY_DIRECTION)
    no_slabs = rule("candidate: {id: $c, zone: planes}", "rejected: {candidate: $c, why: our gauges are round}")
    assert any(isinstance(spec.zone, tuple) for spec in consult(project).specs.values())
    assert not any(isinstance(spec.zone, tuple) for spec in consult(project, shop(no_slabs)).specs.values())


def test_a_surface_that_bears_no_load_can_serve_as_a_datum_unless_the_shop_forbids_it(shop):
    project = project_of("turned", 86, "R3")
    plain, result = consult(project, shop("disable: [second-look-at-spare-datums]")), consult(project)
    assert only(plain).loss > 1.3
    assert only(result).loss < 1.15
    assert only(result).worst_case >= 0.99 * linear.worst_case(project, result.to_dict()["cards"], "R3", sides=32)

    def datums(consultation):
        return {name for spec in consultation.specs.values() for datum in spec.datums for name in datum}

    spare = min(datums(result) - datums(plain))
    forbid = rule("setup: {id: $setup}", f"forbidden-datum: {{setup: $setup, surface: {spare}, why: painted}}")
    assert spare not in datums(consult(project, shop(forbid)))


def test_a_shops_preference_is_not_overruled(shop):
    prefer = rule("setup: {id: $setup}", "preferred-datum: {setup: $setup, surface: bar, why: habit}")
    assert "weighed again" not in " ".join(tolcard.why(consult(project_of(*SPLIT), shop(prefer)), "R4").split())


def test_a_shop_adds_nothing_for_a_spec_that_was_given_up(shop):
    warn = rule("spec: {of: $of, type: $type}", 'warning: {text: "gauge the $type of $of"}')
    result = consult(project_of(*SPLIT), [*shop(warn), *WHOLE_CHAINS])
    drafted = [spec for memory in result.reasoning.study.memory.family() for spec in memory.own("spec")]
    assert len({(spec["type"], spec["of"]) for spec in drafted}) > len(result.warnings)
    assert set(result.warnings) == {f"gauge the {spec.type} of {spec.of[0]}" for spec in result.specs.values()}


def test_why_tells_of_it():
    result = consult(project_of(*SPLIT), WHOLE_CHAINS)
    added = outline(result)["10 coaxiality spigot nose bar"]
    for text in (tolcard.why(result, "R4"), tolcard.why(result, added.id, None)):
        assert "all its candidates were weighed again, together. That saved 2" in " ".join(text.split())
    story = " ".join(tolcard.why(result, added.id, 0).split())
    assert all(words in story for words in ("This spec came of it", "It is measured from"))
    assert "does not decide it alone" in " ".join(tolcard.why_not_datums(result, added.id, "bar_end").split())
    with tolcard.speaking("fr"):
        assert "réexaminés ensemble" in " ".join(tolcard.why(result, added.id).split())


def test_hundreds_of_candidates_are_cut_down_to_those_that_lost_by_least():
    memories = consult(shop_part(["projected zone"], 0, "least-squares")).reasoning.study.memory.family()
    weighed = [len(m.own("candidate")) for m in memories if m.about.get("topic") == "second look"]
    assert 20 < max(weighed) <= 100
