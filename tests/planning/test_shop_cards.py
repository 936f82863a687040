"""Cards that a planner would sign: few lines, margin, the drawing's words and a gauge for each check."""

import json
import re
from functools import cache

import pytest

import tolcard
from tests.support import CASES, ROOT, command, consult, outline, verify

EXAMPLES = ["shaft", "housing", "bracket", "drilled-plate", "plated-shaft"]
SERIES = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)


def path_of(name):
    return ROOT / "examples" / f"{name}.yaml"


@cache
def example(name):
    return tolcard.consult(path_of(name), advice=False)


def with_shop(name, tmp_path, text):
    (shop := tmp_path / "shop.yaml").write_text(text)
    return tolcard.consult(path_of(name), shop=[shop], advice=False)


def sample(name):
    return (CASES / "cards" / f"{name}.yaml").read_text()


def measured(result):
    return [spec for spec in result.specs.values() if spec.check == "measure"]


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_has_few_lines_and_they_alone_guarantee_it(name, tmp_path):
    result = example(name)
    assert result.guaranteed
    assert len({spec.line for spec in measured(result)}) <= 1.2 * len(result.requirements)
    (cards := tmp_path / "cards.json").write_text(json.dumps({"cards": result.to_dict()["cards"]}))
    assert tolcard.verify(path_of(name), cards).guaranteed


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_check_can_be_made(name):
    result = example(name)
    assert all(spec.gauge and spec.frequency and spec.written for spec in measured(result))
    surfaces = result.reasoning.study.project.surfaces
    for card in result.cards:
        cut_away = {name for name, surface in surfaces.items() if surface.before in card.cuts}
        cut_away -= {surfaces[name].coats for name in card.cuts}
        for spec in card.specs:
            assert cut_away.isdisjoint(name for datum in spec.datums for name in datum)
            assert all(dimension.value for dimension in spec.dimensions if dimension.start not in spec.of)


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_general_note_has_only_what_is_held_twice_over_and_not_drawn(name):
    result = example(name)
    zones = result.reasoning.study.project.zones
    for card in result.cards:
        assert len(card.general_note) <= 4 and bool(card.general_note) == bool(card.noted)
        for spec in card.noted:
            drawn = {(each.control.type, each.control.of) for id in spec.serves for each in zones.get(id, ())}
            assert spec.tolerance >= 2 * spec.achievable and (spec.type, spec.of) not in drawn
            assert any(f"{spec.tolerance:g}" in line for line in card.general_note)


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_spec_has_its_margin_unless_the_drawing_leaves_none(name):
    result = example(name)
    for spec in (spec for spec in result.specs.values() if spec.tolerance < 1.33 * spec.achievable):
        served = [result.verdicts[id] for id in spec.serves]
        assert any(not each.removal and each.tolerance < 1.4 * each.achievable for each in served), spec.id
        assert spec.frequency == "every part"


def test_the_shaft_reads_as_its_drawing_does():
    shown = command("consult", path_of("shaft")).stdout
    assert len(shown.splitlines()) < 120 and max(map(len, shown.splitlines())) <= 80
    for words in ("⌀25 k6", "10 N9", "90 +0.2/0", "30 ±0.2", "M20 × 1.5"):
        assert words in shown
    assert not [spec for spec in example("shaft").specs.values() if "centre_l" in spec.of]


def test_a_working_diameter_is_round_with_its_tolerance_into_the_material():
    turned = [spec for spec in measured(example("shaft")) if spec.type == "size" and spec.of[0].endswith("_turned")]
    assert len(turned) == 3
    for spec in turned:
        assert re.fullmatch(r"⌀\d+(\.\d)? 0/−[\d.]+", spec.written)
        assert float(f"{spec.tolerance:e}".split("e")[0]) in SERIES


def test_a_length_from_its_own_stop_is_not_narrowed():
    result = consult(project := sample("direct-length-narrowed"))
    (spec,) = result.specs.values()
    assert (spec.id, spec.written, spec.written_limits) == ("20.1", "70 ±0.15", (69.85, 70.15))
    assert verify(project, result.to_dict()["cards"]).guaranteed


def test_a_copy_reads_as_it_is_drawn():
    result = consult(sample("drawing-words-lost"))
    bore, groove, hole = result.specs.values()
    assert [spec.written.partition(" (")[0] for spec in (bore, groove, hole)] == ["⌀30 H7", "1.85 H13", "⌀9 H13"]
    assert "plug gauge" in bore.remarks


