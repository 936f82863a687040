"""The web page in headless Chromium, which also measures the lettering as a real font sets it."""

import html
import json
import os
import re
import shutil
import subprocess

import pytest

import tolcard
from tests.support import CASES, ROOT
from tolcard.output.report.write import write_report

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")

CHOOSING = """
const all = (selector) => [...document.querySelectorAll(selector)];
const state = () => ({
  specs: all("section tbody.lit:has(.why)").map((row) => row.querySelector("p").textContent),
  frames: all(".spec.lit").length,
  paths: all(".path").filter((path) => getComputedStyle(path).display !== "none").map((path) => path.textContent),
});
const found = { before: state() };
chooser.selectedIndex = 2;
chooser.dispatchEvent(new Event("change"));
found.chosen = state();
all("tbody[data-for]:has(.why)")[1].querySelector("td").click();
found.clicked = state();
const story = document.querySelector("details p");
found.closed = !story.checkVisibility();
document.querySelector("summary").click();
found.story = story.checkVisibility() && story.textContent;
found.fetched = performance.getEntriesByType("resource").length;
"""

OVERLAPS = """
const found = { texts: 0, overlaps: [] };
const meet = (a, b) => a.left + 1 < b.right && b.left + 1 < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
for (const svg of document.querySelectorAll("svg")) {
  const edge = svg.getBoundingClientRect();
  for (const selector of [".label", "text:not([transform]), .label text"]) {
    const boxes = [...svg.querySelectorAll(selector)].map((e) => [e.textContent, e.getBoundingClientRect()]);
    found.texts += boxes.length;
    boxes.filter(([, box]) => box.width).forEach(([text, box], index, shown) => {
      if (box.left < edge.left - 1 || box.right > edge.right + 1) found.overlaps.push([text, "the edge"]);
      for (const [other, its] of shown.slice(0, index)) if (meet(box, its)) found.overlaps.push([text, other]);
    });
  }
}
"""


def chromium(folder, *arguments):
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
    flags += ["--disable-component-update", "--disable-sync", f"--user-data-dir={folder / 'profile'}"]
    flags += ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    return subprocess.run(
        [CHROMIUM, *flags, *arguments], capture_output=True, encoding="utf-8", timeout=120, check=True
    )


def page_of(project, folder, **options):
    write_report(tolcard.consult(project, advice=False), folder / "cards.html", **options)
    return (folder / "cards.html").read_text(encoding="utf-8")


def found_by(script, page, folder):
    probe = f"<script>{script}document.body.textContent = `FOUND${{JSON.stringify(found)}}END`;</script></body>"
    (path := folder / "probe.html").write_text(page.replace("</body>", probe), encoding="utf-8")
    dom = chromium(folder, "--dump-dom", path.as_uri()).stdout
    return json.loads(html.unescape(re.search("FOUND({.*})END", dom)[1]))


def test_choosing_a_requirement_lights_its_path_and_its_specs(tmp_path):
    found = found_by(CHOOSING, page_of(CASES / "plate.yaml", tmp_path), tmp_path)
    assert found["before"] == {"specs": [], "frames": 0, "paths": ["bore_position"]}
    assert found["chosen"] == {"specs": ["20.1"], "frames": 1, "paths": ["top_parallel"]}
    assert found["clicked"] == {"specs": ["20.2"], "frames": 1, "paths": ["bore_position"]}
    assert found["closed"] and found["story"].startswith("20.1 is the parallelism of top")
    assert found["fetched"] == 0


def test_no_label_overlaps_another_on_the_busiest_examples(tmp_path):
    pages = [page_of(ROOT / "examples" / "bracket.yaml", tmp_path, lang="fr")]
    pages += [page_of(ROOT / "examples" / "shaft.yaml", tmp_path, setup="20")]
    drawings = re.findall("<svg.*?</svg>", "".join(pages))
    page = f"<meta charset=utf-8><style>.path:not(.first) {{display: none}}</style><body>{''.join(drawings)}</body>"
    found = found_by(OVERLAPS, page, tmp_path)
    assert found["texts"] > 300 and found["overlaps"] == []


def test_the_busiest_setups_print_on_one_page_each(tmp_path):
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext")
    page = page_of(ROOT / "examples" / "bracket.yaml", tmp_path, cards_only=True)
    printed = tmp_path / "printed.pdf"
    chromium(tmp_path, "--no-pdf-header-footer", f"--print-to-pdf={printed}", (tmp_path / "cards.html").as_uri())
    text = subprocess.run(["pdftotext", printed, "-"], capture_output=True, encoding="utf-8", check=True).stdout
    assert text.count("\f") == page.count("<section") == 5


def test_it_prints_a_page_for_each_setup(tmp_path):
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext")
    page_of(ROOT / "examples" / "hub.yaml", tmp_path)
    printed = tmp_path / "printed.pdf"
    chromium(tmp_path, "--no-pdf-header-footer", f"--print-to-pdf={printed}", (tmp_path / "cards.html").as_uri())
    text = subprocess.run(["pdftotext", printed, "-"], capture_output=True, encoding="utf-8", check=True).stdout
    for page, wanted in zip(text.split("\f"), ("10.1", "20.1", "30.1", "Verdicts", "Spider graph"), strict=False):
        assert wanted in page and "Revision" in page
    assert "Why this spec" not in text and "Trace a requirement" not in text
