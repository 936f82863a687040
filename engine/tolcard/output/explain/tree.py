"""A derivation as a tree, from conclusions down to lines of the project file."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from tolcard.expert.inference.facts import Fact
from tolcard.files.language import tr
from tolcard.files.language.prose import wrapped
from tolcard.files.problems import Place
from tolcard.output.explain.phrases import phrase

# A branch deeper than this continues as a numbered tree of its own, so that lines stay readable.
_LEVELS_IN_ONE_TREE = 12


def places_behind(facts: Sequence[Fact]) -> list[Place]:
    every = Fact("", {}, [reason for fact in facts for reason in fact.reasons]).ancestry()
    return sorted({reason.place for fact in every for reason in fact.reasons if reason.place})


class Tree:
    """Each fact is shown once, under the nearest conclusion that rests on it. `used` gathers the rules shown."""

    def __init__(self, roots: Sequence[Fact], depth: int | None, width: int) -> None:
        self.roots, self.depth, self.width = list(dict.fromkeys(roots)), depth, width
        self.used: dict[str, None] = {}
        self.was_cut = False
        self._continued: list[tuple[Fact, int]] = []
        self._below: dict[Fact, list[Fact]] = {root: [] for root in self.roots}
        queue = list(self.roots)
        for fact in queue:
            for premise in (premise for reason in fact.reasons for premise in reason.premises):
                if premise not in self._below:
                    self._below[fact].append(premise)
                    self._below[premise] = []
                    queue.append(premise)

    def lines(self) -> Iterator[str]:
        for root in self.roots:
            yield from self._node(root, "", "", 0, 0)
            yield ""
        for number, (fact, depth) in enumerate(self._continued, 1):
            yield from self._node(fact, f"({number}) ", "", depth, 0)
            yield ""

    def _origin(self, fact: Fact) -> str:
        rules = dict.fromkeys(reason.rule for reason in fact.reasons if reason.rule)
        self.used |= rules
        places = dict.fromkeys(tr("line {number}", number=reason.place.line) for reason in fact.reasons if reason.place)
        return ", ".join([*rules, *places]) or tr("measured")

    def _node(self, fact: Fact, lead: str, indent: str, depth: int, level: int) -> Iterator[str]:
        premises, text = self._below[fact], f"{phrase(fact)} [{self._origin(fact)}]"
        if premises and self.depth is not None and depth >= self.depth:
            text, premises, self.was_cut = f"{text} … {_line_numbers(places_behind([fact]))}", [], True
        elif premises and level >= _LEVELS_IN_ONE_TREE:
            self._continued.append((fact, depth))
            text, premises = f"{text} " + tr("see ({number})", number=len(self._continued)), []
        yield from wrapped(text, self.width, lead, indent + ("│   " if premises else "    "))
        for index, premise in enumerate(premises, 1):
            branch, rail = ("└ ", "  ") if index == len(premises) else ("├ ", "│ ")
            yield from self._node(premise, indent + branch, indent + rail, depth + 1, level + 1)


def _line_numbers(places: list[Place]) -> str:
    numbers = sorted({place.line for place in places})
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0])]
    shown = ", ".join(str(run[0]) if len(run) == 1 else f"{run[0]}–{run[-1]}" for run in runs)
    return tr("line {number}" if len(numbers) == 1 else "lines {number}", number=shown) if numbers else ""
