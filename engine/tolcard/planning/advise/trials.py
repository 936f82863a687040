"""Rules name the remedies to try; each is consulted afresh, and offered only if it is proved to help."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from math import inf

from tolcard.model.controls import Characteristic
from tolcard.model.project import Project
from tolcard.planning.advise.attempts import Failure, judged
from tolcard.planning.advise.changes import Change
from tolcard.planning.advise.remedies import SEVERAL, WIDER_TOLERANCE, changes_for, remedies, trouble_of
from tolcard.planning.advise.together import together
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Advice, Verdict
from tolcard.proof.verdicts import GUARANTEED, NOT_TRANSFERABLE, TOO_TIGHT


def with_advice(result: Consultation, asked: Collection[str] = ()) -> Consultation:
    troubled = {v.id: v for v in result.requirements if trouble_of(v)}
    # A trial costs a consultation, so few are made unasked.
    policy = result.reasoning.study.policy.advice
    is_small = len(result.requirements) <= policy.unasked_up_to
    in_full = asked or ([*troubled][: policy.unasked_requirements] if is_small else [])
    return _advised(result, {id: _advise(result, verdict, id in in_full) for id, verdict in troubled.items()})


def tried_in_full(result: Consultation, ids: Collection[str]) -> tuple[Consultation, dict[str, list[Failure]]]:
    """With advice on these requirements alone; and for each that has remedies, the changes that failed."""
    troubled = [v for v in result.requirements if v.id in ids and trouble_of(v)]
    tried = {verdict.id: _advise(result, verdict, in_full=True) for verdict in troubled}
    return _advised(result, tried), {id: [t for t in own if isinstance(t, Failure)] for id, own in tried.items()}


def _advised(result: Consultation, tried: Mapping[str, list[Advice | Failure]]) -> Consultation:
    verdicts = (
        replace(v, advice=tuple(t for t in tried[v.id] if isinstance(t, Advice))) if v.id in tried else v
        for v in result.requirements
    )
    return replace(result, requirements=tuple(verdicts))


def _advise(result: Consultation, verdict: Verdict, in_full: bool) -> list[Advice | Failure]:
    project, tried = result.reasoning.study.project, list[Advice | Failure]()
    for kind, on in remedies(result, verdict):
        if in_full and kind == SEVERAL:
            mended = any(isinstance(each, Advice) and each.verdict == GUARANTEED for each in tried)
            tried += [] if mended else list(together(result, verdict, tried))
        elif in_full:
            tried += _until_one_helps(result, verdict, kind, changes_for(result, verdict, kind, on))
        elif kind == WIDER_TOLERANCE and _widening_changes_nothing_else(project, verdict):
            changes = changes_for(result, verdict, kind, on)
            tried += [Advice(kind, change.text, GUARANTEED, verdict.achievable, change.edits) for change in changes]
    return _with_half_measures(result, verdict, tried)


def _with_half_measures(
    result: Consultation, verdict: Verdict, tried: list[Advice | Failure]
) -> list[Advice | Failure]:
    """If only a wider tolerance is enough, each kind's best change is still offered if it halves the need."""
    if verdict.verdict != TOO_TIGHT or any(isinstance(t, Advice) and t.change != WIDER_TOLERANCE for t in tried):
        return tried
    halving = [
        each
        for each in tried
        if isinstance(each, Failure)
        and each.verdict == TOO_TIGHT
        and (each.achievable or inf) <= result.reasoning.study.policy.advice.half_measure * (verdict.achievable or 0.0)
    ]
    best = {each.change: each for each in sorted(halving, key=lambda each: -(each.achievable or 0.0))}
    return [
        judged(result, verdict.id, t.change, Change(t.text, t.edits), (TOO_TIGHT,)) if best.get(t.change) is t else t
        for t in tried
    ]


def _widening_changes_nothing_else(project: Project, verdict: Verdict) -> bool:
    """Then the requirement's achievable value is already the proof, and no trial is needed."""
    is_size = project.zones[verdict.id][0].control.type is Characteristic.SIZE
    return not (project.fixed or project.standard == "asme" or verdict.off_centre or verdict.distortion or is_size)


def _until_one_helps(
    result: Consultation, verdict: Verdict, kind: str, changes: list[Change]
) -> Iterator[Advice | Failure]:
    """The advice is one that guarantees the requirement or, failing that, one that at least makes it transferable."""
    fallback: list[Advice] = []
    for change in {change.text: change for change in changes}.values():
        better = (GUARANTEED, TOO_TIGHT) if verdict.verdict == NOT_TRANSFERABLE and not fallback else (GUARANTEED,)
        tried = judged(result, verdict.id, kind, change, better)
        if isinstance(tried, Advice) and tried.verdict != GUARANTEED:
            fallback.append(tried)
            continue
        yield tried
        if isinstance(tried, Advice):
            return
    yield from fallback
