"""The wizard's command."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from tolcard.cli.output import Language, ShopOption
from tolcard.files.language import speaking
from tolcard.files.problems import Place, refusal

commands = typer.Typer()
INTERRUPTED = 130


@commands.command()
def wizard(
    file: Annotated[Path | None, typer.Argument(metavar="[FILE]", help="The project file, new or existing.")] = None,
    shop: ShopOption = None,
    lang: Language = None,
) -> None:
    """Enter or change a project by answering questions, and see its cards."""
    if not (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()):
        raise refusal(
            Place("tolcard wizard"),
            "the wizard asks questions, so it needs a terminal",
            f"run it in a terminal, or get the cards without questions: tolcard consult {file or 'FILE'}",
        )
    from tolcard.cli.wizard.menus import run_wizard
    from tolcard.cli.wizard.terminal import Terminal

    try:
        with speaking(lang):
            run_wizard(file, Terminal(), shop=shop or ())
    except KeyboardInterrupt:
        raise typer.Exit(INTERRUPTED) from None
