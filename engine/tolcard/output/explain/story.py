"""The few sentences that open the explanation of a spec, read off the facts and rules behind it."""

from collections.abc import Iterator

from tolcard.expert.inference.facts import Fact
from tolcard.expert.translation import control_words, retold, word
from tolcard.files.language import marked, tr
from tolcard.files.language.numbers import figure, tolerance
from tolcard.files.language.prose import listed
from tolcard.model.controls import ORIENTATIONS, Characteristic, label
from tolcard.model.project import STOCK
from tolcard.output.explain.check_story import check_story, simplified_words
from tolcard.output.explain.grounds import (
    Aside,
    candidate_words,
    card_words,
    copy_grounds,
    dimension_words,
    grounds,
    kept_words,
    left_out,
    second_look_words,
    why_of,
)
from tolcard.output.explain.origins import Origin, nearest, origin_of
from tolcard.output.explain.phrases import ZONES
from tolcard.output.explain.value_story import achievable_story, value_story
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Spec
from tolcard.planning.transfer.plain_cards import AS_DRAWN


def spec_story(result: Consultation, spec: Spec) -> Iterator[list[str]]:
    """Paragraphs, each a list of sentences."""
    setup = next(card.setup for card in result.cards if spec in card.specs)
    what = {"id": spec.id, "control": control_words(spec.control), "value": tolerance(spec.tolerance)}
    serves = tr("It serves {ids}.", ids=listed(spec.serves)) if spec.serves else None
    opening = [
        tr("{id} is the {control}, within {value}, on {card}.", **what, card=card_words(setup)),
        *([tr("The card writes it as {limits}.", limits=spec.written)] if spec.written_limits else []),
        serves or tr("It serves no requirement of the drawing."),
    ]
    if not (origin := origin_of(result, spec.id)):
        yield [*opening, tr("It was written by hand, so no rule chose it.")]
        return
    story = _SpecStory(result, spec, origin)
    yield [*opening, *story.purpose(), *story.seats()]
    yield [
        *story.characteristic(),
        *story.merged_links(),
        *story.second_look(),
        *story.asme_word(),
        *simplified_words(result, spec),
    ]
    yield list(story.datums())
    yield list(value_story(result, spec, bool(story.plays)))
    yield list(achievable_story(result, spec))
    yield list(check_story(result, spec))


