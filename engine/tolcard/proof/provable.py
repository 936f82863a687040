"""Which callouts the proof has a model of."""

import numpy as np

from tolcard.model.controls import FORMS, PROFILES, RUNOUTS, Characteristic, Control
from tolcard.model.geometry.linear import SAME, split_motions
from tolcard.model.geometry.part import Part
from tolcard.model.surfaces import Kind


def is_provable(part: Part, control: Control) -> bool:
    """Whether the proof has a model of this spec, whoever wrote it."""
    if not control.of or not part.models(control.surfaces):
        return False
    if not control.has_frame:
        return control.type in (*FORMS, *PROFILES, Characteristic.SIZE) and not control.datums and len(control.of) == 1
    if not zone_suits(part, control) or not part.frame(control.datums).is_valid:
        return False
    return part.located(control).parameters > 0 and (control.type not in RUNOUTS or turns_in_place(part, control))


def zone_suits(part: Part, control: Control) -> bool:
    """In a group of several kinds, the zone's shape is meant for the members that can have one."""
    surfaces, zone = [part.surfaces[name] for name in control.of], control.zone
    shapeable = [s for s in surfaces if s.has_axis or s.is_revolved or s.kind is Kind.SPHERE]
    if control.projected and not all(surface.has_axis for surface in surfaces):
        return False
    if isinstance(zone, tuple):
        along = all(abs(s.direction @ np.array(zone)) < SAME for s in shapeable)
        return along and len(shapeable) == len(surfaces)
    return zone is None or any(s.kind is Kind.SPHERE or zone == "diameter" for s in shapeable)


def turns_in_place(part: Part, control: Control) -> bool:
    """Whether turning the part about its datum axis leaves the surface where it is."""
    frame = part.frame(control.datums)
    still = split_motions(np.vstack([part.fitting_rows(name) for name in control.of]), frame.free)[1]
    slides_across = frame.free.shape[1] > 2
    return not slides_across and bool(np.abs(still[:3]).max(initial=0) > SAME)
