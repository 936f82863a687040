"""The rule file's format, and its translation into checked rules."""

import re
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager
from typing import Annotated, Any

from pydantic import Field

from tolcard.expert.inference.expressions import VARIABLE, parse_expression, parse_formula
from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.rules import Choice, Conclusion, Example, Pattern, Rule
from tolcard.expert.inference.vocabulary import FactKind
from tolcard.files.document import Document, Route
from tolcard.files.problems import suggest
from tolcard.files.schema import Entry, Faulty, Name, Names, noting, one_of, validate

MAX_CONDITIONS = 12
MAX_CONCLUSIONS = 50

Clause = dict[str, Any]


class ChoiceEntry(Entry):
    least: Names
    per: Names = ()


class ExampleEntry(Entry):
    given: list[Clause]
    expect: list[Clause] = Field(default_factory=list)
    never: list[Clause] = Field(default_factory=list)


class RuleEntry(Entry):
    id: Name
    title: str
    because: str
    source: str = ""
    replaces: Name | None = None
    when: list[Clause] = Field(min_length=1, max_length=MAX_CONDITIONS)
    choose: ChoiceEntry | None = None
    then: list[Clause] = Field(min_length=1, max_length=MAX_CONCLUSIONS)
    examples: list[ExampleEntry] = Field(default_factory=list)


class RuleFile(Entry):
    """`source` stands for every rule in the file that names none of its own."""

    format: Annotated[str, one_of("1")] = "1"
    source: str = ""
    facts: dict[str, FactKind] = Field(default_factory=dict)
    disable: Names = ()
    rules: list[RuleEntry] = Field(default_factory=list)

    @classmethod
    def from_shorthand(cls, value: Any) -> Any:
        return {"rules": value} if isinstance(value, list) else value or {}


def read_rule_file(document: Document) -> RuleFile | None:
    if isinstance(document.data, list):
        document.lines = {("rules", *route): line for route, line in document.lines.items()}
    return validate(RuleFile, document.data, document)


