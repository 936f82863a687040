"""From a chosen or copied control to a spec: its datums shortened, its template and characteristic found."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import zip_longest

import numpy as np

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import ORIENTATIONS, RUNOUTS, Characteristic, Control, label
from tolcard.model.dimensioning import written_type
from tolcard.model.geometry.attitudes import attitude, shape_name
from tolcard.model.geometry.elements import relation
from tolcard.model.geometry.motions import direction_name
from tolcard.model.geometry.part import Part
from tolcard.model.surfaces import Kind
from tolcard.planning.transfer.association import Associations
from tolcard.planning.transfer.datum_systems import DatumSystems
from tolcard.planning.transfer.gaps import Halt, characteristic_in, concluded, gap
from tolcard.proof.accepted import is_provable
from tolcard.proof.verdicts import NOT_GUARANTEED


@dataclass(frozen=True, eq=False)
class Draft:
    """A spec that still has no value. `fact` is the rules' conclusion, and so the root of its explanation."""

    control: Control
    setup: str
    template: str
    boxed: tuple[str, ...]
    datum_system: str | None
    fact: Fact
    purpose: str = ""


def nature_of(control: Control) -> str:
    return "intrinsic" if not control.has_frame else "orientation" if control.orients_only else "position"


@lru_cache(maxsize=4096)
def describe(control: Control, word: str = "") -> str:
    zone = control.zone
    shape = f"along {direction_name(np.array(zone))}" if isinstance(zone, tuple) else zone
    return control.called(word or control.type) + (f" ({shape})" if shape else "")


def ranked_datums(control: Control) -> dict[str, str | None]:
    return dict(zip_longest(("primary", "secondary", "tertiary"), map(label, control.datums[:3])))


def with_the_word(part: Part, control: Control, word: Characteristic) -> Control:
    """A run-out is read on the surface itself, so its zone has no shape of its own."""
    if word in RUNOUTS:
        return replace(control, type=word, zone=None, floats=part.surfaces[control.of[0]].is_flat)
    return replace(
        control, type=word, floats=control.orients_only and bool(control.datums) and word not in ORIENTATIONS
    )


class Writer:
    def __init__(self, part: Part, associations: Associations) -> None:
        self.part = part
        self.associations = associations
        self.systems = DatumSystems(associations)

    def write(self, memory: Memory, name: str, control: Control, setup: str, cause: Fact, copied: bool) -> Draft:
        if control.is_dimension:
            return self._write_limits(memory, name, control, setup, cause)
        fields: dict[str, object] = {"id": name, "setup": setup, "of": label(control.of), "nature": nature_of(control)}
        fields["by-flanks"] = control.zone is None and self.part.surfaces[control.of[0]].is_shaped
        fields["members"] = len(control.of)
        fields["faces-only"] = all(self.part.surfaces[member].kind is Kind.PLANE for member in control.of)
        fields["surface-type"] = self.part.surfaces[control.of[0]].kind
        fields |= {"drawn": control.type if copied else None, "datums": len(control.datums)}
        draft = stated("draft", fields, [cause])
        memory.tell(draft, *(() if copied else self.systems.reclassified(control, draft)))
        premises: Sequence[Fact] = [draft]
        if not copied:
            kept, dropped = (memory.all(kind, draft=name) for kind in ("kept", "dropped"))
            if len({fact["rank"] for fact in (*kept, *dropped)}) < len(control.datums):
                raise gap("says which datums a spec keeps")
            ranks = [rank for rank in range(1, len(control.datums) + 1) if any(fact["rank"] == rank for fact in kept)]
            control = replace(control, datums=tuple(control.datums[rank - 1] for rank in ranks))
            premises = [draft, *kept, *dropped]
        boxed: tuple[str, ...] = ()
        if control.has_frame:
            pairing = self._pairing(name, control, premises)
            lie = stated("attitude", {"subject": name, "relation": attitude(self.part, control)}, [draft])
            memory.tell(pairing, lie)
            missing = f"gives a template for {pairing['class']} from {pairing['datum-class']} ({pairing['relation']})"
            boxed = concluded(memory, "template", missing, draft=name)["boxed"]
        first = concluded(memory, "spec", f"writes the {describe(control, nature_of(control))}", draft=name)
        system = memory.first("datum-system", draft=name)
        for spec in memory.all("spec", draft=name):
            if is_provable(self.part, worded := self._worded(control, spec, copied, memory)):
                if spec is not first:
                    memory.tell(stated("unusable-spec", {key: first[key] for key in ("draft", "type", "of")}, [first]))
                return Draft(worded, setup, spec["template"], boxed, system["kind"] if system else None, spec)
        useless = self._worded(control, first, copied, memory)
        raise Halt(NOT_GUARANTEED, f"the rules wrote a spec that holds nothing: {useless}", (first,))

    def _worded(self, control: Control, spec: Fact, copied: bool, memory: Memory) -> Control:
        word = characteristic_in(spec)
        if not copied or word is not control.type:
            control = with_the_word(self.part, control, word)
        # A zone that its datums could not place anyway needs no sign to say that it floats.
        placed = replace(control, floats=False)
        if not memory.first("asme-word", draft=spec["draft"]):
            return control
        return placed if self.part.located(placed).parameters == self.part.located(control).parameters else control

    def _write_limits(self, memory: Memory, name: str, control: Control, setup: str, cause: Fact) -> Draft:
        fields: dict[str, object] = {"id": name, "setup": setup, "of": label(control.of), "nature": "intrinsic"}
        fields |= {"by-flanks": False, "members": 1, "faces-only": False, "datums": 0, "drawn": written_type(control)}
        memory.tell(stated("draft", fields | {"surface-type": self.part.surfaces[control.of[0]].kind}, [cause]))
        spec = concluded(memory, "spec", f"writes the {describe(control, written_type(control))}", draft=name)
        return Draft(control, setup, spec["template"], (), None, spec)

    def _pairing(self, name: str, control: Control, premises: Sequence[Fact]) -> Fact:
        surface = self.associations.of(control.of)
        fields = {"draft": name, "datum-class": None, "class": surface.element.invariance, "relation": "apart"}
        premises = [*premises, surface.fact]
        if names := tuple(member for datum in control.datums for member in datum):
            system = self.associations.of(names)
            # A complex class has no direction of its own, so the relation is to its first surface.
            first = self.associations.of(names[:1]) if system.element.invariance == "complex" else system
            own = self.associations.of(control.of[:1]) if surface.element.invariance == "complex" else surface
            fields["datum-class"] = system.element.invariance
            fields["relation"] = relation(first.element, own.element, self.part.space.scale)
            premises = [*premises, system.fact]
        return stated("pairing", fields | {"zone": shape_name(control.zone)}, premises)
