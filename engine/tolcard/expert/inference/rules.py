"""A rule, checked and ready to match."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from tolcard.expert.inference.expressions import VARIABLE, Bindings, Expression
from tolcard.expert.inference.facts import Fact, Value, show
from tolcard.files.problems import Place


@dataclass(frozen=True)
class Pattern:
    """A kind of fact, the values allowed in some fields, and the variables that others bind."""

    kind: str
    allowed: Mapping[str, tuple[Value, ...]]
    variables: Mapping[str, str]

    def admits(self, fields: Mapping[str, Value]) -> bool:
        return not self.allowed or all(fields[name] in values for name, values in self.allowed.items())

    def bind(self, fields: Mapping[str, Value], bound: Bindings) -> dict[str, Value] | None:
        extended = dict(bound)
        for name, variable in self.variables.items():
            if extended.setdefault(variable, fields[name]) != fields[name]:
                return None
        return extended

    def describe(self, bound: Bindings) -> str:
        parts = [f"{n}: {show(bound[v]) if v in bound else '$' + v}" for n, v in self.variables.items()]
        parts += [f"{name}: {' or '.join(map(show, values))}" for name, values in self.allowed.items()]
        return f"{self.kind} {{{', '.join(parts)}}}"


@dataclass(frozen=True)
class Conclusion:
    """A field with arithmetic in it has its text in `fields`, and its meaning in `formulas`."""

    kind: str
    fields: Mapping[str, Value]
    formulas: Mapping[str, Callable[[Bindings], float]] = field(default_factory=dict, compare=False)

    def fill(self, bound: Bindings) -> dict[str, Value]:
        filled = dict(self.fields)
        for name in self.variable_fields:
            filled[name] = self.formulas[name](bound) if name in self.formulas else _substitute(filled[name], bound)
        return filled

    @cached_property
    def variable_fields(self) -> tuple[str, ...]:
        return tuple(name for name, value in self.fields.items() if "$" in show(value))


def _substitute(value: Value, bound: Bindings) -> Value:
    if isinstance(value, tuple):
        items = (_substitute(item, bound) for item in value)
        return tuple(word for item in items for word in (item if isinstance(item, tuple) else (show(item),)))
    if not isinstance(value, str) or "$" not in value:
        return value
    if value[0] == "$" and value[1:] in bound:
        return bound[value[1:]]
    return VARIABLE.sub(lambda match: show(bound[match[1]]), value)


@dataclass(frozen=True)
class Choice:
    """Fire once for each value of the `per` variables, on the match with the least `least`."""

    least: tuple[str, ...]
    per: tuple[str, ...]


@dataclass(frozen=True)
class Example:
    given: tuple[Fact, ...]
    expect: tuple[Pattern, ...]
    never: tuple[Pattern, ...]
    place: Place


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    title: str
    because: str
    source: str
    place: Place
    patterns: tuple[Pattern, ...]
    absent: tuple[Pattern, ...]
    tests: tuple[Expression, ...]
    choice: Choice | None
    conclusions: tuple[Conclusion, ...]
    examples: tuple[Example, ...]

    @cached_property
    def kinds(self) -> tuple[str, ...]:
        """Of the facts that must all be there for it to match."""
        return tuple(dict.fromkeys(pattern.kind for pattern in self.patterns))
