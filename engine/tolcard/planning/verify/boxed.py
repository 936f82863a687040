"""A written spec's boxed dimensions, each matched with the part's own."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from tolcard.model.geometry.dimensions import EVERY, Dimension, Measured, measure_with_slopes
from tolcard.model.project import Boxed, CardSpec
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import Array

_KINDS = ("radius", "lengths", "angles", EVERY)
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
    moved = {name: surfaces[name].moved(shift * (name in control.of)) for name in control.surfaces}
    known = measure_with_slopes(moved, control, _KINDS)
    turns = any(not surfaces[datum[0]].is_flat for datum in control.datums)
    for written in spec.boxed:
        alike = [each for each in known if _is_meant(written, each)]
        if written.kind == "angle" and alike:
            _check_angle(written, alike)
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


def _check_angle(written: Boxed, known: Sequence[Measured]) -> None:
    """Two lines also meet at the supplement. Round an axis, an angle that gives no sense may run either way."""
    readings = []
    for each in known:
        angle, sense = each.dimension.value, float(each.slope @ written.along) if written.along else 0.0
        if each.dimension.along is None:
            readings += [angle, 180 - angle]
        else:
            readings += [*([angle] if sense >= 0 else []), *([-angle % 360] if sense <= 0 else [])]
    if all(abs(written.value - reading) > _SAME_ANGLE for reading in readings):
        raise Unplaced(
            f"its boxed angle of {written.value:g}° is not the part's {readings[0]:g}°; no zone can be turned"
        )


def _words(dimension: Dimension) -> str:
    along = f" along {dimension.along}" if dimension.along else ""
    return f"{dimension.kind} of {dimension.of} from {dimension.start}{along}"
