"""Saved consultations, and what changed between two."""

import hashlib
import json
from pathlib import Path

import pytest

import tolcard
from tests.support import ROOT
from tolcard.output.explain.diff import diff
from tolcard.output.explain.saved import save, seal

TEXT = (ROOT / "tests" / "cases" / "hub.yaml").read_text(encoding="utf-8")
RULE = "- {{id: {}, title: T, because: B, when: [surface: {{name: {}}}], then: [{}]}}\n"


@pytest.fixture(autouse=True)
def saved(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save(tolcard.consult(write("hub.yaml", TEXT)), "a.json")
    return json.loads(Path("a.json").read_text())


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")
    return name


def line_of(text, words):
    return text[: text.index(words)].count("\n") + 1


def causes(comparison, start):
    (effect,) = (effect for effect in comparison.effects if effect.text.startswith(start))
    return effect.because, effect.maybe


def test_it_holds_the_input_the_version_the_hashes_and_the_result(saved):
    assert (saved["format"], saved["tolcard"], saved["input"]["text"]) == (1, tolcard.__version__, TEXT)
    files = [*ROOT.glob("rules/**/*.yaml"), *ROOT.glob("knowledge/*.yaml")]
    digests = {f.relative_to(ROOT).as_posix(): hashlib.sha256(f.read_text("utf-8").encode()).hexdigest() for f in files}
    assert saved["files"] == digests
    assert len({rule["sha256"] for rule in saved["rules"].values()}) == len(saved["rules"]) > len(saved["fired"]) > 0
    assert saved["result"] == tolcard.consult("hub.yaml").to_dict()


def test_comments_change_nothing():
    comparison = diff("a.json", write("b.yaml", f"# Checked again.\n\n{TEXT}"))
    assert (comparison.changes, comparison.effects) == ((), ())


def test_each_effect_is_put_down_to_its_own_line():
    text = TEXT.replace("accuracy: 0.08", "accuracy: 0.3").replace("Drill press", "Mill").replace("0.5}", "0.6}")
    comparison = diff("a.json", write("b.yaml", text))
    assert len(comparison.changes) == 3
    blamed = (f"b.yaml:{line_of(text, 'hole, accuracy: 0.3')}",)
    assert causes(comparison, "requirement C6: verdict guaranteed → too-tight") == (blamed, ())
    assert causes(comparison, "the card of setup 30") == ((f"b.yaml:{line_of(text, 'Mill')}",), ())


def test_each_effect_is_put_down_to_its_own_rule_even_after_the_shops_file_is_gone():
    forbid = RULE.format("forbid", "rim", "forbidden-datum: {setup: 10, surface: spigot, why: x}")
    shop = write("own.yaml", forbid + RULE.format("warn", "rim", "warning: {text: hot}"))
    save(tolcard.consult("hub.yaml", shop=shop), "b.json")
    Path(shop).unlink()
    comparison = diff("a.json", "b.json")
    assert causes(comparison, "requirement C6") == (("rule forbid added (own.yaml:1)",), ())
    assert causes(comparison, "the warning 'hot' is new") == (("rule warn added (own.yaml:2)",), ())


def test_a_figure_of_the_knowledge_is_named():
    save(tolcard.consult(write("b.yaml", TEXT.replace("as: plane, repeatability: 0.02", "fixture: vice"))), "b.json")
    shop = write("own.yaml", "fixtures: {vice: {machined: 0.045}, collet: {machined: 0.001}}")
    (because,), maybe = causes(diff("b.json", "b.yaml", shop=shop), "requirement C6")
    assert (because.split()[1], because.split()[-1], maybe) == ("fixtures.vice.machined", "0.045", ())


def test_another_versions_rules_are_only_suspected(saved):
    saved["tolcard"] = "0.0.1"
    for rule in ("choose-cheapest", "drop-tertiary"):
        saved["rules"][rule]["sha256"] = "0"
    saved["result"]["requirements"][0]["worst_case"] = 0.2
    del saved["sha256"]
    comparison = diff(write("old.json", json.dumps(saved | {"sha256": seal(saved)})), "a.json")
    because, maybe = causes(comparison, "requirement C6")
    assert (because, [name.split()[1] for name in maybe]) == ((), ["choose-cheapest", "0.0.1"])
    assert "not tried" in comparison.text()


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: text[:5000], r"bad.json:\d+: broken JSON"),
        (lambda text: text.replace('"format": 1', '"format": 2', 1), "reads format 1, not 2"),
        (lambda text: text.replace("tolerance: 0.3", "tolerance: 0.4"), "does not match its hash"),
        (lambda text: text.replace('"guaranteed"', '"too-tight"'), "does not match its hash"),
        (lambda text: text.replace('"cards"', '"cads"'), "cards: field required"),
        (lambda text: json.dumps(json.loads(text)["result"]), "this is a result"),
    ],
)
def test_a_spoilt_file_is_refused(spoil, message):
    with pytest.raises(tolcard.InputError, match=message):
        diff("a.json", write("bad.json", spoil(Path("a.json").read_text())))


def test_saving_never_overwrites_another_kind_of_file():
    result, before = tolcard.consult("hub.yaml"), Path("a.json").read_bytes()
    with pytest.raises(tolcard.InputError, match="not a saved consultation"):
        save(result, "hub.yaml")
    save(result, "a.json")
    assert (Path("hub.yaml").read_text(encoding="utf-8"), Path("a.json").read_bytes()) == (TEXT, before)
