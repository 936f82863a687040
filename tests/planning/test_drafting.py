"""Plans that a shop would run: few setups, turned parts centred, and features kept whole."""

import json
import re
import shlex
import shutil

import numpy as np
import pytest
from ruamel.yaml import YAML
from scipy.spatial.transform import Rotation

import tolcard
from tests.oracle import parts
from tests.support import CASES, ONE_PLAN, ROOT, command

EXAMPLES = ["hub", "spacer", "shaft", "housing", "bracket", "drilled-plate", "plated-shaft"]


def load(path):
    return YAML(typ="safe").load(path)


@pytest.fixture
def drafted(tmp_path):
    def draft(project, **options):
        (path := tmp_path / "part.yaml").write_text(json.dumps(project))
        tolcard.draft_plan(path, force=True, **options)
        return tolcard.consult(path, advice=False)

    return draft


def unplanned(name):
    return {key: value for key, value in load(ROOT / "examples" / f"{name}.yaml").items() if key != "setups"}


def setups_of(result):
    return [card for card in result.cards if card.setup != "stock"]


def setup_of(result, surface):
    return result.reasoning.study.project.made_in[surface].id


def is_centred(card):
    return any("centring" in seat.role for seat in card.locators)


def disc(x, normal, diameter):
    return {"type": "plane", "normal": normal, "at": [x, 0, 0], "diameter": diameter}


def along_x(start, end, diameter, y=0, **more):
    return {"type": "cylinder", "from": [start, y, 0], "to": [end, y, 0], "diameter": diameter} | more


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_is_drafted_again_with_everything_guaranteed(name, drafted):
    result = drafted(unplanned(name))
    assert result.guaranteed
    assert len(setups_of(result)) <= len(load(ROOT / "examples" / f"{name}.yaml")["setups"])
    assert name not in ("hub", "spacer", "shaft", "plated-shaft") or all(map(is_centred, setups_of(result)))


def test_more_axes_take_fewer_setups(drafted):
    assert [len(setups_of(drafted(unplanned("housing"), axes=axes, shop=ONE_PLAN))) for axes in (4, 5)] == [1, 1]


def test_a_plan_does_not_depend_on_how_a_turned_part_lies(drafted):
    project = unplanned("hub") | {"setups": []}
    moved = parts.moved(project, Rotation.random(random_state=1), [500, -30, 7])
    assert [card.cuts for card in drafted(moved).cards] == [card.cuts for card in drafted(project).cards]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", ["turned", "milled"])
def test_a_random_part_gets_a_plan_that_locates_all_that_it_cuts(kind, seed, drafted):
    result = drafted(getattr(parts, f"{kind}_part")(seed, requirements=3) | {"setups": []}, shop=ONE_PLAN)
    assert {verdict.verdict for verdict in result.requirements} <= {"guaranteed", "too-tight"}


FLANGE = {
    "surfaces": {
        "back": disc(0, "-x", 100),
        "rim": along_x(0, 12, 100),
        "shoulder": disc(12, "x", 100),
        "boss": along_x(12, 40, 50),
        "front": disc(40, "x", 50),
        "bore": along_x(0, 40, 30, internal=True),
        "bolt": along_x(0, 7, 7, y=38, internal=True),
        "head": along_x(7, 12, 11, y=38, internal=True),
    },
    "requirements": {
        "fit": {"type": "size", "of": "boss", "limits": "g6"},
        "rim": {"type": "size", "of": "rim", "limits": "h11"},
        "true": {"type": "coaxiality", "of": "bore", "datums": ["boss"], "tolerance": 0.2},
        "length": {"type": "distance", "of": "front", "from": "back", "limits": "40 ±0.2"},
    },
}


def test_a_flange_is_turned_twice_then_drilled_then_ground(drafted):
    result = drafted(FLANGE)
    machines = [card.machine for card in setups_of(result)]
    assert machines == ["Turning centre", "Turning centre", "Machining centre", "Cylindrical grinder"]
    assert [[seat.surfaces[0] for seat in card.locators] for card in setups_of(result)[1:]] == [["back", "rim"]] * 3
    assert setup_of(result, "bolt") == setup_of(result, "head") == "30"
    assert setup_of(result, "bore") == setup_of(result, "boss_turned") and setup_of(result, "boss") == "40"
    assert all(map(is_centred, setups_of(result)))


