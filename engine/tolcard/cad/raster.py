"""What is seen of a part from one direction: a depth buffer, for the picture."""

from collections.abc import Sequence

import numpy as np

from tolcard.cad.faces import Face
from tolcard.model.vectors import Array, across, axes_across, cross, unit

_MARGIN = 4


class View:
    """`seen` has the index of the face at each pixel, or -1. `depth` grows towards the eye, in pixels."""

    def __init__(self, faces: Sequence[Face], eye: Array, pixels: int) -> None:
        self.eye = unit(eye)
        up = across(np.array([0.0, 0.0, 1.0]), self.eye)
        down = -unit(up) if up @ up > 1e-6 else axes_across(self.eye)[0]
        self._axes = np.array([cross(self.eye, down), down, self.eye])
        corners = np.vstack([face.points[face.triangles] for face in faces])
        flat = corners.reshape(-1, 3) @ self._axes.T
        self.zoom = (pixels - 2 * _MARGIN) / max(float(np.ptp(flat[:, :2], axis=0).max()), 1e-6)
        self._shift = pixels / 2 - self.zoom * (flat.min(axis=0) + flat.max(axis=0)) / 2
        owners = np.repeat(np.arange(len(faces)), [len(face.triangles) for face in faces])
        normals = np.vstack([face.normals[face.triangles].mean(axis=1) for face in faces]) @ self._axes.T
        towards = np.flatnonzero(normals[:, 2] > -0.3)
        triangle, pixel, depth = _fragments(self.project(corners[towards]), pixels)
        self.depth = np.full((pixels, pixels), -np.inf, dtype=np.float32)
        np.maximum.at(self.depth.reshape(-1), pixel, depth)
        front = depth == self.depth.reshape(-1)[pixel]
        self._triangle = np.full((pixels, pixels), -1, dtype=np.int32)
        self._triangle.reshape(-1)[pixel[front]] = triangle[front]
        self._normals = normals[towards]
        self.seen = np.append(owners[towards], -1).astype(np.int32)[self._triangle]

    def brightness(self, light: Array) -> Array:
        """Of each pixel, from 0 to 1. `light` is in the view's own axes: right, down, and towards the eye."""
        return np.append(np.abs(self._normals @ light), 1.0).astype(np.float32)[self._triangle]

    def project(self, points: Array) -> Array:
        return np.array(self.zoom * points @ self._axes.T + self._shift)

    def clear_share(self, face: Face) -> float:
        """The share of a face's area from just off which the eye can be seen."""
        normals = face.normals[face.triangles].mean(axis=1)
        x, y, depth = self.project(face.points[face.triangles].mean(axis=1) + 1.5 / self.zoom * normals).T
        column, row = (np.rint(values).astype(int).clip(0, len(self.depth) - 1) for values in (x, y))
        return float(face.areas @ (self.depth[row, column] < depth + 1.5) / max(face.area, 1e-12))


def _fragments(corners: Array, pixels: int) -> tuple[Array, Array, Array]:
    """Every pixel that each triangle covers, row by row: the triangle, the pixel's flat index, and the depth there."""
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facing = np.flatnonzero(np.abs(normals[:, 2]) > 1e-4 * np.linalg.norm(normals, axis=1))
    owner, rows = _whole_numbers(corners[facing, :, 1].min(axis=1), corners[facing, :, 1].max(axis=1))
    triangle = facing[owner]
    start, end = corners[triangle], np.roll(corners[triangle], -1, axis=1)
    rise = end[..., 1] - start[..., 1]
    shares = (rows[:, None] - start[..., 1]) / np.where(rise == 0, 1e-12, rise)
    crossings, crossed = start[..., 0] + shares * (end - start)[..., 0], (shares >= 0) & (shares <= 1)
    span, columns = _whole_numbers(
        np.where(crossed, crossings, pixels).min(axis=1), np.where(crossed, crossings, -1).max(axis=1)
    )
    (x, y, z), (nx, ny, nz) = corners[triangle, 0].T, normals[triangle].T
    at_left, slope = (z + (nx * x - ny * (rows - y)) / nz).astype(np.float32), (-nx / nz).astype(np.float32)
    depth = at_left[span] + slope[span] * columns.astype(np.float32)
    return triangle.astype(np.int32)[span], (rows * pixels)[span] + columns, depth


def _whole_numbers(low: Array, high: Array) -> tuple[Array, Array]:
    """Those in each range, with the index of their range."""
    first = np.ceil(low).astype(np.int32)
    counts = np.maximum(np.floor(high).astype(np.int32) - first + 1, 0)
    owner = np.repeat(np.arange(len(counts), dtype=np.int32), counts)
    return owner, np.arange(len(owner), dtype=np.int32) + np.repeat(
        first + counts - counts.cumsum(dtype=np.int32), counts
    )
