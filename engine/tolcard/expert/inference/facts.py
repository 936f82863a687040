"""Facts, each with the reasons it is believed. These reasons are the trace."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from tolcard.files.problems import Place

Value = str | float | tuple[str, ...]


class Reason(NamedTuple):
    """A rule's firing or, with no rule, a reading of the input or a measurement."""

    rule: str | None = None
    premises: tuple["Fact", ...] = ()
    place: Place | None = None


@dataclass(eq=False, slots=True)
class Fact:
    kind: str
    fields: dict[str, Value]
    reasons: list[Reason] = field(default_factory=list)
    arrival: int = 0  # Its place in the order in which facts reached their memories.

    def __getitem__(self, name: str) -> Any:
        return self.fields[name]

    def __str__(self) -> str:
        return written(self.kind, self.fields)

    @property
    def rule(self) -> str | None:
        return self.reasons[0].rule if self.reasons else None

    def ancestry(self) -> Iterator["Fact"]:
        """This fact and all that it rests on, each once, nearest first."""
        queue, seen = [self], {self}
        for fact in queue:
            yield fact
            fresh = [p for reason in fact.reasons for p in reason.premises if p not in seen]
            queue.extend(dict.fromkeys(fresh))
            seen.update(fresh)


def stated(kind: str, fields: Mapping[str, object], premises: Iterable[Fact] = (), place: Place | None = None) -> Fact:
    """A fact read from `place` or measured from `premises`."""
    values = {name: to_value(value) for name, value in fields.items()}
    return Fact(kind, values, [Reason(None, tuple(premises), place)])


def to_value(value: Any) -> Value:
    if isinstance(value, str):
        return str(value)
    # experta takes True, 1 and 1.0 for one value, so truth is spelt out.
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list | tuple):
        return tuple(map(str, value))
    return "none" if value is None else float(value)


def written(kind: str, fields: Mapping[str, Value]) -> str:
    return f"{kind} {{{', '.join(f'{name}: {show(value)}' for name, value in fields.items())}}}"


def show(value: Value) -> str:
    if isinstance(value, tuple):
        return "[" + ", ".join(value) + "]"
    if not isinstance(value, float):
        return value
    # A number that someone could have typed, such as 25.015, keeps every digit.
    return f"{value:.10g}" if round(value, 4) == value else f"{value:.0f}" if abs(value) >= 1e4 else f"{value:.4g}"
