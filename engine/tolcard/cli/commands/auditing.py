"""The auditor's commands."""

from pathlib import Path
from typing import Annotated

import typer

import tolcard
from tolcard.cli.output import AsJson, Language, Method, ProjectFile, ShopOption, line_width, show_result, show_text
from tolcard.files.language import speaking, tr
from tolcard.files.problems import Place, refusal

commands = typer.Typer()


@commands.command()
def why(
    file: ProjectFile,
    id: Annotated[str, typer.Argument(metavar="ID", help="A spec, such as 30.1, a requirement or a setup.")],
    depth: Annotated[str, typer.Option(metavar="N", help="Add the derivation: so many levels, or all.")] = "0",
    shop: ShopOption = None,
    method: Method = "rational",
    lang: Language = None,
) -> None:
    """Explain a spec, a verdict or an assembly's joint."""
    from tolcard.assembly.reader import is_assembly_file

    if depth != "all" and not (depth.isdecimal() and len(depth) < 9):
        raise refusal(Place("--depth"), f"'{depth}' is not a depth", "give a whole number, or all")
    if is_assembly_file(file):
        from tolcard.assembly.analysis import analyse_assembly
        from tolcard.output.explain.why_assembly import why_assembly

        show_text(why_assembly(analyse_assembly(file, shop=shop or ()), id, line_width()))
        return
    with speaking(lang):
        result = tolcard.consult(file, shop=shop or (), method=method.lower())
        show_text(tolcard.why(result, id, None if depth == "all" else int(depth), line_width()))
        if depth == "0" and (id in result.specs or id in result.verdicts):
            show_text("\n" + tr("For the rules and the lines of the file behind this, add --depth 6."))


@commands.command("why-not")
def why_not(
    file: ProjectFile,
    id: Annotated[str | None, typer.Argument(metavar="[ID]", help="A spec or a requirement.")] = None,
    datums: Annotated[
        str | None, typer.Option(metavar="A,B", help="Another datum system; A+B is a common datum.")
    ] = None,
    rule: Annotated[
        str | None, typer.Option("--rule", metavar="RULE", help="A rule that you expected to fire.")
    ] = None,
    shop: ShopOption = None,
    lang: Language = None,
) -> None:
    """Say why a datum system was not taken, or why a rule did not fire."""
    from tolcard.output.explain.why_not_datums import why_not_datums
    from tolcard.output.explain.why_not_rule import why_not_rule

    if rule is not None and datums is None:
        with speaking(lang):
            show_text(why_not_rule(tolcard.consult(file, shop=shop or ()), rule, id, line_width()))
    elif datums is not None and id is not None and rule is None:
        with speaking(lang):
            result = tolcard.consult(file, shop=shop or (), advice=False)
            show_text(why_not_datums(result, id, datums, line_width()))
    else:
        fix = "write 'why-not FILE ID --datums A,B', or 'why-not FILE [ID] --rule RULE'"
        raise refusal(Place("tolcard why-not"), "ask about a spec's datums, or about a rule", fix)


@commands.command()
def trace(
    file: ProjectFile,
    requirement: Annotated[str | None, typer.Option(metavar="ID", help="Only the firings behind this one.")] = None,
    setup: Annotated[str | None, typer.Option(metavar="ID", help="Only those about this setup.")] = None,
    rule: Annotated[str | None, typer.Option("--rule", metavar="RULE", help="Only this rule's.")] = None,
    as_json: AsJson = False,
    shop: ShopOption = None,
    method: Method = "rational",
) -> None:
    """List every firing of a rule, with its premises and conclusions."""
    from tolcard.output.explain.trace import trace

    result = tolcard.consult(file, shop=shop or (), method=method.lower())
    found = trace(result, requirement=requirement, setup=setup, rule=rule)
    show_result(found, lambda firings: firings.text(line_width()), as_json)


@commands.command()
def save(
    file: ProjectFile,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT.json", help="Where to write it.")],
    shop: ShopOption = None,
) -> None:
    """Save a consultation with its input, and the hashes of its rules and knowledge."""
    from tolcard.output.explain.saved import save

    result = tolcard.consult(file, shop=shop or ())
    save(result, output)
    guaranteed = sum(verdict.verdict == "guaranteed" for verdict in result.requirements)
    show_text(f"Wrote {output}. Requirements guaranteed: {guaranteed} of {len(result.requirements)}.")


@commands.command()
def diff(
    old: Annotated[Path, typer.Argument(metavar="A", help="A saved consultation, or a project file.")],
    new: Annotated[Path, typer.Argument(metavar="B", help="Another. --shop applies to project files only.")],
    as_json: AsJson = False,
    shop: ShopOption = None,
) -> None:
    """Say what changed between two consultations, and because of which line or rule."""
    from tolcard.output.explain.diff import diff

    show_result(diff(old, new, shop=shop or ()), lambda comparison: comparison.text(line_width()), as_json)
