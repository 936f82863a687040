"""What the engine is given: constraints that hold twists, and the zone whose worst case is wanted."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from tolcard.model.geometry.facets import Facets
from tolcard.model.geometry.linear import Linear, through, trimmed
from tolcard.model.geometry.zones import Zone
from tolcard.model.vectors import Array
from tolcard.proof.worstcase.stack import Terms


@dataclass(frozen=True)
class Band:
    """A zone's full width, and how far its middle lies out of the material."""

    width: Terms
    shift: Terms = field(default_factory=dict)

    @cached_property
    def identity(self) -> Hashable:
        return frozenset(self.width.items()), frozenset(self.shift.items())


@dataclass(frozen=True, eq=False)
class Constraint:
    """The deviation `zone.rows @ (twist − offset)` stays within a band. With none, nothing is known to bound it."""

    surface: str
    zone: Zone
    twist: Linear
    band: Band | None
    offset: Array | None = None

    @cached_property
    def rows(self) -> Linear:
        return trimmed(through(self.zone.rows, self.twist), 1e-11)


@dataclass(frozen=True, eq=False)
class Stop:
    """A contact that bears on one side: no entry of `rows @ twists` falls below minus the gap called `key`."""

    rows: Linear
    key: Hashable


Link = Constraint | Stop


def by_kind(links: Sequence[Link]) -> tuple[list[Constraint], list[Stop]]:
    return [link for link in links if isinstance(link, Constraint)], [link for link in links if isinstance(link, Stop)]


@dataclass(frozen=True, eq=False)
class Condition:
    """The functional condition: a zone, centred on `centre`, in the deviation `rows`."""

    rows: Linear
    facets: Facets
    centre: Array | None = None

    @cached_property
    def loads(self) -> Linear:
        return trimmed(through(self.facets.basis, self.rows), 1e-9)
