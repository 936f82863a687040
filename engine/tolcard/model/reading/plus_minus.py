"""Plus-or-minus dimensions: sizes, distances and angles."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from tolcard.files.schema import Faulty
from tolcard.model.controls import FORMS, Characteristic, Control
from tolcard.model.notation import class_query, parse_limits, split_envelope
from tolcard.model.outlines import are_opposed, covers, longest_chord
from tolcard.model.project import CONTACT, Project, Requirement
from tolcard.model.reading.entries import RequirementEntry, SpecEntry
from tolcard.model.standards import general_limits
from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import across, unit

Limits = tuple[float, float]


def _limits(entry: RequirementEntry, nominal: float, project: Project, leg: float | None = None) -> Limits:
    if isinstance(entry.limits, str):
        limits = parse_limits(entry.limits, round(nominal, 6), project.units)
    elif entry.limits:
        limits = entry.limits
    elif entry.tolerance:
        limits = (nominal - entry.tolerance / 2, nominal + entry.tolerance / 2)
    elif entry.tolerance == 0:
        raise Faulty("the tolerance must be greater than 0", "give a positive value")
    elif project.general_tolerances:
        limits = general_limits(nominal, project.general_tolerances, project.units, leg)
    else:
        raise Faulty("'limits' is missing", "add 'limits: [low, high]', or 'general_tolerances: m' at the top")
    if entry.tolerance is not None and abs(limits[1] - limits[0] - entry.tolerance) > 1e-9:
        raise Faulty("'tolerance' and 'limits' disagree", "give only one of them")
    return round(limits[0], 10), round(limits[1], 10)


def _near(limits: Limits, nominal: float, what: str, project: Project) -> None:
    low, high = limits
    allowed = max(5 * (high - low), 0.02 * nominal) + project.off_centre
    if abs((low + high) / 2 - nominal) > allowed or (low < 0 and nominal > high - low):
        fix = f"give them in full, such as [{nominal - (high - low) / 2:g}, {nominal + (high - low) / 2:g}]"
        raise Faulty(f"the limits {low:g} to {high:g} are far from {what}, {nominal:g}", fix)


def _other(entry: RequirementEntry, project: Project) -> Surface:
    if entry.start is None or entry.datums or entry.start in project.groups:
        raise Faulty(f"a {entry.type} runs between 'of' and one surface, 'from'", "add 'from:', and no 'datums'")
    return project.surfaces[entry.start]


def read_size(blank: Requirement, entry: RequirementEntry, project: Project) -> Requirement:
    surface = project.surfaces[blank.control.of[0]]
    if entry.modifier in ("M", "L"):
        raise Faulty("a size takes no M or L", "use E for the envelope requirement")
    if isinstance(entry.limits, str) and (split := split_envelope(entry.limits))[1]:
        entry = entry.model_copy(update={"limits": split[0], "modifier": "E"})
    # A fit in inches has endless decimals, which a card could not repeat.
    low, high = _limits(entry, surface.diameter, project)
    limits = (round(low, 7), round(high, 7)) if project.units == "in" else (low, high)
    if surface.has_size and surface.kind is not Kind.THREAD and not project.blank_allowances(surface.name):
        _near(limits, surface.diameter, "the surface's size", project)
    # Under ASME's first rule, every size is also an envelope.
    envelope = "E" if entry.modifier == "E" or project.standard == "asme" else None
    control = replace(blank.control, datums=tuple(map(project.members, entry.datums)), modifier=envelope)
    query = class_query(entry.limits, surface.name, surface.internal) if surface.has_size else ""
    read = replace(blank, control=control, tolerance=round(limits[1] - limits[0], 10), limits=limits, query=query)
    return replace(read, by_rule_one=envelope != entry.modifier)


def freed_from_rule_one(controls: Iterable[Control], project: Project) -> set[Control]:
    """The ASME sizes that are no envelopes, since their median line or plane has a form tolerance of its own."""
    freed = set()
    for control in controls if project.standard == "asme" else ():
        of_a_line = control.type is Characteristic.STRAIGHTNESS and control.zone is not None
        for surface in (project.surfaces[name] for name in control.of):
            if surface.has_size and (of_a_line or (surface.is_flat and control.type in FORMS)):
                freed.add(Control(Characteristic.SIZE, (surface.name,), modifier="E"))
    return freed


def read_distance(blank: Requirement, entry: RequirementEntry, project: Project) -> Requirement:
    """The position of one face from the other. Under contact, one between opposed faces is a two-point size."""
    face, other = project.surfaces[blank.control.of[0]], _other(entry, project)
    if not (face.is_flat and other.is_flat and abs(face.direction @ other.direction) > 1 - 1e-9):
        low, high = _limits(entry, float(np.linalg.norm(face.centre - other.centre)), project)
        control = replace(blank.control, datums=((other.name,),))
        return replace(blank, control=control, tolerance=round(high - low, 10), limits=(low, high))
    is_a_size = are_opposed(face, other) and not entry.origin
    two_point, measured_from = is_a_size and project.datum_fit == CONTACT, "" if is_a_size else other.name
    if isinstance(entry, SpecEntry):
        is_turned = two_point and covers(face, other) and not covers(other, face)
    else:
        is_turned = not entry.origin and not other.host and _is_the_better_datum(face, other, project)
    if is_turned:
        face, other = other, face
    height = float((face.centre - other.centre) @ face.direction)
    low, high = limits = _limits(entry, abs(height), project)
    if project.blank_allowances(face.name) == project.blank_allowances(other.name):
        _near(limits, abs(height), "the faces' distance", project)
    width, excess = round(high - low, 10), (low + high) / 2 - abs(height)
    offset = 0.0 if abs(excess) < 1e-5 * width else excess * (1 if height >= 0 else -1)
    notes: tuple[str, ...] = ()
    if abs(height) < 1e-9 and offset and face.direction @ other.direction > 0:
        offset = excess if face.name == blank.control.of[0] else -excess
        notes = (f"the faces are level, so the limits are read as how far {blank.control.of[0]} stands proud",)
    control = Control(project.locating_word(face), (face.name,), ((other.name,),), two_point=two_point)
    read = replace(blank, control=control, tolerance=width, limits=limits, offset=offset, notes=notes)
    return replace(read, measured_from=measured_from)


def _is_the_better_datum(face: Surface, other: Surface, project: Project) -> bool:
    """The larger face; if they are equal, the one that is cut first."""
    if abs(face.area - other.area) > 1e-4 * other.area:
        return face.area > other.area
    return project.when_made(face.name) < project.when_made(other.name)


def read_angle(blank: Requirement, entry: RequirementEntry, project: Project) -> Requirement:
    """The angularity that keeps the shorter leg within the nearer limit."""
    own = project.surfaces[blank.control.of[0]]
    other = _other(entry, project) if entry.start or not own.is_revolved else own
    if own is other or not all(surface.has_axis or (surface.is_flat and not surface.host) for surface in (own, other)):
        return replace(blank, control=replace(blank.control, datums=((other.name,),) if entry.start else ()))
    if _leg(own, other) > _leg(other, own) * (1 + 1e-6):
        own, other = other, own
    acute = float(np.degrees(np.arccos(min(abs(float(own.direction @ other.direction)), 1))))
    acute = acute if own.is_flat == other.is_flat else 90 - acute
    low, high = limits = _limits(entry, acute, project, _leg(own, other))
    nominal = min((acute, 180 - acute, 180 + acute, 360 - acute), key=lambda angle: abs(angle - (low + high) / 2))
    if (spare := min(high - nominal, nominal - low)) < -1e-6:
        raise Faulty(f"the surfaces meet at {nominal:.4g}°, outside the limits", "give the limits in degrees")
    # A line that touches a real face can lean twice as much as the face's zone does.
    width = _leg(own, other) * float(np.radians(max(spare, 0))) * (0.5 if project.datum_fit == CONTACT else 1)
    control = Control(Characteristic.ANGULARITY, (own.name,), ((other.name,),), "diameter" if own.has_axis else None)
    if project.datum_fit == CONTACT:
        control = replace(control, other_leg=round(_leg(own, other) / _leg(other, own), 6))
    unread = blank.unread if width > 1e-9 else "the nominal angle is on one of its limits; model the middle angle"
    return replace(blank, control=control, tolerance=float(f"{width * (1 - 5e-3):.3g}"), limits=limits, unread=unread)


def _leg(surface: Surface, other: Surface) -> float:
    """Its longest chord in the plane of the angle. If the two are aligned, that plane may lie any way."""
    if surface.has_axis:
        return surface.length
    slope = across(other.direction, surface.direction)
    return longest_chord(surface, unit(slope) if slope @ slope > 1e-8 else None)
