"""A solid's edges and corners as arrays, so that few of them need a closer look."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from tolcard.assembly.mobility.contact_patches import SHARES
from tolcard.assembly.mobility.regions import Patch
from tolcard.assembly.mobility.rows import crosses, dots, polar
from tolcard.cad.exact import Curve
from tolcard.cad.faces import NEAR, Edge
from tolcard.model.vectors import Array

# A normal this many radians from a face's own is that face's contact, and not its edge's.
_OFF_FACE = 1e-3


class Creases:
    """Each row is a chord of the edge `edges[of[row]]`. `ends`, `tangents` and `normals` have both its ends.

    `normals` holds those of the two faces beside the edge. `corners` are where three edges or more meet.
    """

    def __init__(self, patches: Sequence[Patch]) -> None:
        beside: dict[Edge, list[tuple[Patch, Array]]] = defaultdict(list)
        for patch in (patch for patch in patches if patch.face.edges):
            normals, start = patch.normals(np.concatenate([edge.points for edge in patch.face.edges])), 0
            for edge in patch.face.edges:
                beside[edge].append((patch, normals[start : (start := start + len(edge.points))]))
        self.edges = [edge for edge, two in beside.items() if len(two) == 2]
        self.sides = [(beside[edge][0][0], beside[edge][1][0]) for edge in self.edges]
        nodes = [np.concatenate([edge.points, beside[edge][0][1], beside[edge][1][1]], axis=1) for edge in self.edges]
        table = np.concatenate([np.zeros((0, 9)), *nodes])
        owners = np.repeat(np.arange(len(nodes)), [len(rows) for rows in nodes])
        starts = np.flatnonzero(owners[:-1] == owners[1:])
        chords = table[np.array([starts, starts + 1])]
        self.of, self.ends = owners[starts], chords[..., :3]
        self.normals = np.array([chords[..., 3:6], chords[..., 6:]])
        self.lengths, self.ways = polar(self.ends[1] - self.ends[0], 0.0)
        self.straight = np.array([edge.straight for edge in self.edges], dtype=bool)[self.of]
        sines, tangents = polar(crosses(self.normals[0], self.normals[1]).reshape(-1, 3), _OFF_FACE)
        self.sharp = sines.reshape(2, -1).max(axis=0) > _OFF_FACE
        self.tangents = tangents.reshape(2, -1, 3)
        self.tangents *= np.sign((self.tangents * self.ways).sum(axis=2, keepdims=True))
        room = np.where(self.straight, NEAR, NEAR + self.lengths / 10)[:, None]
        self.boxes = np.stack([self.ends.min(axis=0) - room, self.ends.max(axis=0) + room], axis=1)
        self._find_corners()

    def _find_corners(self) -> None:
        """`corner_at` numbers the corner at each end of each chord, or is -1."""
        is_end = np.array([np.diff(self.of, prepend=-1), np.diff(self.of, append=-1)]) != 0
        places = defaultdict(list)
        for end, place in zip(np.argwhere(is_end).tolist(), self.ends[is_end].round(5).tolist(), strict=True):
            places[tuple(place)].append(tuple(end))
        meeting = [ends for ends in places.values() if len(ends) > 2]
        self.corners = np.array([self.ends[ends[0]] for ends in meeting]).reshape(-1, 3)
        self.corner_at = np.full(is_end.shape, -1)
        for number, ends in enumerate(meeting):
            for index in ends:
                self.corner_at[index] = number

    @cached_property
    def samples(self) -> Array:
        """Points along each edge."""
        return np.array([Curve(edge).at(SHARES) for edge in self.edges])

    def off_corners(self, points: Array) -> Array:
        return np.asarray((np.abs(points[:, None] - self.corners).max(axis=2) > 2 * NEAR).all(axis=1))


def leads(first: Array, second: Array, ways: Array, slack: float = 0.0) -> Array:
    """Whether an edge is foremost along `ways`: they lie between the normals of its two faces, and along neither."""
    cosines, one, other = dots(first, second), dots(first, ways), dots(second, ways)
    least = (_OFF_FACE - slack) * np.sqrt((1 - cosines**2).clip(0)) + 1e-9
    return np.asarray((one - cosines * other > least) & (other - cosines * one > least))
