"""Rule files gathered into one checked rule base."""

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from tolcard.expert.inference.rulefile import RuleCompiler, RuleFile, read_rule_file
from tolcard.expert.inference.rules import Rule
from tolcard.expert.inference.stages import stage_of_each
from tolcard.expert.inference.vocabulary import FactKind
from tolcard.files.document import Document, Route
from tolcard.files.problems import InputError, Place, suggest

# Where a shop took a name before tolcard did, these keep the two apart.
SHOPS_FACT, SHIPPED_RULE = "shop.", "tolcard."


@dataclass(frozen=True, eq=False)
class RuleBase:
    """`removed` says where each rule that is not in force was disabled or replaced. The `own` rules are a shop's."""

    vocabulary: Mapping[str, FactKind]
    rules: Mapping[str, Rule]
    stages: Mapping[str, int]
    removed: Mapping[str, Place] = field(default_factory=dict)
    own: frozenset[str] = frozenset()

    def without(self, *ids: str) -> "RuleBase":
        gone = set(ids)
        return replace(self, rules={id: rule for id, rule in self.rules.items() if id not in gone})

    def concluding(self, kinds: Container[str]) -> list[str]:
        return [id for id, rule in self.rules.items() if any(each.kind in kinds for each in rule.conclusions)]

    def leading_to(self, *kinds: str) -> "RuleBase":
        """The rules that conclude these kinds of fact, and those that they rest on."""
        wanted, needed = set(kinds), set[str]()
        while more := set(self.concluding(wanted)) - needed:
            needed |= more
            wanted |= {pattern.kind for id in more for pattern in (*self.rules[id].patterns, *self.rules[id].absent)}
        return self.without(*(self.rules.keys() - needed))


def build_rule_base(
    shipped: Sequence[Document], own: Sequence[Document] = (), reserved: Container[str] = ()
) -> RuleBase:
    """A shop's `own` files may use the name of a shipped fact or rule for their own, unless it is `reserved`."""
    first, later = ([(d, file) for d in documents if (file := read_rule_file(d))] for documents in (shipped, own))
    taken = {name for _, file in first for name in file.facts}
    facts = {n: SHOPS_FACT + n for _, file in later for n in file.facts if n in taken and n not in reserved}
    vocabulary = _vocabulary([*((*each, {}) for each in first), *((*each, facts) for each in later)])
    rules: dict[str, Rule] = {}
    removals: list[tuple[Document, Route, str]] = []
    written = {entry.id for _, file in (*first, *later) for entry in file.rules}
    shops_own: set[str] = set()
    for number, (document, file) in enumerate([*first, *later]):
        is_own = number >= len(first)
        removals += [(document, ("disable", index), name) for index, name in enumerate(file.disable)]
        for index, entry in enumerate(file.rules):
            route, id = ("rules", index), entry.id
            if is_own and id in rules and id not in shops_own and id not in reserved and entry.replaces != id:
                rules[SHIPPED_RULE + id] = replace(rules.pop(id), id=SHIPPED_RULE + id)
            compiler = RuleCompiler(document, route, vocabulary, facts if is_own else {})
            if id in rules and entry.replaces != id:
                cause = f"the rule '{id}' is already defined at {rules[id].place}"
                document.complain(route, cause, f"rename it, or add 'replaces: {id}'")
            elif rule := compiler.compile(entry, file.source):
                rules[id] = rule
                shops_own |= {id} if is_own else set()
            if entry.replaces and entry.replaces != id:
                removals.append((document, (*route, "replaces"), entry.replaces))
    for document, where, name in removals:
        if name not in written and name not in rules:
            document.complain(where, f"there is no rule '{name}'", suggest(name, sorted(written)))
        rules.pop(name, None)
    if problems := [problem for document in (*shipped, *own) for problem in document.problems]:
        raise InputError(problems)
    removed = {name: document.place(*where) for document, where, name in removals}
    return RuleBase(vocabulary, rules, stage_of_each(list(rules.values())), removed, frozenset(shops_own))


def _vocabulary(files: Iterable[tuple[Document, RuleFile, Mapping[str, str]]]) -> dict[str, FactKind]:
    vocabulary: dict[str, FactKind] = {}
    for document, file, renamed in files:
        for written, kind in file.facts.items():
            if (name := renamed.get(written, written)) in vocabulary or name in ("not", "test"):
                document.complain(("facts", written), f"the name '{written}' is taken", "choose another")
            else:
                vocabulary[name] = kind
    return vocabulary
