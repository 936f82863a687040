"""The chain method: follow each motion on its own, link by link, then merge the links into single-datum specs."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import count

from tolcard.expert.inference.facts import Fact, Value, stated
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import Control, Feature, ZoneShape, label, positive
from tolcard.model.geometry.linear import Linear
from tolcard.model.vectors import as_vector
from tolcard.planning.transfer import single_motions as measure
from tolcard.planning.transfer.gaps import Halt, characteristic_in, concluded, gap
from tolcard.planning.transfer.single_motions import Motion
from tolcard.planning.transfer.writing import Draft, Writer
from tolcard.proof.process import Process
from tolcard.proof.verdicts import NOT_GUARANTEED

RATIONAL, CHAINS = METHODS = ("rational", "chains")

Pair = tuple[Feature, Feature]


def transfer_by_chains(goal: Control, route: Fact, memory: Memory, process: Process, writer: Writer) -> Iterator[Draft]:
    links = _Links(goal, route, memory, process)
    links.follow_all()
    for control, fact in links.merged().items():
        setup = process.project.made_in[control.of[0]].id
        # Its case has named the characteristic, so the writer keeps it, as it does a copy's.
        yield writer.write(memory, f"link: {fact['pair']}", control, setup, fact, copied=True)


@dataclass
class _Links:
    goal: Control
    route: Fact
    memory: Memory
    process: Process
    pairs: dict[Pair, list[Fact]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.part, self.project = self.process.part, self.process.project
        self._numbers = count(1)

    def follow_all(self) -> None:
        goal, translations = self.goal, []
        for setup in dict.fromkeys(self.project.made_in[name] for name in goal.of):
            of = tuple(name for name in goal.of if self.project.made_in[name] is setup)
            for motion in measure.limited_motions(self.part, replace(goal, of=of)):
                datums = measure.takers(self.part, motion, goal.datums)
                if not self._offer(motion, of, datums, "zone", implied=False):
                    raise gap(f"starts a chain for the {motion.name} of {label(of)}")
                translations += [(motion, datums[0])] if motion.kind == "translation" else []
        for translation, datum in translations:
            for tilt, other in measure.levers(self.part, translation, datum, goal.datums):
                self._offer(tilt, datum, [other], "lever", self._is_implied(tilt, datum, other))

    def _is_implied(self, tilt: Motion, datum: Feature, other: Feature) -> bool:
        specs = list(self.merged())
        between: Linear = {self.part.host(datum[0]): tilt.load[None], self.part.host(other[0]): -tilt.load[None]}
        return any(measure.is_implied(self.part, x, specs) for x in (self.part.loads_of(self.goal), between))

    def _offer(self, motion: Motion, of: Feature, datums: list[Feature], origin: str, implied: bool) -> bool:
        """Whether the rules gave the motion a chain."""
        name = f"chain {next(self._numbers)}"
        fields: dict[str, Value] = {"chain": name, "goal": self.route["goal"], "motion": motion.name}
        fields |= {"kind": motion.kind, "of": label(of), "origin": origin, "takers": len(datums)}
        self._tell(stated("limited-motion", fields | {"datum": _listed(datums), "implied": implied}, [self.route]))
        chain = self.memory.first("motion-chain", chain=name)
        if chain and datums:
            self._follow(chain, motion, {"toleranced": of, "datum": datums[0]})
        return bool(chain and datums)

    def _follow(self, chain: Fact, motion: Motion, ends: dict[str, Feature]) -> None:
        causes = dict.fromkeys(ends, chain)
        for number in count(1):
            step, offered = f"{chain['chain']}, link {number}", {}
            facts = []
            for (side, end), other in zip(ends.items(), reversed(ends.values()), strict=True):
                setup = self.project.setups[last := max(map(self.project.when_made, end))]
                locators = measure.takers(self.part, motion, setup.datums)
                offered[side] = {label(feature): feature for feature in (other, *locators)}
                fields = {"step": step, "chain": chain["chain"], "side": side, "surface": label(end), "setup": setup.id}
                fields |= {"setups": len(set(map(self.project.when_made, end))), "takers": len(locators)}
                fields |= {"steps-back": len(self.project.setups) - 1 - last, "locator": _listed(locators)}
                plan = self.memory.all("cut", surface=end[0])
                for locator in locators:
                    plan += self.memory.all("locator", setup=setup.id, surface=label(locator))
                fields["has-spec"] = (end, other) in self.pairs
                facts.append(stated("chain-end", fields, [causes[side], *plan]))
            self._tell(*facts)
            link = concluded(self.memory, "link", f"takes the chain of the {motion.name} further", step=step)
            side = link["side"]
            if (to := offered[side].get(link["to"])) is None:
                raise gap(f"offers the datum '{link['to']}' that {link.rule} chose")
            self._add(link, motion, (ends[side], to))
            face = tuple(map(self.part.host, to))
            if face in (tuple(map(self.part.host, end)) for end in ends.values()):
                return
            ends[side], causes[side] = face, link

    def _add(self, link: Fact, motion: Motion, pair: Pair) -> None:
        self.pairs.setdefault(pair, []).append(link)
        if not measure.can_hold(self.part, motion, *pair):
            self._tell(stated("slack-link", {key: link[key] for key in ("chain", "of", "to")}, [link]))

    def _tell(self, *facts: Fact) -> None:
        self.memory.tell(*facts)
        if breaks := self.memory.all("chain-break"):
            raise Halt(NOT_GUARANTEED, f"the chain method cannot hold it: {breaks[0]['why']}", tuple(breaks))

    def merged(self) -> dict[Control, Fact]:
        """Ask only once every translation is followed: a pair found to need just an orientation stays so."""
        specs = {}
        for (of, to), links in self.pairs.items():
            name, surface, datum = f"{label(of)} to {label(to)}", self.part.surfaces[of[0]], self.part.surfaces[to[0]]
            if not self.memory.first("linked-pair", id=name):
                fields = {"id": name, "of": label(of), "to": label(to), "element": measure.element_of(surface)}
                fields["datum-element"] = measure.element_of(datum)
                fields["relation"] = measure.pair_relation(self.part, surface, datum)
                self._tell(stated("linked-pair", fields, links))
            spec = concluded(self.memory, "link-spec", f"gives a spec for the links of {name}", pair=name)
            zone: ZoneShape = None if spec["zone"] == "none" else spec["zone"]
            if zone == "planes":
                if not datum.direction.any():
                    raise gap(f"gives the links of {name} a zone that their datum can orient")
                zone = positive(as_vector(datum.direction))
            specs[Control(characteristic_in(spec), of, (to,), zone)] = spec
        return specs


def _listed(features: list[Feature]) -> str:
    return " and ".join(map(label, features)) or "none"
