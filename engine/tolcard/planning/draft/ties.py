"""The surfaces that belong together: those of one feature, and those that a tolerance ties."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from tolcard.expert.inference.facts import Fact, stated
from tolcard.model.surfaces import Kind, Surface
from tolcard.planning.draft.reach import runs_along
from tolcard.planning.draft.solid import SQUARE, is_parallel, radii, rim_points
from tolcard.planning.draft.survey import Survey


def tie_facts(survey: Survey) -> Iterator[Fact]:
    for kind, names in _features(survey):
        for first, second in pairwise(names):
            yield stated("tie", {"surface": first, "with": second, "by": kind, "tolerance": 0})
    for requirement in (each for each in survey.drawn if not each.unread):
        control, tolerance = requirement.control, (requirement.tolerance or 0.0) * survey.project.millimetres
        first, *others = dict.fromkeys(map(survey.last_state, control.surfaces))
        # Only its copy can prove a tolerance whose datum is at Ⓛ.
        by = "datum-at-least" if "L" in control.datum_modifiers else "tolerance"
        for other in (name for name in others if {first, name} <= survey.solid.surfaces.keys()):
            yield stated("tie", {"surface": first, "with": other, "by": by, "tolerance": round(tolerance, 6)})


def _features(survey: Survey) -> Iterator[tuple[str, list[str]]]:
    solid = survey.solid
    for run in runs_along(survey.recessed, survey.axis.direction, solid.near) if survey.axis else ():
        for internal in (False, True):
            own = [each for each in run if each.kind is Kind.PLANE or each.internal is internal]
            yield "groove", [each.name for each in own] * any(each.kind is not Kind.PLANE for each in own)
    discs = [plane for plane in solid.planes if plane.corners is None]
    for stack in {id(stack): stack for stack in survey.reach.stacks.values()}.values():
        floors = [disc for disc in discs if any(_closes(disc, hole, solid.near) for hole in stack)]
        yield "hole", [each.name for each in (*stack, *floors)]
    for slot in (surface for surface in solid.surfaces.values() if surface.kind is Kind.SLOT):
        yield "slot", [slot.name, *(plane.name for plane in solid.planes if _floors(plane, slot, solid.near))]
    for members in survey.project.groups.values():
        yield "pattern", [name for name in members if name in solid.surfaces]


def _closes(disc: Surface, hole: Surface, near: float) -> bool:
    """Whether it is the floor of a counterbore or of a blind hole."""
    is_at_an_end = np.linalg.norm(hole.ends - disc.centre, axis=1).min() < near
    return bool(is_at_an_end and disc.diameter < 2 * (radii(rim_points(hole), hole).max() + near))


def _floors(plane: Surface, slot: Surface, near: float) -> bool:
    """Whether it lies between the slot's walls, at its foot."""
    if abs(plane.direction @ slot.direction) > SQUARE or is_parallel(plane.direction, slot.direction):
        return False
    across = np.abs((rim_points(plane) - slot.centre) @ slot.direction).max()
    foot = (rim_points(slot) @ plane.direction).min() - plane.centre @ plane.direction
    is_beside = np.linalg.norm(plane.centre - slot.centre) < slot.extent / 2
    return bool(across < slot.diameter / 2 + near and abs(foot) < near and is_beside)
