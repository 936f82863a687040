"""How a rule's other conditions are looked up once a new fact meets one of them, planned ahead."""

from collections.abc import Collection
from dataclasses import dataclass

from tolcard.expert.inference.facts import Value
from tolcard.expert.inference.index import Picker, picker
from tolcard.expert.inference.rules import Pattern, Rule


@dataclass(frozen=True, slots=True)
class Lookup:
    """An index finds the facts whose `by_fields` equal the bindings' `by_variables`.

    They bind the `fresh` (field, variable) pairs. Unless it `is_exact`, each must still be put to the pattern.
    """

    position: int
    pattern: Pattern
    by_fields: Picker
    by_variables: Picker
    fresh: tuple[tuple[str, str], ...]
    is_exact: bool


@dataclass(frozen=True, slots=True)
class Join:
    """`constants` are the rule's single values, bound under names that no variable can have."""

    constants: dict[str, Value]
    lookups: tuple[Lookup, ...]
    absent: tuple[Lookup, ...]


def plan_join(rule: Rule, newest: int) -> Join:
    constants: dict[str, Value] = {}
    bound = set(rule.patterns[newest].variables.values())
    waiting, lookups = [place for place in range(len(rule.patterns)) if place != newest], []
    while waiting:
        # The pattern most tied to what is bound goes next, so that the order of a rule's conditions costs nothing.
        position = max(waiting, key=lambda place: len(bound.intersection(rule.patterns[place].variables.values())))
        waiting.remove(position)
        lookups.append(_lookup(position, rule.patterns[position], bound, constants))
        bound.update(rule.patterns[position].variables.values())
    return Join(constants, tuple(lookups), tuple(_lookup(-1, pattern, bound, constants) for pattern in rule.absent))


def _lookup(position: int, pattern: Pattern, bound: Collection[str], constants: dict[str, Value]) -> Lookup:
    known = {name: variable for name, variable in pattern.variables.items() if variable in bound}
    fresh = tuple((name, variable) for name, variable in pattern.variables.items() if variable not in bound)
    for name, values in pattern.allowed.items():
        if len(values) == 1:
            known[name] = f"={len(constants)}"
            constants[known[name]] = values[0]
    is_exact = pattern.allowed.keys() <= known.keys() and len({variable for _, variable in fresh}) == len(fresh)
    return Lookup(position, pattern, picker(*known), picker(*known.values()), fresh, is_exact)
