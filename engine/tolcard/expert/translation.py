"""The engine's own words, retold in the user's language.

Facts stay English in every language, because rules match on them: the language can then change no result. A
sentence that was put together in a fact is recognised by its pattern, which is a key of `language/CODE/engine.yaml`
or a rule's conclusion with `$variables`. What fits no pattern, such as a shop's own text, is left as it is.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

from tolcard.expert.inference.rules import Rule
from tolcard.files.language import current_language, decimal, tr
from tolcard.files.language.catalogue import catalogue, catalogue_files
from tolcard.files.language.prose import is_translating, joined
from tolcard.files.language.terms import term

# The fields of a conclusion that hold prose.
PROSE_FIELDS = ("why", "fix", "text", "frequency")
SLOT = re.compile(r"\{(\w+)\}|\$([A-Za-z]\w*)")
# No sentence of the engine's is longer, and matching a shop's longer text could be slow.
_LONGEST = 600
_CONTROL = re.compile(
    r"(?P<type>[a-z-]+|position and orientation)(?P<signs>(?: [ⓂⓁⒺⓅ])*) of (?P<of>.+?)"
    r"(?: (?:to|after) (?P<datums>.+?))?(?: \((?P<zone>diameter|sphere|along .+|\w+ to \w+)\))?"
)


def word(keyword: str) -> str:
    """A keyword in the user's language. In English it keeps its hyphens, as in the files."""
    spaced = keyword.replace("-", " ")
    return term(keyword) if is_translating() and spaced in catalogue(current_language()) else keyword


def retold(text: str) -> str:
    """A reason, a warning or a motion, as the engine or a rule wrote it."""
    if not is_translating() or len(text) > _LONGEST:
        return text
    if text in catalogue(current_language()):
        return tr(text)
    for pattern, translation in _patterns(current_language()):
        if found := pattern.fullmatch(text):
            return _filled(translation, found.groupdict())
    return text


def control_words(control: object) -> str:
    """A control, or the id of a goal, in the user's language."""
    text = str(control)
    if not is_translating() or len(text) > _LONGEST or not (found := _CONTROL.fullmatch(text)):
        return text
    names = {"type": word(found["type"]) + found["signs"], "of": found["of"], "datums": found["datums"]}
    words = tr("{type} of {of} to {datums}" if found["datums"] else "{type} of {of}", **names)
    return f"{words} ({retold(found['zone'])})" if found["zone"] else words


def translated_rule(rule: Rule) -> Rule:
    """For reading only: its logic is the same, and its prose is in the user's language where there is any."""
    conclusions = tuple(
        replace(c, fields={name: tr(str(v)) if name in PROSE_FIELDS else v for name, v in c.fields.items()})
        for c in rule.conclusions
    )
    title, because, source = map(tr, (rule.title, rule.because, rule.source))
    return replace(rule, title=title, because=because, source=source, conclusions=conclusions)


def _motions(text: str) -> str:
    return tr(" and the ").join(map(retold, text.split(" and the ")))


# A slot's name says what it holds. Any other holds the user's names, which are never translated.
_SLOTS: dict[str, Callable[[str], str]] = {
    "control": control_words,
    "motion": _motions,
    "why": retold,
    "whys": lambda text: tr("; ").join(map(retold, text.split("; "))),
    "type": word,
    "kind": word,
    "process": word,
    "fixture": word,
    "value": decimal,
    "limit": decimal,
    "lever": decimal,
    "datums": lambda text: joined(text.split(" and ")),
    "locators": lambda text: joined(text.split(" and ")),
}
_SHAPES = {"why": ".*?", "number": r"\d+", "link": r"\d+", "value": r"[-+.\de]+", "limit": r"[-+.\de]+"}


def _filled(translation: str, values: dict[str, str]) -> str:
    said = {name: _SLOTS.get(name, str)(value) for name, value in values.items()}
    return SLOT.sub(lambda slot: said[slot[1] or slot[2]], translation)


def pattern_texts(language: str) -> Iterator[str]:
    yield from next((texts for path, texts in catalogue_files(language) if path.stem == "engine"), ())
    yield from (text for text in catalogue(language) if re.search(r"\$[A-Za-z]", text))


@cache
def _patterns(language: str) -> list[tuple[re.Pattern[str], str]]:
    """Those that wrap another sentence come first, and then the ones with most words of their own."""
    texts = [text for text in pattern_texts(language) if SLOT.search(text)]
    texts.sort(key=lambda text: (not text.startswith("{why}"), -len(SLOT.sub("", text))))
    return [(_compiled(text), catalogue(language)[text]) for text in texts]


def _compiled(text: str) -> re.Pattern[str]:
    parts, end = [], 0
    for slot in SLOT.finditer(text):
        name = slot[1] or slot[2]
        parts += [re.escape(text[end : slot.start()]), f"(?P<{name}>{_SHAPES.get(name, '.+?')})"]
        end = slot.end()
    return re.compile("".join([*parts, re.escape(text[end:])]))
