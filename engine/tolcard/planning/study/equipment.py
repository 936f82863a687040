"""Where a plan names no process or no machine, the rules say what to assume."""

from collections.abc import Iterator
from difflib import get_close_matches
from typing import NamedTuple

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.files.problems import Problem
from tolcard.files.schema import Faulty, keyword
from tolcard.model.geometry.part import Part
from tolcard.model.knowledge.figures import Equipment, shape_of, usual_process
from tolcard.model.knowledge.machines import Machine, machine_called, spindle_of, turns_about
from tolcard.model.knowledge.tables import Knowledge, find_row
from tolcard.model.project import STOCK, Cut, Project, Setup
from tolcard.model.standards import grade_width
from tolcard.planning.transfer.screening import callout_facts
from tolcard.planning.transfer.survey import setup_facts

# For a size with no limits, and a surface with no zone.
_NO_GRADE, _NO_ZONE = 0, 1000.0


class Equipped(NamedTuple):
    """`kinds` has the kind of each setup's machine, named or assumed. `facts` are what the rules were told."""

    assumed: Equipment
    kinds: dict[str, str]
    facts: list[Fact]


def assume_equipment(
    project: Project, part: Part, knowledge: Knowledge, memory: Memory, shared: list[Fact], problems: list[Problem]
) -> Equipped:
    facts, kinds = list[Fact](), dict[str, str]()
    zones: dict[str, float] = {}
    for requirement in (r for r in project.requirements if r.tolerance and r.control.datums):
        for name in requirement.control.surfaces:
            zones[name] = min(zones.get(name, _NO_ZONE), (requirement.tolerance or 0.0) * project.millimetres)
    for setup in (setup for setup in project.setups if setup.id != STOCK):
        try:
            machine = machine_called(setup.machine, project, knowledge)
        except Faulty as fault:
            problems.append(Problem(setup.place, f"machines.{setup.machine}: {fault}", fault.fix))
            continue
        facts += _work(project, knowledge, setup, machine, zones)
        kinds |= {setup.id: machine.kind} if machine else {}
    drawn = (fact for requirement in project.requirements for fact in callout_facts(requirement, part))
    memory.tell(*shared, *setup_facts(project, kinds), *facts, *drawn)
    processes = {fact["surface"]: fact["process"] for fact in reversed(memory.all("assumed-process"))}
    made_on = {fact["surface"]: fact["kind"] for fact in reversed(memory.all("made-on"))}
    for setup in project.setups:
        if len(own := {made_on[name] for name in setup.surfaces if name in made_on}) == 1:
            kinds.setdefault(setup.id, own.pop())
    return Equipped(Equipment(processes, made_on), kinds, facts)


def _work(
    project: Project, knowledge: Knowledge, setup: Setup, machine: Machine | None, zones: dict[str, float]
) -> Iterator[Fact]:
    cuts = [cut for cut in setup.cuts if cut.surface in project.surfaces and not cut.coat]
    if all(cut.accuracy is not None for cut in cuts):
        return
    spindle = spindle_of(setup, project.surfaces)
    turning = [turns_about(project.surfaces[cut.surface], spindle) for cut in cuts]
    known = [*project.machines, *knowledge.machines]
    is_held_round = spindle is not None and any(spindle.name in locator.surfaces for locator in setup.locators)
    fields = {
        "setup": setup.id,
        "machine": machine.kind if machine else None,
        "spindle": bool(machine and machine.has_a_work_spindle),
        "all-round": all(turning),
        "held-round": is_held_round,
        "spelt-like": None
        if machine
        else next(iter(get_close_matches(keyword(setup.machine or ""), known, 1, 0.85)), None),
    }
    yield stated("clamping", fields, place=setup.place)
    for cut, turns in zip(cuts, turning, strict=True):
        surface, last = project.surfaces[cut.surface], _as_drawn(cut, project)
        work = {
            "setup": setup.id,
            "surface": cut.surface,
            "type": surface.kind,
            "shape": shape_of(surface),
            "turns": turns,
            "diameter": round(surface.diameter * project.millimetres, 6),
            "process": cut.process and (find_row(knowledge.processes, cut.process) or cut.process),
            "foreign": bool(machine and machine.cannot_do(find_row(knowledge.processes, cut.process or ""), knowledge)),
            "usual": None if cut.process or cut.accuracy is not None else usual_process(cut, project, knowledge),
            "grade": size_grade(last, project),
            "zone": round(zones.get(last, _NO_ZONE), 6),
        }
        yield stated("work", work, place=cut.place)


def _as_drawn(cut: Cut, project: Project) -> str:
    """The surface whose tolerances a cut must meet: itself, its cylinder if it is an end, or the coat on it."""
    surface = project.surfaces[project.surfaces[cut.surface].end_of or cut.surface]
    while surface.before in project.surfaces and project.surfaces[surface.before or ""].coats:
        surface = project.surfaces[surface.before or ""]
    return surface.name


def size_grade(name: str, project: Project) -> int:
    """The coarsest ISO 286 grade that lies within its limits of size."""
    if name not in project.size_limits:
        return _NO_GRADE
    low, high = (limit * project.millimetres for limit in project.size_limits[name])
    size = min(project.surfaces[name].diameter * project.millimetres, 500)
    return max((grade for grade in range(1, 19) if (grade_width(grade, size) or 0) <= high - low + 1e-6), default=1)
