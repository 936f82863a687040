"""Open CASCADE's reading of a STEP file: the product structure, and the solids in it."""

import io
from collections.abc import Iterator
from typing import Any

from OCP.collections import Sequence_TDF_Label
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.Message import Message
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_FACE, TopAbs_SHELL, TopAbs_SOLID
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_DocumentTool, XCAFDoc_ShapeTool

from tolcard.cad.exchange import StepFile
from tolcard.cad.faces import Body
from tolcard.cad.meshing import matrix_of, mesh_faces, parts_of
from tolcard.files.problems import Place, refusal


def transfer(step: StepFile, face_types: tuple[str, ...], max_faces: int) -> list[Body]:
    Message.DefaultMessenger_s().ChangePrinters().Clear()  # They write to standard output.
    reader, document = STEPCAFControl_Reader(), TDocStd_Document(TCollection_ExtendedString("XCAF"))
    for mode in ("Color", "Layer", "Props", "GDT", "Mat", "View", "SHUO"):
        getattr(reader, f"Set{mode}Mode")(False)
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    status = reader.ReadStream("part", io.BytesIO(_plain_text(step).encode()))
    if status != IFSelect_ReturnStatus.IFSelect_RetDone or not reader.Transfer(document):
        return []
    roots, shapes = Sequence_TDF_Label(), XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    shapes.GetFreeShapes(roots)
    leaves = [leaf for root in roots for leaf in _leaves(root, (), TopLoc_Location())]
    kind = TopAbs_SOLID if any(parts_of(shape, TopAbs_SOLID) for *_, shape in leaves) else TopAbs_SHELL
    solids = [
        (name, tuple(filter(None, path)), solid) for name, path, shape in leaves for solid in parts_of(shape, kind)
    ]
    if sum(len(parts_of(solid, TopAbs_FACE)) for *_, solid in solids) > max_faces:
        raise refusal(Place(step.name), f"its occurrences have more than the limit of {max_faces} faces in all")
    numbers = _entity_numbers(reader.ChangeReader(), step, face_types)
    bodies = [
        Body(name, path, mesh_faces(solid, numbers), matrix_of(solid.Location()), solid) for name, path, solid in solids
    ]
    return [body for body in bodies if body.faces]


def _plain_text(step: StepFile) -> str:
    """The entities one to a line, so that the kernel reads whatever encoding and layout they came in."""
    header = ["ISO-10303-21", "HEADER", "FILE_DESCRIPTION((''),'2;1')", "FILE_NAME('','',(''),(''),'','','')"]
    header += [f"FILE_SCHEMA(('{step.schema}'))", "ENDSEC", "DATA"]
    entities = (f"#{entity.id}={entity.text}" for entity in step.entities.values())
    return ";\n".join([*header, *entities, "ENDSEC", "END-ISO-10303-21", ""])


def _entity_numbers(reader: Any, step: StepFile, types: tuple[str, ...]) -> dict[Any, int]:
    """By the face itself, wherever it is placed. Asked for an entity again, the kernel gives what it made of it."""
    if reader.Model().NbEntities() != len(step.entities):
        raise refusal(Place(step.name), "some of its entities are malformed", "export it again from the CAD system")
    numbers: dict[Any, int] = {}
    ranks = dict(zip(step.entities, range(1, len(step.entities) + 1), strict=True))
    for entity in sorted(step.all(*types), key=lambda entity: ranks[entity.id]):
        reader.ClearShapes()
        if reader.TransferOne(ranks[entity.id]) and reader.NbShapes():
            # Healing may have split it in several.
            numbers |= {face.TShape(): entity.id for face in parts_of(reader.Shape(1), TopAbs_FACE)}
    return numbers


def _leaves(label: Any, path: tuple[str, ...], location: Any) -> Iterator[tuple[str, tuple[str, ...], Any]]:
    if not XCAFDoc_ShapeTool.IsAssembly_s(label):
        yield _name(label), path, XCAFDoc_ShapeTool.GetShape_s(label).Moved(location)
        return
    components = Sequence_TDF_Label()
    XCAFDoc_ShapeTool.GetComponents_s(label, components)
    for component in components:
        product = TDF_Label()
        XCAFDoc_ShapeTool.GetReferredShape_s(component, product)
        occurrence = _name(component) or _name(product)
        placed = location.Multiplied(XCAFDoc_ShapeTool.GetLocation_s(component))
        for name, below, shape in _leaves(product, (*path, occurrence), placed):
            yield name or _name(label), below, shape


def _name(label: Any) -> str:
    """Empty where the kernel has made one up."""
    name = TDataStd_Name()
    if not label.IsAttribute(TDataStd_Name.GetID_s()) or not label.FindAttribute(TDataStd_Name.GetID_s(), name):
        return ""
    text = str(name.Get().ToExtString()).strip()
    return "" if text.startswith("=>") or text in ("SOLID", "SHELL", "COMPOUND") else text
