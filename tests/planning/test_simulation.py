"""The simulation against closed forms, the oracles and the process worst case."""

import json
from dataclasses import dataclass, replace

import numpy as np
import pytest
from scipy import stats
from typer.testing import CliRunner

from tests.oracle import linear, parts
from tests.oracle.callouts import Callout, read_requirement
from tests.oracle.geometry import all_loads
from tests.oracle.inspector import Inspector
from tests.planning.test_witness import study_for
from tests.proof.test_oracle import case
from tests.support import CASES
from tolcard import InputError
from tolcard.cli import app
from tolcard.model.controls import Characteristic, Control
from tolcard.planning.cards.consult import run_consultation
from tolcard.planning.simulate.machining import Batch, Machining
from tolcard.planning.simulate.scatter import Scatter
from tolcard.planning.simulate.scope import OutOfScope, check_callout
from tolcard.planning.simulate.simulate import simulate, simulate_study
from tolcard.planning.simulate.tally import yield_of
from tolcard.planning.simulate.widths import width

FITS = ["least-squares", "contact"]
CUT_OFF = stats.truncnorm(-3, 3)


def run(project, count=20_000, **options):
    result = simulate_study(study_for(project), count, **options)
    return result, {each.id: each for each in result.requirements}


def shaft():
    project = case("hub")
    project["surfaces"] |= {"rough": {"before": "rim", "allowance": 0.3}, "sawn": {"before": "back"}}
    project["setups"][0]["cuts"] += [{"surface": "rough", "accuracy": 0.05}, {"surface": "sawn", "accuracy": 0.05}]
    project["setups"][1]["cuts"][1] |= {"size_accuracy": 0.06, "form_accuracy": 0.012}
    project["requirements"] |= {
        "fit": {"type": "size", "of": "rim", "limits": [79.94, 79.98]},
        "round": {"type": "cylindricity", "of": "rim", "tolerance": 0.004},
        "length": {"type": "distance", "of": "nose", "from": "back", "limits": [60.1, 60.4]},
    }
    return project | {"stock": {"accuracy": 0.5, "min_stock": 0.1}}


def crowd_the_limits(monkeypatch):
    """Every error on the boundary of its zone, where a wrong model would pass the worst case."""

    def draw(self, random, count):
        errors = self.spread @ random.standard_normal((len(self.spread), count))
        return errors * 0.5 / self.reach(errors)

    monkeypatch.setattr(Scatter, "draw", draw)


def check_bounds(project):
    study = study_for(project)
    result = simulate_study(study, 8000)
    for each, requirement in zip(result.requirements, study.project.requirements, strict=True):
        stack = study.process.proof(requirement.control, requirement.is_stock_removal).stack
        assert (stack is None) == (each.not_simulated is not None), each
        if stack is not None:
            (low, high), worst = each.process_bounds, stack.worst(study.process.values)
            assert high - low == pytest.approx(worst, rel=1e-3)
            assert low - 1e-7 <= each.histogram.least <= each.histogram.greatest <= high + 1e-7, each
            assert sum(each.histogram.counts) == 8000


@pytest.mark.parametrize("fit", FITS)
def test_no_part_exceeds_the_process_worst_case(fit, monkeypatch):
    check_bounds(case("swapped") | {"datum_fit": fit})
    crowd_the_limits(monkeypatch)
    group = case("plate")
    group["requirements"] = {
        "pair": {"type": "position", "of": ["dowel_1", "dowel_2"], "tolerance": 0.1, "datums": ["base"]}
    }
    for project in (*map(case, ("inverted", "overhang", "plate", "swapped", "unlocated")), shaft(), group):
        check_bounds(project | {"datum_fit": fit})


@pytest.mark.parametrize("fit", FITS)
@pytest.mark.parametrize("generate", [parts.turned_part, parts.milled_part])
def test_no_random_part_exceeds_it_either(generate, fit, monkeypatch):
    crowd_the_limits(monkeypatch)
    project = generate(3, requirements=3, datum_fit=fit)
    for cut in project["setups"][1]["cuts"]:
        cut["orientation_accuracy"] = cut["accuracy"] / 3
    check_bounds(project)


def test_parts_at_their_limits_come_near_the_oracles_worst_case(monkeypatch):
    crowd_the_limits(monkeypatch)
    for name in ("overhang", "inverted"):
        reached = 2 * run(case(name), 50_000)[1]["height"].histogram.greatest
        assert 0.8 < reached / linear.process_worst_case(case(name), "height") < 1 + 1e-6


