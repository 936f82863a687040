"""What made-up parts can stand for. Anything else is declined with a reason."""

from collections.abc import Collection, Mapping
from dataclasses import fields
from typing import Any

from tolcard.model.controls import Control
from tolcard.model.geometry.part import Part
from tolcard.model.project import Requirement

# What both the simulation and the search for a witness read.
READ = {
    Control: ("type", "of", "datums", "zone", "floats", "modifier", "datum_modifiers", "projected", "two_point"),
    Requirement: (
        "id",
        "control",
        "tolerance",
        "place",
        "written_as",
        "limits",
        "offset",
        "notes",
        "together",
        "is_implied",
        "rests_on",
        "measured_from",
        "query",
        "by_rule_one",
        "towards",
        "sense",
        "unequal",
        "wording",
        "note",
        "is_key",
    ),
}
_READ = {
    Control: (*READ[Control], "uses_bonus", "member_modifiers", "other_leg", "sides", "reads"),
    Requirement: (*READ[Requirement], "open_end"),
}


class OutOfScope(Exception):
    """Its text completes 'not simulated, because'."""


def check_surface(part: Part, name: str) -> None:
    if not part.models([name]):
        raise OutOfScope(f"it depends on {name}, whose shape is not described")


def check_callout(part: Part, requirement: Requirement) -> None:
    if len(requirement.together) > 1:
        raise OutOfScope("the simulation has no model of simultaneous requirements that are copied to a card")
    for entry in (requirement, requirement.control):
        for detail in unread_details(entry, _READ):
            raise OutOfScope(f"the simulation has no model of its {detail.replace('_', ' ')}")
    for name in requirement.control.surfaces:
        check_surface(part, name)


def unread_details(entry: Any, read: Mapping[type, Collection[str]]) -> list[str]:
    """Fields that are set and not `read`. One added later may change what a zone means."""
    known = next(names for kind, names in read.items() if isinstance(entry, kind))
    unread = (field for field in fields(entry) if field.name not in known)
    return [field.name for field in unread if (value := getattr(entry, field.name)) and value != field.default]
