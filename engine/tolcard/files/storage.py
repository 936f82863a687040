"""Bytes to text and back."""

import codecs
import os
import re
import shutil
from collections.abc import Iterable
from pathlib import Path

from tolcard.files.problems import InputError, Place, Problem, refusal

FilePath = str | os.PathLike[str]

MAX_BYTES = 10_000_000

# UTF-32 comes first: its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# UTF-8's accents and signs, or a run of high bytes such as a Cyrillic or East Asian code page makes.
_NOT_WESTERN = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}|[\xa1-\xff]{4}")


def packaged(folder: str) -> Path:
    """The shipped `rules`, `knowledge` or `examples`: inside the wheel, or else the checkout's own."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "data" / folder
    return installed if installed.is_dir() else package.parents[1] / folder


def read_text(path: Path, name: str | None = None) -> str:
    place = Place(name or str(path))
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise refusal(place, f"cannot read the file: {error.strerror}", "check the path") from None
    if len(raw) > MAX_BYTES:
        raise refusal(place, f"the file is larger than the limit of {MAX_BYTES // 1_000_000} MB")
    try:
        text = decode(raw)
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        cause = "this is not readable text: its encoding is mixed or unknown"
        raise refusal(Place(place.file, line), cause, "save it as UTF-8") from None
    return text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\x00")


def decode(raw: bytes) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return raw.decode(encoding)
    if len(raw) >= 2 and (raw[0] == 0) != (raw[1] == 0):
        return raw.decode("utf-16-be" if raw[0] == 0 else "utf-16-le")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        if _NOT_WESTERN.search(raw):
            raise
        return raw.decode("cp1252")


def check_absent(paths: Iterable[Path], fix: str) -> None:
    if there := [path for path in paths if path.exists()]:
        raise InputError(Problem(Place(str(path)), "this file exists already", fix) for path in there)


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal(Place(str(folder)), f"cannot make the folder: {error.strerror}") from None


def write_text(path: Path, text: str) -> None:
    write_bytes(path, text.encode("utf-8"))


def write_bytes(path: Path, content: bytes) -> None:
    """Write atomically: a failure leaves the earlier file as it was."""
    target = path.resolve()
    # Not from tempfile: what it makes is for the owner alone, and on Windows stays so when moved.
    draft = target.parent / f".tolcard-{os.urandom(8).hex()}"
    try:
        try:
            with draft.open("xb") as file:
                if target.exists() and os.name != "nt":  # Windows could not delete a read-only draft.
                    shutil.copymode(target, draft)
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        fix = "check that the folder exists, and that no other program has the file open"
        raise refusal(Place(str(path)), f"cannot write the file: {error.strerror}", fix) from None
