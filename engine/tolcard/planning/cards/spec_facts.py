"""What the rules are told of a spec, before it has a value and after."""

from collections.abc import Collection
from functools import cached_property

from tolcard.model.controls import Control, label
from tolcard.model.dimensioning import written_type
from tolcard.model.geometry.attitudes import shape_name
from tolcard.model.project import Project, Requirement
from tolcard.planning.transfer.writing import ranked_datums
from tolcard.proof.meanings import is_copy


class SpecFacts:
    def __init__(self, project: Project) -> None:
        self.project = project

    @cached_property
    def _drawn_on(self) -> dict[str, list[Requirement]]:
        found: dict[str, list[Requirement]] = {}
        for requirement in self.project.requirements:
            if requirement.control.of and not (requirement.is_stock_removal or requirement.unread):
                found.setdefault(requirement.control.of[0], []).append(requirement)
        return found

    def copied(self, control: Control) -> Requirement | None:
        """The narrowest of the drawing's requirements that ask for this very spec."""
        surfaces = self.project.surfaces
        alike = (r for r in self._drawn_on.get(control.of[0], ()) if is_copy(control, r.control, surfaces))
        return min(alike, key=lambda requirement: requirement.tolerance or 0.0, default=None)

    def fields(
        self, control: Control, setup: str, serves: Collection[str], achievable: float | None
    ) -> dict[str, object]:
        surface, zones = self.project.surfaces[control.of[0]], self.project.zones
        of_the_drawing = any(name in zones and not zones[name][0].is_stock_removal for name in serves)
        return {
            "setup": setup,
            "type": written_type(control),
            "of": label(control.of),
            "members": len(control.of),
            "surface-type": surface.kind,
            "finished": not surface.before,
            "zone": shape_name(control.zone),
            "datums": [name for datum in control.datums for name in datum],
            "primary": ranked_datums(control)["primary"],
            "drawn": self.copied(control) is not None,
            "serves": "drawing" if of_the_drawing else "stock" if serves else "none",
            "achievable": round(achievable or 0.0, 9),
        }
