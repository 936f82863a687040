"""Values that some specs should have, granted one by one where the requirements still leave the others room."""

from collections import defaultdict
from collections.abc import Container, Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

from tolcard.planning.allocate.widths import Limit, Widths
from tolcard.proof.cards import fits


class Wish(NamedTuple):
    """The first of the `values` that fits is taken; with none, the whole width that its own requirement allows.

    Every other spec must keep `others` times what its process holds.
    """

    spec: Hashable
    values: tuple[float, ...]
    others: float


def own_widths(limits: Iterable[Limit]) -> dict[Hashable, Limit]:
    """For each spec that holds some limit alone, the narrowest of those limits."""
    alone = sorted((limit for limit in limits if len(limit.stack.keys) == 1), key=width_alone, reverse=True)
    return {limit.stack.keys[0]: limit for limit in alone}


def width_alone(limit: Limit) -> float:
    levers = limit.stack.levers[:, 0]
    room = (limit.tolerance - limit.stack.constant)[levers > 0] / levers[levers > 0]
    return round(float(room.min(initial=float("inf"))), 10)


def grant(
    wishes: Iterable[Wish], limits: Sequence[Limit], least: Mapping[Hashable, float], fixed: Mapping[Hashable, float]
) -> Widths:
    limits_on: dict[Hashable, list[Limit]] = defaultdict(list)
    for limit in limits:
        for key in limit.stack.keys:
            limits_on[key].append(limit)
    own, granted = own_widths(limits), Widths({})

    def value_of(key: Hashable, times: float) -> float:
        if key in fixed or key in granted.values:
            return fixed[key] if key in fixed else granted.values[key]
        return max(min(times * least[key], width_alone(own[key])), least[key]) if key in own else times * least[key]

    def is_met(limit: Limit, wish: Wish, value: float) -> bool:
        values = {key: value if key == wish.spec else value_of(key, wish.others) for key in limit.stack.keys}
        return fits(limit.stack.worst(values), limit.tolerance)

    for wish in (wish for wish in wishes if wish.spec not in fixed and wish.spec not in granted.values):
        for value in wish.values or ((width_alone(own[wish.spec]),) if wish.spec in own else ()):
            if (
                value > 0
                and fits(least[wish.spec], value)
                and all(is_met(e, wish, value) for e in limits_on[wish.spec])
            ):
                granted.values[wish.spec] = value
                granted.bound_by |= {} if wish.values else {wish.spec: own[wish.spec].requirement}
                break
    return granted


def share_values(
    families: Iterable[Mapping[Hashable, float]],
    widths: Widths,
    floors: Mapping[Hashable, float],
    free: Container[Hashable],
) -> None:
    """Give like specs one value. Each comes with the least share of its own value that it must keep.

    Only a spec that is `free` of every limit is widened, so no proof is undone.
    """
    values = widths.values
    for family in families:
        for key in (key for key in sorted(family, key=values.__getitem__, reverse=True) if key in free):
            near = (values[other] for other in family if values[key] >= family[key] * values[other])
            values[key] = max(near, default=values[key])
        for key in sorted(family, key=values.__getitem__):
            least = max(floors[key], family[key] * values[key])
            if (
                shared := min(values[other] for other in family if other == key or fits(least, values[other]))
            ) < values[key]:
                values[key] = shared
                widths.shared.add(key)
