"""Outlines with as few points as will do."""

import numpy as np

from tolcard.model.vectors import Array


def thinned(points: Array, sag: float, most: int) -> Array:
    """A polyline's ends, and the points without which it would stray by over `sag`; the furthest first."""
    kept = [0, len(points) - 1]
    while len(kept) < min(most, len(points)):
        segment = np.minimum(np.searchsorted(kept, np.arange(len(points)), side="right"), len(kept) - 1)
        start, end = points[np.take(kept, segment - 1)], points[np.take(kept, segment)]
        chord, spokes = end - start, points - start
        shares = ((spokes * chord).sum(axis=1) / np.maximum((chord**2).sum(axis=1), 1e-18)).clip(0, 1)
        strays = np.linalg.norm(spokes - shares[:, None] * chord, axis=1).round(7)
        if strays.max() <= sag:
            break
        kept = sorted([*kept, int(strays.argmax())])
    return points[kept]


def spread(points: Array, count: int) -> list[int]:
    """The indices of points that lie well apart, each the furthest from those before it."""
    distances = np.linalg.norm(points - points.mean(axis=0), axis=1)
    chosen: list[int] = []
    while len(chosen) < count and distances.max() > 1e-6:
        chosen.append(int(distances.round(6).argmax()))
        from_last = np.linalg.norm(points - points[chosen[-1]], axis=1)
        distances = np.minimum(distances, from_last) if len(chosen) > 1 else from_last
    return chosen


def fitted_circle(points: Array) -> tuple[Array, Array]:
    """The least-squares centre of points in a plane, and their distances from it."""
    mean = points.mean(axis=0)
    spokes = points - mean
    centre = np.linalg.lstsq(np.c_[2 * spokes, np.ones(len(points))], (spokes**2).sum(axis=1), rcond=None)[0][:2]
    return mean + centre, np.linalg.norm(spokes - centre, axis=1)


def distances_to_triangles(point: Array, corners: Array) -> Array:
    """`corners` has three points for each triangle."""
    sides, spokes = np.roll(corners, -1, axis=1) - corners, point - corners
    shares = ((spokes * sides).sum(axis=2) / np.maximum((sides**2).sum(axis=2), 1e-18)).clip(0, 1)
    to_sides = np.linalg.norm(spokes - shares[..., None] * sides, axis=2).min(axis=1)
    normals = np.cross(sides[:, 0], sides[:, 1])
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-18)
    above = ((np.cross(sides, spokes) * normals[:, None]).sum(axis=2) > 0).all(axis=1)
    return np.array(np.where(above, np.abs((spokes[:, 0] * normals).sum(axis=1)), to_sides))
