"""What may be attached to a callout without changing its meaning. Anything else is a remark.

A callout is analysed only if its reader has a meaning for every remark on it, so what nobody foresaw is refused.
"""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from tolcard.cad.exchange import Entity, entities_in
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
ROUND_ZONES = dict.fromkeys(("cylindrical or circular", "cylindrical", "within a cylinder"), "diameter")
ROUND_ZONES |= {"within a circle": "diameter", "spherical": "sphere", "within a sphere": "sphere"}
MATERIAL = {
    f"{amount}_material_{noun}": amount[0].upper()
    for amount in ("maximum", "least")
    for noun in ("requirement", "condition")
}
# Remarks on a feature: it is an axis or a median plane; it is several features; its faces count as one.
CENTRE, SEVERAL, UNITED = "centre", "several_features", "common_zone"

# Patterns for the names of entity types.
TOLERANCES = r"(?!PLUS_MINUS)\w+_TOLERANCE|GEOMETRIC_TOLERANCE_WITH_\w+"
DIMENSIONS = r"\w*(DIMENSIONAL|ANGULAR)_(SIZE|LOCATION)\w*"
RELATIONSHIPS = "(COMPOSITE_)?SHAPE_ASPECT(_DERIVING)?_RELATIONSHIP|FEATURE_FOR_DATUM_TARGET_RELATIONSHIP"
USAGES = "GEOMETRIC_ITEM_SPECIFIC_USAGE|ITEM_IDENTIFIED_REPRESENTATION_USAGE"
TARGETS = "DATUM_TARGET|PLACED_DATUM_TARGET_FEATURE"
_STRAIGHT = "DIMENSIONAL_(SIZE|LOCATION)(_WITH_DATUM_FEATURE)?|ANGULAR_(SIZE|LOCATION)|SHAPE_ASPECT_RELATIONSHIP"
_ASPECTS = "(COMPOSITE_(GROUP_|UNIT_)?|SYMMETRIC_)?SHAPE_ASPECT|CENTRE_OF_SYMMETRY|DATUM_FEATURE"
_REFERENCES = "DATUM_SYSTEM|(GENERAL_)?DATUM_REFERENCE(_COMPARTMENT|_ELEMENT)?|REFERENCED_MODIFIED_DATUM|COMMON_DATUM"
_LINKS = "PLUS_MINUS_TOLERANCE|DIMENSIONAL_CHARACTERISTIC_REPRESENTATION"
_VALUES = (
    "(LENGTH_|PLANE_ANGLE_)?MEASURE_WITH_UNIT|(MEASURE_|QUALIFIED_|DESCRIPTIVE_|COMPOUND_)?REPRESENTATION_ITEM"
    "|(VALUE_FORMAT_)?TYPE_QUALIFIER|PRECISION_QUALIFIER|MEASURE_QUALIFICATION|TOLERANCE_VALUE|LIMITS_AND_FITS"
    "|SHAPE_DIMENSION_REPRESENTATION"
)
_PRESENTATION = r"DRAUGHTING_MODEL_ITEM_ASSOCIATION\w*|ID_ATTRIBUTE|\w*UUID_ATTRIBUTE\w*"

# Free text: the phrases that have a meaning, and the words that only label a callout or name its faces.
_PHRASES = {
    r"\b(?:multiple elements|pattern of features)\b": SEVERAL,
    r"\b(?:coplanar|cz)\b": UNITED,
    r"\bsim reqt?\b|\bsimultane\w+(?: requirement)?": "simultaneous_requirement",
    r"\bavg\b": "average",
    r"\bsep reqt?\b|\bseparate requirement\b": "separate_requirement",
    r"(?<![\w.])(\d{1,4}) ?(?:x|(?:coplanar )?surfaces|places|holes)(?!\S)": r"\1",
}
_LABEL = re.compile(
    r"(?:(?:[\s(),]|\d+|[a-z]\d+\.\d+|[io]\.d\.|datum(?: feature)?(?: symbol)? [a-z]{1,2}\b|"
    r"(?:geometric|tolerance|gdt|dimension|datum|single|feature|for|of|and|entire|inner|outer|wall|groove|surface|"
    r"face|line|circular|total|roundness|" + "|".join(Characteristic) + r")s?(?:\.\d+)?\b))*+"
)


