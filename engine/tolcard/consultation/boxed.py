"""Where written cards put their zones: their dimensions settle the blank allowances, and then each zone's offset."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tolcard.allocation.centring import barred_shifts, idle_shifts
from tolcard.allocation.targets import with_allowances
from tolcard.consultation.study import Study
from tolcard.geometry.dimensions import EVERY, Dimension, Measured, measure_with_slopes
from tolcard.model.project import Boxed, CardSpec
from tolcard.model.surfaces import Array, Surface, as_vector

_KINDS = ("radius", "lengths", "angles", EVERY)
# A length is written to six decimals; a person may round an angle to two.
_SAME_LENGTH, _SAME_ANGLE = 3e-6, 0.01
_STEPS = 6


class _Unplaced(Exception):
    """Its text says what is wrong with a spec's dimensions, and what to do."""


@dataclass(frozen=True, eq=False)
class _Excess:
    """A written length is longer than the part's by `value`."""

    value: float
    of: Measured

    def slope_for(self, spec: CardSpec) -> Array:
        """Moving a zone changes no length between its members."""
        return self.of.slope * (self.of.origin not in spec.control.of)


class Placing:
    """`specs` has each written spec as offset from the part with these `allowances`, unless it has a fault.

    Those that `slid` were moved a way that their datums leave free, which matters only to zones gauged together.
    """

    def __init__(self, study: Study, written: Sequence[CardSpec]) -> None:
        self.project, self.part = study.project, study.part
        self.slid: set[str] = set()
        self.faults: dict[CardSpec, str] = {}
        self.allowances = self._settle(sorted((s for s in written if s.boxed), key=lambda s: s.offset is None))
        surfaces = with_allowances(self.project, self.allowances)
        self.specs: dict[CardSpec, CardSpec] = {}
        for spec in (spec for spec in written if spec not in self.faults):
            try:
                self.specs[spec] = self._checked(self._placed(surfaces, spec) if spec.boxed else spec)
            except _Unplaced as fault:
                self.faults[spec] = str(fault)
        # A composite frame's segments share their dimensions.
        entries = {(spec.id.partition("/")[0], spec.control.of): fault for spec, fault in self.faults.items()}
        for spec in [spec for spec in self.specs if (spec.id.partition("/")[0], spec.control.of) in entries]:
            self.faults[spec] = entries[spec.id.partition("/")[0], self.specs.pop(spec).control.of]

    def _checked(self, spec: CardSpec) -> CardSpec:
        if spec.offset is not None and spec.control.has_frame:
            self._note_a_slide(spec, np.array(spec.offset))
            barred = barred_shifts(self.part, spec.control, float(np.linalg.norm(spec.offset)))
            if np.abs(barred @ spec.offset).max(initial=0) > _SAME_LENGTH:
                raise _Unplaced("its datums give no side to move it to; use a position, to datums that stop it turning")
        return spec

    def _note_a_slide(self, spec: CardSpec, shift: Array) -> None:
        if np.abs(idle_shifts(self.part, spec.control) @ shift).max(initial=0) > _SAME_LENGTH:
            self.slid.add(spec.id)

    def _settle(self, specs: Sequence[CardSpec]) -> dict[str, float]:
        """From the first lengths that do. A spec with an offset has no other way to differ, so those come first."""
        faces = [s for s in self.project.surfaces.values() if s.kind == "plane" and s.before and s.allowance is None]
        rows = {spec: self._equations(spec, faces) for spec in specs if faces}
        taken, span = list[Array](), np.zeros((0, len(faces)))
        for row in (row for own in rows.values() for row in own):
            if (length := np.linalg.norm(novel := row[:-1] - row[:-1] @ span.T @ span)) > 1e-3:
                span = np.vstack([span, novel / length])
                taken.append(row)
        if not taken:
            return {}
        settled = (span * span).sum(axis=0)
        if (vague := (settled > 1e-6) & (settled < 1 - 1e-6)).any():
            names = " and ".join(face.name for face, is_vague in zip(faces, vague, strict=True) if is_vague)
            fault = f"the cards settle the allowances of {names} only together; give one in the project file"
            self.faults |= {s: fault for s, own in rows.items() if np.abs(own[:, :-1][:, vague]).max(initial=0) > 1e-9}
            return self._settle([spec for spec in specs if spec not in self.faults])
        found = np.linalg.lstsq(np.array(taken)[:, :-1], np.array(taken)[:, -1], rcond=None)[0].round(5).tolist()
        return {face.name: value for face, value, share in zip(faces, found, settled, strict=True) if share > 0.5}

    def _equations(self, spec: CardSpec, faces: Sequence[Surface]) -> Array:
        """Rows of what a unit of each face's allowance adds to a length, and then of what is written in excess."""

        def lifted(name: str) -> Array:
            blanks = self.project.blank_allowances(name)
            return np.array([face.direction * (face.name in blanks) for face in faces])

        try:
            excesses = list(_excesses(self.project.surfaces, spec, np.array(spec.offset or (0.0, 0.0, 0.0))))
        except _Unplaced:
            excesses = []
        if not excesses:
            return np.zeros((0, len(faces) + 1))
        rows = np.array([[*(lifted(e.of.member) - lifted(e.of.origin)) @ e.of.slope, e.value] for e in excesses])
        idle = np.array([e.slope_for(spec) for e in excesses]) @ idle_shifts(self.part, spec.control).T
        return np.asarray(rows - idle @ _solve(idle, rows))

    def _placed(self, surfaces: Mapping[str, Surface], spec: CardSpec) -> CardSpec:
        idle = idle_shifts(self.part, spec.control)
        start, ways = (np.zeros(3), np.eye(3)) if spec.offset is None else (np.array(spec.offset), idle)
        if (shift := _shift_to_fit(surfaces, spec, start, ways)) is None:
            raise _Unplaced(
                "its boxed dimensions fit no placing of its zone; give each member a spec of its own"
                if spec.offset is None
                else "its 'dimensions' and its 'offset' disagree; remove one of them"
            )
        if len(self.part.frame(spec.control.datums).free_rotations):
            self._note_a_slide(spec, shift)
        if spec.offset is not None:
            return spec
        shift = shift - shift @ idle.T @ idle
        return replace(spec, offset=as_vector(shift.round(9))) if np.abs(shift).max() > _SAME_LENGTH else spec


