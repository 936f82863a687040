"""The semantic tolerances and dimensions of a STEP file, read from its entities.

Open CASCADE has a reader for them, but drops some without a word. Here each entity gives exactly one record,
however incomplete, so that the count cannot come out short.
"""

import re
from collections import defaultdict
from dataclasses import dataclass

from tolcard.cad.aspects import LOCATION_TYPES, SIZE_TYPES, Aspects, Feature, measured_aspects, size_attributes
from tolcard.cad.datums import Datum, Reference, item_name, read_datums, read_references, words_in
from tolcard.cad.exchange import Entity, StepFile, entities_in
from tolcard.cad.units import Measure, read_measure
from tolcard.model.controls import Characteristic

CHARACTERISTICS = {
    "ANGULARITY_TOLERANCE": Characteristic.ANGULARITY,
    "CIRCULAR_RUNOUT_TOLERANCE": Characteristic.RUNOUT,
    "COAXIALITY_TOLERANCE": Characteristic.COAXIALITY,
    "CONCENTRICITY_TOLERANCE": Characteristic.CONCENTRICITY,
    "CYLINDRICITY_TOLERANCE": Characteristic.CYLINDRICITY,
    "FLATNESS_TOLERANCE": Characteristic.FLATNESS,
    "LINE_PROFILE_TOLERANCE": Characteristic.LINE_PROFILE,
    "PARALLELISM_TOLERANCE": Characteristic.PARALLELISM,
    "PERPENDICULARITY_TOLERANCE": Characteristic.PERPENDICULARITY,
    "POSITION_TOLERANCE": Characteristic.POSITION,
    "ROUNDNESS_TOLERANCE": Characteristic.CIRCULARITY,
    "STRAIGHTNESS_TOLERANCE": Characteristic.STRAIGHTNESS,
    "SURFACE_PROFILE_TOLERANCE": Characteristic.PROFILE,
    "SYMMETRY_TOLERANCE": Characteristic.SYMMETRY,
    "TOTAL_RUNOUT_TOLERANCE": Characteristic.TOTAL_RUNOUT,
}
_BASE, _WITH_DATUMS = "GEOMETRIC_TOLERANCE", "GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE"
_WITH_MODIFIERS = ("GEOMETRIC_TOLERANCE_WITH_MODIFIERS", "MODIFIED_GEOMETRIC_TOLERANCE")
_UNEQUAL = "UNEQUALLY_DISPOSED_GEOMETRIC_TOLERANCE"


@dataclass(frozen=True, eq=False)
class Tolerance:
    """`details` names what qualifies the zone beyond the other fields, in the schema's words.

    `refines` is the upper segment, for the lower one of a composite frame. `outside` is the part of an unequally
    disposed zone that lies outside the material. `projected_from` is the face that a projected zone starts at.
    """

    entity: int
    name: str
    type: Characteristic | None
    value: Measure | None
    feature: Feature
    references: tuple[Reference, ...]
    details: tuple[str, ...]
    zone_form: str = ""
    projected: float | None = None
    projected_from: Feature | None = None
    outside: float | None = None
    refines: int | None = None


@dataclass(frozen=True, eq=False)
class Dimension:
    """`name` is `diameter`, `linear distance` and so on. It has `limits`, a `fit` such as H7, or no tolerance."""

    entity: int
    name: str
    is_angle: bool
    features: tuple[Feature, ...]
    nominal: Measure | None
    limits: tuple[float, float] | None
    fit: str
    details: tuple[str, ...]
    is_toleranced: bool


@dataclass(frozen=True)
class Annotations:
    """`pictures` counts the annotations that are drawn, whether or not they also have a meaning."""

    tolerances: tuple[Tolerance, ...]
    dimensions: tuple[Dimension, ...]
    datums: tuple[Datum, ...]
    pictures: int
    standard: str | None


def read_annotations(step: StepFile) -> Annotations:
    reader = _Reader(step)
    tolerances = step.all(_BASE, _WITH_DATUMS, _UNEQUAL, *_WITH_MODIFIERS, *CHARACTERISTICS)
    return Annotations(
        tuple(map(reader.tolerance, tolerances)),
        tuple(map(reader.dimension, step.all(*SIZE_TYPES, *LOCATION_TYPES))),
        tuple(sorted(reader.datums.values(), key=lambda datum: datum.letter)),
        len(step.all("DRAUGHTING_CALLOUT"))
        or len(step.all("ANNOTATION_OCCURRENCE", "TESSELLATED_ANNOTATION_OCCURRENCE")),
        _standard(step),
    )


def _standard(step: StepFile) -> str | None:
    """It is named by an attached document or in the drawing's notes. The notes outrank a writer's default."""
    if re.search(r"Y ?14\.(5|41)", step.text):
        return "asme"
    return "iso" if re.search(r"ISO\W{0,3}(1101|16792|8015)", step.text) else None


