"""What is wrong with an input, and where."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True, order=True)
class Place:
    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True, order=True)
class Problem:
    place: Place
    cause: str
    fix: str = ""

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" + (f"\n    fix: {self.fix}" if self.fix else "")


class InputError(Exception):
    """An input was refused. `problems` holds everything found wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(set(problems)))
        super().__init__("\n".join(map(str, self.problems)))


def refusal(place: Place, cause: str, fix: str = "") -> InputError:
    return InputError([Problem(place, cause, fix)])


def suggest(word: str, known: Iterable[str]) -> str:
    """A likely fix for a word that is not among the known ones."""
    by_folded = {name.casefold(): name for name in known}
    if close := get_close_matches(word.casefold()[:100], list(by_folded)[:1000], n=1):
        return f"did you mean '{by_folded[close[0]]}'?"
    names = list(by_folded.values())
    if not names:
        return "define it first"
    return "use one of: " + ", ".join(names[:20]) + (", …" if len(names) > 20 else "")


def check_known(place: Place, what: str, name: str | None, known: Collection[str]) -> None:
    """Refuse a name that is not among the known ones. None is an option that was left out."""
    if name is not None and name not in known:
        raise refusal(place, f"there is no {what} '{name}'", suggest(name, known))
