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
        self.part = Field(tr("Part"), _short(result.part, "strong"), 4)
        self.drawing = (
            Field(tr("Drawing number"), _short(result.drawing or ""), 3),
            Field(tr("Revision"), _short(revision or result.revision or ""), 2),
            Field(tr("Material"), _short(result.material or ""), 3),
            Field(tr("Units and standard"), Text(f"{result.units} · {result.standard.upper()}"), 2),
            Field(tr("Datum fit"), Text(datum_fit), 2),
        )
        self.issue = (
            Field(tr("Requirements"), tally(result.requirements), 3),
            Field(f"{tr('Consultation')} · tolcard {__version__}", Text(consultation_hash(result)), 3),
            Field(tr("Prepared by, date"), Text(""), 3),
            Field(tr("Approved by, date"), Text(""), 3),
        )

    def fields(self, sheet: str, machine: str | None = None) -> tuple[Field, ...]:
        """What the file does not give is left blank, to be written in."""
        name = _short(sheet, "strong")
        if machine is None:
            return (self.part, Field(tr("Sheet"), name, 8), *self.drawing, *self.issue)
        own = Field(tr("Sheet"), name, 2), Field(tr("Machine"), _short(machine, "strong"), 6)
        return (self.part, *own, *self.drawing, *self.issue)


def _short(text: str, tone: str = "plain") -> Text:
    return Text(text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…", tone)
