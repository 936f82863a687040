"""Bad input is refused with file, line and cause; a file as people save it reads like a clean one."""

import json

import pytest

import tolcard
from tests.support import CASES, ROOT, consult, problems

HUB = (CASES / "hub.yaml").read_text(encoding="utf-8")


def line_of(text):
    return HUB[: HUB.index(text)].count("\n") + 1


@pytest.mark.parametrize(
    ("good", "bad", "cause", "fix"),
    [
        ("of: hole", "of: hoel", "unknown surface 'hoel'", "'hole'"),
        ("{surface: rim, as", "{surface: rin, as", "unknown surface 'rin'", "'rim'"),
        ("tolerance: 0.3", "tolerance: -0.3", "must not be negative", "give"),
        ("tolerance: 0.3", "tolerance: 0", "greater than 0", "positive"),
        ("tolerance: 0.3", "tolerance: .nan", "not a number", "plain number"),
        ("tolerance: 0.3", "tolerance: 0,3", "unknown key '3'", "decimal comma"),
        ("tolerance: 0.3", "tolerence: 0.3", "unknown key 'tolerence'", "'tolerance'"),
        ("type: position", "type: positon", "'positon' is not known", "'position'"),
        ("  rim:      {", "  back:     {", "duplicate name 'back'", "rename"),
        ("id: 30", "id: 20", "duplicate setup id", "another id"),
        ("{surface: hole, accuracy", "{surface: rim, accuracy", "cut twice", "before"),
        ("{surface: shoulder, as: plane", "{surface: back, as: plane", "before it exists", "made earlier"),
        ("{surface: rim, as: short-centring", "{surface: nose", "removes no motion", "remove this locator"),
        ("{surface: bar, as: long-centring", "{surface: bar, as: short-centring", "it removes 4", "reorder"),
        ("to: [40, 0, 40]", "to: [40, 0, 15]", "degenerate", "two ends"),
        ("normal: -x, at: [0, 0, 0]", "normal: [0, 0, 0], at: [0, 0, 0]", "no length", "not all 0"),
        ("datums: [spigot, nose]}", "datums: [spigot, nose]", "broken YAML", "close the bracket"),
        ("    machine: Drill", "\tmachine: Drill", "tab", "spaces"),
        ("format: 1", "format: 2", "reads format 1", "upgrade"),
        ("part: Hub", 'part: "\\e[2J"', "control character", "remove"),
    ],
)
def test_a_fault_is_named_with_its_line_and_a_fix(good, bad, cause, fix):
    found = [problem for problem in problems(HUB.replace(good, bad)) if cause in problem.cause]
    assert [str(problem.place) for problem in found] == [f"part.yaml:{line_of(good)}"]
    assert fix in found[0].fix


def test_all_faults_are_reported_at_once():
    text = HUB.replace("tolerance: 0.3", "tolerance: -1").replace("[spigot, nose]", "[spigt, nose]")
    text = text.replace("diameter: 6", "diameter: 0").replace("{surface: rim, as: short-centring", "{surface: nose")
    causes = " ".join(problem.cause for problem in problems(text))
    assert all(part in causes for part in ("tolerance", "spigt", "diameter", "removes no motion"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("ending", ["\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, ending):
    text = HUB.replace("shoulder", "épaulement")
    (tmp_path / "hub.yaml").write_bytes(text.replace("\n", ending).encode(encoding))
    assert tolcard.consult(tmp_path / "hub.yaml") == consult(text)


def test_keywords_in_any_case_and_quoted_decimal_commas():
    text = HUB.replace("type: position", "Type: POSITION").replace("long-centring", "Long Centering")
    assert consult(
        text.replace("0.3,", "'0,3',").replace("zone: x", "zone: X").replace("setups:", "Setups:")
    ) == consult(HUB)


@pytest.mark.parametrize("name", ["no", "10", "y", "1e3", "true", "007"])
def test_names_stay_text(name):
    assert consult(HUB.replace("shoulder", name)).specs["10.1"].of == (name,)


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("a: " + "[" * 50_000, "20 levels"),
        ("a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}, *a{i}]\n" for i in range(40)), "aliases"),
        ("surfaces:\n" + "".join(f" s{i}: 0\n" for i in range(5001)), "5,000"),
        ("setups:\n" + "- 0\n" * 501, "500"),
        ("", "empty"),
        ("just words", "not a project file"),
    ],
    ids=range(6),
)
def test_input_past_a_limit_is_refused(text, limit):
    assert limit in problems(text)[0].cause


def test_a_file_over_ten_megabytes_is_refused(tmp_path):
    (tmp_path / "big.yaml").write_bytes(b"#" * 10_000_001)
    with pytest.raises(tolcard.InputError, match="10 MB"):
        tolcard.consult(tmp_path / "big.yaml")


def test_each_other_file_of_tolcards_is_named_for_what_it_is(tmp_path):
    result = tolcard.consult(ROOT / "examples" / "hub.yaml")
    tolcard.save(result, tmp_path / "saved.json")
    (tmp_path / "cards.json").write_text(json.dumps(result.to_dict()))
    for path, what in [
        (tmp_path / "saved.json", "a saved consultation"),
        (tmp_path / "cards.json", "a set of cards"),
        (ROOT / "examples" / "shop" / "seals.yaml", "a rule file"),
        (ROOT / "examples" / "spectrometer.yaml", "an assembly file"),
    ]:
        with pytest.raises(tolcard.InputError, match=f"this is {what}, not a project file") as refused:
            tolcard.consult(path)
        assert len(refused.value.problems) == 1
