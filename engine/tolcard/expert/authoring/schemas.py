"""JSON Schemas for editors, generated from the models that read the files.

The readers take every scalar as text and convert it in validators, which pydantic cannot describe.
So each validator's input is described here. Keys and keywords are given in their plain spelling only.
"""

import inspect
import json
from typing import Any

from pydantic import BaseModel, Field
from pydantic.json_schema import GenerateJsonSchema

from tolcard.expert.inference.rulefile import RuleFile
from tolcard.expert.inference.vocabulary import TYPES, FactKind
from tolcard.expert.shop import Shop
from tolcard.files.problems import Place, check_known
from tolcard.files.schema import Entry
from tolcard.model.knowledge.tables import Knowledge
from tolcard.model.reading.cardfile import CardEntry
from tolcard.model.reading.entries import (
    FixedEntry,
    FrameEntry,
    HeaderEntry,
    RequirementEntry,
    SetupEntry,
    SpecEntry,
    SurfaceEntry,
)

Schema = dict[str, Any]
KINDS = ("project", "cards", "rules")

_TEXT: Schema = {"type": ["string", "number", "boolean"]}
_NUMBER: Schema = {"type": ["number", "string"], "pattern": r"^[-+−–]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?$"}
_VARIABLE: Schema = {"type": "string", "pattern": r"^\$[A-Za-z]\w*$"}
_FORMULA: Schema = {"type": "string", "pattern": r"[$*/(]"}
_AXES = [sign + axis for sign in ("", "-", "+") for axis in "xyz"]


def _array(items: Schema, length: int | None = None) -> Schema:
    return {"type": "array", "items": items} | ({"minItems": length, "maxItems": length} if length else {})


def _either(*options: Schema) -> Schema:
    return {"anyOf": list(options)}


def _words(words: Any) -> Schema:
    """With what an editor's YAML makes of them when they are not quoted."""
    unquoted = {"yes": True, "no": False}
    read_as = (int(w) if w.isdecimal() else unquoted[w] for w in words if w.isdecimal() or w in unquoted)
    return {"enum": [*words, *read_as]}


# What each validator accepts, by its function's name.
_INPUTS: dict[str, Schema] = {
    "to_number": _NUMBER,
    "_positive": _NUMBER | {"exclusiveMinimum": 0},
    "_not_negative": _NUMBER | {"minimum": 0},
    "_name": _TEXT | {"minLength": 1, "maxLength": 200},
    "_letter": {"type": "string", "pattern": "^[A-Za-z]{1,2}$"},
    "_point": _array(_NUMBER, 3),
    "_limits": _array(_NUMBER, 2),
    "_limits_or_text": _either(_array(_either(_NUMBER, {"type": "null"}), 2), {"type": ["string", "number"]}),
    "_coat": _array(_NUMBER, 2),
    "to_title_block": {"type": ["string", "array", "object"]},
    "to_modifier": {"enum": ["M", "L", "E", "Ⓜ", "Ⓛ", "Ⓔ"]},
    "to_count": {"type": "integer", "minimum": 1},
    "to_step": _either(_NUMBER, _array(_NUMBER, 3), _array(_array(_NUMBER, 3))),
    "_format": _words(["1"]),
    "to_direction": _either({"enum": _AXES}, _array(_NUMBER, 3)),
    "to_zone": _either({"enum": ["diameter", "sphere", *_AXES]}, _array(_NUMBER, 3)),
    "_accuracy": _either(_NUMBER | {"minimum": 0}, {"type": "string", "pattern": r"^IT ?\d+$"}),
    "_field_type": _either({"enum": list(TYPES)}, _array(_TEXT) | {"minItems": 1}),
}


