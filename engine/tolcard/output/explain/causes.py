"""What differs between the inputs of two consultations, and trials of each difference by itself."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

from tolcard.expert.inference.rulebase import RuleBase
from tolcard.expert.inference.stages import stage_of_each
from tolcard.expert.inference.wording import fingerprint
from tolcard.expert.shop import Shop, shop_of
from tolcard.files.document import Document, parse_document
from tolcard.files.problems import InputError
from tolcard.model.knowledge.tables import build_knowledge
from tolcard.output.explain.effects import Item, Key, items_of
from tolcard.output.explain.saved import Saved
from tolcard.planning.cards.consult import run_consultation
from tolcard.planning.study.study import study_of


@dataclass(frozen=True)
class Change:
    """One difference. `spans` are an input's lines, before and after; `route` leads to a rule or a figure."""

    kind: str
    name: str
    removed: tuple[str, ...] = ()
    added: tuple[str, ...] = ()
    spans: tuple[range, range] = (range(0), range(0))
    route: tuple[str, ...] = ()


def changes_between(old: Saved, new: Saved) -> list[Change]:
    changes = [*_input_changes(old, new), *_rule_changes(old, new), *_figure_changes(old.knowledge, new.knowledge, ())]
    if old.tolcard != new.tolcard:
        changes.append(Change("version", f"tolcard {old.tolcard} → {new.tolcard}"))
    return changes


def _input_changes(old: Saved, new: Saved) -> Iterator[Change]:
    before, after = old.input.text.split("\n"), new.input.text.split("\n")
    for tag, i, j, k, m in SequenceMatcher(None, before, after, autojunk=len(after) > 2000).get_opcodes():
        line_by_line = [(range(i + n, i + n + 1), range(k + n, k + n + 1)) for n in range(j - i)]
        for was, now in [] if tag == "equal" else line_by_line if j - i == m - k else [(range(i, j), range(k, m))]:
            removed, added = tuple(before[n].strip() for n in was), tuple(after[n].strip() for n in now)
            if any(line and not line.startswith("#") for line in (*removed, *added)):
                file, span = (new.input.name, now) if now else (old.input.name, was)
                lines = f"{span[0] + 1}–{span[-1] + 1}" if len(span) > 1 else f"{span[0] + 1}"
                name = f"{file}:{lines}" + ("" if now else " removed")
                yield Change("input", name, removed, added, (was, now))


def _rule_changes(old: Saved, new: Saved) -> Iterator[Change]:
    for id, rule in (old.rules | new.rules).items():
        if id not in old.rules or id not in new.rules or old.rules[id].sha256 != rule.sha256:
            what = "added" if id not in old.rules else "removed" if id not in new.rules else "changed"
            yield Change("rule", f"rule {id} {what} ({rule.place})", route=(id,))


def _figure_changes(old: Any, new: Any, route: tuple[str, ...]) -> Iterator[Change]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            yield from _figure_changes(old.get(key), new.get(key), (*route, key))
    elif old != new:
        what = "added" if old is None else "removed" if new is None else f"{old} → {new}"
        yield Change("knowledge", f"knowledge {'.'.join(route)} {what}", route=route)


class Trials:
    """Consults afresh with part of one side's input, rules or knowledge put into the other's."""

    def __init__(self, old: Saved, new: Saved) -> None:
        self.sides = (old, new)
        self.shops = [shop_of([parse_document(text, name) for name, text in side.shop.items()]) for side in self.sides]

    def reproduce(self, items: tuple[dict[Key, Item], dict[Key, Item]]) -> bool:
        """Whether this tolcard has both sides' rules, and gets their results. If not, a trial proves nothing."""
        return all(
            {id: fingerprint(rule) for id, rule in shop.rules.rules.items()}
            == {id: rule.sha256 for id, rule in side.rules.items()}
            and _bare(self.run(number, None)) == _bare(items[number])
            for number, (side, shop) in enumerate(zip(self.sides, self.shops, strict=True))
        )

    def run(self, side: int, change: Change | None) -> dict[Key, Item] | None:
        """That side with the change made (0) or undone (1). None if that is no valid project."""
        own, other = self.sides[side], self.sides[1 - side]
        lines, shop, figures = own.input.text.split("\n"), self.shops[side], deepcopy(own.knowledge)
        try:
            rules = shop.rules
            if change and change.kind == "input":
                here, there = change.spans[side], change.spans[1 - side]
                lines[here.start : here.stop] = other.input.text.split("\n")[there.start : there.stop]
            elif change and change.kind == "rule":
                rules = _with_rule(rules, self.shops[1 - side].rules, change.route[0])
            elif change and change.kind == "knowledge":
                _copy_figure(other.knowledge, figures, change.route)
            route = change.route if change and change.kind == "knowledge" else ()
            knowledge = build_knowledge([Document("knowledge", "", figures)])
            knowledge = knowledge.owned_as_in(shop.knowledge, self.shops[1 - side].knowledge, route)
            document = parse_document("\n".join(lines), own.input.name)
            study = study_of(document, Shop(rules, knowledge, shop.hashes, shop.own_files))
            return items_of(run_consultation(study).to_dict())
        except InputError:
            return None


def _bare(items: Mapping[Key, Item] | None) -> dict[Key, Any]:
    return {key: item.fields | {"advice": None} for key, item in (items or {}).items()}


def _with_rule(own: RuleBase, other: RuleBase, id: str) -> RuleBase:
    rules = {name: rule for name, rule in own.rules.items() if name != id}
    vocabulary = {**other.vocabulary, **own.vocabulary}
    # A rule cannot be moved between vocabularies that give one fact different fields.
    if any(kind.fields != vocabulary[name].fields for name, kind in other.vocabulary.items()):
        raise InputError([])
    rules |= {id: other.rules[id]} if id in other.rules else {}
    return RuleBase(vocabulary, rules, stage_of_each(list(rules.values())), own=(own.own - {id}) | (other.own & {id}))


def _copy_figure(source: dict[str, Any], target: dict[str, Any], route: tuple[str, ...]) -> None:
    for key in route[:-1]:
        source, target = source[key], target[key]
    if route[-1] in source:
        target[route[-1]] = source[route[-1]]
    else:
        del target[route[-1]]
