"""A rule, written out as a shop's file that replaces it."""

import io
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq

from tolcard.expert.shop import Shop
from tolcard.files.document import parse_document
from tolcard.files.schema import keyword
from tolcard.files.storage import packaged, read_text


def rule_copy(shop: Shop, id: str) -> str:
    """It does just what the rule does, until it is edited."""
    rule = shop.rule(id)
    folder, _, name = rule.place.file.partition("/")
    text = shop.own_files[rule.place.file] if shop.is_own(id) else read_text(packaged(folder) / name)
    data = parse_document(text, rule.place.file).data
    entries = data if isinstance(data, list) else next(own for key, own in data.items() if keyword(key) == "rules")
    entries = [{keyword(key): value for key, value in entry.items()} for entry in entries]
    entry = next(entry for entry in entries if id in (entry["id"], f"tolcard.{entry['id']}"))
    copy = {"id": f"our-{id}", "replaces": id, "title": rule.title}
    copy |= {key: _clauses(entry[key]) for key in ("when", "choose", "then") if entry.get(key)}
    copy |= {"because": rule.because, **({"source": rule.source} if rule.source else {})}
    examples = [{key: _clauses(clauses) for key, clauses in each.items()} for each in entry.get("examples") or ()]
    yaml, out = YAML(), io.StringIO()
    yaml.width = 1000
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.dump({"rules": [copy | ({"examples": examples} if examples else {})]}, out)
    how = "# Save this in a file, edit it, and check it: tolcard rules check FILE"
    return f"# A copy of {id}, from {rule.place}.\n{how}\n{out.getvalue()}"


def _clauses(clauses: Any) -> Any:
    """One to a line, with its fields in braces."""
    if not isinstance(clauses, list):
        return _on_one_line(clauses)
    return [
        {name: fields if name == "test" else _on_one_line(fields) for name, fields in each.items()} for each in clauses
    ]


def _on_one_line(value: Any) -> Any:
    if isinstance(value, dict):
        flowing: Any = CommentedMap({key: _on_one_line(item) for key, item in value.items()})
    elif isinstance(value, list):
        flowing = CommentedSeq(map(_on_one_line, value))
    else:
        return _as_a_number(value)
    flowing.fa.set_flow_style()
    return flowing


def _as_a_number(text: Any) -> Any:
    """So that it is written without quotes, if it reads back the same."""
    for kind in (int, float):
        try:
            return kind(text) if str(kind(text)) == text else text
        except (TypeError, ValueError):
            continue
    return text
