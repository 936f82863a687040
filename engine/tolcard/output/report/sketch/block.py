"""The body of a milled part: a box round its surfaces, less the air in front of each face."""

from itertools import product

import numpy as np

from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, across, cross, unit
from tolcard.output.report.drawing.canvas import MATERIAL, NO_PEN, OUTLINE, WHITE, Box, Canvas
from tolcard.output.report.sketch.stage import Stage
from tolcard.output.report.sketch.view import ALIGNED, REVOLVED, View, hull, points_of, within

_MOST_FACES = 40
# A face that stops this near the side of the box, as a share of the box, runs out through the stock left there.
_RUNS_OUT = 0.06


def _axes(stage: Stage) -> Array:
    """The file's own axes, unless the part lies askew to them."""
    planes = sorted((s for s in stage.surfaces.values() if s.kind is Kind.PLANE), key=lambda s: -s.area)
    if not planes or any(np.abs(s.direction).max() > ALIGNED for s in planes[:2]):
        return np.eye(3)
    z = planes[0].direction
    hints = [s.direction for s in planes] + [s.corners[1] - s.corners[0] for s in planes if s.corners is not None]
    x = unit(next(h for hint in [*hints, *np.eye(3)] if (h := across(hint, z)) @ h > 0.1))
    return np.array([x, cross(z, x), z])


