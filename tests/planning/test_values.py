"""Process knowledge, allocation and advice."""

import copy

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rich.console import Console

from tests.support import case, consult, only, outline, problems, spec
from tolcard.expert.shop import load_shop
from tolcard.files.edits import apply_edits
from tolcard.output.terminal.summary import consultation_view
from tolcard.planning.allocate.widths import Limit, allocate
from tolcard.proof.worstcase.stack import Stack


def without_figures(project, **cut):
    project.pop("stock")
    for setup in project["setups"]:
        setup["locate"] = [locator["surface"] for locator in setup["locate"]]
        setup["cuts"] = [{"surface": each["surface"]} | cut for each in setup["cuts"]]
    return project


def test_a_plan_with_no_figures_gets_an_answer_with_each_assumption_marked():
    result = consult(without_figures(case("overhang")))
    assumed = {(a.surface, a.figure): a for a in result.assumptions}
    assert only(result).verdict == "guaranteed"
    assert assumed["top", "accuracy"].value == 0.015  # A machining centre's
    assert "process assumed" in assumed["top", "accuracy"].basis
    assert assumed["pad", "repeatability"].value < assumed["raw_top", "repeatability"].value


def test_figures_given_in_the_file_are_not_marked():
    assert consult(case("hub")).assumptions == ()


def test_a_shop_file_overrides_one_figure(tmp_path):
    (tmp_path / "shop.yaml").write_text("processes:\n  grinding: {position: 0.007}\n")
    result = consult(without_figures(case("overhang"), process="Grinding"), [tmp_path / "shop.yaml"])
    assert {a.figure: a.value for a in result.assumptions if a.surface == "top"} == {
        "accuracy": 0.007,
        "orientation_accuracy": 0.0037,  # Its form of 0.002, and a lean of 0.002 per 100 over 85.
    }


def test_an_unknown_process_is_refused_with_a_suggestion():
    assert "grinding" in problems(without_figures(case("inverted"), process="grindng"))[0].fix


def test_inch_projects_convert_the_tables():
    result = consult(without_figures(case("overhang", units="in"), process="grinding"))
    assert next(a.value for a in result.assumptions if a.figure == "orientation_accuracy") == pytest.approx(
        0.002 / 25.4 + 0.002 / 100 * 85, rel=1e-3
    )


def test_an_orientation_joins_a_position_against_a_long_lever():
    project = case("inverted")
    project["surfaces"]["foot"] |= {"from": [0, 0, 0], "to": [20, 40, 0]}
    plain = only(consult(project))
    project["setups"][1]["cuts"][0]["orientation_accuracy"] = 0.004
    result = consult(project)
    assert {"20 position foot top", "20 parallelism foot top"} < outline(result).keys()
    assert only(result).achievable < 0.7 * plain.achievable


def test_a_spec_shared_by_two_requirements_appears_once_and_the_other_takes_up_the_rest():
    project = case("hub")
    project["requirements"]["thick"] = spec("position", "back", 0.045, "shoulder")
    result = consult(project)
    assert result.guaranteed
    assert (result.specs["20.1"].tolerance, result.specs["20.1"].serves) == (0.045, ("C6", "thick"))
    assert len(result.specs) == 3
    assert result.verdicts["C6"].worst_case > 0.29


@pytest.mark.parametrize(
    ("value", "verdict"), [(0.16, "guaranteed"), (0.05, "too-tight"), (0.25, "too-tight"), (0.35, "not-guaranteed")]
)
def test_the_planner_fixes_a_value(value, verdict):
    result = consult(case("hub", fixed=[{"of": "hole", "tolerance": value}]))
    assert (result.specs["30.1"].tolerance, result.specs["30.1"].fixed, only(result).verdict) == (value, True, verdict)


def test_a_fixed_value_that_matches_nothing_is_reported():
    assert "no spec matches" in consult(case("hub", fixed=[{"of": "rim", "tolerance": 0.1}])).warnings[0]


