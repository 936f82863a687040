"""The cone of twists: configurations with known motions, and random cones against linear programming."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import linprog
from scipy.spatial.transform import Rotation

from tolcard.assembly.mobility.ball import ball_of, radius_of
from tolcard.assembly.mobility.cone import Cone
from tolcard.assembly.mobility.contacts import Bearing, Contact, held, pressed, threaded
from tolcard.assembly.mobility.freedom import Freedom
from tolcard.assembly.mobility.screws import Motion
from tolcard.assembly.mobility.words import in_words

X, Y, Z = np.eye(3)
ORIGIN, STILL = np.zeros(3), (0, 0, 0)
PITCH = 1.5 / math.tau


def towards(degrees, start=X, end=Y):
    return math.cos(math.radians(degrees)) * start + math.sin(math.radians(degrees)) * end


def pad(z=0, normal=Z, xs=(-10, 10), ys=(-10, 10)):
    return pressed(np.array([[x, y, z] for x in xs for y in ys], float), normal)


def bore(half=180, at=ORIGIN):
    normals = np.array([towards(angle) for angle in np.linspace(-half, half, 9)] * 2)
    return Bearing(at - 5 * normals + np.outer([-10] * 9 + [10] * 9, Z), normals)


def rim(degrees, axis, start, end):
    return np.array([towards(degrees, axis, towards(angle, start, end)) for angle in range(0, 360, 5)])


def cap(half):
    normals = np.vstack([X, rim(half, X, Y, Z)])
    return Bearing(-5 * normals, normals)


def seat():
    points = [height / math.cos(math.radians(20)) * rim(20, Z, X, Y) for height in (10, 20)]
    return Bearing(np.vstack(points), np.vstack([rim(-70, Z, X, Y)] * 2))


def thread(lead):
    return threaded(ORIGIN, Z, 10, lead)


def ball(at=ORIGIN):
    return held(at[None], np.eye(3))


def slide(direction):
    return (*STILL, *direction)


def turn(axis):
    return (*axis, *STILL)


def both(*twists):
    return [way * np.array(twist) for twist in twists for way in (1, -1)]


HINGE = held(np.array([-10 * Y, 10 * Y]), np.array([X, Z])), held(ORIGIN[None], Y[None])
# Bearings; two-way freedoms and cone dimension; twists allowed; twists refused.
CASES = {
    "pad": ([pad()], (3, 6), [slide(Z), *both(turn(Z), slide(X)), (*Y, 0, 0, 10)], [slide(-Z), turn(Y)]),
    "bore": ([bore()], (2, 2), both(slide(Z), turn(Z), (*Z, 0, 0, 7)), both(slide(X), turn(X))),
    "bore of 240": ([bore(120)], (2, 2), both(slide(Z), turn(Z)), both(slide(X))),
    "shoulder": ([bore(), pad(10)], (1, 2), [slide(Z), *both(turn(Z))], [slide(-Z)]),
    "pivot": ([bore(), pad(10), pad(-10, -Z)], (1, 1), both(turn(Z)), both(slide(Z))),
    "two pins": ([bore(), bore(at=30 * X)], (1, 1), both(slide(Z)), both(turn(Z))),
    "tie rod": ([pad(), thread(1.5)], (0, 1), [(*Z, 0, 0, PITCH)], [(*-Z, 0, 0, -PITCH), slide(Z), turn(Z)]),
    "two leads": ([thread(1.5), thread(1.0)], (0, 0), [], both((*Z, 0, 0, PITCH))),
    "equal leads": ([thread(1.5), thread(1.5)], (1, 1), both((*Z, 0, 0, PITCH)), [(*Z, 0, 0, -PITCH)]),
    "ball": ([ball()], (3, 3), both(turn(X), turn(Y), turn(Z)), [slide(X)]),
    "two balls": ([ball(), ball(30 * X)], (1, 1), both(turn(X)), [turn(Y), turn(Z)]),
    "ball in tube": ([held(ORIGIN[None], np.array([X, Y]))], (4, 4), both(turn(X), slide(Z)), [slide(X)]),
    "half bore": ([bore(90)], (2, 4), [slide(X), *both(turn(Z)), (*Y, 10, 0, 0)], [slide(-X), slide(towards(1))]),
    "sector": ([bore(60)], (2, 6), [slide(towards(29))], [slide(towards(31))]),
    "cap": ([cap(30)], (3, 6), [slide(towards(59))], [slide(towards(61))]),
    "hemisphere": ([cap(90)], (3, 4), [slide(X)], [slide(-X), slide(towards(1))]),
    "cone seat": ([seat()], (1, 6), [*both(turn(Z)), slide(towards(19, Z, X))], [slide(towards(21, Z, X))]),
    "lid": ([*HINGE, pad(xs=(10, 20), ys=(-5, 5))], (0, 1), [turn(-Y)], [turn(Y), slide(Z)]),
    "pinched": ([pressed(-Z[None], Z), pressed(Z[None], -Z)], (5, 5), both(turn(X)), both(slide(Z))),
}


def freedom_of(bearings, moving="part"):
    contacts = [Contact(f"c{n}", ("base", "part"), "point", one, ORIGIN, Z) for n, one in enumerate(bearings, 1)]
    return Freedom(contacts, [moving])


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("name", CASES)
def test_known_motions_in_any_order_and_any_frame(name, seed):
    bearings, counts, allowed, refused = CASES[name]
    random = np.random.default_rng(seed)
    spin, shift = Rotation.from_rotvec(seed * random.normal(size=3)).as_matrix(), seed * random.normal(0, 500, 3)
    moved = [Bearing(one.points @ spin.T + shift, one.normals @ spin.T) for one in bearings] * (1 + seed % 2)
    freedom = freedom_of([moved[index] for index in random.permutation(len(moved))])

    def allows(twist):
        omega = spin @ twist[:3]
        return freedom.allows(np.r_[omega, spin @ twist[3:] + np.cross(shift, omega)])

    assert (freedom.two_way, freedom.dimension) == counts
    assert [allows(twist) for twist in (*allowed, *refused)] == [True] * len(allowed) + [False] * len(refused)
    assert sum(motion.both_ways for motion in freedom.motions) == counts[0]
    assert all(freedom.allows(m.twist) and freedom.allows(-m.twist) == m.both_ways for m in freedom.motions)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("pad", "slides along x and y; lifts along +z; turns about z; can tip"),
        ("shoulder", "slides along +z only; turns about z"),
        ("tie rod", "screws along +z (right hand, lead 1.5), one way only"),
        ("two leads", "locked"),
        ("ball in tube", "slides along z; turns every way about (0, 0, 0)"),
        ("sector", "slides along z; lifts along +x or up to 30° off it; turns about z; can tip"),
        ("lid", "turns about -y, one way only"),
    ],
)
def test_words(name, words):
    assert in_words(freedom_of(CASES[name][0])) == words


def test_a_pinched_plate_binds_but_a_pinched_ball_turns():
    on_plate = [pressed(Z[None], Z, 0.0), pressed(-Z[None], -Z, 0.0)]
    plate = freedom_of(on_plate, moving="base")
    assert plate.allows(np.array(turn(X))) and plate.binds(np.array(turn(X)))
    assert [motion.binds for motion in plate.motions if motion.kind == "rotation"] == [True, True, False]
    assert not freedom_of(on_plate[:1], moving="base").binds(np.array(turn(X)))
    assert not freedom_of([pressed(-Z[None], Z, 1.0), pressed(Z[None], -Z, 1.0)]).binds(np.array(turn(X)))


def test_noise_does_not_lock_two_pins():
    random = np.random.default_rng(1)
    pins = [replace(one, normals=one.normals + random.normal(0, 1e-6, (18, 3))) for one in CASES["two pins"][0]]
    assert in_words(freedom_of(pins)) == "slides along z"


def test_only_the_contacts_that_lock_are_named():
    assert [contact.id for contact in freedom_of([thread(1.5), bore(), thread(1.0)]).locking()] == ["c1", "c3"]


def test_random_cones_agree_with_linear_programming():
    random, seen = np.random.default_rng(0), set()
    for _ in range(150):
        count = int(random.integers(1, 16))
        rows = random.integers(-1, 2, (count, 6)) * (random.random((count, 6)) < 0.5)
        costs, bounds = [0] * 6 + [-1] * count, [(None, None)] * 6 + [(0, 1)] * count
        opened = linprog(costs, np.c_[-rows, np.eye(count)], np.zeros(count), bounds=bounds).x[6:] > 0.5
        expected = tuple(6 - np.linalg.matrix_rank(np.vstack([some, np.zeros(6)])) for some in (rows, rows[~opened]))
        cone = Cone(rows @ np.linalg.qr(random.normal(size=(6, 6)))[0])
        assert (len(cone.lines), cone.dimension) == expected
        seen.add(expected[1])
    assert seen == set(range(7))


def product(a, b):
    return np.r_[a[0] * b[0] - a[1:] @ b[1:], a[0] * b[1:] + b[0] * a[1:] + np.cross(a[1:], b[1:])]


@pytest.mark.parametrize(
    ("motion", "amount", "image"),
    [
        (Motion(Z, ORIGIN, 10 / math.pi), math.pi / 2, (-2, 1, 8)),
        (Motion(Z, X), math.pi, (1, -2, 3)),
        (Motion(Y), 4, (1, 6, 3)),
    ],
)
def test_dual_quaternions_move_a_point_as_their_screws_do(motion, amount, image):
    real, dual = np.split(motion.dual_quaternion(amount), 2)
    back = real * (1, -1, -1, -1)
    moved = product(product(real, np.array([0, 1, 2, 3])), back) + 2 * product(dual, back)
    assert (real @ real, real @ dual, *moved[1:]) == pytest.approx((1, 0, *image))


def test_the_tie_rod_is_one_point_of_the_ball():
    drawn = ball_of(freedom_of(CASES["tie rod"][0]))
    ((axis, low, high),) = drawn.helices
    assert (len(drawn.translations), len(drawn.rotations)) == (0, 0)
    assert (*axis, radius_of(low), radius_of(high)) == pytest.approx((*Z, 0.574595, 0.574595), abs=1e-6)
