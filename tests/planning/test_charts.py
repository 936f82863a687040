"""One-dimensional charts with published answers, stock removal and working dimensions."""

import random

import dimstack
import numpy as np
import pytest
from scipy.optimize import LinearConstraint, milp

from tests.support import WHOLE_CHAINS, consult, only, outline, spec, verify
from tolcard.output.terminal.chart import chart_text


def face(x, normal):
    return {"type": "plane", "normal": normal, "at": [x, 0, 0], "diameter": 50}


def setup(id, locator, **cuts):
    """A cut at ±x has an accuracy of 2x."""
    listed = [{"surface": name, "accuracy": 2 * x} for name, x in cuts.items()]
    return {"id": id, "locate": [{"surface": locator, "repeatability": 0}], "cuts": listed}


def distance(of, start, low, high):
    return {"type": "distance", "of": of, "from": start, "limits": [low, high]}


def project(surfaces, requirements, setups, **stock):
    return {
        "datum_fit": "least-squares",
        "stock": stock,
        "surfaces": surfaces,
        "requirements": requirements,
        "setups": setups,
    }


def chart_1(a1):
    surfaces = {"left": face(0, "-x"), "step": face(40, "x"), "right": face(50, "x")}
    drawing = {"A0": distance("step", "right", 9.64, 10), "A1": distance("right", "left", 50 - a1, 50)}
    return project(surfaces, drawing, [setup(10, "left", right=a1 / 2), setup(20, "left", step=0.05)], accuracy=1)


def test_chart_1_works_to_40_plus_019():
    result = consult(chart_1(0.17))
    made = outline(result)["20 position step left"]
    middle = made.dimensions[0].value
    assert result.guaranteed
    assert (middle - made.tolerance / 2, middle + made.tolerance / 2) == pytest.approx((40, 40.19))


def test_chart_1_has_no_solution_with_a_wide_first_dimension():
    assert consult(chart_1(0.40)).verdicts["A0"].verdict == "too-tight"


def test_off_centre_cards_verify_and_the_same_widths_on_nominal_do_not():
    cards = consult(chart_1(0.17)).to_dict()["cards"]
    assert verify(chart_1(0.17), cards).guaranteed
    centred = {10: [spec("position", "right", 0.17, "left")], 20: [spec("position", "step", 0.19, "left")]}
    verdict = verify(chart_1(0.17), centred).verdicts["A0"]
    assert (verdict.verdict, verdict.worst_case) == ("not-guaranteed", pytest.approx(0.72))
    written = {10: [distance("right", "left", 49.83, 50)], 20: [distance("step", "left", 40, 40.19)]}
    assert verify(chart_1(0.17), written).guaranteed


def test_limits_that_contradict_each_other_cost_tolerance():
    part = chart_1(0.17)
    part["requirements"]["A2"] = distance("step", "left", 39.5, 39.7)
    assert not consult(part).guaranteed


def chart_2():
    surfaces = {"L": face(0, "-x"), "S": face(40, "x"), "R": face(100, "x")}
    surfaces |= {"L0": {"before": "L", "allowance": 3}, "R0": {"before": "R", "allowance": 2}}
    setups = [setup(10, "R0", L=0.2), setup(20, "L", S=0.1), setup(30, "L", R=0.1)]
    return project(surfaces, {"SR": distance("S", "R", 59.8, 60.2)}, setups, accuracy=1, min_stock=1.7)


def test_chart_2():
    result = consult(chart_2())
    removal = result.verdicts["stock:R"].removal
    assert result.verdicts["SR"].worst_case == pytest.approx(0.4)
    assert (removal.least, removal.most) == pytest.approx((1.7, 2.3))
    assert result.verdicts["stock:R"].tolerance == pytest.approx(0.6)
    chart = chart_text(result, np.array([1.0, 0, 0]))
    assert "102 ±0.2  L from R0" in chart
    assert "1.7 to 2.3" in chart


