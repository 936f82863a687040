"""Parts made by hand, on which two readings of a callout differ; then the proof, where they do."""

from itertools import product

import numpy as np
import pytest

from tests.oracle.blanks import rectangle
from tests.oracle.metrology import Bench
from tests.oracle.probes import at, bore, callout, size
from tests.oracle.specimens import DATUMS, part_for, specimen
from tests.proof.walking import (
    IMPLIED,
    MESH_ERROR,
    cards_for,
    label,
    last_card,
    sample,
    share_used,
    verdicts,
    worst_share,
)


def used_by(skin, *case):
    """`skin` takes the points, measured from the middle of the surface. The tolerance is 0.2."""
    bench = Bench(specimen(*case), [])
    points = bench.meshes["it"].points
    return share_used(bench, {"it": skin(*(points - points.mean(axis=0)).T)})


@pytest.mark.parametrize(("standard", "share"), [("iso", 0), ("asme", 1)])
def test_three_lobes_move_median_points_but_no_axis(standard, share):
    case = ("concentricity", "cylinder", "diameter", "", standard)
    assert used_by(lambda x, y, z: 0.1 * np.cos(3 * np.arctan2(y, x)), *case) == pytest.approx(share, abs=1e-6)


@pytest.mark.parametrize("standard", ["iso", "asme"])
def test_a_ball_moved_by_half_the_tolerance_uses_all_of_it(standard):
    case = ("position", "sphere", "sphere", "", standard)
    assert used_by(lambda x, y, z: 0.1 * x / 5, *case) == pytest.approx(1, abs=1e-4)


def test_a_twisted_face_has_straight_lines():
    assert used_by(lambda x, y, z: x * y / 3000, "straightness", "plane", "none", "", "iso") < 1e-6
    assert used_by(lambda x, y, z: x * y / 3000, "flatness", "plane", "none", "", "iso") == pytest.approx(2)


def test_each_section_of_a_line_profile_takes_its_own_place():
    case = ("plane", "none", "", "iso", ["wall"])
    assert used_by(lambda x, y, z: 0.3 * np.sign(y), "line-profile", *case) < 1e-6
    assert used_by(lambda x, y, z: 0.3 * np.sign(y), "profile", *case) > 1


PLATE = {"deck": DATUMS["deck"], "under": rectangle("-z", [10, 5, 5], [90, 55, 5])}
THICKNESS = {"type": "distance", "of": "under", "from": "deck", "limits": [14.9, 15.1]}


@pytest.mark.parametrize(
    ("standard", "origin", "passes"), [("iso", False, True), ("iso", True, False), ("asme", False, False)]
)
def test_only_an_iso_two_point_size_lets_a_plate_bow(standard, origin, passes):
    bench = Bench(part_for(PLATE, {"R": THICKNESS | {"origin": origin}}, standard), [])
    bows = {name: ((bench.meshes[name].points[:, 0] - 50) / 40) ** 2 for name in PLATE}
    assert (share_used(bench, {"deck": bows["deck"], "under": -bows["under"]}) < 1) == passes


STEP = {"deck": DATUMS["deck"], "under": rectangle("z", [10, 5, 5], [50, 55, 5])}
FACES = {"opposed": PLATE, "stepped": STEP}
DISTANCES = {
    "from the larger": THICKNESS,
    "from the smaller": THICKNESS | {"of": "deck", "from": "under"},
    "origin on the larger": THICKNESS | {"origin": True},
    "origin on the smaller": THICKNESS | {"of": "deck", "from": "under", "origin": True},
    "off centre": THICKNESS | {"limits": [15, 15.2]},
}


@pytest.mark.parametrize("case", sample(product(FACES, DISTANCES, ["iso", "asme"]), 8), ids=label)
def test_no_part_meets_the_cards_and_fails_a_distance(case):
    faces, drawn, standard = case
    project = part_for(FACES[faces], {"R": DISTANCES[drawn]}, standard, ["under"])
    assert 0.1 < worst_share(project, cards_for(project)) <= MESH_ERROR


@pytest.mark.parametrize("case", sample(product(FACES, DISTANCES, DISTANCES, ["iso", "asme"]), 12), ids=label)
def test_what_a_distance_on_a_card_proves_of_another(case):
    faces, drawn, written, standard = case
    project = part_for(FACES[faces], {"R": DISTANCES[drawn] | {"limits": [14, 16]}}, standard, ["under"])
    specs = [DISTANCES[written], *(callout("flatness", name, 0.02) for name in FACES[faces])]
    verdict = verdicts(project, specs)["R"]
    assert verdict.verdict in IMPLIED
    project["requirements"]["R"]["limits"] = [15 - verdict.worst_case / 2, 15 + verdict.worst_case / 2]
    assert 0.1 < worst_share(project, last_card(project, specs)) <= MESH_ERROR


SHIFTING = callout("position", "it", 0.2, "deck", at("M", "bore"))
SQUARE = callout("perpendicularity", "bore", 0.05, "deck", modifier="M")
BORE_SIZE = size("bore", 15.95, 16.05)
BOUNDARIES = {
    "as drawn": ([SHIFTING, SQUARE, BORE_SIZE], True),
    "a wider orientation": ([SHIFTING, SQUARE | {"tolerance": 0.2}, BORE_SIZE], False),
    "a smaller hole": ([SHIFTING, SQUARE, size("bore", 15.8, 16.05)], False),
    "stated": ([SHIFTING | {"datum_boundaries": [None, 15.9]}, SQUARE | {"tolerance": 0.2}, BORE_SIZE], True),
    "stated as drawn": ([SHIFTING | {"datum_boundaries": [None, 15.9]}, SQUARE, BORE_SIZE], True),
    "stated too small": ([SHIFTING | {"datum_boundaries": [None, 15.8]}, SQUARE, BORE_SIZE], False),
}


@pytest.mark.parametrize("name", BOUNDARIES)
def test_a_copy_holds_only_if_its_datums_boundary_is_the_drawings(name):
    specs, holds = BOUNDARIES[name]
    project = part_for({"it": bore(20, 20)}, {"R": SHIFTING, "square": SQUARE}, "iso", [])
    assert (worst_share(project, last_card(project, specs)) <= MESH_ERROR) == holds
    # With a wider orientation the cards fail the drawing anyway, and the proof then claims nothing of the copy.
    assert (verdicts(project, specs)["R"].verdict in IMPLIED) == (holds and SQUARE in specs)
