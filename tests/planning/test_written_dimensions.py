"""Cards that place their own zones. The expected figures are worked by hand, along one axis."""

import numpy as np
import pytest

from tests.support import consult, only, spec, verify
from tolcard.output.terminal.chart import chart_text


def face(normal, x):
    return {"type": "plane", "normal": normal, "at": [x, 0, 0], "diameter": 30}


def distance(of, start, limits):
    return {"type": "distance", "of": of, "from": start, "limits": limits}


def size(of, limits):
    return {"type": "size", "of": of, "limits": limits}


def cuts(*names):
    return [{"surface": name, "accuracy": 0.01} for name in names]


def pin(face_allowance=None, round_allowance=None, internal=False, **requirements):
    """R and D are roughed with L in setup 10, and finished from L and the rough diameter in setup 20."""
    surfaces = {"L": face("-x", 0), "R": face("x", 50), "R0": {"before": "R", "allowance": face_allowance}}
    surfaces["D"] = {"type": "cylinder", "from": [0, 0, 0], "to": [40, 0, 0], "diameter": 30, "internal": internal}
    surfaces["D0"] = {"before": "D", "allowance": round_allowance}
    setups = [{"id": 10, "cuts": cuts("L", "R0", "D0")}, {"id": 20, "locate": ["D0", "L"], "cuts": cuts("R", "D")}]
    setups[1]["locate"] = [{"surface": name, "repeatability": 0.001} for name in ("L", "D0")]
    project = {"format": 1, "datum_fit": "least-squares", "stock": {"min_stock": 0.1}, "surfaces": surfaces}
    return project | {"requirements": requirements, "setups": setups}


@pytest.mark.parametrize("allowance", [None, 1])
@pytest.mark.parametrize("rough", [49.5, 50, 50.25, 50.3, 51, 51.9])
def test_the_stock_on_a_face_is_what_the_cards_leave(allowance, rough):
    project = pin(allowance)
    cards = {10: [distance("R0", "L", [rough - 0.2, rough + 0.2])], 20: [distance("R", "L", [49.83, 50])]}
    verdict = verify(project, cards).verdicts["stock:R"]
    least, most = rough - 0.2 - 50, rough + 0.2 - 49.83
    assert (verdict.removal.least, verdict.removal.most) == pytest.approx((least, most))
    assert verdict.verdict == ("guaranteed" if least > 0.0999 else "not-guaranteed")


@pytest.mark.parametrize("internal", [False, True])
@pytest.mark.parametrize("allowance", [None, 0.3])
@pytest.mark.parametrize("stock", [-0.1, 0.2, 0.3, 0.5])
def test_so_is_the_stock_on_a_diameter(internal, allowance, stock):
    rough = 30 + 2 * stock * (-1 if internal else 1)
    first = [size("D0", [rough - 0.1, rough + 0.1]), spec("cylindricity", "D0", 0.004)]
    second = [size("D", [29.98, 30.02]), spec("cylindricity", "D", 0.004), spec("coaxiality", "D", 0.1, "D0")]
    verdict = verify(pin(None, allowance, internal), {10: first, 20: second}).verdicts["stock:D"]
    half = (0.1 + 0.02) / 2 + 0.1 / 2 + 2.5 * 0.008 / 2
    assert (verdict.removal.least, verdict.removal.most) == pytest.approx((stock - half, stock + half), abs=1e-4)
    assert (verdict.verdict == "not-guaranteed") == (stock - half < 0.1)
    assert verdict.worst_case > 0 and verdict.achievable > 0


def test_with_no_dimensions_the_allowance_is_still_worked_out():
    cards = {10: [spec("position", "R0", 0.4, "L")], 20: [spec("position", "R", 0.2, "L")]}
    removal = verify(pin(), cards).verdicts["stock:R"].removal
    assert (removal.allowance, removal.worked_out, removal.by_cards) == (0.4, True, False)


def test_a_drawing_that_sizes_a_rough_state_settles_its_allowance():
    result = consult(pin(rough=size("D0", [30.1, 30.2]), fine=size("D", [29.98, 30.02]))).verdicts["stock:D"]
    assert (result.verdict, result.removal.allowance) == ("not-guaranteed", pytest.approx(0.075))


def test_a_drawn_distance_to_a_face_whose_allowance_is_blank_is_not_analysed():
    verdict = consult(pin(length=distance("R0", "L", [49.9, 50.1]))).verdicts["length"]
    assert verdict.verdict == "not-analysed" and "allowance of R0" in verdict.reason


def test_allowances_that_are_settled_only_together_are_not_guessed():
    project = pin()
    project["surfaces"]["R1"] = {"before": "R0"}
    project["setups"][0]["cuts"] = cuts("L", "R1", "D0")
    project["setups"][1]["cuts"] = cuts("R0", "R", "D")
    later = [spec("position", name, 0.1, "L") for name in ("R0", "R")]
    result = verify(project, {10: [distance("R1", "L", [50.2, 50.4])], 20: later})
    assert result.verdicts["stock:R0"].verdict == "not-guaranteed"
    assert any("only together" in warning for warning in result.warnings)


