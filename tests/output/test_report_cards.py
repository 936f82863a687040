"""The sheet at the machine: a row for each line, all that the operator needs, and one page."""

import re
from dataclasses import replace
from functools import cache

import pytest
from typer.testing import CliRunner

import tolcard
from tests.output.test_printed_cards import plane, plate, rod
from tests.output.test_report import HUB, hub, pdf_pages, texts, workbook, written
from tests.output.test_report_sketch import body, card_of, sketch
from tests.support import ROOT, consult, spec, verify
from tolcard.cli import app
from tolcard.output.report.cards import card_sheet
from tolcard.output.report.document import Table, Text
from tolcard.output.report.rewording import reworded
from tolcard.output.report.titles import Titles
from tolcard.output.report.words import Words


@cache
def example(name):
    return tolcard.consult(ROOT / "examples" / f"{name}.yaml", advice=False)


def face(normal, x, diameter):
    return {"type": "plane", "normal": normal, "at": [x, 0, 0], "diameter": diameter}


@cache
def pin(width=1.3):
    surfaces = {
        "bar": rod([0, 0, 0], [40, 0, 0], 30),
        "back": face("-x", 0, 30),
        "nose": face("x", 140, 20),
        "seat": rod([40, 0, 0], [140, 0, 0], 20, roughness="Ra 0.8"),
        "groove": rod([120, 0, 0], [120 + width, 0, 0], 19),
        "near": face("x", 120, 20),
        "far": face("-x", 120 + width, 20),
    }
    requirements = {
        "root": {"type": "size", "of": "groove", "limits": "19 -0.2"},
        "width": {"type": "distance", "of": "far", "from": "near", "limits": f"{width} +0.14", "key": True},
    }
    setup = {"id": 10, "locate": ["bar", "back"], "cuts": ["nose", "seat", "groove", "near", "far"]}
    title = {"drawing": "P-1042", "revision": "C7", "material": "C45"}
    return consult({"surfaces": surfaces, "requirements": requirements, "setups": [setup]} | title)


def blocks(result, setup):
    return card_sheet(result, card_of(result, setup), Words(result), Titles(result, ""), "a4", False).blocks


def checks(result, setup):
    """The rows by their labels. A drawn frame is None."""
    (table,) = (each for each in blocks(result, setup) if isinstance(each, Table) and "Gauge" in each.headings)
    rows = [[getattr(cell[0], "text", None) for cell in row.cells[:-1]] for row in table.rows]
    return {row[0]: row[1:] for row in rows}


def test_a_row_for_each_line_in_the_cards_words():
    rows = checks(example("shaft"), "30")
    assert len(rows) == len(card_of(example("shaft"), "30").lines)
    assert ["journal_a, journal_b", "⌀25 k6 (+0.015/+0.002)", "", "micrometer", "every part"] in rows.values()
    assert checks(hub(), "20") == {"20.1": ["back", "40 ±0.0275", "from shoulder", "height gauge", "1 in 10"]}
    assert checks(hub(), "10") == {"10.1": ["shoulder", None, "position; x\u00a0[20] from B", "CMM", "1 in 10"]}


def test_a_noted_spec_is_in_the_note_and_has_no_row_or_frame():
    result = example("plated-shaft")
    (noted,) = card_of(result, "10").noted
    assert noted.id not in checks(result, "10") and noted.id not in texts(sketch(result, "10"))
    assert Text(f"{noted.id}\u2002{card_of(result, '10').general_note[0]}") in blocks(result, "10")


def test_the_sketch_has_a_shared_line_once_and_limits_in_place_of_their_frame():
    assert texts(sketch(example("shaft"), "30")).count("25 k6 (+0.015/+0.002)") == 1
    drawn = texts(sketch(hub(), "20"))
    assert "40 ±0.0275" in drawn and not {"0.055", "40", "A", "B", "C"} & set(drawn)
    assert "0" not in texts(sketch(example("housing"), "10"))


def test_the_sheet_has_all_that_the_operator_needs(tmp_path):
    (page,) = pdf_pages(pin(), tmp_path / "a.pdf", setup="10")
    title = ("P-1042", "C7", "C45", "Prepared by", "Approved by")
    assert all(text in page for text in (*title, "x on back", "Ø20; x 40 to 140", "seat: Ra 0.8", "key characteristic"))
    assert "M20 × 1.5; x 155 to 180" in pdf_pages(example("shaft"), tmp_path / "a.pdf", setup="20")[0]
    (page,) = pdf_pages(pin(), tmp_path / "a.pdf", setup="10", revision="D9")
    assert "D9" in page and "C7" not in page