class Block:
    """`solid` says which cells of a grid are material; `grid` has the cells' walls along each of the `axes`."""

    def __init__(self, stage: Stage) -> None:
        self.stage, self.axes = stage, _axes(stage)
        every = [*stage.present, *stage.coming]
        superseded = {s.before for s in every}
        shaping = [*stage.present, *(s for s in stage.coming if stage.near_net and s.name not in superseded)]
        self.bosses = [s for s in shaping if s.kind in REVOLVED and not s.internal]
        bulk = [s for s in every if s not in self.bosses and not self._on_boss(s)] or list(stage.surfaces.values())
        self.low, self.high = self._box(bulk)
        faces = sorted((s for s in shaping if s.kind is Kind.PLANE and s.corners is not None), key=lambda s: -s.area)
        self._slopes = [s for s in faces if np.abs(self.axes @ s.direction).max() < ALIGNED]
        upright = [(self.axes @ s.direction, self._run_out(s)) for s in faces[:_MOST_FACES] if s not in self._slopes]
        slots = [s for s in stage.present if s.kind is Kind.SLOT and s.internal][:_MOST_FACES]
        gaps = [self._run_out(s) for s in slots if np.abs(self.axes @ s.direction).max() > ALIGNED]
        walls = np.vstack([self.low, self.high, *(corners for _, corners in upright), *gaps])
        self.grid = [np.unique(np.clip(walls[:, i], self.low[i], self.high[i]).round(6)) for i in range(3)]
        self._middles = [(line[:-1] + line[1:]) / 2 for line in self.grid]
        self.solid = self._carved(upright)
        for gap in gaps:
            inside = [(gap[:, i].min() < m) & (m < gap[:, i].max()) for i, m in enumerate(self._middles)]
            self.solid[np.ix_(*inside)] = False

    @property
    def points(self) -> Array:
        box = np.array(list(product(*zip(self.low, self.high, strict=True)))) @ self.axes
        return np.vstack([box, *map(points_of, self.bosses)])

    def views(self) -> list[View]:
        """From the front, from above and from the side."""
        x, y, z = self.axes
        return [View(x, z), View(x, y), View(y, z)]

    def contains(self, points: Array) -> Array:
        local = points @ self.axes.T
        cells = [np.clip(np.searchsorted(line, local[:, i]) - 1, 0, len(line) - 2) for i, line in enumerate(self.grid)]
        inside = self.solid[tuple(cells)] & ((self.low < local) & (local < self.high)).all(axis=1)
        for slope in self._slopes:
            corners, normal = self._run_out(slope), self.axes @ slope.direction
            low = np.where(normal < -0.01, -np.inf, corners.min(axis=0) - 0.03 * self.stage.size)
            high = np.where(normal > 0.01, np.inf, corners.max(axis=0) + 0.03 * self.stage.size)
            inside &= ~(((low < local) & (local < high)).all(axis=1) & ((points - slope.centre) @ slope.direction > 0))
        return np.asarray(inside)

    def draw(self, canvas: Canvas, view: View) -> list[Array]:
        """Returns the lines that labels should keep off."""
        depth = (self.low + self.high) / 2 @ self.axes @ view.toward
        bosses = sorted(self.bosses, key=lambda s: float(s.centre @ view.toward))
        in_front = [s for s in bosses if view.looks_along(s.direction) and s.centre @ view.toward > depth]
        for boss in (boss for boss in bosses if boss not in in_front):
            canvas.line(hull(view.at(points_of(boss))), OUTLINE, MATERIAL)
        edges = self._draw_cells(canvas, view)
        for slope in self._slopes:
            self._draw_slope(canvas, view, slope)
        for boss in in_front:
            canvas.line(hull(view.at(points_of(boss))), OUTLINE, MATERIAL)
        return edges

    def _draw_cells(self, canvas: Canvas, view: View) -> list[Array]:
        """An edge shows wherever the depth of the nearest material changes."""
        first, second, third = (int(np.argmax(np.abs(self.axes @ d))) for d in (view.right, view.up, view.toward))
        solid = self.solid.transpose(first, second, third)[..., :: -1 if self.axes[third] @ view.toward > 0 else 1]
        depth = np.pad(np.where(solid.any(axis=2), solid.argmax(axis=2), -1), 1, constant_values=-1)

        def node(i: int, j: int) -> Array:
            return view.at(self.grid[first][i] * self.axes[first] + self.grid[second][j] * self.axes[second])

        cells = [Box.around([node(i, a), node(i + 1, b)]).corners for i, a, b in _runs(depth[1:-1, 1:-1] >= 0)]
        edges = [np.array([node(i, a), node(i, b)]) for i, a, b in _runs(np.diff(depth, axis=0)[:, 1:-1] != 0)]
        edges += [np.array([node(a, j), node(b, j)]) for j, a, b in _runs(np.diff(depth, axis=1)[1:-1].T != 0)]
        canvas.lines(cells, NO_PEN, MATERIAL, closed=True)
        canvas.lines(edges, OUTLINE)
        return edges

    def _draw_slope(self, canvas: Canvas, view: View, slope: Surface) -> None:
        """A slope seen edge on, with nothing behind it, takes the corner off the box."""
        size = self.stage.size
        sight = slope.centre + 0.01 * size * slope.direction + np.outer(np.linspace(-2, 2, 400), size * view.toward)
        if not view.holds(slope.direction) or self.contains(sight).any():
            return
        points, away = view.at(points_of(slope)), view.along(slope.direction)
        box = Box.around(view.at(np.array([self.low, self.high]) @ self.axes)).grown(0.25)
        corner, edge, rim = np.where(away > 0, box[2:], box[:2]), [], []
        for axis in (0, 1):
            end = points[np.argmin(np.abs(points[:, axis] - corner[axis]))]
            run = np.array([-away[1], away[0]])
            run_out = end + run * (corner[axis] - end[axis]) / run[axis]
            rim.append(np.where(np.arange(2) == axis, corner, end))
            is_near = np.hypot(*(run_out - end)) < 0.15 * size * view.scale
            edge.append([run_out, run_out] if is_near else [end, rim[-1]])
        outline = [*edge[0][::-1], *edge[1]]
        canvas.line([*outline, corner], NO_PEN, WHITE, closed=True)
        canvas.line(outline, OUTLINE)

    def _on_boss(self, surface: Surface) -> bool:
        """A boss's end face or bore does not make the box any larger."""
        is_round = surface.kind in REVOLVED or (surface.kind is Kind.PLANE and surface.corners is None)
        return is_round and any(
            np.linalg.norm(across(surface.centre - boss.centre, boss.direction)) < 1e-3 * self.stage.size
            and abs(surface.direction @ boss.direction) > ALIGNED
            for boss in self.bosses
        )

    def _box(self, bulk: list[Surface]) -> tuple[Array, Array]:
        points = np.vstack([points_of(s) for s in bulk]) @ self.axes.T
        low, high = points.min(axis=0), points.max(axis=0)
        facing = self.axes @ bulk[0].direction
        for i in np.flatnonzero(high - low < 1e-3 * self.stage.size):
            (low if facing[i] > 0 else high)[i] += 0.15 * self.stage.size * (-1 if facing[i] > 0 else 1)
        return low, high

    def _run_out(self, surface: Surface) -> Array:
        corners = points_of(surface) @ self.axes.T
        near = _RUNS_OUT * (self.high - self.low) * (np.abs(self.axes @ surface.direction) < 0.5)
        lowered = np.where(corners - self.low < near, self.low, corners)
        return np.asarray(np.where(self.high - corners < near, self.high, lowered))

    def _carved(self, faces: list[tuple[Array, Array]]) -> Array:
        """Along each axis, a cell is air if the nearest face on either side of it looks towards it."""
        solid = np.ones([len(middles) for middles in self._middles], dtype=bool)
        for axis, side in product(range(3), (1, -1)):
            others = [i for i in range(3) if i != axis]
            spots = np.array(list(product(*(self._middles[i] for i in others))))
            air = np.moveaxis(np.zeros_like(solid), axis, -1)
            own = [(side * corners[0, axis], normal, corners) for normal, corners in faces if abs(normal[axis]) > 0.5]
            for level, normal, corners in sorted(own, key=lambda face: face[0]):
                under = within(corners[:, others], spots).reshape(air.shape[:2])
                air[under[..., None] & (side * self._middles[axis] > level)] = side * normal[axis] > 0
            solid &= ~np.moveaxis(air, -1, axis)
        return solid if solid.any() else ~solid


def _runs(marks: Array) -> list[tuple[int, int, int]]:
    """Each unbroken run in each row, as (row, start, end)."""
    steps = np.diff(np.pad(marks.astype(int), ((0, 0), (1, 1))), axis=1)
    starts, ends = np.argwhere(steps == 1).tolist(), np.argwhere(steps == -1).tolist()
    return [(row, start, end) for (row, start), (_, end) in zip(starts, ends, strict=True)]
