"""Each witness is rebuilt from its published points, and measured again by the oracles."""

import json
from dataclasses import asdict

import numpy as np
import pytest
from rich.console import Console

from tests.oracle import linear, parts, rigid
from tests.oracle.callouts import read_requirement, read_specs
from tests.oracle.geometry import all_loads, circle, read_surfaces
from tests.oracle.inspector import Inspector
from tests.oracle.inspector_shapes import Grid
from tests.proof.test_oracle import HUB, INVERTED, OBVIOUS, OVERHANG, SWAPPED, UNLOCATED, cards, case, spec
from tolcard.files.document import parse_document
from tolcard.model.reading.cardfile import read_cards
from tolcard.output.terminal.witness import witness_view
from tolcard.planning.cards.consult import run_consultation
from tolcard.planning.study.study import study_of
from tolcard.planning.verify.witness.find import find_witness


def study_for(project):
    return study_of(parse_document(json.dumps(project), "part.yaml"))


def witness_for(project, specs, name):
    study = study_for(project)
    written = [{"setup": study.project.setups[-1].id, "specs": specs}]
    read = read_cards(parse_document(json.dumps({"cards": written}), "cards.json"), study.project)
    return find_witness(study, read, next(r for r in study.project.requirements if r.id == name))


def by_contact(name):
    return case(name) | {"datum_fit": "contact"}


def arrays(project, deviation):
    """Points about the oracles' origin, and their displacements."""
    first = next(iter(project["surfaces"]))
    origin = study_for(project).project.surfaces[first].centre
    return np.array([p.at for p in deviation.points]) - origin, np.array([p.by for p in deviation.points])


def rigid_readings(project, witness, callouts):
    """Under exact motions, with every deviation shrunk so that second-order effects vanish."""
    surfaces, shrink = read_surfaces(project), 1e-3
    part = dict.fromkeys(surfaces, np.eye(4))
    for deviation in witness.surfaces:
        surface = surfaces[deviation.surface]
        points, moves = arrays(project, deviation)
        twist = np.linalg.lstsq(all_loads(points, surface.senses), (moves @ surface.senses.T).ravel(), rcond=1e-9)[0]
        assert deviation.form_error == 0
        part[deviation.surface] = rigid.pose_of(surface, shrink * twist)
    return [rigid.measure(surfaces, part, callout) / shrink for callout in callouts]


def contact_readings(project, witness, callouts):
    inspector = Inspector(project)
    part = inspector.perfect_part()
    for deviation in witness.surfaces:
        name, surface = deviation.surface, inspector.surfaces[deviation.surface]
        points, moves = arrays(project, deviation)
        if surface.kind == "plane":
            inspector.grids[name] = Grid(points, np.tile(surface.direction, (len(points), 1)), points, points[:0])
        elif surface.kind == "cylinder":
            # Round a bowed cylinder, the oracle's can slide sideways between points that lie far apart.
            around = 360 if deviation.form_error else 72
            spokes = np.tile(circle(surface.direction, around), (len(points), 1))
            on_skin = np.repeat(points, around, axis=0) + surface.radius * spokes
            inspector.grids[name] = Grid(on_skin, -spokes if surface.internal else spokes, on_skin, points)
            moves = np.repeat(moves, around, axis=0)
        part[name] = (inspector.grids[name].normals * moves).sum(axis=1)
    return [inspector.measure(part, callout) for callout in callouts]


def confirm(project, specs, name, witness, slack=1e-4):
    callouts = [read_requirement(project, read_surfaces(project), name), *read_specs(cards(*specs))]
    measure = contact_readings if project["datum_fit"] == "contact" else rigid_readings
    needed, *readings = measure(project, witness, callouts)
    assert needed > callouts[0].tolerance
    assert needed == pytest.approx(witness.needed, rel=0.02)
    for reading, callout, claimed in zip(readings, callouts[1:], witness.readings, strict=True):
        assert reading <= callout.tolerance * (1 + slack)
        assert claimed.measured == pytest.approx(reading, abs=0.03 * callout.tolerance)


def widened(specs, factor):
    return [each | {"tolerance": factor * each["tolerance"]} for each in specs]


@pytest.mark.parametrize(
    ("project", "name", "specs", "expected"),
    [
        (case("overhang"), "height", OBVIOUS, 1.2),
        (case("hub"), "C6", widened(HUB, 2), 0.44),
        (by_contact("swapped"), "width", SWAPPED, 0.22),
    ],
)
def test_a_part_of_perfect_form_reaches_the_known_worst_case(project, name, specs, expected):
    witness = witness_for(project, specs, name)
    assert witness.needed == pytest.approx(expected, rel=0.01)
    assert not witness.unbounded and not any(surface.form_error for surface in witness.surfaces)
    confirm(project, specs, name, witness)
    assert json.loads(json.dumps(asdict(witness)))["needed"] == witness.needed
    assert witness_for(project, specs, name) == witness


@pytest.mark.parametrize(
    ("name", "requirement", "specs"), [("swapped", "width", SWAPPED), ("overhang", "height", OVERHANG)]
)
def test_sound_cards_have_no_witness(name, requirement, specs):
    assert witness_for(case(name), specs, requirement) is None


def test_a_base_out_of_flat_tilts_its_datum():
    project = by_contact("overhang")
    witness = witness_for(project, OVERHANG, "height")
    assert witness.needed > 0.4
    assert {surface.surface: surface.form_error for surface in witness.surfaces}["base"] > 0.05
    confirm(project, OVERHANG, "height", witness)