class Role(NamedTuple):
    """The types that an entity may have in some place, and those of the entities that may refer to it there."""

    types: str
    users: str
    has_shape: bool = False

    def remarks(self, entity: Entity) -> Iterator[str]:
        yield from (type.lower() for type in entity.types if not re.fullmatch(self.types, type))
        for user in entity.users():
            if user.is_a("PROPERTY_DEFINITION"):
                yield from _property_remarks(user, self.has_shape)
            elif not user.is_like(f"{self.users}|{_PRESENTATION}"):
                yield f"{max(user.types, key=len).lower()} {user.word(0)}".strip()


TOLERANCE = Role(
    "|".join([*CHARACTERISTICS, "(MODIFIED_)?GEOMETRIC_TOLERANCE(_WITH_DATUM_REFERENCE|_WITH_MODIFIERS)?"]),
    "TOLERANCE_ZONE|GEOMETRIC_TOLERANCE_RELATIONSHIP",
)
ZONE = Role("TOLERANCE_ZONE|SHAPE_ASPECT", r"\w+_ZONE_DEFINITION")
ZONE_DEFINITION = Role("(TOLERANCE|PROJECTED)_ZONE_DEFINITION", "")
REFERENCE = Role(f"{_REFERENCES}|DATUM|SHAPE_ASPECT", f"{_REFERENCES}|{TOLERANCES}|{USAGES}")
VALUE = Role(_VALUES, rf"{_VALUES}|{_LINKS}|{TOLERANCES}|\w+_ZONE_DEFINITION")
# A size may be a datum feature too, and a tolerance may be on a size.
ASPECT = Role(
    f"{_ASPECTS}|{_STRAIGHT}|{TARGETS}|DATUM",
    rf"{RELATIONSHIPS}|{USAGES}|{TOLERANCES}|{DIMENSIONS}|{_REFERENCES}|{_LINKS}|\w+_ZONE_DEFINITION",
    has_shape=True,
)
DIMENSION = Role(_STRAIGHT, f"{_LINKS}|{TOLERANCES}")


def text_remarks(text: str) -> list[str]:
    """What its phrases mean or, if it has any other word than a label's, the text itself."""
    text = " ".join(text.replace("@l@", " ").split())
    if not _LABEL.fullmatch(re.sub("|".join(_PHRASES), " ", text)):
        return [text[:80]]
    return [found.expand(remark) for phrase, remark in _PHRASES.items() for found in re.finditer(phrase, text)]


def value_remarks(*values: Entity) -> Iterator[str]:
    """The modifiers, qualifiers and notes in these values, such as `maximum` or `envelope requirement`."""
    found = list(values)
    for value in found:
        yield from VALUE.remarks(value)
        if value.is_a("SHAPE_DIMENSION_REPRESENTATION", "TYPE_QUALIFIER"):
            yield from text_remarks(value.word(0))
        if value.is_a("DESCRIPTIVE_REPRESENTATION_ITEM"):
            yield from text_remarks(value.word(-1, "DESCRIPTIVE_REPRESENTATION_ITEM"))
        inner = value.references() if value.is_like(_VALUES) else []
        inner += [user for user in value.users("MEASURE_QUALIFICATION") if user.references()[0] is value]
        found += [part for part in inner if part not in found and not part.is_like(r"\w*(NAMED_UNIT|SI_UNIT|CONTEXT)")]


def _property_remarks(property: Entity, has_shape: bool) -> Iterator[str]:
    """Validation properties only repeat the callout, and an aspect's shape is read with the aspect."""
    if "validation property" in property.word(0):
        return
    links = property.users("PROPERTY_DEFINITION_REPRESENTATION", "SHAPE_DEFINITION_REPRESENTATION")
    if not links:
        yield from text_remarks(f"{property.word(0).removeprefix('semantic text')} {property.word(1)}")
    for shown in (shown for link in links for shown in link.references()[1:]):
        for item in entities_in(shown.attributes("REPRESENTATION")[1:2]):
            if item.is_a("DESCRIPTIVE_REPRESENTATION_ITEM"):
                yield from text_remarks(item.word(-1, "DESCRIPTIVE_REPRESENTATION_ITEM"))
            elif not (has_shape and shown.is_like(r"\w*SHAPE_REPRESENTATION\w*")):
                yield f"property {property.word(0)}".strip()


def objections(remarks: Collection[str], known: Collection[str], faces: int) -> Iterator[str]:
    """A remark that is a number says how many features the callout is for."""
    for remark in remarks:
        if not remark.isdecimal() and remark not in known:
            yield f"'{remark.replace('_', ' ')}' is not modelled"
        elif remark.isdecimal() and int(remark) > faces:
            yield f"its text counts {remark} features, and the file attaches it to {faces}"
