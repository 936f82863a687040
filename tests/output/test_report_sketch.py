"""The sketch: the body that it infers, and what it writes on it."""

import random
from functools import cache
from itertools import combinations

import numpy as np
import pytest

import tolcard
from tests.oracle.parts import milled_part, moved, turned_part
from tests.output.test_report import hub, texts
from tests.support import ROOT, case, consult
from tolcard.model.controls import TYPES
from tolcard.output.report.drawing.canvas import Box
from tolcard.output.report.drawing.placing import Board, Option
from tolcard.output.report.drawing.symbols import Frame, frame_drawing
from tolcard.output.report.sketch.block import Block
from tolcard.output.report.sketch.sketch import sketch_rows, stacked
from tolcard.output.report.sketch.stage import stage_of
from tolcard.output.report.sketch.turned import Turned, spindle_of
from tolcard.output.report.words import Words
from tolcard.planning.cards.framing import line_label
from tolcard.planning.results.result import Spec


@cache
def bracket():
    return tolcard.consult(ROOT / "examples" / "bracket.yaml", advice=False)


def card_of(result, setup):
    return next(card for card in result.cards if card.setup == setup)


def body(result, setup):
    stage = stage_of(result, card_of(result, setup))
    spindle = spindle_of(stage.surfaces.values())
    return Turned(stage, spindle) if spindle else Block(stage)


def sketch(result, setup):
    return stacked(sketch_rows(result, card_of(result, setup), Words(result))).figure("").svg


def test_a_turned_part_loses_its_stock_setup_by_setup():
    beside_spigot, skin, far_end, core = [10, 30, 0], [40, 41, 0], [63, 0, 0], [40, 30, 0]
    points = np.array([beside_spigot, skin, far_end, core], dtype=float)
    assert isinstance(body(hub(), "10"), Turned)
    assert body(hub(), "10").contains(points).tolist() == [False, True, True, True]
    assert body(hub(), "20").contains(points).tolist() == [False, False, False, True]


def test_a_block_becomes_an_angle_bracket():
    over_deck, in_key, over_ramp, in_wall = [1, 2, 1.5], [2, 2, 0.25], [3.9, 0.25, 1.9], [1, 0.25, 1.9]
    points = np.array([over_deck, in_key, over_ramp, in_wall])
    assert [body(bracket(), setup).contains(points).tolist() for setup in ("10", "20", "30")] == [
        [True, True, True, True],
        [False, True, True, True],
        [False, False, False, True],
    ]


def test_a_sketch_has_its_frames_datums_locators_and_dimensions():
    assert {"10.1", "0.11", "A", "B", "20", "1-2", "3-4", "5", "(Ø40)"} <= set(texts(sketch(hub(), "10")))
    first, *_, last = (s.id for s in bracket().specs.values() if s.type == "size" and s.of[0].startswith("mounts"))
    ids = f"{first}–{last.partition('.')[2]}"
    assert {ids, "4× mounts", ".281 +.008/−.002", ".028", "M", "30°"} <= set(texts(sketch(bracket(), "30")))


@pytest.mark.parametrize("make", [turned_part, milled_part])
def test_every_line_is_on_the_sketch_of_a_part_lying_askew(make):
    result = consult(moved(make(1, requirements=4), [0.3, 0.5, -0.2], [5, 7, 9]))
    assert result.specs
    for card in result.cards:
        svg = sketch(result, card.setup)
        assert {line_label(line) for line in card.lines} <= set(texts(svg)) and "nan" not in svg
        assert isinstance(body(result, card.setup), Turned) == (make is turned_part)


def test_a_real_outline_stands_in_for_the_body():
    edges = [[[0, 0, 0], [120, 0, 0], [120, 80, 0], [0, 80, 20], [0, 0, 0]]]
    inferred, real = (sketch(consult(case("plate", **more)), "10") for more in ({}, {"outline": edges}))
    assert 'fill="#f1f2f4"' in inferred and 'fill="#f1f2f4"' not in real
    assert real.count('stroke="#555" stroke-width="0.2"') > inferred.count('stroke="#555" stroke-width="0.2"')


def test_each_characteristic_has_a_symbol_of_its_own_made_of_paths():
    kinds = [kind for kind in TYPES if kind not in ("size", "distance", "angle", "concentricity")]
    drawings = [frame_drawing(Frame(kind, "⌀0.1Ⓜ", ("A",))).figure("").svg for kind in kinds]
    assert len(set(drawings)) == 14
    assert all(texts(svg) == ["0.1", "M", "A"] for svg in drawings)


def test_frames_carry_their_modifiers_and_limits():
    def frame(kind, of, *datums, zone=None, **more):
        return Words(hub()).frame(Spec("1", kind, of, zone, datums, 0.2, None, None, (), **more))

    signs = {"modifier": "M", "datum_modifiers": (None, "L"), "projected": -12.0}
    drawn = frame("position", ("hole",), ("nose",), ("spigot", "back"), zone="diameter", **signs)
    assert drawn == Frame("position", "⌀0.2ⓂⓅ12", ("B", "A-DⓁ"))
    assert frame("profile", ("nose", "back"), ("spigot",), floats=True).value == "0.2 CZ ><"
    for limits, modifier, written in (([79.9, 80.1], "E", "⌀79.9 – 80.1 Ⓔ"), ("80 k6", None, "⌀80 k6 (+0.021/+0.002)")):
        size = {"type": "size", "of": "rim", "limits": limits} | ({"modifier": modifier} if modifier else {})
        result = consult(case("hub", requirements={"S": size}))
        assert [Words(result).frame(spec) for spec in result.specs.values()] == [Frame("size", written)]


def test_placed_labels_keep_off_each_other_and_the_part():
    rng, part = random.Random(1), Box(-20, -20, 20, 20)
    board = Board(part, [])
    for _ in range(40):
        corners = [(rng.uniform(-90, 90), rng.uniform(-90, 90)) for _ in range(30)]
        board.take(Option(None, Box(x, y, x + 25, y + 8), [], abs(x) + abs(y)) for x, y in corners)
    assert len(board.labels) == 40
    for a, b in combinations([part, *board.labels], 2):
        assert a.right <= b.left or b.right <= a.left or a.bottom <= b.top or b.bottom <= a.top
