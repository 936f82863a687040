"""Carry a zone's loads through the bonds.

Any way of sharing a load among the bonds proves a bound: the work that each bond allows, summed. Where
there is only one way, linear algebra finds it for all facets at once. Where there are more, linear
programmes suggest better ones. Every sharing is checked for equilibrium, so a bound never rests on
the solver.
"""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import TypeVar

from tolcard.model.vectors import Array
from tolcard.proof.worstcase.constraints import Band, Bond, Demand
from tolcard.proof.worstcase.equilibrium import Equilibrium
from tolcard.proof.worstcase.sharing import Sharing, Solution
from tolcard.proof.worstcase.stack import Values

BandOf = Callable[[Bond], Band | None]
Kept = TypeVar("Kept")

_OWN_BAND: BandOf = attrgetter("band")
_EQUILIBRIA_KEPT, _SOLUTIONS_KEPT = 3000, 400


@dataclass(frozen=True, eq=False)
class Unbounded:
    """Twists that no bond resists, and that move the surface in its zone."""

    motion: dict[Hashable, Array]


class Solver:
    """It remembers its latest work. An answer is reused only for the very same demand, bonds, bands and values."""

    def __init__(self) -> None:
        self._equilibria: dict[Hashable, Equilibrium] = {}
        self._solutions: dict[Hashable, Solution] = {}

    def worst_case(
        self, demand: Demand, bonds: Sequence[Bond], values: Values, band_of: BandOf = _OWN_BAND, improve: bool = True
    ) -> Solution | Unbounded:
        """A band can take a proof of its own, so `band_of` is asked only about a bond that may carry load.

        Without `improve`, the first way found is taken: as safe, much quicker, and maybe much wider.
        """
        bands: dict[Bond, Band | None] = {}
        while (system := self._equilibrium(demand, tuple(bonds))).escape is None:
            bands |= {bond: band_of(bond) for bond in system.useful if bond not in bands}
            bounded = {bond: band for bond in system.useful if (band := bands[bond]) is not None}
            if len(bounded) == len(system.useful):
                return self._solution(Sharing(demand, system, bounded, values), improve)
            bonds = list(bounded)
        return Unbounded(system.escape)

    def _equilibrium(self, demand: Demand, bonds: tuple[Bond, ...]) -> Equilibrium:
        if (known := self._equilibria.pop((demand, bonds), None)) is None:
            known = Equilibrium(demand.loads, len(demand.facets.basis), bonds)
        return _keep(self._equilibria, (demand, bonds), known, _EQUILIBRIA_KEPT)

    def _solution(self, sharing: Sharing, improve: bool) -> Solution:
        key = sharing.identity, improve
        known = self._solutions.pop(key) if key in self._solutions else sharing.solve(improve)
        return _keep(self._solutions, key, known, _SOLUTIONS_KEPT)


def _keep(store: dict[Hashable, Kept], key: Hashable, value: Kept, most: int) -> Kept:
    store[key] = value
    if len(store) > most:
        del store[next(iter(store))]
    return value


def worst_case(demand: Demand, bonds: Sequence[Bond], values: Values, improve: bool = True) -> Solution | Unbounded:
    return Solver().worst_case(demand, bonds, values, improve=improve)
