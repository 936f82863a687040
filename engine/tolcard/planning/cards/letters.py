"""Datum letters: the drawing's own, and for every other datum one that the drawing does not use."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import count, product

from tolcard.model.controls import Feature, families
from tolcard.model.project import Project

# ISO 5459 leaves out the letters that can be misread.
_LETTERS = "ABCDEFGHJKLMNPRSTUVWYZ"


def letters_for(project: Project, datums: Iterable[Feature]) -> dict[str, str]:
    """A surface keeps one letter on every card. The members of a pattern that serve together share theirs."""
    letters, taken = dict(project.letters), {*project.letters.values(), *project.surfaces}
    spare = (letter for letter in _every_letter() if letter not in taken)
    features = [family for datum in datums for family in families(datum)]
    alone = {family[0] for family in features if len(family) == 1}
    for family in features:
        fresh = [name for name in family if name not in letters]
        is_one = len(fresh) == len(family) and all(own == family for own in features if set(own) & set(family))
        shared = next(spare) if is_one and alone.isdisjoint(family[1:]) else None
        letters |= {name: shared or next(spare) for name in fresh}
    return letters


def datum_letters(datum: Feature, letters: Mapping[str, str]) -> str:
    """A common datum is A-B. A part of the surfaces that share a letter is named as well."""
    cells = []
    for letter in dict.fromkeys(letters[name] for name in datum):
        own = [name for name in datum if letters[name] == letter]
        is_whole = sum(other == letter for other in letters.values()) == len(own)
        cells.append(letter if is_whole else f"{letter} ({'+'.join(own)})")
    return "-".join(cells)


def _every_letter() -> Iterator[str]:
    for length in count(1):
        yield from map("".join, product(_LETTERS, repeat=length))
