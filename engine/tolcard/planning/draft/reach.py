"""The sides from which a tool might come, and how each surface lies to them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tolcard.model.geometry.motions import direction_name
from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, across, axes_across, unit
from tolcard.planning.draft.solid import SQUARE, Solid, is_parallel, radii, rim_points

MAX_SLANTS = 12
# An unlisted chamfer leaves a hole or a slot short of its face, by up to this share of its size.
_MOUTH = 0.25
FACE_ON, ALONG_AXIS, FLANK, SLANTING = "face-on", "along-axis", "flank", "slanting"


@dataclass(frozen=True, eq=False)
class Side:
    """`direction` points from the part to the spindle."""

    name: str
    direction: Array
    is_principal: bool


@dataclass(frozen=True)
class Approach:
    """`clear` is the share of the surface that nothing hides, and `depth` its extent along the tool."""

    way: str
    clear: float
    depth: float


def side_name(direction: Array) -> str:
    name = direction_name(direction, True, 4)
    return f"+{name}" if name in "xyz" else name


def tool_sides(solid: Solid, axis: Surface | None) -> list[Side]:
    """The blank's six, and both ends of slanting holes. The side that most surfaces face comes first."""
    axes = list(np.eye(3)) if axis is None else [axis.direction, *_square_to_the_milling(solid, axis)]
    for hole in sorted(
        filter(solid.is_a_hole, solid.surfaces.values()), key=lambda s: -round(s.diameter * s.length, 6)
    ):
        if len(axes) < 3 + MAX_SLANTS and not any(is_parallel(hole.direction, each) for each in axes):
            axes.append(hole.direction)
    sides = [Side(side_name(way * each), way * each, index < 3) for index, each in enumerate(axes) for way in (1, -1)]

    def facing(side: Side) -> int:
        return sum(
            way_to(solid, surface, side.direction) in (FACE_ON, ALONG_AXIS) for surface in solid.surfaces.values()
        )

    return sorted(sides, key=lambda side: (not side.is_principal, -facing(side)))


def _square_to_the_milling(solid: Solid, axis: Surface) -> list[Array]:
    """A turned part is clocked to its first flat, keyway or cross hole."""
    crossing = (s.direction for s in solid.surfaces.values() if s.is_flat or solid.is_a_hole(s))
    first = next((way for way in crossing if abs(way @ axis.direction) < SQUARE), axes_across(axis.direction)[0])
    return [first := unit(across(first, axis.direction)), np.cross(axis.direction, first)]


def way_to(solid: Solid, surface: Surface, direction: Array) -> str:
    leans = solid.samples[surface.name].normals @ direction
    if surface.kind is Kind.PLANE and leans.min() > 1 - SQUARE**2:
        return FACE_ON
    is_round = surface.kind.is_turned_about_an_axis
    if is_round and is_parallel(surface.direction, direction) and leans.mean() > -SQUARE:
        return ALONG_AXIS
    return FLANK if np.abs(leans).max() < SQUARE and (surface.is_flat or surface.kind.is_extruded) else SLANTING


