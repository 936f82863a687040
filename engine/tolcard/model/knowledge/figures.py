"""Every accuracy and repeatability that a project needs: its own, or assumed from the tables and marked."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial
from typing import NamedTuple

from tolcard.files.problems import Place, Problem, suggest
from tolcard.files.schema import Faulty
from tolcard.model.knowledge.machines import Machine, held_on, machine_called, spindle_of, turns_about
from tolcard.model.knowledge.seating import Limits, Play, play_of, seats_in
from tolcard.model.knowledge.tables import FixtureRow, Knowledge, ProcessRow, find_row
from tolcard.model.project import STOCK, Cut, Locator, Project, Setup
from tolcard.model.sizes import aimed_size
from tolcard.model.surfaces import Kind, Surface

# The keys of a cut that give each figure.
_KEYS = {
    "position": "accuracy",
    "orientation": "orientation_accuracy",
    "form": "form_accuracy",
    "size": "size_accuracy",
}
_PART_OF = {"roundness": "form", "axis": "position"}


@dataclass(frozen=True)
class Accuracy:
    """A round surface's `roundness` is the part of its form that moves its axis. A turned shape's `axis` has a zone."""

    position: float
    orientation: float
    form: float
    size: float
    min_stock: float
    process: str | None
    roundness: float
    axis: float
    machine: str | None = None


@dataclass(frozen=True)
class Assumption:
    """A figure that the project file did not give; `figure` is the key that would give it.

    It is `estimated` unless the shop gave it. `table` says where a shop file would.
    """

    setup: str
    surface: str
    figure: str
    value: float
    basis: str
    estimated: bool = True
    table: str = ""


@dataclass
class Figures:
    accuracy: dict[str, Accuracy] = field(default_factory=dict)
    repeatability: dict[tuple[str, str], float] = field(default_factory=dict)
    roles: dict[tuple[str, int], str | None] = field(default_factory=dict)
    assumptions: list[Assumption] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    plays: dict[tuple[str, str], Play] = field(default_factory=dict)
    # Of each surface in a V or on a pin: the limits that its play is worked out from.
    sizes: dict[str, Limits] = field(default_factory=dict)
    # What the machine's own lean adds to a locator's repeatability.
    tilts: dict[tuple[str, str], float] = field(default_factory=dict)

    def seating(self, setup: str, name: str) -> float:
        """The width of the zone that a locator puts the machine's frame in."""
        return self.repeatability[setup, name] + self.tilts.get((setup, name), 0.0)

    @cached_property
    def assumed(self) -> dict[Hashable, Assumption]:
        """The assumptions, each under the name that it has in a proof."""
        names = {key: name for name, key in _KEYS.items()}
        found: dict[Hashable, Assumption] = {(names.get(a.figure, a.figure), a.surface): a for a in self.assumptions}
        found.update((("seat", a.setup, a.surface), a) for a in self.assumptions if a.figure == "repeatability")
        return found

    def seated_on(self, sizes: Mapping[str, Limits]) -> "Figures":
        """With the plays that these limits give."""
        sizes = {name: sizes.get(name, own) for name, own in self.sizes.items()}
        found = {seat: play.at(sizes[seat[1]]) for seat, play in self.plays.items()}
        own = {
            seat: Assumption(*seat, "repeatability", float(f"{play:.6g}"), why, why == self.plays[seat].least[1])
            for seat, (play, why) in found.items()
        }
        listed = [
            _revised(a, own.get((a.setup, a.surface))) if a.figure == "repeatability" else a for a in self.assumptions
        ]
        repeatability = self.repeatability | {seat: assumption.value for seat, assumption in own.items()}
        return replace(self, repeatability=repeatability, assumptions=listed, sizes=sizes)


def _revised(assumed: Assumption, play: Assumption | None) -> Assumption:
    return assumed if play is None or play.estimated else play


class Equipment(NamedTuple):
    """What the rules assume for each cut that leaves it unsaid: its process, and its kind of machine."""

    processes: Mapping[str, str]
    kinds: Mapping[str, str]


def look_up_figures(project: Project, knowledge: Knowledge, equipment: Equipment) -> Figures:
    lookup = _Lookup(project, knowledge, equipment)
    for setup in project.setups:
        seats = seats_in(setup, project, knowledge, lookup.figures.problems)
        for rank, (locator, seat) in enumerate(zip(setup.locators, seats, strict=True), 1):
            locator = replace(locator, fixture=locator.fixture or seat.fixture) if seat else locator
            lookup.figures.roles[setup.id, rank] = seat.role if seat else locator.role
            for name in (name for name in locator.surfaces if name in project.surfaces):
                lookup.locator(setup, locator, project.surfaces[name])
        for zero in setup.zeros:
            lookup.locator(setup, zero, project.surfaces[zero.surfaces[0]])
        spindle = spindle_of(setup, project.surfaces) if setup.id != STOCK else None
        for cut in (cut for cut in setup.cuts if cut.surface in project.surfaces):
            lookup.cut(setup, cut, project.surfaces[cut.surface], spindle)
        lookup.tilt(setup)
    return lookup.figures.seated_on({})


