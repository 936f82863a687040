"""Requirements whose meaning depends on others: a blank allowance, a bonus, and ASME's simultaneous ones."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from tolcard.geometry.part import Part
from tolcard.model.controls import PROFILES, Control, label
from tolcard.model.project import Project, Requirement
from tolcard.model.reader import MAX_GROUP
from tolcard.model.requirements import default_zone
from tolcard.proof.process import Process
from tolcard.transfer.costs import Costs
from tolcard.transfer.screening import is_provable


def read_together(process: Process) -> tuple[Requirement, ...]:
    project = process.project
    requirements = [
        _with_bonus(project, _with_its_allowances(project, requirement)) for requirement in project.requirements
    ]
    if project.standard != "asme":
        return tuple(requirements)
    replaced: dict[Requirement, list[Requirement]] = {}
    for linked in _simultaneous(process.part, requirements):
        replaced |= _gauged_together(process, linked)
    return tuple(each for requirement in requirements for each in replaced.get(requirement, [requirement]))


def _with_its_allowances(project: Project, requirement: Requirement) -> Requirement:
    """A distance's limits would fix an allowance that is still to be worked out."""
    if requirement.written_as != "distance" or requirement.unread or len(requirement.control.surfaces) != 2:
        return requirement
    own, other = map(project.blank_allowances, requirement.control.surfaces)
    if not (blanks := own ^ other):
        return requirement
    return replace(requirement, unread=f"it depends on the allowance of {min(blanks)}, which is left blank; give it")


def _with_bonus(project: Project, requirement: Requirement) -> Requirement:
    """A bonus only helps, so it is ignored, unless the tolerance is nothing without it."""
    control = requirement.control
    notes = ["the shift that the datums' modifiers allow is ignored"] if control.datum_modifiers else []
    if control.modifier not in ("M", "L") or requirement.unread:
        return replace(requirement, notes=tuple(notes)) if notes else requirement
    if requirement.tolerance:
        return replace(requirement, notes=("the bonus from its size is ignored", *notes))
    sizes = [project.size_limits.get(name) for name in control.of]
    if not control.has_frame or None in sizes:
        needs = f"limits of size on {label(control.of)}" if control.has_frame else "a datum; give the size an envelope"
        return replace(requirement, unread=f"a tolerance of 0 needs {needs}")
    bonus = round(min((limits[1] - limits[0]) / 2 for limits in sizes if limits), 10)
    note = f"the drawing gives 0; {bonus:g} is the bonus at mid-size, which the size spec on the cards eats into"
    return replace(requirement, control=replace(control, borrows=True), tolerance=bonus, notes=(note, *notes))


def _simultaneous(part: Part, requirements: list[Requirement]) -> Iterator[list[Requirement]]:
    """Positions and profiles with the same datum references, where a free motion ties them to each other."""
    by_datums: dict[tuple[object, ...], list[Requirement]] = defaultdict(list)
    for requirement in requirements:
        control = requirement.control
        located = control.type in ("position", *PROFILES) and requirement.written_as == control.type
        if located and control.datums and not control.floats and not requirement.unread and is_provable(part, control):
            by_datums[control.datums, control.datum_modifiers].append(requirement)
    for alike in by_datums.values():
        movable = [r for r in alike if len(part.gauge(r.control).followed)]
        if len({r.id for r in movable}) > 1 and len({r.control.of for r in movable}) > 1:
            yield movable


def _gauged_together(process: Process, linked: list[Requirement]) -> dict[Requirement, list[Requirement]]:
    """Copies on one card are simultaneous there too. Otherwise all share one zone, of the tightest tolerance."""
    project, costs = process.project, Costs(process)
    ids = tuple(dict.fromkeys(r.id for r in linked))
    members = tuple(dict.fromkeys(name for r in linked for name in r.control.of))
    setup, *others = {project.made_in[name] for name in members}
    note = f"it is simultaneous with others: {', '.join(ids)}"
    if not others and all(not r.control.borrows and costs.decides_alone(setup, r.control) for r in linked):
        return {r: [replace(r, together=ids, notes=(*r.notes, note))] for r in linked}
    surfaces = [project.surfaces[name] for name in members]
    if len(members) > MAX_GROUP or any(r.control.projected or r.control.borrows for r in linked):
        return {
            r: [replace(r, unread=f"{note}, which is not modelled across setups for zones like these")] for r in linked
        }
    by_surface = any(r.control.type in PROFILES and not project.surfaces[r.control.of[0]].is_flat for r in linked)
    zone = None if by_surface else next(filter(None, map(default_zone, surfaces)), None)
    modifier = next((r.control.modifier for r in linked if r.control.modifier), None)
    shared = Control(
        "profile" if by_surface else "position", members, linked[0].control.datums, zone, modifier=modifier
    )
    tightest = min(r.tolerance for r in linked if r.tolerance)
    note += "; they are made in several setups, so all are held to the tightest of their tolerances"
    return {r: [replace(r, control=shared, tolerance=tightest, notes=(*r.notes, note))] for r in linked}
