"""Where the shop aims: the nominal part, shifted so that off-centre limits are met in their middle."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import networkx as nx
import numpy as np

from tolcard.geometry.part import Part
from tolcard.model.controls import Control
from tolcard.model.project import Project, Requirement
from tolcard.model.surfaces import Array, Surface, Vector, as_vector


class Targets:
    def __init__(self, project: Project, part: Part, requirements: Sequence[Requirement]) -> None:
        self.project, self.part = project, part
        self.shifts = self._shifts([r for r in requirements if r.control.has_frame and not r.control.orients_only])
        self.diameters = project.size_limits

    def _shifts(self, requirements: Sequence[Requirement]) -> dict[str, Array]:
        """Moves the latest-made surfaces that will do. Limits that contradict each other share the difference."""
        graph = nx.Graph()
        for requirement in requirements:
            nx.add_star(graph, list(map(self.part.host, requirement.control.surfaces)))
        off_centre = {r.control.of[0] for r in requirements if r.offset}
        shifts: dict[str, Array] = {}
        for linked in (linked for linked in nx.connected_components(graph) if linked & off_centre):
            names = [name for name in reversed(list(self.project.made_in)) if name in linked]
            equations = np.vstack([self._equations(r, names) for r in requirements if r.control.of[0] in linked])
            solution = _basic_solution(equations[:, :-1], equations[:, -1]).reshape(-1, 3)
            shifts |= {name: shift @ self.part.space.axes for name, shift in zip(names, solution, strict=True)}
        return shifts

    def _equations(self, requirement: Requirement, names: list[str]) -> Array:
        gauge = self.part.gauge(requirement.control)
        rows = np.zeros((gauge.parameters, 3 * len(names) + 1))
        for name, loads in gauge.spread(gauge.basis).items():
            start = 3 * names.index(str(name))
            rows[:, start : start + 3] = loads[:, 3:]
        if requirement.offset:
            rows[:, -1] = requirement.offset * gauge.basis @ gauge.zones[0].outward
        return rows / (requirement.tolerance or 1.0)

    def offset(self, control: Control) -> Vector | None:
        """How far a spec's zone lies from nominal, seen from its datums."""
        if (relative := self._relative(control)) is None:
            return None
        gauge = self.part.gauge(control)
        loads = gauge.basis @ gauge.rows
        shift = np.linalg.lstsq(loads[:, 3:], loads @ relative, rcond=1e-6)[0] @ self.part.space.axes
        return as_vector(shift.round(10)) if np.abs(shift).max() > 1e-9 else None

    def _relative(self, control: Control) -> Array | None:
        """The twist from its datums' frame to its first member."""
        names = list(map(self.part.host, control.surfaces))
        if not control.has_frame or control.orients_only or self.shifts.keys().isdisjoint(names):
            return None
        twists = {name: self.part.space.translation(self.shifts.get(name, np.zeros(3))) for name in names}
        maps = self.part.gauge(control).frame.maps
        return np.asarray(twists[control.of[0]] - sum(fit @ twists[str(name)] for name, fit in maps.items()))

    def as_proved(self, control: Control, unshifted: Mapping[str, Surface]) -> dict[str, Surface]:
        """The surfaces to box its dimensions on. The proof moves a zone as one, whatever its members' own shifts."""
        shift = np.array(self.offset(control) or (0.0, 0.0, 0.0))
        if (relative := self._relative(control)) is not None:
            centre, idle = self.part.surfaces[control.of[0]].centre, idle_shifts(self.part, control)
            shift += sum(self.part.space.force(centre, direction) @ relative * direction for direction in idle)
        return {name: unshifted[name].moved(shift * (name in control.of)) for name in control.surfaces}

    def surfaces(self, allowances: Mapping[str, float]) -> dict[str, Surface]:
        """As they are to be made, given the allowances that the file left blank."""
        return with_allowances(self.project, allowances, self.shifts)


def idle_shifts(part: Part, control: Control) -> Array:
    """Orthonormal rows: the directions in which moving its zone changes nothing."""
    resultants = part.gauge(control).restraint.resultants
    _, strengths, axes = np.linalg.svd(np.vstack([resultants[:, 3:], np.zeros((1, 3))]))
    return np.asarray(axes[int((strengths > 1e-6).sum()) :] @ part.space.axes)


def with_allowances(
    project: Project, allowances: Mapping[str, float], shifts: Mapping[str, Array] | None = None
) -> dict[str, Surface]:
    """The surfaces with the allowances that the file left blank, and with sizes at the middle of their limits."""
    nominal, working, diameters = project.surfaces, dict[str, Surface](), project.size_limits
    extra: dict[str, float] = {}
    for name in reversed(list(project.cut_of)):
        surface = nominal[name]
        if surface.before:
            extra[name] = extra.get(surface.before, 0.0) + allowances.get(name, 0.0)
            gained = working[surface.before].diameter - nominal[surface.before].diameter
            aimed = surface.grown(allowances.get(name, 0.0) if surface.has_size else extra[name])
            surface = replace(aimed, diameter=aimed.diameter + gained)
        if name in diameters and surface.has_size:
            surface = replace(surface, diameter=sum(diameters[name]) / 2)
        working[name] = surface.moved(shifts[name]) if shifts and name in shifts else surface
    moves = {name: working[host].centre - nominal[host].centre for name, s in nominal.items() if (host := s.host)}
    return {name: surface.moved(moves[name]) if surface.host else working[name] for name, surface in nominal.items()}


def _basic_solution(matrix: Array, wanted: Array) -> Array:
    """Least squares on the earliest columns that are independent; the others stay at zero."""
    chosen, span = [], np.zeros((len(matrix), 0))
    floor = 1e-6 * float(np.abs(matrix).max(initial=0))
    for index, column in enumerate(matrix.T):
        novel = column - span @ (column @ span)
        if (length := float(np.linalg.norm(novel))) > floor:
            chosen.append(index)
            span = np.column_stack([span, novel / length])
    solution = np.zeros(matrix.shape[1])
    solution[chosen] = np.linalg.lstsq(matrix[:, chosen], wanted, rcond=None)[0]
    return solution
