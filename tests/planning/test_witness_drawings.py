"""Witnesses on the vocabulary of real drawings, measured again by gauges that share no code with the search."""

import numpy as np
import pytest
from rich.console import Console

from tests.oracle.geometry import all_loads
from tests.oracle.metrology import Bench, Readings
from tests.oracle.shop_parts import shop_part
from tests.support import case, consult, only, spec, study, verify
from tolcard.output.terminal.witness import witness_view

# The gauges' circles are polygons of 24 sides.
MESH_ERROR = 1.015


def too_wide(project):
    cards = consult(project).to_dict()["cards"]
    for each in (each for card in cards for each in card["specs"] if each["type"] != "size"):
        each["tolerance"] *= 6
    return cards


def remeasured(project, cards, witness):
    """The shares of their tolerances that it uses: of the requirement, and the most of any spec."""
    bench, surfaces = Bench(project, cards), study(project).project.surfaces
    skins = {name: np.zeros(len(mesh.points)) for name, mesh in bench.meshes.items()}
    for moved in witness.surfaces:
        mesh, surface = bench.meshes[moved.surface], surfaces[moved.surface]
        points, moves = np.array([p.at for p in moved.points]), np.array([p.by for p in moved.points])
        senses = np.eye(3) if surface.is_shaped else mesh.surface.senses
        twist = np.linalg.lstsq(all_loads(points, senses), (moves @ senses.T).ravel(), rcond=1e-9)[0]
        growth = ((moved.diameter or surface.diameter) - surface.diameter) / (-2 if surface.internal else 2)
        skins[moved.surface] = mesh.loads @ twist + growth
    readings = Readings(bench, skins)
    goals = bench.drawing.requirement(witness.requirement)
    return [max(gauge.measure(readings)[0] for gauge in gauges) for gauges in (goals, bench.specs)]


@pytest.mark.parametrize(
    ("subject", "fit"),
    [
        ("run-out of a cylinder", "least-squares"),
        ("run-out of a cylinder", "contact"),
        ("coaxial revolved surface", "least-squares"),
        ("profile of a face", "contact"),
        ("placed slot", "contact"),
        ("slot as a datum", "least-squares"),
        ("projected zone", "least-squares"),
        ("modified hole", "least-squares"),
        ("composite pattern", "least-squares"),
    ],
)
def test_the_witness_meets_the_cards_and_misses_the_drawing(subject, fit):
    project = shop_part([subject], 0, fit)
    witness = verify(project, cards := too_wide(project)).verdicts[subject].witness
    needed, on_the_cards = remeasured(project, cards, witness)
    assert on_the_cards <= MESH_ERROR < needed
    assert needed == pytest.approx(witness.needed / witness.tolerance, rel=0.03)


def test_a_bonus_that_the_cards_make_certain_leaves_no_witness():
    project = case("hub", requirements={"R": spec("position", "rim", "⌀0.1 Ⓜ", "spigot")})
    project["requirements"]["fit"] = {"type": "size", "of": "rim", "limits": [79.7, 80]}
    place = spec("position", "rim", 0.2, "spigot", zone="diameter")
    for greatest, diameter in ((80, 80), (79.8, None)):
        size = {"type": "size", "of": "rim", "limits": [79.7, greatest]}
        witness = verify(project, {20: [place, size]}).verdicts["R"].witness
        assert (witness and witness.surfaces[0].diameter) == diameter


def test_a_pattern_has_one_witness_and_lists_all_that_is_missing():
    project = case("plate", requirements={"fit": {"type": "size", "of": "holes", "limits": [5, 5.1]}})
    hole = {"type": "cylinder", "from": [10, 10, 0], "to": [10, 10, 5], "diameter": 5, "internal": True}
    project["surfaces"]["holes"] = hole | {"pattern": {"count": 7, "step": [10, 0, 0]}}
    project["setups"][-1]["cuts"].append({"surface": "holes", "accuracy": 0.01})
    setup = project["setups"][-1]["id"]
    sizes = [{"type": "size", "of": f"holes_{n}", "limits": [5, 5.1 + n / 100]} for n in range(1, 8)]
    console = Console(width=120, record=True)
    console.print(witness_view(only(verify(project, {setup: sizes})).witness))
    assert "lies 0.07 outside the drawing's limits of size" in console.export_text()
    assert len(only(verify(project, {setup: sizes[:1]})).missing) == 6
