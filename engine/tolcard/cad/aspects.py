"""From a shape aspect, STEP's handle on a feature, to the faces and edges that it stands for."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tolcard.cad.exchange import Entity, StepFile, Typed, entities_in
from tolcard.cad.solids import FACE_TYPES
from tolcard.cad.units import model_unit
from tolcard.model.vectors import Array, Vector, as_vector

TARGET_TYPES = ("DATUM_TARGET", "PLACED_DATUM_TARGET_FEATURE")
SIZE_TYPES = ("DIMENSIONAL_SIZE", "ANGULAR_SIZE", "DIMENSIONAL_SIZE_WITH_PATH", "DIMENSIONAL_SIZE_WITH_DATUM_FEATURE")
LOCATION_TYPES = (
    "DIMENSIONAL_LOCATION",
    "DIRECTED_DIMENSIONAL_LOCATION",
    "ANGULAR_LOCATION",
    "DIMENSIONAL_LOCATION_WITH_PATH",
    "DIMENSIONAL_LOCATION_WITH_DATUM_FEATURE",
)
_RELATIONSHIPS = (
    "SHAPE_ASPECT_RELATIONSHIP",
    "SHAPE_ASPECT_DERIVING_RELATIONSHIP",
    "COMPOSITE_SHAPE_ASPECT_RELATIONSHIP",
    "FEATURE_FOR_DATUM_TARGET_RELATIONSHIP",
)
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


class Aspects:
    def __init__(self, step: StepFile) -> None:
        self.step, self._unit = step, model_unit(step)
        self.items: dict[Entity, list[Entity]] = defaultdict(list)
        self.below: dict[Entity, list[Entity]] = defaultdict(list)
        self.above: dict[Entity, list[Entity]] = defaultdict(list)
        for usage in step.all("GEOMETRIC_ITEM_SPECIFIC_USAGE", "ITEM_IDENTIFIED_REPRESENTATION_USAGE"):
            attributes = usage.attributes("ITEM_IDENTIFIED_REPRESENTATION_USAGE")
            for aspect in entities_in(attributes[2:3]):
                self.items[aspect] += entities_in(attributes[4:5])
        # Before AP242 an aspect's faces were listed in a representation, as a target's placement still is.
        for link in step.all("SHAPE_DEFINITION_REPRESENTATION", "PROPERTY_DEFINITION_REPRESENTATION"):
            match link.attributes("PROPERTY_DEFINITION_REPRESENTATION"):
                case [Entity() as property, Entity() as shape] if any("SHAPE" in type for type in shape.types):
                    for aspect in entities_in(property.attributes("PROPERTY_DEFINITION")[2:3]):
                        self.items[aspect] += entities_in(shape.attributes("REPRESENTATION")[1:2])
        for relationship in step.all(*_RELATIONSHIPS):
            match relationship.attributes("SHAPE_ASPECT_RELATIONSHIP"):
                case [_, _, Entity() as relating, Entity() as related, *_] if not relationship.is_a(*LOCATION_TYPES):
                    self.below[relating].append(related)
                    self.above[related].append(relating)

    def feature(self, *aspects: Entity) -> Feature:
        if any(aspect.is_a("PRODUCT_DEFINITION_SHAPE") for aspect in aspects):
            return Feature(whole_part=True)
        items = [item for aspect in self._family(aspects) for item in self.items[aspect]]
        found = [part for item in items for part in self._topology(item)]
        return Feature(
            tuple(dict.fromkeys(item.id for item in found if item.is_a(*FACE_TYPES))),
            tuple(dict.fromkeys(tuple(self._faces_at[item]) for item in found if item.is_a("EDGE_CURVE"))),
            tuple(self._middle(item) for item in found if not item.is_a(*FACE_TYPES, "EDGE_CURVE")),
        )

    def _middle(self, item: Entity) -> Vector | None:
        match item.parts:
            case {"TRIMMED_CURVE": [_, Entity() as line, list(start), list(end), *_]} if line.is_a("LINE"):
                ends = [point for trim in (start, end) if (point := _on_line(line, trim)) is not None]
                return as_vector(self._unit * (ends[0] + ends[1]) / 2) if len(ends) == 2 else None
        return None

    def _family(self, aspects: tuple[Entity, ...]) -> list[Entity]:
        """The aspects with their members, however deep. A datum is not a member of its feature."""
        family, seen = list(aspects), set(aspects)
        for aspect in family:
            members = [member for member in self.below[aspect] if not member.is_a("DATUM", *TARGET_TYPES)]
            if aspect.is_a(*SIZE_TYPES, *LOCATION_TYPES):
                members += measured_aspects(aspect)
            if not members and not self.items[aspect]:
                # Some writers turn the relationship round.
                members = [other for other in self.above[aspect] if self.items[other] and not other.is_a("DATUM")]
            family += [member for member in dict.fromkeys(members) if member not in seen]
            seen.update(members)
        return family

    def _topology(self, item: Entity) -> list[Entity]:
        if any(type.endswith("SURFACE") or type == "PLANE" for type in item.types) and not item.is_a(*FACE_TYPES):
            return [face for face in self.step.all(*FACE_TYPES) if item in face.references()] or [item]
        found, seen = [item], {item}
        for entity in found:
            if entity.is_a(*_FACE_SETS, *_EDGE_SETS):
                inner = [part for part in entity.references() if part.is_a(*_TOPOLOGY) and part not in seen]
                found += inner
                seen.update(inner)
        return [entity for entity in found if not entity.is_a(*_FACE_SETS, *_EDGE_SETS)]

    @cached_property
    def _faces_at(self) -> dict[Entity, list[int]]:
        faces: dict[Entity, list[int]] = defaultdict(list)
        for face in self.step.all(*FACE_TYPES):
            bounds = [bound for bound in face.references() if bound.is_a(*_EDGE_SETS)]
            for edge in dict.fromkeys(edge for bound in bounds for edge in self._topology(bound)):
                faces[edge].append(face.id)
        return faces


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
    if dimension.is_a(*LOCATION_TYPES):
        skip = 4 if dimension.types == ("DIMENSIONAL_LOCATION_WITH_DATUM_FEATURE",) else 0
        return entities_in(dimension.attributes("SHAPE_ASPECT_RELATIONSHIP", skip)[2:4])
    return entities_in(size_attributes(dimension)[:1])


def size_attributes(size: Entity) -> list[object]:
    """A size that is also a datum feature starts with a shape aspect's four attributes."""
    return size.attributes("DIMENSIONAL_SIZE", 4 if size.types == ("DIMENSIONAL_SIZE_WITH_DATUM_FEATURE",) else 0)
