"""Requirements whose meaning depends on others: a blank allowance, a bonus, and ASME's simultaneous ones."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from tolcard.geometry.part import Part
from tolcard.model.controls import FORMS, LOCATIONS, ORIENTATIONS, PROFILES, Control, label
from tolcard.model.project import CONTACT, Project, Requirement
from tolcard.model.reader import MAX_GROUP
from tolcard.model.requirements import default_zone
from tolcard.proof.meanings import holding_factor
from tolcard.proof.process import Process
from tolcard.transfer.costs import Costs
from tolcard.transfer.screening import is_provable


def read_together(process: Process) -> tuple[Requirement, ...]:
    project = process.project
    read = [_with_bonus(project, _with_its_allowances(project, each)) for each in project.requirements]
    requirements = _with_shifts(process, read)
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
    if control.modifier not in ("M", "L") or requirement.unread:
        return requirement
    if requirement.tolerance:
        return replace(requirement, notes=("the bonus from its size is ignored",))
    sizes = [project.size_limits.get(name) for name in control.of]
    if not control.has_frame or None in sizes:
        needs = f"limits of size on {label(control.of)}" if control.has_frame else "a datum; give the size an envelope"
        return replace(requirement, unread=f"a tolerance of 0 needs {needs}")
    bonus = round(min((limits[1] - limits[0]) / 2 for limits in sizes if limits), 10)
    note = f"the drawing gives 0; {bonus:g} is the bonus at mid-size, which the size spec on the cards eats into"
    return replace(requirement, control=replace(control, borrows=True), tolerance=bonus, notes=(note,))


def _with_shifts(process: Process, requirements: list[Requirement]) -> list[Requirement]:
    """A shift only helps if the datum fits its boundary unshifted. Otherwise only a copy proves the requirement."""
    shifting: dict[tuple[object, ...], list[Requirement]] = defaultdict(list)
    on_surface: dict[str, list[Requirement]] = defaultdict(list)
    for requirement in (r for r in requirements if not r.unread and is_provable(process.part, r.control)):
        for name in requirement.control.of:
            on_surface[name].append(requirement)
        if requirement.control.datum_modifiers:
            tied = process.project.standard == "asme" and _is_located(requirement)
            shifting[*_references(requirement), tied or requirement].append(requirement)
    costs, read, unshifted = Costs(process), dict[Requirement, Requirement](), set[tuple[object, ...]]()
    for linked in shifting.values():
        control, ids = linked[0].control, tuple(dict.fromkeys(r.id for r in linked))
        ranks = [rank for rank, modifier in enumerate(control.datum_modifiers) if modifier]
        found = {rank: _boundary_holders(process, control, rank, on_surface) for rank in ranks}
        loose = ", ".join(label(control.datums[rank]) for rank in ranks if found[rank] is None)
        holders = [holder for each in found.values() for holder in each or ()]
        shifted = {_references(holder) for holder in holders if holder.control.datum_modifiers}
        copied = _one_card_decides(costs, linked)
        if copied and (loose or shifted or len(ids) > 1):
            note = "its datums may shift, so only its copy on a card proves it"
            read |= {r: replace(r, together=ids, notes=(*r.notes, note)) for r in linked}
        elif loose:
            why = f"no setup decides it alone, and nothing on the drawing keeps {loose} within its material boundary"
            read |= {r: replace(r, unread=why) for r in linked}
        else:
            notes = ["the shift that the datums' modifiers allow is ignored"]
            if holders:
                notes.append(f"the datums' boundaries rest on {', '.join(dict.fromkeys(h.id for h in holders))}")
            read |= {r: replace(r, notes=(*r.notes, *notes)) for r in linked}
            # A copy would be free to shift its own way, apart from those that it is gauged with.
            unshifted |= shifted | ({_references(linked[0])} if len(ids) > 1 else set())
    return [_unshifted(r) if _references(r) in unshifted else read.get(r, r) for r in requirements]


def _references(requirement: Requirement) -> tuple[object, ...]:
    return requirement.control.datums, requirement.control.datum_modifiers


def _unshifted(requirement: Requirement) -> Requirement:
    notes = (*requirement.notes, "the shift that the datums' modifiers allow is ignored")
    return replace(requirement, control=replace(requirement.control, datum_modifiers=()), notes=notes)


def _boundary_holders(
    process: Process, control: Control, rank: int, on_surface: Mapping[str, list[Requirement]]
) -> list[Requirement] | None:
    """The requirements that keep a datum within its boundary where it is fitted; None if the drawing lacks them."""
    project, gauge = process.project, process.part.gauge
    datum, modifier, earlier = control.datums[rank], control.datum_modifiers[rank], control.datums[:rank]
    contact, asme = project.datum_fit == CONTACT, project.standard == "asme"
    # A gauge in the air touches the high points, and says nothing of a boundary inside the material.
    if len(datum) > 1 or not project.surfaces[datum[0]].has_size or (contact and modifier == "L"):
        return None
    if not contact and not earlier:
        return []  # Its form is taken to be perfect.
    own = on_surface.get(datum[0], [])
    if not (sizes := [r for r in own if r.control.type == "size"]):
        return None
    if not earlier:
        straight = [r for r in own if r.control.type in FORMS and r.control.modifier == "M"]
        return [r for r in sizes if r.control.modifier] or straight or None
    located = (
        gauge(Control("position", datum, earlier)).parameters > gauge(Control("angularity", datum, earlier)).parameters
    )
    if located and not (asme and contact):
        return None  # The boundary stands at its basic distance, and the fitted datum does not.

    def holds(other: Control) -> bool:
        alike = other.datums == earlier and other.datum_modifiers in ((), control.datum_modifiers[:rank])
        all_round = other.type in (*LOCATIONS, *ORIENTATIONS) and not isinstance(other.zone, tuple)
        bounded = other.modifier == modifier or (asme and not other.modifier)
        return alike and all_round and bounded and not other.projected and not (located and other.orients_only)

    placing = [r for r in own if holds(r.control)]
    return [*sizes, *placing] if placing else None


def _is_located(requirement: Requirement) -> bool:
    control = requirement.control
    return control.type in ("position", *PROFILES) and requirement.written_as == control.type and not control.floats


def _one_card_decides(costs: Costs, linked: list[Requirement]) -> bool:
    setup, *others = {costs.process.project.made_in[name] for r in linked for name in r.control.of}
    return not others and all(not r.control.borrows and costs.decides_alone(setup, r.control) for r in linked)


def _simultaneous(part: Part, requirements: list[Requirement]) -> Iterator[list[Requirement]]:
    """Positions and profiles with the same datum references, where a free motion ties them to each other."""
    by_datums: dict[tuple[object, ...], list[Requirement]] = defaultdict(list)
    for requirement in requirements:
        control = requirement.control
        if _is_located(requirement) and control.datums and not requirement.unread and is_provable(part, control):
            by_datums[_references(requirement)].append(requirement)
    for alike in by_datums.values():
        movable = [r for r in alike if len(part.gauge(r.control).followed)]
        if len({r.id for r in movable}) > 1 and len({r.control.of for r in movable}) > 1:
            yield movable


def _gauged_together(process: Process, linked: list[Requirement]) -> dict[Requirement, list[Requirement]]:
    """Copies on one card are simultaneous there too. Otherwise all share one zone, of the tightest tolerance."""
    project = process.project
    ids = tuple(dict.fromkeys(r.id for r in linked))
    members = tuple(dict.fromkeys(name for r in linked for name in r.control.of))
    note = f"it is simultaneous with others: {', '.join(ids)}"
    if _one_card_decides(Costs(process), linked):
        return {r: [replace(r, together=r.together or ids, notes=(*r.notes, note))] for r in linked}
    surfaces = [project.surfaces[name] for name in members]
    zones = [(r, project.surfaces[name]) for r in linked for name in r.control.of]
    by_surface = any(r.control.type in PROFILES and surface.kind != "plane" for r, surface in zones)
    # A zone on a turned shape's flanks does not hold its axis.
    mixed = by_surface and any(r.control.zone is not None and surface.is_revolved for r, surface in zones)
    if mixed or len(members) > MAX_GROUP or any(r.control.projected or r.control.borrows for r in linked):
        return {
            r: [replace(r, unread=f"{note}, which is not modelled across setups for zones like these")] for r in linked
        }
    shapes = set() if by_surface else set(map(default_zone, surfaces))
    zone = next((shape for shape in ("sphere", "diameter") if shape in shapes), None)
    modifier = next((r.control.modifier for r in linked if r.control.modifier), None)
    shared = Control(
        "profile" if by_surface else "position", members, linked[0].control.datums, zone, modifier=modifier
    )
    # A profile keeps an axis or a centre in a zone wider than its own.
    bare = replace(shared, modifier=None)
    tightest = min(
        r.tolerance / (holding_factor(bare, surface) if r.control.type == "position" else 1)
        for r, surface in zones
        if r.tolerance
    )
    note += "; they are made in several setups, so all are held to the tightest of their tolerances"
    return {r: [replace(r, control=shared, tolerance=tightest, notes=(*r.notes, note))] for r in linked}
