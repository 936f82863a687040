"""Datum frames of many parts at once. Surfaces have perfect form; twists are columns, one for each part."""

from collections.abc import Callable

import numpy as np

from tolcard.model.controls import Characteristic, Control, Datums, label
from tolcard.model.geometry.located_zones import LocatedZone
from tolcard.model.geometry.part import Part
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array
from tolcard.planning.simulate.scope import OutOfScope
from tolcard.planning.simulate.widths import highest

NOMINAL = np.zeros((6, 1))


class DatumLaw:
    """How a datum is taken from its surfaces. By contact, a face that cannot lie flat touches at its high point."""

    def __init__(self, part: Part, by_contact: bool) -> None:
        self.part, self.by_contact = part, by_contact
        self._fits: dict[Datums, Array] = {}

    def step(self, datums: Datums, twists: list[Array]) -> Array:
        """What the last datum adds to the frame, from its members' twists as the earlier datums see them."""
        names, maps = datums[-1], self.part.frame(datums).maps
        if self.by_contact and (len(datums) > 1 or len(names) > 1) and self._is_a_face(names):
            twists = [self._touching_plane(datums, twists)] * len(names)
        hosts = dict(zip(map(self.part.host, names), twists, strict=True))
        return sum((maps[name] @ twist for name, twist in hosts.items() if name in maps), NOMINAL)

    def _is_a_face(self, names: tuple[str, ...]) -> bool:
        if all(self.part.surfaces[name].kind is not Kind.PLANE for name in names):
            return False
        if self.part.is_one_face(names):
            return True
        raise OutOfScope(f"the simulation has no model of how a datum touches {label(names)}")

    def _touching_plane(self, datums: Datums, twists: list[Array]) -> Array:
        names = datums[-1]
        gauge = self.part.located(Control(Characteristic.ANGULARITY, names, datums[:-1]))
        if datums not in self._fits:
            self._fits[datums] = self._fit(gauge)
        plane = self._fits[datums] @ np.vstack(np.broadcast_arrays(*twists))
        tops = [highest(zone, zone.rows @ (twist - plane)) for zone, twist in zip(gauge.zones, twists, strict=True)]
        outward = self.part.space.translation(self.part.surfaces[names[0]].direction)
        return np.asarray(plane + np.outer(outward, np.max(tops, axis=0)))

    def _fit(self, gauge: LocatedZone) -> Array:
        """From the members' twists to a plane that keeps the angles which earlier datums impose."""
        blocks = [self.part.fitting_rows(name) for name in gauge.members]
        count = len(blocks)
        own = np.vstack([np.kron(np.eye(count)[index], block) for index, block in enumerate(blocks)])
        fit: Array = gauge.free @ np.linalg.pinv(np.vstack(blocks) @ gauge.free, rcond=1e-7) @ own
        if count == 1 and gauge.parameters == 1:
            fit = fit + _turn_to_least_gap(gauge, fit)
        return fit


def _turn_to_least_gap(gauge: LocatedZone, fit: Array) -> Array:
    """A face that leans one way and may turn the other: the best turn is in proportion to its lean."""
    (zone,), (lean,) = gauge.zones, gauge.basis
    turn = np.cross(zone.outward, lean)
    left = zone.rows @ (np.eye(6) - fit) @ zone.inverse @ lean
    turns = np.linspace(-1, 1, 41)
    best = 0.0
    for scale in 20.0 ** np.arange(2, -7, -1):
        tried = best + scale * turns
        gaps = left[:, None] - np.outer(turn, tried)
        # Among equal gaps, stay with least squares.
        best = tried[np.argmin(highest(zone, gaps) + highest(zone, -gaps) + 1e-9 * np.abs(tried))]
    motion = gauge.free @ np.linalg.pinv(zone.rows @ gauge.free, rcond=1e-7) @ turn
    return np.asarray(best * np.outer(motion, lean @ zone.rows))


class Frames:
    """The datum frames of one batch of parts, each taken when first asked for."""

    def __init__(self, law: DatumLaw, twist: Callable[[str], Array]) -> None:
        self.law, self.twist = law, twist
        self._frames: dict[Datums, Array] = {(): NOMINAL}

    def of(self, datums: Datums) -> Array:
        if datums not in self._frames:
            earlier = self.of(datums[:-1])
            self._frames[datums] = earlier + self.law.step(datums, [self.twist(n) - earlier for n in datums[-1]])
        return self._frames[datums]

    def deviations(self, gauge: LocatedZone) -> Array:
        return deviations(gauge, [self.twist(name) for name in gauge.members], self.of(gauge.frame.datums))


def deviations(gauge: LocatedZone, twists: list[Array], frame: Array) -> Array:
    own = [zone.rows @ (twist - frame) for zone, twist in zip(gauge.zones, twists, strict=True)]
    count = max(block.shape[1] for block in own)
    return np.vstack([np.broadcast_to(block, (len(block), count)) for block in own])
