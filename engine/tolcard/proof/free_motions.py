"""A motion that specs leave free is free at any size, and small displacements see only its start.

Two holes that can slide past each other keep their distance at first, and then lose it. So the specs are taken
as a linkage, and a requirement must follow from them to the second order of its free motions as well.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from tolcard.model.controls import Control
from tolcard.model.geometry.linear import IDENTITY, SAME, null_space, row_space, split_motions
from tolcard.model.geometry.part import Part
from tolcard.model.vectors import Array

# The second-order terms are quadratic, so a few motions drawn at random show any that is not zero.
_TRIED = 4
# Below this they come of directions that differ by the rounding of typed figures.
_FLOOR = 20 * SAME


def is_steady(part: Part, goal: Control, specs: Sequence[Control]) -> bool:
    """Whether no large motion that the specs allow breaks the goal, where no small one does."""
    specs = [spec for spec in specs if spec.has_frame]
    if not goal.has_frame or goal.zone_alone in specs:
        return True
    linkage = _Linkage(part, [goal, *specs])
    motions = linkage.free_motions()
    if not motions.size:
        return True
    wanted, *held = (joint.loads(motions) for joint in linkage.joints)
    if not any(np.abs(loads[:, -_TRIED:]).max(initial=0) > _FLOOR for loads in (wanted, *held)):
        return True
    held_loads = np.vstack([wanted[:0], *held])
    carried = row_space(held_loads[:, :-_TRIED], SAME)
    # What the first order leaves uncarried is for the proof itself to report.
    if np.abs(wanted[:, :-_TRIED] - wanted[:, :-_TRIED] @ carried.T @ carried).max(initial=0) > _FLOOR:
        return True
    carried = row_space(held_loads, SAME)
    return bool(np.abs(wanted - wanted @ carried.T @ carried).max(initial=0) < _FLOOR)


class _Linkage:
    """Its unknowns are each surface's twist, and then the motions that each callout leaves to its zone."""

    def __init__(self, part: Part, controls: Sequence[Control]) -> None:
        self.part = part
        names = dict.fromkeys(part.host(name) for control in controls for name in control.surfaces)
        gauges = [part.located(control) for control in controls]
        slides = [split_motions(IDENTITY[:3], gauge.free)[1] for gauge in gauges]
        counts = [6] * len(names) + [
            n for g, s in zip(gauges, slides, strict=True) for n in (g.frame.free.shape[1], s.shape[1])
        ]
        unknowns = iter(np.split(np.eye(sum(counts)), np.cumsum(counts)[:-1]))
        self.twists = {name: next(unknowns) for name in names}
        self.joints = [
            _Joint(self, control, gauge.frame.free @ next(unknowns), slide @ next(unknowns))
            for control, gauge, slide in zip(controls, gauges, slides, strict=True)
        ]

    def free_motions(self) -> Array:
        """A few of them, as columns."""
        free = null_space(np.vstack([rows for joint in self.joints for rows in joint.constraints()]), SAME)
        return np.asarray(free.T @ free @ np.random.default_rng(0).normal(size=(free.shape[1], _TRIED)))


class _Joint:
    """One callout, met exactly. `frame` and `zone` give those two twists from the linkage's unknowns."""

    def __init__(self, linkage: _Linkage, control: Control, frame_motion: Array, slide: Array) -> None:
        self.part, self.twists, self.control = linkage.part, linkage.twists, control
        self.gauge = self.part.located(control)
        self.frame = sum((fit @ self.twists[str(name)] for name, fit in self.gauge.frame.maps.items()), frame_motion)
        self.zone = self.frame + slide

    def constraints(self) -> Iterator[Array]:
        """No surface is taken to tilt far from its frame, and a common datum's members stay together."""
        for name, zone in zip(self.control.of, self.gauge.zones, strict=True):
            yield np.vstack([row_space(zone.rows), self._tilts(name)]) @ (self.twists[name] - self.zone)
        for datum in self.control.datums:
            hosts = dict.fromkeys(map(self.part.host, datum))
            for name in hosts:
                rows = row_space(self.part.fitting_rows(name)) if len(hosts) > 1 else self._tilts(name)
                yield rows @ (self.twists[name] - self.frame)

    def _tilts(self, name: str) -> Array:
        in_place = split_motions(self.part.fitting_rows(name), IDENTITY)[1]
        return np.asarray(null_space(in_place[:3].T, SAME) @ IDENTITY[:3])

    def loads(self, motions: Array) -> Array:
        """A row for each load that the zone carries: on every surface, then its second-order work in each motion."""
        members = self.gauge.on_members(self.gauge.basis)
        resultant, frame, zone = self.gauge.restraint.resultants, self.frame @ motions, self.zone @ motions
        touched = [(str(name), loads, zone) for name, loads in members.items()]
        touched += [(str(name), -resultant @ fit, frame) for name, fit in self.gauge.frame.maps.items()]
        first = sum(loads @ self.twists[name] for name, loads, _ in touched)
        second = sum(loads @ self._drift(name, seen_from, motions) for name, loads, seen_from in touched)
        table = np.hstack([first, second + resultant @ _bracket(frame, zone)])
        return np.asarray(np.linalg.qr(table, mode="r")) if len(table) > 12 else table

    def _drift(self, name: str, frame: Array, motions: Array) -> Array:
        """The second-order twist of a surface that, seen from a moving frame, only spins in place and slides."""
        twist = self.twists[name] @ motions
        spin = self.part.space.rotation_about(self.part.surfaces[name].centre) @ (twist - frame)[:3]
        return _bracket(frame, twist) + _bracket(twist - frame - spin, spin)


def _bracket(first: Array, second: Array) -> Array:
    """The Lie bracket of twists, column by column."""
    turn = np.cross(first[:3], second[:3], axis=0)
    return np.vstack([turn, np.cross(first[:3], second[3:], axis=0) - np.cross(second[:3], first[3:], axis=0)])
