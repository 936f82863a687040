"""The commands that read measured parts."""

from pathlib import Path
from typing import Annotated

import typer

import tolcard
from tolcard.cli.output import AsJson, Language, ProjectFile, ShopOption, show_result
from tolcard.files.language import speaking

commands = typer.Typer()
Measured = Annotated[Path, typer.Argument(metavar="MEASURED", help="The measured values, in CSV or XLSX.")]
Cards = Annotated[
    Path | None, typer.Option("--cards", metavar="CARDS", help="The cards that were issued, or a saved consultation.")
]


@commands.command()
def inspect(
    file: ProjectFile,
    measured: Measured,
    cards: Cards = None,
    report: Annotated[Path | None, typer.Option("--report", "-o", metavar="FILE", help="Write a web page too.")] = None,
    as_json: AsJson = False,
    shop: ShopOption = None,
    lang: Language = None,
) -> None:
    """Say what to do with each measured part."""
    from tolcard.output.terminal.inspection import inspection_view

    with speaking(lang):
        inspection = tolcard.inspect(file, measured, cards=cards, shop=shop or ())
        if report:
            tolcard.write_inspection(inspection, report)
        show_result(inspection, inspection_view, as_json)
    raise typer.Exit(0 if inspection.passed else 1)


@commands.command()
def learn(
    file: ProjectFile,
    measured: Measured,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="SHOP", help="The shop file to write.")],
    cards: Cards = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite the shop file.")] = False,
    as_json: AsJson = False,
    shop: ShopOption = None,
    lang: Language = None,
) -> None:
    """Write a shop file with the figures that measured parts show."""
    from tolcard.output.terminal.inspection import learnt_view

    with speaking(lang):
        learnt = tolcard.learn(file, measured, output, cards=cards, force=force, shop=shop or ())
        show_result(learnt, learnt_view, as_json)
    raise typer.Exit(0 if learnt.figures else 1)