class _SpecStory:
    def __init__(self, result: Consultation, spec: Spec, origin: Origin) -> None:
        self.result, self.spec, self.origin, self.memory = result, spec, origin, origin.memory
        self.winner = origin.choice and self.memory.first("candidate", id=origin.choice["candidate"])
        self.surface = label(spec.of)
        self.plays = [
            quality
            for memory in result.reasoning.study.memory.family()
            for seat in memory.own("seat-play")
            if spec.type == Characteristic.SIZE and seat["surface"] == self.surface
            for quality in memory.all("quality", error=seat["id"])
        ]

    def _grounds(self, fact: Fact) -> str:
        return grounds(self.result, fact)

    def purpose(self) -> Iterator[str]:
        route, root = self.origin.route, self.origin.root
        if instead := not self.spec.purpose and nearest(root, "measured-instead"):
            yield tr("It takes the place of the specs that were first found: {why}.", why=self._grounds(instead))
            return
        if self.origin.draft and not self.spec.purpose:
            yield from dimension_words(self.result, root)
        if route is None and self.origin.draft:
            return
        if route is None:
            purpose = retold(str(root.fields.get("why", tr("a rule says so"))))
            yield tr("The shop adds it because {purpose}: {why}.", purpose=purpose, why=self._grounds(root))
            return
        if self.spec.purpose and (quality := nearest(route, "quality")):
            purpose = retold(self.spec.purpose)
            yield tr("It is needed because {purpose}: {why}.", purpose=purpose, why=self._grounds(quality))
        if (plain := nearest(root, "plain-cards")) and not self.spec.purpose:
            text = marked("The first chain wasted too much, so plain cards took its place: {why}.")
            yield tr(text, why=self._grounds(plain))
            if plain["way"] == AS_DRAWN:
                return
        if route["method"] == "transfer":
            goal = self._goal_words(route)
            yield tr("It is one link in the chain that holds the {goal}, which no setup decides alone.", goal=goal)
            yield from map(Aside, self._link())
            if steadied := self.origin.draft and nearest(self.origin.draft, "steadied"):
                yield tr("It also steadies that chain: {why}.", why=self._grounds(steadied))
        elif not (self.spec.purpose or nearest(route, "held-before-coating") or nearest(route, "measured-directly")):
            if (cause := nearest(route, "requirement")) and cause["written-as"] == "stock-removal":
                yield tr("It holds the stock to remove directly, since one setup decides both states.")
            else:
                yield tr("It is copied from the drawing{grounds}.", grounds=copy_grounds(self.result, route))

    def _goal_words(self, route: Fact) -> str:
        """As the drawing has it, and not as the zone that it is read as."""
        cause = None if self.spec.purpose else nearest(route, "requirement")
        if cause and cause["written-as"] in ("stock-removal", "distance") and cause["id"] in self.spec.serves:
            return self.result.verdicts[cause["id"]].description
        return control_words(route["goal"])

    def seats(self) -> Iterator[str]:
        for quality in (quality for quality in self.plays[:2] if quality["why"] != self.spec.purpose):
            purpose, why = retold(quality["why"]), self._grounds(quality)
            yield tr("It is also needed because {purpose}: {why}.", purpose=purpose, why=why)

    def asme_word(self) -> Iterator[str]:
        if self.origin.draft and (fact := self.memory.first("asme-word", draft=self.origin.draft["id"])):
            yield tr("Under ASME its symbol is {type}: {why}.", type=word(fact["type"]), why=self._grounds(fact))

    def _link(self) -> Iterator[str]:
        choice = self.origin.choice
        load = choice and self.memory.first("load", step=choice["step"], surface=self.surface)
        causes = load.reasons[0].premises if load else ()
        later = [s for s in self.result.specs.values() if any(set(self.spec.of) & set(d) for d in s.datums)]
        users = [s.id for s in later if (other := origin_of(self.result, s.id)) and other.choice in causes]
        if users:
            yield tr(
                "The chain passes through {surface} because {ids} is measured from it."
                if len(users) == 1
                else "The chain passes through {surface} because {ids} are measured from it.",
                surface=self.surface,
                ids=listed(users),
            )

    def merged_links(self) -> Iterator[str]:
        """What the chain method has in place of a choice among candidates."""
        merged = self.origin.draft and self.origin.draft.reasons[0].premises[0]
        if not merged or merged.kind != "link-spec":
            return
        ends = {"of": merged["of"], "to": merged["to"]}
        chains = [self.memory.first("motion-chain", chain=link["chain"]) for link in self.memory.all("link", **ends)]
        if motions := list(dict.fromkeys(retold(chain["motion"]) for chain in chains if chain)):
            yield tr("It links {of} to {to} for the {motions}.", **ends, motions=tr(" and the ").join(motions))
        yield tr("That is case {case}: {why}.", case=merged["case"], why=self._grounds(merged))

    def second_look(self) -> Iterator[str]:
        if not (kept := self.origin.share):
            return
        share = kept.reasons[0].premises[0]
        yield from map(Aside, second_look_words(self.memory))
        if share["needed"] == "no":
            yield tr("This spec came of it, and narrows the stack by {saving}.", saving=f"{share['gain']:.0%}")
        else:
            yield tr("This spec came of it: {why}.", why=self._grounds(kept))
        if look := nearest(share, "second-look"):
            yield Aside(tr("It was among those tried: {why}.", why=self._grounds(look)))
        yield from self._template()

    def characteristic(self) -> Iterator[str]:
        if not (winner := self.winner):
            return
        needs, shape = (nearest(winner, kind, surface=winner["of"]) for kind in ("needs", "zone-shape"))
        if winner["paired"] == "yes" and self.spec.type in ORIENTATIONS:
            yield tr(
                "It limits the tilt of {surface} more tightly than its position does, because a lever of "
                "{lever} magnifies that tilt and the setup holds the angle to {share} of the position. "
                "That saves {saving}.",
                surface=self.surface,
                lever=figure(winner["lever"]),
                share=f"{winner['angle-ratio']:.0%}",
                saving=f"{winner['saving']:.0%}",
            )
        elif needs:
            yield tr(
                "It limits the position: {why}."
                if needs["nature"] == "position"
                else "It limits only the orientation: {why}.",
                why=self._grounds(needs),
            )
        if shape and shape["shape"] != "none":
            zone = tr(ZONES.get(shape["shape"], shape["shape"]))
            yield Aside(
                tr("It keeps {surface} {zone}: {why}.", surface=self.surface, zone=zone, why=self._grounds(shape))
            )
        yield from self._template()

    def _template(self) -> Iterator[str]:
        if template := self.memory.first("template", draft=self.origin.root["draft"]):
            text = (
                marked("It is written as an {type}")
                if self.spec.type[0] in "aeiou"
                else marked("It is written as a {type}")
            )
            if self.spec.type != self.origin.root["type"]:
                return  # It was simplified afterwards.
            is_its_word = template["characteristic"] == self.spec.type
            cause = template if is_its_word else nearest(self.origin.root, "held-by-profile")
            if self.result.reasoning.study.shop.is_own(self.origin.root.rule or ""):
                cause = self.origin.root
            yield Aside(tr(text, type=word(self.spec.type)) + (f"{tr(': ')}{self._grounds(cause)}." if cause else "."))

    def datums(self) -> Iterator[str]:
        if not (self.winner or self.origin.share):
            return
        draft, plan = self.origin.root["draft"], self.result.reasoning.study.project.made_in[self.spec.of[0]]
        setup = plan.id
        if names := [label(datum) for datum in self.spec.datums if datum in plan.datums]:
            yield tr("It is measured from {datums}, which setup {setup} locates on.", datums=listed(names), setup=setup)
        if names := [label(datum) for datum in self.spec.datums if set(datum) <= set(plan.surfaces)]:
            yield tr(
                "It is measured from {datums}, on the same stock."
                if setup == STOCK
                else "It is measured from {datums}, which setup {setup} also cuts.",
                datums=listed(names),
                setup=setup,
            )
        for kept in sorted(self.memory.all("kept", draft=draft), key=lambda fact: fact["rank"]):
            yield kept_words(self.result, kept) + "."
        for dropped in self.memory.all("dropped", draft=draft):
            yield left_out(self.result, dropped) + "."
        if not (winner := self.winner):
            return
        if favoured := self.memory.first("favoured", candidate=winner["id"]):
            yield tr("The shop prefers these datums: {why}.", why=why_of(self.result, favoured))
        yield from self._rivals(winner)

    def _rivals(self, winner: Fact) -> Iterator[str]:
        memory = self.memory
        others = [c for c in memory.all("candidate", step=winner["step"]) if c is not winner]
        others.sort(key=lambda candidate: candidate["cost"])
        rejections = {c: fact for c in others if (fact := memory.first("rejected", candidate=c["id"]))}
        cost = winner["cost"]
        if rivals := [candidate for candidate in others if candidate not in rejections]:
            more, count = rivals[0]["cost"] / cost - 1 if cost else 0.0, len(rivals)
            which = tr("The only alternative" if count == 1 else "The best of {count} alternatives", count=count)
            outcome = marked("{which}, the {rival}, needs as much tolerance, and lost the tie.")
            if abs(more) >= 0.005:
                outcome = marked("{which}, the {rival}, needs {share} more tolerance.")
                outcome = outcome if more > 0 else marked("{which}, the {rival}, needs {share} less tolerance.")
            yield Aside(tr(outcome, which=which, rival=candidate_words(rivals[0]), share=f"{abs(more):.0%}"))
        else:
            yield Aside(tr("No other datum system was eligible."))
        for loser, rejected in list(rejections.items())[:1]:
            if loser["cost"] < 0.995 * cost:
                yield tr(
                    "The {rival} might need {share} less, but was rejected: {why}.",
                    rival=candidate_words(loser),
                    share=f"{1 - loser['cost'] / cost:.0%}",
                    why=why_of(self.result, rejected),
                )