def chart_3(t, allowance):
    places = {"L": (0, "-x"), "S1": (40, "-x"), "S2": (52, "-x"), "S3": (112, "x"), "S4": (137, "x"), "R": (167, "x")}
    surfaces = {name: face(*place) for name, place in places.items()}
    surfaces |= {f"{name}r": {"before": name, "allowance": 0.5 if name in "LR" else allowance} for name in places}
    setups = [
        setup(10, "Rr", S3r=0.1, S4r=0.1, Lr=0.2),
        setup(20, "Lr", S1r=0.1, S2r=0.1),
        setup(30, "Lr", R=0.1),
        setup(40, "R", S3=0.05, S4=0.05, L=t),
        setup(50, "L", S1=0.05, S2=0.05),
    ]
    return project(surfaces, {"gap": distance("S2", "S3", 59.7, 60.3)}, setups, accuracy=2, min_stock=0.1)


def test_chart_3_fails_as_first_planned():
    verdicts = consult(chart_3(0.3, 0.5)).verdicts
    assert (verdicts["gap"].verdict, verdicts["gap"].achievable) == ("too-tight", pytest.approx(0.8))
    stocks = [verdicts[f"stock:{name}"] for name in ("S1", "S2")]
    assert [stock.removal.allowance - stock.achievable / 2 for stock in stocks] == pytest.approx([-0.05, -0.05])


def test_chart_3_holds_once_mended():
    assert consult(chart_3(0.2, 0.8)).guaranteed


def test_allowances_left_blank_are_worked_out_and_then_hold():
    part = chart_3(0.2, None)
    result = consult(part)
    worked_out = {v.removal.before: v.removal for v in result.requirements if v.removal and v.removal.worked_out}
    assert result.guaranteed
    assert sorted(worked_out) == ["S1r", "S2r", "S3r", "S4r"]
    for name, removal in worked_out.items():
        assert 0.1 <= removal.least < 0.15 + 1e-9
        part["surfaces"][name]["allowance"] = removal.allowance
    assert verify(part, result.to_dict()["cards"]).guaranteed
    assert outline(result)["20 position S1r Lr"].dimensions[0].value == pytest.approx(
        40.5 - worked_out["S1r"].allowance
    )


def turned_twice(internal, shop=()):
    journal = {"type": "cylinder", "from": [0, 0, 0], "to": [40, 0, 0], "diameter": 30, "internal": internal}
    surfaces = {
        "bar": journal | {"diameter": 60, "internal": False},
        "journal": journal,
        "rough": {"before": "journal", "allowance": 0.5},
    }
    drawing = {"fit": {"type": "size", "of": "journal", "limits": [29.96, 29.98]}}
    part = project(
        surfaces, drawing, [setup(10, "bar", rough=0.05), setup(20, "bar", journal=0.01)], accuracy=1, min_stock=0.1
    )
    return consult(part, shop)


@pytest.mark.parametrize("internal", [False, True])
def test_stock_on_a_diameter_counts_sizes_eccentricity_and_form(internal):
    result = turned_twice(internal, WHOLE_CHAINS)
    specs, levers = outline(result), {t.spec: t.coefficient for t in result.verdicts["stock:journal"].terms}
    assert result.guaranteed
    assert {key: levers[s.id] for key, s in specs.items()} == {
        "10 coaxiality rough bar": 1,
        "10 cylindricity rough": 2.5,
        "10 size rough": 0.5,
        "20 coaxiality journal bar": 1,
        "20 cylindricity journal": 2.5,
        "20 size journal": 0.5,
    }
    assert specs["20 size journal"].limits == (29.96, 29.98)
    assert sum(specs["10 size rough"].limits) / 2 == pytest.approx(28.97 if internal else 30.97)


