"""Each kind of remedy that rules may name, spelt out as edits to the project file."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import permutations
from typing import Any

from tolcard.expert.translation import word
from tolcard.files.document import Route
from tolcard.files.edits import spelling
from tolcard.files.language import decimal, tr
from tolcard.files.language.prose import joined
from tolcard.model.controls import Characteristic, Datums, Feature, Reads, label
from tolcard.model.dimensioning import uncoated
from tolcard.model.knowledge.figures import shape_of, state_of
from tolcard.model.knowledge.machines import Machine, machine_called, spindle_of, turns_about
from tolcard.model.knowledge.tables import find_row
from tolcard.model.project import STOCK, Cut, Locator, Project, Requirement, Setup
from tolcard.model.rounding import round_up
from tolcard.planning.results.result import Verdict
from tolcard.planning.study.study import Study
from tolcard.proof.accepted import is_provable
from tolcard.proof.verdicts import NOT_TRANSFERABLE

Edit = tuple[Route, Any]


@dataclass(frozen=True)
class Change:
    text: str
    edits: tuple[Edit, ...]


@dataclass(frozen=True, eq=False)
class Changes:
    study: Study
    requirement: Requirement
    verdict: Verdict

    def of_kind(self, kind: str, on: str) -> Iterator[Change]:
        """Alternatives, the least drastic first."""
        kinds: dict[str, Callable[[], Iterator[Change]]] = {
            "locate-on-datums": self._locate_on_datums,
            "cut-together": self._cut_together,
            "add-stop": self._add_stop,
            "touch-off": self._touch_off,
            "reorder-datums": self._reorder_datums,
            "finer-process": lambda: self._finer_process(on),
            "finer-fixture": lambda: self._finer_fixture(on),
            "wider-tolerance": self._wider_tolerance,
        }
        return kinds[kind]()

    def _exists_for(self, setup: Setup, name: str) -> bool:
        project = self.study.project
        later, now = project.surfaces[name].before, project.order[setup.id]
        still_there = later is None or project.when_made(later) >= now
        return (
            project.when_made(name) < now
            and still_there
            and project.surfaces[name].is_modelled
            and not project.surfaces[name].end_of
        )

    def _locating(self, setup: Setup, datums: Datums, text: str) -> Change:
        known = {locator.surfaces: replace(locator, role=None) for locator in setup.locators}
        locators = [known.get(datum) or Locator(datum, setup.place) for datum in datums]
        edits = [self._locate(setup, locators)]
        if setup.zeros:  # An end stop behind two centres was read as a zero.
            edits.append(self._zeros(setup, setup.touched))
        return Change(text, tuple(edits))

    def _zeros(self, setup: Setup, zeros: Sequence[Locator]) -> Edit:
        entries = [
            _locator_data(Locator(z.surfaces, z.place, None, z.repeatability), self.study.project) for z in zeros
        ]
        return ("setups", self.study.project.order[setup.id] - 1, "touch_off"), entries

    def _machine(self, setup: Setup) -> Machine | None:
        """The one that it names, or else the one that all its cuts are taken to be made on."""
        project, accuracy = self.study.project, self.study.process.figures.accuracy
        assumed = {accuracy[name].machine for name in setup.surfaces}
        names = (setup.machine, *(assumed if len(assumed) == 1 else ()))
        return next(filter(None, (machine_called(name, project, self.study.shop.knowledge) for name in names)), None)

    def _touch_off(self) -> Iterator[Change]:
        project, control = self.study.project, uncoated(self.requirement.control, self.study.project.surfaces)
        setup = project.setups[self.study.process.last_cut(control)]
        # A zero cannot move a spindle's axis.
        faces_only = (machine := self._machine(setup)) is not None and machine.has_a_work_spindle
        hosts = dict.fromkeys(self.study.part.host(name) for name in control.surfaces)
        there = [n for n in hosts if self._exists_for(setup, n) and (project.surfaces[n].is_flat or not faces_only)]
        fresh = [name for name in there if all(name not in zero.surfaces for zero in setup.touched)][:3]
        choices = [[name] for name in fresh] + ([fresh] if len(fresh) > 1 else [])
        for names in choices if control.has_frame else ():
            zeros = [*setup.touched, *(Locator((name,), setup.place) for name in names)]
            text = tr(
                "zero setup {setup} on {surfaces}, by touching off or probing", setup=setup.id, surfaces=joined(names)
            )
            yield Change(text, (self._zeros(setup, zeros),))

    def _reorder_datums(self) -> Iterator[Change]:
        """The largest primary datum first."""
        study, control = self.study, self.requirement.control
        entry = study.document.data[spelling(study.document.data, "requirements")].get(self.requirement.id)
        written = entry.get(spelling(entry, "datums")) if isinstance(entry, dict) else None
        if not isinstance(written, list) or len(written) != len(control.datums) or control.is_dimension:
            return
        areas = [sum(study.project.surfaces[name].area for name in datum) for datum in control.datums]
        _, *others = permutations(range(len(written)))
        others.sort(key=lambda order: [-areas[n] for n in order])
        for order in others[:2]:
            if study.part.frame(datums := tuple(control.datums[n] for n in order)).is_valid:
                text = tr("ask the designer for the datums in the order {datums}", datums=", ".join(map(label, datums)))
                yield Change(text, ((("requirements", self.requirement.id, "datums"), [written[n] for n in order]),))

    def _locate(self, setup: Setup, locators: Sequence[Locator]) -> Edit:
        project = self.study.project
        return ("setups", project.order[setup.id] - 1, "locate"), [_locator_data(each, project) for each in locators]

    def _locate_on_datums(self) -> Iterator[Change]:
        project, control = self.study.project, uncoated(self.requirement.control, self.study.project.surfaces)
        setup = project.setups[max(map(project.when_made, control.surfaces))]
        wanted = [f for f in (*control.datums, control.of) if all(self._exists_for(setup, name) for name in f)]
        for leading in [wanted, *([feature] for feature in wanted if len(wanted) > 1)]:
            datums: Datums = ()
            for datum in (*leading, *setup.located_on):
                datums += (datum,) if self.study.part.frame((*datums, datum)).is_valid else ()
            if leading and datums != setup.located_on:
                text = tr("locate setup {setup} on {datums}", setup=setup.id, datums=", ".join(map(label, datums)))
                yield self._locating(setup, datums, text)

    def _add_stop(self) -> Iterator[Change]:
        project, part, control = self.study.project, self.study.part, self.requirement.control
        if self.verdict.verdict != NOT_TRANSFERABLE:
            return
        zones = [r.control for r in project.zones[self.requirement.id] if r.control.has_frame]
        loose = (self.study.process.left_free(zone) for zone in zones if is_provable(part, zone))
        for setup in dict.fromkeys(free[0] for free in loose if free and free[0].id != STOCK):
            names = dict.fromkeys([*control.surfaces, *reversed(list(project.made_in))])
            usable = [(name,) for name in names if self._exists_for(setup, name)]
            stops = [stop for stop in usable if part.frame((*setup.datums, stop)).is_valid][:6]
            pairs = [(a, b) for a in stops[:3] for b in stops if part.frame((*setup.datums, a, b)).is_valid]
            for more in (*((stop,) for stop in stops), *pairs):
                places = tr(" and one on ").join(map(label, more))
                text = tr("add a stop on {surfaces} in setup {setup}", surfaces=places, setup=setup.id)
                yield self._locating(setup, (*setup.located_on, *more), text)

    def _cut_together(self) -> Iterator[Change]:
        project, control = self.study.project, uncoated(self.requirement.control, self.study.project.surfaces)
        if self.requirement.is_stock_removal:
            return
        hosts = dict.fromkeys(self.study.part.host(name) for datum in control.datums for name in datum)
        datums = [name for name in hosts if project.made_in[name].id != STOCK]
        moves = [(control.of, name) for name in datums] + [((name,), control.of[0]) for name in datums]
        moves += [(tuple(datums), control.of[0])] if len(datums) > 1 else []
        for names, partner in moves:
            target = project.made_in[partner]
            moved = [project.cut_of[name] for name in names if project.made_in[name] is not target]
            sources = dict.fromkeys(project.made_in[cut.surface] for cut in moved)
            if moved and all(setup.id != STOCK for setup in (target, *sources)) and self._can_cut(target, moved):
                edits = [self._cuts(setup, [cut for cut in setup.cuts if cut not in moved]) for setup in sources]
                text = tr(
                    "cut {surfaces} in setup {setup}, together with {partner}, if the tool can reach",
                    surfaces=_named(tuple(cut.surface for cut in moved)),
                    setup=target.id,
                    partner=partner,
                )
                yield Change(text, (*edits, self._cuts(target, [*target.cuts, *moved])))

    def _can_cut(self, setup: Setup, cuts: Sequence[Cut]) -> bool:
        """A named machine with a work spindle cuts nothing off its axis, unless it can mill."""
        project, knowledge = self.study.project, self.study.shop.knowledge
        if not (machine := machine_called(setup.machine, project, knowledge)):
            return True
        if any(machine.cannot_do(find_row(knowledge.processes, cut.process or ""), knowledge) for cut in cuts):
            return False
        spindle, only_turns = spindle_of(setup, project.surfaces), machine.cannot_do("finish-milling", knowledge)
        rounds = [surface for cut in cuts if (surface := project.surfaces[cut.surface]).has_axis]
        return not (machine.has_a_work_spindle and only_turns) or all(turns_about(each, spindle) for each in rounds)

    def _cuts(self, setup: Setup, cuts: Sequence[Cut]) -> Edit:
        surfaces = self.study.project.surfaces
        return ("setups", self.study.project.order[setup.id] - 1, "cuts"), [
            _cut_data(cut) for cut in cuts if not surfaces[cut.surface].end_of
        ]

    def _finer_process(self, name: str) -> Iterator[Change]:
        project, knowledge = self.study.project, self.study.shop.knowledge
        name = (project.surfaces[name].end_of or name) if name in project.surfaces else name
        if name not in project.surfaces or project.surfaces[name].coats or (setup := project.made_in[name]).id == STOCK:
            return
        surface, now = project.surfaces[name], self.study.process.figures.accuracy[name]
        scale, machine, alike = project.millimetres, self._machine(setup), project.cut_alike(name)
        # A setup that names no machine, and cuts nothing else, can go to another.
        is_bound = machine and machine.processes and (setup.machine or not set(setup.surfaces) <= set(alike))
        for process in knowledge.defaults.finer.get(shape_of(surface), ()):
            if machine and is_bound and process not in machine.processes:
                continue
            if not (row := knowledge.processes.get(process)) or process == now.process:
                continue
            figures = (
                [(row.position, surface.extent, now.position)]
                if self.requirement.control.has_frame
                else [(row.form, surface.extent, now.form), (row.size, surface.diameter, now.size)]
            )
            if any(new is None or knowledge.millimetres(new, over * scale) / scale < old for new, over, old in figures):
                cuts = [
                    Cut(cut.surface, cut.place, process, min_stock=cut.min_stock) if cut.surface in alike else cut
                    for cut in setup.cuts
                ]
                how = {"surface": _named(alike), "process": word(process), "setup": setup.id}
                yield Change(tr("make {surface} by {process} in setup {setup}", **how), (self._cuts(setup, cuts),))

    def _finer_fixture(self, id: str) -> Iterator[Change]:
        project, knowledge = self.study.project, self.study.shop.knowledge
        if id not in project.order or not self.requirement.control.has_frame:
            return
        setup = project.setups[project.order[id]]
        for locator in (locator for locator in setup.locators if len(locator.surfaces) == 1):
            surface = project.surfaces[locator.surfaces[0]]
            state = state_of(surface, project)
            now = self.study.process.figures.repeatability[id, surface.name] * project.millimetres
            for fixture in knowledge.defaults.finer_fixtures.get(shape_of(surface), ()):
                if (row := knowledge.fixtures.get(fixture)) and getattr(row, state) < now:
                    finer = Locator(locator.surfaces, locator.place, locator.role, fixture=fixture)
                    edit = self._locate(setup, [finer if each is locator else each for each in setup.locators])
                    how = {"surface": surface.name, "fixture": word(fixture), "setup": id}
                    yield Change(tr("hold {surface} by {fixture} in setup {setup}", **how), (edit,))

    def _wider_tolerance(self) -> Iterator[Change]:
        requirement, rounding = self.requirement, self.study.rounding
        if self.verdict.achievable is None or self.verdict.tolerance is None:
            return
        if self.verdict.achievable <= self.verdict.tolerance or not self._width_is_as_written():
            return
        width = round_up(self.verdict.achievable, rounding)
        if requirement.is_stock_removal:
            earlier = requirement.control.datums[0][0]
            allowance = round_up(self.study.min_stock(requirement) + width / 2, rounding)
            yield Change(
                tr("leave an allowance of {value} on {surface}", value=decimal(f"{allowance:g}"), surface=earlier),
                ((("surfaces", earlier, "allowance"), allowance),),
            )
            return
        # Signs may have been written into the old value, so they are put back as keys of their own.
        control = requirement.control
        zone = control.zone if isinstance(control.zone, str) else None
        written = {"zone": zone, "modifier": control.modifier, "projected": control.projected}
        signs = {key: sign for key, sign in written.items() if sign and not control.is_dimension}
        values: dict[str, Any] = {"tolerance": width}
        text = tr("ask the designer for a tolerance of {value}", value=decimal(f"{width:g}"))
        if requirement.unequal:
            values["unequal"] = requirement.unequal
        if requirement.limits:
            low, high = (round((sum(requirement.limits) + side * width) / 2, 9) for side in (-1, 1))
            values = {"tolerance": None, "limits": [low, high]} | (
                {"radius": True} if control.reads is Reads.RADIUS else {}
            )
            text += tr(", {low} to {high}", low=decimal(f"{low:g}"), high=decimal(f"{high:g}"))
        yield Change(text, tuple((("requirements", requirement.id, key), v) for key, v in (values | signs).items()))

    def _width_is_as_written(self) -> bool:
        """Not so for an angle, a tolerance taken from a size, or a lower segment: there it would be another number."""
        zones = self.study.project.zones[self.requirement.id]
        derived = any(r.written_as is Characteristic.ANGLE or r.is_implied or r.control.uses_bonus for r in zones)
        derived = derived or any(r.open_end or (r.unequal and not r.offset) for r in zones)
        return not derived and len({(r.tolerance, r.limits) for r in zones}) == 1


def _named(surfaces: Feature) -> str:
    return run if "…" in (run := label(surfaces)) else joined(list(surfaces))


def _locator_data(locator: Locator, project: Project) -> dict[str, Any]:
    surface = locator.surfaces[0] if len(locator.surfaces) == 1 else list(locator.surfaces)
    data: dict[str, Any] = {"surface": surface, "repeatability": locator.repeatability, "fixture": locator.fixture}
    data["pin"] = locator.pin and list(locator.pin)
    if (stops := project.surfaces[locator.surfaces[0]]).name.startswith(f"{stops.host}@"):
        data |= {"surface": stops.host, "targets": stops.points.round(6).tolist()}
    return {key: value for key, value in data.items() if value is not None}


def _cut_data(cut: Cut) -> dict[str, Any]:
    return {key: value for key, value in vars(cut).items() if value is not None and key != "place"}
