"""Tori, cones side by side, edges on curved faces, and touches that stay unclassified. Answers are by construction."""

import math

import numpy as np
import pytest

pytest.importorskip("OCP")
pytest.importorskip("shapely")

from tests.assembly.solids import (
    ball,
    box,
    cone,
    cube,
    cut,
    fused,
    holed,
    moved,
    rod,
    saved,
    slab,
    stretched,
    torus,
    turned,
)
from tolcard.assembly.mobility.analysis import analyse_mobility
from tolcard.output.report.joints_file import assembly_text
from tolcard.output.report.mobility import mobility_page
from tolcard.output.terminal.mobility import part_lines

X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
SLOPE, ROOT2 = math.atan(0.25), math.sqrt(2)


def race(tube, top=0):
    return cut(slab(top), torus(12, tube))


def pulley(tube):
    return cut(rod(11, 10, (0, 0, -5)), torus(12, tube))


def upright_ring(x, z):
    return moved(turned(torus(9, 2), X, math.pi / 2), (x, 0, z))


def funnel():
    """Its apex is at z = -12, and its wall rises at 45°."""
    return cut(slab(), cone(0, 12, 12, (0, 0, -12)))


def spike():
    return cone(0, 5, 20)


def ridge(way, z):
    """A square bar on its edge, with its middle at that height."""
    half = np.where(way, 10.0, 2.0)
    return moved(turned(box(-half, half), way, math.pi / 4), (0, 0, z))


def blade():
    """An oval wall, sharp along its lowest edge."""
    return stretched(cut(rod(6, 3), cone(6, 3, 3)), 2, 1, 1)


# Solids; each contact's kind; the last solid's two-way freedoms and cone dimension; a point where they bear.
CASES = {
    "ball in a race": (lambda: [race(3, -1), ball(3, (12, 0, 0))], "ring", (4, 6), (12, 0, -3)),
    "ball in a wider race": (lambda: [race(4), ball(3, (0, 12, -1))], "point", (5, 6), (0, 12, -4)),
    "ring on a plate": (lambda: [slab(), torus(9, 2, 2)], "ring", (3, 6), (9, 0, 0)),
    "ring on edge": (lambda: [slab(), upright_ring(0, 11)], "point", (5, 6), (0, 0, 0)),
    "ring in a bore": (lambda: [holed(11), torus(9, 2, -5)], "ring", (4, 4), (11, 0, -5)),
    "ring on a shaft": (lambda: [rod(7, 20), torus(9, 2, 5)], "ring", (4, 4), (7, 0, 5)),
    "ring in a funnel": (lambda: [funnel(), torus(6, ROOT2, -4)], "ring", (3, 6), (7, 0, -5)),
    "ring in its groove": (lambda: [race(2), torus(12, 2)], "toroidal", (1, 4), (14, 0, 0)),
    "stacked rings": (lambda: [torus(9, 2), torus(9, 2, 4)], "ring", (3, 6), (9, 0, 2)),
    "chain links": (lambda: [torus(9, 2), upright_ring(14, 0)], "point", (5, 6), (7, 0, 0)),
    "ball on a ring": (lambda: [torus(6, 2), ball(8, (0, 0, 8))], "ring", (3, 6), (4.8, 0, 1.6)),
    "rod in a pulley": (lambda: [pulley(3), rod(3, 30, (12, -15, 0), Y)], "ring", (4, 6), (9, 0, 0)),
    "cone beside a rod": (lambda: [rod(3, 10, (-3, 0, 5)), turned(spike(), Y, SLOPE)], "line", (4, 6), (0, 0, 5)),
    "cone across a rod": (lambda: [rod(3, 20, (-3, -10, 9), Y), turned(spike(), Y, SLOPE)], "point", (5, 6), (0, 0, 9)),
    "cone's tip across a rod": (
        lambda: [rod(3, 20, (-3, -10, 1), Y), turned(turned(spike(), Z, 0.3), Y, SLOPE)], "point", (5, 6), (0, 0, 1),
    ),
    "two cones": (lambda: [turned(spike(), Y, -SLOPE), turned(spike(), Y, SLOPE)], "line", (4, 6), (0, 0, 425**0.5)),
    "tapered roller": (
        lambda: [funnel(), moved(turned(cone(1, 2, 4, (0, 0, 4)), Y, math.pi / 4 - SLOPE), (0, 0, -12))],
        "line", (4, 6), (34**0.5, 0, 34**0.5 - 12),
    ),
    "ball on a hole": (lambda: [holed(3), ball(5, (0, 0, 4))], "ring", (3, 6), (3, 0, 0)),
    "cone in a hole": (lambda: [holed(3), moved(spike(), (0, 0, -12))], "ring", (3, 6), (3, 0, 0)),
    "rod in a funnel": (lambda: [funnel(), rod(6, 20, (0, 0, -6))], "ring", (3, 6), (6, 0, -6)),
    "rod on a slot": (
        lambda: [cut(slab(), box((-30, -3, -5), (30, 3, 1))), rod(5, 20, (-10, 0, 4), X)],
        "line line", (2, 6), (10, 3, 0),
    ),
    "square in a bore": (lambda: [holed(5), box((-3, -4, -15), (3, 4, 5))], "line line line line", (2, 2), (3, 4, 0)),
    "ball against a step": (lambda: [slab(), ball(5, (23, 1, 4))], "point", (5, 6), (20, 1, 0)),
    "tilted rod": (lambda: [slab(), turned(rod(5, 9, (-5, 0, 0)), Y, 0.4)], "point", (5, 6), (0, 0, 0)),
    "cone on its point": (lambda: [slab(), spike()], "point", (5, 6), (0, 0, 0)),
    "corner on a ball": (lambda: [ball(5, (0, 0, -5)), turned(cube(), (1, -1, 0), 0.9)], "point", (5, 6), (0, 0, 0)),
    "crossed edges": (lambda: [ridge(X, -2 * ROOT2), ridge(Y, 2 * ROOT2)], "point", (5, 6), (0, 0, 0)),
    "rim across an edge": (
        lambda: [ridge(X, -2 * ROOT2), turned(rod(5, 9, (-5, 0, 0)), Y, 0.6)], "point", (5, 6), (0, 0, 0),
    ),
    "oval blade": (lambda: [slab(), blade()], "curve", (3, 6), (12, 0, 0)),
}  # fmt: skip


