"""Seeded random projects, and changes to a project that must change no answer."""

import copy
import math
import random

import numpy as np
from scipy.spatial.transform import Rotation

from .blanks import large_blank, milled_blank, turned_blank
from .drawings import TYPES, draw_requirement
from .geometry import free_after, read_surfaces, rectangle_corners, unit
from .linear import process_worst_case

COARSE = 8  # sides of a circle: enough to choose a tolerance by


def turned_part(seed, requirements=6, datum_fit="least-squares", setups=None):
    rng = random.Random(f"turned {seed}")
    raw, turned, off_axis = turned_blank(rng)
    count = setups or rng.choice([3, 4])
    lathe = max(2, count - rng.choice([1, 1, 2]))
    names = list(turned)  # one end first, as a lathe would
    batches = [names[:3], *deal(rng, names[3:], lathe - 1), *deal(rng, list(off_axis), count - lathe)]
    return finish(rng, f"Turned part {seed}", raw, turned | off_axis, batches, requirements, datum_fit)


def milled_part(seed, requirements=6, datum_fit="least-squares", setups=None):
    rng = random.Random(f"milled {seed}")
    raw, cut = milled_blank(rng)
    batches = milling_batches(rng, cut, setups or rng.choice([3, 4]))
    return finish(rng, f"Milled part {seed}", raw, cut, batches, requirements, datum_fit)


def large_part(seed, surfaces=100, setups=10, requirements=200, datum_fit="least-squares"):
    rng = random.Random(f"large {seed}")
    raw, cut = large_blank(rng, surfaces)
    batches = milling_batches(rng, cut, setups)
    return finish(rng, f"Large part {seed}", raw, cut, batches, requirements, datum_fit)


def deal(rng, names, count):
    names = rng.sample(names, len(names))
    return [names[start::count] for start in range(count)]


def milling_batches(rng, cut, count):
    names, first = list(cut), rng.choice([2, 3, 3])
    return [names[:first], *deal(rng, names[first:], count - 1)]


def finish(rng, title, raw, cut, batches, requirements, datum_fit):
    project = {
        "format": 1,
        "part": title,
        "datum_fit": datum_fit,
        "stock": {"accuracy": rng.choice([0.2, 0.3, 0.5])},
        "surfaces": raw | cut,
        "requirements": {},
        "setups": [],
    }
    surfaces, made = read_surfaces(project, COARSE), []
    for index, batch in enumerate(batches, 1):
        locate = [
            {
                "surface": name,
                "repeatability": rng.choice([0.05, 0.1] if name in raw else [0.004, 0.01, 0.02]),
            }
            for name in draw_locators(rng, surfaces, list(raw), made)
        ]
        cuts = [{"surface": name, "accuracy": rng.choice([0.005, 0.01, 0.01, 0.02, 0.03])} for name in batch]
        project["setups"].append({"id": 10 * index, "locate": locate, "cuts": cuts})
        made += batch
    while len(project["requirements"]) < requirements:
        add_requirement(rng, project, surfaces, made + (list(raw) if rng.random() < 0.1 else []))
    return project


def draw_locators(rng, surfaces, raw, made):
    """Machined surfaces before raw ones, until nothing is free or, now and then, a motion or two are."""
    candidates = rng.sample(made, len(made)) + (rng.sample(raw, len(raw)) if made else raw)
    candidates.sort(key=lambda name: surfaces[name].kind == "sphere" and rng.random() < 0.7)
    chosen, free = [], np.eye(6)
    for name in candidates:
        left = free_after(surfaces[name], free)
        if left.shape[1] < free.shape[1]:
            chosen.append(name)
            free = left
            if len(chosen) == 3 or (made and free.shape[1] <= 2 and rng.random() < 0.12):
                break
    return chosen


def add_requirement(rng, project, surfaces, names):
    """Adds at most one. Its tolerance is a multiple of what the process needs, and now and then too small."""
    kind = rng.choice(TYPES)
    drawn = (draw_requirement(rng, surfaces, names, kind) for _ in range(60))
    entry = next(filter(None, drawn), None)
    subject = ("type", "of", "from", "datums")
    if entry is None or any(
        all(entry.get(key) == other.get(key) for key in subject) for other in project["requirements"].values()
    ):
        return
    needed = process_worst_case(project | {"requirements": {"new": entry}}, "new", COARSE, surfaces)
    if needed < 1e-6 or (needed > 0.4 and rng.random() > 0.1):  # keep only a few hopeless ones
        return
    contact = project["datum_fit"] == "contact"  # datum-quality specs take their share
    margin = rng.choice([0.8, 1.5, 2, 2, 2, 2.5, 2.5, 3, 3, 4]) * (2 if contact else 1)
    tolerance = math.ceil(100 * margin * min(needed, 0.5) - 1e-6) / 100
    if kind == "distance":
        nominal = entry["limits"][0]
        entry["limits"] = [round(nominal - tolerance / 2, 9), round(nominal + tolerance / 2, 9)]
    else:
        entry["tolerance"] = tolerance
    project["requirements"][f"R{len(project['requirements']) + 1}"] = entry


def moved(project, rotation, translation):
    """The same part elsewhere. `rotation` is a 3 by 3 matrix, a rotation vector or a scipy Rotation."""
    if not isinstance(rotation, Rotation):
        rotation = Rotation.from_matrix(rotation) if np.ndim(rotation) == 2 else Rotation.from_rotvec(rotation)
    matrix, project = rotation.as_matrix(), copy.deepcopy(project)
    for entry in project["surfaces"].values():
        if entry.get("type") == "plane" and "from" in entry:  # only an axis-aligned face has two corners
            entry["corners"] = rectangle_corners(entry)
            del entry["from"], entry["to"]
        for key in entry.keys() & {"from", "to", "at", "corners"}:
            entry[key] = (np.array(entry[key], float) @ matrix.T + translation).tolist()
        if "normal" in entry:
            entry["normal"] = (matrix @ unit(entry["normal"])).tolist()
    for entry in project["requirements"].values():
        if entry.get("zone") not in (None, "diameter", "sphere"):
            entry["zone"] = (matrix @ unit(entry["zone"])).tolist()
    return project


def renamed(project, seed):
    """New names for the surfaces, in another alphabetical order. Requirements and setups keep their ids."""
    numbers = random.Random(seed).sample(range(100_000), len(project["surfaces"]))
    names = {str(old): f"s{number}" for old, number in zip(project["surfaces"], numbers, strict=True)}

    def rename(value):
        if isinstance(value, list):
            return [rename(item) for item in value]
        return value | {"surface": rename(value["surface"])} if isinstance(value, dict) else names[str(value)]

    def rewritten(entry, *keys):
        return entry | {key: rename(entry[key]) for key in keys if key in entry}

    project = copy.deepcopy(project)
    return project | {
        "surfaces": {names[str(old)]: rewritten(entry, "before") for old, entry in project["surfaces"].items()},
        "requirements": {
            key: rewritten(entry, "of", "from", "datums") for key, entry in project["requirements"].items()
        },
        "setups": [rewritten(setup, "locate", "cuts") for setup in project["setups"]],
    }


def reordered(project, seed):
    """Surfaces, requirements and each setup's cuts in another order."""
    rng, project = random.Random(seed), copy.deepcopy(project)
    for key in ("surfaces", "requirements"):
        project[key] = dict(rng.sample(list(project[key].items()), len(project[key])))
    for setup in project["setups"]:
        rng.shuffle(setup["cuts"])
    return project
