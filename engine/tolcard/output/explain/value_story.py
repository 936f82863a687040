"""How a spec's value was arrived at: from the requirement that bound it, and from the figures of its setup."""

from collections.abc import Hashable, Iterator

from tolcard.expert.inference.facts import Fact
from tolcard.expert.translation import retold, word
from tolcard.files.language import marked, tr
from tolcard.files.language.numbers import figure, product, tolerance
from tolcard.output.explain.cautions import held, is_implied, is_unheld
from tolcard.output.explain.grounds import Aside, grounds
from tolcard.output.explain.levers import coefficient_words
from tolcard.planning.cards.consult import GENERAL, SHOP
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import NOTE, Spec, Verdict
from tolcard.proof.verdicts import GUARANTEED

# Of the figures behind what a setup holds, this many are named.
_NAMED = 2


def value_story(result: Consultation, spec: Spec, is_a_seat: bool) -> Iterator[str]:
    reasoning, value = result.reasoning, tolerance(spec.tolerance)
    binding, control = reasoning.bound_by.get(spec.id), reasoning.controls[spec.id]
    verdict = result.verdicts.get(binding or "")
    if spec.fixed:
        yield tr("The planner fixed the value at {value}.", value=value)
    elif is_a_seat and verdict is None:
        yield tr("Its value of {value} is settled first, since other specs must allow for its play.", value=value)
    elif spec.check == NOTE:
        times = figure(spec.tolerance / spec.achievable, 2) if spec.achievable else "–"
        yield tr(
            "Its {value} is {times} times what its setup holds, which its requirements have room for.",
            value=value,
            times=times,
        )
        yield from (words for id in spec.serves[:1] for words in _share(result, spec, result.verdicts[id]))
    elif binding == GENERAL:
        yield tr("It is kept to {value} by the drawing's general tolerances.", value=value)
    elif binding == SHOP and (ceiling := reasoning.bounds.loosest(control)):
        yield tr("It is kept to {value}: {why}.", value=value, why=grounds(result, ceiling))
    elif verdict is None and (binding or not spec.serves):
        yield tr("The value of {value} is set by the shop's rule.", value=value)
    elif verdict is None:
        yield from _unbound(result, spec)
    else:
        yield from _bound(result, spec, verdict)
    if spec.id in reasoning.shared:
        shared = reasoning.bounds.said("shares-a-value", control)[0]
        yield tr("It was then given the value of a like spec: {why}.", why=grounds(result, shared))


def _unbound(result: Consultation, spec: Spec) -> Iterator[str]:
    stocks = [verdict for id in spec.serves if (verdict := result.verdicts[id]).removal]
    yield tr("No tolerance of the drawing bounds it.")
    asked = result.reasoning.bounds.said("margin", result.reasoning.controls[spec.id])
    least = {fact: max(fact["times"] * (spec.achievable or 0.0), fact["at-least"]) for fact in asked}
    if margin := max(least, key=least.__getitem__, default=None):
        needed = (
            f"{figure(margin['times'])} × {held(spec)}"
            if least[margin] > margin["at-least"]
            else figure(margin["at-least"])
        )
        what = {"value": tolerance(spec.tolerance), "needed": needed, "why": grounds(result, margin)}
        yield tr("It should have {needed} or more, and is rounded up to {value}: {why}.", **what)
    for stock in stocks[:1]:
        assert stock.removal
        allowance = figure(stock.removal.allowance, 4)
        yield tr(
            "The allowance on {surface}, {value}, makes room for it.", surface=stock.removal.before, value=allowance
        )
        yield from _share(result, spec, stock)


