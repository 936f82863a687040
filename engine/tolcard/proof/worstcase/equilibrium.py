"""The ways in which some constraints can share a zone's loads, whatever their widths."""

from collections.abc import Hashable, Sequence
from itertools import accumulate

import numpy as np

from tolcard.model.geometry.linear import SAME, Linear
from tolcard.model.vectors import Array
from tolcard.proof.worstcase.constraints import Constraint
from tolcard.proof.worstcase.stack import TRACE

# A motion that the constraints resist more weakly than this is not resisted.
_WEAKEST = 1e-7


def tabulate(
    loads: Linear, count: int, constraints: Sequence[Constraint]
) -> tuple[Array, Array, dict[Hashable, slice]]:
    """The loads and the constraints' rows as two matrices, and the columns of each twist in them."""
    names = dict.fromkeys(loads)
    for constraint in constraints:
        names.update(constraint.rows)
    columns = {name: slice(6 * index, 6 * index + 6) for index, name in enumerate(names)}
    height = count + sum(len(constraint.zone.rows) for constraint in constraints)
    table, start = np.zeros((height, 6 * len(names))), count
    for name, block in loads.items():
        table[:count, columns[name]] = block
    for constraint in constraints:
        span = slice(start, start := start + len(constraint.zone.rows))
        for name, block in constraint.rows.items():
            table[span, columns[name]] = block
    return table[:count], table[count:], columns


class Equilibrium:
    """`shares` is the least-norm way to carry the loads. Adding any mix of the `loops` (rows) gives another.

    Both have a column for each row of the `useful` constraints: those that can carry some of the loads.
    If there is no way, `escape` is a motion that shows it.
    """

    def __init__(self, loads: Linear, count: int, constraints: Sequence[Constraint]) -> None:
        table, matrix, columns = tabulate(loads, count, constraints)
        shares, loops = _by_eigenvectors(table, matrix) or _by_singular_values(table, matrix)
        motion = _escape(table, table - shares @ matrix)
        self.escape = None if motion is None else {name: motion[span] for name, span in columns.items()}
        self.useful: list[Constraint] = []
        self.coupled: list[int] = []
        if motion is not None or not constraints:
            self.shares, self.loops = shares[:, :0], loops[:0, :0]
            return
        counts = [len(constraint.zone.rows) for constraint in constraints]
        starts = [0, *accumulate(counts[:-1])]
        coupled = np.maximum.reduceat((loops * loops).sum(axis=0), starts) > 1e-10
        useful = coupled | (np.maximum.reduceat(np.abs(shares).max(axis=0, initial=0), starts) > TRACE)
        self.useful = [constraint for constraint, carries in zip(constraints, useful.tolist(), strict=True) if carries]
        self.coupled = np.flatnonzero(coupled[useful]).tolist()
        rows = np.repeat(useful, counts)
        self.shares, self.loops = shares[:, rows], loops[:, rows]


def _by_eigenvectors(loads: Array, matrix: Array) -> tuple[Array, Array] | None:
    """Three times quicker, but it squares the conditioning: None unless the weakest motions are clearly idle."""
    strengths, axes = np.linalg.eigh(matrix @ matrix.T)
    idle = int(np.searchsorted(strengths, 1e-8 * strengths.max(initial=1e-2)))
    loops, real = axes[:, :idle].T, axes[:, idle:]
    if np.abs(loops @ matrix).max(initial=0) > 1e-3 * _WEAKEST:
        return None
    weighted = real / strengths[idle:]
    shares = loads @ matrix.T @ weighted @ real.T
    return shares + (loads - shares @ matrix) @ matrix.T @ weighted @ real.T, loops


def _by_singular_values(loads: Array, matrix: Array) -> tuple[Array, Array]:
    left, strengths, right = np.linalg.svd(matrix, full_matrices=len(matrix) > matrix.shape[1])
    rank = int((strengths > _WEAKEST).sum())
    return loads @ right[:rank].T / strengths[:rank] @ left[:, :rank].T, left[:, rank:].T


def _escape(loads: Array, unbalanced: Array) -> Array | None:
    if np.abs(unbalanced).max(initial=0) < 1e-9:
        return None
    # Each direction of load is judged against its own size: a small face's tilts count in full.
    mix, strengths, _ = np.linalg.svd(loads, full_matrices=False)
    real = strengths > 1e-8
    unbalanced = mix[:, real].T @ unbalanced / strengths[real, None]
    sizes = np.linalg.norm(unbalanced, axis=1)
    return None if sizes.max(initial=0) < SAME else np.asarray(unbalanced[np.argmax(sizes)])
