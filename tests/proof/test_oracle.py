"""The oracles against answers known without them."""

import json
import math

import numpy as np
import pytest
from ruamel.yaml import YAML

from tests.oracle import inspector_search, linear, parts, rigid
from tests.oracle.callouts import Callout, locator_groups, read_specs, surface_name
from tests.oracle.geometry import ARM, fit_frame, free_after, gauge_loads, read_surfaces
from tests.oracle.inspector import Inspector, Readings
from tests.support import CASES


def case(name):
    return YAML(typ="safe").load(CASES / f"{name}.yaml")


def spec(kind, name, tolerance, *datums, zone=None):
    return {"type": kind, "of": [name], "tolerance": tolerance, "datums": [[d] for d in datums], "zone": zone}


def cards(*specs):
    return [{"setup": "any", "specs": list(specs)}]


def callout(kind, name, *datums, zone=None):
    return Callout(kind, name, tuple((datum,) for datum in datums), zone)


HUB = [
    spec("position", "hole", 0.1, "back", zone=[1, 0, 0]),
    spec("position", "back", 0.04, "shoulder"),
    spec("position", "shoulder", 0.08, "spigot", "nose"),
]
OVERHANG = [spec("position", "top", 0.15, "pad"), spec("position", "base", 0.15, "pad")]
OBVIOUS = [spec("position", "top", 0.15, "pad"), spec("position", "pad", 0.15, "base")]
INVERTED = [spec("position", "foot", 0.03, "top"), spec("flatness", "top", 0.01)]
PLATE = [spec("position", "bore", 0.08, "base", "dowel_1", "dowel_2", zone="diameter")]
SWAPPED = [spec("position", "flank", 0.08, "base", "side"), spec("perpendicularity", "side", 0.07, "base")]
UNLOCATED = [spec("position", "hole", 0.05, "face", "rim", zone="diameter")]
KNOWN = [
    ("hub", "C6", HUB, 0.22),
    ("overhang", "height", OVERHANG, 0.3),
    ("overhang", "height", OBVIOUS, 1.2),
    ("inverted", "height", INVERTED, 0.06),
    ("plate", "bore_position", PLATE, 0.08),
    ("swapped", "width", SWAPPED, 0.15),
]


@pytest.mark.parametrize(("name", "requirement", "specs", "expected"), KNOWN)
def test_least_squares_worst_cases(name, requirement, specs, expected):
    project = case(name)
    assert linear.worst_case(project, cards(*specs), requirement) == pytest.approx(expected, rel=1e-6)
    assert rigid.worst_part(project, cards(*specs), requirement) == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(
    ("name", "requirement", "expected"),
    [
        ("hub", "C6", 0.22),
        ("overhang", "height", 0.17),
        ("inverted", "height", 0.05),
        ("plate", "bore_position", 0.0445),
        ("plate", "top_parallel", 0.03),
        ("swapped", "width", 0.07),
        ("unlocated", "clocked", math.inf),
    ],
)
def test_process_worst_cases(name, requirement, expected):
    assert linear.process_worst_case(case(name), requirement) == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    ("name", "setup", "entry", "expected"),
    [
        ("hub", 30, HUB[0], 0.1),
        ("hub", 20, HUB[1], 0.04),
        ("hub", 10, HUB[2], 0.08),
        ("overhang", "20", OVERHANG[0], 0.09),
        ("overhang", "10", OVERHANG[1], 0.08),
        ("inverted", 10, INVERTED[1], 0.005),
        ("swapped", 20, SWAPPED[0], 0.0367),
        ("swapped", 10, SWAPPED[1], 0.0333),
        ("swapped", 20, spec("position", "flank", 1, "side"), math.inf),  # the side's lean is not its doing
        ("hub", "stock", spec("perpendicularity", "bar_end", 1, "bar"), 0.5 + 84 * 0.5 / 40),
    ],
)
def test_achievable_values(name, setup, entry, expected):
    assert linear.spec_achievable(case(name), setup, entry) == pytest.approx(expected, rel=0.01)


def test_a_free_motion_is_found_by_every_oracle():
    arguments = case("unlocated"), cards(*UNLOCATED), "clocked"
    assert linear.worst_case(*arguments) == math.inf
    assert rigid.worst_part(*arguments) > 0.3
    assert inspector_search.worst_part(*arguments, effort=0.1) > 0.3


def test_form_counts_only_where_no_zone_holds_it():
    assert linear.form_allowance(case("inverted"), cards(*INVERTED), "height") == 0.02
    assert linear.form_allowance(case("swapped"), cards(*SWAPPED, spec("flatness", "flank", 1)), "width") == 0


