"""What changed between two consultations, and because of which input line, rule or figure."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from tolcard.expert.shop import ShopPaths
from tolcard.files.language.prose import wrapped
from tolcard.files.plain import plain
from tolcard.files.problems import InputError
from tolcard.files.storage import FilePath
from tolcard.output.explain.causes import Change, Trials, changes_between
from tolcard.output.explain.effects import Item, Key, differences, items_of
from tolcard.output.explain.saved import Saved, load

DIFF_FORMAT = 1
# Each change costs two consultations, so they are tried only while changes × requirements is within this.
MAX_TRIAL_LOAD = 400
MAX_TRIED_CHANGES = 40


@dataclass(frozen=True)
class Effect:
    """A difference in the result. Trials showed each of `because` to move it; `maybe` could not be ruled out."""

    text: str
    because: tuple[str, ...]
    maybe: tuple[str, ...]


@dataclass(frozen=True)
class Comparison:
    """`files` are the rule and knowledge files that differ. `untried` says why no trials were run, if so."""

    changes: tuple[Change, ...]
    files: tuple[str, ...]
    effects: tuple[Effect, ...]
    untried: str = ""

    def to_dict(self) -> dict[str, Any]:
        changes = [{"kind": c.kind, "name": c.name, "removed": c.removed, "added": c.added} for c in self.changes]
        found = {"changes": changes, "files": self.files, "effects": [asdict(effect) for effect in self.effects]}
        return {"format": DIFF_FORMAT, "same_result": not self.effects, **plain(found), "untried": self.untried or None}

    def text(self, width: int = 80) -> str:
        lines = ["What was changed" if self.changes else "The input, the rules and the knowledge are the same.", ""]
        for change in self.changes:
            lines += wrapped(change.name, width, "  ", "      ")
            lines += [f"    was  {line}" for line in change.removed] + [f"    now  {line}" for line in change.added]
        lines += wrapped(f"Files that differ: {', '.join(self.files)}", width, "  ", "      ") if self.files else []
        lines += [""] if lines[-1] else []
        lines += ["What that did" if self.effects else "The cards and verdicts are the same.", ""]
        for effect in self.effects:
            lines += wrapped(effect.text, width, "  ", "      ")
            for words, names in (("because of", effect.because), ("perhaps because of", effect.maybe)):
                lines += wrapped(f"{words} {'; '.join(names)}", width, "    ← ", "      ") if names else []
        if self.untried:
            lines += ["", *wrapped(f"The changes were not tried one by one: {self.untried}.", width)]
        return "\n".join(lines).rstrip() + "\n"


def diff(old: FilePath, new: FilePath, *, shop: ShopPaths = ()) -> Comparison:
    """Each is a saved consultation or a project file. `shop` applies to project files only."""
    return compare(load(old, shop), load(new, shop))


def compare(old: Saved, new: Saved) -> Comparison:
    changes, items = changes_between(old, new), (items_of(old.result), items_of(new.result))
    files = tuple(name for name in old.files | new.files if old.files.get(name) != new.files.get(name))
    found = dict(differences(*items))
    suspects = [change for change in changes if _may_bear(change, old, new)]
    moved, untried = _try(old, new, suspects, items) if found else ({}, "")
    effects = []
    for key, text in found.items():
        because = [change for change in suspects if key in (moved.get(change) or ())]
        unsettled = [change for change in suspects if moved.get(change) is None]
        maybe = [change.name for change in unsettled or ([] if because else suspects)]
        effects.append(Effect(text, tuple(change.name for change in because), tuple(maybe)))
    return Comparison(tuple(changes), files, tuple(effects), untried)


def _try(
    old: Saved, new: Saved, changes: list[Change], items: tuple[dict[Key, Item], dict[Key, Item]]
) -> tuple[dict[Change, set[Key] | None], str]:
    """What each change moves when it alone is made, or alone undone. None if neither gives a valid project."""
    if len(changes) > MAX_TRIED_CHANGES or len(changes) * len(new.result["requirements"]) > MAX_TRIAL_LOAD:
        return {}, "there are too many of them for a project of this size"
    try:
        trials = Trials(old, new)
        reproduced = trials.reproduce(items)
    except InputError:
        reproduced = False
    if not reproduced:
        return {}, "this tolcard does not have the same rules as both consultations, or does not get their results"

    def outcomes(change: Change) -> Iterator[set[Key]]:
        for side in (0, 1):
            if tried := trials.run(side, change):
                yield {key for key, _ in differences(items[side], tried)}

    return {change: set().union(*keys) if (keys := list(outcomes(change))) else None for change in changes}, ""


def _may_bear(change: Change, old: Saved, new: Saved) -> bool:
    """A rule that fired on neither side changed nothing."""
    return change.kind != "rule" or any(change.route[0] in side.fired for side in (old, new))
