"""How far points are from the unbounded surface of a face."""

import math

from tolcard.assembly.mobility.rows import polar
from tolcard.cad.faces import NEAR, Carrier
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array

PLAIN_KINDS = (Kind.PLANE, Kind.CYLINDER, Kind.CONE, Kind.SPHERE, Kind.TORUS)


def gaps(carrier: Carrier, points: Array) -> tuple[Array, Array]:
    """Their distances, negative in the material, and the normals out of it; those are zero on an axis or a centre."""
    spokes, axis = points - carrier.origin, carrier.direction
    heights = spokes @ axis
    if carrier.kind is Kind.PLANE:
        return heights, axis[None].repeat(len(points), axis=0)
    if carrier.kind is Kind.SPHERE:
        distances, normals = polar(spokes)
        distances = distances - carrier.radius
    else:
        radii, normals = polar(spokes - heights[:, None] * axis)
        if carrier.kind is Kind.TORUS:
            distances, normals = polar(spokes - carrier.radius * normals)
            distances = distances - carrier.tube_radius
        else:
            cos, sin = math.cos(carrier.half_angle), math.sin(carrier.half_angle)
            distances = radii * cos - heights * sin - carrier.radius
            normals = (cos * normals - sin * axis) * (radii > NEAR)[:, None]
    return (-distances, -normals) if carrier.internal else (distances, normals)
