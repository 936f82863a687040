"""The paper says what the result says, and a reader takes from it what was proved."""

import html
import io
import re

import pytest
from rich.console import Console

from tests.support import case, consult, spec, verify
from tolcard.expert.translation import retold
from tolcard.files.language import speaking
from tolcard.files.language.numbers import size_limits, tolerance
from tolcard.output.explain.why import why
from tolcard.output.explain.why_not_rule import why_not_rule
from tolcard.output.report.drawing.symbols import Frame
from tolcard.output.report.sketch.notes import callouts_of
from tolcard.output.report.sketch.stage import stage_of
from tolcard.output.report.words import Words
from tolcard.output.report.write import write_report
from tolcard.output.terminal.cards import card_panel
from tolcard.output.terminal.chart import chart_text
from tolcard.output.terminal.summary import consultation_view
from tolcard.proof.accepted import Datums


def plane(normal, start, end):
    return {"type": "plane", "normal": normal, "from": start, "to": end}


def rod(start, end, diameter, **more):
    return {"type": "cylinder", "from": start, "to": end, "diameter": diameter} | more


def plate(requirements, standard="asme", accuracy=0.03, **surfaces):
    faces = {
        "A": plane("-z", [0, 0, 0], [2000, 60, 0]),
        "B": plane("-y", [0, 0, 0], [2000, 0, 10]),
        "C": plane("-x", [0, 0, 0], [0, 60, 10]),
    }
    cut = surfaces or {f"h{n}": rod([x, 30, 0], [x, 30, 10], 8, internal=True) for n, x in enumerate((500, 1500))}
    setup = {
        "id": 10,
        "locate": [{"surface": name, "repeatability": 0.01} for name in faces],
        "cuts": [{"surface": name, "accuracy": accuracy} for name in cut],
    }
    return {"standard": standard, "surfaces": faces | cut, "requirements": requirements, "setups": [setup]}


HOLES = ["h0", "h1"]
COMPOSITE = spec("position", HOLES, 2, "A", "B", "C", composite={"tolerance": 0.1, "datums": ["A", "B"]})
THICKNESS = {"type": "distance", "of": "top", "from": "base", "limits": "12 ±0.03"}
WEAR_PLATE = {
    "surfaces": {
        "raw": plane("z", [0, 0, 14], [150, 80, 14]),
        "base": plane("-z", [0, 0, 0], [150, 80, 0]),
        "top": plane("z", [0, 0, 12], [150, 80, 12]),
    },
    "requirements": {"thick": THICKNESS},
    "setups": [
        {"id": 10, "locate": ["raw"], "cuts": [{"surface": "base", "accuracy": 0.25, "form_accuracy": 0.08}]},
        {"id": 20, "locate": ["base"], "cuts": [{"surface": "top", "process": "grinding"}]},
    ],
}


def shaft(requirements, **more):
    surfaces = {
        "bar": rod([0, 0, 0], [120, 0, 0], 50),
        "a": rod([0, 0, 0], [80, 0, 0], 40),
        "b": rod([80, 0, 0], [100, 0, 0], 20),
        "flat": plane("z", [10, -10, 15], [70, 10, 15]),
        "key": plane("y", [82, 0, 6], [98, 0, 10]) | {"type": "slot", "width": 4},
    }
    setups = [
        {"id": 10, "locate": ["bar"], "cuts": [{"surface": name, "accuracy": 0.01} for name in ("a", "b", "key")]},
        {"id": 20, "locate": [{"surface": "a", "fixture": "v-block"}], "cuts": [{"surface": "flat", "accuracy": 0.01}]},
    ]
    return {"surfaces": surfaces, "requirements": requirements, "setups": setups} | more


def shown(view):
    console = Console(width=200, file=io.StringIO(), record=True)
    console.print(view)
    return console.export_text()


