"""A part that meets the cards and misses the drawing."""

from collections.abc import Iterator, Sequence

import numpy as np
from rich.console import RenderableType, group
from rich.table import Table
from rich.text import Text

from tolcard.expert.translation import control_words
from tolcard.files.language import decimal, tr
from tolcard.files.language.numbers import exact, figure, tolerance
from tolcard.output.terminal.layout import figures_table, indented
from tolcard.planning.results.witness import PointDeviation, Reading, SurfaceDeviation, Witness

_MOST_POINTS = 16


@group()
def witness_view(witness: Witness) -> Iterator[RenderableType]:
    yield Text.assemble((tr("This part meets every card"), "bold"), " ", _miss(witness))
    if witness.unbounded:
        yield Text(tr("The proof found no limit to how much worse a part can be."))
    yield Text(tr("Faces move out of the material (+) or into it (-). Other surfaces are nominal."), style="dim")
    decimals = max(3 - int(np.floor(np.log10(witness.needed))), 0)
    for surface in witness.surfaces:
        yield from _surface(surface, decimals)
    used = [reading for reading in witness.readings if reading.measured > 1e-4 * reading.tolerance]
    if used:
        yield from (Text(tr("On the cards it measures"), style="bold"), indented(_readings(used), by=2))
    if rest := len(witness.readings) - len(used):
        words = tr(
            "Every other spec measures 0 ({count} in all)." if used else "Every spec measures 0 ({count} in all).",
            count=rest,
        )
        yield Text(words, style="dim")


def _miss(witness: Witness) -> str:
    short = figure((witness.needed - witness.tolerance) / 2)
    if witness.missed == "size":
        return tr("and lies {value} outside the drawing's limits of size.", value=short)
    if witness.missed == "stock":
        return tr("and falls {value} short of the minimum stock.", value=short)
    digits = next((n for n in range(4, 9) if figure(witness.needed, n) != figure(witness.tolerance, n)), 9)
    needed, allowed = figure(witness.needed, digits), exact(witness.tolerance)
    return tr("and needs a zone of {needed}; the drawing allows {allowed}.", needed=needed, allowed=allowed)


def _surface(surface: SurfaceDeviation, decimals: int) -> Iterator[RenderableType]:
    moves = np.array([point.by for point in surface.points]).round(decimals)
    notes = [] if surface.diameter is None else [tr("diameter {value}", value=exact(surface.diameter))]
    if form := round(surface.form_error, decimals):
        notes.append(tr("out of flat by {value}" if surface.normal else "bowed by {value}", value=figure(form)))
    alike = not np.ptp(moves, axis=0).any()
    if alike:
        move = _move(surface, surface.points[0], decimals)
        notes.append(tr("moved by {move}", move=move) if moves.any() else tr("in place"))
    elif len(surface.points) > _MOST_POINTS:
        notes.append(tr("lowest and highest points" if form else "tilted; lowest and highest points"))
    yield Text.assemble((surface.surface, "bold"), tr(": "), ", ".join(notes) or tr("tilted"))
    if alike:
        return
    cells = [(tr("at {place}", place=_place(point)), _move(surface, point, decimals)) for point in _telling(surface)]
    abreast = 2 if max(len(place) + len(move) for place, move in cells) <= 32 else 1
    table = Table.grid(padding=(0, 2))
    for start in range(0, len(cells), abreast):
        table.add_row(*(Text(text) for cell in cells[start : start + abreast] for text in cell))
    yield indented(table, by=2)


def _telling(surface: SurfaceDeviation) -> Sequence[PointDeviation]:
    if len(surface.points) <= _MOST_POINTS or surface.normal is None:
        return sorted(surface.points, key=lambda point: point.at)
    heights = np.array([point.by for point in surface.points]) @ surface.normal
    return [surface.points[int(heights.argmin())], surface.points[int(heights.argmax())]]


def _place(point: PointDeviation) -> str:
    separator = "; " if decimal(".") == "," else ", "
    return "(" + separator.join(exact(round(coordinate, 2)) for coordinate in point.at) + ")"


def _move(surface: SurfaceDeviation, point: PointDeviation, decimals: int) -> str:
    def signed(value: float) -> str:
        return ("+" if round(value, decimals) > 0 else "") + exact(round(value, decimals))

    if surface.normal:
        return signed(float(np.dot(point.by, surface.normal)))
    along = [f"{axis} {signed(by)}" for axis, by in zip("xyz", point.by, strict=True) if round(by, decimals)]
    return ", ".join(along) or "0"


def _readings(readings: Sequence[Reading]) -> Table:
    table = figures_table(["right", "left"])
    for each in readings:
        allowed = tr("of {value}", value=tolerance(each.tolerance))
        cells = (figure(each.measured, 4), allowed, f" {each.spec} {control_words(each.description)}")
        table.add_row(*map(Text, cells))
    return table
