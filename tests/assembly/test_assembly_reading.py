"""The assembly file, and the joints that the rules name."""

import pytest
from rich.console import Console

from tests.assembly.support import analysed, bolted, face, pair, read, refused, rod, saved
from tests.support import ROOT
from tolcard.assembly.analysis import analyse_assembly
from tolcard.assembly.reader import is_assembly_file
from tolcard.output.explain.why_assembly import why_assembly
from tolcard.output.terminal.assembly import analysis_view

BORE, SHAFT = rod(0, 0, 0, 20, True, 20), rod(0, 0, 0, 30, False, 20)
BALL = {"type": "sphere", "at": [0, 0, 10], "diameter": 20}
CONE = {"type": "cone", "from": [0, 0, 0], "to": [0, 0, 20], "diameters": [10, 20]}
PRISM = {"type": "prism", "section": [[0, 0, 0], [20, 0, 0], [0, 20, 0], [0, 0, 0]], "along": [0, 0, 50]}
SLOT = face(0) | {"type": "slot", "width": 8}
ROLLER = {"type": "cylinder", "from": [-10, 0, 10], "to": [10, 0, 10], "diameter": 20}
HOLLOW, PLAY = {"internal": True}, {"clearance": 0.1}


@pytest.mark.parametrize(
    ("one", "other", "more", "kind", "state"),
    [
        (face(0), face(0, "-z"), {}, "planar", "sliding"),
        (face(0), face(0.5, "-z"), {"state": "floating", "as": "point"}, "point", "floating"),
        (ROLLER, face(0), {}, "line", "sliding"),
        (face(0), BALL, {"state": "fixed"}, "point", "fixed"),
        (SHAFT, BORE, PLAY, "cylindrical", "floating"),
        (SHAFT, BORE, {"fit": "H7/p6"}, "cylindrical", "fixed"),
        (BORE, rod(0, 0, 18, 50, False, 20), PLAY, "short-centring", "floating"),
        (BORE, BALL, PLAY, "short-centring", "floating"),
        (BALL | HOLLOW, BALL, {"state": "sliding"}, "ball", "sliding"),
        (CONE | HOLLOW, CONE | {"from": [0, 0, 30], "to": [0, 0, 10], "diameters": [25, 15]}, {}, "cone", "sliding"),
        (PRISM | HOLLOW, PRISM, PLAY, "slider", "floating"),
        (SLOT, SLOT | {"internal": False}, PLAY, "planar", "floating"),
    ],
)
def test_the_rules_name_a_joint_from_its_surfaces(one, other, more, kind, state):
    (joint,) = analysed(pair(one, other, **more)).joints
    assert (joint.kind, joint.state) == (kind, state)


def test_a_clearance_comes_from_a_fit_or_from_the_sizes():
    data = pair(BORE, SHAFT)
    data["parts"]["a"]["requirements"] = {"d": {"type": "size", "of": "s", "limits": "20 H7"}}
    data["parts"]["b"]["requirements"] = {"d": {"type": "size", "of": "s", "limits": [19.98, 19.993]}}
    assert (
        read(data).joints["j"].clearance == read(pair(BORE, SHAFT, fit="H7/g6")).joints["j"].clearance == (0.007, 0.041)
    )


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (pair(BORE, SHAFT, fit="H7/p6", state="floating"), "a press fit is declared floating"),
        (pair(BORE, SHAFT), "clearance is not known"),
        (pair(BORE, SHAFT, fit="g6/H7"), "not a fit"),
        (pair(BORE, rod(0, 0, 0, 30), **PLAY), "do not give this clearance"),
        (pair(BORE, rod(0.5, 0, 0, 30, False, 20), **PLAY), "0.5 off centre"),
        (pair(BORE, rod(0, 0, 25, 30, False, 20), **PLAY), "do not overlap"),
        (pair(SHAFT, SHAFT, **PLAY), "do not face each other"),
        (pair(face(0), face(1, "-z")), "1 apart"),
        (pair(face(0), face(-1, "-z"), state="floating"), "1 inside the other"),
        (pair(face(0), face(0, "-z", x=100)), "do not overlap"),
        (pair(face(0), face(0)), "do not face each other"),
        (pair(face(0), SHAFT), "out of parallel"),
        (pair(face(0), face(0, "-z"), **PLAY), "takes no clearance"),
        (pair(face(0), face(0, "-z"), **{"as": "ball"}), "cannot make a ball joint"),
        (pair(CONE | HOLLOW, CONE | {"diameters": [10, 22]}), "shapes differ by 1"),
        (pair(face(0), CONE), "no joint is known"),
        (pair(face(0), face(0, "-z"), between=["a.s", "b.t"]), "unknown surface 'b.t'"),
        (pair(face(0), face(0, "-z"), between=["a.s", "a.s"]), "both surfaces belong to 'a'"),
    ],
)
def test_a_faulty_joint_is_refused_at_its_line_with_a_fix(data, cause):
    (problem,) = refused(data)
    assert cause in problem.cause and problem.fix and problem.place.line > 20


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ({"surfaces": {"s": face(0)}}, "joined to nothing"),
        ("absent.yaml", "there is no file"),
        ({"surfaces": {"s": face(0)}, "units": "in"}, "the part is in in"),
        ({"surfaces": {"s": face(0)}, "zones": {"t": 0.1}}, "unknown surface 't'"),
        ({"surfaces": {"s": face(0)}, "keep": "r"}, "no tolerance 'r'"),
        ({"surfaces": {"s": face(0)}, "place": {"x": "y", "y": "y"}}, "not square"),
        ({"surfaces": {"s": {"type": "plane"}}}, "a plane needs"),
    ],
)
def test_a_faulty_part_is_refused(part, cause):
    data = pair(face(0), face(0, "-z"))
    data["parts"]["c"] = part
    (problem,) = refused(data)
    assert cause in problem.cause and problem.place.line > 20


