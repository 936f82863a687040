"""How errors scatter within their zones."""

import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from tolcard.model.geometry.zones import COARSE, Zone
from tolcard.model.vectors import Array
from tolcard.planning.simulate.widths import reach

# A zone spans this many standard deviations at the gauge point that varies most.
SIGMAS = 6.0
DISTRIBUTION = (
    "Errors are independent, centred and normal. Each zone spans 6 standard deviations at the gauge point "
    "that varies most, and an error that falls outside its zone is drawn again."
)


def generator(seed: int, *names: str) -> np.random.Generator:
    """A stream for each name, so that a change to one part of a project leaves the others' draws alone."""
    return np.random.Generator(np.random.SFC64([seed, *(zlib.crc32(name.encode()) for name in names)]))


def spread_within(loads: Array) -> Array:
    """Turns standard normals into deviations, for a zone of width 1 with these loads at its gauge points.

    The shape is that of a rigid surface fitted to gauge points that err independently.
    """
    root = np.linalg.cholesky(np.linalg.inv(loads.T @ loads))
    return np.asarray(root / (SIGMAS * np.linalg.norm(loads @ root, axis=1).max()))


@dataclass(frozen=True, eq=False)
class Scatter:
    """Errors within ±½ by the measure `reach`."""

    spread: Array
    reach: Callable[[Array], Array]

    @classmethod
    def within(cls, zone: Zone, others: Sequence[tuple[Zone, Array]] = ()) -> "Scatter":
        """`others` are more zones to keep within, each with the matrix that gives the deviation in it."""
        loads = np.vstack([zone.gauge(COARSE)[0], *(other.gauge(COARSE)[0] @ seen for other, seen in others)])

        def farthest(errors: Array) -> Array:
            return reduce(np.maximum, (reach(other, seen @ errors) for other, seen in others), reach(zone, errors))

        return cls(spread_within(loads), farthest)

    def draw(self, random: np.random.Generator, count: int) -> Array:
        errors = self.spread @ random.standard_normal((len(self.spread), count))
        outside = np.flatnonzero(self.reach(errors) > 0.5)
        if outside.size:
            errors[:, outside] = self.draw(random, outside.size)
        return np.asarray(errors)


ONE_FIGURE = Scatter(np.array([[1 / SIGMAS]]), lambda errors: np.abs(errors[0]))
