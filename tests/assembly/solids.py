"""Solids built with Open CASCADE, for the tests of contacts and extraction."""

from OCP import BRepPrimAPI as primitives
from OCP.BRep import BRep_Builder
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import BRepBuilderAPI_GTransform, BRepBuilderAPI_Transform
from OCP.gp import gp_Ax1, gp_Ax2, gp_Dir, gp_GTrsf, gp_Mat, gp_Pnt, gp_Trsf, gp_Vec
from OCP.STEPControl import STEPControl_AsIs, STEPControl_Writer
from OCP.TopoDS import TopoDS_Compound


def box(low, high):
    return primitives.BRepPrimAPI_MakeBox(gp_Pnt(*low), gp_Pnt(*high)).Shape()


def rod(radius, length, at=(0, 0, 0), way=(0, 0, 1)):
    return primitives.BRepPrimAPI_MakeCylinder(gp_Ax2(gp_Pnt(*at), gp_Dir(*way)), radius, length).Shape()


def cone(start, end, length, at=(0, 0, 0)):
    return primitives.BRepPrimAPI_MakeCone(gp_Ax2(gp_Pnt(*at), gp_Dir(0, 0, 1)), start, end, length).Shape()


def ball(radius, at=(0, 0, 0)):
    return primitives.BRepPrimAPI_MakeSphere(gp_Pnt(*at), radius).Shape()


def cut(shape, tool):
    return BRepAlgoAPI_Cut(shape, tool).Shape()


def fused(shape, other):
    return BRepAlgoAPI_Fuse(shape, other).Shape()


def turned(shape, way, radians, at=(0, 0, 0)):
    motion = gp_Trsf()
    motion.SetRotation(gp_Ax1(gp_Pnt(*at), gp_Dir(*way)), radians)
    return BRepBuilderAPI_Transform(shape, motion, True).Shape()


def slab(top=0):
    return box((-20, -20, -10), (20, 20, top))


def holed(radius=5):
    return cut(slab(), rod(radius, 40, (0, 0, -20)))


def bolt(radius=5):
    return fused(rod(radius, 15, (0, 0, -15)), rod(8, 4))


def cradle(top):
    return cut(slab(top), rod(5, 60, (-30, 0, 0), (1, 0, 0)))


def roller(z=0, y=0):
    return rod(5, 30, (-15, y, z), (1, 0, 0))


def cube():
    return box((0, 0, 0), (5, 5, 5))


def torus(radius, tube, z=0):
    return primitives.BRepPrimAPI_MakeTorus(gp_Ax2(gp_Pnt(0, 0, z), gp_Dir(0, 0, 1)), radius, tube).Shape()


def moved(shape, by):
    motion = gp_Trsf()
    motion.SetTranslation(gp_Vec(*by))
    return BRepBuilderAPI_Transform(shape, motion, True).Shape()


def stretched(shape, x, y, z):
    """Its curved faces become free-form."""
    motion = gp_GTrsf()
    motion.SetVectorialPart(gp_Mat(x, 0, 0, 0, y, 0, 0, 0, z))
    return BRepBuilderAPI_GTransform(shape, motion, True).Shape()


def saved(path, *shapes):
    whole, builder, writer = TopoDS_Compound(), BRep_Builder(), STEPControl_Writer()
    builder.MakeCompound(whole)
    for shape in shapes:
        builder.Add(whole, shape)
    writer.Transfer(whole, STEPControl_AsIs)
    writer.Write(str(path))
    return path
