"""What the proofs under both datum fits have in common."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from tolcard.model.controls import LOCATIONS, ORIENTATIONS, Control, label
from tolcard.model.geometry.linear import row_space
from tolcard.model.geometry.motions import loaded_motion_names
from tolcard.model.vectors import Array
from tolcard.proof.assumed import Hold, Proof
from tolcard.proof.coefficients import RADIAL_FORM
from tolcard.proof.constraint_cache import Ties
from tolcard.proof.meanings import extras, form_control, implying_factor, size_control, size_lever
from tolcard.proof.worstcase.constraints import Bond, Demand
from tolcard.proof.worstcase.solver import Unbounded
from tolcard.proof.worstcase.stack import Stack, Terms, Values, combine, total


class Prover(ABC):
    """Where there are several ways to a bound, `values` picks one; the bound holds for any values."""

    real_form = False

    def __init__(self, ties: Ties, holds: Iterable[Hold], values: Values) -> None:
        self.ties, self.part = ties, ties.part
        self.values = values
        self.holds = list(holds)
        self.of_machines = any(hold.machine for hold in self.holds[:1])
        if not self.of_machines:
            self.holds.sort(key=ties.rank)
        self.on_surface: dict[str, list[Hold]] = defaultdict(list)
        for hold in self.holds:
            for name in hold.control.of:
                self.on_surface[name].append(hold)
        self._usable: dict[str, list[Hold]] = {}
        self._intrinsic: dict[Control, Terms | None] = {}

    @abstractmethod
    def zone_proof(self, control: Control, centre: Array | None) -> Proof: ...

    @abstractmethod
    def gap_proof(self, later: str, earlier: str) -> Proof:
        """The position of one state of a surface from the other, every point of both counted."""

    def prove(self, control: Control, offset: Array | None = None) -> Proof:
        if not control.has_frame:
            terms = self.intrinsic(control)
            return Proof(None, (control,), f"no spec holds the {control}") if terms is None else Proof(Stack.of(terms))
        copies = [Proof(Stack.of({h.key: 1.0})) for h in self.on_surface[control.of[0]] if _copies(h, control, offset)]
        copies += self._member_by_member(control, offset)
        if copies and (len(self.holds) == 1 or self.real_form):
            # Under contact, any way round through other specs pays for datum errors that a copy cancels.
            return self.best(copies)
        centre = None if offset is None else self.part.gauge(control).rows @ offset
        more = [extras(control, self.part.surfaces[name]) for name in control.of]
        return self.best([*copies, self._with_extras(self.zone_proof(control, centre), more)])

    def _member_by_member(self, control: Control, offset: Array | None) -> list[Proof]:
        """Where the datums leave a group's zone no play, a copy on each member is as good as one on the group."""
        if (
            len(control.of) == 1
            or self.of_machines
            or control.datum_modifiers
            or len(self.part.gauge(control).followed)
        ):
            return []
        keys = []
        for name in control.of:
            if not (own := [h.key for h in self.on_surface[name] if _copies(h, replace(control, of=(name,)), offset)]):
                return []
            keys.append(min(own, key=self.values.__getitem__))
        return [Proof(Stack(tuple(keys), np.eye(len(keys)), np.zeros(len(keys))))]

    def prove_stock_removal(self, control: Control) -> Proof:
        """Twice the most by which the stock can fall short of the allowance."""
        (later,), ((earlier,),) = control.of, control.datums
        states = [self.part.surfaces[name] for name in (later, earlier) if self.part.surfaces[name].has_size]
        radii = [pair for s in states for pair in ((size_control(s), size_lever(s)), (form_control(s), RADIAL_FORM))]
        return self._with_extras(self.gap_proof(later, earlier), [radii])

    def _with_extras(self, proof: Proof, by_member: Sequence[Sequence[tuple[Control, float]]]) -> Proof:
        """Each member's sizes and forms add to the zone; the worst member counts."""
        bounds = {wanted: self.intrinsic(wanted) for member in by_member for wanted, _ in member}
        if not bounds or (proof.stack is None and not proof.wants):
            return proof
        wants, implied = (*proof.wants, *bounds), {**proof.implied, **{c: t for c, t in bounds.items() if t}}
        lacking = [wanted for wanted in bounds if bounds[wanted] is None]
        if proof.stack is None or lacking:
            return Proof(None, wants, proof.gap or f"no spec holds the {lacking[0]}", implied)
        sums = [combine(*((lever, bounds[wanted] or {}) for wanted, lever in member)) for member in by_member]
        return Proof(proof.stack.plus_worst_of(sums), wants, "", implied)

    def best(self, proofs: Sequence[Proof]) -> Proof:
        """The earliest, unless a later one is clearly tighter."""
        chosen, least = proofs[0], float("inf")
        for proof in proofs:
            if proof.stack and (worst := proof.stack.worst(self.values)) < least * 0.997:
                chosen, least = proof, worst
        if chosen.stack:
            return chosen
        wants = tuple(dict.fromkeys(want for proof in proofs for want in proof.wants))
        gap = next((proof.gap for proof in proofs if set(proof.wants) - set(proof.implied)), chosen.gap)
        return Proof(None, wants, gap, {c: terms for proof in proofs for c, terms in proof.implied.items()})

    def least(self, options: Iterable[Terms | None]) -> Terms | None:
        known = (terms for terms in options if terms is not None)
        return min(known, key=lambda terms: round(total(terms, self.values), 12), default=None)

    def intrinsic(self, control: Control) -> Terms | None:
        """The tightest bound on a form or a size: its own spec, or one that implies it."""
        if control not in self._intrinsic:
            surface = self.part.surfaces[control.of[0]]
            holds = sorted(self.on_surface[surface.name], key=lambda hold: hold.control != control)
            options = ({h.key: k} for h in holds if (k := implying_factor(h.control, control, surface)))
            self._intrinsic[control] = self.least(options)
        return self._intrinsic[control]

    def zones_on(self, name: str) -> list[Hold]:
        """The holds that place this surface."""
        if name not in self._usable:
            self._usable[name] = [hold for hold in self.on_surface[name] if self.ties.places(hold, name)]
        return self._usable[name]

    def with_seats(self, demand: Demand, bonds: list[Bond]) -> list[Bond]:
        return [*bonds, *self.ties.seats(demand, bonds)] if self.of_machines else bonds

    def uncontrolled(self, control: Control, demand: Demand, escape: Unbounded) -> str:
        gauge = self.part.gauge(control)
        deviation = sum(matrix @ escape.motion[name] for name, matrix in demand.rows.items() if name in escape.motion)
        loads = (gauge.basis.T @ gauge.basis @ deviation @ gauge.rows)[None]
        names = loaded_motion_names(self.part.space, loads, row_space(gauge.rows).T) if loads.any() else []
        datums = f" from {', '.join(map(label, control.datums))}" if control.datums else ""
        return f"the cards leave the {(names or ['placement'])[0]} of {label(control.of)}{datums} uncontrolled"


def _copies(hold: Hold, control: Control, offset: Array | None) -> bool:
    own = hold.control
    same_zone = (own.of, own.datums, own.zone) == (control.of, control.datums, control.zone)
    plain = all(c.type in (*LOCATIONS, *ORIENTATIONS) and not c.is_modified for c in (own, control))
    if hold.machine or not (own == control or (plain and same_zone and own.orients_only <= control.orients_only)):
        return False
    ours, theirs = (np.zeros(6) if twist is None else twist for twist in (offset, hold.offset))
    return control.orients_only or bool(np.abs(ours - theirs).max() < 1e-9)
