"""The statistical commands."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from tolcard.cli.output import AsJson, ShopOption, show, show_json, show_result
from tolcard.cli.waiting import sign_of_life
from tolcard.files.problems import Place, refusal

commands = typer.Typer()
_QUIET_SECONDS = 0.5


@contextmanager
def progress_bar() -> Iterator[Callable[[str, int, int], None] | None]:
    """On standard error, if that is a terminal, and only once the run has proved to be long."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress

    bar = Progress(console=Console(stderr=True), transient=True, redirect_stdout=False)
    task, started = bar.add_task(""), time.monotonic()

    def report(doing: str, done: int, whole: int) -> None:
        bar.update(task, description=doing, completed=done, total=whole)
        if done < whole and time.monotonic() - started > _QUIET_SECONDS:
            sign_of_life.stop()
            bar.start()

    try:
        yield report
    finally:
        if bar.live.is_started:
            bar.stop()


@commands.command()
def simulate(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The project file, or an assembly file.")],
    parts: Annotated[int, typer.Option(metavar="N", help="How many parts to make.")] = 100_000,
    seed: Annotated[int, typer.Option(metavar="S", help="The same seed gives the same parts.")] = 0,
    target_yield: Annotated[
        float | None,
        typer.Option("--yield", metavar="SHARE", help="Also give wider, statistical cards for a yield such as 0.9973."),
    ] = None,
    as_json: AsJson = False,
    shop: ShopOption = None,
) -> None:
    """Make random parts by the plan, or random assemblies: yield, Cpk and contributors."""
    from tolcard.assembly.reader import is_assembly_file

    if is_assembly_file(file):
        if target_yield is not None:
            raise refusal(Place("--yield"), "an assembly has no cards to widen", "leave it out, or use tolcard scale")
        raise typer.Exit(0 if _simulate_assembly(file, parts, seed, as_json, shop or []) else 1)
    from tolcard.planning.simulate.simulate import simulate as run

    with progress_bar() as progress:
        result = run(file, parts=parts, seed=seed, target_yield=target_yield, shop=shop or (), progress=progress)
    if as_json:
        show_json(result.to_dict())
    else:
        from tolcard.output.terminal.simulation import simulation_view

        show(simulation_view(result))
    met = result.statistical.met if result.statistical else result.all_passed
    raise typer.Exit(0 if met else 1)


def _simulate_assembly(file: Path, parts: int, seed: int, as_json: bool, shop: list[Path]) -> bool:
    from tolcard.assembly.simulation import simulate_assembly
    from tolcard.output.terminal.assembly import shares_view

    with progress_bar() as progress:
        result = simulate_assembly(file, parts=parts, seed=seed, shop=shop, progress=progress)
    show_result(result, shares_view, as_json)
    return result.all_passed
