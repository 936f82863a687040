"""The simulation on the vocabulary of real drawings: against closed forms, and the process worst case."""

import numpy as np
import pytest

from tests.oracle.shop_parts import SUBJECTS, shop_part
from tests.planning.test_simulation import CUT_OFF, crowd_the_limits, run
from tests.support import ROOT, case, spec
from tolcard import simulate


@pytest.mark.parametrize(("number", "subject"), list(enumerate(SUBJECTS)))
def test_parts_at_their_limits_keep_within_the_process_worst_case(number, subject, monkeypatch):
    crowd_the_limits(monkeypatch)
    project = shop_part([subject], 1, ["least-squares", "contact"][number % 2])
    for cut in project["setups"][-1]["cuts"]:
        cut["orientation_accuracy"] = cut["accuracy"] / 3
    found = run(project, 2000)[1][subject]
    (low, high), histogram = found.process_bounds, found.histogram
    assert low - 1e-7 <= histogram.least < histogram.greatest <= high + 1e-7


@pytest.mark.parametrize("name", ["bracket", "housing", "shaft"])
def test_every_requirement_of_an_example_is_simulated_once(name):
    found = simulate(ROOT / "examples" / f"{name}.yaml", parts=500).requirements
    assert [each.not_simulated for each in found] == [None] * len({each.id for each in found})


def rim_by_size_alone(requirement, **figures):
    """The rim is cut with its datum, and all but perfectly placed."""
    project = case(
        "hub", requirements={"R": requirement, "fit": {"type": "size", "of": "rim", "limits": [79.97, 80.03]}}
    )
    project["setups"][1]["cuts"] = [cut for cut in project["setups"][1]["cuts"] if cut["surface"] != "rim"]
    cuts = [cut | {"accuracy": 1e-6} for cut in project["setups"][0]["cuts"]]
    rim = {"surface": "rim", "accuracy": 1e-6, "size_accuracy": 0.06} | figures
    project["setups"][0]["cuts"] = [*cuts, rim]
    return project


@pytest.mark.parametrize("modifier", ["M", "L"])
def test_a_bonus_follows_the_size(modifier):
    found = run(rim_by_size_alone(spec("position", "rim", 0, "spigot", modifier=modifier)), 50_000)[1]["R"]
    assert (found.quantity, found.limits) == ("zone needed less bonus", (None, 0))
    assert (found.histogram.least, found.histogram.greatest) == pytest.approx((-0.06, 0), abs=0.001)
    assert found.cpk == pytest.approx(3 / CUT_OFF.ppf(0.99865), rel=0.02)


@pytest.mark.parametrize(("internal", "modifier", "sense"), [(False, "M", 1), (True, "M", -1), (False, "L", -1)])
def test_the_bonus_grows_away_from_the_modifiers_limit(internal, modifier, sense, monkeypatch):
    monkeypatch.setattr("tolcard.planning.simulate.machining.Batch.size_error", lambda batch, name: np.array([0.01]))
    project = rim_by_size_alone(spec("position", "rim", 0.1, "spigot", modifier=modifier))
    project["surfaces"]["rim"]["internal"] = internal
    assert run(project, 10)[1]["R"].histogram.greatest == pytest.approx(sense * 0.01 - 0.03, abs=1e-5)


def test_a_profile_counts_the_size_and_a_run_out_the_form():
    profile = run(rim_by_size_alone(spec("profile", "rim", 0.02, "spigot")), 100_000)[1]["R"]
    assert profile.passed.share == pytest.approx(CUT_OFF.cdf(2) - CUT_OFF.cdf(-2), abs=0.003)
    runout = run(rim_by_size_alone(spec("runout", "rim", 0.004, "spigot"), form_accuracy=0.012), 100_000)[1]["R"]
    assert runout.passed.share == pytest.approx(CUT_OFF.cdf(1) - CUT_OFF.cdf(-1), abs=0.005)


def test_a_part_passes_only_if_all_the_zones_of_a_requirement_do():
    project = case("plate", requirements={"fit": {"type": "size", "of": ["dowel_1", "dowel_2"], "tolerance": 0.02}})
    for cut in (cut for setup in project["setups"] for cut in setup["cuts"]):
        cut |= {"dowel_1": {"size_accuracy": 0.06}, "dowel_2": {"size_accuracy": 0.03}}.get(cut["surface"], {})
    (found,) = run(project, 100_000)[0].requirements
    both = (CUT_OFF.cdf(1) - CUT_OFF.cdf(-1)) * (CUT_OFF.cdf(2) - CUT_OFF.cdf(-2))
    assert found.passed.share == pytest.approx(both, abs=0.005)
    assert found.description.startswith("size of dowel_1") and found.contributors[0].surface == "dowel_1"


def test_statistical_cards_serve_every_zone_of_a_requirement():
    project = case("overhang")
    project["surfaces"]["boss"] = {"type": "plane", "normal": "z", "from": [45, 10, 50], "to": [55, 20, 50]}
    project["setups"][-1]["cuts"].append({"surface": "boss", "accuracy": 0.01})
    project["requirements"]["height"] |= {"of": ["top", "boss"], "each": True}
    cards = run(project, 10, target_yield=0.99)[0].statistical
    alone = run(case("overhang"), 10, target_yield=0.99)[0].statistical
    values = [{s.of[0]: s.tolerance for s in each.consultation.specs.values()} for each in (cards, alone)]
    assert cards.met and cards.yields["height"].low >= 0.99
    assert all(0.7 * value < values[0][name] <= value for name, value in values[1].items())
