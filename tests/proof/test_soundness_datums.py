"""ASME's datums, shapes and slots under contact: the worst part found, over the proved worst case."""

import pytest

from tests.oracle.blanks import rectangle
from tests.oracle.metrology import Bench
from tests.oracle.probes import (
    BALL,
    FACES,
    FINE,
    FRAME,
    PIN,
    SHAPES,
    bore,
    callout,
    centre_hole,
    face,
    probe,
    size,
    slot,
    twin_on_a_datum,
)
from tests.support import verify

# The gauges' circles are polygons of 24 sides.
MESH_ERROR = 1.015
WIDTH = size("slot", 11.95, 12.05)
DIAMETER = size("pin", 19.95, 20.05)
ON_A_BORE = {"bore": bore(30, 30), "pin": PIN | {"from": [30, 30, 20], "to": [30, 30, 50]}}
AXIS = ("base", "bore")


def proved(project, cards):
    return verify(project, cards).verdicts["R"].worst_case


def share(project, cards, trials=6):
    project["requirements"]["R"]["tolerance"] = proved(project, cards)
    return Bench(project, cards).worst("R", trials=trials, slides=2)


@pytest.mark.parametrize(("name", "gap"), [("rectangle", 2), ("disc", 2), ("triangle", 3)])
def test_an_asme_plane_rocks_about_its_centroid(name, gap):
    part = twin_on_a_datum(FACES[name], [callout("flatness", "datum", 0.1)], standard="asme", kind="parallelism")
    assert proved(*part) == pytest.approx(0.1 * gap, abs=5 * FINE)
    assert 0.9 < share(*part) <= MESH_ERROR


def test_a_secondary_asme_plane_rocks_in_the_direction_left_to_it():
    square = [callout("perpendicularity", "datum", 0.1, "side")]
    assert 0.8 < share(*twin_on_a_datum(FACES["rectangle"], square, "side", standard="asme"), 10) <= MESH_ERROR


@pytest.mark.parametrize(("earlier", "least"), [(["base"], 0.45), (["base", "side"], 0.35)], ids=["free", "located"])
def test_a_later_asme_hole(earlier, least):
    specs = [callout("position", "twin", FINE, *FRAME), callout("position", "hole", 0.05, *FRAME)]
    specs.append(callout("cylindricity", "hole", 0.05))
    holes = {"hole": bore(90, 30), "twin": bore(90, 30, 4)}
    part = probe(holes, callout("position", "twin", 1, *earlier, "hole"), specs, "asme")
    assert least < share(*part, 45) <= MESH_ERROR


@pytest.mark.parametrize(("standard", "least"), [("iso", 0.5), ("asme", 0.8)])
def test_a_later_slot(standard, least):
    surfaces = {"slot": slot(50), "middle": rectangle("x", [50, 0, 0], [50, 60, 20])}
    specs = [callout("position", "middle", FINE, *FRAME), callout("position", "slot", 0.01, *FRAME), WIDTH]
    part = probe(surfaces, callout("position", "middle", 1, "base", "slot"), specs, standard)
    assert least < share(*part, 20) <= MESH_ERROR


# The least share that the search must reach. Where it is low, the bound is loose.
SHAPED = {"cone": 0.95, "torus": 0.75, "neck": 0.35, "taper and shoulder": 0.95, "spigot and chamfer": 0.35}
SHAPED |= {"square": 0.75, "wedge": 0.15, "vee": 0.95, "dome": 0.85}


@pytest.mark.parametrize("name", SHAPED)
def test_a_shape_as_a_primary_datum(name):
    part = twin_on_a_datum(SHAPES[name], [callout("profile", "datum", 0.1)])
    assert SHAPED[name] < share(*part, 4 if name == "torus" else 12) <= MESH_ERROR


@pytest.mark.parametrize("name", ["cone", "neck", "dome"])
def test_a_shape_as_a_located_asme_datum(name):
    placed = [callout("profile", "datum", 0.1, "base", "side")]
    assert 0.3 < share(*twin_on_a_datum(SHAPES[name], placed, "base", "side", standard="asme")) <= MESH_ERROR


def test_two_centre_holes_as_one_datum():
    holes = {"left": centre_hole(0, [10, 4]), "right": centre_hole(95, [4, 10]), "twin": centre_hole(0, [10, 4])}
    specs = [callout("profile", ["left", "right"], 0.1), callout("profile", "twin", FINE, ["left", "right"])]
    assert 0.7 < share(*probe(holes, callout("profile", "left", 1, "twin"), specs), 20) <= MESH_ERROR


