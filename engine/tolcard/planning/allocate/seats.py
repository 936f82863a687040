"""How much of its size tolerance a surface in a V or on a pin can keep."""

from collections.abc import Callable, Mapping, Sequence

from tolcard.model.controls import Control
from tolcard.model.knowledge.policy import Policy
from tolcard.model.rounding import round_down
from tolcard.planning.allocate.widths import Limit
from tolcard.proof.cards import fits
from tolcard.proof.process import Process
from tolcard.proof.worstcase.stack import Values

_BISECTIONS = 12

Sizes = Mapping[Control, float]


def seat_sizes(
    limits: Sequence[Limit], widest: Sizes, process: Process, seated: Callable[[Sizes], Process], policy: Policy
) -> Sizes:
    """Each is as wide as it may be, unless its play would then make a requirement too tight."""
    least = {size: min(width, process.achievable(size) or 0.0) for size, width in widest.items()}
    found, rounding = dict(widest), policy.rounding(process.project.units)
    for limit in limits:
        specs = [key for key in limit.stack.keys if isinstance(key, Control)]
        names = {name for spec in specs for _, name in process.plays_behind(spec)}
        own = [size for size in widest if size.of[0] in names]

        def at(share: float, own: list[Control] = own) -> Sizes:
            return {**widest, **{size: least[size] + share * (widest[size] - least[size]) for size in own}}

        if own and not _can_be_held(limit, specs, widest, seated(widest)):
            low, high = 0.0, 1.0
            for _ in range(_BISECTIONS):
                sizes = at(middle := (low + high) / 2)
                low, high = (middle, high) if _can_be_held(limit, specs, sizes, seated(sizes)) else (low, middle)
            for size in own:
                narrowed = round_down(at(policy.allocation.seat_share * low)[size], least[size], rounding)
                found[size] = min(found[size], narrowed or widest[size])
    return found


def _can_be_held(limit: Limit, specs: Sequence[Control], sizes: Sizes, process: Process) -> bool:
    values: Values = {spec: sizes.get(spec) or process.achievable(spec) or 0.0 for spec in specs}
    return fits(limit.stack.worst(values), limit.tolerance)
