"""How a surface lies to its datums."""

import numpy as np

from tolcard.model.controls import Characteristic, Control, ZoneShape
from tolcard.model.geometry.elements import Element, relation
from tolcard.model.geometry.linear import SAME
from tolcard.model.geometry.part import Part
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import cross, unit


def shape_name(zone: ZoneShape) -> str:
    return "planes" if isinstance(zone, tuple) else zone or "none"


def _element(surface: Surface) -> Element:
    by_form = {"face": "planar", "axis": "cylindrical", "point": "spherical", "shape": "prismatic"}
    return Element.of(surface, "revolution" if surface.is_revolved else by_form[surface.kind.situation])


def relations_to_datums(part: Part, control: Control, member: str = "") -> list[str]:
    """Of a member, or the first: to each datum surface, and to the line from the first to each later hole or ball."""
    surfaces = [part.surfaces[name] for datum in control.datums for name in datum]
    elements = list(map(_element, surfaces))
    round_ones = [surface for surface in surfaces if not surface.is_flat]
    for other in round_ones[1:]:
        gap = other.centre - round_ones[0].centre
        if other.has_axis and np.linalg.norm(normal := cross(other.direction, gap)) > SAME * part.space.scale:
            elements.append(Element("planar", other.centre, unit(normal)))
        elif not other.has_axis and not round_ones[0].has_axis and gap @ gap > 1e-9:
            elements.append(Element("cylindrical", other.centre, unit(gap)))
    own = _element(part.surfaces[member or control.of[0]])
    return [relation(element, own, part.space.scale) for element in elements]


def attitude(part: Part, control: Control) -> str:
    """Oblique, too, for a group whose members lie in different ways."""
    first, *others = {_attitude(part, control, member) for member in control.of}
    return "oblique" if others else first


def _attitude(part: Part, control: Control, member: str) -> str:
    angles = [r.replace("coaxial", "parallel") for r in relations_to_datums(part, control, member)]
    angles = [r for r in angles if r in ("parallel", "perpendicular", "oblique")]
    if not angles:
        return "oblique" if part.frame(control.datums).free_rotations.shape[0] < 3 else "none"
    return "oblique" if "oblique" in angles[: len(control.datums)] else angles[0]


def orientation_word(part: Part, control: Control) -> Characteristic:
    """The characteristic that only orients it from its datums."""
    words = {"parallel": Characteristic.PARALLELISM, "perpendicular": Characteristic.PERPENDICULARITY}
    return words.get(attitude(part, control), Characteristic.ANGULARITY)
