"""Rule files gathered into one checked rule base."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from tolcard.expert.inference.rulefile import RuleCompiler, RuleFile, read_rule_file
from tolcard.expert.inference.rules import Rule
from tolcard.expert.inference.stages import stage_of_each
from tolcard.expert.inference.vocabulary import FactKind
from tolcard.files.document import Document, Route
from tolcard.files.problems import InputError, Place, suggest


@dataclass(frozen=True, eq=False)
class RuleBase:
    """`removed` says where each rule that is not in force was disabled or replaced."""

    vocabulary: Mapping[str, FactKind]
    rules: Mapping[str, Rule]
    stages: Mapping[str, int]
    removed: Mapping[str, Place] = field(default_factory=dict)

    def without(self, *ids: str) -> "RuleBase":
        return replace(self, rules={k: v for k, v in self.rules.items() if k not in ids})


def build_rule_base(documents: Sequence[Document]) -> RuleBase:
    files = [(document, file) for document in documents if (file := read_rule_file(document))]
    vocabulary = _vocabulary(files)
    rules: dict[str, Rule] = {}
    removals: list[tuple[Document, Route, str]] = []
    written = {entry.id for _, file in files for entry in file.rules}
    for document, file in files:
        removals += [(document, ("disable", index), name) for index, name in enumerate(file.disable)]
        for index, entry in enumerate(file.rules):
            route = ("rules", index)
            if entry.id in rules and entry.replaces != entry.id:
                cause = f"the rule '{entry.id}' is already defined at {rules[entry.id].place}"
                document.complain(route, cause, f"rename it, or add 'replaces: {entry.id}'")
            elif rule := RuleCompiler(document, route, vocabulary).compile(entry, file.source):
                rules[rule.id] = rule
            if entry.replaces and entry.replaces != entry.id:
                removals.append((document, (*route, "replaces"), entry.replaces))
    for document, where, name in removals:
        if name not in written:
            document.complain(where, f"there is no rule '{name}'", suggest(name, sorted(written)))
        rules.pop(name, None)
    if problems := [problem for document in documents for problem in document.problems]:
        raise InputError(problems)
    removed = {name: document.place(*where) for document, where, name in removals}
    return RuleBase(vocabulary, rules, stage_of_each(list(rules.values())), removed)


def _vocabulary(files: Iterable[tuple[Document, RuleFile]]) -> dict[str, FactKind]:
    vocabulary: dict[str, FactKind] = {}
    for document, file in files:
        for name, kind in file.facts.items():
            if name in vocabulary or name in ("not", "test"):
                document.complain(("facts", name), f"the name '{name}' is taken", "choose another")
            else:
                vocabulary[name] = kind
    return vocabulary
