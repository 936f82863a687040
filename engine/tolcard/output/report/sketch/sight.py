"""What a view can see of each surface."""

import numpy as np

from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array, across
from tolcard.output.report.sketch.traces import Body, aspect_of
from tolcard.output.report.sketch.turned import Turned
from tolcard.output.report.sketch.view import View, points_of


def is_hidden(surface: Surface, body: Body, view: View) -> bool:
    aspect, size = aspect_of(surface, view), body.stage.size
    if surface.kind in (Kind.PLANE, Kind.TARGETS):
        if aspect == "face" and surface.direction @ view.toward < 0:
            return True
        is_face = isinstance(body, Turned) and body.owns(surface)
        return not is_face and _is_behind(surface.centre + 0.01 * size * surface.direction, body, view)
    if not surface.internal:
        return aspect == "end" and _is_behind(_mouth(surface, body, view), body, view)
    if isinstance(body, Turned) and body.is_sectioned(view) and body.lies_open(surface, view):
        return False
    if surface.kind is Kind.SLOT:
        return _is_behind(surface.centre, body, view) and _is_behind(_mouth(surface, body, view), body, view)
    if aspect != "end":
        return True
    # A hole shows through its own counterbore.
    in_line = [
        other
        for other in body.stage.present
        if other.internal
        and other.diameter >= surface.diameter
        and np.linalg.norm(across(other.centre - surface.centre, view.toward)) < 1e-3 * size
    ]
    return all(_is_behind(_mouth(other, body, view), body, view) for other in in_line or [surface])


def is_in_silhouette(surface: Surface, body: Body, view: View) -> bool:
    """Whether a face has only air in front of it and behind it, so that it shapes the view's outline."""
    point, opposite = surface.centre + 0.01 * body.stage.size * surface.direction, View(-view.right, view.up)
    return not (_is_behind(point, body, view) or _is_behind(point, body, opposite))


def clearer_side(body: Body, view: View) -> View:
    """The view, or the opposite one if that hides less of what is cut."""
    opposite, cuts = View(-view.right, view.up), [body.stage.surfaces[name] for name in sorted(body.stage.cut)[:60]]
    drawn = [cut for cut in cuts if aspect_of(cut, view) != "face"]
    return min((view, opposite), key=lambda side: sum(is_hidden(cut, body, side) for cut in drawn))


def _mouth(surface: Surface, body: Body, view: View) -> Array:
    """Just outside its nearer end, beyond any stock left there."""
    depth = float(((points_of(surface) - surface.centre) @ view.toward).max())
    return surface.centre + (depth + 0.04 * body.stage.size) * view.toward


def _is_behind(point: Array, body: Body, view: View) -> bool:
    return bool(body.contains(point + np.outer(np.linspace(0, 1.8 * body.stage.size, 200), view.toward)).any())
