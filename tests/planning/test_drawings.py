"""The vocabulary of real drawings: every characteristic, surface, group, modifier and fixture."""

import math

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

import tolcard
from tests.support import ROOT, case, consult, only, outline, problems, spec, verify


def hub(requirement, fit="least-squares", **surfaces):
    project = case("hub", datum_fit=fit, requirements={"R": requirement})
    project["surfaces"] |= surfaces
    project["setups"][1]["cuts"] += [{"surface": name, "accuracy": 0.02} for name in surfaces]
    return project


def levers(result, name="R"):
    return {str(result.specs[term.spec].control): term.coefficient for term in result.verdicts[name].terms}


@pytest.mark.parametrize("name", ["shaft", "housing", "bracket"])
def test_the_realistic_examples_are_guaranteed_and_their_cards_verify(name):
    path = ROOT / "examples" / f"{name}.yaml"
    result = tolcard.consult(path)
    assert result.guaranteed
    assert sum(verdict.removal is None for verdict in result.requirements) >= 15
    assert any(verdict.removal for verdict in result.requirements)
    verified = verify(path.read_text(encoding="utf-8"), result.to_dict()["cards"])
    assert (verified.guaranteed, verified.warnings) == (True, ())


def test_runout_counts_eccentricity_and_form_but_not_size():
    result = consult(hub(spec("runout", "rim", 0.3, "spigot")))
    assert result.guaranteed
    assert levers(result)["circularity of rim"] == pytest.approx(1 + 4 / math.pi)
    assert not any(each.type == "size" for each in result.specs.values())


def test_a_runout_that_one_setup_decides_is_copied():
    result = consult(hub(spec("total-runout", "rim", 0.1, "shoulder", "spigot")))
    assert levers(result) == {"total-runout of rim to shoulder, spigot": 1}
    assert only(result).achievable == pytest.approx(
        only(consult(hub(spec("coaxiality", "rim", 0.1, "shoulder", "spigot")))).achievable + 0.005 * (1 + 4 / math.pi)
    )


def test_total_runout_of_a_face_is_its_perpendicularity():
    by_runout, by_angle = (
        only(consult(hub(spec(kind, "back", 0.3, "spigot", "nose")))) for kind in ("total-runout", "perpendicularity")
    )
    assert by_runout.achievable == pytest.approx(by_angle.achievable)


def test_a_runout_needs_an_axis():
    assert "no axis" in only(consult(hub(spec("runout", "hole", 0.3, "spigot")))).reason


def test_the_profile_of_a_cylinder_counts_its_radius():
    result = consult(hub(spec("profile", "rim", 0.4, "spigot")))
    assert (levers(result)["size of rim"], levers(result)["cylindricity of rim"]) == (0.5, 2.5)


def test_a_line_profile_or_a_bonus_on_a_card_proves_nothing_else():
    project = hub(spec("position", "back", 0.3, "shoulder"))
    assert verify(project, {20: [spec("profile", "back", 0.1, "shoulder")]}).guaranteed
    assert not verify(project, {20: [spec("line-profile", "back", 0.1, "shoulder")]}).guaranteed
    project = hub(spec("position", "rim", 0.3, "shoulder", "spigot"))
    assert not verify(project, {20: [spec("position", "rim", 0.1, "shoulder", "spigot", modifier="M")]}).guaranteed
    assert not verify(project, {20: [spec("position", "rim", 0.1, "shoulder", "spigotⓂ")]}).guaranteed


def test_a_modifier_stays_on_a_copy_and_is_dropped_in_a_transfer_with_a_note():
    copied = consult(hub(spec("position", "rim", "⌀0.2 Ⓜ", "shoulder", {"surface": "spigot", "modifier": "M"})))
    assert [(s.modifier, s.datum_modifiers) for s in copied.specs.values()] == [("M", (None, "M"))]
    transferred = consult(hub(spec("position", "rim", "⌀0.3 Ⓛ", "spigot")))
    assert not any(each.modifier for each in transferred.specs.values())
    assert "bonus" in only(transferred).notes[0]


def test_zero_at_maximum_material_is_met_out_of_the_size():
    project = hub(spec("position", "rim", 0, "shoulder", "spigot", modifier="M"))
    assert only(consult(project)).verdict == "not-analysed"
    project["requirements"]["size"] = {"type": "size", "of": "rim", "limits": "80 0/-0.3"}
    specs = outline(consult(project))
    largest_boundary = specs["20 size rim"].limits[1] + specs["20 coaxiality rim shoulder spigot"].tolerance
    assert 79.99 < largest_boundary + 2.5 * specs["20 cylindricity rim"].tolerance <= 80 + 1e-9