@pytest.mark.parametrize("fit", ["least-squares", "contact"])
@pytest.mark.parametrize(
    ("name", "requirement", "specs"),
    [("swapped", "width", SWAPPED[:1]), ("unlocated", "clocked", UNLOCATED), ("overhang", "height", [])],
)
def test_a_motion_that_the_cards_leave_free(name, requirement, specs, fit):
    project = case(name) | {"datum_fit": fit}
    witness = witness_for(project, specs, requirement)
    assert witness.unbounded
    confirm(project, specs, requirement, witness)


@pytest.mark.parametrize(("flatness", "expected"), [([], 0.4), ([spec("flatness", "top", 0.1)], 0.26)])
def test_a_face_that_is_only_a_datum_fails_by_its_form(flatness, expected):
    witness = witness_for(case("inverted"), [INVERTED[0], *flatness], "height")
    assert witness.needed == pytest.approx(expected, rel=0.01)
    top = next(surface for surface in witness.surfaces if surface.surface == "top")
    assert 0.05 < top.form_error <= (0.1 if flatness else 0.4)
    # By hand: each face is the plane through its corners, and the top is measured from the foot's.
    planes = {}
    for surface in witness.surfaces:
        corners = surface.points[: surface.gauge_points]
        planes[surface.surface] = np.linalg.lstsq([[1, *p.at[:2]] for p in corners], [p.by[2] for p in corners])[0]
    assert 2 * max(abs(p.by[2] - planes["foot"] @ [1, *p.at[:2]]) for p in top.points) == pytest.approx(witness.needed)
    assert all(abs((planes["foot"] - planes["top"]) @ [1, x, y]) <= 0.015 for x in (25, 75) for y in (0, 40))


def test_a_face_that_is_only_a_datum_fails_by_contact_too():
    project, specs = (
        by_contact("inverted"),
        [INVERTED[0], spec("flatness", "top", 0.1), spec("flatness", "foot", 0.002)],
    )
    confirm(project, specs, "height", witness_for(project, specs, "height"))


def test_an_axis_that_is_only_a_datum_fails_by_bowing():
    project = by_contact("hub")
    project["requirements"] = {"true": {"type": "coaxiality", "of": "spigot", "tolerance": 0.1, "datums": ["rim"]}}
    specs = [spec("coaxiality", "rim", 0.01, "spigot", zone="diameter"), spec("cylindricity", "rim", 0.001)]
    witness = witness_for(project, specs, "true")
    assert {surface.surface: surface.form_error for surface in witness.surfaces}["spigot"] > 0.05
    confirm(project, specs, "true", witness, slack=0.01)


def test_a_card_aimed_off_centre():
    project = case("overhang")
    specs = [spec("position", "top", 0.1, "base") | {"offset": [0, 0, 0.2]}]
    witness = witness_for(project, specs, "height")
    assert witness.needed == pytest.approx(0.5, rel=1e-3)
    assert witness.readings[0].measured == pytest.approx(0.1, rel=1e-3)


def test_sizes_and_stock():
    project = case("hub")
    project["surfaces"] |= {"rough": {"before": "rim", "allowance": 0.2}, "sawn": {"before": "back", "allowance": 0.2}}
    project["setups"][0]["cuts"] += [{"surface": "rough", "accuracy": 0.05}, {"surface": "sawn", "accuracy": 0.05}]
    project["requirements"]["fit"] = {"type": "size", "of": "rim", "limits": [79.95, 80.05]}
    project["stock"]["min_stock"] = 0.1
    specs = [
        {"type": "size", "of": "rim", "limits": [79.95, 80.1]},
        {"type": "size", "of": "rough", "limits": [80.3, 80.5]},
        spec("coaxiality", "rim", 0.1, "rough", zone="diameter"),
        spec("position", "back", 0.3, "sawn"),
    ]
    size = witness_for(project, specs, "fit")
    assert (size.needed, size.surfaces[0].diameter) == (pytest.approx(0.2), 80.1)
    # Of an allowance of 0.2, the diameters take 0.1 and the eccentricity 0.05.
    assert witness_for(project, specs, "stock:rim").needed == pytest.approx(2 * 0.15, rel=0.01)
    assert witness_for(project, specs, "stock:back").needed == pytest.approx(0.3, rel=0.01)


def test_a_spec_that_cannot_be_measured_keeps_its_surfaces_nominal():
    profile = spec("line-profile", "top", 0.01, "base")
    assert witness_for(case("overhang"), [*OBVIOUS, profile], "height") is None


@pytest.mark.parametrize("fit", ["least-squares", "contact"])
@pytest.mark.parametrize(("generate", "seed"), [(parts.turned_part, 1), (parts.milled_part, 1)])
def test_random_cards_made_too_wide(generate, seed, fit):
    project = generate(seed, requirements=3)
    result = run_consultation(study_for(project))
    keys = ("type", "of", "datums", "zone", "tolerance")
    specs = widened([{key: s[key] for key in keys} for card in result.to_dict()["cards"] for s in card["specs"]], 3)
    project["datum_fit"], found = fit, 0
    for verdict in (verdict for verdict in result.requirements if verdict.verdict == "guaranteed"):
        if linear.worst_case(project, cards(*specs), verdict.id, sides=8) > 1.2 * verdict.tolerance:
            confirm(project, specs, verdict.id, witness_for(project, specs, verdict.id), slack=0.01)
            found += 1
    assert found


def test_the_view_fits_80_columns_and_keeps_names_as_text():
    project = json.loads(json.dumps(by_contact("overhang")).replace('"base"', '"[red]base"'))
    specs = json.loads(json.dumps(OVERHANG).replace('"base"', '"[red]base"'))
    console = Console(width=80, color_system=None)
    with console.capture() as capture:
        console.print(witness_view(witness_for(project, specs, "height")))
    text = capture.get()
    assert "[red]base: out of flat by" in text and "the drawing allows 0.3" in text and "…" not in text
