"""The table of motions by setup (Jaballi 2009, table 3.3): which locator governs each motion of each cut surface."""

from collections.abc import Iterator

import numpy as np

from tolcard.files.language import tr
from tolcard.model.controls import families
from tolcard.model.geometry.part import Part
from tolcard.model.project import STOCK
from tolcard.output.report.drawing.canvas import FAINT, GREY, INK, MATERIAL, NO_PEN, SMALL, THIN, Box, Canvas
from tolcard.output.report.drawing.lettering import shortened, text_width
from tolcard.output.report.words import feature_name
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Card

_MOTIONS = [*(f"rotation about {axis}" for axis in "xyz"), *(f"translation along {axis}" for axis in "xyz")]
_WIDTHS = (11.0, 27.0, *[24.3] * 6)
_ROW = 5.0


def motion_rows(result: Consultation) -> list[list[str]]:
    """Setup, surface, then Rx to Tz. A motion that leaves the surface where it was is blank."""
    part = result.reasoning.study.part
    return [
        [card.setup, feature_name(family), *_governors(card, part, family)]
        for card in result.cards
        if card.setup != STOCK
        for family in families(card.cuts)
        if part.models(family)
    ]


def _governors(card: Card, part: Part, family: tuple[str, ...]) -> Iterator[str]:
    rows = np.vstack([part.fitting_rows(name) for name in family])
    about = part.space.rotation_about(np.mean([part.surfaces[name].centre for name in family], axis=0))
    twists = [*(about @ part.space.axes @ axis for axis in np.eye(3)), *map(part.space.translation, np.eye(3))]
    for motion, twist in zip(_MOTIONS, twists, strict=True):
        kind = motion.split()[0]
        named = [seat for seat in card.locators if motion in seat.removes]
        oblique = [s for s in card.locators if any(m.startswith(kind) and m not in _MOTIONS for m in s.removes)]
        if np.linalg.norm(rows @ twist) < 1e-6:
            yield ""
        elif motion in card.free or not (named or oblique):
            yield tr("free")
        else:
            yield ", ".join(feature_name(seat.surfaces) for seat in named or oblique)


def motions_table(rows: list[list[str]]) -> Canvas:
    canvas, walls = Canvas(), np.cumsum([0, *_WIDTHS])
    canvas.box(Box(0, 0, walls[-1], _ROW), NO_PEN, MATERIAL)
    for index, row in enumerate([[tr("Setup"), tr("Surface"), "Rx", "Ry", "Rz", "Tx", "Ty", "Tz"], *rows]):
        opens = index < 2 or row[0] != rows[index - 2][0]
        canvas.line([(0, index * _ROW), (walls[-1], index * _ROW)], THIN if opens else FAINT)
        for column, cell in enumerate(row):
            if cell and (column or opens):
                bold, room = index == 0 or column == 0, _WIDTHS[column] - 2
                size = SMALL if text_width(cell, SMALL, bold) < room else SMALL - 0.4
                at, text = (walls[column] + 1.2, (index + 0.5) * _ROW), shortened(cell, room, size, bold)
                canvas.text(at, text, size, bold=bold, colour=GREY if cell == tr("free") else INK)
    height = (len(rows) + 1) * _ROW
    canvas.lines([[(x, 0), (x, height)] for x in walls], FAINT)
    canvas.lines([Box(0, 0, walls[-1], height).corners, [(walls[5], 0), (walls[5], height)]], THIN, closed=True)
    return canvas
