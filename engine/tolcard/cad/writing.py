"""The text of an imported project: one line for each entry, so that it reads like a list."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from tolcard.cad.describe import Entry, InFull

# What YAML, of either version, would take for something other than text.
_NOT_TEXT = re.compile(r"(?i)true|false|yes|no|on|off|null|n")
_PLAIN = re.compile(r"-?[A-Za-z_][\w.-]*", re.ASCII)


def printable(text: str) -> str:
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def flow(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    if isinstance(value, InFull):
        return np.format_float_positional(value, min_digits=6)
    if isinstance(value, float):
        return np.format_float_positional(value, trim="-")
    if isinstance(value, str):
        is_plain = _PLAIN.fullmatch(value) and not _NOT_TEXT.fullmatch(value)
        return value if is_plain else json.dumps(printable(value), ensure_ascii=False)
    return json.dumps(value)


def comment(text: str) -> list[str]:
    return textwrap.wrap(printable(text), 118, initial_indent="# ", subsequent_indent="# ")


def section(key: str, entries: Mapping[str, Entry]) -> Iterator[str]:
    yield from ("", f"{key}:" if entries else f"{key}: {{}}")
    width = max(map(len, entries), default=0) + 1
    yield from (f"  {flow(name) + ':':{width}} {flow(entry)}" for name, entry in entries.items())


def setup_lines(setups: Sequence[Entry]) -> Iterator[str]:
    yield "setups:" if setups else "setups: []"
    for setup in setups:
        for index, (key, value) in enumerate(setup.items()):
            if key == "attributes":
                yield from ("    attributes:", *(f"      {name}: {flow(text)}" for name, text in value.items()))
                continue
            start = f"{'    ' if index else '  - '}{key}: "
            yield from textwrap.wrap(
                flow(value),
                118,
                initial_indent=start,
                subsequent_indent=" " * 6,
                break_on_hyphens=False,
                break_long_words=False,
            )
