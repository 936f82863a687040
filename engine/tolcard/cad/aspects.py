"""From a shape aspect, STEP's handle on a feature, to the faces and edges that it stands for."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tolcard.cad.exchange import Entity, StepFile, Typed, entities_in
from tolcard.cad.solids import FACE_TYPES
from tolcard.cad.units import model_unit
from tolcard.cad.vocabulary import ASPECT, CENTRE, DIMENSIONS, RELATIONSHIPS, SEVERAL, TARGETS, USAGES, text_remarks
from tolcard.model.vectors import Array, Vector, as_vector

DATUMS_AND_TARGETS = f"DATUM|COMMON_DATUM|{TARGETS}"
_LOCATIONS = r"\w*(DIMENSIONAL|ANGULAR)_LOCATION\w*"
_FACE_SETS = (
    "CLOSED_SHELL",
    "OPEN_SHELL",
    "CONNECTED_FACE_SET",
    "MANIFOLD_SOLID_BREP",
    "BREP_WITH_VOIDS",
    "ORIENTED_FACE",
)
_EDGE_SETS = ("ORIENTED_EDGE", "EDGE_LOOP", "PATH", "CONNECTED_EDGE_SET", "FACE_BOUND", "FACE_OUTER_BOUND")
_TOPOLOGY = (*FACE_TYPES, "EDGE_CURVE", *_FACE_SETS, *_EDGE_SETS)


@dataclass(frozen=True)
class Feature:
    """Entity numbers. An edge is given by the faces that meet at it.

    `loose` has an item for each curve or point that is not part of the solid: the middle of a straight line, or None.
    """

    faces: tuple[int, ...] = ()
    edges: tuple[tuple[int, ...], ...] = ()
    loose: tuple[Vector | None, ...] = ()
    whole_part: bool = False
    remarks: tuple[str, ...] = ()


class Aspects:
    def __init__(self, step: StepFile) -> None:
        self.step, self.unit = step, model_unit(step)
        self.items: dict[Entity, list[Entity]] = defaultdict(list)
        self.below: dict[Entity, list[Entity]] = defaultdict(list)
        self.above: dict[Entity, list[Entity]] = defaultdict(list)
        for usage in step.like(USAGES):
            attributes = usage.attributes("ITEM_IDENTIFIED_REPRESENTATION_USAGE")
            for aspect in entities_in(attributes[2:3]):
                self.items[aspect] += entities_in(attributes[4:5])
        # Before AP242 an aspect's faces were listed in a representation, as a target's placement still is.
        for link in step.all("SHAPE_DEFINITION_REPRESENTATION", "PROPERTY_DEFINITION_REPRESENTATION"):
            match link.attributes("PROPERTY_DEFINITION_REPRESENTATION"):
                case [Entity() as property, Entity() as shape] if any("SHAPE" in type for type in shape.types):
                    for aspect in entities_in(property.attributes("PROPERTY_DEFINITION")[2:3]):
                        self.items[aspect] += entities_in(shape.attributes("REPRESENTATION")[1:2])
        for relationship in step.like(RELATIONSHIPS):
            match relationship.attributes("SHAPE_ASPECT_RELATIONSHIP"):
                case [_, _, Entity() as relating, Entity() as related, *_] if not relationship.is_like(_LOCATIONS):
                    self.below[relating].append(related)
                    self.above[related].append(relating)

    def feature(self, *aspects: Entity) -> Feature:
        if any(aspect.is_a("PRODUCT_DEFINITION_SHAPE") for aspect in aspects):
            return Feature(whole_part=True)
        family = self._family(aspects)
        found = [part for aspect in family for part in self._parts(aspect)]
        faces = tuple(dict.fromkeys(item.id for item in found if item.is_a(*FACE_TYPES)))
        return Feature(
            faces,
            tuple(dict.fromkeys(_faces_at(item) for item in found if item.is_a("EDGE_CURVE"))),
            tuple(self._middle(item) for item in found if not item.is_a(*FACE_TYPES, "EDGE_CURVE")),
            remarks=tuple(dict.fromkeys(remark for aspect in family for remark in self._remarks(aspect, faces))),
        )

    def _parts(self, aspect: Entity) -> list[Entity]:
        return [part for item in self.items[aspect] for part in self._topology(item)]

    def _remarks(self, aspect: Entity, faces: tuple[int, ...]) -> Iterator[str]:
        yield from ASPECT.remarks(aspect)
        if aspect.is_a("COMPOSITE_GROUP_SHAPE_ASPECT"):
            yield SEVERAL
        if aspect.is_like(f"CENTRE_OF_SYMMETRY|{DIMENSIONS}"):
            yield CENTRE
        if aspect.is_like(f"{DIMENSIONS}|{DATUMS_AND_TARGETS}"):
            return
        yield from text_remarks(aspect.word(1, "SHAPE_ASPECT"))
        # A centre may be drawn as well. Any other item beside the faces may mark out a part of them, or add to them.
        for part in self._parts(aspect) if faces and not aspect.is_a("CENTRE_OF_SYMMETRY") else ():
            if not {part.id, *_faces_at(part)}.intersection(faces):
                yield f"{max(part.types, key=len).lower()} beside its faces"

    def _middle(self, item: Entity) -> Vector | None:
        match item.parts:
            case {"TRIMMED_CURVE": [_, Entity() as line, list(start), list(end), *_]} if line.is_a("LINE"):
                ends = [point for trim in (start, end) if (point := _on_line(line, trim)) is not None]
                return as_vector(self.unit * (ends[0] + ends[1]) / 2) if len(ends) == 2 else None
        return None

    def _family(self, aspects: tuple[Entity, ...]) -> list[Entity]:
        """The aspects with their members, however deep. A datum is not a member of its feature."""
        family, seen = list(aspects), set(aspects)
        for aspect in family:
            members = [member for member in self.below[aspect] if not member.is_like(DATUMS_AND_TARGETS)]
            if aspect.is_like(DIMENSIONS):
                members += measured_aspects(aspect)
            if not members and not self.items[aspect]:
                # Some writers turn the relationship round.
                members = [other for other in self.above[aspect] if self.items[other] and not other.is_a("DATUM")]
            family += [member for member in dict.fromkeys(members) if member not in seen]
            seen.update(members)
        return family

    def _topology(self, item: Entity) -> list[Entity]:
        if any(type.endswith("SURFACE") or type == "PLANE" for type in item.types) and not item.is_a(*FACE_TYPES):
            return item.users(*FACE_TYPES) or [item]
        found, seen = [item], {item}
        for entity in found:
            if entity.is_a(*_FACE_SETS, *_EDGE_SETS):
                inner = [part for part in entity.references() if part.is_a(*_TOPOLOGY) and part not in seen]
                found += inner
                seen.update(inner)
        return [entity for entity in found if not entity.is_a(*_FACE_SETS, *_EDGE_SETS)]


def _faces_at(edge: Entity) -> tuple[int, ...]:
    found = [edge]
    for entity in found:
        if not entity.is_a(*FACE_TYPES):
            found += [user for user in entity.users(*_EDGE_SETS, *FACE_TYPES) if user not in found]
    return tuple(sorted(entity.id for entity in found if entity.is_a(*FACE_TYPES)))


def coordinates(entity: object) -> Array | None:
    match entity.attributes("") if isinstance(entity, Entity) else None:
        case [_, [float(x), float(y), float(z)]]:
            return np.array([x, y, z])
    return None


def _on_line(line: Entity, trim: list[object]) -> Array | None:
    """A line is trimmed by a point, or by a multiple of its vector."""
    if points := entities_in(trim):
        return coordinates(points[0])
    match trim, line.attributes("LINE"):
        case [Typed(_, [float(times)])], [_, origin, Entity(parts={"VECTOR": [_, direction, float(length)]})]:
            start, way = coordinates(origin), coordinates(direction)
            if start is not None and way is not None and way.any():
                return np.array(start + times * length * way / np.linalg.norm(way))
    return None


def measured_aspects(dimension: Entity) -> list[Entity]:
    """The one aspect that a size is of, or the two that a location runs between."""
    own = _own_attributes(dimension)
    return entities_in(own[2:4] if dimension.is_like(_LOCATIONS) else own[:1])


def dimension_texts(dimension: Entity) -> list[str]:
    """Its name, such as `diameter`, and its description. A size has no description."""
    first, second, *_ = [text.strip().lower() if isinstance(text, str) else "" for text in _own_attributes(dimension)]
    return [first, second] if dimension.is_like(_LOCATIONS) else [second, ""]


def _own_attributes(dimension: Entity) -> list[object]:
    """One that is also a datum feature starts with a shape aspect's four attributes."""
    type = "SHAPE_ASPECT_RELATIONSHIP" if dimension.is_like(_LOCATIONS) else "DIMENSIONAL_SIZE"
    return [*dimension.attributes(type, 4 if dimension.is_like(r"\w+_WITH_DATUM_FEATURE") else 0), None, None]