def _bound(result: Consultation, spec: Spec, verdict: Verdict) -> Iterator[str]:
    what = {"id": verdict.id, "value": tolerance(spec.tolerance), "limit": figure(verdict.tolerance, 6)}
    if reserve := result.reasoning.study.reserve_of(result.reasoning.study.project.zones[verdict.id][0]):
        share = f"{reserve['share']:.0%}"
        yield tr("{share} of {id} is kept in reserve: {why}.", share=share, id=verdict.id, why=grounds(result, reserve))
        what["limit"] += (
            f" × {figure(1 - reserve['share'])} = {figure((verdict.tolerance or 0) * (1 - reserve['share']))}"
        )
    if verdict.verdict != GUARANTEED and is_implied(verdict):
        yield tr("It is kept to {value}, so that the cards still imply {id}.", **what)
    elif verdict.verdict != GUARANTEED:
        yield tr("It is left at {value}, since {id} is {verdict} even so.", **what, verdict=word(verdict.verdict))
    elif len(verdict.terms) == 1 and spec.tolerance == verdict.tolerance:
        yield tr("It takes the whole tolerance of {id}.", id=verdict.id)
        return
    elif len(verdict.terms) > 1 and spec.achievable:
        text = marked(
            "{id} bounds it: its specs were widened together to fill its tolerance of {limit}, and then rounded."
        )
        yield tr(text, **what)
        times = figure(spec.tolerance / spec.achievable, 2)
        yield tr("That gave this one {value}, or {times} times what its setup holds.", **what, times=times)
    else:
        yield tr("{id} bounds it, with its tolerance of {limit}.", **what)
    yield from _share(result, spec, verdict)


def _share(result: Consultation, spec: Spec, verdict: Verdict) -> Iterator[str]:
    for term in (term for term in verdict.terms if term.spec == spec.id):
        count = figure(term.coefficient, 4)
        own = f"{count} × {tolerance(spec.tolerance)} = {product(term.coefficient, spec.tolerance)}"
        yield tr("It takes {own} of a worst case of {value}.", own=own, value=figure(verdict.worst_case, 4))
        if why := coefficient_words(result, verdict, term):
            yield tr("It counts {count} times because {why}.", count=count, why=why)


def achievable_story(result: Consultation, spec: Spec) -> Iterator[str]:
    if spec.achievable is None:
        return
    process, control = result.reasoning.study.process, result.reasoning.controls[spec.id]
    if is_unheld(spec):
        yield tr("The setup is not expected to hold it: it can hold {value}.", value=held(spec))
    else:
        yield tr("The setup can hold {value}.", value=held(spec))
    floor: Fact | None = result.reasoning.bounds.tightest(control)
    if floor and floor["value"] >= (process.achievable(control) or 0.0):
        yield tr("A rule allows it no less: {why}.", why=grounds(result, floor))
        return
    shares = sorted(process.figures_behind(control).items(), key=lambda each: -round(each[1], 12))
    shares = [(key, width) for key, width in shares if width > 1e-9]
    for rank, (key, width) in enumerate(shares[:_NAMED]):
        count, value = figure(width / process.values[key]), figure(process.values[key])
        sum_words = value if count == "1" else f"{count} × {value}"
        first = (
            marked("That is {sum}, {figure}.") if len(shares) == 1 else marked("The largest part is {sum}, {figure}.")
        )
        sentence = tr(
            marked("Next comes {sum}, {figure}.") if rank else first, sum=sum_words, figure=_figure(result, key)
        )
        yield Aside(sentence) if rank else sentence


def _figure(result: Consultation, key: Hashable) -> str:
    """What one of the machines' figures is of, and where it comes from."""
    assert isinstance(key, tuple)
    study = result.reasoning.study
    kind, surface = key[0], key[-1]
    if kind == "seat":
        setup = study.project.setups[study.project.order[key[1]]]
        place = next(each.place for each in (*setup.locators, *setup.zeros) if surface in each.surfaces)
        name = tr("the seating on {surface}", surface=study.part.host(surface))
    else:
        place = study.project.cut_of[surface].place
        name = tr("the {figure} of {surface}", figure=word(kind), surface=surface)
    if (assumed := study.process.figures.assumed.get(key)) is None:
        return tr("{figure}, as line {number} of the file gives it", figure=name, number=place.line)
    whose = tr("an estimate" if assumed.estimated else "the shop's own")
    row = tr(", from the table row '{row}'", row=assumed.table) if assumed.table else ""
    return f"{name} ({retold(word(assumed.basis.split(', IT')[0]))}){tr(': ')}{whose}{row}"
