"""Which parts come out by one straight move, and in what order."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import numpy as np

from tolcard.assembly.mobility.cone import Cone
from tolcard.assembly.mobility.contacts import Contact, by_part
from tolcard.assembly.mobility.freedom import Freedom, plain_basis
from tolcard.assembly.mobility.result import Disassembly, Interference, Way
from tolcard.assembly.mobility.solids import Solid
from tolcard.assembly.mobility.swept_collision import Sight
from tolcard.cad.faces import parallel
from tolcard.files.progress import Progress
from tolcard.model.vectors import Array, unit

MAX_DIRECTIONS = 24
_FACES_FOR_AXES = 8


class Extractor:
    def __init__(self, solids: Sequence[Solid], contacts: Sequence[Contact], clashes: Sequence[Interference]) -> None:
        self.solids = {solid.name: solid for solid in solids}
        self._contacts = by_part(contacts)
        self._clashes: dict[str, list[str]] = defaultdict(list)
        for one, other in (clash.parts for clash in clashes if clash.cause == "clash"):
            self._clashes[one].append(other)
            self._clashes[other].append(one)
        self._sights: dict[tuple[float, ...], Sight] = {}

    def ways(self, group: Collection[str], present: Collection[str]) -> tuple[Way, ...]:
        """The moves that the contacts allow, up to the first that is clear of the parts `present`."""
        tried = []
        for way in self._candidates(group, present):
            tried.append(replace(way, blocked_by=tuple(dict.fromkeys(self._obstacles(group, present, way.direction)))))
            if not tried[-1].blocked_by:
                break
        return tuple(tried)

    def disassembly(self, progress: Progress) -> Disassembly:
        """Taking a part away never hinders another, so no choice has to be undone. The largest is left if it can be."""
        present = dict.fromkeys(sorted(self.solids, key=lambda name: float(f"{self.solids[name].volume:.3g}")))
        steps: list[tuple[str, Way]] = []
        while len(present) > 1:
            *others, largest = present
            before = len(present)
            for name in (*others, largest):
                progress("Taking it apart", len(steps), len(self.solids))
                if (name != largest or len(present) == before) and (way := self._way_out(name, present)):
                    steps.append((name, way))
                    del present[name]
            if len(present) == before:
                break
        return Disassembly(tuple(steps), tuple(name for name in self.solids if name in present))

    def _way_out(self, name: str, present: Collection[str]) -> Way | None:
        ways = self._candidates([name], present)
        return next((way for way in ways if not any(self._obstacles([name], present, way.direction))), None)

    def _candidates(self, group: Collection[str], present: Collection[str]) -> Iterator[Way]:
        touching = [c for name in group for c in self._contacts[name] if all(part in present for part in c.parts)]
        freedom = Freedom(touching, group)
        if any(contact.lead for contact in freedom.contacts):
            for motion in (motion for motion in freedom.motions if motion.kind == "helical"):
                advance = motion.direction * np.sign(motion.pitch)
                yield from (Way(way * advance, unscrews=True) for way in ((1, -1) if motion.both_ways else (1,)))
            return
        patches = sorted((p for name in group for p in self.solids[name].patches), key=lambda p: -round(p.face.area, 3))
        own_axes = [patch.carrier.direction for patch in patches[:_FACES_FOR_AXES]]
        hints = [*(c.direction for name in group for c in self._contacts[name]), *own_axes, *np.eye(3)[::-1]]
        yield from map(Way, _directions(freedom.slides, hints))

    def _obstacles(self, group: Collection[str], present: Collection[str], direction: Array) -> Iterator[str]:
        key = tuple(direction.round(6).tolist())
        if key not in self._sights:
            self._sights[key] = Sight(list(self.solids.values()), direction)
        sight = self._sights[key]
        for name in group:
            yield from (other for other in self._clashes[name] if other in present and other not in group)
            mover = self.solids[name]
            for other in (other for other in sight.ahead(mover) if other.name in present and other.name not in group):
                fits = [c for c in self._contacts[name] if c.depth and other.name in c.parts]
                if sight.runs_into(mover, other, [fit for fit in fits if parallel(fit.direction, direction)]):
                    yield other.name


def _directions(slides: Cone, hints: Sequence[Array]) -> Iterator[Array]:
    """Straight off the contacts first; then the allowed directions nearest to the part's own."""
    found = np.zeros((0, 3))
    wishes = [slides.middle, *(way * hint for hint in (*hints, *plain_basis(slides.lines)) for way in (1, -1))]
    for wish in wishes if slides.dimension else ():
        allowed = slides.nearest(wish)
        if np.linalg.norm(allowed) > 0.05 and (found @ unit(allowed) < 1 - 1e-8).all() and len(found) < MAX_DIRECTIONS:
            found = np.vstack([found, unit(allowed)])
            yield found[-1]
