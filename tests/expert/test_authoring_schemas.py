"""The generated files are current, and the schemas agree with the readers."""

import json

import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML

import tolcard
from tests.support import ROOT
from tolcard.expert.authoring.reference import REGENERATE
from tolcard.expert.authoring.regenerate import PACKAGE, generated_files
from tolcard.expert.shop import shop_of
from tolcard.files.document import parse_document
from tolcard.planning.study.study import study_of

HUB = ROOT / "tests" / "cases" / "hub.yaml"


def errors(kind, data):
    schema = json.loads((PACKAGE / "schemas" / f"{kind}.schema.json").read_text())
    return [f"{error.json_path}: {error.message[:200]}" for error in Draft202012Validator(schema).iter_errors(data)]


def as_an_editor_reads(text):
    """With numbers and booleans typed, which tolcard's own reader leaves as text."""
    return json.loads(json.dumps(YAML(typ="safe").load(text)))


def reader_accepts(read, text):
    try:
        read(parse_document(text, "file.yaml"))
    except tolcard.InputError:
        return False
    return True


def test_the_catalogue_and_the_schemas_are_current():
    for path, text in generated_files().items():
        is_current = path.read_text(encoding="utf-8") == text
        assert is_current, f"{path.name} is stale: run {REGENERATE}"
        if path.suffix == ".json":
            Draft202012Validator.check_schema(json.loads(text))


def test_the_shipped_files_are_valid():
    projects = [*ROOT.glob("examples/*.yaml"), *HUB.parent.glob("*.yaml")]
    rules = [*ROOT.glob("rules/**/*.yaml"), *ROOT.glob("knowledge/*.yaml"), *ROOT.glob("examples/shop/*.yaml")]
    for kind, paths in (("project", projects), ("rules", [*rules, PACKAGE / "expert/authoring" / "starter.yaml"])):
        for path in paths:
            data = as_an_editor_reads(path.read_text(encoding="utf-8"))
            assert (kind == "project" and "setups" not in data) or errors(kind, data) == [], path


def test_a_consultations_json_is_a_valid_file_of_cards():
    data = tolcard.consult(HUB).to_dict()
    assert errors("cards", data) == []
    data["cards"][-1]["specs"][0]["tolerance"] = -1
    assert errors("cards", data)


@pytest.mark.parametrize(
    ("old", "new", "valid"),
    [
        ("{surface: hole, accuracy: 0.08}", "hole", True),
        ("{surface: back, as: plane, repeatability: 0.02}", "[back]", True),
        ("datums: [spigot, nose]", "datums: [[spigot], nose]", True),
        ("datums: [spigot, nose]", "datums: nose", True),
        ("zone: x", "zone: [1, 0, 0]", True),
        ("tolerance: 0.3", "tolerance: '0,3'", True),
        ("machine: Drill press", "machine:", True),
        ("long-centring", "long-centering", True),
        ("surfaces:\n", "surfaces:\n  blob: {type: free-form}\n", True),
        ("tolerance: 0.3", "tolerance: -1", False),
        ("tolerance: 0.3", "tolerence: 0.3", False),
        ("tolerance: 0.3", "tolerance: wide", False),
        ("type: position", "type: place", False),
        ("at: [65, 0, 0]", "at: [65, 0]", False),
        ("normal: x", "normal: w", False),
        ("format: 1", "format: 2", False),
        ("- id: 30", "- name: 30", False),
    ],
)
def test_the_project_schema_agrees_with_the_reader(old, new, valid):
    text = HUB.read_text(encoding="utf-8")
    assert old in text
    text = text.replace(old, new, 1)
    assert (reader_accepts(study_of, text), not errors("project", as_an_editor_reads(text))) == (valid, valid)


@pytest.mark.parametrize(
    ("condition", "valid"),
    [
        ("surface: {type: [plane, cone], diameter: $d}", True),
        ("surface: {diametre: 3}", False),
        ("surface: {}, not: {surface: {type: plain}}", False),
    ],
)
def test_the_rule_schema_agrees_with_the_reader(condition, valid):
    text = f"- {{id: own, title: T, because: B, when: [{condition}], then: [warning: {{text: x}}]}}"
    accepted = reader_accepts(lambda document: shop_of([document]), text)
    assert (accepted, not errors("rules", as_an_editor_reads(text))) == (valid, valid)
