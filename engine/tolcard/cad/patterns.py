"""Tolerances that a CAD system may have attached to only the hole that their leader touches."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from tolcard.cad.catalogue import Catalogue
from tolcard.cad.describe import Entry


def lone_members(requirements: Mapping[str, Entry], catalogue: Catalogue) -> Iterator[str]:
    """A warning for each requirement on one hole of a pattern, if another of the holes has none of its type."""
    pattern_of = {hole: pattern for pattern in catalogue.patterns for hole in pattern}
    datums = {catalogue.names[member] for members in catalogue.datums.values() for member in members}
    held = {id: _members(entry, catalogue) for id, entry in requirements.items()}
    held_by_type: dict[str, set[str]] = defaultdict(set)
    for id, entry in requirements.items():
        held_by_type[entry["type"]].update(held[id])
    for id, entry in requirements.items():
        # A dimension from another surface places one hole by its nature, and a datum has callouts of its own.
        if len(held[id]) != 1 or "from" in entry or held[id][0] in datums:
            continue
        (hole,) = held[id]
        pattern = pattern_of.get(hole, [])
        if set(pattern) - held_by_type[entry["type"]] - datums:
            group = next(name for name, members in catalogue.groups.items() if set(members) == set(pattern))
            yield (
                f"{id} is on {hole} only, one of the {len(pattern)} holes of {group}. "
                f"If the drawing says {len(pattern)}X, write 'of: {group}'"
                + (" and 'each: true'." if entry["type"] not in ("position", "profile") else ".")
            )


def _members(entry: Entry, catalogue: Catalogue) -> list[str]:
    names = entry.get("of", [])
    return list(catalogue.groups.get(names, [names]) if isinstance(names, str) else names)
