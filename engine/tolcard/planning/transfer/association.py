"""The class of a group or a datum system, built up pair by pair by the reclassification rules."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.model.geometry.elements import Element, construct, relation, same_helix
from tolcard.model.geometry.part import Part
from tolcard.model.knowledge.tables import ClassRow
from tolcard.planning.transfer.gaps import concluded


@dataclass(frozen=True)
class Associated:
    """A TTRS: one surface, or several taken together. `fact` gives its class."""

    element: Element
    fact: Fact
    name: str = ""


def associate(
    memory: Memory, classes: Mapping[str, ClassRow], name: str, pair: tuple[Associated, Associated], scale: float
) -> Associated:
    first, second = sorted((member.element for member in pair), key=lambda e: classes[e.invariance].number)
    fields = {
        "id": name,
        "first": first.invariance,
        "second": second.invariance,
        "relation": relation(first, second, scale),
        "same-helix": same_helix(first, second, scale),
    }
    memory.tell(stated("pair", fields, [member.fact for member in pair]))
    missing = f"reclassifies {first.invariance} with {second.invariance} ({fields['relation']})"
    fact = concluded(memory, "association", missing, pair=name)
    return Associated(construct(fact["class"], fact["construction"], first, second), fact, name)


class Associations:
    def __init__(self, part: Part, classes: Mapping[str, ClassRow], base: Memory) -> None:
        self.part = part
        self.classes = classes
        self.memory = base.child(topic="association")
        self._surfaces: dict[str, Associated] = {}
        self._pairs: dict[str, Associated] = {}

    def of(self, names: tuple[str, ...]) -> Associated:
        return reduce(self.joined, map(self.surface, names))

    def surface(self, name: str) -> Associated:
        if name not in self._surfaces:
            surface = self.part.surfaces[name]
            fact = concluded(self.memory, "class", f"gives the class of a {surface.kind}", surface=name)
            self._surfaces[name] = Associated(Element.of(surface, fact["class"]), fact, name)
        return self._surfaces[name]

    def joined(self, first: Associated, second: Associated) -> Associated:
        if (name := f"{first.name}, {second.name}") not in self._pairs:
            self._pairs[name] = associate(self.memory, self.classes, name, (first, second), self.part.space.scale)
        return self._pairs[name]
