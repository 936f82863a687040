"""ASME's simultaneous requirements: those with the same datum references are gauged in one setting."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from tolcard.model.controls import PROFILES, Characteristic, Control
from tolcard.model.geometry.part import Part
from tolcard.model.project import Project, Requirement
from tolcard.model.reading.projectfile import MAX_GROUP
from tolcard.model.reading.requirements import group_zone
from tolcard.model.surfaces import Kind
from tolcard.planning.transfer.costs import Costs
from tolcard.proof.meanings import holding_factor
from tolcard.proof.process import Process
from tolcard.proof.provable import is_provable


def with_simultaneous(process: Process, requirements: list[Requirement]) -> list[Requirement]:
    replaced: dict[Requirement, list[Requirement]] = {}
    for linked in _simultaneous(process.part, requirements):
        replaced |= _gauged_together(process, linked)
    return [each for requirement in requirements for each in replaced.get(requirement, [requirement])]


def gauged_as_one(project: Project) -> dict[Control, Control]:
    """For each simultaneous requirement that is copied to a card, one zone on all that are gauged with it."""
    found = {}
    for requirement in (r for r in project.requirements if len(r.together) > 1):
        linked = [zone for name in requirement.together for zone in project.zones[name] if zone.together]
        members = tuple(dict.fromkeys(name for zone in linked for name in zone.control.of))
        zone = group_zone([project.surfaces[name] for name in members])
        found[requirement.control] = Control(Characteristic.POSITION, members, requirement.control.datums, zone)
    return found


def references(requirement: Requirement) -> tuple[object, ...]:
    return requirement.control.datums, requirement.control.datum_modifiers


def is_located(requirement: Requirement) -> bool:
    control = requirement.control
    return control.type.is_simultaneous and requirement.written_as == control.type and not control.floats


def one_card_decides(costs: Costs, linked: list[Requirement]) -> bool:
    setup, *others = {costs.process.project.made_in[name] for r in linked for name in r.control.of}
    return not others and all(
        r.tolerance != 0 and not r.control.uses_bonus and costs.decides_alone(setup, r.control) for r in linked
    )


def _simultaneous(part: Part, requirements: list[Requirement]) -> Iterator[list[Requirement]]:
    """Positions and profiles with the same datum references, where a free motion ties them to each other."""
    by_datums: dict[tuple[object, ...], list[Requirement]] = defaultdict(list)
    for requirement in requirements:
        control = requirement.control
        if is_located(requirement) and control.datums and not requirement.unread and is_provable(part, control):
            by_datums[references(requirement)].append(requirement)
    for alike in by_datums.values():
        movable = [r for r in alike if len(part.located(r.control).followed)]
        if len({r.id for r in movable}) > 1 and len({r.control.of for r in movable}) > 1:
            yield movable


def _gauged_together(process: Process, linked: list[Requirement]) -> dict[Requirement, list[Requirement]]:
    """Copies on one card are simultaneous there too. Otherwise all share one zone, of the tightest tolerance."""
    project = process.project
    ids = tuple(dict.fromkeys(r.id for r in linked))
    members = tuple(dict.fromkeys(name for r in linked for name in r.control.of))
    note = f"it is simultaneous with others: {', '.join(ids)}"
    if one_card_decides(Costs(process), linked):
        return {r: [replace(r, together=r.together or ids, notes=(*r.notes, note))] for r in linked}
    surfaces = [project.surfaces[name] for name in members]
    zones = [(r, project.surfaces[name]) for r in linked for name in r.control.of]
    by_surface = any(r.control.type in PROFILES and surface.kind is not Kind.PLANE for r, surface in zones)
    # A zone on a turned shape's flanks does not hold its axis.
    mixed = by_surface and any(r.control.zone is not None and surface.is_revolved for r, surface in zones)
    if mixed or len(members) > MAX_GROUP or any(r.control.projected or r.control.uses_bonus for r in linked):
        return {
            r: [replace(r, unread=f"{note}, which is not modelled across setups for zones like these")] for r in linked
        }
    zone = None if by_surface else group_zone(surfaces)
    modifier = next((r.control.modifier for r in linked if r.control.modifier), None)
    shared = Control(
        Characteristic.PROFILE if by_surface else Characteristic.POSITION,
        members,
        linked[0].control.datums,
        zone,
        modifier=modifier,
    )
    # A profile keeps an axis or a centre in a zone wider than its own.
    bare = replace(shared, modifier=None)
    tightest = min(
        r.tolerance / (holding_factor(bare, surface) if r.control.type is Characteristic.POSITION else 1)
        for r, surface in zones
        if r.tolerance
    )
    note += "; they are made in several setups, so all are held to the tightest of their tolerances"
    return {r: [replace(r, control=shared, tolerance=tightest, notes=(*r.notes, note))] for r in linked}
