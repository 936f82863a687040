"""From a route to a chain: its specs, and those that bound the errors of the real surfaces on the way."""

import itertools
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace

from tolcard.expert.inference.facts import Reason, stated
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import ORIENTATIONS, Characteristic, Control, label
from tolcard.model.geometry.attitudes import attitude
from tolcard.model.project import CONTACT, Project
from tolcard.planning.transfer.gaps import Halt, characteristic_in, gap
from tolcard.planning.transfer.goals import Goals, Route
from tolcard.planning.transfer.writing import Draft, describe
from tolcard.proof.assumed import Proof
from tolcard.proof.meanings import form_control
from tolcard.proof.process import Process
from tolcard.proof.prover import Prover
from tolcard.proof.verdicts import NOT_GUARANTEED
from tolcard.proof.worstcase.stack import Terms, total


@dataclass(frozen=True, eq=False)
class Chain:
    """`proof` rests on these specs alone, at their achievable values. `memories` hold its reasoning."""

    drafts: tuple[Draft, ...]
    proof: Proof | None
    memories: tuple[Memory, ...]
    halt: Halt | None = None


def width_of(chain: Chain, process: Process) -> float:
    """The zone that it needs with every spec at its achievable value; 0 if it has no proof."""
    if not (stack := chain.proof and chain.proof.stack):
        return 0.0
    return stack.worst({draft.control: process.achievable(draft.control) or 0.0 for draft in chain.drafts})


def build_chain(goals: Goals, control: Control, route: Route, stock_removal: bool = False) -> Chain:
    builder = _Builder(goals, control, route, stock_removal)
    try:
        return builder.build()
    except Halt as halt:
        return Chain((), None, tuple(builder.memories), halt)


