"""How a report names things: datum letters, frames, features and numbers."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count

from tolcard.files.language import numbers, tr
from tolcard.files.language.terms import term
from tolcard.model.controls import Characteristic, Control, Feature, families
from tolcard.model.project import STOCK, Requirement
from tolcard.model.surfaces import Kind
from tolcard.output.report.drawing.symbols import Frame
from tolcard.planning.cards.framing import Framing, frame_datums, frame_value, orients_only
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Card, Spec


def number(value: float) -> str:
    return numbers.exact(round(value, 6))


def setup_name(id: str) -> str:
    return tr("Stock") if id == STOCK else tr("Setup {id}", id=id)


def feature_name(feature: Sequence[str], joint: str = " + ") -> str:
    return joint.join(f"{len(f)}× {f[0].rpartition('_')[0]}" if len(f) > 1 else f[0] for f in families(feature))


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
    """A surface keeps one datum letter on every sheet. A surface whose name is a capital letter keeps that."""

    def __init__(self, result: Consultation) -> None:
        self.surfaces = result.reasoning.working_surfaces
        self.is_iso, self._in_inches = result.standard == "iso", result.units == "in"
        self.framing = Framing.of(result)
        self._size_limits = result.reasoning.study.project.size_limits
        self._keys = {verdict.id: f"r{index}" for index, verdict in enumerate(result.requirements)}

    def keys(self, requirements: Iterable[str]) -> tuple[str, ...]:
        """Stand-ins for requirement ids that are safe in any attribute."""
        return tuple(self._keys[id] for id in requirements if id in self._keys)

    def datums_on(self, card: Card) -> dict[Feature, str]:
        datums = (datum for spec in card.specs for datum in frame_datums(spec))
        return {family: self.datum(family) for datum in datums for family in families(datum)}

    def datum(self, datum: Feature) -> str:
        return self.framing.lettered(datum)

    def lettered(self, text: str) -> str:
        """ASME Y14.5 writes inches with no zero before the point."""
        return re.sub(r"(?<![\d.])0(?=\.\d)", "", text) if self._in_inches and not self.is_iso else text

    def size(self, name: str, limits: tuple[float, float] | None = None) -> str:
        surface = self.surfaces[name]
        sign = {Kind.SPHERE: "S⌀", Kind.SLOT: ""}.get(surface.kind, "⌀")
        if not (limits := limits or self._size_limits.get(name)):
            return self.lettered(sign + number(surface.diameter))
        return self.lettered(sign + numbers.size_limits(*limits))

    def frame(self, spec: Spec) -> Frame:
        modifier = self.framing.sign(spec)
        if spec.limits and spec.type == Characteristic.SIZE and not spec.is_dimension:
            return Frame(spec.type, self.size(spec.of[0], spec.limits) + modifier)
        value = frame_value(spec) + (" CZ" * (len(spec.of) > 1) + " ><" * orients_only(spec)) * self.is_iso + modifier
        value += f"Ⓟ{number(abs(spec.projected))}" if spec.projected else ""
        signed = zip(frame_datums(spec), self.framing.datum_signs(spec), strict=False)
        cells = tuple(self.datum(datum) + self.lettered(signs) for datum, signs in signed)
        return Frame(spec.type, self.lettered(value), cells, tuple(map(self.frame, self.framing.segments(spec)[1:])))
