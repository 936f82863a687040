"""Values that a shop would write."""

import math

# Nobody writes less than a micron, or a tenth of a thou, unless the process forces it.
FINEST = {"mm": 0.001, "in": 0.0001}
_MOST_DIGITS = 7


def step_at(value: float, units: str) -> float:
    """The last digit of a value with two significant figures."""
    return max(10.0 ** (math.floor(math.log10(max(value, 1e-12) * (1 + 1e-9))) - 1), FINEST[units])


def tidy(value: float) -> float:
    return float(f"{value:.8g}") + 0.0


def round_down(value: float, floor: float, units: str) -> float:
    """Adds a digit rather than go below `floor`, or down to nothing."""
    step = step_at(value, units)
    for _ in range(_MOST_DIGITS):
        rounded = tidy(math.floor(value / step * (1 + 1e-8)) * step)
        if rounded > 0 and rounded >= floor * (1 - 1e-8):
            return rounded
        step /= 10
    return tidy(value)


def round_up(value: float, units: str, step: float | None = None) -> float:
    step = step or step_at(value, units)
    return tidy(max(math.ceil(value / step * (1 - 1e-8)), 1) * step)
