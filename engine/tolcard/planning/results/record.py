"""A finished consultation: its result, and the reasoning behind it."""

from collections.abc import Container, Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

from tolcard.expert.inference.facts import Fact
from tolcard.expert.inference.memory import Memory
from tolcard.files.plain import plain
from tolcard.model.controls import Control
from tolcard.model.knowledge.figures import Assumption
from tolcard.model.project import Requirement
from tolcard.model.surfaces import Surface
from tolcard.planning.results.motion_chains import MotionChain, read_chains
from tolcard.planning.results.result import Card, Spec, Verdict
from tolcard.planning.study.bounds import Bounds
from tolcard.planning.study.study import Study
from tolcard.planning.transfer.links import CHAINS
from tolcard.proof.verdicts import GUARANTEED
from tolcard.proof.worstcase.stack import Stack

RESULT_FORMAT = 1


@dataclass(frozen=True, eq=False)
class Weighed:
    """A stack that bounds a requirement, with the id and the value of each of its specs.

    It `is_steady` if those specs alone keep every motion small.
    """

    stack: Stack
    tolerance: float
    specs: tuple[str, ...]
    values: tuple[float, ...]
    is_steady: bool


@dataclass(frozen=True, eq=False)
class Reasoning:
    """The ways into the trace, by spec id or requirement id. Not public.

    `noted` gives the line of the general note that a spec is on. The `shared` specs took a like one's value.
    """

    study: Study
    working_surfaces: Mapping[str, Surface]
    controls: Mapping[str, Control]
    bounds: Bounds
    spec_facts: Mapping[str, tuple[Fact, ...]] = field(default_factory=dict)
    requirement_facts: Mapping[str, tuple[Fact, ...]] = field(default_factory=dict)
    memories: Mapping[str, tuple[Memory, ...]] = field(default_factory=dict)
    bound_by: Mapping[str, str] = field(default_factory=dict)
    noted: Mapping[str, str] = field(default_factory=dict)
    shared: Container[str] = ()
    review: Memory | None = None
    weighed: Mapping[Requirement, list[Weighed]] = field(default_factory=dict)


@dataclass(frozen=True)
class Consultation:
    part: str
    units: str
    standard: str
    datum_fit: str
    cards: tuple[Card, ...]
    requirements: tuple[Verdict, ...]
    assumptions: tuple[Assumption, ...]
    warnings: tuple[str, ...]
    reasoning: Reasoning = field(repr=False, compare=False)
    letters: Mapping[str, str] = field(default_factory=dict)
    drawing: str | None = None
    revision: str | None = None
    material: str | None = None

    @property
    def guaranteed(self) -> bool:
        return all(verdict.verdict == GUARANTEED for verdict in self.requirements)

    @property
    def unmet(self) -> frozenset[str]:
        """The ids of the requirements that are not guaranteed."""
        return frozenset(verdict.id for verdict in self.requirements if verdict.verdict != GUARANTEED)

    @property
    def specs(self) -> dict[str, Spec]:
        """By id."""
        return {spec.id: spec for card in self.cards for spec in card.specs}

    @property
    def verdicts(self) -> dict[str, Verdict]:
        """By requirement id."""
        return {verdict.id: verdict for verdict in self.requirements}

    @property
    def method(self) -> str:
        return self.reasoning.study.method

    @property
    def chains(self) -> tuple[MotionChain, ...]:
        """The chain of each motion, if the method is "chains"."""
        return tuple(read_chains(self.reasoning.study.process, self.reasoning.memories, self.specs))

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return {
            "format": RESULT_FORMAT,
            "part": self.part,
            "units": self.units,
            "standard": self.standard,
            "datum_fit": self.datum_fit,
            "drawing": self.drawing,
            "revision": self.revision,
            "material": self.material,
            "letters": dict(self.letters),
            "cards": [plain(asdict(card)) for card in self.cards],
            "requirements": [plain(asdict(verdict)) for verdict in self.requirements],
            "assumptions": [asdict(assumption) for assumption in self.assumptions],
            "warnings": list(self.warnings),
            **({"chains": [plain(asdict(chain)) for chain in self.chains]} if self.method == CHAINS else {}),
        }
