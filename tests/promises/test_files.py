"""The second promise: files written with a release open whole."""

import json
import os
import sys
from pathlib import Path

import pytest
from ruamel.yaml import YAML

import tolcard
from tests.promises.offered import CONTENTS, RELEASES, frozen

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)


def read_json(name):
    return json.loads(Path(name).read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", CONTENTS)
def test_all_that_the_file_held_is_still_read(release, name, files):
    now = CONTENTS[name]()
    assert not [each for each in frozen(release, "contents")[name] if each not in now]


def test_the_shops_rules_and_tables_take_effect(files):
    result = tolcard.consult("project.yaml", advice=False)
    assert any("top carries a seal" in (spec.purpose or "") for spec in result.specs.values())
    assert any("setup 10 runs at night" in warning for warning in result.warnings)
    assumed = {(each.surface, each.value) for each in result.assumptions}
    assert {("top", 0.0123), ("front", 0.0456)} <= assumed


def test_a_saved_consultation_gives_up_every_spec_and_verdict(files):
    """Beside a consultation of another part, each of them is a difference."""
    saved, effects = read_json("saved.json")["result"], tolcard.diff("saved.json", "blank.yaml", shop="shop").effects
    words = {word.strip(":,()") for effect in effects for word in effect.text.split()}
    ids = [each["id"] for each in (*saved["requirements"], *(s for card in saved["cards"] for s in card["specs"]))]
    assert ids and not [id for id in ids if id not in words]


def test_a_saved_consultation_gives_up_its_project_and_shop(files):
    changes = tolcard.diff("saved.json", "project.yaml").changes
    assert not [change.name for change in changes if change.kind == "input" or "shop-" in change.name]


def test_every_other_name_for_a_keyword_is_kept(release, files):
    tolcard.save(tolcard.consult("loose.yaml"), "now.json")
    now = read_json("now.json")["knowledge"]["aliases"]
    for group, keywords in frozen(release, "knowledge")["aliases"].items():
        assert not [alias for word, aliases in keywords.items() for alias in aliases if alias not in now[group][word]]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no pseudo-terminal for pexpect")
def test_the_wizard_finishes_an_unfinished_entry(files):
    """The file waits for the name of a cylinder."""
    import pexpect

    path, environment = Path("unfinished.yaml"), os.environ | {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"}
    before = YAML(typ="safe").load(path)["surfaces"]
    arguments = ["-m", "tolcard", "wizard", path.name, "--lang", "en"]
    with pexpect.spawn(sys.executable, arguments, env=environment, timeout=60) as wizard:
        wizard.expect("Name for this")
        wizard.send("\r")
        wizard.expect("Surfaces")
    (added,) = (entry for name, entry in YAML(typ="safe").load(path)["surfaces"].items() if name not in before)
    assert (added["diameter"], added["from"], added["to"]) == (1.75, [0.25, 0, 0], [0.375, 0, 0])
