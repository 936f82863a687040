"""Contacts and extraction, on solids built here and read back from STEP."""

import json
import math
from functools import partial

import numpy as np
import pytest

pytest.importorskip("OCP")
pytest.importorskip("shapely")

from OCP import BRepPrimAPI as primitives

from tests.assembly.solids import (
    ball,
    bolt,
    box,
    cone,
    cradle,
    cube,
    cut,
    fused,
    holed,
    rod,
    roller,
    saved,
    slab,
    turned,
)
from tests.support import command
from tolcard import InputError
from tolcard.assembly.mobility.analysis import analyse_mobility
from tolcard.assembly.mobility.naming import usual_pitch
from tolcard.output.report.joints_file import assembly_text
from tolcard.output.terminal.mobility import why_text


@pytest.fixture
def save(tmp_path):
    return partial(saved, tmp_path / "model.stp")


# Solids; the codes of their contacts; the last one's two-way freedoms and cone dimension; whether it comes out.
PAIRS = {
    "block on plate": (lambda: [slab(), cube()], "APP", (3, 6), True),
    "bolt": (lambda: [holed(), bolt()], "APP PVG", (1, 2), True),
    "loose bolt": (lambda: [holed(5.05), bolt()], "APP", (3, 6), True),
    "rivet": (lambda: [holed(), fused(bolt(), rod(8, 5, (0, 0, -15)))], "APP APP PVG", (1, 1), False),
    "loose rivet": (lambda: [holed(), fused(bolt(), rod(5.1, 2, (0, 0, -16)))], "APP PVG", (1, 2), False),
    "disc over a hole": (lambda: [holed(), turned(rod(5, 3), (0, 0, 1), 0.1)], "", (6, 6), True),
    "narrow rim": (lambda: [holed(15), rod(15.05, 3)], "APP", (3, 6), True),
    "half bore": (lambda: [cradle(0), roller()], "PVGcp", (2, 4), True),
    "sector": (lambda: [cradle(-2.5), roller()], "PVGcp", (2, 6), True),
    "snap": (lambda: [cradle(2.5), roller()], "PVG", (2, 2), True),
    "taper": (lambda: [cut(slab(), cone(3, 6, 10, (0, 0, -10))), cone(3.6, 7.5, 13, (0, 0, -8))], "PGU", (1, 6), True),
    "pointed cone": (lambda: [cut(slab(), cone(0, 4, 8, (0, 0, -8))), cone(0, 6, 12, (0, 0, -8))], "PGU", (1, 6), True),
    "socket": (lambda: [cut(slab(2), ball(5)), ball(5)], "RTL", (3, 3), False),
    "hemisphere": (lambda: [cut(slab(), ball(5)), ball(5)], "RTLcp", (3, 4), True),
    "cap": (lambda: [cut(slab(-3), ball(5)), ball(5)], "RTLcp", (3, 6), True),
    "ball in tube": (lambda: [holed(), ball(5, (0, 0, -4))], "LNA", (4, 4), True),
    "ball in cone": (lambda: [cut(slab(), cone(0, 8, 8, (0, 0, -8))), ball(8 / 2**0.5)], "RTL", (3, 6), True),
    "roller": (lambda: [slab(), roller(5)], "LNR", (4, 6), True),
    "two rollers": (lambda: [roller(), roller(6, 8)], "LNR", (4, 6), True),
    "roller in a large bore": (lambda: [holed(8), rod(5, 20, (3, 0, -15))], "LNR", (4, 6), True),
    "crossed rollers": (lambda: [roller(), rod(3, 20, (2, -10, 8), (0, 1, 0))], "PNC", (5, 6), True),
    "lying cone": (lambda: [slab(), turned(cone(0, 5, 10), (0, 1, 0), math.atan(2))], "LNR", (4, 6), True),
    "ball on plate": (lambda: [slab(), ball(4, (1, 2, 4))], "PNC", (5, 6), True),
    "ball over a hole": (lambda: [holed(), ball(4, (1, 2, 4))], "", (6, 6), True),
    "two balls": (lambda: [ball(2), ball(3, (3, 0, 4))], "PNC", (5, 6), True),
    "edge": (lambda: [slab(), turned(cube(), (1, 0, 0), 0.5)], "LNR", (4, 6), True),
    "corner": (lambda: [slab(), turned(cube(), (1, -1, 0), 0.5)], "PNC", (5, 6), True),
    "nested rings": (lambda: [cut(rod(10, 5), rod(9, 5)), cut(rod(9, 5), rod(8, 5))], "PVG", (2, 2), True),
}


