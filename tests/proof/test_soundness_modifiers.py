"""Bonuses, datum shift and simultaneous requirements, against gauges with material boundaries."""

import pytest

from tests.oracle.metrology import Bench
from tests.oracle.probes import BALL, FRAME, PIN, SHAPES, at, bore, callout, probe, size, slot
from tests.support import consult, verify

MESH_ERROR = 1.015
HOLES = {"b": bore(10, 30), "c": bore(90, 30), "near": bore(50, 20, 4), "far": bore(50, 40, 4)}
SIZES = {"size of b": size("b", 10, 10.1), "size of c": size("c", 10, 10.1)}
SQUARE = {"square": callout("perpendicularity", "b", 0.05, "base", modifier="M")}
PINS = ("base", at("M", "b"), at("M", "c"))
CLOCKED = {"clocked": callout("position", "c", 0.1, *PINS[:2], modifier="M")}
PIN_SIZE = size("pin", 19.9, 20.1)


def used(project, cards):
    return Bench(project, cards).worst("R", trials=8, slides=2)


def cards_of(project):
    result = consult(project)
    assert [(v.id, v.reason) for v in result.requirements if v.verdict != "guaranteed"] == []
    cards = result.to_dict()["cards"]
    assert verify(project, cards).guaranteed
    return cards


@pytest.mark.parametrize("standard", ["iso", "asme"])
@pytest.mark.parametrize("sign", "ML")
def test_a_tolerance_of_zero_is_met_out_of_the_size(sign, standard):
    specs = [callout("position", "pin", 0.01, *FRAME), callout("cylindricity", "pin", 0.02), size("pin", 19.96, 20.04)]
    part = probe({"pin": PIN}, callout("position", "pin", 0, *FRAME, modifier=sign), specs, standard, size=PIN_SIZE)
    assert verify(*part).verdicts["R"].worst_case == pytest.approx(0.1)
    assert verify(*part).guaranteed
    assert 0.7 < used(*part) <= MESH_ERROR


@pytest.mark.parametrize("sign", "ML")
def test_lobes_count_against_a_material_boundary(sign):
    specs = [callout("position", "pin", 0.01, *FRAME), callout("cylindricity", "pin", 0.05), PIN_SIZE]
    part = probe({"pin": PIN}, callout("position", "pin", 0.135, *FRAME, modifier=sign), specs, size=PIN_SIZE)
    assert verify(*part).verdicts["R"].worst_case == pytest.approx(0.135)
    assert 0.7 < used(*part) <= MESH_ERROR


def test_a_straight_axis_does_not_prove_a_straightness_at_maximum_material():
    straight = callout("straightness", "pin", 0.05, zone="diameter")
    part = probe({"pin": PIN}, straight | {"modifier": "M"}, [straight, PIN_SIZE], size=PIN_SIZE)
    assert used(*part) > 2
    assert not verify(*part).guaranteed
    part[1][0]["specs"][0] = callout("cylindricity", "pin", 0.035)
    assert verify(*part).guaranteed
    assert 0.6 < used(*part) <= MESH_ERROR


def shifting(datums, standard, others, specs=(), late=("far",)):
    return probe(HOLES, callout("position", "far", 0.2, *datums), specs, standard, late, **SIZES | others)


UNBOUNDED = {
    "no envelope": ([at("M", "b")], "iso", {}),
    "least material": ([at("L", "b")], "asme", {}),
    "free to lean": (PINS[:2], "asme", {}),
    "held without the modifier": (PINS[:2], "iso", {"square": callout("perpendicularity", "b", 0.05, "base")}),
}