def test_a_pulley_with_teeth_comes_from_bar(drafted):
    surfaces = {"back": disc(0, "-x", 76), "front": disc(20, "x", 76), "bore": along_x(0, 20, 12, internal=True)}
    for tooth, turn in enumerate(np.radians(np.arange(0, 360, 15))):
        out, side = np.array([0, np.cos(turn), np.sin(turn)]), np.array([0, -np.sin(turn), np.cos(turn)])
        for sense in (-1, 1):
            corners = [
                radius * out + sense * 2 * side + [x, 0, 0] for x, radius in ((0, 30), (20, 30), (20, 40), (0, 40))
            ]
            face = {
                "type": "plane",
                "normal": (sense * side).round(9).tolist(),
                "corners": np.round(corners, 9).tolist(),
            }
            surfaces[f"tooth_{tooth}{'ab'[sense > 0]}"] = face
    drawing = {"width": {"type": "distance", "of": "front", "from": "back", "limits": "20 ±0.1"}}
    cards = setups_of(drafted({"surfaces": surfaces, "requirements": drawing}))
    assert [card.machine for card in cards] == ["Turning centre", "Turning centre", "Machining centre"]
    assert all(map(is_centred, cards)) and not any("tooth" in str(card.locators) for card in cards)


def test_a_treatment_and_a_coat_are_kept(drafted):
    project = load(ROOT / "examples" / "plated-shaft.yaml")
    project["setups"].insert(2, {"id": 25, "machine": "Furnace", "distortion": 0.01})
    machines = [card.machine for card in setups_of(drafted(project))]
    assert machines[-3:] == ["Furnace", "Cylindrical grinder", "Plating tank"]


def test_no_plan_is_overwritten_unasked(tmp_path):
    shutil.copy(ROOT / "examples" / "hub.yaml", hub := tmp_path / "hub.yaml")
    (other := tmp_path / "other.yaml").write_text("mine")
    before = hub.read_text()
    for arguments, words in (
        ((), "has a plan already"),
        (("-o", other), "exists already"),
        (("--axes", 6, "--force"), "3, 4 or 5"),
    ):
        run = command("plan", hub, *arguments)
        assert run.returncode == 2 and words in run.stderr
    assert (hub.read_text(), other.read_text()) == (before, "mine")
    assert json.loads(command("plan", hub, "--force", "--json").stdout)["verdicts"] == {"guaranteed": 1}
    assert hub.read_text().startswith(before.partition("setups:")[0])


def test_a_faulty_drawing_is_refused_at_its_line(tmp_path):
    text = (ROOT / "examples" / "hub.yaml").read_text().replace("datums: [spigot", "datums: [spiggot")
    (path := tmp_path / "hub.yaml").write_text(text)
    line = text[: text.index("spiggot")].count("\n") + 1
    with pytest.raises(tolcard.InputError, match=rf"hub.yaml:{line}:.*spiggot"):
        tolcard.draft_plan(path, tmp_path / "out.yaml")
    assert not (tmp_path / "out.yaml").exists()


def test_a_shop_is_still_found_from_another_folder_and_its_rules_decide(tmp_path):
    (tmp_path / "shop.yaml").write_text("disable: [part-off]")
    (path := tmp_path / "part.yaml").write_text(json.dumps(unplanned("spacer") | {"shop": "shop.yaml"}))
    (tmp_path / "out").mkdir()
    assert len(tolcard.draft_plan(path, out := tmp_path / "out" / "part.yaml").setups) == 2
    assert tolcard.consult(out, advice=False).guaranteed


def test_why_gives_a_setups_rules(drafted):
    assert "parting off" in tolcard.why(drafted(unplanned("spacer")), "10")
    assert "written by hand" in tolcard.why(tolcard.consult(ROOT / "examples" / "hub.yaml"), "10")


def test_the_manual_goes_from_a_step_file_to_printed_cards(tmp_path):
    pytest.importorskip("OCP")
    shutil.copy(CASES / "plans" / "grooved-shaft.stp", tmp_path)
    page = (ROOT / "docs" / "planning.md").read_text(encoding="utf-8").split("## ")[1]
    for language, block in re.findall(r"```(\w+)\n(.*?)```", page, re.DOTALL):
        if language == "yaml":
            text = (project := tmp_path / "shaft.yaml").read_text(encoding="utf-8")
            project.write_text(text.replace("requirements: {}\n", block), encoding="utf-8")
        for line in block.splitlines() if language == "sh" else ():
            assert command(*shlex.split(line)[1:], cwd=tmp_path).returncode == 0
    result = tolcard.consult(project, advice=False)
    assert [card.fixture for card in setups_of(result)] == ["three-jaw-chuck", "v-block"]
    assert result.guaranteed and all(map(is_centred, setups_of(result)))
    assert (tmp_path / "cards.pdf").read_bytes().startswith(b"%PDF")
