"""The body of a turned part, pieced together from the surfaces about its axis."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, across, axes_across, cross, unit
from tolcard.output.report.sketch.stage import Stage
from tolcard.output.report.sketch.view import ALIGNED, REVOLVED, View, points_of, profile, ring


def _radii(surface: Surface, about: Surface) -> Array:
    return np.asarray(np.linalg.norm(np.cross(points_of(surface) - about.centre, about.direction), axis=1))


def spindle_of(surfaces: Iterable[Surface]) -> Surface | None:
    """The widest round surface, if the whole part lies within it."""
    every = list(surfaces)
    round_ones = [s for s in every if s.direction.any() and not s.internal and s.kind in REVOLVED]
    round_ones = round_ones or [s for s in every if s.kind is Kind.PLANE and s.corners is None]
    if not round_ones:
        return None
    widest = max(round_ones, key=lambda s: _radii(s, s).max())
    radius = _radii(widest, widest).max()

    def fits(surface: Surface) -> bool:
        """A face may be wider than any diameter that the file lists, or be given as a square."""
        is_face = surface.kind is Kind.PLANE and abs(surface.direction @ widest.direction) > ALIGNED
        centred = is_face and np.linalg.norm(across(surface.centre - widest.centre, widest.direction)) < 0.02 * radius
        reach = _radii(surface, widest).max()
        return bool((centred and (surface.corners is None or reach < 1.45 * radius)) or reach < 1.15 * radius)

    return widest if all(map(fits, every)) else None


class Turned:
    """`outer` and `inner` hold the radius at both ends of each stretch between two `stations`."""

    def __init__(self, stage: Stage, spindle: Surface) -> None:
        self.stage, self.origin = stage, spindle.centre
        self.axis = spindle.direction * np.sign(spindle.direction[np.argmax(np.abs(spindle.direction))])
        self.up = self._up()
        self._faces = [s for s in stage.present if s.kind is Kind.PLANE and self.owns(s)]
        self._finished = self._span([s for s in stage.surfaces.values() if s.name not in stage.raw and not s.before])
        self._is_faced = np.array([self._has_end_face(*end) for end in zip(self._finished, (-1, 1), strict=True)])
        self.ends = self._ends()
        known = [self.profile(s)[:, 0] for s in (*stage.present, *stage.coming) if self.owns(s)]
        self.stations = np.unique(np.clip(np.concatenate([self.ends, *known]), *self.ends).round(6))
        self.outer, self.inner = self._stretches()

    def owns(self, surface: Surface) -> bool:
        """Whether it is a face or a diameter about the axis."""
        return (surface.kind in REVOLVED or surface.kind is Kind.PLANE) and self._is_coaxial(surface)

    def _is_coaxial(self, surface: Surface) -> bool:
        aligned = surface.kind is Kind.SPHERE or abs(surface.direction @ self.axis) > ALIGNED
        off_axis = np.linalg.norm(across(surface.centre - self.origin, self.axis))
        return bool(aligned and off_axis < 1e-3 * self.stage.size)

    def profile(self, surface: Surface) -> Array:
        """Rows of (station, radius). What runs to a faced end of the part runs on through the stock there."""
        station = float((surface.centre - self.origin) @ self.axis)
        if surface.kind is Kind.PLANE:
            half = np.abs((points_of(surface) - surface.centre) @ np.array(axes_across(self.axis)).T).max()
            return np.array([[station, half]])
        rows = profile(surface, self.axis) + np.array([station, 0.0])
        if surface.kind in (Kind.CYLINDER, Kind.THREAD):
            runs_on = (np.abs(rows[:, 0] - self._finished) < 1e-6) & self._is_faced
            rows[:, 0] = np.where(runs_on, self.ends, rows[:, 0])
            rows[:, 0] = rows[:, 0] if surface.name in self.stage.raw else np.clip(rows[:, 0], *self.ends)
        return np.asarray(rows)

    def bare(self, surface: Surface) -> Array:
        """Its profile, less what has been cut off its ends."""
        rows = self.profile(surface)
        rows[:, 0] = np.clip(rows[:, 0], *self.ends)
        radii = (self.inner if surface.internal else self.outer).mean(axis=1)
        within = (rows[0, 0] < self.stations[1:]) & (self.stations[:-1] < rows[-1, 0])
        if len(rows) == 2 and (left := np.flatnonzero(within & (np.abs(radii - rows[0, 1]) < 1e-6))).size:
            rows[:, 0] = self.stations[[left[0], left[-1] + 1]]
        return rows

    def unbroken(self, surface: Surface) -> list[Array]:
        """Its bare profile in runs, parted wherever a groove is cut into it."""
        rows = self.bare(surface)
        if surface.kind is not Kind.CYLINDER:
            return [rows]
        radius = rows[0, 1]
        depths = self.inner.min(axis=1) - radius if surface.internal else radius - self.outer.max(axis=1)
        stretches = zip(pairwise(self.stations), depths, strict=True)
        gaps = [
            at
            for ends, depth in stretches
            if depth > 1e-6 and rows[0, 0] < min(ends) < max(ends) < rows[-1, 0]
            for at in ends
        ]
        runs = np.reshape([rows[0, 0], *gaps, rows[-1, 0]], (-1, 2))
        return [np.column_stack([run, [radius, radius]]) for run in runs if np.ptp(run)] or [rows]

    def face(self, surface: Surface) -> tuple[float, float]:
        """The radii between which a face is bare."""
        (station, radius), step = self.profile(surface)[0], 0.025 * np.ptp(self.ends) * (surface.direction @ self.axis)
        if shoulder := self._shoulder_near(station, step):
            return shoulder
        (before, _), (behind, bore) = (self._radii_at(np.array([station + s]))[:, 0] for s in (step, -step))
        if before == 0:
            # An end face stops where its chamfer starts.
            radius = self.outer[-1, 1] if step > 0 else self.outer[0, 0]
        elif abs(behind - radius) < 0.15 * radius:
            radius = behind
        return float(before if 0 < before < radius - 1e-6 else bore if bore < radius else 0.0), float(radius)

    def _shoulder_near(self, station: float, step: float) -> tuple[float, float] | None:
        """The nearest that faces the same way, if no end is nearer: a groove may be narrower than the step."""
        found = []
        for radii, way in ((self.outer, np.sign(step)), (self.inner, -np.sign(step))):
            for at, left, right in zip(self.stations[1:-1], radii[:-1, 1], radii[1:, 0], strict=True):
                if way * (left - right) > 1e-6:
                    found.append((abs(at - station), float(min(left, right)), float(max(left, right))))
        gap, *span = min(found, default=(np.inf, 0.0, 0.0))
        return (span[0], span[1]) if gap < min(abs(step), np.abs(self.ends - station).min()) else None

    def is_groove(self, surface: Surface) -> bool:
        """Whether it is a diameter or a torus about the axis with material beyond both its ends."""
        if not self.owns(surface) or surface.is_flat:
            return self.groove_bottom(surface) is not None
        rows = self.profile(surface)
        outer, inner = self._radii_at(rows[[0, -1], 0] + 1e-4 * self.stage.size * np.array([-1, 1]))
        if surface.internal:
            return bool(((inner > 0) & (inner < rows[:, 1].max() - 1e-6)).all())
        return bool((outer > rows[:, 1].min() + 1e-6).all())

    def groove_bottom(self, surface: Surface) -> float | None:
        """The radius at the bottom of a hollow torus about the axis, if it has material on both sides."""
        if surface.kind is not Kind.TORUS or not surface.internal or not self._is_coaxial(surface):
            return None
        radii = profile(surface, self.axis)[:, 1]
        tube = np.ptp(radii) / 2
        for bottom, rise in ((radii.min(), 0.1 * tube), (radii.max(), -0.1 * tube)):
            sides = surface.centre + np.outer([-1.05 * tube, 1.05 * tube], self.axis) + (bottom + rise) * self.up
            if self.contains(sides).all():
                return float(bottom)
        return None

    @property
    def points(self) -> Array:
        return np.vstack([ring(self.origin + end * self.axis, self.axis, self.outer.max()) for end in self.ends])

    def views(self) -> list[View]:
        """From the side, from the end, and from above."""
        side = cross(self.up, self.axis)
        return [View(self.axis, self.up), View(side, self.up), View(self.axis, side)]

    def contains(self, points: Array) -> Array:
        outer, inner = self._radii_at((points - self.origin) @ self.axis)
        radius = np.linalg.norm(np.cross(points - self.origin, self.axis), axis=1)
        return np.asarray((inner <= radius) & (radius < outer))

    def is_sectioned(self, view: View) -> bool:
        is_main = view.holds(self.axis) and view.holds(self.up)
        return is_main and any(self.lies_open(surface, view) for surface in self.stage.present)

    def lies_open(self, surface: Surface, view: View) -> bool:
        """Whether a section through the axis lays this hole or slot open."""
        in_plane = abs((surface.centre - self.origin) @ view.toward) < 1e-3 * self.stage.size
        if surface.kind is Kind.SLOT:
            runs_across = abs(surface.direction @ self.axis) > ALIGNED and view.holds(self.axis)
            return bool(surface.internal and in_plane and (view.looks_along(surface.direction) or runs_across))
        return bool(surface.internal and surface.kind in REVOLVED and in_plane and view.holds(surface.direction))

    def opened(self, view: View) -> list[tuple[float, float]]:
        """The stretches drawn in section: only those round its holes, if it is mostly solid, as a shaft is."""
        spans: list[tuple[float, float]] = []
        holes = [s for s in self.stage.present if self.lies_open(s, view)] if self.is_sectioned(view) else []
        margin = 0.05 * self.stage.size
        for start, end in sorted((self._span([hole]) + np.array([-margin, margin])).tolist() for hole in holes):
            if spans and start < spans[-1][1]:
                start, end = spans[-1][0], max(end, spans.pop()[1])
            spans.append((max(start, self.ends[0]), min(end, self.ends[1])))
        return [(self.ends[0], self.ends[1])] if sum(b - a for a, b in spans) > 0.5 * np.ptp(self.ends) else spans

    def _up(self) -> Array:
        """Towards a feature that is off the axis, so that the main view shows it."""
        stage = self.stage
        ranked = [*(stage.surfaces[name] for name in stage.used), *stage.present]
        hints = [across(s.centre - self.origin, self.axis) / stage.size for s in ranked if not self.owns(s)]
        hints += [across(s.direction, self.axis) for s in ranked]
        hints += [across(axis, self.axis) for axis in np.eye(3)[::-1]]
        return unit(next(hint for hint in hints if hint @ hint > 1e-3))

    def _span(self, surfaces: Sequence[Surface]) -> Array:
        points = np.vstack([points_of(s) for s in surfaces or self.stage.surfaces.values()])
        stations = (points - self.origin) @ self.axis
        return np.array([stations.min(), stations.max()])

    def _has_end_face(self, station: float, side: int) -> bool:
        """If it has none, the machining stops there and the part goes on as raw stock."""
        faces = (s for s in self.stage.surfaces.values() if s.kind is Kind.PLANE and side * s.direction @ self.axis > 0)
        return any(abs((face.centre - self.origin) @ self.axis - station) < 0.02 * self.stage.size for face in faces)

    def _ends(self) -> Array:
        ends: Array = self._span([*self.stage.present, *self.stage.coming])
        for index, side in enumerate((-1, 1)):
            stations = [(s.centre - self.origin) @ self.axis for s in self._faces if side * s.direction @ self.axis > 0]
            if beyond := [side * at for at in stations if side * (at - self._finished[index]) > -1e-6]:
                ends[index] = side * min(beyond)
        if ends[1] - ends[0] < 1e-3 * self.stage.size:
            ends[1] += 0.2 * self.stage.size
        return ends

    def _stretches(self) -> tuple[Array, Array]:
        def profiles(surfaces: Iterable[Surface], internal: bool) -> list[Array]:
            diameters = (s for s in surfaces if self.owns(s) and s.kind is not Kind.PLANE)
            return [self.profile(s) for s in diameters if s.internal == internal]

        stage = self.stage
        outside, bores = profiles(stage.present, internal=False), profiles(stage.present, internal=True)
        later = profiles(stage.coming, internal=False)
        faces = [self.profile(s)[0] for s in (*stage.present, *stage.coming) if s.kind is Kind.PLANE and self.owns(s)]
        widest = max([rows[:, 1].max() for rows in outside + later] + [face[1] for face in faces], default=stage.size)
        outer, inner = [], []
        for start, end in pairwise(self.stations):
            if over := _over(outside, start, end):
                outer.append(min(over, key=sum))
            elif (over := _over(later, start, end)) and stage.near_net:
                outer.append(max(over, key=sum))
            else:
                near = [radius for station, radius in faces if min(abs(station - start), abs(station - end)) < 1e-5]
                outer.append(np.full(2, widest if over or not near else min(near)))
            inner.append(np.minimum(max(_over(bores, start, end), key=sum, default=np.zeros(2)), 0.98 * outer[-1]))
        return np.array(outer), np.array(inner)

    def _radii_at(self, stations: Array) -> Array:
        index = np.clip(np.searchsorted(self.stations, stations) - 1, 0, len(self.outer) - 1)
        inside = (self.ends[0] < stations) & (stations < self.ends[1])
        return np.where(inside, [self.outer[index].mean(axis=1), self.inner[index].mean(axis=1)], 0.0)


def _over(profiles: Iterable[Array], start: float, end: float) -> list[Array]:
    """The radii at both ends of a stretch, for each profile that runs over it."""
    inset = np.array([start, end]) + 1e-9 * (end - start) * np.array([1, -1])
    return [np.interp(inset, *rows.T) for rows in profiles if rows[0, 0] < (start + end) / 2 < rows[-1, 0]]
