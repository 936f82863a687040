"""What each callout asks of one surface, after ISO 1101, 2692 and 17450-3 and ASME Y14.5, as rows of inequalities.

`definition_of` raises for a callout that is not in the registry. A thread is meshed as its pitch cylinder.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np

from .callouts import zone_normals
from .features import Mesh
from .geometry import across, all_loads, inverse, keeps_direction, loads, unit
from .inspector_shapes import AROUND

SIDES = 24
STEEPEST = 0.4  # a section square to the axis only grazes a ring whose normals are less radial than this


@dataclass
class Rows:
    """read @ skin - loads @ frame - own @ anything <= limit. An `envelope` reads its twist, not the skin."""

    read: np.ndarray
    loads: np.ndarray
    limit: float | np.ndarray
    own: np.ndarray | None = None
    envelope: bool = False


@dataclass
class Zone:
    """One callout on one surface."""

    mesh: Mesh
    half: float
    shape: object = "none"  # "diameter", "sphere", or the direction across two planes
    projected: float = 0
    material: tuple | None = None  # the least and the most that the limits of size let the skin stand out
    motions: np.ndarray | None = None  # that the datums leave to the zone
    primary: np.ndarray | None = None  # the direction of the first datum
    by_contact: bool = True

    @property
    def skin(self):
        return np.eye(len(self.mesh.points))

    @property
    def span(self):
        """The directions in which it bounds an axis, a centre or a median surface."""
        direction = self.mesh.surface.direction
        if not isinstance(self.shape, str):
            return unit(self.shape)[None]
        if self.shape == "diameter":
            if direction is None and self.primary is None:
                raise NotImplementedError("no datum gives the cylindrical zone of a sphere a direction")
            return across(self.primary if direction is None else direction)
        return np.eye(3) if self.shape == "sphere" else direction[None]

    @property
    def normals(self):
        # A sphere's own normals, so that its zone and its material boundary are the same polyhedron.
        return self.mesh.normals if len(self.span) == 3 else zone_normals(self.span, SIDES)


def both(matrix):
    return np.vstack([matrix, -matrix])


def members(labels):
    """A column for each label, with a 1 for each point that has it."""
    return (labels[:, None] == np.unique(labels)).astype(float)


def apart(labels, columns):
    """The same motions, for each label on its own."""
    return np.hstack([member[:, None] * columns for member in members(labels).T])


def on_the_skin(zone, own=None):
    return Rows(both(zone.skin), both(zone.mesh.loads), zone.half, None if own is None else both(own))


def with_any_offset(zone):
    return on_the_skin(zone, np.ones((len(zone.skin), 1)))


def line_profile(zone):
    """Each section is gauged alone, and may make the motions that the datums leave."""
    return on_the_skin(zone, apart(zone.mesh.sections, zone.mesh.loads @ zone.motions))


def circular_runout(zone):
    mesh = zone.mesh
    if mesh.rings is None or not keeps_direction(zone.motions, mesh.axis):
        raise NotImplementedError("the mesh has no circles about the datum axis")
    return on_the_skin(zone, members(mesh.rings))


def straight_lines(zone, lines, heading):
    along = (zone.mesh.points - zone.mesh.points.mean(axis=0)) @ heading
    return on_the_skin(zone, apart(lines, np.column_stack([np.ones(len(along)), along])))


def straight_generators(zone):
    return straight_lines(zone, np.arange(len(zone.skin)) % AROUND, zone.mesh.axis)


def straight_lines_of_a_face(zone):
    """They run square to the zone's direction, or else along the first edge."""
    normal, corners = zone.mesh.surface.direction, zone.mesh.surface.points
    heading = np.zeros(3) if isinstance(zone.shape, str) else np.cross(normal, unit(zone.shape))
    heading = unit(heading if heading.any() else corners[1] - corners[0])
    return straight_lines(zone, (zone.mesh.points @ np.cross(normal, heading)).round(6), heading)


def radii(mesh):
    """(rows, spokes, rings): each row reads a radius from the skin, in a section square to the axis."""
    radial = mesh.normals - np.outer(mesh.normals @ mesh.axis, mesh.axis)
    shares = np.linalg.norm(radial, axis=1)
    cut = shares > STEEPEST
    return np.eye(len(cut))[cut] / shares[cut, None], radial[cut] / shares[cut, None], mesh.rings[cut]


