"""The contacts that an assembly file declares as joints."""

import numpy as np

from tolcard.assembly.mating import reduced
from tolcard.assembly.mobility.contacts import Bearing, Contact, held, pressed, threaded
from tolcard.assembly.model import Assembly, Joint
from tolcard.model.surfaces import Kind, Surface

_CODES = {"planar": "APP", "cylindrical": "PVG", "ball": "RTL", "cone": "PGU", "slider": "GLS", "thread": "PGH"}
_CODES |= {"line": "LNR", "point": "PNC", "short-centring": "LNA"}


def declared_contacts(assembly: Assembly) -> tuple[list[Contact], list[str]]:
    """With them, notes on how the joints were taken."""
    joints = assembly.joints.values()
    contacts = [_contact(j, assembly.surfaces[j.first], assembly.surfaces[j.second]) for j in joints if not j.touch.gap]
    notes = [f"The joint '{j.id}' is open by {j.touch.gap:g}, so it is no contact." for j in joints if j.touch.gap]
    notes += [f"The joint '{j.id}' is fixed, so it allows no motion." for j in joints if j.state == "fixed"]
    return contacts, notes


def _contact(joint: Joint, first: Surface, second: Surface) -> Contact:
    touch, kind, lead = reduced(joint.touch, joint.kind), joint.kind, None
    at = touch.like.centre if touch.like else touch.points.mean(axis=0)
    if first.kind == second.kind == Kind.THREAD and first.pitch:
        kind, lead = "thread", first.pitch
    if joint.state == "fixed":
        bearing = held(at + max(first.extent, 1.0) / 2 * np.eye(3), np.eye(3))
    elif lead:
        bearing = threaded(at, first.direction, first.diameter, lead)
    elif shape := touch.like:
        normals = shape.normals if shape.internal == first.internal else -shape.normals
        bearing = Bearing(shape.points, normals)
    elif joint.clearance is not None:
        bearing = held(touch.points, touch.directions)
    else:
        bearing = pressed(touch.points, touch.directions[0], None if second.is_flat else second.diameter / 2)
    diameter = None if first.is_flat else first.diameter or None
    code = _CODES.get(kind, "")
    return Contact(
        joint.id, joint.parts, kind, bearing, at, first.direction, code, diameter=diameter, lead=lead, facts=joint.facts
    )
