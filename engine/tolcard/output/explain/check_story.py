"""Why a spec is written and checked as it is."""

from collections.abc import Iterator

from tolcard.expert.translation import retold
from tolcard.files.language import marked, tr
from tolcard.files.language.numbers import figure
from tolcard.output.explain.grounds import Aside, grounds
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import NOTE, Spec


def simplified_words(result: Consultation, spec: Spec) -> Iterator[str]:
    """If it took the place of others."""
    roots = result.reasoning.spec_facts.get(spec.id, ())
    premises = (premise for root in roots for reason in root.reasons for premise in reason.premises)
    taken = {fact["by"]: fact for fact in premises if fact.kind == "simplified"}
    for by, fact in taken.items():
        trial = fact.reasons[0].premises[0]
        text = marked("It also does the work of a spec that it implies: {why}.")
        text = marked("It is a total run-out in place of a coaxiality: {why}.") if by == "total-runout" else text
        yield tr(text, why=grounds(result, trial.reasons[0].premises[0]))


def check_story(result: Consultation, spec: Spec) -> Iterator[str]:
    memory, bounds = result.reasoning.review, result.reasoning.bounds
    if memory is None:
        return
    if spec.check == NOTE:
        noted = bounds.said("for-the-note", result.reasoning.controls[spec.id])[0]
        yield tr("It is in the general note: {why}.", why=grounds(result, noted))
        return
    for fact in bounds.said("always-measured", result.reasoning.controls[spec.id])[:1]:
        yield tr("It is kept out of the general note: {why}.", why=grounds(result, fact))
    if star := memory.first("starred", spec=spec.id):
        yield tr("It is a key characteristic: {why}.", why=grounds(result, star))
    for note in (*memory.all("note", spec=spec.id), *(n for name in spec.of for n in memory.all("note", surface=name))):
        yield Aside(tr("The card says '{text}': {why}.", text=retold(note["text"]), why=grounds(result, note)))
    if (style := memory.first("printed-as", spec=spec.id)) and not spec.limits:
        text = (
            marked("It is printed as limits: {why}.")
            if spec.written_limits
            else marked("It is printed as a frame: {why}.")
        )
        yield Aside(tr(text, why=grounds(result, style)))
    if spec.line != spec.id and (shared := memory.first("on-line", spec=spec.id)):
        yield Aside(tr("It shares the line of {id}: {why}.", id=spec.line, why=grounds(result, shared)))
    if gauge := memory.first("gauged-with", spec=spec.id):
        able = memory.all("can-check", spec=spec.id, gauge=gauge["gauge"])
        error = tr(", within {value}", value=figure(able[0]["uncertainty"])) if able else ""
        yield tr("Gauge: {gauge}{error}; {why}.", gauge=spec.gauge, error=error, why=grounds(result, gauge))
    else:
        yield tr("No gauge in the shop's list can check it.")
    if checked := memory.first("checked", spec=spec.id):
        yield tr("Check: {frequency}; {why}.", frequency=spec.frequency, why=grounds(result, checked))
