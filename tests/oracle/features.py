"""Every kind of surface as a mesh of points with outward normals. A skin is one number for each point."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.spatial.transform import Rotation

from .callouts import as_list
from .geometry import Surface, across, circle, inverse, loads, read_surface, unit
from .inspector_shapes import AROUND, SECTIONS, disc_points, polygon_points

# Chebyshev's nodes: with equal weights, rings at these heights have the moments of a whole sphere.
LATITUDES = np.array([-0.883862, -0.529657, -0.323912, 0, 0.323912, 0.529657, 0.883862])


@dataclass(frozen=True, eq=False)
class Mesh:
    surface: Surface  # its gauge points, by which least squares fits it as a datum
    points: np.ndarray
    normals: np.ndarray
    rings: np.ndarray | None = None  # for each point, the number of the circle that it lies on
    ends: np.ndarray | None = None  # of its axis
    opposite: np.ndarray | None = None  # on a feature of size, the index of the point across it
    host: str | None = None  # the face that targets lie on

    @property
    def kind(self):
        return self.surface.kind

    @property
    def axis(self):
        """Of its rings. A sphere's are about z."""
        return unit("z") if self.kind == "sphere" else self.surface.direction

    @cached_property
    def sections(self):
        """For each point, a label of the plane in which a line profile is taken through it."""
        if self.kind not in ("plane", "slot", "prism", "free-form"):
            return np.arange(len(self.points)) % (AROUND // 2)
        ways = {"prism": self.axis, "free-form": unit("y")}
        return (self.points @ (ways[self.kind] if self.kind in ways else across(self.axis)[0])).round(6)

    @cached_property
    def loads(self):
        return loads(self.points, self.normals)

    @cached_property
    def perfect(self):
        """Its columns span the skins of perfect form: six for the twist, and one for a size."""
        return self.loads if self.opposite is None else np.column_stack([self.loads, np.ones(len(self.points))])

    @cached_property
    def fitted(self):
        """Times a skin, the least-squares mix of the `perfect` columns."""
        return inverse(self.perfect)


def meshes_of(project, fine, spanned=()):
    """({name: mesh}, {group: members}). A mesh that is not `fine` has only its gauge points.

    `spanned` are the pairs of faces that a caliper may be put across.
    """
    entries, groups = {}, {}
    for name, entry in project["surfaces"].items():
        if "pattern" in entry:
            members = {f"{name}_{number}": each for number, each in enumerate(pattern_of(entry), 1)}
            entries, groups[name] = entries | members, tuple(members)
        else:
            entries[name] = entry
    for setup in project["setups"]:
        for locator in (each for each in setup["locate"] if isinstance(each, dict) and "targets" in each):
            entries[f"{locator['surface']}@{setup['id']}"] = {"on": locator["surface"], "targets": locator["targets"]}
    meshes = {name: mesh_of(entry, fine) for name, entry in entries.items() if "type" in entry}
    for name, entry in ((name, entry) for name, entry in entries.items() if "on" in entry):
        host, points = meshes[entry["on"]], np.array(entry["targets"], float)
        normals = np.tile(host.surface.direction, (len(points), 1))
        meshes[name] = replace(cloud("targets", points, normals), host=entry["on"])
        if fine:  # a stop feels the skin at its own point
            more = {"points": np.vstack([host.points, points]), "normals": np.vstack([host.normals, normals])}
            meshes[entry["on"]] = replace(host, **more)
    for pair in spanned if fine else ():
        for name, other in (pair, pair[::-1]):
            meshes[name] = with_points_facing(meshes[name], meshes[other])
    return meshes, groups


def are_opposed(face, other):
    return face.kind == other.kind == "plane" and face.axis @ other.axis < -1 + 1e-9


def facing_points(face, other):
    """The pairs of indices of points that are straight across from each other, if the faces overlap."""
    if not are_opposed(face, other):
        return []
    gaps = np.linalg.norm((face.points[:, None] - other.points) @ across(face.axis).T, axis=2)
    pairs = np.argwhere(gaps < 1e-6)
    spread = face.points[pairs[:, 0]] - face.points[pairs[:1, 0]]
    return pairs.tolist() if len(pairs) and np.linalg.matrix_rank(spread, 1e-6) == 2 else []


def with_points_facing(face, other):
    if not are_opposed(face, other):
        return face
    shadows = other.points - np.outer((other.points - face.surface.centre) @ face.axis, face.axis)
    is_new = np.linalg.norm(shadows[:, None] - face.points, axis=2).min(axis=1) > 1e-6
    points = np.vstack([face.points, shadows[is_new & are_within(face.surface, shadows)]])
    rings = face.rings if len(points) == len(face.points) else None
    return replace(face, points=points, normals=np.tile(face.axis, (len(points), 1)), rings=rings)


def are_within(face, points):
    """Of a disc or a convex outline."""
    if face.radius:
        return np.linalg.norm(points - face.centre, axis=1) < face.radius + 1e-6
    sides = np.cross(np.roll(face.points, -1, axis=0) - face.points, points[:, None] - face.points) @ face.direction
    return (sides > -1e-6).all(axis=1) | (sides < 1e-6).all(axis=1)


def pattern_of(entry):
    pattern, ends = entry["pattern"], np.array([entry["from"], entry["to"]], float)
    if "around" in pattern:
        step = unit(ends[1] - ends[0]) * 2 * np.pi / pattern["count"]
        turns = (Rotation.from_rotvec(index * step) for index in range(pattern["count"]))
        placed = [turn.apply(ends - pattern["around"]) + pattern["around"] for turn in turns]
    else:
        counts = as_list(pattern["count"])
        placed = [ends + np.array(index[::-1]) @ np.array(pattern["step"]) for index in np.ndindex(*counts[::-1])]
    return [entry | {"from": start, "to": end} for start, end in placed]


def cloud(kind, points, normals, direction=None, **more):
    return Mesh(Surface(kind, points, direction, normals=normals), points, normals, **more)


def mesh_of(entry, fine):
    kind, outward = entry["type"], -1 if entry.get("internal", entry["type"] == "slot") else 1
    if kind in ("plane", "slot"):
        return flat_mesh(entry, outward, fine)
    if kind == "sphere":
        return sphere_mesh(entry, outward)
    if kind == "free-form":
        rows = np.array(entry["points"], float)
        return cloud(kind, rows[:, :3], np.array([unit(normal) for normal in rows[:, 3:]]))
    if kind == "prism":  # its section runs anticlockwise about `along`
        along, sides = np.array(entry["along"], float), list(pairwise(np.array(entry["section"], float)))
        points = [corner + share * along for side in sides for corner in side for share in (0, 1)]
        normals = [outward * unit(np.cross(end - start, along)) for start, end in sides]
        return cloud(kind, np.array(points), np.repeat(normals, 4, axis=0), unit(along))
    return revolved_mesh(entry, outward, fine)


def flat_mesh(entry, outward, fine):
    surface = read_surface(entry | {"type": "plane"}, AROUND, 0)
    points = surface.points
    if fine:
        points = disc_points(surface) if surface.radius else polygon_points(points)
    normals = np.tile(surface.direction, (len(points), 1))
    if entry["type"] == "plane":
        radii = np.linalg.norm(points - surface.centre, axis=1).round(6)
        return Mesh(surface, points, normals, np.unique(radii, return_inverse=True)[1] if surface.radius else None)
    half = entry["width"] / 2
    slot = replace(surface, kind="slot", radius=half, internal=outward < 0, normals=normals[: len(surface.points)])
    walls = np.vstack([points + outward * half * normals, points - outward * half * normals])
    return Mesh(slot, walls, np.vstack([normals, -normals]), opposite=np.roll(np.arange(len(walls)), len(points)))


def sphere_mesh(entry, outward):
    surface, pole = read_surface(entry, AROUND, 0), unit("z")
    spokes = np.vstack([height * pole + np.sqrt(1 - height**2) * circle(pole, AROUND) for height in LATITUDES])
    rings, opposite = np.repeat(np.arange(len(LATITUDES)), AROUND), (spokes @ spokes.T).argmin(axis=1)
    return Mesh(surface, surface.centre + surface.radius * spokes, outward * spokes, rings, opposite=opposite)


def generator(entry, length, fine):
    """Rows of (along, radius, normal along, normal outward), one for each ring."""
    if entry["type"] == "torus":
        normals = np.array([[np.sin(turn), np.cos(turn)] for turn in np.arange(12) * np.pi / 6])
        return np.hstack([entry["tube"] / 2 * normals + [length / 2, entry["diameter"] / 2], normals])
    diameters = entry.get("diameters") or [entry.get("diameter")] * 2
    profile = np.array(entry.get("profile") or list(zip((0, length), diameters, strict=True))) * [1, 0.5]
    shares = (SECTIONS + 1) / 2 if fine and len(profile) == 2 else (0, 1)
    return np.array(
        [
            [*(start + share * (end - start)), *unit([start[1] - end[1], end[0] - start[0]])]
            for start, end in pairwise(profile)
            for share in shares
        ]
    )


def revolved_mesh(entry, outward, fine):
    if entry["type"] == "torus":
        ends = np.array(entry["at"]) + np.outer([-0.5, 0.5], entry["tube"] * unit(entry["normal"]))
    else:
        ends = np.array([entry["from"], entry["to"]], float)
    axis = unit(ends[1] - ends[0])
    spokes, rows = circle(axis, AROUND), generator(entry, np.linalg.norm(ends[1] - ends[0]), fine)
    points = np.vstack([ends[0] + along * axis + radius * spokes for along, radius in rows[:, :2]])
    normals = outward * np.vstack([along * axis + radial * spokes for along, radial in rows[:, 2:]])
    rings = np.repeat(np.arange(len(rows)), AROUND)
    if "diameter" not in entry or entry["type"] == "torus":
        return cloud(entry["type"], points, normals, axis, rings=rings, ends=ends)
    opposite = rings * AROUND + (np.arange(len(points)) + AROUND // 2) % AROUND
    return Mesh(
        Surface("cylinder", ends, axis, entry["diameter"] / 2, outward < 0), points, normals, rings, ends, opposite
    )
