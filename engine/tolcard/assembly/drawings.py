"""Back to the drawing: each part as a project file with its scaled tolerances, ready for `consult`."""

import os
import re
import tempfile
from collections.abc import Mapping
from copy import deepcopy
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from tolcard.assembly.analysis import analyse_assembly
from tolcard.assembly.model import Assembly, Component
from tolcard.assembly.network import Network
from tolcard.assembly.reader import open_assembly
from tolcard.assembly.result import AssemblyAnalysis
from tolcard.assembly.scaling import scaled_values
from tolcard.assembly.tolerances import TOLERANCE, ZONE, Source
from tolcard.expert.shop import ShopPaths
from tolcard.files.edits import spelling
from tolcard.files.language.numbers import exact
from tolcard.files.plain import plain
from tolcard.files.roundtrip import rewritten
from tolcard.files.schema import as_list, keyword
from tolcard.files.storage import FilePath, check_absent, make_folder, write_text
from tolcard.model.controls import Characteristic, Control, Datums
from tolcard.model.geometry.part import Part
from tolcard.model.reading.projectfile import read_project

_NUMBER = re.compile(r"(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?")


@dataclass(frozen=True)
class Change:
    part: str
    id: str
    drawn: float
    scaled: float


@dataclass(frozen=True)
class Scaling:
    """`analysis` is that of the files as `write` writes them. `redrawn` parts had zones, and now have datums."""

    changes: tuple[Change, ...]
    redrawn: tuple[str, ...]
    analysis: AssemblyAnalysis
    _assembly: Assembly = field(compare=False, repr=False)
    _values: Mapping[Source, float] = field(compare=False, repr=False)

    def to_dict(self) -> dict[str, Any]:
        own = {"changes": list(map(asdict, self.changes)), "redrawn": self.redrawn}
        return self.analysis.to_dict() | plain(own, digits=7)

    def write(self, folder: FilePath, *, force: bool = False) -> list[Path]:
        """The assembly, then a project file for each part. Raises InputError rather than overwrite one."""
        return _write(self._assembly, self._values, Path(folder), force)


def scale_tolerances(path: FilePath, *, shop: ShopPaths = ()) -> Scaling:
    """Scale the free tolerances of an assembly's parts to just meet its requirements. Raises InputError."""
    original = open_assembly(path, shop)
    assembly = replace(original, parts={name: _with_datums(part) for name, part in original.parts.items()})
    values, drawn = scaled_values(assembly), Network(assembly).values
    with tempfile.TemporaryDirectory() as folder:
        analysis = analyse_assembly(_write(assembly, values, Path(folder).resolve(), False)[0], shop=shop)
    changes = tuple(Change(source.owner, source.name, drawn[source], value) for source, value in values.items())
    redrawn = tuple(name for name, part in original.parts.items() if part is not assembly.parts[name])
    return Scaling(changes, redrawn, analysis, assembly, values)


def _with_datums(part: Component) -> Component:
    """No drawing can show a nominal model, so the first zones' surfaces become datums for the others."""
    taken = {requirement.id for requirement in part.project.requirements}
    geometry = Part(part.project.surfaces)
    is_free = "all" not in part.keep and part.zones.keys().isdisjoint([*part.keep, *taken])
    if not (part.zones and part.is_inline and is_free and geometry.models(list(part.zones))):
        return part
    data, datums = deepcopy(part.document.data), Datums()
    requirements = data[spelling(data, "requirements")] or {}
    for name, tolerance in part.zones.items():
        if datums and geometry.located(Control(Characteristic.POSITION, (name,), datums)).parameters:
            cited = [datum for (datum,) in datums]
            requirements[name] = {"type": "position", "of": name, "tolerance": exact(tolerance), "datums": cited}
        if len(datums) < 3 and geometry.frame((*datums, (name,))).is_valid:
            datums = (*datums, (name,))
    data[spelling(data, "requirements")] = requirements
    document = replace(part.document, data=data, problems=[])
    return replace(part, project=read_project(document), document=document, zones={})


def _write(assembly: Assembly, values: Mapping[Source, float], folder: Path, force: bool) -> list[Path]:
    source = Path(assembly.document.name)
    data, texts, name_of = deepcopy(assembly.document.data), {source.name: ""}, dict[str, str]()
    entries = data[spelling(data, "parts")]
    for part in assembly.parts.values():
        origin = f"inline {part.name}" if part.is_inline else part.document.name
        if origin not in name_of:
            name_of[origin] = _unused(part.name if part.is_inline else Path(origin).stem, texts)
            texts[name_of[origin]] = _project_text(part, values, folder)
        written = entries[part.name] if isinstance(entries[part.name], dict) else {}
        zones = {name: exact(values.get(Source(ZONE, part.name, name), old)) for name, old in part.zones.items()}
        own = {key: value for key, value in written.items() if keyword(key) in ("place", "keep")}
        entries[part.name] = {"file": name_of[origin]} | own | ({"zones": zones} if zones else {})
    _move_shop(data, source.parent, folder)
    texts[source.name] = rewritten(assembly.document.text, data, assembly.document.name)
    paths = [folder / name for name in texts]
    if not force:
        check_absent(paths, "name another folder with -o, or add --force")
    make_folder(folder)
    for path in paths:
        write_text(path, texts[path.name])
    return paths


def _unused(name: str, taken: Mapping[str, str]) -> str:
    stem = re.sub(r"[^\w-]+", "-", name)[:60].strip("-") or "part"
    while f"{stem}.yaml".casefold() in map(str.casefold, taken):
        stem += "-part"
    return f"{stem}.yaml"


def _project_text(part: Component, values: Mapping[Source, float], folder: Path) -> str:
    data = deepcopy(part.document.data)
    for requirement in part.project.requirements:
        if (value := values.get(Source(TOLERANCE, part.name, requirement.id))) is None:
            continue
        entry = data[spelling(data, "requirements")][requirement.id]
        if requirement.limits:
            middle = sum(requirement.limits) / 2
            entry.pop(spelling(entry, "tolerance"), None)
            entry[spelling(entry, "limits")] = [exact(middle - value / 2), exact(middle + value / 2)]
        else:
            key = spelling(entry, "tolerance")
            entry[key] = _NUMBER.sub(exact(value), entry[key], count=1)
    _move_shop(data, Path(part.document.name).parent, folder)
    if not part.is_inline:
        return rewritten(part.document.text, data, part.document.name)
    last = ("surfaces", "requirements", "setups", "fixed")
    order = sorted(data, key=lambda key: last.index(keyword(key)) if keyword(key) in last else -1)
    return rewritten("format: 1\n", {"format": "1"} | {key: data[key] for key in order}, part.document.name)


def _move_shop(data: dict[str, Any], old: Path, new: Path) -> None:
    """A shop's files are named from the file's own folder."""
    if names := data.get(key := spelling(data, "shop")):
        paths = [(old / name).resolve() for name in as_list(names)]
        same_drive = all(path.drive == new.resolve().drive for path in paths)
        data[key] = [Path(os.path.relpath(path, new.resolve()) if same_drive else path).as_posix() for path in paths]
