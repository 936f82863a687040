"""What differs between two results."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from tolcard.files.schema import as_list
from tolcard.model.controls import Characteristic, Control

Key = tuple[str, ...]
# Derived from the rest, or tried only on request.
_IGNORED = ("id", "line", "advice", "specs", "setup")


@dataclass(frozen=True)
class Item:
    """A verdict, a spec, a card or a warning."""

    name: str
    fields: dict[str, Any]


def items_of(result: dict[str, Any]) -> dict[Key, Item]:
    """Specs are known by what they say, since their ids shift when one is added."""
    heading = {key: value for key, value in result.items() if isinstance(value, str)}
    items: dict[Key, Item] = {("heading",): Item("the heading", heading)}
    for verdict in result["requirements"]:
        fields = {key: value for key, value in verdict.items() if key != "terms"}
        items["requirement", verdict["id"]] = Item(f"requirement {verdict['id']}", fields)
    for card in result["cards"]:
        items["card", card["setup"]] = Item(f"the card of setup {card['setup']}", card)
        for spec in card["specs"]:
            control = Control(Characteristic.named(spec["type"]), tuple(spec["of"]), tuple(map(tuple, spec["datums"])))
            key: Key = ("spec", card["setup"], "+".join(spec["of"]), spec["type"], str(control), str(spec.get("zone")))
            while key in items:
                key += ("again",)
            items[key] = Item(f"spec {spec['id']}, {control}", spec)
    items |= {("warning", text): Item(f"the warning '{text}'", {}) for text in result["warnings"]}
    return items


def differences(old: dict[Key, Item], new: dict[Key, Item]) -> Iterator[tuple[Key, str]]:
    """A spec whose datums or characteristic changed is still one spec, if it can be no other on its surface."""
    for shared in (4, 3):
        gone, fresh = ([k for k in one if k not in other and k[0] == "spec"] for one, other in ((old, new), (new, old)))
        counts = Counter(key[:shared] for key in gone), Counter(key[:shared] for key in fresh)
        changed = {key for key in (*gone, *fresh) if counts[0][key[:shared]] == counts[1][key[:shared]] == 1}
        old, new = ({k[:shared] if k in changed else k: item for k, item in items.items()} for items in (old, new))
    for key in new | old:
        if key not in old:
            value = new[key].fields.get("tolerance")
            yield key, f"{new[key].name} is new" + (f", at {_shown(value)}" if value else "")
        elif key not in new:
            yield key, f"{old[key].name} is gone"
        else:
            before, after = old[key].fields, new[key].fields
            compared = (name for name in after if name in before and name not in _IGNORED)
            changes = [_change(name, before[name], after[name]) for name in compared if before[name] != after[name]]
            if changes:
                yield key, f"{new[key].name}: " + "; ".join(changes)


def _change(name: str, before: Any, after: Any) -> str:
    words = name.replace("_", " ")
    if any(isinstance(part, dict) for part in (*as_list(before), *as_list(after))):
        return f"{words} changed"
    close = _shown(before) == _shown(after)
    return f"{words} {before if close else _shown(before)} → {after if close else _shown(after)}"


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return "[" + ", ".join("+".join(map(str, v)) if isinstance(v, list) else _shown(v) for v in value) + "]"
    return "none" if value is None else f"{value:.5g}" if isinstance(value, float) else str(value)
