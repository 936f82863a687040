"""The parts of a STEP assembly, each under a name of its own, and where two of them share material."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from OCP.BRepClass3d import BRepClass3d_SolidClassifier
from OCP.gp import gp_Pnt
from OCP.TopAbs import TopAbs_IN

from tolcard.assembly.mobility.creases import Creases
from tolcard.assembly.mobility.regions import Patch
from tolcard.cad.faces import NEAR, Body, merge_faces
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array, axes_across, unit

# Rays go this odd way so as to graze no edge.
_RAY = unit(np.array([0.0137, 0.0291, 1.0]))
_RAY_AXES = np.vstack([axes_across(_RAY), _RAY])
# Points that fill a cube evenly, by the powers of the root of x⁴ = x + 1.
_SCATTER = (0.5 + np.outer(np.arange(128), 1.2207440846 ** -np.arange(1.0, 4.0))) % 1
_PROBES_PER_FACE, _CONFIRMATIONS = 24, 12


class Solid:
    """`boxes` has the low and the high corner of each patch, with room for what bulges between facets."""

    def __init__(self, name: str, body: Body) -> None:
        self.name, self.body = name, body
        self.patches = [Patch(face) for face in merge_faces(body.faces)]
        self._nodes = np.concatenate([patch.face.points for patch in self.patches])
        self.tight_box = np.array([self._nodes.min(axis=0), self._nodes.max(axis=0)])
        self.boxes = np.array([patch.box for patch in self.patches])
        self.box = np.array([self.boxes[:, 0].min(axis=0), self.boxes[:, 1].max(axis=0)])

    @cached_property
    def corners(self) -> Array:
        return np.vstack([patch.face.points[patch.face.triangles] for patch in self.patches])

    @cached_property
    def volume(self) -> float:
        return abs(float(np.linalg.det(self.corners - self.box[0]).sum())) / 6

    @cached_property
    def is_plain(self) -> bool:
        return all(patch.is_plain for patch in self.patches)

    @cached_property
    def creases(self) -> Creases:
        return Creases(self.patches)

    @cached_property
    def pointed(self) -> list[Patch]:
        """The cones that come to a point."""
        return [p for p in self.patches if p.kind is Kind.CONE and not p.carrier.internal and p.face.span[0] < NEAR]

    def nodes_within(self, box: Array) -> Array:
        return np.asarray(self._nodes[((self._nodes >= box[0]) & (self._nodes <= box[1])).all(axis=1)])

    @cached_property
    def probes(self) -> Array:
        """Points just under its skin."""
        found = []
        for patch in self.patches:
            face = patch.face
            triangles = face.triangles[:: 1 + len(face.triangles) // _PROBES_PER_FACE]
            depth = 2 * patch.sag + 5 * NEAR
            found.append(face.points[triangles].mean(axis=1) - depth * face.normals[triangles].mean(axis=1))
        return np.vstack(found)

    @cached_property
    def _facets(self) -> tuple[Array, Array, Array]:
        """Seen along the ray: each facet's box, and the map from a place to its three shares and its depth."""
        seen = (self.corners - self.box[0]) @ _RAY_AXES.T
        plans = np.concatenate([seen[..., :2], np.ones((len(seen), 3, 1))], axis=2)
        facing = np.abs(np.linalg.det(plans)) > 1e-10
        seen, shares = seen[facing], np.linalg.inv(plans[facing])
        maps = np.concatenate([shares, shares @ seen[..., 2:]], axis=2)
        return seen[..., :2].min(axis=1), seen[..., :2].max(axis=1), maps

    def seems_to_hold(self, points: Array) -> Array:
        """By its facets: a ray from inside crosses an odd number."""
        if len(points) > 256:
            return np.concatenate([self.seems_to_hold(half) for half in np.array_split(points, 2)])
        if not len(points):
            return np.zeros(0, dtype=bool)
        seen, (low, high, maps) = (points - self.box[0]) @ _RAY_AXES.T, self._facets
        near = ((low <= seen[:, :2].max(axis=0)) & (high >= seen[:, :2].min(axis=0))).all(axis=1)
        a, b, c, depth = maps[near].transpose(2, 0, 1) @ np.c_[seen[:, :2], np.ones(len(seen))].T
        return np.asarray(((a > 0) & (b > 0) & (c > 0) & (depth > seen[:, 2])).sum(axis=0) % 2 == 1)

    @cached_property
    def _classifier(self) -> Any:
        return BRepClass3d_SolidClassifier(self.body.shape)

    def holds(self, point: Array) -> bool:
        """By its exact surfaces."""
        self._classifier.Perform(gp_Pnt(*point), NEAR / 4)
        return bool(self._classifier.State() == TopAbs_IN)


def shared_point(one: Solid, other: Solid) -> Array | None:
    """A point inside both. It is sought among samples, so a small clash can be missed, but none is made up."""
    low, high = np.maximum(one.tight_box[0], other.tight_box[0]), np.minimum(one.tight_box[1], other.tight_box[1])
    if (high - low).min() < 2 * NEAR:
        return None
    points = np.vstack([low + _SCATTER * (high - low), one.probes, other.probes])
    points = points[((points > low) & (points < high)).all(axis=1)]
    for solid in sorted((one, other), key=lambda solid: -solid.volume):
        points = points[solid.seems_to_hold(points)]
    trials = points[:: 1 + len(points) // _CONFIRMATIONS]
    return next((point for point in trials if one.holds(point) and other.holds(point)), None)


def _stem(body: Body) -> str:
    """Programs built on Open CASCADE give its name to products that have none."""
    name = "" if body.name.startswith("Open CASCADE STEP") else body.name or "".join(body.path[-1:])
    return re.sub(r"[^\w-]+", "_", name)[:60].strip("_-") or "part"


def own_names(bodies: Sequence[Body]) -> Iterator[str]:
    """The product's name, numbered if it is used again, and fit for a command line and an assembly file."""
    stems = list(map(_stem, bodies))
    counts, last = Counter(stems), Counter[str]()
    taken = {stem for stem in stems if counts[stem] == 1}
    for stem in stems:
        name = stem
        while counts[stem] > 1 and (name == stem or name in taken):
            last[stem] += 1
            name = f"{stem}_{last[stem]}"
        taken.add(name)
        yield name
