"""What a domain expert's rules do to the cards, and that the 44 cases decide the datums."""

import json
import re
from functools import cache

import pytest
from ruamel.yaml import YAML

import tolcard
from tests.support import CASES, ROOT, command, consult, outline
from tolcard.expert.authoring.copies import rule_copy
from tolcard.expert.authoring.memories import MEMORIES
from tolcard.expert.shop import load_shop

EXAMPLES = ["hub", "shaft", "housing", "bracket", "drilled-plate", "plated-shaft"]
SHOP = ROOT / "examples" / "shop"


def text_of(name):
    return (ROOT / "examples" / f"{name}.yaml").read_text()


@cache
def plain(name):
    return consult(text_of(name))


@pytest.fixture
def alone(tmp_path):
    """A shop with just one of the example shop's rules."""

    def shop(rule_id):
        rules = [rule for file in SHOP.glob("*.yaml") for rule in YAML().load(file).get("rules", ())]
        YAML().dump({"rules": [rule for rule in rules if rule["id"] == rule_id]}, path := tmp_path / "shop.yaml")
        return [path]

    return shop


# The pad is the handiest datum for the top, and has 100 mm².
PADDED = """format: 1
datum_fit: least-squares
surfaces:
  base: {type: plane, normal: -z, from: [0, 0, 0], to: [100, 60, 0]}
  pad: {type: plane, normal: z, from: [45, 25, 10], to: [55, 35, 10]}
  top: {type: plane, normal: z, from: [46, 26, 20], to: [54, 34, 20]}
  floor: {type: plane, normal: z, from: [47, 27, 5], to: [53, 33, 5]}
requirements:
  R: {type: position, of: top, tolerance: 0.4, datums: [floor]}
setups:
  - {id: 10, locate: [base], cuts: [{surface: pad, accuracy: 0.005}, {surface: floor, accuracy: 0.005}]}
  - id: 20
    machine: Old lathe
    locate: [{surface: pad, repeatability: 0.001}]
    cuts: [{surface: top, accuracy: 0.002}]
"""
BUSH = """format: 1
surfaces:
  bar: {type: cylinder, from: [0, 0, 0], to: [50, 0, 0], diameter: 60}
  bore: {type: cylinder, from: [0, 0, 0], to: [50, 0, 0], diameter: 30, internal: true}
requirements:
  fit: {type: size, of: bore, limits: H7}
setups:
  - {id: 10, locate: [bar], cuts: [bore]}
"""


def test_no_small_face_is_a_primary_datum(alone):
    assert ("pad",) in [spec.datums[0] for spec in consult(PADDED).specs.values() if spec.datums]
    result = consult(PADDED, alone("no-small-primary"))
    assert ("pad",) not in [spec.datums[0] for spec in result.specs.values() if spec.datums]


def test_a_ground_diameter_gets_a_circularity(alone):
    specs = outline(consult(text_of("shaft"), alone("ground-roundness")))
    assert "30 circularity seat" not in outline(plain("shaft"))
    assert [specs[f"30 circularity {name}"].tolerance for name in ("journal_a", "seat")] == [0.0039, 0.0075]


@pytest.mark.parametrize("shop", ["runout-on-lathes", CASES / "rules" / "shop-runout.yaml"])
def test_a_lathe_gets_runouts_which_have_no_diameter_sign(alone, shop):
    result = consult(text_of("shaft"), alone(shop) if isinstance(shop, str) else [shop])
    lathe = next(card for card in result.cards if card.setup == "20")
    runouts = [spec for spec in lathe.specs if spec.type == "runout"]
    assert result.guaranteed and runouts and "coaxiality" not in {spec.type for spec in lathe.specs}
    assert not [spec for spec in runouts if "⌀" in spec.written]


def test_one_setup_gets_frames_for_its_lengths(alone):
    text = text_of("shaft").replace("machine: Lathe", "machine: Lathe\n    attributes: {inspection: CMM}")

    def with_limits(result):
        return {card.setup for card in result.cards for s in card.specs if s.written_limits and s.type != "size"}

    assert with_limits(plain("shaft")) - with_limits(consult(text, alone("frames-for-the-cmm"))) == {"20"}