class RuleCompiler:
    """Checks one rule against the vocabulary. Problems are noted on the document."""

    def __init__(
        self, document: Document, route: Route, vocabulary: Mapping[str, FactKind], renamed: Mapping[str, str]
    ) -> None:
        self.document = document
        self.renamed = renamed
        self.route = route
        self.vocabulary = vocabulary
        self.types: dict[str, str] = {}

    def compile(self, entry: RuleEntry, default_source: str) -> Rule | None:
        problems_before = len(self.document.problems)
        patterns, absent, tests, conclusions, choice = [], [], [], [], None
        for index, clause in enumerate(entry.when):
            with self._noting("when", index):
                if list(clause) not in (["not"], ["test"]):
                    patterns.append(self._pattern(clause, self.types))
        if len(self.document.problems) > problems_before:
            return None  # Every variable of a faulty pattern would be reported as unbound.
        for index, clause in enumerate(entry.when):
            with self._noting("when", index):
                if list(clause) == ["not"]:
                    absent.append(self._absent(clause["not"]))
                elif list(clause) == ["test"]:
                    tests.append(parse_expression(str(clause["test"]), self.types))
                if not patterns:
                    raise Faulty("a rule needs a fact to match", "add a condition without 'not' or 'test'")
        with self._noting("choose"):
            if entry.choose:
                choice = Choice(self._variables(entry.choose.least), self._variables(entry.choose.per))
        for index, clause in enumerate(entry.then):
            with self._noting("then", index):
                conclusions.append(self._conclusion(clause))
        examples = tuple(self._examples(entry))
        if len(self.document.problems) > problems_before:
            return None
        return Rule(
            entry.id,
            entry.title,
            entry.because,
            entry.source or default_source,
            self.document.place(*self.route),
            tuple(patterns),
            tuple(absent),
            tuple(tests),
            choice,
            tuple(conclusions),
            examples,
        )

    def _noting(self, *route: str | int) -> AbstractContextManager[None]:
        return noting(self.document, (*self.route, *route), with_keys=False)

    def _split(self, clause: Any) -> tuple[str, FactKind, dict[str, Any]]:
        if not isinstance(clause, dict) or len(clause) != 1:
            raise Faulty("expected one fact here", "write 'kind: {field: value}', one to a line")
        ((name, fields),) = clause.items()
        name = self.renamed.get(name, name)
        if name not in self.vocabulary:
            raise Faulty(f"unknown fact '{name}'", suggest(name, self.vocabulary))
        if not isinstance(fields or {}, dict):
            raise Faulty(f"'{name}' needs its fields in braces", f"write '{name}: {{field: value}}'")
        return name, self.vocabulary[name], fields or {}

    def _pattern(self, clause: Any, types: dict[str, str]) -> Pattern:
        name, kind, fields = self._split(clause)
        allowed, variables = {}, {}
        for field, written in fields.items():
            field_type = kind.type_of(field)
            if isinstance(written, str) and (match := VARIABLE.fullmatch(written)):
                if types.setdefault(match[1], field_type) != field_type:
                    raise Faulty(f"{written} is {types[match[1]]} elsewhere, but '{field}' is {field_type}")
                variables[field] = match[1]
                continue
            options = written if isinstance(written, list) and field_type != "list" else [written]
            if "$" in str(options):
                raise Faulty(f"'{field}' takes one variable or plain values", "use a 'test' to compare")
            allowed[field] = tuple(kind.literal(field, option) for option in options)
        return Pattern(name, allowed, variables)

    def _absent(self, clause: Any) -> Pattern:
        pattern = self._pattern(clause, dict(self.types))
        self._variables(tuple(f"${variable}" for variable in pattern.variables.values()))
        return pattern

    def _variables(self, written: tuple[str, ...]) -> tuple[str, ...]:
        for name in written:
            if not name.startswith("$") or name[1:] not in self.types:
                fix = suggest(name, [f"${variable}" for variable in self.types])
                raise Faulty(f"{name} is not bound by any condition", fix)
        return tuple(name[1:] for name in written)

    def _conclusion(self, clause: Clause) -> Conclusion:
        name, kind, written = self._split(clause)
        if kind.given:
            fix = "conclude a fact of your own instead, declared under 'facts' without 'given'"
            raise Faulty(f"'{name}' is read or measured by the engine, so no rule may conclude it", fix)
        fields = {field: kind.blank(field) for field in kind.optional if field in kind.fields}
        formulas = {}
        for field, value in written.items():
            field_type = kind.type_of(field)
            used = self._variables(tuple(f"${variable}" for variable in VARIABLE.findall(str(value))))
            if used and value == f"${used[0]}":
                if self.types[used[0]] != field_type:
                    raise Faulty(f"'{field}' takes {field_type}, but {value} is {self.types[used[0]]}")
                fields[field] = value
            elif field_type == "number" and isinstance(value, str) and (used or re.search(r"[*/(]", value)):
                formulas[field] = parse_formula(value, self.types)
                fields[field] = value if used else formulas[field]({})
            else:
                fields[field] = kind.literal(field, value)
        if missing := [field for field in kind.fields if field not in fields]:
            raise Faulty(f"'{name}' also needs {', '.join(missing)}", "a conclusion gives every field")
        return Conclusion(name, {field: fields[field] for field in kind.fields}, formulas)

    def _examples(self, entry: RuleEntry) -> Iterator[Example]:
        for index, example in enumerate(entry.examples):
            with self._noting("examples", index):
                if not example.expect and not example.never:
                    raise Faulty("this example checks nothing", "add 'expect' or 'never'")
                yield Example(
                    tuple(map(self._given, example.given)),
                    tuple(self._pattern(clause, {}) for clause in example.expect),
                    tuple(self._pattern(clause, {}) for clause in example.never),
                    self.document.place(*self.route, "examples", index),
                )

    def _given(self, clause: Clause) -> Fact:
        name, kind, written = self._split(clause)
        values = {field: kind.literal(field, value) for field, value in written.items()}
        return stated(name, {field: values.get(field, kind.blank(field)) for field in kind.fields})
