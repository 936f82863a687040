"""The collision check, on parts that only just meet or only just miss. The answers come from formulas, not outlines."""

import numpy as np
import pytest

pytest.importorskip("OCP")
pytest.importorskip("shapely")

from tests.assembly.solids import ball, box, cone, cut, moved, rod, slab, stretched, torus, turned
from tolcard.assembly.mobility.solids import Solid
from tolcard.assembly.mobility.swept_collision import Sight
from tolcard.cad.faces import Body
from tolcard.cad.meshing import mesh_faces

GRAZE = 0.015
X, Y, Z = np.eye(3)


def round_part(way):
    return np.hypot(*way[:2])


def rim(radius, height, way):
    """The point of a circle about z that is furthest along `way`."""
    return radius * np.array([*way[:2], 0]) / round_part(way) + height * Z


def furthest(way, *points):
    return max(points, key=lambda point: point @ way)


def on_ellipsoid(axes, way):
    return np.square(axes) * way / np.linalg.norm(np.multiply(axes, way))


def on_oval(way):
    return on_ellipsoid((12, 4, 0), way) + 6 * (way[2] > 0) * Z


# Each solid, and its point that is furthest along a unit vector.
SHAPES = {
    "ball": (lambda: ball(25), lambda way: 25 * way),
    "rod": (lambda: rod(20, 9), lambda way: furthest(way, rim(20, 0, way), rim(20, 9, way))),
    "cone": (lambda: cone(8, 0, 15), lambda way: furthest(way, rim(8, 0, way), 15 * Z)),
    "torus": (lambda: torus(15, 4), lambda way: rim(15, 0, way) + 4 * way),
    "egg": (lambda: stretched(ball(1), 14, 6, 9), lambda way: on_ellipsoid((14, 6, 9), way)),
    "oval": (lambda: stretched(rod(1, 1), 12, 4, 6), on_oval),
    "block": (lambda: box((-3, -4, -5), (3, 4, 5)), lambda way: np.sign(way) * (3, 4, 5)),
}


def solid(shape):
    return Solid("part", Body("part", (), mesh_faces(shape, {}), np.eye(4), shape))


def hits(mover, other, direction):
    solids = solid(mover), solid(other)
    sight = Sight(solids, direction)
    return solids[1] in sight.ahead(solids[0]) and sight.runs_into(*solids, [])


def rotated(vector, axis, angle):
    return (
        vector * np.cos(angle) + np.cross(axis, vector) * np.sin(angle) + axis * (axis @ vector) * (1 - np.cos(angle))
    )


def reaching(name, way, to, random):
    """Turned at random, and placed so that its furthest point along `way` is at `to`."""
    build, extreme = SHAPES[name]
    axis, angle = random.normal(size=3), random.uniform(0, np.pi)
    axis /= np.linalg.norm(axis)
    return moved(turned(build(), axis, angle), to - rotated(extreme(rotated(way, axis, -angle)), axis, angle))


def passes(mover, other, depth, seed, ahead=100):
    """Their furthest points towards each other pass `depth` inside one another."""
    random = np.random.default_rng(seed)
    direction, side, _ = np.linalg.qr(random.normal(size=(3, 3)))[0] if seed % 2 else (Z, X, Y)
    shapes = reaching(mover, side, depth * side, random), reaching(other, -side, ahead * direction, random)
    return not hits(*shapes, direction)


@pytest.mark.parametrize("seed", [0, 1])
@pytest.mark.parametrize(
    ("mover", "other"),
    [("ball", "rod"), ("rod", "rod"), ("torus", "ball"), ("cone", "egg"), ("oval", "torus"), ("block", "oval")],
)
def test_a_graze_is_told_from_a_near_miss(mover, other, seed):
    assert not passes(mover, other, GRAZE, seed)
    assert passes(mover, other, 0, seed)


def test_a_line_that_grazes_a_spline_is_not_lost():
    """Here the kernel's own intersection finds nothing within 0.1 mm of the egg's outline."""
    assert not passes("cone", "egg", 0.02, 280)


def test_what_is_behind_is_no_obstacle():
    assert passes("torus", "egg", 3, 1, ahead=-100)


@pytest.mark.parametrize(("extra", "blocked"), [(0, False), (GRAZE, True)])
def test_a_round_part_passes_a_hole_of_its_own_size_and_no_smaller(extra, blocked):
    plate = cut(slab(), rod(12, 40, (0, 0, -20)))
    assert hits(ball(12 + extra, (0, 0, -40)), plate, Z) == blocked
    assert hits(torus(9, 3 + extra, -40), plate, Z) == blocked
    assert hits(ball(6 + extra, (0, 0, -40)), torus(9, 3), Z) == blocked


def test_a_shallow_arc_is_not_taken_for_its_chord():
    crowned = cut(box((-5, -5, 0), (5, 1, 3)), cut(slab(9), rod(200, 9, (0, -200, -1))))
    assert hits(crowned, box((-1, -GRAZE, 50), (1, 5, 51)), Z)
    assert not hits(crowned, box((-1, 0, 50), (1, 5, 51)), Z)
