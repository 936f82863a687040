"""Named fixtures, and the locators whose play follows from size limits."""

import math
from collections.abc import Iterator

from tolcard.files.problems import Problem, suggest
from tolcard.files.schema import Faulty
from tolcard.model.knowledge.tables import FixtureRow, Knowledge, SeatRow, find_row
from tolcard.model.notation import parse_limits
from tolcard.model.project import Locator, Project, Setup
from tolcard.model.sizes import aimed_size, awaited_allowance
from tolcard.model.surfaces import Surface


def seats_in(setup: Setup, project: Project, knowledge: Knowledge, problems: list[Problem]) -> Iterator[SeatRow | None]:
    """What the setup's named fixture, if it has one, makes of each locator."""
    layout: list[SeatRow] = []
    if setup.fixture and not (name := find_row(knowledge.holders, setup.fixture)):
        fix = suggest(setup.fixture, knowledge.holders)
        problems.append(Problem(setup.place, f"unknown fixture '{setup.fixture}'", fix))
    elif setup.fixture and name and setup.locators:
        first = project.surfaces.get(setup.locators[0].surfaces[0])
        layouts = knowledge.holders[name].layouts
        layout = next((seats for seats in layouts if first and (seats[0].role == "plane") == first.is_flat), layouts[0])
        for extra in setup.locators[len(layout) :]:
            cause = f"setup {setup.id} is over-located: a {name} has no locator left for '{extra.surfaces[0]}'"
            problems.append(Problem(extra.place, cause, "remove it, or leave 'fixture' out"))
    for rank in range(len(setup.locators)):
        yield layout[rank] if rank < len(layout) else None


def play_from_sizes(
    row: FixtureRow | None, locator: Locator, surface: Surface, project: Project, size_accuracy: float
) -> tuple[float, str] | None:
    """The width that the axis can move in, and how that was found; None if it is not known. Raises Faulty."""
    if not surface.has_axis:
        return None
    drawn = project.size_limits.get(surface.name)
    if pin := locator.pin:
        if blank := awaited_allowance(project.surfaces, project.size_limits, surface.name):
            raise Faulty(f"a pin needs the size of '{blank}', whose allowance is blank", "give the allowance")
        largest = (
            drawn[1] if drawn else aimed_size(project.surfaces, project.size_limits, surface.name) + size_accuracy / 2
        )
        if pin[0] > largest and surface.internal:
            raise Faulty(f"a pin of {pin[0]:g} does not go into a hole of at most {largest:g}", "correct 'pin'")
        return max(largest - pin[0], 0.0), f"the largest hole, {largest:g}, on the smallest pin, {pin[0]:g}"
    if row and row.pin_fit and surface.internal and drawn:
        least = parse_limits(row.pin_fit, min(surface.diameter, drawn[0]), project.units)[0]
        return drawn[1] - least, f"the largest hole, {drawn[1]:g}, on the smallest pin, {least:g}"
    if row and row.v_angle:
        play = (drawn[1] - drawn[0] if drawn else size_accuracy) / (2 * math.sin(math.radians(row.v_angle / 2)))
        return play, f"the size tolerance in a {row.v_angle:g}° V"
    return None
