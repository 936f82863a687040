"""The knowledge files' format. Later files override earlier ones, figure by figure."""

import bisect
from collections.abc import Iterator, Mapping, Sequence
from difflib import get_close_matches
from itertools import chain
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from tolcard.files.document import Document
from tolcard.files.problems import InputError, suggest
from tolcard.files.schema import (
    Entry,
    Faulty,
    Name,
    Names,
    NotNegative,
    Positive,
    as_list,
    keyword,
    noting,
    one_of,
    to_number,
    validate,
)
from tolcard.model.knowledge.policy import Policy
from tolcard.model.measuring import MEASURES
from tolcard.model.reading.entries import MachineEntry
from tolcard.model.reading.fields import Role


def _accuracy(value: Any) -> str | float:
    if isinstance(value, str) and value.upper().startswith("IT"):
        return value.upper().replace(" ", "")
    if (number := to_number(value)) < 0:
        raise Faulty(f"must not be negative, but is {value}", "give millimetres, or a grade such as IT8")
    return number


# An ISO 286 grade, looked up by the surface's size, or millimetres.
GradeOrLength = Annotated[str | float, BeforeValidator(_accuracy)]


class ProcessRow(Entry):
    position: GradeOrLength
    orientation: GradeOrLength | None = None
    form: GradeOrLength | None = None
    size: GradeOrLength | None = None
    min_stock: NotNegative | None = None
    deflection: Positive | None = None
    wander: NotNegative | None = None
    also_called: Names = ()
    source: str = ""


class FixtureRow(Entry):
    raw: NotNegative
    machined: NotNegative
    v_angle: Annotated[Positive, Field(lt=180)] | None = None
    pin_fit: Name | None = None
    enters: bool = True
    also_called: Names = ()
    source: str = ""


class SeatRow(Entry):
    role: Role = Field(alias="as")
    fixture: Name


class HolderRow(Entry):
    layouts: list[Annotated[list[SeatRow], Field(min_length=1)]] = Field(min_length=1)
    also_called: Names = ()


class GaugeRow(Entry):
    reads: Annotated[list[Annotated[str, one_of(*MEASURES)]], BeforeValidator(as_list)]
    uncertainty: Positive
    rank: NotNegative = 0.0
    at_least: NotNegative = 0.0
    up_to: Positive | None = None
    by_hand: bool = False
    also_called: Names = ()
    source: str = ""


class Grades(Entry):
    up_to: list[Positive] = Field(min_length=1)
    microns: dict[str, list[Positive]]
    source: str = ""


class Defaults(Entry):
    stock: Name
    finishing: dict[str, Name]
    roughing: dict[str, Name]
    fixtures: dict[str, Name]
    finer: dict[str, Names]
    finer_fixtures: dict[str, Names]
    form_share: NotNegative
    min_stock: NotNegative
    source: str = ""


class ClassRow(Entry):
    number: int
    unchanged_by: str
    mgde: str = ""


class CharacteristicRow(Entry):
    symbol: str


# Read from the shipped files by `tolcard.model`, since they fix what a drawing means.
NOTATION_TABLES = ("fits", "general_tolerances", "aliases")


class Knowledge(Entry):
    format: Annotated[str, one_of("1")] = "1"
    classes: dict[str, ClassRow]
    characteristics: dict[str, CharacteristicRow]
    grades: Grades
    processes: dict[str, ProcessRow]
    fixtures: dict[str, FixtureRow]
    holders: dict[str, HolderRow]
    defaults: Defaults
    policy: Policy
    gauges: dict[str, GaugeRow]
    only_gauges: Names | None = None
    machines: dict[str, MachineEntry] = Field(default_factory=dict)
    fits: Any = None
    general_tolerances: Any = None
    aliases: Any = None
    _shops_own: frozenset[tuple[str, ...]] = frozenset()

    def gauges_at_hand(self) -> dict[str, GaugeRow]:
        """All of the table's, unless the shop lists those that it has."""
        listed = self.gauges if self.only_gauges is None else {find_row(self.gauges, name) for name in self.only_gauges}
        return {name: row for name, row in self.gauges.items() if name in listed}

    def is_shops_own(self, table: str, row: str, key: str) -> bool:
        return (table, keyword(row), key) in self._shops_own

    def owned_as_in(self, own: "Knowledge", other: "Knowledge", route: tuple[str, ...]) -> "Knowledge":
        """Its figures are the shop's where those of `own` are. Under the route, the `other` says."""
        under = tuple(map(keyword, route))
        changed = {each for each in own._shops_own | other._shops_own if under and each[: len(under)] == under}
        self._shops_own = (own._shops_own - changed) | (other._shops_own & changed)
        return self

    def millimetres(self, figure: str | float, size: float) -> float:
        """Past the table's last band, a grade grows with the cube root of the size, as its formula does."""
        if not isinstance(figure, str):
            return figure
        bands, microns = self.grades.up_to, self.grades.microns[figure]
        band = bisect.bisect_left(bands, round(size, 3))
        return float(microns[band] if band < len(bands) else round(microns[-1] * (size / bands[-1]) ** (1 / 3))) / 1000


