"""One graph alone, as an SVG file."""

import numpy as np

from tolcard.files.problems import Place, refusal
from tolcard.model.project import STOCK
from tolcard.output.report.drawing.canvas import NO_PEN, WHITE, Canvas
from tolcard.output.report.graphs.chart import charted, tolerance_chart
from tolcard.output.report.graphs.motions import motion_rows, motions_table
from tolcard.output.report.graphs.spider import spider_graph
from tolcard.output.report.graphs.stack import stack_chart
from tolcard.output.report.graphs.ttrs import TtrsGraphs
from tolcard.output.report.sketch.sketch import sketch_rows, stacked
from tolcard.output.report.words import Words, requirements_by_id
from tolcard.planning.results.record import Consultation

GRAPHS = ("spider", "ttrs", "motions", "stack", "chart", "sketch")


def graph_svg(result: Consultation, graph: str, requirement: str | None, setup: str | None, along: str | None) -> str:
    drawing = _drawing(result, graph, requirement, setup, along)
    if drawing is None:
        raise refusal(Place("--graph"), f"there is nothing to draw in the {graph} graph", _WHY_NOT[graph])
    page = Canvas()
    page.box(drawing.bounds.grown(3), NO_PEN, WHITE)
    page.place(drawing)
    return page.figure(f"{result.part}: {graph}", np.inf, np.inf, margin=0).svg + "\n"


_WHY_NOT = {
    "ttrs": "name a requirement that was analysed, with --requirement",
    "stack": "name a requirement that has a worst case, with --requirement",
    "motions": "add a setup that cuts something",
    "chart": "try another direction, with --along",
    "sketch": "name a setup that cuts something, with --setup",
}


def _drawing(result: Consultation, graph: str, id: str | None, setup: str | None, along: str | None) -> Canvas | None:
    if graph == "spider":
        return spider_graph(result, Words(result), id)
    if graph == "motions":
        return motions_table(rows) if (rows := motion_rows(result)) else None
    if graph == "stack":
        return stack_chart(result.verdicts[id], result.specs) if id else None
    if graph == "ttrs":
        graphs, requirements = TtrsGraphs(result), requirements_by_id(result).values()
        return next((graphs.graph(r) for r in requirements if r.id == id and graphs.can_draw(r)), None)
    if graph == "chart":
        directions = np.eye(3)[["xyz".index(along)]] if along else np.eye(3)
        return next((tolerance_chart(result, d, lines) for d in directions if (lines := charted(result, d))), None)
    card = next((c for c in result.cards if (c.setup == setup if setup else c.setup != STOCK)), None)
    return stacked(views) if card and (views := sketch_rows(result, card, Words(result))) else None
