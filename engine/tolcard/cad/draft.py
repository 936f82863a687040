"""An imported project before it is written, and its check by the project reader."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from tolcard.cad.annotations import Annotations
from tolcard.cad.catalogue import Catalogue
from tolcard.cad.derived import Stops
from tolcard.cad.describe import Entry, sampled_entry
from tolcard.cad.dimensions import dimension_requirements
from tolcard.cad.faces import Face
from tolcard.cad.frames import frame_requirements
from tolcard.cad.naming import natural_key
from tolcard.cad.patterns import lone_members
from tolcard.cad.writing import flow, section
from tolcard.files.document import parse_document
from tolcard.model.reading.projectfile import read_project


@dataclass
class Draft:
    """`faces` are the surfaces that have a geometry of their own. `left_out` are too small for a project to hold."""

    header: Entry
    surfaces: dict[str, Entry]
    faces: dict[str, Face]
    frames: dict[str, Entry]
    dimensions: dict[str, Entry]
    left_out: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def requirements(self) -> dict[str, Entry]:
        return self.frames | self.dimensions

    def lines(self) -> Iterator[str]:
        yield from (f"{key}: {flow(value)}" for key, value in self.header.items())
        yield from section("surfaces", self.surfaces)
        yield from section("requirements", self.requirements)

    def named_in(self, *keys: str) -> set[str]:
        """The surfaces that the requirements name under these keys, with the members of groups."""
        return {name for entry in self.requirements.values() for key in keys for name in self._members(entry.get(key))}

    def _members(self, value: object) -> Iterator[str]:
        if isinstance(value, str):
            yield value
            value = [self.surfaces.get(value, {}).get(key) for key in ("group", "on")]
        for item in value if isinstance(value, list) else [value.get("surface")] if isinstance(value, dict) else []:
            yield from self._members(item)


def draft_project(header: Entry, annotations: Annotations, catalogue: Catalogue) -> Draft:
    entries = {name: catalogue.entry(member) for member, name in catalogue.names.items()}
    entries |= {name: {"group": members} for name, members in catalogue.groups.items()}
    # A datum on no face has no geometry, but keeps its place in the frames that call on it.
    entries |= {name: {"type": "free-form"} for d, name in catalogue.datum_names.items() if not catalogue.datums[d]}
    draft = Draft(
        header,
        entries,
        {name: member for member, name in catalogue.names.items() if not isinstance(member, Stops)},
        frame_requirements(annotations.tolerances, catalogue),
        dimension_requirements(annotations.dimensions, catalogue),
    )
    used = draft.named_in("of", "from", "datums") | {n for names in catalogue.groups.values() for n in names}
    # A slot stands for its walls, unless the drawing also speaks of them alone.
    walls = {catalogue.names[wall] for walls in catalogue.slots for wall in walls} - used
    order = sorted(entries.keys() - walls, key=lambda n: (not n.startswith("datum_"), n not in used, natural_key(n)))
    draft.surfaces = {name: entries[name] for name in order}
    draft.faces = {name: draft.faces[name] for name in order if name in draft.faces}
    _settle(draft, catalogue)
    catalogue.doubts |= {d: "is left out" for d, name in catalogue.datum_names.items() if name in draft.left_out}
    draft.warnings += lone_members(draft.requirements, catalogue)
    return draft


def _settle(draft: Draft, catalogue: Catalogue) -> None:
    """Make the project reader accept the draft: one odd face or faulty tolerance must not cost the user the rest."""
    while faults := _faults(draft):
        # A requirement may be at fault only because one of its surfaces is.
        of_surfaces = {name: cause for (key, name), cause in faults.items() if key == "surfaces"}
        for name in of_surfaces:
            if name in draft.faces and draft.surfaces[name]["type"] != "free-form":
                draft.surfaces[name] = sampled_entry(draft.faces[name], catalogue.scale)
            else:
                _leave_out(draft, name)
        for (_, id), cause in () if of_surfaces else faults.items():
            _give_up(draft.requirements[id], cause)


def _faults(draft: Draft) -> dict[tuple[str, str], str]:
    document = parse_document("\n".join([*draft.lines(), "setups: []"]), "the imported project")
    read_project(document)
    entries = {line: (str(route[0]), str(route[1])) for route, line in document.lines.items() if len(route) == 2}
    if any(problem.place.line not in entries for problem in document.problems):
        document.refuse_if_faulty()
    return {entries[p.place.line]: p.cause.split(": ", 1)[-1] for p in reversed(document.problems)}


def _leave_out(draft: Draft, name: str) -> None:
    del draft.surfaces[name]
    draft.faces.pop(name, None)
    draft.left_out.append(name)


def _give_up(entry: Entry, cause: str) -> None:
    """First it is only marked. If it is still refused, what it said moves to its note."""
    if "unsupported" not in entry:
        entry["unsupported"] = cause
        return
    keys = [key for key in entry if key not in ("type", "unsupported", "note")]
    assert keys, cause
    said = {key: entry.pop(key) for key in [key for key in keys if key != "tolerance"] or keys}
    entry["note"] += f"; {flow(said)}"
