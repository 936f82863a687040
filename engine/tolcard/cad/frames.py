"""Geometric tolerances as requirements. What the format cannot say is read more strictly, or marked unsupported."""

from collections.abc import Iterator, Sequence

import numpy as np

from tolcard.cad.annotations import Tolerance
from tolcard.cad.catalogue import FLOOR_LEFT_OUT, Catalogue
from tolcard.cad.datums import Reference
from tolcard.cad.derived import wall_pairs
from tolcard.cad.describe import Entry
from tolcard.cad.faces import NEAR, Face
from tolcard.cad.naming import WHOLE_TURN, natural_key, numbered
from tolcard.cad.vocabulary import CENTRE, MATERIAL, ROUND_ZONES, SEVERAL, UNITED, objections
from tolcard.model.controls import PROFILES, RUNOUTS, Characteristic
from tolcard.model.surfaces import Kind

_ALL_AROUND = "all_around_shape_aspect"
_UNEQUAL = "unequally_disposed_geometric_tolerance"
_ONE_ZONE = {UNITED, _ALL_AROUND, "continuous_shape_aspect", "continuous_features"}
# What a drawing says anyway when it says nothing.
_PLAIN = (
    "regardless_of_feature_size",
    "designed",
    "average",  # It is said of the feature's size.
    "between two concentric circles",
    "between two coaxial cylinders",
    "between two equidistant curves",
    "between two equidistant surfaces",
    "between two parallel planes",
    "between two equidistant complex lines or two parallel straight lines",
    "between two equidistant complex surfaces or two parallel planes",
)
# A part that meets the tolerance without one of these also meets it with it.
_STRICTER_WITHOUT = {
    "free_state": "the part is taken as rigid, so free state changes nothing",
    "statistical_tolerance": "the statistical tolerance is held in the worst case",
    "any_cross_section": "the whole feature is held, not each cross-section",
    "each_radial_element": "the whole face is held, not each radial element",
    "line_element": "the whole face is held, not each line element",
    "separate_requirement": "it is not taken apart from others on the same datums",
    "reciprocity_requirement": "reciprocity is not used",
    "geometric_tolerance_with_defined_unit": "the value is per unit, and is held over the whole surface",
    "geometric_tolerance_with_defined_area_unit": "the value is per unit, and is held over the whole surface",
    "geometric_tolerance_with_maximum_tolerance": "the bonus has a maximum, so none is taken",
}
_KNOWN = (*MATERIAL, *_ONE_ZONE, *ROUND_ZONES, *_PLAIN, *_STRICTER_WITHOUT, CENTRE, SEVERAL, "separate_zones")
_SHARED_ZONE = (Characteristic.POSITION, Characteristic.SYMMETRY, *PROFILES)


def frame_requirements(tolerances: Sequence[Tolerance], catalogue: Catalogue) -> dict[str, Entry]:
    """Exactly one for each tolerance, numbered by what they say and not by where they stand in the file."""
    entries = {tolerance: _requirement(tolerance, catalogue) for tolerance in tolerances}
    order = sorted(tolerances, key=lambda t: (t.type or "", *entry_key(entries[t])))
    ids = dict(zip((t.entity for t in order), numbered(t.type or "tolerance" for t in order), strict=True))
    for tolerance in tolerances:
        if upper := next((other for other in tolerances if other.entity == tolerance.refines), None):
            entry = entries[tolerance]
            entry["note"] += f"; the lower segment of {ids[upper.entity]}"
            if upper.type != tolerance.type or entry.get("tolerance", 0) > entries[upper].get("tolerance", 0):
                entry.setdefault("unsupported", "it does not refine the upper segment of its composite frame")
    return {ids[tolerance.entity]: entries[tolerance] for tolerance in order}


def entry_key(entry: Entry) -> tuple[object, ...]:
    return (
        natural_key(str(entry.get("of"))),
        -entry.get("tolerance", 0),
        str(entry.get("datums")),
        str(entry.get("limits")),
    )


def _requirement(tolerance: Tolerance, catalogue: Catalogue) -> Entry:
    faces = catalogue.toleranced(tolerance)
    entry: Entry = {"type": str(tolerance.type or Characteristic.PROFILE)}
    notes = [_STRICTER_WITHOUT[remark] for remark in tolerance.remarks if remark in _STRICTER_WITHOUT]
    obstacles = list(_obstacles(tolerance, faces, catalogue))
    if faces:
        entry["of"] = catalogue.spelt(faces)
    if tolerance.value:
        entry["tolerance"] = catalogue.scale.length(tolerance.value.value, 7)
    if tolerance.value and tolerance.displacement and tolerance.type in PROFILES:
        # Ⓤ gives the part of the zone that is outside the material, and UZ where its middle lies.
        width, outward = tolerance.value.value, tolerance.displacement.value
        entry["unequal"] = catalogue.scale.length(outward - width / 2 if catalogue.is_asme else outward, 8)
        if not catalogue.is_standard_known:
            obstacles.append("its unequal zone may be ASME's or ISO's, and the file does not name one standard")
        elif catalogue.is_asme and not 0 <= outward <= width:
            obstacles.append("the part of its zone that is outside the material is not between none and all of it")
    if zone := _zone(tolerance, faces):
        entry["zone"] = zone
    elif tolerance.type is Characteristic.POSITION and faces and faces[0].kind.is_turned_about_an_axis:
        notes.append("the file gives the zone no shape or direction, so every direction is limited")
    modifier = next((MATERIAL[remark] for remark in tolerance.remarks if remark in MATERIAL), None)
    if modifier and "geometric_tolerance_with_maximum_tolerance" not in tolerance.remarks:
        entry["modifier"] = modifier
    datums = [_datum(reference, catalogue) for reference in tolerance.references]
    if datums and all(datums):
        entry["datums"] = datums
    shared = tolerance.type in _SHARED_ZONE and "separate_zones" not in tolerance.remarks
    if len(faces) > 1 and not shared and _ONE_ZONE.isdisjoint(tolerance.remarks):
        entry["each"] = True
    if tolerance.projections:
        if reach := _projection(tolerance, faces, catalogue):
            entry["projected"] = catalogue.scale.length(reach)
        else:
            obstacles.append("the file does not say how far, and from which one end of the axis, its zone is projected")
    if tolerance.refines and datums:
        entry["floats"] = True
    if faces and not tolerance.feature.faces and not tolerance.feature.whole_part:
        notes.append("it is on an edge or a line, and the whole face is held")
    attached = catalogue.faces_of(tolerance.feature)
    if any(face.kind is Kind.CYLINDER for face in faces) and len(faces) < len(attached):
        notes.append(FLOOR_LEFT_OUT)
    if tolerance.type not in PROFILES and wall_pairs(faces):
        notes.append("each face is held, since the file does not name their median plane")
    if obstacles:
        entry["unsupported"] = "; ".join(dict.fromkeys(obstacles))
    if not all(datums):
        notes.append("datums " + " | ".join(map(str, tolerance.references)))
    entry["note"] = "; ".join(dict.fromkeys([f"{tolerance.name[:80]} (#{tolerance.entity})".strip(), *notes]))
    return entry


