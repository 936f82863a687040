"""The chain method's chains, read off the facts of a consultation."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tolcard.expert.inference.facts import Fact
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import Control, label
from tolcard.planning.results.result import Spec
from tolcard.planning.transfer.costs import Costs
from tolcard.proof.process import Process


@dataclass(frozen=True)
class Link:
    """`spec` is None if the proof had no use for one. `alone` says whether its setup alone decides that spec."""

    of: str
    to: str
    setup: str
    case: str | None
    spec: str | None
    alone: bool | None


@dataclass(frozen=True)
class MotionChain:
    """`surfaces` and `links` run from the toleranced surface to its datum. A `broken` chain says why."""

    requirement: str
    goal: str
    motion: str
    lever: bool
    surfaces: tuple[str, ...]
    links: tuple[Link, ...]
    broken: str | None


def read_chains(
    process: Process, memories: Mapping[str, tuple[Memory, ...]], specs: Mapping[str, Spec]
) -> Iterator[MotionChain]:
    """A requirement's own chains, then those of the datum-quality specs that it kept."""
    costs = Costs(process)
    serving: dict[str, dict[tuple[str, str, str], Spec]] = {}
    for spec in (spec for spec in specs.values() if len(spec.datums) == 1):
        for requirement in spec.serves:
            serving.setdefault(requirement, {})[label(spec.of), label(spec.datums[0]), spec.type] = spec
    for requirement, opened in memories.items():
        goals = [memory for memory in dict.fromkeys(opened) if memory.own("goal")]
        for memory in goals:
            chains = list(_Reader(requirement, memory, serving.get(requirement, {}), costs).chains())
            if memory is goals[0] or any(link.spec for chain in chains for link in chain.links):
                yield from chains


@dataclass(frozen=True)
class _Reader:
    requirement: str
    memory: Memory
    specs: Mapping[tuple[str, str, str], Spec]
    costs: Costs

    def chains(self) -> Iterator[MotionChain]:
        for motion in self.memory.own("limited-motion"):
            facts = self.memory.all("link", chain=motion["chain"])
            stop = self.memory.first("chain-break", chain=motion["chain"])
            if not facts and not stop:
                continue
            near = [fact for fact in facts if fact["side"] == "toleranced"]
            far = [fact for fact in reversed(facts) if fact["side"] == "datum"]
            path = [motion["of"], *(fact["to"] for fact in near), *(fact["to"] for fact in far), motion["datum"]]
            yield MotionChain(
                self.requirement,
                motion["goal"],
                motion["motion"],
                motion["origin"] == "lever",
                tuple(dict.fromkeys(path)),
                tuple(map(self._link, (*near, *far))),
                stop["why"] if stop else None,
            )

    def _link(self, fact: Fact) -> Link:
        of, to, setup = fact["of"], fact["to"], fact["setup"]
        merged = self.memory.first("link-spec", of=of, to=to)
        # The card may use ASME's word in place of the case's.
        word = merged and (self.memory.first("asme-word", draft=f"link: {merged['pair']}") or merged)
        if not (merged and word and (spec := self.specs.get((of, to, word["type"])))):
            return Link(of, to, setup, merged["case"] if merged else None, None, None)
        control = Control(spec.control.type, spec.of, spec.datums, spec.zone)
        alone = self.costs.decides_alone(self.costs.process.project.made_in[spec.of[0]], control)
        return Link(of, to, setup, merged["case"], spec.id, alone)
