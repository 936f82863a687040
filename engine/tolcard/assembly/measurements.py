"""A sheet of measured deviations: a row for each surface of each part made."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

import numpy as np

from tolcard.files.problems import InputError, Place, Problem, refusal, suggest
from tolcard.files.schema import Faulty, keyword, to_number
from tolcard.files.sheets import Row, read_rows
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import Array

# The header is among the first so many rows.
_TITLES = 30
_START, _END = ("dx", "dy", "dz"), ("dx2", "dy2", "dz2")
COLUMNS = ("serial", "surface", *_START, *_END, "size")


@dataclass(frozen=True, eq=False)
class Reading:
    """`shifts` are those of an axis's `from` and `to` ends, in the part's own axes; the same for other surfaces."""

    shifts: Array
    size: float | None
    place: Place


def read_measurements(path: Path, surfaces: Mapping[str, Surface]) -> dict[str, dict[str, Reading]]:
    """By serial, then by surface. Raises InputError."""
    rows = read_rows(path)
    opening = list(islice(rows, _TITLES))
    start = next((index for index, row in enumerate(opening) if "serial" in map(keyword, row.cells)), 0)
    place, header, _ = opening[start] if opening else Row(Place(str(path)), [])
    columns = [keyword(name) for name in header]
    _check_header(columns, place)
    readings: dict[str, dict[str, Reading]] = {}
    problems: list[Problem] = []
    for place, cells, _ in chain(opening[start + 1 :], rows):
        try:
            if any(cell for cell, name in zip(cells, columns + [""] * len(cells), strict=False) if not name):
                raise Faulty("a value stands under no column", "with decimal commas, separate the columns by ';'")
            row = dict.fromkeys(COLUMNS, "") | dict(zip(columns, cells, strict=False))
            reading, own = _reading(row, surfaces, place), readings.setdefault(row["serial"], {})
            if (earlier := own.setdefault(row["surface"], reading)) is not reading:
                raise Faulty(f"'{row['surface']}' of '{row['serial']}' is on line {earlier.place.line} too", "keep one")
        except Faulty as fault:
            problems.append(Problem(place, str(fault), fault.fix))
    if problems or not readings:
        raise InputError(problems[:50] or [Problem(place, "there are no measurements", "add a row for each surface")])
    return readings


def _check_header(columns: Collection[str], place: Place) -> None:
    named = [name for name in columns if name]
    if not {"serial", "surface"} <= set(named) or not set(_START) & set(named):
        raise refusal(place, "the first row must name the columns", "write serial, surface, dx, dy, dz")
    for name in named:
        if name not in COLUMNS:
            raise refusal(place, f"unknown column '{name[:40]}'", suggest(name, COLUMNS))
        if named.count(name) > 1:
            raise refusal(place, f"the column '{name}' is there twice", "remove one")


def _reading(row: Mapping[str, str], surfaces: Mapping[str, Surface], place: Place) -> Reading:
    if not row["serial"].isprintable() or not row["serial"]:
        raise Faulty("the serial is missing, or has a control character in it", "name the part that was measured")
    if row["surface"] not in surfaces:
        raise Faulty(f"unknown surface {row['surface'][:40]!r}", suggest(row["surface"], surfaces))
    if not any(row[name] for name in _START):
        raise Faulty("no deviation is given", "write 0 for a surface that lies at nominal")
    start = [to_number(row[name] or 0) for name in _START]
    end = [to_number(row[name]) if row[name] else shift for name, shift in zip(_END, start, strict=True)]
    if end != start and not surfaces[row["surface"]].has_axis:
        raise Faulty("only an axis has a second end", "leave dx2, dy2 and dz2 blank")
    return Reading(np.array([start, end]), to_number(row["size"]) if row["size"] else None, place)