def test_a_distance_is_the_position_of_the_smaller_face():
    project = case("inverted")
    project["requirements"]["gap"] = {"type": "distance", "of": "top", "from": "foot", "limits": [29.9, 30.1]}
    assert linear.process_worst_case(project, "gap") == pytest.approx(0.03)


def test_a_flat_clocks_by_its_direction_and_a_hole_by_its_place():
    surfaces = read_surfaces(case("unlocated"))
    sideways = np.array([0, 0, 0, 0, 0, 0.1])
    assert fit_frame(surfaces, [["face"], ["rim"], ["flat"]])[0]["flat"] @ sideways == pytest.approx(np.zeros(6))
    turn = fit_frame(surfaces, [["face"], ["rim"], ["hole"]])[0]["hole"] @ sideways
    assert turn[0] / ARM == pytest.approx(0.1 / 25)


def test_exact_measurement_is_not_first_order():
    surfaces = read_surfaces(case("swapped"))
    part = {name: np.eye(4) for name in surfaces}
    part["flank"] = rigid.pose_of(surfaces["flank"], np.array([0.3 * ARM, 0, 0, 0, 0, 0]))
    assert rigid.measure(surfaces, part, callout("parallelism", "flank", "side")) == pytest.approx(40 * math.sin(0.3))


def test_moving_the_whole_part_changes_no_exact_measurement():
    surfaces, pose = read_surfaces(case("plate")), rigid.screw(np.array([0.5, -0.4, 0.7, 0.3, 0.2, -0.5]))
    part = dict.fromkeys(surfaces, pose)
    assert rigid.measure(surfaces, part, read_specs(cards(*PLATE))[0]) == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("generate", [parts.turned_part, parts.milled_part])
def test_random_plans_are_valid_and_repeatable(generate):
    for seed in range(4):
        project = generate(seed, requirements=3, datum_fit="contact")
        assert json.loads(json.dumps(project)) == project
        surfaces = read_surfaces(project)
        cuts = [[surface_name(cut) for cut in setup["cuts"]] for setup in project["setups"]]
        for index, setup in enumerate(project["setups"]):
            free = np.eye(6)
            assert cuts[index]
            for (name,) in locator_groups(setup):
                assert not any(name in later for later in cuts[index:])
                before, free = free, free_after(surfaces[name], free)
                assert free.shape[1] < before.shape[1]
    assert generate(seed, requirements=3, datum_fit="contact") == project


def test_a_large_part_has_the_size_asked_for():
    project = parts.large_part(0, surfaces=40, setups=6, requirements=5)
    assert [len(project[key]) for key in ("surfaces", "setups", "requirements")] == [40, 6, 5]


def test_moving_renaming_and_reordering_change_no_worst_case():
    project = parts.milled_part(1, requirements=3)
    other = parts.reordered(parts.renamed(parts.moved(project, [0.3, 0.5, -1], [900, 20, -300]), 1), 2)
    for name in project["requirements"]:
        expected = linear.process_worst_case(project, name)
        assert linear.process_worst_case(other, name) == pytest.approx(expected, rel=0.005)


def test_a_datum_plane_rests_on_the_high_points():
    inspector = Inspector(case("inverted"))
    part, x = inspector.perfect_part(), inspector.grids["top"].local[:, 0]
    part["top"] = 0.01 * (np.abs(x) == 1) - 0.01  # hollow, with its two ends at nominal
    assert Readings(inspector, part)["frame", (("top",),)] == pytest.approx(np.zeros(6), abs=1e-9)
    assert inspector.measure(part, callout("flatness", "top")) == pytest.approx(0.01)
    assert inspector.measure(part, callout("position", "top", "foot")) == pytest.approx(0.02)


def test_a_leaning_secondary_touches_at_one_edge():
    inspector = Inspector(case("swapped"))
    part, heights = inspector.perfect_part(), inspector.grids["side"].points[:, 2]
    part["side"] = 0.07 * (heights - heights.mean()) / 40
    assert inspector.measure(part, callout("perpendicularity", "side", "base")) == pytest.approx(0.07)
    assert inspector.measure(part, callout("position", "flank", "base", "side")) == pytest.approx(0.07)


