"""The sphere of translations, the half-size sphere of rotations, and the shell of helices between them."""

import math
from dataclasses import dataclass

import numpy as np

from tolcard.assembly.mobility.cone import SLACK, Cone
from tolcard.assembly.mobility.freedom import Freedom, plain_basis
from tolcard.assembly.mobility.words import pivot_of
from tolcard.model.vectors import Array

INNER = 0.5
_ON_SPHERE, _ON_CIRCLE = 320, 72


@dataclass(frozen=True, eq=False)
class Ball:
    """Unit directions, with axes through `centre`. A helix is the way it advances, with its range of pitch.

    Isolated directions and arcs are found from the cones' own spans, so no sampling can miss them.
    """

    centre: Array
    translations: Array
    forbidden: Array
    rotations: Array
    helices: list[tuple[Array, float, float]]


def radius_of(pitch: float) -> float:
    """The pitch is in the assembly's units for each radian; the hand is not shown."""
    return INNER + (1 - INNER) * 2 / math.pi * math.atan(pitch)


def ball_of(freedom: Freedom) -> Ball:
    turns = [motion for motion in freedom.motions if motion.point is not None and not motion.example]
    pivots = (pivot_of(some, freedom) for some in (turns, turns[:1]) if some)
    centre = next((pivot for pivot in pivots if pivot is not None), freedom.centre)
    normals = freedom.rows[:, 3:]
    moments = freedom.rows[:, :3] + np.cross((freedom.centre - centre) / freedom.size, normals)
    translations, rotations, sphere = _directions(freedom.slides), _directions(Cone(moments)), _spread(np.eye(3))
    exact = [way * turn.direction for turn in turns for way in (1, -1)]
    axes = np.unique(np.vstack([*exact, translations[::4], rotations[::4]]).round(9) + 0.0, axis=0)
    helices = []
    for axis in axes:
        low, high = _pitches(moments @ axis, normals @ axis)
        for way, least, most in ((1, low, high), (-1, -high, -low)):
            if most > SLACK and least <= most + SLACK:
                helices.append((way * axis, max(least, 0.0) * freedom.size, most * freedom.size))
    return Ball(centre, translations, sphere[~freedom.slides.holds(sphere)], rotations, helices)


def _pitches(turning: Array, sliding: Array) -> tuple[float, float]:
    """The interval of p with turning + p × sliding >= 0."""
    if (turning[np.abs(sliding) <= SLACK] < -SLACK).any():
        return math.inf, -math.inf
    above, below = sliding > SLACK, sliding < -SLACK
    low, high = -turning[above] / sliding[above], -turning[below] / sliding[below]
    return float(low.max(initial=-math.inf)), float(high.min(initial=math.inf))


def _directions(cone: Cone) -> Array:
    trials = np.vstack([_spread(cone.span), cone.middle[None][: int(cone.middle.any())]])
    return np.asarray(trials[cone.holds(trials)])


def _spread(span: Array) -> Array:
    """Directions all over a line, a plane or space."""
    if len(span) < 2:
        return np.vstack([span, -span])
    if len(span) == 2:
        angles = np.arange(_ON_CIRCLE) * math.tau / _ON_CIRCLE
        return np.asarray(np.c_[np.cos(angles), np.sin(angles)] @ np.array(plain_basis(span)))
    heights, angles = 1 - (2 * np.arange(_ON_SPHERE) + 1) / _ON_SPHERE, np.arange(_ON_SPHERE) * math.pi * (3 - 5**0.5)
    radii = np.sqrt(1 - heights**2)
    return np.column_stack([radii * np.cos(angles), radii * np.sin(angles), heights])
