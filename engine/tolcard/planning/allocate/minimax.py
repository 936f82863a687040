"""Where limits contradict each other, the aim that leaves the worst requirement the most room."""

from collections.abc import Sequence

import numpy as np

from tolcard.model.vectors import Array

# What the other misses count for, so that none drifts up to the worst for nothing.
_OTHERS = 1e-3
# The share of its room that a requirement may lose to a rounder figure.
_ROUNDING = 0.02


def fairest(misses: Sequence[Array], ties: Array, start: Array, columns: Sequence[int]) -> Array:
    """`start`, unless it misses by more than 1 and other values of these `columns` miss by less.

    Each row is a linear function, with the value wanted as its last column. The `ties` must be met exactly.
    """

    def worst(aim: Array) -> float:
        return float(_each_miss(misses, aim).max())

    if not columns or worst(start) <= 1:
        return start
    from scipy.optimize import linprog  # It is slow to load, and few parts need it.

    count, rows = len(misses), np.vstack(misses)
    # The unknowns are the aim, each requirement's miss, and the worst of those.
    own = np.repeat(np.eye(count, count + 1), [len(each) for each in misses], axis=0)
    under_the_worst = np.hstack([np.zeros((count, len(columns))), np.eye(count), -np.ones((count, 1))])
    found = linprog(
        [*[0.0] * len(columns), *[_OTHERS] * count, 1.0],
        np.vstack([np.hstack([rows[:, columns], -own]), np.hstack([-rows[:, columns], -own]), under_the_worst]),
        np.concatenate([rows[:, -1], -rows[:, -1], np.zeros(count)]),
        np.hstack([ties[:, columns], np.zeros((len(ties), count + 1))]),
        np.zeros(len(ties)),
        bounds=(None, None),
    )
    aim = np.zeros(len(start))
    if found.success:
        aim[list(columns)] = found.x[: len(columns)]
    return aim if found.success and worst(aim) < worst(start) - 1e-6 else start


def rounded(misses: Sequence[Array], ties: Array, aim: Array, axes: Array) -> Array:
    """A compromise, to as few decimals along the drawing's axes as cost each requirement next to nothing."""
    before = _each_miss(misses, aim)
    for decimals in range(2, 7):
        trial = ((aim.reshape(-1, 3) @ axes).round(decimals) @ axes.T).ravel()
        after = _each_miss(misses, trial)
        is_tied = np.abs(ties[:, :-1] @ trial).max(initial=0) < 1e-9
        still_fit = ((after <= 1) | (before > 1)).all()
        if is_tied and still_fit and (after <= np.where(before > 1e-6, before + _ROUNDING, 1e-6)).all():
            return np.asarray(trial)
    return aim


def _each_miss(misses: Sequence[Array], aim: Array) -> Array:
    return np.array([np.abs(rows[:, :-1] @ aim - rows[:, -1]).max(initial=0) for rows in misses])
