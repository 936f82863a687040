"""The TTRS graph of a requirement: its surfaces, their MGDEs, and the constraint between the two sides."""

import numpy as np

from tolcard.files.language import tr
from tolcard.files.language.numbers import figure
from tolcard.files.language.terms import term
from tolcard.model.geometry.elements import Element, relation
from tolcard.model.project import Requirement
from tolcard.output.explain.phrases import MGDES
from tolcard.output.report.drawing.canvas import AMBER, GREY, MATERIAL, OUTLINE, SMALL, THIN, WHITE, Box, Canvas, Pen
from tolcard.output.report.drawing.lettering import shortened
from tolcard.output.report.words import feature_name
from tolcard.planning.results.record import Consultation
from tolcard.planning.transfer.association import Associations

_WIDTH, _PITCH, _DROP = 34.0, 38.0, 15.0


class TtrsGraphs:
    """The classes come from the reclassification rules, so a shop's own rules show here too."""

    def __init__(self, result: Consultation) -> None:
        self.study = study = result.reasoning.study
        self._associations = Associations(study.part, study.shop.knowledge.classes, study.memory)

    def can_draw(self, requirement: Requirement) -> bool:
        surfaces = requirement.control.surfaces
        return bool(surfaces) and not requirement.unread and self.study.part.models(surfaces)

    def graph(self, requirement: Requirement) -> Canvas:
        control, canvas = requirement.control, Canvas()
        columns = [0.0, *(_PITCH * (index + 1.3) for index in range(len(control.datums)))]
        for x, feature in zip(columns, (control.of, *control.datums), strict=True):
            canvas.line([(x, 3), (x, _DROP)], THIN)
            canvas.circle((x, 3), 2, OUTLINE, WHITE)
            canvas.text((x, -1.6), shortened(feature_name(feature), _WIDTH, SMALL, True), SMALL, "middle", bold=True)
            self._box(canvas, x, _DROP - 2, feature)
        names: tuple[str, ...] = ()
        x, y = 0.0, _DROP - 2
        for rank, datum in enumerate(control.datums):
            if names:
                column = columns[rank + 1]
                middle = (x + column) / 2
                joint = (middle, y + _DROP - 4.5)
                canvas.line([(x, y + 4.5), joint], THIN)
                canvas.line([(column, _DROP + 2.5), (column, y + 4.5), joint], THIN)
                words = self._relation(self._element(names), self._element(datum))
                x, y = middle, y + _DROP
                self._box(canvas, x, y, (*names, *datum))
                canvas.text((x + _WIDTH / 2 + 1.5, y + 2), words, SMALL, colour=GREY)
            else:
                x = columns[1]
            names = (*names, *datum)
        self._constraint(canvas, requirement, names, np.array([x, y + 4.5]))
        return canvas

    def _box(self, canvas: Canvas, x: float, y: float, names: tuple[str, ...]) -> None:
        fact = self._associations.of(names).fact
        canvas.box(Box(x - _WIDTH / 2, y - 4.5, x + _WIDTH / 2, y + 4.5), OUTLINE, MATERIAL)
        canvas.text((x, y - 1.8), term(fact["class"]), SMALL, "middle", bold=True)
        canvas.text((x, y + 1.9), tr(MGDES[fact["elements"]]), SMALL, "middle")

    def _constraint(self, canvas: Canvas, requirement: Requirement, datums: tuple[str, ...], foot: np.ndarray) -> None:
        value = self.study.tolerance_of(requirement)
        words = f"{term(requirement.control.type)} {'' if value is None else figure(value, 6)}".strip()
        level, pen = foot[1] + 8, Pen(0.5, AMBER)
        canvas.line([(0, _DROP + 2.5), (0, level), *([(foot[0], level), (foot[0], foot[1])] if datums else [])], pen)
        canvas.text((foot[0] / 2, level + 3), words, SMALL, "middle", bold=True)
        if datums:
            lie = self._relation(self._element(requirement.control.of), self._element(datums))
            canvas.text((foot[0] / 2, level - 2.4), lie, SMALL, "middle", colour=GREY)

    def _element(self, names: tuple[str, ...]) -> Element:
        return self._associations.of(tuple(dict.fromkeys(names))).element

    def _relation(self, first: Element, second: Element) -> str:
        """A complex class has no direction to relate anything to."""
        if "complex" in (first.invariance, second.invariance):
            return ""
        return term(relation(first, second, self.study.part.space.scale))