def test_a_projected_zone_has_the_lever_of_its_length():
    project = hub(spec("position", "rim", 1, "shoulder", "spigot", projected=40))
    verdict = only(verify(project, {20: [spec("position", "rim", 0.1, "shoulder", "spigot")]}))
    assert verdict.worst_case == pytest.approx(0.3)


def test_an_angle_is_read_as_the_angularity_that_keeps_it():
    project = case(
        "swapped", requirements={"R": {"type": "angle", "of": "flank", "from": "base", "limits": "90° ±0.5°"}}
    )
    assert only(consult(project)).tolerance == pytest.approx(40 * math.radians(0.5), rel=0.01)


def test_sizes_take_fits_general_tolerances_and_the_envelope():
    sizes = {
        "fit": {"type": "size", "of": "spigot", "limits": "40 g6", "modifier": "E"},
        "free": {"type": "size", "of": "rim"},
    }
    specs = outline(consult(case("hub", requirements=sizes, general_tolerances="m")))
    assert (specs["10 size spigot"].limits, specs["10 size spigot"].modifier) == ((39.975, 39.991), "E")
    assert specs["20 size rim"].limits == (79.7, 80.3)


SHAPES = {
    "cone": {"type": "cone", "from": [30, 0, 0], "to": [60, 0, 0], "diameters": [60, 50]},
    "revolution": {
        "type": "revolution",
        "from": [30, 0, 0],
        "to": [60, 0, 0],
        "profile": [[0, 60], [10, 56], [30, 40]],
    },
    "torus": {"type": "torus", "at": [40, 0, 0], "normal": "x", "diameter": 70, "tube": 6},
}


@pytest.mark.parametrize("fit", ["least-squares", "contact"])
@pytest.mark.parametrize("kind", SHAPES)
@pytest.mark.parametrize("characteristic", ["profile", "coaxiality", "runout"])
def test_revolved_surfaces_are_transferred(kind, characteristic, fit):
    result = consult(hub(spec(characteristic, "shape", 2, "spigot", "nose"), fit, shape=SHAPES[kind]))
    assert result.guaranteed
    assert next(s.type for s in result.specs.values() if s.of == ("shape",)) == (
        "position" if characteristic == "coaxiality" else "profile"
    )


def plate(requirement, fit="least-squares", standard="iso", late=(), **surfaces):
    project = case("plate", datum_fit=fit, standard=standard, requirements={"R": requirement})
    project["surfaces"] |= surfaces
    locate = [{"surface": name, "repeatability": 0.01} for name in ("base", "dowel_1", "dowel_2")]
    project["setups"][1]["cuts"] += [{"surface": name, "accuracy": 0.02} for name in surfaces if name not in late]
    project["setups"].append(
        {"id": 30, "locate": locate, "cuts": [{"surface": name, "accuracy": 0.02} for name in late]}
    )
    return project


BOLTS = {"type": "cylinder", "from": [85, 40, 0], "to": [85, 40, 20], "diameter": 5, "internal": True}
BOLTS |= {"pattern": {"count": 4, "around": [60, 40, 0]}}


def test_a_pattern_is_toleranced_as_one_and_its_lower_segment_only_orients():
    result = consult(
        plate(
            spec(
                "position",
                "bolts",
                0.2,
                "base",
                "dowel_1",
                "dowel_2",
                composite={"tolerance": 0.05, "datums": ["base"]},
            ),
            bolts=BOLTS,
        )
    )
    assert [(s.of, s.tolerance, s.floats) for s in result.specs.values()] == [
        (("bolts_1", "bolts_2", "bolts_3", "bolts_4"), 0.2, False),
        (("bolts_1", "bolts_2", "bolts_3", "bolts_4"), 0.05, True),
    ]
    assert result.reasoning.study.project.surfaces["bolts_2"].centre == pytest.approx([60, 65, 10])
    assert only(result).verdict == "guaranteed"


def test_asme_ties_positions_with_the_same_datums_together():
    project = plate(spec("position", "bolts", 0.3, "base", "bore"), standard="asme", late=["bolts"], bolts=BOLTS)
    project["requirements"]["S"] = spec("position", "dowel_1", 0.2, "base", "bore")
    assert consult(project | {"standard": "iso"}).verdicts["R"].tolerance == 0.3
    verdict = consult(project).verdicts["R"]
    assert (verdict.verdict, verdict.tolerance) == ("guaranteed", 0.2)
    assert "dowel_1" in verdict.description