@pytest.mark.parametrize("side", [None, [[0, 0, 0], [100, 0, 0], [90, 0, 40]]])
def test_contact_agrees_with_the_virtual_inspector(side):
    project = case("swapped") | {"datum_fit": "contact"}
    if side:
        project["surfaces"]["side"] = {"type": "plane", "normal": "-y", "corners": side}
    study, inspector, random = study_for(project), Inspector(project), np.random.default_rng(0)
    batch = Batch(Machining(study.process), lambda source: source.scatter.draw(random, 5))
    control, origin = (
        Control(Characteristic.POSITION, ("flank",), (("base",), ("side",))),
        study.part.surfaces["raw_top"].centre,
    )
    gauge = study.part.located(control)
    for index, ours in enumerate(width(gauge, batch.frames.deviations(gauge))):
        part = {
            name: np.array([study.part.space.force(p + origin, grid.normals[0]) for p in grid.points])
            @ batch.frames.twist(name)[:, index]
            for name, grid in inspector.grids.items()
        }
        assert ours == pytest.approx(inspector.measure(part, Callout("position", "flank", control.datums)), rel=1e-4)


def test_a_size_and_a_form_follow_the_stated_distribution():
    result, found = run(shaft(), 200_000)
    size, form = found["fit"], found["round"]
    assert size.limits == (79.94, 79.98)
    assert size.passed.share == pytest.approx(CUT_OFF.cdf(2) - CUT_OFF.cdf(-2), abs=0.002)
    assert size.cpk == pytest.approx(2 / CUT_OFF.ppf(0.99865), rel=0.02)
    assert form.passed.share == pytest.approx(CUT_OFF.cdf(1) - CUT_OFF.cdf(-1), abs=0.004)
    median, tail = CUT_OFF.ppf(0.75), CUT_OFF.ppf(1 - 0.00135 / 2)
    assert form.cpk == pytest.approx((1 - median) / (tail - median), abs=0.01)
    assert result.whole_part.share == pytest.approx(size.passed.share * form.passed.share, abs=0.004)


def test_off_centre_limits_and_stock_are_simulated():
    found = run(shaft())[1]
    length, round_stock, flat_stock = found["length"], found["stock:rim"], found["stock:back"]
    assert (length.quantity, length.limits) == ("distance", (60.1, 60.4))
    assert (length.histogram.least + length.histogram.greatest) / 2 == pytest.approx(60.25, abs=0.01)
    assert round_stock.limits == flat_stock.limits == (0.1, None)
    assert 0.2 < round_stock.histogram.least < 0.3 and not flat_stock.passed.failed
    thin = shaft()
    thin["surfaces"]["sawn"]["allowance"] = 0.11
    assert 0.05 < run(thin)[1]["stock:back"].passed.share < 0.95


def test_contributors_share_the_variance():
    project = case("swapped")
    project["surfaces"]["top"] = {"type": "plane", "normal": "z", "from": [0, 0, 40], "to": [100, 60, 40]}
    project["setups"][1]["cuts"].append({"surface": "top", "accuracy": 0.03})
    project["requirements"] = {"height": {"type": "position", "of": "top", "tolerance": 0.1, "datums": ["base"]}}
    shares = {(c.error, c.surface): c.share for c in run(project, 10)[1]["height"].contributors}
    assert shares == pytest.approx({("cut", "top"): 0.9, ("seating", "base"): 0.1}, abs=0.01)


@pytest.mark.parametrize(("count", "failed"), [(50, 0), (1000, 37), (7, 7)])
def test_the_interval_is_wilsons(count, failed):
    expected, ours = stats.binomtest(count - failed, count).proportion_ci(method="wilson"), yield_of(count, failed)
    assert (ours.low, ours.high) == pytest.approx(expected, abs=1e-6)


def test_what_is_not_simulated_says_why():
    project = case("unlocated")
    project["requirements"]["edge"] = {
        "type": "position",
        "of": "flat",
        "tolerance": 0.1,
        "unsupported": "a statistical tolerance",
    }
    result, found = run(project)
    assert "setup 20 leaves the rotation about x free" in found["clocked"].not_simulated
    assert "a statistical tolerance" in found["edge"].not_simulated
    assert result.whole_part is None and not result.all_passed


def test_a_detail_that_the_simulation_does_not_read_is_declined():
    @dataclass(frozen=True)
    class Sprung(Control):
        spring_back: float = 0.0

    study = study_for(case("overhang"))
    (requirement,) = study.project.requirements
    with pytest.raises(OutOfScope, match="spring back"):
        check_callout(study.part, replace(requirement, control=Sprung("position", ("top",), spring_back=1.0)))


