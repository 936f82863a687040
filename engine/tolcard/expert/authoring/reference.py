"""The rules and the vocabulary in force, written out for reading."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby

from tolcard.expert.authoring.memories import MEMORIES, steps_with
from tolcard.expert.inference.facts import written
from tolcard.expert.inference.rules import Example, Rule
from tolcard.expert.inference.wording import conclusions_of, conditions_of
from tolcard.expert.shop import Shop, load_shop
from tolcard.files.problems import Place, check_known, refusal

REGENERATE = "python -m tolcard.expert.authoring.regenerate"
# Nearly every shop's rule reads some of the first, and concludes one of the second.
_TO_READ = ("surface", "size", "setup", "cut", "requirement", "datum", "candidate", "planned-spec", "card-spec")
_TO_CONCLUDE = ("warning", "note", "extra-spec", "rejected", "favoured", "tightest", "reserve")


def _wrap(text: str, width: int, lead: str = "", hang: int = 0) -> list[str]:
    indent = " " * (len(lead) + hang)
    return textwrap.wrap(text, width, initial_indent=lead, subsequent_indent=indent, break_on_hyphens=False)


def _by_file(shop: Shop) -> list[tuple[str, list[Rule]]]:
    rules = sorted(shop.rules.rules.values(), key=lambda rule: (shop.is_own(rule.id), rule.place))
    return [(file, list(group)) for file, group in groupby(rules, key=lambda rule: rule.place.file)]


def rule_list(shop: Shop, width: int = 80, words: Sequence[str] = ()) -> str:
    """Those that have all the `words` in their id, title or file, or among their facts."""
    lines = []
    for file, every in _by_file(shop):
        if rules := [rule for rule in every if all(word.casefold() in _searched(rule) for word in words)]:
            column = min(30, max(len(rule.id) for rule in rules))
            lines += [file, *(line for r in rules for line in _wrap(r.title, width, f"  {r.id:<{column}}  ")), ""]
    gone = ((id, place) for id, place in shop.rules.removed.items() if all(word in id for word in words))
    lines += [f"Not in force: {id}, removed at {place}" for id, place in gone]
    if not lines:
        raise refusal(Place(" ".join(words)), "no rule has this in it, and no file has this name", "try a shorter word")
    return "\n".join(lines).rstrip() + "\n"


def _searched(rule: Rule) -> str:
    facts = (each.kind for group in (rule.patterns, rule.absent, rule.conclusions) for each in group)
    return " ".join([rule.id, rule.title, rule.place.file, *facts]).casefold()


def rule_text(shop: Shop, id: str, width: int = 80) -> str:
    if id in shop.rules.removed:
        return f"{id} is not in force: it was disabled or replaced at {shop.rules.removed[id]}.\n"
    rule = shop.rule(id)
    lines = [*_wrap(f"{rule.id}: {rule.title}", width), str(rule.place), "", *_logic(rule, width), ""]
    lines += [*_wrap(rule.because, width, "because  "), *_wrap(rule.source or "not given", width, "source   ")]
    for example in rule.examples:
        lines += ["", f"Example at line {example.place.line}", *_example(shop, example, width)]
    return "\n".join(lines) + "\n"


def _labelled(label: str, items: list[str], width: int) -> Iterator[str]:
    for index, item in enumerate(items):
        yield from _wrap(item, width, f"{'' if index else label:<9}", hang=4)


def _logic(rule: Rule, width: int) -> list[str]:
    return [*_labelled("when", conditions_of(rule), width), *_labelled("then", conclusions_of(rule), width)]


def _example(shop: Shop, example: Example, width: int) -> Iterator[str]:
    given = []
    for fact in example.given:
        blank = shop.rules.vocabulary[fact.kind].blank
        given.append(written(fact.kind, {name: value for name, value in fact.fields.items() if value != blank(name)}))
    yield from _labelled("given", given, width)
    yield from _labelled("expect", [pattern.describe({}) for pattern in example.expect], width)
    yield from _labelled("never", [pattern.describe({}) for pattern in example.never], width)


def _field_types(shop: Shop, name: str) -> dict[str, str]:
    fields = shop.rules.vocabulary[name].fields
    return {field: kind if isinstance(kind, str) else "one of " + ", ".join(kind) for field, kind in fields.items()}


def _fact(shop: Shop, name: str, width: int) -> list[str]:
    kind, types = shop.rules.vocabulary[name], _field_types(shop, name)
    lines = [
        f"{name} ({'given by the engine' if kind.given else 'concluded by rules'})",
        *_wrap(kind.means, width, "  "),
    ]
    column = max(map(len, types), default=0)
    for field, text in types.items():
        lines += _wrap(text + ", optional" * (field in kind.optional), width, f"    {field:<{column}}  ")
    return [*lines, ""]


def fact_text(shop: Shop, only: str | None = None, width: int = 80) -> str:
    """The whole vocabulary, or one kind of fact with the rules that conclude it and read it."""
    vocabulary, rules = shop.rules.vocabulary, shop.rules.rules.values()
    check_known(Place("--fact"), "fact", only, vocabulary)
    others = sorted(vocabulary.keys() - {*_TO_READ, *_TO_CONCLUDE})
    sections = {
        "What a shop's rules mostly read": _TO_READ,
        "What they mostly conclude": _TO_CONCLUDE,
        "All the others": others,
    }
    lines = []
    for heading, names in sections.items() if only is None else ():
        lines += [heading, "=" * len(heading), "", *(line for name in names for line in _fact(shop, name, width))]
    lines += _fact(shop, only, width) if only else []
    if only is not None:
        writers = [rule.id for rule in rules if any(c.kind == only for c in rule.conclusions)]
        readers = [rule.id for rule in rules if any(p.kind == only for p in (*rule.patterns, *rule.absent))]
        if not vocabulary[only].given:
            lines += _wrap(", ".join(writers) or "no rule yet; a shop's rule may conclude it", width, "Concluded by  ")
        if 0 < len(steps := steps_with(only)) < len(MEMORIES) / 2:
            lines += _wrap(", ".join(steps), width, "At the step   ")
        # A shipped conclusion that no rule reads is there for the engine.
        is_acted_on = not vocabulary[only].given and only in load_shop(()).rules.vocabulary
        lines += _wrap(", ".join(readers) or ("the engine" if is_acted_on else "no rule"), width, "Read by       ")
    return "\n".join(lines).rstrip() + "\n"


def catalogue(shop: Shop) -> str:
    """Markdown. It gives no line numbers, so that it changes only when a rule does."""
    command = "tolcard rules catalogue" if shop.own_files else REGENERATE
    lines = ["# Rule catalogue", "", f"Generated from the rule files by `{command}`; do not edit it.", ""]
    lines += ["| file | rules |", "|---|---|", *(f"| `{file}` | {len(rules)} |" for file, rules in _by_file(shop)), ""]
    for file, rules in _by_file(shop):
        lines += [f"## {file}", ""]
        for rule in rules:
            lines += [f"### {rule.id}", "", f"**{_escaped(rule.title)}.** {_escaped(rule.because)}", ""]
            lines += ["```text", *_logic(rule, 100), "```", "", f"Source: {_escaped(rule.source or 'not given')}", ""]
    lines += ["## Facts", "", "| fact | from | meaning | fields |", "|---|---|---|---|"]
    for name, kind in shop.rules.vocabulary.items():
        fields = "; ".join(f"`{field}` {_escaped(text)}" for field, text in _field_types(shop, name).items())
        lines.append(f"| `{name}` | {'engine' if kind.given else 'rules'} | {_escaped(kind.means)} | {fields} |")
    return "\n".join(lines) + "\n"


def _escaped(text: str) -> str:
    return "".join(f"\\{c}" if c in "\\|<>*[]" else c for c in " ".join(text.split()))
