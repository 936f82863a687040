"""A goal's specs, by direct copy or by transfer. Requirements that share a goal share its reasoning."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from tolcard.expert.inference.facts import Fact, Reason, stated
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import Characteristic, Control, Reads, label
from tolcard.model.dimensioning import coat_of, coats_in, uncoated, written_type
from tolcard.model.geometry.attitudes import shape_name
from tolcard.model.knowledge.tables import Knowledge
from tolcard.model.reading.requirements import default_zone
from tolcard.planning.transfer.association import Associations
from tolcard.planning.transfer.costs import Costs
from tolcard.planning.transfer.dimensions import dimension_fact, present_state
from tolcard.planning.transfer.gaps import Halt, concluded, gap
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
    others: tuple[Memory, ...] = ()

    def along_with(self, *routes: "Route") -> "Route":
        """Specs from several routes are not revised as one transfer."""
        drafts = (*self.drafts, *(draft for route in routes for draft in route.drafts))
        others = (*self.others, *(memory for route in routes for memory in (route.memory, *route.others)))
        halt = next((route.halt for route in (self, *routes) if route.halt), None)
        return Route(self.goal, self.memory, drafts, halt, others=others)


def _settled(follow: Callable[[Control, Fact, Memory], Route], control: Control, goal: Fact, memory: Memory) -> Route:
    """Its route, or the reason why it has none. The memory is then closed."""
    try:
        route = follow(control, goal, memory)
    except Halt as halt:
        route = Route(goal, memory, halt=halt)
    memory.close()
    return route


class Goals:
    def __init__(self, process: Process, knowledge: Knowledge, base: Memory, brief: bool = False) -> None:
        self.brief = brief
        self.process = process
        self.base = base
        self.costs = Costs(process)
        self.policy = knowledge.policy.transfer
        self.writer = Writer(process.part, Associations(process.part, knowledge.classes, base))
        self._routes: dict[Control, Route] = {}
        self._dimensions: dict[tuple[Control, float | None], Route] = {}

    def one_setup_decides(self, control: Control) -> bool:
        control = uncoated(control, self.process.part.surfaces)
        setup, *others = {self.process.project.made_in[name] for name in control.of}
        return not others and not control.uses_bonus and self.costs.decides_alone(setup, control)

    def dimension(self, control: Control, cause: Fact, tolerance: float | None = None) -> Route:
        """For a plus-or-minus dimension, which may go on a card as it is drawn."""
        if coats_in(control, self.process.part.surfaces):
            return self._before_coating(control, cause, self.dimension)
        if (key := (control, tolerance)) in self._dimensions:
            self._dimensions[key].goal.reasons.append(Reason(None, (cause,)))
            return self._dimensions[key]
        fact = dimension_fact(control, self.process, cause, tolerance)
        memory = self.base.child(goal=fact["id"])
        memory.tell(fact)
        self._dimensions[key] = _settled(self._follow_a_dimension, control, fact, memory)
        return self._dimensions[key]

    def _follow_a_dimension(self, control: Control, fact: Fact, memory: Memory) -> Route:
        way = concluded(memory, "dimension-route", f"says how to hold the {fact['id']}", dimension=fact["id"])
        if way["method"] == "by-zone" and control.reads not in (Reads.RADIUS, Reads.COAT):
            zone = self.route(control.zone_alone, way)
            return replace(zone, others=(*zone.others, memory))
        states = present_state(control, self.process.project) if way["method"] == "from-present-state" else {}
        drawn = control.renamed(states)
        setup = self.process.project.setups[self.process.last_cut(drawn)].id
        route = Route(fact, memory, (self.writer.write(memory, f"copy: {fact['id']}", drawn, setup, way, copied=True),))
        surfaces = self.process.project.surfaces
        stocks = (Control(Characteristic.POSITION, (n,), ((s,),), default_zone(surfaces[n])) for n, s in states.items())
        return route.along_with(*(self.route(stock, way) for stock in stocks))

    def _before_coating(self, control: Control, cause: Fact, follow: Callable[[Control, Fact], Route]) -> Route:
        surfaces, name = self.process.part.surfaces, describe(control, written_type(control))
        coats = coats_in(control, surfaces)
        memory = self.base.child(goal=name, topic="coats")
        memory.tell(fact := stated("coated-goal", {"id": name, "surfaces": list(coats)}, [cause]))
        memory.close()
        if not (held := memory.first("held-before-coating", goal=name)):
            return Route(fact, memory, halt=gap(f"says how to hold the {name} through a coat"))
        layers = [self.dimension(coat_of(surfaces[each]), held) for each in coats]
        return follow(control.renamed(coats).without_bonus, held).along_with(*layers, Route(fact, memory))

    def route(self, control: Control, cause: Fact) -> Route:
        if control.reads:
            return self.dimension(control, cause)
        if coats_in(control, self.process.part.surfaces):
            return self._before_coating(control, cause, self.route)
        if control in self._routes:
            self._routes[control].goal.reasons.append(Reason(None, (cause,)))
            return self._routes[control]
        name, project = describe(control), self.process.project
        setup = project.setups[max(map(project.when_made, control.of))]
        fields: dict[str, object] = {"id": name, "type": control.type, "of": label(control.of)}
        fields["zone"] = shape_name(control.zone)
        fields["datums"] = [name for datum in control.datums for name in datum]
        fields["framed"] = "yes" if control.has_frame else "no"
        goal, memory = stated("goal", fields | {"setup": setup.id}, [cause]), self.base.child(goal=name)
        facts = [goal]
        if control.has_frame:
            alone = self.one_setup_decides(control)
            plan = [*memory.all("cut", surface=control.of[0]), *memory.all("locator", setup=setup.id)]
            facts.append(stated("reach", {"goal": name, "setup": setup.id, "alone": alone}, [goal, *plan]))
        memory.tell(*facts)
        self._routes[control] = _settled(self._follow, control, goal, memory)
        return self._routes[control]

    def _follow(self, control: Control, goal: Fact, memory: Memory) -> Route:
        name = goal["id"]
        route = concluded(memory, "route", f"says whether to copy or transfer the {name}", goal=name)
        if route["method"] == "copy" or not control.has_frame:
            setup = self.process.project.made_in[control.of[0]].id
            copy = self.writer.write(memory, f"copy: {name}", control, setup, route, copied=True)
            return Route(goal, memory, (copy,))
        if memory.first("project", method=CHAINS):
            return Route(goal, memory, tuple(transfer_by_chains(control, route, memory, self.process, self.writer)))
        found = transfer(control, route, memory, self.costs, self.writer, self.policy, self.brief)
        return Route(goal, memory, found.drafts, transfer=found)
