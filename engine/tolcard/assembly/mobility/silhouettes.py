"""Where a curved face turns away from the eye. The lines may run on past the face's edges."""

import math

import numpy as np

from tolcard.assembly.mobility.regions import Patch
from tolcard.assembly.mobility.rows import crosses, polar
from tolcard.cad.exact import Skin
from tolcard.cad.faces import NEAR
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array, axes_across

_CORNERS = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])
_MAX_HALVINGS, _STRIDE = 7, 1 << 15


def silhouette(patch: Patch, direction: Array) -> Array:
    """Segments, as pairs of ends, within NEAR of the true lines when seen along `direction`."""
    if patch.kind in (Kind.CYLINDER, Kind.CONE):
        return _generators(patch, direction)
    if patch.kind is Kind.SPHERE:
        angles = np.linspace(0, math.tau, int(math.tau * math.sqrt(patch.carrier.radius / (8 * NEAR))) + 9)
        circle = patch.carrier.radius * np.c_[np.cos(angles), np.sin(angles)]
        ring = patch.carrier.origin + circle @ axes_across(direction)
        return np.stack([ring[:-1], ring[1:]], axis=1)
    if patch.is_plain:
        return _round_tube(patch, direction)
    count = min(16 + int(math.sqrt(len(patch.face.points) / len(patch.skins))), 100)
    return np.vstack([_traced(skin, direction, count) for skin in patch.skins])


def _generators(patch: Patch, direction: Array) -> Array:
    carrier, axes = patch.carrier, patch.chart.axes
    (x, y), slope = axes @ direction, math.tan(carrier.half_angle)
    rise = slope * float(carrier.direction @ direction)
    if math.hypot(x, y) <= abs(rise):
        return np.zeros((0, 2, 3))
    angles = math.atan2(y, x) + np.array([-1, 1]) * math.acos(rise / math.hypot(x, y))
    heights = np.array(patch.face.span) + np.array([-1, 1]) * patch.margin
    flat = np.array([[angle * patch.chart.radius, height] for angle in angles for height in heights])
    return patch.chart.placed(flat).reshape(2, 2, 3)


def _round_tube(patch: Patch, direction: Array) -> Array:
    """Either side of a torus's centre line. Seen edge on they swing round its ends, so steps are halved as needed."""
    carrier, axes = patch.carrier, patch.chart.axes
    if abs(direction @ carrier.direction) < 1e-7:
        direction = direction + 1e-6 * carrier.direction
    angles = np.linspace(0, math.tau, 65)
    while True:
        cos, sin = np.cos(angles), np.sin(angles)
        centres = carrier.origin + carrier.radius * np.array([cos, sin]).T @ axes
        normals = polar(crosses(np.array([-sin, cos]).T @ axes, direction), 0.0)[1]
        sides = np.array([centres + way * carrier.tube_radius * normals for way in (1, -1)])
        sags = np.linalg.norm(np.diff(sides, axis=1), axis=2).max(axis=0) * polar(np.diff(normals, axis=0))[0] / 8
        if not (coarse := sags > NEAR).any():
            return np.stack([sides[:, :-1], sides[:, 1:]], axis=2).reshape(-1, 2, 3)
        angles = np.sort(np.append(angles, (angles[:-1] + angles[1:])[coarse] / 2))


def _traced(skin: Skin, direction: Array, count: int) -> Array:
    """Marching squares over the face's parameters, halving only the cells that the silhouette may cross."""
    low, high = skin.bounds
    cells, size = np.indices((count, count)).reshape(2, -1).T, (high - low) / count
    for halvings in range(_MAX_HALVINGS + 1):
        keys, index = np.unique((cells[:, None] + _CORNERS) @ (_STRIDE, 1), return_inverse=True)
        nodes = np.array(np.divmod(keys, _STRIDE)).T
        points, normals = (values[index.reshape(-1, 4)] for values in skin.at(low + nodes * size))
        # The offset keeps a silhouette off the nodes, and noise on a wall along the direction from making one.
        facing = normals @ direction - 1e-6
        near = np.abs(facing).min(axis=1) <= np.ptp(facing, axis=1) / 2
        cells, points, normals, facing = cells[near], points[near], normals[near], facing[near]
        bends = ((points[:, :, None] - points[:, None]) * (normals[:, :, None] - normals[:, None])).sum(axis=3)
        if np.abs(bends).max(initial=0.0) / 8 < NEAR / 2 or halvings == _MAX_HALVINGS:
            break
        cells, size = (2 * cells[:, None] + _CORNERS).reshape(-1, 2), size / 2
    following = np.roll(facing, -1, axis=1)
    cell, side = np.nonzero((facing > 0) != (following > 0))
    share = (facing[cell, side] / (facing - following)[cell, side])[:, None]
    crossings = cells[cell] + (1 - share) * _CORNERS[side] + share * _CORNERS[(side + 1) % 4]
    return skin.at(low + crossings * size)[0].reshape(-1, 2, 3)
