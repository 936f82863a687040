"""A written spec's boxed dimensions, each matched with the part's own."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from tolcard.model.geometry.dimensions import Dimension, Measured, measure_with_slopes, resolution
from tolcard.model.geometry.part import Part
from tolcard.model.project import Boxed, CardSpec
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import Array
from tolcard.proof.boxed import EVERY_KIND, lacks_a_dimension

# A person may round an angle to two decimals.
_SAME_ANGLE = 0.01


class Unplaced(Exception):
    """Its text says what is wrong with a spec's dimensions, and what to do."""


@dataclass(frozen=True, eq=False)
class Excess:
    """A written length is longer than the part's by `value`."""

    value: float
    of: Measured

    def slope_for(self, spec: CardSpec) -> Array:
        """Moving a zone changes no length between its members."""
        return self.of.slope * (self.of.origin not in spec.control.of)


def excesses_of(surfaces: Mapping[str, Surface], spec: CardSpec, shift: Array) -> Iterator[Excess]:
    control = spec.control
    known = measure_with_slopes(_moved(surfaces, spec, shift), control, EVERY_KIND)
    turns = any(not surfaces[datum[0]].is_flat for datum in control.datums)
    for written in spec.boxed:
        alike = [each for each in known if _is_meant(written, each)]
        if written.kind == "angle" and alike:
            continue
        if written.kind is None:
            # With no more said, it is the one length that there is, or else the radius.
            lengths = [each for each in alike if each.dimension.kind == "length"]
            radii = [each for each in alike if each.dimension.kind == "radius" and turns]
            alike = lengths if len(lengths) == 1 or written.along else radii
        if len(alike) != 1:
            listed = "; ".join(_words(each.dimension) for each in known[:6]) or "none"
            raise Unplaced(f"say which dimension {written.value:g} is, by 'kind', 'of', 'start' and 'along': {listed}")
        (measured,) = alike
        sense = 1.0
        if measured.dimension.kind == "length" and written.along and written.value:
            sense = float(np.sign(measured.slope @ written.along))
        elif measured.dimension.kind == "length" and written.value and not measured.dimension.value:
            raise Unplaced(f"{written.value:g} could lie on either side of {measured.dimension.start}; add 'along'")
        yield Excess(sense * written.value - measured.dimension.value, measured)


def _is_meant(written: Boxed, measured: Measured) -> bool:
    dimension = measured.dimension
    return (
        dimension.kind in ((written.kind,) if written.kind else ("length", "radius"))
        and written.of in (None, measured.member, dimension.of)
        and written.start in (None, dimension.start)
        and (dimension.kind != "length" or not written.along or abs(float(measured.slope @ written.along)) > 0.9999)
    )


def _moved(surfaces: Mapping[str, Surface], spec: CardSpec, shift: Array) -> dict[str, Surface]:
    return {name: surfaces[name].moved(shift * (name in spec.control.of)) for name in spec.control.surfaces}


def miss_of(part: Part, surfaces: Mapping[str, Surface], spec: CardSpec, shift: Array) -> float:
    """How far its rounded angles move its zone. Raises Unplaced if one is wrong, or if a dimension is missing."""
    moved = _moved(surfaces, spec, shift)
    if spec.complete and lacks_a_dimension(
        part, moved, spec.control, lambda m: any(_is_meant(b, m) for b in spec.boxed)
    ):
        raise Unplaced("a boxed dimension is missing, so nothing says where its zone lies")
    angles = [written for written in spec.boxed if written.kind == "angle"]
    known = measure_with_slopes(moved, spec.control, EVERY_KIND) if angles else []
    misses: dict[str, list[float]] = {}
    for written in angles:
        # It stands for each member that it can mean, and for the nearest of that member's angles.
        by_member: dict[str, list[tuple[float, float]]] = {}
        for each in (each for each in known if _is_meant(written, each)):
            by_member.setdefault(each.member, []).append((_degrees_off(written, each), each.arm))
        nearest = {name: min(own) for name, own in by_member.items() if min(own)[0] <= _SAME_ANGLE}
        if by_member and not nearest:
            own = next(each.dimension.value for each in known if _is_meant(written, each))
            raise Unplaced(f"its boxed angle of {written.value:g}° is not the part's {own:g}°; no zone can be turned")
        for name, (degrees, arm) in nearest.items():
            misses.setdefault(name, []).append(float(np.radians(degrees)) * arm)
    moving = ([miss for miss in own if miss > resolution(spec.tolerance)] for own in misses.values())
    return max(map(sum, moving), default=0.0)


def _degrees_off(written: Boxed, known: Measured) -> float:
    """Two lines also meet at the supplement. Round an axis, an angle that gives no sense may run either way."""
    angle, sense = known.dimension.value, float(known.slope @ written.along) if written.along else 0.0
    if known.dimension.along is None:
        readings = [angle, 180 - angle]
    else:
        readings = [*([angle] if sense >= 0 else []), *([-angle % 360] if sense <= 0 else [])]
    return min(abs(written.value - reading) for reading in readings)


def _words(dimension: Dimension) -> str:
    along = f" along {dimension.along}" if dimension.along else ""
    return f"{dimension.kind} of {dimension.of} from {dimension.start}{along}"
