"""A study of mobility as one web page, with each part's sphere and ball."""

from collections.abc import Iterator, Sequence

import numpy as np

from tolcard.assembly.mobility.ball import INNER, Ball, ball_of, radius_of
from tolcard.assembly.mobility.result import Mobility, PartMobility
from tolcard.assembly.mobility.screws import direction_text, numbers, point_text
from tolcard.model.vectors import Array, cross, unit
from tolcard.output.report.document import Block, Document, Field, Heading, Row, Sheet, Table, Text
from tolcard.output.report.drawing.canvas import Figure
from tolcard.output.report.web import web_page
from tolcard.output.terminal.mobility import (
    UNCLASSIFIED,
    contact_text,
    ending,
    interference_text,
    part_lines,
    tally,
    touch_rows,
)

_GREEN, _RED, _BLUE, _YELLOW = "#1b8a46", "#d9534a", "#1457c4", "#e8b100"
_EYE = unit(np.array([0.78, 0.5, 0.38]))
_RIGHT = unit(cross(np.array([0.0, 0.0, 1.0]), _EYE))
_SCREEN = 100 * np.array([_RIGHT, -cross(_EYE, _RIGHT)])
_LEGEND = (
    "Outer sphere: the directions in which the part can slide (green) and cannot (red). Inner sphere: the axes about "
    "which it can turn (blue). Between them: helical motions (yellow), further out for a longer pitch; a pitch of "
    "1 {units} for each radian is halfway. The far side is paler. Only axes through the ball's centre are shown. "
    "Dual quaternions are for one radian, or for 1 {units} of a translation."
)


def mobility_page(result: Mobility) -> str:
    title = (Field("Assembly", Text(result.assembly, "strong"), 6), Field("Found", Text(tally(result)), 5))
    fields = (*title, Field("Units", Text(result.units), 1))
    sheets = Sheet("Motions", fields, tuple(_motions(result))), Sheet("Contacts", fields, tuple(_contacts(result)))
    return web_page(Document(f"{result.assembly}: mobility", "en", "A4", sheets, ()))


def _motions(result: Mobility) -> Iterator[Block]:
    yield from (Heading("Motions, with all other parts held still"), Text(_LEGEND.format(units=result.units), "quiet"))
    yield Table(("Sphere and ball", "Part"), (30, 70), tuple(map(_part_row, (*result.parts, *result.groups))))
    if order := result.disassembly:
        steps = [(str(number), name, str(way)) for number, (name, way) in enumerate(order.steps, 1)]
        yield from _table("Disassembly, by single straight moves", {"Step": 10, "Part": 45, "Move": 45}, steps)
        yield Text(ending(order))
    yield from map(Text, result.notes)


def _contacts(result: Mobility) -> Iterator[Block]:
    contacts = [(c.id, " / ".join(c.parts), c.code, contact_text(c)) for c in result.contacts]
    yield from _table("Contacts", {"Id": 10, "Parts": 32, "Code": 10, "Contact": 48}, contacts)
    clashes = [(" / ".join(found.parts), interference_text(found)) for found in result.interferences]
    yield from _table("Interferences", {"Parts": 42, "Interference": 58}, clashes)
    yield from _table(UNCLASSIFIED, {"Parts": 42, "Place": 58}, touch_rows(result))
    joints = [(j.id, " / ".join(j.parts), j.code, f"{j.kind} ({', '.join(j.contacts)})") for j in result.joints]
    yield from _table("Joints", {"Id": 10, "Parts": 32, "Code": 10, "Joint": 48}, joints)


def _table(title: str, columns: dict[str, float], rows: Sequence[tuple[str, ...]]) -> Iterator[Block]:
    if rows:
        cells = tuple(Row(tuple((Text(cell),) for cell in row)) for row in rows)
        yield from (Heading(title), Table(tuple(columns), tuple(columns.values()), cells))


def _part_row(part: PartMobility) -> Row:
    ball, lines = ball_of(part.freedom), [Text(part.name, "strong"), *map(Text, part_lines(part))]
    for motion in part.freedom.motions:
        screw = f"{motion.kind} {'±' * motion.both_ways}{direction_text(motion.direction, not motion.both_ways)}"
        if motion.point is not None:
            screw += f" through {point_text(motion.point)}, pitch {motion.pitch:.4g}"
        real, dual = (", ".join(f"{x:g}" for x in numbers(half, 3)) for half in np.split(motion.dual_quaternion(), 2))
        lines.append(Text(f"{'for example, ' * motion.example}{screw}: ({real}) + ε({dual})", "quiet"))
    return Row(((_figure(ball), Text(f"centre {point_text(ball.centre)}", "quiet")), tuple(lines)))


def _figure(ball: Ball) -> Figure:
    marks = [f'<circle r="{100 * r:g}" fill="#8881" stroke="#888" stroke-width="0.6"/>' for r in (1, INNER)]
    for name, axis in zip("xyz", np.eye(3), strict=True):
        x, y = _SCREEN @ axis * 1.16
        marks.append(f'<path d="M0 0L{_place(1.06 * axis)}" stroke="#555" stroke-width="0.7"/>')
        marks.append(f'<text x="{x:.0f}" y="{y + 4:.0f}" font-size="13" text-anchor="middle">{name}</text>')
    shell = [(radius_of(low) * axis, radius_of(high) * axis) for axis, low, high in ball.helices]
    for colour, strokes, few, many in (
        (_RED, [(point, point) for point in ball.forbidden], 2.0, 2.0),
        (_YELLOW, shell, 8.0, 1.4),
        (_BLUE, [(INNER * point, INNER * point) for point in ball.rotations], 11.0, 3.5),
        (_GREEN, [(point, point) for point in ball.translations], 11.0, 5.0),
    ):
        pen = f'stroke="{colour}" stroke-width="{few if len(strokes) < 5 else many:g}" stroke-linecap="round"'
        for near, opacity in ((False, 0.4), (True, 1)):
            if path := "".join(f"M{_place(a)}L{_place(b)}" for a, b in strokes if (a @ _EYE >= 0) == near):
                marks.append(f'<path d="{path}" {pen} opacity="{opacity}"/>')
    head = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="-122 -122 244 244" width="48mm" height="48mm" role="img">'
    return Figure(f"{head}<title>Sphere and ball</title>{''.join(marks)}</svg>", 48, 48)


def _place(point: Array) -> str:
    return " ".join(f"{value:g}" for value in numbers(_SCREEN @ point, 1))