class Reach:
    def __init__(self, solid: Solid) -> None:
        self.solid = solid

    def from_side(self, side: Side) -> Iterator[tuple[str, Approach]]:
        """A slanting side has only the surfaces that are square to it."""
        solid, direction = self.solid, side.direction
        ways = {name: way_to(solid, surface, direction) for name, surface in solid.surfaces.items()}
        ways = {name: way for name, way in ways.items() if side.is_principal or way in (FACE_ON, ALONG_AXIS)}
        starts = {name: self._starts(solid.surfaces[name], way, direction) for name, way in ways.items()}
        hits = solid.cast(np.vstack([np.zeros((0, 3)), *starts.values()]), direction)
        cuts = np.cumsum([len(points) for points in starts.values()])
        for name, enters, leaves in zip(starts, np.split(hits.enters, cuts), np.split(hits.leaves, cuts), strict=False):
            surface, is_clear = solid.surfaces[name], np.isinf(enters)
            if len(enters) and (solid.is_a_hole(surface) or surface.kind is Kind.SLOT):
                # A typed hole has no bottom. It is blind where the material goes on beyond its end.
                is_open = np.isinf(leaves) | (leaves <= _MOUTH * _widest(surface)) | (enters < leaves)
                is_clear = is_open & (
                    is_clear | self._meets_a_hole(surface, starts[name][0] + enters[0].clip(0, 1e9) * direction)
                )
            depth = float(np.ptp(rim_points(surface) @ direction))
            yield name, Approach(ways[name], round(float(is_clear.mean()), 2) if len(enters) else 0.0, depth)

    def _starts(self, surface: Surface, way: str, direction: Array) -> Array:
        """The points from which the tool must be seen; none if the surface is turned away."""
        solid, none = self.solid, np.zeros((0, 3))
        points, normals = solid.samples[surface.name]
        if surface.kind is Kind.SLOT:
            edge = (rim_points(surface) @ direction).max() - surface.centre @ direction
            return (surface.centre + edge * direction)[None] if way == FLANK else none
        if (normals @ direction).min() < -10 * SQUARE:
            return none
        if solid.is_a_hole(surface):
            return self._mouth(surface, direction) if way == ALONG_AXIS else none
        return np.asarray(points + 3 * solid.near * normals)

    def _mouth(self, hole: Surface, direction: Array) -> Array:
        """The end of its stack of holes, unless one on the way is too narrow to pass its tool."""
        stack, end = self.stacks[hole.name], float((rim_points(hole) @ direction).max())
        beyond = [each for each in stack if (rim_points(each) @ direction).max() > end + self.solid.near]
        if any(_narrowest(each) < _narrowest(hole) * 0.8 or _widest(each) < _widest(hole) * 0.99 for each in beyond):
            return np.zeros((0, 3))
        last = max(float((rim_points(each) @ direction).max()) for each in stack)
        return np.asarray(hole.centre + (last - hole.centre @ direction) * direction)[None]

    def _meets_a_hole(self, hole: Surface, point: Array) -> bool:
        """Whether the face that stops its tool has a hole of its own there, as a fork's second ear has."""
        return any(
            _widest(other) >= 0.99 * _widest(hole)
            and np.linalg.norm(other.ends - point, axis=1).min() < _MOUTH * _widest(other)
            for other in self._coaxial.get(hole.name, ())
        )

    @cached_property
    def _coaxial(self) -> dict[str, list[Surface]]:
        lines: list[list[Surface]] = []
        for hole in filter(self.solid.is_a_hole, self.solid.surfaces.values()):
            if line := next((line for line in lines if self.solid.is_coaxial(hole, line[0])), None):
                line.append(hole)
            else:
                lines.append([hole])
        return {hole.name: line for line in lines for hole in line}

    @cached_property
    def stacks(self) -> dict[str, list[Surface]]:
        """Each hole with those that go on from it: its counterbore, its countersink, its point."""
        stacks: dict[str, list[Surface]] = {}
        for name, line in self._coaxial.items():
            if name not in stacks:
                for stack in runs_along(line, line[0].direction, self.solid.near):
                    stacks |= {hole.name: stack for hole in stack}
        return stacks


def runs_along(surfaces: Sequence[Surface], direction: Array, near: float) -> list[list[Surface]]:
    """Those that touch or overlap along a direction, gathered."""
    runs: list[list[Surface]] = []
    reached = -np.inf
    for surface in sorted(surfaces, key=lambda each: round(float((rim_points(each) @ direction).min()), 6)):
        heights = rim_points(surface) @ direction
        if heights.min() > reached + near:
            runs.append([])
        runs[-1].append(surface)
        reached = max(reached, heights.max())
    return runs


def _widest(surface: Surface) -> float:
    return surface.diameter if surface.has_size else 2 * float(radii(surface.points, surface).max())


def _narrowest(surface: Surface) -> float:
    return surface.diameter if surface.has_size else 2 * float(radii(surface.points, surface).min())
