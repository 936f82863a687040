"""A report as one web page that needs nothing else."""

from html import escape
from pathlib import Path

from tolcard.files.language import tr
from tolcard.output.report.document import Block, Cell, Document, Group, Heading, Row, Sheet, Table, Text
from tolcard.output.report.drawing.canvas import Figure
from tolcard.output.report.drawing.lettering import clean

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'"


def _text(text: str) -> str:
    return escape(clean(text))


def _asset(name: str) -> str:
    return (Path(__file__).parent / name).read_text(encoding="utf-8")


def _keyed(keys: tuple[str, ...]) -> str:
    return f' data-for="{" ".join(keys)}"' if keys else ""


def web_page(document: Document) -> str:
    links = "".join(f'<a href="#sheet{i}">{_text(sheet.name)}</a>' for i, sheet in enumerate(document.sheets))
    options = "".join(
        f'<option value="{key}">{"✗ " * (tone == "bad")}{_text(id)}</option>' for key, id, tone in document.choices
    )
    menu = f'{_text(tr("Trace a requirement"))} <select><option value="">–</option>{options}</select>'
    chooser = f"<label{'' if options else ' hidden'}>{menu}</label>"
    return "\n".join(
        [
            f'<!DOCTYPE html>\n<html lang="{document.language}">\n<head>\n<meta charset="utf-8">',
            f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{_text(document.title)}</title>",
            f"<style>\n@page {{ size: {document.paper}; margin: 12mm; }}\n{_asset('page.css')}</style>",
            "</head>\n<body>",
            f"<nav>{chooser}{links}</nav>",
            *(_sheet(index, sheet) for index, sheet in enumerate(document.sheets)),
            f"<script>\n{_asset('page.js')}</script>\n</body>\n</html>\n",
        ]
    )


def _sheet(index: int, sheet: Sheet) -> str:
    """Browsers repeat a table's head on each printed page, so the title block is one."""
    fields = "".join(
        f'<div style="grid-column: span {f.span}"><small>{_text(f.label)}</small>{_block(f.value)}</div>'
        for f in sheet.fields
    )
    body = "\n".join(map(_block, sheet.blocks))
    return (
        f'<section id="sheet{index}" aria-label="{_text(sheet.name)}"><table class="sheet" role="presentation">'
        f"<thead><tr><td><header>{fields}</header></td></tr></thead>\n"
        f"<tbody><tr><td>\n{body}\n</td></tr></tbody></table></section>"
    )


def _block(block: Block) -> str:
    match block:
        case Heading():
            return f"<h2>{_text(block.text)}</h2>"
        case Text():
            return f'<p class="{block.tone}">{_text(block.text)}</p>'
        case Figure():
            return f"<figure>{block.svg}</figure>"
        case Group():
            return f'<div class="group"{_keyed(block.keys)}>{_cell(block.items)}</div>'
        case Table():
            columns = zip(block.headings, block.widths, strict=True)
            head = "".join(f'<th style="width: {width:g}%">{_text(text)}</th>' for text, width in columns)
            kind = "grid unbroken" if block.unbroken else "grid"
            return f'<table class="{kind}"><thead><tr>{head}</tr></thead>\n{"".join(map(_row, block.rows))}</table>'


def _cell(cell: Cell) -> str:
    return "".join(map(_block, cell))


def _row(row: Row) -> str:
    cells = "".join(f"<td>{_cell(cell)}</td>" for cell in row.cells)
    story = ""
    if row.explanation:
        details = f"<summary>{_text(tr('Why this spec?'))}</summary>{_cell(tuple(map(Text, row.explanation)))}"
        story = f'<tr class="why"><td colspan="{len(row.cells)}"><details>{details}</details></td></tr>'
    return f"<tbody{_keyed(row.keys)}><tr>{cells}</tr>{story}</tbody>\n"
