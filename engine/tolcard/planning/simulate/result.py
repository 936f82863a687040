"""What a simulation finds. These classes are public: fields may be added, and none is taken away."""

from dataclasses import asdict, dataclass, replace
from typing import Any

from tolcard.files.plain import plain
from tolcard.model.knowledge.figures import Assumption
from tolcard.planning.results.record import RESULT_FORMAT, Consultation

STATISTICAL = "statistical"


@dataclass(frozen=True)
class Yield:
    """The share of parts that passed, with its 95 % confidence interval (Wilson's)."""

    parts: int
    failed: int
    share: float
    low: float
    high: float


@dataclass(frozen=True)
class Contributor:
    """`error` is stock, cut, seating, size or form."""

    error: str
    setup: str
    surface: str
    share: float


@dataclass(frozen=True)
class Histogram:
    """Bins of equal width, from the least reading to the greatest."""

    least: float
    greatest: float
    counts: tuple[int, ...]


@dataclass(frozen=True)
class Simulated:
    """One requirement. With `not_simulated`, which gives the reason, the other fields are empty.

    `limits` and `process_bounds` are in terms of `quantity`; no reading can lie outside the bounds.
    """

    id: str
    description: str
    not_simulated: str | None = None
    quantity: str | None = None
    limits: tuple[float | None, float | None] = (None, None)
    process_bounds: tuple[float, float] | None = None
    passed: Yield | None = None
    cpk: float | None = None
    contributors: tuple[Contributor, ...] = ()
    histogram: Histogram | None = None
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class StatisticalCards:
    """Cards widened for a `target` yield of each requirement. No verdict in `consultation` is `guaranteed`.

    `yields` are those of parts spread within the cards' zones, for requirements whose worst case does not fit.
    `widened` gives the worst-case value of each spec that is now wider.
    """

    target: float
    consultation: Consultation
    yields: dict[str, Yield]
    widened: dict[str, float]

    @property
    def met(self) -> bool:
        return all(verdict.verdict == STATISTICAL for verdict in self.consultation.requirements)


@dataclass(frozen=True)
class Simulation:
    """`whole_part` counts the parts that passed every requirement that was simulated."""

    part: str
    units: str
    datum_fit: str
    parts: int
    seed: int
    model: tuple[str, ...]
    requirements: tuple[Simulated, ...]
    whole_part: Yield | None
    assumptions: tuple[Assumption, ...]
    warnings: tuple[str, ...]
    statistical: StatisticalCards | None = None

    @property
    def all_passed(self) -> bool:
        return all(each.passed is not None and not each.passed.failed for each in self.requirements)

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        data: dict[str, Any] = {"format": RESULT_FORMAT, **plain(asdict(replace(self, statistical=None)))}
        if cards := self.statistical:
            data["statistical"] = {
                "target": cards.target,
                "yields": {name: asdict(passed) for name, passed in cards.yields.items()},
                "widened": cards.widened,
                "consultation": cards.consultation.to_dict(),
            }
        return data
