"""What `tolcard advise` prints: the remedies that work, and those that do not."""

from collections.abc import Iterator, Mapping, Sequence

from rich.console import Group, RenderableType
from rich.text import Text

from tolcard.expert.translation import word
from tolcard.files.language import tr
from tolcard.files.language.numbers import figure
from tolcard.output.terminal.layout import indented, two_columns
from tolcard.output.terminal.verdicts import verdict_block
from tolcard.planning.advise.attempts import Failure
from tolcard.planning.advise.remedies import WIDER_TOLERANCE
from tolcard.planning.results.record import Consultation


def advice_view(result: Consultation, ids: Sequence[str], failures: Mapping[str, Sequence[Failure]]) -> Group:
    blocks: list[RenderableType] = []
    for id in ids:
        blocks += [Text(), verdict_block(result.verdicts[id], result.specs)]
        if id in failures:
            mends_plan = any(advice.change != WIDER_TOLERANCE for advice in result.verdicts[id].advice)
            blocks.append(indented(*_failures(failures[id], mends_plan)))
    return Group(*blocks[1:] or [Text(tr("Every requirement is guaranteed, so there is nothing to mend."))])


def _failures(failures: Sequence[Failure], mends_plan: bool) -> Iterator[RenderableType]:
    if failures:
        yield Text(tr("Tried, and not enough:"), style="bold")
        yield two_columns([(Text("-"), Text(failure.text + tr(": ") + _outcome(failure))) for failure in failures])
    elif not mends_plan:
        yield Text(tr("The rules found no change to the plan to try."))


def _outcome(failure: Failure) -> str:
    if failure.verdict is None:
        return tr("the plan is then not valid")
    if failure.breaks:
        return tr("it costs the guarantee of {ids}", ids=", ".join(failure.breaks))
    if failure.achievable is None:
        return word(failure.verdict)
    return tr("{verdict} (achievable {value})", verdict=word(failure.verdict), value=figure(failure.achievable))
