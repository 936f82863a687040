"""Where in the trace a spec or a requirement comes from."""

from dataclasses import dataclass

from tolcard.expert.inference.facts import Fact
from tolcard.expert.inference.memory import Firing, Memory
from tolcard.expert.inference.rules import Rule
from tolcard.files.problems import Place, check_known
from tolcard.planning.results.record import Consultation


def nearest(root: Fact, kind: str, /, **fields: str) -> Fact | None:
    """Among what it first followed from. A goal that others came to share has their reasons too."""
    queue, seen = [root], {root}
    for fact in queue:
        if fact.kind == kind and fields.items() <= fact.fields.items():
            return fact
        fresh = [premise for reason in fact.reasons[:1] for premise in reason.premises if premise not in seen]
        queue += fresh
        seen.update(fresh)
    return None


def rule_of(result: Consultation, fact: Fact) -> Rule:
    """The one that concluded it."""
    return result.reasoning.study.shop.rules.rules[fact.rule or ""]


def check_id(result: Consultation, id: str) -> None:
    place = Place(result.reasoning.study.document.name)
    check_known(place, "spec or requirement", id, [*result.verdicts, *result.specs])


def roots_of(result: Consultation, id: str) -> list[Fact]:
    return [*result.reasoning.requirement_facts.get(id, ()), *result.reasoning.spec_facts.get(id, ())]


@dataclass(frozen=True)
class Origin:
    """A copied spec has no `choice`, and one that a shop's rule adds has no `draft` or `route` either.

    One from a second look has a `share` in place of a choice.
    """

    root: Fact
    memory: Memory
    draft: Fact | None = None
    choice: Fact | None = None
    route: Fact | None = None
    share: Fact | None = None

    def concerns(self, fact: Fact) -> bool:
        """False for the facts of the transfer's other steps and drafts."""
        draft, step = self.draft and self.draft["id"], self.choice and self.choice["step"]
        if fact.kind == "draft":
            return fact is self.draft
        if "candidate" in fact.fields and "step" not in fact.fields:
            return bool(step and self.memory.first("candidate", id=fact["candidate"], step=step))
        if "subject" in fact.fields:
            return bool(fact["subject"] == draft)
        return bool(fact.fields.get("draft", draft) == draft and fact.fields.get("step", step) == step)


def origin_of(result: Consultation, spec: str) -> Origin | None:
    """None for a spec that was written by hand."""
    if not (roots := result.reasoning.spec_facts.get(spec)):
        return None
    root = roots[0]
    memory = next(m for m in result.reasoning.study.memory.family() if root in m.own(root.kind))
    if root.kind != "spec" or not (draft := memory.first("draft", id=root["draft"])):
        return Origin(root, memory)
    cause = draft.reasons[0].premises[0]
    choice, share = (cause if cause.kind == kind else None for kind in ("chosen", "load-share-kept"))
    return Origin(root, memory, draft, choice, nearest(cause, "route"), share)


def memories_of(result: Consultation, requirement: str) -> list[Memory]:
    """Those opened for it, or shared with it."""
    own = result.reasoning.memories.get(requirement, ())
    family = result.reasoning.study.memory.family()
    return [memory for memory in family if memory in own or memory.about.get("requirement") == requirement]


def firings_of(result: Consultation, requirement: str) -> list[Firing]:
    """All in its own memories, and those elsewhere whose conclusions these use."""
    own = memories_of(result, requirement)
    facts = [fact for memory in own for fact in memory.facts()]
    used = set(Fact("", {}, [reason for fact in facts for reason in fact.reasons]).ancestry())
    return [
        firing
        for memory in result.reasoning.study.memory.family()
        for firing in memory.firings
        if memory in own
        or (memory.about.keys() <= {"topic"} and not used.isdisjoint(firing.conclusions))
        or (not memory.about and any(_is_about(requirement, premise) for premise in firing.premises))
    ]


def _is_about(requirement: str, fact: Fact) -> bool:
    return fact.fields.get("id" if fact.kind == "requirement" else "requirement") == requirement
