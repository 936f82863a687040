"""What a spec's frame says, the same on the terminal and on paper."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import zip_longest

import numpy as np

from tolcard.files.language import tr
from tolcard.files.language.numbers import exact, size_limits, tolerance
from tolcard.model.controls import MODIFIER_SIGNS, ORIENTATIONS, RUNOUTS, Characteristic, Datums, Feature, label
from tolcard.model.dimensioning import COINCIDENT
from tolcard.model.geometry.motions import direction_name, motion_names
from tolcard.model.outlines import are_opposed
from tolcard.model.project import CONTACT
from tolcard.model.vectors import across
from tolcard.planning.cards.boxed_words import boxed_lines
from tolcard.planning.cards.letters import datum_letters
from tolcard.planning.cards.verdicts import side_of
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Card, Spec
from tolcard.planning.study.study import Study

_ROTATIONS = {"rotation about x": "u", "rotation about y": "v", "rotation about z": "w"}


def frame_value(spec: Spec) -> str:
    """Without its modifiers."""
    if spec.limits:
        sign = "R" if spec.radius else "⌀" * (spec.type == Characteristic.SIZE and spec.is_dimension)
        text = size_limits(*spec.limits)
        return re.sub(r"(?<=\d)(?= |$)", "°", text) if spec.type == Characteristic.ANGLE else sign + text
    if spec.type == Characteristic.DISTANCE:
        return "±" + tolerance(spec.tolerance / 2)
    return {"diameter": "⌀", "sphere": "S⌀"}.get(str(spec.zone), "") + tolerance(spec.tolerance)


def frame_datums(spec: Spec) -> Datums:
    """The other end of a dimension is no datum."""
    return () if spec.is_dimension else spec.datums


def orients_only(spec: Spec) -> bool:
    """Whether its symbol would locate it from its datums, but its zone is free to translate."""
    return spec.floats and bool(spec.datums) and spec.type not in (*RUNOUTS, *ORIENTATIONS)


def line_label(line: Sequence[Spec]) -> str:
    """The ids of its specs: 20.3, or 20.3–5 for a run of them."""
    first, numbers = line[0].id, [spec.id.rpartition(".")[2] for spec in line]
    if not all(map(str.isdecimal, numbers)) or len({spec.id.rpartition(".")[0] for spec in line}) > 1:
        return ", ".join(spec.id for spec in line)
    is_a_run = list(map(int, numbers)) == list(range(int(numbers[0]), int(numbers[0]) + len(line)))
    return first if len(line) == 1 else f"{first}–{numbers[-1]}" if is_a_run else ", ".join(spec.id for spec in line)


def _refines(lower: Spec, upper: Spec) -> bool:
    """A lower segment repeats its upper one's datums in order, with their modifiers, and may stop early."""
    is_alike = (lower.type, lower.of, lower.zone) == (upper.type, upper.of, upper.zone)
    if not (is_alike and lower.floats and not upper.floats) or lower.type in (*RUNOUTS, *ORIENTATIONS):
        return False
    return lower.control.datum_labels == upper.control.datum_labels[: len(lower.datums)]


