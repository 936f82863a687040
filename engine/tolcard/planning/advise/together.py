"""Changes to the plan, added one to another until they are enough."""

import math
from collections.abc import Iterator, Sequence
from itertools import islice

from tolcard.files.language import tr
from tolcard.planning.advise.attempts import Budget, Failure, attempt, judged
from tolcard.planning.advise.changes import Change
from tolcard.planning.advise.remedies import LAST, SEVERAL, changes_for, remedies
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Advice, Verdict
from tolcard.proof.verdicts import GUARANTEED, NOT_GUARANTEED, TOO_TIGHT


def together(
    result: Consultation, verdict: Verdict, alone: Sequence[Advice | Failure], budget: Budget
) -> Iterator[Advice | Failure]:
    """`alone` says how each change fared by itself. Those that helped most are tried first."""
    policy = result.reasoning.study.policy.advice
    known = {each.text: _need(each) if not getattr(each, "breaks", ()) else math.inf for each in alone}
    if not (helpful := {text: need for text, need in known.items() if need < (1 - policy.least_gain) * _need(verdict)}):
        return
    taken: dict[tuple[str, str], Change] = {}
    now = result
    while len(taken) < policy.most_changes and (last := now.verdicts[verdict.id]).verdict != GUARANTEED:
        untried = (each for each in remedies(now, last) if each not in taken)
        named = [(kind, on) for kind, on in untried if kind not in LAST]
        options = [(each, change) for each in named for change in reversed(changes_for(now, last, *each))]
        options = [option for option in options if option[1].text in helpful or option[1].text not in known]
        options.sort(key=lambda option: helpful.get(option[1].text, math.inf))
        for remedy, change in islice(options, policy.trials_for_each):
            after = attempt(now, change, budget, only=verdict.id)
            if after and _need(after.verdicts[verdict.id]) < (1 - policy.least_gain) * _need(last):
                taken[remedy], now = change, after
                break
        else:
            break
    if len(taken) > 1:
        text = tr("; and ").join(change.text for change in taken.values())
        edits = tuple(edit for change in taken.values() for edit in change.edits)
        yield judged(result, verdict.id, SEVERAL, Change(text, edits), (GUARANTEED,), budget)


def _need(outcome: Verdict | Advice | Failure) -> float:
    if outcome.verdict == GUARANTEED:
        return 0.0
    return outcome.achievable if outcome.verdict in (TOO_TIGHT, NOT_GUARANTEED) and outcome.achievable else math.inf