def papers(result, folder):
    """The text of the terminal's cards, the web page and the inspection plan."""
    openpyxl = pytest.importorskip("openpyxl")
    write_report(result, folder / "cards.html")
    write_report(result, folder / "cards.xlsx")
    page = html.unescape(re.sub("<[^>]+>", " ", (folder / "cards.html").read_text("utf-8")))
    cells = openpyxl.load_workbook(folder / "cards.xlsx").worksheets[0].values
    return shown(consultation_view(result)), page, " ".join(str(cell) for row in cells for cell in row)


def explained(result, id):
    return " ".join(why(result, id).split())


def test_every_figure_is_printed_as_the_json_has_it(tmp_path):
    surfaces = {
        "hole": rod([1234.567891, 30.000001, 0], [1234.567891, 30.000001, 10], 8, internal=True),
        "skew": rod([100, 10, 0], [1900, 47.1234, 0], 4, internal=True),
    }
    requirements = {
        "P": spec("position", "hole", 0.2, "A", "B", "C"),
        "Z": spec("position", "hole", 0.1, "A", "B", "C", zone=[1, 2, 0]),
        "S": spec("angularity", "skew", 0.002, "A", "B"),
    }
    result = consult(plate(requirements, "iso", **surfaces))
    specs = [each for card in result.to_dict()["cards"] for each in card["specs"]]
    dimensions = [dimension for each in specs for dimension in each["dimensions"] if dimension["value"]]
    figures = {f"[{d['value']!r}{'°' * (d['kind'] == 'angle')}]" for d in dimensions}
    assert "[1234.567891]" in figures and any(re.fullmatch(r"\[\d+\.\d{6,}°\]", each) for each in figures)
    for paper in papers(result, tmp_path):
        assert [each for each in figures if each not in paper] == []
        assert "square to (0.447214, 0.894427, 0)" in paper
    write_report(result, tmp_path / "sketch.svg", setup="10")
    assert ">1234.567891<" in (tmp_path / "sketch.svg").read_text("utf-8")
    assert "1234.567891 ±0.1" in chart_text(result, result.reasoning.working_surfaces["C"].direction)


def test_rounding_never_allows_more():
    assert tolerance(0.18699999) == "0.186"
    assert size_limits(19.9906827, 20.0093178) == "20 ±0.009317"
    assert size_limits(1999.9999994, 2000.0100006) == "2000 – 2000.01"


def test_a_composite_is_one_frame_and_every_card_has_its_note(tmp_path):
    result = consult(plate({"R": COMPOSITE}))
    card = result.cards[-1]
    callouts = callouts_of(card, card.lines, stage_of(result, card), Words(result))
    lower = Frame("position", "⌀0.1", ("A", "B"), has_symbol=False)
    frames = [(ids, frame) for callout in callouts for ids, frame, _ in callout.frames]
    assert frames == [(["10.1", "10.2"], Frame("position", "⌀2", ("A", "B", "C"), (lower,)))]
    terminal, page, plan = papers(result, tmp_path)
    assert terminal.count("⌖") == 1 and "⌀0.1" in terminal
    assert (tmp_path / "cards.html").read_text("utf-8").count('class="spec"') == 1
    for paper in (terminal, page, plan):
        assert "lower segment of 10.1" in paper and "do not rock the part" in paper


@pytest.mark.parametrize(
    ("standard", "datums", "cells", "has_words"),
    [
        ("asme", ["A", "B"], ("A[u,v]", "B[w]"), True),
        ("asme", ["B", "C"], ("B[u,w]", "C[v]"), True),
        ("asme", ["A", "h0", "h1"], ("A", "D", "E"), True),
        ("asme", [], (), False),
        ("iso", ["A", "B"], ("A", "B"), True),
    ],
)
def test_a_floating_zone_alone_does_not_look_as_if_it_located(tmp_path, standard, datums, cells, has_words):
    holes = {f"h{n}": rod([x, 30, 0], [x, 30, 10], 8, internal=True) for n, x in enumerate((200, 1800, 900, 1100))}
    floating = spec("position", ["h2", "h3"], 0.3, *datums, floats=True)
    result = verify(plate({"R": floating}, standard, **holes), {10: [floating]})
    assert Words(result).frame(result.specs["10.1"]).datums == cells
    assert {"for orientation only" in paper for paper in papers(result, tmp_path)} == {has_words}
    write_report(result, tmp_path / "sketch.svg", setup="10")
    sketch = (tmp_path / "sketch.svg").read_text("utf-8")
    assert ("for orientation only" in sketch) == (has_words and standard == "asme")


