"""The cases with known answers."""

import pytest

from tests.support import case, consult, only, outline, spec, verify

# For each spec: its lever and achievable value. Then the requirement's achievable value and process worst case.
KNOWN = {
    "hub": (
        {
            "30 position hole back": (1, 0.10),
            "20 position back shoulder": (1, 0.04),
            "10 position shoulder spigot nose": (1, 0.08),
        },
        0.22,
        0.22,
    ),
    "overhang": ({"20 position top pad": (1, 0.09), "10 position base pad": (1, 0.08)}, 0.17, 0.17),
    "inverted": ({"20 position foot top": (2, 0.03), "10 flatness top": (2, 0.005)}, 0.07, 0.05),
    "swapped": (
        {"20 position flank base side": (1, 0.11 / 3), "10 perpendicularity side base": (1, 0.1 / 3)},
        0.07,
        0.07,
    ),
}


@pytest.mark.parametrize("name", KNOWN)
def test_known_specs_levers_and_values(name):
    specs, achievable, process = KNOWN[name]
    result = consult(case(name))
    verdict, found = only(result), outline(result)
    levers = {term.spec: term.coefficient for term in verdict.terms}
    assert found.keys() == specs.keys()
    for key, expected in specs.items():
        assert (levers[found[key].id], found[key].achievable) == pytest.approx(expected)
    assert (verdict.achievable, verdict.process_worst_case) == pytest.approx((achievable, process))
    assert verdict.verdict == "guaranteed"
    assert verdict.worst_case == pytest.approx(sum(levers[s.id] * s.tolerance for s in found.values()))


def test_hub_has_the_published_families_zone_and_dimensions():
    specs = consult(case("hub")).specs
    assert [s.template for s in specs.values()] == ["3-6/perpendicular", "6-6/parallel", "6-5/parallel"]
    assert [s.datum_system for s in specs.values()] == ["complete", "simple", "simple"]
    assert specs["30.1"].zone == (1, 0, 0)
    assert [(d.value, d.start) for s in specs.values() for d in s.dimensions] == [
        (20, "nose"),
        (40, "shoulder"),
        (20, "back"),
    ]


@pytest.mark.parametrize("fit", ["least-squares", "contact"])
def test_plate_is_copied_at_full_tolerance(fit):
    result = consult(case("plate", datum_fit=fit))
    values = {key: s.tolerance for key, s in outline(result).items()}
    assert values == {"20 position bore base dowel_1 dowel_2": 0.08, "20 parallelism top base": 0.05}
    assert result.guaranteed
    assert all([term.coefficient for term in verdict.terms] == [1] for verdict in result.requirements)


def test_plate_achievable_values():
    assert [v.achievable for v in consult(case("plate")).requirements] == pytest.approx([0.0445, 0.03], rel=0.01)


def test_unlocated_names_the_motion_and_the_setup():
    verdict = only(consult(case("unlocated")))
    assert (verdict.verdict, verdict.worst_case) == ("not-transferable", None)
    assert verdict.reason == "setup 20 leaves the rotation about x free"


def test_the_obvious_cards_for_overhang_allow_four_times_the_tolerance():
    cards = {20: [spec("position", "top", 0.15, "pad")], 10: [spec("position", "pad", 0.15, "base")]}
    verdict = only(verify(case("overhang"), cards))
    assert (verdict.verdict, verdict.worst_case) == ("not-guaranteed", pytest.approx(1.2))
    assert [term.coefficient for term in verdict.terms] == pytest.approx([7, 1])
