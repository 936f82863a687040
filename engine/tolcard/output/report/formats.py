"""What can be written, checked before any slow work is done."""

from importlib.util import find_spec
from pathlib import Path

from tolcard.files.problems import Place, refusal, suggest

FORMATS = (".html", ".pdf", ".xlsx", ".svg")
PAPERS = ("a4", "letter")
_EXTRAS = {".pdf": ("typst", "pdf"), ".xlsx": ("openpyxl", "xlsx")}


def format_of(path: Path) -> str:
    suffix, place = path.suffix.lower(), Place(str(path))
    suffix = ".html" if suffix == ".htm" else suffix
    if suffix not in FORMATS:
        raise refusal(place, "the name does not end in a format that a report can have", suggest(suffix, FORMATS))
    if suffix in _EXTRAS and find_spec(_EXTRAS[suffix][0]) is None:
        package, extra = _EXTRAS[suffix]
        fix = f'run: pip install {package}   (or, in a clone of tolcard: pip install ".[{extra}]")'
        raise refusal(place, f"writing {suffix} needs the package {package}", fix)
    return suffix
