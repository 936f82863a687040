"""An inspection as a web page: the batch's figures with a plot for each line, and every part's disposition."""

from pathlib import Path

from tolcard.expert.translation import word
from tolcard.files.language import current_language, tr
from tolcard.files.problems import Place, refusal
from tolcard.files.storage import FilePath, write_text
from tolcard.output.explain.batch_words import counted, line_cells, line_headings, part_words
from tolcard.output.report.document import Block, Document, Field, Heading, Row, Sheet, Table, Text
from tolcard.output.report.drawing.canvas import BLUE, NO_PEN, RED, Box, Canvas, Figure, Pen
from tolcard.output.report.web import web_page
from tolcard.planning.inspect.batch import LineFigures
from tolcard.planning.inspect.dispositions import CONFORMS, IN_PROGRESS, USABLE
from tolcard.planning.inspect.inspection import Inspection

# Of a plot, in mm.
_WIDTH, _HEIGHT = 44.0, 9.0


def write_inspection(inspection: Inspection, path: FilePath) -> None:
    """Write it as one web page. Raises InputError."""
    if Path(path).suffix.casefold() not in (".html", ".htm"):
        raise refusal(Place(str(path)), tr("an inspection's report is a web page"), tr("end its name with .html"))
    lines = tuple(
        Row((*((Text(value), Text(interval, "quiet")) for value, interval in line_cells(line)), (_plot(line),)))
        for line in inspection.lines
    )
    good = (CONFORMS, IN_PROGRESS, USABLE)
    parts = tuple(
        Row(
            (
                (Text(part.id),),
                (Text(word(part.disposition), "good" if part.disposition in good else "bad"),),
                (Text(part_words(part)),),
            )
        )
        for part in inspection.parts
    )
    blocks: tuple[Block, ...] = (
        *(Text(warning, "bad") for warning in inspection.warnings),
        Heading(tr("The batch")),
        Table((*line_headings(), ""), (9, 8, 13, 16, 13, 14, 27), lines),
        Text(tr("Under each figure is its 95 % interval. The red lines are the limits."), "quiet"),
        Heading(tr("Parts")),
        Table((tr("Part"), tr("Disposition"), tr("Reason")), (15, 15, 70), parts),
    )
    fields = (
        Field(tr("Part"), Text(inspection.part, "strong"), 5),
        Field(inspection.units, Text(counted(inspection)), 7),
    )
    sheet = Sheet(tr("Parts"), fields, blocks)
    write_text(Path(path), web_page(Document(inspection.part, current_language(), "a4", (sheet,), ())))


def _plot(line: LineFigures) -> Figure:
    canvas, step, (start, end) = Canvas(), _WIDTH / len(line.histogram), line.plotted
    canvas.line([(0, 0), (_WIDTH, 0)])
    for index, count in enumerate(line.histogram):
        canvas.box(Box(index * step, -_HEIGHT * count / max(line.histogram), (index + 0.9) * step, 0), NO_PEN, BLUE)
    for limit in (limit for limit in (line.low, line.high) if limit is not None):
        across = _WIDTH * (limit - start) / (end - start)
        canvas.line([(across, 1), (across, -_HEIGHT)], Pen(0.35, RED))
    return canvas.figure(line.spec)
