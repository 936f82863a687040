"""The two methods side by side."""

from collections.abc import Iterator

from rich import box
from rich.console import RenderableType, group
from rich.table import Table
from rich.text import Text

from tolcard.expert.translation import control_words, word
from tolcard.files.language import decimal, tr
from tolcard.files.language.numbers import figure, tolerance
from tolcard.output.terminal.cards import FITS
from tolcard.planning.comparison import Comparison
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Spec, Verdict
from tolcard.planning.transfer.writing import describe
from tolcard.proof.verdicts import GUARANTEED


@group()
def comparison_view(comparison: Comparison) -> Iterator[RenderableType]:
    first = comparison.rational
    yield Text.assemble((first.part, "bold"), f" · {first.units} · {tr(FITS[first.datum_fit])}")
    served = [_by_requirement(result) for result in comparison.by_method.values()]
    for verdict in first.requirements:
        limit = ""
        if verdict.tolerance is not None and not verdict.removal:
            limit = tr(", within {value}", value=tolerance(verdict.tolerance))
        yield Text.assemble("\n", (verdict.id, "bold"), f"  {verdict.description}{limit}")
        table = Table(box=box.SQUARE, expand=True)
        for method in comparison.by_method:
            table.add_column(word(method), ratio=1, overflow="fold")
        table.add_row(*(_specs(specs.get(verdict.id, [])) for specs in served), end_section=True)
        table.add_row(*(_outcome(result.verdicts[verdict.id]) for result in comparison.by_method.values()))
        yield table
        if (ratio := comparison.ratio(verdict.id)) is not None:
            yield Text(tr("Chains need {ratio} times the tolerance.", ratio=decimal(f"{ratio:.2f}")))
    yield Text()
    for method, result in comparison.by_method.items():
        held = sum(verdict.verdict == GUARANTEED for verdict in result.requirements)
        counts = {"good": held, "count": len(result.requirements), "specs": len(result.specs)}
        yield Text(tr("{method}: {good} of {count} guaranteed; specs: {specs}", method=word(method), **counts), "bold")


def _by_requirement(result: Consultation) -> dict[str, list[Spec]]:
    served: dict[str, list[Spec]] = {}
    for spec in result.specs.values():
        for requirement in spec.serves:
            served.setdefault(requirement, []).append(spec)
    return served


def _specs(specs: list[Spec]) -> Text:
    lines = [
        Text.assemble(
            (spec.id, "bold"),
            f" {control_words(describe(spec.control))}\n  {tolerance(spec.tolerance)}",
            (", " + tr("achievable {value}", value=figure(spec.achievable)), "dim"),
        )
        for spec in specs
    ]
    return Text("\n").join(lines) if lines else Text(tr("no spec"), style="dim")


def _outcome(verdict: Verdict) -> Text:
    achievable = tr("achievable {value}", value=figure(verdict.achievable))
    detail = verdict.reason if verdict.achievable is None else achievable
    style = "bold green" if verdict.verdict == GUARANTEED else "bold red"
    return Text.assemble((word(verdict.verdict), style), tr(": ") + detail if detail else "")
