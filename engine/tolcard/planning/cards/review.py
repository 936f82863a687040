"""The finished specs, put to the rules once more: for notes and warnings."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.translation import retold
from tolcard.model.controls import Control
from tolcard.planning.cards.spec_facts import SpecFacts
from tolcard.planning.results.result import Spec
from tolcard.planning.study.study import Study

TOPIC = "cards"


class Review:
    """`controls` and `causes` are by spec id."""

    def __init__(
        self,
        study: Study,
        specs_of: Mapping[str, Sequence[Spec]],
        controls: Mapping[str, Control],
        causes: Mapping[str, Fact],
    ) -> None:
        self.study, self.controls, self.about = study, controls, SpecFacts(study.project)
        self.memory = study.memory.child(topic=TOPIC)
        self.memory.tell(*(self._fact(spec, setup, causes) for setup, specs in specs_of.items() for spec in specs))
        self.memory.close()
        self.specs_of = {setup: list(map(self._reviewed, specs)) for setup, specs in specs_of.items()}

    def _fact(self, spec: Spec, setup: str, causes: Mapping[str, Fact]) -> Fact:
        control = self.controls[spec.id]
        fields = self.about.fields(control, setup, spec.serves, spec.achievable)
        drawn = self.about.copied(control)
        fields |= {"id": spec.id, "tolerance": spec.tolerance, "fit": (drawn and drawn.wording.fit) or None}
        fields["margin"] = round(spec.tolerance / spec.achievable, 3) if spec.achievable else 0.0
        return stated("card-spec", fields, [causes[spec.id]] if spec.id in causes else [])

    def _reviewed(self, spec: Spec) -> Spec:
        return replace(spec, remarks=(*spec.remarks, *self.notes(spec=spec.id)))

    def notes(self, **on: str) -> list[str]:
        return list(dict.fromkeys(retold(fact["text"]) for fact in self.memory.all("note", **on)))

    def warnings(self) -> list[str]:
        return [fact["text"] for fact in self.memory.own("warning")]
