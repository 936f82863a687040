"""Polyhedra, against the counts of the thesis's small illustrations and against the linear programme."""

from xml.etree import ElementTree

import numpy as np
import pytest

import tolcard
from tests.assembly.support import bolted, random_tower, read, saved
from tests.support import ROOT
from tolcard.assembly.domains import deviation_domain, domain_of
from tolcard.assembly.network import Network
from tolcard.assembly.polytopes.cones import TooComplex
from tolcard.assembly.polytopes.polyhedron import Polyhedron
from tolcard.assembly.polytopes.reduction import Edge, reduce_graph
from tolcard.assembly.verdicts import judge

RX, RY, RZ, TX, TY, TZ = np.eye(6)


def band(rows, half):
    rows = np.array(rows, dtype=float)
    return Polyhedron.within(np.vstack([rows, -rows]), np.full(2 * len(rows), half))


def row(point, direction):
    return [*np.cross(point, direction), *direction]


def face(outline, tolerance, shift=(0, 0, 0)):
    return band([row(np.add([x, y, 0], shift), [0, 0, 1]) for x, y in outline], tolerance / 2)


def rectangle(a, b):
    return [(x * a / 2, y * b / 2) for x in (-1, 1) for y in (-1, 1)]


def axis(length, tolerance, samples):
    spokes = [[np.cos(a), np.sin(a), 0] for a in np.arange(samples) * np.pi / samples]
    return band([row([0, 0, end * length / 2], spoke) for end in (-1, 1) for spoke in spokes], tolerance / 2)


def counts(polyhedron):
    return len(polyhedron.facets[0]), len(polyhedron.vertices)


def reach(polyhedron, *directions):
    return polyhedron.support(np.array(directions, dtype=float)).tolist()


SQUARE = face(rectangle(100, 100), 0.1)
PARALLEL = band([[60, 100, 0, 0, 0, 0], [60, -100, 0, 0, 0, 0]], 0.04)


def test_a_square_face_gives_an_octahedron_with_three_free_directions():
    assert (counts(SQUARE), len(SQUARE.lines), len(SQUARE.rays)) == ((8, 6), 3, 0)
    assert reach(SQUARE, TZ, RX, RY, TX, TY, RZ) == pytest.approx([0.05, 0.001, 0.001, np.inf, np.inf, np.inf])


@pytest.mark.parametrize(
    ("samples", "vertices", "radial"), [(4, 64, 0.054120), (10, 400, 0.050623), (20, 1600, 0.050155)]
)
def test_an_axis_gives_a_product_of_polygons(samples, vertices, radial):
    domain = axis(50, 0.1, samples)
    assert (counts(domain), len(domain.lines)) == ((4 * samples, vertices), 2)
    assert np.hypot(*domain.vertices[:, 3:5].T).max() == pytest.approx(radial, abs=1e-6)


def test_a_parallelism_cuts_a_position():
    both = face(rectangle(100, 60), 0.1) & PARALLEL
    assert (counts(PARALLEL), counts(both)) == ((4, 4), (12, 10))
    assert reach(both, RX, RY, TZ) == pytest.approx([0.04 / 60, 0.0004, 0.05])


def test_six_point_faces():
    regular = [(50 * np.cos(a), 50 * np.sin(a)) for a in np.arange(6) * np.pi / 3]
    skewed = [(50, 0), (31, 40), (-20, 47), (-52, 6), (-33, -38), (18, -52)]
    assert (counts(face(regular, 0.1)), counts(face(skewed, 0.1))) == ((12, 8), (12, 14))


def test_a_change_of_point_keeps_the_counts():
    move = np.eye(6)
    move[3:, :3] = np.cross(np.eye(3), [115, -7, 3]).T
    moved, direct = SQUARE.image(move), face(rectangle(100, 100), 0.1, (-115, 7, -3))
    assert counts(moved) == (8, 6)
    assert moved.contains(direct) and direct.contains(moved) and not SQUARE.contains(moved)


def test_sums():
    twice, general = SQUARE + SQUARE, SQUARE + face(rectangle(100, 100), 0.1, (115, 0, 0))
    assert (counts(twice), counts(general)) == ((8, 6), (24, 18))
    assert reach(twice, TZ) + reach(general, TZ) == pytest.approx([0.1, 0.165])


