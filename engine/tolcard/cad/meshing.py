"""From Open CASCADE's faces to plain arrays."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.collections import IndexedMap_TopoDS_Shape_TopTools_ShapeMapHasher as ShapeSet
from OCP.GeomAbs import GeomAbs_Line
from OCP.GeomAbs import GeomAbs_SurfaceType as SurfaceType
from OCP.gp import gp_Cone, gp_Cylinder, gp_Pln, gp_Sphere
from OCP.ShapeAnalysis import ShapeAnalysis_CanonicalRecognition
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_REVERSED
from OCP.TopExp import TopExp
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS

from tolcard.cad.exact import Skin
from tolcard.cad.faces import NEAR, Carrier, Edge, Face
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array

# A facet strays from its edge by this share of the edge's size at most, and turns by this many radians.
_DEFLECTION, _TURN = 0.02, 0.5


def parts_of(shape: Any, kind: Any) -> list[Any]:
    found = ShapeSet()
    TopExp.MapShapes_s(shape, kind, found)
    return [found.FindKey(index) for index in range(1, found.Extent() + 1)]


def matrix_of(location: Any) -> Array:
    motion = location.Transformation()
    return np.array([*([motion.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)), [0, 0, 0, 1.0]])


def mesh_faces(solid: Any, numbers: Mapping[Any, int]) -> tuple[Face, ...]:
    """A face that cannot be meshed is left out; the caller can tell by the entity numbers."""
    BRepMesh_IncrementalMesh(solid, _DEFLECTION, True, _TURN, False)
    edges: dict[Any, Edge] = {}
    faces = (_face(TopoDS.Face(shape), numbers.get(shape.TShape()), edges) for shape in parts_of(solid, TopAbs_FACE))
    return tuple(face for face in faces if face)


def _face(shape: Any, entity: int | None, edges: dict[Any, Edge]) -> Face | None:
    location = TopLoc_Location()
    mesh = BRep_Tool.Triangulation_s(shape, location)
    if mesh is None or not mesh.NbTriangles():
        return None
    nodes = range(1, mesh.NbNodes() + 1)
    points = np.array([mesh.Node(index).Coord() for index in nodes])
    if not location.IsIdentity():
        motion = matrix_of(location)
        points = points @ motion[:3, :3].T + motion[:3, 3]
    triangles = np.array([mesh.Triangle(index).Get() for index in range(1, mesh.NbTriangles() + 1)]) - 1
    if shape.Orientation() == TopAbs_REVERSED:
        triangles = triangles[:, ::-1]
    if BRepAdaptor_Surface(shape, False).GetType() == SurfaceType.GeomAbs_Plane:
        normals = Skin(shape).at(np.array([mesh.UVNode(1).Coord()]))[1].repeat(len(nodes), axis=0)
    else:
        _, normals = Skin(shape).at(np.array([mesh.UVNode(index).Coord() for index in nodes]))
    bounds = []
    for edge in map(TopoDS.Edge, parts_of(shape, TopAbs_EDGE)):
        polygon = BRep_Tool.PolygonOnTriangulation_s(edge, mesh, location)
        if polygon is None or BRep_Tool.Degenerated_s(edge) or BRep_Tool.IsClosed_s(edge, shape):
            continue
        if (key := edge.TShape()) not in edges:
            on_edge = [polygon.Node(index) - 1 for index in range(1, polygon.NbNodes() + 1)]
            edges[key] = Edge(points[on_edge], BRepAdaptor_Curve(edge).GetType() == GeomAbs_Line, edge)
        bounds.append(edges[key])
    carrier = _sided(_carrier(shape), points, normals)
    return Face(carrier, points, normals, triangles, tuple(bounds), frozenset([entity] if entity else []), (shape,))


def _carrier(shape: Any) -> Carrier:
    surface = BRepAdaptor_Surface(shape)
    kind = surface.GetType()
    exact = {
        SurfaceType.GeomAbs_Plane: surface.Plane,
        SurfaceType.GeomAbs_Cylinder: surface.Cylinder,
        SurfaceType.GeomAbs_Cone: surface.Cone,
        SurfaceType.GeomAbs_Sphere: surface.Sphere,
        SurfaceType.GeomAbs_Torus: surface.Torus,
    }
    if found := exact[kind]() if kind in exact else _recognised(shape):
        return _elementary(found)
    if kind == SurfaceType.GeomAbs_SurfaceOfRevolution:
        return Carrier(Kind.REVOLUTION, *_line(surface.AxeOfRevolution()))
    if kind == SurfaceType.GeomAbs_SurfaceOfExtrusion:
        return Carrier(Kind.PRISM, direction=np.array(surface.Direction().Coord()))
    return Carrier(Kind.FREE_FORM)


def _recognised(shape: Any) -> Any:
    """Some systems write every surface as a spline."""
    for test, found in (
        ("IsPlane", gp_Pln()),
        ("IsCylinder", gp_Cylinder()),
        ("IsCone", gp_Cone()),
        ("IsSphere", gp_Sphere()),
    ):
        if getattr(ShapeAnalysis_CanonicalRecognition(shape), test)(NEAR / 10, found):
            return found
    return None


def _elementary(surface: Any) -> Carrier:
    origin, direction = _line(surface.Position().Axis())
    if isinstance(surface, gp_Pln):
        return Carrier(Kind.PLANE, origin, direction)
    if isinstance(surface, gp_Cylinder | gp_Sphere):
        return Carrier(
            Kind.CYLINDER if isinstance(surface, gp_Cylinder) else Kind.SPHERE, origin, direction, surface.Radius()
        )
    if isinstance(surface, gp_Cone):
        return Carrier(Kind.CONE, np.array(surface.Apex().Coord()), direction, half_angle=abs(surface.SemiAngle()))
    return Carrier(Kind.TORUS, origin, direction, surface.MajorRadius(), surface.MinorRadius())


def _line(axis: Any) -> tuple[Array, Array]:
    return np.array(axis.Location().Coord()), np.array(axis.Direction().Coord())


def _sided(carrier: Carrier, points: Array, normals: Array) -> Carrier:
    """The mesh says where the material is, whichever way the file has turned the surface and the face."""
    direction, spokes = carrier.direction, points - carrier.origin
    if carrier.kind is Kind.PLANE:
        outward = direction * math.copysign(1, (normals @ direction).sum())
        return replace(carrier, direction=outward, origin=points.mean(axis=0))
    if carrier.kind in (Kind.PRISM, Kind.FREE_FORM):
        return carrier
    heights = spokes @ direction
    radial = spokes - np.outer(heights, direction)
    if carrier.kind is Kind.TORUS:
        spokes -= carrier.radius * radial / np.maximum(np.linalg.norm(radial, axis=1, keepdims=True), 1e-12)
    outwards = spokes if carrier.kind in (Kind.SPHERE, Kind.TORUS) else radial
    # Other axes point the way of their largest component, so that they do not depend on the writer.
    way = heights.sum() if carrier.kind is Kind.CONE else direction[np.argmax(np.abs(direction).round(6))]
    return replace(carrier, direction=direction * math.copysign(1, way), internal=bool((outwards * normals).sum() < 0))
