"""A report as a PDF. The content reaches typst as JSON, so that no text is ever read as markup."""

import json
import re
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

from tolcard.output.report.document import Document
from tolcard.output.report.drawing.canvas import Figure
from tolcard.output.report.drawing.lettering import FONTS, clean

_LONG_WORD = re.compile(r"\S{13,}")


def _breakable(word: re.Match[str]) -> str:
    """Typst lets a long word run out of its cell, unless it is given places to break."""
    return re.sub(r"([^_]{0,17}_|[^_]{18})(?=.)", "\\1\u200b", word[0])


def _plain(value: Any) -> Any:
    if isinstance(value, Figure):
        return {"kind": "Figure", "svg": value.svg, "width": value.width, "height": value.height}
    if is_dataclass(value):
        return {"kind": type(value).__name__} | {f.name: _plain(getattr(value, f.name)) for f in fields(value)}
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    return _LONG_WORD.sub(_breakable, clean(value)) if isinstance(value, str) else value


def pdf_bytes(document: Document) -> bytes:
    import typst

    content = json.dumps(_plain(document) | {"fonts": FONTS, "title": clean(document.title)})
    return typst.compile(Path(__file__).with_name("pages.typ"), sys_inputs={"report": content})