def test_a_datums_boundary_is_in_the_frame(tmp_path):
    project = plate({"S": {"type": "size", "of": "h0", "limits": [8, 8.1]}})
    result = verify(project, {10: [spec("position", "h1", 0.2, "A", "h0Ⓜ[7.95]")]})
    assert Words(result).frame(result.specs["10.1"]).datums == ("A", "DⓂ[7.95]")
    terminal, page, plan = papers(result, tmp_path)
    assert "DⓂ[7.95]" in terminal and "D h0" in terminal and "[7.95]" in page and "DⓂ[7.95]" in plan


def test_a_too_tight_card_blames_the_process_and_not_the_spec(tmp_path):
    (shop := tmp_path / "shop.yaml").write_text("disable: [straight-length-as-drawn]")
    result = consult(WEAR_PLATE, [shop])
    for paper in papers(result, tmp_path):
        assert "The process is not expected to hold this spec: it can hold 0.08." in paper
        assert "not guarantee" not in paper and "even so" not in paper
    assert "What the process can hold" in papers(result, tmp_path)[1]
    assert "not expected to hold 10.1 (it can hold 0.08)" in explained(result, "thick")
    assert "a micrometer reaches into the hollows of base" in explained(result, "10.1")
    assert "so that the cards still imply thick" in explained(result, "10.1")


def test_a_card_that_does_not_imply_the_drawing_says_so(tmp_path):
    cards = consult(case("hub")).to_dict()["cards"]
    next(each for card in cards for each in card["specs"])["tolerance"] = 5
    terminal, page, _ = papers(verify(case("hub"), cards), tmp_path)
    assert "Meeting this spec does not guarantee C6." in terminal
    assert "These cards do not guarantee: C6 (not guaranteed)." in page


def test_a_two_point_size_has_no_datum_and_no_diameter(tmp_path):
    result = verify(WEAR_PLATE, {20: [THICKNESS]})
    assert Words(result).frame(result.specs["20.1"]) == Frame("distance", "12 ±0.03")
    assert " top 12 ±0.03 across to base " in shown(card_panel(result, result.cards[-1]))
    assert all(
        "across to base" in paper and "⌀12" not in paper and "Ø12" not in paper for paper in papers(result, tmp_path)
    )


def test_why_a_size_in_a_v_is_narrowed():
    size = {"type": "size", "of": "a", "limits": [39.8, 40]}
    for more in ({"T": size}, {}):
        result = consult(shaft({"P": spec("position", "flat", 0.08, "a")} | more))
        (id,) = (each.id for each in result.specs.values() if each.type == "size")
        assert explained(result, id).count("because the size of a sets its play in setup 20") == 1
        assert "other specs must allow for its play" in explained(result, id)
        assert "did fire" in " ".join(why_not_rule(result, "seat-size", id).split())


def test_why_asme_has_another_symbol():
    result = consult(shaft({"R": spec("concentricity", "b", 0.1, "a")}, standard="asme"))
    (id,) = (each.id for each in result.specs.values() if each.type == "position")
    assert "Under ASME its symbol is position: Y14.5-2018 has neither." in explained(result, id)
    assert "asme-word {" not in explained(result, id)


def test_why_the_proof_refuses_a_callout():
    project = shaft({"R": spec("circularity", "key", 0.02)})
    text = explained(consult(project), "R")
    assert "The proof accepts only the callouts that it lists" in text and not text.endswith("Rules")
    with speaking("fr"):
        assert "« circularité » n'est pas modélisée sur une surface de type « rainure »" in explained(
            consult(project), "R"
        )
        assert [need.value for need in Datums if retold(need.value) == need.value] == []
