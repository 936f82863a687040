"""Which facts are ever in one working memory. A rule whose conditions never meet in any can never fire."""

from collections.abc import Collection, Iterator
from itertools import combinations
from typing import NamedTuple

from tolcard.expert.inference.reachability import dead_rules
from tolcard.expert.inference.rulebase import RuleBase
from tolcard.expert.inference.rules import Rule
from tolcard.expert.shop import Shop, load_shop
from tolcard.files.problems import Problem


class MemoryKind(NamedTuple):
    """The engine tells it the `given` facts. It acts on those `taken`, and on what shipped rules conclude."""

    given: frozenset[str]
    taken: frozenset[str] = frozenset()


def _kind(given: str, taken: str = "") -> MemoryKind:
    return MemoryKind(frozenset(given.split()), frozenset(taken.split()))


# Every step of a consultation sees the part, the plan and the drawing.
_PROJECT = """project surface surface-attribute size setup setup-attribute cut locator touch-off clamping work
    cut-away gauge gauge-reads
    requirement read-as-limits unread involves datum mixed-group zone-geometry"""
_WRITING = "draft reclassified pairing attitude unusable-spec"
_TRANSFER = f"{_WRITING} load free-motion candidate standing"
_FOR_THE_CARDS = "warning note extra-spec"
_FIRST = "the project"

MEMORIES = {
    _FIRST: _kind(_PROJECT, f"{_FOR_THE_CARDS} reserve"),
    "datum systems": _kind(f"{_PROJECT} pair feature datum-step", _FOR_THE_CARDS),
    "a transfer": _kind(
        f"{_PROJECT} {_TRANSFER} goal reach limited-motion chain-end slack-link linked-pair", _FOR_THE_CARDS
    ),
    "a dimension": _kind(f"{_PROJECT} {_WRITING} dimension", _FOR_THE_CARDS),
    "a coat": _kind(f"{_PROJECT} coated-goal", _FOR_THE_CARDS),
    "real surfaces": _kind(f"{_PROJECT} surface-error attitude quality-gain", _FOR_THE_CARDS),
    "seats": _kind(f"{_PROJECT} seat-play", _FOR_THE_CARDS),
    "free motions": _kind(f"{_PROJECT} {_WRITING} unsteady-chain", _FOR_THE_CARDS),
    "a second look": _kind(
        f"{_PROJECT} {_WRITING} candidate transfer-loss load-share second-look-saving", _FOR_THE_CARDS
    ),
    "plain cards": _kind(f"{_PROJECT} chain-loss plain-saving", _FOR_THE_CARDS),
    "gauge points": _kind(f"{_PROJECT} {_WRITING} awkward-chain other-chain", _FOR_THE_CARDS),
    "simpler cards": _kind(f"{_PROJECT} spare-spec simpler-margin", _FOR_THE_CARDS),
    "values": _kind(f"{_PROJECT} planned-spec", "warning tightest loosest"),
    "boxed dimensions": _kind(f"{_PROJECT} off-centre"),
    "the finished cards": _kind(f"{_PROJECT} card-spec", "warning note"),
    "advice": _kind(f"{_PROJECT} trouble contributor"),
    "a draft plan": _kind(
        """drawing-to-plan piece finish part-shape drawing-frame frame-surface approach tie centre-holes
        back-end plan-style stage rest-option seating zero-option"""
    ),
    "a joint": _kind("mating joint-fit heaviest-fit threads"),
    "contacts": _kind("faces-meet thread-lead pair-freedom"),
}


def misplaced_rules(shop: Shop, ids: Collection[str]) -> Iterator[Problem]:
    """Of these rules, each that waits for facts which never meet, or that concludes what is not read where it fires."""
    base = shop.rules
    live = {name: _live_rules(base, memory) for name, memory in MEMORIES.items()} if ids else {}
    present = {name: memory.given | _concluded(live[name]) for name, memory in MEMORIES.items() if ids}
    for rule in (rule for id, rule in base.rules.items() if id in ids):
        if not (homes := [name for name in MEMORIES if rule in live[name]]):
            apart = (
                pair for pair in combinations(rule.kinds, 2) if not any(set(pair) <= own for own in present.values())
            )
            kinds = " and ".join(next(apart, rule.kinds))
            cause = f"the rule '{rule.id}' can never fire: {kinds} are never in one working memory"
            yield Problem(rule.place, cause, "the facts of the part, the plan and the drawing go with any other")
            continue
        # What can fire on the project's facts alone does so before any later step.
        first = [_FIRST] if _FIRST in homes else homes
        for kind in dict.fromkeys(p.kind for p in rule.absent if not any(p.kind in present[name] for name in first)):
            if any(kind in own for own in present.values()):
                cause = f"the rule '{rule.id}' asks for no {kind}, but it runs where there never is one"
                yield Problem(rule.place, cause, f"add the condition '{kind}: {{}}', or remove the 'not'")
        for kind in dict.fromkeys(each.kind for each in rule.conclusions if each.kind in load_shop().rules.vocabulary):
            if not any(kind in _acted_on(MEMORIES[name], live[name]) for name in homes):
                cause = f"the rule '{rule.id}' has no effect: nothing reads its {kind} at the step of {homes[0]}"
                yield Problem(rule.place, cause, f"see what goes with it: tolcard rules facts --fact {kind}")


def _live_rules(base: RuleBase, memory: MemoryKind) -> list[Rule]:
    dead = dead_rules(base, memory.given)
    return [rule for id, rule in base.rules.items() if id not in dead]


def _concluded(rules: list[Rule]) -> set[str]:
    return {each.kind for rule in rules for each in rule.conclusions}


def _acted_on(memory: MemoryKind, live: list[Rule]) -> set[str]:
    """By the engine, or by a rule whose other conditions can be met there."""
    shipped = load_shop().rules
    waiting = _live_rules(shipped, MemoryKind(memory.given | _concluded(live)))
    read = {pattern.kind for rule in (*live, *waiting) for pattern in (*rule.patterns, *rule.absent)}
    return {*memory.taken, *read, *_concluded(waiting)}


def steps_with(kind: str) -> list[str]:
    """The steps at which a given fact is there, or a shop's conclusion is acted on."""
    return [name for name, memory in MEMORIES.items() if kind in memory.given | memory.taken]
