"""An inspection plan: one row for each characteristic, to be filled in at the machine."""

import io
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime

from openpyxl import Workbook
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from tolcard.files.language import tr
from tolcard.files.language.terms import term
from tolcard.model.project import STOCK
from tolcard.output.report.cards import dimension_lines, spec_notes
from tolcard.output.report.drawing.lettering import clean
from tolcard.output.report.summary import described_verdicts
from tolcard.output.report.titles import Titles
from tolcard.output.report.words import Words, feature_name
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Card, Spec
from tolcard.proof.verdicts import GUARANTEED

Value = str | float | None
_HEAD = 5
_LONGEST_CELL = 32_000
# The earliest date that a zip file can hold: a real one would make every run differ.
_NO_DATE = (1980, 1, 1, 0, 0, 0)
_EDGE = Side("thin", color="999999")


def workbook_bytes(result: Consultation, revision: str, paper: str, setup: str | None) -> bytes:
    book, words, titles = Workbook(), Words(result), Titles(result, revision)
    plan, verdicts = book.worksheets[0], book.create_sheet(tr("Requirements"))
    plan.title = tr("Inspection plan")
    headings = {
        tr("Setup"): 8, tr("Machine"): 14, tr("Spec"): 8, tr("Surface"): 18, tr("Characteristic"): 18,
        tr("Tolerance"): 17, tr("Datums"): 24, tr("Exact dimensions"): 28, tr("Serves"): 24, tr("Lower limit"): 11,
        tr("Upper limit"): 11, tr("Bonus"): 9, tr("Measured"): 12, tr("Result"): 10,
    }  # fmt: skip
    pairs = [(card, spec) for card in result.cards if setup in (None, card.setup) for spec in card.specs]
    _fill(plan, headings, [_spec_row(result, card, spec, words) for card, spec in pairs], titles, paper)
    if notes := dict.fromkeys(note for card, _ in pairs for note in card.notes):
        _put(plan, _HEAD - 1, 1, " ".join(notes), bold=True)
    for row, (_, spec) in enumerate(pairs, _HEAD + 1):
        _add_check(plan, row, has_bonus=not spec.limits and spec.modifier in ("M", "L"))
    if pairs:
        red = DifferentialStyle(font=Font(bold=True, color="B3261E"))
        failed = Rule("cellIs", operator="equal", formula=['"NOK"'], dxf=red)
        plan.conditional_formatting.add(f"N{_HEAD + 1}:N{_HEAD + len(pairs)}", failed)
    headings = {
        tr("Requirement"): 22, tr("Characteristic"): 50, tr("Tolerance"): 12, tr("Worst case"): 12,
        tr("Achievable"): 12, tr("Verdict"): 18, tr("Specs"): 30,
    }  # fmt: skip
    _fill(verdicts, headings, _verdict_rows(result), titles, paper)
    return _saved(book)


def _spec_row(result: Consultation, card: Card, spec: Spec, words: Words) -> list[Value]:
    frame, verdicts = words.frame(spec), result.verdicts
    datums = (f"{cell} = {feature_name(datum)}" for cell, datum in zip(frame.datums, spec.datums, strict=False))
    unsure = {id: term(verdicts[id].verdict) for id in spec.serves if verdicts[id].verdict != GUARANTEED}
    return [
        tr("Stock") if card.setup == STOCK else card.setup,
        card.machine,
        spec.id,
        feature_name(spec.of),
        term(spec.type),
        "\n".join([frame.value, *(note.text for note in spec_notes(spec, words))]),
        "\n".join(datums),
        "\n".join(dimension_lines(spec, words)),
        "\n".join(f"{id} ({unsure[id]})" if id in unsure else id for id in spec.serves),
        *(spec.limits or (0, spec.tolerance)),
        None,
        None,
        None,
    ]


def _add_check(sheet: Worksheet, row: int, has_bonus: bool) -> None:
    """The inspector enters the bonus that the measured size earns, where a modifier allows one."""
    upper = f"K{row}+N(L{row})" if has_bonus else f"K{row}"
    sheet[f"N{row}"] = f'=IF(ISNUMBER(M{row}),IF(AND(M{row}>=J{row},M{row}<={upper}),"OK","NOK"),"")'
    for column in "LM" if has_bonus else "M":
        sheet[f"{column}{row}"].fill = PatternFill("solid", fgColor="FFF8E1")


def _verdict_rows(result: Consultation) -> Iterator[list[Value]]:
    for verdict, description in described_verdicts(result):
        figures = (verdict.tolerance, verdict.worst_case, verdict.achievable)
        specs = ", ".join(term.spec for term in verdict.terms)
        yield [verdict.id, description, *figures, term(verdict.verdict), specs]


def _put(sheet: Worksheet, row: int, column: int, value: Value, bold: bool = False) -> None:
    cell = sheet.cell(row, column)
    if isinstance(value, str):
        cell.value = "\n".join(map(clean, value[:_LONGEST_CELL].split("\n")))
        # Text stays text, even if it starts with "=", and even after someone edits the cell.
        cell.data_type, cell.number_format = "s", "@"
    else:
        cell.value = value
    cell.font = Font("Arial", 10, bold=bold)
    if row >= _HEAD:
        cell.alignment = Alignment(vertical="top", wrap_text=True)
        cell.border = Border(_EDGE, _EDGE, _EDGE, _EDGE)


def _fill(
    sheet: Worksheet, widths: dict[str, int], rows: Iterable[Sequence[Value]], titles: Titles, paper: str
) -> None:
    part, _, *others = titles.fields(sheet.title)
    _put(sheet, 1, 1, f"{sheet.title} · {part.value.text}", bold=True)
    for row, fields in ((2, others[:3]), (3, others[3:])):
        _put(sheet, row, 1, "; ".join(tr("{label}: {value}", label=f.label, value=f.value.text) for f in fields))
    for column, (heading, width) in enumerate(widths.items(), 1):
        _put(sheet, _HEAD, column, heading, bold=True)
        sheet.cell(_HEAD, column).fill = PatternFill("solid", fgColor="E4E7EB")
        sheet.column_dimensions[chr(ord("A") + column - 1)].width = width
    for row, values in enumerate(rows, _HEAD + 1):
        for column, value in enumerate(values, 1):
            _put(sheet, row, column, value)
    sheet.freeze_panes, sheet.print_title_rows = f"A{_HEAD + 1}", f"1:{_HEAD}"
    sheet.auto_filter.ref = f"A{_HEAD}:{chr(ord('A') + len(widths) - 1)}{sheet.max_row}"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.page_setup.paperSize = sheet.PAPERSIZE_LETTER if paper == "letter" else sheet.PAPERSIZE_A4
    sheet.page_setup.fitToPage = True


def _saved(book: Workbook) -> bytes:
    book.properties.creator = "tolcard"
    book.properties.created = book.properties.modified = datetime(*_NO_DATE)
    dated, plain = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(dated, "w")).save()
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(plain, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name, _NO_DATE), source.read(name), zipfile.ZIP_DEFLATED)
    return plain.getvalue()
