"""Each requirement's verdict, with its stack."""

from collections.abc import Iterator, Mapping, Sequence

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text

from tolcard.expert.translation import control_words, word
from tolcard.files.language import decimal, tr
from tolcard.files.language.numbers import exact, figure, product, tolerance
from tolcard.files.language.prose import sentence
from tolcard.files.language.terms import term
from tolcard.output.explain.cautions import other_losses, shortfall
from tolcard.output.terminal.layout import figures_table, indented, verdict_style
from tolcard.output.terminal.witness import witness_view
from tolcard.planning.results.result import Removal, Spec, Verdict


def verdict_lines(verdicts: Sequence[Verdict], among: Sequence[Verdict]) -> Table:
    """One line for each, with no stack."""
    table = Table.grid(padding=(0, 1))
    table.add_column(style="bold", width=min(max(len(verdict.id) for verdict in among), 20), overflow="fold")
    table.add_column(no_wrap=True)
    table.add_column(overflow="fold")
    for verdict in verdicts:
        removal, text = verdict.removal, verdict.description
        if removal:
            amounts = {"least": figure(removal.least), "most": figure(removal.most), "surface": removal.before}
            text = tr("{least} to {most} comes off {surface}", **amounts)
        notes = [tr("Note: {note}.", note=note) for note in verdict.notes if not note.startswith(_worst_of())]
        text += tr(", and the others") * (len(notes) < len(verdict.notes))
        table.add_row(
            Text(verdict.id),
            Text(word(verdict.verdict), verdict_style(verdict.verdict)),
            Text("\n".join([text, *notes])),
        )
    return table


def _worst_of() -> str:
    """How the note on a requirement's several zones starts."""
    return tr("this is the worst of its {count} zones", count="\0").partition("\0")[0]


def verdict_block(verdict: Verdict, specs: Mapping[str, Spec]) -> Group:
    status = (word(verdict.verdict), verdict_style(verdict.verdict))
    heading = Text.assemble((verdict.id, "bold"), "  ", status, "  ", verdict.description)
    return Group(heading, indented(*_details(verdict, specs)))


def _details(verdict: Verdict, specs: Mapping[str, Spec]) -> Iterator[RenderableType]:
    if verdict.reason:
        yield Text(sentence(verdict.reason))
    yield from map(Text, shortfall(verdict, specs))
    if verdict.worst_case is not None and verdict.tolerance is not None:
        yield _stack(verdict, specs, verdict.worst_case, verdict.tolerance)
    if removal := verdict.removal:
        yield Text(_removal(removal))
    if verdict.achievable is not None and verdict.process_worst_case is not None:
        best, worst = figure(verdict.achievable), figure(verdict.process_worst_case)
        figures = tr("Achievable {best}; process worst case {worst}", best=best, worst=worst)
        loss = tr("; loss {loss}", loss=decimal(f"{verdict.loss:.2f}")) if verdict.loss else ""
        yield Text(f"{figures}{loss}.", style="dim")
    yield from (Text(tr("Note: {note}.", note=note), style="dim") for note in verdict.notes)
    if verdict.witness:
        yield witness_view(verdict.witness)
    for advice in verdict.advice:
        outcome = term(advice.verdict)
        then = tr("Then it is {outcome} (achievable {value}).", outcome=outcome, value=figure(advice.achievable))
        yield Text.assemble((tr("Try: "), "bold"), f"{advice.text}. {then}")


def _removal(removal: Removal) -> str:
    return tr(
        "Allowance {allowance} ({source}): {least} to {most} comes off; minimum {minimum}.",
        allowance=exact(removal.allowance),
        source=tr("worked out" if removal.worked_out else "on the cards" if removal.by_cards else "given"),
        least=figure(removal.least, 4),
        most=figure(removal.most, 4),
        minimum=figure(removal.min_stock, 4),
    )


def _stack(verdict: Verdict, specs: Mapping[str, Spec], worst: float, allowed: float) -> Table:
    table = figures_table(["right", "left", "left", "right"])
    for each in verdict.terms:
        spec = specs[each.spec]
        part = each.coefficient * spec.tolerance
        cells = (
            figure(each.coefficient, 4),
            f"× {tolerance(spec.tolerance)}",
            f"= {product(each.coefficient, spec.tolerance)}",
            f" {part / worst if worst else 0:.0%}",
        )
        table.add_row(*map(Text, cells), Text(f" {spec.id} {control_words(spec.control)}"))
    for cause, width in other_losses(verdict):
        table.add_row("", "", Text(f"{'+' if width > 0 else '−'} {figure(abs(width), 4)}"), "", f" {cause}")
    comparison = " " + tr(
        "worst case, within the tolerance of {value}"
        if worst <= allowed
        else "worst case, over the tolerance of {value}",
        value=figure(allowed, 6),
    )
    table.add_row("", "", Text(f"Σ {figure(worst, 4)}", style="bold"), "", Text(comparison))
    return table
