"""What the rules are told of a plus-or-minus dimension."""

from tolcard.expert.inference.facts import Fact, stated
from tolcard.model.controls import Control, label
from tolcard.model.dimensioning import SIDE_WORDS, is_wall, written_type
from tolcard.model.measuring import measure_of
from tolcard.model.project import Project
from tolcard.proof.process import Process


def dimension_fact(control: Control, process: Process, cause: Fact, tolerance: float | None) -> Fact:
    held, (what, span) = process.achievable(control) if tolerance else None, measure_of(control, process.part.surfaces)
    project, setup = process.project, process.project.setups[process.last_cut(control)]
    fields = {
        "id": dimension_name(control, project),
        "reads": _reads(control, project),
        "of": label(control.of),
        "setup": setup.id,
        "straight": process.is_cut_straight(control),
        "cut-last": any(project.made_in[name] is setup for name in _features(control, project)),
        "sized": all(project.finished(name) in project.size_limits for name in control.surfaces),
        "unfinished": next(iter(present_state(control, project)), None),
        "distorted": any(process.treatments.drift(control, treatment) for treatment in project.treatments),
        "tolerance": tolerance or 0.0,
        "margin": round(tolerance / held, 3) if tolerance and held else 0.0,
        "measures": what,
        "span": round(span, 6),
    }
    return stated("dimension", fields, [cause])


def dimension_name(control: Control, project: Project) -> str:
    """It differs for any two that could be on one drawing."""
    word = control.reads or (written_type(control) if control.is_dimension else "distance")
    sides = () if is_wall(control, project.surfaces) else control.sides
    return control.called(word) + (f" ({' to '.join(SIDE_WORDS[side] for side in sides)})" if sides else "")


def _reads(control: Control, project: Project) -> str:
    ends = [project.surfaces[name] for name in control.surfaces]
    if control.reads:
        return control.reads
    if control.sides:
        return "wall" if is_wall(control, project.surfaces) else "side"
    if any(end.end_of for end in ends):
        return "depth"
    return "faces" if all(end.is_flat and not end.has_size for end in ends) else "centre"


def _features(control: Control, project: Project) -> list[str]:
    """What it is the dimension of, as against the face that it is taken from."""
    return [name for name in control.surfaces if project.surfaces[name].end_of] or list(control.of)


def present_state(control: Control, project: Project) -> dict[str, str]:
    """An end that is the side of a surface finished later, with its state when the other end is cut."""
    names = control.surfaces
    sides = [name for name, side in zip(names, control.sides, strict=False) if side]
    for name in sides:
        time, last = max(project.when_made(other) for other in names if other != name), project.finished(name)
        states = (s.name for s in project.surfaces.values() if s.before and project.finished(s.name) == last)
        if project.when_made(name) > time and (there := [s for s in states if project.when_made(s) <= time]):
            return {name: max(there, key=project.when_made)}
    return {}
