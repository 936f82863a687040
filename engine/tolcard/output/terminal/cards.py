"""A setup's process card."""

from collections.abc import Collection, Iterator, Sequence

from rich import box
from rich.console import Group, RenderableType
from rich.panel import Panel
from rich.table import Table
from rich.text import Text

from tolcard.expert.translation import retold, word
from tolcard.files.language import marked, tr
from tolcard.files.language.numbers import exact, is_at_best
from tolcard.files.language.prose import is_translating
from tolcard.files.language.terms import role_term
from tolcard.model.controls import label
from tolcard.model.geometry.dimensions import Dimension
from tolcard.model.project import STOCK
from tolcard.output.explain.cautions import held, is_implied, is_unheld, unheld_words
from tolcard.output.terminal.frames import Framing, frame_datums, frame_value
from tolcard.output.terminal.layout import two_columns
from tolcard.output.terminal.patterns import alike_specs, families
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Card, Spec

FITS = {
    "contact": marked("datums touch the high points (contact)"),
    "least-squares": marked("datums fitted by least squares"),
}


def card_panel(result: Consultation, card: Card, accepted: Collection[str] = ()) -> Panel:
    """A spec must not look fit to work to when it is not. The `accepted` requirements need no such warning."""
    framing, symbols = Framing(result), result.reasoning.study.shop.knowledge.characteristics
    unproved = {verdict.id for verdict in result.requirements if not is_implied(verdict)}.difference(accepted)
    machine = "".join(f" · {name}" for name in (card.machine, card.fixture) if name)
    title = tr("Stock") if card.setup == STOCK else tr("Setup {id}", id=card.setup) + machine
    rows = [(Text(heading, style="dim"), body) for heading, body in _preamble(card)]
    for first, *others in _gathered(card, framing):
        segments = framing.segments(first)
        frame = _frame(segments, symbols[first.type].symbol, framing)
        rows.append((Text(), Text()))
        for spec in segments:
            heading = _heading([spec, *others], framing)
            parts = [heading, frame] if spec is first else [heading]
            rows.append((Text(spec.id, style="bold"), Group(*parts, *_details([spec, *others], framing))))
            warnings = [unheld_words(spec)] if is_unheld(spec) else []
            if failing := [name for name in spec.serves if name in unproved]:
                warnings.append(tr("Meeting this spec does not guarantee {ids}.", ids=", ".join(failing)))
            rows += [(Text("!", style="bold red"), Text(warning, style="bold red")) for warning in warnings]
    if not card.specs:
        rows += [(Text(), Text()), (Text(), Text(tr("No spec to hold here."), style="dim"))]
    header, footer = Text(title, style="bold"), Text(tr(FITS[card.datum_fit]), style="dim")
    return Panel(two_columns(rows, 6), title=header, title_align="left", subtitle=footer, subtitle_align="right")


def _gathered(card: Card, framing: Framing) -> Iterator[list[Spec]]:
    """A pattern's members are said once, unless one has a composite frame of its own."""
    for alike in alike_specs(framing.framed(card)):
        yield from ([spec] for spec in alike) if any(framing.segments(spec)[1:] for spec in alike) else [alike]


def _preamble(card: Card) -> Iterator[tuple[str, RenderableType]]:
    for rank, seat in enumerate(card.locators, 1):
        role = f", {role_words(seat.role)}" if seat.role else ""
        removes = tr(": stops {motions}", motions=motions(seat.removes)) if seat.removes else ""
        locator = Text.assemble(f"{rank} ", (label(seat.surfaces), "bold"), role, removes)
        yield tr("Locate") if rank == 1 else "", locator
    if card.free:
        yield tr("Free"), Text(motions(card.free))
    yield tr("Raw" if card.setup == STOCK else "Cut"), Text(", ".join(map(label, families(card.cuts))) or tr("nothing"))
    yield from ((tr("Note"), Text(note)) for note in card.notes)


def role_words(role: str) -> str:
    return role_term(role) if is_translating() else role.replace("-", " ")


def motions(names: Sequence[str]) -> str:
    """Several motions, gathered by kind: 'sliding along y, z; turning about x'."""
    parts = []
    for kind, joint, along in (
        ("translation", "along", marked("sliding along {axes}")),
        ("rotation", "about", marked("turning about {axes}")),
    ):
        own = [name.removeprefix(kind).removeprefix(f" {joint} ") for name in names if name.startswith(kind)]
        if own and all(own):
            parts.append(tr(along, axes=", ".join(own)))
        elif own:
            parts.append(tr("{count} {kind}" if len(own) == 1 else "{count} {kind}s", count=len(own), kind=word(kind)))
    return tr("; ").join(parts)


