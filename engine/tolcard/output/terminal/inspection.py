"""Measured parts with their dispositions, the batch's figures, and what was learnt from them."""

from collections.abc import Iterator

from rich.console import Group, RenderableType
from rich.text import Text

from tolcard.expert.translation import word
from tolcard.files.language import marked, tr
from tolcard.files.language.numbers import figure
from tolcard.output.explain.batch_words import counted, line_cells, line_headings, part_words
from tolcard.output.terminal.layout import figures_table, heading, two_columns, warnings_table
from tolcard.planning.inspect.batch import LineFigures
from tolcard.planning.inspect.dispositions import CONFORMS, IN_PROGRESS, RECOVERABLE, USABLE
from tolcard.planning.inspect.inspection import Inspection
from tolcard.planning.inspect.learning import Figure, Learnt

# Past this many parts, those that meet every line are only counted, and no more than this many others are listed.
_LISTED = 50
_STYLES = {CONFORMS: "green", IN_PROGRESS: "green", USABLE: "bold green", RECOVERABLE: "bold yellow"}
_BARS = " ▁▂▃▄▅▆▇█"


def inspection_view(inspection: Inspection) -> Group:
    return Group(*_sections(inspection))


def _sections(inspection: Inspection) -> Iterator[RenderableType]:
    yield Text(f"{inspection.part} · {inspection.units}", "bold")
    parts = [part for part in inspection.parts if len(inspection.parts) <= _LISTED or part.missed or part.questioned]
    yield heading(tr("Parts"))
    yield two_columns(
        (
            Text(part.id, "bold"),
            Text.assemble(
                (word(part.disposition), _STYLES.get(part.disposition, "bold red")), tr(": "), part_words(part)
            ),
        )
        for part in parts[:_LISTED]
    )
    if len(inspection.parts) > _LISTED:
        yield Text(tr("For every part, add --json or --report."), "dim")
    yield heading(tr("The batch"))
    table = figures_table(["left", "right", "right", "right", "right", "right"])
    table.add_row(*(Text(each, "dim") for each in line_headings()), "")
    for line in inspection.lines:
        cells = line_cells(line)
        table.add_row(*(Text(cell) for cell, _ in cells), _plot(line))
        table.add_row(*(Text(interval, "dim") for _, interval in cells), "")
    yield table
    yield Text(tr("Under each figure is its 95 % interval. Red bars reach beyond the limits."), "dim")
    if inspection.warnings:
        yield Group(heading(tr("Warnings")), warnings_table(inspection.warnings))
    yield Text(f"\n{counted(inspection)}", "bold")


def _plot(line: LineFigures) -> Text:
    (start, end), text = line.plotted, Text("│")
    step = (end - start) / len(line.histogram)
    for index, count in enumerate(line.histogram):
        is_below = line.low is not None and start + index * step < line.low - 1e-9
        is_above = line.high is not None and start + (index + 1) * step > line.high + 1e-9
        text.append(_BARS[-(-count * 8 // max(line.histogram))], "red" if is_below or is_above else "")
    return text.append("│")


def learnt_view(learnt: Learnt) -> Group:
    rows = [(Text(each.table, "bold"), Text(_figure_words(each))) for each in learnt.figures]
    left = [(Text(id), Text(reason)) for id, reason in learnt.left.items()]
    ending = (
        tr("Wrote {file}. To use it, add --shop {file}", file=learnt.shop)
        if learnt.shop
        else tr("Nothing was written.")
    )
    tables = {tr("Learnt"): two_columns(rows), tr("Not learnt"): two_columns(left)}
    tables |= {tr("Warnings"): warnings_table(learnt.warnings)}
    return Group(*(Group(heading(title), table) for title, table in tables.items() if table.rows), Text(f"\n{ending}"))


def _figure_words(learnt: Figure) -> str:
    value, low, high = map(figure, (learnt.value, *learnt.interval))
    text = marked("{value} mm ({low} to {high}), from {count} parts on spec {id}")
    return tr(text, value=value, low=low, high=high, count=learnt.parts, id=learnt.spec)