def test_datums_keep_the_drawings_letters():
    letters = consult(sample("datum-letters")).letters
    assert [letters[f"datum_{letter}"] for letter in "ABC"] == list("ABC")
    assert len(set(letters.values())) == len(letters) and set(letters.values()).isdisjoint("IOQ")


def test_imported_datums_keep_their_letters(tmp_path):
    pytest.importorskip("OCP")
    project = tmp_path / "part.yaml"
    command("import", CASES / "cards" / "step-letters.stp", "--suggest-plan", "-o", project)
    assert "| C | A | B" in " ".join(command("consult", project, "--no-advice").stdout.split())


def test_a_key_characteristic_is_starred_and_checked_on_every_part():
    result = consult(sample("drawing-words-lost").replace("of: hole, limits: H13", "of: hole, limits: H13, key: true"))
    assert [(spec.of, spec.frequency) for spec in result.specs.values() if spec.key] == [(("hole",), "every part")]


def test_a_gauge_is_fine_enough_for_its_check():
    def gauge(limits):
        text = sample("direct-length-narrowed")
        return consult(re.sub(r"limits: [^}]*", f"limits: {limits}", text)).specs["20.1"].gauge

    assert (gauge("70 ±0.15"), gauge("70 ±0.02")) == ("caliper", "micrometer")


def test_a_check_that_no_gauge_of_the_shop_can_make_is_warned_of(tmp_path):
    result = with_shop("shaft", tmp_path, "gauges: [caliper, micrometer, depth-micrometer, gauge-blocks, dial-gauge]")
    ungauged = [spec for spec in measured(result) if not spec.gauge]
    assert result.guaranteed and "CMM" not in {spec.gauge for spec in measured(result)}
    assert ungauged and all(any(f"spec {spec.id}," in each for each in result.warnings) for spec in ungauged)


def test_without_a_cmm_a_runout_is_taken_with_less_margin(tmp_path):
    project = {
        "surfaces": {
            name: {"type": "cylinder", "from": [0, 0, 0], "to": [40, 0, 0], "diameter": size}
            for name, size in (("bar", 60), ("one", 40), ("two", 20))
        },
        "datum_fit": "least-squares",
        "requirements": {"R": {"type": "coaxiality", "of": "two", "datums": ["one"], "tolerance": 0.045}},
        "setups": [
            {"id": id, "locate": [{"surface": "bar", "repeatability": 0}], "cuts": [{"surface": cut, "accuracy": 0.01}]}
            for id, cut in ((10, "one"), (20, "two"))
        ],
    }
    (shop := tmp_path / "shop.yaml").write_text("gauges: [dial-gauge]")
    usual, by_hand = (
        {spec.gauge for spec in consult(project, own).specs.values() if spec.datums} for own in ([], [shop])
    )
    assert usual == {"CMM"} and "dial gauge" in by_hand


def test_a_list_may_name_a_gauge_that_a_later_file_describes(tmp_path):
    (first := tmp_path / "a.yaml").write_text("gauges: [snap-gauge, caliper]")
    (second := tmp_path / "b.yaml").write_text("gauges: {snap-gauge: {rank: 0, reads: [shaft], uncertainty: 0.002}}")
    assert outline(consult(path_of("shaft").read_text(), [first, second]))["30 size seat"].gauge == "snap gauge"
    with pytest.raises(tolcard.InputError, match=r"a\.yaml:1.*unknown gauge 'snap-gauge'"):
        consult(sample("drawing-words-lost"), [first])


STYLE = """rules:
  - id: our-style
    title: Our style
    when: [setup: {{id: $setup}}]
    then: [card-style: {{setup: $setup, style: {}}}]
    because: We like it.
"""


@pytest.mark.parametrize("name", ["shaft", "housing", "bracket"])
def test_a_shop_can_have_a_frame_for_every_length(name, tmp_path):
    result = with_shop(name, tmp_path, STYLE.format("frames"))
    assert result.guaranteed and {spec.type for spec in result.specs.values() if spec.written_limits} == {"size"}


def test_a_shop_can_have_limits_for_the_drawings_frames(tmp_path):
    (shop := tmp_path / "shop.yaml").write_text(STYLE.format("limits"))
    framed, limited = (outline(consult(sample("datum-letters"), own)) for own in ([], [shop]))
    assert framed["10 position ledge datum_A"].written_limits is None
    assert limited["10 position ledge datum_A"].written_limits == (4.85, 5.15)
    assert limited["20 position hole datum_A datum_B datum_C"].written_limits is None