def test_the_seed_decides_the_parts_and_other_requirements_do_not():
    first, more = run(case("hub"), seed=5)[1]["C6"], run(shaft(), seed=5)[1]["C6"]
    assert first == more
    assert first.histogram != run(case("hub"), seed=6)[1]["C6"].histogram


def within_zone(random, rows, tolerance, count):
    """The documented scatter of a face, written afresh: its heights at the corners."""
    fitted = random.normal(size=(2 * count, len(rows))) @ (rows @ np.linalg.pinv(rows))
    heights = fitted * tolerance / 6 / fitted.std(axis=0).max()
    return heights[np.abs(heights).max(axis=1) <= tolerance / 2][:count] @ np.linalg.pinv(rows).T


def test_statistical_cards_give_the_yield_that_they_claim():
    project = case("overhang")
    cards = run(project, 10, target_yield=0.99)[0].statistical
    (verdict,), specs = cards.consultation.requirements, list(cards.consultation.specs.values())
    assert verdict.verdict == "statistical" and verdict.worst_case > 0.3 and not cards.consultation.guaranteed
    assert all(spec.tolerance > cards.widened[spec.id] and "statistical" in spec.purpose for spec in specs)
    assert [spec.datums for spec in specs] == [(("pad",),)] * 2
    surfaces, random = Inspector(project).surfaces, np.random.default_rng(1)
    rows = {name: all_loads(surface.points, np.eye(3)[2:]) for name, surface in surfaces.items()}
    twists = {spec.of[0]: within_zone(random, rows[spec.of[0]], spec.tolerance, 100_000) for spec in specs}
    needed = 2 * np.abs((twists["top"] - twists["base"]) @ rows["top"].T).max(axis=1)
    share = np.mean(needed <= read_requirement(project, surfaces, "height").tolerance)
    assert 0.99 < share < 0.998
    assert share == pytest.approx(cards.yields["height"].share, abs=0.002)


@pytest.mark.parametrize("fit", FITS)
def test_no_statistical_verdict_is_guaranteed(fit):
    for project in (case("plate"), case("swapped"), shaft()):
        cards = run(project | {"datum_fit": fit}, 10, target_yield=0.99)[0].statistical
        proved = run_consultation(study_for(project | {"datum_fit": fit})).verdicts
        for verdict in cards.consultation.requirements:
            assert verdict.verdict != "guaranteed"
            assert verdict.verdict == "statistical" or proved[verdict.id].verdict != "guaranteed"
            if verdict.verdict == "statistical" and verdict.worst_case > verdict.tolerance:
                assert cards.yields[verdict.id].low >= 0.99


def test_a_yield_that_the_process_cannot_give_is_too_tight():
    project = case("overhang")
    project["requirements"]["height"]["tolerance"] = 0.03
    cards = run(project, 10, target_yield=0.99)[0].statistical
    assert cards.consultation.requirements[0].verdict == "too-tight"
    assert cards.yields["height"].high < 0.99 and not cards.met
    assert all(spec.tolerance == spec.achievable for spec in cards.consultation.specs.values())


@pytest.mark.parametrize(
    "options", [{"parts": 0}, {"parts": 10**12}, {"seed": -1}, {"target_yield": 99.73}, {"target_yield": float("nan")}]
)
def test_bad_options_are_refused(options):
    with pytest.raises(InputError, match="fix: give"):
        simulate(CASES / "hub.yaml", **options)


def test_progress_reaches_the_end():
    seen = []
    simulate(CASES / "overhang.yaml", parts=20_000, progress=lambda doing, done, whole: seen.append((done, whole)))
    assert len(seen) > 1 and seen == sorted(seen) and seen[-1] == (20_000, 20_000)


def test_the_command(tmp_path):
    def tolcard(*arguments):
        return CliRunner().invoke(app, ["simulate", "--parts", "3000", *map(str, arguments)])

    done = tolcard(CASES / "hub.yaml", "--json", "--yield", "0.99")
    assert done.exit_code == 0
    assert json.loads(done.stdout) == simulate(CASES / "hub.yaml", parts=3000, target_yield=0.99).to_dict()
    (path := tmp_path / "shaft.yaml").write_text(json.dumps(shaft()).replace('"rim"', '"[bold]rim"'))
    done = tolcard(path, "--yield", "0.99")
    assert done.exit_code == 1 and max(map(len, done.stdout.splitlines())) <= 80
    assert all(words in done.stdout for words in ("size of [bold]rim", "Cpk", "█", "Whole part", "statistical value"))