def test_a_sum_with_a_strip_keeps_only_the_two_real_edges():
    total = band([[1, 1], [1, -1]], 1) + band([[0, 1]], 0.5)
    assert (len(total.facets[0]), len(total.lines)) == (2, 1)
    assert reach(total, [0, 1], [0, -1], [1, 0]) == pytest.approx([1.5, 1.5, np.inf])


def test_a_one_sided_set_keeps_its_ray_and_two_opposite_rays_make_a_line():
    lifted = Polyhedron.within(np.array([[0, -1.0], [1, 0], [-1, 0]]), np.array([0.5, 1, 1]))
    assert (counts(lifted), lifted.rays.round(9).tolist()) == ((3, 2), [[0, 1]])
    assert reach(-lifted, [0, 1], [0, -1]) == pytest.approx([0.5, np.inf])
    assert (len((lifted + -lifted).lines), len((lifted + -lifted).rays)) == (1, 0)
    assert reach(lifted & -lifted, [0, 1], [1, 1]) == pytest.approx([0.5, 1.5])


@pytest.mark.parametrize(("clearance", "left"), [(0.1, 0.01), (0.08, 0.0), (0.079, None)])
def test_the_residual_clearance_of_a_pin_is_what_both_zones_leave(clearance, left):
    residual = axis(10, clearance, 4) - (axis(10, 0.05, 4) + axis(10, 0.03, 4))
    assert residual.is_empty == (left is None)
    assert left is None or reach(residual, TX) == pytest.approx([left], abs=1e-9)


def test_nothing_is_left_of_a_clearance_that_a_free_motion_leaves():
    assert (axis(10, 0.1, 4) - SQUARE).is_empty


def test_a_hull_past_the_limit_is_refused():
    with pytest.raises(TooComplex, match="limit"):
        Polyhedron.around(np.random.default_rng(0).normal(size=(6000, 6))).facets  # noqa: B018


def test_a_graph_reduces_unless_it_has_a_bridge():
    def edges(text):
        return [Edge(a, b, Polyhedron.around(np.array([[0.0], [1.0]])), a + b) for a, b in text.split()]

    formula = reduce_graph(edges("ab bd ac dc de bx"), "a", "e")
    assert sorted(str(formula)) == sorted("(((ab ⊕ bd) ∩ (ac ⊕ dc)) ⊕ de)")
    assert reach(formula.evaluate(), [1], [-1]) == pytest.approx([2, 0])
    assert reduce_graph(edges("ab bd ac cd bc"), "a", "d") is None


@pytest.mark.parametrize("seed", [0, 1, 2, 4, 6, 8, 11])
def test_polytopes_and_the_linear_programme_agree_on_random_assemblies(seed):
    network = Network(read(random_tower(seed, 2 + seed % 2)), sides=4 + 2 * (seed % 2))
    for function in network.assembly.functions.values():
        verdict, domain = judge(network, function), domain_of(network, function)
        assert bool(verdict.uncontrolled) == (domain.worst_case is None) == bool(domain.free)
        assert (verdict.worst_case or 0) == pytest.approx(domain.worst_case or 0, rel=3e-3)


def test_they_agree_through_datum_frames():
    path = ROOT / "examples" / "gear-stack.yaml"
    domain = deviation_domain(path, "mesh")
    assert (domain.worst_case, domain.is_inside) == (pytest.approx(0.36, rel=0.09), False)
    assert domain.worst_case >= 0.36


@pytest.mark.parametrize("axes", [("ty", "rz"), ("ty", "rz", "tx")])
def test_the_bearing_block_has_the_published_formula_and_can_be_drawn(axes):
    domain = deviation_domain(ROOT / "examples" / "bearing-block.yaml", "height", sides=6, axes=axes)
    assert (domain.formula.count("∩"), round(domain.worst_case / 2, 3)) == (2, 0.758)
    assert domain.free == (("translation along x",) if "tx" in axes else ())
    assert not domain.requirement.contains(domain.result)
    drawing = ElementTree.fromstring(domain.svg(axes))
    assert len(drawing.findall("{*}polygon")) == 2
    assert "ty = 0.758 mm" in [text.text for text in drawing.findall("{*}text")]


def test_a_graph_that_does_not_reduce_is_refused(tmp_path):
    data = bolted(0.1, 0.1, 0.2)
    group = {"type": "position", "of": ["cover.p0", "cover.p1"], "datums": ["base.face"], "tolerance": 1}
    with pytest.raises(tolcard.InputError, match="does not reduce"):
        deviation_domain(saved(data | {"requirements": {"r": group}}, tmp_path), "r")
