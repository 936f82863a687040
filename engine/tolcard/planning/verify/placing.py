"""Where written cards put their zones: their dimensions settle the blank allowances, and then each zone's offset."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from tolcard.model.controls import Spellings
from tolcard.model.geometry.dimensions import SAME_LENGTH
from tolcard.model.project import CardSpec
from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, as_vector
from tolcard.planning.allocate.centring import barred_shifts, idle_shifts
from tolcard.planning.allocate.working_dimensions import with_allowances
from tolcard.planning.study.study import Study
from tolcard.planning.verify.boxed import Unplaced, excesses_of, miss_of

_STEPS = 6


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
        drawn = (feature for r in self.project.requirements for feature in (r.control.of, *r.control.datums))
        spellings = Spellings(drawn)
        for spec in (spec for spec in written if spec not in self.faults):
            try:
                placed = self._checked(self._placed(surfaces, spec) if spec.boxed or spec.complete else spec)
                self.specs[spec] = replace(placed, control=spellings.control(spec.control))
            except Unplaced as fault:
                self.faults[spec] = str(fault)
        # A composite frame's segments share their dimensions.
        entries = {(spec.id.partition("/")[0], spec.control.of): fault for spec, fault in self.faults.items()}
        for spec in [spec for spec in self.specs if (spec.id.partition("/")[0], spec.control.of) in entries]:
            self.faults[spec] = entries[spec.id.partition("/")[0], spec.control.of]
            del self.specs[spec]

    def _checked(self, spec: CardSpec) -> CardSpec:
        if spec.offset is not None and spec.control.has_frame:
            self._note_a_slide(spec, np.array(spec.offset))
            barred = barred_shifts(self.part, spec.control, float(np.linalg.norm(spec.offset)))
            if np.abs(barred @ spec.offset).max(initial=0) > SAME_LENGTH:
                raise Unplaced("its datums give no side to move it to; use a position, to datums that stop it turning")
        return spec

    def _note_a_slide(self, spec: CardSpec, shift: Array) -> None:
        if np.abs(idle_shifts(self.part, spec.control) @ shift).max(initial=0) > SAME_LENGTH:
            self.slid.add(spec.id)

    def _settle(self, specs: Sequence[CardSpec]) -> dict[str, float]:
        """From the first lengths that do. A spec with an offset has no other way to differ, so those come first."""
        faces = [s for s in self.project.surfaces.values() if s.kind is Kind.PLANE and s.before and s.allowance is None]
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
            excesses = list(excesses_of(self.project.surfaces, spec, np.array(spec.offset or (0.0, 0.0, 0.0))))
        except Unplaced:
            excesses = []
        if not excesses:
            return np.zeros((0, len(faces) + 1))
        rows = np.array([[*(lifted(e.of.member) - lifted(e.of.origin)) @ e.of.slope, e.value] for e in excesses])
        idle = np.array([e.slope_for(spec) for e in excesses]) @ idle_shifts(self.part, spec.control).T
        return np.asarray(rows - idle @ _solve(idle, rows))

    def _placed(self, surfaces: Mapping[str, Surface], spec: CardSpec) -> CardSpec:
        if not (spec.boxed or spec.control.has_frame):
            return spec
        idle = idle_shifts(self.part, spec.control)
        start, ways = (np.zeros(3), np.eye(3)) if spec.offset is None else (np.array(spec.offset), idle)
        if (shift := _shift_to_fit(surfaces, spec, start, ways)) is None:
            raise Unplaced(
                "its boxed dimensions fit no placing of its zone; give each member a spec of its own"
                if spec.offset is None
                else "its 'dimensions' and its 'offset' disagree; remove one of them"
            )
        if len(self.part.frame(spec.control.datums).free_rotations):
            self._note_a_slide(spec, shift)
        spec = replace(spec, miss=miss_of(self.part, surfaces, spec, shift))
        if spec.offset is not None:
            return spec
        shift = shift - shift @ idle.T @ idle
        return replace(spec, offset=as_vector(shift.round(9))) if np.abs(shift).max() > SAME_LENGTH else spec


def _shift_to_fit(surfaces: Mapping[str, Surface], spec: CardSpec, shift: Array, directions: Array) -> Array | None:
    """By Newton's method, since a radius is not linear."""
    for _ in range(_STEPS):
        excesses = list(excesses_of(surfaces, spec, shift))
        if all(abs(excess.value) <= SAME_LENGTH for excess in excesses):
            return shift
        slopes = np.array([excess.slope_for(spec) for excess in excesses]) @ directions.T
        shift = shift + _solve(slopes, np.array([excess.value for excess in excesses])) @ directions
    return None


def _solve(matrix: Array, wanted: Array) -> Array:
    return np.asarray(np.linalg.pinv(np.where(np.abs(matrix) > 1e-7, matrix, 0), rcond=1e-6) @ wanted)
