"""Named fixtures, and the locators whose play follows from size limits."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tolcard.files.problems import Problem, suggest
from tolcard.files.schema import Faulty
from tolcard.model.knowledge.tables import FixtureRow, Knowledge, SeatRow, find_row
from tolcard.model.notation import parse_limits
from tolcard.model.project import Locator, Project, Setup
from tolcard.model.sizes import awaited_allowance
from tolcard.model.surfaces import Surface

Limits = tuple[float, float]
# ISO 286 is tabled up to this size, in millimetres.
_LARGEST_FIT = 500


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


@dataclass(frozen=True)
class Play:
    """How far an axis can move in a V, or on a pin, for given limits of size. It is never less than `least`.

    A pin that is not given lies `undersize` below the smallest hole that the drawing, or else the cards, allow.
    """

    v_angle: float | None = None
    pin: Limits | None = None
    undersize: float = 0.0
    least: tuple[float, str] = (0.0, "")

    def at(self, limits: Limits) -> tuple[float, str]:
        """The width, and how it was found."""
        low, high = limits
        if self.v_angle:
            play = (high - low) / (2 * math.sin(math.radians(self.v_angle / 2)))
            found = play, f"the size tolerance in a {self.v_angle:g}° V"
        else:
            pin = self.pin[0] if self.pin else low - self.undersize
            found = max(high - pin, 0.0), f"the largest hole, {high:g}, on the smallest pin, {pin:g}"
        return found if found[0] >= self.least[0] else self.least


def play_of(
    row: FixtureRow, locator: Locator, surface: Surface, project: Project, estimate: tuple[float, str]
) -> Play | None:
    """None if its size makes no difference. With no limits on the drawing, the table's `estimate` is the least."""
    if not surface.has_axis:
        return None
    drawn = project.size_limits.get(surface.name)
    least = (0.0, "") if drawn else estimate
    if locator.pin:
        if blank := awaited_allowance(project.surfaces, project.size_limits, surface.name):
            raise Faulty(f"a pin needs the size of '{blank}', whose allowance is blank", "give the allowance")
        return Play(pin=locator.pin)
    if row.pin_fit and surface.internal:
        nominal = min(surface.diameter, drawn[0]) if drawn else surface.diameter
        tabled = min(nominal, _LARGEST_FIT / project.millimetres)
        undersize = tabled - parse_limits(row.pin_fit, tabled, project.units)[0]
        return Play(pin=(nominal - undersize, nominal) if drawn else None, undersize=undersize, least=least)
    return Play(v_angle=row.v_angle, least=least) if row.v_angle else None


def tight_pins(project: Project, sizes: Mapping[str, Limits]) -> Iterator[str]:
    """A warning for each pin that a hole within these limits may refuse."""
    for locator in (locator for setup in project.setups for locator in setup.locators):
        hole = locator.surfaces[0]
        if locator.pin and hole in sizes and (pin := locator.pin[1]) > (least := sizes[hole][0]) + 1e-9:
            yield f"{locator.place}: a pin of up to {pin:g} may not go into {hole}, which can be as small as {least:g}"
