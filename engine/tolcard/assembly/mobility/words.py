"""A part's freedom in words."""

import math
from collections.abc import Iterator

import numpy as np

from tolcard.assembly.mobility.cone import SLACK
from tolcard.assembly.mobility.freedom import Freedom
from tolcard.assembly.mobility.screws import Motion, direction_text, point_text
from tolcard.files.language.prose import listed
from tolcard.model.vectors import Array


def in_words(freedom: Freedom) -> str:
    if not freedom.contacts:
        return "touches nothing, so it is free"
    return "; ".join([*_slides(freedom), *_turns(freedom)]) or "locked"


def _slides(freedom: Freedom) -> Iterator[str]:
    slides = [motion for motion in freedom.motions if motion.point is None]
    if ways := [direction_text(motion.direction, signed=False) for motion in slides if motion.both_ways]:
        yield f"slides along {listed(ways)}"
    for motion in (motion for motion in slides if not motion.both_ways):
        way = direction_text(motion.direction)
        if motion.example:
            angle = math.degrees(math.asin(min(1.0, (freedom.slides.walls @ motion.direction).min())))
            flat = ", in one plane" if freedom.slides.dimension == 2 else ""
            yield f"lifts along {way} or up to {angle:.0f}° off it{flat}"
        else:
            yield f"lifts along {way}" if ways else f"slides along {way} only"


def _turns(freedom: Freedom) -> Iterator[str]:
    turns = [motion for motion in freedom.motions if motion.point is not None]
    free = [motion for motion in turns if motion.both_ways and not motion.binds]
    if len(free) == 3 and (pivot := pivot_of(free, freedom)) is not None:
        yield f"turns every way about {point_text(pivot)}"
        turns = [motion for motion in turns if motion not in free]
    for motion in turns:
        # A screw is named by the way it advances, which for a left hand is against its spin.
        axis = direction_text(math.copysign(1, motion.pitch) * motion.direction, signed=not motion.both_ways)
        if motion.point is not None and np.abs(motion.point).max() > 5e-4:
            axis += f" through {point_text(motion.point)}"
        only = "" if motion.both_ways else ", one way only"
        if motion.binds:
            yield f"binds at once if turned about {axis}"
        elif motion.example:
            yield "can tip"
        elif motion.pitch:
            hand = "right" if motion.pitch > 0 else "left"
            yield f"screws along {axis} ({hand} hand, lead {abs(motion.pitch) * math.tau:.4g}){only}"
        else:
            yield f"turns about {axis}{only}"


def pivot_of(turns: list[Motion], freedom: Freedom) -> Array | None:
    """The point nearest the contacts that lies on the axes of all these motions, if there is one."""
    squares = np.vstack([np.eye(3) - np.outer(turn.direction, turn.direction) for turn in turns])
    offsets = np.concatenate([turn.point for turn in turns if turn.point is not None]) - squares @ freedom.centre
    shift = np.linalg.lstsq(squares, offsets, rcond=SLACK)[0]
    return freedom.centre + shift if np.abs(squares @ shift - offsets).max() < SLACK * freedom.size else None
