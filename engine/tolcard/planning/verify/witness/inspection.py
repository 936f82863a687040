"""Measuring a part. With its points of contact known, every reading is linear in the part's vector."""

from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from tolcard.model.controls import Control, Datums
from tolcard.model.geometry.linear import TRANSLATIONS, joined, split_motions
from tolcard.model.geometry.zones import COARSE, DiscZone, PointsZone
from tolcard.model.vectors import Array
from tolcard.planning.verify.witness.linear import Fit
from tolcard.planning.verify.witness.skins import Skins

# Several planes can touch a face equally well; a cost this slight picks one of them.
_TIE = 1e-5


class Unmeasurable(Exception):
    """A fit had no clear answer on this part."""


@dataclass(frozen=True, eq=False)
class Check:
    """A zone to measure. `shift` is the twist that moves it off nominal; `gap` compares two states of a surface."""

    control: Control
    tolerance: float
    shift: Array | None = None
    gap: bool = False


class Walls:
    """A zone of width w holds where `(reads - loads @ frame) @ part - centre - play @ motion <= w / 2`.

    Round zones are polygons here; the true width is at most `margin` times theirs.
    """

    def __init__(self, skins: Skins, check: Check) -> None:
        control, own = check.control, [skins[name] for name in check.control.of]
        sides, margins = zip(*(_sides(skins, check, name) for name in control.of), strict=True)
        self.margin: float = max(margins)
        self.datums = () if check.gap else control.datums
        self.loads = np.vstack([side @ skin.loads for side, skin in zip(sides, own, strict=True)])
        self.reads = np.vstack([side @ skin.reads for side, skin in zip(sides, own, strict=True)])
        self.centre = np.zeros(len(self.loads)) if check.shift is None else self.loads @ check.shift
        if check.gap:
            self.reads, free = self.reads - sides[0] @ skins[control.datums[0][0]].reads, np.zeros((6, 0))
        else:
            free = skins.part.located(control).free if control.has_frame else np.eye(6)
        self.play = self.loads @ split_motions(self.loads, free)[0]
        matrix = np.column_stack([self.play, np.ones(len(self.play))])
        self.fit = Fit(np.eye(matrix.shape[1])[-1], matrix)


def _sides(skins: Skins, check: Check, name: str) -> tuple[Array, float]:
    """Rows that read a skin towards each wall of the zone. Only a face that stands proud leaves less stock."""
    skin, zone = skins[name], skins.part.zone(name, check.control.zone, check.control.datums)
    if check.control.projected or skins.part.surfaces[name].is_revolved:
        zone = skins.part.located(check.control).zones[check.control.of.index(name)]
        loads, margin = zone.gauge(COARSE)
        return np.vstack([loads, -loads]) @ zone.rows @ np.linalg.pinv(skin.loads, rcond=1e-9), margin
    loads, margin = zone.gauge(COARSE)
    if isinstance(zone, PointsZone):
        points, directions = zone.shape
        normals = loads[: len(loads) // points, :directions] @ zone.directions @ skin.directions.T
        return np.kron(np.eye(len(skin.points)), np.vstack([normals, -normals])), margin
    heights = np.eye(len(skin.points))
    return heights if check.gap else np.vstack([heights, -heights]), margin if isinstance(zone, DiscZone) else 1.0


class Plate:
    """The plane outside the material with the least greatest gap, at the angles that earlier datums impose."""

    def __init__(self, skins: Skins, datums: Datums, tie: float) -> None:
        self.loads = np.vstack([skins[name].loads for name in datums[-1]])
        self.reads = np.vstack([skins[name].reads for name in datums[-1]])
        self.motions = split_motions(self.loads, joined(skins.part.frame(datums[:-1]).free, TRANSLATIONS))[0]
        plane, gap = self.loads @ self.motions, np.ones((len(self.loads), 1))
        preference = np.cos(1.7 * np.arange(len(plane))) @ plane / len(plane) ** 0.5
        self.fit = Fit(np.append(tie * _TIE * preference, 1), np.block([[plane, 0 * gap], [-plane, gap]]))

    def lay_on(self, vector: Array, earlier: Array) -> tuple[Array, Array]:
        """Its twist from the earlier datums' frame, and the rows that keep its contacts."""
        heights, matrix = self.reads - self.loads @ earlier, self.fit.matrix
        floors = np.vstack([heights, -heights])
        forces = self.fit.forces(floors @ vector)
        contacts = np.flatnonzero(forces > 1e-11) if forces is not None else np.arange(0)
        if len(contacts) != matrix.shape[1] or abs(np.linalg.det(matrix[contacts])) < 1e-10:
            raise Unmeasurable
        solution = np.linalg.solve(matrix[contacts], floors[contacts])
        return self.motions @ solution[:-1], matrix @ solution - floors


class Bench:
    """The zones and plates, set up once for many parts. The sign of `tie` says which way a plate rocks if it can."""

    def __init__(self, skins: Skins, tie: float = 1.0) -> None:
        self.skins = skins
        self.walls = cache(partial(Walls, skins))
        self.plate = cache(partial(Plate, skins, tie=tie))


class Inspection:
    """Any part with `rows @ vector >= 0` for all the rows in `touching` has the same contacts as this one."""

    def __init__(self, bench: Bench, vector: Array) -> None:
        self.bench, self.skins, self.part, self.vector = bench, bench.skins, bench.skins.part, vector
        self.touching: list[Array] = []
        self._frames: dict[Datums, Array] = {(): np.zeros((6, self.skins.size))}

    def reads(self, walls: Walls) -> Array:
        return np.asarray(walls.reads - walls.loads @ self._frame(walls.datums))

    def forces(self, walls: Walls) -> Array:
        """Weights on the walls that the part presses against."""
        if (forces := walls.fit.forces(self._excess(walls))) is None:
            raise Unmeasurable
        return forces

    def at_least(self, check: Check) -> float:
        walls = self.bench.walls(check)
        return 2 * float(self.forces(walls) @ self._excess(walls))

    def at_most(self, check: Check) -> float:
        return self.at_least(check) * self.bench.walls(check).margin

    def _excess(self, walls: Walls) -> Array:
        return np.asarray(self.reads(walls) @ self.vector - walls.centre)

    def _frame(self, datums: Datums) -> Array:
        if datums not in self._frames:
            earlier, maps = self._frame(datums[:-1]), self.part.frame(datums).maps
            names = list(dict.fromkeys(map(self.part.host, datums[-1])))
            first = self.skins[names[0]]
            lies_flat = len(datums) == len(names) == 1 and len(first.points) == first.gauge_points
            if self.skins.by_contact and self.part.is_one_face(datums[-1]) and not lies_flat:
                plane, rows = self.bench.plate(datums).lay_on(self.vector, earlier)
                self.touching.append(rows)
                features = [plane] * len(names)
            else:
                features = [self._fitted(name) - earlier for name in names]
            steps = [maps[name] @ feature for name, feature in zip(names, features, strict=True) if name in maps]
            self._frames[datums] = earlier + sum(steps)
        return self._frames[datums]

    def _fitted(self, name: str) -> Array:
        """By contact, the cylinder round a bowed one lies halfway from its ends to its middle."""
        skin = self.skins[name]
        if not self.skins.by_contact or not self.part.surfaces[name].has_axis or len(skin.points) == 2:
            return skin.twist
        bow = (skin.reads - skin.loads @ skin.twist)[-2:]
        return np.asarray(skin.twist + np.array([self.part.space.translation(d) for d in skin.directions]).T @ bow / 2)
