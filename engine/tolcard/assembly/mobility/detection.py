"""The contacts between the solids of a STEP file."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from tolcard.assembly.mobility import contact_patches, edges, tangent_contacts, tangents
from tolcard.assembly.mobility.contacts import Contact, Meeting, threaded
from tolcard.assembly.mobility.gaps import PLAIN_KINDS
from tolcard.assembly.mobility.naming import name_contact
from tolcard.assembly.mobility.regions import Patch
from tolcard.assembly.mobility.result import Interference, Touch
from tolcard.assembly.mobility.rows import meeting
from tolcard.assembly.mobility.solids import Solid, own_names, shared_point
from tolcard.assembly.mobility.touches import any_touch, free_form_touch
from tolcard.cad.exchange import StepFile
from tolcard.cad.faces import NEAR
from tolcard.cad.solids import read_bodies
from tolcard.expert.inference.rulebase import RuleBase
from tolcard.files.problems import Place, refusal
from tolcard.files.progress import Progress
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array

MAX_PARTS = 2000
# Each is given two faces in the order of `_rank`, and the second is never hollow.
_MEASURES: dict[tuple[Kind, Kind], tuple[Callable[[Patch, Patch], Meeting | None], ...]] = {
    (Kind.PLANE, Kind.PLANE): (contact_patches.planes,),
    (Kind.PLANE, Kind.CYLINDER): (tangents.on_plane,),
    (Kind.PLANE, Kind.CONE): (tangents.on_plane,),
    (Kind.PLANE, Kind.SPHERE): (tangents.with_ball,),
    (Kind.CYLINDER, Kind.CYLINDER): (contact_patches.coaxial, tangents.cylinders),
    (Kind.CYLINDER, Kind.SPHERE): (tangents.with_ball,),
    (Kind.CONE, Kind.CONE): (contact_patches.coaxial,),
    (Kind.CONE, Kind.SPHERE): (tangents.with_ball,),
    (Kind.SPHERE, Kind.SPHERE): (contact_patches.spheres, tangents.with_ball),
    (Kind.TORUS, Kind.SPHERE): (tangents.with_ball,),
    (Kind.TORUS, Kind.TORUS): (contact_patches.tori,),
}


@dataclass(frozen=True, eq=False)
class _Found:
    """`patches` are those of the two sides that are faces."""

    solids: tuple[Solid, Solid]
    kinds: tuple[str, str]
    meeting: Meeting
    patches: tuple[Patch, ...] = ()


def read_solids(step: StepFile, progress: Progress) -> list[Solid]:
    place = Place(step.name)
    if not step.all("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP"):
        raise refusal(place, "the file has no solids", "export the assembly as solids, not as surfaces or a mesh")
    progress("Reading the solids", 0, 1)
    bodies = read_bodies(step)
    if len(bodies) == 1:
        fix = "export the whole assembly, with its parts in place"
        raise refusal(place, "the file has only one solid, so there is nothing for it to touch", fix)
    if len(bodies) > MAX_PARTS:
        raise refusal(place, f"{len(bodies):,} solids: the limit is {MAX_PARTS:,}", "export a subassembly")
    solids: list[Solid] = []
    for name, body in zip(own_names(bodies), bodies, strict=True):
        progress("Merging faces", len(solids), len(bodies))
        solids.append(Solid(name, body))
    return solids


def survey(
    solids: Sequence[Solid], rules: RuleBase, progress: Progress
) -> tuple[list[Contact], list[Interference], list[Touch]]:
    boxes = np.array([solid.box for solid in solids])
    pairs = [(solids[a], solids[b]) for a, b in meeting(boxes, boxes) if a < b]
    contacts: list[Contact] = []
    clashes: list[Interference] = []
    touches: list[Touch] = []
    for done, (one, other) in enumerate(pairs):
        progress("Finding contacts", done, len(pairs))
        names, before, met = (one.name, other.name), len(clashes), list(_meetings(one, other))
        for found in met:
            contact = _named(f"c{len(contacts) + 1}", found, rules)
            contacts += [contact] if contact else []
            if found.meeting.oversize:
                cause = contact.kind if contact else "clash"
                clashes.append(Interference(names, cause, found.meeting.at, found.meeting.oversize / 2))
        if len(clashes) == before and (point := shared_point(one, other)) is not None:
            clashes.append(Interference(names, "clash", point))
        if all(clash.cause != "clash" for clash in clashes[before:]):
            point = free_form_touch(one, other, [found.patches for found in met]) if met else any_touch(one, other)
            touches += [] if point is None else [Touch(names, point)]
    return contacts, clashes, touches


def _meetings(one: Solid, other: Solid) -> Iterator[_Found]:
    if not _roomy(one.box[None], other.box[None]):
        return
    ours, theirs = _near(one, other), _near(other, one)
    for a, b in _roomy(one.boxes[ours], other.boxes[theirs]):
        yield from _face_to_face((one.patches[ours[a]], one), (other.patches[theirs[b]], other))
    for owner, near, mate in ((one, ours, other), (other, theirs, one)):
        for face in (owner.patches[index] for index in near):
            for kind, found in edges.resting_on(face, mate):
                yield _Found((owner, mate), (face.kind, kind), found, (face,))
    yield from (_Found((one, other), ("edge", "edge"), found) for found in edges.crossed(one, other))


def _roomy(boxes: Array, others: Array) -> list[list[int]]:
    """The index pairs of those that share more than an edge or a corner, which is no room to bear on."""
    pairs = meeting(boxes, others)
    boxes, others = boxes[pairs[:, 0]], others[pairs[:, 1]]
    shared = np.minimum(boxes[:, 1], others[:, 1]) - np.maximum(boxes[:, 0], others[:, 0])
    return list(pairs[(shared > 3 * NEAR).sum(axis=1) > 1].tolist())


def _near(solid: Solid, other: Solid) -> list[int]:
    return [index for index, _ in _roomy(solid.boxes, other.box[None]) if solid.patches[index].is_plain]


def _rank(side: tuple[Patch, Solid]) -> tuple[bool, int]:
    """A hollow face comes first, unless the other is a plane; otherwise the simpler does."""
    patch = side[0]
    return patch.kind is not Kind.PLANE and not patch.carrier.internal, PLAIN_KINDS.index(patch.kind)


def _face_to_face(*sides: tuple[Patch, Solid]) -> Iterator[_Found]:
    (first, owner), (second, mate) = sorted(sides, key=_rank)
    if second.carrier.internal:
        return
    kinds = first.kind, second.kind
    for measure in _MEASURES.get(kinds, ()):
        if (met := measure(first, second)) and (not met.oversize or _shares_material(met, owner, mate)):
            yield _Found((owner, mate), kinds, met, (first, second))
            return
    if kinds not in _MEASURES or kinds in ((Kind.CONE, Kind.CONE), (Kind.TORUS, Kind.TORUS)):
        for met in tangent_contacts.with_round(first, second):
            yield _Found((owner, mate), kinds, met, (first, second))


def _shares_material(found: Meeting, one: Solid, other: Solid) -> bool:
    """Of two nested rings, the outer's outside is larger than the inner's bore, and yet they do not interfere."""
    between = found.bearing.points - found.oversize / 4 * found.bearing.normals
    heights = (found.at - between) @ found.direction
    trials = (between + np.outer(heights / 2, found.direction))[1::3][:6]
    return any(one.holds(point) and other.holds(point) for point in trials)


def _named(id: str, found: _Found, rules: RuleBase) -> Contact | None:
    """None for a clash."""
    met, parts = found.meeting, (found.solids[0].name, found.solids[1].name)
    kind, extent, lead = name_contact(id, found.kinds, met, rules)
    if kind["kind"] == "clash":
        return None
    bearing, surfaces = met.bearing, met.surfaces
    if lead and met.diameter:
        bearing = threaded(met.at, met.direction, met.diameter, lead["lead"])
        surfaces = tuple({**surface, "type": "thread", "pitch": lead["lead"]} for surface in surfaces)
    partial = extent["extent"] == "partial"
    return Contact(
        id,
        parts,
        kind["kind"],
        bearing,
        met.at,
        met.direction,
        kind["code"] + "cp" * (partial and bool(kind["code"])),
        partial,
        met.diameter,
        met.wrap,
        met.area,
        lead["lead"] if lead else None,
        met.oversize / 2,
        surfaces,
        (kind, extent, *filter(None, [lead])),
    )
