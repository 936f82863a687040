"""What the rules are told of a drawing, and whether they let each requirement be analysed."""

from collections.abc import Iterator
from functools import partial

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import Control, Feature, label
from tolcard.model.geometry.attitudes import relations_to_datums, shape_name
from tolcard.model.geometry.part import Part
from tolcard.model.project import Requirement
from tolcard.planning.transfer.gaps import Halt, concluded, gap
from tolcard.proof.accepted import objection, turns_in_place, zone_suits
from tolcard.proof.process import Process
from tolcard.proof.verdicts import NOT_ANALYSED

TOPIC, CONCLUSIONS = "screening", ("not-analysed", "analysable")


class Screening:
    """Each zone is screened in a working memory of its own, since the zones of one requirement share its id."""

    def __init__(self, process: Process, base: Memory) -> None:
        self.process, self.base = process, base
        self._screened: dict[Requirement, tuple[Memory, list[Fact]]] = {}

    def memory_of(self, requirement: Requirement) -> Memory:
        if requirement not in self._screened:
            memory = self.base.child(requirement=requirement.id, topic=TOPIC)
            facts = list(_facts(requirement, self.process))
            memory.tell(*facts)
            memory.close()
            self._screened[requirement] = memory, facts
        return self._screened[requirement][0]

    def findings(self, requirement: Requirement) -> list[Fact]:
        """What was told of it, and whether it can be analysed."""
        memory = self.memory_of(requirement)
        return [*self._screened[requirement][1], *(fact for kind in CONCLUSIONS for fact in memory.own(kind))]

    def admit(self, requirement: Requirement) -> Fact:
        """The fact that it is analysable. Raises Halt if it is not."""
        memory, facts, part = self.memory_of(requirement), self.findings(requirement), self.process.part
        if objections := memory.all("not-analysed", requirement=requirement.id):
            objections.sort(key=lambda fact: facts.index(p) if (p := fact.reasons[0].premises[0]) in facts else 0)
            raise Halt(NOT_ANALYSED, requirement.unread or objections[0]["why"], tuple(objections))
        if any(fact.kind == "involves" and not part.models([fact["surface"]]) for fact in facts):
            raise gap("covers a surface of that type")
        # The rules say why more fully, but the proof has the last word.
        if why := requirement.unread or objection(part, requirement.control):
            raise Halt(NOT_ANALYSED, why, tuple(facts[:1]))
        return concluded(memory, "analysable", "says whether it can be analysed", requirement=requirement.id)


def callout_facts(requirement: Requirement, part: Part) -> Iterator[Fact]:
    """Those that do not depend on the plan."""
    control = requirement.control
    fields = {
        "id": requirement.id,
        "type": control.type,
        "written-as": requirement.written_as,
        "of": label(control.of),
        "members": len(control.of),
        "surface-type": part.surfaces[control.of[0]].kind if control.of else "free-form",
        "modifier": control.modifier,
        "projected": bool(control.projected),
        "datums": len(control.datums),
        "zone": shape_name(control.zone),
        "tolerance": requirement.tolerance or 0.0,
        "fit": requirement.wording.fit or None,
    }
    yield stated("requirement", fields, place=requirement.place)
    if not requirement.unread and control.has_frame and part.models(control.surfaces):
        removed = part.frame(control.datums).removed
        for rank, (datum, removes) in enumerate(zip(control.datums, removed, strict=True), 1):
            yield _about(requirement, "datum", {"rank": rank, "surface": label(datum), "removes": removes})


def _about(requirement: Requirement, kind: str, fields: dict[str, object]) -> Fact:
    return stated(kind, {"requirement": requirement.id} | fields, place=requirement.place)


def _facts(requirement: Requirement, process: Process) -> Iterator[Fact]:
    control, part, about = requirement.control, process.part, partial(_about, requirement)
    callout, *datums = callout_facts(requirement, part)
    yield callout
    if requirement.unread:
        yield about("unread", {"why": requirement.unread})
        return
    if control.reads:
        yield about("read-as-limits", {"reads": control.reads})
    features: dict[tuple[Feature, str], None] = {(control.of, "toleranced"): None}
    features |= {(datum, "datum"): None for datum in control.datums}
    for setup in process.setups_behind(control.surfaces) if control.has_frame else ():
        features |= {(datum, "locator"): None for datum in setup.datums if len(datum) > 1 or not part.models(datum)}
    for feature, role in features:
        yield from (about("involves", {"surface": name, "as": role}) for name in feature)
        if len(feature) > 1 and role != "toleranced" and part.models(feature) and part.is_mixed(feature):
            yield about("mixed-group", {"group": label(feature), "as": role})
    if control.has_frame and part.models(control.surfaces):
        yield from datums
        yield about("zone-geometry", zone_geometry(part, control))


def zone_geometry(part: Part, control: Control) -> dict[str, object]:
    relations = set(relations_to_datums(part, control))
    suits = zone_suits(part, control)
    return {
        "parameters": part.located(control).parameters if suits else 1,
        "suits": suits,
        "rocks": part.frame(control.datums).rocks,
        "spindle": part.spindle(control.datums) is not None and turns_in_place(part, control),
        "own-datum": any(set(control.of) == set(datum) for datum in control.datums),
        "coaxial": bool(relations & {"coaxial", "on-axis", "concentric"}),
        "parallel": bool(relations & {"parallel", "coaxial"}),
        "perpendicular": "perpendicular" in relations,
    }
