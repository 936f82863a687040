"""Facts by kind and by the values of some fields."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cache
from operator import itemgetter

from tolcard.expert.inference.expressions import Bindings
from tolcard.expert.inference.facts import Fact, Value
from tolcard.expert.inference.rules import Pattern

Picker = Callable[[Mapping[str, Value]], Hashable]


@cache
def picker(*names: str) -> Picker:
    """The same names give the same function, so it can name a table."""
    return itemgetter(*names) if names else lambda _: ()


class FactIndex:
    """It also answers for its parent's facts, without copying them."""

    def __init__(self, parent: "FactIndex | None" = None) -> None:
        self.parent = parent
        self._by_kind: dict[str, list[Fact]] = {}
        self._tables: dict[str, dict[Picker, dict[Hashable, list[Fact]]]] = {}

    def add(self, fact: Fact) -> None:
        self._by_kind.setdefault(fact.kind, []).append(fact)
        if tables := self._tables.get(fact.kind):
            for pick, table in tables.items():
                table.setdefault(pick(fact.fields), []).append(fact)

    def shrink(self) -> None:
        """Free the tables. They are built again if asked for."""
        self._tables.clear()

    def has(self, kind: str) -> bool:
        return kind in self._by_kind or (self.parent is not None and self.parent.has(kind))

    def own(self, kind: str) -> list[Fact]:
        return self._by_kind.get(kind, [])

    def lookup(self, kind: str, pick: Picker, key: Hashable) -> Sequence[Fact]:
        """The facts from whose fields `pick` takes `key`. The caller must not change or keep the answer."""
        inherited = self.parent.lookup(kind, pick, key) if self.parent else ()
        if kind not in self._by_kind:
            return inherited
        try:
            table = self._tables[kind][pick]
        except KeyError:
            table = self._tables.setdefault(kind, {})[pick] = {}
            for fact in self._by_kind[kind]:
                table.setdefault(pick(fact.fields), []).append(fact)
        return [*inherited, *table.get(key, ())] if inherited else table.get(key, ())

    def find(self, kind: str, wanted: Mapping[str, Value]) -> list[Fact]:
        pick = picker(*wanted)
        return list(self.lookup(kind, pick, pick(wanted)))

    def matching(self, pattern: Pattern, bound: Bindings) -> list[Fact]:
        wanted = {name: bound[variable] for name, variable in pattern.variables.items() if variable in bound}
        return [fact for fact in self.find(pattern.kind, wanted) if pattern.admits(fact.fields)]
