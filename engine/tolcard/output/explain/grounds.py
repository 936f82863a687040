"""How an explanation names a spec, and quotes the rule behind a fact."""

from collections.abc import Iterator

from tolcard.expert.inference.facts import Fact
from tolcard.expert.inference.memory import Memory
from tolcard.expert.translation import control_words, retold, word
from tolcard.files.language import marked, tr
from tolcard.files.language.numbers import figure
from tolcard.model.project import STOCK
from tolcard.output.explain.origins import nearest, rule_of
from tolcard.output.explain.phrases import clause
from tolcard.planning.results.record import Consultation


class Aside(str):
    """A sentence that a short explanation can do without."""


def candidate_words(candidate: Fact) -> str:
    return control_words(str(candidate["id"]).split(": ", 1)[-1])


def card_words(setup: str) -> str:
    return tr("the card of the stock") if setup == STOCK else tr("the card of setup {setup}", setup=setup)


def grounds(result: Consultation, fact: Fact) -> str:
    """The reason that the concluding rule gives, with its name if it is the shop's."""
    rule = rule_of(result, fact)
    is_own = result.reasoning.study.shop.is_own(rule.id)
    return clause(tr(rule.because)) + (tr(" (the shop's rule {rule})", rule=rule.id) if is_own else "")


def shop_rules_behind(result: Consultation, fact: Fact) -> str:
    """Names the shop's rule that concluded a fact or one of its premises."""
    shop = result.reasoning.study.shop
    own = [f.rule for f in (fact, *fact.reasons[0].premises) if f.rule and shop.is_own(f.rule)]
    return tr(" (the shop's rule {rule}, {place})", rule=own[0], place=shop.rules.rules[own[0]].place) if own else ""


def copy_grounds(result: Consultation, route: Fact) -> str:
    """To follow "it is copied". The rule for a goal with no datum speaks of forms and sizes, so they are named."""
    framed = (goal := nearest(route, "goal")) is None or goal["framed"] == "yes"
    return tr(", because {why}" if framed else ", as forms and sizes are: {why}", why=grounds(result, route))


def second_look_words(memory: Memory) -> Iterator[str]:
    """If this is the memory of a second look that was adopted."""
    if memory.own("second-look-adopted"):
        loss, saving = memory.own("transfer-loss")[0], memory.own("second-look-saving")[0]
        yield tr(
            "The first transfer needed {loss} times the zone that the process needs, so all its candidates were "
            "weighed again, together. That saved {saving}.",
            loss=figure(loss["loss"]),
            saving=f"{saving['saving']:.0%}",
        )


def why_of(result: Consultation, fact: Fact) -> str:
    return retold(fact["why"]) + shop_rules_behind(result, fact)


def left_out(result: Consultation, dropped: Fact) -> str:
    text = tr(
        "The datum {surface} is left out, because {why}", surface=dropped["surface"], why=grounds(result, dropped)
    )
    return text + _cases(dropped)


def kept_words(result: Consultation, kept: Fact) -> str:
    datum = nearest(kept, "draft-datum")
    if not datum or datum["adds"] <= 0:
        text = tr("The datum {surface} stays, because {why}", surface=kept["surface"], why=grounds(result, kept))
    else:
        counts = {"surface": kept["surface"], "count": int(datum["adds"])}
        text = tr("The datum {surface} stays, and fixes {count} of the zone's parameters", **counts)
    return text + _cases(kept)


def _cases(fate: Fact) -> str:
    """Those that reclassified a datum with the earlier ones, and then the system with the zone."""
    if not (step := nearest(fate, "reclassified")):
        return ""
    system, with_the_zone = step.reasons[0].premises[1:3]
    if step["rank"] == 1:
        return tr(" (with the zone, case {case})", case=with_the_zone.rule)
    text = marked(" (the system is then {kind}, case {first}; with the zone, case {case})")
    return tr(text, kind=word(step["after"]), first=system.rule, case=with_the_zone.rule)


def dimension_words(result: Consultation, root: Fact) -> Iterator[str]:
    """Why a spec's fact is on a surface before its coat, or is a dimension rather than a zone."""
    if held := nearest(root, "held-before-coating"):
        yield tr("The drawing applies after coating, and {why}.", why=grounds(result, held))
    if direct := nearest(root, "measured-directly"):
        yield tr(
            "The dimension is measured as it is drawn: {why}."
            if direct["method"] == "as-drawn"
            else "The dimension is measured to a side that is not yet finished: {why}.",
            why=grounds(result, direct),
        )
