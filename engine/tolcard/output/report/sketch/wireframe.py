"""The finished part's real edges, and the silhouettes of its round surfaces, which are no edges."""

from collections.abc import Sequence

import numpy as np

from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, cross, unit
from tolcard.output.report.sketch.traces import Body
from tolcard.output.report.sketch.turned import Turned
from tolcard.output.report.sketch.view import View, profile

# How far an edge may lie off its surface: chords, as a share of the radius, and rounding, as a share of the part.
_SAG, _ROUNDING = 0.02, 6e-4
# Two arcs whose angles differ by less than this, in radians, are the halves of a circle.
_HALVES = 0.6
_ARC_POINTS = 25


class Wireframe:
    def __init__(self, edges: Sequence[Array], body: Body) -> None:
        self.edges, self._body = edges, body
        self._starts = np.vstack([edge[:-1] for edge in edges])
        self._ends = np.vstack([edge[1:] for edge in edges])
        self._known: dict[tuple[str, bytes], list[Array]] = {}

    def runs(self, view: View) -> list[Array]:
        """Every line. The holes of a milled part are left out: they are many, and do not shape it."""
        stage, is_turned = self._body.stage, isinstance(self._body, Turned)
        finished = [s for s in (*stage.present, *stage.coming) if not s.before and (is_turned or not s.internal)]
        return [*self.edges, *(run for surface in finished for run in self.silhouette(surface, view))]

    def silhouette(self, surface: Surface, view: View) -> list[Array]:
        """Its profile on both sides of its axis, between the edges that bound it there. A flat or a hole parts it."""
        key = (surface.name, view.toward.tobytes())
        if key not in self._known:
            axis = self._axis(surface, view)
            runs = []
            if surface.kind.is_round and axis.any() and view.holds(axis):
                for out in np.outer((1, -1), unit(cross(view.toward, axis))):
                    rows = self._bounded(surface, axis, self._crossings(surface.centre, axis, out))
                    runs += [surface.centre + run @ np.array([axis, out]) for run in rows]
            self._known[key] = runs
        return self._known[key]

    def _axis(self, surface: Surface, view: View) -> Array:
        if surface.kind is not Kind.SPHERE:
            return surface.direction
        return self._body.axis if isinstance(self._body, Turned) else view.right

    def _crossings(self, centre: Array, axis: Array, out: Array) -> Array:
        """Where the edges go through the half plane on the side `out` of an axis, as rows of (station, radius)."""
        normal = cross(axis, out)
        # Just off the plane, since edges often end on it or run along it.
        level = centre @ normal + 1e-6 * self._body.stage.size
        before, after = self._starts @ normal - level, self._ends @ normal - level
        crosses = before * after < 0
        shares = (before[crosses] / (before - after)[crosses])[:, None]
        points = (1 - shares) * self._starts[crosses] + shares * self._ends[crosses]
        rows = (points - centre) @ np.array([axis, out]).T
        return np.asarray(rows[rows[:, 1] > 0])

    def _bounded(self, surface: Surface, axis: Array, crossings: Array) -> list[Array]:
        rows, rounding = profile(surface, axis), _ROUNDING * self._body.stage.size
        if surface.kind in (Kind.TORUS, Kind.SPHERE):
            return self._arcs(surface, axis, crossings)
        reach = (self._starts - surface.centre) @ axis, (self._ends - surface.centre) @ axis
        if rows[0, 0] < np.min(reach) - rounding or rows[-1, 0] > np.max(reach) + rounding:
            return []  # It is the bar, which may be as near to the part's edges as their chords are.
        stations, radii = crossings.T
        is_on = np.abs(radii - np.interp(stations, *rows.T)) < _SAG * radii + rounding
        is_on &= (rows[0, 0] - rounding < stations) & (stations < rows[-1, 0] + rounding)
        tips = [station for station, radius in rows[[0, -1]] if radius < rounding and is_on.any()]
        bounds = np.sort([*stations[is_on], *tips])
        bounds = bounds[np.diff(bounds, prepend=-np.inf) > min(rounding, np.ptp(rows[:, 0]) / 4)]
        # An odd count means that an edge was left out, so that where it is parted is not known.
        spans = rows[None, [0, -1], 0] if len(bounds) % 2 else bounds.reshape(-1, 2)
        runs = (np.r_[start, rows[(start < rows[:, 0]) & (rows[:, 0] < end), 0], end] for start, end in spans)
        return [np.column_stack([run, np.interp(run, *rows.T)]) for run in runs]

    def _arcs(self, surface: Surface, axis: Array, crossings: Array) -> list[Array]:
        """A project has the whole of a tube or a ball, and the part only an arc of it."""
        radii = profile(surface, axis)[:, 1]
        is_ball = surface.kind is Kind.SPHERE
        middle = np.array([0.0, 0.0 if is_ball else (radii.max() + radii.min()) / 2])
        radius = radii.max() - middle[1]
        spokes = crossings - middle
        misses = np.abs(np.hypot(*spokes.T) - radius)
        nearest = np.argsort(misses)[:2]
        slack = _SAG * radii.max() + _ROUNDING * self._body.stage.size
        angles = sorted(np.arctan2(spokes[i, 1], spokes[i, 0]) for i in nearest if misses[i] < slack)
        if len(angles) == 2:
            spans = [(angles[0], angles[1]), (angles[1], angles[0] + 2 * np.pi)]
            least = min(end - start for start, end in spans)
            spans = [(start, end) for start, end in spans if end - start < least + _HALVES]
        elif is_ball and angles:
            spans = [(0.0, angles[0]), (angles[0], np.pi)]
        else:
            return []
        sweeps = (np.linspace(start, end, _ARC_POINTS) for start, end in spans)
        arcs = [middle + radius * np.column_stack([np.cos(sweep), np.sin(sweep)]) for sweep in sweeps]
        # A hollow goes into the material, and a bulge out of it.
        core = self._core(surface, axis, middle[1])
        arcs.sort(key=lambda arc: float(np.hypot(*(arc[_ARC_POINTS // 2] - core))))
        return [arcs[0] if surface.internal else arcs[-1]]

    def _core(self, surface: Surface, axis: Array, ring_radius: float) -> Array:
        """The middle of the material, as a (station, radius) from the surface's centre."""
        body = self._body
        station = (body.points.mean(axis=0) - surface.centre) @ axis
        is_in_bore = isinstance(body, Turned) and (body.groove_bottom(surface) or 0.0) > ring_radius
        return np.array([station, body.stage.size if is_in_bore else 0.0])
