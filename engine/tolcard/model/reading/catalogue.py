"""The `surfaces` section: plain surfaces, patterns, groups, earlier states and targets."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from typing import Any

import numpy as np

from tolcard.files.document import Document, Route
from tolcard.files.problems import refusal
from tolcard.files.schema import Faulty, keyword, noting, validate
from tolcard.model.controls import Feature
from tolcard.model.reading.contours import targets_on
from tolcard.model.reading.entries import PatternEntry, SurfaceEntry
from tolcard.model.reading.requirements import unknown_names
from tolcard.model.reading.shapes import build_surface
from tolcard.model.reading.snapping import Snapper, is_written_in_full
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import Array, Vector, across, cross

MAX_SURFACES = 5000
MAX_MEMBERSHIPS = 50_000


def checked_name(route: Route) -> str:
    name = str(route[-1])
    if not name or "\n" in name or len(name) > 200:
        raise Faulty("a name must fit on one line of 1 to 200 characters", "rename it")
    return name


class Catalogue:
    """`named` has every name that the file defines, those of faulty entries included."""

    def __init__(self, document: Document, section: Sequence[tuple[Route, Any]]) -> None:
        self.document = document
        self.routes = {str(route[-1]): route for route, _ in section}
        self.named: dict[str, object] = dict.fromkeys(self.routes)
        self.groups: dict[str, Feature] = {}
        self._entries: dict[str, SurfaceEntry] = {}
        self._state_before: dict[str, str] = {}
        self._memberships = 0
        typed: dict[str, Surface] = {}
        in_full: set[str] = set()
        for route, data in section:
            with noting(document, route):
                name = checked_name(route)
                if entry := validate(SurfaceEntry, data, document, *route):
                    self._entries[name] = entry
                    typed |= self._plain(name, entry)
                    if is_written_in_full({keyword(key): value for key, value in data.items()}):
                        in_full.add(name)
        self.snapper = Snapper(typed.values(), in_full)
        # The largest surfaces have the best-typed directions, so the others snap to them.
        snapped = {s.name: self.snapper.surface(s) for s in sorted(typed.values(), key=lambda s: -s.extent)}
        self.surfaces = {name: snapped[name] for name in typed}
        self._add_derived()

    def all_known(self, names: Sequence[str], route: Route) -> bool:
        for fault in unknown_names(tuple(names), self.named):
            self.document.complain(route, str(fault), fault.fix)
        return all(name in self.named for name in names)

    def members(self, names: Sequence[str]) -> Feature:
        return tuple(member for name in names for member in self.groups.get(name, (name,)))

    def letters(self) -> dict[str, str]:
        """The drawing's datum letters. A surface named B or datum_B has the letter B, unless another is given it."""
        given = {name: entry.letter for name, entry in self._entries.items() if entry.letter}
        named = ((name, re.fullmatch(r"([A-Z])|[Dd]atum[_ -]([A-Z]{1,2})", name)) for name in self._entries)
        by_name = {name: found[1] or found[2] for name, found in named if found and name not in given}
        owners: dict[str, str] = {}
        for name, letter in given.items():
            if (other := owners.setdefault(letter, name)) != name:
                fix = "for one datum on both, list them in a 'group', and give that the letter"
                self.document.complain(self.routes[name], f"'{other}' already has the letter {letter}", fix)
        owners |= {letter: name for name, letter in reversed(by_name.items()) if letter not in owners}
        # A surface's own letter comes before that of a group that it is in.
        ordered = sorted(owners.items(), key=lambda each: each[1] not in self.groups)
        return {member: letter for letter, name in ordered for member in self.members([name])}

    def add_targets(self, name: str, host: str, points: Sequence[Vector], route: Route) -> None:
        if host in self.groups:
            raise Faulty(f"targets lie on one plane, and '{host}' is a group", "give each face its own targets")
        if host in self.surfaces:
            targets = targets_on(self.surfaces[host], name, np.array(points))
            self.surfaces[name] = replace(targets, place=self.document.place(*route))

    def _plain(self, name: str, entry: SurfaceEntry) -> dict[str, Surface]:
        surface = build_surface(name, entry, self.document.place(*self.routes[name]))
        if surface is None:
            return {}
        if entry.pattern is None:
            return {name: surface}
        count = int(np.prod(entry.pattern.count, dtype=float))
        names = self._claim(name, count)
        return {n: replace(s, name=n) for n, s in zip(names, _pattern(surface, entry.pattern), strict=True)}

    def _claim(self, group: str, count: int) -> Feature:
        if len(self.named) + count > MAX_SURFACES + len(self.groups) + 1:
            cause = f"with its patterns, the part has more than the limit of {MAX_SURFACES:,} surfaces"
            raise refusal(self.document.place(*self.routes[group]), cause)
        names = tuple(f"{group}_{number}" for number in range(1, count + 1))
        for name in (name for name in names if name in self.named):
            raise Faulty(f"duplicate name '{name}': it is also a member of this pattern", "rename one")
        self.named |= dict.fromkeys(names)
        self.groups[group] = names
        return names

    def _add_derived(self) -> None:
        """Each waits for the entries that it refers to."""
        needs = {n: e.group or (e.before or e.on or "",) for n, e in self._entries.items() if e.is_derived}
        waiting = {name: names for name, names in needs.items() if self.all_known(names, self.routes[name])}
        order = TopologicalSorter({name: [n for n in names if n in waiting] for name, names in waiting.items()})
        with suppress(CycleError):  # What a circle holds back stays waiting.
            order.prepare()
        written = {name: index for index, name in enumerate(waiting)}
        while ready := order.get_ready():
            for name in sorted(ready, key=written.__getitem__):
                del waiting[name]
                with noting(self.document, self.routes[name]):
                    self._derive(name, self._entries[name])
                order.done(name)
        for name in waiting:
            fix = "end the chain at a surface with a geometry"
            self.document.complain(self.routes[name], f"'{name}' leads round in a circle", fix)
        position = {name: index for index, name in enumerate(self.named)}
        self.surfaces = dict(sorted(self.surfaces.items(), key=lambda item: position[item[0]]))

    def _derive(self, name: str, entry: SurfaceEntry) -> None:
        if entry.group:
            self.groups[name] = tuple(dict.fromkeys(self.members(entry.group)))
            for member in (self.surfaces[each] for each in self.groups[name] if entry.notes and each in self.surfaces):
                self.surfaces[member.name] = replace(member, notes=(*member.notes, *entry.notes))
            self._memberships += len(self.groups[name])
            if self._memberships > MAX_MEMBERSHIPS:
                cause = f"the groups have more than the limit of {MAX_MEMBERSHIPS:,} members in all"
                raise refusal(self.document.place(*self.routes[name]), cause)
        elif entry.on and entry.targets:
            self.add_targets(name, entry.on, entry.targets, self.routes[name])
        elif entry.before:
            later = self.members([entry.before])
            names = self._claim(name, len(later)) if entry.before in self.groups else (name,)
            for own, other in zip(names, later, strict=True):
                if other in self.surfaces:
                    self.surfaces[own] = self._earlier_state(own, self.surfaces[other], entry, self.routes[name])

    def _earlier_state(self, name: str, later: Surface, entry: SurfaceEntry, route: Route) -> Surface:
        if (rival := self._state_before.setdefault(later.name, name)) != name:
            fix = f"chain them: write 'before: {rival}' on the earlier one"
            raise Faulty(f"'{rival}' is already the state before '{later.name}'", fix)
        if later.host:
            raise Faulty("targets have no earlier state", f"write 'before: {later.host}'")
        grown = later.grown(entry.allowance or 0.0)
        if later.has_size and grown.diameter <= 0:
            raise Faulty("degenerate surface: the allowance closes the hole", "an allowance is radial: reduce it")
        own = {"before": later.name, "allowance": entry.allowance, "attributes": entry.attributes, "notes": entry.notes}
        return replace(grown, name=name, place=self.document.place(*route), **own)  # type: ignore[arg-type]


