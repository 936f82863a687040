"""Contacts and joints, measured elsewhere and named here by the rules of rules/contacts."""

from collections.abc import Sequence

from tolcard.assembly.mobility.contacts import Contact, Meeting
from tolcard.assembly.mobility.freedom import Freedom
from tolcard.assembly.mobility.result import PairJoint
from tolcard.assembly.mobility.words import in_words
from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.expert.inference.rulebase import RuleBase
from tolcard.files.problems import Place, refusal

_PITCHES = (0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.75, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6)
# The coarse pitch of each size, from ISO 261.
_COARSE = {
    2: 0.4, 2.5: 0.45, 3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5,
    22: 2.5, 24: 3, 27: 3, 30: 3.5, 33: 3.5, 36: 4, 42: 4.5, 48: 5, 56: 5.5, 64: 6,
}  # fmt: skip
# Pitches by which a hole is drawn under its bolt: as the tapping drill, or the nut's or the bolt's minor diameter.
_DEPTHS = (1.0, 1.0825, 1.2269)


def name_contact(id: str, kinds: tuple[str, str], meeting: Meeting, rules: RuleBase) -> tuple[Fact, Fact, Fact | None]:
    """Its kind, its extent and, for a thread, its lead."""
    diameter, oversize = meeting.diameter or 0, meeting.oversize
    sizes = {"wrap": meeting.wrap or 0, "diameter": round(diameter, 4), "oversize": round(oversize, 4)}
    met = stated("faces-meet", {"contact": id, "first": kinds[0], "second": kinds[1], "over": meeting.over} | sizes)
    memory, lead = _concluded(met, rules), None
    if memory.first("contact-kind", kind="thread"):
        lead = stated("thread-lead", {"contact": id, "lead": usual_pitch(diameter, oversize)}, [met])
    return _needed(memory, "contact-kind"), _needed(memory, "contact-extent"), lead


def usual_pitch(diameter: float, oversize: float) -> float:
    """The coarse pitch if it explains the overlap, by any of the ways in which threads are drawn; else the best fit."""

    def misfit(pitch: float) -> float:
        return min(abs(oversize / (pitch * depth) - 1) for depth in _DEPTHS)

    # Tapping drills come in steps of 0.1 mm, so they are not quite one pitch under.
    coarse = _COARSE.get(round(diameter, 2))
    return coarse if coarse and misfit(coarse) < 0.05 else min(_PITCHES, key=misfit)


def name_joint(id: str, contacts: Sequence[Contact], rules: RuleBase) -> PairJoint:
    """All the contacts are between the same two parts."""
    parts = contacts[0].parts
    freedom = Freedom(contacts, parts[1:])
    kinds = [motion.kind for motion in freedom.motions if motion.both_ways]
    counts = {"slides": kinds.count("translation"), "turns": kinds.count("rotation"), "screws": kinds.count("helical")}
    fields = {"joint": id, "parts": parts, **counts, "one-way": freedom.dimension - freedom.two_way}
    measured = stated("pair-freedom", fields, [fact for contact in contacts for fact in contact.facts])
    named = _needed(_concluded(measured, rules), "pair-joint")
    return PairJoint(id, parts, named["kind"], named["code"], tuple(c.id for c in contacts), in_words(freedom), named)


def _concluded(fact: Fact, rules: RuleBase) -> Memory:
    memory = Memory(rules)
    memory.tell(fact)
    memory.close()
    return memory


def _needed(memory: Memory, kind: str) -> Fact:
    if not (fact := memory.first(kind)):
        cause = f"a gap in the rule base: no rule gives a {kind} for {memory.facts()[0]}"
        raise refusal(Place("rules"), cause, "restore the rules of rules/contacts")
    return fact
