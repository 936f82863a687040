"""Toleranced dimensions as requirements of the types `size`, `distance` and `angle`."""

from collections.abc import Iterator, Sequence
from itertools import product

from tolcard.cad.annotations import Dimension
from tolcard.cad.aspects import Feature
from tolcard.cad.catalogue import Catalogue
from tolcard.cad.derived import wall_pairs
from tolcard.cad.describe import Entry
from tolcard.cad.faces import NEAR, Face, parallel
from tolcard.cad.frames import entry_key
from tolcard.cad.naming import numbered
from tolcard.cad.vocabulary import CENTRE, SEVERAL, UNITED, objections
from tolcard.files.schema import Faulty
from tolcard.model.notation import parse_limits
from tolcard.model.surfaces import Kind

# How many of each make a diameter.
_TO_DIAMETER = {"diameter": 1, "spherical diameter": 1, "radius": 2, "spherical radius": 2}
_ROUND = (Kind.CYLINDER, Kind.SPHERE)
_STRAIGHT = ("", "linear distance", "distance", "thickness", "width", "length", "height", "depth")
_ENVELOPE, _DIRECTED = {"envelope requirement", "envelope"}, "directed_dimensional_location"
# These say what the project's limits say anyway, or allow more.
_NOTED = ("two point size", "any cross section", "independency", "statistical", "free state condition", "free state")
# These make one feature of several, and so say nothing of one.
_UNITING = (UNITED, "continuous_shape_aspect", "continuous feature", "common tolerance", "united feature of size")
_MAX_PAIRS = 100
# In mm: the rounding of a limit typed to four decimals of an inch, and of a dimension shown to three.
_TYPED, _ROUNDED = 0.0013, 0.013


def dimension_requirements(dimensions: Sequence[Dimension], catalogue: Catalogue) -> dict[str, Entry]:
    """One for each dimension, except that a distance between several faces gives one for each pair."""
    entries = [entry for dimension in dimensions for entry in _Reading(dimension, catalogue).entries()]
    entries.sort(key=lambda entry: (entry["type"], *entry_key(entry), str(entry.get("from"))))
    return dict(zip(numbered(entry["type"] for entry in entries), entries, strict=True))


