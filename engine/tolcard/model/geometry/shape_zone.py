"""The zones of surfaces known by points and normals: each point stays within ±1 along its normal."""

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from tolcard.model.geometry.linear import SAME
from tolcard.model.geometry.space import Space
from tolcard.model.geometry.zones import COARSE, PointsZone, Zone, half_circle
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import Array

if TYPE_CHECKING:
    from tolcard.model.geometry.simplex import Simplex

_CLOSE_ENOUGH = 1.002
_PROGRAMMES_IN_ONE_CALL, _MOST_SUPPORTS = 20, 120
_AT_ONCE, _LIGHT = 512, 0.1


class ShapeZone(Zone):
    """Its lever has no formula. Any few points that can carry a load bound it, and linear programmes
    find good sets of them, which are kept for the next loads.
    """

    def __init__(self, fitting_rows: Array, ring: int | None) -> None:
        points, strengths, axes = np.linalg.svd(fitting_rows, full_matrices=False)
        real = strengths > SAME * strengths[0]
        self.rows = strengths[real, None] * axes[real]
        self._gauges = points[:, real] * np.sqrt(len(points))
        self._margin = float(1 / np.cos(np.pi / ring)) if ring else 1.0
        self._supports = np.zeros((0, len(self.rows), len(self.rows)))
        self._extremes = np.zeros((0, len(self.rows)))

    def gauge(self, fineness: int) -> tuple[Array, float]:
        return self._gauges, self._margin

    def size(self, loads: Array) -> Array:
        sizes = self._root_mean_square_bound(loads)
        # In a large group most loads hardly touch this member, and rough bounds have to do.
        crowded = len(loads) > 4 * len(self._gauges) + 4 * _AT_ONCE
        heavy = np.flatnonzero(sizes > (_LIGHT if crowded else 1e-9))
        for start in range(0, len(heavy), _AT_ONCE):
            rows = heavy[start : start + _AT_ONCE]
            closer = self._at_one_point(loads[rows])[0] if crowded else self._closer_bound(loads[rows])
            sizes[rows] = np.minimum(sizes[rows], closer)
        return sizes

    def estimate(self, loads: Array) -> Array:
        spread = self._root_mean_square_bound(loads)
        if (heavy := spread >= _LIGHT).any():
            spread[heavy] = np.minimum(spread[heavy], self._at_one_point(loads[heavy])[0])
        return spread

    def _root_mean_square_bound(self, loads: Array) -> Array:
        """The deviation's length is the root mean square over the points, which is at most the largest."""
        return np.asarray(np.linalg.norm(loads, axis=1))

    def _closer_bound(self, loads: Array) -> Array:
        upper, settled = self._at_one_point(loads)
        if len(self._supports):
            upper = np.minimum(upper, np.abs(loads @ self._supports).sum(axis=2).min(axis=0))
        lower = np.abs(loads @ self._extremes.T).max(axis=1, initial=0)
        for _ in range(min(_PROGRAMMES_IN_ONE_CALL, _MOST_SUPPORTS - len(self._supports))):
            doubt = np.where(settled, 0, upper - lower * _CLOSE_ENOUGH)
            if doubt.max(initial=0) <= 1e-9:
                break
            settled[worst := int(np.argmax(doubt))] = True
            if self._learn(loads[worst]):
                upper = np.minimum(upper, np.abs(loads @ self._supports[-1]).sum(axis=1))
                lower = np.maximum(lower, np.abs(loads @ self._extremes[-1]))
        return np.asarray(upper)

    def _at_one_point(self, loads: Array) -> tuple[Array, Array]:
        """The point that takes most of each load, plus a bound on the rest; and whether there is no rest."""
        lengths = np.maximum(np.linalg.norm(self._gauges, axis=1), 1e-15)
        best = np.argmax(np.abs(loads @ (self._gauges / lengths[:, None]).T), axis=1)
        amount = (loads * self._gauges[best]).sum(axis=1) / lengths[best] ** 2
        rest = self._root_mean_square_bound(loads - amount[:, None] * self._gauges[best])
        return np.abs(amount) + rest, rest < 1e-8

    def _learn(self, load: Array) -> bool:
        simplex, count = self._simplex, len(load)
        simplex.maximise(load / np.abs(load).max())
        reach = np.abs(self._gauges @ (extreme := simplex.point))
        if not reach.any():
            return False
        support, span = [], np.zeros((0, count))
        for index in np.argsort(-(np.abs(simplex.pressures) + 1e-6 * reach), kind="stable"):
            novel = self._gauges[index] - self._gauges[index] @ span.T @ span
            if (length := float(np.linalg.norm(novel))) > 1e-3:
                support.append(index)
                if len(span := np.vstack([span, novel / length])) == count:
                    self._supports = np.concatenate([self._supports, np.linalg.inv(self._gauges[support])[None]])
                    self._extremes = np.vstack([self._extremes, extreme / reach.max()])
                    return True
        return False

    @cached_property
    def _simplex(self) -> "Simplex":
        from tolcard.model.geometry.simplex import Simplex

        simplex = Simplex(len(self.rows))
        simplex.require(self._gauges, -1.0, 1.0)
        return simplex


class ConeZone(Zone):
    """A cone's lever does have a formula: it swells by sliding, and each rim's normals meet on the axis."""

    def __init__(self, space: Space, cone: Surface) -> None:
        assert cone.contour is not None
        _, _, along, outward = cone.contour[0]
        meeting = [cone.centre + (z - radius * along / outward) * cone.direction for z, radius, _, _ in cone.contour]
        swell = along * space.force(cone.centre, cone.direction)
        rims = PointsZone(space, np.array(meeting), space.square_to(cone.direction))
        self.rows = np.vstack([swell, outward * rims.rows])

    def gauge(self, fineness: int) -> tuple[Array, float]:
        circle = np.vstack([half_circle(COARSE), -half_circle(COARSE)])
        loads = np.pad(np.kron(np.eye(2), circle), ((0, 0), (1, 0)), constant_values=1)
        return loads, float(1 / np.cos(np.pi / COARSE))

    def size(self, loads: Array) -> Array:
        rims = np.hypot(loads[:, 1], loads[:, 2]) + np.hypot(loads[:, 3], loads[:, 4])
        return np.asarray(np.maximum(np.abs(loads[:, 0]), rims))
