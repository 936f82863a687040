"""An inspection plan: one row for each spec that is measured, to be filled in at the machine."""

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
from tolcard.output.report.cards import note_lines, unheld_lines
from tolcard.output.report.drawing.lettering import clean
from tolcard.output.report.drawing.symbols import STAR
from tolcard.output.report.summary import described_verdicts
from tolcard.output.report.titles import Titles
from tolcard.output.report.words import Words, feature_name, line_surfaces
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Card, Spec
from tolcard.proof.verdicts import GUARANTEED

Value = str | float | None
_HEAD = 5
_LOWER, _UPPER, _BONUS, _MEASURED, _RESULT = "MNOPQ"
_LINE_HEIGHT, _LETTERS_ACROSS = 14, 230
_LONGEST_CELL = 32_000
# The earliest date that a zip file can hold: a real one would make every run differ.
_NO_DATE = (1980, 1, 1, 0, 0, 0)
_EDGE = Side("thin", color="999999")


def workbook_bytes(result: Consultation, revision: str, paper: str, setup: str | None, cards_only: bool) -> bytes:
    book, words, titles = Workbook(), Words(result), Titles(result, revision)
    plan = book.worksheets[0]
    plan.title = tr("Inspection plan")
    headings = {
        tr("Setup"): 8, tr("Machine"): 14, tr("Spec"): 8, tr("Surface"): 18, tr("Characteristic"): 16,
        tr("Tolerance"): 24, tr("Datums"): 22, tr("Details"): 28, tr("Serves"): 22, tr("Key"): 6, tr("Gauge"): 17,
        tr("Frequency"): 12, tr("Lower limit"): 11, tr("Upper limit"): 11, tr("Bonus"): 9, tr("Measured"): 12,
        tr("Result"): 10,
    }  # fmt: skip
    cards = [card for card in result.cards if setup in (None, card.setup)]
    pairs = [(card, spec) for card in cards for line in card.lines for spec in line]
    _fill(plan, headings, [_spec_row(result, card, spec, words) for card, spec in pairs], titles, paper)
    for row, (_, spec) in enumerate(pairs, _HEAD + 1):
        _add_check(plan, row, spec)
    if pairs:
        red = DifferentialStyle(font=Font(bold=True, color="B3261E"))
        failed = Rule("cellIs", operator="equal", formula=['"NOK"'], dxf=red)
        plan.conditional_formatting.add(f"{_RESULT}{_HEAD + 1}:{_RESULT}{_HEAD + len(pairs)}", failed)
    # A blank row keeps the notes out of any sorting of the checks.
    _add_notes(plan, _HEAD + len(pairs) + 2, cards, words)
    if not cards_only:
        headings = {
            tr("Requirement"): 22, tr("Characteristic"): 50, tr("Tolerance"): 12, tr("Worst case"): 12,
            tr("Achievable"): 12, tr("Verdict"): 18, tr("Specs"): 30,
        }  # fmt: skip
        _fill(book.create_sheet(tr("Requirements")), headings, _verdict_rows(result), titles, paper)
    return _saved(book)


def _setup(card: Card) -> str:
    return tr("Stock") if card.setup == STOCK else card.setup


def _spec_row(result: Consultation, card: Card, spec: Spec, words: Words) -> list[Value]:
    frame, verdicts = words.frame(spec), result.verdicts
    datums = (f"{cell} = {feature_name(datum)}" for cell, datum in zip(frame.datums, spec.datums, strict=False))
    unsure = {id: term(verdicts[id].verdict) for id in spec.serves if verdicts[id].verdict != GUARANTEED}
    return [
        _setup(card),
        card.machine,
        spec.id,
        line_surfaces([spec]),
        term(frame.type),
        frame.value,
        "\n".join(datums),
        "\n".join([*words.particulars(spec), *unheld_lines([spec])]),
        "\n".join(f"{id} ({unsure[id]})" if id in unsure else id for id in spec.serves),
        STAR if spec.key else None,
        spec.gauge or tr("no gauge"),
        spec.frequency,
        *_limits(spec),
        None,
        None,
        None,
    ]


def _limits(spec: Spec) -> tuple[float | None, float | None]:
    """Of what the gauge reads: a length or a size, or else the width of a zone."""
    return spec.written_limits or (0, spec.tolerance)


def _add_check(sheet: Worksheet, row: int, spec: Spec) -> None:
    """The inspector enters the bonus that the measured size earns, where a modifier allows one."""
    has_bonus, measured = not spec.written_limits and spec.modifier in ("M", "L"), f"{_MEASURED}{row}"
    bonus = f"+N({_BONUS}{row})" if has_bonus else ""
    sides = (f"{measured}>={_LOWER}{row}", f"{measured}<={_UPPER}{row}{bonus}")
    tests = ",".join(side for side, limit in zip(sides, _limits(spec), strict=True) if limit is not None)
    sheet[f"{_RESULT}{row}"] = f'=IF(ISNUMBER({measured}),IF(AND({tests}),"OK","NOK"),"")'
    for column in (_BONUS, _MEASURED) if has_bonus else (_MEASURED,):
        sheet[f"{column}{row}"].fill = PatternFill("solid", fgColor="FFF8E1")


def _add_notes(sheet: Worksheet, start: int, cards: Iterable[Card], words: Words) -> None:
    """The cards' notes, and each line of their general notes with the id of every spec that it covers."""
    notes = []
    for card in cards:
        for line, text in note_lines(card):
            covered = tr("Covered by the general note: {ids}.", ids=", ".join(spec.id for spec in line))
            held = tr("by the machine; confirm on the first part: {note}", note=words.lettered(text))
            notes.append((card, " ".join([covered, tr("Held"), f"{held}.", *unheld_lines(line)])))
        notes += [(card, note) for note in card.notes]
    for row, (card, text) in enumerate(notes, start):
        _put(sheet, row, 1, _setup(card))
        _put(sheet, row, 2, text)
        sheet.merge_cells(f"B{row}:{_RESULT}{row}")
        # A spreadsheet does not fit a merged row to its text.
        sheet.row_dimensions[row].height = _LINE_HEIGHT * (1 + len(text) // _LETTERS_ACROSS)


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
    _put(sheet, 1, 1, f"{sheet.title} · {titles.part.value.text}", bold=True)
    for row, fields in ((2, titles.drawing), (3, titles.issue)):
        said = (tr("{label}: {value}", label=field.label, value=field.value.text or "_" * 16) for field in fields)
        _put(sheet, row, 1, "; ".join(said))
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
