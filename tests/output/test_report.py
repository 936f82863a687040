"""Reports as files: what they hold, and how they fail."""

import io
import os
import re
import shutil
import subprocess
import sys
import zipfile
from functools import cache
from xml.etree import ElementTree

import pytest

import tolcard
from tests.support import ROOT, case, command, consult
from tolcard.output.report.single import GRAPHS
from tolcard.output.report.titles import consultation_hash
from tolcard.output.report.write import write_report

HUB = ROOT / "examples" / "hub.yaml"
MARKUP = '=1+1 <b>&amp;</b> #panic("x") $a$ *b* ]'


@cache
def hub():
    return consult(case("hub"))


@cache
def marked_up():
    """A name of every kind is something that one of the formats would take for markup."""
    project = case("hub", part=MARKUP, drawing="=4+4<b>", material="=5+5<u>")
    project["surfaces"]["hole"]["note"] = '=6+6 <b> #panic("y")'
    project["surfaces"]["<i>'&"] = project["surfaces"].pop("hole")
    project["requirements"] = {'=A1"><u>': project["requirements"]["C6"] | {"of": "<i>'&"}}
    project["setups"][2] |= {"machine": "=2+2", "cuts": [{"surface": "<i>'&", "accuracy": 0.08}]}
    return consult(project)


def written(result, path, **options):
    if extra := {".pdf": "typst", ".xlsx": "openpyxl"}.get(path.suffix):
        pytest.importorskip(extra)
    write_report(result, path, **options)
    return path.read_bytes()


def texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]


def pdf_pages(result, path, **options):
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext")
    written(result, path, **options)
    run = subprocess.run(["pdftotext", "-enc", "UTF-8", path, "-"], capture_output=True, encoding="utf-8", check=True)
    return [" ".join(page.replace("\u200b", "").split()) for page in run.stdout.split("\f")[:-1]]


def workbook(result, path, **options):
    content = written(result, path, **options)
    return pytest.importorskip("openpyxl").load_workbook(io.BytesIO(content))


def test_each_setup_has_its_own_page_under_a_title_block(tmp_path):
    pages = pdf_pages(hub(), tmp_path / "a.pdf", revision="B2")
    for page, wanted in zip(
        pages, (("Setup 10", "0.11"), ("Setup 20", "40 ±0.0275"), ("Drill press", "20 ±0.0675")), strict=False
    ):
        assert all(text in page for text in (*wanted, "Measured", "1 of 1 guaranteed"))
    assert all(text in pages[3] for text in ("C6", "10.1", "20.1", "30.1", "1 × 0.135 = 0.135"))
    assert "Spider graph" in pages[4]
    assert all("B2" in page and consultation_hash(hub()) in page for page in pages)


@pytest.mark.parametrize(("paper", "height"), [("a4", 842), ("Letter", 792)])
def test_one_card_on_either_paper(tmp_path, paper, height):
    content = written(hub(), tmp_path / "a.pdf", paper=paper, setup="20")
    assert {round(float(h)) for h in re.findall(rb"/MediaBox ?\[0 0 [\d.]+ ([\d.]+)\]", content)} == {height}
    assert re.search(rb"/Type ?/Pages\s*/Count 1\b", content)


def test_french_cards_use_the_trade_s_terms_and_the_comma(tmp_path):
    page = written(hub(), tmp_path / "a.html", lang="fr").decode()
    assert all(
        text in page for text in ('lang="fr"', "Phase 20", "appui plan", "centrage court", ">40 ±0,0275<", "SATT")
    )
    assert all(text in page for text in (">colonne de mesure<", ">1 sur 10<", "x sur shoulder", "0 à 40"))
    assert "±0.0275" not in page and ">Measured<" not in page
    assert consultation_hash(hub()) in page


def test_the_hash_follows_the_input():
    assert consultation_hash(hub()) == consultation_hash(consult(case("hub")))
    assert consultation_hash(hub()) != consultation_hash(consult(case("hub", part="Other")))


def test_a_card_says_what_the_process_cannot_hold(tmp_path):
    project = case("hub")
    project["requirements"]["C6"]["tolerance"] = 0.15
    result = consult(project, advice=True)
    card = written(result, tmp_path / "a.html", setup="10").decode()
    assert "The process is not expected to hold: 10.1." in card and "0 of 1 guaranteed" in card
    assert result.requirements[0].advice[0].text in written(result, tmp_path / "a.html").decode()
    assert workbook(result, tmp_path / "a.xlsx").worksheets[0]["I6"].value == "C6 (too tight)"


