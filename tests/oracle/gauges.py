"""What each callout asks of a part, after ISO 1101, ISO 2692 and ISO 14405, as rows of inequalities.

A line profile is gauged as a surface profile, which is stricter than the standards. A datum with a modifier is
a boundary in the gauge, and the part may shift in it. Under ASME and contact, the axis or centre plane that a
position or an orientation holds is that of the mating envelope.
"""

from dataclasses import dataclass, field

import numpy as np
from scipy.linalg import block_diag

from .callouts import ORIENTATIONS, as_list, cutting_order, zone_normals
from .geometry import ARM, TRANSLATIONS, across, all_loads, inverse, unit
from .inspector import Fit, independent
from .inspector_shapes import AROUND

SIDES = 24
ON_THE_SKIN = {"profile", "line-profile", "runout", "total-runout", "circularity", "cylindricity"}


@dataclass
class Rows:
    """read @ skin - loads @ frame - own @ anything <= limit. An `envelope` reads its twist, not the skin."""

    name: str
    read: np.ndarray
    loads: np.ndarray
    limit: float
    own: np.ndarray | None = None
    envelope: bool = False

    @property
    def reading(self):
        return ("frame", ((self.name,),)) if self.envelope else ("skin", self.name)


@dataclass(eq=False)
class Gauge:
    """The part passes if the sum of matrix @ reading, less some mix of the slack, is within the limits."""

    reads: list
    slack: np.ndarray
    limits: np.ndarray
    half_width: float
    fit: Fit = field(init=False)

    def __post_init__(self):
        self.slack = self.slack @ independent(self.slack)
        matrix = np.column_stack([self.slack, np.ones(len(self.limits))])
        self.fit = Fit(matrix, np.eye(matrix.shape[1])[-1], self.reads)

    def measure(self, readings):
        """(share of the tolerance used, forces on the rows)"""
        solution, forces = self.fit.solve(self.fit.demands(readings) - self.limits)
        return 1 + solution[-1] / self.half_width, forces


def both(matrix):
    return np.vstack([matrix, -matrix])


