"""A saved consultation: its input, what it was consulted with, and its result."""

import hashlib
import json
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ValidationError

from tolcard.expert.inference.wording import fingerprint
from tolcard.expert.shop import ShopPaths
from tolcard.files import __version__
from tolcard.files.problems import Place, refusal
from tolcard.files.storage import MAX_BYTES, FilePath, read_text, write_text
from tolcard.planning.jobs import consult
from tolcard.planning.results.record import Consultation

SAVED_FORMAT = 1
MARK = "tolcard-consultation"


class SavedInput(BaseModel):
    name: str
    sha256: str
    text: str


class SavedRule(BaseModel):
    sha256: str
    place: str


class Saved(BaseModel):
    """`shop` has the text of the shop's own files. `fired` names the rules that fired."""

    kind: Literal["tolcard-consultation"] = "tolcard-consultation"
    format: int = SAVED_FORMAT
    tolcard: str
    input: SavedInput
    files: dict[str, str]
    shop: dict[str, str]
    rules: dict[str, SavedRule]
    knowledge: dict[str, Any]
    fired: list[str]
    result: dict[str, Any]


def _sha256(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()


def snapshot(result: Consultation) -> Saved:
    document, shop = result.reasoning.study.document, result.reasoning.study.shop
    return Saved(
        tolcard=__version__,
        input=SavedInput(name=document.name, sha256=_sha256(document.text), text=document.text),
        files=dict(shop.hashes),
        shop=dict(shop.own_files),
        rules={id: SavedRule(sha256=fingerprint(rule), place=str(rule.place)) for id, rule in shop.rules.rules.items()},
        knowledge=shop.knowledge.model_dump(mode="json", by_alias=True),
        fired=sorted({firing.rule for memory in result.reasoning.study.memory.family() for firing in memory.firings}),
        result=result.to_dict(),
    )


def save(result: Consultation, path: FilePath) -> None:
    """Write a saved consultation. An existing file is replaced only if it is one too."""
    target, place = Path(path), Place(str(path))
    if target.is_file() and target.stat().st_size and not _is_saved(read_text(target)):
        raise refusal(place, "this file exists, and is not a saved consultation", "name another file")
    data = snapshot(result).model_dump()
    text = json.dumps(data | {"sha256": seal(data)}, indent=1, allow_nan=False) + "\n"
    if len(text) > MAX_BYTES:
        cause = f"the saved consultation would pass the limit of {MAX_BYTES // 1_000_000} MB"
        raise refusal(place, cause, "keep the project file, and the output of consult --json")
    write_text(target, text)


def _is_saved(text: str) -> bool:
    return text.lstrip().startswith("{") and f'"{MARK}"' in text


def load(path: FilePath, shop: ShopPaths = ()) -> Saved:
    """A saved consultation as it was saved, or a project file consulted now with `shop`."""
    text, place = read_text(Path(path)), Place(str(path))
    if not _is_saved(text):
        if text.lstrip().startswith("{") and '"cards"' in text and '"surfaces": {' not in text:
            raise refusal(place, "this is a result, not a saved consultation", "write one with: tolcard save")
        return snapshot(consult(path, shop=shop, advice=False))
    fix = "restore the file, or save the consultation again"
    try:
        data = json.loads(text)
        if data.get("format") != SAVED_FORMAT:
            raise refusal(place, f"this tolcard reads format {SAVED_FORMAT}, not {data.get('format')!r}", "upgrade it")
        saved = Saved.model_validate(data)
        _Result.model_validate(saved.result)
    except json.JSONDecodeError as error:
        raise refusal(Place(str(path), error.lineno), f"broken JSON: {error.msg}", fix) from None
    except ValidationError as error:
        detail = error.errors()[0]
        raise refusal(place, f"{'.'.join(map(str, detail['loc']))}: {detail['msg'].lower()}", fix) from None
    except (RecursionError, ValueError):
        raise refusal(place, "broken JSON: nested too deeply, or a number too long", fix) from None
    if data.pop("sha256", None) != seal(data):
        raise refusal(place, "the content does not match its hash: the file was changed after it was saved", fix)
    return saved


def seal(data: dict[str, Any]) -> str:
    """The hash of the content, whatever the layout, the order of keys, or the spelling of numbers."""
    return _sha256(json.dumps(json.loads(json.dumps(data), parse_int=float), sort_keys=True))


class _Spec(BaseModel):
    id: str
    type: str
    of: list[str]
    datums: list[list[str]]


class _Card(BaseModel):
    setup: str
    specs: list[_Spec]


class _Verdict(BaseModel):
    id: str
    verdict: str


class _Result(BaseModel):
    """The least that a comparison relies on."""

    cards: list[_Card]
    requirements: list[_Verdict]
    warnings: list[str]
