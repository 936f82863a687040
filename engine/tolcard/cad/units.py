"""The units of a STEP file. Lengths come out in millimetres, and angles in degrees."""

import math
from collections import Counter
from dataclasses import dataclass

from tolcard.cad.exchange import Entity, StepFile, Typed, entities_in

INCH = 25.4
_PREFIXES = {None: 1.0, "kilo": 1e3, "deci": 1e-1, "centi": 1e-2, "milli": 1e-3, "micro": 1e-6, "nano": 1e-9}
_BASES = {"metre": 1000.0, "radian": 180 / math.pi}
_MAX_CONVERSIONS = 8


@dataclass(frozen=True)
class Measure:
    """`unit` is the size of the unit that it was written in."""

    value: float
    unit: float


def read_measure(entity: object, is_angle: bool = False, depth: int = 0) -> Measure | None:
    """None unless it has a unit of length, or of angle if one is asked for."""
    if not isinstance(entity, Entity) or depth > _MAX_CONVERSIONS:
        return None
    named = entity.types == ("MEASURE_REPRESENTATION_ITEM",)
    match entity.attributes("MEASURE_WITH_UNIT", skip=int(named)):
        case [Typed(_, [float(number)]) | float(number), Entity() as unit, *_] if is_angle == _is_angle(unit):
            size = unit_size(unit, depth)
            return Measure(number * size, size) if size and math.isfinite(number * size) else None
    return None


def _is_angle(unit: Entity) -> bool:
    return unit.is_a("PLANE_ANGLE_UNIT") or unit.word(-1, "SI_UNIT") == "radian"


def unit_size(unit: Entity, depth: int = 0) -> float | None:
    match unit.parts:
        case {"SI_UNIT": [*_, None | str() as prefix, str(name)]} if prefix in _PREFIXES and name in _BASES:
            return _PREFIXES[prefix] * _BASES[name]
        case {"CONVERSION_BASED_UNIT": [*_, factor]} if measure := read_measure(factor, _is_angle(unit), depth + 1):
            return measure.value
    return None


def context_unit(context: Entity) -> float | None:
    """The millimetres in one unit of a representation context's coordinates."""
    units = entities_in(context.parts.get("GLOBAL_UNIT_ASSIGNED_CONTEXT"))
    return next((unit_size(unit) for unit in units if unit.is_a("LENGTH_UNIT")), None)


def model_unit(step: StepFile) -> float:
    """The millimetres in one unit of the file's solids."""
    shapes = step.all("ADVANCED_BREP_SHAPE_REPRESENTATION") or step.like(r"\w*SHAPE_REPRESENTATION")
    contexts = [context for shape in shapes for context in entities_in(shape.attributes("REPRESENTATION")[2:3])]
    sizes = Counter(size for context in contexts if (size := context_unit(context)))
    return sizes.most_common(1)[0][0] if sizes else 1.0


def unit_name(size: float) -> str:
    """The nearer of a project's two units: inches for inches, feet and thousandths."""
    return "in" if any(math.isclose(size, INCH * times, rel_tol=1e-4) for times in (1, 12, 0.001)) else "mm"
