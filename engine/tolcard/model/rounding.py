"""Values that a shop would write."""

import math

from tolcard.model.knowledge.policy import Rounding

_MOST_DIGITS = 7


def step_at(value: float, rounding: Rounding) -> float:
    """The last significant figure of a value."""
    first = math.floor(math.log10(max(value, 1e-12) * (1 + 1e-9)))
    return max(10.0 ** (first + 1 - rounding.figures), rounding.finest)


def tidy(value: float) -> float:
    return float(f"{value:.8g}") + 0.0


def round_down(value: float, floor: float, rounding: Rounding) -> float:
    """Adds a digit, a 5 for choice, rather than go below `floor`, or down to nothing."""
    step = step_at(value, rounding)
    for _ in range(_MOST_DIGITS):
        for each in (step, step / 2):
            rounded = tidy(math.floor(value / each * (1 + 1e-8)) * each)
            if rounded > 0 and rounded >= floor * (1 - 1e-8):
                return rounded
        step /= 10
    return tidy(value)


def round_up(value: float, rounding: Rounding) -> float:
    return up_to_a_multiple(value, step_at(value, rounding))


def up_to_a_multiple(value: float, step: float) -> float:
    return tidy(max(math.ceil(value / step * (1 - 1e-8)), 1) * step)


def series_up(value: float, rounding: Rounding) -> float:
    return min(each for each in _series_near(value, rounding) if each >= value * (1 - 1e-8))


def series_down(value: float, rounding: Rounding) -> float:
    """0 if the series has nothing so fine."""
    return max((each for each in _series_near(value, rounding) if each <= value * (1 + 1e-8)), default=0.0)


def _series_near(value: float, rounding: Rounding) -> list[float]:
    decade = math.floor(math.log10(max(value, rounding.finest)))
    near = (tidy(each * 10.0**power) for power in range(decade - 1, decade + 3) for each in rounding.series)
    return [each for each in near if math.isclose(each, up_to_a_multiple(each, rounding.finest))] or [value]
