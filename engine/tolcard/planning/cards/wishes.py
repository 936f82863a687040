"""The rules' conclusions about values, turned into what the allocation works with."""

from collections.abc import Hashable, Iterator, Mapping

from tolcard.model.controls import Control
from tolcard.model.knowledge.policy import Rounding
from tolcard.model.rounding import round_up, series_up
from tolcard.planning.allocate.wishes import Wish
from tolcard.planning.study.bounds import Bounds

Values = Mapping[Hashable, float]


def floors_of(bounds: Bounds, least: Values) -> dict[Hashable, float]:
    """What each spec should have at the least, if there is room."""
    floors = dict(least)
    for control in bounds.planned:
        asked = (max(fact["times"] * least[control], fact["at-least"]) for fact in bounds.said("margin", control))
        floors[control] = max([least[control], *asked])
    return floors


def least_margin(bounds: Bounds, control: Control) -> float:
    return min((float(fact["times"]) for fact in bounds.said("margin", control)), default=1.0)


def wishes_of(bounds: Bounds, least: Values, floors: Values, rounding: Rounding) -> Iterator[Wish]:
    """The drawing's own values come before the general note."""
    kept = [
        (fact["others"], control) for control in bounds.planned for fact in bounds.said("kept-as-drawn", control)[:1]
    ]
    yield from (Wish(control, (), others) for others, control in sorted(kept, key=lambda pair: pair[0]))
    for control in bounds.planned:
        for fact in bounds.said("for-the-note", control)[:1]:
            needed = fact["times"] * least[control]
            roomy = series_up(max(needed, floors[control]), rounding)
            values = (roomy, series_up(needed, rounding), round_up(needed, rounding))
            yield Wish(control, values, least_margin(bounds, control))


def families_of(bounds: Bounds, controls: list[Control]) -> list[dict[Hashable, float]]:
    families: dict[str, dict[Hashable, float]] = {}
    for control in controls:
        for fact in bounds.said("shares-a-value", control)[:1]:
            families.setdefault(fact["with"], {})[control] = fact["least-share"]
    return [family for family in families.values() if len(family) > 1]
