"""What the commands share: their arguments, and how they print."""

import json
import re
import shutil
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from tolcard.cli.waiting import sign_of_life

if TYPE_CHECKING:
    from rich.console import RenderableType

ProjectFile = Annotated[Path, typer.Argument(metavar="FILE", help="The project file.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
ShopOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--shop", "--rules", "--knowledge", metavar="PATH", help="A shop's own rules and knowledge: a file or folder."
    ),
]
Language = Annotated[str | None, typer.Option("--lang", envvar="TOLCARD_LANG", metavar="CODE", help="en or fr.")]
Method = Annotated[
    str, typer.Option(metavar="NAME", help="How to transfer: rational, or chains of single-datum specs.")
]

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """File names and arguments reach messages unchecked, and must not drive the terminal."""
    return _CONTROL.sub("?", text)


def line_width() -> int:
    """Fixed when piped, so that the output is the same bytes everywhere."""
    return max(40, min(shutil.get_terminal_size().columns, 100)) if sys.stdout.isatty() else 80


def show(view: "RenderableType") -> None:
    from rich.console import Console

    sign_of_life.stop()
    console = Console(width=line_width(), markup=False, highlight=False, emoji=False)
    if console.is_terminal:
        console.print(view)
        return
    with console.capture() as capture:
        console.print(view)
    print("\n".join(line.rstrip() for line in capture.get().splitlines()))


def show_text(text: str) -> None:
    sign_of_life.stop()
    print(printable(text).rstrip("\n"))


def show_json(data: Any) -> None:
    sign_of_life.stop()
    print(json.dumps(data, indent=2, allow_nan=False))


def show_result(result: Any, view: Callable[[Any], "RenderableType"], as_json: bool) -> None:
    """As JSON, or else as `view` gives it: plain text, or something for rich to lay out."""
    if as_json:
        show_json(result.to_dict())
    elif isinstance(shown := view(result), str):
        show_text(shown)
    else:
        show(shown)