def askew(shapes):
    return [turned(shape, (1, 2, 3), 1.1, (300, -70, 20)) for shape in shapes]


@pytest.mark.parametrize("name", CASES)
def test_the_contact_is_where_it_was_built(tmp_path, name):
    build, kinds, counts, place = CASES[name]
    for shapes in (askew(build()), build()):
        result = analyse_mobility(saved(tmp_path / "model.stp", *shapes), extraction=False)
        freedom = result.parts[-1].freedom
        assert [contact.kind for contact in result.contacts] == kinds.split()
        assert (result.interferences, result.unclassified) == ((), ())
        assert (freedom.two_way, freedom.dimension) == counts
    points = np.vstack([contact.bearing.points for contact in result.contacts])
    assert np.linalg.norm(points - place, axis=1).min() < 5e-3


@pytest.mark.parametrize("name", ["ring on a plate", "ball on a hole", "cone in a hole", "crossed edges", "oval blade"])
def test_a_part_lifts_away_from_its_contact_and_a_gap_is_none(tmp_path, name):
    below, above = CASES[name][0]()
    part = analyse_mobility(saved(tmp_path / "on.stp", below, above)).parts[1]
    assert part.freedom.allows(np.eye(6)[5]) and not part.freedom.allows(-np.eye(6)[5]) and part.way_out
    apart = analyse_mobility(saved(tmp_path / "off.stp", below, moved(above, (0, 0, 0.02))), extraction=False)
    assert (apart.contacts, apart.unclassified) == ((), ())


def test_a_fillet_that_runs_into_a_flat_contact_adds_none(tmp_path):
    puck = fused(torus(9, 2, 2), rod(9, 4))
    for shape in (puck, stretched(puck, 1.5, 1, 1)):
        result = analyse_mobility(saved(tmp_path / "model.stp", slab(), shape), extraction=False)
        assert ([contact.kind for contact in result.contacts], result.unclassified) == (["planar"], ())


def oval(height=10):
    return stretched(rod(1, 1), 8, 4, height)


def corner():
    return fused(slab(), box((8, -20, 0), (20, 20, 6)))


# Solids, and the kinds of the contacts that are classified.
UNCLASSIFIED = {
    "egg on a plate": (lambda: [slab(-4), stretched(ball(1), 9, 6, 4)], []),
    "oval in its pocket": (lambda: [cut(slab(5), oval()), oval()], ["planar"]),
    "cam against a wall": (lambda: [corner(), oval()], ["planar"]),
    "rim to rim": (lambda: [holed(), turned(rod(5, 3), Z, 0.1)], []),
    "edge to edge": (lambda: [cube(), moved(cube(), (5, 5, 1))], []),
}


@pytest.mark.parametrize("name", UNCLASSIFIED)
def test_a_touch_that_is_not_classified_is_told(tmp_path, name):
    build, kinds = UNCLASSIFIED[name]
    result = analyse_mobility(saved(tmp_path / "model.stp", *askew(build())), extraction=False)
    below, part = result.parts
    assert [contact.kind for contact in result.contacts] == kinds
    assert [touch["parts"] for touch in result.to_dict()["unclassified"]] == [[below.name, part.name]]
    assert part.to_dict()["unclassified"] == [below.name] and "touches nothing" not in part.words
    assert f"may be less free: it touches {below.name} where no contact was classified" in part_lines(part)
    assert "no contact was classified: 1" in result.notes[0] and "with no contact classified" in mobility_page(result)


def test_a_written_assembly_file_says_what_touch_it_lacks(tmp_path):
    result = analyse_mobility(saved(tmp_path / "model.stp", corner(), oval()), extraction=False)
    assert "# Left out: part_1 / part_2, touching at (8, 0, " in assembly_text(result)


def test_a_free_form_wall_that_stands_clear_is_no_touch(tmp_path):
    result = analyse_mobility(saved(tmp_path / "model.stp", corner(), moved(oval(), (-0.02, 0, 0))), extraction=False)
    assert ([contact.kind for contact in result.contacts], result.unclassified, result.notes) == (["planar"], (), ())
