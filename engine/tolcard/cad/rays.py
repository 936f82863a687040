"""Where a line crosses one of the kernel's faces."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.GeomAbs import GeomAbs_Torus
from OCP.gp import gp_Dir, gp_Lin, gp_Pnt, gp_Pnt2d, gp_Vec
from OCP.IntCurvesFace import IntCurvesFace_Intersector
from OCP.TopAbs import TopAbs_OUT
from OCP.TopLoc import TopLoc_Location

from tolcard.cad.exact import Skin
from tolcard.model.vectors import Array

_FAR = 1e9
_SEEDS, _STEPS, _CLOSE = 6, 20, 1e-6


class Target:
    """On a spline the kernel misses lines that graze, by tenths of a millimetre, so Newton's method looks as well."""

    def __init__(self, skin: Skin) -> None:
        self.skin, self._surface = skin, BRepAdaptor_Surface(skin.shape)
        self._kernel = IntCurvesFace_Intersector(skin.shape, 1e-7)
        self._has_formula = self._surface.GetType().value <= GeomAbs_Torus.value

    def crossings(self, place: Array, axes: Array, way: int) -> list[tuple[float, float]]:
        """The line runs along the last of `axes`, through `place` on the first two.

        Where the face looks along it (`way` 1) or against it (-1), this gives the depth and the cosine of the tilt.
        """
        self._kernel.Perform(gp_Lin(gp_Pnt(*place @ axes[:2]), gp_Dir(*axes[2])), -_FAR, _FAR)
        found = [(self._kernel.UParameter(n), self._kernel.VParameter(n)) for n in range(1, self._kernel.NbPnt() + 1)]
        found += [] if self._has_formula else self._searched(place, axes, way)
        if not found:
            return []
        depths, cosines = (rows @ axes[2] for rows in self.skin.at(np.array(found)))
        return [(depth, way * cosine) for depth, cosine in zip(depths, cosines, strict=True) if way * cosine > 0]

    @cached_property
    def _seeds(self) -> tuple[Array, Array, Array, Array]:
        """The parameters, points and normals of the mesh's nodes and facets' middles, and the size of a facet there."""
        mesh = BRep_Tool.Triangulation_s(self.skin.shape, TopLoc_Location())
        nodes = np.array([mesh.UVNode(index).Coord() for index in range(1, mesh.NbNodes() + 1)])
        triangles = np.array([mesh.Triangle(index).Get() for index in range(1, mesh.NbTriangles() + 1)]) - 1
        parameters = np.vstack([nodes, nodes[triangles].mean(axis=1)])
        points, normals = self.skin.at(parameters)
        reaches = np.full(len(points), _CLOSE)
        reaches[len(nodes) :] += np.linalg.norm(points[triangles] - points[len(nodes) :, None], axis=2).max(axis=1)
        np.maximum.at(reaches, triangles, reaches[len(nodes) :, None].copy())
        return parameters, points, normals, reaches

    def _searched(self, place: Array, axes: Array, way: int) -> Iterator[tuple[float, float]]:
        parameters, points, normals, reaches = self._seeds
        distances = np.linalg.norm(points @ axes[:2].T - place, axis=1) / reaches
        near = np.flatnonzero((distances < 2) & (way * normals @ axes[2] > 0))
        for seed in parameters[near[distances[near].argsort()[:_SEEDS]]].tolist():
            found = self._newton(seed, place, axes)
            if found and self._kernel.ClassifyUVPoint(gp_Pnt2d(*found)) != TopAbs_OUT:
                yield found

    def _newton(self, seed: list[float], place: Array, axes: Array) -> tuple[float, float] | None:
        (u, v), ((left, low), (right, high)) = seed, self.skin.bounds.tolist()
        point, along_u, along_v = gp_Pnt(), gp_Vec(), gp_Vec()
        for _ in range(_STEPS):
            self._surface.D1(u, v, point, along_u, along_v)
            (x, a, b), (y, c, d) = (axes[:2] @ np.array([point.Coord(), along_u.Coord(), along_v.Coord()]).T).tolist()
            x, y, determinant = x - place[0], y - place[1], a * d - b * c
            if math.hypot(x, y) < _CLOSE:
                return u, v
            if not determinant:
                break
            u = min(max(u - (d * x - b * y) / determinant, left), right)
            v = min(max(v - (a * y - c * x) / determinant, low), high)
        return None
