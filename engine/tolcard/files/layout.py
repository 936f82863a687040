"""Carry a change over to the text as its author laid it out.

A round trip through ruamel drops aligned columns, joins wrapped lines, and loses the comment that
follows a removed entry. So only the lines that differ between two of its dumps are taken from it.
"""

from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import accumulate, takewhile


def carry_over(original: str, before: str, after: str) -> str:
    """`before` is the original as dumped, and `after` the same with the change made."""
    lines, old, new = original.split("\n"), _content(before), _content(after)
    numbers = [number for number, line in enumerate(lines) if _is_content(line)]
    dropped, added = _differences(old, new)
    result: list[str] = []
    indents = _Indents()
    cursor = 0
    for own, dumped in _pairs([lines[number] for number in numbers], old):
        start, end = (numbers[own[0]], numbers[own[-1]] + 1) if own else (cursor, cursor)
        result += lines[cursor:start]
        cursor = end
        if own and dumped:
            indents.learn(old[dumped[0]], lines[start])
        if dropped.isdisjoint(dumped) and not any(index in added for index in dumped[:-1]):
            result += lines[start:end]
            result += [indents.shifted(line) for index in dumped[-1:] for line in added.get(index, ())]
            continue
        result += [line for line in lines[start:end] if not _is_content(line)]
        for index in dumped:
            kept = [] if index in dropped else [old[index]]
            result += map(indents.shifted, [*kept, *added.get(index, ())])
    return "\n".join([*added.get(-1, ()), *result, *lines[cursor:]]).rstrip("\n") + "\n"


def with_all_comments(original: str, after: str) -> str:
    """The dump as it is, headed by the whole-line comments that it lost."""
    kept = {line.strip() for line in after.split("\n")}
    lines = (line.strip() for line in original.split("\n"))
    return "".join(f"{line}\n" for line in lines if line.startswith("#") and line not in kept) + after


def _is_content(line: str) -> bool:
    return line.strip()[:1] not in ("", "#") and line.rstrip() not in ("---", "...") and not line.startswith("%")


def _content(text: str) -> list[str]:
    return [line for line in text.split("\n") if _is_content(line)]


def _differences(old: list[str], new: list[str]) -> tuple[set[int], dict[int, list[str]]]:
    """The old lines that go, and the new lines that follow each old one."""
    dropped: set[int] = set()
    added: dict[int, list[str]] = {}
    for kind, start, end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if kind != "equal":
            dropped.update(range(start, end))
            for step, line in enumerate(new[new_start:new_end]):
                added.setdefault(min(start + step, end - 1), []).append(line)
    return dropped, added


def _pairs(own: list[str], dumped: list[str]) -> Iterator[tuple[range, range]]:
    """Runs of lines that say the same in both texts, as short as can be told."""
    first, second = (["".join(line.split()) for line in lines] for lines in (own, dumped))
    for kind, start, end, other, other_end in SequenceMatcher(None, first, second, autojunk=False).get_opcodes():
        if kind == "equal":
            yield from ((range(start + n, start + n + 1), range(other + n, other + n + 1)) for n in range(end - start))
            continue
        # A wrapped entry is several of the author's lines and one of the dump's.
        while start < end and other < other_end and (count := _wrapped(first[start:end], second[other])):
            yield range(start, start + count), range(other, other + 1)
            start, other = start + count, other + 1
        yield range(start, end), range(other, other_end)


def _wrapped(pieces: list[str], whole: str) -> int:
    """How many of the leading pieces make up the whole; 0 if none do."""
    starts = takewhile(whole.startswith, accumulate(pieces))
    return next((count for count, joined in enumerate(starts, 1) if joined == whole), 0)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


class _Indents:
    """How much further in the author sets each level than the dump does."""

    def __init__(self) -> None:
        self.shifts = {0: 0}

    def learn(self, dumped: str, own: str) -> None:
        level = _indent(dumped)
        self.shifts = {known: shift for known, shift in self.shifts.items() if known < level}
        self.shifts[level] = _indent(own) - level
        if own.lstrip().startswith("- "):
            self.shifts[level + 2] = _indent(own.replace("-", " ", 1)) - level - 2

    def shifted(self, line: str) -> str:
        level, words = _indent(line), line.lstrip()
        start = " " * self._column(level)
        if words.startswith("- "):
            return f"{start}- ".ljust(self._column(level + 2)) + words[2:]
        return start + words

    def _column(self, level: int) -> int:
        return level + self.shifts[max(known for known in self.shifts if known <= level)]
