"""Names for surfaces. They follow from the geometry alone, so they do not change when a file is written again."""

import re
from collections import Counter
from collections.abc import Iterable

from tolcard.cad.describe import Scale, direction_entry
from tolcard.cad.faces import Face
from tolcard.model.surfaces import Kind

# A round face that goes further round than this is a hole or a shaft, rather than a blend.
WHOLE_TURN = 200


def is_hole(face: Face) -> bool:
    return face.kind is Kind.CYLINDER and face.carrier.internal and face.sweep > WHOLE_TURN


def stem(face: Face, scale: Scale) -> str:
    carrier = face.carrier

    def figure(millimetres: float) -> str:
        return f"{scale.length(millimetres, 3 if scale.units == 'in' else 2):g}"

    match face.kind:
        case Kind.PLANE if isinstance(side := direction_entry(carrier.direction), str):
            return f"face_{side[-1]}{'neg' if side[0] == '-' else 'pos'}"
        case Kind.PLANE:
            return "slope"
        case Kind.CYLINDER if face.sweep > WHOLE_TURN:
            return f"{'hole' if carrier.internal else 'shaft'}_d{figure(2 * carrier.radius)}"
        case Kind.CYLINDER:
            return f"{'fillet' if carrier.internal else 'round'}_r{figure(carrier.radius)}"
        case Kind.SPHERE:
            return f"sphere_d{figure(2 * carrier.radius)}"
        case Kind.TORUS:
            return f"torus_r{figure(carrier.tube_radius)}"
        case Kind.SLOT:
            return f"{'slot' if carrier.internal else 'tab'}_w{figure(2 * carrier.radius)}"
        case Kind.PRISM | Kind.FREE_FORM:
            return "freeform"
    return face.kind.value


def place_key(face: Face) -> tuple[float, ...]:
    """Orders faces by x, y and z. A round face's mesh depends on where its seam is, so its axis stands in for it."""
    middle = face.ends.mean(axis=0) if face.kind in (Kind.CYLINDER, Kind.CONE) else face.middle
    return (*middle.round(1).tolist(), *face.middle.round(2).tolist(), round(face.area, 2))


def numbered(stems: Iterable[str]) -> list[str]:
    counts: Counter[str] = Counter()
    names = []
    for name in stems:
        counts[name] += 1
        names.append(f"{name}_{counts[name]}")
    return names


def datum_name(letter: str) -> str:
    return "datum_" + re.sub(r"\W", "_", letter[:40])


def natural_key(name: str) -> list[tuple[str, float]]:
    """So that hole_d8_2 comes before hole_d8_10, and both before hole_d12_1."""
    return [(text, float(number or -1)) for text, number in re.findall(r"(\D+)(\d+(?:\.\d+)?)?", name)]
