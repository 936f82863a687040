"""A whole consultation on the terminal."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from rich.console import RenderableType, group
from rich.text import Text

from tolcard.expert.translation import retold, word
from tolcard.files.language import marked, tr
from tolcard.files.language.numbers import figure
from tolcard.files.language.prose import is_translating
from tolcard.model.controls import families, label
from tolcard.output.terminal.cards import FITS, card_panel
from tolcard.output.terminal.layout import heading, two_columns, warnings_table
from tolcard.output.terminal.motion_chains import chain_blocks
from tolcard.output.terminal.verdicts import verdict_block, verdict_lines
from tolcard.planning.results.record import Consultation
from tolcard.planning.transfer.links import CHAINS
from tolcard.proof.verdicts import GUARANTEED, NOT_ANALYSED, NOT_GUARANTEED, NOT_TRANSFERABLE, TOO_TIGHT

_PLURALS = {
    GUARANTEED: marked("are guaranteed"),
    TOO_TIGHT: marked("are too tight"),
    NOT_GUARANTEED: marked("are not guaranteed"),
    NOT_TRANSFERABLE: marked("are not transferable"),
    NOT_ANALYSED: marked("are not analysed"),
}


@group()
def consultation_view(result: Consultation, with_cards: bool = True, full: bool = False) -> Iterator[RenderableType]:
    """In `full`, with every stack, the purpose of each spec and the assumed figures."""
    conventions = f" · {result.units} · {result.standard.upper()} · {tr(FITS[result.datum_fit])}"
    title = (result.drawing, result.revision and tr("revision {name}", name=result.revision), result.material)
    yield Text.assemble((result.part, "bold"), *(f" · {each}" for each in title if each), conventions)
    specs = result.specs
    for card in result.cards if with_cards else ():
        yield from (Text(), card_panel(result, card, full=full))
    if result.method == CHAINS:
        yield from (heading(tr("Chains")), *chain_blocks(result.chains))
    yield heading(tr("Requirements"))
    for is_brief, run in groupby(result.requirements, key=lambda verdict: verdict.verdict == GUARANTEED and not full):
        if is_brief:
            yield verdict_lines(list(run), result.requirements)
        else:
            yield from (each for verdict in run for each in (Text(), verdict_block(verdict, specs)))
            yield from [] if full else [Text()]
    if result.assumptions and full:
        yield from (heading(tr("Assumed figures")), _assumptions(result))
    elif estimates := sum(assumed.estimated for assumed in result.assumptions):
        yield Text(
            tr("Assumed figures: {count} are estimates. See them, and each stack, with --full.", count=estimates), "dim"
        )
    if result.warnings:
        yield from (heading(tr("Warnings")), warnings_table(map(retold, result.warnings)))
    counts = Counter(verdict.verdict for verdict in result.requirements)
    tally = ", ".join(_counted(verdict, count) for verdict, count in counts.items()) or tr("the drawing has none")
    style = "bold green" if result.guaranteed else "bold red"
    yield Text("\n" + tr("Requirements: {tally}.", tally=tally), style=style)


def _counted(verdict: str, count: int) -> str:
    return f"{count} {tr(_PLURALS[verdict]) if count > 1 and is_translating() else word(verdict)}"


def _assumptions(result: Consultation) -> RenderableType:
    gathered: dict[tuple[str, str], dict[str, list[str]]] = {}
    for assumed in result.assumptions:
        basis = retold(word(assumed.basis.split(", IT")[0]))
        name = assumed.figure.removesuffix("_accuracy").replace("_", " ")
        shown = f"{tr(name)} {figure(assumed.value)}"
        gathered.setdefault((assumed.setup, assumed.surface), {}).setdefault(basis, []).append(shown)
    alike: dict[tuple[str, str], list[str]] = {}
    for (setup, surface), by_basis in gathered.items():
        parts = (
            tr("{figures} from {basis}", figures=", ".join(shown), basis=basis) for basis, shown in by_basis.items()
        )
        alike.setdefault((setup, tr("; ").join(parts)), []).append(surface)
    rows = [
        (Text(tr("{label}: {value}", label=setup, value=label(family))), Text(figures))
        for (setup, figures), surfaces in alike.items()
        for family in families(surfaces)
    ]
    return two_columns(rows)