def find_row(
    table: Mapping[str, ProcessRow | FixtureRow | HolderRow | MachineEntry | GaugeRow], typed: str
) -> str | None:
    names = {keyword(other): name for name, row in table.items() for other in row.also_called}
    return (names | {keyword(name): name for name in table}).get(keyword(typed))


def kind_of(machine: MachineEntry, knowledge: Knowledge) -> str | None:
    """The row that gives the figures which it leaves out; None if it is such a row itself. Raises Faulty."""
    kinds = {name: row for name, row in knowledge.machines.items() if not row.kind}
    if machine.kind and not find_row(kinds, machine.kind):
        raise Faulty(f"unknown kind of machine '{machine.kind}'", suggest(machine.kind, kinds))
    if not machine.kind and None in (machine.position, machine.lean, machine.tilt, machine.roundness):
        raise Faulty("a machine needs a 'kind', or else its position, lean, tilt and roundness", suggest("", kinds))
    return find_row(kinds, machine.kind) if machine.kind else None


def build_knowledge(shipped: Sequence[Document], overrides: Sequence[Document] = ()) -> Knowledge:
    data: dict[str, Any] = {}
    for document in shipped:
        data |= document.data or {}
    whole = Document(shipped[0].name, "", data, {route: n for d in shipped for route, n in d.lines.items()})
    knowledge, listing = _checked(data, whole), whole
    for document in overrides:
        for key in document.data:
            if keyword(key).replace("-", "_") in NOTATION_TABLES:
                document.complain((key,), f"a shop cannot change '{key}'", "remove it: it fixes what a drawing means")
        own = {
            "only_gauges" if keyword(k) == "gauges" and isinstance(v, list) else k: v for k, v in document.data.items()
        }
        knowledge = _checked(data := _overlay(data, own), document)
        listing = document if "only_gauges" in own else listing
    # Only now, since a later file may describe a gauge that an earlier one lists.
    for name in (name for name in knowledge.only_gauges or () if not find_row(knowledge.gauges, name)):
        listing.complain(("gauges",), f"unknown gauge '{name}'", suggest(name, knowledge.gauges))
        raise InputError(listing.problems)
    knowledge._shops_own = frozenset(route for document in overrides for route in _figures_in(document.data))
    return knowledge


def _figures_in(data: Any, depth: int = 3) -> Iterator[tuple[str, ...]]:
    """Each as its table, row and key."""
    for key, value in data.items() if isinstance(data, dict) else ():
        rests = _figures_in(value, depth - 1) if depth > 1 else [()] * (value is not None)
        yield from ((keyword(key), *rest) for rest in rests)


def _overlay(base: Any, change: Any) -> Any:
    if not isinstance(base, dict) or not isinstance(change, dict):
        return base if change is None else change
    # Under one of a row's other names, a shop gets a copy of that row to change.
    copies: dict[str, Any] = {}
    for row in (row for row in base.values() if isinstance(row, dict) and row.get("also_called")):
        copies |= {keyword(name): row | {"also_called": []} for name in as_list(row["also_called"])}
    known, merged = {keyword(key): key for key in base}, dict(base)
    for typed, value in change.items():
        key = known.get(keyword(typed), typed)
        merged[key] = _overlay(merged.get(key, copies.get(keyword(typed))), value)
    return merged


def near_misses(before: Knowledge, after: Knowledge) -> Iterator[tuple[str, str, str]]:
    """(table, a row that was added, the row that had its name, or all but)."""
    for name in ("processes", "fixtures"):
        old, new = getattr(before, name), getattr(after, name)
        for added in (row for row in new if row not in old):
            close = get_close_matches(keyword(added), old, n=1, cutoff=0.9)
            if like := find_row(old, added) or next(iter(close), None):
                yield name, added, like


def _checked(data: dict[str, Any], document: Document) -> Knowledge:
    knowledge = validate(Knowledge, data, document)
    if knowledge:
        grades, defaults = knowledge.grades, knowledge.defaults
        for grade, row in grades.microns.items():
            if len(row) != len(grades.up_to):
                document.complain(("grades", "microns", grade), f"{grade} needs {len(grades.up_to)} figures")
        for name, process in knowledge.processes.items():
            for key in ("position", "orientation", "form", "size"):
                if isinstance(grade := getattr(process, key), str) and grade not in grades.microns:
                    fix = suggest(grade, grades.microns)
                    document.complain(("processes", name, key), f"unknown grade '{grade}'", fix)
        for name, machine in knowledge.machines.items():
            with noting(document, ("machines", name)):
                kind_of(machine, knowledge)
        named = [defaults.stock, *defaults.finishing.values(), *defaults.roughing.values()]
        named += [name for ladder in defaults.finer.values() for name in ladder]
        fixtures = [*defaults.fixtures.values(), *chain(*defaults.finer_fixtures.values())]
        for table, names in ((knowledge.processes, named), (knowledge.fixtures, fixtures)):
            for name in (name for name in names if not find_row(table, name)):
                document.complain(("defaults",), f"'{name}' is in no table", suggest(name, table))
    if knowledge is None or document.problems:
        raise InputError(document.problems)
    return knowledge
