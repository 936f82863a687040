"""The title block, which ties a printed sheet to the consultation that it came from."""

from collections.abc import Iterable

from tolcard.files import __version__
from tolcard.files.language import tr
from tolcard.output.explain.saved import seal
from tolcard.output.report.document import Field, Text
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Verdict
from tolcard.proof.verdicts import GUARANTEED

_LONGEST = 90


def consultation_hash(result: Consultation) -> str:
    """Of the input and of every figure on the cards. Wording is left out, so it is the same in every language."""
    specs = [[s.id, s.type, s.of, s.datums, s.tolerance, s.limits] for s in result.specs.values()]
    verdicts = [[verdict.id, verdict.verdict] for verdict in result.requirements]
    study = result.reasoning.study
    return seal({"input": study.document.text, "specs": specs, "verdicts": verdicts})[:12]


def tone_of(verdict: Verdict) -> str:
    return "good" if verdict.verdict == GUARANTEED else "bad"


def tally(verdicts: Iterable[Verdict]) -> Text:
    tones = [tone_of(verdict) for verdict in verdicts]
    text = tr("{good} of {count} guaranteed", good=tones.count("good"), count=len(tones))
    return Text(text, "bad" if "bad" in tones else "good" if tones else "plain")


class Titles:
    def __init__(self, result: Consultation, revision: str) -> None:
        datum_fit = tr("least squares" if result.datum_fit == "least-squares" else "contact")
        self._part = Field(tr("Part"), _short(result.part, "strong"), 5)
        self._second_row = (
            Field(tr("Revision"), _short(revision or "–"), 2),
            Field(tr("Units and standard"), Text(f"{result.units} · {result.standard.upper()}"), 2),
            Field(tr("Datum fit"), Text(datum_fit), 2),
            Field(tr("Requirements"), tally(result.requirements), 3),
            Field(f"{tr('Consultation')} · tolcard {__version__}", Text(consultation_hash(result)), 3),
        )

    def fields(self, sheet: str, machine: str | None = None) -> tuple[Field, ...]:
        name = _short(sheet, "strong")
        if machine is None:
            return (self._part, Field(tr("Sheet"), name, 7), *self._second_row)
        own = Field(tr("Sheet"), name, 3), Field(tr("Machine"), _short(machine or "–", "strong"), 4)
        return (self._part, *own, *self._second_row)


def _short(text: str, tone: str = "plain") -> Text:
    return Text(text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…", tone)
