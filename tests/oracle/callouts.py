"""Requirements, specs and setups, read from plain dicts into one shape."""

import math
from dataclasses import dataclass

import numpy as np

from .geometry import TRANSLATIONS, across, ball, circle, unit

ORIENTATIONS = {"parallelism", "perpendicularity", "angularity"}
LOCATIONS = {"position", "coaxiality", "concentricity"}
FORMS = {"flatness", "straightness", "circularity", "cylindricity"}
TWO_POINT = {"size", "distance"}


@dataclass(frozen=True)
class Callout:
    type: str
    of: str
    datums: tuple = ()  # of tuples of names
    zone: object = None
    tolerance: float = 0.0

    @property
    def names(self):
        return {self.of, *(name for group in self.datums for name in group)}


def surface_name(entry):
    return str(entry["surface"] if isinstance(entry, dict) else entry)


def as_list(entry):
    return list(entry) if isinstance(entry, list | tuple) else [entry]


def read_callout(entry):
    names = as_list(entry["of"])
    if len(names) != 1 or entry["type"] not in ORIENTATIONS | LOCATIONS | FORMS:
        raise NotImplementedError(f"the oracles do not model {entry['type']} of {names}")
    datums = tuple(tuple(map(str, as_list(group))) for group in entry.get("datums") or ())
    zone = entry.get("zone")
    zone = tuple(zone) if isinstance(zone, list) else zone
    return Callout(entry["type"], str(names[0]), datums, zone, entry.get("tolerance") or 0.0)


def read_specs(cards):
    """Without the two-point ones, which only the gauges model. Leaving a spec out lets more parts pass."""
    return [read_callout(on_perfect_form(s)) for card in cards for s in card["specs"] if s["type"] not in TWO_POINT]


def on_perfect_form(spec):
    """A true cylinder runs out by twice the distance of its axis from the datum's."""
    return spec | {"type": "coaxiality", "zone": "diameter"} if spec["type"] == "total-runout" else spec


def read_requirement(project, surfaces, requirement_id):
    entry = {str(key): value for key, value in project["requirements"].items()}[str(requirement_id)]
    if entry["type"] != "distance":
        return read_callout(entry)
    face, datum = str(entry["of"]), str(entry["from"])
    if math.isclose(surfaces[face].area, surfaces[datum].area, rel_tol=1e-9):
        order = cutting_order(project)
        swap = order.get(face, -1) < order.get(datum, -1)
    else:
        swap = surfaces[face].area > surfaces[datum].area
    if swap:
        face, datum = datum, face
    low, high = entry["limits"]
    return Callout("position", face, ((datum,),), None, high - low)


def cutting_order(project):
    return {surface_name(cut): index for index, setup in enumerate(project["setups"]) for cut in setup["cuts"]}


def locator_groups(setup):
    """For each locator, {name: repeatability}, which is None where the plan gives none."""
    groups = []
    for locator in setup["locate"]:
        group = {}
        for member in as_list(locator):
            entry = member if isinstance(member, dict) else {"surface": member}
            group |= {str(name): entry.get("repeatability") for name in as_list(entry["surface"])}
        groups.append(group)
    return groups


def zone_span(callout, surfaces):
    """Orthonormal directions in which the zone is bounded: one, two or three of them."""
    surface = surfaces[callout.of]
    if surface.kind == "plane" or callout.zone in (None, "sphere"):
        return surface.senses
    if callout.zone != "diameter":
        return unit(callout.zone)[None]
    if surface.kind == "cylinder":
        return surface.senses
    return across(surfaces[callout.datums[0][0]].direction)


def zone_normals(span, sides):
    """The outward normals of a polygon or polyhedron drawn round the zone's section."""
    if len(span) == 1:
        return np.vstack([span, -span])
    return circle(np.cross(*span), sides) if len(span) == 2 else ball(sides * sides // 2)


def zone_motions(callout, free):
    return np.hstack([free, TRANSLATIONS]) if callout.type in ORIENTATIONS else free