def extreme_radius(specs, setup, name, sense, count=72):
    """Of any section that meets a card, seen from the datum axis: the largest radius, or for `sense` -1 the least.

    The unknowns are its radii, then the centre and the inner radius of the ring that holds it.
    """
    angles = np.arange(count) * 2 * np.pi / count
    spokes, radii = np.column_stack([np.cos(angles), np.sin(angles)]), np.eye(count, count + 3)
    in_ring = np.column_stack([np.eye(count), -spokes, -np.ones(count)])
    off_centre = spokes @ (2 / count * spokes.T @ radii)
    two_point = radii + np.roll(radii, count // 2, axis=0)
    card = [LinearConstraint(two_point, *specs[f"{setup} size {name}"].limits)]
    if runout := specs.get(f"{setup} total-runout {name} bar"):
        about_the_datum = np.column_stack([np.eye(count), 0 * spokes, -np.ones(count)])
        card.append(LinearConstraint(about_the_datum, 0, runout.tolerance))
    else:
        eccentricity = specs[f"{setup} coaxiality {name} bar"].tolerance / 2
        card.append(LinearConstraint(in_ring, 0, specs[f"{setup} cylindricity {name}"].tolerance))
        card.append(LinearConstraint(off_centre, -eccentricity, eccentricity))
    return milp(-sense * radii[0], constraints=card, bounds=(-np.inf, np.inf)).x[0]


@pytest.mark.parametrize("internal", [False, True])
@pytest.mark.parametrize(("shop", "held_by"), [((), "total-runout"), (WHOLE_CHAINS, "coaxiality")])
def test_no_lobed_section_that_meets_the_cards_is_left_less_stock(internal, shop, held_by):
    result, outward = turned_twice(internal, shop), -1 if internal else 1
    specs, removal = outline(result), result.verdicts["stock:journal"].removal
    assert f"10 {held_by} rough bar" in specs
    rough, finished = extreme_radius(specs, 10, "rough", -outward), extreme_radius(specs, 20, "journal", outward)
    thinnest = outward * (rough - finished)
    assert removal.min_stock <= removal.least <= thinnest + 1e-7
    assert removal.allowance - thinnest > 0.85 * (removal.allowance - removal.least)


@pytest.mark.parametrize("seed", range(5))
def test_one_dimensional_stacks_agree_with_dimstack(seed):
    rng = random.Random(seed)
    places = [0, *rng.sample(range(5, 200), rng.randint(2, 6))]
    halves = [rng.choice([0.01, 0.025, 0.05, 0.1]) for _ in places[1:]]
    surfaces = {f"f{i}": face(x, rng.choice(["x", "-x"])) for i, x in enumerate(places)}
    setups = [setup(10 * i, f"f{i - 1}", **{f"f{i}": half}) for i, half in enumerate(halves, 1)]
    drawing = {"overall": distance(f"f{len(halves)}", "f0", places[-1] - 1, places[-1] + 1)}
    links = [
        dimstack.dim.Dim(b - a, dimstack.tol.Bilateral.symmetric(h))
        for a, b, h in zip(places, places[1:], halves, strict=False)
    ]
    peer = dimstack.calc.WC(dimstack.stack.Stack(dims=links))
    assert only(consult(project(surfaces, drawing, setups, accuracy=1))).achievable == pytest.approx(
        peer.abs_upper - peer.abs_lower
    )


@pytest.mark.parametrize("limits", [[9.95, 10.05], [10, 10.1], [9.9, 10]])
@pytest.mark.parametrize("is_a_gap", [False, True])
def test_stock_between_two_thicknesses_is_their_difference(limits, is_a_gap):
    out, back = ("-x", "x") if is_a_gap else ("x", "-x")
    surfaces = {"base": face(0, back), "top": face(10, out), "rough": {"before": "top", "allowance": 0.5}}
    setups = [setup(10, "base", rough=0.01), setup(20, "base", top=0.005)]
    plate = project(surfaces, {"thick": distance("top", "base", *limits)}, setups, accuracy=0.004, min_stock=0.1)
    before = [9.4, 9.55] if is_a_gap else [10.45, 10.6]
    cards = {
        10: [{"type": "distance", "of": "rough", "from": "base", "limits": before}],
        20: [{"type": "distance", "of": "top", "from": "base", "limits": limits}],
    }
    removal = verify(plate | {"datum_fit": "contact"}, cards).verdicts["stock:top"].removal
    stock = [abs(rough - finished) for rough in before for finished in limits]
    assert (removal.least, removal.most) == pytest.approx((min(stock), max(stock)))
