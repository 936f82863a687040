"""The command on contacts and mobility."""

from pathlib import Path
from typing import Annotated

import typer

from tolcard.cli.commands.simulating import progress_bar
from tolcard.cli.output import AsJson, ShopOption, line_width, show_result, show_text
from tolcard.files.problems import Place, refusal

commands = typer.Typer()


@commands.command()
def mobility(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A STEP assembly, or an assembly file.")],
    group: Annotated[
        list[str] | None, typer.Option(metavar="A,B", help="Also study these parts moving as one. May be repeated.")
    ] = None,
    why: Annotated[str | None, typer.Option(metavar="ID", help="Explain a contact or a joint, such as c3.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="OUT.html", help="Write a page with the pictures.")
    ] = None,
    assembly: Annotated[
        Path | None, typer.Option(metavar="OUT.yaml", help="Write the contacts found as a new assembly file.")
    ] = None,
    extraction: Annotated[bool, typer.Option(help="Check which parts come out, and in what order.")] = True,
    as_json: AsJson = False,
    shop: ShopOption = None,
) -> None:
    """Find what touches what, and which way each part can move."""
    from tolcard.assembly.mobility.analysis import analyse_mobility
    from tolcard.files.storage import write_text
    from tolcard.output.terminal.mobility import mobility_view, why_text

    if output and output.suffix.lower() not in (".html", ".htm"):
        raise refusal(Place(str(output)), "the page needs a name that ends in .html", "for joints, use --assembly")
    if assembly and assembly.exists():
        raise refusal(Place(str(assembly)), "the file exists, and may hold your own work", "choose another name")
    if why and as_json:
        raise refusal(Place(str(file)), "--why gives text, not JSON", "leave one of them out")
    groups = [[name.strip() for name in names.split(",")] for names in group or ()]
    with progress_bar() as progress:
        result = analyse_mobility(file, groups, extraction and (not why or bool(output)), shop or (), progress)
    if assembly:
        from tolcard.output.report.joints_file import assembly_text

        write_text(assembly, assembly_text(result))
    if output:
        from tolcard.output.report.mobility import mobility_page

        write_text(output, mobility_page(result))
    if why:
        show_text(why_text(result, why, line_width()))
    else:
        show_result(result, mobility_view, as_json)
