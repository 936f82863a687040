"""The class of a group or a datum system, built up pair by pair by the reclassification rules."""

from collections.abc import Mapping
from dataclasses import dataclass

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.model.geometry.elements import Element, construct, relation, same_helix
from tolcard.model.geometry.part import Part
from tolcard.model.knowledge.tables import ClassRow
from tolcard.planning.transfer.gaps import concluded


@dataclass(frozen=True)
class Associated:
    element: Element
    fact: Fact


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
    return Associated(construct(fact["class"], fact["construction"], first, second), fact)


class Associations:
    def __init__(self, part: Part, classes: Mapping[str, ClassRow], base: Memory) -> None:
        self.part = part
        self.classes = classes
        self.memory = base.child(topic="association")
        self._known: dict[tuple[str, ...], Associated] = {}

    def of(self, names: tuple[str, ...]) -> Associated:
        for count in range(1, len(names) + 1):
            if (leading := names[:count]) not in self._known:
                self._known[leading] = self._extend(leading)
        return self._known[names]

    def _extend(self, names: tuple[str, ...]) -> Associated:
        surface = self.part.surfaces[names[-1]]
        fact = concluded(self.memory, "class", f"gives the class of a {surface.kind}", surface=surface.name)
        last = Associated(Element.of(surface, fact["class"]), fact)
        if len(names) == 1:
            return last
        pair = (self._known[names[:-1]], last)
        return associate(self.memory, self.classes, ", ".join(names), pair, self.part.space.scale)
