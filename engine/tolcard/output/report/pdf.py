"""A report as a PDF. The content reaches typst as JSON, so that no text is ever read as markup."""

import json
import re
import warnings
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

from tolcard.files.language import tr
from tolcard.output.report.document import Document
from tolcard.output.report.drawing.canvas import Figure
from tolcard.output.report.drawing.lettering import FONTS, clean

_LONG_WORD = re.compile(r"\S{13,}")
_PAGE_PER_LETTER = b"#for letter in sys.inputs.letters.codepoints() { page(width: auto, height: auto, letter) }"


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

    content = json.dumps(_plain(document) | {"fonts": FONTS, "title": clean(document.title)}, ensure_ascii=False)
    # Typst does not say what its fonts lack, but draws it as it draws U+10FFFF, which is no character.
    letters = "".join(sorted(set(content)))
    box, *pages = typst.compile(_PAGE_PER_LETTER, format="svg", sys_inputs={"letters": "\U0010ffff" + letters})
    if lacking := " ".join(letter for letter, page in zip(letters, pages, strict=True) if page == box):
        text = tr("The PDF shows boxes for {letters}. Install a font that has these characters.", letters=lacking)
        warnings.warn(text, stacklevel=3)
    return typst.compile(Path(__file__).with_name("pages.typ"), sys_inputs={"report": content})