def boxed(value, **more):
    return spec("position", "R", 0.1, "L", dimensions=value, **more)


@pytest.mark.parametrize(
    ("written", "worst"),
    [(boxed(50.15), 0.1), (boxed(50), 0.4), (boxed(50.5), 0.8), (boxed(50.15, offset=[0.15, 0, 0]), 0.1)],
)
def test_a_boxed_dimension_places_the_zone(written, worst):
    result = verify(pin(1, length=distance("R", "L", [50, 50.3])), {20: [written]})
    assert result.verdicts["length"].worst_case == pytest.approx(worst)


@pytest.mark.parametrize(
    ("written", "words"),
    [
        (boxed(50.5, offset=[0.15, 0, 0]), "disagree"),
        (boxed(50) | {"dimensions": [{"value": 50.15, "start": "D0"}]}, "length of R from L along x"),
    ],
)
def test_a_spec_whose_place_is_in_doubt_proves_nothing(written, words):
    result = verify(pin(1, length=distance("R", "L", [50, 50.3])), {20: [written]})
    assert result.verdicts["length"].verdict == "not-guaranteed"
    assert any("cards.yaml:1" in warning and words in warning for warning in result.warnings)


def test_editing_a_working_dimension_in_a_result_is_noticed():
    project = pin()
    cards = consult(project).to_dict()["cards"]
    assert verify(project, cards).verdicts["stock:R"].verdict == "guaranteed"
    (rough,) = (d for card in cards for s in card["specs"] for d in s["dimensions"] if "R0" in (d["of"], d["start"]))
    rough["value"] -= 0.06
    assert verify(project, cards).verdicts["stock:R"].verdict == "not-guaranteed"


def block(**requirements):
    def pad(start):
        return {"type": "plane", "normal": "z", "from": [start, 0, 30], "to": [start + 20, 40, 30]}

    surfaces = {"base": {"type": "plane", "normal": "-z", "from": [0, 0, 0], "to": [100, 40, 0]}}
    setups = [{"id": 10, "cuts": cuts("base", "a", "b")}]
    project = {"format": 1, "datum_fit": "least-squares", "surfaces": surfaces | {"a": pad(0), "b": pad(80)}}
    return project | {"requirements": requirements, "setups": setups}


def test_a_group_is_boxed_where_the_proof_puts_it():
    result = consult(block(both=spec("position", ["a", "b"], 1, "base"), one=distance("b", "base", [30, 30.6])))
    (group,) = (each for each in result.specs.values() if len(each.of) == 2)
    assert [d.value for d in group.dimensions] == pytest.approx([30 + (group.offset or [0] * 3)[2]] * 2)


@pytest.mark.parametrize("fit", ["least-squares", "contact"])
def test_a_copy_on_each_member_proves_a_group_only_if_its_zone_has_no_play(fit):
    for kind, verdict in (("position", "guaranteed"), ("parallelism", "not-guaranteed")):
        project = block(both=spec(kind, ["a", "b"], 0.3, "base")) | {"datum_fit": fit}
        assert only(verify(project, {10: [spec(kind, name, 0.3, "base") for name in "ab"]})).verdict == verdict


def test_what_a_card_leaves_unsaid_or_cannot_prove_is_a_warning():
    written = [{"type": "size", "of": "D", "tolerance": 0.1}, spec("position", "D", 0.1, "D0", modifier="M")]
    warnings = " ".join(verify(pin(fit=size("D", [29.8, 29.9])), {20: written}).warnings)
    assert "taken to be centred on 29.85" in warnings and "proves only its own copy" in warnings


@pytest.mark.parametrize("internal", [False, True])
def test_a_rough_diameter_is_round_and_on_the_chart(internal):
    result = consult(pin(internal=internal, fit=size("D", "30 H7")))
    removal, rough = result.verdicts["stock:D"].removal, result.reasoning.working_surfaces["D0"].diameter
    (limits,) = (own.limits for own in result.specs.values() if own.type == "size" and own.of == ("D0",))
    most_material = limits[0 if internal else 1]
    assert most_material == pytest.approx(round(most_material, 1)) and sum(limits) / 2 == pytest.approx(rough)
    assert abs(rough - 30.0105) / 2 == pytest.approx(removal.allowance)
    assert (
        f"⌀{limits[0]:g} – {limits[1]:g}" in (chart := chart_text(result, np.array([0, 1.0, 0])))
        and "on each side" in chart
    )
    assert "⌀" not in chart_text(result, np.array([1.0, 0, 0]))


def test_limits_far_off_nominal_are_warned_of():
    far, near = (consult(pin(1, length=distance("R", "L", limits))).warnings for limits in ("51 ±0.2", "50 +0.4/+0.2"))
    assert "lie 1 off" in far[0] and not near
