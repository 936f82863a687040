"""Datums that touch the high points, against the virtual inspector."""

import numpy as np
import pytest

from tests.oracle import inspector_search, parts
from tests.support import WHOLE_CHAINS, case, consult, only, outline, spec, verify
from tolcard.proof import coefficients


def by_contact(name):
    project = case(name)
    del project["datum_fit"]
    return project


def test_contact_is_the_default_and_every_card_says_so():
    written = consult(by_contact("hub")).to_dict()
    assert {written["datum_fit"], *(card["datum_fit"] for card in written["cards"])} == {"contact"}


@pytest.mark.parametrize(
    ("name", "added"),
    [
        ("hub", {"10 flatness shoulder", "20 flatness back"}),
        ("overhang", {"10 flatness base"}),
        ("inverted", {"20 flatness foot"}),
        ("swapped", set()),
        ("plate", set()),
    ],
)
def test_just_the_quality_specs_that_the_proof_needs_are_added(name, added):
    result = consult(by_contact(name))
    assert result.guaranteed
    assert outline(result).keys() == outline(consult(case(name))).keys() | added


@pytest.mark.parametrize("name", ["hub", "overhang", "inverted"])
def test_cards_without_a_quality_spec_are_not_guaranteed_and_the_verdict_names_it(name):
    cards = consult(by_contact(name)).to_dict()["cards"]
    for quality in (s for card in cards for s in card["specs"] if s["type"] == "flatness"):
        fewer = [card | {"specs": [s for s in card["specs"] if s is not quality]} for card in cards]
        verdict = only(verify(by_contact(name), fewer))
        assert verdict.verdict == "not-guaranteed"
        assert f"flatness of {quality['of'][0]}" in verdict.missing


def test_the_least_squares_cards_of_swapped_pass_a_part_that_measures_022():
    cards = [
        {"setup": "20", "specs": [spec("position", ["flank"], 0.08, ["base"], ["side"])]},
        {"setup": "10", "specs": [spec("perpendicularity", ["side"], 0.07, ["base"])]},
    ]
    assert only(verify(case("swapped"), cards)).verdict == "guaranteed"
    assert inspector_search.worst_part(case("swapped"), cards, "width") == pytest.approx(0.22, rel=0.01)
    assert only(verify(by_contact("swapped"), cards)).worst_case == pytest.approx(0.22)


@pytest.mark.parametrize("name", ["hub", "overhang", "inverted"])
def test_the_inspector_defeats_cards_proved_by_least_squares(name):
    result = consult(case(name))
    assert (
        inspector_search.worst_part(case(name), result.to_dict()["cards"], only(result).id)
        > only(result).tolerance * 1.05
    )


@pytest.mark.parametrize("name", ["hub", "overhang", "inverted", "swapped", "plate"])
def test_the_inspector_comes_near_the_proved_worst_case_and_not_past_it(name):
    result = consult(by_contact(name))
    for verdict in result.requirements:
        found = inspector_search.worst_part(by_contact(name), result.to_dict()["cards"], verdict.id)
        assert 0.8 < found / verdict.worst_case <= 1.005


@pytest.mark.parametrize(("kind", "seed"), [("turned", 0), ("turned", 2), ("milled", 0), ("milled", 2)])
def test_the_inspector_finds_no_bad_part_on_random_plans(kind, seed):
    project = getattr(parts, f"{kind}_part")(seed, requirements=3, datum_fit="contact")
    result = consult(project, WHOLE_CHAINS)  # This inspector has no dial gauge; those of the table have.
    two_point = {spec.id for spec in result.specs.values() if spec.type == "distance"}
    proved = [v for v in result.requirements if v.worst_case and two_point.isdisjoint(term.spec for term in v.terms)]
    found = [
        inspector_search.worst_part(project, result.to_dict()["cards"], v.id, effort=0.5) / v.worst_case for v in proved
    ]
    assert 0.5 < max(found) <= 1.01


def test_the_enclosed_cylinder_factors_cover_the_bound_that_they_linearise():
    lean, form = np.meshgrid(np.linspace(0, 1, 400), np.geomspace(1e-4, 1e3, 400))
    reach = 0.5 + coefficients.MEDIAN_LINE / 2 * form
    half = lean * reach
    radius = np.sqrt(reach**2 - half**2) + np.sqrt(2 * half * form + form**2)
    ratio = 2 * radius / (coefficients.ENCLOSED_ZONE + coefficients.ENCLOSED_FORM * form)
    assert 0.99 < ratio.max() <= 1
