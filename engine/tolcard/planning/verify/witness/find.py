"""From cards and a requirement to a witness."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from tolcard.model.controls import Characteristic, Control
from tolcard.model.project import CONTACT, CardSpec, Requirement
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array, as_vector
from tolcard.planning.results.witness import PointDeviation, Reading, SurfaceDeviation, Witness
from tolcard.planning.study.study import Study
from tolcard.planning.transfer.gaps import Halt
from tolcard.planning.verify.witness.inspection import Bench, Check, Inspection, Unmeasurable
from tolcard.planning.verify.witness.scope import can_be_shown_met, can_be_shown_missed
from tolcard.planning.verify.witness.search import Found, Search
from tolcard.planning.verify.witness.sizes import Sizes
from tolcard.planning.verify.witness.skins import Skins
from tolcard.proof.cards import CardsProof, fits

MAX_SURFACES = 60
# Where the cards set no limit, the part misses by this factor.
_CLEARLY = 2.0
# The high point of a disc falls between the points that stand for its rim, so a narrow miss proves nothing.
_DOUBT_ON_DISCS = 1.005


def find_witness(study: Study, specs: Sequence[CardSpec], requirement: Requirement) -> Witness | None:
    """A part that meets every spec and misses the requirement, or None if none was found and measured.

    None proves nothing. A part of perfect form is preferred, since it is easier to picture.
    """
    tolerance = study.tolerance_of(requirement)
    try:
        study.screening.admit(requirement)
    except Halt:
        return None
    if tolerance is None or not can_be_shown_missed(study.part, requirement, study.project.requirements):
        return None
    try:
        return _Case(study, specs, requirement, tolerance).witness()
    except Unmeasurable:
        return None


class _Case:
    def __init__(self, study: Study, specs: Sequence[CardSpec], requirement: Requirement, tolerance: float) -> None:
        self.part, self.specs, self.requirement, self.tolerance = study.part, specs, requirement, tolerance
        self.datum_fit = study.project.datum_fit
        known = can_be_shown_met(study.part, specs, study.project.standard)
        self.cards = CardsProof(study.process, known)
        # A spec that cannot be measured is met by leaving all its surfaces nominal.
        self.unknown = [spec for spec in specs if spec not in known]
        self.fixed = set(self._real_surfaces(spec.control for spec in self.unknown))
        self.zoned = [spec for spec in known if self._has_walls(spec.control)]
        unzoned = (spec.control for spec in known if spec not in self.zoned)
        self.straight = {control.of[0] for control in unzoned if control.type is Characteristic.STRAIGHTNESS}
        self.straight |= {spec.control.of[0] for spec in known if spec.control.modifier == "E"}
        self.sizes = Sizes(study, known, requirement, tolerance, self.fixed)
        shift = self.cards.offset_of(requirement)
        self.goal = Check(requirement.control, tolerance, shift, requirement.is_stock_removal)
        self.checks = [Check(spec.control, spec.tolerance, self._shift(spec)) for spec in self.zoned]
        controls = [check.control for check in (self.goal, *self.checks)]
        self.names = self._real_surfaces(controls)
        self.straight |= {name for control in controls if control.projected for name in control.of}
        # From a face that is flat, a two-point size reads as a position does.
        self.straight |= {control.datums[0][0] for control in controls if control.two_point}
        # Where stops or a gauge for a slot touch a form error is not worked out.
        datums = (self.part.surfaces[name] for control in controls for datum in control.datums for name in datum)
        self.straight |= {datum.host or datum.name for datum in datums if datum.kind in (Kind.TARGETS, Kind.SLOT)}
        if self.datum_fit == CONTACT:
            self.checks += self._perfect_datums()

    def _real_surfaces(self, controls: Iterable[Control]) -> list[str]:
        return list(dict.fromkeys(self.part.host(name) for control in controls for name in control.surfaces))

    def _shift(self, spec: CardSpec) -> Array | None:
        return None if spec.offset is None else self.part.space.translation(np.array(spec.offset))

    def _has_walls(self, control: Control) -> bool:
        """Sections stay round here, so a cylinder's cylindricity is the straightness of its median line."""
        if control.type is Characteristic.STRAIGHTNESS:
            return self.part.surfaces[control.of[0]].has_axis and control.zone is not None
        is_flat = self.part.surfaces[control.of[0]].is_flat
        return (
            control.has_frame
            or control.type is Characteristic.CYLINDRICITY
            or (is_flat and control.type in (Characteristic.FLATNESS, Characteristic.PROFILE))
        )

    def _perfect_datums(self) -> list[Check]:
        """Contact is worked out for faces, for one straight cylinder, and for one bowed cylinder as a primary."""
        perfect: dict[Control, None] = {}
        for datums in (check.control.datums for check in (self.goal, *self.checks) if not check.gap):
            for rank, datum in enumerate(datums):
                if self.part.is_one_face(datum) or (first := self.part.surfaces[datum[0]]).host:
                    continue
                self.straight |= set(datum) if rank or len(datum) > 1 else set()
                if len(datum) > 1 or (rank and first.kind is Kind.SLOT):
                    perfect[Control(Characteristic.ANGULARITY, datum, datums[:rank])] = None
                if rank and first.is_revolved:
                    perfect[Control(Characteristic.POSITION, datum, datums[:rank], "diameter")] = None
        return [Check(control, 0.0) for control in perfect]

    def witness(self) -> Witness | None:
        if len(self.names) > MAX_SURFACES or any(spec.offset or spec.limits for spec in self.unknown):
            return None
        stack = self.cards.prove(self.requirement).stack
        ceiling = stack.worst(self.cards.values) if stack else _CLEARLY * max(self.tolerance, self.sizes.needed)
        if fits(ceiling, self.tolerance) or not self.sizes.conform:
            return None
        has_discs = any((s := self.part.surfaces[name]).is_flat and s.corners is None for name in self.names)
        doubt = _DOUBT_ON_DISCS if has_discs and self.datum_fit == CONTACT else 1 + 1e-6
        beyond = self.tolerance * doubt - self.sizes.needed
        goal = self.goal
        if not self._has_walls(goal.control):
            if beyond >= 0:
                return None
            # The size alone misses; the rest of the part need only meet the cards.
            goal = Check(Control(Characteristic.ANGULARITY, goal.control.of), self.tolerance)
        for shaped in self._shapings():
            skins = Skins(self.part, self.names, shaped, self.fixed, self.datum_fit == CONTACT)
            room = ceiling - self.sizes.needed if goal is self.goal else 0.0
            if skins.size and (found := Search(skins, self.checks, goal, room).best(beyond)):
                return self._written(skins, found, stack is None)
        return None

    def _shapings(self) -> Iterator[set[str]]:
        """No form error; then on the requirement's own surfaces; then on the datums that those rest on too."""
        yield set()
        own = set(behind := self._real_surfaces([self.requirement.control]))
        if self.goal.gap and (self.datum_fit != CONTACT or own & (self.straight | self.fixed)):
            return
        yield own - self.straight
        for name in behind:
            on_it = (check.control for check in self.checks if name in check.control.of)
            behind += [other for other in self._real_surfaces(on_it) if other not in behind]
        if self.datum_fit == CONTACT and set(behind) != own:
            yield set(behind) - self.straight

    def _written(self, skins: Skins, found: Found, unbounded: bool) -> Witness:
        measured = dict(zip(self.zoned, found.readings, strict=False)) | self.sizes.readings
        readings = tuple(
            Reading(spec.id, str(spec.control), spec.tolerance, min(_rounded(measured.get(spec, 0.0)), spec.tolerance))
            for spec in self.specs
        )
        surfaces = [self._deviation(skins, found.vector, name) for name in self.names]
        involved = self._real_surfaces([self.requirement.control])
        shown = tuple(s for s in surfaces if s.surface in involved or any(any(point.by) for point in s.points))
        needed = _rounded(found.needed + self.sizes.needed)
        missed = "stock" if self.goal.gap else "size" if self.goal.control.type is Characteristic.SIZE else "zone"
        return Witness(self.requirement.id, needed, self.tolerance, self.datum_fit, unbounded, shown, readings, missed)

    def _deviation(self, skins: Skins, vector: Array, name: str) -> SurfaceDeviation:
        skin, surface = skins[name], self.part.surfaces[name]
        moves = (skin.reads @ vector).reshape(len(skin.points), -1) @ skin.directions
        flatness = Check(Control(Characteristic.FLATNESS, (name,)), 0.0)
        form = _rounded(Inspection(Bench(skins), vector).at_least(flatness))
        count = len(skin.points) if form else skin.gauge_points
        points = tuple(
            PointDeviation(as_vector(at.round(9)), as_vector(by.round(9)))
            for at, by in zip(skin.points[:count], moves[:count], strict=True)
        )
        normal = as_vector(surface.direction) if surface.is_flat else None
        return SurfaceDeviation(name, points, skin.gauge_points, form, normal, self.sizes.diameters.get(name))


def _rounded(value: float) -> float:
    return round(value, 8) + 0.0
