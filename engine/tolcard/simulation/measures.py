"""What an inspector would note for each requirement, on every part of a batch."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from tolcard.allocation.targets import Targets
from tolcard.consultation.record import Consultation
from tolcard.geometry.gauges import Gauge
from tolcard.geometry.zones import PointsZone
from tolcard.model.project import Requirement
from tolcard.model.surfaces import Array
from tolcard.simulation.datums import deviations
from tolcard.simulation.machining import Batch
from tolcard.simulation.scope import OutOfScope, check_callout
from tolcard.simulation.widths import highest, reach, width, width_as_placed
from tolcard.transfer.gaps import Halt
from tolcard.transfer.screening import screen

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


def _single(read: Callable[[Batch], Array]) -> Callable[[Batch], Readings]:
    return lambda batch: ((values := read(batch)), values)


class Measures:
    """The consultation supplies the working dimensions and the allowances."""

    def __init__(self, consultation: Consultation, targets: Targets) -> None:
        self.consultation, self.targets = consultation, targets
        self.study = consultation.reasoning.study
        self.part, self.process = self.study.part, self.study.process
        self.working = consultation.reasoning.working_surfaces

    def of(self, requirement: Requirement) -> Measure:
        """Raises OutOfScope."""
        control = requirement.control
        try:
            screen(requirement, self.process, self.study.memory)
        except Halt as halt:
            raise OutOfScope(str(halt)) from None
        check_callout(self.part, requirement)
        proof = self.process.proof(control, requirement.is_stock_removal)
        if proof.stack is None:
            free = self.process.uncontrolled(control) if control.has_frame else None
            raise OutOfScope(free or "no bound was found on what the process can do to it")
        worst = proof.stack.worst(self.process.values)
        if requirement.is_stock_removal:
            return self._stock(requirement, worst)
        assert requirement.tolerance is not None
        if control.has_frame:
            return self._placed(requirement, requirement.tolerance, worst)
        (name,) = control.of
        if control.type == "size":
            aim = self.working[name].diameter
            low, high = requirement.limits or (aim - requirement.tolerance / 2, aim + requirement.tolerance / 2)
            bounds = (aim - worst / 2, aim + worst / 2)
            return Measure("diameter", low, high, bounds, _single(lambda batch: aim + batch.size_error(name)))
        form = _single(lambda batch: worst * batch.form_share(name))
        return Measure("form error", None, requirement.tolerance, (0.0, worst), form)

    def _off_centre(self, requirement: Requirement, gauge: Gauge) -> Array:
        """The deviation of a perfect part. It is nought unless off-centre limits contradict each other."""
        space, shifts = self.part.space, self.targets.shifts
        aims = {name: space.translation(shifts.get(name, np.zeros(3))) for name in requirement.control.surfaces}
        frame = sum((share @ aims[str(name)] for name, share in gauge.frame.maps.items()), np.zeros(6))
        middle = space.translation(requirement.offset * self.part.surfaces[gauge.members[0]].direction)
        return deviations(gauge, [aims[name][:, None] for name in gauge.members], (frame + middle)[:, None])

    def _placed(self, requirement: Requirement, tolerance: float, worst: float) -> Measure:
        gauge = self.part.gauge(requirement.control)
        bias, zone = self._off_centre(requirement, gauge), gauge.zones[0]
        worst += float(width(gauge, bias)[0])
        is_slab = not isinstance(zone, PointsZone) or zone.shape[1] == 1
        if len(gauge.zones) > 1 or len(gauge.followed) or not is_slab:
            return Measure("zone needed", None, tolerance, (0.0, worst), _single(lambda b: _zone(b, gauge, bias)))
        quantity, middle, sense = "deviation", 0.0, 1.0
        if requirement.written_as == "distance" and requirement.limits:
            face, other = (self.part.surfaces[name] for name in requirement.control.surfaces)
            quantity, middle = "distance", sum(requirement.limits) / 2
            sense = 1.0 if (face.centre - other.centre) @ face.direction >= 0 else -1.0

        def read(batch: Batch) -> Readings:
            off = sense * (batch.frames.deviations(gauge) + bias)
            return middle - highest(zone, -off), middle + highest(zone, off)

        bounds = (middle - worst / 2, middle + worst / 2)
        return Measure(quantity, middle - tolerance / 2, middle + tolerance / 2, bounds, read)

    def _stock(self, requirement: Requirement, worst: float) -> Measure:
        later, earlier = requirement.control.surfaces
        removal = self.consultation.verdicts[requirement.id].removal
        given = removal.allowance if removal else self.part.surfaces[earlier].allowance
        if given is None:
            raise OutOfScope("its allowance is blank, and could not be worked out")
        surface, zone = self.part.surfaces[later], self.part.zone(later)
        shift = self.working[later].centre - self.working[earlier].centre
        if surface.is_flat:
            allowance = float(-shift @ surface.direction)
            bias = np.zeros((3, 1))
        else:
            allowance = (self.working[earlier].diameter - self.working[later].diameter) / 2
            allowance *= -1 if surface.internal else 1
            bias = zone.rows @ self.part.space.translation(shift)[:, None]
        forms = {name: self.process.figures.accuracy[name].form for name in (later, earlier)}

        def read(batch: Batch) -> Array:
            gap = zone.rows @ (batch.twist(later) - batch.twist(earlier)) + bias
            if surface.is_flat:
                return allowance - highest(zone, gap)
            growth = (batch.size_error(later) - batch.size_error(earlier)) * (-0.5 if surface.internal else 0.5)
            # Each form error is taken to be at its worst just where the stock is thinnest.
            lobes = sum(form / 2 * batch.form_share(name) for name, form in forms.items())
            return np.asarray(allowance - reach(zone, gap) - growth - lobes)

        spread = worst / 2 + float(reach(zone, bias)[0])
        bounds = (allowance - spread, allowance + spread)
        return Measure("least stock", self.study.min_stock(requirement), None, bounds, _single(read))


def _zone(batch: Batch, gauge: Gauge, bias: Array) -> Array:
    off = batch.frames.deviations(gauge) + bias
    needed = width(gauge, off)
    if len(gauge.zones) == 1 or not len(gauge.followed):
        return needed
    # A group's zone may also follow the machines that cut it, as it does in the proof; the better fit counts.
    machines = [batch.machine(batch.machining.project.made_in[name]) for name in gauge.members]
    followed = gauge.followed @ (deviations(gauge, machines, batch.frames.of(gauge.frame.datums)) + bias)
    return np.asarray(np.minimum(needed, width_as_placed(gauge, off - gauge.followed.T @ followed)))
