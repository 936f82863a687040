"""From the verdicts of zones to one for each requirement."""

from collections.abc import Iterable
from dataclasses import replace

from tolcard.files.language import tr
from tolcard.files.language.prose import joined
from tolcard.model.project import Project
from tolcard.planning.results.result import Verdict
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
        if failed and found[zone.id].verdict == GUARANTEED:
            reason = tr("it holds only with {ids}", ids=joined([verdict.id for verdict in failed]))
            found[zone.id] = replace(found[zone.id], verdict=max(failed, key=badness).verdict, reason=reason)
    return tuple(found.values())


def _worst_of(zones: list[Verdict]) -> Verdict:
    worst = max(zones, key=badness)
    if len(zones) == 1:
        return worst
    note = tr("this is the worst of its {count} zones", count=len(zones))
    missing = tuple(dict.fromkeys(spec for zone in (worst, *zones) for spec in zone.missing))
    return replace(worst, missing=missing, notes=(note, *worst.notes))
