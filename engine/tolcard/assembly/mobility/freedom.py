"""What a set of contacts leaves a part free to do: a cone of twists, and the motions that describe it."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from tolcard.assembly.mobility.cone import SLACK, Cone, distinct
from tolcard.assembly.mobility.contacts import Contact
from tolcard.assembly.mobility.rows import crosses
from tolcard.assembly.mobility.screws import Motion
from tolcard.model.geometry.linear import null_space
from tolcard.model.vectors import Array, across, cross, unit


class Freedom:
    """Of the parts in `group`, moving as one while all others stay still.

    The cone's own twists are taken at the middle of the contacts, with lengths in units of their spread.
    """

    def __init__(self, contacts: Iterable[Contact], group: Collection[str]) -> None:
        self.group = group
        self.contacts = [contact for contact in contacts if contact.crosses(group) and len(contact.bearing.points)]
        points = [contact.bearing.points for contact in self.contacts] or [np.zeros((1, 3))]
        places = distinct(np.concatenate(points).round(9))
        self.centre: Array = places.mean(axis=0)
        self.size = float(np.linalg.norm(places - self.centre, axis=1).max())
        self.size = self.size if self.size > 1e-3 else 1.0
        self._rows = {contact: self._rows_of(contact) for contact in self.contacts}
        self.rows = np.vstack([np.zeros((0, 6)), *self._rows.values()])

    def _rows_of(self, contact: Contact) -> Array:
        normals = contact.normals_into(self.group)
        return np.concatenate([crosses((contact.bearing.points - self.centre) / self.size, normals), normals], axis=1)

    @cached_property
    def cone(self) -> Cone:
        return Cone(self.rows)

    @cached_property
    def slides(self) -> Cone:
        """The directions of translation."""
        return Cone(self.rows[:, 3:])

    @property
    def two_way(self) -> int:
        return len(self.cone.lines)

    @property
    def dimension(self) -> int:
        return self.cone.dimension

    def allows(self, twist: Array) -> bool:
        """To first order. The twist is a spin and the velocity at the origin."""
        return bool(self.cone.holds(self._own(twist)))

    def _own(self, twist: Array) -> Array:
        return np.hstack([twist[:3], (twist[3:] + cross(twist[:3], self.centre)) / self.size])

    def locking(self) -> list[Contact]:
        """Contacts that lock it, none of which can be spared. Empty if it can move."""
        if self.dimension:
            return []
        needed = sorted(self.contacts, key=lambda contact: (len(contact.id), contact.id))
        for contact in needed[::-1]:
            others = [other for other in needed if other is not contact]
            if others and not Cone(np.vstack([self._rows[other] for other in others])).dimension:
                needed = others
        return needed

    @cached_property
    def motions(self) -> tuple[Motion, ...]:
        """A basis of the two-way motions, then the one-way ones."""
        slides = [Motion(direction) for direction in plain_basis(self.slides.lines)]
        if self.slides.middle.any():
            several = self.slides.dimension - len(slides) > 1
            slides.append(Motion(self.slides.middle, both_ways=False, example=several))
        turns = [replace(motion, binds=self.binds(motion.twist)) for motion in (*self._turns(), *self._one_way_turn())]
        return tuple(sorted([*slides, *turns], key=lambda motion: not motion.both_ways))

    def _turns(self) -> Iterator[Motion]:
        lines = self.cone.lines
        for spin in plain_basis(null_space(null_space(lines[:, :3], SLACK), SLACK)):
            yield self._screw(spin @ np.linalg.pinv(lines[:, :3], rcond=SLACK) @ lines)

    def _one_way_turn(self) -> Iterator[Motion]:
        one_way = self.dimension - self.two_way
        if one_way <= self.slides.dimension - len(self.slides.lines):
            return
        if one_way == 1:
            yield replace(self._screw(self.cone.middle), both_ways=False)
            return
        lines = self.cone.lines
        trials = [self.cone.nearest(twist) for twist in np.vstack([np.eye(6)[:3], -np.eye(6)[:3]])]
        trials = [twist - twist @ lines.T @ lines for twist in trials]
        best = max(trials, key=lambda twist: round(float(twist[:3] @ twist[:3]), 6))
        if np.linalg.norm(best[:3]) > SLACK * SLACK:
            yield replace(self._screw(best), both_ways=False, example=True)

    def _screw(self, twist: Array) -> Motion:
        """Where free sliding can take up the pitch, it is a plain rotation."""
        spin, velocity = np.split(twist / np.linalg.norm(twist[:3]), 2)
        free = spin @ self.slides.lines.T @ self.slides.lines
        if free @ spin > SLACK:
            velocity = velocity - free * (velocity @ spin) / (free @ spin)
        pitch = float(velocity @ spin)
        point = self.centre + self.size * cross(spin, velocity)
        if len(self.slides.lines) == 2 and free @ spin < SLACK**2:
            # Any parallel axis would do, and the middle of sampled outlines is a little off the true one.
            point = np.mean([contact.at for contact in self.contacts] or [point], axis=0)
        point = across(point, spin)
        return Motion(spin, point, pitch * self.size if abs(pitch) > SLACK / 10 else 0.0)

    def binds(self, twist: Array) -> bool:
        """Whether a motion that is allowed to first order digs into a flat face, however it is corrected.

        Contacts whose curvature is not known are left out, so that it is never said wrongly.
        """
        own = unit(self._own(twist))
        if all(contact.bearing.rounding is None for contact in self.contacts):
            return False
        limits = [np.eye(7)[-1:]]
        for contact, rows in self._rows.items():
            bearing, closed = contact.bearing, np.abs(rows @ own) < SLACK
            if bearing.rounding is not None:
                centres = (bearing.points + bearing.rounding * bearing.normals - self.centre) / self.size
                drift = np.cross(own[:3], own[3:] + np.cross(own[:3], centres))
                limits.append(np.c_[rows, (drift * bearing.normals).sum(axis=1)][closed])
            elif closed.all() and contact.kind in ("planar", "cylindrical", "cone", "ball", "thread"):
                limits.append(np.c_[rows, np.zeros(len(rows))])
        return bool(Cone(np.vstack(limits)).middle[-1] < SLACK)


def plain_basis(basis: Array) -> list[Array]:
    """Another orthonormal basis of the same directions, as near to x, y and z as can be."""
    projector, found = basis.T @ basis, []
    for _ in basis:
        found.append(unit(projector[np.diag(projector).round(6).argmax()]))
        projector = projector - np.outer(found[-1], found[-1])
    return found
