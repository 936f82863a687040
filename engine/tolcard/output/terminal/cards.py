"""A setup's process card."""

from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np
from rich import box
from rich.console import Group, RenderableType
from rich.panel import Panel
from rich.table import Table
from rich.text import Text

from tolcard.expert.translation import retold, word
from tolcard.files.language import marked, tr
from tolcard.files.language.numbers import exact, figure, is_at_best, size_limits, tolerance
from tolcard.files.language.prose import is_translating
from tolcard.files.language.terms import role_term
from tolcard.model.controls import MODIFIER_SIGNS, RUNOUTS, label
from tolcard.model.geometry.dimensions import Dimension
from tolcard.model.geometry.motions import direction_name
from tolcard.model.knowledge.tables import CharacteristicRow
from tolcard.model.project import STOCK
from tolcard.output.terminal.layout import two_columns
from tolcard.output.terminal.patterns import alike_specs, families
from tolcard.planning.results.result import Card, Spec

FITS = {
    "contact": marked("datums touch the high points (contact)"),
    "least-squares": marked("datums fitted by least squares"),
}


def card_panel(card: Card, symbols: Mapping[str, CharacteristicRow], unmet: Collection[str] = ()) -> Panel:
    """`unmet` are the requirements that are not guaranteed: a spec that serves one must not look fit to work to."""
    machine = "".join(f" · {name}" for name in (card.machine, card.fixture) if name)
    title = tr("Stock") if card.setup == STOCK else tr("Setup {id}", id=card.setup) + machine
    rows = [(Text(heading, style="dim"), body) for heading, body in _preamble(card)]
    for alike in alike_specs(card.specs):
        rows += [(Text(), Text()), (Text(alike[0].id, style="bold"), _spec(alike, symbols))]
        if failing := [name for name in alike[0].serves if name in unmet]:
            warning = tr("Meeting this spec does not guarantee {ids}.", ids=", ".join(failing))
            rows.append((Text("!", style="bold red"), Text(warning, style="bold red")))
    if not card.specs:
        rows += [(Text(), Text()), (Text(), Text(tr("No spec to hold here."), style="dim"))]
    header, footer = Text(title, style="bold"), Text(tr(FITS[card.datum_fit]), style="dim")
    return Panel(two_columns(rows, 6), title=header, title_align="left", subtitle=footer, subtitle_align="right")


def _preamble(card: Card) -> Iterator[tuple[str, RenderableType]]:
    for rank, seat in enumerate(card.locators, 1):
        role = f", {role_words(seat.role)}" if seat.role else ""
        removes = tr(": stops {motions}", motions=motions(seat.removes)) if seat.removes else ""
        locator = Text.assemble(f"{rank} ", (label(seat.surfaces), "bold"), role, removes)
        yield tr("Locate") if rank == 1 else "", locator
    if card.free:
        yield tr("Free"), Text(motions(card.free))
    yield tr("Raw" if card.setup == STOCK else "Cut"), Text(", ".join(map(label, families(card.cuts))) or tr("nothing"))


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


def _spec(alike: Sequence[Spec], symbols: Mapping[str, CharacteristicRow]) -> Group:
    spec, name = alike[0], label(tuple(name for each in alike for name in each.of))
    zone = [tr("each on its own")] if len(alike) > 1 else []
    if isinstance(spec.zone, tuple):
        zone.append(tr("between two planes square to {axis}", axis=direction_name(np.array(spec.zone))))
    zone += [tr("in one combined zone")] if len(spec.of) > 1 else []
    zone += [tr("for orientation only")] if spec.floats and spec.type not in RUNOUTS else []
    lines = [*_dimensions(alike), *map(Text, spec.remarks)]
    if len(alike) > 1:
        lines.append(Text(tr("specs {ids}", ids=", ".join(each.id for each in alike))))
    if spec.purpose:
        purpose = spec.purpose.replace(spec.of[0], name) if len(alike) > 1 else spec.purpose
        lines.append(Text(tr("because {why}", why=retold(purpose))))
    notes = [tr("serves {ids}", ids=", ".join(spec.serves)) if spec.serves else tr("serves no requirement")]
    notes += [_held(spec.tolerance, spec.achievable)] if spec.achievable is not None else []
    notes += [tr("value fixed by the planner")] if spec.fixed else []
    heading = Text.assemble((name, "bold"), *(f", {words}" for words in zone))
    return Group(heading, _frame(spec, symbols[spec.type].symbol), *lines, Text(tr("; ").join(notes), style="dim"))


def _held(value: float, achievable: float) -> str:
    if is_at_best(value, achievable):
        return tr("the process holds no better")
    return tr("the process holds {value}", value=figure(achievable))


def _frame(spec: Spec, symbol: str) -> Table:
    value = {"diameter": "⌀", "sphere": "S⌀"}.get(str(spec.zone), "") + tolerance(spec.tolerance)
    if spec.limits:
        value = size_limits(*spec.limits)
    value += f" {MODIFIER_SIGNS[spec.modifier]}" if spec.modifier else ""
    value += f" Ⓟ {exact(abs(spec.projected))}" if spec.projected else ""
    frame = Table(box=box.SQUARE, show_header=False)
    cells = [Text(f"{symbol} {word(spec.type)}"), Text(value, style="bold"), *map(Text, spec.control.datum_labels)]
    for index in range(len(cells)):
        frame.add_column(overflow="fold", no_wrap=index < 2)
    frame.add_row(*cells)
    return frame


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
    value = exact(round(dimension.value, 5)) + ("°" if dimension.kind == "angle" else "")
    words = [tr("to {datum}" if dimension.kind == "angle" else "from {datum}", datum=dimension.start)]
    if dimension.along:
        words.append(tr("about {axis}" if dimension.kind == "angle" else "along {axis}", axis=dimension.along))
    return Text.assemble((f"[{value}]", "bold"), " ", ", ".join([*words, *more]))
