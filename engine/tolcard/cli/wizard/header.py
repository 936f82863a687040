"""The questions about the part as a whole."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from pydantic import ValidationError

from tolcard.cli.wizard.figures import ask_stock
from tolcard.cli.wizard.interview import Interview
from tolcard.cli.wizard.prompts import Option
from tolcard.cli.wizard.sheet import Sheet, fields, names, revised
from tolcard.files.edits import apply_edits, spelling
from tolcard.files.language import tr
from tolcard.model.project import CONTACT, LEAST_SQUARES
from tolcard.model.reading.entries import AccuracyEntry, HeaderEntry
from tolcard.model.title_block import TitleBlock, to_title_block

KEYS = ("part", "units", "standard", "general_tolerances", "datum_fit", "stock")
_CLASSES = ("f", "m", "c", "v", "fH", "mK", "cL")
# Ends the name of a standard whose title block is typed.
_TYPED = " typed"


def _now(sheet: Sheet, key: str) -> Any:
    """Read alone, since one faulty key leaves the project with the defaults of them all."""
    with suppress(ValidationError):
        return getattr(HeaderEntry.model_validate({key: fields(sheet.data).get(key)}), key)
    return getattr(HeaderEntry(), key)


def enter(ask: Interview, sheet: Sheet, subject: str | None) -> None:
    project, old, untouched = sheet.study.project, fields(sheet.data), dict(sheet.data)
    was = next(iter(names(old.get("part"))), project.part)
    _put(sheet, "part", ask.name("part", tr("What is the part called?"), tr("It is printed on the cards."), was))
    help = tr("Every length and tolerance is in this unit. Changing it converts no number already entered.")
    units = [Option("mm", tr("Millimetres")), Option("in", tr("Inches"))]
    _put(sheet, "units", ask.choose("units", tr("Which unit does the drawing use?"), help, units, _now(sheet, "units")))
    _standard(ask, sheet)
    fits = [
        Option(CONTACT, tr("By contact"), tr("On the high points, as on a surface plate or in a gauge.")),
        Option(LEAST_SQUARES, tr("By least squares"), tr("Through the middle, as measuring machines often do.")),
    ]
    help = tr("If in doubt, choose contact: it is what the drawing means unless it says otherwise.")
    _put(sheet, "datum_fit", ask.choose("datum-fit", tr("How are datums taken?"), help, fits, _now(sheet, "datum_fit")))
    stock = fields(old.get("stock"))
    made = ask_stock(ask, sheet, tr("What is the raw stock?"), stock)
    _put(sheet, "stock", revised(stock, AccuracyEntry, made) or None)
    if sheet.surfaces and not (ask.departures or sheet.study.document.problems):
        sheet.data = untouched


def _standard(ask: Interview, sheet: Sheet) -> None:
    """One question, as the title block gives both in one line."""
    general = tr("Sizes and distances with no limits of their own take them from this class.")
    both = general + " " + tr("So do a flatness, a squareness and the like that have no value.")
    others = tr("Such as ±0.1, limits by decimal places, or a general profile.")
    asme = tr("Every size is an envelope, and frames with the same datums act as one.")
    options = [
        Option("iso", tr("ISO, with no general tolerances"), tr("Every size that matters has its own limits.")),
        Option("f", tr("ISO, with general tolerances ISO 2768-f (fine)"), general),
        Option("m", tr("ISO, with general tolerances ISO 2768-m (medium)"), general),
        Option("c", tr("ISO, with general tolerances ISO 2768-c (coarse)"), general),
        Option("v", tr("ISO, with general tolerances ISO 2768-v (very coarse)"), general),
        *(Option(name, tr("ISO, with general tolerances ISO 2768-{name}", name=name), both) for name in _CLASSES[4:]),
        Option("iso" + _TYPED, tr("ISO, with other general tolerances…"), others),
        Option("asme", tr("ASME Y14.5, with no general tolerances"), asme),
        Option("asme" + _TYPED, tr("ASME Y14.5, with general tolerances…"), f"{others} {asme}"),
    ]
    standard, block, old = _now(sheet, "standard"), _now(sheet, "general_tolerances"), fields(sheet.data)
    was = standard + _TYPED if "general_tolerances" in old else standard
    if standard == "iso" and block:
        was = next((name for name in _CLASSES if replace(block, written=name) == to_title_block(name)), was)
    chosen = ask.choose("standard", tr("To which standard is it drawn?"), tr("See the title block."), options, was)
    if chosen != was or sheet.study.document.problems:
        _put(sheet, "standard", "asme" if chosen.startswith("asme") else None)
    if chosen.endswith(_TYPED):
        _title_block(ask, sheet, block)
    elif chosen != was:
        _put(sheet, "general_tolerances", f"ISO 2768-{chosen}" if chosen in _CLASSES else None)


def _title_block(ask: Interview, sheet: Sheet, block: TitleBlock | None) -> None:
    shown = block.written if block else "; ".join(names(fields(sheet.data).get("general_tolerances")))
    help = tr(
        "One or several of: ISO 2768-mH; ±0.1; IT12; X.X ±0.1, X.XX ±0.05; angles ±1°; ISO 22081 profile 0.5 A B C. "
        "A profile's datums are names of surfaces, so enter those first."
    )
    typed = ask.line("title block", tr("What does the title block say?"), help, shown, to_title_block)
    if not block or typed != shown:
        _put(sheet, "general_tolerances", typed)


def identify(ask: Interview, sheet: Sheet, subject: str | None) -> None:
    texts = {"drawing": tr("Drawing number?"), "revision": tr("Revision?"), "material": tr("Material?")}
    for key, text in texts.items():
        now = "".join(names(fields(sheet.data).get(key)))
        if (typed := ask.optional_text(key, text, tr("It is printed on the cards."), now)) != (now or None):
            _put(sheet, key, typed)


def _put(sheet: Sheet, key: str, value: object) -> None:
    """A new key goes above the sections, where a reader looks for it."""
    if value is None or spelling(sheet.data, key) in sheet.data:
        apply_edits(sheet.data, [((key,), value)])
        return
    entries = list(sheet.data.items())
    entries.insert(list(sheet.data).index(spelling(sheet.data, "surfaces")), (key, value))
    sheet.data = dict(entries)
