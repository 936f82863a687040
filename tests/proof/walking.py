"""Shared by the tests that walk the table of accepted callouts.

They search a seeded sample. With TOLCARD_WALK=all in the environment they search everything, which takes minutes.
"""

import hashlib
import os
import random
from unittest import mock

import numpy as np

from tests.oracle.metrology import Bench, Readings
from tests.support import NO_NOTE, consult, verify
from tolcard.proof.accepted import listed_callouts

# The gauges' circles are polygons of 24 sides.
MESH_ERROR = 1.015
# Both say that the cards imply the requirement.
IMPLIED = ("guaranteed", "too-tight")
LISTED = [(each.type.value, each.kind.value, each.zone, each.sign, each.standard) for each in listed_callouts()]
WALKS_ALL = os.environ.get("TOLCARD_WALK") == "all"
_searched = {}


def sample(cases, count):
    cases = list(cases)
    return cases if WALKS_ALL else random.Random(0).sample(cases, count)


def label(case):
    return "-".join(str(cell) for cell in case if cell)


def cards_for(project):
    result = consult(project, NO_NOTE)
    assert [(v.id, v.reason) for v in result.requirements if v.verdict not in IMPLIED] == []
    return result.to_dict()["cards"]


def verdicts(project, specs):
    """With the specs on the last card. The product's own search for a failing part is slow, and not needed."""
    with mock.patch("tolcard.planning.verify.written.MOST_WITNESSES", 0):
        return verify(project, specs if isinstance(specs, dict) else last_card(project, specs)).verdicts


def last_card(project, specs):
    return [{"setup": project["setups"][-1]["id"], "specs": specs}]


def worst_share(project, cards, key="R"):
    """Callouts whose gauges and cards come to the same rows share one search."""
    bench = Bench(project, cards)
    digest = hashlib.sha256(project["standard"].encode())
    for mesh in bench.meshes.values():
        digest.update(mesh.loads.tobytes())
    for gauge in [*bench.drawing.requirement(key), *bench.specs]:
        for reading, matrix in [*gauge.reads, ("slack", gauge.slack), ("limits", gauge.limits)]:
            digest.update(repr(reading).encode() + matrix.tobytes())
    if digest.digest() not in _searched:
        _searched[digest.digest()] = bench.worst(key, trials=4 if WALKS_ALL else 2, slides=1)
    return _searched[digest.digest()]


def share_used(bench, skins, key="R"):
    """By a part that is perfect but for these skins."""
    perfect = {name: np.zeros(len(mesh.points)) for name, mesh in bench.meshes.items()}
    readings = Readings(bench, perfect | skins)
    return max(gauge.measure(readings)[0] for gauge in bench.drawing.requirement(key))


def tells_good_from_bad(project):
    bench, rng = Bench(project, []), np.random.default_rng(0)
    names = [cut["surface"] for cut in project["setups"][-1]["cuts"]]
    rough = {name: 3 * rng.normal(size=len(bench.meshes[name].points)) for name in names}
    return share_used(bench, {}) < 1 < share_used(bench, rough)
