"""The diameters of a witness. They move no axis, so they are chosen apart from the rest of the part."""

from collections.abc import Collection, Sequence

from tolcard.model.controls import Characteristic, Control
from tolcard.model.project import CardSpec, Requirement
from tolcard.model.sizes import aimed_size
from tolcard.planning.study.study import Study


class Sizes:
    """`needed` is the width of the requirement's zone that the chosen diameters use up."""

    def __init__(
        self,
        study: Study,
        specs: Sequence[CardSpec],
        requirement: Requirement,
        tolerance: float,
        fixed: Collection[str],
    ) -> None:
        self.surfaces, self.tolerance, self.fixed = study.part.surfaces, tolerance, fixed
        self.specs = [spec for spec in specs if spec.control.type is Characteristic.SIZE]
        written = {spec.control.of[0]: spec.limits for spec in reversed(self.specs) if spec.limits}
        self.drawn = study.project.size_limits
        self.limits = {**self.drawn, **written}
        self.diameters: dict[str, float] = {}
        self.needed = self._choose(requirement)
        self.readings = {spec: self._reading(spec) for spec in self.specs}
        self.conform = all(reading <= spec.tolerance + 1e-9 for spec, reading in self.readings.items())
        self.conform &= all(size == self.surfaces[n].diameter for n, size in self.diameters.items() if n in fixed)

    def _choose(self, requirement: Requirement) -> float:
        surface = self.surfaces[requirement.control.of[0]]
        if requirement.control.type is Characteristic.SIZE:
            middle = sum(requirement.limits) / 2 if requirement.limits else self._aim(surface.name)
            self.diameters[surface.name] = max(self._range(surface.name), key=lambda size: round(abs(size - middle), 9))
            return 2 * abs(self.diameters[surface.name] - middle)
        if requirement.control.modifier in ("M", "L"):
            self._forgo_the_bonus(requirement.control)
        if not requirement.is_stock_removal or not surface.has_size:
            return 0.0
        earlier = self.surfaces[requirement.control.datums[0][0]]
        left, cut = self._range(earlier.name)[surface.internal], self._range(surface.name)[not surface.internal]
        self.diameters = {earlier.name: left, surface.name: cut}
        return 2 * (earlier.allowance or 0.0) - (cut - left if surface.internal else left - cut)

    def _forgo_the_bonus(self, control: Control) -> None:
        for name in (name for name in control.of if name in self.drawn):
            self.diameters[name] = self.drawn[name][self.surfaces[name].internal != (control.modifier == "M")]

    def _aim(self, name: str) -> float:
        return aimed_size(self.surfaces, self.limits, name)

    def _middle(self, spec: CardSpec) -> float:
        return sum(spec.limits) / 2 if spec.limits else self._aim(spec.control.of[0])

    def _range(self, name: str) -> tuple[float, float]:
        """The diameters that the cards allow; with no spec, enough to miss clearly."""
        if name in self.fixed:
            return self.surfaces[name].diameter, self.surfaces[name].diameter
        own = [(self._middle(spec), spec.tolerance / 2) for spec in self.specs if spec.control.of == (name,)]
        own = own or [(self._aim(name), self.tolerance)]
        return round(max(mid - half for mid, half in own), 10), round(min(mid + half for mid, half in own), 10)

    def _reading(self, spec: CardSpec) -> float:
        name = spec.control.of[0]
        return 2 * abs(self.diameters.get(name, sum(self._range(name)) / 2) - self._middle(spec))
