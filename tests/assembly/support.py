"""Assemblies as dicts: small ones with known answers, and random series-parallel ones."""

import json

import numpy as np
import pytest

import tolcard
from tolcard.assembly.analysis import analyse
from tolcard.assembly.network import Network
from tolcard.assembly.reader import read_assembly
from tolcard.files.document import parse_document


def read(data):
    return read_assembly(parse_document(json.dumps(data, indent=1), "assembly.yaml"))


def analysed(data, sides=None):
    return analyse(Network(read(data), sides))


def refused(data):
    with pytest.raises(tolcard.InputError) as refusal:
        read(data)
    return refusal.value.problems


def saved(data, folder, name="assembly.yaml"):
    (folder / name).write_text(json.dumps(data, indent=1), encoding="utf-8")
    return folder / name


def face(z, normal="z", half=50, x=0):
    return {"type": "plane", "normal": normal, "from": [x - half, -half, z], "to": [x + half, half, z]}


def rod(x, y, low, high, internal=False, diameter=10):
    return {"type": "cylinder", "from": [x, y, low], "to": [x, y, high], "diameter": diameter, "internal": internal}


def pair(one, other, **joint):
    """Two parts of one surface each."""
    parts = {"a": {"surfaces": {"s": one}}, "b": {"surfaces": {"s": other}}}
    return {"parts": parts, "joints": {"j": {"between": ["a.s", "b.s"]} | joint}}


def bolted(base, cover, clearance, places=((-30, -30), (30, -30), (30, 30), (-30, 30)), **control):
    """A cover on pins, each pattern in one position zone from its face."""
    parts = {}
    for name, tolerance, internal in (("base", base, False), ("cover", cover, True)):
        pins = {f"p{i}": rod(x, y, 0, 10, internal) for i, (x, y) in enumerate(places)}
        position = {"type": "position", "of": list(pins), "tolerance": tolerance, "datums": ["face"]} | control
        surfaces = {"face": face(0, "-z" if internal else "z")} | pins
        parts[name] = {"surfaces": surfaces, "requirements": {"pattern": position}}
    fit = {} if clearance is None else {"clearance": clearance}
    joints = {f"p{i}": {"between": [f"base.p{i}", f"cover.p{i}"]} | fit for i in range(len(places))}
    return {"parts": parts, "joints": {"seat": ["base.face", "cover.face"]} | joints}


def random_tower(seed, count=3, turned=True):
    """Parts stacked along z, each joined to the next in one of several ways, and the whole turned at random."""
    random = np.random.default_rng(seed)
    surfaces = [{} for _ in range(count)]
    joints = {}
    for level in range(1, count):
        for name, (lower, upper, joint) in _interface(random, 40.0 * level, 2 if count > 3 else 5).items():
            surfaces[level - 1][f"{name}_up"], surfaces[level][f"{name}_down"] = lower, upper
            joints[f"{name}{level}"] = {"between": [f"p{level - 1}.{name}_up", f"p{level}.{name}_down"]} | joint
    top, last = 40.0 * count, f"p{count - 1}"
    surfaces[0] |= {"foot": face(0, "-z"), "post": rod(0, 0, 0, 20), "key": rod(40, 0, 0, 20)}
    surfaces[-1] |= {"top": face(top, x=int(random.integers(-30, 30))), "boss": rod(10, 5, top, top + 25)}
    axes = np.linalg.qr(np.random.default_rng(seed).normal(size=(3, 3)))[0].T if turned else np.eye(3)
    place = {"x": axes[0].tolist(), "y": axes[1].tolist()}
    parts = {
        f"p{level}": {"surfaces": own, "zones": {s: int(random.integers(1, 9)) / 100 for s in own}, "place": place}
        for level, own in enumerate(surfaces)
    }
    requirements = {
        "height": {"type": "distance", "of": f"{last}.top", "from": "p0.foot", "limits": [top - 0.2, top + 0.3]},
        "level": {"type": "parallelism", "of": f"{last}.top", "datums": ["p0.foot"], "tolerance": 0.3},
        "reach": {"type": "distance", "of": f"{last}.boss", "from": "p0.post", "tolerance": 0.5},
        "boss": {"type": "position", "of": f"{last}.boss", "datums": ["p0.foot", "p0.post", "p0.key"], "tolerance": 1},
    }
    return {"parts": parts, "joints": joints, "requirements": requirements}


def with_drawings(tower):
    """Each part's zones as positions from the surfaces that it stands on."""
    parts = {}
    for name, part in tower["parts"].items():
        datums = [s for s in part["surfaces"] if s.endswith("_down") or s in ("foot", "post", "key")][:3]
        requirements = {
            surface: {"type": "position", "of": surface, "tolerance": tolerance, "datums": cited}
            for surface, tolerance in part["zones"].items()
            if (cited := datums[: datums.index(surface)] if surface in datums else datums)
        }
        parts[name] = part | {"zones": {}, "requirements": requirements}
    return tower | {"parts": parts}


def _interface(random, z, ways):
    """The first two ways leave no motion free."""

    def pin(x, y, low, high, **joint):
        clearance = int(random.integers(2, 30)) / 100
        return rod(x, y, z + low, z + high), rod(x, y, z + low, z + high, True), {"clearance": clearance} | joint

    def wall(x, sign):
        outline = [[x, -20, z], [x, 20, z], [x, 20, z + 8], [x, -20, z + 8]]
        inner = [[x + sign * 0.2, *corner[1:]] for corner in outline]
        lower, upper = (
            {"type": "plane", "normal": [s * sign, 0, 0], "corners": c} for s, c in ((1, outline), (-1, inner))
        )
        return lower, upper, {"state": "floating"}

    x, y = random.integers(15, 40, size=2).tolist()
    seat = face(z, half=int(random.integers(20, 60))), face(z, "-z"), {}
    short = {"as": "short-centring"}
    return [
        {"seat": seat, "pin": pin(-x, 0, 0, 10), "dowel": pin(x, y, 0, 10)},
        {"seat": seat, "pin": pin(-x, 0, 0, 2, **short), "dowel": pin(x, y, 0, 2, **short)},
        {"seat": seat, "pin": pin(0, 0, 0, 15)},
        {"seat": seat, "left": wall(-x, 1), "right": wall(x, -1), "pin": pin(0, y, 0, 2, **short)},
        {"seat": (*seat[:2], {"state": "floating"}), "pin": pin(-x, 0, 0, 10), "dowel": pin(x, y, 0, 10)},
    ][random.integers(ways)]
