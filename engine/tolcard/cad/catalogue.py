"""The named surfaces of an imported part, and which of them the drawing's features and datums are."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from tolcard.cad.annotations import Annotations, Tolerance
from tolcard.cad.aspects import Feature
from tolcard.cad.datums import Datum, Target
from tolcard.cad.derived import Stops, datum_of_targets, nearest_face, slot_of, wall_pairs
from tolcard.cad.describe import Entry, Scale, surface_entry
from tolcard.cad.faces import Body, Face, merge_faces
from tolcard.cad.naming import datum_name, is_hole, natural_key, numbered, place_key, stem
from tolcard.cad.spans import is_floor
from tolcard.cad.vocabulary import CENTRE, MATERIAL, ROUND_ZONES, SEVERAL, UNITED, objections
from tolcard.model.controls import ORIENTATIONS, PROFILES, RUNOUTS, Characteristic
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array

_OF_MEDIANS = (Characteristic.POSITION, Characteristic.FLATNESS, *ORIENTATIONS)
_ON_DATUMS = (CENTRE, SEVERAL, UNITED, "continuous_shape_aspect", "average")
# How far from the mesh a target may lie, as a share of the part's size.
_TARGET_REACH = 0.002
FLOOR_LEFT_OUT = "the floor of the bore is left out, since it has no size"

Member = Face | Stops


class Catalogue:
    """`faces` are the solid's own. `doubts` says why a datum's members are not quite what the drawing means."""

    def __init__(self, bodies: Sequence[Body], annotations: Annotations, scale: Scale, standard: str) -> None:
        self.scale, self.is_asme = scale, standard == "asme"
        self.is_standard_known = len(annotations.standards) == 1
        labels = _labels(annotations)
        self.faces: list[Face] = []
        self._of_entity: dict[int, list[Face]] = {}
        self._placement = max(bodies, key=lambda b: any(f.entities & labels.keys() for f in b.faces)).placement
        for body in bodies:
            merged = merge_faces(body.faces, labels)
            self.faces += merged
            # Where a part occurs several times, its drawing goes to the first.
            for entity in {entity for face in merged for entity in face.entities} - self._of_entity.keys():
                self._of_entity[entity] = [face for face in merged if entity in face.entities]
        self.faces.sort(key=place_key)
        self.box = np.array([f(np.vstack([face.points for face in self.faces]), axis=0) for f in (np.min, np.max)])
        self._reach = _TARGET_REACH * float(np.linalg.norm(self.box[1] - self.box[0]))
        self.slots: dict[frozenset[Face], Face] = {}
        self.doubts: dict[Datum, str] = {}
        self.datums = {datum: self._datum(datum) for datum in annotations.datums}
        self._toleranced = {tolerance: self._toleranced_faces(tolerance) for tolerance in annotations.tolerances}
        ends = (end for d in annotations.dimensions if d.is_toleranced and len(d.features) == 2 for end in d.features)
        self._centres = {end: self._as_slots(self.faces_of(end)) for end in ends if CENTRE in end.remarks}
        self.names: dict[Member, str] = {}
        self.groups: dict[str, list[str]] = {}
        self.patterns: list[list[str]] = []
        self.datum_names: dict[Datum, str] = {}
        self._name_datums()
        self._name_the_rest()

    def faces_of(self, feature: Feature) -> list[Face]:
        if feature.whole_part:
            return self.faces
        return sorted({face for entity in feature.faces for face in self._of_entity.get(entity, ())}, key=place_key)

    def measured(self, feature: Feature) -> list[Face]:
        """What a dimension ends on: its slots if it is their centre, its faces, or else those at its edges."""
        at_edges = Feature(tuple(entity for edge in feature.edges for entity in edge))
        return self._centres.get(feature) or self.faces_of(feature) or self.faces_of(at_edges)

    def turned(self, direction: Array) -> Array:
        """From the part's own frame to where it stands."""
        return np.array(self._placement[:3, :3] @ direction)

    def round_faces_of(self, feature: Feature) -> list[Face]:
        """Its faces or, if it names only the rims of holes or shafts, those."""
        if feature.faces or feature.whole_part:
            return self.faces_of(feature)
        rims = [[f for f in self.faces_of(Feature(edge)) if f.kind is Kind.CYLINDER] for edge in feature.edges]
        return sorted({faces[0] for faces in rims}, key=place_key) if all(len(f) == 1 for f in rims) else []

    def is_complete(self, feature: Feature) -> bool:
        return all(entity in self._of_entity for entity in feature.faces)

    def toleranced(self, tolerance: Tolerance) -> list[Face]:
        return self._toleranced[tolerance]

    def spelt(self, members: Sequence[Member]) -> str | list[str]:
        """One name if the members have one."""
        names = sorted((self.names[member] for member in members), key=natural_key)
        if len(names) == 1:
            return names[0]
        return next((group for group, listed in self.groups.items() if set(listed) == set(names)), names)

    def entry(self, member: Member) -> Entry:
        if isinstance(member, Stops):
            return {"on": self.names[member.host], "targets": [self.scale.point(point) for point in member.points]}
        return surface_entry(member, self.scale)

    def _as_slots(self, faces: list[Face]) -> list[Face]:
        for walls in (pairs := wall_pairs(faces)):
            self.slots.setdefault(frozenset(walls), slot_of(walls))
        return [self.slots[frozenset(walls)] for walls in pairs] or faces

    def _toleranced_faces(self, tolerance: Tolerance) -> list[Face]:
        is_profile = tolerance.type in PROFILES
        faces = (self.faces_of if is_profile else self.round_faces_of)(tolerance.feature)
        if tolerance.type in (Characteristic.STRAIGHTNESS, Characteristic.LINE_PROFILE) and not faces:
            return self._faces_under(tolerance.feature)
        if _is_for_a_bore(tolerance):
            faces = without_floors(faces)
        return self._as_slots(faces) if self._is_of_medians(tolerance) else faces

    def _is_of_medians(self, tolerance: Tolerance) -> bool:
        """Whether it holds the median plane of opposed faces. In doubt it holds the faces, which is stricter."""
        if tolerance.type is Characteristic.SYMMETRY or MATERIAL.keys() & tolerance.remarks:
            return True
        # Under ASME a face takes no position.
        if tolerance.type is Characteristic.POSITION and (self.is_asme or SEVERAL not in tolerance.remarks):
            return True
        return tolerance.type in _OF_MEDIANS and CENTRE in tolerance.remarks

    def _faces_under(self, feature: Feature) -> list[Face]:
        """Those that its lines are drawn on."""
        hosts = [at and nearest_face(self._placed(np.array(at)), self.faces, self._reach) for at in feature.loose]
        return list(dict.fromkeys(filter(None, hosts))) if all(hosts) and not feature.edges else []

    def _placed(self, point: Array) -> Array:
        return np.array(self._placement[:3, :3] @ point + self._placement[:3, 3])

    def _datum(self, datum: Datum) -> list[Member]:
        remarks = [*datum.feature.remarks, *(remark for target in datum.targets for remark in target.remarks)]
        for objection in objections(remarks, _ON_DATUMS, len(datum.targets or datum.feature.faces)):
            self.doubts[datum] = f"is not understood: {objection}"
        if not datum.targets:
            if datum.feature.edges and not datum.feature.faces:
                self.doubts[datum] = "is an edge, not a face"
            if not self.is_complete(datum.feature):
                self.doubts[datum] = "is on a face that is not part of the solid"
            return list(self._as_slots(self.round_faces_of(datum.feature)))
        if all(target.at is None for target in datum.targets):
            # Target areas of any outline are given as faces of their own.
            if not all(target.feature.faces and self.is_complete(target.feature) for target in datum.targets):
                self.doubts[datum] = "has a target that is neither placed nor a face of the solid"
            return list(dict.fromkeys(face for target in datum.targets for face in self.faces_of(target.feature)))
        hosts = [host for target in datum.targets if (host := self._host(target))]
        if len(hosts) < len(datum.targets):
            self.doubts[datum] = "has a target that lies on no face"
        elif members := datum_of_targets(datum.targets, hosts, self._placement):
            return members
        else:
            shapes, kinds = (
                sorted(set(words)) for words in ((t.shape for t in datum.targets), (h.kind for h in hosts))
            )
            self.doubts[datum] = (
                f"has {' and '.join(shapes)} targets on a {' and a '.join(kinds)}, which is not modelled"
            )
        return list(dict.fromkeys(hosts))

    def _host(self, target: Target) -> Face | None:
        if target.at is None:
            return None
        at, reach = self._placed(target.at), self._reach
        faces = self.faces_of(target.feature) or self.faces
        # A target is placed by its centre, which may be inside a round face, or over a hole in a flat one.
        radius = max(target.sizes.values(), default=0.0) / 2
        if target.shape == "circular curve":
            return nearest_face(at, [face for face in faces if face.kind is not Kind.PLANE] or faces, reach + radius)
        level = [
            f for f in faces if f.kind is Kind.PLANE and abs((at - f.carrier.origin) @ f.carrier.direction) < reach
        ]
        return nearest_face(at, faces, reach) or nearest_face(at, level, reach + radius)

    def _name_datums(self) -> None:
        for datum, members in self.datums.items():
            name = datum_name(datum.letter)
            while name in self.datum_names.values():
                name += "_again"
            self.datum_names[datum] = name
            if not members:
                self.doubts.setdefault(datum, "is attached to no face")
                continue
            own_names = [name] if len(members) == 1 else numbered([name] * len(members))
            for member, own in zip(members, own_names, strict=True):
                self.names.setdefault(member, own)
            if self.names[members[0]] != name:
                self.groups[name] = [self.names[member] for member in members]

    def _name_the_rest(self) -> None:
        rest = [face for face in (*self.faces, *sorted(self.slots.values(), key=place_key)) if face not in self.names]
        self.names |= zip(rest, numbered(stem(face, self.scale) for face in rest), strict=True)
        patterns: dict[tuple[object, ...], list[Face]] = defaultdict(list)
        for hole in filter(is_hole, self.faces):
            direction = hole.carrier.direction
            patterns[stem(hole, self.scale), *direction.round(4), *(hole.ends @ direction).round(2)].append(hole)
        self.patterns = [[self.names[hole] for hole in holes] for holes in patterns.values() if len(holes) > 1]
        fresh = [holes for holes in patterns.values() if isinstance(self.spelt(holes), list)]
        stems = (stem(holes[0], self.scale).replace("hole", "holes") for holes in fresh)
        for name, holes in zip(numbered(stems), fresh, strict=True):
            self.groups[name] = sorted((self.names[hole] for hole in holes), key=natural_key)


def without_floors(faces: Sequence[Face]) -> list[Face]:
    """A CAD system may attach the whole of a counterbore to a callout that is for its bore."""
    return [face for face in faces if not any(is_floor(face, bore) for bore in faces)]


def _is_for_a_bore(tolerance: Tolerance) -> bool:
    """A profile, a run-out or a plain orientation can hold a floor as well, and then does."""
    if tolerance.type in ORIENTATIONS:
        return not {*MATERIAL, *ROUND_ZONES, CENTRE}.isdisjoint(tolerance.remarks)
    return tolerance.type not in (None, Characteristic.FLATNESS, *PROFILES, *RUNOUTS)


def _labels(annotations: Annotations) -> dict[int, frozenset[int]]:
    """For each face entity, the tolerances and datums that name it."""
    features = [
        *(tolerance.feature for tolerance in annotations.tolerances),
        *(datum.feature for datum in annotations.datums),
        *(target.feature for datum in annotations.datums for target in datum.targets),
    ]
    labels: dict[int, frozenset[int]] = defaultdict(frozenset)
    for index, feature in enumerate(features):
        for entity in feature.faces:
            labels[entity] |= {index}
    return dict(labels)
