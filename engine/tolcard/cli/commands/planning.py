"""The planner's commands."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import tolcard
from tolcard.cli.output import (
    AsJson,
    Language,
    Method,
    ProjectFile,
    ShopOption,
    show,
    show_json,
    show_result,
    show_text,
)
from tolcard.files.language import speaking
from tolcard.files.problems import Place, check_known, refusal

if TYPE_CHECKING:
    from tolcard import Consultation

commands = typer.Typer()
Full = Annotated[bool, typer.Option("--full", help="Show every stack, what each spec is for, and the assumed figures.")]


def finish(result: "Consultation", as_json: bool, with_cards: bool = True, full: bool = False) -> None:
    if as_json:
        show_json(result.to_dict())
    else:
        from tolcard.output.terminal.summary import consultation_view

        show(consultation_view(result, with_cards, full))
    raise typer.Exit(0 if result.guaranteed else 1)


@commands.command()
def consult(
    file: ProjectFile,
    as_json: AsJson = False,
    shop: ShopOption = None,
    advice: Annotated[bool, typer.Option(help="Try remedies for what is not guaranteed.")] = True,
    method: Method = "rational",
    lang: Language = None,
    full: Full = False,
) -> None:
    """Derive a card for each setup, and prove each requirement."""
    with speaking(lang):
        finish(tolcard.consult(file, shop=shop or (), advice=advice, method=method.lower()), as_json, full=full)


@commands.command()
def compare(file: ProjectFile, as_json: AsJson = False, shop: ShopOption = None, lang: Language = None) -> None:
    """Set the specs of the rational method beside those of the chain method."""
    from tolcard.output.terminal.comparison import comparison_view
    from tolcard.planning import comparison

    with speaking(lang):
        both = comparison.compare(file, shop=shop or ())
        show_result(both, comparison_view, as_json)
    raise typer.Exit(0 if both.guaranteed else 1)


@commands.command()
def verify(
    file: ProjectFile,
    cards: Annotated[Path, typer.Argument(metavar="CARDS", help="The cards, in YAML or JSON.")],
    as_json: AsJson = False,
    shop: ShopOption = None,
    lang: Language = None,
    full: Full = False,
) -> None:
    """Prove cards that a planner wrote."""
    with speaking(lang):
        finish(tolcard.verify(file, cards, shop=shop or ()), as_json, with_cards=False, full=full)


@commands.command()
def advise(
    file: ProjectFile,
    id: Annotated[
        str | None, typer.Argument(metavar="[ID]", help="A requirement. By default, all that are not guaranteed.")
    ] = None,
    as_json: AsJson = False,
    shop: ShopOption = None,
    lang: Language = None,
) -> None:
    """Try every remedy for what is not guaranteed, and say how each fared."""
    from tolcard.output.terminal.advice import advice_view
    from tolcard.planning.advise.trials import tried_in_full

    with speaking(lang):
        result = tolcard.consult(file, shop=shop or (), advice=False)
        unmet = result.unmet
        ids = [id] if id is not None else [name for name in result.verdicts if name in unmet]
        check_known(Place(str(file)), "requirement", id, result.verdicts)
        result, failures = tried_in_full(result, ids)
        if as_json:
            verdicts = {verdict["id"]: verdict for verdict in result.to_dict()["requirements"]}
            entries = [verdicts[name] | {"failed": list(map(asdict, failures.get(name, ())))} for name in ids]
            show_json({"format": 1, "requirements": entries})
        else:
            show(advice_view(result, ids, failures))
    raise typer.Exit(0 if unmet.isdisjoint(ids) else 1)


@commands.command()
def chart(
    file: ProjectFile,
    along: Annotated[str, typer.Option(metavar="AXIS", help="x, y, z, or three numbers such as 1,1,0.")] = "x",
    shop: ShopOption = None,
    lang: Language = None,
) -> None:
    """Print the tolerance chart for one direction."""
    import numpy as np

    from tolcard.files.schema import Faulty
    from tolcard.model.reading.fields import to_direction
    from tolcard.output.terminal.chart import chart_text

    try:
        direction = to_direction(along.split(",") if "," in along else along)
    except Faulty as fault:
        raise refusal(Place("--along"), str(fault), fault.fix) from None
    with speaking(lang):
        result = tolcard.consult(file, shop=shop or (), advice=False)
        show_text(chart_text(result, np.array(direction)))
    raise typer.Exit(0 if result.guaranteed else 1)


@commands.command()
def example(
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="Leave it out to list them.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="OUT", help="Where to write it; - prints it.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite an existing file.")] = False,
) -> None:
    """List the example projects, or write one out as NAME.yaml."""
    from tolcard.files.storage import check_absent, write_text

    if name is None:
        for each in tolcard.example_names():
            print(f"{each:<14} {tolcard.example_text(each).splitlines()[0].removeprefix('# ')}")
        return
    text = tolcard.example_text(name)
    path = output or Path(f"{name.removesuffix('.yaml').lower()}.yaml")
    if str(path) == "-":
        print(text, end="")
        return
    if not force:
        check_absent([path], "name another with -o, or add --force")
    write_text(path, text)
    # An assembly may keep a part in a file of its own, which is an example too.
    for part in (part for part in tolcard.example_names() if f": {part}.yaml" in text):
        if not (beside := path.with_name(f"{part}.yaml")).exists():
            write_text(beside, tolcard.example_text(part))
            show_text(f"Wrote {beside}.")
    job = "assembly" if "\njoints:" in text else "consult"
    show_text(f"Wrote {path}. Next: tolcard {job} {path}")
