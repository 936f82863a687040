"""The 44 rules against linear algebra: an association keeps just the motions common to both surfaces."""

import itertools

import numpy as np
import pytest
from scipy.linalg import null_space
from scipy.spatial.transform import Rotation

from tolcard.expert.inference.facts import stated
from tolcard.expert.inference.memory import Memory
from tolcard.expert.shop import load_shop
from tolcard.model.geometry.elements import Element
from tolcard.planning.transfer.association import Associated, associate

CLASSES = ["complex", "prismatic", "revolution", "helical", "cylindrical", "planar", "spherical"]
X, Y, Z = np.eye(3)


def motions(element):
    point, direction = element.point, element.direction

    def turn(axis, pitch=0.0):
        return [*axis, *(np.cross(point, axis) + pitch * axis)]

    def slide(axis):
        return [0, 0, 0, *axis]

    return np.reshape(
        {
            "complex": [],
            "prismatic": [slide(direction)],
            "revolution": [turn(direction)],
            "helical": [turn(direction, element.pitch)],
            "cylindrical": [turn(direction), slide(direction)],
            "planar": [turn(direction), *map(slide, null_space(direction[None]).T)],
            "spherical": [turn(X), turn(Y), turn(Z)],
        }[element.invariance],
        (-1, 6),
    )


def projector(*spaces):
    """Onto the motions that lie in every one of these spaces."""
    barred = np.vstack([null_space(space, 1e-9).T if len(space) else np.eye(6) for space in spaces])
    basis = null_space(barred, 1e-9)
    return basis @ basis.T


def placements(first, second, rng):
    """Every special position of the pair and a general one, all in a random frame."""
    turn, shift = Rotation.random(random_state=rng.integers(1 << 30)), rng.uniform(-5, 5, 3)

    def element(kind, point, direction, pitch):
        direction = np.zeros(3) if kind == "spherical" else turn.apply(direction / np.linalg.norm(direction))
        return Element(kind, turn.apply(point) + shift, direction, pitch if kind == "helical" else 0.0)

    directions = [Z, -Z, X, rng.normal(size=3)]
    points = [np.zeros(3), 3 * Z, 2 * X, rng.uniform(1, 4, 3)]
    for direction, point, pitch in itertools.product(
        directions, points, [1.5, -1.5, 2.0] if second == "helical" else [1.5]
    ):
        yield element(first, np.zeros(3), Z, 1.5), element(second, point, direction, pitch)


@pytest.mark.parametrize("seed", range(2))
def test_each_of_the_44_rules_fires_and_agrees_in_either_order(seed):
    shop, rng, fired = load_shop(), np.random.default_rng(seed), set()
    for first, second in itertools.product(CLASSES, repeat=2):
        for pair in placements(first, second, rng):
            memory = Memory(shop.rules)
            members = tuple(Associated(element, stated("class", {})) for element in pair)
            result = associate(memory, shop.knowledge.classes, "pair", members, scale=10)
            assert len(memory.firings) == 1
            assert projector(motions(result.element)) == pytest.approx(projector(*map(motions, pair)), abs=1e-7)
            fired.add(result.fact.rule)
    written = {rule.id for rule in shop.rules.rules.values() if rule.conclusions[0].kind == "association"}
    assert fired == written
    assert len(written) == 44
