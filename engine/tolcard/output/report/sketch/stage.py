"""Which surfaces the part has when it leaves a setup."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, across, axes_across
from tolcard.output.report.sketch.view import ALIGNED, points_of
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Card

# A cut this near under a raw surface, as a share of the part's size, is taken to have removed it.
_SKIN = 0.15
_NEAR_NET = ("cast", "forg", "mould", "mold", "sinter")


@dataclass(frozen=True, eq=False)
class Stage:
    """`coming` is still to be cut. A `near_net` blank, such as a casting, has the part's shape from the start."""

    surfaces: Mapping[str, Surface]
    present: tuple[Surface, ...]
    coming: tuple[Surface, ...]
    raw: frozenset[str]
    cut: frozenset[str]
    used: tuple[str, ...]
    near_net: bool
    size: float


def stage_of(result: Consultation, card: Card) -> Stage:
    project = result.reasoning.study.project
    surfaces = {name: surface for name, surface in result.reasoning.working_surfaces.items() if surface.is_modelled}
    now, stock = project.order[card.setup], project.setups[0]
    real = [s for name, s in surfaces.items() if not s.host]
    size = float(np.ptp(np.vstack([points_of(s) for s in surfaces.values()]), axis=0).max()) if surfaces else 0.0
    made = [s for s in real if project.when_made(s.name) <= now]
    machined = [s for s in made if project.when_made(s.name) > 0]
    needed = {name for setup in project.setups[now + 1 :] for datum in setup.datums for name in datum}
    needed |= {surfaces[name].host or name for name in needed if name in surfaces}
    needed |= {name for r in project.requirements if not r.is_stock_removal for name in r.control.surfaces}

    def is_gone(surface: Surface) -> bool:
        if surface.before:
            return project.when_made(surface.before) <= now
        is_raw = project.when_made(surface.name) == 0
        return is_raw and surface.name not in needed and any(_skims(cut, surface, size) for cut in machined)

    used = [name for seat in card.locators for name in seat.surfaces]
    used += [name for spec in card.specs for feature in (spec.of, *spec.datums) for name in feature]
    return Stage(
        surfaces,
        present=tuple(s for s in made if not is_gone(s)),
        coming=tuple(s for s in real if project.when_made(s.name) > now),
        raw=frozenset(stock.surfaces),
        cut=frozenset(name for name in card.cuts if now and name in surfaces),
        used=tuple(name for name in dict.fromkeys([*used, *(card.cuts if now else ())]) if name in surfaces),
        near_net=any(word in (cut.process or "") for cut in stock.cuts[:1] for word in _NEAR_NET),
        size=size or 1.0,
    )


def _skims(cut: Surface, raw: Surface, size: float) -> bool:
    if cut.kind != raw.kind or cut.internal != raw.internal or abs(cut.direction @ raw.direction) < ALIGNED:
        return False
    if cut.kind is Kind.PLANE:
        depth = (raw.centre - cut.centre) @ raw.direction if cut.direction @ raw.direction > 0 else -1.0
        axes = np.array(axes_across(raw.direction))
    else:
        on_axis = np.linalg.norm(across(cut.centre - raw.centre, raw.direction)) < 0.02 * size
        depth = (raw.diameter - cut.diameter) / (-2 if raw.internal else 2) if on_axis else -1.0
        axes = raw.direction[None]
    return bool(0 <= depth < _SKIN * size) and _covered(points_of(cut) @ axes.T, points_of(raw) @ axes.T) > 0.75


def _covered(cover: Array, under: Array) -> float:
    shared = np.minimum(cover.max(axis=0), under.max(axis=0)) - np.maximum(cover.min(axis=0), under.min(axis=0))
    return float((shared / np.maximum(np.ptp(under, axis=0), 1e-9)).min())