def circularity(zone):
    if zone.mesh.opposite is not None and not zone.by_contact:
        return about_the_middle(zone, members(zone.mesh.rings))
    read, spokes, rings = radii(zone.mesh)
    own = apart(rings, np.column_stack([np.ones(len(rings)), spokes]))
    return Rows(both(read), np.zeros((2 * len(read), 6)), zone.half, both(own))


def cylindricity(zone):
    return with_any_offset(zone) if zone.by_contact else about_the_middle(zone, np.ones((len(zone.skin), 1)))


def about_the_middle(zone, offsets):
    """Form about the least-squares centres, where contact takes the minimum zone."""
    ring = zone.mesh.normals[:AROUND]
    centred = zone.skin - np.kron(np.eye(len(zone.skin) // AROUND), ring @ inverse(ring))
    return Rows(both(centred), both(0 * zone.mesh.loads), zone.half, both(offsets))


def situation_loads(zone):
    """Of a slot's middle, a sphere's centre, or the ends of an axis or of its projection."""
    mesh = zone.mesh
    if mesh.kind == "slot":
        return mesh.loads
    ends = mesh.surface.points if mesh.ends is None else mesh.ends
    if zone.projected:
        ends = ends[int(zone.projected > 0)] + np.outer([0, zone.projected], mesh.axis)
    return all_loads(ends, zone.normals)


def associated(zone):
    """The axis or centre of the least-squares feature."""
    rows = situation_loads(zone)
    return Rows(rows @ zone.mesh.fitted[:6], rows, zone.half)


def mating(zone):
    """The axis, centre or centre plane of the mating envelope."""
    rows = situation_loads(zone)
    return Rows(rows, rows, zone.half, envelope=True)


def median_line(zone):
    """The centres of the sections that are square to the associated axis."""
    mesh, (read, spokes, rings) = zone.mesh, radii(zone.mesh)
    left = read @ (zone.skin - mesh.loads @ mesh.fitted[:6])
    centres = [mesh.points[mesh.rings == ring].mean(axis=0) for ring in np.unique(rings)]
    bows = [zone.normals @ inverse(spokes[rings == ring]) @ left[rings == ring] for ring in np.unique(rings)]
    rows = all_loads(np.array(centres), zone.normals)
    return Rows(rows @ mesh.fitted[:6] + np.vstack(bows), rows, zone.half)


def median_surface(zone):
    return Rows((zone.skin - zone.skin[zone.mesh.opposite]) / 2, zone.mesh.loads, zone.half)


def median_points(zone):
    """The middle of each diameter of a cylinder or a sphere. Lobes move these, though they move no centre."""
    mesh, skin = zone.mesh, zone.skin
    sections = mesh.rings if mesh.ends is not None else np.zeros(len(skin))
    towards = mesh.normals @ zone.span.T @ zone.span
    rows, frames = [], []
    for section in members(sections).T > 0:
        centre, middle = inverse(mesh.normals[section]) @ skin[section], mesh.points[section].mean(axis=0)
        for point in np.flatnonzero(section & (np.linalg.norm(towards, axis=1) > 1e-6)):
            normal, way = mesh.normals[point], unit(towards[point])
            off_centre = (skin[point] - skin[mesh.opposite[point]]) / 2 - normal @ centre
            rows.append(way @ centre + way @ normal * off_centre)
            frames.append(loads(middle[None], way)[0])
    return Rows(np.array(rows), np.array(frames), zone.half)


def maximum_material(zone):
    """The virtual condition: a boundary that no point crosses."""
    return Rows(zone.skin, zone.mesh.loads, zone.material[1] + zone.half)


def least_material(zone):
    return Rows(-zone.skin, -zone.mesh.loads, zone.half - zone.material[0])


def projected_with_bonus(zone):
    """Some perfect cylinder mates with it, and what that spares of the material limit widens its axis's zone."""
    axis, count = situation_loads(zone), len(zone.skin)
    read = np.vstack([zone.skin, np.zeros((len(axis), count))])
    limits = np.r_[np.zeros(count), np.full(len(axis), zone.material[1] + zone.half)]
    own = np.vstack([zone.mesh.perfect, -np.column_stack([axis, np.ones(len(axis))])])
    return Rows(read, np.vstack([np.zeros((count, 6)), axis]), limits, own)


def enveloped(otherwise):
    """Least squares knows no envelope."""
    return lambda zone: mating(zone) if zone.by_contact else otherwise(zone)


DEFINITIONS = {}


def define(rows, types, kinds, shapes, signs=("",), standards=("iso", "asme")):
    for key in product(types.split(), kinds.split(), shapes.split(), signs, standards):
        assert key not in DEFINITIONS, key
        DEFINITIONS[key] = rows


PLACING = "position parallelism perpendicularity angularity"
ON_AN_AXIS = "coaxiality concentricity"
CENTRED = f"{ON_AN_AXIS} symmetry"
TURNED = "cone revolution torus"
ISO, ASME = ("iso",), ("asme",)

define(on_the_skin, f"{PLACING} flatness", "plane", "none")
define(on_the_skin, "profile", f"plane slot sphere cylinder {TURNED} prism free-form", "none")
define(line_profile, "line-profile", f"plane slot sphere cylinder {TURNED} prism free-form", "none")
define(circular_runout, "runout", f"plane sphere cylinder {TURNED}", "none")
define(with_any_offset, "total-runout", f"plane sphere cylinder {TURNED}", "none")

define(straight_lines_of_a_face, "straightness", "plane", "none planes")
define(straight_generators, "straightness", "cylinder cone", "none")
define(median_line, "straightness", f"cylinder {TURNED}", "diameter planes")
define(median_surface, "flatness", "slot", "none")
define(circularity, "circularity", f"cylinder {TURNED}", "none")
# The standards take a sphere section by section. A grid has too few great circles, so this is its sphericity.
define(with_any_offset, "circularity", "sphere", "none")
define(cylindricity, "cylindricity", "cylinder", "none")

define(median_surface, f"{PLACING} symmetry", "slot", "none", standards=ISO)
define(median_line, f"{PLACING} {CENTRED}", f"cylinder {TURNED}", "diameter planes", standards=ISO)
define(associated, f"{PLACING} {CENTRED}", "sphere", "sphere diameter planes", standards=ISO)
define(associated, f"{PLACING} {ON_AN_AXIS}", "cylinder", "diameter planes", ("P",), ISO)

define(enveloped(median_surface), PLACING, "slot", "none", standards=ASME)
define(enveloped(median_line), PLACING, "cylinder", "diameter planes", standards=ASME)
define(enveloped(associated), PLACING, "cylinder", "diameter planes", ("P",), ASME)
define(enveloped(associated), PLACING, TURNED, "diameter planes", standards=ASME)
define(enveloped(associated), PLACING, "sphere", "sphere diameter planes", standards=ASME)
define(median_surface, "symmetry", "slot", "none", standards=ASME)
define(median_points, CENTRED, "cylinder", "diameter planes", standards=ASME)
define(median_points, CENTRED, "sphere", "sphere diameter planes", standards=ASME)

for sign, boundary in (("M", maximum_material), ("L", least_material)):
    define(boundary, f"{PLACING} flatness", "slot", "none", (sign,))
    define(boundary, f"{PLACING} straightness", "cylinder", "diameter", (sign,))
    define(boundary, PLACING, "sphere", "sphere", (sign,))
    define(boundary, "symmetry", "slot", "none", (sign,), ISO)
    define(boundary, ON_AN_AXIS, "cylinder", "diameter", (sign,), ISO)
    define(boundary, ON_AN_AXIS, "sphere", "sphere", (sign,), ISO)
define(projected_with_bonus, PLACING, "cylinder", "diameter", ("MP",))
define(projected_with_bonus, ON_AN_AXIS, "cylinder", "diameter", ("MP",), ISO)


def definition_of(characteristic, kind, shape, sign, standard):
    key = (characteristic, kind, shape if isinstance(shape, str) else "planes", sign, standard)
    if key not in DEFINITIONS:
        raise NotImplementedError(f"the inspector has no definition of {key}")
    return DEFINITIONS[key]