def _obstacles(tolerance: Tolerance, faces: list[Face], catalogue: Catalogue) -> Iterator[str]:
    feature = tolerance.feature
    if not tolerance.type:
        yield "the file does not say which characteristic it is"
    if not tolerance.value:
        yield "the file gives it no value with a unit"
    if not catalogue.is_complete(feature):
        yield "it is on a face that is not part of the solid"
    elif not faces:
        yield "it is on a curve, not a face" if feature.edges or feature.loose else "the file attaches it to no face"
    for words in (tolerance.remarks, *(reference.modifiers for reference in tolerance.references)):
        if len({MATERIAL[word] for word in words if word in MATERIAL}) > 1:
            yield "it has both material modifiers in one place"
    known = [*_KNOWN, *([_UNEQUAL] if tolerance.displacement and tolerance.type in PROFILES else [])]
    # Some writers give every zone a run-out direction, where it means nothing.
    if tolerance.type not in RUNOUTS:
        known.append("runout_zone_definition")
    if catalogue.is_asme and tolerance.type in (Characteristic.POSITION, *PROFILES) and not tolerance.refines:
        known.append("simultaneous_requirement")
    yield from objections(tolerance.remarks, known, len(faces))
    if len(faces) > 1 and tolerance.type and tolerance.type.is_for_each and _ONE_ZONE.intersection(tolerance.remarks):
        yield f"a {tolerance.type} of several faces in one zone is not modelled"
    if _ALL_AROUND in tolerance.remarks and not all(_is_in_ring(face, faces) for face in faces):
        yield "it applies all around, but the faces that the file attaches it to do not close"
    for reference in tolerance.references:
        if not reference.datums:
            yield "one of its datums is missing from the file"
        for datum in reference.datums:
            if datum in catalogue.doubts:
                yield f"datum {datum.letter} {catalogue.doubts[datum]}"
        for word in reference.modifiers:
            if word not in (*MATERIAL, "regardless_of_feature_size", "free_state"):
                yield f"'{word.replace('_', ' ')}' on datum {reference} is not modelled"


def _is_in_ring(face: Face, faces: list[Face]) -> bool:
    shared = {edge for other in faces if other is not face for edge in other.edges}.intersection(face.edges)
    return len(shared) > 1 or (face.kind.is_round and face.sweep > WHOLE_TURN)


def _zone(tolerance: Tolerance, faces: list[Face]) -> str | None:
    if any(face.kind is Kind.PLANE for face in faces):
        return None
    is_of_axis = CENTRE in tolerance.remarks and all(face.kind.is_turned_about_an_axis for face in faces)
    default = "diameter" if is_of_axis and tolerance.type is Characteristic.STRAIGHTNESS else None
    return next((ROUND_ZONES[remark] for remark in tolerance.remarks if remark in ROUND_ZONES), default)


def _datum(reference: Reference, catalogue: Catalogue) -> object:
    names = [catalogue.datum_names[datum] for datum in reference.datums]
    if not names:
        return None
    surface = names[0] if len(names) == 1 else names
    modifier = next((MATERIAL[word] for word in reference.modifiers if word in MATERIAL), None)
    return {"surface": surface, "modifier": modifier} if modifier else surface


def _projection(tolerance: Tolerance, faces: list[Face], catalogue: Catalogue) -> float | None:
    """How far the zone reaches beyond the axes' `to` ends, or their `from` ends if negative."""
    (length, origin), *others = dict.fromkeys(tolerance.projections)
    starts = catalogue.faces_of(origin)
    if others or not starts or not faces or length <= 0 or any(face.kind is not Kind.CYLINDER for face in faces):
        return None
    reaches = []
    for face in faces:
        start = min(starts, key=lambda other: float(np.linalg.norm(other.points - face.middle, axis=1).min()))
        height = float((start.middle - face.carrier.origin) @ face.carrier.direction)
        low, high = face.span
        if abs(height - (low + high) / 2) < NEAR:
            return None
        beyond = height > (low + high) / 2
        # A chamfer leaves a gap between the end of the axis and the face that the zone starts at.
        reaches.append(length + max(height - high, 0) if beyond else -length - max(low - height, 0))
    return max(reaches, key=abs) if min(reaches) * max(reaches) > 0 else None
