"""The classic tolerance chart: every working dimension along one direction."""

from collections.abc import Iterator
from dataclasses import dataclass
from string import ascii_uppercase

import numpy as np

from tolcard.expert.translation import word
from tolcard.files.language import marked, tr
from tolcard.files.language.numbers import exact, figure, size_limits, tolerance
from tolcard.model.controls import Characteristic
from tolcard.model.geometry.motions import direction_name
from tolcard.model.vectors import Array
from tolcard.planning.results.record import Consultation
from tolcard.planning.results.result import Removal

SECTIONS = {
    "working": marked("Working dimensions"),
    "stock": marked("Stock removed"),
    "drawing": marked("Drawing, worst case"),
}
_DRAWING_WIDTH = 32


@dataclass(frozen=True)
class ChartLine:
    """`section` is `working`, `stock` or `drawing`."""

    section: str
    id: str
    start: str
    end: str
    text: str


def chart_lines(result: Consultation, direction: Array) -> list[ChartLine]:
    return [*_working(result, direction), *_outcomes(result, direction)]


def _working(result: Consultation, direction: Array) -> Iterator[ChartLine]:
    names = {direction_name(side * direction, signed=True, digits=6) for side in (1, -1)}
    surfaces = result.reasoning.working_surfaces
    for spec in result.specs.values():
        for dimension in spec.dimensions:
            if dimension.kind == "length" and dimension.along in names and dimension.of in surfaces:
                value = f"{exact(dimension.value)} ±{tolerance(spec.tolerance / 2)}"
                ends = tr("{of} from {datum}", of=dimension.of, datum=dimension.start)
                yield ChartLine("working", spec.id, dimension.start, dimension.of, f"{value}  {ends}")


def _outcomes(result: Consultation, direction: Array) -> Iterator[ChartLine]:
    surfaces, verdicts = result.reasoning.working_surfaces, result.verdicts

    def is_square(name: str) -> bool:
        return surfaces[name].is_flat and abs(float(surfaces[name].direction @ direction)) > 1 - 1e-8

    for requirement in sorted(result.reasoning.study.project.requirements, key=lambda r: not r.is_stock_removal):
        control, verdict = requirement.control, verdicts[requirement.id]
        start = next((name for datum in control.datums for name in datum if is_square(name)), None)
        if control.type not in (Characteristic.POSITION, Characteristic.PROFILE) or start is None or not control.of:
            continue
        end = control.of[0]
        target = surfaces[end]
        crosses = target.has_size and not target.is_flat and abs(target.direction @ direction) < 1e-6
        if not (is_square(end) or crosses):
            continue
        if removal := verdict.removal:
            yield ChartLine("stock", verdict.id, start, end, f"{_removed(removal)}  {word(verdict.verdict)}")
            continue
        length = exact(round(abs(float((target.centre - surfaces[start].centre) @ direction)), 6))
        spread = "" if verdict.worst_case is None else f" ±{figure(verdict.worst_case / 2, 4)}"
        allowed = "" if verdict.tolerance is None else tr(" (allowed ±{value})", value=exact(verdict.tolerance / 2))
        section = "stock" if requirement.is_stock_removal else "drawing"
        yield ChartLine(section, verdict.id, start, end, f"{length}{spread}{allowed}  {word(verdict.verdict)}")


def _removed(removal: Removal) -> str:
    least, most, minimum = (figure(value, 4) for value in (removal.least, removal.most, removal.min_stock))
    return tr("{least} to {most}, minimum {minimum}", least=least, most=most, minimum=minimum)


def _diameters(result: Consultation, direction: Array) -> list[str]:
    """Each state of a size across the direction, in the order of cutting, after the stock that it takes off."""
    project, surfaces, rows = result.reasoning.study.project, result.reasoning.working_surfaces, []

    def is_across(name: str) -> bool:
        lean = abs(float(surfaces[name].direction @ direction))
        return surfaces[name].has_size and (lean > 1 - 1e-8 if surfaces[name].is_flat else lean < 1e-6)

    first_cut = list(dict.fromkeys(map(project.finished, project.cut_of)))
    for name in sorted(filter(is_across, project.cut_of), key=lambda name: first_cut.index(project.finished(name))):
        if (verdict := result.verdicts.get(f"stock:{name}")) and verdict.removal:
            stock = tr("{removed}, on each side", removed=_removed(verdict.removal))
            rows.append((verdict.id, f"▒ {stock}  {word(verdict.verdict)}"))
        for spec in result.specs.values():
            if spec.type == Characteristic.SIZE and spec.of == (name,):
                size = size_limits(*spec.limits) if spec.limits else f"±{tolerance(spec.tolerance / 2)}"
                rows.append((spec.id, f"{'' if surfaces[name].is_flat else '⌀'}{size}  {name}"))
    if not rows:
        return []
    margin = max(len(id) for id, _ in rows) + 2
    return ["", tr("Sizes, and the stock between them"), *(id.ljust(margin) + text for id, text in rows)]


def chart_text(result: Consultation, direction: Array) -> str:
    lines, surfaces = chart_lines(result, direction), result.reasoning.working_surfaces
    axis = direction_name(direction)
    title = tr("{part}: tolerance chart along {axis} ({units})", part=result.part, axis=axis, units=result.units)
    diameters = _diameters(result, direction)
    if not lines:
        return "\n".join([title, *(diameters or [tr("Nothing is dimensioned along this direction.")])]) + "\n"

    finished = result.reasoning.study.project.finished
    faces = sorted(
        dict.fromkeys(finished(name) for line in lines for name in (line.start, line.end)),
        key=lambda name: round(float(surfaces[name].centre @ direction), 6),
    )
    letters = [ascii_uppercase[index % 26] + "'" * (index // 26) for index in range(len(faces))]
    pitch = max(2, min(8, _DRAWING_WIDTH // len(faces)))
    margin = max(len(line.id) for line in lines) + 2
    out = [title, "", " " * margin + "".join(letter.ljust(pitch) for letter in letters).rstrip()]
    for section, heading in SECTIONS.items():
        own = [line for line in lines if line.section == section]
        out += [tr(heading)] if own else []
        for line in own:
            start, end = (faces.index(finished(name)) * pitch for name in (line.start, line.end))
            out.append(f"{line.id.ljust(margin)}{_arrow(start, end, pitch, len(faces), section)}  {line.text}")
    key = [
        f"{a}  {name} " + tr("at {place}", place=exact(round(float(surfaces[name].centre @ direction), 6)))
        for a, name in zip(letters, faces, strict=True)
    ]
    return "\n".join([*out, "", *key, tr("● datum   ◀ ▶ surface cut   ▒ stock"), *diameters]) + "\n"


def _arrow(start: int, end: int, pitch: int, count: int, section: str) -> str:
    cells = np.array(list("┊".ljust(pitch) * (count - 1) + "┊"))
    cells[min(start, end) : max(start, end)] = "═" if section == "drawing" else "─"
    cells[start], cells[end] = "●", "▒" if section == "stock" else "▶" if end >= start else "◀"
    return "".join(cells)
