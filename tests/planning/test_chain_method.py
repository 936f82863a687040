"""The chain method: the thesis's example, honest failures, and random parts against the oracles."""

import json
from dataclasses import replace
from functools import cache
from itertools import product

import pytest
from scipy.spatial.transform import Rotation

import tolcard
from tests.oracle import linear, parts
from tests.support import CASES, case, command, only, outline, spec, verify
from tolcard.expert.inference.facts import stated
from tolcard.expert.inference.memory import Memory
from tolcard.expert.shop import load_shop
from tolcard.files.document import parse_document
from tolcard.planning.cards.consult import run_consultation
from tolcard.planning.study.study import study_of

SHOP = load_shop()
HUB = CASES / "hub.yaml"
SEEDS = [(kind, seed) for kind in ("turned", "milled") for seed in range(3)]


def by_chains(project, shop=SHOP):
    return run_consultation(study_of(parse_document(json.dumps(project), "part.yaml"), shop, "chains"))


def paths(result):
    return {(chain.motion, " ".join(chain.surfaces)) for chain in result.chains}


def face(normal, start, end):
    return {"type": "plane", "normal": normal, "from": start, "to": end}


def block(*locators, datums=("base", "side", "end"), zone="diameter"):
    """A block with two dowel holes, then a hole drilled off the middle of every face."""

    def hole(x, y):
        return {"type": "cylinder", "from": [x, y, 0], "to": [x, y, 30], "diameter": 8, "internal": True}

    surfaces = {
        "raw": face("z", [0, 0, 30], [100, 60, 30]),
        "base": face("-z", [0, 0, 0], [100, 60, 0]),
        "side": face("-y", [0, 0, 0], [100, 0, 30]),
        "end": face("-x", [0, 0, 0], [0, 60, 30]),
        "far_end": face("x", [100, 0, 0], [100, 60, 30]),
        "pin_1": hole(10, 10),
        "pin_2": hole(90, 10),
    }
    first = {"id": 10, "locate": ["raw"], "cuts": [{"surface": name, "accuracy": 0.01} for name in list(surfaces)[1:]]}
    return {
        "datum_fit": "least-squares",
        "surfaces": surfaces | {"hole": hole(70, 50)},
        "requirements": {"r": spec("position", "hole", 2, *datums, zone=zone)},
        "setups": [first, {"id": 20, "locate": list(locators), "cuts": [{"surface": "hole", "accuracy": 0.05}]}],
    }


def test_the_hub_gives_the_two_chains_and_four_specs_of_the_thesis():
    result = tolcard.consult(HUB, method="chains")
    assert paths(result) == {
        ("translation along x", "hole back shoulder nose"),
        ("rotation about y", "hole back shoulder spigot"),
    }
    assert [[link.case for link in chain.links] for chain in result.chains] == [
        ["R-16", "R-12", "R-12"],
        ["R-16", "R-12", "R-23"],
    ]
    assert outline(result).keys() == {
        "30 position hole back",
        "20 position back shoulder",
        "10 position shoulder nose",
        "10 perpendicularity shoulder spigot",
    }
    assert {link.spec for chain in result.chains for link in chain.links} == result.specs.keys()
    assert result.guaranteed
    # 0.1 + 0.04 as in the rational method, and 0.02 + 2 × 0.02 for each spec of the shoulder.
    assert only(result).achievable == pytest.approx(0.26, rel=0.01)
    assert "merge-into-position" in tolcard.why(result, "30.1")


def test_real_datums_bring_their_quality_specs():
    result = by_chains(
        case("hub", datum_fit="contact", requirements={"r": case("hub")["requirements"]["C6"] | {"tolerance": 1}})
    )
    assert result.guaranteed
    assert {"20 flatness back", "10 flatness shoulder", "10 perpendicularity nose spigot"} <= outline(result).keys()
    assert all(len(each.datums) <= 1 for each in result.specs.values())


def test_the_overhang_pays_for_its_lever():
    result = by_chains(case("overhang"))
    levers = {result.specs[term.spec].of: term.coefficient for term in only(result).terms}
    assert levers == pytest.approx({("top",): 1, ("pad",): 7})


def test_a_datum_cut_last_is_followed_and_the_surface_gets_a_form_spec():
    result = by_chains(case("inverted"))
    assert outline(result).keys() == {"20 position foot top", "10 flatness top"}
    assert {chain.surfaces for chain in result.chains} == {("top", "foot")}


def test_what_one_setup_decides_is_still_copied():
    result = by_chains(case("plate"))
    assert result.to_dict() == tolcard.consult(CASES / "plate.yaml").to_dict() | {"chains": []}


def test_a_spec_that_earlier_setups_affect_is_marked():
    links = {(link.of, link.to): link for chain in by_chains(case("swapped")).chains for link in chain.links}
    assert links["flank", "side"].alone is False
    assert links["flank", "base"].spec is None
    assert all(link.alone for chain in by_chains(case("hub")).chains for link in chain.links)


def test_a_lever_adds_the_chain_that_the_proof_needs():
    project = block("base", "side", "far_end")
    result = by_chains(project)
    assert result.guaranteed
    assert ("rotation about z", ("end", "side")) in {(c.motion, c.surfaces) for c in result.chains if c.lever}
    without = by_chains(project, replace(SHOP, rules=SHOP.rules.without("chain-for-a-lever")))
    assert only(without).verdict == "not-guaranteed"