@pytest.mark.parametrize(("name", "project"), [("rim", "hub"), ("bore", "plate")])
def test_lobes_and_taper_are_form_and_move_no_axis(name, project):
    inspector = Inspector(case(project))
    part, (x, y, z) = inspector.perfect_part(), inspector.grids[name].local.T
    part[name] = 0.01 * np.cos(3 * np.arctan2(y, x)) + 0.005 * z
    assert inspector.measure(part, callout("cylindricity", name)) == pytest.approx(0.03)
    assert inspector.measure(part, callout("circularity", name)) == pytest.approx(0.02)
    assert inspector.measure(part, callout("straightness", name)) == pytest.approx(0, abs=1e-9)
    assert inspector.measure(part, callout("straightness", name, zone="diameter")) == pytest.approx(0, abs=1e-9)
    assert inspector.measure(part, callout("coaxiality", name, name, zone="diameter")) == pytest.approx(0, abs=1e-6)


def test_a_bump_moves_a_round_datum_by_half_its_height_but_a_dent_does_not():
    inspector = Inspector(case("plate"))
    part, (x, _, _) = inspector.perfect_part(), inspector.grids["dowel_1"].local.T
    needed = []
    for height in (0.02, -0.02):
        part["dowel_1"] = height * (x > 0.99)
        frame = Readings(inspector, part)["frame", (("base",), ("dowel_1",))]
        needed.append(np.linalg.norm(gauge_loads(inspector.surfaces["dowel_1"])[:2] @ frame))
    assert needed == pytest.approx([0.01, 0], abs=2e-4)


@pytest.mark.parametrize("seed", range(2))
def test_the_inspector_agrees_with_exact_motions_on_primary_datums_of_perfect_form(seed):
    project = parts.moved(case("plate"), [0.4, -0.2, 0.9], [5, 5, 5])
    project["surfaces"]["ball"] = {"type": "sphere", "at": [10, 20, 60], "diameter": 20}
    inspector, rng = Inspector(project), np.random.default_rng(seed)
    twists = {name: 0.002 * rng.normal(size=6) for name in inspector.surfaces}
    skins = {name: inspector.grids[name].loads @ twist for name, twist in twists.items()}
    poses = {name: rigid.pose_of(inspector.surfaces[name], twist) for name, twist in twists.items()}
    for entry in [
        callout("position", "top", "base"),
        callout("position", "bore", "dowel_1", zone="diameter"),
        callout("position", "ball", "bore", zone="diameter"),
        callout("position", "top", "ball"),
        callout("position", "ball", "top", zone="sphere"),
        callout("perpendicularity", "raw_side", "base"),
        callout("perpendicularity", "bore", "top", zone="diameter"),
    ]:
        expected = rigid.measure(inspector.surfaces, poses, entry)
        assert inspector.measure(skins, entry) == pytest.approx(expected, rel=0.01, abs=1e-6)


def test_a_common_datum_runs_through_both_journals():
    project = case("hub")
    both = {"type": "coaxiality", "of": "rim", "zone": "diameter", "datums": [["spigot", "journal"]]}
    project["surfaces"]["journal"] = {
        "type": "cylinder",
        "from": [60, 0, 0],
        "to": [80, 0, 0],
        "diameter": 40,
    }
    project["requirements"] = {"runs_true": both | {"tolerance": 0.1}}
    given = cards(*(spec("coaxiality", name, 0.02, "rim", zone="diameter") for name in ("spigot", "journal")))
    assert linear.worst_case(project, given, "runs_true") == pytest.approx(0.02)
    assert rigid.worst_part(project, given, "runs_true") == pytest.approx(0.02, rel=0.005)
    inspector = Inspector(project)
    part = inspector.perfect_part()
    for name in ("spigot", "journal"):
        part[name] = inspector.grids[name].normals @ [0, 0.01, 0]
    assert inspector.measure(part, read_specs(cards(both))[0]) == pytest.approx(0.02, rel=0.005)


def test_contact_makes_swapped_measure_022_even_with_flat_faces():
    flat = [spec("flatness", name, 0) for name in ("base", "side", "flank")]
    found = inspector_search.worst_part(case("swapped"), cards(*SWAPPED, *flat), "width", effort=0.3)
    assert found == pytest.approx(0.22, rel=1e-4)


def test_contact_fails_the_least_squares_cards_of_overhang_with_a_part_that_meets_them():
    project = case("overhang")
    found, part = inspector_search.find_worst_part(project, cards(*OVERHANG), "height", effort=0.3)
    inspector = Inspector(project)
    assert found >= 0.6 - 1e-4
    assert inspector.measure(part, callout("position", "top", "base")) == pytest.approx(found)
    assert all(inspector.measure(part, s) <= s.tolerance + 1e-6 for s in read_specs(cards(*OVERHANG)))


def test_a_copied_requirement_costs_nothing_by_contact():
    found = inspector_search.worst_part(case("plate"), cards(*PLATE), "bore_position", effort=0.3)
    assert found == pytest.approx(0.08, rel=1e-4)
