"""Limits, tolerances and keywords as they are written on a drawing."""

import re
import unicodedata
from typing import NamedTuple

from tolcard.files.schema import Faulty, keyword, to_number
from tolcard.model.standards import fit_deviations, millimetres_per, shipped_table

MAX_LENGTH = 100

_PLAIN = {"-": "\u2212\u2013\u2014\u2011", "⌀": "Øø∅Φφ", "°": "º˚", "'": "\u2032\u2019", '"': "\u2033\u201d"}
_TO_PLAIN = str.maketrans({variant: plain for plain, variants in _PLAIN.items() for variant in variants})

_NUMBER = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)"
_ANGLE = rf"(?:{_NUMBER}°(?: ?{_NUMBER}')?(?: ?{_NUMBER}\")?|{_NUMBER}'(?: ?{_NUMBER}\")?)"
_VALUE = rf"(?:{_ANGLE}|{_NUMBER})"
_DEVIATION = rf"(?:[+-] ?{_VALUE}|(?<![\d.,])(?:0(?:[.,]0*)?|[.,]0+)°?)"
_NOMINAL = rf"(?:(?P<nominal>{_VALUE}) ?)?"
_FIT = r"(?P<letters>[A-Z][A-Za-z]?|(?!to)[a-z]{1,2}) ?(?P<grade>0|[1-9]\d?)"
_LIMIT_FORMS = "write 20 ±0.1, 20 +0.1/-0.05, 20 H7 or 19.9-20.1"


class Tolerance(NamedTuple):
    """`zone` is "diameter" or "sphere", `modifier` "maximum" or "least", and `projected` a length."""

    value: float
    zone: str | None = None
    modifier: str | None = None
    projected: float | None = None


def _spellings(name: str) -> set[str]:
    decomposed = unicodedata.normalize("NFD", name)
    plain = "".join(letter for letter in decomposed if not unicodedata.combining(letter))
    return {keyword(form.replace("'", mark)) for form in (name, decomposed, plain) for mark in "'\u2019"}


def _aliases(table: str) -> dict[str, str]:
    rows = shipped_table("aliases")[table].items()
    return {spelling: word for word, names in rows for name in names for spelling in sorted(_spellings(name))}


def _symbols() -> dict[str, str]:
    """Only those that name one characteristic."""
    symbols = {name: row["symbol"] for name, row in shipped_table("characteristics").items()}
    return {symbol: name for name, symbol in symbols.items() if list(symbols.values()).count(symbol) == 1}


TYPE_ALIASES = _symbols() | _aliases("types")
ROLE_ALIASES = _aliases("roles")
SURFACE_ALIASES = _aliases("surfaces")
ZONE_ALIASES = _aliases("zones")
MODIFIER_ALIASES = _aliases("modifiers")


def _tidy(written: str) -> str:
    if len(written) > MAX_LENGTH:
        raise Faulty(f"'{written[:40]}…' is longer than the limit of {MAX_LENGTH} characters")
    text = " ".join(written.translate(_TO_PLAIN).replace("''", '"').split())
    return re.sub(r"\+ ?/? ?-", "±", text)


def _value(text: str) -> float:
    """A signed length, or an angle in degrees."""
    text = text.replace(" ", "")
    total = 0.0
    for number, mark in re.findall(rf"({_NUMBER})([°'\"]?)", text):
        total += to_number(number) / {"'": 60, '"': 3600}.get(mark, 1)
    return -total if text.startswith("-") else total


def split_envelope(written: str) -> tuple[str, bool]:
    """A size without its trailing Ⓔ or (E), and whether it had one."""
    text = written.rstrip()
    bare = text.removesuffix("Ⓔ").removesuffix("(E)")
    return bare.rstrip(), bare != text


