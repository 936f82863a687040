"""What the search for a witness can measure. Its sections are round, so a run-out is an eccentricity."""

from collections import Counter
from collections.abc import Sequence

from tolcard.model.controls import FORMS, LOCATIONS, ORIENTATIONS, PROFILES, RUNOUTS
from tolcard.model.geometry.part import Part
from tolcard.model.project import CardSpec, Requirement
from tolcard.model.surfaces import REVOLVED_KINDS
from tolcard.planning.simulate.scope import READ, unread_details
from tolcard.proof.provable import is_provable

_KINDS = ("plane", "cylinder", "thread", "sphere", "slot", "targets", *REVOLVED_KINDS)
_READ = {
    **READ,
    CardSpec: ("id", "setup", "control", "tolerance", "serves", "offset", "limits", "boxed", "place", "copies"),
}


def can_be_shown_missed(part: Part, requirement: Requirement, drawing: Sequence[Requirement]) -> bool:
    """Not if it is read, or measured, more strictly than it is drawn: a part could then fail it and be good."""
    control = requirement.control
    shares_a_zone = any(other.control is control and other.id != requirement.id for other in drawing)
    if shares_a_zone or requirement.written_as == "angle" or control.datum_modifiers:
        return False
    if not _is_measurable(part, requirement):
        return False
    if requirement.is_stock_removal and part.surfaces[control.of[0]].is_shaped:
        return False
    if control.type == "runout" and not part.surfaces[control.of[0]].has_axis:
        return False
    return not (control.has_frame and part.zone_swings(control, leaving_the_surface=True))


def can_be_shown_met(part: Part, specs: Sequence[CardSpec], standard: str) -> list[CardSpec]:
    """A spec that is met without its bonus is met. ASME's simultaneous ones would have to be gauged as one."""
    known = [spec for spec in specs if _is_measurable(part, spec)]
    if standard != "asme":
        return known
    located = [spec for spec in known if spec.control.datums and spec.control.type in ("position", "profile")]
    movable = [spec for spec in located if not spec.control.floats and len(part.gauge(spec.control).followed)]
    sharing = Counter((spec.setup, spec.control.datums) for spec in movable)
    return [spec for spec in known if spec not in movable or sharing[spec.setup, spec.control.datums] == 1]


def _is_measurable(part: Part, callout: Requirement | CardSpec) -> bool:
    control = callout.control
    if any(unread_details(entry, _READ) for entry in (callout, control)) or not is_provable(part, control):
        return False
    if any(part.surfaces[name].kind not in _KINDS for name in control.surfaces):
        return False
    kinds = {part.surfaces[name].kind for name in control.of}
    if control.type in PROFILES:
        return control.type == "profile" and kinds <= {"plane", *REVOLVED_KINDS}
    if control.type in RUNOUTS:
        return kinds <= {"plane", "cylinder", "thread", *REVOLVED_KINDS}
    if control.type in (*FORMS, "size"):
        return len(control.surfaces) == 1 or (control.type == "flatness" and not control.datums)
    return control.type in (*LOCATIONS, *ORIENTATIONS)
