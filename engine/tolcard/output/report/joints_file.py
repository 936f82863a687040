"""The contacts found in a STEP file, written as an assembly file."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

import networkx as nx
import numpy as np

from tolcard.assembly.mobility.contacts import Contact
from tolcard.assembly.mobility.result import Mobility
from tolcard.assembly.mobility.screws import numbers
from tolcard.assembly.reader import read_assembly
from tolcard.files.document import parse_document
from tolcard.files.problems import InputError, Place, refusal
from tolcard.output.terminal.mobility import contact_text, touch_rows

_HEAD = """\
# Written by tolcard mobility. Each surface is the area of a contact, in the assembly's axes.
# Clearances are as modelled: give the real fits, each part's tolerances, and the requirements.
format: 1"""


def assembly_text(result: Mobility) -> str:
    """What the format cannot hold is listed in comments. Raises InputError if nothing is left."""
    usable = [contact for contact in result.contacts if contact.surfaces and not contact.partial]
    graph = nx.Graph(contact.parts for contact in usable)
    joined: set[str] = max(nx.connected_components(graph), key=len, default=set())
    if not (kept := [contact for contact in usable if contact.parts[0] in joined]):
        fix = "this is for STEP assemblies whose parts touch"
        raise refusal(Place(result.assembly), "no contact was found that can be written as a joint", fix)
    text = "\n".join(_lines(result, kept, joined)) + "\n"
    try:
        read_assembly(parse_document(text, "assembly"))
    except InputError as error:
        faults = "".join(f"#   line {p.place.line}: {' '.join(p.cause.split())}\n" for p in error.problems)
        return f"{text}\n# To mend before tolcard can read this file:\n{faults}"
    return text


def _lines(result: Mobility, kept: list[Contact], joined: set[str]) -> Iterator[str]:
    yield from (_HEAD, f"assembly: {_flow(result.assembly)}", "", "parts:")
    for part in (part for part in result.parts if part.name in joined):
        yield from (f"  {_flow(part.name)}:", "    surfaces:")
        for contact in (contact for contact in part.freedom.contacts if contact in kept):
            yield f"      {contact.id}: {_flow(_surface(contact, part.name))}"
    yield from ("", "joints:")
    for contact in kept:
        entry: dict[str, Any] = {"between": [f"{part}.{contact.id}" for part in contact.parts]}
        if contact.diameter and contact.kind != "cone":
            entry["clearance"] = -2 * contact.depth if contact.kind == "press-fit" else 0.0
        if contact.kind == "cylindrical":
            entry["as"] = "cylindrical"
        yield f"  {contact.id}: {_flow(entry)}"
    for contact in (contact for contact in result.contacts if contact not in kept):
        yield f"  # Left out: {contact.id}, {' / '.join(contact.parts)}, {contact_text(contact)}"
    for parts, place in touch_rows(result):
        yield f"  # Left out: {parts}, touching {place} with no contact classified"
    yield from (f"# Left out, not being joined to the rest: {p.name}" for p in result.parts if p.name not in joined)


def _surface(contact: Contact, part: str) -> Mapping[str, Any]:
    """A contact has the shaft's diameter, and a press fit's bore is smaller."""
    surface = contact.surfaces[contact.parts.index(part)]
    if contact.kind == "press-fit" and surface.get("internal"):
        return {**surface, "diameter": surface["diameter"] - 2 * contact.depth}
    return surface


def _flow(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, str | bool | list):
        return json.dumps(value, ensure_ascii=False)
    return json.dumps(numbers(np.asarray(value), 9))
