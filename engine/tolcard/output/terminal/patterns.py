"""The members of a pattern, gathered so that what they share is said once."""

import re
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace

from tolcard.model.controls import Feature
from tolcard.planning.results.result import Spec

_MEMBER = re.compile(r"(.+)_(\d+)")


def families(names: Iterable[str]) -> list[Feature]:
    """Names gathered so that the members of a pattern, `bolts_1` and so on, are together."""
    found: dict[tuple[str, bool], list[str]] = {}
    for name in names:
        member = _MEMBER.fullmatch(name)
        found.setdefault((member[1] if member else name, bool(member)), []).append(name)
    return [f for members in found.values() for f in ([tuple(members)] if len(members) > 2 else zip(members))]


def alike_specs(specs: Sequence[Spec]) -> list[list[Spec]]:
    """In their order, with those together that ask the same of each member of a pattern."""
    alike: dict[Hashable, dict[str, Spec]] = {}
    for spec in specs:
        purpose = tuple((spec.purpose or "").split(spec.of[0]))
        shared = replace(spec, id="", of=(), dimensions=(), purpose=None, achievable=None)
        members = alike.setdefault((shared, purpose, round(spec.achievable or 0, 9)), {})
        if len(spec.of) > 1 or spec.of[0] in members:
            members = alike.setdefault(spec.id, {})
        members[spec.of[0]] = spec
    order = {spec.id: index for index, spec in enumerate(specs)}
    groups = [[members[name] for name in family] for members in alike.values() for family in families(members)]
    return sorted(groups, key=lambda group: order[group[0].id])
