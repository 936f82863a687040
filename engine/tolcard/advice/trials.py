"""Rules name the remedies to try; each is consulted afresh, and offered only if it is proved to help."""

import json
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace

from tolcard.advice.changes import Change, Changes
from tolcard.consultation.consult import run_consultation
from tolcard.consultation.record import Consultation
from tolcard.consultation.result import GUARANTEED, NOT_TRANSFERABLE, TOO_TIGHT, Advice, Verdict
from tolcard.consultation.study import study_of
from tolcard.files.document import Document
from tolcard.files.edits import apply_edits, spelling
from tolcard.files.problems import InputError
from tolcard.inference.facts import Fact, stated

# A trial costs a consultation, so changes to the plan are tried unasked only on this many requirements,
# of a project no larger than this. `tolcard advise` tries them on any.
UNASKED_REQUIREMENTS, UNASKED_PROJECT_SIZE = 5, 40
_TROUBLES = (TOO_TIGHT, NOT_TRANSFERABLE)


@dataclass(frozen=True)
class Failure:
    """A change that was tried and is not offered. It has no `verdict` if the changed file was refused."""

    change: str
    text: str
    verdict: str | None
    achievable: float | None = None
    breaks: tuple[str, ...] = ()


def with_advice(result: Consultation, asked: Collection[str] = ()) -> Consultation:
    troubled = {v.id: v for v in result.requirements if v.verdict in _TROUBLES}
    in_full = asked or ([*troubled][:UNASKED_REQUIREMENTS] if len(result.requirements) <= UNASKED_PROJECT_SIZE else [])
    return _advised(result, {id: list(_advise(result, verdict, id in in_full)) for id, verdict in troubled.items()})


def tried_in_full(result: Consultation, ids: Collection[str]) -> tuple[Consultation, dict[str, list[Failure]]]:
    """With advice on these requirements alone; and for each that has remedies, the changes that failed."""
    troubled = [v for v in result.requirements if v.id in ids and v.verdict in _TROUBLES]
    tried = {verdict.id: list(_advise(result, verdict, in_full=True)) for verdict in troubled}
    return _advised(result, tried), {id: [t for t in own if isinstance(t, Failure)] for id, own in tried.items()}


def _advised(result: Consultation, tried: Mapping[str, list[Advice | Failure]]) -> Consultation:
    verdicts = (
        replace(v, advice=tuple(t for t in tried[v.id] if isinstance(t, Advice))) if v.id in tried else v
        for v in result.requirements
    )
    return replace(result, requirements=tuple(verdicts))


def contributors(result: Consultation, verdict: Verdict) -> dict[str, float]:
    """Each toleranced surface's share of the stack, largest first."""
    specs, shares = result.specs, dict[str, float]()
    for term in verdict.terms:
        spec = specs[term.spec]
        shares[spec.of[0]] = shares.get(spec.of[0], 0.0) + term.coefficient * spec.tolerance / (verdict.worst_case or 1)
    return dict(sorted(shares.items(), key=lambda item: -item[1]))


def _remedies(result: Consultation, verdict: Verdict) -> list[Fact]:
    study = result.reasoning.study
    memory = study.memory.child(requirement=verdict.id, topic="advice")
    trouble = stated("trouble", {"requirement": verdict.id, "verdict": verdict.verdict})
    facts = [trouble]
    for name, share in contributors(result, verdict).items():
        fields = {"requirement": verdict.id, "surface": name, "setup": study.project.made_in[name].id}
        facts.append(stated("contributor", fields | {"share": round(share, 4)}, [trouble]))
    memory.tell(*facts)
    memory.close()
    return sorted(memory.all("remedy", requirement=verdict.id), key=lambda fact: fact["change"] == "wider-tolerance")


def _advise(result: Consultation, verdict: Verdict, in_full: bool) -> Iterator[Advice | Failure]:
    study = result.reasoning.study
    requirement = next(r for r in study.project.requirements if r.id == verdict.id)
    changes = Changes(study, requirement, verdict)
    for remedy in _remedies(result, verdict):
        kind = remedy["change"]
        if in_full:
            yield from _until_one_helps(result, verdict, kind, changes.of_kind(kind, remedy["on"]))
        elif kind == "wider-tolerance" and not study.project.fixed and study.project.standard == "iso":
            # The requirement's achievable value is already the proof of this one.
            yield from (
                Advice(kind, c.text, GUARANTEED, verdict.achievable, c.edits) for c in changes.of_kind(kind, "")
            )


def _until_one_helps(
    result: Consultation, verdict: Verdict, kind: str, changes: Iterator[Change]
) -> Iterator[Advice | Failure]:
    """The advice is one that guarantees the requirement or, failing that, one that at least makes it transferable."""
    fallback: list[Advice] = []
    for change in changes:
        better = (GUARANTEED, TOO_TIGHT) if verdict.verdict == NOT_TRANSFERABLE and not fallback else (GUARANTEED,)
        tried = _judged(result, verdict.id, kind, change, better)
        if isinstance(tried, Advice) and tried.verdict != GUARANTEED:
            fallback.append(tried)
            continue
        yield tried
        if isinstance(tried, Advice):
            return
    yield from fallback


def _judged(result: Consultation, id: str, kind: str, change: Change, better: Collection[str]) -> Advice | Failure:
    """On the requirement alone first, since that is quicker and most changes fail there."""
    after = _trial(result, change, only=id)
    outcome = after.verdicts.get(id) if after else None
    breaks: tuple[str, ...] = ()
    if outcome and outcome.verdict in better and kind != "wider-tolerance" and len(result.requirements) > 1:
        after = _trial(result, change)
        outcome = after.verdicts[id] if after else None
        lost = after.unmet - result.unmet if after else ()
        breaks = tuple(name for name in result.verdicts if name in lost)
    if outcome is None:
        return Failure(kind, change.text, None)
    if breaks or outcome.verdict not in better:
        return Failure(kind, change.text, outcome.verdict, outcome.achievable, breaks)
    return Advice(kind, change.text, outcome.verdict, outcome.achievable, change.edits)


def _trial(result: Consultation, change: Change, only: str | None = None) -> Consultation | None:
    study = result.reasoning.study
    # Through JSON, so that entries which were YAML aliases of each other are no longer one object.
    data = json.loads(json.dumps(study.document.data))
    apply_edits(data, change.edits)
    if only is not None:
        key = spelling(data, "requirements")
        data[key] = {name: entry for name, entry in (data[key] or {}).items() if name == only}
    try:
        return run_consultation(study_of(Document(study.document.name, "", data), study.shop, study.method))
    except InputError:
        return None
