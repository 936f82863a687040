"""The vocabulary of real drawings on random plans, against gauges that share no code with the proof."""

import pytest

from tests.oracle.metrology import Bench
from tests.oracle.shop_parts import SUBJECTS, shop_part
from tests.support import NO_NOTE, consult, verify

# The gauges' circles are polygons of 24 sides.
MESH_ERROR = 1.015
BY_CONTACT = [
    "run-out of a cylinder",
    "run-out of a face",
    "coaxial revolved surface",
    "coaxial journals",
    "symmetric keyway",
    "profile of a face",
    "combined zone",
    "placed slot",
    "zero tolerance on a hole",
    "angle",
    "free to turn",
]


def most_used(project, subjects, trials):
    result = consult(project)
    assert [(v.id, v.reason) for v in result.requirements if v.verdict != "guaranteed"] == []
    cards = result.to_dict()["cards"]
    assert verify(project, cards).guaranteed
    bench = Bench(project, cards)
    return max(bench.worst(subject, trials=trials) for subject in subjects)


@pytest.mark.parametrize("subject", SUBJECTS)
def test_by_least_squares_the_worst_part_nears_the_tolerance_and_stays_within_it(subject):
    project = shop_part([subject], 0, "least-squares")
    assert 0.6 < most_used(project, [subject], 4) <= MESH_ERROR


@pytest.mark.parametrize("subject", BY_CONTACT)
def test_by_contact_no_part_found_meets_the_cards_and_fails_the_drawing(subject):
    assert 0.15 < most_used(shop_part([subject], 0, "contact"), [subject], 6) <= MESH_ERROR


def test_the_form_of_a_surface_that_is_both_toleranced_and_a_datum_on_the_cards_counts():
    subjects = ["profile of a revolved surface"]
    assert 0.85 < most_used(shop_part(subjects, 1, "least-squares"), subjects, 10) <= MESH_ERROR


@pytest.mark.parametrize("subjects", [["free to turn", "pattern"], ["bolt circle", "symmetric keyway"]])
def test_inch_asme_drawings(subjects):
    assert 0.6 < most_used(shop_part(subjects, 0, "least-squares", "asme", "in"), subjects, 4) <= MESH_ERROR


@pytest.mark.parametrize("datum_fit", ["least-squares", "contact"])
def test_the_gauges_catch_cards_that_are_too_wide(datum_fit):
    project = shop_part(["combined zone"], 0, datum_fit)
    cards = consult(project, NO_NOTE).to_dict()["cards"]
    for spec in (spec for card in cards for spec in card["specs"]):
        spec["tolerance"] *= 1.25
    assert Bench(project, cards).worst("combined zone") > 1.1
