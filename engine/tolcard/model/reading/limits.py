"""A dimension's limits: its own, or the title block's."""

from dataclasses import replace
from math import inf, isinf
from typing import NamedTuple

from tolcard.files.schema import Faulty
from tolcard.model.controls import Control, Reads
from tolcard.model.dimensioning import Span, span_of
from tolcard.model.notation import Wording, bare_nominal, check_units, parse_limits, wording_of
from tolcard.model.project import Project, Requirement
from tolcard.model.reading.entries import RequirementEntry
from tolcard.model.surfaces import Surface
from tolcard.model.title_block import TitleBlock
from tolcard.model.vectors import as_vector

# Where a single limit leaves the nominal no room and the title block is silent, the shop aims this class inside it.
_USUAL = TitleBlock(lengths="m")
_SHORTEST_TABLED = 0.5
# ISO 2768's wider limits are for broken edges. A radius or a chamfer of more millimetres is taken for a feature.
_LARGEST_EDGE = 6.0


class Limits(NamedTuple):
    """With an `open_end`, -1 or 1, that end is only what the shop aims at."""

    low: float
    high: float
    open_end: int = 0
    wording: Wording = Wording()

    @property
    def ends(self) -> tuple[float, float]:
        return self.low, self.high

    @property
    def width(self) -> float:
        return round(self.high - self.low, 10)

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2


def limits_of(
    entry: RequirementEntry, nominal: float, project: Project, leg: float | None = None, is_an_edge: bool = False
) -> Limits:
    """An angle has a `leg`. A small outside radius or chamfer `is_an_edge`."""

    def half_by(block: TitleBlock, value: float, decimals: int | None = None) -> float:
        if leg is not None:
            return block.of_an_angle(leg, project.units)
        return block.of_a_length(value, project.units, decimals, is_an_edge)

    check_units(str(entry.limits), project.units)
    bare = bare_nominal(entry.limits) if isinstance(entry.limits, str) else None
    value, decimals = bare or (nominal, None)
    wording = Wording(round(value, 6))
    if isinstance(entry.limits, tuple):
        (low, high), wording = entry.limits, Wording()
    elif entry.limits and not bare:
        low, high = parse_limits(entry.limits, round(nominal, 6), project.units, may_be_open=True)
        wording = wording_of(entry.limits, round(nominal, 6), project.units)
    elif entry.tolerance == 0:
        raise Faulty("the tolerance must be greater than 0", "give a positive value")
    elif entry.tolerance:
        low, high = value - entry.tolerance / 2, value + entry.tolerance / 2
    elif project.general_tolerances:
        half = half_by(project.general_tolerances, value, decimals)
        low, high = value - half, value + half
    elif bare:
        raise Faulty(f"'{entry.limits}' has no tolerance", "write 20 ±0.1, or add 'general_tolerances: m' at the top")
    else:
        raise Faulty("'limits' is missing", "add 'limits: [low, high]', or 'general_tolerances: m' at the top")
    if entry.tolerance is not None and abs(high - low - entry.tolerance) > 1e-9:
        raise Faulty("'tolerance' and 'limits' disagree", "give only one of them")
    if not isinf(high - low):
        return Limits(round(low, 10), round(high, 10), wording=wording)
    side, limit = (1, low) if high == inf else (-1, high)
    if (room := side * (nominal - limit)) < 1e-6:
        room = half_by(_USUAL, max(abs(limit), _SHORTEST_TABLED))
    if side < 0 < limit:
        room = min(room, limit / 2)  # No length is less than nought.
    low, high = sorted((round(limit, 10), round(limit + 2 * side * room, 10)))
    return Limits(low, high, side)


def slip_in(limits: Limits, nominal: float, what: str, project: Project) -> Faulty | None:
    """Limits that are far from the model were mistyped, or are of something else."""
    low, high = limits.ends
    allowed = max(5 * limits.width, 0.02 * nominal) + project.off_centre
    if abs(limits.middle - nominal) <= allowed and (low >= 0 or nominal <= limits.width):
        return None
    fix = f"give them in full, such as [{nominal - limits.width / 2:g}, {nominal + limits.width / 2:g}]"
    return Faulty(f"the limits {low:g} to {high:g} are far from {what}, {nominal:g}", fix)


def with_limits(blank: Requirement, control: Control, limits: Limits) -> Requirement:
    read = replace(blank, control=control, tolerance=limits.width, limits=limits.ends)
    return replace(read, open_end=limits.open_end, wording=limits.wording)


def spanning(
    blank: Requirement, control: Control, entry: RequirementEntry, project: Project, leg: float | None = None
) -> Requirement:
    """With its limits, and how far their middle lies from what the perfect part reads."""
    span = span_of(control, project.surfaces)
    is_convex = control.reads is Reads.RADIUS and not project.surfaces[control.of[0]].internal
    is_an_edge = (is_convex or control.reads is Reads.LEG) and span.value * project.millimetres <= _LARGEST_EDGE
    limits = limits_of(entry, abs(span.value), project, leg, is_an_edge)
    is_known = len({frozenset(project.blank_allowances(name)) for name in control.surfaces}) == 1
    if is_known and (slip := slip_in(limits, abs(span.value), "what the model gives", project)):
        return replace(with_limits(blank, control, limits), unread=str(slip))
    return centred(with_limits(blank, control, limits), span)


def centred(requirement: Requirement, span: Span) -> Requirement:
    assert requirement.limits
    offset, towards = span.excess(requirement.limits), as_vector(span.towards)
    return replace(requirement, offset=offset, towards=towards, sense=span.sense)


def other_end(entry: RequirementEntry, project: Project) -> Surface:
    if entry.start is None or entry.datums or entry.start in project.groups:
        raise Faulty(f"a {entry.type} runs between 'of' and one surface, 'from'", "add 'from:', and no 'datums'")
    return project.surfaces[entry.start]