class _AsRead(GenerateJsonSchema):
    def function_before_schema(self, schema: Any) -> Schema:
        function = schema["function"]["function"]
        if function.__name__ in _INPUTS:
            return dict(_INPUTS[function.__name__])
        if function.__qualname__.startswith("one_of."):
            known = inspect.getclosurevars(function).nonlocals
            return _words([*known["choices"], *(known["aliases"] or ())])
        inner = self.generate_inner(schema["schema"])
        if function.__name__ == "as_list":
            return _either(inner, inner["items"])
        return inner

    def model_schema(self, schema: Any) -> Schema:
        mapping, model = super().model_schema(schema), schema["cls"]
        mapping.pop("title", None)
        mapping.pop("description", None)
        properties = mapping["properties"]
        for name, field in properties.items():
            if name not in mapping.get("required", ()) and field:
                properties[name] = _either(*field.get("anyOf", [field]), {"type": "null"})
                properties[name]["anyOf"] = list({json.dumps(o): o for o in properties[name]["anyOf"]}.values())
        if issubclass(model, FrameEntry):
            # Signs may be written into a frame's tolerance and datums.
            signed = {"type": "object", "required": ["surface"], "properties": {"modifier": _INPUTS["to_modifier"]}}
            properties["tolerance"] = _either(properties["tolerance"], {"type": "string", "pattern": r"\d"})
            properties["datums"] = _either(properties["datums"], _array(_either(_TEXT, _array(_TEXT), signed)))
        return _either(mapping, *shorthands) if (shorthands := _shorthands(model, properties)) else mapping

    def str_schema(self, schema: Any) -> Schema:
        return dict(_TEXT)

    def bool_schema(self, schema: Any) -> Schema:
        return {"enum": [True, False, "yes", "no"]}

    def default_schema(self, schema: Any) -> Schema:
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def _shorthands(model: type[BaseModel], properties: Schema) -> list[Schema]:
    """Found by asking the model: one field's value for the whole entry."""
    if not issubclass(model, Entry):
        return []
    probe = ["probe"]
    expanded = model.from_shorthand(probe)
    return [properties[key] for key in expanded if expanded[key] is probe] if isinstance(expanded, dict) else []


class ProjectFile(HeaderEntry):
    surfaces: dict[str, SurfaceEntry] | None = Field()
    requirements: dict[str, RequirementEntry] | None = Field()
    setups: list[SetupEntry] | None = Field()
    fixed: list[FixedEntry] | None = None


class Card(CardEntry):
    specs: list[SpecEntry] = Field(default_factory=list)


class CardFile(BaseModel):
    """Other keys are allowed, so that a consultation's JSON can be given as it is."""

    cards: list[Card] | None


def json_schema(kind: str, shop: Shop) -> Schema:
    """The schema of rule files lists the facts of the shop's vocabulary."""
    check_known(Place("tolcard rules schema"), "schema", kind, KINDS)
    body = _rule_files(shop) if kind == "rules" else _generated(ProjectFile if kind == "project" else CardFile)
    return {"$schema": GenerateJsonSchema.schema_dialect, "title": f"tolcard {kind} file"} | body


def schema_text(kind: str, shop: Shop) -> str:
    return json.dumps(json_schema(kind, shop), indent=1, sort_keys=True) + "\n"


def _generated(model: type[BaseModel]) -> Schema:
    return model.model_json_schema(schema_generator=_AsRead)


def _rule_files(shop: Shop) -> Schema:
    schema, tables = _generated(RuleFile), _generated(Knowledge)
    definitions = schema["$defs"]
    # A shop overrides figure by figure, so nothing in a table is required.
    definitions |= {name: {k: v for k, v in row.items() if k != "required"} for name, row in tables["$defs"].items()}
    schema["anyOf"][0]["properties"] = tables["properties"] | schema["anyOf"][0]["properties"]
    facts = {name: _fact(kind) for name, kind in shop.rules.vocabulary.items()}
    one_key = {"type": "object", "minProperties": 1, "maxProperties": 1}
    # Any other key may be a fact that the shop declares; `rules check` tells.
    definitions["Fact"] = one_key | {"properties": facts}
    fact = {"$ref": "#/$defs/Fact"}
    condition = fact | {"properties": {"not": fact, "test": {"type": "string"}}}
    rule, example = (definitions[name]["properties"] for name in ("RuleEntry", "ExampleEntry"))
    rule["when"]["items"], rule["then"]["items"] = condition, fact
    for clauses in example.values():
        clauses.get("anyOf", [clauses])[0]["items"] = fact
    return schema


def _fact(kind: FactKind) -> Schema:
    fields = {}
    for name, declared in kind.fields.items():
        value = _words(declared) if isinstance(declared, tuple) else _NUMBER if declared == "number" else _TEXT
        fields[name] = _either(
            _FORMULA if declared == "number" else _VARIABLE, _array(value), *([] if declared == "list" else [value])
        )
    return {"description": kind.means, "type": ["object", "null"], "properties": fields, "additionalProperties": False}
