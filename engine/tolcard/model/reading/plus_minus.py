"""Plus-or-minus dimensions: sizes and angles."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from tolcard.files.schema import Faulty
from tolcard.model.controls import FORMS, Characteristic, Control
from tolcard.model.notation import class_query, split_envelope, split_radius
from tolcard.model.outlines import longest_chord
from tolcard.model.project import CONTACT, Project, Requirement
from tolcard.model.reading.edges import read_mouth, read_radius, read_taper
from tolcard.model.reading.entries import RequirementEntry
from tolcard.model.reading.limits import limits_of, other_end, slip_in, with_limits
from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import across, unit


def read_size(blank: Requirement, entry: RequirementEntry, project: Project) -> Requirement:
    surface = project.surfaces[blank.control.of[0]]
    if entry.modifier in ("M", "L"):
        raise Faulty("a size takes no M or L", "use E for the envelope requirement")
    if isinstance(entry.limits, str) and "CR" in entry.limits:
        blank = replace(blank, unread=blank.unread or "a controlled radius also forbids flats and reversals")
    entry = _with_its_signs_as_keys(entry, surface)
    if entry.radius or (surface.kind is Kind.TORUS and surface.is_modelled):
        return read_radius(blank, entry, project)
    if surface.kind is Kind.CONE and surface.is_modelled:
        return read_mouth(blank, entry, project)
    limits = limits_of(entry, surface.diameter, project)
    if project.units == "in":  # A fit in inches has endless decimals, which a card could not repeat.
        limits = limits._replace(low=round(limits.low, 7), high=round(limits.high, 7))
    is_known = surface.has_size and surface.kind is not Kind.THREAD and not project.blank_allowances(surface.name)
    if is_known and (slip := slip_in(limits, surface.diameter, "the surface's size", project)):
        raise slip
    # Under ASME's first rule, every size is also an envelope.
    is_envelope = entry.modifier == "E" or bool(project.general_tolerances and project.general_tolerances.envelope)
    modifier = "E" if is_envelope or project.standard == "asme" else None
    control = replace(blank.control, datums=tuple(map(project.members, entry.datums)), modifier=modifier)
    query = class_query(entry.limits, surface.name, surface.internal) if surface.has_size else ""
    return replace(with_limits(blank, control, limits), query=query, by_rule_one=bool(modifier) and not is_envelope)


def _with_its_signs_as_keys(entry: RequirementEntry, surface: Surface) -> RequirementEntry:
    if not isinstance(entry.limits, str):
        return entry
    text, is_envelope = split_envelope(entry.limits)
    bare, is_radius = split_radius(text)
    # R7 alone is a hole's class too, unless that is the radius.
    if is_radius and bare.isdecimal() and surface.has_size and abs(2 * int(bare) - surface.diameter) > 1e-6:
        bare, is_radius = text, False
    signs = {"modifier": "E" if is_envelope else entry.modifier, "radius": entry.radius or is_radius}
    return entry.model_copy(update={"limits": bare, **signs})


def freed_from_rule_one(controls: Iterable[Control], project: Project) -> set[Control]:
    """The ASME sizes that are no envelopes, since their median line or plane has a form tolerance of its own."""
    freed = set()
    for control in controls if project.standard == "asme" else ():
        of_a_line = control.type is Characteristic.STRAIGHTNESS and control.zone is not None
        for surface in (project.surfaces[name] for name in control.of):
            if surface.has_size and (of_a_line or (surface.is_flat and control.type in FORMS)):
                freed.add(Control(Characteristic.SIZE, (surface.name,), modifier="E"))
    return freed


def read_angle(blank: Requirement, entry: RequirementEntry, project: Project) -> Requirement:
    """The angularity that keeps the shorter leg within the nearer limit."""
    own = project.surfaces[blank.control.of[0]]
    other = other_end(entry, project) if entry.start or not own.is_revolved else own
    if any(surface.kind is Kind.CONE for surface in (own, other)) and (taper := read_taper(blank, entry, project)):
        return taper
    if own is other or not all(surface.has_axis or (surface.is_flat and not surface.host) for surface in (own, other)):
        return replace(blank, control=replace(blank.control, datums=((other.name,),) if entry.start else ()))
    if _leg(own, other) > _leg(other, own) * (1 + 1e-6):
        own, other = other, own
    acute = float(np.degrees(np.arccos(min(abs(float(own.direction @ other.direction)), 1))))
    acute = acute if own.is_flat == other.is_flat else 90 - acute
    drawn = limits_of(entry, acute, project, _leg(own, other))
    low, high = limits = drawn.ends
    nominal = min((acute, 180 - acute, 180 + acute, 360 - acute), key=lambda angle: abs(angle - (low + high) / 2))
    if (spare := min(high - nominal, nominal - low)) < -1e-6:
        raise Faulty(f"the surfaces meet at {nominal:.4g}°, outside the limits", "give the limits in degrees")
    # A line that touches a real face can lean twice as much as the face's zone does.
    width = _leg(own, other) * float(np.radians(max(spare, 0))) * (0.5 if project.datum_fit == CONTACT else 1)
    control = Control(Characteristic.ANGULARITY, (own.name,), ((other.name,),), "diameter" if own.has_axis else None)
    if project.datum_fit == CONTACT:
        control = replace(control, other_leg=round(_leg(own, other) / _leg(other, own), 6))
    unread = blank.unread if width > 1e-9 else "the nominal angle is on one of its limits; model the middle angle"
    read = replace(blank, control=control, tolerance=float(f"{width * (1 - 5e-3):.3g}"), limits=limits, unread=unread)
    return replace(read, open_end=drawn.open_end)


def _leg(surface: Surface, other: Surface) -> float:
    """Its longest chord in the plane of the angle. If the two are aligned, that plane may lie any way."""
    if surface.has_axis:
        return surface.length
    slope = across(other.direction, surface.direction)
    return longest_chord(surface, unit(slope) if slope @ slope > 1e-8 else None)