def on_stops(targets):
    project = case("overhang", datum_fit="contact", requirements={"R": spec("position", "top", 2, "base")})
    project["setups"][1]["locate"][0] |= {"surface": "base", "targets": targets}
    return project


def test_stops_change_the_lever_arms():
    wide, narrow = ([[x0, 0, 0], [x0, 40, 0], [x1, 20, 0]] for x0, x1 in ((25, 100), (55, 70)))
    assert only(consult(on_stops(narrow))).achievable > 1.5 * only(consult(on_stops(wide))).achievable


def test_the_drawings_own_targets_need_no_quality_spec():
    project = on_stops(None)
    project["surfaces"]["A"] = {"on": "base", "targets": [[30, 5, 0], [30, 35, 0], [95, 20, 0]]}
    project["requirements"]["R"]["datums"] = ["A"]
    project["setups"][1]["locate"] = [{"surface": "pad", "targets": [[2, 2, -10], [2, 38, -10], [23, 20, -10]]}]
    result = consult(project)
    assert result.guaranteed
    assert {each.type for each in result.specs.values()} <= {"position", "parallelism"}


def test_too_many_stops_and_locators_are_refused_by_name():
    project = case("swapped")
    project["setups"][1]["locate"][1]["targets"] = [[10, 0, 5], [90, 0, 5], [50, 0, 35]]
    assert "has 3 stops, and removes only 2" in problems(project)[0].cause
    project = case("hub")
    project["setups"][1]["locate"].append("nose")
    assert (
        "'nose' removes no motion; earlier locators already stop its translation along x" in problems(project)[0].cause
    )


def repeatability(result, surface):
    return next(a.value for a in result.assumptions if (a.surface, a.figure) == (surface, "repeatability"))


def test_v_block_and_pin_errors_follow_from_the_sizes():
    project = case("hub", requirements={"d": {"type": "size", "of": "rim", "limits": "80 0/-0.039"}})
    project["setups"][2] |= {"fixture": "V-block", "locate": ["rim", "back"]}
    assert repeatability(consult(project), "rim") == pytest.approx(0.0276, abs=5e-5)
    project = plate({"type": "size", "of": "dowel_1", "limits": "20 H7"})
    project["surfaces"]["dowel_1"]["diameter"] = 20
    project["setups"][2] |= {"fixture": "plane-and-pins", "locate": ["base", "dowel_1", "dowel_2"]}
    assert repeatability(consult(project), "dowel_1") == pytest.approx(0.041)


def test_a_named_fixture_must_fit_its_locators():
    project = case("hub")
    project["setups"][1] |= {"fixture": "collet", "locate": ["shoulder", "spigot"]}
    assert "long-centring" in problems(project)[0].cause


def test_french_terms_and_symbols():
    french = case(
        "hub",
        requirements={
            "C6": {"type": "Localisation", "of": "hole", "zone": "x", "tolerance": "0,3", "datums": ["spigot", "nose"]}
        },
    )
    french["setups"][1]["locate"][0]["as"] = "appui plan"
    assert consult(french) == consult(case("hub"))
    french["requirements"]["C6"]["type"] = "⌖"
    assert consult(french) == consult(case("hub"))


def test_what_cannot_be_analysed_is_listed_with_its_reason():
    project = case(
        "hub",
        requirements={
            "R": {"type": "profile", "unsupported": "it is on an edge"},
            "S": spec("profile", "blob", 1, "back"),
        },
    )
    project["surfaces"]["blob"] = {"type": "free-form"}
    assert [(v.verdict, v.reason) for v in consult(project).requirements] == [
        ("not-analysed", "it is on an edge"),
        ("not-analysed", "it depends on blob, a free-form whose geometry is not given"),
    ]


def test_a_bolt_circles_angles_all_turn_one_way_and_rebuild_its_holes():
    result = tolcard.consult(ROOT / "examples" / "housing.yaml", advice=False)
    surfaces = result.reasoning.study.project.surfaces
    (spec,) = (s for s in result.specs.values() if s.type == "position" and "bolts_1" in s.of)
    angles = [dimension for dimension in spec.dimensions if dimension.kind == "angle"]
    assert [dimension.value for dimension in angles] == [60, 120, 180, 240, 300]
    middle = np.mean([surfaces[name].centre for name in spec.of], axis=0)
    for angle in angles:
        axis = np.eye(3)["xyz".index(angle.along[-1])] * (-1 if angle.along[0] == "-" else 1)
        turn = Rotation.from_rotvec(angle.value * axis, degrees=True)
        assert middle + turn.apply(surfaces[angle.start].centre - middle) == pytest.approx(surfaces[angle.of].centre)