def test_nothing_is_tighter_than_the_old_lathe_holds(alone):
    project = PADDED.replace("tolerance: 0.4", "tolerance: 0.03")
    before, after = (consult(project, shop).cards[-1].specs[0] for shop in ([], alone("old-lathe-limit")))
    assert before.tolerance < 0.01 <= after.tolerance


def test_a_fifth_is_kept_in_reserve(alone):
    result = consult(text_of("hub"), alone("measurement-reserve"))
    assert result.guaranteed and result.verdicts["C6"].worst_case <= 0.24 < plain("hub").verdicts["C6"].worst_case
    assert "0.3 × 0.8 = 0.24" in " ".join(tolcard.why(result, "10.1", 0).split())


def test_a_bore_that_is_finished_before_hardening_is_warned_of(alone):
    hardened, shop = BUSH + "  - {id: 20, machine: Furnace, distortion: 0.002}\n", alone("bore-before-hardening")
    assert "bore is finished in setup 10, and setup 20 may then distort it" in consult(hardened, shop).warnings
    assert consult(BUSH, shop).warnings == ()


def test_the_drawings_datum_is_preferred_at_a_small_cost(alone):
    result = consult(text_of("bracket"), alone("drawing-datums-first"))
    assert result.guaranteed and set(outline(result)) != set(outline(plain("bracket")))
    assert any(
        fact.rule == "drawing-datums-first"
        for m in result.reasoning.study.memory.family()
        for fact in m.own("favoured")
    )


def test_an_h7_bore_gets_its_note(alone):
    shop = alone("plug-gauge-for-h7")
    assert "plug gauge" in " ".join(consult(BUSH, shop).cards[0].notes)
    assert consult(BUSH.replace("H7", "H8"), shop).cards[0].notes == ()


def test_a_template_is_replaced(alone):
    assert "20 position right base front left" in outline(plain("drilled-plate"))
    result = consult(text_of("drilled-plate"), alone("profile-in-a-full-frame"))
    assert result.guaranteed and "20 profile right base front left" in outline(result)


def test_wrong_cases_change_the_datums_or_lose_guarantees():
    shop = CASES / "rules" / "every-pair-complex.yaml"
    result = consult(text_of("housing"), [shop])
    assert set(outline(result)) != set(outline(plain("housing"))) and not result.guaranteed
    assert not tolcard.check_rules([shop]).passed


def test_a_wrong_class_in_any_of_the_44_cases_is_caught(tmp_path):
    shop, cases = load_shop(), [case["rule"] for case in json.loads(command("cases", "--json").stdout)["cases"]]
    wrong = []
    for id in cases:
        (rule,) = YAML().load(rule_copy(shop, id))["rules"]
        result = rule["then"][0]["association"]
        result["class"] = "prismatic" if result["class"] == "complex" else "complex"
        wrong.append(rule)
    YAML().dump({"rules": wrong}, path := tmp_path / "wrong.yaml")
    found = str(tolcard.check_rules([path]))
    assert len(cases) == 44 and [rule["id"] for rule in wrong if f"'{rule['id']}'" not in found] == []


def test_copies_of_all_the_shipped_rules_give_the_same_cards(tmp_path):
    shop = load_shop()
    copies = [YAML().load(rule_copy(shop, id))["rules"][0] for id in shop.rules.rules]
    YAML().dump({"rules": copies}, path := tmp_path / "copies.yaml")
    specs = consult(text_of("hub"), [path]).specs.values()
    assert [(s.control, s.tolerance) for s in specs] == [(s.control, s.tolerance) for s in plain("hub").specs.values()]


def test_a_rule_sees_the_drawings_datums_in_a_transfer():
    result = consult(text_of("shaft"), [CASES / "rules" / "shop-never-fires.yaml"])
    favoured = [fact for memory in result.reasoning.study.memory.family() for fact in memory.own("favoured")]
    assert "prefer-drawing-datums" in {fact.rule for fact in favoured}


