"""Freedom spaces, the virtual gauge, and the way back to the drawing."""

import numpy as np
import pytest

import tolcard
from tests.assembly.support import bolted, saved
from tests.support import ROOT
from tolcard.assembly.analysis import analyse_assembly
from tolcard.assembly.drawings import scale_tolerances
from tolcard.assembly.freedom import freedom_space
from tolcard.assembly.gauge import gauge_parts

EXAMPLES = ROOT / "examples"


def in_a_row(folder):
    """Pins at 0 and 20 with clearances of 0.04 and 0.08, and a third at 40."""
    data = bolted(0.01, 0.02, 0.04, places=((0, 0), (20, 0), (40, 0)))
    data["joints"]["p1"]["clearance"] = 0.08
    return saved(data, folder)


def test_the_freedom_space_is_exact_and_the_samples_fill_it(tmp_path):
    space = freedom_space(in_a_row(tmp_path), "p2", samples=5000)
    # Along the row the primary holds it; across, the line through both pins swings: 0.02 + 2 × 0.04.
    for end in space.ends:
        assert (end.exact, end.everywhere) == (pytest.approx((0.02, 0.1)), pytest.approx(0.02))
        assert all(0.9 * exact < sampled <= exact for exact, sampled in zip(end.exact, end.sampled, strict=True))
    assert space.polyhedron().support(np.eye(4)) == pytest.approx([0.02, 0.1, 0.02, 0.1])
    assert (space.fit.a, space.fit.b, space.fit.c, space.fit_is_inside) == pytest.approx((0.02, 0.06, 6000, True))
    # With t the primary's shift across the row and s the secondary's, both nearly uniform, 2s − t is within b.
    assert 0.5 < space.share_in_fit < 0.8


def test_a_pin_that_locates_the_parts_has_no_freedom_space(tmp_path):
    with pytest.raises(tolcard.InputError, match="free to move"):
        freedom_space(saved(bolted(0.1, 0.1, 0.2, places=((0, 0), (20, 0))), tmp_path), "p1")


def gauged(folder, text, path=None):
    (folder / "m.csv").write_text(text, encoding="utf-8")
    return gauge_parts(path or in_a_row(folder), "cover", folder / "m.csv")


def test_the_gauge_saves_a_part_that_strays_where_there_is_play(tmp_path):
    shifts = {"good": "0.005,0", "across": "0,0.08", "along": "0.08,0", "far": "0,0.11"}
    rows = "".join(f"{serial},p0,0,0\n{serial},p1,0,0\n{serial},p2,{shift}\n" for serial, shift in shifts.items())
    gauging = gauged(tmp_path, "serial,surface,dx,dy\n" + rows)
    # The base's pins take 0.005 from each side: across, 0.015 + 2 × 0.035 + 0.015 is left.
    assert [(part.assembles, part.misses) for part in gauging.parts] == [
        (True, ()),
        (True, ("pattern",)),
        (False, ("pattern",)),
        (False, ("pattern",)),
    ]
    assert gauging.saved == ("across",)


def test_the_gauge_counts_a_lean_and_a_measured_size(tmp_path):
    data = bolted(0.01, 0.02, 0.04, places=((0, 0), (20, 0)))
    data["parts"]["cover"]["requirements"]["size"] = {"type": "size", "of": "p1", "limits": [10, 10.2]}
    rows = "Serial;Surface;dx;dx2;size\nA;p0;0\nA;p1;-0,03;0,03\nB;p0;0\nB;p1;-0,03;0,03;10,1\n"
    assert [part.assembles for part in gauged(tmp_path, rows, saved(data, tmp_path)).parts] == [False, True]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "must name the columns"),
        ("serial,surface,dx,dw\n", "unknown column 'dw'"),
        ("serial,surface,dx\nA,p0,0\nA,p1,0\n", "no row for cover.p2"),
        ("serial,surface,dx\nA,p0,0,01\n", "m.csv:2: a value stands under no column"),
        ("serial,surface,dx\nA,p9,0\nA,p0,x\n", "m.csv:3: 'x' is not a number"),
        ("serial,surface,dx\nA,p0,0\nA,p0,0\n", "on line 2 too"),
    ],
)
def test_faulty_measurements_are_refused(tmp_path, text, cause):
    with pytest.raises(tolcard.InputError, match=cause):
        gauged(tmp_path, text)


def test_from_the_function_to_the_drawing_to_the_cards(tmp_path):
    scaling = scale_tolerances(EXAMPLES / "gear-stack.yaml")
    # The bought bearing keeps 0.06 of 0.24, so 0.2 and 0.1 are scaled by 0.6.
    assert {(c.part, c.id): c.scaled for c in scaling.changes} == {("spacer", "length"): 0.12, ("gear", "width"): 0.06}
    assembly, *_ = scaling.write(tmp_path / "out")
    assert analyse_assembly(assembly).guaranteed
    consultation = tolcard.consult(tmp_path / "out" / "spacer.yaml")
    assert consultation.guaranteed and consultation.verdicts["length"].tolerance == pytest.approx(0.12)
    assert (tmp_path / "out" / "spacer.yaml").read_text(encoding="utf-8").startswith("# A turned spacer")
    with pytest.raises(tolcard.InputError, match="exists already"):
        scaling.write(tmp_path / "out")


def test_zones_become_positions_and_are_widened_until_a_requirement_is_just_met():
    scaling = scale_tolerances(EXAMPLES / "bearing-block.yaml")
    assert scaling.redrawn == ("support", "block") and scaling.analysis.guaranteed
    assert 0.95 < max(verdict.worst_case / verdict.tolerance for verdict in scaling.analysis.requirements) <= 1


def test_tolerances_are_narrowed_until_the_parts_go_together(tmp_path):
    data = bolted(0.1, 0.3, 0.25)
    data["parts"]["base"]["keep"] = "pattern"
    scaling = scale_tolerances(saved(data, tmp_path))
    assert [(change.part, 0.14 <= change.scaled <= 0.15) for change in scaling.changes] == [("cover", True)]
    assert scaling.analysis.guaranteed