def usual_process(cut: Cut, project: Project, knowledge: Knowledge) -> str:
    """By its shape alone."""
    surface, defaults = project.surfaces[cut.surface], knowledge.defaults
    if project.made_in[cut.surface].id == STOCK:
        return defaults.stock
    is_recut = surface.before and not project.surfaces.get(surface.before, surface).coats
    return (defaults.roughing if is_recut else defaults.finishing)[shape_of(surface)]


def state_of(surface: Surface, project: Project) -> str:
    """The key of a locating surface in the table of fixtures. A centre hole is drilled, even on bought stock."""
    is_a_centre = surface.kind is Kind.CONE and surface.internal
    return "raw" if project.when_made(surface.name) == 0 and not is_a_centre else "machined"


def shape_of(surface: Surface) -> str:
    """The key of a surface in the tables of defaults."""
    if (surface.is_flat and not surface.end_of) or (surface.is_shaped and not surface.is_revolved):
        return "disc" if surface.kind is Kind.PLANE and surface.corners is None else "face"
    return "hole" if surface.internal else "shaft"


class _Source(NamedTuple):
    value: float
    basis: str
    estimated: bool = True
    table: str = ""


_UNUSED = _Source(0.0, "")


class _Lookup:
    def __init__(self, project: Project, knowledge: Knowledge, equipment: Equipment) -> None:
        self.project, self.knowledge, self.figures = project, knowledge, Figures()
        self.equipment = equipment
        self._machine = cache(partial(machine_called, project=project, knowledge=knowledge))

    def _row(self, table: dict[str, ProcessRow] | dict[str, FixtureRow], what: str, typed: str, place: Place) -> str:
        if name := find_row(table, typed):
            return name
        figure = "accuracy" if what == "process" else "repeatability"
        figure += "' (or 'coat', if it adds a layer)" if what == "process" else "'"
        fix = f"{suggest(typed, table)} Or give '{figure}, or add the {what} to a shop file."
        self.figures.problems.append(Problem(place, f"unknown {what} '{typed}'", fix))
        return next(iter(table))

    def _assume(self, setup: Setup, surface: Surface, figure: str, source: _Source) -> float:
        value = float(f"{source.value:.6g}")
        self.figures.assumptions.append(Assumption(setup.id, surface.name, figure, value, *source[1:]))
        return value

    def _from_a_row(self, value: float, basis: str, *route: str) -> _Source:
        return _Source(value, basis, not self.knowledge.is_shops_own(*route), ": ".join(route))

    def locator(self, setup: Setup, locator: Locator, surface: Surface) -> None:
        value, seat, play = locator.repeatability, (setup.id, surface.name), None
        try:
            if value is None:
                typed = locator.fixture or self.knowledge.defaults.fixtures[shape_of(surface)]
                name = self._row(self.knowledge.fixtures, "fixture", typed, locator.place)
                row, state = self.knowledge.fixtures[name], state_of(surface, self.project)
                estimate = getattr(row, state) / self.project.millimetres, f"{name} on a {state} surface"
                value = self._assume(
                    setup, surface, "repeatability", self._from_a_row(*estimate, "fixtures", name, state)
                )
                play = play_of(row, locator, surface, self.project, estimate)
            if play or locator.pin:
                self._size_at_best(locator, surface.name)
        except Faulty as fault:
            self.figures.problems.append(Problem(locator.place, str(fault), fault.fix))
        if play and surface.name in self.figures.sizes:
            self.figures.plays[seat] = play
        self.figures.repeatability[seat] = value or 0.0

    def _size_at_best(self, locator: Locator, name: str) -> None:
        """Until the cards say otherwise, it is as its process cuts it."""
        project, cut = self.project, self.figures.accuracy.get(name)
        middle, half = aimed_size(project.surfaces, project.size_aims, name), (cut.size if cut else 0.0) / 2
        low, high = project.size_limits.get(name, (middle - half, middle + half))
        if locator.pin and locator.pin[0] > high:
            raise Faulty(f"a pin of {locator.pin[0]:g} does not go into a hole of at most {high:g}", "correct 'pin'")
        self.figures.sizes[name] = max(low, middle - half), min(high, middle + half)

    def tilt(self, setup: Setup) -> None:
        """What the whole setup leans by adds to its first locator's seating, unless the file gives that."""
        accuracies = [self.figures.accuracy[name] for name in setup.surfaces if name in self.figures.accuracy]
        machines = [self._machine(accuracy.machine) for accuracy in accuracies]
        if not (machines and all(machines) and setup.locators) or setup.locators[0].repeatability is not None:
            return
        seat = [self.project.surfaces[name] for name in setup.locators[0].surfaces if name in self.project.surfaces]
        tilt = max(machine.figures["tilt"] for machine in machines if machine)
        for surface in seat:
            reach = surface.extent if surface.is_flat else surface.length
            self.figures.tilts[setup.id, surface.name] = float(f"{tilt * reach:.6g}")

    def cut(self, setup: Setup, cut: Cut, surface: Surface, spindle: Surface | None) -> None:
        defaults, processes = self.knowledge.defaults, self.knowledge.processes
        process, machine = cut.process and find_row(processes, cut.process), None
        if cut.coat:
            spread = round(cut.coat[1] - cut.coat[0], 10)
            coated = Accuracy(spread, spread, 0.0, 2 * spread, 0.0, process or cut.process, 0.0, spread)
            self.figures.accuracy[surface.name] = coated
            return
        looked_up: dict[str, _Source] = {}
        if cut.accuracy is None:
            typed = cut.process or self.equipment.processes.get(cut.surface)
            process = self._row(
                processes, "process", typed or usual_process(cut, self.project, self.knowledge), cut.place
            )
            looked_up = self._by_process(process, surface, guessed=not cut.process)
            if machine := self._machine_for(setup, cut):
                looked_up |= self._by_machine(machine, process, cut, turns_about(surface, spindle), looked_up)

        def figure(given: float | None, key: str, otherwise: _Source) -> float:
            return (
                self._assume(setup, surface, _KEYS.get(key, key), looked_up.get(key, otherwise))
                if given is None
                else given
            )

        position = orientation = figure(cut.accuracy, "position", _UNUSED)
        if cut.orientation_accuracy is not None or "orientation" in looked_up:
            orientation = min(position, figure(cut.orientation_accuracy, "orientation", _UNUSED))
        share = _Source(defaults.form_share * position, f"{defaults.form_share:g} of the accuracy", bool(looked_up))
        form = figure(cut.form_accuracy, "form", share)
        size = figure(cut.size_accuracy, "size", _Source(position, "the accuracy", bool(looked_up)))
        roundness = (
            figure(None, "roundness", _UNUSED) if "roundness" in looked_up and cut.form_accuracy is None else form
        )
        axis = figure(None, "axis", _UNUSED) if "axis" in looked_up else position
        by_process = processes[process].min_stock if process else None
        least = (defaults.min_stock if by_process is None else by_process) / self.project.millimetres
        given_stock = self.project.min_stock if cut.min_stock is None else cut.min_stock
        stock = figure(given_stock, "min_stock", _Source(least, (by_process is not None and process) or "the default"))
        accuracy = Accuracy(position, orientation, form, size, stock, process or None, min(roundness, form), axis)
        self.figures.accuracy[surface.name] = replace(accuracy, machine=machine.name if machine else None)

    def _machine_for(self, setup: Setup, cut: Cut) -> Machine | None:
        """The one named, if it is of the kind that the rules take this cut to be made on, and can make it."""
        if not (kind := self.equipment.kinds.get(cut.surface)):
            return None
        named = self._machine(setup.machine)
        if named and named.cannot_do(find_row(self.knowledge.processes, cut.process or ""), self.knowledge):
            return None
        return named if named and named.kind == kind else self._machine(kind)

    def _by_process(self, process: str, surface: Surface, guessed: bool) -> dict[str, _Source]:
        row, scale, found = self.knowledge.processes[process], self.project.millimetres, {}
        for key in ("position", "orientation", "form", "size"):
            if (figure := getattr(row, key)) is not None:
                width = self.knowledge.millimetres(
                    figure, (surface.diameter if key == "size" else surface.extent) * scale
                )
                basis = (
                    process + " (process assumed too)" * guessed + (f", {figure}" if isinstance(figure, str) else "")
                )
                found[key] = self._from_a_row(width / scale, basis, "processes", process, key)
        return found

    def _by_machine(
        self, machine: Machine, process: str, cut: Cut, turns: bool, tabled: Mapping[str, _Source]
    ) -> dict[str, _Source]:
        """A figure that the shop gave for the process stands, unless it gave the machine's too."""
        widths, found = {key: source.value for key, source in tabled.items()}, {}
        surface, named = self.project.surfaces[cut.surface], f"{process} on machine {machine.name}"
        basis = named if cut.process else f"{process} (process assumed too) on machine {machine.name}"
        for key, held in held_on(machine, self.knowledge.processes[process], surface, turns, widths).items():
            rival, is_given = tabled.get(_PART_OF.get(key, key)), held.figure in machine.given
            if (is_given or rival is None or rival.estimated) and not (rival and rival.value == held.width):
                table = f"machines: {machine.name}: {held.figure}" if held.figure else f"processes: {process}: wander"
                found[key] = _Source(held.width, basis, not is_given, table)
        return found
