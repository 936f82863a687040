"""A part of an assembly: read inline or from a project file, and put in its place."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from tolcard.assembly.entries import PartEntry, PlacementEntry
from tolcard.assembly.model import Component
from tolcard.files.document import Document, Route, read_document
from tolcard.files.problems import InputError, suggest
from tolcard.files.schema import Faulty, keyword, validate
from tolcard.model.reading.projectfile import read_project
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import Array, across, cross, unit


def read_part(document: Document, route: Route, data: Any, units: str) -> Component | None:
    """None if it is faulty; its problems are then on the document, or raised as Faulty."""
    name = str(route[-1])
    if "." in name:
        raise Faulty("a part's name cannot have a full stop in it", "rename it: surfaces are named part.surface")
    data = {"file": data} if isinstance(data, str) else data
    if not isinstance(data, dict):
        raise Faulty("expected a file's name, or 'key: value' entries", "write 'file: NAME.yaml', or 'surfaces:'")
    inline = {key: value for key, value in data.items() if keyword(key) not in PartEntry.known_keys()}
    entry = validate(PartEntry, {key: data[key] for key in data if key not in inline}, document, *route)
    if entry is None:
        return None
    if entry.file and inline:
        raise Faulty(f"'{next(iter(inline))}' cannot go with 'file'", "beside a file, write only place, zones and keep")
    try:
        own = _from_file(document, entry.file) if entry.file else _inline(document, route, inline, units)
        project = read_project(own)
        own.refuse_if_faulty()
    except InputError as error:
        document.problems += error.problems
        return None
    if project.units != units:
        raise Faulty(f"the part is in {project.units}, and the assembly in {units}", "use the same units in both")
    for surface in (surface for surface in entry.zones if surface not in project.surfaces):
        fix = suggest(surface, project.surfaces)
        document.complain((*route, "zones", surface), f"unknown surface '{surface}'", fix)
    known = ["all", *entry.zones, *(requirement.id for requirement in project.requirements)]
    for kept in (kept for kept in entry.keep if kept not in known):
        document.complain((*route, "keep"), f"'{name}' has no tolerance '{kept}'", suggest(kept, known))
    placement = entry.place or PlacementEntry()
    turn, origin, place = _turn(placement), np.array(placement.at), document.place(*route)
    return Component(name, project, own, entry.zones, entry.keep, turn, origin, not entry.file, place)


def _from_file(document: Document, name: str) -> Document:
    path = Path(document.name).parent / name.replace("\\", "/")
    try:
        is_there = path.is_file()
    except OSError:
        is_there = False
    if not is_there:
        raise Faulty(f"there is no file '{name}'", "give its path from the assembly file's folder")
    own = read_document(path)
    if isinstance(own.data, dict) and "parts" in map(keyword, own.data):
        raise Faulty(f"'{name}' is an assembly, not a part", "list its parts and joints here")
    return own


def _inline(document: Document, route: Route, data: dict[str, Any], units: str) -> Document:
    written = set(map(keyword, data))
    defaults: dict[str, Any] = {"part": str(route[-1]), "units": units, "requirements": {}, "setups": []}
    lines = {key[len(route) :]: line for key, line in document.lines.items() if key[: len(route)] == route}
    whole = {key: value for key, value in defaults.items() if key not in written} | data
    return Document(document.name, document.text, whole, lines)


def _turn(placement: PlacementEntry) -> Array:
    given = {index: np.array(axis) for index, axis in enumerate((placement.x, placement.y, placement.z)) if axis}
    if not given:
        return np.eye(3)
    if len(given) != 2:
        raise Faulty("'place' needs two of the part's axes, or none", "write, for example, {x: y, z: z}")
    (last,) = {0, 1, 2} - given.keys()
    first, second = given[(last + 1) % 3], given[(last + 2) % 3]
    if abs(first @ second) > 1e-3:
        raise Faulty("the two axes in 'place' are not square to each other", "check them, or give more decimals")
    second = unit(across(second, first))
    return np.roll(np.column_stack([cross(first, second), first, second]), last, axis=1)


def placed(part: Component, surface: Surface) -> Surface:
    """In the assembly's axes, under its full name."""
    contour = surface.contour
    if contour is not None and not surface.is_revolved:
        contour = (contour.reshape(-1, 3) @ part.turn.T).reshape(-1, 6)
    turned = replace(
        surface,
        name=f"{part.name}.{surface.name}",
        centre=part.turn @ surface.centre,
        direction=part.turn @ surface.direction,
        corners=None if surface.corners is None else surface.corners @ part.turn.T,
        contour=contour,
        host=surface.host and f"{part.name}.{surface.host}",
    )
    return turned.moved(part.origin)
