"""Why a rule did not fire: the nearest that it came, and the condition that failed."""

from collections.abc import Callable, Iterator

from tolcard.expert.inference.expressions import Expression
from tolcard.expert.inference.facts import Fact, Value, show
from tolcard.expert.inference.memory import Firing, Memory
from tolcard.expert.inference.misses import Attempt, differences, nearest_attempt
from tolcard.expert.inference.rules import Rule
from tolcard.expert.translation import control_words, word
from tolcard.files.language import tr
from tolcard.files.language.prose import paragraphs, wrapped
from tolcard.output.explain.origins import check_id, firings_of, memories_of, origin_of, roots_of, rule_of
from tolcard.output.explain.phrases import cited
from tolcard.planning.results.record import Consultation

_SHOWN = 3


def why_not_rule(result: Consultation, rule: str, id: str | None = None, width: int = 80) -> str:
    """In the whole consultation or, given `id`, for one spec or requirement."""
    shop = result.reasoning.study.shop
    memories, firings, concerns = _scope(result, id)
    if place := shop.rules.removed.get(rule):
        gone = tr("{rule} is not in force: it was disabled or replaced at {place}.", rule=rule, place=place)
        return paragraphs([gone], width)
    asked, scope = shop.rule(rule), tr(" for {id}", id=id) if id else ""
    name = f"{asked.id} ({asked.place})"
    if fired := [firing for firing in firings if firing.rule == rule]:
        times = tr("once") if len(fired) == 1 else tr("{count} times", count=len(fired))
        items = [f"→ {fact}" for firing in fired[:_SHOWN] for fact in firing.conclusions]
        items += [tr("… see them all with: tolcard trace FILE --rule {rule}", rule=rule)] if len(fired) > _SHOWN else []
        opening = tr("{rule} did fire{scope}, {times}.", rule=name, scope=scope, times=times)
    else:
        attempts = {memory: nearest_attempt(asked, memory.index, concerns) for memory in memories}
        memory = max(attempts, key=lambda memory: (attempts[memory].held, bool(attempts[memory].witnesses)))
        about = "".join(_about(key, value) for key, value in memory.about.items() if key != "topic")
        opening = tr(
            "{rule} did not fire{scope}. This is the nearest that it came{about}:", rule=name, scope=scope, about=about
        )
        items = list(_conditions(result, asked, attempts[memory]))
    lines = [line for item in items for line in wrapped(item, width, "  ", "      ")]
    return "\n".join([paragraphs([opening], width), *lines]) + "\n"


def _about(key: str, value: str) -> str:
    return tr(", for the {kind} {name}", kind=word(key), name=control_words(value) if key == "goal" else value)


def _scope(result: Consultation, id: str | None) -> tuple[list[Memory], list[Firing], Callable[[Fact], bool]]:
    family = result.reasoning.study.memory.family()
    if id is None:
        return family, [firing for memory in family for firing in memory.firings], lambda _: True
    check_id(result, id)
    shared = [memory for memory in family if memory.about.keys() <= {"topic"}]
    if id in result.verdicts or not (origin := origin_of(result, id)):
        return [*memories_of(result, id), *shared], firings_of(result, id), lambda _: True
    behind = {fact for root in roots_of(result, id) for fact in root.ancestry()}
    firings = [firing for firing in origin.memory.firings if all(map(origin.concerns, firing.premises))]
    elsewhere = (firing for memory in family if memory is not origin.memory for firing in memory.firings)
    firings += [firing for firing in elsewhere if not behind.isdisjoint(firing.conclusions)]
    return [origin.memory, *shared], firings, origin.concerns


def _conditions(result: Consultation, rule: Rule, attempt: Attempt) -> Iterator[str]:
    bound, failed = attempt.bound, attempt.failed
    held = [pattern.describe(bound) for pattern in rule.patterns]
    held += [test.text for test in rule.tests] + [f"not {pattern.describe(bound)}" for pattern in rule.absent]
    yield from (tr("holds: {condition}", condition=condition) for condition in held[: attempt.held])
    if failed is None:
        yield tr(
            "It matched, but another match was chosen."
            if rule.choice
            else "It matched, but what it concluded is not used here."
        )
    elif isinstance(failed, Expression):
        values = ", ".join(_is(f"${name}", bound[name]) for name in sorted(failed.variables))
        yield _fails(failed.text) + (tr(", since {values}", values=values) if values else "")
    elif len(attempt.matched) == len(rule.patterns):
        yield _fails(f"not {failed.describe(bound)}")
        for fact in attempt.witnesses[:_SHOWN]:
            yield tr("there is {fact} ({source})", fact=fact, source=_source(result, fact))
    else:
        yield _fails(failed.describe(bound))
        for fact in attempt.witnesses[:_SHOWN]:
            wrong = ", ".join(_is(name, fact[name]) for name in differences(failed, bound, fact))
            yield tr("nearest: {fact} ({source}), whose {wrong}", fact=fact, source=_source(result, fact), wrong=wrong)
        if not attempt.witnesses:
            rules = result.reasoning.study.shop.rules.rules.values()
            makers = [other.id for other in rules if any(c.kind == failed.kind for c in other.conclusions)]
            named = ", ".join(makers[:_SHOWN]) + ", …" * (len(makers) > _SHOWN)
            ask = tr(" It comes from {rules}.", rules=named) if makers else ""
            yield tr("There is no {kind} here at all.", kind=failed.kind) + ask


def _fails(condition: str) -> str:
    return tr("FAILS: {condition}", condition=condition)


def _is(name: str, value: Value) -> str:
    return tr("{name} is {value}", name=name, value=show(value))


def _source(result: Consultation, fact: Fact) -> str:
    if fact.rule:
        return cited(rule_of(result, fact))
    return str(fact.reasons[0].place or tr("measured"))
