"""Adaptive zones: how far the play in a functional group lets one of its features shift."""

from dataclasses import asdict, dataclass, field, fields
from typing import Any

import numpy as np

from tolcard.assembly.hyperboloid import Hyperboloid, two_pin_fit
from tolcard.assembly.loops import Loop
from tolcard.assembly.mating import CIRCLE
from tolcard.assembly.model import Joint
from tolcard.assembly.network import Network
from tolcard.assembly.polytopes.polyhedron import Polyhedron
from tolcard.assembly.reader import open_assembly
from tolcard.expert.shop import ShopPaths
from tolcard.files.plain import plain
from tolcard.files.problems import Place, check_known, refusal
from tolcard.files.storage import FilePath
from tolcard.model.geometry.linear import row_space, split_motions
from tolcard.model.geometry.motions import direction_name
from tolcard.model.geometry.simplex import OPTIMAL, Simplex
from tolcard.model.vectors import Array, across, cross, unit

MAX_SAMPLES = 300_000
# Samples come from this many random walks, each settled first.
_WALKS, _SETTLING = 500, 60


@dataclass(frozen=True)
class End:
    """How far one end of the feature can shift. `outline` gives it every 7.5°, from the first axis to the second.

    The end can shift by `everywhere` in any direction.
    """

    at: tuple[float, ...]
    exact: tuple[float, float]
    sampled: tuple[float, float]
    everywhere: float
    outline: tuple[float, ...]


@dataclass(frozen=True)
class FreedomSpace:
    """`fit` is the published one for two parallel pins; it holds `share_in_fit` of the samples."""

    joint: str
    group: tuple[str, ...]
    units: str
    axes: tuple[str, str]
    ends: tuple[End, ...]
    samples: int
    fit: Hyperboloid | None
    share_in_fit: float | None
    fit_is_inside: bool | None
    _domain: tuple[Array, Array, Array] = field(compare=False, repr=False)

    def to_dict(self) -> dict[str, Any]:
        own = {each.name: getattr(self, each.name) for each in fields(self) if each.compare}
        nested = {"ends": list(map(asdict, self.ends)), "fit": self.fit and asdict(self.fit)}
        return plain({"format": 1} | own | nested, digits=7)

    def polyhedron(self) -> Polyhedron:
        """The shifts of both ends together, along the two axes."""
        normals, limits, shifts = self._domain
        return Polyhedron.within(normals, limits).image(shifts)


def freedom_space(
    path: FilePath, joint: str, *, samples: int = 20_000, seed: int = 0, shop: ShopPaths = ()
) -> FreedomSpace:
    """The shift that the other joints between two perfect parts, at their least clearance, allow at a pin."""
    if not 1 <= samples <= MAX_SAMPLES or seed < 0:
        raise refusal(Place("--samples, --seed"), f"give 1 to {MAX_SAMPLES:,} samples, and a seed of 0 or more")
    assembly = open_assembly(path, shop)
    check_known(Place(str(path)), "joint", joint, assembly.joints)
    network, feature = Network(assembly), assembly.joints[joint]
    group = [j for j in assembly.joints.values() if j is not feature and set(j.parts) == set(feature.parts)]
    if not _is_pin(feature) or not group:
        fix = "name a pin in a hole, between two parts that have other joints too"
        raise refusal(feature.place, f"the joint '{feature.id}' has no freedom space", fix)
    loop, ends = Loop(network, group), feature.touch.points
    pins = _two_pins(group, unit(ends[1] - ends[0]))
    axes = feature.touch.directions if pins is None else _towards(pins[0], feature)
    sign = 1 if feature.parts[1] == loop.parts[1] else -1
    shifts = sign * np.array([network.space.force(end, axis) for end in ends for axis in axes])
    free = split_motions(loop.moves[loop.closed[loop.joint_of_entry]], np.eye(6))[1]
    is_open = ~loop.closed[loop.joint_of_facet]
    normals, limits, shifts = loop.facets[is_open] @ loop.moves @ free, loop.limits[is_open], shifts @ free
    outlines = _reaches(normals, limits, np.kron(np.eye(2), CIRCLE) @ shifts)
    if outlines is None:
        cause = f"the other joints leave the parts free to move at '{feature.id}'"
        raise refusal(feature.place, cause, "this joint locates the parts: ask about another")
    cloud = (_sample(normals, limits, samples, np.random.default_rng(seed)) @ shifts.T).reshape(-1, 2, 2)
    reports = tuple(_end(ends[i], outline, cloud[:, i]) for i, outline in enumerate(outlines.reshape(2, -1)))
    fit, share, is_inside = None, None, None
    if pins is not None:
        fit = _fit(*pins, feature, assembly.units)
        height = float(np.linalg.norm(ends[1] - ends[0])) / 2
        share = float(fit.holds(cloud[..., 0], cloud[..., 1], height).mean())
        is_inside = bool((np.tile(np.hypot(*(CIRCLE * [fit.a, fit.b]).T), 2) <= outlines * (1 + 1e-9)).all())
    first, second = (direction_name(axis, signed=True) for axis in axes)
    ids, units = tuple(each.id for each in group), assembly.units
    domain = (normals, limits, shifts)
    return FreedomSpace(feature.id, ids, units, (first, second), reports, samples, fit, share, is_inside, domain)


