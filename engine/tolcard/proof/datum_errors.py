"""How far a real surface can lie from the ideal feature that touches it, in terms of the specs on it."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property
from math import isfinite
from typing import TYPE_CHECKING, NamedTuple

from tolcard.model.controls import Control
from tolcard.model.geometry.datum_references import Use
from tolcard.proof import coefficients as factor
from tolcard.proof.assumed import Hold, Proof
from tolcard.proof.contact_constraints import DatumBond
from tolcard.proof.meanings import form_control, size_control
from tolcard.proof.worstcase.constraints import Band
from tolcard.proof.worstcase.stack import Terms, combine, total

if TYPE_CHECKING:
    from tolcard.proof.contact import ContactProver


class Bound(NamedTuple):
    """A sum of tolerances, or None if there is none, and the quality specs that it rests on or lacks."""

    terms: Terms | None
    wants: tuple[Control, ...] = ()


_NOTHING = Bound({})


def _sum(*scaled: tuple[float, Bound]) -> Bound:
    known = [(lever, bound.terms) for lever, bound in scaled if bound.terms is not None]
    wants = sum([bound.wants for _, bound in scaled], ())
    return Bound(combine(*known) if len(known) == len(scaled) else None, wants)


@dataclass(frozen=True)
class Spread:
    """A band's width and shift."""

    width: Bound
    shift: Bound = _NOTHING

    @cached_property
    def band(self) -> Band | None:
        return None if self.width.terms is None else Band(self.width.terms, self.shift.terms or {})


