"""A joint, measured here and named by the rules."""

import re
from contextlib import suppress
from dataclasses import replace

from tolcard.assembly.entries import JointEntry
from tolcard.assembly.mating import TOUCHING, in_order, measure
from tolcard.assembly.model import Assembly, Joint
from tolcard.expert.inference.facts import stated
from tolcard.expert.inference.memory import Memory
from tolcard.files.problems import Place
from tolcard.files.schema import Faulty
from tolcard.model.notation import class_query, parse_limits
from tolcard.model.standards import fit_deviations, millimetres_per
from tolcard.model.surfaces import Surface


def make_joint(id: str, entry: JointEntry, pair: tuple[Surface, Surface], assembly: Assembly, place: Place) -> Joint:
    """The surfaces are in the assembly's axes. Raises Faulty if the rules refuse the joint."""
    first, second = in_order(*pair)
    mating = measure(assembly.geometry.space, first, second)
    source, (least, most) = _clearance(entry, first, second, assembly)
    lie = {"first": first.kind, "second": second.kind, "lie": mating.lie, "miss": round(mating.miss, 6)}
    measured = {"slenderness": mating.slenderness, "written": entry.kind}
    fit = {"source": source, "least": least, "most": most, "written": entry.state}
    memory = Memory(assembly.shop.rules, {"joint": id})
    memory.tell(
        stated("mating", {"joint": id} | lie | measured, place=place),
        stated("joint-fit", {"joint": id} | fit, place=place),
    )
    # ISO 286 is tabled only up to 500 mm, and a prism has no size.
    with suppress(Faulty):
        scale = millimetres_per(assembly.units)
        heaviest = fit_deviations("zc", 8, first.diameter * first.has_size * scale)[1] / 1000 / scale
        memory.tell(stated("heaviest-fit", {"joint": id, "interference": round(heaviest, 6)}, place=place))
    memory.close()
    if fault := memory.first("faulty-joint"):
        raise Faulty(f"{first.name} and {second.name}: {fault['why']}", fault["fix"])
    kind, state = memory.first("joint-kind"), memory.first("joint-state")
    if not kind or not state or not mating.touch:
        raise Faulty("a gap in the rule base: no rule names this joint", "restore the rules of rules/joints")
    clearance = (least, most) if kind["sides"] == "two" else None
    names, facts = (first.name, second.name), (kind, state)
    joint = Joint(id, *names, kind["kind"], state["state"], clearance, mating.touch, facts, place, source == "sizes")
    return replace(joint, doubt=memory.first("doubtful-joint", jams="yes") or memory.first("doubtful-joint"))


def _clearance(
    entry: JointEntry, first: Surface, second: Surface, assembly: Assembly
) -> tuple[str, tuple[float, float]]:
    sizes, units = assembly.sizes, assembly.units
    hole, shaft = (first, second) if first.internal else (second, first)
    drawn = round(hole.diameter - shaft.diameter, 9) if first.has_size else 0.0
    if entry.clearance and entry.fit:
        raise Faulty("'clearance' and 'fit' say the same thing", "give only one of them")
    if not first.has_size and entry.fit:
        raise Faulty(f"a {first.kind} has no size, so it takes no 'fit'", "remove it")
    if entry.clearance:
        if drawn > entry.clearance[1] + TOUCHING or drawn < min(entry.clearance[0], 0) - TOUCHING:
            cause = f"the sizes {hole.diameter:g} and {shaft.diameter:g} do not give this clearance"
            raise Faulty(cause, "correct the sizes or the clearance")
        return "given", entry.clearance
    if entry.fit:
        classes = re.fullmatch(r"([A-Za-z]{1,2}\d{1,2})\s*[/-]?\s*([A-Za-z]{1,2}\d{1,2})", entry.fit)
        slip = classes and (class_query(classes[1], hole.name, True) or class_query(classes[2], shaft.name, False))
        if slip or not classes:
            cause = f"'{entry.fit}' is not a fit" + (f": {slip}" if slip else "")
            raise Faulty(cause, "write the hole's class, then the shaft's, such as H7/g6")
        hole_limits, shaft_limits = (parse_limits(classes[i], s.diameter, units) for i, s in ((1, hole), (2, shaft)))
        return "given", _between(hole_limits, shaft_limits)
    if first.has_size and hole.name in sizes and shaft.name in sizes:
        return "sizes", _between(sizes[hole.name], sizes[shaft.name])
    return "none", (drawn, drawn)


def _between(hole: tuple[float, float], shaft: tuple[float, float]) -> tuple[float, float]:
    return round(hole[0] - shaft[1], 9) + 0.0, round(hole[1] - shaft[0], 9) + 0.0
