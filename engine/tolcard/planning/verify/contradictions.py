"""Written cards that no part can meet. Every proof from them would hold, and say nothing."""

from collections.abc import Iterator, Sequence

import numpy as np

from tolcard.model.geometry.simplex import INFEASIBLE
from tolcard.model.project import CardSpec
from tolcard.proof.assumed import Hold
from tolcard.proof.cards import CardsProof
from tolcard.proof.constraint_cache import Ties
from tolcard.proof.worstcase.graph import Graph


def contradicted(cards: CardsProof, specs: Sequence[CardSpec]) -> set[CardSpec]:
    """The sizes whose limits do not overlap; and, if no rigid part meets all the zones, those off nominal."""
    return {*_sizes(cards), *_zones(cards, specs)}


def _sizes(cards: CardsProof) -> Iterator[CardSpec]:
    for own in cards.sizes.values():
        lows, highs = zip(*map(cards.limits_of, own), strict=True)
        yield from own if max(lows) >= min(highs) else ()


def _zones(cards: CardsProof, specs: Sequence[CardSpec]) -> list[CardSpec]:
    if not (moved := [spec for spec in specs if spec.offset is not None]):
        return []
    ties, space = Ties(cards.part), cards.part.space
    holds = [
        Hold(s.control, s, offset=None if s.offset is None else space.translation(np.array(s.offset))) for s in specs
    ]
    bonds = [ties.bond(hold, name, name) for hold in holds for name in hold.control.of if ties.places(hold, name)]
    simplex = Graph(bonds, [], {spec: spec.tolerance for spec in specs}, {}).simplex
    return moved if bonds and simplex.maximise(np.zeros(simplex.count)) == INFEASIBLE else []
