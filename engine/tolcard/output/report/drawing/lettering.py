"""How much room a text takes. Widths are near those of Arial, Helvetica and Liberation Sans, which share them."""

import re
import unicodedata

FONTS = ("Arial", "Liberation Sans", "Helvetica", "Libertinus Serif")

_GROUPS = {
    0.23: "ijl'",
    0.28: " !,./:;I[]\\ft|·",
    0.34: "()-r{}`",
    0.5: 'cksvxyzJ"*°',
    0.56: "0123456789abdeghnopquL_#$?–",
    0.62: "FTZ+<=>~±×−",
    0.73: "ABCDEHKNPRSUVXYw&",
    0.84: "GMOQmØ",
}
_WIDTHS = {letter: width for width, letters in _GROUPS.items() for letter in letters}
# XML cannot hold most of these, and the rest would reorder the text around them.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def clean(text: str) -> str:
    """Few fonts have the diameter sign, and all have the letter that drawings use for it."""
    return _UNPRINTABLE.sub(" ", text).replace("⌀", "Ø")


def text_width(text: str, size: float, bold: bool = False) -> float:
    letters = (letter for letter in unicodedata.normalize("NFD", clean(text)) if not unicodedata.combining(letter))
    return size * (1.1 if bold else 1.0) * sum(_WIDTHS.get(letter, 1.0) for letter in letters)


def shortened(text: str, width: float, size: float, bold: bool = False) -> str:
    """Cut in the middle, since names tend to differ at their ends."""
    keep = min(len(text), 200)
    shown = text
    while keep > 2 and text_width(shown, size, bold) > width:
        keep -= 1
        shown = f"{text[: (keep + 1) // 2]}…{text[len(text) - keep // 2 :]}"
    return shown


def wrapped(text: str, width: float, size: float, bold: bool = False) -> list[str]:
    """Broken only at spaces, so that no id or figure is ever cut."""
    lines: list[str] = []
    for word in text.split(" ") if text else ():
        if lines and text_width(f"{lines[-1]} {word}", size, bold) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines
