"""Damaged and oversized files end in a result or a refusal, and never in another exception or a warning."""

import json
from collections import Counter

import pytest

from tests.oracle import mutations
from tests.support import CASES, ROOT, case, consult, problems, spec, study, verify
from tolcard import InputError
from tolcard.files.document import parse_document
from tolcard.files.storage import read_text
from tolcard.model.reading.cardfile import read_cards
from tolcard.model.reading.projectfile import read_project
from tolcard.planning.verify.written import verify_cards

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def outcomes(job, data, names, count, text=None):
    tally = Counter()
    for seed in range(count):
        try:
            job(mutations.mutant(seed, data, names, text))
            tally["result"] += 1
        except InputError as refusal:
            assert all(problem.cause for problem in refusal.problems)
            tally["refusal"] += 1
    return set(tally)


@pytest.mark.parametrize("name", ["hub", "plate"])
def test_a_damaged_project_is_consulted_or_refused(name):
    def job(text):
        json.dumps(consult(text).to_dict(), allow_nan=False)

    data, text = case(name), (CASES / f"{name}.yaml").read_text(encoding="utf-8")
    assert outcomes(job, data, list(data["surfaces"]), 25, text) == {"result", "refusal"}


@pytest.mark.parametrize("name", ["shaft", "housing", "bracket"])
def test_a_damaged_example_is_read_or_refused(name):
    def job(text):
        read_project(document := parse_document(text, "part.yaml"))
        document.refuse_if_faulty()

    path = ROOT / "examples" / f"{name}.yaml"
    data = mutations.read(path)
    assert outcomes(job, data, list(data["surfaces"]), 30, path.read_text(encoding="utf-8")) == {"result", "refusal"}


def test_damaged_cards_are_verified_or_refused():
    def job(text):
        verify_cards(opened, read_cards(parse_document(text, "cards.yaml"), opened.project))

    opened = study(case("hub"))
    cards = [
        {"setup": card.setup, "specs": [spec(s.type, s.of[0], s.tolerance, *map(list, s.datums)) for s in card.specs]}
        for card in consult(case("hub")).cards
    ]
    assert outcomes(job, {"cards": cards}, list(opened.project.surfaces), 50) == {"result", "refusal"}


def plate_with_holes(count, **surfaces):
    project = case("plate")
    pattern = {"pattern": {"count": count, "step": [10, 0, 0]}}
    project["surfaces"] |= {"holes": project["surfaces"]["dowel_1"] | pattern} | surfaces
    return project


def test_a_small_file_cannot_ask_for_endless_work():
    aliases = plate_with_holes(300, **{f"g{index}": {"group": ["holes"]} for index in range(200)})
    assert "limit of 50,000 members" in problems(aliases)[0].cause
    located = plate_with_holes(101)
    located["setups"][1]["locate"] = ["base", "holes"]
    assert "101 surfaces: the limit is 100" in problems(located)[0].cause
    repeated = plate_with_holes(300) | {"requirements": {"R": spec("position", ["holes"] * 300, 1)}}
    assert "listed twice" in problems(repeated)[0].cause
    unknown = case("plate", requirements={"R": spec("position", [f"h{index}" for index in range(900)], 1)})
    assert "limit of 200 problems" in problems(unknown)[0].cause


def test_a_circle_of_earlier_states_is_named_and_hides_no_other_fault():
    circle = {"a": {"before": "b"}, "b": {"before": "a"}, "c": {"before": "top"}, "d": {"before": "top"}}
    causes = " ".join(problem.cause for problem in problems(plate_with_holes(2, **circle)))
    assert "'a' leads round in a circle" in causes
    assert "'c' is already the state before 'top'" in causes


def test_a_fit_in_inches_survives_the_trip_through_the_cards():
    project = case("plate", units="in", requirements={"R": {"type": "size", "of": "dowel_1", "limits": "8 H7"}})
    project["setups"][1]["cuts"][1]["size_accuracy"] = 0.001
    assert verify(project, consult(project).to_dict()["cards"]).guaranteed


def test_a_card_may_give_a_rough_size_far_from_the_finished_one():
    project = case("plate")
    project["surfaces"]["rough"] = {"before": "bore"}
    project["setups"][0]["cuts"].append({"surface": "rough", "accuracy": 0.1})
    result = verify(project, {10: [{"type": "size", "of": "rough", "limits": [24, 24.1]}]})
    assert [each.limits for each in result.specs.values()] == [(24, 24.1)]


@pytest.mark.parametrize("raw", ["part: Втулка".encode("cp1251"), "part: Pièce ".encode() + b"\xe9"])
def test_another_code_page_or_a_mixed_encoding_is_refused_rather_than_garbled(raw, tmp_path):
    (path := tmp_path / "part.yaml").write_bytes(raw)
    with pytest.raises(InputError, match="save it as UTF-8"):
        read_text(path)
