"""A solid's faces as plain arrays, in millimetres, and the merging of faces that a CAD system has split."""

import math
from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations
from typing import Any

import networkx as nx
import numpy as np

from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array, across, axes_across, cross

# Two faces lie on one surface if they agree this closely, in millimetres and radians.
NEAR, ALIGNED = 2e-3, 1e-4


@dataclass(frozen=True, eq=False)
class Carrier:
    """The unbounded surface that a face lies on.

    `direction` is a plane's outward normal, an axis, or the way a prism is drawn out. A cone's `origin` is its apex,
    and it widens along `direction`. `internal` means that the material is outside, as round a hole.
    """

    kind: Kind
    origin: Array = field(default_factory=lambda: np.zeros(3))
    direction: Array = field(default_factory=lambda: np.zeros(3))
    radius: float = 0.0
    tube_radius: float = 0.0
    half_angle: float = 0.0
    internal: bool = False

    def coincides(self, other: "Carrier") -> bool:
        has_formula = self.kind not in (Kind.FREE_FORM, Kind.PRISM, Kind.REVOLUTION)
        if (self.kind, self.internal) != (other.kind, other.internal) or not has_formula:
            return False
        if max(abs(self.radius - other.radius), abs(self.tube_radius - other.tube_radius)) > NEAR:
            return False
        gap = other.origin - self.origin
        if self.kind is Kind.SPHERE:
            return math.hypot(*gap) < NEAR
        if not parallel(self.direction, other.direction):
            return False
        same_way = bool(self.direction @ other.direction > 0)
        if self.kind is Kind.PLANE:
            return same_way and abs(gap @ self.direction) < NEAR
        if self.kind is Kind.CONE:
            return same_way and abs(self.half_angle - other.half_angle) < ALIGNED and math.hypot(*gap) < 10 * NEAR
        return math.hypot(*(across(gap, self.direction) if self.kind is Kind.CYLINDER else gap)) < NEAR


@dataclass(frozen=True, eq=False)
class Edge:
    """A polyline along the kernel's `shape`. The faces that meet at it share this object."""

    points: Array
    straight: bool = False
    shape: Any = None


@dataclass(frozen=True, eq=False)
class Face:
    """A mesh on its carrier: `normals` point out of the material, and `triangles` index `points`.

    `entities` are the numbers of the file's faces that it stands for. `shapes` are the kernel's faces, placed.
    """

    carrier: Carrier
    points: Array
    normals: Array
    triangles: Array
    edges: tuple[Edge, ...]
    entities: frozenset[int]
    shapes: tuple[Any, ...] = ()

    @property
    def kind(self) -> Kind:
        return self.carrier.kind

    @cached_property
    def areas(self) -> Array:
        a, b, c = self.points[self.triangles].transpose(1, 0, 2)
        return np.array(np.linalg.norm(np.cross(b - a, c - a), axis=1) / 2)

    @property
    def area(self) -> float:
        return float(self.areas.sum())

    @cached_property
    def middle(self) -> Array:
        """Of its bounding box."""
        return np.array((self.points.min(axis=0) + self.points.max(axis=0)) / 2)

    @cached_property
    def span(self) -> tuple[float, float]:
        """Where it starts and ends along the carrier's direction, from the carrier's origin."""
        heights = (self.points - self.carrier.origin) @ self.carrier.direction
        return float(heights.min()), float(heights.max())

    @cached_property
    def ends(self) -> Array:
        return np.array(self.carrier.origin + np.outer(self.span, self.carrier.direction))

    @cached_property
    def sweep(self) -> float:
        """How far a round face goes about its axis, in degrees, to within a facet."""
        x, y = ((self.points - self.carrier.origin) @ axes_across(self.carrier.direction).T).T
        angles = np.sort(np.arctan2(y, x)[np.hypot(x, y) > NEAR])
        return 360 - math.degrees(np.diff(angles, append=angles[0] + 2 * math.pi).max()) if len(angles) else 0.0


@dataclass(frozen=True, eq=False)
class Body:
    """One solid where it stands. `path` names the occurrences from the top assembly down to it.

    `placement` is the 4×4 matrix from the part's own frame, and `shape` the kernel's solid, placed.
    """

    name: str
    path: tuple[str, ...]
    faces: tuple[Face, ...]
    placement: Array
    shape: Any = None


def parallel(a: Array, b: Array) -> bool:
    return math.hypot(*cross(a, b)) < ALIGNED


def merge_faces(faces: Sequence[Face], labels: Mapping[int, Hashable] | None = None) -> list[Face]:
    """The maximal faces of one body: neighbours on one carrier, and sectors of one round surface, become one.

    Neighbours whose entities have different `labels` stay apart: the split marks out where a tolerance applies.
    """
    graph = nx.empty_graph(len(faces))
    marks = [{(labels or {}).get(entity) for entity in face.entities} for face in faces]
    on_edge: dict[Edge, list[int]] = defaultdict(list)
    alike: dict[Hashable, list[int]] = defaultdict(list)
    for index, face in enumerate(faces):
        for edge in face.edges:
            on_edge[edge].append(index)
        if face.kind.is_round:
            alike[_rough_place(face.carrier)].append(index)
    for a, b in {pair for sharing in on_edge.values() for pair in combinations(sharing, 2)}:
        first, second = faces[a], faces[b]
        if first.carrier.coincides(second.carrier) and (marks[a] == marks[b] or _are_sectors(first, second)):
            graph.add_edge(a, b)
    for a, b in (pair for indices in alike.values() for pair in combinations(indices, 2)):
        if faces[a].carrier.coincides(faces[b].carrier) and _are_sectors(faces[a], faces[b]):
            graph.add_edge(a, b)
    return [joined([faces[i] for i in group]) for group in sorted(map(sorted, nx.connected_components(graph)))]


def _rough_place(carrier: Carrier) -> Hashable:
    point = across(carrier.origin, carrier.direction) if carrier.kind is Kind.CYLINDER else carrier.origin
    # The odd offset keeps round figures away from the borders between cells.
    return (carrier.kind, *np.floor(point + 0.31831).tolist())


def _are_sectors(first: Face, second: Face) -> bool:
    """Whether two faces on one carrier lie side by side about its axis, rather than one after the other."""
    if not first.kind.is_turned_about_an_axis:
        return first.kind is Kind.SPHERE
    heights = (second.points - first.carrier.origin) @ first.carrier.direction
    return bool(min(first.span[1], heights.max()) - max(first.span[0], heights.min()) > NEAR)


def joined(faces: list[Face]) -> Face:
    if len(faces) == 1:
        return faces[0]
    starts = np.cumsum([0, *(len(face.points) for face in faces[:-1])])
    edges = [edge for face in faces for edge in face.edges]
    return Face(
        faces[0].carrier,
        np.vstack([face.points for face in faces]),
        np.vstack([face.normals for face in faces]),
        np.vstack([face.triangles + start for face, start in zip(faces, starts, strict=True)]),
        tuple(edge for edge in edges if edges.count(edge) == 1),
        frozenset().union(*(face.entities for face in faces)),
        tuple(shape for face in faces for shape in face.shapes),
    )


def flat_face(rim: Array, carrier: Carrier) -> Face:
    """A convex polygon on a plane."""
    fan = np.array([[0, index, index + 1] for index in range(1, len(rim) - 1)])
    return Face(carrier, rim, np.tile(carrier.direction, (len(rim), 1)), fan, (), frozenset())
