"""Each requirement's verdict, with its stack."""

from collections.abc import Iterator, Mapping

from rich.console import Group, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from tolcard.expert.translation import control_words, word
from tolcard.files.language import decimal, tr
from tolcard.files.language.numbers import exact, figure, product, tolerance
from tolcard.output.terminal.witness import witness_view
from tolcard.planning.results.result import Removal, Spec, Verdict
from tolcard.proof.verdicts import GUARANTEED, NOT_ANALYSED

_STYLES = {GUARANTEED: "bold green", NOT_ANALYSED: "bold yellow"}


def verdict_block(verdict: Verdict, specs: Mapping[str, Spec]) -> Group:
    status = (word(verdict.verdict), _STYLES.get(verdict.verdict, "bold red"))
    heading = Text.assemble((verdict.id, "bold"), "  ", status, "  ", verdict.description)
    return Group(heading, Padding(Group(*_details(verdict, specs)), (0, 0, 0, 4), expand=False))


def _details(verdict: Verdict, specs: Mapping[str, Spec]) -> Iterator[RenderableType]:
    if verdict.reason:
        yield Text(verdict.reason[0].upper() + verdict.reason[1:] + ".")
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
        outcome = tr("guaranteed" if advice.verdict == GUARANTEED else "transferable, but too tight")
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
    table = Table.grid(padding=(0, 1))
    for justify in ("right", "left", "left", "right"):
        table.add_column(justify=justify, no_wrap=True)
    table.add_column(overflow="fold")
    for term in verdict.terms:
        spec = specs[term.spec]
        part = term.coefficient * spec.tolerance
        cells = (
            figure(term.coefficient, 4),
            f"× {tolerance(spec.tolerance)}",
            f"= {product(term.coefficient, spec.tolerance)}",
            f" {part / worst if worst else 0:.0%}",
        )
        table.add_row(*map(Text, cells), Text(f" {spec.id} {control_words(spec.control)}"))
    if verdict.off_centre:
        table.add_row(
            "", "", Text(f"+ {figure(verdict.off_centre, 4)}"), "", " " + tr("the cards are not centred on the limits")
        )
    comparison = " " + tr(
        "worst case, within the tolerance of {value}"
        if worst <= allowed
        else "worst case, over the tolerance of {value}",
        value=figure(allowed, 6),
    )
    table.add_row("", "", Text(f"Σ {figure(worst, 4)}", style="bold"), "", Text(comparison))
    return table