def test_only_a_key_characteristic_is_starred(tmp_path):
    assert [row[1] for label, row in checks(pin(), "10").items() if label.startswith("★")] == ["1.3 +0.14/0"]
    assert texts(sketch(pin(), "10")).count("★") == 1
    rows = workbook(pin(), tmp_path / "a.xlsx").worksheets[0].iter_rows(min_row=6, values_only=True)
    assert [row[5] for row in rows if row[9] == "★"] == ["1.3 +0.14/0"]


def test_only_a_small_groove_is_enlarged_and_its_width_goes_there():
    drawn = texts(sketch(pin(), "10"))
    assert drawn.index("x\u2003\u2003View along y") < drawn.index("1.3 +0.14/0") < drawn.index("Detail I, enlarged")
    assert drawn.count("1.3 +0.14/0") == 1 and "I" in drawn
    assert "Detail I, enlarged" not in texts(sketch(pin(10), "10"))


def test_a_groove_parts_its_diameter_and_the_raw_end_stays():
    turned = body(pin(), "10")
    surfaces = turned.stage.surfaces
    assert len(turned.unbroken(surfaces["seat"])) == 2
    assert turned.face(surfaces["near"]) == pytest.approx((9.45, 10), abs=0.06)
    assert turned.outer[0].tolist() == [15, 15]


@pytest.mark.parametrize("name", ["shaft", "housing", "bracket", "drilled-plate", "plated-shaft"])
def test_each_setup_of_an_example_takes_one_sheet(tmp_path, name):
    assert len(pdf_pages(example(name), tmp_path / "a.pdf", cards_only=True)) == len(example(name).cards)


def test_the_cards_come_without_the_audit_pages(tmp_path):
    assert CliRunner().invoke(app, ["report", str(HUB), "-o", str(tmp_path / "a.html"), "--cards-only"]).exit_code == 0
    page = (tmp_path / "a.html").read_text("utf-8")
    assert re.findall('<section id="\\w+" aria-label="(.*?)"', page) == ["Setup 10", "Setup 20", "Setup 30"]
    assert workbook(hub(), tmp_path / "a.xlsx", cards_only=True).sheetnames == ["Inspection plan"]
    assert b'aria-label="Summary"' in written(hub(), tmp_path / "a.html")


def test_no_id_on_a_sketch_is_cut_or_stands_for_another():
    holes = {f"h_{n}": rod([200 * n, 30, 0], [200 * n, 30, 10], 8, internal=True) for n in range(1, 9)}
    each = [(spec("cylindricity", name, 0.1), spec("position", name, 0.2 + n, "A")) for n, name in enumerate(holes)]
    project = plate({"R": spec("flatness", "top", 1)}, top=plane("z", [0, 0, 10], [2000, 60, 10]), **holes)
    result = verify(project, {10: [own for pair in each for own in pair]})
    card = card_of(result, "10")
    specs = tuple(replace(own, line="10.1") if own.type == "cylindricity" else own for own in card.specs)
    drawn = " ".join(texts(sketch(replace(result, cards=(replace(card, specs=specs),)), "10")))
    assert ", ".join(f"10.{number}" for number in range(1, 16, 2)) in drawn and "…" not in drawn


def test_the_plan_has_a_row_for_each_measured_id_and_names_the_noted(tmp_path):
    result = example("shaft")
    rows = list(workbook(result, tmp_path / "a.xlsx").worksheets[0].iter_rows(min_row=6, values_only=True))
    measured = [(own.id, own.gauge, own.frequency) for own in result.specs.values() if own.check == "measure"]
    assert [(row[2], row[10], row[11]) for row in rows if row[2]] == measured
    ids = ", ".join(own.id for own in card_of(result, "10").noted)
    assert any(row[0] == "10" and row[1].startswith(f"Covered by the general note: {ids}.") for row in rows)


def test_a_single_limit_leaves_the_other_side_open(tmp_path):
    sheet = workbook(example("drilled-plate"), tmp_path / "a.xlsx").worksheets[0]
    (row,) = (row for row in sheet.iter_rows(min_row=6) if row[5].value == "12 min")
    assert (row[12].value, row[13].value) == (12, None)
    assert ">=" in row[16].value and "<=" not in row[16].value


@pytest.mark.parametrize("name", ["shaft", "bracket", "drilled-plate"])
def test_wording_the_cards_again_in_their_own_language_changes_nothing(name):
    assert reworded(example(name)).cards == example(name).cards
