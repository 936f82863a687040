"""How well a process cuts and a fixture seats: a row of the knowledge tables, or the shop's own figure."""

from collections.abc import Sequence
from dataclasses import replace

from tolcard.cli.wizard.interview import Interview, not_negative
from tolcard.cli.wizard.picking import in_columns
from tolcard.cli.wizard.prompts import Option
from tolcard.cli.wizard.sheet import Data, Sheet, fields
from tolcard.expert.translation import word
from tolcard.files.language import tr
from tolcard.files.schema import keyword
from tolcard.model.knowledge.figures import shape_of
from tolcard.model.knowledge.tables import find_row
from tolcard.model.surfaces import Surface

USUAL, OWN = " usual", " own"


def _named(rows: dict[str, str]) -> list[Option]:
    """A row is shown by its name in the user's language, and answered by its keyword."""
    options = in_columns({word(name): text for name, text in rows.items()})
    return [replace(option, value=name) for option, name in zip(options, rows, strict=True)]


def _choose(ask: Interview, key: str, text: str, usual: Option, rows: Sequence[Option], was: object) -> str:
    help = tr("The figures are estimates from tables. The result lists each one that it assumed.")
    own = Option(OWN, tr("My own figure…"), tr("What your shop has measured is better than any table."))
    return ask.choose(key, text, help, [usual, own, *rows], was)


def ask_process(ask: Interview, sheet: Sheet, text: str, old: Data, surface: Surface | None) -> Data:
    """For a cut of this surface or, with none, for the stock."""
    knowledge, project = sheet.study.shop.knowledge, sheet.study.project
    # From the sheet, since the unit may be the answer just given.
    project = replace(project, units="in" if keyword(str(fields(sheet.data).get("units"))).startswith("in") else "mm")
    scale, defaults, table = project.millimetres, knowledge.defaults, knowledge.processes
    size = surface.extent if surface else max((s.extent for s in sheet.finished.values()), default=100 / scale)
    holds = {name: knowledge.millimetres(row.position, size * scale) / scale for name, row in table.items()}
    rows = {name: tr("holds {value:.3g} {units}", value=holds[name], units=project.units) for name in table}
    if surface:
        shape = shape_of(surface)
        usual, hint = defaults.finishing[shape], tr("If cut again later: {name}.", name=word(defaults.roughing[shape]))
        likely = [defaults.roughing[shape], *defaults.finer.get(shape, ())]
    else:
        # A process that leaves a raw surface has no least cut.
        usual, hint, likely = defaults.stock, "", [name for name, row in table.items() if row.min_stock is None]
    rows = {name: rows[name] for name in (*likely, *rows) if name in rows}
    was = OWN if "accuracy" in old else find_row(table, str(old.get("process")))
    option = Option(USUAL, tr("The usual: {name}", name=word(usual)), hint)
    chosen = _choose(ask, "process", text, option, _named(rows), was)
    if chosen != OWN:
        return {"process": None if chosen == USUAL else old["process"] if chosen == was else chosen, "accuracy": None}
    help = tr("The whole width of the zone that the surface stays in, in {units}.", units=project.units)
    text = tr("What accuracy does it hold?")
    return {"accuracy": ask.number("accuracy", text, help, old.get("accuracy"), not_negative)}


def ask_fixture(
    ask: Interview, sheet: Sheet, text: str, old: Data, kind: str, is_raw: bool, detail: Option | None
) -> Data | None:
    """`kind` is the usual one. None if the user chooses `detail`, which is proposed if `old` has its value as a key."""
    knowledge, project = sheet.study.shop.knowledge, sheet.study.project
    scale, units, table = project.millimetres, project.units, knowledge.fixtures
    seats = {name: (row.raw if is_raw else row.machined) / scale for name, row in table.items()}
    rows = {name: tr("seats within {value:.3g} {units}", value=seats[name], units=units) for name in table}
    was = OWN if "repeatability" in old else find_row(table, keyword(str(old.get("fixture"))))
    usual = Option(USUAL, tr("The usual: {name}", name=word(kind)))
    if detail and detail.value.strip() in old:
        was = detail.value
    chosen = _choose(ask, "fixture", text, usual, [*([detail] if detail else []), *_named(rows)], was)
    if detail and chosen == detail.value:
        return None
    if chosen != OWN:
        fixture = None if chosen == USUAL else old["fixture"] if chosen == was else chosen
        return {"fixture": fixture, "repeatability": None}
    help = tr("The whole width of the zone that the surface seats in, part after part, in {units}.", units=units)
    text = tr("What repeatability does it have?")
    return {"repeatability": ask.number("repeatability", text, help, old.get("repeatability"), not_negative)}