def test_the_inspection_plan_has_a_row_for_each_spec(tmp_path):
    rows = list(workbook(hub(), tmp_path / "a.xlsx").worksheets[0].iter_rows(min_row=6, values_only=True))
    assert [(row[2], row[3], *row[10:14], row[15]) for row in rows] == [
        ("10.1", "shoulder", "CMM", "1 in 10", 0, 0.11, None),
        ("20.1", "back", "height gauge", "1 in 10", 39.9725, 40.0275, None),
        ("30.1", "hole", "height gauge", "1 in 10", 19.9325, 20.0675, None),
    ]
    assert rows[0][6] == "A = spigot\nB = nose"


def test_text_stays_text_in_a_sheet(tmp_path):
    book = workbook(marked_up(), tmp_path / "a.xlsx", revision="=3+3\x07")
    formulas = [c.coordinate for sheet in book for row in sheet.iter_rows() for c in row if c.data_type == "f"]
    assert formulas == ["Q6", "Q7", "Q8"]
    assert (book.worksheets[0]["B8"].value, book.worksheets[1]["A6"].value) == ("=2+2", '=A1"><u>')
    assert book.worksheets[0]["B10"].value.endswith('=6+6 <b> #panic("y")')


def test_text_stays_text_in_a_pdf(tmp_path):
    (page,) = pdf_pages(marked_up(), tmp_path / "a.pdf", setup="30")
    assert all(text in page for text in (MARKUP, "=4+4<b>", "=5+5<u>", '=6+6 <b> #panic("y")'))


def test_text_stays_text_in_a_page_and_in_every_graph(tmp_path):
    page = written(marked_up(), tmp_path / "a.html", revision="</p><b>").decode()
    assert not re.search("<[biu]>", page) and "&lt;b&gt;&amp;amp;" in page
    for graph in GRAPHS:
        assert any("<i>'&" in text for text in texts(written(marked_up(), tmp_path / "a.svg", graph=graph, setup="30")))


def test_the_graphs_of_the_hub(tmp_path):
    def drawn(graph):
        return texts(written(hub(), tmp_path / "a.svg", graph=graph))

    assert {"Stock", "10", "20", "30", "C6", *case("hub")["surfaces"]} <= set(drawn("spider"))
    assert {"cylindrical", "planar", "revolution", "perpendicular", "position 0.3"} <= set(drawn("ttrs"))
    assert drawn("motions")[-6:] == ["30", "hole", "free", "back", "back", "rim"]
    assert {"1 × 0.135 = 0.135", "0.3", "tolerance 0.3"} <= set(drawn("stack"))
    assert {"40 ±0.0275", "shoulder (20)"} <= set(drawn("chart"))


def test_another_run_gives_the_same_bytes(tmp_path):
    here = written(tolcard.consult(HUB), tmp_path / "a.html")
    run = command("report", HUB, "-o", "b.html", cwd=tmp_path, PYTHONHASHSEED="7")
    assert (run.returncode, run.stdout) == (0, "Wrote b.html. Requirements: 1 of 1 guaranteed.\n")
    assert (tmp_path / "b.html").read_bytes() == here


def test_no_file_holds_the_time(tmp_path):
    pdf = written(hub(), tmp_path / "a.pdf", setup="10")
    assert pdf == written(hub(), tmp_path / "b.pdf", setup="10") and b"CreationDate" not in pdf
    book = zipfile.ZipFile(io.BytesIO(written(hub(), tmp_path / "a.xlsx")))
    assert {entry.date_time[0] for entry in book.infolist()} == {1980}
    assert set(re.findall(rb">(\d{4})-", book.read("docProps/core.xml"))) == {b"1980"}


def test_a_failed_write_leaves_the_earlier_file(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (path := tmp_path / "a.html").write_text("earlier")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(tolcard.InputError, match="No space left"):
        write_report(hub(), path, setup="10")
    assert path.read_text() == "earlier" and list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(("suffix", "package"), [(".pdf", "typst"), (".xlsx", "openpyxl")])
def test_a_missing_extra_gives_its_command(tmp_path, monkeypatch, suffix, package):
    monkeypatch.setitem(sys.modules, package, None)
    with pytest.raises(tolcard.InputError, match=f"pip install {package}"):
        write_report(hub(), tmp_path / f"a{suffix}")


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("a.yaml", {}, "format"),
        ("a.html", {"paper": "a3"}, "no paper 'a3'"),
        ("a.html", {"lang": "de"}, "no language 'de'"),
        ("a.html", {"setup": "40"}, "no card for setup '40'"),
        ("a.html", {"graph": "spider"}, "end the name in .svg"),
        ("a.svg", {"graph": "spyder"}, "did you mean 'spider'"),
        ("a.svg", {"requirement": "c6"}, "did you mean 'C6'"),
        ("a.svg", {"along": "y"}, "nothing to draw"),
        ("nowhere/a.svg", {}, "cannot write"),
    ],
)
def test_bad_options_are_refused(tmp_path, name, options, message):
    with pytest.raises(tolcard.InputError, match=message):
        write_report(hub(), tmp_path / name, **options)
    assert list(tmp_path.iterdir()) == []
