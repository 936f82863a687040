"""Geometric tolerances as requirements. What the format cannot say is read more strictly, or marked unsupported."""

from collections.abc import Iterator, Sequence

import numpy as np

from tolcard.cad.annotations import Tolerance
from tolcard.cad.catalogue import Catalogue
from tolcard.cad.datums import Reference
from tolcard.cad.describe import Entry
from tolcard.cad.faces import NEAR, Face
from tolcard.cad.naming import natural_key, numbered
from tolcard.model.controls import PROFILES, RUNOUTS, Characteristic
from tolcard.model.surfaces import Kind

_MATERIAL = {
    f"{amount}_material_{noun}": amount[0].upper()
    for amount in ("maximum", "least")
    for noun in ("requirement", "condition")
}
# What a drawing says anyway when it says nothing, or what `each` takes care of.
_PLAIN = ("regardless_of_feature_size", "common_zone", "separate_zones", "any_cross_section")
# A part that meets the tolerance without one of these also meets it with it.
_STRICTER_WITHOUT = {
    "free_state": "the part is taken as rigid, so free state changes nothing",
    "statistical_tolerance": "the statistical tolerance is held in the worst case",
    "tangent_plane": "the whole face is held, not only its tangent plane",
    "each_radial_element": "the whole face is held, not each radial element",
    "line_element": "the whole face is held, not each line element",
    "separate_requirement": "it is not taken apart from others on the same datums",
    "reciprocity_requirement": "reciprocity is not used",
    "with_defined_unit": "the value is per unit, and is held over the whole surface",
    "with_defined_area_unit": "the value is per unit, and is held over the whole surface",
    "with_maximum_tolerance": "the bonus has a maximum, so none is taken",
}
_SHARED_ZONE = (Characteristic.POSITION, Characteristic.SYMMETRY, *PROFILES)


def frame_requirements(tolerances: Sequence[Tolerance], catalogue: Catalogue) -> dict[str, Entry]:
    """Exactly one for each tolerance, numbered by what they say and not by where they stand in the file."""
    entries = {tolerance: _requirement(tolerance, catalogue) for tolerance in tolerances}
    order = sorted(tolerances, key=lambda t: (t.type or "", *entry_key(entries[t])))
    ids = dict(zip((t.entity for t in order), numbered(t.type or "tolerance" for t in order), strict=True))
    for tolerance in tolerances:
        if tolerance.refines in ids:
            entries[tolerance]["note"] += f"; the lower segment of {ids[tolerance.refines]}"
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
    notes = [_STRICTER_WITHOUT[detail] for detail in tolerance.details if detail in _STRICTER_WITHOUT]
    obstacles = list(_obstacles(tolerance, faces, catalogue))
    if faces:
        entry["of"] = catalogue.spelt(faces)
    if tolerance.value:
        entry["tolerance"] = catalogue.scale.length(tolerance.value.value, 7)
    if zone := _zone(tolerance, faces):
        entry["zone"] = zone
    elif (
        tolerance.references
        and tolerance.type is Characteristic.POSITION
        and faces
        and faces[0].kind.is_turned_about_an_axis
    ):
        notes.append("the file gives the zone no shape or direction, so every direction is limited")
    modifier = next((_MATERIAL[detail] for detail in tolerance.details if detail in _MATERIAL), None)
    if modifier and "with_maximum_tolerance" not in tolerance.details:
        entry["modifier"] = modifier
    datums = [_datum(reference, catalogue) for reference in tolerance.references]
    if datums and all(datums):
        entry["datums"] = datums
    shared = "common_zone" in tolerance.details or tolerance.type in _SHARED_ZONE
    if len(faces) > 1 and (not shared or "separate_zones" in tolerance.details):
        entry["each"] = True
    if tolerance.projected is not None:
        if reach := _projection(tolerance, faces, catalogue):
            entry["projected"] = catalogue.scale.length(reach)
        else:
            obstacles.append("the file does not say from which end of the axis its zone is projected")
    if tolerance.refines and datums:
        entry["floats"] = True
    if tolerance.outside is not None and tolerance.value and abs(2 * tolerance.outside - tolerance.value.value) > 1e-9:
        outside = catalogue.scale.length(tolerance.outside)
        obstacles.append(f"its zone is unequally disposed, with {outside:g} outside the material")
    if faces and not tolerance.feature.faces and not tolerance.feature.whole_part:
        notes.append("it is on an edge or a line, and the whole face is held")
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
    # Some writers give every zone a run-out direction, where it means nothing.
    idle = () if tolerance.type in RUNOUTS else ("runout_zone_definition",)
    for detail in tolerance.details:
        if detail not in (*_MATERIAL, *_PLAIN, *_STRICTER_WITHOUT, *idle):
            yield f"'{detail.replace('_', ' ')}' is not modelled"
    for reference in tolerance.references:
        if not reference.datums:
            yield "one of its datums is missing from the file"
        for datum in reference.datums:
            if datum in catalogue.doubts:
                yield f"datum {datum.letter} {catalogue.doubts[datum]}"
        for word in reference.modifiers:
            if word not in (*_MATERIAL, "regardless_of_feature_size", "free_state"):
                yield f"'{word.replace('_', ' ')}' on datum {reference} is not modelled"


def _zone(tolerance: Tolerance, faces: list[Face]) -> str | None:
    form = tolerance.zone_form
    if form.startswith("between"):
        return None
    if "spher" in form:
        return "sphere"
    return "diameter" if ("cylind" in form or "circ" in form) and all(f.kind is not Kind.PLANE for f in faces) else None


def _datum(reference: Reference, catalogue: Catalogue) -> object:
    names = [catalogue.datum_names[datum] for datum in reference.datums]
    if not names:
        return None
    surface = names[0] if len(names) == 1 else names
    modifier = next((_MATERIAL[word] for word in reference.modifiers if word in _MATERIAL), None)
    return {"surface": surface, "modifier": modifier} if modifier else surface


def _projection(tolerance: Tolerance, faces: list[Face], catalogue: Catalogue) -> float | None:
    """How far the zone reaches beyond the axes' `to` ends, or their `from` ends if negative."""
    starts = catalogue.faces_of(tolerance.projected_from) if tolerance.projected_from else []
    if not starts or not faces or not tolerance.projected or any(face.kind is not Kind.CYLINDER for face in faces):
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
        reaches.append(
            tolerance.projected + max(height - high, 0) if beyond else -tolerance.projected - max(low - height, 0)
        )
    return max(reaches, key=abs) if min(reaches) * max(reaches) > 0 else None
