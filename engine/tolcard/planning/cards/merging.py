"""From the verdicts of zones to one for each requirement."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from tolcard.files.language import tr
from tolcard.files.language.prose import joined
from tolcard.model.project import Project
from tolcard.planning.results.result import Spec, Verdict
from tolcard.proof.cards import fits
from tolcard.proof.verdicts import GUARANTEED, NOT_ANALYSED, NOT_GUARANTEED, NOT_TRANSFERABLE, TOO_TIGHT


def badness(verdict: Verdict) -> tuple[int, float]:
    order = (GUARANTEED, TOO_TIGHT, NOT_ANALYSED, NOT_GUARANTEED, NOT_TRANSFERABLE)
    return order.index(verdict.verdict), round((verdict.worst_case or 0) / (verdict.tolerance or 1), 6)


def merged(verdicts: Iterable[Verdict]) -> tuple[Verdict, ...]:
    """One for each id. Of a requirement's several zones, the one that fares worst speaks for it."""
    zones: dict[str, list[Verdict]] = {}
    for verdict in verdicts:
        zones.setdefault(verdict.id, []).append(verdict)
    return tuple(map(_worst_of, zones.values()))


def with_their_grounds(verdicts: Iterable[Verdict], project: Project) -> tuple[Verdict, ...]:
    """A guarantee falls with the requirements that keep its datums within their boundaries."""
    found = {verdict.id: verdict for verdict in verdicts}
    resting = [zone for zone in project.requirements if zone.rests_on]
    for zone in resting * 3:  # A frame has three datums, each of which may rest on those before it.
        failed = [found[name] for name in zone.rests_on if name in found and found[name].verdict != GUARANTEED]
        if failed and badness(found[zone.id])[0] < max(map(badness, failed))[0]:
            reason = tr("it holds only with {ids}", ids=joined([verdict.id for verdict in failed]))
            found[zone.id] = replace(found[zone.id], verdict=max(failed, key=badness).verdict, reason=reason)
    return tuple(found.values())


def is_beyond_the_process(verdict: Verdict) -> bool:
    """Whether it is missed even with every spec at the best that its setup can hold."""
    return verdict.achievable is not None and not fits(verdict.achievable, verdict.tolerance or 0.0)


def despite_the_others(verdicts: Sequence[Verdict], specs: Sequence[Spec]) -> Iterator[Verdict]:
    """A requirement that the process can meet is not too tight just because it shares a spec with one that is."""
    hopeless = {v.id for v in verdicts if v.verdict == TOO_TIGHT and is_beyond_the_process(v)}
    unheld = [spec for spec in specs if spec.achievable is not None and not fits(spec.achievable, spec.tolerance)]
    for verdict in verdicts:
        if verdict.verdict == TOO_TIGHT and verdict.achievable is not None and not is_beyond_the_process(verdict):
            own = [spec for spec in unheld if verdict.id in spec.serves]
            if own and all(hopeless.intersection(spec.serves) for spec in own):
                ids = {"specs": ", ".join(spec.id for spec in own)}
                note = tr("the process meets it, though not spec {specs}, which another requirement narrows", **ids)
                verdict = replace(verdict, verdict=GUARANTEED, reason=None, notes=(*verdict.notes, note))
        yield verdict


def _worst_of(zones: list[Verdict]) -> Verdict:
    worst = max(zones, key=badness)
    if len(zones) == 1:
        return worst
    note = tr("this is the worst of its {count} zones", count=len(zones))
    missing = tuple(dict.fromkeys(spec for zone in (worst, *zones) for spec in zone.missing))
    return replace(worst, missing=missing, notes=(note, *worst.notes))
