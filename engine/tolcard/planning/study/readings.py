"""Requirements whose meaning depends on the rest of the project."""

from dataclasses import replace

from tolcard.model.controls import Characteristic, label
from tolcard.model.project import Project, Requirement
from tolcard.planning.study.datum_shift import with_shifts
from tolcard.planning.study.simultaneous import with_simultaneous
from tolcard.proof.process import Process


def read_together(process: Process) -> tuple[Requirement, ...]:
    project = process.project
    read = with_shifts(process, [_with_its_allowances(project, each) for each in project.requirements])
    read = [_with_bonus(project, each) for each in read]
    return tuple(with_simultaneous(process, read) if project.standard == "asme" else read)


def _with_its_allowances(project: Project, requirement: Requirement) -> Requirement:
    """A distance's limits would fix an allowance that is still to be worked out."""
    is_distance = requirement.written_as is Characteristic.DISTANCE
    if not is_distance or requirement.unread or len(requirement.control.surfaces) != 2:
        return requirement
    own, other = map(project.blank_allowances, requirement.control.surfaces)
    if not (blanks := own ^ other):
        return requirement
    return replace(requirement, unread=f"it depends on the allowance of {min(blanks)}, which is left blank; give it")


def _with_bonus(project: Project, requirement: Requirement) -> Requirement:
    """A bonus only helps, so it is ignored, unless the tolerance is nothing without it."""
    control = requirement.control
    if control.modifier not in ("M", "L") or requirement.unread:
        return requirement
    if requirement.tolerance:
        return replace(requirement, notes=("the bonus from its size is ignored", *requirement.notes))
    sizes = [project.size_limits.get(name) for name in control.of]
    if not control.has_frame or None in sizes:
        needs = f"limits of size on {label(control.of)}" if control.has_frame else "a datum; give the size an envelope"
        return replace(requirement, unread=f"a tolerance of 0 needs {needs}")
    bonus = round(min((limits[1] - limits[0]) / 2 for limits in sizes if limits), 10)
    note = f"the drawing gives 0; {bonus:g} is the bonus at mid-size, which the size spec on the cards eats into"
    notes = (note, *requirement.notes)
    return replace(requirement, control=replace(control, uses_bonus=True), tolerance=bonus, notes=notes)
