"""The material boundary of a datum at Ⓜ or Ⓛ: its limit of size, widened by its own geometric tolerances."""

from collections.abc import Iterable, Mapping

from tolcard.model.controls import Characteristic, Control, Datums, Family
from tolcard.model.surfaces import Surface

Callouts = Mapping[Control, float]


def bearing_on(datum: Surface, modifier: str, earlier: Datums, callouts: Iterable[tuple[Control, float]]) -> Callouts:
    """Those that an inspector might count in its boundary. Under ISO they must carry the datum's modifier."""
    before = {name for feature in earlier for name in feature}
    found: dict[Control, float] = {}
    for control, tolerance in callouts:
        if datum.name not in control.of or not (datum.under_asme or control.modifier == modifier):
            continue
        if control.has_frame:
            counts = all(name in before for feature in control.datums for name in feature)
        else:
            counts = _is_on_its_middle(control)
        if counts:
            found[control] = min(tolerance, found.get(control, tolerance))
    return found


def least_widening(callouts: Callouts, earlier: Datums) -> float:
    """What any inspector adds to the limit of size: the tightest tolerance to just the earlier datums."""
    placing = (Family.LOCATION, Family.ORIENTATION) if earlier else (Family.FORM,)
    all_round = (c for c in callouts if not isinstance(c.zone, tuple) and not c.projected)
    return min((callouts[c] for c in all_round if c.datums == earlier and c.type.family in placing), default=0.0)


def most_widening(callouts: Callouts) -> float:
    """What any inspector could add: the widest zone, and the widest bow."""
    zones = [tolerance for control, tolerance in callouts.items() if control.has_frame]
    bows = [tolerance for control, tolerance in callouts.items() if not control.has_frame]
    return max(zones, default=0.0) + max(bows, default=0.0)


def _is_on_its_middle(control: Control) -> bool:
    of_an_axis = control.type is Characteristic.STRAIGHTNESS and control.zone is not None
    return of_an_axis or control.type is Characteristic.FLATNESS
