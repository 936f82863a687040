"""The finished specs, put to the rules once more: how each is written, on which line, and how it is checked."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.translation import retold, word
from tolcard.model.measuring import is_a_length_from_its_datum, measure_of
from tolcard.model.project import Requirement
from tolcard.planning.cards.framing import Framing, frame_datums
from tolcard.planning.cards.letters import letters_for
from tolcard.planning.cards.spec_facts import SpecFacts
from tolcard.planning.cards.wording import Limits, Wording, limits_of_a_frame, readable
from tolcard.planning.results.record import Reasoning
from tolcard.planning.results.result import MEASURE, NOTE, Spec

TOPIC = "cards"


class Review:
    def __init__(self, reasoning: Reasoning, specs_of: Mapping[str, Sequence[Spec]]) -> None:
        self.reasoning, self.project = reasoning, reasoning.study.project
        self.about, self.memory = SpecFacts(self.project), reasoning.study.memory.child(topic=TOPIC)
        specs_of = {setup: self._with_the_drawings_notes(setup, specs_of) for setup in specs_of}
        self._firsts: dict[Hashable, str] = {}
        self.memory.tell(*(self._fact(spec, setup) for setup, specs in specs_of.items() for spec in specs))
        self.memory.close()
        every = [spec for specs in specs_of.values() for spec in specs]
        # Those that are printed as frames get the first letters.
        lettered = sorted(every, key=lambda spec: self._limits(spec) is not None)
        self.letters = letters_for(self.project, (datum for spec in lettered for datum in frame_datums(spec)))
        framing = Framing(reasoning.study, specs_of.values(), self.letters)
        self.wording = Wording(reasoning.study, framing, self.letters)
        self.specs_of = {
            setup: self._on_their_lines(list(map(self._worded, specs))) for setup, specs in specs_of.items()
        }

    def _drawn(self, spec: Spec) -> Requirement | None:
        return self.about.copied(self.reasoning.controls[spec.id])

    def _with_the_drawings_notes(self, setup: str, specs_of: Mapping[str, Sequence[Spec]]) -> list[Spec]:
        """A requirement's note goes with its specs on its own surfaces."""

        def noted(spec: Spec) -> Spec:
            zones = (zone for id in spec.serves for zone in self.project.zones.get(id, ()) if zone.note)
            own = (zone for zone in zones if self._bears_the_note(spec, zone))
            return replace(spec, remarks=tuple(dict.fromkeys([*spec.remarks, *(zone.note for zone in own)])))

        return list(map(noted, specs_of[setup]))

    def _bears_the_note(self, spec: Spec, zone: Requirement) -> bool:
        control, last = self.reasoning.controls[spec.id], map(self.project.finished, spec.of)
        is_its_own = not set(last).isdisjoint(map(self.project.finished, zone.control.surfaces))
        return control == zone.control or (is_its_own and control.has_frame == zone.control.has_frame)

    def _same_as_limits(self, spec: Spec) -> tuple[float, float] | None:
        control, surfaces = self.reasoning.controls[spec.id], self.reasoning.working_surfaces
        is_readable = self.reasoning.study.part.models(control.surfaces)
        return limits_of_a_frame(spec) if is_readable and is_a_length_from_its_datum(control, surfaces) else None

    def _fact(self, spec: Spec, setup: str) -> Fact:
        control, drawn, zones = self.reasoning.controls[spec.id], self._drawn(spec), self.project.zones
        what, span = "location", 0.0
        if spec.achievable is not None:
            what, span = measure_of(control, self.reasoning.working_surfaces)
        is_noted = spec.id in self.reasoning.noted
        reading = (
            spec.tolerance,
            spec.limits,
            spec.remarks,
            spec.fixed,
            spec.datum_boundaries,
            is_noted,
            drawn and drawn.wording,
        )
        angles = tuple(each.value for each in spec.dimensions if control.orients_only)
        like = self._firsts.setdefault(
            (self.about.likeness(control, setup), reading, angles, self._same_as_limits(spec)), spec.id
        )
        # A zero at maximum material is all bonus.
        width = spec.tolerance or (spec.achievable or 0.0)
        fields = self.about.fields(control, setup, spec.serves, spec.achievable) | {
            "id": spec.id,
            "tolerance": spec.tolerance,
            "width": width,
            "margin": round(spec.tolerance / spec.achievable, 3) if spec.achievable else 0.0,
            "fit": (drawn and drawn.wording.fit) or None,
            "drawn-as": drawn and ("limits" if drawn.limits else "frame"),
            "same-as-limits": self._same_as_limits(spec) is not None,
            "check": NOTE if is_noted else MEASURE,
            "like": like,
            "measures": "setting" if self.about.spans_a_cut(control, setup) else what,
            "recut-as": next(
                (self.project.surfaces[name].before for name in control.surfaces if self.project.is_recut(name, setup)),
                None,
            ),
            "span": round(span, 6),
            "serves-a-key": any(zone.is_key for id in spec.serves for zone in zones.get(id, ())),
        }
        return stated("card-spec", fields, self.reasoning.spec_facts.get(spec.id, ())[:1])

    def _limits(self, spec: Spec) -> Limits | None:
        """Those that its line prints. A single limit is enough where nothing else rests on the other."""
        style = self.memory.first("printed-as", spec=spec.id)
        limits = spec.limits or (self._same_as_limits(spec) if style and style["style"] == "limits" else None)
        drawn = self._drawn(spec)
        if limits and not drawn and self.reasoning.spec_facts:
            limits = readable(limits, self.reasoning.study.rounding)
        if limits and drawn and drawn.open_end and spec.serves == (drawn.id,):
            return (limits[0], None) if drawn.open_end > 0 else (None, limits[1])
        return limits

    def _worded(self, spec: Spec) -> Spec:
        limits, said = self._limits(spec), self.memory.first
        gauge, checked = said("gauged-with", spec=spec.id), said("checked", spec=spec.id)
        return replace(
            spec,
            written=self.wording.limits(spec, limits, self._drawn(spec)) if limits else self.wording.frame(spec),
            written_limits=limits,
            check=NOTE if spec.id in self.reasoning.noted else MEASURE,
            gauge=gauge_words(gauge["gauge"]) if gauge else None,
            frequency=retold(checked["frequency"]) if checked else None,
            key=said("starred", spec=spec.id) is not None,
            remarks=(*spec.remarks, *self.notes(spec=spec.id)),
        )

    def _on_their_lines(self, specs: list[Spec]) -> list[Spec]:
        """Specs share a line only if it can say all that each of them does."""
        lines: dict[Hashable, str] = {}

        def line_of(spec: Spec) -> str:
            if spec.check == NOTE:
                return lines.setdefault(self.reasoning.noted[spec.id], spec.id)
            shared, fact = self.memory.first("on-line", spec=spec.id), self.memory.first("card-spec", id=spec.id)
            assert fact
            reading = (fact["like"], spec.written, spec.remarks, spec.key)
            return lines.setdefault((shared["line"] if shared else spec.id, reading), spec.id)

        return [replace(spec, line=line_of(spec)) for spec in specs]

    def general_note(self, setup: str) -> tuple[str, ...]:
        lines: dict[str | None, list[Spec]] = {}
        for spec in (spec for spec in self.specs_of.get(setup, ()) if spec.check == NOTE):
            lines.setdefault(spec.line, []).append(spec)
        return tuple(map(self.wording.note_line, lines.values()))

    def notes(self, **on: str) -> list[str]:
        return list(dict.fromkeys(retold(fact["text"]) for fact in self.memory.all("note", **on)))

    def warnings(self) -> list[str]:
        return [fact["text"] for fact in self.memory.own("warning")]


def gauge_words(name: str) -> str:
    return word(name).replace("-", " ")
