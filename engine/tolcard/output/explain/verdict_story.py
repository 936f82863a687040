"""The few sentences that open the explanation of a verdict."""

from collections.abc import Iterator

from tolcard.expert.translation import control_words, retold, word
from tolcard.files.language import marked, tr
from tolcard.files.language.numbers import figure, tolerance
from tolcard.output.explain.cautions import shortfall
from tolcard.output.explain.grounds import Aside, card_words, copy_grounds, dimension_words, grounds, second_look_words
from tolcard.output.explain.levers import coefficient_words
from tolcard.output.explain.origins import nearest, rule_of
from tolcard.output.explain.phrases import clause
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Verdict

# A sum has this many terms spelt out.
_TERMS = 12


def verdict_words(verdict: Verdict) -> str:
    return word(verdict.verdict) + (tr(": ") + verdict.reason if verdict.reason else "")


def verdict_story(result: Consultation, verdict: Verdict) -> Iterator[list[str]]:
    """Paragraphs, each a list of sentences."""
    what = {"id": verdict.id, "control": verdict.description, "verdict": verdict_words(verdict)}
    yield [tr("{id}, the {control}, is {verdict}.", **what), *_route(result, verdict)]
    if verdict.worst_case is not None:
        yield [_sum(result, verdict), *_stock(verdict)]
        yield list(_specs(result, verdict))
    yield [*shortfall(verdict, result.specs), *(Aside(tr("Note: {note}.", note=note)) for note in verdict.notes)]
    tried = marked("This was tried, and makes it {verdict}: {change}.")
    advice = [tr(tried, verdict=word(each.verdict), change=clause(each.text)) for each in verdict.advice]
    yield [*advice[:1], *map(Aside, advice[1:])]


def _specs(result: Consultation, verdict: Verdict) -> Iterator[str]:
    """The largest terms first."""
    specs, terms = result.specs, {term.spec: term for term in verdict.terms}
    ids = dict.fromkeys([*terms, *(id for id, spec in specs.items() if verdict.id in spec.serves)])
    for rank, spec in enumerate(specs[id] for id in ids):
        purpose = tr(", because {why}", why=retold(spec.purpose)) if spec.purpose else ""
        what = {"id": spec.id, "control": control_words(spec.control), "value": tolerance(spec.tolerance)}
        text = tr("{id} holds the {control} within {value}{purpose}.", **what, purpose=purpose)
        if (term := terms.get(spec.id)) and (why := coefficient_words(result, verdict, term)):
            text += " " + tr("It counts {count} times because {why}.", count=figure(term.coefficient, 4), why=why)
        yield Aside(text) if rank else text


def _sum(result: Consultation, verdict: Verdict) -> str:
    specs, first, rest = result.specs, verdict.terms[:_TERMS], verdict.terms[_TERMS:]
    terms = [f"{figure(t.coefficient, 4)} × {tolerance(specs[t.spec].tolerance)} ({t.spec})" for t in first]
    if rest:
        width = figure(sum(t.coefficient * specs[t.spec].tolerance for t in rest), 4)
        terms.append(tr("{value} ({count} smaller terms)", value=width, count=len(rest)))
    terms += [tr("{value} (off centre)", value=figure(verdict.off_centre, 4))] if verdict.off_centre else []
    terms += [tr("{value} (distortion)", value=figure(verdict.distortion, 4))] if verdict.distortion else []
    return tr(
        "The proof uses only the geometry and the cards. Its worst case is {terms} = {value}, "
        "against a tolerance of {limit}.",
        terms=" + ".join(terms),
        value=figure(verdict.worst_case, 4),
        limit=figure(verdict.tolerance, 6),
    )


def _stock(verdict: Verdict) -> Iterator[str]:
    if removal := verdict.removal:
        figures = {"allowance": removal.allowance, "minimum": removal.min_stock}
        figures |= {"least": removal.least, "most": removal.most}
        yield tr(
            "That is 2 × ({allowance} of allowance − {minimum} of minimum stock). So {least} to {most} comes off.",
            **{name: figure(value, 4) for name, value in figures.items()},
        )


def _route(result: Consultation, verdict: Verdict) -> Iterator[str]:
    for root in result.reasoning.requirement_facts.get(verdict.id, ())[:1]:
        if root.kind == "requirement":
            yield tr("The proof accepts only the callouts that it lists, so this one is on no card.")
        elif root.kind != "spec":
            if root.rule and root.kind != "analysable":
                yield tr(rule_of(result, root).because)
        elif instead := nearest(root, "measured-instead"):
            yield tr("Its specs take the place of those that were first found: {why}.", why=grounds(result, instead))
        elif told := list(dimension_words(result, root)):
            yield from told
        elif (route := nearest(root, "route")) and route["method"] == "copy":
            card = card_words(route["setup"])
            yield tr("It is copied to {card}{grounds}.", card=card, grounds=copy_grounds(result, route))
        elif route:
            yield tr("It spans several setups: {why}.", why=grounds(result, route))
    for memory in result.reasoning.memories.get(verdict.id, ()):
        yield from second_look_words(memory)