@pytest.mark.parametrize(
    ("requirement", "cause"),
    [
        ({"type": "distance", "of": "cover.p0", "from": "base.face", "tolerance": 1}, "not both square"),
        ({"type": "distance", "of": "cover.p0", "from": "base.p1", "limits": [0, 0.1]}, "far from"),
        ({"type": "position", "of": "cover.p0", "tolerance": 1}, "free to follow"),
        ({"type": "position", "of": "cover.p0", "tolerance": 1, "datums": ["base.p1"], "zone": "y"}, "free to turn"),
    ],
)
def test_a_faulty_requirement_is_refused(requirement, cause):
    (problem,) = refused(bolted(0.1, 0.1, 0.2) | {"requirements": {"r": requirement}})
    assert cause in problem.cause


def test_a_joint_between_patterns_pairs_their_members():
    pattern = {"pattern": {"count": 4, "around": [0, 0, 0]}}
    joints = read(pair(rod(30, 0, 0, 9) | pattern, rod(0, 30, 0, 9, True) | pattern, **PLAY)).joints
    assert [(j.id, j.first, j.second) for j in joints.values()][:2] == [
        ("j_1", "b.s_4", "a.s_1"),
        ("j_2", "b.s_1", "a.s_2"),
    ]


def test_one_project_file_serves_two_parts_each_in_its_place(tmp_path):
    spacer = str(ROOT / "examples" / "spacer.yaml")
    parts = {"a": spacer, "b": {"file": spacer, "place": {"at": [40, 0, 0], "x": "-x", "z": "y"}}}
    length = {"type": "distance", "of": "b.left", "from": "a.left", "tolerance": 0.4}
    path = saved({"parts": parts, "joints": {"j": ["a.right", "b.right"]}, "requirements": {"l": length}}, tmp_path)
    (verdict,) = analyse_assembly(path).requirements
    assert (verdict.verdict, verdict.extremes) == ("guaranteed", pytest.approx((39.8, 40.2)))
    assert is_assembly_file(path) and not is_assembly_file(spacer)


def pinned(hole, pin, **joint):
    data = pair(rod(0, 0, 0, 8, True, 3), rod(0, 0, 0, 8, False, 3), **joint)
    for part, limits in (("a", hole), ("b", pin)):
        data["parts"][part]["requirements"] = {"d": {"type": "size", "of": "s", "limits": limits}}
    return data


@pytest.mark.parametrize("given", [{"fit": "H7/g6"}, {"clearance": [0.002, 0.018]}])
def test_a_joint_does_not_hide_what_the_parts_sizes_allow(given):
    result = analysed(pinned([3, 3.2], [2.8, 3], **given))
    assert result.joints[0].clearance == (0, 0.4) and "more than the joint says" in result.notes[0]
    assert not analysed(pinned("3 H7", "3 g6", **given)).notes


@pytest.mark.parametrize(("nut", "guaranteed"), [({}, True), ({"pitch": 1}, False), ({"hand": "left"}, False)])
def test_a_screw_enters_only_its_own_nut(nut, guaranteed):
    thread = {"type": "thread", "pitch": 1.5}
    assert analysed(pair(SHAFT | thread, BORE | thread | nut, **PLAY)).guaranteed == guaranteed


@pytest.mark.parametrize(
    ("data", "guaranteed", "outcome"),
    [
        (pinned("3 ±0.1", "3 +0.01/0"), False, "Conforming parts may not go together."),
        (pinned("3 H7", "3 +0.2/+0.1"), False, "Conforming parts may not go together."),
        (pinned("3 H7", "3 k6"), True, "Some conforming parts go together only under a press, at j."),
        (pinned("3 ±0.1", "3 +0.01/0", state="fixed"), True, "Any conforming parts go together."),
        (pinned("3 H8", "3 zc8"), True, "Any conforming parts go together."),
    ],
)
def test_a_joint_is_not_silently_taken_for_a_press_fit(data, guaranteed, outcome):
    result, console = analysed(data), Console(width=300, record=True)
    console.print(analysis_view(result))
    assert result.guaranteed == guaranteed and outcome in console.export_text()
    assert bool(result.joints[0].warning) == ("But the clearance" in why_assembly(result, "j")) != ("Any" in outcome)


def test_a_holes_class_on_a_shaft_is_questioned():
    assert "H8 is a hole's class, and s is a shaft" in analysed(pinned("3 D10", "3 H8")).notes[0]
    (problem,) = refused(pair(BORE, SHAFT, fit="H7/G6"))
    assert "G6 is a hole's class, and b.s is a shaft; was g6" in str(problem)