class DatumErrors:
    """A later datum's orientation is a requirement of its own, so these bounds are proofs within the proof."""

    def __init__(self, prover: "ContactProver") -> None:
        self.prover = prover
        self.uses = prover.uses
        self.surfaces = prover.part.surfaces
        self._proved: dict[Hashable, Bound] = {}
        self._estimated: dict[Hashable, Bound] = {}
        self._under_way: list[Hashable] = []
        self._failed_for_now: list[Hashable] = []

    @property
    def is_nested(self) -> bool:
        return bool(self._under_way)

    def spread(self, bond: DatumBond) -> Spread:
        if isinstance(bond.other, Use):
            return self.between_uses(bond.use, bond.name, bond.other, bond.other_name)
        if bond.other:
            return self.from_zone(bond.use, bond.other, bond.name)
        return (self.of_axis if bond.by_axis else self.of_surface)(bond.use, bond.name)

    def of_surface(self, use: Use, name: str) -> Spread:
        """Of the real surface, or its median line or centre, about the use's ideal feature."""
        surface, asme = self.surfaces[name], self.uses.located
        if surface.host:
            return Spread(_NOTHING)
        if self.prover.part.is_mixed(use.feature):
            return Spread(Bound(None))
        alone = len(use.feature) == 1 and not use.after
        if surface.is_flat or surface.is_shaped:
            held = self._intrinsic(form_control(surface)) if alone else self._orientation(use)
            if surface.kind == "slot":
                play = factor.ASME_LATER_SLOT if asme and not alone else 1.0
                sizes = [(play, self._intrinsic(size_control(self.surfaces[member]))) for member in use.feature]
                return Spread(_sum((1, held), *sizes))
            if not isfinite(depth := self.prover.ties.depth(use)):
                return Spread(Bound(None))
            return Spread(_sum((depth, held)), _NOTHING if surface.is_shaped else _sum((-depth / 2, held)))
        if surface.kind == "sphere":
            lever = factor.SPHERE if alone else factor.ASME_LATER_CYLINDER if asme else 2 * factor.SPHERE
        else:
            lever = factor.PRIMARY_CYLINDER if alone else factor.ASME_LATER_CYLINDER if asme else factor.LATER_CYLINDER
        forms = [(lever, self._intrinsic(form_control(self.surfaces[member]))) for member in use.feature]
        return Spread(_sum(*forms) if alone else _sum((1, self._orientation(use)), *forms))

    def of_axis(self, use: Use, name: str) -> Spread:
        """Of a revolved surface's section centres. Those of its flattest rings are not bounded."""
        contour = self.surfaces[name].contour
        steepest = 0.0 if contour is None else float(abs(contour[:, 3]).min())
        flanks = self.of_surface(use, name).width
        return Spread(_sum((factor.MEDIAN_LINE / steepest, flanks)) if steepest > 0.2 else Bound(None))

    def between_uses(self, use: Use, name: str, other: Use, other_name: str) -> Spread:
        own, theirs = self.of_surface(use, name), self.of_surface(other, other_name)
        return Spread(_sum((1, own.width), (1, theirs.width)), _sum((1, theirs.shift), (-1, own.shift)))

    def from_zone(self, use: Use, hold: Hold, name: str) -> Spread:
        """Of the use's ideal feature, about a zone that holds the real surface."""
        zone, options = Bound(self.prover.ties.width_of(hold, self.prover.part.host(name))), []
        if self.uses.is_fully_oriented(use) and not isinstance(hold.control.zone, tuple):
            # An ideal feature that cannot tilt touches the surface inside the zone, whatever the surface's lean.
            tilt = self._within((hold, use), lambda: self.prover.tilt_proof(hold, use))
            if self.surfaces[name].is_flat:
                options.append(Spread(_sum((1, zone), (1, tilt)), _sum((0.5, tilt))))
            else:
                lever = factor.ASME_ENCLOSED_FORM if self.uses.located else factor.ENCLOSED_FORM
                form = (lever, self._intrinsic(form_control(self.surfaces[name])))
                options.append(Spread(_sum((factor.ENCLOSED_ZONE, zone), (factor.ENCLOSED_TILT, tilt), form)))
            if tilt.terms == {}:
                return options[0]
            if tilt.terms is not None and len(self.prover.zones_on(name)) == 1:
                # With no other spec on the surface, its orientation is no better than this zone and its tilt.
                orientation, (width, shift) = self.uses.orientation(use), (options[0].width, options[0].shift)
                self._estimated[orientation] = _sum((1, zone), (1, tilt))
                return Spread(Bound(width.terms, (*width.wants, orientation)), shift)
        by_axis = self.surfaces[name].is_revolved and hold.control.zone is not None
        own = self.of_axis(use, name) if by_axis else self.of_surface(use, name)
        options.append(Spread(_sum((1, zone), (1, own.width)), _sum((-1, own.shift))))
        widths = [float("inf") if o.width.terms is None else total(o.width.terms, self.prover.values) for o in options]
        best = options[0] if widths[0] < widths[-1] * (1 - 1e-9) else options[-1]
        # The orientation is wanted even where it lost, since a spec of its own might make it win.
        return Spread(Bound(best.width.terms, (*best.width.wants, *own.width.wants[:1])), best.shift)

    def bounds_of(self, wants: Iterable[Control]) -> dict[Control, Terms]:
        """Those found so far."""
        known = self._estimated | self._proved
        found = {w: known.get(w, Bound(None)) if w.has_frame else self._intrinsic(w) for w in wants}
        return {want: bound.terms for want, bound in found.items() if bound.terms is not None}

    def _intrinsic(self, control: Control) -> Bound:
        return Bound(self.prover.intrinsic(control), (control,))

    def _orientation(self, use: Use) -> Bound:
        control = self.uses.orientation(use)
        bound = self._within(control, lambda: self.prover.prove(control))
        return Bound(bound.terms, (control, *bound.wants))

    def _within(self, goal: Hashable, prove: Callable[[], Proof]) -> Bound:
        """A bound may not rest on itself. What failed while another was under way is tried afresh later."""
        if goal in self._under_way:
            return Bound(None)
        if goal not in self._proved:
            self._under_way.append(goal)
            proof = prove()
            self._under_way.pop()
            # Offsets are translations, so only a group whose members were moved apart has a constant here.
            stack = proof.stack if proof.stack and proof.stack.constant.max() < 1e-9 else None
            self._proved[goal] = Bound(stack.envelope() if stack else None, proof.wants)
            if self._under_way and stack is None:
                self._failed_for_now.append(goal)
        bound = self._proved[goal]
        while self._failed_for_now and not self._under_way:
            del self._proved[self._failed_for_now.pop()]
        return bound
