"""Every firing of a consultation, as data and as text."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from tolcard.expert.inference.facts import Fact
from tolcard.expert.inference.memory import Firing, Memory
from tolcard.expert.inference.rules import Rule
from tolcard.files.language.prose import wrapped
from tolcard.files.plain import plain
from tolcard.files.problems import Place, check_known
from tolcard.output.explain.origins import firings_of
from tolcard.planning.results.record import Consultation

TRACE_FORMAT = 1
# A fact with no setup of its own has that of the fact which one of these fields names.
_NAMED = {
    "step": ("current-setup", "step"),
    "draft": ("draft", "id"),
    "subject": ("draft", "id"),
    "candidate": ("candidate", "id"),
}


@dataclass(frozen=True)
class Event:
    """`number` is its place in the whole trace, whatever the filter. `about` says what was being worked on."""

    number: int
    rule: Rule
    about: dict[str, str]
    premises: tuple[Fact, ...]
    conclusions: tuple[Fact, ...]


@dataclass(frozen=True)
class Trace:
    events: tuple[Event, ...]
    total: int

    def to_dict(self) -> dict[str, Any]:
        """Firings name facts by their index in `facts`, which also holds all that those rest on."""
        index: dict[Fact, int] = {}
        queue = [fact for event in self.events for fact in (*event.premises, *event.conclusions)]
        for fact in queue:
            if fact not in index:
                index[fact] = len(index)
                queue += [premise for reason in fact.reasons for premise in reason.premises]
        firings = [
            {"number": e.number, "rule": e.rule.id, "file": e.rule.place.file, "line": e.rule.place.line}
            | {"about": e.about, "premises": [index[f] for f in e.premises]}
            | {"conclusions": [index[f] for f in e.conclusions]}
            for e in self.events
        ]
        facts = [
            {"id": n, "kind": f.kind, "fields": plain(f.fields), "reasons": _reasons(f, index)}
            for f, n in index.items()
        ]
        return {"format": TRACE_FORMAT, "total": self.total, "firings": firings, "facts": facts}

    def text(self, width: int = 80) -> str:
        lines, about = [], None
        for event in self.events:
            if event.about != about:
                about = event.about
                heading = "; ".join(f"{key}: {value}" for key, value in about.items()) or "the project"
                lines += [*wrapped(heading, width, "== ", "   "), ""]
            lines.append(f"#{event.number} {event.rule.id}  ({event.rule.place})")
            for word, facts in (("if", event.premises), ("then", event.conclusions)):
                for position, fact in enumerate(facts):
                    lines += wrapped(str(fact), width, f"  {'and' if position else word:<5}", " " * 9)
            lines.append("")
        return "\n".join([*lines, f"{len(self.events)} of {self.total} firings."]) + "\n"


def _reasons(fact: Fact, index: dict[Fact, int]) -> list[dict[str, Any]]:
    return [
        {"rule": r.rule, "line": r.place.line if r.place else None, "premises": [index[p] for p in r.premises]}
        for r in fact.reasons
    ]


def trace(
    result: Consultation, *, requirement: str | None = None, setup: str | None = None, rule: str | None = None
) -> Trace:
    """The firings that pass every filter given: topic by topic, and in firing order within each."""
    study = result.reasoning.study
    check_known(Place(study.document.name), "requirement", requirement, result.verdicts)
    check_known(Place(study.document.name), "setup", setup, study.project.order)
    if rule is not None:
        study.shop.rule(rule)
    every = [(memory, firing) for memory in study.memory.family() for firing in memory.firings]
    wanted = None if requirement is None else set(firings_of(result, requirement))
    events = [
        Event(number, study.shop.rules.rules[firing.rule], memory.about, firing.premises, firing.conclusions)
        for number, (memory, firing) in enumerate(every, 1)
        if rule in (None, firing.rule)
        and (wanted is None or firing in wanted)
        and (setup is None or setup in _setups(memory, firing))
    ]
    return Trace(tuple(events), len(every))


def _setups(memory: Memory, firing: Firing) -> Iterator[str]:
    for fact in (*firing.premises, *firing.conclusions):
        if fact.kind == "setup":
            yield fact["id"]
        elif "setup" in fact.fields:
            yield fact["setup"]
        else:
            for name in fact.fields.keys() & _NAMED.keys():
                kind, key = _NAMED[name]
                yield from (named["setup"] for named in memory.all(kind, **{key: fact[name]}))
