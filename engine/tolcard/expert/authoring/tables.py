"""Gaps and overlaps in the reclassification and template tables, found by putting every feasible case to the rules."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import combinations_with_replacement, product

import numpy as np

from tolcard.expert.inference.facts import Fact, stated, written
from tolcard.expert.inference.memory import Memory
from tolcard.expert.inference.rules import Rule
from tolcard.expert.shop import Shop
from tolcard.files.problems import Place, Problem
from tolcard.model.geometry.elements import Element, relation, same_helix

Case = dict[str, str]

# Against the first of each, the others are along, square and oblique; and coincident, along and off the axis.
_DIRECTIONS = ((0.0, 0.0, 1.0), (1.0, 0.0, 0.0), (0.6, 0.0, 0.8))
_POINTS = ((0.0, 0.0, 0.0), (0.0, 0.0, 1.0), (0.0, 1.0, 0.0))
_ZONES = {
    "planar": ("none",),
    "cylindrical": ("planes", "diameter"),
    "helical": ("planes", "diameter"),
    "spherical": ("planes", "diameter", "sphere"),
}
_ANY_ZONE = ("none", "planes", "diameter", "sphere")


@dataclass(frozen=True)
class Table:
    """Each `question` fact, named by its `key` field, must get one `answer`, which names it by `answer_key`."""

    name: str
    question: str
    key: str
    answer: str
    answer_key: str
    cases: tuple[Case, ...]


def tables_of(shop: Shop) -> tuple[Table, ...]:
    classes = classes_of(shop)
    pairs = [
        {"first": first, "second": second, "relation": lie, "same-helix": helix}
        for first, second in combinations_with_replacement(classes, 2)
        for lie, helix in _lies([first], [second])
    ]
    pairings = []
    for datum, own in product(["none", *classes], classes):
        # A complex class lies as its first surface does, and that may be of any class.
        firsts, seconds = (classes if name == "complex" else [name] for name in (datum, own))
        lies = ["apart"] if datum == "none" else dict.fromkeys(lie for lie, _ in _lies(firsts, seconds))
        for lie, zone in product(lies, _ZONES.get(own, _ANY_ZONE)):
            pairings.append({"datum-class": datum, "class": own, "relation": lie, "zone": zone})
    return (
        Table("reclassification", "pair", "id", "association", "pair", tuple(pairs)),
        Table("template", "pairing", "draft", "template", "draft", tuple(pairings)),
    )


def _lies(firsts: list[str], seconds: list[str]) -> list[tuple[str, str]]:
    pairs = (pair for names in product(firsts, seconds) for pair in product(*placements(*names)))
    return sorted({(relation(a, b, 1.0), "yes" if same_helix(a, b, 1.0) else "no") for a, b in pairs})


def placements(first: str, second: str) -> tuple[list[Element], list[Element]]:
    """Of the first class in one place, and of the second in every way that it can lie to that."""
    return list(_elements(first, _POINTS[:1], _DIRECTIONS[:1])), list(_elements(second, _POINTS, _DIRECTIONS))


def _elements(
    name: str, points: tuple[tuple[float, ...], ...], directions: tuple[tuple[float, ...], ...]
) -> Iterator[Element]:
    nowhere = ((0.0, 0.0, 0.0),)
    directions = {"spherical": nowhere, "complex": directions + nowhere}.get(name, directions)
    for point, direction, pitch in product(points, directions, (1.0, 2.0) if name == "helical" else (0.0,)):
        yield Element(name, np.array(point), np.array(direction), pitch)


def table_problems(shop: Shop, table: Table) -> Iterator[Problem]:
    base, memory = shop.rules, Memory(shop.rules)
    kind = base.vocabulary[table.question]
    blank = {name: kind.blank(name) for name in kind.fields}
    questions = [stated(table.question, blank | case | {table.key: str(n)}) for n, case in enumerate(table.cases)]
    memory.tell(*questions)
    readers = [rule for rule in base.rules.values() if any(p.kind == table.question for p in rule.patterns)]
    rows = [rule for rule in readers if any(c.kind == table.answer for c in rule.conclusions)]
    overlaps: dict[tuple[str, ...], list[Case]] = {}
    for case, question in zip(table.cases, questions, strict=True):
        answers = memory.all(table.answer, **{table.answer_key: question[table.key]})
        fired = [reason.rule for answer in answers for reason in answer.reasons if reason.rule]
        # A row that also reads other facts cannot fire here, but will clash on a part that has them.
        latent = [r.id for r in rows if _admits(r, question) and any(p.kind != question.kind for p in r.patterns)]
        clashing = tuple(sorted({*fired, *latent}, key=lambda rule: (shop.is_own(rule), rule)))
        if not fired:
            yield _gap(shop, table, case)
        elif len(clashing) > 1 or len(answers) > 1:
            overlaps.setdefault(clashing, []).append(case)
    for rules, cases in overlaps.items():
        more = f", and {len(cases) - 1} more cases" if len(cases) > 1 else ""
        cause = f"an overlap in the {table.name} table: {' and '.join(rules)} give more than one answer to "
        fix = f"narrow the conditions, or add 'replaces: {rules[0]}'"
        yield Problem(base.rules[rules[-1]].place, cause + written(table.question, cases[0]) + more, fix)
    for rule in (rule for rule in readers if not any(_admits(rule, question) for question in questions)):
        cause = f"the rule '{rule.id}' can never fire: no {table.question} of surfaces lies as it asks"
        fix = f"check the relation and the order of the classes: {', '.join(classes_of(shop))}"
        yield Problem(rule.place, cause, fix)


def _admits(rule: Rule, question: Fact) -> bool:
    return all(pattern.admits(question.fields) for pattern in rule.patterns if pattern.kind == question.kind)


def _gap(shop: Shop, table: Table, case: Mapping[str, str]) -> Problem:
    """Placed where the shop removed the row that answered it, if it did."""
    cause = f"a gap in the {table.name} table: no rule answers {written(table.question, case)}"
    for rule in shop.displaced():
        asked = [pattern for pattern in rule.patterns if pattern.kind == table.question]
        if asked and all(case.get(name) in values for p in asked for name, values in p.allowed.items()):
            place = shop.rules.removed.get(rule.id) or shop.rules.rules[rule.id].place
            return Problem(place, cause, f"'{rule.id}' did: keep it, or cover the case with a rule of your own")
    return Problem(Place("rules"), cause, f"add a rule that concludes its {table.answer}")


def classes_of(shop: Shop) -> list[str]:
    return sorted(shop.knowledge.classes, key=lambda name: shop.knowledge.classes[name].number)