@pytest.mark.parametrize("name", ["cone", "torus", "neck"])
@pytest.mark.parametrize(("drawn", "held"), [("total-runout", "profile"), ("coaxiality", "position")])
def test_a_turned_shape_through_another_axis(name, drawn, held):
    specs = [callout(held, "shape", 0.1, "seat"), callout("position", "seat", 0.02, "pin")]
    specs.append(callout("cylindricity", "seat", 0.01))
    part = probe({"shape": SHAPES[name], "pin": PIN, "seat": PIN}, callout(drawn, "shape", 1, "pin"), specs)
    assert 0.75 < share(*part, 4) <= MESH_ERROR


def on_a_pin(drawn, *held, standard):
    """`held` are the card's tolerances, by type."""
    specs = [callout(kind, "pin", t, *(() if kind.endswith("ity") else AXIS)) for kind, t in held]
    return probe(ON_A_BORE, callout(drawn, "pin", 1, *AXIS), [*specs, DIAMETER], standard)


def on_a_slot(drawn, held, tolerance, standard, **more):
    requirement = callout(drawn, "slot", 1, *(() if drawn == "flatness" else FRAME), **more)
    specs = [callout(held, "slot", tolerance, *FRAME), WIDTH]
    return probe({"slot": slot(50)}, requirement, specs, standard, width=WIDTH)


ONE_FROM_ANOTHER = {
    "position from total run-out": lambda s: on_a_pin("position", ("total-runout", 0.1), standard=s),
    "position from profile": lambda s: on_a_pin("position", ("profile", 0.1), standard=s),
    "run-out from position": lambda s: on_a_pin("runout", ("position", 0.01), ("cylindricity", 0.05), standard=s),
    "total run-out": lambda s: on_a_pin("total-runout", ("position", 0.01), ("cylindricity", 0.05), standard=s),
    "profile from position": lambda s: on_a_pin("profile", ("position", 0.01), ("cylindricity", 0.05), standard=s),
    "slot's profile from position": lambda s: on_a_slot("profile", "position", 0.01, s),
    "slot's position from profile": lambda s: on_a_slot("position", "profile", 0.1, s),
    "slot at most material": lambda s: on_a_slot("position", "position", 0.05, s, modifier="M"),
    "slot at least material": lambda s: on_a_slot("position", "position", 0.05, s, modifier="L"),
}


@pytest.mark.parametrize("standard", ["iso", "asme"])
@pytest.mark.parametrize("name", ONE_FROM_ANOTHER)
def test_one_characteristic_proved_from_another(name, standard):
    assert 0.65 < share(*ONE_FROM_ANOTHER[name](standard), 10) <= MESH_ERROR


PLACED = callout("position", "pin", 0.1, *AXIS)
NOT_IMPLIED_UNDER_ASME = {
    "position by run-out": (PLACED | {"tolerance": 0.2}, [callout("runout", "pin", 0.1, *AXIS)]),
    "run-out by circularity": (callout("runout", "pin", 0.3, *AXIS), [PLACED, callout("circularity", "pin", 0.05)]),
    "straightness by position": (callout("straightness", "pin", 0.1, zone="diameter"), [PLACED]),
    "flatness by position": (callout("flatness", "slot", 0.01), [callout("position", "slot", 0.01, *FRAME), WIDTH]),
}


@pytest.mark.parametrize("name", NOT_IMPLIED_UNDER_ASME)
def test_a_mating_envelope_says_nothing_of_a_bow(name):
    surfaces = ON_A_BORE | {"slot": slot(50)}
    assert verify(*probe(surfaces, *NOT_IMPLIED_UNDER_ASME[name])).guaranteed
    part = probe(surfaces, *NOT_IMPLIED_UNDER_ASME[name], "asme")
    assert Bench(*part).worst("R", trials=6, slides=2) > 1.5
    assert not verify(*part).guaranteed


def test_a_flat_median_surface_does_not_hold_a_slots_walls():
    part = probe({"slot": slot(50)}, callout("profile", "slot", 0.02), [callout("flatness", "slot", 0.01), WIDTH])
    assert Bench(*part).worst("R") > 2
    assert not verify(*part).guaranteed


def test_a_ball_that_runs_true_may_be_an_egg():
    part = probe({"ball": BALL, "pin": PIN}, callout("circularity", "ball", 1), [callout("runout", "ball", 0.1, "pin")])
    assert not verify(*part).guaranteed


def test_faces_that_are_straight_together_may_be_twisted():
    pads = {"wide": FACES["rectangle"], "narrow": face((110, 0), (120, 0), (120, 60), (110, 60))}
    assert not verify(*probe(pads, callout("flatness", "wide", 1), [callout("straightness", [*pads], 0.1)])).guaranteed