def _pattern(first: Surface, pattern: PatternEntry) -> Iterator[Surface]:
    if not first.has_axis:
        raise Faulty("only a cylinder or a thread can have a pattern", "list the surfaces, and name them in a 'group'")
    if pattern.around is None:
        steps = np.array(pattern.step if isinstance(pattern.step, list) else [])
        if len(steps) != len(pattern.count) or np.linalg.norm(steps, axis=1).min() < 1e-4:
            raise Faulty("a pattern needs 'around', or a 'step' for each count", "write step: [[20, 0, 0], [0, 30, 0]]")
        yield from (first.moved(np.array(index[::-1]) @ steps) for index in np.ndindex(*pattern.count[::-1]))
        return
    if len(pattern.count) > 1 or isinstance(pattern.step, list):
        raise Faulty("a circular pattern takes one count, and its step in degrees", "write count: 6, step: 60")
    hub, axis = np.array(pattern.around), np.array(pattern.axis) if pattern.axis else first.direction
    if np.linalg.norm(across(first.centre - hub, axis)) < 1e-4:
        raise Faulty("degenerate pattern: the first member lies on its axis", "check 'around'")
    for index in range(pattern.count[0]):
        angle = np.radians(index * (pattern.step or 360 / pattern.count[0]))
        centre = hub + _turned(first.centre - hub, axis, angle)
        yield replace(first, centre=centre, direction=_turned(first.direction, axis, angle))


def _turned(vector: Array, axis: Array, angle: float) -> Array:
    return np.asarray(vector + (np.cos(angle) - 1) * across(vector, axis) + np.sin(angle) * cross(axis, vector))
