"""Questions put to Open CASCADE's exact curves and surfaces, where facets are too coarse to answer."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepGProp import BRepGProp_Face
from OCP.BRepTools import BRepTools
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.GeomAbs import GeomAbs_CurveType
from OCP.gp import gp_Dir, gp_Lin, gp_Pnt, gp_Vec
from OCP.IntCurvesFace import IntCurvesFace_Intersector

from tolcard.cad.faces import NEAR, Edge
from tolcard.model.surfaces import Array

_FAR = 1e9


class Curve:
    """An edge, from 0 at its start to 1 at its end."""

    def __init__(self, edge: Edge) -> None:
        self.edge, self._curve = edge, BRepAdaptor_Curve(edge.shape)
        self._start, self._end = self._curve.FirstParameter(), self._curve.LastParameter()

    def at(self, shares: Array) -> Array:
        parameters = self._start + shares * (self._end - self._start)
        if self._curve.GetType() != GeomAbs_CurveType.GeomAbs_Circle:
            return np.array([self._curve.Value(parameter).Coord() for parameter in parameters.tolist()])
        circle = self._curve.Circle()
        frame = circle.Position()
        spokes = circle.Radius() * np.array([frame.XDirection().Coord(), frame.YDirection().Coord()])
        return np.asarray(frame.Location().Coord() + np.array([np.cos(parameters), np.sin(parameters)]).T @ spokes)

    def drawn(self) -> Array:
        """A polyline within NEAR of it. Its ends are the mesh's, which the next edges share."""
        if self._curve.GetType() == GeomAbs_CurveType.GeomAbs_Circle:
            chords = (self._end - self._start) * math.sqrt(self._curve.Circle().Radius() / (8 * NEAR))
            between = self.at(np.arange(1, count := int(chords) + 3) / count)
        else:
            steps = GCPnts_TangentialDeflection(self._curve, 0.2, NEAR / 2, 3)
            between = np.array([steps.Value(index).Coord() for index in range(2, steps.NbPoints())]).reshape(-1, 3)
        return np.concatenate([self.edge.points[:1], between, self.edge.points[-1:]])


def finely(edge: Edge) -> Array:
    return edge.points if edge.straight else Curve(edge).drawn()


class Skin:
    """One of the kernel's faces."""

    def __init__(self, shape: Any) -> None:
        self.shape, self._surface = shape, BRepGProp_Face(shape)

    @property
    def bounds(self) -> Array:
        """The least and the greatest parameters, as two rows."""
        return np.array(BRepTools.UVBounds_s(self.shape)).reshape(2, 2).T

    def at(self, parameters: Array) -> tuple[Array, Array]:
        """Points, and unit normals out of the material; those are zero at a pole."""
        point, normal, rows = gp_Pnt(), gp_Vec(), []
        for u, v in parameters.tolist():
            self._surface.Normal(u, v, point, normal)
            rows.append(point.Coord() + normal.Coord())
        points, normals = np.hsplit(np.array(rows).reshape(-1, 6), 2)
        return points, normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-12)

    @cached_property
    def _intersector(self) -> Any:
        return IntCurvesFace_Intersector(self.shape, 1e-7)

    def crossings(self, origin: Array, direction: Array) -> Iterator[tuple[float, float]]:
        """How far along a line it crosses the face, and the cosine between the line and the normal there."""
        found = self._intersector
        found.Perform(gp_Lin(gp_Pnt(*origin), gp_Dir(*direction)), -_FAR, _FAR)
        for index in range(1, found.NbPnt() + 1):
            _, normals = self.at(np.array([[found.UParameter(index), found.VParameter(index)]]))
            yield found.WParameter(index), float(normals[0] @ direction)
