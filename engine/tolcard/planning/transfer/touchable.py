"""Other specs for a chain that no operator could measure, or that would dimension a face twice."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace

from tolcard.expert.inference.facts import Fact, stated
from tolcard.model.controls import Control
from tolcard.model.dimensioning import uncoated
from tolcard.model.project import Requirement
from tolcard.model.reading.requirements import default_zone
from tolcard.model.surfaces import Kind
from tolcard.planning.transfer.gaps import Halt
from tolcard.planning.transfer.goals import Goals, Route
from tolcard.planning.transfer.quality import Chain, width_of
from tolcard.planning.transfer.writing import Draft, describe

# Of the faces that lengths could start from, this many are tried.
_FACES = 3
# What stands for a margin that no tolerance limits.
AMPLE = 1000.0
SECOND_DIMENSION = "second-dimension"


class Touchable:
    """`build` makes a steady chain of a route's specs. An allowance that is still blank has no `tolerance`."""

    def __init__(
        self,
        goals: Goals,
        requirement: Requirement,
        route: Route,
        build: Callable[[Route], Chain],
        tolerance: float | None,
    ) -> None:
        self.goals, self.project, self.route, self.build = goals, goals.process.project, route, build
        self.tolerance = tolerance
        self.control, self.is_of_stock = requirement.control, requirement.is_stock_removal

    def best(self, chain: Chain) -> Chain:
        """The first that the rules offer and the proof accepts, and that is less awkward."""
        if not (fault := self._fault(chain)):
            return chain
        goal = self.route.goal["id"]
        self.memory = memory = self.goals.base.child(goal=goal, topic="gauge points")
        setup = self.project.setups[self.goals.process.last_cut(self.control)].id
        fields = {"goal": goal, "setup": setup, "fault": fault, "stock": self.is_of_stock}
        memory.tell(stated("awkward-chain", fields, self.route.memory.all("route")[:1] or [self.route.goal]))
        ways = sorted(memory.all("measured-instead", goal=goal), key=lambda way: way["rank"])
        milder = (None,) if fault == SECOND_DIMENSION else (None, SECOND_DIMENSION)
        others = ((way, other) for way in ways for other in self._chains(way, chain) if self._fault(other) in milder)
        best = next((other for way, other in others if self._is_adopted(way, fault, chain, other)), chain)
        memory.close()
        return replace(best, memories=tuple(dict.fromkeys((*chain.memories, memory, *best.memories))))

    def _is_adopted(self, way: Fact, fault: str, chain: Chain, other: Chain) -> bool:
        before, after = (width_of(each, self.goals.process) for each in (chain, other))
        margin = AMPLE if self.tolerance is None else round(self.tolerance / after, 4)
        name = "; ".join(describe(draft.control) for draft in other.drafts)
        fields = {"id": name, "fault": fault, "margin": margin, "widening": round(after / before, 4) if before else 0.0}
        self.memory.tell(stated("other-chain", fields, [way]))
        return self.memory.first("other-chain-adopted", chain=name) is not None

    def _fault(self, chain: Chain) -> str | None:
        specs = [draft.control for draft in chain.drafts]
        if any(self._starts_in_a_cone(spec) for spec in specs):
            return "starts-in-a-cone"
        if any(
            self.project.is_recut(name, draft.setup)
            for draft in chain.drafts
            for d in draft.control.datums
            for name in d
        ):
            return "datum-cut-away"
        drawn = list(self._drawn_lengths()) if self.is_of_stock else []
        return SECOND_DIMENSION if drawn and not any(length in specs for length in drawn) else None

    def _starts_in_a_cone(self, spec: Control) -> bool:
        """One that the drawing does not name, and that places a face along its axis."""
        surfaces, goal = self.project.surfaces, self.control
        is_of_faces = goal.has_frame and all(surfaces[name].kind is Kind.PLANE for name in goal.of)
        if goal.orients_only or spec.orients_only or not is_of_faces:
            return False
        faces = [surfaces[name] for name in spec.surfaces if surfaces[name].is_flat]
        cones = [surfaces[name] for name in spec.surfaces if surfaces[name].is_revolved and name not in goal.surfaces]
        return any(abs(face.direction @ cone.direction) > 1 - 1e-9 for face in faces for cone in cones)

    def _chains(self, way: Fact, chain: Chain) -> Iterator[Chain]:
        for controls in self._options(way["way"], chain):
            kept = {draft.control: draft for draft in self.route.drafts}
            with suppress(Halt):
                drafts = tuple(kept.get(control) or self._written(control, way) for control in controls)
                if width_of(other := self.build(replace(self.route, drafts=drafts)), self.goals.process):
                    yield other

    def _options(self, way: str, chain: Chain) -> Iterator[tuple[Control, ...]]:
        if way == "as-drawn" and not self.is_of_stock:
            yield (uncoated(self.control, self.project.surfaces),)
        elif way == "what-comes-off" and self.is_of_stock:
            yield (self._turned_round(self.control),)
        elif way == "what-comes-off":
            yield tuple(self._turned_round(draft.control) for draft in self.route.drafts)
        elif self.is_of_stock and self.project.surfaces[self.control.of[0]].kind is Kind.PLANE:
            later, earlier = self.control.surfaces
            lengths = self._drawn_lengths() if way == "by-the-drawings-length" else self._other_lengths()
            yield from ((length, length.renamed({later: earlier})) for length in lengths)

    def _turned_round(self, spec: Control) -> Control:
        """The earlier state from the later, if it is of one from the other."""
        if len(spec.surfaces) != 2 or spec.is_dimension or self.project.surfaces[spec.surfaces[1]].before != spec.of[0]:
            return spec
        later, earlier = (self.project.surfaces[name] for name in spec.surfaces)
        zone = None if earlier.is_shaped else default_zone(earlier)
        return Control(spec.type, (earlier.name,), ((later.name,),), zone)

    def _is_there_for_both_cuts(self, name: str) -> bool:
        """A face that is parallel to the one whose stock this is."""
        project, face = self.project, self.project.surfaces[name]
        later, earlier = (project.surfaces[state] for state in self.control.surfaces)
        last = project.made_in[later.name]
        lasts = not (face.before and project.when_made(face.before) <= project.order[last.id])
        is_there = project.when_made(name) <= max(project.when_made(earlier.name), project.order[last.id] - 1)
        lasts = lasts and not project.is_gone(name, last.id)
        is_parallel = face.kind is Kind.PLANE and abs(face.direction @ later.direction) > 1 - 1e-9
        return bool(is_parallel and lasts and is_there and not face.end_of and name != later.name)

    def _drawn_lengths(self) -> Iterator[Control]:
        later = self.project.surfaces[self.control.of[0]]
        for each in self.project.requirements if later.kind is Kind.PLANE else ():
            ends = each.control.surfaces
            is_a_length = each.limits and len(ends) == 2 and not (each.unread or each.control.reads or each.open_end)
            if (
                is_a_length
                and later.name in ends
                and not each.control.orients_only
                and any(map(self._is_there_for_both_cuts, ends))
            ):
                yield each.control

    def _other_lengths(self) -> Iterator[Control]:
        """From the nearest faces, and first from those that look the same way."""
        later = self.project.surfaces[self.control.of[0]]
        faces = [face for name, face in self.project.surfaces.items() if self._is_there_for_both_cuts(name)]
        gaps = {face: round(abs(float((face.centre - later.centre) @ later.direction)), 6) for face in faces}
        faces.sort(key=lambda face: (face.direction @ later.direction < 0, gaps[face]))
        return (Control(self.project.locating_word(later), (later.name,), ((face.name,),)) for face in faces[:_FACES])

    def _written(self, control: Control, way: Fact) -> Draft:
        setup = self.project.setups[self.goals.process.last_cut(control)].id
        name = f"copy: {describe(control, 'distance' if control.is_dimension else '')}"
        return self.goals.writer.write(self.memory, name, control, setup, way, copied=True)
