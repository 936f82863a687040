"""How much of a sheet its text and tables take, so that the sketch can have the rest. Lengths are in millimetres."""

from collections.abc import Iterable
from dataclasses import replace
from math import ceil

from tolcard.output.report.document import Block, Cell, Field, Group, Heading, Table, Text
from tolcard.output.report.drawing.canvas import PAGE_WIDTH, Figure
from tolcard.output.report.drawing.lettering import text_width, wrapped

# These follow pages.typ and page.css, and err on the large side of both.
_BETWEEN_MARGINS = {"a4": 269.0, "letter": 251.0}
_LONGEST_UNBROKEN = 160.0
_PLAIN, _SMALL, _LINE = 3.175, 2.65, 1.25
_INSET, _ABOVE_AND_BELOW, _GAP, _TITLE_ROW = 1.4, 1.0, 2.0, 8.2


def room_left(paper: str, fields: Iterable[Field], blocks: Iterable[Block]) -> float:
    title, filled = 0.0, 0
    for field in fields:
        title += 0 if filled % 12 else _TITLE_ROW
        # What its value takes beyond one line.
        title += _height(field.value, PAGE_WIDTH * field.span / 12 - 2 * _INSET) - _LINE * _PLAIN
        filled += field.span
    return _BETWEEN_MARGINS[paper] - title - sum(_block_height(block) for block in blocks)


def kept_whole(table: Table) -> Table:
    """Unless it is too long for a sheet of its own."""
    return replace(table, unbroken=_block_height(table) < _LONGEST_UNBROKEN)


def _block_height(block: Block) -> float:
    match block:
        case Heading():
            return _TITLE_ROW
        case Text() | Figure():
            return _height(block, PAGE_WIDTH) + _ABOVE_AND_BELOW
        case Group():
            return sum(map(_block_height, block.items)) + _GAP
        case Table():
            widths = [PAGE_WIDTH * share / sum(block.widths) - 2 * _INSET for share in block.widths]
            head = tuple((Text(heading, "small"),) for heading in block.headings)
            rows = (head, *(row.cells for row in block.rows))
            return _GAP + sum(max(map(_cell_height, cells, widths)) for cells in rows)


def _cell_height(cell: Cell, width: float) -> float:
    return sum(_height(item, width) for item in cell) + _ABOVE_AND_BELOW


def _height(item: Text | Figure, width: float) -> float:
    if isinstance(item, Figure):
        return item.height
    size, bold = _SMALL if item.tone in ("small", "quiet") else _PLAIN, item.tone in ("strong", "good", "bad")
    lines = sum(ceil(text_width(line, size, bold) / width) for line in wrapped(item.text, width, size, bold))
    return max(lines, 1) * size * _LINE
