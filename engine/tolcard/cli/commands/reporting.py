"""The command that writes cards to print."""

import sys
import warnings
from pathlib import Path
from typing import Annotated

import typer

import tolcard
from tolcard.cli.output import Language, Method, ProjectFile, ShopOption, show_text
from tolcard.files.language import speaking, tr

commands = typer.Typer()


@commands.command()
def report(
    file: ProjectFile,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="A .html, .pdf, .xlsx or .svg file.")],
    paper: Annotated[str, typer.Option(metavar="SIZE", help="a4 or letter.")] = "a4",
    revision: Annotated[str, typer.Option(metavar="TEXT", help="For the title block, in place of the file's.")] = "",
    lang: Language = None,
    setup: Annotated[str | None, typer.Option(metavar="ID", help="Only this setup's card, or its sketch.")] = None,
    requirement: Annotated[str | None, typer.Option(metavar="ID", help="The one that the graphs trace.")] = None,
    graph: Annotated[
        str | None, typer.Option(metavar="NAME", help="For .svg: spider, ttrs, motions, stack, chart or sketch.")
    ] = None,
    along: Annotated[str | None, typer.Option(metavar="AXIS", help="For the chart as .svg: x, y or z.")] = None,
    shop: ShopOption = None,
    method: Method = "rational",
    advice: Annotated[bool, typer.Option(help="Try remedies for what is not guaranteed.")] = True,
    cards_only: Annotated[bool, typer.Option("--cards-only", help="Leave out the summary and the graphs.")] = False,
) -> None:
    """Write drawn cards to hang at the machine, an inspection plan, or one graph."""
    from tolcard.output.report.formats import format_of
    from tolcard.output.report.titles import tally
    from tolcard.output.report.write import write_report

    has_advice = format_of(output) in (".html", ".pdf") and setup is None and advice and not cards_only
    with speaking(lang), warnings.catch_warnings(record=True, action="always", category=UserWarning) as caught:
        result = tolcard.consult(file, shop=shop or (), advice=has_advice, method=method)
        write_report(
            result,
            output,
            paper=paper,
            revision=revision,
            setup=setup,
            requirement=requirement,
            graph=graph,
            along=along,
            cards_only=cards_only,
        )
        show_text(tr("Wrote {path}. Requirements: {tally}.", path=output, tally=tally(result.requirements).text))
    sys.stderr.writelines(f"{warning.message}\n" for warning in caught)
    raise typer.Exit(0 if result.guaranteed else 1)
