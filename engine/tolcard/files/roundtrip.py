"""A YAML text, changed to hold other data with its comments and layout kept."""

import io
import json
from difflib import SequenceMatcher
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver

from tolcard.files.document import PLAIN_SPACES, Route, parse_document
from tolcard.files.language import tr
from tolcard.files.layout import carry_over, with_all_comments
from tolcard.files.problems import InputError, Place, refusal

_KEPT_TAGS = ("tag:yaml.org,2002:merge", "tag:yaml.org,2002:null")


class _TextResolver(VersionedResolver):
    """Every scalar is text, as it is to tolcard, so `010`, `1.50` and `True` come back as they were."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        tag = super().resolve(kind, value, implicit)
        is_text = isinstance(value, str) and (str(tag) not in _KEPT_TAGS or value in ("Null", "NULL"))
        return self.DEFAULT_SCALAR_TAG if is_text else tag


def _yaml() -> YAML:
    yaml = YAML()
    yaml.Resolver = _TextResolver
    yaml.preserve_quotes = True
    yaml.width = 1_000_000
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml


def _dumped(tree: Any) -> str:
    stream = io.StringIO()
    _yaml().dump(tree, stream)
    return stream.getvalue()


def rewritten(text: str, data: dict[str, Any], name: str) -> str:
    """`data` holds only text, lists, mappings and None. The result is read back before it is trusted."""
    try:
        tree = _yaml().load(text.translate(PLAIN_SPACES))
        before = _dumped(tree)
        after = _dumped(_synced(tree, parse_document(text, name).data, data, ()))
    except (YAMLError, ValueError):
        candidates = []
    else:
        candidates = [carry_over(text, before, after), with_all_comments(text, after)]
    for candidate in candidates:
        try:
            if parse_document(candidate, name).data == data:
                return candidate
        except InputError:
            continue
    cause = tr("tolcard cannot change this file without changing its meaning, and left it as it was")
    raise refusal(Place(name), cause, tr("write out its anchors and tags in full, or change it in an editor"))


def _synced(node: Any, old: Any, new: Any, route: Route) -> Any:
    if json.dumps(old) == json.dumps(new):
        return node
    # A node that others refer to, or that borrows from others, is replaced so that they stay as they are.
    shared = getattr(getattr(node, "anchor", None), "value", None) or getattr(node, "merge", None)
    if shared or not old or not new:
        return _fresh(new, route)
    if isinstance(node, CommentedMap) and isinstance(new, dict):
        _sync_mapping(node, old, new, route)
    elif isinstance(node, CommentedSeq) and isinstance(new, list):
        _sync_list(node, old, new, route)
    else:
        return _fresh(new, route)
    return node


def _sync_mapping(node: CommentedMap, old: dict[str, Any], new: dict[str, Any], route: Route) -> None:
    spelt = dict(zip(old, node, strict=True))
    for position, key in enumerate(old):
        if key not in new:
            del node[spelt[key]]
            # Another key in the same place is the same entry, renamed.
            successor = list(new)[position] if len(new) == len(old) else None
            if successor not in (None, *old) and spelt[key] in node.ca.items:
                node.ca.items[successor] = node.ca.items.pop(spelt[key])
    for position, (key, value) in enumerate(new.items()):
        if key in old:
            node[spelt[key]] = _synced(node[spelt[key]], old[key], value, (*route, key))
        else:
            node.insert(position, key, _fresh(value, (*route, key)))


def _sync_list(node: CommentedSeq, old: list[Any], new: list[Any], route: Route) -> None:
    old_texts, new_texts = [json.dumps(item) for item in old], [json.dumps(item) for item in new]
    # An entry that only moved takes its comments along.
    nodes = {text: item for text, item in zip(old_texts, node, strict=True) if new_texts.count(text) == 1}
    changes = SequenceMatcher(None, old_texts, new_texts, autojunk=False).get_opcodes()
    for _, start, end, new_start, new_end in reversed(changes):
        paired = min(end - start, new_end - new_start)
        for index in reversed(range(start + paired, end)):
            del node[index]
        for step, index in enumerate(range(new_start, new_end)):
            here = (*route, index)
            if step < paired:
                node[start + step] = _synced(node[start + step], old[start + step], new[index], here)
            else:
                moved = nodes.pop(new_texts[index], None) if old_texts.count(new_texts[index]) == 1 else None
                node.insert(start + step, _fresh(new[index], here) if moved is None else moved)


def _fresh(value: Any, route: Route) -> Any:
    """Laid out as the examples are: a line for each surface, requirement, locator and cut."""
    node: Any
    if isinstance(value, dict):
        node = CommentedMap((key, _fresh(item, (*route, key))) for key, item in value.items())
    elif isinstance(value, list):
        node = CommentedSeq(_fresh(item, (*route, index)) for index, item in enumerate(value))
    else:
        return value
    section = str(route[0]).casefold() if route else ""
    if len(route) > {"setups": 3, "stock": 0}.get(section, 1):
        node.fa.set_flow_style()
    return node
