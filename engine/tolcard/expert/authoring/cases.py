"""The reclassification cases as the rules in force give them, and a check of each against the motions themselves."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from itertools import combinations_with_replacement, product
from typing import Any

import numpy as np

from tolcard.expert.authoring.tables import classes_of, placements
from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.expert.shop import Shop, ShopPaths, load_shop
from tolcard.files.problems import Place, Problem, check_known, refusal
from tolcard.files.schema import keyword
from tolcard.model.geometry.elements import Element, construct, invariant_motions, relation, same_helix
from tolcard.model.geometry.linear import SAME, null_space

CASES_FORMAT = 1


@dataclass(frozen=True)
class Case:
    """Two classes that lie in one of the `relations` make the class `result`. With none listed, they always do."""

    first: str
    second: str
    condition: str
    relations: tuple[str, ...]
    result: str
    mgde: str
    rule: str
    title: str
    because: str


@dataclass(frozen=True)
class Cases:
    classes: tuple[str, ...]
    cases: tuple[Case, ...]

    def to_dict(self) -> dict[str, Any]:
        listed = [asdict(case) | {"relations": list(case.relations)} for case in self.cases]
        return {"format": CASES_FORMAT, "classes": list(self.classes), "cases": listed}


def reclassification_cases(classes: Sequence[str] = (), *, shop: ShopPaths = ()) -> Cases:
    """All the TTRS (SATT) cases, or those of two classes. Raises InputError."""
    loaded = load_shop(shop)
    known, asked = classes_of(loaded), [keyword(name) for name in classes]
    if len(asked) not in (0, 2):
        raise refusal(Place("tolcard cases"), "a case is of two classes", "write two, such as cylindrical planar")
    asked = [known[int(name) - 1] if name in list("1234567") else name for name in asked]
    for name in asked:
        check_known(Place("tolcard cases"), "class", name, known)
    found: dict[tuple[str, str], dict[tuple[str, str, str], dict[str, None]]] = {}
    for first, second, answer in _answers(loaded):
        if not asked or sorted(asked) == sorted((first.invariance, second.invariance)):
            answers = found.setdefault((first.invariance, second.invariance), {})
            for id in (reason.rule for reason in answer.reasons if reason.rule):
                answers.setdefault((id, answer["class"], answer["elements"]), {})[_lie(first, second)] = None
    cases = []
    for pair, answers in found.items():
        for (id, result, mgde), lies in answers.items():
            rule, relations = loaded.rules.rules[id], tuple(lies) if len(answers) > 1 else ()
            cases.append(
                Case(*pair, " or ".join(relations) or "always", relations, result, mgde, id, rule.title, rule.because)
            )
    return Cases(tuple(known), tuple(cases))


def _lie(first: Element, second: Element) -> str:
    if first.invariance == second.invariance == "helical":
        return "the same helix" if same_helix(first, second, 1.0) else "another helix"
    return relation(first, second, 1.0)


def _answers(shop: Shop) -> Iterator[tuple[Element, Element, Fact]]:
    """For every way in which two classes can lie."""
    memory = Memory(shop.rules)
    pairs = [
        pair for names in combinations_with_replacement(classes_of(shop), 2) for pair in product(*placements(*names))
    ]
    for number, (first, second) in enumerate(pairs):
        fields = {"id": str(number), "first": first.invariance, "second": second.invariance}
        memory.tell(
            stated(
                "pair",
                fields | {"relation": relation(first, second, 1.0), "same-helix": same_helix(first, second, 1.0)},
            )
        )
        yield from ((first, second, answer) for answer in memory.all("association", pair=str(number)))


def wrong_cases(shop: Shop) -> Iterator[Problem]:
    """Two surfaces together keep just the motions that leave both in place."""
    causes: dict[str, str] = {}
    for first, second, answer in _answers(shop):
        barred = np.vstack([null_space(invariant_motions(each), SAME) for each in (first, second)])
        common = null_space(barred, SAME)
        what = f"{first.invariance} with {second.invariance} ({_lie(first, second)})"
        row = shop.knowledge.classes.get(answer["class"])
        with np.errstate(all="ignore"):  # A wrong construction may have no direction to give.
            motions = invariant_motions(construct(answer["class"], answer["construction"], first, second))
        if len(motions) != len(common):
            cause = f"{what} leaves {len(common)} of 6 motions, and the class {answer['class']} has {len(motions)}"
        elif not np.allclose(motions @ common.T @ common, motions, atol=1e-6) or not motions.any(axis=1).all():
            cause = f"{what} does not have the motions of the class {answer['class']}, built {answer['construction']}"
        elif row and row.mgde and row.mgde != answer["elements"]:
            cause = f"the MGDE of the class {answer['class']} is {row.mgde}, and not {answer['elements']}"
        else:
            continue
        causes.setdefault(answer.rule or "", cause)
    for id, cause in causes.items():
        fix = "the cases decide which datums a system needs; see the shipped ones with: tolcard cases"
        yield Problem(shop.rules.rules[id].place, f"the case '{id}' is wrong: {cause}", fix)
