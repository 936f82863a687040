"""Round zones taken as polygons, as the polytope method needs them. Each encloses the zone that it stands for."""

import numpy as np

from tolcard.model.geometry.zones import DiscZone, PointsZone, Zone
from tolcard.model.vectors import Array


class FacetedZone(Zone):
    """Each run of the deviation keeps within one polytope, given by its `facets` and its `corners`."""

    def __init__(self, round_zone: Zone, facets: Array, corners: Array) -> None:
        self.rows = round_zone.rows
        self._round, self._facets, self._corners = round_zone, facets, corners
        self._runs = len(self.rows) // facets.shape[1]

    @property
    def outward(self) -> Array:
        return self._round.outward

    def size(self, loads: Array) -> Array:
        return np.asarray(np.abs(loads.reshape(len(loads), self._runs, -1) @ self._corners.T).max(axis=2).sum(axis=1))

    def force(self, loads: Array) -> Array:
        return self._round.force(loads)

    def gauge(self, fineness: int) -> tuple[Array, float]:
        return np.kron(np.eye(self._runs), self._facets), 1.0


def faceted(zone: Zone, sides: int | None) -> Zone:
    """`sides` is even. One side faces z, or x where the axis is near z. A sphere becomes a cube."""
    if sides and isinstance(zone, DiscZone):
        normals, corners = _polygon(zone.axes, sides)
        rim = np.column_stack([np.ones(sides), np.vstack([normals, -normals])])
        return FacetedZone(zone, rim, np.vstack([zone.outward, np.pad(corners, ((0, 0), (1, 0)))]))
    if not sides or not isinstance(zone, PointsZone) or len(zone.directions) == 1:
        return zone
    if len(zone.directions) == 3:
        return FacetedZone(zone, np.eye(3), np.array([[1, 1, 1], [1, 1, -1], [1, -1, 1], [1, -1, -1.0]]))
    return FacetedZone(zone, *_polygon(zone.directions, sides))


def _polygon(axes: Array, sides: int) -> tuple[Array, Array]:
    x, y = axes[:, 2] if axes[:, 2] @ axes[:, 2] > 0.3 else axes[:, 0]
    angles = np.arctan2(y, x) + np.arange(sides) * np.pi / sides
    spokes = np.column_stack([np.cos(angles), np.sin(angles)])
    return spokes[::2], spokes[1::2] / np.cos(np.pi / sides)
