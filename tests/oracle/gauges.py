"""Turns the entries of a drawing or of cards into gauges, after ISO 2692, 5458 and 14405-1 and ASME Y14.5.

`definitions` says what a zone asks of one surface. Here are the sizes, and what surfaces share: a group's zone,
a datum's material boundary in which the part may shift, and ASME's simultaneous requirements.
"""

from dataclasses import dataclass, field, replace

import numpy as np
from scipy.linalg import block_diag

from .callouts import FORMS, LOCATIONS, ORIENTATIONS, as_list, cutting_order
from .definitions import Zone, both, definition_of, least_material, maximum_material
from .features import facing_points
from .geometry import ARM, TRANSLATIONS, unit
from .inspector import Fit, independent

ON_THE_MIDDLE = {*LOCATIONS, *ORIENTATIONS, "symmetry"}
FOR_EACH = {"circularity", "cylindricity", "runout", "total-runout"}
SIZED = {"cylinder", "sphere", "slot"}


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


def floats(entry):
    return bool(entry.get("floats")) or entry["type"] in ORIENTATIONS


def datum_signs(entry):
    written = entry.get("datums") or ()
    return tuple(entry.get("datum_modifiers") or (d.get("modifier") if isinstance(d, dict) else None for d in written))


class Drawing:
    """`free` gives the motions that a datum system leaves."""

    def __init__(self, project, meshes, groups, free):
        self.project, self.meshes, self.groups, self.free = project, meshes, groups, free
        self.standard = project.get("standard", "iso")
        self.asme, self.by_contact = self.standard == "asme", project.get("datum_fit", "contact") == "contact"
        self.entries = list(project["requirements"].values())

    def members(self, names):
        return tuple(member for name in as_list(names) for member in self.groups.get(name, (name,)))

    def datums(self, entry):
        plain = (datum["surface"] if isinstance(datum, dict) else datum for datum in entry.get("datums") or ())
        return tuple(tuple(sorted(self.members(datum))) for datum in plain)

    def requirement(self, key):
        entry = self.project["requirements"][key]
        tied = [group for group in self.simultaneous(self.entries) if entry in group]
        return self.gauges(entry) + [self.together(group) for group in tied]

    def simultaneous(self, entries):
        """Under ASME, positions and profiles with the same datum references share the motions left to them."""
        systems = {}
        for entry in entries:
            located = entry["type"] in ("position", "profile") and entry.get("datums") and not floats(entry)
            if self.asme and located and not entry.get("each"):
                systems.setdefault((self.datums(entry), datum_signs(entry)), []).append(entry)
        loose = (group for (datums, signs), group in systems.items() if any(signs) or self.free(datums).size)
        return [group for group in loose if len(group) > 1]

    def together(self, entries):
        return self._shared([(entry, name) for entry in entries for name in self.members(entry["of"])])

    def gauges(self, entry):
        kind, names = entry["type"], self.members(entry["of"])
        if kind == "size":
            return [gauge for name in names for gauge in self._size(entry, name)]
        if kind == "angle":
            return [self._angle(entry)]
        if kind == "distance":
            return [gauge for name in names for gauge in self._distance(entry, name)]
        features = [[name] for name in names] if self.holds_each_alone(entry) else [names]
        if kind == "line-profile" and len(features[0]) > 1:
            raise NotImplementedError("the meshes of a group have no sections in common")
        gauges = [self._shared([(entry, name) for name in feature]) for feature in features]
        if lower := entry.get("composite"):
            gauges += self.gauges(entry | {"datums": [], "composite": None, "floats": True} | lower)
        return gauges

    def holds_each_alone(self, entry):
        return entry.get("each") or entry["type"] in FOR_EACH

    def _motions(self, datums, entry):
        return np.hstack([self.free(datums), TRANSLATIONS]) if floats(entry) else self.free(datums)

    def _shared(self, zones):
        first = zones[0][0]
        datums, boundaries = self._shift(first)
        held = [(name, self._rows(entry, name)) for entry, name in zones]
        names, parts = zip(*held, *boundaries, strict=True)
        loads = np.vstack([part.loads for part in parts])
        slack = [loads @ self.free(datums)]
        if floats(first):  # the zone slides, but the datums' boundaries stay in the gauge
            in_the_zone = np.arange(len(loads)) < sum(len(part.loads) for _, part in held)
            slack.append(in_the_zone[:, None] * (loads @ TRANSLATIONS))
        slack.append(block_diag(*(np.zeros((len(part.read), 1)) if part.own is None else part.own for part in parts)))
        columns = np.cumsum([part.read.shape[1] for part in parts])[:-1]
        blocks = np.hsplit(block_diag(*(part.read for part in parts)), columns)
        readings = [("frame", ((n,),)) if p.envelope else ("skin", n) for n, p in zip(names, parts, strict=True)]
        reads = [*zip(readings, blocks, strict=True), (("frame", datums), -loads)]
        limits = np.concatenate([np.broadcast_to(part.limit, len(part.read)) for part in parts])
        width = min(entry["tolerance"] or np.ptp(self.size_limits(name)) for entry, name in zones)
        return Gauge(reads, np.hstack(slack), limits, width / 2)

    def _rows(self, entry, name):
        mesh, datums = self.meshes[name], self.datums(entry)
        shape, projected = self._shape(entry, mesh), entry.get("projected") or 0
        sign = (entry.get("modifier") or "", "P" if projected else "")
        define = definition_of(entry["type"], mesh.kind, shape, "".join(sign), self.standard)
        if not (limits := self.size_limits(name)):  # with no limit of size there is no bonus
            define = definition_of(entry["type"], mesh.kind, shape, sign[1], self.standard)
        material = limits and self._material(name, limits)
        primary = self.meshes[datums[0][0]].surface.direction if datums else None
        motions = self._motions(datums, entry)
        rows = define(Zone(mesh, entry["tolerance"] / 2, shape, projected, material, motions, primary, self.by_contact))
        return replace(rows, limit=rows.limit + rows.loads[:, 3:] @ np.array(entry.get("offset") or (0, 0, 0)))

    def _shape(self, entry, mesh):
        """As it is written, or the one that limits every direction. A group's is for the members that can have it."""
        written, is_flat = entry.get("zone"), mesh.kind in ("plane", "slot")
        if isinstance(written, str) and written.lstrip("-") in ("x", "y", "z"):
            return unit(written)
        if written and len(self.members(entry["of"])) > 1 and isinstance(written, str) and mesh.kind != "sphere":
            return "none" if is_flat else "diameter"
        if written or is_flat or entry["type"] not in ON_THE_MIDDLE:
            return written or "none"
        slots = [self.meshes[datum[0]] for datum in self.datums(entry) if self.meshes[datum[0]].kind == "slot"]
        if entry["type"] == "symmetry" and slots:
            return slots[0].surface.direction
        return "sphere" if mesh.kind == "sphere" else "diameter"

    def _shift(self, entry):
        """(the datums that are fitted, the boundaries of the others)"""
        datums, signs = self.datums(entry), datum_signs(entry)
        fitted = len(datums)
        while fitted and signs[fitted - 1]:
            fitted -= 1
        if any(signs[:fitted]):
            raise NotImplementedError("the gauges shift only the last datums")
        stated = dict(enumerate(entry.get("datum_boundaries") or ()))
        return datums[:fitted], [
            (name, self._boundary(name, signs[rank], datums[:rank], stated.get(rank)))
            for rank in range(fitted, len(datums))
            for name in datums[rank]
        ]

    def _boundary(self, name, sign, earlier, stated):
        """As stated; or the limit of size, widened by the datum's own tolerance to the earlier ones."""
        mesh = self.meshes[name]
        limits = (stated, stated) if stated else self.size_limits(name)
        if mesh.kind not in SIZED or not limits:
            raise NotImplementedError(f"the datum {name} has no size, so it has no material boundary")
        own = [
            entry["tolerance"]
            for entry in self.entries
            if name in self.members(entry["of"]) and self.datums(entry) == earlier and not stated
            if entry.get("modifier") == sign or (self.asme and self._is_on_the_middle(entry))
        ]
        zone = Zone(mesh, min(own, default=0) / 2, material=self._material(name, limits))
        return {"M": maximum_material, "L": least_material}[sign](zone)

    def _is_on_the_middle(self, entry):
        return entry["type"] in {*ON_THE_MIDDLE, "flatness"} or (entry["type"] == "straightness" and entry.get("zone"))

    def size_limits(self, name):
        entries = [*self.entries, *self.project["requirements"].values()]
        return next((e["limits"] for e in entries if e["type"] == "size" and name in self.members(e["of"])), None)

    def _material(self, name, limits):
        """The least and the most that the limits let the skin stand out."""
        surface = self.meshes[name].surface
        return sorted((limit / 2 - surface.radius) * (-1 if surface.internal else 1) for limit in limits)

    def _size(self, entry, name):
        mesh = self.meshes[name]
        if mesh.kind not in SIZED or entry.get("modifier") not in (None, "E") or entry.get("zone"):
            raise NotImplementedError(f"the inspector has no definition of such a size of a {mesh.kind}")
        least, most = self._material(name, entry["limits"])
        skin, half = np.eye(len(mesh.points)), (most - least) / 2
        limits = np.repeat([most, -least], len(skin))
        yield Gauge([(("skin", name), both(skin + skin[mesh.opposite]) / 2)], np.zeros((len(limits), 1)), limits, half)
        if entry.get("modifier") == "E" or (self.asme and not self._may_bow(name)):
            yield Gauge([(("skin", name), skin)], mesh.loads, np.full(len(skin), most), half)

    def _may_bow(self, name):
        """A form tolerance on the median line or plane sets aside ASME's first rule, the envelope."""
        forms = (entry for entry in self.entries if entry["type"] in FORMS and self._is_on_the_middle(entry))
        return any(name in self.members(entry["of"]) for entry in forms)

    def _distance(self, entry, name):
        other = entry.get("from") or self.datums(entry)[0][0]
        if self.by_contact and not entry.get("origin") and facing_points(self.meshes[name], self.meshes[other]):
            return self._two_point_size(entry, name, other)
        face, datum = (name, other) if entry.get("origin") else self.ends_of_a_distance(name, other)
        surface, (low, high) = self.meshes[face].surface, entry["limits"]
        height = (surface.centre - self.meshes[datum].surface.centre) @ surface.direction
        away = np.sign(round(height, 9)) or (1 if face == name else -1)  # of level faces, `of` stands proud
        offset = ((low + high) / 2 - abs(height)) * away * surface.direction
        placed = {"type": "position", "of": face, "datums": [datum], "tolerance": high - low, "offset": list(offset)}
        return self.gauges(placed)

    def ends_of_a_distance(self, *pair):
        """(face, datum): a drawing does not say, so the part lies on the larger face, or on the one cut first."""
        order = cutting_order(self.project)
        return sorted(pair, key=lambda name: (round(self.meshes[name].surface.area, 6), -order.get(name, -1)))

    def _two_point_size(self, entry, *pair):
        first, second = meshes = [self.meshes[name] for name in pair]
        keys = [("skin", name) for name in pair]
        # Negative across a gap, which more material narrows.
        thickness = (first.surface.centre - second.surface.centre) @ first.surface.direction
        least, most = sorted(np.sign(thickness) * (limit - abs(thickness)) for limit in entry["limits"])
        jaws, half = np.array(facing_points(first, second)).T, (most - least) / 2
        reads = [both(np.eye(len(mesh.points))[jaw]) for mesh, jaw in zip(meshes, jaws, strict=True)]
        limits = np.repeat([most, -least], jaws.shape[1])
        yield Gauge(list(zip(keys, reads, strict=True)), np.zeros((len(limits), 1)), limits, half)
        if self.asme:
            loads = np.vstack([first.loads, second.loads])
            reads = np.hsplit(np.eye(len(loads)), [len(first.points)])
            yield Gauge(list(zip(keys, reads, strict=True)), loads, np.full(len(loads), most / 2), half / 2)

    def _angle(self, entry):
        """Between the two associated features. The limits must be centred on the nominal angle."""
        pair = (entry["of"], entry["from"])
        hinge = unit(np.cross(*(self.meshes[name].surface.direction for name in pair)))
        turn, half = both(np.r_[hinge, 0, 0, 0][None]), np.radians(np.ptp(entry["limits"])) / 2 * ARM
        reads = [(("frame", ((name,),)), sign * turn) for name, sign in zip(pair, (1, -1), strict=True)]
        return Gauge(reads, np.zeros((2, 1)), np.full(2, half), half)


class Cards(Drawing):
    """As the shop reads them: bonuses and boundaries come from the cards' own specs."""

    def __init__(self, cards, *drawing):
        super().__init__(*drawing)
        self.cards, self.entries = cards, [spec for card in cards for spec in card["specs"]]

    def all_gauges(self):
        tied = [group for card in self.cards for group in self.simultaneous(card["specs"])]
        return [gauge for spec in self.entries for gauge in self.gauges(spec)] + list(map(self.together, tied))

    def holds_each_alone(self, entry):
        """An ASME orientation or form never locates one member from another."""
        return super().holds_each_alone(entry) or (self.asme and entry["type"] in ORIENTATIONS | FORMS)

    def ends_of_a_distance(self, *pair):
        return pair