class _Builder:
    def __init__(self, goals: Goals, control: Control, route: Route, stock_removal: bool) -> None:
        self.goals, self.control, self.route, self.stock_removal = goals, control, route, stock_removal
        self.process = goals.process
        self.memories = [route.memory, *route.others]
        self.values: dict[Hashable, float] = {}
        self.proposed: dict[str, tuple[Draft, ...]] = {}
        self.implied: dict[str, Terms | None] = {}
        self.obstacles: list[Halt] = []

    def build(self) -> Chain:
        if self.route.halt:
            raise self.route.halt
        controls = [self.control, *(draft.control for draft in self.route.drafts)]
        foreseen = () if controls == [self.control] * 2 else self._foreseen(controls)
        proof = Proof(None, foreseen) if foreseen else self._prove(self.proposed)
        if proof.wants:
            memory = self.goals.base.child(goal=self.route.goal["id"], topic="real surfaces")
            self.memories.append(memory)
            proof = self._propose_all(memory, proof, unproved=bool(foreseen))
            if proof.stack is None and self.obstacles:
                raise self.obstacles[0]
            proof = self._keep_the_useful(memory, proof)
            memory.close()
        # Costs are estimates, so the proof may find no use for an orientation that was paired with a position.
        drafts = [d for c, d in self._drafts(self.proposed).items() if not proof.stack or c in proof.stack.keys]
        return Chain(tuple(drafts), proof, tuple(self.memories))

    def _foreseen(self, controls: Iterable[Control]) -> tuple[Control, ...]:
        """Under contact, the forms that these specs' datums will want. Knowing them saves a proof without them."""
        surfaces = self.process.part.surfaces
        ranked = [(rank, surfaces[name]) for c in controls for rank, datum in enumerate(c.datums) for name in datum]
        formed = [
            surface
            for rank, surface in ranked
            if not surface.host and (rank == 0 or not surface.is_flat or surface.coats)
        ]
        return tuple(dict.fromkeys(map(form_control, formed))) if self.process.project.datum_fit == CONTACT else ()

    def _propose_all(self, memory: Memory, proof: Proof, unproved: bool) -> Proof:
        """Forms first, since they let other specs imply an orientation; a transferred one brings more datums."""
        asked: set[Control] = set()
        while wants := [want for want in proof.wants if want not in asked]:
            before = self._drafts(self.proposed).keys()
            forms = [want for want in wants if not want.has_frame]
            for want in forms if forms and proof.stack is None else wants:
                asked.add(want)
                if self._could_improve(want, proof.implied.get(want)):
                    self._propose(memory, want, proof.implied.get(want))
            added = [control for control in self._drafts(self.proposed) if control not in before]
            for form in (form for form in self._foreseen(added) if form not in asked):
                asked.add(form)
                self._propose(memory, form, None)
            if unproved or added:
                proof, unproved = self._prove(self.proposed), False
        return proof

    def _drafts(self, errors: Iterable[str]) -> dict[Control, Draft]:
        drafts: dict[Control, Draft] = {}
        for draft in itertools.chain(self.route.drafts, *map(self.proposed.__getitem__, errors)):
            drafts.setdefault(draft.control, draft)
        return drafts

    def _prover(self, specs: Iterable[Control]) -> Prover:
        assumptions = []
        for control in specs:
            if (value := self.process.achievable(control)) is None:
                raise Halt(NOT_GUARANTEED, f"its setup cannot hold the {control}")
            self.values[control] = value
            assumptions.append(self.process.cache.assumed(control))
        return self.process.prover(assumptions, self.values)

    def _prove(self, errors: Iterable[str]) -> Proof:
        prover = self._prover(self._drafts(errors))
        return prover.prove_stock_removal(self.control) if self.stock_removal else prover.prove(self.control)

    def _without(self, error: str, proof: Proof) -> Proof:
        others = [other for other in self.proposed if other != error]
        remaining = self._drafts(others)
        own = list(dict.fromkeys(draft.control for draft in self.proposed[error] if draft.control not in remaining))
        if proof.stack is None or not any(control in proof.stack.keys for control in own):
            return proof
        implied = self.implied.get(error)
        if not own[0].has_frame and len(own) == 1:
            on_it = (control for control in remaining if own[0].of[0] in control.of)
            implied = self._prover(on_it).intrinsic(own[0]) if own[0].type != Characteristic.SIZE else None
        elif implied and (len(own) > 1 or not implied.keys() <= remaining.keys()):
            return self._prove(others)
        # What bounded the error before the spec was proposed takes the spec's place in the stack.
        return replace(proof, stack=proof.stack.replacing(own[0], implied) if implied else None)

    def _could_improve(self, want: Control, implied: Terms | None) -> bool:
        if implied is None or not want.has_frame:
            return True
        best = self.process.achievable(want) if self.goals.one_setup_decides(want) else 0.0
        return best is not None and best < (1 - self.goals.policy.least_saving) * total(implied, self.values)

    def _propose(self, memory: Memory, want: Control, implied: Terms | None) -> None:
        if want.reads:
            return  # A coat comes with its goal's route.
        surface = self.process.part.surfaces[want.of[0]]
        error = _error_limited_by(want)
        both_count = self.stock_removal or self.control.is_dimension
        own = surface.name in (self.control.surfaces if both_count else self.control.of)
        role = "datum" if not own else "stock" if self.stock_removal else "opposed" if both_count else "toleranced"
        name = describe(want, error)
        fields = {
            "id": name,
            "goal": self.route.goal["id"],
            "surface": label(want.of),
            "form": surface.kind.situation,
            "error": error,
            "role": role,
            "implied": implied is not None,
            "one-setup": not want.has_frame or self.goals.one_setup_decides(want),
            "after": [member for datum in want.datums for member in datum],
        }
        users = [d.fact for d in self.route.drafts if surface.name in d.control.surfaces]
        fact = stated("surface-error", fields, [self.route.goal, *users])
        lie = stated("attitude", {"subject": name, "relation": attitude(self.process.part, want)}, [fact])
        memory.tell(fact, *([lie] if want.has_frame else []))
        if not (quality := memory.first("quality", error=name)):
            self.obstacles += [] if implied is not None else [gap(f"bounds the {name}")]
            return
        floats = want.orients_only and bool(want.datums) and quality["type"] not in ORIENTATIONS
        control = replace(want, type=characteristic_in(quality), floats=floats)
        if control.type is Characteristic.SIZE:
            control = size_spec_of(self.process.project, surface.name)
        route = self.goals.route(control, quality)
        self.memories += [route.memory, *route.others]
        if route.halt:
            self.obstacles.append(route.halt)
        else:
            self.implied[name] = implied
            self.proposed[name] = tuple(replace(draft, purpose=quality["why"]) for draft in route.drafts)

    def _keep_the_useful(self, memory: Memory, proof: Proof) -> Proof:
        """Measure each proposal against the chain without it, the latest first."""
        for name in reversed(list(self.proposed)):
            without = self._without(name, proof)
            gain = 0.0
            if proof.stack and without.stack and (wider := without.stack.worst(self.values)) > 0:
                gain = round(1 - proof.stack.worst(self.values) / wider, 4) + 0.0
            fields = {"error": name, "needed": without.stack is None, "gain": gain}
            memory.tell(stated("quality-gain", fields, memory.all("surface-error", id=name)))
            if kept := memory.first("quality-kept", error=name):
                for draft in self.proposed[name]:
                    draft.fact.reasons.append(Reason(None, (kept,)))
            elif without.stack is None:
                raise gap(f"keeps the spec that bounds the {name}")
            else:
                del self.proposed[name]
                proof = without
        return proof


def _error_limited_by(want: Control) -> str:
    """In the words of the `surface-error` fact."""
    if want.has_frame:
        return "orientation" if want.orients_only else "location"
    words = {
        Characteristic.SIZE: "size",
        Characteristic.STRAIGHTNESS: "median-line",
        Characteristic.CIRCULARITY: "roundness",
    }
    return words.get(want.type, "form")


def size_spec_of(project: Project, name: str) -> Control:
    """The drawing's own, envelope and all, if it has one: a second would only confuse."""
    plain = Control(Characteristic.SIZE, (name,), modifier="E" if project.standard == "asme" else None)
    drawn = (r.control for r in project.requirements if not r.unread)
    return next((c for c in drawn if c.type is Characteristic.SIZE and c.of == (name,) and not c.datums), plain)
