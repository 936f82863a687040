"""How a report names things: datum letters, frames, features and numbers."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count

from tolcard.files.language import numbers, tr
from tolcard.files.language.terms import term
from tolcard.model.controls import DIMENSIONS, Characteristic, Control, Feature, families, label
from tolcard.model.project import STOCK, Requirement
from tolcard.output.report.drawing.symbols import STAR, Frame
from tolcard.planning.cards.framing import Framing, frame_datums, frame_value, line_label, orients_only
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Card, Spec

_LEADING_ZERO, _BOXED = re.compile(r"(?<![\w.])(R?)0(?=\.\d)"), re.compile(r"\[[^][]*\]")


def number(value: float) -> str:
    return numbers.exact(round(value, 6))


def setup_name(id: str) -> str:
    return tr("Stock") if id == STOCK else tr("Setup {id}", id=id)


def feature_name(feature: Sequence[str], joint: str = " + ") -> str:
    return joint.join(f"{len(f)}× {f[0].rpartition('_')[0]}" if len(f) > 1 else f[0] for f in families(feature))


def starred_label(line: Sequence[Spec]) -> str:
    return f"{STAR} {line_label(line)}" if line[0].key else line_label(line)


def surfaces_of(line: Sequence[Spec]) -> Feature:
    return tuple(dict.fromkeys(name for spec in line for name in spec.of))


def line_surfaces(line: Sequence[Spec]) -> str:
    """A plus joins those that share one zone, and a comma those that are each on their own."""
    features = [line[0].of] if len(line) == 1 else families(surfaces_of(line))
    return ", ".join(" + ".join(f) if label(f) == "+".join(f) else label(f) for f in features)


def requirements_by_id(result: Consultation) -> dict[str, Requirement]:
    """An entry that stands for several zones is several requirements: here it is the first, on all their surfaces."""
    found: dict[str, Requirement] = {}
    for id, zones in result.reasoning.study.project.zones.items():
        of = tuple(dict.fromkeys(name for zone in zones for name in zone.control.of))
        found[id] = replace(zones[0], control=replace(zones[0].control, of=of))
    return found


def control_words(control: Control, written_as: str | None = None) -> str:
    values = {"type": term(written_as or control.type), "of": feature_name(control.of)}
    if not control.datums:
        return tr("{type} of {of}", **values)
    return tr("{type} of {of} to {datums}", **values, datums=", ".join(map(feature_name, control.datums)))


def contact_numbers(card: Card) -> list[list[int]]:
    """The motions removed are numbered from 1 to 6, in the locators' order."""
    counter = count(1)
    return [[next(counter) for _ in seat.removes] for seat in card.locators]


class Words:
    """The cards' own words, lettered as their standard asks."""

    def __init__(self, result: Consultation) -> None:
        self.surfaces = result.reasoning.working_surfaces
        self.is_iso, self._in_inches = result.standard == "iso", result.units == "in"
        self.framing = Framing.of(result)
        self._keys = {verdict.id: f"r{index}" for index, verdict in enumerate(result.requirements)}

    def keys(self, requirements: Iterable[str]) -> tuple[str, ...]:
        """Stand-ins for requirement ids that are safe in any attribute."""
        return tuple(self._keys[id] for id in dict.fromkeys(requirements) if id in self._keys)

    def datums_on(self, card: Card) -> dict[Feature, str]:
        """Those that its frames and its general note refer to. Limits name their other end in words."""
        datums = (datum for spec in card.specs if not spec.written_limits for datum in frame_datums(spec))
        return {family: self.datum(family) for datum in datums for family in families(datum)}

    def datum(self, datum: Feature) -> str:
        return self.framing.lettered(datum)

    def lettered(self, text: str) -> str:
        """ASME Y14.5 writes inches with no zero before the point."""
        return _LEADING_ZERO.sub(r"\1", text) if self._in_inches and not self.is_iso else text

    def particulars(self, *line: Spec) -> list[str]:
        """Only the boxed figures are lettered: the rest may be the planner's own words."""
        return [_BOXED.sub(lambda box: self.lettered(box[0]), text) for text in self.framing.particulars(*line)]

    def frame(self, spec: Spec) -> Frame:
        """Limits are a frame with no box. A position that is printed as limits is a distance to its reader."""
        if spec.written_limits and spec.written:
            return Frame(spec.type if spec.type in DIMENSIONS else Characteristic.DISTANCE, self.lettered(spec.written))
        value = frame_value(spec) + (" CZ" * (len(spec.of) > 1) + " ><" * orients_only(spec)) * self.is_iso
        value += self.framing.sign(spec) + (f"Ⓟ{number(abs(spec.projected))}" if spec.projected else "")
        signed = zip(frame_datums(spec), self.framing.datum_signs(spec), strict=False)
        cells = tuple(self.datum(datum) + self.lettered(signs) for datum, signs in signed)
        return Frame(spec.type, self.lettered(value), cells, has_symbol=spec.id not in self.framing.upper_of)
