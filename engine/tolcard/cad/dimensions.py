"""Toleranced dimensions as requirements of the types `size`, `distance` and `angle`."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from tolcard.cad.annotations import Dimension
from tolcard.cad.aspects import Feature
from tolcard.cad.catalogue import FLOOR_LEFT_OUT, Catalogue, without_floors
from tolcard.cad.derived import wall_pairs
from tolcard.cad.describe import Entry, direction_entry
from tolcard.cad.distances import ROUNDED, STRAIGHT, Unmatched, agrees, is_drawn_as, matched
from tolcard.cad.faces import Face, parallel
from tolcard.cad.frames import entry_key
from tolcard.cad.naming import numbered
from tolcard.cad.spans import Span, is_across
from tolcard.cad.vocabulary import CENTRE, SEVERAL, UNITED, objections
from tolcard.files.schema import Faulty
from tolcard.model.dimensioning import SIDE_WORDS
from tolcard.model.notation import parse_limits
from tolcard.model.surfaces import Kind

_DIAMETERS, _RADII = ("diameter", "spherical diameter"), ("radius", "spherical radius")
_ENVELOPE, _DIRECTED = {"envelope requirement", "envelope"}, "directed_dimensional_location"
# These say what the project's limits say anyway, or allow more.
_NOTED = {word: word for word in ("two point size", "any cross section", "independency", "statistical", "free state")}
_NOTED |= {"free state condition": "free state", "average": "every reading is held, and so their average"}
# These make one feature of several, and so say nothing of one.
_UNITING = (UNITED, "continuous_shape_aspect", "continuous feature", "common tolerance", "united feature of size")
# In mm: the rounding of a limit typed to four decimals of an inch.
_TYPED = 0.0013


def dimension_requirements(dimensions: Sequence[Dimension], catalogue: Catalogue) -> dict[str, Entry]:
    """One for each dimension, except that a distance between several faces gives one for each pair."""
    entries = [entry for dimension in dimensions for entry in _Reading(dimension, catalogue).entries()]
    entries.sort(key=lambda entry: (entry["type"], *entry_key(entry), str(entry.get("from"))))
    return dict(zip(numbered(entry["type"] for entry in entries), entries, strict=True))


class _Reading:
    def __init__(self, dimension: Dimension, catalogue: Catalogue) -> None:
        self.dimension, self.catalogue = dimension, catalogue
        self.sides = [catalogue.measured(feature) for feature in dimension.features]
        self.faces = list(dict.fromkeys(face for side in self.sides for face in side))
        self.is_directed = _DIRECTED in dimension.remarks
        self.is_round = dimension.name in (*_DIAMETERS, *_RADII) and len(self.sides) == 1
        self.is_radius = self.is_round and dimension.name in _RADII

    def entries(self) -> list[Entry]:
        dimension = self.dimension
        if not dimension.is_toleranced:
            return self.contradictions()
        if dimension.is_angle:
            return [self._angle()]
        if self.is_round:
            return self._cone_diameters() or [self._round_size()]
        if dimension.name not in STRAIGHT or not self.faces:
            what = f"'{dimension.name}'" if self.faces else "a dimension between curves"
            return [self._entry("size" if len(self.sides) < 2 else "distance", self.faces, f"{what} is not modelled")]
        slots = [self.catalogue.slots.get(frozenset(walls)) for walls in wall_pairs(self.faces)]
        is_plain = not self.is_directed and not dimension.directions
        if slots and is_plain and all(slot and agrees(dimension, 2 * slot.carrier.radius) for slot in slots):
            return [self._entry("size", [slot for slot in slots if slot])]
        try:
            spans = matched(dimension, self.catalogue)
        except Unmatched as why:
            return [self._entry("distance", self.faces, str(why))]
        return [self._distance(span, len(spans)) for span in spans]

    def _entry(
        self, type: str, faces: list[Face], obstacle: str = "", start: Face | None = None, count: int = 0
    ) -> Entry:
        """`count` is how many features the whole dimension is for, if these faces are only some."""
        dimension, scale = self.dimension, self.catalogue.scale
        entry: Entry = {"type": type}
        if faces:
            entry["of"] = self.catalogue.spelt(faces)
        if start:
            entry["from"] = self.catalogue.names[start]
        if dimension.limits:
            low, high = (round(v, 6) if type == "angle" else scale.length(v, 7) for v in dimension.limits)
            limit, word = (low, "min") if math.isinf(high) else (high, "max")
            is_open = math.isinf(high - low)
            entry["limits"] = f"{np.format_float_positional(limit, trim='-')} {word}" if is_open else [low, high]
        elif dimension.fit and dimension.nominal and scale.units == "mm" and not self.is_radius:
            entry["limits"] = f"{scale.length(dimension.nominal.value):g} {dimension.fit}"
        else:
            obstacle = "the file gives neither its limits nor an ISO 286 class in millimetres"
        if self.is_radius:
            entry["radius"] = True
        if type != "distance" and len(faces) > 1:
            entry["each"] = True
        if type == "size" and _ENVELOPE.intersection(dimension.remarks):
            entry["modifier"] = "E"
        if type == "distance" and start and self.is_directed:
            entry["origin"] = True
        if obstacles := [*filter(None, [obstacle]), *self._obstacles(type, faces, count or len(faces))]:
            entry["unsupported"] = "; ".join(obstacles)
        remarks = [_NOTED[remark] for remark in dimension.remarks if remark in _NOTED]
        if dimension.nominal and "limits" not in entry and type != "angle":
            remarks.insert(0, f"{scale.length(dimension.nominal.value):g} {dimension.fit}".strip())
        entry["note"] = "; ".join([f"{dimension.name} (#{dimension.entity})".strip(), *remarks])[:300]
        return entry

    def _obstacles(self, type: str, faces: list[Face], count: int) -> Iterator[str]:
        dimension = self.dimension
        known = [*_NOTED, "designed", SEVERAL]
        known += [*_ENVELOPE, *(_UNITING if len(faces) == 1 else ())] if type == "size" else []
        known += [_DIRECTED] if type == "distance" and len(self.sides[0] if self.sides else ()) == 1 else []
        known += ["axis2_placement_3d"] if type == "distance" and dimension.directions else []
        # The centre of flat faces is none of them.
        if len(self.sides) == 1 or not any(map(_is_median, dimension.features, self.sides)):
            known.append(CENTRE)
        yield from objections(dimension.remarks, known, count)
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
        if self.is_round:
            sizes = [size for face in self.faces if (size := self._size_of(face))]
        else:
            is_plain = dimension.name in STRAIGHT and all(feature.faces for feature in dimension.features)
            is_a_pair = [len(side) for side in sides] == [1, 1] and _are_parallel(sides[0][0], sides[1][0])
            sizes = [_gap(sides[0][0], sides[1][0])] if is_plain and is_a_pair else []
        if not sizes or any(abs(size - abs(dimension.nominal.value)) < ROUNDED for size in sizes):
            return []
        written, modelled = (self.catalogue.scale.length(value) for value in (dimension.nominal.value, sizes[0]))
        entry = self._entry("size" if len(sides) == 1 else "distance", self.faces)
        return [entry | {"unsupported": f"this basic dimension is {written:g}, and the model has {modelled:g}"}]

    def _size_of(self, face: Face) -> float | None:
        if face.kind in (Kind.CYLINDER, Kind.SPHERE):
            return face.carrier.radius * (1 if self.is_radius else 2)
        return face.carrier.tube_radius if face.kind is Kind.TORUS and self.is_radius else None

    def _round_size(self) -> Entry:
        attached = self.catalogue.round_faces_of(self.dimension.features[0])
        faces = without_floors(attached)
        if (kinds := " or a ".join(sorted({face.kind for face in faces if not self._size_of(face)}))) or not faces:
            return self._entry("size", faces, f"this {self.dimension.name} of a {kinds or 'curve'} is not modelled")
        is_right = all(agrees(self.dimension, size) for size in map(self._size_of, faces) if size)
        entry = self._entry("size", faces, "" if is_right else "the faces that it names have another size")
        if faces != attached:
            entry["note"] += f"; {FLOOR_LEFT_OUT}"
        return entry

    def _cone_diameters(self) -> list[Entry]:
        """Each cone's, at the one face that cuts it at that diameter. None unless every cone has such a face."""
        cones = [face for face in self.faces if face.kind is Kind.CONE]
        planes = self.catalogue.faces if self.dimension.features[0].faces else self.faces
        mouths = [
            (cone, plane)
            for cone in cones
            for plane in planes
            if is_across(plane, cone) and is_drawn_as(self.dimension, _diameter_at(plane, cone))
        ]
        is_all = {face for mouth in mouths for face in mouth}.issuperset(self.faces)
        if self.is_radius or not is_all or [cone for cone, _ in mouths] != cones:
            return []
        return [self._entry("size", [cone], start=plane, count=len(cones)) for cone, plane in mouths]

    def _angle(self) -> Entry:
        sides = self.sides if len(self.sides) == 2 else [[face] for face in self.faces]
        halves = [math.degrees(face.carrier.half_angle) for face in self.faces if face.kind is Kind.CONE]
        is_of_cones = 0 < len(halves) == len(self.faces) and all(side == self.sides[0] for side in self.sides)
        for half in halves:
            if not any(agrees(self.dimension, angle) for angle in (2 * half, half, half if is_of_cones else 90 - half)):
                return self._entry("angle", self.faces, "the cone that it names has another angle")
        if is_of_cones:
            return self._entry("angle", self.faces)
        if len(sides) == 2 and all(len(side) == 1 for side in sides) and sides[0] != sides[1]:
            return self._entry("angle", sides[1], start=sides[0][0])
        return self._entry("angle", self.faces, "the file does not attach this angle to two faces")

    def _distance(self, span: Span, count: int) -> Entry:
        start, end, obstacle = span.start, span.end, ""
        if span.via and span.via.kind is not Kind.CYLINDER:
            # Of two planes that meet at a slant, the project takes the one in `of` for the chamfer.
            start, end = (end if span.via is start else start), span.via
            obstacle = "a chamfer is not modelled with an origin" if self.is_directed else ""
        entry = self._entry("distance", [end], obstacle, start, count)
        keys: Entry = {key: SIDE_WORDS[s] for key, s in zip(("from_side", "of_side"), span.way.sides, strict=True) if s}
        keys |= {"along": direction_entry(np.array(span.way.along))} if span.way.along else {}
        note = entry.pop("note")
        if span.via and not {span.start, span.end}.issubset(self.faces):
            note += f"; taken to the end of {self.catalogue.names[span.via]}"
        return entry | keys | {"note": note}


def _is_median(feature: Feature, faces: list[Face]) -> bool:
    return CENTRE in feature.remarks and (len(faces) > 1 or any(face.kind is Kind.PLANE for face in faces))


def _diameter_at(plane: Face, cone: Face) -> float:
    height = float((plane.carrier.origin - cone.carrier.origin) @ cone.carrier.direction)
    return 2 * height * math.tan(cone.carrier.half_angle)


def _are_parallel(a: Face, b: Face) -> bool:
    return a is not b and a.kind == b.kind == Kind.PLANE and parallel(a.carrier.direction, b.carrier.direction)


def _gap(a: Face, b: Face) -> float:
    return abs(float((a.carrier.origin - b.carrier.origin) @ a.carrier.direction))
