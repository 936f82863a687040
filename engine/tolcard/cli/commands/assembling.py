"""The designer's commands."""

from pathlib import Path
from typing import Annotated

import typer

from tolcard.cli.output import AsJson, ShopOption, show_result, show_text

commands = typer.Typer()

AssemblyFile = Annotated[Path, typer.Argument(metavar="FILE", help="The assembly file.")]


@commands.command()
def assembly(
    file: AssemblyFile,
    as_json: AsJson = False,
    sides: Annotated[
        int | None, typer.Option(metavar="N", help="Take round zones as polygons with so many sides.")
    ] = None,
    shop: ShopOption = None,
) -> None:
    """Say whether the parts always go together, and then meet the function."""
    from tolcard.assembly.analysis import analyse_assembly
    from tolcard.output.terminal.assembly import analysis_view

    result = analyse_assembly(file, shop=shop or (), sides=sides)
    show_result(result, analysis_view, as_json)
    raise typer.Exit(0 if result.guaranteed else 1)


@commands.command()
def scale(
    file: AssemblyFile,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FOLDER", help="Write the assembly and its parts here.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite existing files.")] = False,
    as_json: AsJson = False,
    shop: ShopOption = None,
) -> None:
    """Scale the parts' tolerances to just meet the function, and write their drawings."""
    from tolcard.assembly.drawings import scale_tolerances
    from tolcard.output.terminal.assembly import scaling_view

    scaling = scale_tolerances(file, shop=shop or ())
    written = scaling.write(output, force=force) if output else []
    show_result(scaling, scaling_view, as_json)
    for path in () if as_json else written:
        show_text(f"Wrote {path.as_posix()}.")
    raise typer.Exit(0 if scaling.analysis.guaranteed else 1)


@commands.command()
def domain(
    file: AssemblyFile,
    id: Annotated[str, typer.Argument(metavar="ID", help="The requirement.")],
    svg: Annotated[Path | None, typer.Option(metavar="OUT.svg", help="Draw a cut against the requirement.")] = None,
    axes: Annotated[str, typer.Option(metavar="ty,rz", help="The two or three axes of the cut.")] = "",
    sides: Annotated[int, typer.Option(metavar="N", help="The sides of the polygon that stands for a circle.")] = 8,
    as_json: AsJson = False,
    shop: ShopOption = None,
) -> None:
    """Give a requirement's whole deviation domain, by sums and intersections of polytopes."""
    from tolcard.assembly.domains import deviation_domain
    from tolcard.files.problems import Place, refusal
    from tolcard.files.storage import write_text
    from tolcard.output.terminal.assembly import domain_view

    if svg and svg.suffix.lower() != ".svg":
        raise refusal(Place(str(svg)), "the drawing is an SVG file", "end its name with .svg")
    names = axes.lower().replace(",", " ").split()
    found = deviation_domain(file, id, sides=sides, axes=names, shop=shop or ())
    if svg:
        write_text(svg, found.svg(names))
    show_result(found, domain_view, as_json)
    raise typer.Exit(0 if found.is_inside else 1)


@commands.command()
def freedom(
    file: AssemblyFile,
    joint: Annotated[str, typer.Argument(metavar="JOINT", help="A pin in a hole.")],
    samples: Annotated[int, typer.Option(metavar="N", help="How many placements to sample.")] = 20_000,
    seed: Annotated[int, typer.Option(metavar="S", help="The seed of the samples.")] = 0,
    as_json: AsJson = False,
    shop: ShopOption = None,
) -> None:
    """Give the shift that the play in the other joints allows at a pin."""
    from tolcard.assembly.freedom import freedom_space
    from tolcard.output.terminal.assembly import freedom_view

    space = freedom_space(file, joint, samples=samples, seed=seed, shop=shop or ())
    show_result(space, freedom_view, as_json)


@commands.command()
def gauge(
    file: AssemblyFile,
    part: Annotated[str, typer.Argument(metavar="PART", help="The part that was measured.")],
    measurements: Annotated[Path, typer.Argument(metavar="CSV", help="Its deviations.")],
    as_json: AsJson = False,
    shop: ShopOption = None,
) -> None:
    """Say which measured parts assemble, even if they miss a plain zone."""
    from tolcard.assembly.gauge import gauge_parts
    from tolcard.output.terminal.assembly import gauging_view

    gauging = gauge_parts(file, part, measurements, shop=shop or ())
    show_result(gauging, gauging_view, as_json)
    raise typer.Exit(0 if all(each.assembles for each in gauging.parts) else 1)
