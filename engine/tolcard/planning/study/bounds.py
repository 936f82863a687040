"""What the rules say of each spec's value before it is allocated."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.files.problems import refusal
from tolcard.model.controls import Control
from tolcard.planning.study.study import Study

TOPIC = "values"


@dataclass(frozen=True, eq=False)
class Bounds:
    memory: Memory
    planned: Mapping[Control, Fact]

    @classmethod
    def of(
        cls, study: Study, fields: Mapping[Control, Mapping[str, object]], causes: Mapping[Control, Fact]
    ) -> "Bounds":
        planned = {c: stated("planned-spec", own, [causes[c]] if c in causes else []) for c, own in fields.items()}
        memory = study.memory.child(topic=TOPIC)
        memory.tell(*planned.values())
        memory.close()
        for fact in (fact for fact in memory.all("loosest") if fact["value"] <= 0):
            place = study.shop.rules.rules[fact.rule or ""].place
            raise refusal(place, f"'{fact.rule}' gives a spec a tolerance that is not positive")
        return cls(memory, planned)

    def said(self, kind: str, control: Control) -> list[Fact]:
        return self.memory.all(kind, spec=self.planned[control]["id"]) if control in self.planned else []

    def tightest(self, control: Control) -> Fact | None:
        return max(self.said("tightest", control), key=lambda fact: fact["value"], default=None)

    def loosest(self, control: Control) -> Fact | None:
        return min(self.said("loosest", control), key=lambda fact: fact["value"], default=None)

    def held(self, control: Control, achievable: float | None) -> float | None:
        """What its setup is taken to hold: the tables' figure, unless a rule trusts it less."""
        floor = self.tightest(control)
        return achievable if floor is None or achievable is None else max(achievable, float(floor["value"]))

    def ceilings(self) -> Iterator[tuple[Control, float]]:
        return ((control, fact["value"]) for control in self.planned if (fact := self.loosest(control)))
