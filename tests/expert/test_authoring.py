"""A shop's rules: checking them, testing them, and what they do to a consultation."""

from pathlib import Path

import pytest
from typer.testing import CliRunner

import tolcard
from tests.support import ROOT
from tolcard.cli import app
from tolcard.expert.authoring.checks import check_rules, run_rule_examples
from tolcard.expert.authoring.starters import write_starter
from tolcard.expert.authoring.tables import tables_of
from tolcard.expert.shop import load_shop

HUB = (ROOT / "tests" / "cases" / "hub.yaml").read_text(encoding="utf-8")
SHOP = ROOT / "examples" / "shop"
ROW = "association: {pair: $p, class: complex, elements: point-line-and-plane, construction: as-the-first}"


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")
    return name


def own(when, then="warning: {text: x}", more=""):
    rule = f"- id: own\n  title: T\n  because: B\n  when: [{when}]\n  then: [{then}]\n"
    return write("own.yaml", f"rules:\n{rule}{more}")


def consult(text=HUB, shop=()):
    return tolcard.consult(write("part.yaml", text), shop=shop, advice=False)


def test_the_shipped_rules_and_the_example_shop_are_clean_and_all_fired():
    for shop in ([], [SHOP]):
        assert check_rules(shop).problems == ()
    run = run_rule_examples([SHOP])
    assert (run.problems, run.notes) == ((), ())


def test_the_tables_have_the_cases_that_geometry_allows():
    pairs = {(c["first"], c["second"], c["relation"]) for c in tables_of(load_shop())[0].cases}

    def relations(*classes):
        return {relation for *pair, relation in pairs if tuple(pair) == classes}

    assert relations("cylindrical", "cylindrical") == {"coaxial", "parallel", "perpendicular", "oblique"}
    assert relations("planar", "planar") == {"parallel", "perpendicular", "oblique"}
    assert relations("cylindrical", "spherical") == {"on-axis", "off-axis"}
    assert relations("spherical", "spherical") == {"concentric", "apart"}
    assert len({pair[:2] for pair in pairs}) == 28


@pytest.mark.parametrize(
    ("rule", "line", "message"),
    [
        (["surfce: {}"], 5, "did you mean 'surface'"),
        (["surface: {diametre: 3}"], 5, "did you mean 'diameter'"),
        (["surface: {name: $name}", "warning: {text: $nmae}"], 6, "$nmae is not bound"),
        (["project: {}, not: {warning: {}}"], 2, "a cycle through negation"),
        (["preferred-datum: {}"], 2, "can never fire"),
        (
            ["fragile: {}", "warning: {text: x}", "facts: {fragile: {means: x, given: true, fields: {}}}"],
            2,
            "never fire",
        ),
        (["pair: {id: $p, first: planar, second: cylindrical}", ROW], 2, "the order of the classes"),
        (["pair: {id: $p, first: planar, second: planar, relation: oblique}", ROW], 2, "'replaces: meeting-planes'"),
        (["pair: {id: $p, first: planar}, project: {units: in}", ROW], 2, "an overlap in the reclassification"),
        (["project: {}", "warning: {text: x}", "disable: [parallel-planes]"], 7, "a gap in the reclassification"),
        (["project: {}", "warning: {text: x}", "disable: [template-7-7-apart]"], 7, "a gap in the template table"),
        (["project: {}", "warning: {text: x}", "disable: [drop-tertiry]"], 7, "did you mean 'drop-tertiary'"),
        (["project: {}", "warning: {text: x}", "fixturs: {}"], 7, "did you mean 'fixtures'"),
    ],
)
def test_check_finds(rule, line, message):
    problem, *_ = check_rules([own(*rule)]).problems
    assert str(problem).startswith(f"own.yaml:{line}: ")
    assert message in str(problem)


def test_a_failed_check_exits_1_and_a_broken_file_is_refused():
    assert CliRunner().invoke(app, ["rules", "check", "--rules", own("surfce: {}")]).exit_code == 1
    for path in (write("broken.yaml", "rules: [{"), "absent.yaml", write("part.yaml", HUB)):
        with pytest.raises(tolcard.InputError, match=path):
            check_rules([path])


