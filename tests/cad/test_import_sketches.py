"""The cards of a turned import show its silhouette, whatever a setup cuts or grips."""

import numpy as np
import pytest

import tolcard
from tests.cad.support import Annotated, combined, imported, primitive, step_text
from tests.output.test_report import texts
from tests.output.test_report_sketch import body, sketch
from tolcard.output.report.sketch.view import View
from tolcard.output.report.sketch.wireframe import Wireframe

SIDE = View(np.array([0.0, 0, 1]), np.array([1.0, 0, 0]))


@pytest.fixture(scope="module")
def shaft(tmp_path_factory):
    """⌀20 × 120, with a flat from z = 10 to 30, a cross hole at 50, a keyway from 65 to 85 and a groove at 100."""
    rod = primitive("Cylinder", (0, 0, 0), 10, 120)
    from OCP.BRepPrimAPI import BRepPrimAPI_MakeCylinder
    from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt

    hole = BRepPrimAPI_MakeCylinder(gp_Ax2(gp_Pnt(-11, 0, 50), gp_Dir(1, 0, 0)), 3, 22).Shape()
    flat, keyway = primitive("Box", (8, -10, 10), 5, 20, 20), primitive("Box", (7, -3, 65), 5, 6, 20)
    folder = tmp_path_factory.mktemp("shaft")
    solid = combined("Cut", rod, flat, hole, keyway, primitive("Torus", (0, 0, 100), 10, 1))
    result, project = imported(Annotated(step_text(solid, folder)).save(folder))
    turned = ["shaft_d20_1", "shaft_d20_2", "torus_r1_1", "face_zpos_1"]
    milled = [name for name in project["surfaces"] if name not in (*turned, "face_zneg_1")]
    setups = f"[{{id: 10, locate: [face_zneg_1], cuts: {turned}}}, {{id: 20, locate: [face_zpos_1], cuts: {milled}}}]"
    result.project.write_text(result.project.read_text("utf-8").replace("setups: []", f"setups: {setups}"), "utf-8")
    return tolcard.consult(result.project, advice=False)


def silhouette(shaft, name):
    own = body(shaft, "20")
    return Wireframe(shaft.reasoning.study.project.outline, own).silhouette(own.stage.surfaces[name], SIDE)


def test_a_silhouette_is_parted_by_a_flat_a_cross_hole_and_a_keyway(shaft):
    spans = sorted((round(run[0, 0]), *run[[0, -1], 2].round()) for run in silhouette(shaft, "shaft_d20_1"))
    assert spans == [(-10, 0, 47), (-10, 53, 99), (10, 0, 10), (10, 30, 47), (10, 53, 65), (10, 85, 99)]


def test_a_setup_that_neither_cuts_nor_grips_a_diameter_shows_it(shaft, monkeypatch):
    whole = sketch(shaft, "20")
    silhouettes = Wireframe.silhouette
    monkeypatch.setattr(Wireframe, "silhouette", lambda w, s, v: [] if s.diameter == 20 else silhouettes(w, s, v))
    assert len(sketch(shaft, "20")) < len(whole)


def test_a_round_groove_is_its_real_arc_and_gets_a_detail(shaft):
    radii = [np.abs(run[:, 0]) for run in silhouette(shaft, "torus_r1_1")]
    assert [(each.min(), each.max()) for each in radii] == [pytest.approx((9, 10), abs=0.1)] * 2
    assert "Detail I, enlarged" in texts(sketch(shaft, "10"))
    assert "Detail I, enlarged" not in texts(sketch(shaft, "20"))


def test_a_round_groove_in_a_bore_goes_outwards(tmp_path):
    rod, bore = primitive("Cylinder", (0, 0, 0), 18, 80), primitive("Cylinder", (0, 0, -1), 10, 82)
    solid = combined("Cut", rod, bore, primitive("Torus", (0, 0, 50), 10, 1))
    result, _ = imported(Annotated(step_text(solid, tmp_path)).save(tmp_path))
    setups = "setups: [{id: 20, locate: [face_zneg_1], cuts: [torus_r1_1]}]"
    result.project.write_text(result.project.read_text("utf-8").replace("setups: []", setups), "utf-8")
    radii = [np.abs(run[:, 0]) for run in silhouette(tolcard.consult(result.project, advice=False), "torus_r1_1")]
    assert [(each.min(), each.max()) for each in radii] == [pytest.approx((10, 11), abs=0.1)] * 2