figures = st.floats(0.001, 0.2)


@given(
    st.lists(figures, min_size=4, max_size=4),
    st.lists(st.tuples(st.lists(st.floats(0.1, 5), min_size=1, max_size=4), st.floats(1, 6)), min_size=1, max_size=4),
)
def test_allocation_keeps_every_limit_and_every_floor_and_wastes_little(floors, rows):
    achievable = dict(enumerate(floors))
    stacks = [Stack.of({(start + i) % 4: k for i, k in enumerate(levers)}) for start, (levers, _) in enumerate(rows)]
    limits = [Limit(str(i), stack, stack.worst(achievable) * rows[i][1]) for i, stack in enumerate(stacks)]
    values = allocate(limits, achievable, achievable, {}, load_shop().knowledge.policy.mm, 0.25).values
    assert all(values[key] >= floor * (1 - 1e-7) for key, floor in achievable.items())
    assert all(limit.stack.worst(values) <= limit.tolerance * (1 + 1e-6) for limit in limits)
    assert max(limit.stack.worst(values) / limit.tolerance for limit in limits) > 0.5


def tight_hub():
    project = case("hub")
    project["requirements"]["C6"]["tolerance"] = 0.19
    for setup in project["setups"]:
        del setup["machine"]  # A lathe and a drill press would rule out most changes.
    return project


def test_a_too_tight_requirement_is_still_implied_by_its_cards():
    verdict = only(result := consult(tight_hub()))
    assert (verdict.verdict, verdict.achievable) == ("too-tight", pytest.approx(0.22))
    assert 0.9 * verdict.tolerance < verdict.worst_case <= verdict.tolerance
    assert all(spec.tolerance < spec.achievable for spec in result.specs.values())


@pytest.mark.parametrize(
    ("project", "changes"),
    [
        (tight_hub(), {"locate-on-datums", "cut-together", "finer-process", "wider-tolerance"}),
        (case("unlocated"), {"locate-on-datums", "cut-together", "add-stop"}),
    ],
)
def test_each_piece_of_advice_works_when_taken(project, changes):
    advice = only(consult(project, advice=True)).advice
    assert {each.change for each in advice} == changes
    for each in advice:
        changed = copy.deepcopy(project)
        apply_edits(changed, each.edits)
        assert consult(changed).guaranteed


def test_asking_for_a_wider_tolerance_keeps_the_signs_written_into_it():
    project = case("hub", requirements={"R": spec("position", "rim", "⌀0.01 Ⓜ", "spigot")})
    result = consult(project, advice=True)
    (advice,) = (each for each in only(result).advice if each.change == "wider-tolerance")
    apply_edits(project, advice.edits)
    assert project["requirements"]["R"]["modifier"] == "M"
    assert advice.achievable == only(result).achievable == only(consult(project)).achievable


def test_a_card_says_when_the_process_cannot_hold_it():
    console = Console(width=80, record=True)
    console.print(consultation_view(consult(tight_hub())))
    assert console.export_text().count("The process is not expected to hold this spec") == 3


def test_a_shop_changes_only_the_name_that_it_gives_and_is_warned_of_a_slip(tmp_path):
    def with_shop(rows, process):
        project = case("overhang")
        project["setups"][-1]["cuts"] = [{"surface": "top", "process": process}]
        (tmp_path / "shop.yaml").write_text(f"processes: {{{rows}}}")
        result = consult(project, [tmp_path / "shop.yaml"])
        return 0.123 in [each.value for each in result.assumptions], "slip" in " ".join(result.warnings)

    assert with_shop("milling: {position: 0.123}", "milling") == (True, False)
    assert with_shop("milling: {position: 0.123}", "finish-milling") == (False, True)
    assert with_shop("finish-miling: {position: 0.123}", "finish-milling") == (False, True)
    assert with_shop("surface-grinding: {position: 0.123}, cylindrical-grinding: {position: 1}", "surface-grinding")[0]