class Drawing:
    """Turns entries into gauges. `free` gives the motions that a datum system leaves."""

    def __init__(self, project, meshes, groups, free):
        self.project, self.meshes, self.groups, self.free = project, meshes, groups, free
        self.asme = project.get("standard") == "asme"

    def members(self, names):
        return tuple(member for name in as_list(names) for member in self.groups.get(name, (name,)))

    def datums(self, entry):
        plain = (datum["surface"] if isinstance(datum, dict) else datum for datum in entry.get("datums") or ())
        return tuple(map(self.members, plain))

    def requirement(self, key):
        """Under ASME, it shares its free motions with each position and profile to the same datums."""
        entries = self.project["requirements"]

        def system(entry):
            tied = self.asme and entry["type"] in ("position", "profile")
            return tied and not entry.get("each") and entry.get("datums")

        entry = entries[key]
        tied = [other for other in entries.values() if system(entry) and system(other) == system(entry)]
        gauges = self.gauges(entry, entries.values())
        if len(tied) > 1:
            zones = [(other, name) for other in tied for name in self.members(other["of"])]
            gauges.append(self._shared(zones, entries.values()))
        return gauges

    def gauges(self, entry, beside):
        """`beside` are the entries that give a modifier its size limits."""
        kind, names = entry["type"], self.members(entry["of"])
        if kind == "size":
            return [gauge for name in names for gauge in self._size(entry, name)]
        if kind == "angle":
            return [self._angle(entry)]
        if kind == "distance":
            order, (low, high) = cutting_order(self.project), entry["limits"]
            pair = (entry["of"], entry["from"])
            face, datum = sorted(pair, key=lambda n: (round(self.meshes[n].surface.area, 6), -order.get(n, -1)))
            return self.gauges({"type": "position", "of": face, "datums": [datum], "tolerance": high - low}, ())
        apart = entry.get("each") or kind in ("circularity", "cylindricity", "runout", "total-runout")
        features = [[name] for name in names] if apart else [names]
        gauges = [self._shared([(entry, name) for name in feature], beside) for feature in features]
        if lower := entry.get("composite"):
            gauges += self.gauges(entry | {"datums": [], "composite": None, "floats": True} | lower, beside)
        return gauges

    def _shared(self, zones, beside):
        first, parts = zones[0][0], [self._rows(entry, name, beside) for entry, name in zones]
        datums, boundaries = self._shift(first)
        parts += boundaries
        loads = np.vstack([part.loads for part in parts])
        floats = first.get("floats") or first["type"] in ORIENTATIONS
        motions = np.hstack([self.free(datums), TRANSLATIONS]) if floats else self.free(datums)
        own = block_diag(*(np.zeros((len(part.read), 1)) if part.own is None else part.own for part in parts))
        columns = np.cumsum([part.read.shape[1] for part in parts])[:-1]
        blocks = np.hsplit(block_diag(*(part.read for part in parts)), columns)
        reads = [(part.reading, block) for part, block in zip(parts, blocks, strict=True)]
        limits = np.concatenate([np.full(len(part.read), part.limit) for part in parts])
        width = first["tolerance"] or np.ptp(self._size_limits(zones[0][1], beside))
        return Gauge([*reads, (("frame", datums), -loads)], np.hstack([loads @ motions, own]), limits, width / 2)

    def _shift(self, entry):
        """(the datums that are fitted, the boundaries of the others). Only the last datums can shift here."""
        datums, written = self.datums(entry), entry.get("datums") or ()
        signs = entry.get("datum_modifiers") or [d.get("modifier") if isinstance(d, dict) else None for d in written]
        fitted = len(datums)
        while fitted and signs[fitted - 1]:
            fitted -= 1
        if any(signs[:fitted]) or (fitted < len(datums) and (entry.get("floats") or entry["type"] in ORIENTATIONS)):
            raise NotImplementedError("the gauges shift only the last datums of a located zone")
        return datums[:fitted], [
            self._boundary(name, signs[rank], datums[:rank])
            for rank in range(fitted, len(datums))
            for name in datums[rank]
        ]

    def _boundary(self, name, sign, earlier):
        """The drawing's limit of size, widened by the drawing's tolerance of the datum to the earlier ones."""
        drawn = self.project["requirements"].values()
        own = [
            entry["tolerance"]
            for entry in drawn
            if name in self.members(entry["of"]) and "tolerance" in entry and self.datums(entry) == earlier
            if entry.get("modifier") == sign or (self.asme and earlier)
        ]
        return self._rows({"type": "position", "tolerance": min(own, default=0), "modifier": sign}, name, drawn)

    def _rows(self, entry, name, beside):
        mesh, kind, half = self.meshes[name], entry["type"], entry["tolerance"] / 2
        skin = np.eye(len(mesh.points))
        if entry.get("modifier") and not entry.get("projected") and (limits := self._size_limits(name, beside)):
            least, most = self._material(name, limits)  # the virtual condition: a boundary that no point crosses
            if entry["modifier"] == "M":
                return Rows(name, skin, mesh.loads, most + half)
            return Rows(name, -skin, -mesh.loads, half - least)
        if kind == "straightness" and mesh.ends is not None and not entry.get("zone"):
            along = ((mesh.points - mesh.ends[0]) @ mesh.surface.direction)[:, None]
            lines = np.tile(np.eye(AROUND), (len(skin) // AROUND, 1))
            return Rows(name, both(skin), both(mesh.loads), half, both(np.hstack([lines, lines * along])))
        if kind in ON_THE_SKIN or (mesh.ends is None and mesh.opposite is None):
            own = None
            if kind in ("runout", "circularity"):
                own = both(np.eye(mesh.rings.max() + 1)[mesh.rings])
            elif kind in ("total-runout", "cylindricity"):
                own = both(np.ones((len(skin), 1)))
            if kind == "circularity":  # each section has its own centre
                own = np.hstack([own, *(own * np.tile(column, 2)[:, None] for column in mesh.normals.T)])
            if (
                kind in ("circularity", "cylindricity")
                and self.project["datum_fit"] != "contact"
                and mesh.opposite is not None
            ):
                return self._about_the_middle(name, kind, half)
            return Rows(name, both(skin), both(mesh.loads), half, own)
        if mesh.ends is None:  # a slot's median points
            read, loads = (skin - skin[mesh.opposite]) / 2, mesh.loads
        else:
            read, loads = self._axis(entry, mesh)
        mating = self.asme and self.project["datum_fit"] == "contact" and mesh.opposite is not None
        if mating and kind not in ("straightness", "flatness"):
            return Rows(name, loads, loads, half, envelope=True)
        return Rows(name, read, loads, half)

    def _about_the_middle(self, name, kind, half):
        """Form about the least-squares centres, where contact takes the minimum zone."""
        mesh = self.meshes[name]
        skin, rings = np.eye(len(mesh.points)), np.eye(mesh.rings.max() + 1)[mesh.rings]
        centred = skin - np.kron(np.eye(rings.shape[1]), mesh.normals[:AROUND] @ inverse(mesh.normals[:AROUND]))
        radii = rings if kind == "circularity" else np.ones((len(skin), 1))
        return Rows(name, both(centred), both(0 * mesh.loads), half, both(radii))

    def _axis(self, entry, mesh):
        """The median line of a cylinder; the fitted axis of anything else, or of a projected zone."""
        zone, axis, beyond = entry.get("zone"), mesh.surface.direction, entry.get("projected")
        normals = zone_normals(across(axis) if zone in (None, "diameter") else unit(zone)[None], SIDES)
        if beyond or mesh.opposite is None:
            ends = mesh.ends[int(beyond > 0)] + np.outer([0, beyond], axis) if beyond else mesh.ends
            loads = all_loads(ends, normals)
            return loads @ mesh.fitted[:6], loads
        centres = mesh.points.reshape(-1, AROUND, 3).mean(axis=1)
        return np.kron(np.eye(len(centres)), normals @ inverse(mesh.normals[:AROUND])), all_loads(centres, normals)

    def _size_limits(self, name, beside):
        return next((e["limits"] for e in beside if e["type"] == "size" and name in self.members(e["of"])), None)

    def _material(self, name, limits):
        """The least and the most that the limits let the skin stand out."""
        surface = self.meshes[name].surface
        return sorted((limit / 2 - surface.radius) * (-1 if surface.internal else 1) for limit in limits)

    def _size(self, entry, name):
        mesh, (least, most) = self.meshes[name], self._material(name, entry["limits"])
        skin, half = np.eye(len(mesh.points)), (most - least) / 2
        limits = np.repeat([most, -least], len(skin))
        yield Gauge([(("skin", name), both(skin + skin[mesh.opposite]) / 2)], np.zeros((len(limits), 1)), limits, half)
        if entry.get("modifier") == "E" or self.asme:
            yield Gauge([(("skin", name), skin)], mesh.loads, np.full(len(skin), most), half)

    def _angle(self, entry):
        """Between the two associated features. The limits must be centred on the nominal angle."""
        pair = (entry["of"], entry["from"])
        hinge = unit(np.cross(*(self.meshes[name].surface.direction for name in pair)))
        turn, half = both(np.r_[hinge, 0, 0, 0][None]), np.radians(np.ptp(entry["limits"])) / 2 * ARM
        reads = [(("frame", ((name,),)), sign * turn) for name, sign in zip(pair, (1, -1), strict=True)]
        return Gauge(reads, np.zeros((2, 1)), np.full(2, half), half)
