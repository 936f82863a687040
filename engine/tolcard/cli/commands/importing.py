"""The commands that start a project from a CAD model, and draft its plan."""

from collections.abc import Iterator
from pathlib import Path
from textwrap import fill
from typing import TYPE_CHECKING, Annotated

import typer

from tolcard.cli.output import AsJson, Language, ProjectFile, ShopOption, line_width, show_result
from tolcard.files.language import speaking

if TYPE_CHECKING:
    from tolcard.planning.draft.importer import Imported

commands = typer.Typer()
Axes = Annotated[int, typer.Option(metavar="3|4|5", help="How many axes the milling machine has.")]


@commands.command("import")
def import_(
    file: Annotated[Path, typer.Argument(metavar="STEP", help="The STEP file of one part.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="The project file to write. By default, NAME.yaml here."),
    ] = None,
    suggest_plan: Annotated[bool, typer.Option("--suggest-plan", help="Add a draft of the setups.")] = False,
    axes: Axes = 3,
    force: Annotated[bool, typer.Option("--force", help="Overwrite the project file and its picture.")] = False,
    as_json: AsJson = False,
    shop: ShopOption = None,
) -> None:
    """Start a project from a STEP file, with its tolerances."""
    from tolcard.planning.draft.importer import import_step

    project = output or f"{file.stem}.yaml"
    result = import_step(file, project, suggest_plan=suggest_plan, axes=axes, force=force, shop=shop or ())
    show_result(result, lambda imported: "\n".join(_summary(imported)), as_json)


@commands.command()
def plan(
    file: ProjectFile,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="The project file to write. By default, the same one."),
    ] = None,
    axes: Axes = 3,
    force: Annotated[bool, typer.Option("--force", help="Overwrite the plan, or the output file.")] = False,
    as_json: AsJson = False,
    shop: ShopOption = None,
    lang: Language = None,
) -> None:
    """Draft the setups of a project."""
    from tolcard.output.terminal.plan import plan_view
    from tolcard.planning.draft.planner import draft_plan

    with speaking(lang):
        show_result(draft_plan(file, output, axes=axes, force=force, shop=shop or ()), plan_view, as_json)


def _summary(result: "Imported") -> Iterator[str]:
    def wrapped(text: str, indent: str = "") -> str:
        return fill(text, line_width(), initial_indent=indent, subsequent_indent=indent + "  ", break_on_hyphens=False)

    yield f"{result.part} · {result.units} · {result.standard.upper()}"
    kinds = ", ".join(f"{count} {kind}" for kind, count in result.surfaces.items())
    yield wrapped(f"{result.faces} faces make {sum(result.surfaces.values())} surfaces: {kinds}")
    if result.unsupported:
        yield "\nWritten, but not analysed:"
        ids_by_reason: dict[str, list[str]] = {}
        for id, reason in result.unsupported.items():
            ids_by_reason.setdefault(reason, []).append(id)
        yield from (wrapped(f"{', '.join(ids)}: {reason}", "  ") for reason, ids in ids_by_reason.items())
    yield from ("\n" + wrapped(warning) for warning in result.warnings)
    yield f"\nWrote {result.project}, and {result.picture} to tell the surfaces apart."
    if result.setups:
        yield f"Its {result.setups} setups are a draft: check them. For first cards: tolcard consult {result.project}"
    else:
        yield f"Next, add any tolerances from the paper drawing, and draft the setups: tolcard plan {result.project}"
    yield f"\n{'':24}in the file  understood"
    tallies = {
        "geometric tolerances": result.tolerances,
        "toleranced dimensions": result.dimensions,
        "datums": result.datums,
    }
    yield from (f"{name:24}{tally.held:11}{tally.understood:12}" for name, tally in tallies.items())
    if result.untoleranced_dimensions:
        yield f"{'other dimensions':24}{result.untoleranced_dimensions:11}  (no tolerance, so no requirement)"