@pytest.mark.parametrize(
    ("when", "then", "words"),
    [
        ("candidate: {id: $c}, card-spec: {}", "warning: {text: $c}", "never in one working memory"),
        ("setup: {id: $s, kind: grinder}", "warning: {text: $s}", "no table has that row"),
        ("card-spec: {id: $s}", "gauged-with: {spec: $s, gauge: calliper}", "did you mean 'caliper'"),
        ("card-spec: {id: $s}", "tightest: {spec: $s, value: 1}", "has no effect"),
        ("surface: {name: $s}, not: {card-spec: {of: $s}}", "warning: {text: $s}", "asks for no card-spec"),
        ("surface: {name: $s}, card-spec: {}, not: {card-spec: {of: $s}}", "warning: {text: $s}", "no problems"),
    ],
)
def test_check_finds_a_rule_that_cannot_work(tmp_path, when, then, words):
    assert words in str(tolcard.check_rules(shop_rule(tmp_path, when, then)))


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_table_of_steps_has_every_set_of_facts_that_a_consultation_makes(name):
    vocabulary = load_shop().rules.vocabulary
    for memory in plain(name).reasoning.study.memory.family():
        given = {fact.kind for fact in memory.facts() if vocabulary[fact.kind].given}
        assert any(given <= kind.given for kind in MEMORIES.values()), given


def test_diff_does_not_list_a_spec_that_only_changed_its_number(tmp_path):
    shaft = ROOT / "examples" / "shaft.yaml"
    command("save", shaft, "-o", saved := tmp_path / "a.json")
    shown = command("diff", saved, shaft, "--shop", CASES / "rules" / "shop-diff.yaml").stdout
    assert "position" in shown and not re.search(r"journal_a\+journal_b(?! to)", shown)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_answer_to_why_fits_a_screen_and_has_no_template_code(name):
    result = plain(name)
    for id in (*result.specs, *result.verdicts):
        answer = tolcard.why(result, id, 0)
        assert len(answer.splitlines()) <= 30 and not re.search(r"\b[1-7]-[1-7]/", answer), id


def shop_rule(tmp_path, when, then):
    (path := tmp_path / "shop.yaml").write_text(
        f"rules: [{{id: ours, title: Ours, when: [{when}], then: [{then}], because: We have our reasons.}}]"
    )
    return [path]


def test_a_gauge_that_a_rule_names_must_suit_the_check(tmp_path):
    def warnings(gauge):
        return consult(
            BUSH, shop_rule(tmp_path, "card-spec: {id: $s}", f"gauged-with: {{spec: $s, gauge: {gauge}}}")
        ).warnings

    assert warnings("bore-gauge") == ()
    assert "cannot make" in warnings("depth-gauge")[0] and "errs by" in warnings("caliper")[0]


def test_a_key_characteristic_that_is_only_sampled_is_warned_of(tmp_path):
    shop = shop_rule(tmp_path, "card-spec: {id: $s}", "checked: {spec: $s, frequency: 1 in 25}")
    result = consult(BUSH.replace("limits: H7", "limits: H7, key: true"), shop)
    assert result.specs["10.1"].frequency == "1 in 25" and "key characteristic" in result.warnings[0]
    assert consult(BUSH, shop).warnings == ()


def test_a_rule_keeps_a_spec_out_of_the_general_note(tmp_path):
    shop = shop_rule(tmp_path, "planned-spec: {id: $s, type: flatness}", "always-measured: {spec: $s}")
    result = consult(text_of("shaft"), shop)
    spec = outline(result)["10 flatness left"]
    assert (outline(plain("shaft"))["10 flatness left"].check, spec.check) == ("note", "measure")
    assert "we have our reasons" in " ".join(tolcard.why(result, spec.id, 0).split())


def test_why_tells_of_a_star_and_a_note(tmp_path):
    shop = shop_rule(tmp_path, "card-spec: {id: $s}", "starred: {spec: $s}, note: {spec: $s, text: deburr}")
    answer = " ".join(tolcard.why(consult(BUSH, shop), "10.1", 0).split())
    assert "It is a key characteristic: we have" in answer and "'deburr': we have" in answer
