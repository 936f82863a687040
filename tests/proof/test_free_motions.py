"""The second-order check, against exact motions of holes in a plate and of faces that keep their angles."""

import json
import random
from collections import Counter
from itertools import combinations, product

import numpy as np
import pytest
from scipy.optimize import least_squares

from tolcard.files.document import parse_document
from tolcard.model.controls import Characteristic, Control
from tolcard.model.geometry.part import Part
from tolcard.model.reading.projectfile import read_project
from tolcard.proof.free_motions import is_steady

BASE = {
    "A": {"type": "plane", "normal": "-z", "from": [0, 0, 0], "to": [100, 100, 0]},
    "B": {"type": "plane", "normal": "-y", "from": [0, 0, 0], "to": [100, 0, 20]},
    "C": {"type": "plane", "normal": "-x", "from": [0, 0, 0], "to": [0, 100, 20]},
}


def part_of(surfaces):
    text = json.dumps({"format": 1, "surfaces": surfaces, "requirements": {}, "setups": []})
    return Part.of(read_project(parse_document(text, "part.yaml")))


def holes(rng):
    """Their places on a grid, the part, each possible spec with what it measures, and the specs that keep it square."""
    places = np.array(rng.sample(list(product((20, 50, 80), repeat=2)), 4), dtype=float)
    hole = {"type": "cylinder", "diameter": 5, "internal": True}
    part = part_of(BASE | {f"h{i}": hole | {"from": [*at, 0], "to": [*at, 20]} for i, at in enumerate(places.tolist())})

    def position(index, *datums):
        return Control(Characteristic.POSITION, (f"h{index}",), tuple((name,) for name in datums), "diameter")

    specs = {}
    for i in range(4):
        specs[position(i, "A", "B")] = lambda at, i=i: at[i, 1:]
        specs[position(i, "A", "C")] = lambda at, i=i: at[i, :1]
    for i, j in combinations(range(4), 2):
        specs[position(j, "A", f"h{i}")] = lambda at, i=i, j=j: [np.linalg.norm(at[i] - at[j])]
    square = [Control(Characteristic.PERPENDICULARITY, (f"h{i}",), (("A",),), "diameter") for i in range(4)]
    square += [Control(Characteristic.PERPENDICULARITY, ("C",), (("A",), ("B",)))]
    return places / 50, part, specs, square


def faces(rng):
    """The same for the normals of four faces, of which several are often square to one direction."""
    normals = np.array(rng.sample([(1, 0, 0), (0, 1, 0), (0, 0, 1), (1, 1, 0), (1, 0, 1), (-1, 0, 1), (1, -1, 0)], 4))
    discs = {
        f"f{i}": {"type": "plane", "normal": n, "at": [30 * c for c in n], "diameter": 20}
        for i, n in enumerate(normals.tolist())
    }

    def cosine(i, j):
        return lambda at: [at[i] @ at[j] / np.linalg.norm(at[i]) / np.linalg.norm(at[j])]

    pairs = combinations(range(4), 2)
    specs = {Control(Characteristic.ANGULARITY, (f"f{j}",), ((f"f{i}",),)): cosine(i, j) for i, j in pairs}
    return normals.astype(float), part_of(discs), specs, []


def errors(nominal, measures):
    return lambda x: np.concatenate([np.subtract(m(x.reshape(nominal.shape)), m(nominal)) for m in measures])


def slopes(nominal, measures):
    error, x = errors(nominal, measures), nominal.ravel()
    return np.array([error(x + step) - error(x - step) for step in 1e-5 * np.eye(len(x))]).T / 2e-5


def is_broken(nominal, goal, held):
    """Whether some large motion meets every spec exactly, and not the goal."""
    rng, error = np.random.default_rng(0), errors(nominal, held)
    for _ in range(4):
        start = nominal.ravel() + rng.normal(0, 0.08, nominal.size)
        found = least_squares(error, start, xtol=1e-14, ftol=1e-14, gtol=1e-14, max_nfev=100)
        if np.abs(found.fun).max() < 1e-9 and np.abs(errors(nominal, [goal])(found.x)).max() > 1e-4:
            return True
    return False


@pytest.mark.parametrize("family", [holes, faces])
def test_no_exact_motion_breaks_a_steady_goal(family):
    rng, seen = random.Random(1), Counter()
    while seen[False, True] < 6:
        nominal, part, specs, always = family(rng)
        goal, *held = rng.sample(list(specs), rng.randint(3, min(len(specs), 9)))
        first = [slopes(nominal, [specs[each] for each in some]) for some in (held, [goal, *held])]
        if len({np.linalg.matrix_rank(rows, 1e-6) for rows in first}) == 1:
            seen[
                is_steady(part, goal, held + always), is_broken(nominal, specs[goal], [specs[each] for each in held])
            ] += 1
    assert not seen[True, True]
    # It also refuses some shaky linkages that only the specs' own widths would let move.
    assert seen[True, False] > seen[False, False]
