"""Nominal surfaces, their gauge points, and the least-squares datum law, to first order.

A twist is (rotation, translation). The rotation is in radians times ARM, so that both halves have like sizes.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np

ARM = 50.0
TRANSLATIONS = np.eye(6)[:, 3:]
RANK_TOLERANCE = 1e-7


@dataclass(frozen=True, eq=False)
class Surface:
    kind: str
    points: np.ndarray  # gauge points: corners, a rim, the ends of an axis, or a centre
    direction: np.ndarray | None = None  # a plane's normal or a cylinder's axis
    radius: float = 0.0  # 0 for a polygon
    internal: bool = False
    normals: np.ndarray | None = None  # one for each point, on a surface that is known by its points

    @property
    def centre(self):
        return self.points.mean(axis=0)

    @property
    def area(self):
        if self.radius:
            return np.pi * self.radius**2
        spokes = self.points - self.centre
        return abs(np.cross(spokes, np.roll(spokes, -1, axis=0)).sum(axis=0) @ self.direction) / 2

    @property
    def centroid(self):
        """Of a plane's area."""
        spokes = self.points - self.centre
        following = np.roll(spokes, -1, axis=0)
        return self.centre + np.average((spokes + following) / 3, 0, np.cross(spokes, following) @ self.direction)

    @property
    def senses(self):
        """The directions in which a gauge point can leave the surface."""
        if self.kind == "plane":
            return self.direction[None]
        return across(self.direction) if self.kind == "cylinder" else np.eye(3)


def unit(direction):
    if isinstance(direction, str):
        return np.eye(3)["xyz".index(direction[-1])] * (-1 if direction[0] == "-" else 1)
    return np.asarray(direction, float) / np.linalg.norm(direction)


def across(direction):
    first = unit(np.cross(direction, np.eye(3)[np.argmin(np.abs(direction))]))
    return np.array([first, np.cross(direction, first)])


def circle(axis, sides):
    angles = np.arange(sides) * 2 * np.pi / sides
    return np.column_stack([np.cos(angles), np.sin(angles)]) @ across(axis)


def ball(count):
    """Evenly spread unit vectors, each with its opposite."""
    index = np.arange(count // 2)
    height = (index + 0.5) / len(index)
    angles, radius = index * np.pi * (3 - np.sqrt(5)), np.sqrt(1 - height**2)
    half = np.column_stack([radius * np.cos(angles), radius * np.sin(angles), height])
    return np.vstack([half, -half])


def rectangle_corners(entry):
    low, high = np.array(entry["from"], float), np.array(entry["to"], float)
    first, second = np.diag(high - low)[np.abs(unit(entry["normal"])) < 0.5]
    return np.array([low, low + first, low + first + second, low + second])


def read_surface(entry, sides, origin):
    kind, radius, internal = entry["type"], entry.get("diameter", 0) / 2, entry.get("internal", False)
    if kind == "sphere":
        return Surface(kind, np.array([entry["at"]], float) - origin, None, radius, internal)
    if kind == "cylinder":
        ends = np.array([entry["from"], entry["to"]], float) - origin
        return Surface(kind, ends, unit(ends[1] - ends[0]), radius, internal)
    if kind != "plane":
        raise NotImplementedError(f"the oracles do not model a {kind}")
    normal = unit(entry["normal"])
    if "at" in entry:
        return Surface(kind, np.array(entry["at"]) - origin + radius * circle(normal, sides), normal, radius)
    corners = np.array(entry["corners"], float) if "corners" in entry else rectangle_corners(entry)
    return Surface(kind, corners - origin, normal)


def read_surfaces(project, sides=48):
    """Surfaces by name, about an origin inside the part so that a far-off part is as well conditioned."""
    entries = project["surfaces"]
    origin = read_surface(next(iter(entries.values())), sides, 0).centre
    return {str(name): read_surface(entry, sides, origin) for name, entry in entries.items()}


def loads(points, directions):
    """Row i, times a twist, is how far points[i] moves along directions[i]."""
    return np.hstack([np.cross(points, directions) / ARM, np.broadcast_to(directions, np.shape(points))])


def all_loads(points, directions):
    """The loads of every point along every direction, point by point."""
    return loads(np.repeat(points, len(directions), axis=0), np.tile(directions, (len(points), 1)))


def gauge_loads(surface):
    if surface.normals is not None:
        return loads(surface.points, surface.normals)
    return all_loads(surface.points, surface.senses)


def split(matrix):
    """Orthonormal columns spanning what the matrix sees, and what it does not."""
    if not matrix.size:
        return np.zeros((matrix.shape[1], 0)), np.eye(matrix.shape[1])
    _, values, vectors = np.linalg.svd(matrix, full_matrices=matrix.shape[0] < matrix.shape[1])
    count = int((values > RANK_TOLERANCE).sum())
    return vectors[:count].T, vectors[count:].T


def rank(matrix):
    return split(matrix)[0].shape[1]


def inverse(matrix):
    """The pseudo-inverse with an absolute cut-off: a matrix of rounding noise must count as zero."""
    seen, _ = split(matrix)
    return seen @ np.linalg.pinv(matrix @ seen) if seen.size else np.zeros(matrix.T.shape)


def without_translation(weighted_loads):
    """The projector that takes the best translation out of a list of deviations."""
    shifts = weighted_loads @ TRANSLATIONS
    return np.eye(len(shifts)) - shifts @ inverse(shifts)


def weighted_loads(group):
    """Each surface's loads, scaled so that its mean squared deviation counts equally."""
    return [gauge_loads(surface) / np.sqrt(len(surface.points)) for surface in group]


def fit_datum(group, free):
    """One datum's step: (gain, still free). The frame moves by gain @ (stacked twists minus the frame's)."""
    blocks = weighted_loads(group)
    rows = np.vstack(blocks)
    deviations = np.zeros((len(rows), 6 * len(group)))
    start = 0
    for index, block in enumerate(blocks):
        deviations[start : start + len(block), 6 * index : 6 * index + 6] = block
        start += len(block)
    gain = np.zeros((6, 6 * len(group)))
    for view in (without_translation(rows), np.eye(len(rows))):  # by direction first, then by place
        seen = view @ rows @ free
        gain = gain + free @ inverse(seen) @ view @ (deviations - rows @ gain)
        free = free @ split(seen)[1]
    return gain, free


def fit_frame(surfaces, datums):
    """({name: M}, free): the frame's twist is the sum of M @ twist, plus any mix of the free columns."""
    shares, free = {}, np.eye(6)
    for names in datums:
        gain, free = fit_datum([surfaces[name] for name in names], free)
        gains = np.hsplit(gain, len(names))
        shares = {name: share - sum(gains) @ share for name, share in shares.items()}
        for name, own in zip(names, gains, strict=True):
            shares[name] = shares.get(name, 0) + own
    return shares, free


def free_after(surface, free):
    return free @ split(gauge_loads(surface) @ free)[1]


def keeps_direction(free, direction):
    return all(abs(side @ turn) < RANK_TOLERANCE for side, turn in product(across(direction), free[:3].T))