# Square to the axes, seams and edges fall exactly on each other.
SQUARE = ("block on plate", "rivet", "half bore", "pointed cone", "hemisphere", "ball in tube", "roller", "edge")


@pytest.mark.parametrize(("name", "askew"), [*((name, True) for name in PAIRS), *((name, False) for name in SQUARE)])
def test_contacts_motions_and_extraction_in_any_frame(save, name, askew):
    build, codes, counts, comes_out = PAIRS[name]
    result = analyse_mobility(save(*(turned(shape, (1, 2, 3), askew * 1.1, (300, -70, 20)) for shape in build())))
    last = result.parts[-1]
    assert (sorted(contact.code for contact in result.contacts), result.interferences) == (codes.split(), ())
    assert (last.freedom.two_way, last.freedom.dimension) == counts
    assert (last.way_out is not None, result.disassembly.complete) == (comes_out, comes_out)


def test_the_overlap_is_measured(save):
    assert analyse_mobility(save(cradle(-2.5), roller())).contacts[0].wrap == pytest.approx(120)
    areas = {contact.kind: contact.area for contact in analyse_mobility(save(holed(), bolt())).contacts}
    assert areas == pytest.approx({"planar": math.pi * (64 - 25), "cylindrical": math.pi * 100}, rel=1e-3)


@pytest.mark.parametrize(
    ("build", "cause", "words", "way"),
    [
        (lambda: [holed(4.25), bolt()], "thread", "screws along +z (right hand, lead 1.5)", "along +z, unscrewing"),
        (lambda: [holed(4.99), bolt()], "press-fit", "slides along +z only; turns about z", "along +z"),
        (lambda: [holed(3.3), bolt()], "clash", "slides along x and y", "None"),
        (lambda: [slab(0.1), cube()], "clash", "no contact limits it", "None"),
        (
            lambda: [rod(1, 200, (0, 0, -70)), rod(1, 200, (-80, 0, 0), (1, 0, 0))],
            "clash",
            "no contact limits it",
            "None",
        ),
    ],
)
def test_interferences(save, build, cause, words, way):
    result = analyse_mobility(save(*build()))
    assert [found.cause for found in result.interferences] == [cause]
    assert result.parts[1].words.startswith(words) and str(result.parts[1].way_out) == way


def test_a_thin_far_roof_stops_a_part_that_can_start_to_move(save):
    result = analyse_mobility(save(holed(), bolt(), box((-30, -30, 100), (-7, 30, 100.1))))
    _, pin, roof = result.parts
    assert [way.blocked_by for way in pin.ways] == [(roof.name,)]
    assert [name for name, _ in result.disassembly.steps] == [roof.name, pin.name]


def test_a_locked_part_names_its_contacts_and_moves_in_a_group(save):
    shell, core = cut(slab(), box((-5, -5, -5), (5, 5, 0))), box((-5, -5, -5), (5, 5, 0))
    file = save(shell, core, box((-9, -9, 0), (9, 9, 3)))
    _, inner, lid = analyse_mobility(file).parts
    assert (inner.words, len(inner.locked_by), inner.ways) == ("locked", 6, ())
    (group,) = analyse_mobility(file, groups=[[inner.name, lid.name]]).groups
    assert (group.words, str(group.way_out)) == ("slides along +z only", "along +z")


