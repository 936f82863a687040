"""What the search for a witness can measure. Its sections are round, so a run-out is an eccentricity."""

from collections import Counter
from collections.abc import Sequence

from tolcard.model.controls import Characteristic, Family
from tolcard.model.geometry.part import Part
from tolcard.model.outlines import lies_under
from tolcard.model.project import CardSpec, Requirement
from tolcard.model.surfaces import Kind
from tolcard.planning.simulate.scope import READ, unread_details
from tolcard.proof.accepted import is_provable

_READ = {
    **READ,
    CardSpec: (
        *("id", "setup", "control", "tolerance", "serves", "offset", "limits", "boxed", "place", "copies"),
        *("twin", "bows", "is_separate", "complete", "datum_boundaries", "query", "is_turned"),
        *("written_limits", "gauge", "check"),
    ),
}


def can_be_shown_missed(part: Part, requirement: Requirement, drawing: Sequence[Requirement]) -> bool:
    """Not if it is read, or measured, more strictly than it is drawn: a part could then fail it and be good."""
    control = requirement.control
    shares_a_zone = any(other.control is control and other.id != requirement.id for other in drawing)
    if shares_a_zone or requirement.written_as is Characteristic.ANGLE or control.datum_modifiers:
        return False
    if not _is_measurable(part, requirement):
        return False
    ends = [part.surfaces[name] for name in control.surfaces]
    if control.two_point and not lies_under(ends[1], ends[0], part.surfaces.values()):
        return False
    if requirement.is_stock_removal and part.surfaces[control.of[0]].is_shaped:
        return False
    if control.type is Characteristic.RUNOUT and not part.surfaces[control.of[0]].has_axis:
        return False
    return not (control.has_frame and part.zone_swings(control, leaving_the_surface=True))


def can_be_shown_met(part: Part, specs: Sequence[CardSpec], standard: str) -> list[CardSpec]:
    """A spec that is met without its bonus is met. ASME's simultaneous ones would have to be gauged as one."""
    known = [spec for spec in specs if _is_measurable(part, spec)]
    if standard != "asme":
        return known
    locating = (Characteristic.POSITION, Characteristic.PROFILE)
    located = [spec for spec in known if spec.control.datums and spec.control.type in locating]
    movable = [spec for spec in located if not spec.control.floats and len(part.located(spec.control).followed)]
    sharing = Counter((spec.setup, spec.control.datums) for spec in movable)
    return [spec for spec in known if spec not in movable or sharing[spec.setup, spec.control.datums] == 1]


def _is_measurable(part: Part, callout: Requirement | CardSpec) -> bool:
    control = callout.control
    if any(unread_details(entry, _READ) for entry in (callout, control)) or not is_provable(part, control):
        return False
    if (control.two_point and control.zone) or any(part.surfaces[name].coats for name in control.surfaces):
        return False
    if any(part.surfaces[name].is_shaped and not part.surfaces[name].is_revolved for name in control.surfaces):
        return False
    surfaces = [part.surfaces[name] for name in control.of]
    match control.type.family:
        case Family.PROFILE:
            are_plain = all(s.kind is Kind.PLANE or s.is_revolved for s in surfaces)
            return control.type is Characteristic.PROFILE and are_plain
        case Family.RUNOUT:
            return all(s.kind is Kind.PLANE or s.kind.is_turned_about_an_axis for s in surfaces)
        case Family.FORM | Family.DIMENSION:
            return len(control.surfaces) == 1 or (control.type is Characteristic.FLATNESS and not control.datums)
        case Family.LOCATION | Family.ORIENTATION:
            return True
