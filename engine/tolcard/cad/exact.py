"""Questions put to Open CASCADE's exact curves and surfaces, where facets are too coarse to answer."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeVertex
from OCP.BRepExtrema import BRepExtrema_DistShapeShape, BRepExtrema_ExtCC, BRepExtrema_IsInFace
from OCP.BRepGProp import BRepGProp_Face
from OCP.BRepTools import BRepTools
from OCP.Extrema import Extrema_ExtFlag_MIN
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.GeomAbs import GeomAbs_CurveType
from OCP.gp import gp_Pnt, gp_Vec
from OCP.ShapeAnalysis import ShapeAnalysis_Surface

from tolcard.cad.faces import NEAR, Edge
from tolcard.model.vectors import Array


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

    @cached_property
    def bounds(self) -> Array:
        """The least and the greatest parameters, as two rows."""
        return np.array(BRepTools.UVBounds_s(self.shape)).reshape(2, 2).T

    def at(self, parameters: Array) -> tuple[Array, Array]:
        """Points, and unit normals out of the material; those are zero at an apex or a pole."""
        point, normal, rows = gp_Pnt(), gp_Vec(), []
        for u, v in parameters.tolist():
            self._surface.Normal(u, v, point, normal)
            rows.append(point.Coord() + normal.Coord())
        points, normals = np.hsplit(np.array(rows).reshape(-1, 6), 2)
        lengths = np.linalg.norm(normals, axis=1, keepdims=True)
        return points, normals / np.where(lengths > 1e-9 * lengths.max(initial=0), lengths, np.inf)

    def nearest(self, point: Array) -> tuple[Array, Array]:
        """The point of its surface, which may be past its edges, and the normal there."""
        points, normals = self.at(np.array([self._projector.ValueOfUV(gp_Pnt(*point), NEAR).Coord()]))
        return points[0], normals[0]

    @cached_property
    def _projector(self) -> Any:
        return ShapeAnalysis_Surface(BRep_Tool.Surface_s(self.shape))


def crossings(one: Edge, other: Edge) -> Iterator[Array]:
    """Where two edges pass within NEAR of each other, unless they run together."""
    found = BRepExtrema_ExtCC(one.shape, other.shape)
    for index in range(1, found.NbExt() + 1) if found.IsDone() and not found.IsParallel() else ():
        if found.SquareDistance(index) < NEAR**2:
            yield np.array(found.PointOnE1(index).Coord())


def touching(one: Any, other: Any, within: float = NEAR) -> list[tuple[Array, bool, bool]]:
    """The nearest points of two shapes, if they are so close, and for each shape whether that is inside a face."""
    found = BRepExtrema_DistShapeShape(one, other, Extrema_ExtFlag_MIN)
    if not found.IsDone() or found.Value() > within:
        return []
    return [
        (
            np.array(found.PointOnShape1(index).Coord()),
            found.SupportTypeShape1(index) == BRepExtrema_IsInFace,
            found.SupportTypeShape2(index) == BRepExtrema_IsInFace,
        )
        for index in range(1, found.NbSolution() + 1)
    ]


def vertex(point: Array) -> Any:
    return BRepBuilderAPI_MakeVertex(gp_Pnt(*point)).Vertex()
