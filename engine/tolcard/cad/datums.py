"""The datums of a STEP file, their targets, and the datum systems that tolerances call on."""

from dataclasses import dataclass

from tolcard.cad.aspects import DATUMS_AND_TARGETS, Aspects, Feature, coordinates
from tolcard.cad.exchange import Entity, Typed, entities_in
from tolcard.cad.units import context_unit, read_measure
from tolcard.cad.vocabulary import ASPECT, REFERENCE, TARGETS
from tolcard.model.vectors import Array

_MAX_NESTING = 4


@dataclass(frozen=True, eq=False)
class Target:
    """`at`, `normal` and `along` are its placement's origin, third axis and first axis, in the part's own frame.

    `sizes` has such keys as `target diameter`.
    """

    shape: str
    feature: Feature
    at: Array | None
    normal: Array | None
    along: Array | None
    sizes: dict[str, float]
    remarks: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Datum:
    letter: str
    feature: Feature
    targets: tuple[Target, ...] = ()


@dataclass(frozen=True)
class Reference:
    """One compartment of a frame. Several datums make a common datum; none, a reference that is broken."""

    datums: tuple[Datum, ...]
    modifiers: tuple[str, ...] = ()

    def __str__(self) -> str:
        return "-".join(datum.letter for datum in self.datums) or "?"


def read_datums(aspects: Aspects) -> dict[Entity, Datum]:
    datums = {}
    for entity in aspects.step.all("DATUM"):
        related = list(dict.fromkeys([*aspects.above[entity], *aspects.below[entity]]))
        targets = sorted((aspect for aspect in related if aspect.is_like(TARGETS)), key=_label)
        features = [aspect for aspect in related if not aspect.is_like(DATUMS_AND_TARGETS)]
        letter = _label(entity) or f"#{entity.id}"
        datums[entity] = Datum(letter, aspects.feature(entity, *features), tuple(_target(t, aspects) for t in targets))
    return datums


def read_references(system: list[Entity], datums: dict[Entity, Datum], aspects: Aspects) -> tuple[Reference, ...]:
    """AP242 has one datum system with ordered compartments. Older schemas have references with a precedence each."""
    ranked: list[tuple[float, Reference]] = []
    for entity in system:
        if entity.is_a("DATUM_SYSTEM"):
            compartments = entities_in(entity.attributes("DATUM_SYSTEM", skip=4))
            ranked += [(0, _reference(compartment, datums, aspects)) for compartment in compartments]
            continue
        match entity.attributes("DATUM_REFERENCE"):
            case [float(precedence), Entity() as datum, *_]:
                modifiers = words_in(entity.attributes("REFERENCED_MODIFIED_DATUM", skip=2))
                ranked.append((precedence, Reference(_reference(datum, datums, aspects).datums, modifiers)))
            case _:
                ranked.append((0, Reference(())))
    return tuple(reference for _, reference in sorted(ranked, key=lambda pair: pair[0]))


def words_in(value: object) -> tuple[str, ...]:
    """The modifiers in an attribute. One that comes with a value is named by its kind."""
    if isinstance(value, Entity):
        return tuple(word for part in value.parts.values() for word in part if isinstance(word, str))[:1] or ("?",)
    if isinstance(value, Typed):
        return words_in(value.values)
    if isinstance(value, list):
        return tuple(word for item in value for word in words_in(item))
    return (value,) if isinstance(value, str) else ()


def _reference(entity: Entity, datums: dict[Entity, Datum], aspects: Aspects, depth: int = 0) -> Reference:
    if entity.is_a("COMMON_DATUM"):
        return Reference(tuple(datums[member] for member in aspects.below[entity] if member in datums))
    if entity in datums:
        return Reference((datums[entity],))
    attributes = entity.attributes("GENERAL_DATUM_REFERENCE", skip=4) if depth < _MAX_NESTING else []
    inner = [_reference(base, datums, aspects, depth + 1) for base in entities_in(attributes[:1])]
    modifiers = [*words_in(attributes[1:2]), *REFERENCE.remarks(entity)]
    modifiers += [word for reference in inner for word in reference.modifiers]
    if len({frozenset(reference.modifiers) for reference in inner}) > 1:
        modifiers.append("a modifier on only some members")
    members = [datum for reference in inner for datum in reference.datums] if all(r.datums for r in inner) else []
    return Reference(tuple(members), tuple(dict.fromkeys(modifiers)))


def _label(entity: Entity) -> str:
    own = entity.attributes("DATUM" if entity.is_a("DATUM") else "DATUM_TARGET", skip=4)
    return next((text.strip() for text in own if isinstance(text, str)), "")


def _target(entity: Entity, aspects: Aspects) -> Target:
    name, description, *_ = [*entity.attributes("SHAPE_ASPECT"), "", ""]
    at = normal = along = None
    sizes = {}
    remarks = list(ASPECT.remarks(entity))
    for item in aspects.items[entity]:
        parameters = item.users("SHAPE_REPRESENTATION_WITH_PARAMETERS")
        if measure := read_measure(item):
            sizes[item.word(0, "REPRESENTATION_ITEM")] = measure.value
        elif item.is_a("AXIS2_PLACEMENT_3D"):
            _, origin, axis, first_axis, *_ = [*item.attributes("AXIS2_PLACEMENT_3D"), None, None, None, None]
            at, normal, along = map(coordinates, (origin, axis, first_axis))
            units = (context_unit(shape.references()[-1]) for shape in parameters)
            at = None if at is None else at * next(filter(None, units), aspects.unit)
        elif parameters:
            remarks.append(item.word(0) or item.types[0].lower())
    feature = aspects.feature(entity, *(other for other in aspects.above[entity] if not other.is_a("DATUM")))
    return Target(str(description or name).strip().lower(), feature, at, normal, along, sizes, tuple(remarks))
