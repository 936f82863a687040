"""What an inspector would note for each requirement, on every part of a batch."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tolcard.model.controls import PROFILES, Characteristic, Reads
from tolcard.model.dimensioning import is_wall, span_of
from tolcard.model.geometry.located_zones import LocatedZone
from tolcard.model.geometry.zones import PointsZone
from tolcard.model.project import Requirement
from tolcard.model.vectors import Array
from tolcard.planning.allocate.working_dimensions import WorkingDimensions
from tolcard.planning.results.record import Consultation
from tolcard.planning.simulate.datums import deviations
from tolcard.planning.simulate.dimensions import errors_of
from tolcard.planning.simulate.machining import Batch
from tolcard.planning.simulate.scope import OutOfScope, check_callout
from tolcard.planning.simulate.size_and_form import SizeAndForm
from tolcard.planning.simulate.widths import highest, reach, width, width_as_placed
from tolcard.planning.transfer.gaps import Halt

# Each part's least and greatest reading. They differ only where a part gives many, as a face does.
Readings = tuple[Array, Array]


@dataclass(frozen=True, eq=False)
class Measure:
    """A part passes if all its readings lie from `low` to `high`. The process cannot read outside `bounds`."""

    quantity: str
    low: float | None
    high: float | None
    bounds: tuple[float, float]
    read: Callable[[Batch], Readings]
    notes: tuple[str, ...] = ()


def _single(read: Callable[[Batch], Array]) -> Callable[[Batch], Readings]:
    return lambda batch: ((values := read(batch)), values)


class Measures:
    """The consultation supplies the working dimensions and the allowances."""

    def __init__(self, consultation: Consultation, targets: WorkingDimensions) -> None:
        self.consultation, self.targets = consultation, targets
        self.study = consultation.reasoning.study
        self.part, self.process = self.study.part, self.study.process
        self.working = consultation.reasoning.working_surfaces

    def of(self, requirement: Requirement) -> Measure:
        """Raises OutOfScope."""
        measure = self._within_both_limits(requirement)
        if not requirement.open_end or requirement.control.orients_only:
            return measure
        return replace(measure, high=None) if requirement.open_end > 0 else replace(measure, low=None)

    def _within_both_limits(self, requirement: Requirement) -> Measure:
        control = requirement.control
        try:
            self.study.screening.admit(requirement)
        except Halt as halt:
            raise OutOfScope(str(halt)) from None
        check_callout(self.part, requirement)
        proof = self.process.proof(control, requirement.is_stock_removal)
        if proof.stack is None:
            free = self.process.uncontrolled(control)
            raise OutOfScope(free or "no bound was found on what the process can do to it")
        worst = proof.stack.worst(self.process.values)
        verdict = self.consultation.verdicts[requirement.id]
        if verdict.process_worst_case and len(self.study.project.zones[requirement.id]) == 1:
            worst = min(worst, verdict.process_worst_case)  # The cards may give the tighter bound.
        if requirement.is_stock_removal:
            return self._stock(requirement, worst)
        assert requirement.tolerance is not None
        if control.type is Characteristic.SIZE:
            return self._size(requirement, requirement.tolerance, worst)
        if control.reads or control.sides or (control.two_point and control.zone):
            return self._dimension(requirement, worst)
        size_and_form = SizeAndForm(self.process, self.working, control)
        measure = self._placed if control.has_frame else self._form
        found = measure(requirement, requirement.tolerance, worst + size_and_form.off_nominal, size_and_form)
        return replace(found, notes=tuple(size_and_form.notes()))

    def _size(self, requirement: Requirement, tolerance: float, worst: float) -> Measure:
        (name,) = requirement.control.of
        aim = self.working[name].diameter
        low, high = requirement.limits or (aim - tolerance / 2, aim + tolerance / 2)

        def read(batch: Batch) -> Readings:
            size = aim + batch.size_error(name)
            if not requirement.control.modifier:
                return size, size
            # An envelope takes in the form error, which spreads both ways from the mean size.
            return size - batch.form_error(name) / 2, size + batch.form_error(name) / 2

        quantity = "width" if self.part.surfaces[name].is_flat else "diameter"
        return Measure(quantity, low, high, (aim - worst / 2, aim + worst / 2), read)

    def _dimension(self, requirement: Requirement, worst: float) -> Measure:
        assert requirement.limits
        control, (low, high) = requirement.control, requirement.limits
        is_by_sizes = is_wall(control, self.working) and set(control.surfaces) <= set(self.study.project.size_limits)
        aim = abs(span_of(control, self.working).value) if is_by_sizes else (low + high) / 2

        def read(batch: Batch) -> Readings:
            least, greatest = errors_of(control, self.part, batch)
            return aim + least, aim + greatest

        quantity = "radius" if control.reads is Reads.RADIUS else "diameter" if control.reads is Reads.MOUTH else ""
        notes = ("its surfaces are taken to have perfect form",) if control.two_point else ()
        return Measure(
            quantity or control.type if control.reads else "distance",
            low,
            high,
            (aim - worst / 2, aim + worst / 2),
            read,
            notes,
        )

    def _form(self, requirement: Requirement, tolerance: float, worst: float, size_and_form: SizeAndForm) -> Measure:
        (name,) = requirement.control.of
        is_profile = requirement.control.type in PROFILES and self.part.surfaces[name].has_size

        def read(batch: Batch) -> Array:
            error_of = (
                batch.roundness_error if requirement.control.type is Characteristic.CIRCULARITY else batch.form_error
            )
            counted = is_profile and not self.part.surfaces[name].is_flat
            return np.asarray(size_and_form.on(batch)[0] + (0 if counted else error_of(name)))

        quantity = "zone needed" if is_profile else "form error"
        return _less_bonus(Measure(quantity, None, tolerance, (0.0, worst), _single(read)), size_and_form)

    def _off_centre(self, requirement: Requirement, gauge: LocatedZone) -> Array:
        """The deviation of a perfect part. It is nought unless off-centre limits contradict each other."""
        space, shifts = self.part.space, self.targets.shifts
        names = map(self.part.host, requirement.control.surfaces)
        aims = {name: space.translation(shifts.get(name, np.zeros(3))) for name in names}
        frame = sum((share @ aims[str(name)] for name, share in gauge.frame.maps.items()), np.zeros(6))
        middle = space.translation(requirement.shift(self.part.surfaces))
        return deviations(gauge, [aims[name][:, None] for name in gauge.members], (frame + middle)[:, None])

    def _placed(self, requirement: Requirement, tolerance: float, worst: float, size_and_form: SizeAndForm) -> Measure:
        gauge = self.part.located(requirement.control)
        bias, zone = self._off_centre(requirement, gauge), gauge.zones[0]
        is_slab = not isinstance(zone, PointsZone) or zone.shape[1] == 1
        is_a_distance = requirement.written_as is Characteristic.DISTANCE
        if gauge.is_fitted or (len(gauge.followed) and not is_a_distance) or not is_slab or size_and_form:
            needed = _single(lambda batch: _zone(batch, gauge, bias, size_and_form.on(batch)))
            worst += float(width(gauge, bias)[0])
            return _less_bonus(Measure("zone needed", None, tolerance, (0.0, worst), needed), size_and_form)
        quantity, middle, sense = "deviation", 0.0, 1.0
        if requirement.written_as is Characteristic.DISTANCE and requirement.limits:
            quantity, middle = "distance", sum(requirement.limits) / 2
            sense = requirement.sense

        def read(batch: Batch) -> Readings:
            off = sense * gauge.basis.T @ gauge.basis @ (batch.frames.deviations(gauge) + bias)
            return middle - highest(zone, -off), middle + highest(zone, off)

        below, above = (worst / 2 + float(highest(zone, side * sense * bias)[0]) for side in (-1, 1))
        bounds = (middle - below, middle + above)
        return Measure(quantity, middle - tolerance / 2, middle + tolerance / 2, bounds, read)

    def _stock(self, requirement: Requirement, worst: float) -> Measure:
        later, earlier = requirement.control.surfaces
        removal = self.consultation.verdicts[requirement.id].removal
        given = removal.allowance if removal else self.part.surfaces[earlier].allowance
        if given is None:
            raise OutOfScope("its allowance is blank, and could not be worked out")
        surface, zone = self.part.surfaces[later], self.part.zone(later)
        if surface.is_shaped:
            raise OutOfScope(f"the simulation has no model of the stock on a {surface.kind}")
        shift = self.working[later].centre - self.working[earlier].centre
        if not surface.has_size:
            allowance = float(-shift @ surface.direction)
            bias = np.zeros((3, 1))
        else:
            allowance = (self.working[earlier].diameter - self.working[later].diameter) / 2
            allowance *= -1 if surface.internal else 1
            bias = zone.rows @ self.part.space.translation(shift)[:, None]

        def read(batch: Batch) -> Array:
            twist = batch.frames_after(self.study.project.when_made(later)).twist
            gap = zone.rows @ (twist(later) - twist(earlier)) + bias
            if not surface.has_size:
                return allowance - highest(zone, gap)
            growth = (batch.size_error(later) - batch.size_error(earlier)) * (-0.5 if surface.internal else 0.5)
            # Each form error is taken to be at its worst just where the stock is thinnest.
            lobes = (batch.form_error(later) + batch.form_error(earlier)) / 2
            return np.asarray(allowance - reach(zone, gap) - growth - lobes)

        spread = worst / 2 + float(reach(zone, bias)[0])
        bounds = (allowance - spread, allowance + spread)
        return Measure("least stock", self.study.min_stock(requirement), None, bounds, _single(read))


def _less_bonus(measure: Measure, size_and_form: SizeAndForm) -> Measure:
    if not size_and_form.bonus_limits:
        return measure
    # A tolerance of 0 was read as the bonus at mid-size. Here each part earns its own.
    assert measure.high is not None
    lent = measure.high if size_and_form.control.uses_bonus else 0.0
    bounds = (-size_and_form.greatest_bonus, measure.bounds[1] - lent)
    return replace(measure, quantity=f"{measure.quantity} less bonus", high=measure.high - lent, bounds=bounds)


def _zone(batch: Batch, gauge: LocatedZone, bias: Array, size_and_form: Sequence[Array]) -> Array:
    off = batch.frames.deviations(gauge) + bias
    needed = width(gauge, off, size_and_form)
    if not gauge.is_fitted or not len(gauge.followed):
        return needed
    # The zone may also follow the machines that cut its members, as it does in the proof; the better fit counts.
    machines = [batch.machine(batch.machining.project.made_in[name]) for name in gauge.members]
    followed = gauge.followed @ (deviations(gauge, machines, batch.frames.of(gauge.frame.datums)) + bias)
    return np.asarray(np.minimum(needed, width_as_placed(gauge, off - gauge.followed.T @ followed, size_and_form)))
