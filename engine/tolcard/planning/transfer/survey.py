"""The facts about a part and its plan that every later step shares, and what the rules make of its locators."""

from collections.abc import Iterator, Mapping
from contextlib import suppress

import numpy as np

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.files.problems import Place, Problem
from tolcard.files.schema import Faulty, to_number
from tolcard.model.controls import Characteristic, Datums, label
from tolcard.model.geometry.linear import row_space
from tolcard.model.geometry.motions import loaded_motion_names
from tolcard.model.geometry.part import Part
from tolcard.model.knowledge.figures import Figures
from tolcard.model.project import STOCK, Project, Setup
from tolcard.model.surfaces import Kind, Surface


def part_facts(project: Project, method: str) -> list[Fact]:
    conventions = {"datum-fit": project.datum_fit, "standard": project.standard, "units": project.units}
    facts = [stated("project", conventions | {"method": method}, place=project.place), *_surfaces(project)]
    for setup in project.setups:
        facts += _attributes("setup", setup.id, setup.attributes, setup.place)
    return [*facts, *_sizes(project)]


def setup_facts(project: Project, kinds: Mapping[str, str]) -> Iterator[Fact]:
    """`kinds` has the kind of each setup's machine, where it is known."""
    for setup in project.setups:
        fields = {"id": setup.id, "order": project.order[setup.id], "machine": setup.machine}
        more = {"kind": kinds.get(setup.id), "fixture": setup.fixture, "distortion": setup.distortion}
        yield stated("setup", fields | more, place=setup.place)


def plan_facts(project: Project, part: Part, figures: Figures) -> list[Fact]:
    return [fact for setup in project.setups for fact in _setup(project, part, figures, setup)]


def locator_problems(project: Project, memory: Memory) -> Iterator[Problem]:
    setups = {setup.id: setup for setup in project.setups}
    for fault in memory.all("faulty-locator"):
        locators = (*setup.locators, *setup.zeros) if (setup := setups.get(fault["setup"])) else ()
        place = next((loc.place for rank, loc in enumerate(locators, 1) if rank == fault["rank"]), project.place)
        yield Problem(place, fault["why"], fault["fix"])


def _surfaces(project: Project) -> Iterator[Fact]:
    for name, surface in ((name, own) for name, own in project.surfaces.items() if not own.is_zero):
        setup = project.made_in[name].id
        fields = {
            "name": name,
            "type": surface.kind,
            "setup": setup,
            "raw": setup == STOCK,
            "internal": surface.internal,
        }
        fields |= {"described": surface.is_modelled, "finished": not surface.before}
        sizes = {"diameter": surface.diameter, "length": surface.length, "size": surface.extent, "area": _area(surface)}
        yield stated("surface", fields | {key: round(size, 6) for key, size in sizes.items()}, place=surface.place)
        yield from _attributes("surface", name, surface.attributes, surface.place)


def _area(surface: Surface) -> float:
    if surface.kind in (Kind.PLANE, Kind.SLOT):
        return surface.area
    return float(np.pi * surface.diameter * (surface.length or surface.diameter)) if surface.has_size else 0.0


def _sizes(project: Project) -> Iterator[Fact]:
    drawn = {r.control.of[0]: r for r in project.requirements if r.control.type is Characteristic.SIZE and not r.unread}
    for name, (low, high) in project.size_limits.items():
        fields = {"surface": name, "fit": drawn[name].wording.fit or None, "low": low, "high": high}
        yield stated("size", fields | {"tolerance": round(high - low, 10)}, place=drawn[name].place)


def _attributes(owner: str, name: str, attributes: Mapping[str, str], place: Place) -> Iterator[Fact]:
    for key, value in attributes.items():
        number = 0.0
        with suppress(Faulty):
            number = to_number(value)
        yield stated(f"{owner}-attribute", {owner: name, "name": key, "value": value, "number": number}, place=place)


def _idle_motions(part: Part, datums: Datums) -> str:
    """Those that the last locator would remove by itself, if it removes none here."""
    if part.frame(datums).removed[-1]:
        return ""
    own = row_space(np.vstack([part.fitting_rows(name) for name in datums[-1]]))
    return ", ".join(loaded_motion_names(part.space, own, np.eye(6)))


def _setup(project: Project, part: Part, figures: Figures, setup: Setup) -> Iterator[Fact]:
    for name in (*(name for name in project.surfaces if project.is_recut(name, setup.id)), *setup.removes):
        yield stated("cut-away", {"setup": setup.id, "surface": name}, place=setup.place)
    for cut in setup.cuts:
        if accuracy := figures.accuracy.get(cut.surface):
            fields = {"setup": setup.id, "surface": cut.surface, "process": accuracy.process or cut.process}
            yield stated("cut", fields | {"accuracy": accuracy.position}, place=cut.place)
    for rank, locator in enumerate(setup.locators, 1):
        if not part.models(locator.surfaces):
            return
        seat = {
            "setup": setup.id,
            "rank": rank,
            "surface": label(locator.surfaces),
            "type": project.surfaces[locator.surfaces[0]].kind,
            "removes": part.frame(setup.datums[:rank]).removed[-1],
            "written": figures.roles.get((setup.id, rank)),
            "stops": sum(len(s.points) for name in locator.surfaces if (s := project.surfaces[name]).host),
            "motions": _idle_motions(part, setup.datums[:rank]),
        }
        yield stated("locator", seat, place=locator.place)
    for rank, zero in enumerate(setup.zeros, len(setup.locators) + 1):
        face, fixes = part.host(zero.surfaces[0]), part.frame(setup.datums[:rank]).removed[-1]
        yield stated("touch-off", {"setup": setup.id, "rank": rank, "surface": face, "fixes": fixes}, place=zero.place)
