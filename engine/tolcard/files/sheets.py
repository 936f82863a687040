"""The rows of a CSV or XLSX file, as people save them."""

import csv
import io
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from tolcard.files.problems import Place, refusal
from tolcard.files.storage import MAX_BYTES, read_text

MAX_ROWS, MAX_COLUMNS = 50_000, 2_000
# A workbook may unpack to this many times the largest text file.
_MOST_UNPACKED = 10
# The separator is told from this many lines.
_SAMPLE = 30
_BLANKS = " \t\u00a0\u202f\u200b"


class Row(NamedTuple):
    """Every cell is text. Those in `numbers` were stored as numbers, and so have lost their trailing zeros."""

    place: Place
    cells: list[str]
    numbers: frozenset[int] = frozenset()


def read_rows(path: Path) -> Iterator[Row]:
    """Those that are not empty or remarks; of a workbook, its first sheet's. Raises InputError."""
    rows = _workbook_rows(path) if zipfile.is_zipfile(path) else _text_rows(path)
    filled = (row for row in rows if any(row.cells) and not row.cells[0].startswith(("# ", "sep=", "```")))
    for count, row in enumerate(filled):
        if count > MAX_ROWS:
            raise refusal(row.place, f"more than the limit of {MAX_ROWS:,} rows")
        if any(row.cells[MAX_COLUMNS:]):
            raise refusal(row.place, f"more than the limit of {MAX_COLUMNS:,} columns")
        yield row


def _text_rows(path: Path) -> Iterator[Row]:
    if path.suffix.casefold() in (".xls", ".xlsx") and path.is_file() and b"\0" in path.read_bytes()[:512]:
        raise refusal(Place(str(path)), "this workbook is damaged, or in the old format", "save it as XLSX or CSV")
    text = read_text(path)
    reader = csv.reader(io.StringIO(text), delimiter=_separator(text), skipinitialspace=True)
    try:
        for written in reader:
            yield Row(Place(str(path), reader.line_num), [cell.strip(_BLANKS) for cell in written])
    except csv.Error as error:
        raise refusal(Place(str(path), reader.line_num), f"broken CSV: {error}", "check the quotes") from None


def _separator(text: str) -> str:
    """That on the most lines. A comma comes last, since it may be a decimal one, and a space only if there is none."""
    lines = list(islice((line for line in io.StringIO(text) if line.strip() and not line.startswith("# ")), _SAMPLE))
    counts = {mark: sum(mark in line.strip() for line in lines) for mark in "\t;|,"}
    best = max(counts, key=lambda mark: counts[mark] - 1.5 * (mark == "," and counts[mark] > 1))
    return best if counts[best] else " " if len(lines) > 1 and all(" " in line.strip() for line in lines[-2:]) else ","


def _workbook_rows(path: Path) -> Iterator[Row]:
    place = Place(str(path))
    try:
        from openpyxl import load_workbook
    except ImportError:
        raise refusal(place, "reading a workbook needs openpyxl", "install tolcard[xlsx], or save it as CSV") from None
    with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
        if sum(member.file_size for member in zipfile.ZipFile(file).infolist()) > _MOST_UNPACKED * MAX_BYTES:
            raise refusal(place, f"the workbook holds more than the limit of {_MOST_UNPACKED * MAX_BYTES // 10**6} MB")
        try:
            sheet = load_workbook(file, read_only=True, data_only=True).worksheets[0]
            sheet.reset_dimensions()
            rows = [_row(Place(str(path), line), own) for line, own in enumerate(sheet.iter_rows(values_only=True), 1)]
        except Exception as error:  # openpyxl has no error of its own for a damaged file.
            raise refusal(place, f"cannot read the workbook: {error}", "save it again, as XLSX or CSV") from None
    yield from rows


def _row(place: Place, values: tuple[Any, ...]) -> Row:
    cells = ["" if value is None else str(value).strip(_BLANKS) for value in values]
    return Row(place, cells, frozenset(index for index, value in enumerate(values) if isinstance(value, float)))