def _shift_to_fit(surfaces: Mapping[str, Surface], spec: CardSpec, shift: Array, directions: Array) -> Array | None:
    """By Newton's method, since a radius is not linear."""
    for _ in range(_STEPS):
        excesses = list(_excesses(surfaces, spec, shift))
        if all(abs(excess.value) <= _SAME_LENGTH for excess in excesses):
            return shift
        slopes = np.array([excess.slope_for(spec) for excess in excesses]) @ directions.T
        shift = shift + _solve(slopes, np.array([excess.value for excess in excesses])) @ directions
    return None


def _solve(matrix: Array, wanted: Array) -> Array:
    return np.asarray(np.linalg.pinv(np.where(np.abs(matrix) > 1e-7, matrix, 0), rcond=1e-6) @ wanted)


def _excesses(surfaces: Mapping[str, Surface], spec: CardSpec, shift: Array) -> Iterator[_Excess]:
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
            alike = (
                lengths
                if len(lengths) == 1 or written.along
                else [e for e in alike if e.dimension.kind == "radius" and turns]
            )
        if len(alike) != 1:
            listed = "; ".join(_words(each.dimension) for each in known[:6]) or "none"
            raise _Unplaced(f"say which dimension {written.value:g} is, by 'kind', 'of', 'start' and 'along': {listed}")
        (measured,) = alike
        sense = 1.0
        if measured.dimension.kind == "length" and written.along and written.value:
            sense = float(np.sign(measured.slope @ written.along))
        elif measured.dimension.kind == "length" and written.value and not measured.dimension.value:
            raise _Unplaced(f"{written.value:g} could lie on either side of {measured.dimension.start}; add 'along'")
        yield _Excess(sense * written.value - measured.dimension.value, measured)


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
        raise _Unplaced(
            f"its boxed angle of {written.value:g}° is not the part's {readings[0]:g}°; no zone can be turned"
        )


def _words(dimension: Dimension) -> str:
    along = f" along {dimension.along}" if dimension.along else ""
    return f"{dimension.kind} of {dimension.of} from {dimension.start}{along}"
