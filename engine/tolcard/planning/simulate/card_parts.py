"""Parts spread within the zones of the specs that one requirement rests on."""

from collections.abc import Mapping, Sequence

import numpy as np

from tolcard.model.controls import Control
from tolcard.model.geometry.facets import gauge_loads
from tolcard.model.geometry.located_zones import LocatedZone
from tolcard.model.geometry.zones import COARSE
from tolcard.model.project import Requirement
from tolcard.model.vectors import Array
from tolcard.planning.simulate.datums import DatumLaw, Frames, deviations
from tolcard.planning.simulate.scatter import spread_within
from tolcard.planning.simulate.scope import OutOfScope
from tolcard.planning.simulate.trial import CHUNK
from tolcard.planning.simulate.widths import width

_LEAST_ACCEPTED = 0.05


class CardParts:
    """Each spec scatters independently in its zone. Where specs overlap, the parts are those that suit them all."""

    def __init__(self, law: DatumLaw, requirement: Requirement, specs: Sequence[Control]) -> None:
        self.law, self.requirement, self.specs = law, requirement, specs
        self.gauge = law.part.located(requirement.control)
        self.gauges = [law.part.located(spec) for spec in specs]
        names = dict.fromkeys(law.part.host(n) for control in (requirement.control, *specs) for n in control.surfaces)
        self.rows_of = {name: slice(6 * index, 6 * index + 6) for index, name in enumerate(names)}
        self.whitening = [np.linalg.solve(_spread(gauge), gauge.basis) for gauge in self.gauges]

    def zones_needed(self, values: Mapping[Control, float], count: int, random: np.random.Generator) -> Array:
        """By `count` parts that meet the specs at these values."""
        tolerances = [max(values[spec], 1e-9) for spec in self.specs]
        scores = [whitening / tolerance for whitening, tolerance in zip(self.whitening, tolerances, strict=True)]
        placing = np.linalg.pinv(np.vstack(list(map(self._on_twists, self.gauges, scores))), rcond=1e-9)
        needed, missing = [], count
        while missing > 0:
            frames = self._draw(placing, scores, random)
            conform = np.ones(CHUNK, bool)
            for gauge, tolerance in zip(self.gauges, tolerances, strict=True):
                conform &= width(gauge, frames.deviations(gauge)) <= tolerance
            if conform.mean() < _LEAST_ACCEPTED:
                raise OutOfScope("too few random parts meet all its specs at once")
            needed.append(self._needed(frames)[conform])
            missing -= len(needed[-1])
        return np.concatenate(needed)[:count]

    def _on_twists(self, gauge: LocatedZone, loads: Array) -> Array:
        rows = np.zeros((len(loads), 6 * len(self.rows_of)))
        for name, matrix in gauge.spread(loads).items():
            rows[:, self.rows_of[str(name)]] = matrix
        return rows

    def _draw(self, placing: Array, scores: list[Array], random: np.random.Generator) -> Frames:
        wanted = random.standard_normal((placing.shape[1], CHUNK))
        twists = placing @ wanted
        # A datum that touches a high point moves its zones, and the surfaces in them must follow.
        for _ in range(2 if self.law.by_contact else 0):
            frames = self._frames(twists)
            found = np.vstack([s @ frames.deviations(gauge) for gauge, s in zip(self.gauges, scores, strict=True)])
            twists = twists + placing @ (wanted - found)
        return self._frames(twists)

    def _frames(self, twists: Array) -> Frames:
        return Frames(self.law, lambda name: twists[self.rows_of[self.law.part.host(name)]])

    def _needed(self, frames: Frames) -> Array:
        if not self.requirement.is_stock_removal:
            return width(self.gauge, frames.deviations(self.gauge))
        later, earlier = map(frames.twist, self.requirement.control.surfaces)
        return width(self.gauge, deviations(self.gauge, [later], earlier))


def _spread(gauge: LocatedZone) -> Array:
    """Of the displacements that the zone limits."""
    if not gauge.is_fitted and len(gauge.followed):
        return spread_within(gauge.facets.weights)
    return spread_within(gauge_loads(gauge.zones, COARSE)[0] @ gauge.basis.T)
