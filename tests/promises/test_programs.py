"""The first promise: programs and rule files written against a release keep working."""

import json
from collections import defaultdict
from functools import cache
from itertools import takewhile
from pathlib import Path

import pytest

import tolcard
from tests.promises import offered
from tests.promises.offered import RELEASES, frozen, run

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
# Defaults that only say how much prose is printed. The flag itself works as it did.
SHORTENED = {("tolcard why", "--depth"): ['default="6"']}


def order_of(parameters):
    return [each.partition("=")[0] for each in takewhile(lambda each: each != "*", parameters)]


def defaults_of(parameters):
    return dict(each.partition("=")[::2] for each in parameters if each != "*")


def broken_calls(old, new):
    """Why some call that suited the old parameters does not suit the new."""
    was, now = defaults_of(old), defaults_of(new)
    faults = [f"{name} is gone" for name in was if name not in now]
    faults += [f"{name} has lost its default" for name in was if was[name] and now.get(name) != was[name]]
    faults += [f"{name} is new and required" for name in now if not now[name] and name not in was]
    return faults + ([] if order_of(new)[: len(order_of(old))] == order_of(old) else ["the order has changed"])


@each_release
def test_every_public_name_takes_the_same_calls(release):
    names = frozen(release, "api")["names"]
    assert not set(names) - set(tolcard.__all__)
    faults = {name: broken_calls(old, offered.parameters(getattr(tolcard, name))) for name, old in names.items()}
    assert not {name: found for name, found in faults.items() if found}


@each_release
def test_every_class_and_result_keeps_its_members(release):
    for route, old in frozen(release, "api")["classes"].items():
        kind = offered.class_at(route)
        new, _ = offered.members(kind)
        fields = old.get("fields", [])
        assert new["fields"][: len(fields)] == fields, route
        assert not set(old.get("properties", ())) - {*new["properties"], *new["fields"]}, route
        for name, parameters in old.get("methods", {}).items():
            assert not broken_calls(parameters, offered.parameters(getattr(kind, name))), (route, name)


@each_release
def test_results_hold_plain_values_that_mirror_the_json(release, files):
    """So that `spec.type == "position"` stays true, however the engine comes to hold a kind."""
    result = tolcard.consult("loose.yaml")
    printed = json.loads(run("consult", "loose.yaml", "--json"))
    assert result.to_dict() == printed
    spec, verdict = printed["cards"][-1]["specs"][0], printed["requirements"][0]
    assert (result.specs[spec["id"]].type, result.verdicts[verdict["id"]].verdict) == (spec["type"], verdict["verdict"])
    assert [seat.role for seat in result.cards[0].locators] == [s["role"] for s in printed["cards"][0]["locators"]]


def test_a_refusal_lists_its_problems(tmp_path):
    with pytest.raises(tolcard.InputError) as refusal:
        tolcard.consult(tmp_path / "absent.yaml")
    assert [type(problem) for problem in refusal.value.problems] == [tolcard.Problem]


@each_release
def test_every_command_takes_the_same_arguments_and_flags(release):
    now = offered.commands()
    for name, old in frozen(release, "commands").items():
        arguments, flags = now[name]["arguments"], now[name]["flags"]
        assert len(arguments) >= len(old["arguments"]), name
        for was, argument in zip([*old["arguments"], *["optional"] * len(arguments)], arguments, strict=False):
            assert was.startswith("required") or argument.startswith("optional"), name
            assert argument.endswith("...") or not was.endswith("..."), name
        for flag, traits in old["flags"].items():
            assert set(traits) - {"required", *SHORTENED.get((name, flag), ())} <= set(flags.get(flag, ())), (
                name,
                flag,
            )
        required = [flag for flag, traits in flags.items() if "required" in traits]
        assert all("required" in old["flags"].get(flag, ()) for flag in required), name


@pytest.mark.parametrize(
    ("release", "name"), [pytest.param(r, name, id=f"{r.name}-{name}") for r in RELEASES for name in offered.runs(r)]
)
def test_the_json_keeps_its_keys_and_their_types(release, name, files):
    if lacking := offered.lacking_extra(name):
        pytest.skip(f"needs {lacking[0]}")
    old, new = frozen(release, "json")[name], offered.json_types(offered.runs(release)[name])
    # A list may have become empty, unless that hides keys.
    assert not [path for path in old if path not in new and not path.endswith("[]")]
    for path in (path for path in old if path in new):
        assert "absent" in old[path] or "absent" not in new[path], path
        if known := released_types(release)[ending(name, path)]:
            assert set(new[path]) - {"null", "absent"} <= known, path


def ending(name, path):
    return ".".join([name, *path.split(".")][-2:])


@cache
def released_types(release):
    """No one run shows every type of a key, such as `specs[].zone`, so all the commands' are pooled."""
    known = defaultdict(set)
    for name, paths in frozen(release, "json").items():
        for path, types in paths.items():
            known[ending(name, path)] |= set(types) - {"null", "absent"}
    return known


def load_shop(**content):
    """Raises InputError if the file names something that tolcard does not have."""
    Path("own.yaml").write_text(json.dumps(content, indent=1), encoding="utf-8")
    run("rules", "list", "own.yaml")


def rule(id, when, then):
    return {"id": id, "title": "A shop's rule", "when": when, "then": then, "because": "It was released."}


@each_release
def test_a_shop_can_name_every_rule(release, files):
    load_shop(disable=frozen(release, "rules")["ids"])


@each_release
def test_a_shop_can_read_every_fact_and_conclude_those_that_it_could(release, files):
    """A conclusion gives all the fields, so a new field that has no default fails here, as it would in a shop."""
    vocabulary, rules, own = frozen(release, "rules"), [], {}
    samples = {"text": "any text", "number": 1.5, "list": []}
    for kind, fields in (vocabulary["given"] | vocabulary["concluded"]).items():
        words = {name: allowed for name, allowed in fields.items() if isinstance(allowed, list)}
        pattern = {name: f"$v{number}" for number, name in enumerate(fields)} | words
        copies = {name: pattern[name] for name in fields if name not in words}
        own[f"own-{kind}"] = {"means": "A copy.", "fields": {name: fields[name] for name in copies}}
        rules.append(rule(f"reads-{kind}", [{kind: pattern}], [{f"own-{kind}": copies}]))
        if kind in vocabulary["concluded"]:
            fact = {name: words[name][0] if name in words else samples[fields[name]] for name in fields}
            rules.append(rule(f"concludes-{kind}", [{"project": {"units": "mm"}}], [{kind: fact}]))
    load_shop(facts=own, rules=rules)


@each_release
def test_a_shop_can_name_every_row_of_the_tables(release, files):
    """A row given without figures is accepted only if tolcard has it."""
    knowledge = frozen(release, "knowledge")
    tables = {table: {name: {} for name in names} for table, names in knowledge["rows"].items()}
    tables["processes"] |= {f"to-{grade}": {"position": grade} for grade in knowledge["grades"]}
    load_shop(**tables)
