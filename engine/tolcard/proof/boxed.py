"""Whether the dimensions on a card say where a zone lies. Only a zero or a right angle goes without saying."""

from collections.abc import Callable, Mapping

import numpy as np

from tolcard.model.controls import RUNOUTS, Control
from tolcard.model.geometry.dimensions import EVERY, ZEROS, Measured, measure_with_slopes
from tolcard.model.geometry.linear import SAME, null_space
from tolcard.model.geometry.part import Part
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import Array, cross, unit

EVERY_KIND = ("radius", "lengths", "angles", EVERY)


def lacks_a_dimension(
    part: Part, surfaces: Mapping[str, Surface], control: Control, is_boxed: Callable[[Measured], bool]
) -> bool:
    """`surfaces` lie where the zone is meant to."""
    if not control.has_frame or control.type in RUNOUTS:
        return False
    known, said = measure_with_slopes(surfaces, control, (*EVERY_KIND, ZEROS)), []
    for each in known:
        is_angle, value = each.dimension.kind == "angle", each.dimension.value
        is_an_attitude = is_angle and not each.slope.any()
        if is_an_attitude and 0.01 < value < 89.99 and not is_boxed(each):
            return True
        if not is_an_attitude and (value == 0 or is_boxed(each)):
            said.append(_around(each, surfaces, control) if is_angle else _along(each, control))
    # Shifts of the members that change no dimension must leave the zone as it is.
    unsaid = null_space(np.array(said).reshape(-1, 3 * len(control.of)), SAME)
    located = part.located(control)
    on_members = located.on_members(located.basis)
    limited = np.hstack([on_members[name][:, 3:] @ part.space.axes for name in control.of])
    return bool(np.abs(limited @ unsaid.T).max(initial=0) > 10 * SAME)


def _along(length: Measured, control: Control) -> Array:
    """What a shift of each member adds to it."""
    signs = [(name == length.member) - (name == length.origin) for name in control.of]
    return np.outer(signs, length.slope).ravel()


def _around(angle: Measured, surfaces: Mapping[str, Surface], control: Control) -> Array:
    """The same for the angle about the datum axis, from the first member to another."""
    row = np.zeros((len(control.of), 3))
    for name, sign in ((angle.member, 1), (control.of[0], -1)):
        tangent = cross(angle.slope, surfaces[name].centre - angle.hub)
        row[control.of.index(name)] = sign * tangent / (tangent @ tangent)
    return unit(row.ravel())
