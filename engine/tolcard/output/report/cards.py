"""The sheet that hangs at the machine for one setup."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tolcard.files.language import tr
from tolcard.files.language.terms import role_term, term
from tolcard.model.geometry.dimensions import Dimension
from tolcard.model.project import STOCK
from tolcard.output.explain.cautions import is_implied, is_unheld, unheld_words
from tolcard.output.explain.story import spec_story
from tolcard.output.report.document import Block, Cell, Row, Sheet, Table, Text
from tolcard.output.report.drawing.symbols import frame_drawing
from tolcard.output.report.sketch.sketch import sketch_rows
from tolcard.output.report.titles import Titles
from tolcard.output.report.words import (
    Words,
    contact_numbers,
    feature_name,
    number,
    requirements_by_id,
    setup_name,
)
from tolcard.planning.cards.boxed_words import dimension_ends, dimension_value
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Card, Seat, Spec

_FRAME_ROOM = 46.5


def card_sheet(result: Consultation, card: Card, words: Words, titles: Titles, explain: bool) -> Sheet:
    name = setup_name(card.setup)
    blocks: list[Block] = [*_cautions(result, card)]
    blocks += [row.figure(tr("Sketch: {sheet}", sheet=name), margin=1.5) for row in sketch_rows(result, card, words)]
    if card.setup != STOCK:
        key = tr("Bold lines are cut here. Numbered arrows are locators. The sketch is not to scale.")
        blocks.append(Text(key, "quiet"))
    if result.reasoning.study.project.outline:
        blocks.append(Text(tr("Thin grey lines are the edges of the finished part, seen right through."), "quiet"))
    blocks += [_locators(card, words)] if card.locators else []
    blocks += _notes(card, words)
    blocks += [_specs(result, card, words, explain) if card.specs else Text(tr("No spec to hold here."), "strong")]
    return Sheet(name, titles.fields(name, " · ".join(filter(None, (card.machine, card.fixture)))), tuple(blocks))


def _cautions(result: Consultation, card: Card) -> Iterator[Text]:
    """A card on its own must not suggest that holding it is enough, when it is not."""
    served = {id for spec in card.specs for id in spec.serves}
    controls = {id: requirement.control for id, requirement in requirements_by_id(result).items()}
    failing = [
        f"{verdict.id} ({term(verdict.verdict)})"
        for verdict in result.requirements
        if not is_implied(verdict) and (verdict.id in served or set(controls[verdict.id].of) & set(card.cuts))
    ]
    if failing:
        yield Text(tr("These cards do not guarantee: {requirements}.", requirements=", ".join(failing)), "bad")
    if unheld := [spec.id for spec in card.specs if is_unheld(spec)]:
        yield Text(tr("The process is not expected to hold: {specs}.", specs=", ".join(unheld)), "bad")


def motion_words(names: Sequence[str]) -> str:
    """As a methods sheet writes them: Tx, Ry."""
    shown = []
    for name in names:
        kind, _, *axis = [*name.split(" ", 2), ""]
        shown.append(
            kind[0].upper() + axis[0] if axis else tr("translation") if kind == "translation" else tr("rotation")
        )
    return ", ".join(shown)


def _stops(seat: Seat, words: Words) -> Iterator[Text]:
    """Where its stops are, if it does not rest on the whole face."""
    for surface in (words.surfaces[name] for name in seat.surfaces if words.surfaces[name].host):
        yield Text(" ".join("(" + ";\u00a0".join(map(number, point)) + ")" for point in surface.points), "quiet")


def _locators(card: Card, words: Words) -> Table:
    rows = []
    for seat, numbers in zip(card.locators, contact_numbers(card), strict=True):
        cells = (
            (Text(", ".join(map(str, numbers)) or "?", "strong"),),
            (Text(feature_name(seat.surfaces)), *_stops(seat, words)),
            (Text(role_term(seat.role) if seat.role else ""),),
            (Text(motion_words(seat.removes)),),
        )
        rows.append(Row(cells))
    return Table((tr("Locator"), tr("Surface"), tr("Role"), tr("Motions removed")), (13, 42, 20, 25), tuple(rows))


def _notes(card: Card, words: Words) -> Iterator[Text]:
    cuts = feature_name(card.cuts, ", ") or "–"
    notes = [tr("Raw: {surfaces}." if card.setup == STOCK else "Cut here: {surfaces}.", surfaces=cuts)]
    notes += [tr("Left free: {motions}.", motions=motion_words(card.free))] if card.free else []
    lettered = words.datums_on(card).items()
    if datums := sorted(f"{letter} = {feature_name(feature)}" for feature, letter in lettered if feature != (letter,)):
        notes.append(tr("Datums: {datums}.", datums=", ".join(datums)))
    yield Text(" ".join(notes))
    yield from (Text(note, "strong") for note in card.notes)


def dimension_lines(spec: Spec, words: Words) -> list[str]:
    """Those that every member of a group shares, then a line for each member. A zero is left understood."""
    by_member: dict[str, list[str]] = {name: [] for name in spec.of}
    for dimension in (dimension for dimension in spec.dimensions if dimension.value):
        by_member.setdefault(dimension_ends(dimension, spec)[1], []).append(_dimension_words(dimension, spec, words))
    shared = [text for text in by_member[spec.of[0]] if all(text in texts for texts in by_member.values())]
    own = {name: "; ".join(text for text in texts if text not in shared) for name, texts in by_member.items()}
    turns = dict.fromkeys(d.along.replace("-", "−") for d in spec.dimensions if d.kind == "angle" and d.along)
    shared += [tr("angles about {axis}", axis=axis) for axis in turns]
    return [*shared, *(tr("{label}: {value}", label=name, value=text) for name, text in own.items() if text)]


def _dimension_words(dimension: Dimension, spec: Spec, words: Words) -> str:
    start, of = dimension_ends(dimension, spec)
    letter = words.datum(start) if start in spec.datums else feature_name(start) or dimension.start
    axis = dimension.along.replace("-", "−") + "\u00a0" if dimension.along and dimension.kind != "angle" else ""
    values = {"value": f"{axis}[{words.lettered(dimension_value(dimension))}]", "datum": letter}
    if of != dimension.of:
        return tr("{value} from {datum} to its middle", **values)
    return tr("{value} to {datum}" if dimension.kind == "angle" else "{value} from {datum}", **values)


def spec_notes(spec: Spec, words: Words) -> list[Text]:
    notes = [*words.framing.zone_words(spec), *words.framing.remarks(spec)]
    notes += [tr("value fixed by the planner")] if spec.fixed else []
    return [*(Text(note, "quiet") for note in notes), *([Text(unheld_words(spec), "bad")] if is_unheld(spec) else [])]


def _specs(result: Consultation, card: Card, words: Words, explain: bool) -> Table:
    rows = []
    for spec in words.framing.framed(card):
        segments, notes = words.framing.segments(spec), spec_notes(spec, words)
        for lower in segments[1:]:
            own = (note for note in spec_notes(lower, words) if note.tone == "bad" or note not in notes)
            notes += [replace(note, text=tr("{label}: {value}", label=lower.id, value=note.text)) for note in own]
        frame = frame_drawing(words.frame(spec)).figure(term(spec.type), _FRAME_ROOM, margin=0.3)
        dimensions = list(dict.fromkeys(line for each in segments for line in dimension_lines(each, words)))
        serves = list(dict.fromkeys(id for each in segments for id in each.serves))
        cells: tuple[Cell, ...] = (
            tuple(Text(each.id, "strong") for each in segments),
            (Text(feature_name(spec.of)), Text(term(spec.type), "quiet")),
            (frame, *notes),
            tuple(Text(text, "plain" if len(dimensions) < 3 else "quiet") for text in dimensions),
            (Text(", ".join(serves) or "–", "plain" if len(serves) < 3 else "quiet"),),
            (),
        )
        story = tuple(" ".join(own) for each in segments for own in spec_story(result, each) if own) if explain else ()
        rows.append(Row(cells, words.keys(serves), story))
    headings = (tr("Spec"), tr("Surface"), tr("Tolerance"), tr("Exact dimensions"), tr("Serves"), tr("Measured"))
    return Table(headings, (8, 17, 27, 20, 16, 12), tuple(rows))
