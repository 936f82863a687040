"""Choosing the views that a setup needs, and what goes on each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations
from math import ceil

import numpy as np

from tolcard.model.surfaces import Kind, Surface
from tolcard.output.report.sketch.callouts import Callout
from tolcard.output.report.sketch.measures import Measure, length_of, measure_of
from tolcard.output.report.sketch.notes import callouts_of
from tolcard.output.report.sketch.sight import clearer_side, is_hidden, is_in_silhouette
from tolcard.output.report.sketch.stage import Stage
from tolcard.output.report.sketch.traces import Body, aspect_of
from tolcard.output.report.sketch.turned import Turned
from tolcard.output.report.sketch.view import View
from tolcard.output.report.words import Words, contact_numbers, surfaces_of
from tolcard.planning.results.result import Card, Seat

# More than this on one view, and the view is drawn again for the rest.
_MOST_CALLOUTS, _MOST_MEASURES = 7, 12


@dataclass(eq=False)
class Panel:
    view: View
    seats: list[tuple[Seat, list[int]]] = field(default_factory=list)
    measures: list[Measure] = field(default_factory=list)
    callouts: list[Callout] = field(default_factory=list)

    @property
    def pointed_at(self) -> set[str]:
        features = [*(callout.of for callout in self.callouts), *(seat.surfaces for seat, _ in self.seats)]
        return {name for feature in features for name in feature} | {measure.end.name for measure in self.measures}


def panels_of(card: Card, stage: Stage, body: Body, words: Words) -> list[Panel]:
    views = [v if isinstance(body, Turned) and i == 0 else clearer_side(body, v) for i, v in enumerate(body.views())]
    measures = list({measure.key: measure for measure in _boxed(card, stage, words)}.values())
    on_leaders = []
    for line in (line for line in card.lines if set(surfaces_of(line)) <= set(stage.surfaces)):
        length = length_of(line, stage.surfaces, words)
        if length and any(map(length.shows_in, views)):
            measures.append(length)
        else:
            on_leaders.append(line)
    callouts = callouts_of(card, on_leaders, stage, words)
    numbered = zip(card.locators, contact_numbers(card), strict=True)
    seats = [(seat, numbers) for seat, numbers in numbered if set(seat.surfaces) <= set(stage.used)]
    named = [*(callout.of for callout in callouts), *(seat.surfaces for seat, _ in seats)]
    rows = [[min(_clarity(stage.surfaces[n], body, view) for n in names[:4]) for view in views] for names in named]
    rows += [[_measure_clarity(measure, body, view) for view in views] for measure in measures]
    scores = np.array(rows).reshape(-1, len(views))
    panels = {index: Panel(views[index]) for index in _fewest_views(scores, keep_first=isinstance(body, Turned))}
    homes = (panels[max(panels, key=lambda index: row[index])] for row in scores)
    for callout in callouts:
        next(homes).callouts.append(callout)
    for seat in seats:
        next(homes).seats.append(seat)
    for measure, panel in zip(measures, homes, strict=True):
        panel.measures += [measure] if measure.shows_in(panel.view) else []
    return [part for panel in panels.values() for part in _divided(panel, stage)]


def _divided(panel: Panel, stage: Stage) -> list[Panel]:
    """One leader serves a circle. A view with too much on it is drawn again, and shares it out."""
    merged: dict[tuple[tuple[str, ...], str, bool], Callout] = {}
    for callout in sorted(panel.callouts, key=lambda callout: not callout.on_size):
        is_circle = aspect_of(stage.surfaces[callout.of[0]], panel.view) == "end"
        if (
            kept := merged.setdefault((callout.of, callout.name, callout.on_size or is_circle), callout)
        ) is not callout:
            kept.frames += callout.frames
            kept.datum = kept.datum or callout.datum
    callouts = sorted(merged.values(), key=lambda callout: (not callout.frames, -len(callout.frames)))
    framed = sum(bool(callout.frames) for callout in callouts)
    count = max(1, ceil(framed / _MOST_CALLOUTS), ceil(len(panel.measures) / _MOST_MEASURES))
    # Sizes go on the first view as far as they can, and form and place on the later ones.
    callouts.sort(key=lambda callout: not (callout.on_size and callout.frames))
    share, views = ceil(len(callouts) / count), [Panel(panel.view) for _ in range(count)]
    views[0].seats = panel.seats
    for index, callout in enumerate(callouts):
        views[index // share].callouts.append(callout)
    for index, measure in enumerate(panel.measures):
        views[-1 - index // _MOST_MEASURES].measures.append(measure)
    return views


def _fewest_views(scores: np.ndarray, keep_first: bool) -> Sequence[int]:
    """The fewest views in which everything shows about as well as it can."""
    enough = scores.max(axis=1, initial=0) - 0.25
    every = range(scores.shape[1])
    for count in every:
        sets = [list(views) for views in combinations(every, count + 1) if 0 in views or not keep_first]
        if good := [views for views in sets if (scores[:, views].max(axis=1) >= enough).all()]:
            return max(good, key=lambda views: scores[:, views].max(axis=1).sum())
    return every


def _clarity(surface: Surface, body: Body, view: View) -> float:
    aspect = aspect_of(surface, view)
    if surface.kind is Kind.FREE_FORM:
        return float(np.clip(1 - 2 * np.abs(surface.normals.mean(axis=0) @ view.toward), 0, 1))
    if aspect == "face":
        return 0.0
    if aspect == "side" and isinstance(body, Turned) and surface.kind is not Kind.SLOT:
        return 1.2 if body.owns(surface) or not is_hidden(surface, body, view) else 0.6
    if is_hidden(surface, body, view):
        return 0.6
    return 1.0 + 0.2 * (aspect == "edge" and is_in_silhouette(surface, body, view))


def _measure_clarity(measure: Measure, body: Body, view: View) -> float:
    shows_circle = measure.is_bolt_circle and view.looks_along(measure.end.direction)
    return measure.shows_in(view) * (1 + 0.1 * _clarity(measure.end, body, view) + 0.2 * shows_circle)


def _boxed(card: Card, stage: Stage, words: Words) -> Iterator[Measure]:
    """One radius does for a bolt circle, and one angle for a slope. The table has them all."""
    for spec in (spec for line in card.lines for spec in line if not spec.written_limits):
        seen = set()
        for dimension in spec.dimensions:
            key = {"radius": dimension.value, "angle": dimension.of}.get(dimension.kind, dimension)
            if key not in seen and (measure := measure_of(dimension, spec, stage.surfaces)):
                seen.add(key)
                yield replace(measure, text=words.lettered(measure.text))