class _Reader:
    def __init__(self, step: StepFile) -> None:
        self.aspects = Aspects(step)
        self.datums = read_datums(self.aspects)
        self.users: dict[Entity, list[Entity]] = defaultdict(list)
        qualifying = [type for type in step.types if re.search("TOLERANCE_ZONE(_WITH_DATUM)?$|ZONE_DEFINITION$", type)]
        links = (
            "GEOMETRIC_TOLERANCE_RELATIONSHIP",
            "PLUS_MINUS_TOLERANCE",
            "DIMENSIONAL_CHARACTERISTIC_REPRESENTATION",
        )
        for user in step.all(*qualifying, *links):
            for used in user.references():
                self.users[used].append(user)

    def _users(self, entity: Entity, *types: str) -> list[Entity]:
        return [user for user in self.users[entity] if user.is_a(*types)]

    def tolerance(self, entity: Entity) -> Tolerance:
        name, _, magnitude, aspect, *_ = [*entity.attributes(_BASE), None, None, None, None]
        listed = entity.attributes(_WITH_DATUMS, skip=4)[:1]
        references = read_references(entities_in(listed), self.datums, self.aspects)
        if listed and isinstance(listed[0], list) and None in listed[0]:
            references += (Reference(()),)
        details = [word for type in _WITH_MODIFIERS for word in words_in(entity.parts.get(type))]
        known = (_BASE, _WITH_DATUMS, _UNEQUAL, *_WITH_MODIFIERS, *CHARACTERISTICS)
        details += [type.lower().removeprefix("geometric_tolerance_") for type in entity.types if type not in known]
        outside = next(filter(None, map(read_measure, entities_in(entity.parts.get(_UNEQUAL)))), None)
        details += ["unequally_disposed"] if entity.is_a(_UNEQUAL) and not outside else []
        zones = self._users(entity, "TOLERANCE_ZONE", "TOLERANCE_ZONE_WITH_DATUM")
        forms = [form for zone in zones for form in zone.references() if form.is_a("TOLERANCE_ZONE_FORM")]
        projected = projected_from = None
        for definition in (user for zone in zones for user in self.users[zone]):
            match definition.parts:
                case {"PROJECTED_ZONE_DEFINITION": [*_, end, length]} if measure := read_measure(length):
                    projected, projected_from = measure.value, self.aspects.feature(*entities_in(end))
                case {"TOLERANCE_ZONE_DEFINITION": _} if len(definition.types) == 1:
                    pass
                case _:
                    details.append(max(definition.types, key=len).lower())
        details += ["tolerance_zone_with_datum" for zone in zones if zone.is_a("TOLERANCE_ZONE_WITH_DATUM")]
        return Tolerance(
            entity.id,
            name.strip() if isinstance(name, str) else "",
            next((CHARACTERISTICS[type] for type in entity.types if type in CHARACTERISTICS), None),
            read_measure(magnitude),
            self.aspects.feature(*entities_in(aspect)),
            references,
            tuple(dict.fromkeys(details)),
            "".join(words_in(forms[:1])).lower(),
            projected,
            projected_from,
            outside.value if outside else None,
            self._upper_segment(entity),
        )

    def _upper_segment(self, entity: Entity) -> int | None:
        for relationship in self._users(entity, "GEOMETRIC_TOLERANCE_RELATIONSHIP"):
            match relationship.attributes("GEOMETRIC_TOLERANCE_RELATIONSHIP"):
                case [str(kind), _, Entity() as upper, lower] if lower is entity and "composite" in kind.lower():
                    return upper.id
        return None

    def dimension(self, entity: Entity) -> Dimension:
        shown = [
            item
            for link in self._users(entity, "DIMENSIONAL_CHARACTERISTIC_REPRESENTATION")
            for representation in link.references()[1:]
            for item in entities_in(representation.attributes("REPRESENTATION")[1:2])
        ]
        values = {item_name(item): measure for item in shown if (measure := read_measure(item))}
        low, high = values.pop("lower limit", None), values.pop("upper limit", None)
        nominal = values.get("nominal value") or next(iter(values.values()), None)
        limits = (low.value, high.value) if low and high else None
        ranges = [
            r for link in self._users(entity, "PLUS_MINUS_TOLERANCE") for r in link.references() if r is not entity
        ]
        fit = ""
        for given in ranges:
            match given.parts:
                case {"TOLERANCE_VALUE": [a, b]} if nominal and (low := read_measure(a)) and (high := read_measure(b)):
                    limits = (nominal.value + low.value, nominal.value + high.value)
                case {"LIMITS_AND_FITS": [str(letters), _, str(grade), *_]}:
                    fit = letters.strip() + grade.strip().upper().removeprefix("IT")
        is_size = entity.is_a(*SIZE_TYPES)
        name = size_attributes(entity)[1:2] if is_size else entity.attributes("SHAPE_ASPECT_RELATIONSHIP")[:1]
        details = tuple(dict.fromkeys(word for item in shown for word in _remarks(item)))
        return Dimension(
            entity.id,
            "".join(words_in(name)).strip().lower(),
            entity.is_a("ANGULAR_LOCATION", "ANGULAR_SIZE"),
            tuple(self.aspects.feature(aspect) for aspect in measured_aspects(entity)),
            nominal or low or high,
            limits and (min(limits), max(limits)),
            fit,
            details,
            bool(ranges or low or high or {"maximum", "minimum"} & set(details)),
        )


def _remarks(item: Entity) -> list[str]:
    """Modifiers and notes on a dimension's value, such as `maximum`, `theoretical` or `envelope requirement`."""
    inner = [item, *item.references()]
    texts = [
        part.attributes("")[-1]
        for part in inner
        if part.types in (("DESCRIPTIVE_REPRESENTATION_ITEM",), ("TYPE_QUALIFIER",)) and part.attributes("")
    ]
    return [text.strip().lower() for text in texts if isinstance(text, str) and text.strip()]
