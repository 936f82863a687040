"""Why a spec counts so many times in a stack: the factor that its kind of error has, and the lever that it acts on."""

from collections.abc import Iterator
from math import isclose
from typing import NamedTuple

import numpy as np

from tolcard.files.language import marked, tr
from tolcard.files.language.numbers import figure
from tolcard.model.controls import Characteristic, Control, Reads, label
from tolcard.model.outlines import hull_points, least_span
from tolcard.model.surfaces import Kind, Surface
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Term, Verdict
from tolcard.proof import coefficients
from tolcard.proof.meanings import holding_factor, lobe_lever

# Circles are taken as polygons, which adds up to this share.
_NEARLY = 0.006


class Factor(NamedTuple):
    value: float
    cause: str


_HALF = Factor(coefficients.HALF_SIZE, marked("half of a size falls on each side"))
_HOLLOW = Factor(2.0, marked("a hollow lies wholly on one side of a plate, and a zone has two"))
_LOBES = marked("lobes move the surface, and also the axis that it is measured from")
_ALONE = marked("a gauge that fits {surface} rests on its lobes, off its true axis")
_WITH_OTHERS = marked("a gauge that cannot tilt to suit {surface} rests on its lobes, off its true axis")
_COMMON = marked("it lets the common axis of {surface} stray, and a gauge then rests on whichever stands out")
_HIGH_POINTS = marked("a gauge rests on the high points of {surface}")


def coefficient_words(result: Consultation, verdict: Verdict, term: Term) -> str:
    """To follow "it counts so many times, because". Empty if it counts once."""
    control, count = result.reasoning.controls[term.spec], term.coefficient
    if isclose(count, 1, rel_tol=_NEARLY):
        return ""
    goal = result.reasoning.study.project.zones[verdict.id][0].control
    factors = list(_factors(result, verdict, control, goal))
    for factor in (factor for factor in factors if isclose(factor.value, count, rel_tol=_NEARLY)):
        return tr(factor.cause, surface=label(control.of))
    if len(control.of) > 1 and control.of in goal.datums and isclose(count, 2, rel_tol=_NEARLY):
        return tr(_COMMON, surface=label(control.of))
    if not factors:
        return _lever_words(result, control, goal, count)
    cause, lever = tr(factors[0].cause, surface=label(control.of)), count / factors[0].value
    text = marked("{cause}, which is a factor of {factor}, and that acts on a lever of {lever}")
    return tr(text, cause=cause, factor=figure(factors[0].value, 4), lever=figure(lever))


def _factors(result: Consultation, verdict: Verdict, control: Control, goal: Control) -> Iterator[Factor]:
    """Those that the proof has for the parts which its surface plays in this stack, the likeliest first."""
    surface = result.reasoning.study.project.surfaces[control.of[0]]
    if control.reads is Reads.COAT:
        yield Factor(2.0, marked("a coat lies on both sides"))
    elif control.type is Characteristic.SIZE:
        yield _HALF
    elif control.has_frame or control.is_dimension:
        if (held := holding_factor(control, surface)) > 1:
            yield Factor(held, marked("it is read on the surface, whose centres can stray further than it shows"))
        if held and surface.has_size and control.type.is_on_the_skin:
            yield Factor(held + lobe_lever(surface), marked("it has to bound both the axis and the lobes"))
    else:
        frames = [goal.datums, *(result.reasoning.controls[each.spec].datums for each in verdict.terms)]
        uses = {rank == 0 and len(d) == 1 for frame in frames for rank, d in enumerate(frame) if surface.name in d}
        own = [Factor(lobe_lever(surface), _LOBES)] if surface.has_size and not surface.is_flat else []
        as_a_datum = [factor for is_alone in sorted(uses) for factor in _as_a_datum(surface, is_alone)]
        is_its_own = surface.name in goal.of or verdict.removal is not None or goal.is_dimension
        yield from [*own, *as_a_datum] if is_its_own else [*as_a_datum, *own]
        yield from [_HOLLOW] if surface.is_flat else []


def _as_a_datum(surface: Surface, is_alone: bool) -> Iterator[Factor]:
    if surface.has_axis and is_alone:
        yield Factor(coefficients.PRIMARY_CYLINDER, _ALONE)
    elif surface.has_axis:
        later = coefficients.ASME_LATER_CYLINDER if surface.under_asme else coefficients.LATER_CYLINDER
        yield Factor(later, _WITH_OTHERS)
        yield Factor(
            coefficients.ASME_ENCLOSED_FORM if surface.under_asme else coefficients.ENCLOSED_FORM, _WITH_OTHERS
        )
    elif surface.kind in (Kind.SPHERE, Kind.CONE):
        yield Factor(coefficients.SPHERE if surface.kind is Kind.SPHERE else coefficients.CONE, _HIGH_POINTS)


def _lever_words(result: Consultation, control: Control, goal: Control, count: float) -> str:
    if count < 1:
        return tr("only that share of its error reaches the requirement")
    surfaces = result.reasoning.study.project.surfaces
    points = np.vstack([hull_points(surfaces[name]) for name in control.of])
    middle = points.mean(axis=0)
    span = least_span(surfaces[control.of[0]]) if len(control.of) == 1 else np.ptp(points, axis=0).max()
    reached = np.vstack([hull_points(surfaces[name]) for name in goal.surfaces if name not in control.of] or [points])
    text = marked("of a lever: {surface} can lean over its span of {span}, and the requirement reaches {reach} from it")
    if not span:
        return tr("of the lever between {surface} and the requirement", surface=label(control.of))
    reach = float(np.linalg.norm(reached - middle, axis=1).max())
    return tr(text, surface=label(control.of), span=figure(float(span)), reach=figure(reach))