def test_a_failing_example_fails_and_an_unfired_rule_is_noted():
    run = run_rule_examples(
        [own("surface-attribute: {}", more="  examples: [{given: [setup: {}], expect: [warning: {}]}]")]
    )
    assert [str(problem) for problem in run.problems] == [
        "own.yaml:7: own: expected warning {}, but got no warning at all"
    ]
    assert [(str(note.place), note.cause) for note in run.notes] == [
        ("own.yaml:2", "note: no example fires the rule 'own'")
    ]


def test_a_rule_that_drops_a_needed_datum_is_caught_by_the_proof_and_named():
    shop = own("draft-datum: {draft: $d, rank: 2, surface: nose}", "dropped: {draft: $d, rank: 2, surface: nose}")
    verdict = consult(shop=shop).verdicts["C6"]
    assert verdict.verdict == "not-guaranteed"
    assert "'own' (own.yaml:2)" in verdict.reason


def test_a_runaway_stops_the_consultation():
    with pytest.raises(tolcard.InputError, match=r"own.yaml:2: the rule 'own' ran away"):
        consult(shop=own("role: {name: $n}", "role: {name: $n$n, removes: 1}"))


def test_a_rule_is_disabled_or_replaced_from_the_project_file():
    assert consult().specs["30.1"].datums == (("back",),)
    write("own.yaml", "disable: [drop-last-secondary]")
    assert consult(f"shop: own.yaml\n{HUB}").specs["30.1"].datums == (("back",), ("rim",))
    drop = (
        "draft-datum: {draft: $d, rank: 2, surface: spigot, adds: 0}",
        "dropped: {draft: $d, rank: 2, surface: spigot}",
    )
    specs = consult(shop=own(*drop, more="  replaces: drop-last-secondary")).specs
    assert (specs["20.1"].datums, specs["30.1"].datums) == ((("shoulder",),), (("back",), ("rim",)))


def test_the_example_shop_warns_of_a_short_centring_and_a_raw_locator_used_twice():
    assert [w for w in consult(shop=SHOP).warnings if "bar is 40 long" in w]
    twice = HUB.replace("surface: spigot, as: short-centring", "surface: bar, as: short-centring")
    assert [w for w in consult(twice, SHOP).warnings if "setup 20 locates on the raw surface bar" in w]


def test_the_example_shop_keeps_a_thread_from_being_a_datum():
    threaded = HUB.replace("spigot:   {type: cylinder,", "spigot:   {type: thread, pitch: 1.5,")

    def uses_the_thread(result):
        return any(("spigot",) in spec.datums for spec in result.specs.values())

    assert uses_the_thread(consult(threaded))
    result = consult(threaded, SHOP)
    assert not uses_the_thread(result)
    assert "spigot is a thread" in result.verdicts["C6"].reason


def test_the_example_shop_adds_a_spec_from_an_attribute_and_a_fixture():
    text = HUB.replace("back:     {type: plane,", "back:     {attributes: {seal: gasket}, type: plane,")
    result = consult(text.replace("repeatability: 0.05", "fixture: hydraulic-chuck"), SHOP)
    (spec,) = (spec for spec in result.specs.values() if spec.type == "flatness")
    assert (spec.of, spec.tolerance) == (("back",), 0.02)
    assert "back carries a seal" in " ".join(tolcard.why(result, spec.id).split())
    assert [a.value for a in result.assumptions if (a.surface, a.figure) == ("rim", "repeatability")] == [0.008]


def test_the_starter_is_clean_and_is_not_overwritten():
    (path,) = write_starter(Path("shop"))
    assert check_rules(["shop"]).passed
    assert "drill hole (diameter 6) in pecks" in consult(shop="shop").warnings[0]
    write(path, "# Mine.")
    with pytest.raises(tolcard.InputError, match="exists already"):
        write_starter(Path("shop"))
    assert path.read_text() == "# Mine."
