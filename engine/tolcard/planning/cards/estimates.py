"""What a requirement's achievable value rests on: which of the shipped figures, and how long a lever."""

from collections.abc import Hashable, Iterator, Mapping

from tolcard.expert.translation import retold, word
from tolcard.files.language import marked, tr
from tolcard.files.language.numbers import figure
from tolcard.model.controls import Control, label
from tolcard.model.knowledge.figures import Assumption
from tolcard.model.outlines import least_span
from tolcard.proof.process import Process
from tolcard.proof.worstcase.stack import Terms

# A second figure is named if it adds this share of what the first does.
_SECOND = 0.3


def estimates_behind(levers: Terms, process: Process) -> list[Assumption]:
    """The one or two figures that add most to these specs, of those that the shop has not given."""
    shares: dict[Hashable, list[tuple[float, Assumption]]] = {}
    for spec, lever in levers.items():
        for key, width in process.figures_behind(spec).items() if isinstance(spec, Control) else ():
            if (assumed := process.figures.assumed.get(key)) and assumed.estimated and lever * width > 1e-9:
                shares.setdefault(assumed.table or key, []).append((lever * width, assumed))
    ranked = sorted(((sum(share for share, _ in own), own) for own in shares.values()), key=lambda pair: -pair[0])
    return [max(own, key=lambda pair: pair[0])[1] for total, own in ranked[:2] if total >= _SECOND * ranked[0][0]]


def estimate_notes(estimates: list[Assumption], process: Process) -> Iterator[str]:
    for rank, assumed in enumerate(estimates):
        words = {
            "figure": word(assumed.figure.removesuffix("_accuracy")),
            "surface": process.part.host(assumed.surface),
            "setup": assumed.setup,
            "value": figure(assumed.value),
            "basis": retold(word(assumed.basis.split(", IT")[0])),
        }
        first = marked(
            "this rests on estimates, above all the {figure} of {surface} in setup {setup}, {value} ({basis})"
        )
        second = marked("next comes the {figure} of {surface} in setup {setup}, {value} ({basis})")
        cure = (
            marked("give your own in a shop file, under '{key}'") if assumed.table else marked("give your own '{key}'")
        )
        yield tr(second if rank else first, **words) + tr("; ") + tr(cure, key=assumed.table or assumed.figure)


def lever_notes(
    goal: Control, levers: Terms, values: Mapping[Hashable, float], process: Process, long: float
) -> Iterator[str]:
    """For the spec with a frame that adds most, if its lever is long."""
    framed = {spec: lever for spec, lever in levers.items() if isinstance(spec, Control) and spec.has_frame}
    spec = max(framed, key=lambda spec: framed[spec] * values[spec], default=None)
    if spec is None or framed[spec] < long or len(spec.of) > 1 or spec.of[0] in goal.of:
        return
    if span := least_span(process.part.surfaces[spec.of[0]]):
        text = marked(
            "{surface} counts {lever} times, because the frame turns on it: it spans only {span}, "
            "and its lean grows on the way to {of}"
        )
        yield tr(text, surface=spec.of[0], lever=figure(framed[spec], 2), span=figure(span), of=label(goal.of))
