"""What the chain method measures: a zone's motions one by one, and the datum that stops each."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from tolcard.model.controls import Characteristic, Control, Datums, Feature
from tolcard.model.geometry.elements import Element, relation
from tolcard.model.geometry.linear import SAME, Linear, row_space, steady_basis
from tolcard.model.geometry.motions import direction_name
from tolcard.model.geometry.part import Part
from tolcard.model.surfaces import Situation, Surface
from tolcard.model.vectors import Array, unit

_ELEMENTS = {Situation.FACE: "plane", Situation.AXIS: "line", Situation.POINT: "point"}
_CLASSES = {"plane": "planar", "line": "cylindrical", "point": "spherical"}


@dataclass(frozen=True, eq=False)
class Motion:
    """`load` measures it: a unit force for a translation, and a unit moment for a rotation."""

    kind: str
    load: Array
    name: str

    @classmethod
    def of(cls, part: Part, load: Array) -> "Motion":
        is_force = np.abs(load[3:]).max() > SAME * np.abs(load).max()
        direction = load[3:] if is_force else load[:3]
        kind, joint = ("translation", "along") if is_force else ("rotation", "about")
        name = f"{kind} {joint} {direction_name(unit(direction) @ part.space.axes)}"
        return cls(kind, load / np.linalg.norm(direction), name)


def _shares(part: Part, loads: Array, datums: Datums) -> dict[Feature, Array]:
    maps = part.frame(datums).maps
    return {
        datum: loads @ sum((maps[part.host(name)] for name in datum if part.host(name) in maps), np.zeros((6, 6)))
        for datum in datums
    }


def _felt(share: Array, kind: str) -> Array:
    """A translation is stopped by whatever takes its force. The moments that go with it are levers."""
    return share[..., 3:] if kind == "translation" else share


def takers(part: Part, motion: Motion, datums: Datums) -> list[Feature]:
    """The datums, or locators, that stop a motion."""
    shares = _shares(part, motion.load, datums)
    return [datum for datum, share in shares.items() if np.abs(_felt(share, motion.kind)).max() > SAME]


def _limited(part: Part, control: Control) -> Array:
    return row_space(part.located(control).restraint.resultants, SAME)


def limited_motions(part: Part, control: Control) -> Iterator[Motion]:
    """Translations, then rotations, in directions that fall on one datum each where there are such."""
    loads = _limited(part, control)
    forces = row_space(loads[:, 3:], SAME)
    to_load = np.linalg.pinv(loads[:, 3:], rcond=SAME) @ loads if forces.size else np.zeros((3, 6))
    moments = row_space(loads - loads[:, 3:] @ to_load, SAME)
    # Each force acts as near to the middle of the surface as the zone allows.
    centre = np.mean([part.surfaces[name].centre for name in control.of], axis=0)
    through_centre = np.array([part.space.force(centre, axis) for axis in part.space.axes])
    to_load = to_load + (through_centre - to_load) @ moments.T @ moments
    for kind, directions, loading in (("translation", forces, to_load), ("rotation", moments[:, :3], np.eye(3, 6))):
        felt = [_felt(share, kind) for share in _shares(part, loading, control.datums).values()]
        for direction in _by_datum(directions, felt):
            yield Motion.of(part, direction @ loading)


def _by_datum(directions: Array, felt: list[Array]) -> list[Array]:
    """A basis of the directions: first those that one datum alone feels, then the rest."""
    whole, found = directions.T @ directions, []
    for index in range(len(felt)):
        others = row_space(np.hstack([np.zeros((3, 1)), *felt[:index], *felt[index + 1 :]]).T @ whole, SAME)
        found += list(steady_basis(whole - others.T @ others))
    covered = row_space(np.array(found).reshape(-1, 3), SAME)
    return [*found, *steady_basis(whole - covered.T @ covered)]


def levers(part: Part, translation: Motion, datum: Feature, datums: Datums) -> Iterator[tuple[Motion, Feature]]:
    """The tilts of a translation's datum that the other datums overrule, each with the one that does."""
    bearable = row_space(np.vstack([part.fitting_rows(name) for name in datum]), SAME)
    for other, share in _shares(part, translation.load, datums).items():
        if other != datum and np.abs(share).max() > SAME and _spans(bearable, share[None]):
            yield Motion.of(part, share), other


def can_hold(part: Part, motion: Motion, of: Feature, to: Feature) -> bool:
    """Whether any spec between the two alone limits the motion."""
    loads = _limited(part, Control(Characteristic.POSITION, of, (to,)))
    return _spans(row_space(_felt(loads, motion.kind), SAME), _felt(motion.load, motion.kind)[None])


def _spans(basis: Array, rows: Array) -> bool:
    return bool(np.abs(rows - rows @ basis.T @ basis).max(initial=0) <= 10 * SAME * np.abs(rows).max(initial=0))


def is_implied(part: Part, loads: Linear, specs: Iterable[Control]) -> bool:
    """Whether the specs can carry these loads between them, at whatever cost."""
    carried = [each for spec in specs if (each := part.loads_of(spec))]
    if not loads or not carried:
        return not loads
    names = list(dict.fromkeys(name for each in (loads, *carried) for name in each))

    def flat(each: Linear) -> Array:
        nothing = np.zeros_like(next(iter(each.values())))
        return np.hstack([each.get(name, nothing) for name in names])

    return _spans(row_space(np.vstack(list(map(flat, carried))), SAME), flat(loads))


def element_of(surface: Surface) -> str:
    return _ELEMENTS.get(surface.kind.situation, "other")


def pair_relation(part: Part, surface: Surface, datum: Surface) -> str:
    """In the words of table 3.2."""
    pair = [Element.of(each, _CLASSES.get(element_of(each), "complex")) for each in (datum, surface)]
    word = relation(pair[0], pair[1], part.space.scale)
    plane = next((each for each in (datum, surface) if each.is_flat), None)
    if plane and word in ("parallel", "apart"):
        height = abs((surface.centre - datum.centre) @ plane.direction)
        return "coincident" if height < SAME * part.space.scale else word
    return "coincident" if word in ("coaxial", "on-axis", "concentric") else "apart" if word == "off-axis" else word
