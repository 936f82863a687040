"""A goal's specs, by direct copy or by transfer. Requirements that share a goal share its reasoning."""

from dataclasses import dataclass

from tolcard.expert.inference.facts import Fact, Reason, stated
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import Control, label
from tolcard.model.geometry.attitudes import shape_name
from tolcard.model.knowledge.tables import Knowledge
from tolcard.planning.transfer.association import Associations
from tolcard.planning.transfer.costs import Costs
from tolcard.planning.transfer.gaps import Halt, concluded
from tolcard.planning.transfer.links import CHAINS, transfer_by_chains
from tolcard.planning.transfer.rational import Transfer, transfer
from tolcard.planning.transfer.writing import Draft, Writer, describe
from tolcard.proof.process import Process


@dataclass(frozen=True, eq=False)
class Route:
    goal: Fact
    memory: Memory
    drafts: tuple[Draft, ...] = ()
    halt: Halt | None = None
    transfer: Transfer | None = None


class Goals:
    def __init__(self, process: Process, knowledge: Knowledge, base: Memory, brief: bool = False) -> None:
        self.brief = brief
        self.process = process
        self.base = base
        self.costs = Costs(process)
        self.writer = Writer(process.part, Associations(process.part, knowledge.classes, base))
        self._routes: dict[Control, Route] = {}

    def one_setup_decides(self, control: Control) -> bool:
        setup, *others = {self.process.project.made_in[name] for name in control.of}
        return not others and not control.uses_bonus and self.costs.decides_alone(setup, control)

    def route(self, control: Control, cause: Fact) -> Route:
        if control in self._routes:
            self._routes[control].goal.reasons.append(Reason(None, (cause,)))
            return self._routes[control]
        name, project = describe(control), self.process.project
        setup = project.setups[max(map(project.when_made, control.of))]
        fields = {"id": name, "type": control.type, "of": label(control.of), "zone": shape_name(control.zone)}
        fields["framed"] = "yes" if control.has_frame else "no"
        goal, memory = stated("goal", fields | {"setup": setup.id}, [cause]), self.base.child(goal=name)
        facts = [goal]
        if control.has_frame:
            alone = self.one_setup_decides(control)
            plan = [*memory.all("cut", surface=control.of[0]), *memory.all("locator", setup=setup.id)]
            facts.append(stated("reach", {"goal": name, "setup": setup.id, "alone": alone}, [goal, *plan]))
        memory.tell(*facts)
        try:
            route = self._follow(control, goal, memory)
        except Halt as halt:
            route = Route(goal, memory, halt=halt)
        memory.close()
        self._routes[control] = route
        return route

    def _follow(self, control: Control, goal: Fact, memory: Memory) -> Route:
        name = goal["id"]
        route = concluded(memory, "route", f"says whether to copy or transfer the {name}", goal=name)
        if route["method"] == "copy" or not control.has_frame:
            setup = self.process.project.made_in[control.of[0]].id
            copy = self.writer.write(memory, f"copy: {name}", control, setup, route, copied=True)
            return Route(goal, memory, (copy,))
        if memory.first("project", method=CHAINS):
            return Route(goal, memory, tuple(transfer_by_chains(control, route, memory, self.process, self.writer)))
        found = transfer(control, route, memory, self.costs, self.writer, self.brief)
        return Route(goal, memory, found.drafts, transfer=found)
