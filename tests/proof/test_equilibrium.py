"""The quick solution of an equilibrium, against SciPy's on matrices of known rank and conditioning."""

from types import SimpleNamespace

import numpy as np
import pytest
import scipy.linalg

from tolcard.proof.worstcase.constraints import Band, Constraint
from tolcard.proof.worstcase.equilibrium import Equilibrium


def bonds_of(matrix):
    """Three rows to a constraint, on twists named by number."""
    zone = SimpleNamespace(rows=np.eye(6)[:3])
    twists = [np.vstack([rows, np.zeros_like(rows)]) for rows in np.split(matrix, len(matrix) // 3)]
    return [Constraint("", zone, dict(enumerate(np.hsplit(twist, twist.shape[1] // 6))), Band({})) for twist in twists]


@pytest.mark.parametrize("weakest", [1, 1e-2, 1e-3, 1e-4, 1e-5])
@pytest.mark.parametrize(("rows", "columns", "rank"), [(12, 24, 12), (18, 24, 11), (30, 12, 9)])
def test_shares_balance_the_loads_and_loops_carry_nothing(rows, columns, rank, weakest):
    rng = np.random.default_rng(rank)
    left, right = (scipy.linalg.orth(rng.normal(size=(size, rank))) for size in (rows, columns))
    matrix = left * np.geomspace(3, weakest, rank) @ right.T
    loads = rng.normal(size=(2, rows)) @ matrix
    found = Equilibrium(dict(enumerate(np.hsplit(loads, columns // 6))), 2, bonds_of(matrix))
    assert found.escape is None
    assert found.shares == pytest.approx(loads @ scipy.linalg.pinv(matrix, atol=1e-7), abs=1e-7)
    assert len(found.loops) == rows - rank
    assert np.abs(found.loops @ matrix).max(initial=0) < 1e-9

    unresisted = scipy.linalg.null_space(matrix, rcond=1e-9)[:, 0]
    escape = Equilibrium(dict(enumerate(np.hsplit(loads + unresisted, columns // 6))), 2, bonds_of(matrix)).escape
    motion = np.concatenate(list(escape.values()))
    assert abs(motion @ unresisted) == pytest.approx(np.linalg.norm(motion))