@pytest.mark.parametrize(
    ("project", "reason"),
    [
        (block("base", "pin_1", "pin_2"), "setup 20 stops the translation along y with pin_1 and pin_2 together"),
        (block("base", "side", "end", datums=("base", "pin_1", "pin_2"), zone="y"), "from pin_1 and pin_2 together"),
        (block("base", "pin_1", "side"), "a spec of hole to pin_1 alone does not limit"),
    ],
)
def test_a_broken_chain_is_not_guaranteed_and_says_why(project, reason):
    result = by_chains(project)
    assert (only(result).verdict, result.specs) == ("not-guaranteed", {})
    assert only(result).reason.endswith(result.chains[-1].broken)
    assert reason in only(result).reason


def test_a_common_datum_is_one_end_only_if_one_setup_cuts_it():
    together = by_chains(case("hub", requirements={"r": spec("position", "hole", 1, ["nose", "shoulder"], zone="x")}))
    assert together.guaranteed
    assert ("translation along x", "hole back shoulder nose+shoulder") in paths(together)
    project = case("hub", requirements={"r": spec("position", "nose", 1, ["back", "bar_end"])})
    assert only(by_chains(project)).reason.endswith("back+bar_end is cut in more than one setup")


def test_a_free_motion_is_the_fault_of_the_plan():
    verdict = only(by_chains(case("unlocated")))
    assert (verdict.verdict, verdict.reason) == ("not-transferable", "setup 20 leaves the rotation about x free")


def test_every_way_that_two_elements_can_lie_has_one_case():
    cases = []
    for element, datum in product(("point", "line", "plane"), repeat=2):
        ways = ["apart"] if "point" in (element, datum) else ["parallel", "perpendicular", "oblique"]
        for relation in ("coincident", *ways):
            memory = Memory(SHOP.rules)
            fields = {"id": "p", "of": "a", "to": "b", "element": element, "datum-element": datum, "relation": relation}
            memory.tell(stated("linked-pair", fields))
            (name,) = {fact["case"] for fact in memory.all("link-case")}
            cases.append(name)
    assert len(set(cases)) == len(cases) == 26


def test_python_stands_in_for_no_chain_rule():
    result = by_chains(case("hub"))
    used = {fact.rule for root in result.reasoning.requirement_facts["C6"] for fact in root.ancestry() if fact.rule}
    own = sorted(rule for rule in used if "chains/" in SHOP.rules.rules[rule].place.file)
    assert len(own) >= 9
    for rule in own:
        verdict = only(by_chains(case("hub"), replace(SHOP, rules=SHOP.rules.without(rule))))
        assert verdict.verdict == "not-guaranteed" or "gap in the rule base" in verdict.reason, rule


@cache
def consulted(kind, seed):
    project = getattr(parts, f"{kind}_part")(seed, requirements=5)
    return project, by_chains(project)


@pytest.mark.parametrize(("kind", "seed"), SEEDS)
def test_random_cards_agree_with_a_brute_force_linear_programme(kind, seed):
    project, result = consulted(kind, seed)
    cards = result.to_dict()["cards"]
    proved = [verdict for verdict in result.requirements if verdict.worst_case is not None]
    assert proved
    for verdict in proved:
        assert verdict.worst_case >= 0.99 * linear.worst_case(project, cards, verdict.id, sides=32)
        assert verdict.achievable >= 0.99 * linear.process_worst_case(project, verdict.id)
    verified = verify(project, cards).verdicts
    assert all(verified[v.id].verdict == "guaranteed" for v in proved if v.verdict == "guaranteed")


@pytest.mark.parametrize(("kind", "seed"), SEEDS[::2])
def test_turning_the_part_changes_no_chain(kind, seed):
    project, result = consulted(kind, seed)
    moved = by_chains(parts.moved(project, Rotation.random(random_state=seed), [500, -30, 7]))
    assert [chain.surfaces for chain in moved.chains] == [chain.surfaces for chain in result.chains] != []
    assert [v.achievable for v in moved.requirements] == pytest.approx(
        [v.achievable for v in result.requirements], 0.01
    )


def test_the_command_shows_the_chains_and_its_json_can_be_verified(tmp_path):
    assert "rotation about y: hole – back – shoulder – spigot" in command("consult", HUB, "--method", "chains").stdout
    printed = command("consult", HUB, "--method", "Chains", "--json").stdout
    assert json.loads(printed)["chains"][0]["surfaces"] == ["hole", "back", "shoulder", "nose"]
    (tmp_path / "cards.json").write_text(printed)
    assert tolcard.verify(HUB, tmp_path / "cards.json").guaranteed
    with pytest.raises(tolcard.InputError, match="did you mean 'chains'"):
        tolcard.consult(HUB, method="chain")


def test_compare_sets_both_methods_side_by_side():
    shown = command("compare", HUB)
    assert shown.returncode == 0
    assert any("achievable 0.22" in line and "achievable 0.26" in line for line in shown.stdout.splitlines())
    data = json.loads(command("compare", HUB, "--json").stdout)
    assert data["requirements"][0]["ratio"] == pytest.approx(0.26 / 0.22, rel=0.01)
    assert data["rational"] == tolcard.consult(HUB).to_dict()
    assert command("compare", CASES / "unlocated.yaml").returncode == 1