class Framing:
    """ASME has no sign for a zone that floats. It is a composite's lower segment, or has a customised datum frame."""

    def __init__(self, study: Study, cards: Iterable[Sequence[Spec]], letters: Mapping[str, str]) -> None:
        self.is_iso, self._part, self.letters = study.project.standard == "iso", study.part, letters
        self._is_by_contact = study.project.datum_fit == CONTACT
        self.upper_of: dict[str, Spec] = {}
        self._lower: dict[str, list[Spec]] = {}
        for specs in () if self.is_iso else cards:
            for spec in sorted((spec for spec in specs if spec.floats), key=lambda spec: len(spec.datums))[::-1]:
                if upper := next((upper for upper in specs if _refines(spec, upper)), None):
                    self.upper_of[spec.id] = upper
                    self._lower.setdefault(upper.id, []).append(spec)

    @classmethod
    def of(cls, result: Consultation) -> "Framing":
        return cls(result.reasoning.study, [card.specs for card in result.cards], result.letters)

    def is_a_coat(self, name: str) -> bool:
        return bool(self._part.surfaces[name].coats)

    def lettered(self, datum: Feature) -> str:
        return datum_letters(datum, self.letters)

    def datums_on(self, card: Card) -> dict[str, str]:
        """The surfaces behind each letter that its frames use."""
        used = {
            self.letters[n] for spec in card.specs if not spec.written_limits for d in frame_datums(spec) for n in d
        }
        named = {letter: tuple(name for name, own in self.letters.items() if own == letter) for letter in sorted(used)}
        return {letter: label(names) for letter, names in named.items() if names != (letter,)}

    def particulars(self, *line: Spec) -> list[str]:
        """All that a line says besides its surfaces and its callout."""
        spec = line[0]
        each = [tr("each on its own")] if len(line) > 1 and spec.dimensions and not spec.written_limits else []
        boxed = [] if spec.written_limits else boxed_lines(line, self._part.surfaces, self.lettered)
        fixed = [tr("value fixed by the planner")] if spec.fixed else []
        return [*self.zone_words(spec), *each, *boxed, *self.remarks(spec), *fixed]

    def framed(self, card: Card) -> list[Spec]:
        """Those that open a frame."""
        return [spec for spec in card.specs if spec.id not in self.upper_of]

    def segments(self, spec: Spec) -> list[Spec]:
        return [spec, *self._lower.get(spec.id, ())]

    def sign(self, spec: Spec) -> str:
        """Under ASME every size has the envelope, and there is no sign for it."""
        return MODIFIER_SIGNS.get(spec.modifier or "", "") if self.is_iso or spec.modifier != "E" else ""

    def datum_signs(self, spec: Spec) -> list[str]:
        """What follows each datum: its modifier, its boundary, and the only motions that it stops."""
        columns = (spec.datum_modifiers, spec.datum_boundaries, self._rotations(spec))
        return [
            MODIFIER_SIGNS.get(modifier or "", "")
            + ("" if boundary is None else f"[{exact(boundary)}]")
            + (f"[{rotations}]" if rotations else "")
            for _, modifier, boundary, rotations in zip_longest(frame_datums(spec), *columns)
        ]

    def needs_words(self, spec: Spec) -> bool:
        """Whether its frame is too easily read as one that locates."""
        return not self.is_iso and orients_only(spec) and spec.id not in self.upper_of

    def _rotations(self, spec: Spec) -> list[str]:
        """Those that each datum stops. Nothing, unless each stops some about x, y or z with no help from another."""
        if not self.needs_words(spec) or not self._part.models(spec.control.surfaces):
            return []
        found, free = [], list(_ROTATIONS)
        for rank, datum in enumerate(spec.datums, 1):
            left = self._turns(spec.datums[:rank])
            stopped = [turn for turn in free if turn not in left]
            if not stopped or not set(left) <= set(free) or set(stopped) & set(self._turns((datum,))):
                return []
            found.append(",".join(_ROTATIONS[turn] for turn in stopped))
            free = left
        return found

    def _turns(self, datums: Datums) -> list[str]:
        return [name for name in motion_names(self._part.space, self._part.frame(datums).free) if "rotation" in name]

    def zone_words(self, spec: Spec) -> Iterator[str]:
        if spec.is_dimension and spec.datums:
            yield self._other_end(spec)
        elif spec.written_limits and spec.datums:
            yield self._origin(spec)
            return
        if isinstance(spec.zone, tuple):
            axis = direction_name(np.array(spec.zone), digits=6)
            face = self._part.surfaces[spec.of[0]]
            if face.is_flat and abs(face.direction @ np.array(spec.zone)) < 0.999:
                yield tr("of its lines square to {axis}", axis=axis)
            else:
                yield tr("between two planes square to {axis}", axis=axis)
        if len(spec.of) > 1 and not self.is_iso:
            yield tr("in one combined zone")
        if orients_only(spec):
            yield tr("for orientation only")

    def _origin(self, spec: Spec) -> str:
        """Limits between opposed faces would be read with a caliper, which is not what a position means."""
        own, datum = (self._part.surfaces[feature[0]] for feature in (spec.of, spec.datums[0]))
        if own.before == datum.name:
            return tr("comes off, to leave {surface}", surface=datum.name)
        if not datum.is_flat or datum.has_size:
            return tr(
                "from the middle of {surface}" if datum.is_flat else "from the axis of {surface}", surface=datum.name
            )
        is_opposed = self._is_by_contact and are_opposed(own, datum)
        return tr("from a plate on {datum}" if is_opposed else "from {datum}", datum=datum.name)

    def _other_end(self, spec: Spec) -> str:
        own, other = (self._part.surfaces[feature[0]] for feature in (spec.of, spec.datums[0]))
        if own.coats == other.name:
            return tr("of coat")
        if spec.type == Characteristic.SIZE:
            return tr("where it meets {surface}", surface=other.name)
        end = side_of(other.name, spec.from_side)
        if spec.of_side:
            return tr(
                "to its near side, from {end}" if spec.of_side == "near" else "to its far side, from {end}", end=end
            )
        if spec.type == Characteristic.ANGLE:
            return tr("to {datum}", datum=other.name)
        if are_opposed(own, other):
            return tr("across to {surface}", surface=other.name)
        if spec.from_side or not (own.has_size and other.has_size):
            return tr("from {datum}", datum=end)
        if np.linalg.norm(across(own.centre - other.centre, own.direction)) <= COINCIDENT:
            return tr("across to {surface}, all the way round", surface=other.name)
        return tr("centre to centre with {surface}", surface=other.name)

    def remarks(self, spec: Spec) -> Iterator[str]:
        if upper := self.upper_of.get(spec.id):
            yield tr("lower segment of {id}", id=upper.id)
        if self._rotations(spec):
            yield tr("u, v, w: the datum stops only the turning about x, y, z")
        yield from spec.remarks