class _Reading:
    def __init__(self, dimension: Dimension, catalogue: Catalogue) -> None:
        self.dimension, self.catalogue = dimension, catalogue
        self.sides = [catalogue.faces_of(f) or catalogue.faces_at_edges(f) for f in dimension.features]
        self.faces = list(dict.fromkeys(face for side in self.sides for face in side))
        self.is_directed = _DIRECTED in dimension.remarks

    def entries(self) -> list[Entry]:
        dimension = self.dimension
        if not dimension.is_toleranced:
            return self.contradictions()
        if dimension.is_angle:
            return [self._angle()]
        if dimension.name in _TO_DIAMETER and len(self.sides) == 1:
            return [self._round_size()]
        if dimension.name not in _STRAIGHT or not self.faces:
            what = f"'{dimension.name}'" if self.faces else "a dimension between curves"
            return [self._entry("size" if len(self.sides) < 2 else "distance", self.faces, f"{what} is not modelled")]
        slots = [self.catalogue.slots.get(frozenset(walls)) for walls in wall_pairs(self.faces)]
        if slots and not self.is_directed and all(slot and self._agrees(2 * slot.carrier.radius) for slot in slots):
            return [self._entry("size", [slot for slot in slots if slot])]
        return self._distances()

    def _entry(
        self, type: str, faces: list[Face], obstacle: str = "", start: Face | None = None, times: int = 1
    ) -> Entry:
        dimension, scale = self.dimension, self.catalogue.scale
        entry: Entry = {"type": type}
        if faces:
            entry["of"] = self.catalogue.spelt(faces)
        if start:
            entry["from"] = self.catalogue.names[start]
        if dimension.limits:
            entry["limits"] = [round(v, 6) if type == "angle" else scale.length(times * v, 7) for v in dimension.limits]
        elif dimension.fit and dimension.nominal and scale.units == "mm" and times == 1:
            entry["limits"] = f"{scale.length(dimension.nominal.value):g} {dimension.fit}"
        else:
            obstacle = "the file gives neither both its limits nor an ISO 286 class in millimetres"
        if type == "size" and len(faces) > 1:
            entry["each"] = True
        if type == "size" and _ENVELOPE.intersection(dimension.remarks):
            entry["modifier"] = "E"
        if type == "distance" and start and self.is_directed:
            entry["origin"] = True
        if obstacles := [*filter(None, [obstacle]), *self._obstacles(type, faces)]:
            entry["unsupported"] = "; ".join(obstacles)
        remarks = [remark for remark in dimension.remarks if remark in _NOTED]
        remarks += ["limits doubled to give a diameter"] if times == 2 else []
        if dimension.nominal and "limits" not in entry and type != "angle":
            remarks.insert(0, f"{scale.length(dimension.nominal.value):g} {dimension.fit}".strip())
        entry["note"] = "; ".join([f"{dimension.name} (#{dimension.entity})".strip(), *remarks])[:300]
        return entry

    def _obstacles(self, type: str, faces: list[Face]) -> Iterator[str]:
        dimension = self.dimension
        known = [*_NOTED, "designed", SEVERAL]
        known += [*_ENVELOPE, *(_UNITING if len(faces) == 1 else ())] if type == "size" else []
        known += [_DIRECTED] if type == "distance" and len(self.sides[0] if self.sides else ()) == 1 else []
        # The centre of flat faces is none of them.
        if len(self.sides) == 1 or not any(map(_is_median, dimension.features, self.sides)):
            known.append(CENTRE)
        yield from objections(dimension.remarks, known, len(faces) if type == "size" else max(len(self.faces) - 1, 0))
        if not all(map(self.catalogue.is_complete, dimension.features)):
            yield "it is on a face that is not part of the solid"
        is_for_holes = dimension.fit[:1].isupper()
        if dimension.fit and type == "size" and any(face.carrier.internal != is_for_holes for face in faces):
            yield f"{dimension.fit} is a class for {'holes, on a shaft' if is_for_holes else 'shafts, on a hole'}"
        if dimension.fit and dimension.limits and not self._class_allows_the_limits():
            yield f"its limits are not those of its class, {dimension.fit}"

    def _class_allows_the_limits(self) -> bool:
        dimension = self.dimension
        assert dimension.limits and dimension.nominal
        try:
            low, high = parse_limits(f"{dimension.nominal.value:g} {dimension.fit}", dimension.nominal.value, "mm")
        except Faulty:
            return False
        return low - _TYPED <= dimension.limits[0] and dimension.limits[1] <= high + _TYPED

    def contradictions(self) -> list[Entry]:
        """A basic dimension is taken from the model, so one that says otherwise must not go unseen."""
        dimension, sides = self.dimension, self.sides
        if "theoretical" not in dimension.remarks or dimension.is_angle or not dimension.nominal:
            return []
        if dimension.name in _TO_DIAMETER and len(sides) == 1:
            sizes = [2 * f.carrier.radius / _TO_DIAMETER[dimension.name] for f in self.faces if f.kind in _ROUND]
        else:
            is_plain = dimension.name in _STRAIGHT and all(feature.faces for feature in dimension.features)
            is_a_pair = [len(side) for side in sides] == [1, 1] and _are_parallel(sides[0][0], sides[1][0])
            sizes = [_gap(sides[0][0], sides[1][0])] if is_plain and is_a_pair else []
        if not sizes or any(abs(size - abs(dimension.nominal.value)) < _ROUNDED for size in sizes):
            return []
        written, modelled = (self.catalogue.scale.length(value) for value in (dimension.nominal.value, sizes[0]))
        entry = self._entry("size" if len(sides) == 1 else "distance", self.faces)
        return [entry | {"unsupported": f"this basic dimension is {written:g}, and the model has {modelled:g}"}]

    def _agrees(self, measured: float) -> bool:
        """Whether the model has this size, as it must if the dimension is attached to the right faces."""
        nominal = self.dimension.nominal.value if self.dimension.nominal else measured
        low, high = self.dimension.limits or (nominal, nominal)
        slack = high - low + 5 * NEAR + (0.01 * nominal if self.dimension.fit else 0)
        return min(low, nominal) - slack <= measured <= max(high, nominal) + slack

    def _round_size(self) -> Entry:
        times = _TO_DIAMETER[self.dimension.name]
        faces = self.catalogue.round_faces_of(self.dimension.features[0])
        if not faces or any(face.kind not in _ROUND for face in faces):
            kinds = " or a ".join(sorted({face.kind for face in faces} - set(_ROUND))) or "curve"
            return self._entry("size", faces, f"the {self.dimension.name} of a {kinds} is not modelled")
        agrees = all(self._agrees(2 * face.carrier.radius / times) for face in faces)
        return self._entry("size", faces, "" if agrees else "the faces that it names have another size", times=times)

    def _angle(self) -> Entry:
        sides = self.sides if len(self.sides) == 2 else [[face] for face in self.faces]
        if len(sides) == 2 and all(len(side) == 1 for side in sides) and sides[0] != sides[1]:
            return self._entry("angle", sides[1], start=sides[0][0])
        return self._entry("angle", self.faces, "the file does not attach this angle to two faces")

    def _distances(self) -> list[Entry]:
        near, far = self.sides if len(self.sides) == 2 else (self.faces, self.faces)
        pairs = [(a, b) for a, b in product(near, far) if _are_parallel(a, b) and self._agrees(_gap(a, b))]
        on_edges = any(not feature.faces for feature in self.dimension.features)
        if 0 < len(pairs) <= _MAX_PAIRS and (on_edges or {face for pair in pairs for face in pair} == set(self.faces)):
            once = {frozenset(pair): pair for pair in reversed(pairs)}
            return [self._entry("distance", [face], start=start) for start, face in once.values()]
        if len(near) == len(far) == 1 and near != far and not _are_parallel(near[0], far[0]) and not on_edges:
            return [self._entry("distance", far, start=near[0])]
        return [self._entry("distance", self.faces, "what it is attached to is not two parallel faces that far apart")]


def _is_median(feature: Feature, faces: list[Face]) -> bool:
    return CENTRE in feature.remarks and (len(faces) > 1 or any(face.kind is Kind.PLANE for face in faces))


def _are_parallel(a: Face, b: Face) -> bool:
    return a is not b and a.kind == b.kind == Kind.PLANE and parallel(a.carrier.direction, b.carrier.direction)


def _gap(a: Face, b: Face) -> float:
    return abs(float((a.carrier.origin - b.carrier.origin) @ a.carrier.direction))