@pytest.mark.parametrize("name", UNBOUNDED)
def test_a_datum_that_may_break_its_boundary_needs_a_copy_or_a_spec_of_its_own(name):
    datums, _, others = UNBOUNDED[name]
    plain = [datum["surface"] if isinstance(datum, dict) else datum for datum in datums]
    specs = [callout("position", "far", 0.2, *plain), *SIZES.values(), *others.values()]
    for late in ((), ("far",)):
        part = shifting(*UNBOUNDED[name], specs, late)
        assert not verify(*part).guaranteed
    assert used(*part) > 1.2
    if name == "least material":
        assert "material boundary" in consult(part[0]).verdicts["R"].reason
    else:
        assert {"R", "boundary:b"} <= verify(*part).unmet
        assert 0.8 < used(part[0], cards_of(part[0])) <= MESH_ERROR
    copied = consult(shifting(*UNBOUNDED[name], late=())[0])
    assert copied.guaranteed
    assert any(spec.datum_modifiers for spec in copied.specs.values())


BOUNDED = {
    "by an envelope": ([at("M", "b")], "iso", {"size of b": size("b", 10, 10.1, modifier="E")}),
    "by its own orientation": (PINS[:2], "iso", SQUARE),
    "by its own position": (PINS, "asme", SQUARE | CLOCKED),
}


@pytest.mark.parametrize("name", BOUNDED)
def test_a_shift_is_ignored_where_the_drawing_keeps_the_datum_in_its_boundary(name):
    project, _ = shifting(*BOUNDED[name])
    cards = cards_of(project)
    assert not any(spec["datum_modifiers"] for card in cards for spec in card["specs"])
    assert 0.8 < used(project, cards) <= MESH_ERROR


def test_a_datum_with_no_limits_of_size_has_no_boundary_and_the_verdict_says_so():
    project, _ = probe(HOLES, callout("position", "far", 0.2, *PINS), (), "iso", ["far"])
    (verdict,) = consult(project).requirements
    assert verdict.verdict == "guaranteed" and "no limits of size for b, c" in verdict.notes[-1]


def test_an_iso_datum_floats_where_its_boundary_cannot():
    assert consult(shifting(PINS, "iso", SQUARE | CLOCKED)[0]).verdicts["R"].verdict == "not-analysed"


def test_simultaneous_requirements_share_one_shift():
    datums = ("base", "side", at("M", "slot"))
    drawn = {name: callout("position", hole, 0.1, *datums) for name, hole in (("R", "far"), ("S", "near"))}
    held = {"width": size("slot", 12, 12.3), "square": callout("perpendicularity", "slot", 0.05, "base", "side")}
    surfaces = {"slot": slot(70), "near": HOLES["near"], "far": HOLES["far"]}
    project, _ = probe(surfaces, drawn["R"], (), "asme", ["far"], S=drawn["S"], **held)
    copies = [{"setup": 10, "specs": [drawn["S"], *held.values()]}, {"setup": 20, "specs": [drawn["R"]]}]
    assert used(project, copies) > 2
    assert not verify(project, copies).guaranteed
    assert 0.5 < used(project, cards_of(project)) <= MESH_ERROR


def simultaneous(first, second):
    """Each is (type, surface). The datums leave them free to slide, and two setups make them."""
    drawn = [callout(kind, name, 0.1, "base", "side") for name, (kind, _) in (("one", first), ("two", second))]
    return probe({"one": first[1], "two": second[1]}, drawn[0], (), "asme", ["two"], S=drawn[1])[0]


def test_a_simultaneous_profile_of_a_slot_still_holds_its_walls():
    project = simultaneous(("profile", slot(50)), ("position", bore(20, 20)))
    assert 0.4 < used(project, cards_of(project)) <= MESH_ERROR


def test_a_simultaneous_position_of_a_ball_keeps_its_spherical_zone():
    specs = consult(simultaneous(("position", bore(20, 20)), ("position", BALL))).specs.values()
    assert [spec.zone for spec in specs if spec.of == ("two",)] == ["sphere"]


def test_a_simultaneous_profile_does_not_stand_for_the_position_of_a_cone():
    project = simultaneous(("position", SHAPES["cone"]), ("profile", SHAPES["square"]))
    assert consult(project).verdicts["R"].verdict == "not-analysed"
