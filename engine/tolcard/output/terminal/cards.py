"""A setup's process card: what to cut, and a table with one line for each check."""

from collections.abc import Collection, Iterator, Sequence

from rich.console import Group
from rich.rule import Rule
from rich.table import Table
from rich.text import Text

from tolcard.expert.translation import retold, word
from tolcard.files.language import marked, tr
from tolcard.files.language.prose import is_translating
from tolcard.files.language.terms import role_term
from tolcard.model.controls import families, label
from tolcard.model.project import STOCK
from tolcard.output.explain.cautions import held, is_implied, is_unheld, unheld_words
from tolcard.output.terminal.layout import two_columns
from tolcard.planning.cards.framing import Framing, line_label
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Card, Operation, Spec

FITS = {
    "contact": marked("datums touch the high points (contact)"),
    "least-squares": marked("datums fitted by least squares"),
}


def card_panel(result: Consultation, card: Card, accepted: Collection[str] = (), full: bool = False) -> Group:
    """A spec must not look fit to work to when it is not. The `accepted` requirements need no such warning.

    In `full`, each line also says what it is for.
    """
    framing = Framing.of(result)
    unproved = {verdict.id for verdict in result.requirements if not is_implied(verdict)}.difference(accepted)
    machine = "".join(f" · {name}" for name in (card.machine, card.fixture) if name)
    title = tr("Stock") if card.setup == STOCK else tr("Setup {id}", id=card.setup) + machine
    table = Table.grid(padding=(0, 1), expand=True)
    table.add_column(style="bold", min_width=6, max_width=12, overflow="fold")
    table.add_column(max_width=17, overflow="fold")
    table.add_column(ratio=1, overflow="fold")
    table.add_column(style="dim", max_width=25, overflow="fold")
    for line in card.lines:
        first = line[0]
        names = [first.of] if len(line) == 1 else families(name for each in line for name in each.of)
        surfaces = Text(
            "★ " * first.key + ", ".join(label(each) if len(label(each)) < 18 else " + ".join(each) for each in names)
        )
        check = ", ".join(filter(None, (first.gauge, first.frequency))) if first.gauge else tr("no gauge")
        id = Text.assemble(line_label(line), ("!" * any(_warnings(line, unproved)), "bold red"))
        table.add_row(id, surfaces, _callout(line, framing, full), Text(check))
    preamble = [(Text(heading, "dim"), body) for heading, body in _preamble(card, framing, full)]
    notes = [(Text(heading, "dim"), Text(body)) for heading, body in _notes(card)]
    for line in (*card.lines, *([spec] for spec in card.noted)):
        warnings = (tr("{label}: {value}", label=line_label(line), value=each) for each in _warnings(line, unproved))
        notes += [(Text("!", "bold red"), Text(warning, "bold red")) for warning in warnings]
    checks = table if card.lines else Text(tr("No spec to hold here."), "dim")
    parts = [
        two_columns(preamble, 5),
        *([] if notes and not card.lines else [checks]),
        *([two_columns(notes, 5)] if notes else []),
    ]
    return Group(Rule(Text(title, "bold"), align="left", style="dim"), *parts)


def _preamble(card: Card, framing: Framing, full: bool) -> Iterator[tuple[str, Text]]:
    seats = []
    for seat in card.locators:
        role = f" ({role_words(seat.role)})" if seat.role else ""
        removes = tr(": stops {motions}", motions=motions(seat.removes)) if seat.removes and full else ""
        seats.append(Text.assemble((label(seat.surfaces), "bold"), role, removes))
    if seats:
        yield tr("Locate"), Text("\n" if full else ", ").join(seats)
    if card.free and full:
        yield tr("Free"), Text(motions(card.free))
    if any(operation.place for operation in card.operations):
        yield tr("Zero"), Text(card.zero)
    cuts = Text(tr("; ")).join(map(_operation, card.operations)) or Text(tr("nothing"))
    is_a_bath = bool(card.cuts) and all(framing.is_a_coat(name) for name in card.cuts)
    yield tr("Raw") if card.setup == STOCK else tr("Coat") if is_a_bath else tr("Cut"), cuts
    if datums := framing.datums_on(card):
        yield tr("Datums"), Text(", ".join(f"{letter} {name}" for letter, name in datums.items()))


def _operation(operation: Operation) -> Text:
    details = ", ".join(filter(None, (operation.size, operation.place)))
    return Text.assemble((label(operation.surfaces), "bold"), f" {details}".rstrip())


def _notes(card: Card) -> Iterator[tuple[str, str]]:
    by = marked("by the machine; confirm on the first part: {note}")
    by = marked("by the supplier; confirm on the first part: {note}") if card.setup == STOCK else by
    for number, line in enumerate(card.general_note):
        yield ("", line) if number else (tr("Held"), tr(by, note=line))
    yield from ((tr("Note"), note) for note in card.notes)


def _callout(line: Sequence[Spec], framing: Framing, full: bool) -> Text:
    spec = line[0]
    text = Text.assemble(
        "" if spec.written_limits or spec.id in framing.upper_of else f"{word(spec.type)} ",
        (spec.written or "", "bold"),
    )
    for number, words in enumerate(framing.particulars(*line)):
        text.append((" " if spec.written_limits and not number else tr("; ")) + words)
    for each in line if full else ():
        text.append("\n" + _purpose(each), "dim")
    return text


def _purpose(spec: Spec) -> str:
    notes = [tr("serves {ids}", ids=", ".join(spec.serves)) if spec.serves else tr("serves no requirement")]
    notes += [tr("because {why}", why=retold(spec.purpose))] if spec.purpose else []
    notes += [tr("the process holds {value}", value=held(spec))] if spec.achievable is not None else []
    return f"{spec.id} " + tr("; ").join(notes)


def _warnings(specs: Sequence[Spec], unproved: Collection[str]) -> Iterator[str]:
    yield from dict.fromkeys(unheld_words(spec) for spec in specs if is_unheld(spec))
    if failing := dict.fromkeys(name for spec in specs for name in spec.serves if name in unproved):
        yield tr("Meeting this spec does not guarantee {ids}.", ids=", ".join(failing))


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
