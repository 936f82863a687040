"""Motions and directions, in words."""

import numpy as np

from tolcard.model.geometry.linear import SAME, row_space, steady_basis
from tolcard.model.geometry.space import Space
from tolcard.model.vectors import Array, cross


def direction_name(direction: Array, signed: bool = False, digits: int = 3) -> str:
    axis = int(np.argmax(np.abs(direction)))
    if abs(direction[axis]) > 1 - 1e-8:
        return ("-" if signed and direction[axis] < 0 else "") + "xyz"[axis]
    shown = direction if signed else direction * np.sign(direction[axis])
    return "(" + ", ".join(f"{round(float(c), digits) + 0.0:g}" for c in shown) + ")"


def motion_names(space: Space, motions: Array) -> list[str]:
    """A plain basis for a space of motions (orthonormal columns): its translations, then its rotations."""
    if not motions.size:
        return []
    _, strengths, axes = np.linalg.svd(motions[:3])
    turning = int((strengths > SAME).sum())
    slides = row_space((motions @ axes[turning:].T)[3:].T @ space.axes, SAME)
    turns = row_space(motions[:3].T @ space.axes, SAME)
    translations = [f"translation along {direction_name(d)}" for d in steady_basis(slides.T @ slides)]
    return translations + [f"rotation about {direction_name(d)}" for d in steady_basis(turns.T @ turns)]


def loaded_motion_names(space: Space, loads: Array, motions: Array) -> list[str]:
    """Those of the motions that the loads do work on, a translation in preference to a rotation."""
    _, strengths, axes = np.linalg.svd(motions[:3])
    slides = motions @ axes[int((strengths > SAME).sum()) :].T
    floor = 3 * SAME * float(np.abs(loads).max())
    loaded_slides = slides @ row_space(loads @ slides, floor).T
    reach = row_space((loads @ loaded_slides).T, floor)
    rest = loads - reach.T @ reach @ loads
    loaded_turns = motions @ row_space(rest @ motions, floor).T
    return motion_names(space, loaded_slides) + motion_names(space, loaded_turns)


def angle_between(first: Array, second: Array) -> float:
    """In degrees, from 0 to 90."""
    return float(np.degrees(np.arctan2(np.linalg.norm(cross(first, second)), abs(first @ second))))