def test_a_plate_between_two_balls_binds(save):
    plate = analyse_mobility(save(slab(), ball(2, (0, 0, 2)), ball(2, (0, 0, -12)))).parts[0]
    assert plate.freedom.dimension == 5 and plate.freedom.binds(np.eye(6)[0]) and "binds" in plate.words


@pytest.mark.parametrize("name", ["bolt", "taper", "socket", "roller", "ball on plate", "ball in tube"])
def test_the_written_assembly_file_has_the_same_motions(save, tmp_path, name):
    build, _, counts, _ = PAIRS[name]
    result = analyse_mobility(save(*(turned(shape, (1, 2, 3), 0.7) for shape in build())), extraction=False)
    (tmp_path / "joints.yaml").write_text(assembly_text(result), encoding="utf-8")
    again = analyse_mobility(tmp_path / "joints.yaml")
    assert (again.parts[1].freedom.two_way, again.parts[1].freedom.dimension) == counts
    assert [joint.kind for joint in again.joints] == [joint.kind for joint in result.joints]


def test_a_press_fit_is_written_with_its_interference(save, tmp_path):
    (path := tmp_path / "joints.yaml").write_text(
        assembly_text(analyse_mobility(save(holed(4.99), bolt()))), encoding="utf-8"
    )
    assert "diameter: 9.98, internal: true" in path.read_text(encoding="utf-8")
    assert command("assembly", path).returncode in (0, 1)


@pytest.mark.parametrize(
    ("size", "hole", "pitch"),
    [(6, 5, 1), (8, 6.8, 1.25), (8, 7, 1), (12, 10.2, 1.75), (12, 10.5, 1.5), (10, 8.376, 1.5)],
)
def test_a_thread_is_known_by_its_tapping_drill_or_minor_diameter(size, hole, pitch):
    assert usual_pitch(size, size - hole) == pitch


def test_rules_name_the_contacts(save, tmp_path):
    file, shop = save(holed(4.25), bolt()), tmp_path / "shop.yaml"
    assert "likely-thread" in why_text(analyse_mobility(file), "j1")
    shop.write_text("disable: [likely-thread]")
    assert [found.cause for found in analyse_mobility(file, shop=[shop]).interferences] == ["clash"]
    shop.write_text("disable: [planar-contact]")
    with pytest.raises(InputError, match="gap in the rule base"):
        analyse_mobility(file, shop=[shop])


def test_why_speaks_in_sentences(save):
    text = why_text(analyse_mobility(save(holed(4.25), bolt()), extraction=False), "j1", 200)
    assert "a cylinder meets a cylinder over an area, at a diameter of 10, for 360° round, with the shaft 1.5" in text
    assert "a plane meets a plane over an area [measured]" in text and "a metric pitch of 1.5" in text
    assert "{" not in text


def test_products_with_no_name_are_numbered(save):
    assert [part.name for part in analyse_mobility(save(slab(), cube()), extraction=False).parts] == [
        "part_1",
        "part_2",
    ]


def test_one_solid_or_none_is_refused(save):
    with pytest.raises(InputError, match="only one solid"):
        analyse_mobility(save(slab()))
    with pytest.raises(InputError, match="no solids"):
        analyse_mobility(save(primitives.BRepPrimAPI_MakeBox(1, 1, 1).Shell()))


def test_the_command(save, tmp_path):
    run = command("mobility", save(holed(), bolt()), "--json", "--assembly", tmp_path / "new.yaml")
    data = json.loads(run.stdout)
    names = {part["name"] for part in data["parts"]}
    assert (run.returncode, run.stderr, len(names)) == (0, "", 2)
    assert [set(contact["parts"]) for contact in data["contacts"]] == [names, names]
    assert len(analyse_mobility(tmp_path / "new.yaml").contacts) == 2
