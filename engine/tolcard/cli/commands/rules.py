"""The domain expert's commands."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tolcard.cli.output import AsJson, Language, ShopOption, line_width, show_result, show_text
from tolcard.files.language import speaking

if TYPE_CHECKING:
    from tolcard.expert.authoring.checks import Findings
    from tolcard.expert.shop import Shop

commands = typer.Typer()
rules = typer.Typer(no_args_is_help=True, help="Read, write, check and test rules.")
commands.add_typer(rules, name="rules")

ShopPaths = Annotated[
    list[Path] | None, typer.Argument(metavar="[PATH]...", help="A shop's files or folders, as with --shop.")
]
Output = Annotated[Path | None, typer.Option("--output", "-o", metavar="OUT", help="Write it to this file.")]


def _together(paths: list[Path] | None, shop: list[Path] | None) -> list[Path]:
    return [*(paths or ()), *(shop or ())]


def _load(paths: list[Path] | None, shop: list[Path] | None) -> "Shop":
    from tolcard.expert.shop import load_shop

    return load_shop(_together(paths, shop))


def _for_reading(shop: "Shop") -> "Shop":
    from tolcard.expert.translation import translated_rule

    translated = {id: translated_rule(rule) for id, rule in shop.rules.rules.items()}
    return replace(shop, rules=replace(shop.rules, rules=translated))


def _report(findings: "Findings") -> None:
    show_text(str(findings))
    raise typer.Exit(0 if findings.passed else 1)


def _deliver(text: str, output: Path | None) -> None:
    from tolcard.files.storage import write_text

    if output:
        write_text(output, text)
    show_text(f"Wrote {output}." if output else text)


@commands.command()
def cases(
    classes: Annotated[
        list[str] | None, typer.Argument(metavar="[CLASS CLASS]", help="Such as cylindrical planar.")
    ] = None,
    as_json: AsJson = False,
    shop: ShopOption = None,
    lang: Language = None,
) -> None:
    """Show the 44 TTRS (SATT) reclassification cases."""
    from tolcard.expert.authoring.cases import reclassification_cases
    from tolcard.output.terminal.cases import cases_list, cases_table

    with speaking(lang):
        found = reclassification_cases(classes or (), shop=shop or ())
        show_result(found, cases_list if classes else cases_table, as_json)


@rules.command("list")
def list_rules(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[PATH|WORD]...", help="A shop's files or folders; or words to look for."),
    ] = None,
    words: Annotated[
        list[str] | None, typer.Option("--filter", metavar="WORD", help="Only the rules with this word.")
    ] = None,
    shop: ShopOption = None,
    lang: Language = None,
) -> None:
    """List the rules in force, or those with some word in them."""
    from tolcard.expert.authoring.reference import rule_list

    bare = [path for path in paths or () if not (path.exists() or path.suffix or len(path.parts) > 1)]
    with speaking(lang):
        loaded = _for_reading(_load([path for path in paths or () if path not in bare], shop))
        show_text(rule_list(loaded, line_width(), [*map(str, bare), *(words or ())]))


@rules.command()
def copy(
    rule: Annotated[str, typer.Argument(metavar="RULE", help="The rule's id.")],
    paths: ShopPaths = None,
    output: Output = None,
    shop: ShopOption = None,
) -> None:
    """Print a rule file that replaces a rule, ready to edit."""
    from tolcard.expert.authoring.copies import rule_copy
    from tolcard.files.storage import check_absent

    check_absent([output] if output else [], "name another")
    _deliver(rule_copy(_load(paths, shop), rule), output)


@rules.command()
def show(
    rule: Annotated[str, typer.Argument(metavar="RULE", help="The rule's id.")],
    paths: ShopPaths = None,
    shop: ShopOption = None,
    lang: Language = None,
) -> None:
    """Show one rule, with its reason, source and examples."""
    from tolcard.expert.authoring.reference import rule_text

    with speaking(lang):
        show_text(rule_text(_for_reading(_load(paths, shop)), rule, line_width()))


@rules.command()
def facts(
    paths: ShopPaths = None,
    fact: Annotated[str | None, typer.Option(metavar="NAME", help="Only this one, and the rules that use it.")] = None,
    shop: ShopOption = None,
) -> None:
    """List the facts that rules can speak of."""
    from tolcard.expert.authoring.reference import fact_text

    show_text(fact_text(_load(paths, shop), fact, line_width()))


@rules.command()
def new(
    path: Annotated[Path, typer.Argument(metavar="[PATH]", help="A folder, or a .yaml file.")] = Path("shop"),
    example: Annotated[bool, typer.Option("--example", help="Write the example shop instead.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Overwrite existing files.")] = False,
    shop: Annotated[Path | None, typer.Option("--shop", "--rules", metavar="PATH", help="The same as PATH.")] = None,
) -> None:
    """Write a commented rule file to start from."""
    from tolcard.expert.authoring.starters import write_starter

    for written in write_starter(shop or path, example, force):
        show_text(f"Wrote {written}.")
    show_text(f"Next: tolcard rules check {shop or path}")


@rules.command()
def check(paths: ShopPaths = None, shop: ShopOption = None) -> None:
    """Find mistakes, rules that cannot fire, and gaps or overlaps."""
    from tolcard.expert.authoring.checks import check_rules

    _report(check_rules(_together(paths, shop)))


@rules.command()
def test(paths: ShopPaths = None, shop: ShopOption = None) -> None:
    """Run the examples, and report the rules that none fires."""
    from tolcard.expert.authoring.checks import run_rule_examples

    _report(run_rule_examples(_together(paths, shop)))


@rules.command()
def schema(
    paths: Annotated[
        list[str] | None,
        typer.Argument(metavar="[KIND] [PATH]...", help="project, cards or rules (the default); then shop paths."),
    ] = None,
    output: Output = None,
    shop: ShopOption = None,
) -> None:
    """Print a JSON Schema, for an editor to complete and check files."""
    from tolcard.expert.authoring.schemas import KINDS, schema_text

    words = paths or ["rules"]
    kind, *rest = words if words[0] in KINDS or not Path(words[0]).exists() else ["rules", *words]
    _deliver(schema_text(kind, _load(list(map(Path, rest)), shop)), output)


@rules.command()
def catalogue(paths: ShopPaths = None, output: Output = None, shop: ShopOption = None) -> None:
    """Print every rule and fact as Markdown."""
    from tolcard.expert.authoring.reference import catalogue

    _deliver(catalogue(_load(paths, shop)), output)