def _heading(alike: Sequence[Spec], framing: Framing) -> Text:
    zone = [*([tr("each on its own")] if len(alike) > 1 else []), *framing.zone_words(alike[0])]
    name = label(tuple(name for each in alike for name in each.of))
    return Text.assemble((name, "bold"), *(f", {words}" for words in zone))


def _details(alike: Sequence[Spec], framing: Framing) -> list[Text]:
    spec, name = alike[0], label(tuple(name for each in alike for name in each.of))
    lines = [*_dimensions(alike), *map(Text, framing.remarks(spec))]
    if len(alike) > 1:
        lines.append(Text(tr("specs {ids}", ids=", ".join(each.id for each in alike))))
    if spec.purpose:
        purpose = spec.purpose.replace(spec.of[0], name) if len(alike) > 1 else spec.purpose
        lines.append(Text(tr("because {why}", why=retold(purpose))))
    notes = [tr("serves {ids}", ids=", ".join(spec.serves)) if spec.serves else tr("serves no requirement")]
    if is_at_best(spec.tolerance, spec.achievable):
        notes.append(tr("the process holds no better"))
    elif spec.achievable is not None and not is_unheld(spec):
        notes.append(tr("the process holds {value}", value=held(spec)))
    notes += [tr("value fixed by the planner")] if spec.fixed else []
    return [*lines, Text(tr("; ").join(notes), style="dim")]


def _frame(segments: Sequence[Spec], symbol: str, framing: Framing) -> Table:
    """A composite's segments are a table within the frame, so that they share its one symbol."""
    frame, name = Table(box=box.SQUARE, show_header=False), f"{symbol} {word(segments[0].type)}"
    first, *lower = (_cells(spec, framing) for spec in segments)
    if lower:
        inner = Table(box=box.SQUARE, show_header=False, show_edge=False, show_lines=True)
        frame.padding = (0, 0)
        frame.add_column(no_wrap=True, vertical="middle")
        frame.add_row(Text(f" {name} "), _filled(inner, [first, *lower], unbroken=1))
        return frame
    return _filled(frame, [[Text(name), *first]], unbroken=2)


def _filled(table: Table, rows: Sequence[Sequence[Text]], unbroken: int) -> Table:
    for index in range(len(rows[0])):
        table.add_column(overflow="fold", no_wrap=index < unbroken)
    for row in rows:
        table.add_row(*row)
    return table


def _cells(spec: Spec, framing: Framing) -> list[Text]:
    value = f"{frame_value(spec)} {framing.sign(spec)}".rstrip()
    value += f" Ⓟ {exact(abs(spec.projected))}" if spec.projected else ""
    datums = zip(frame_datums(spec), framing.datum_signs(spec), strict=False)
    return [Text(value, style="bold"), *(Text(label(datum) + signs) for datum, signs in datums)]


def _dimensions(alike: Sequence[Spec]) -> Iterator[Text]:
    """Of a group, those that every member shares, then a line for each member."""
    by_member: dict[str, list[Text]] = {name: [] for spec in alike for name in spec.of}
    for dimension in (dimension for spec in alike for dimension in spec.dimensions):
        if dimension.of in by_member:
            by_member[dimension.of].append(_boxed(dimension))
        else:
            yield _boxed(dimension, tr("to {surface}", surface=retold(dimension.of)))
    shared = [text for text in by_member[alike[0].of[0]] if all(text in texts for texts in by_member.values())]
    yield from shared
    for name, texts in by_member.items():
        if own := [text for text in texts if text not in shared]:
            yield Text.assemble(name, tr(": "), Text(tr("; ")).join(own))


def _boxed(dimension: Dimension, *more: str) -> Text:
    value = exact(dimension.value) + ("°" if dimension.kind == "angle" else "")
    words = [tr("to {datum}" if dimension.kind == "angle" else "from {datum}", datum=dimension.start)]
    if dimension.along:
        words.append(tr("about {axis}" if dimension.kind == "angle" else "along {axis}", axis=dimension.along))
    return Text.assemble((f"[{value}]", "bold"), " ", ", ".join([*words, *more]))
