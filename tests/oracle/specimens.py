"""For any callout, a small part that suits it. The datums are cut in one setup and the surface in the next."""

from .blanks import rectangle
from .probes import BALL, FACES, PIN, SHAPES, at, bore, callout, probe, size, slot

TOLERANCE = 0.2
ACROSS = [1, 0, 0]
# All stand on the upright through (50, 30), so that they are coaxial or centred as a callout may need.
SUBJECTS = {
    "plane": rectangle("z", [20, 10, 50], [80, 50, 50]),
    "cylinder": PIN,
    "thread": PIN | {"type": "thread", "pitch": 1.5},
    "sphere": BALL,
    "slot": slot(50) | {"from": [50, 10, 20], "to": [50, 50, 50]},
    "cone": SHAPES["cone"],
    "revolution": SHAPES["neck"],
    "torus": SHAPES["torus"],
    "prism": SHAPES["square"],
    "free-form": SHAPES["dome"],
}
DATUMS = {
    "deck": FACES["rectangle"],
    "wall": rectangle("x", [100, 0, 0], [100, 60, 20]),
    "front": rectangle("y", [0, 60, 0], [100, 60, 20]),
    "bore": bore(50, 30, 16),
    "tapped": bore(50, 30, 16) | {"type": "thread", "pitch": 1.5},
    "groove": slot(50),
    "knob": BALL | {"diameter": 16},
    "taper": SHAPES["cone"],
    "neck": SHAPES["neck"],
    "ring": SHAPES["torus"],
    "boss": SHAPES["square"],
    "dome": SHAPES["dome"],
    "stops": {"on": "deck", "targets": [[10, 10, 20], [90, 10, 20], [50, 50, 20]]},
    "two stops": {"on": "deck", "targets": [[50, 10, 20], [50, 50, 20]]},
}


def datums_for(characteristic, kind, zone):
    match characteristic:
        case "position" | "profile" | "line-profile":
            return ["deck", "wall", "front"]
        case "parallelism":
            return ["deck"] if kind == "plane" else ["wall"] if kind == "slot" else ["bore", "wall"]
        case "perpendicularity" | "angularity":
            return ["wall"] if kind == "plane" else ["deck", "wall"] if zone == "planes" else ["deck"]
        case "coaxiality" | "concentricity" | "symmetry" if zone == "sphere":
            return ["knob"]
        case "symmetry" if zone != "diameter":
            return ["groove"]
        case "coaxiality" | "concentricity" | "symmetry" | "runout" | "total-runout":
            return ["bore"]
    return []


def size_of(name, surface, **more):
    nominal = surface.get("diameter") or surface["width"]
    return size(name, nominal - 0.05, nominal + 0.05, **more)


def has_size(surface):
    return surface.get("type") in ("cylinder", "thread", "sphere", "slot")


def entry_for(characteristic, kind, zone, sign, datums=None, of="it"):
    """A sign is M, L or E, then P for a projected zone."""
    more = {"modifier": sign.removesuffix("P") or None, "projected": 20 if sign.endswith("P") else None}
    more["zone"] = {"none": None, "planes": ACROSS}.get(zone, zone)
    more = {key: value for key, value in more.items() if value}
    if characteristic == "size":
        return (size_of(of, SUBJECTS[kind]) if has_size(SUBJECTS[kind]) else size(of, 19.95, 20.05)) | more
    return callout(characteristic, of, TOLERANCE, *(datums or datums_for(characteristic, kind, zone)), **more)


def names_in(datums):
    plain = [datum["surface"] if isinstance(datum, dict) else datum for datum in datums]
    return [name for datum in plain for name in ([datum] if isinstance(datum, str) else datum)]


def part_for(subjects, requirements, standard, late=None):
    """A project with these surfaces, the datums that the requirements name, and a size for all that has one."""
    used = [name for entry in requirements.values() for name in names_in(entry.get("datums", ()))]
    used += [DATUMS[name]["on"] for name in used if "on" in DATUMS.get(name, ())]
    surfaces = {name: surface for name, surface in DATUMS.items() if name in used} | subjects
    sized = {entry["of"] for entry in requirements.values() if entry["type"] == "size"}
    sizes = {f"size of {n}": size_of(n, s) for n, s in surfaces.items() if has_size(s) and n not in sized}
    cut = {name: surface for name, surface in surfaces.items() if "on" not in surface}
    project, _ = probe(cut, None, standard=standard, late=list(subjects) if late is None else late)
    return project | {"surfaces": project["surfaces"] | surfaces, "requirements": requirements | sizes}


def specimen(characteristic, kind, zone, sign, standard, datums=None):
    """The callout is its requirement R."""
    subjects = {"it": FACES["disc"] if kind == "plane" and characteristic.endswith("runout") else SUBJECTS[kind]}
    if kind == "sphere" and characteristic in ("parallelism", "perpendicularity", "angularity"):
        subjects["other"] = BALL | {"at": [50, 30, 60]}  # one point has no direction
    of = list(subjects) if len(subjects) > 1 else "it"
    return part_for(subjects, {"R": entry_for(characteristic, kind, zone, sign, datums, of)}, standard)


def with_sign(datums, sign):
    return [*datums[:-1], at(sign, datums[-1]) if sign else datums[-1]]