def parse_limits(written: str, nominal: float | None, units: str) -> tuple[float, float]:
    """Low and high, in the project's units or in degrees. `nominal` serves when none is written."""
    text = re.sub(r"^S? ?⌀ ?", "", _tidy(written))
    if found := _deviations(text, nominal, units):
        size, below, above = found
        low, high = size + below, size + above
    elif match := re.fullmatch(rf"({_VALUE}) ?(-|/|\.\.|to|à) ?⌀?({_VALUE})", text):
        low, high = _value(match[1]), _value(match[3])
        if match[2] == "/":
            low, high = sorted((low, high))
            if low <= high / 2:  # 20/0.1 and 0/0.1 are more likely deviations that lack a sign.
                raise Faulty(f"'{written}' is ambiguous", "give each deviation its sign, or write low-high")
    elif re.search(r"[A-Z]\d+ ?/ ?[a-z]+\d", text):
        raise Faulty(f"'{written}' is the fit of two parts", "keep this part's class: H7 for a hole, g6 for a shaft")
    else:
        raise Faulty(f"cannot read the limits '{written}'", _LIMIT_FORMS)
    if low >= high:
        raise Faulty(f"in '{written}', the low limit {low:g} is not below the high limit {high:g}", _LIMIT_FORMS)
    return round(low, 12), round(high, 12)


def _deviations(text: str, nominal: float | None, units: str) -> tuple[float, float, float] | None:
    """The nominal size, and the low and high deviations from it."""
    forms = (rf"± ?(?P<half>{_VALUE})", rf"(?P<one>{_DEVIATION}) ?/? ?(?P<other>{_DEVIATION})", _FIT)
    match = next(filter(None, (re.fullmatch(_NOMINAL + form, text) for form in forms)), None)
    if match is None:
        return None
    parts = match.groupdict()
    if (size := _value(parts["nominal"]) if parts["nominal"] else nominal) is None:
        raise Faulty(f"'{text}' has no nominal size", f"write it first, such as 20 {text}")
    if "half" in parts:
        return size, -_value(parts["half"]), _value(parts["half"])
    if "one" in parts:
        below, above = sorted((_value(parts["one"]), _value(parts["other"])))
        return size, below, above
    if re.search("[°']", text):
        raise Faulty(f"'{text}' gives a fit to an angle", "write 30° ±0°30'")
    scale = millimetres_per(units)
    below, above = fit_deviations(parts["letters"], int(parts["grade"]), size * scale)
    return size, below / 1000 / scale, above / 1000 / scale


def parse_tolerance(written: str) -> Tolerance:
    """The value cell of a feature control frame, such as `⌀0.1 Ⓜ Ⓟ 25`. Zero needs a material modifier."""
    text = _tidy(written)
    match = re.fullmatch(rf"(S? ?⌀|dia)? ?([+-]?{_NUMBER}(?:e[+-]?\d+)?) ?(.*)", text, re.IGNORECASE | re.ASCII)
    if not match:
        fix = "give the zone's whole width, with no ±" if "±" in text else "write 0.1, ⌀0.1 or ⌀0.1 (M)"
        raise Faulty(f"cannot read the tolerance '{written}'", fix)
    zone = ZONE_ALIASES[keyword(match[1].replace(" ", ""))] if match[1] else None
    value, rest, projected = to_number(match[2]), match[3], None
    if mark := re.search(rf"(?:Ⓟ|\(P\)|\bP(?![a-z])) ?({_NUMBER})?", rest, re.IGNORECASE):
        if not (projected := to_number(mark[1] or 0)):
            raise Faulty(f"the projected zone in '{written}' has no length", "write it after the sign: ⌀0.1 (P) 25")
        rest = (rest[: mark.start()] + rest[mark.end() :]).strip()
    modifier = MODIFIER_ALIASES.get(keyword(rest))
    if rest and not modifier:
        raise Faulty(f"cannot read '{rest}' in the tolerance '{written}'", "write (M) or (L), and (P) with a length")
    if value < 0 or (value == 0 and not modifier):
        raise Faulty(f"must be greater than 0, but is {match[2]}", "give a positive value, or 0 with (M) or (L)")
    return Tolerance(value, zone, modifier, projected)


def class_query(written: object, name: str, is_hole: bool) -> str:
    """In ISO 286 a capital is a hole's class. Empty unless the other kind is written."""
    fit = re.search(rf"(?<![A-Za-z]){_FIT}$", split_envelope(written)[0]) if isinstance(written, str) else None
    if not fit or fit["letters"][0].isupper() == is_hole:
        return ""
    own, meant = fit["letters"] + fit["grade"], (fit["letters"].upper() if is_hole else fit["letters"].lower())
    if is_hole:
        return f"{own} is a shaft's class, and {name} is a hole; was {meant}{fit['grade']} meant?"
    return f"{own} is a hole's class, and {name} is a shaft; was {meant}{fit['grade']} or 'internal: true' meant?"
