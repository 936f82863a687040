"""Zones and their facets, against linear programmes written out in full."""

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from scipy.optimize import linprog

from tolcard.model.geometry.facets import absorbed, facets_of
from tolcard.model.geometry.part import Part
from tolcard.model.surfaces import Kind, Surface

Z = np.array([0.0, 0.0, 1.0])


def random_zone(rng, shape):
    corners = rng.uniform(-20, 20, (rng.integers(3, 8), 2))
    corners = np.pad(corners, ((0, 0), (0, 1)))
    surface = {
        "polygon": Surface("s", Kind.PLANE, corners.mean(axis=0), Z, corners=corners),
        "disc": Surface("s", Kind.PLANE, rng.normal(size=3), Z, 30),
        "axis": Surface("s", Kind.CYLINDER, rng.normal(size=3), Z, 8, 25),
        "centre": Surface("s", Kind.SPHERE, rng.normal(size=3), diameter=8),
    }[shape]
    return Part({"s": surface}).zone("s")


@given(st.integers(0, 10_000))
def test_a_polygons_lever_is_the_most_work_a_load_can_do(seed):
    rng = np.random.default_rng(seed)
    zone, load = random_zone(rng, "polygon"), rng.normal(size=3)
    corners = zone.gauge(0)[0]
    most = -linprog(-load, np.vstack([corners, -corners]), np.ones(2 * len(corners)), bounds=(None, None)).fun
    assert zone.size(load[None])[0] == pytest.approx(most)


@pytest.mark.parametrize("shape", ["polygon", "disc", "axis", "centre"])
@given(st.integers(0, 10_000), st.integers(0, 2))
@example(9999, 1)  # As polygons, these have sections that are slivers.
@example(65, 1)
@example(211, 1)
def test_facets_measure_a_free_zone_closely_and_on_the_safe_side(shape, seed, freedoms):
    rng = np.random.default_rng(seed)
    zone = random_zone(rng, shape)
    free = np.linalg.qr(rng.normal(size=(6, 6)))[0][:, :freedoms]
    deviation, followed = rng.normal(size=len(zone.rows)), absorbed(zone.rows, free)
    facets = facets_of([zone], followed)
    measured = np.abs(facets.loads @ deviation).max() * facets.margin
    gauges = np.vstack([zone.gauge(720)[0], -zone.gauge(720)[0]])
    rows = np.column_stack([-gauges @ followed.T, -np.ones(len(gauges))])
    least = linprog(np.eye(rows.shape[1])[-1], rows, -gauges @ deviation, bounds=(None, None)).fun
    assert least * (1 - 1e-6) <= measured <= least * 1.005


@pytest.mark.parametrize("kind", ["cone", "revolution"])
@given(st.integers(0, 10_000))
def test_a_turned_shapes_lever_is_close_to_that_of_its_points_and_never_much_less(kind, seed):
    rng = np.random.default_rng(seed)
    slope = rng.uniform(0.1, 1.2)
    rings = [[z, 20 + z * np.tan(slope), -np.sin(slope), np.cos(slope)] for z in (-8, 8)]
    part = Part({"s": Surface("s", Kind.named(kind), rng.normal(size=3), Z, 50, 16, contour=np.array(rings))})
    zone, surface = part.zone("s"), part.surfaces["s"]
    points = np.array([part.space.force(*pair) for pair in zip(surface.points, surface.normals, strict=True)])
    load = rng.normal(size=len(points)) @ points
    most = -linprog(-load, np.vstack([points, -points]), np.ones(2 * len(points)), bounds=(None, None)).fun
    assert zone.size((load @ zone.inverse)[None])[0] == pytest.approx(most, rel=0.006)
