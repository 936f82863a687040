"""What a consultation finds. These classes are public: fields may be added, and none is taken away."""

from dataclasses import dataclass
from typing import Any

from tolcard.model.controls import DIMENSIONS, Characteristic, Control, Datums, Feature, ZoneShape
from tolcard.model.geometry.dimensions import Dimension
from tolcard.model.vectors import Vector
from tolcard.planning.results.witness import Witness

MEASURE, NOTE = "measure", "note"


@dataclass(frozen=True)
class Spec:
    """`offset` is how far the zone lies off nominal; `dimensions` and `limits` already include it.

    One that is `as_drawn` leaves some of its exact dimensions to the drawing. A distance may run to the `near` or
    `far` side of either end. A size's limits may be those of a `radius`, or of a cone at the face in `datums`.

    `written` is the callout as its card prints it, on the `line` that has the id of its first spec. If that gives
    limits, they are `written_limits`. Its `check` is "measure", or "note" if the card's general note covers it.
    """

    id: str
    type: str
    of: Feature
    zone: ZoneShape
    datums: Datums
    tolerance: float
    achievable: float | None
    template: str | None
    serves: tuple[str, ...]
    dimensions: tuple[Dimension, ...] = ()
    limits: tuple[float, float] | None = None
    offset: Vector | None = None
    datum_system: str | None = None
    purpose: str | None = None
    fixed: bool = False
    modifier: str | None = None
    datum_modifiers: tuple[str | None, ...] = ()
    projected: float | None = None
    floats: bool = False
    remarks: tuple[str, ...] = ()
    datum_boundaries: tuple[float | None, ...] = ()
    as_drawn: bool = False
    of_side: str | None = None
    from_side: str | None = None
    radius: bool = False
    written: str | None = None
    written_limits: tuple[float | None, float | None] | None = None
    check: str = MEASURE
    line: str | None = None
    gauge: str | None = None
    frequency: str | None = None
    key: bool = False

    @property
    def is_dimension(self) -> bool:
        """Whether it is printed as limits between two ends, or as a radius or an angle. It then has no datum."""
        is_plain_size = self.type == Characteristic.SIZE and not (self.radius or self.datums)
        return self.type in DIMENSIONS and not is_plain_size

    @property
    def control(self) -> Control:
        signs = (self.floats, self.modifier, self.datum_modifiers, self.projected or 0.0)
        return Control(Characteristic.named(self.type), self.of, self.datums, self.zone, *signs)


@dataclass(frozen=True)
class Seat:
    """A locator, and what it does."""

    surfaces: Feature
    role: str | None
    removes: tuple[str, ...]


@dataclass(frozen=True)
class Operation:
    """A cut, with its nominal `size` unless a check gives that, and its `place` from the card's zero point."""

    surfaces: Feature
    process: str | None
    size: str
    place: str


@dataclass(frozen=True)
class Card:
    setup: str
    machine: str | None
    datum_fit: str
    locators: tuple[Seat, ...]
    free: tuple[str, ...]
    cuts: Feature
    specs: tuple[Spec, ...]
    fixture: str | None = None
    notes: tuple[str, ...] = ()
    touch_off: Feature = ()
    removes: Feature = ()
    general_note: tuple[str, ...] = ()
    zero: str = ""
    operations: tuple[Operation, ...] = ()

    @property
    def lines(self) -> list[list[Spec]]:
        """The checks that someone measures, each with the specs that it covers."""
        lines: dict[str, list[Spec]] = {}
        for spec in (spec for spec in self.specs if spec.check == MEASURE):
            lines.setdefault(spec.line or spec.id, []).append(spec)
        return list(lines.values())

    @property
    def noted(self) -> list[Spec]:
        """The specs that the general note covers."""
        return [spec for spec in self.specs if spec.check == NOTE]


@dataclass(frozen=True)
class Term:
    spec: str
    coefficient: float


@dataclass(frozen=True)
class Removal:
    """The stock that a second cut takes off. The allowance is `worked_out` if nothing gave it.

    It is `by_cards` if their dimensions settle one that was left blank, or leave more stock than was given.
    """

    surface: str
    before: str
    allowance: float
    worked_out: bool
    min_stock: float
    least: float
    most: float
    by_cards: bool = False


@dataclass(frozen=True)
class Advice:
    """A change that was tried, and the verdict and achievable value that the requirement then had.

    Each edit is a route of keys and indices into the project file, and the value to put there.
    """

    change: str
    text: str
    verdict: str
    achievable: float | None
    edits: tuple[tuple[tuple[str | int, ...], Any], ...]


@dataclass(frozen=True)
class Verdict:
    """`worst_case` is the sum of the terms, largest first, plus what is lost `off_centre` and to `distortion`."""

    id: str
    verdict: str
    description: str
    tolerance: float | None
    worst_case: float | None = None
    achievable: float | None = None
    process_worst_case: float | None = None
    terms: tuple[Term, ...] = ()
    off_centre: float = 0.0
    loss: float | None = None
    reason: str | None = None
    missing: tuple[str, ...] = ()
    removal: Removal | None = None
    advice: tuple[Advice, ...] = ()
    notes: tuple[str, ...] = ()
    witness: Witness | None = None
    distortion: float = 0.0
    estimated: bool = False
