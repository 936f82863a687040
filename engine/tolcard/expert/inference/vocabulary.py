"""The kinds of fact that rules may speak of, and their fields."""

from typing import Annotated, Any

from pydantic import BeforeValidator

from tolcard.expert.inference.facts import Value
from tolcard.files.problems import suggest
from tolcard.files.schema import Entry, Faulty, Names, to_number

TYPES = ("text", "number", "list")
BLANK = "-"


def _field_type(value: Any) -> str | tuple[str, ...]:
    if isinstance(value, list) and value and all(isinstance(word, str) for word in value):
        return tuple(value)
    if value not in TYPES:
        raise Faulty(f"'{value}' is not a field type", "use text, number, list, or a list of allowed words")
    return str(value)


class FactKind(Entry):
    """`given` marks what the engine reads or measures; anything else must be concluded by a rule.

    A conclusion may leave out the `optional` fields.
    """

    means: str
    fields: dict[str, Annotated[str | tuple[str, ...], BeforeValidator(_field_type)]]
    given: bool = False
    optional: Names = ()

    def type_of(self, field: str) -> str:
        if field not in self.fields:
            raise Faulty(f"unknown field '{field}'", suggest(field, self.fields), field)
        declared = self.fields[field]
        return declared if isinstance(declared, str) else "text"

    def literal(self, field: str, written: Any) -> Value:
        """A value written in a rule file, as the field's type has it."""
        kind, declared = self.type_of(field), self.fields[field]
        if kind == "number":
            return to_number(written)
        if kind == "list" and isinstance(written, list) and all(isinstance(word, str) for word in written):
            return tuple(written)
        if kind == "list" or not isinstance(written, str):
            raise Faulty(f"'{field}' takes {'a list of names' if kind == 'list' else 'text'}", key=field)
        if isinstance(declared, tuple) and written not in declared:
            raise Faulty(f"'{field}' is never '{written}'", suggest(written, declared), field)
        return written

    def blank(self, field: str) -> Value:
        """What a fact holds in a field that is left out."""
        blanks: dict[str, Value] = {"number": 0.0, "list": (), "text": BLANK}
        return blanks[self.type_of(field)]
