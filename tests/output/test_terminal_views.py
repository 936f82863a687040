"""What a planner reads on the terminal: help, advice, patterns and figures."""

import json

import pytest
from typer.main import get_command
from typer.testing import CliRunner

from tests.support import case, consult
from tolcard.cli import app
from tolcard.cli.help import JOBS
from tolcard.files.language.numbers import size_limits, tolerance


def face(normal, start, end):
    return {"type": "plane", "normal": normal, "from": start, "to": end}


HOLES = {"type": "cylinder", "from": [10, 10, 0], "to": [10, 10, 9], "diameter": 6, "internal": True}
PLATE = {
    "format": 1,
    "part": "Plate",
    "datum_fit": "least-squares",
    "surfaces": {
        "base": face("-z", [0, 0, 0], [60, 20, 0]),
        "top": face("z", [0, 0, 9], [60, 20, 9]),
        "front": face("-y", [0, 0, 0], [60, 0, 9]),
        "left": face("-x", [0, 0, 0], [0, 20, 9]),
        "[b]": HOLES | {"pattern": {"count": 3, "step": [20, 0, 0]}},
    },
    "requirements": {
        "place": {"type": "position", "of": "[b]", "tolerance": 0.9, "datums": ["base", "front", "left"]},
        "size": {"type": "size", "of": "[b]", "limits": "H9"},
        "round": {"type": "circularity", "of": "[b]", "tolerance": 0.05},
    },
    "setups": [
        {"id": 10, "locate": ["base", "front", "left"], "cuts": ["top", {"surface": "[b]", "process": "reaming"}]}
    ],
}


@pytest.fixture
def run(tmp_path):
    def invoke(command, project, *more):
        (path := tmp_path / "part.yaml").write_text(json.dumps(project))
        outcome = CliRunner().invoke(app, [command, str(path), *more], catch_exceptions=False)
        return outcome.exit_code, " ".join(outcome.output.replace("│", "").split())

    return invoke


def with_requirements(project, **more):
    return project | {"requirements": project["requirements"] | more}


def test_help_lists_every_command_once_under_its_job():
    assert sorted(name for names in JOBS.values() for name in names) == sorted(get_command(app).commands)
    shown, of_consult = (CliRunner().invoke(app, [*words, "--help"]).output for words in ([], ["consult"]))
    assert "Enter a part:\n  example " in shown
    assert "--knowledge" in of_consult
    assert "<bool>" not in shown + of_consult


def test_what_a_patterns_members_share_is_said_once(run):
    _, shown = run("consult", PLATE)
    assert "10.2–4 [b]_1…3 circularity" in shown and "10.5–7 [b]_1…3 ⌀6 H9" in shown
    assert shown.count("H9") == 1 and "[10; 10] [30; 10] [50; 10]" in shown
    assert "circularity of [b]_1, and the others" in shown


def test_a_member_that_differs_is_not_gathered():
    project = with_requirements(PLATE, tight={"type": "circularity", "of": "[b]_2", "tolerance": 0.02})
    result = consult(project)
    (card,) = result.cards
    assert sorted(spec.id for line in card.lines for spec in line) == sorted(result.specs)
    round_ones = [[spec.of[0] for spec in line] for line in card.lines if line[0].type == "circularity"]
    assert sorted(round_ones) == [["[b]_1", "[b]_3"], ["[b]_2"]]


def test_a_printed_tolerance_is_never_wider_than_the_proved_one():
    assert [tolerance(value) for value in (0.0541666, 0.09999999, 0.12345, 0.1 + 0.2, 120.0)] == [
        "0.0541",
        "0.0999",
        "0.12345",
        "0.3",
        "120",
    ]
    assert (size_limits(25, 25.021), size_limits(6.6, 6.8)) == ("25 – 25.021", "6.7 ±0.1")


def test_advise_takes_every_unmet_requirement_and_lists_what_failed(run):
    project = with_requirements(PLATE, size={"type": "size", "of": "[b]", "limits": [6, 6.001]})
    project["requirements"] |= {"flat": {"type": "flatness", "of": "top", "tolerance": 0.0001}}
    code, shown = run("advise", project, "--json")
    size, flat = json.loads(shown)["requirements"]
    assert (code, size["id"], flat["id"]) == (1, "size", "flat")
    # The coarser processes in the list are no remedy, and a machining centre cannot grind.
    assert flat["failed"] == []
    assert [(each["text"], each["verdict"]) for each in size["failed"]] == [
        ("make [b]_1…3 by fine-boring in setup 10", "too-tight")
    ]
    assert "by fine-boring in setup 10: too-tight (achievable" in run("advise", project, "size")[1]
    assert run("advise", project, "place")[0] == 0
    assert run("advise", case("hub")) == (0, "Every requirement is guaranteed, so there is nothing to mend.")


def test_advise_names_the_guarantee_that_a_change_would_cost(run):
    def distance(of, start):
        return {"type": "distance", "of": of, "from": start, "tolerance": 0.07}

    project = {
        "format": 1,
        "part": "Steps",
        "datum_fit": "least-squares",
        "surfaces": {name: face("z", [0, 0, z], [50, 50, z]) for z, name in enumerate(("raw", "a", "b", "c", "d"))},
        "requirements": {"ab": distance("b", "a"), "bc": distance("c", "b"), "cd": distance("d", "c")},
        "setups": [
            {"id": id, "locate": [{"surface": "raw", "repeatability": 0.2}], "cuts": cuts}
            for id, names in ((10, "ab"), (20, "cd"))
            for cuts in [[{"surface": name, "accuracy": 0.01} for name in names]]
        ],
    }
    assert "together with c, if the tool can reach: it costs the guarantee of ab" in run("advise", project)[1]


def test_the_dip_in_a_histogram_comes_of_leaning_and_is_explained(run):
    def middle_over_peak(lean):
        cut = {"surface": "top", "accuracy": 0.1, "orientation_accuracy": lean}
        project = PLATE | {
            "requirements": {"thick": {"type": "distance", "of": "top", "from": "base", "limits": "9 ±0.1"}},
            "setups": [{"id": 10, "locate": [{"surface": "base", "repeatability": 0}], "cuts": [cut]}],
        }
        assert "Each part counts at its worst point" in run("simulate", project, "--parts", "100")[1]
        counts = json.loads(run("simulate", project, "--parts", "5000", "--json")[1])["requirements"][0]["histogram"]
        return min(counts["counts"][5:7]) / max(counts["counts"])

    assert middle_over_peak(0.1) < 0.5 < middle_over_peak(1e-6)


def test_facts_say_who_states_them_and_who_reads_them():
    given, concluded = (
        CliRunner().invoke(app, ["rules", "facts", "--fact", name]).output for name in ("cut", "remedy")
    )
    assert "Concluded by" not in given
    assert "Read by       the engine" in concluded
