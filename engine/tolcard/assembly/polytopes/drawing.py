"""Cuts of two or three dimensions, drawn as SVG."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from xml.sax.saxutils import escape

import numpy as np

from tolcard.assembly.polytopes.polyhedron import Polyhedron
from tolcard.model.geometry.zones import convex_hull
from tolcard.model.vectors import Array

_MIDDLE = np.array([320.0, 290.0])
_VIEWS = {2: np.array([[190.0, 0.0], [0.0, -190.0]]), 3: np.array([[150.0, 32.0], [-78.0, 62.0], [0.0, -140.0]])}
_COLOURS = ("#b3541e", "#1f6fb2")
# The window reaches this much further than the largest set that has an end.
_WINDOW = 1.15


def cuts_svg(title: str, shapes: Sequence[tuple[str, Polyhedron]], axes: Sequence[tuple[str, str, float]]) -> str:
    """Up to two named sets. An axis is a name, a unit, and how many of that unit one of the coordinate makes."""
    identity = np.eye(len(axes))
    box = np.vstack([identity, -identity])
    reaches = np.array([shape.support(box) for _, shape in shapes]).reshape(-1, len(axes))
    extents = np.where(np.isfinite(reaches), np.abs(reaches), 0).max(axis=0)
    extents = np.where(extents > 1e-9, extents, extents.max() or 1.0)
    window, view = Polyhedron.within(box, np.full(len(box), _WINDOW)), _VIEWS[len(axes)]
    parts = [_text(np.array([20, 30]), title, 'font-weight="bold"')]
    for index, ((name, shape), colour) in enumerate(zip(shapes, _COLOURS, strict=False)):
        normals, bounds = shape.halfspaces
        parts += _solid(Polyhedron.within(normals * extents, bounds) & window, view, colour)
        endless = ", without end where dashed" if len(shape.rays) + len(shape.lines) else ""
        legend = name + (": this cut misses it" if shape.is_empty else endless)
        parts.append(_text(np.array([20, 560 + 20 * index]), legend, f'fill="{colour}"'))
    for (name, unit, factor), direction, extent in zip(axes, view, extents, strict=True):
        parts.append(_line(_MIDDLE - 1.25 * direction, _MIDDLE + 1.25 * direction, 'stroke="#555" stroke-width="0.6"'))
        x, y = _MIDDLE + direction
        parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.5"/>')
        parts.append(_text(_MIDDLE + direction + [5, -6], f"{name} = {extent * factor:.3g} {unit}"))
    opening = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 680 600" font-family="sans-serif" font-size="13">'
    return "\n".join([opening, '<rect width="680" height="600" fill="white"/>', *parts, "</svg>\n"])


def _solid(shape: Polyhedron, view: Array, colour: str) -> Iterator[str]:
    if shape.is_empty:
        return
    corners = shape.vertices[np.lexsort(shape.vertices.round(7).T)]
    points = _MIDDLE + corners @ view
    outline = " ".join(f"{x:.1f},{y:.1f}" for x, y in convex_hull(points.round(3)))
    yield f'<polygon points="{outline}" fill="{colour}" fill-opacity="0.15"/>'
    normals, bounds = shape.halfspaces
    stroke = f'stroke="{colour}" stroke-width="{1 if len(corners) <= 60 else 0.15}"'
    touching = np.abs(corners @ normals.T - bounds) < 1e-6
    for one, other in combinations(range(len(corners)), 2):
        shared = touching[one] & touching[other]
        if shared.any() and touching[:, shared].all(axis=1).sum() == 2:
            on_window = (np.abs(corners[one] + corners[other]) > 2 * _WINDOW - 1e-6).any()
            dashes = ' stroke-dasharray="4 4"' if on_window else ""
            yield _line(points[one], points[other], stroke + dashes)


def _line(start: Array, end: Array, style: str) -> str:
    return f'<line x1="{start[0]:.1f}" y1="{start[1]:.1f}" x2="{end[0]:.1f}" y2="{end[1]:.1f}" {style}/>'


def _text(at: Array, text: str, style: str = "") -> str:
    return f'<text x="{at[0]:.1f}" y="{at[1]:.1f}" {style}>{escape(text)}</text>'