def _is_pin(joint: Joint) -> bool:
    return joint.kind in ("cylindrical", "short-centring") and len(joint.touch.points) == 2


def _two_pins(group: list[Joint], axis: Array) -> tuple[Joint, Joint] | None:
    """The primary and the secondary, if the group is one that the published fit is for."""
    pins = sorted(filter(_is_pin, group), key=lambda joint: joint.clearance or ())
    if len(pins) != 2 or any(np.abs(pin.touch.directions @ axis).max() > 1e-6 for pin in pins):
        return None
    apart = np.linalg.norm(across(pins[1].touch.points[0] - pins[0].touch.points[0], axis)) > 1e-3
    return (pins[0], pins[1]) if apart and pins[0].clearance and pins[0].clearance[0] > 0 else None


def _across_from(primary: Joint, other: Joint) -> Array:
    return across(other.touch.points[0] - primary.touch.points[0], cross(*primary.touch.directions))


def _towards(primary: Joint, feature: Joint) -> Array:
    if np.linalg.norm(along := _across_from(primary, feature)) < 1e-3:
        return feature.touch.directions
    along = unit(along)
    return np.array([along, cross(cross(*primary.touch.directions), along)])


def _fit(primary: Joint, secondary: Joint, feature: Joint, units: str) -> Hyperboloid:
    assert primary.clearance and secondary.clearance
    spacing, distance = (float(np.linalg.norm(_across_from(primary, other))) for other in (secondary, feature))
    length, depth = (float(np.linalg.norm(np.subtract(*joint.touch.points))) for joint in (primary, feature))
    plays = primary.clearance[0], secondary.clearance[0]
    return two_pin_fit(*plays, spacing, distance, depth - length, 25.4 if units == "in" else 1.0)


def _end(at: Array, outline: Array, cloud: Array) -> End:
    x, y = outline.reshape(2, 2, -1)[:, :, 0].max(axis=0).tolist()
    sampled_x, sampled_y = np.abs(cloud).max(axis=0).tolist()
    return End(tuple(at.tolist()), (x, y), (sampled_x, sampled_y), float(outline.min()), tuple(outline.tolist()))


def _reaches(normals: Array, limits: Array, loads: Array) -> Array | None:
    if np.abs(loads).max(initial=0) < 1e-9:
        return np.zeros(len(loads))
    simplex, unit_length, reaches = Simplex(normals.shape[1]), float(limits.max(initial=0)) or 1.0, []
    simplex.require(normals, -np.inf, limits / unit_length)
    for load in loads:
        if simplex.maximise(load) != OPTIMAL:
            return None
        reaches.append(simplex.value * unit_length)
    return np.array(reaches)


def _sample(normals: Array, limits: Array, count: int, random: np.random.Generator) -> Array:
    """Twists spread evenly over the clearance domain, by hit-and-run. A direction with no end is left at 0."""
    gauges = normals / np.maximum(limits, 1e-2 * limits.max(initial=0) or 1.0)[:, None]
    basis = row_space(gauges)
    if not len(basis):
        return np.zeros((count, normals.shape[1]))
    strides = basis / np.linalg.norm(gauges @ basis.T, axis=0)[:, None]
    twists, steps = np.zeros((_WALKS, normals.shape[1])), []
    for _ in range(_SETTLING + -(-count // _WALKS)):
        heading = random.standard_normal((_WALKS, len(strides))) @ strides
        rates = heading @ normals.T / np.maximum(limits - twists @ normals.T, 1e-15)
        back, ahead = (1 / np.maximum((side * rates).max(axis=1), 1e-3) for side in (-1, 1))
        twists = twists + random.uniform(-back, ahead)[:, None] * heading
        steps.append(twists)
    return np.vstack(steps[_SETTLING:])[:count]
