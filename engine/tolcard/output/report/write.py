"""Writing a consultation as cards to print."""

from pathlib import Path

from tolcard.files.language import current_language, speaking, tr
from tolcard.files.problems import Place, check_known, refusal
from tolcard.files.storage import FilePath, write_bytes
from tolcard.output.report.cards import card_sheet
from tolcard.output.report.document import Document
from tolcard.output.report.formats import PAPERS, format_of
from tolcard.output.report.graphs.spider import longest_chain
from tolcard.output.report.pdf import pdf_bytes
from tolcard.output.report.rewording import reworded
from tolcard.output.report.single import GRAPHS, graph_svg
from tolcard.output.report.summary import graphs_sheet, summary_sheet
from tolcard.output.report.titles import Titles, tone_of
from tolcard.output.report.web import web_page
from tolcard.output.report.words import Words
from tolcard.planning.results.record import Consultation


def write_report(
    result: Consultation,
    path: FilePath,
    *,
    paper: str = "a4",
    revision: str = "",
    lang: str | None = None,
    setup: str | None = None,
    requirement: str | None = None,
    graph: str | None = None,
    along: str | None = None,
    cards_only: bool = False,
) -> None:
    """Write a .html, .pdf, .xlsx or .svg file, by the path's ending. Raises InputError, leaving any earlier file.

    `paper` is a4 or letter. `setup` keeps that setup's card alone. `requirement` is the one that the graphs trace,
    by default the one that crosses the most setups. An .svg holds one `graph`: spider (the default), ttrs, motions,
    stack, chart (`along` x, y or z) or sketch. `cards_only` leaves out the audit pages: the summary and the graphs,
    or a workbook's verdicts. `revision` replaces the project file's.
    """
    target, paper = Path(path), paper.lower()
    suffix = format_of(target)
    check_known(Place("--paper"), "paper", paper, PAPERS)
    check_known(Place("--graph"), "graph", graph, GRAPHS)
    check_known(Place("--along"), "axis", along, ("x", "y", "z"))
    check_known(Place("--requirement"), "requirement", requirement, result.verdicts)
    check_known(Place("--setup"), "card for setup", setup, [card.setup for card in result.cards])
    if (graph or along) and suffix != ".svg":
        raise refusal(Place(str(path)), "one graph alone is written as SVG", "end the name in .svg")
    traced = requirement or longest_chain(result)
    with speaking(lang):
        result = reworded(result) if lang else result
        if suffix == ".svg":
            graph = graph or ("sketch" if setup else "chart" if along else "spider")
            content = graph_svg(result, graph, traced, setup, along).encode()
        elif suffix == ".xlsx":
            from tolcard.output.report.workbook import workbook_bytes

            content = workbook_bytes(result, revision, paper, setup, cards_only)
        else:
            document = build_document(result, paper, revision, setup, traced, suffix == ".html", cards_only)
            content = web_page(document).encode() if suffix == ".html" else pdf_bytes(document)
    write_bytes(target, content)


def build_document(
    result: Consultation,
    paper: str,
    revision: str,
    setup: str | None,
    traced: str | None,
    on_screen: bool,
    cards_only: bool,
) -> Document:
    words, titles = Words(result), Titles(result, revision)
    cards = [card for card in result.cards if setup in (None, card.setup)]
    sheets = [card_sheet(result, card, words, titles, paper, explain=on_screen) for card in cards]
    if setup is None and not cards_only:
        sheets += [summary_sheet(result, words, titles), graphs_sheet(result, words, titles, traced, on_screen)]
    choices = tuple((words.keys([verdict.id])[0], verdict.id, tone_of(verdict)) for verdict in result.requirements)
    return Document(tr("{part}: process cards", part=result.part), current_language(), paper, tuple(sheets), choices)
