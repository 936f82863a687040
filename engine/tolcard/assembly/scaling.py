"""The parts' free tolerances, scaled until they just meet the function."""

from collections.abc import Hashable, Mapping

import numpy as np

from tolcard.assembly.assemblability import goes_together
from tolcard.assembly.loops import Loop, loops_of
from tolcard.assembly.model import Assembly
from tolcard.assembly.network import Network
from tolcard.assembly.ranges import room_for
from tolcard.assembly.tolerances import TOLERANCE, ZONE, Source
from tolcard.assembly.verdicts import stack_of
from tolcard.model.rounding import round_down
from tolcard.model.vectors import Array
from tolcard.proof.worstcase.stack import TRACE, Stack

# No tolerance is made more than this many times wider or narrower.
MAX_FACTOR = 100.0
# Where loads can be shared in several ways, the best way changes with the values.
_ROUNDS = 3
_HALVINGS = 10

# The uses of one tolerance: parts that share a file share its values.
Tie = tuple[Source, ...]


def scaled_values(assembly: Assembly) -> dict[Source, float]:
    """New values for the tolerances that change. Those that bear on nothing are left as they are."""
    network = Network(assembly)
    drawn, ties = dict(network.values), _free(network)
    values = {tie: drawn[tie[0]] for tie in ties}
    for _ in range(_ROUNDS):
        _set(network, values)
        stacks = [(stack_of(network, function), function) for function in assembly.functions.values()]
        factors = _factors(
            network, ties, [(s, room_for(s, function)) for s, function in stacks if isinstance(s, Stack)]
        )
        for tie, factor in factors.items():
            values[tie] = min(values[tie] * factor, drawn[tie[0]] * MAX_FACTOR)
        if all(abs(factor - 1) < 1e-3 for factor in factors.values()):
            break
    for loop in loops_of(network):
        values = _fitting(loop, values)
    changed = {tie: value for tie, value in values.items() if abs(value / drawn[tie[0]] - 1) > 1e-7}
    rounding = assembly.shop.knowledge.policy.rounding(assembly.units)
    rounded = {source: round_down(value, 0.0, rounding) for tie, value in changed.items() for source in tie}
    return {source: value for source, value in rounded.items() if value != drawn[source]}


def _set(network: Network, values: Mapping[Tie, float]) -> None:
    network.values.update((source, value) for tie, value in values.items() for source in tie)


def _free(network: Network) -> list[Tie]:
    parts, ties = network.assembly.parts, dict[Hashable, list[Source]]()
    for source, value in network.values.items():
        if isinstance(source, Source) and source.kind in (TOLERANCE, ZONE) and value > 0:
            part = parts[source.owner]
            is_own = part.is_inline or source.kind == ZONE
            ties.setdefault(source if is_own else (part.document.name, source.name), []).append(source)
    kept = {drawn.source for own in network.drawn.values() for drawn in own if not drawn.is_plain}
    kept |= {s for tie in ties.values() for s in tie if {"all", s.name} & set(parts[s.owner].keep)}
    return [tuple(tie) for tie in ties.values() if kept.isdisjoint(tie)]


def _factors(network: Network, ties: list[Tie], stacks: list[tuple[Stack, Array]]) -> dict[Tie, float]:
    """All grow together; when a requirement is just met, its tolerances stop and the others go on."""
    tie_of: dict[Hashable, Tie] = {source: tie for tie in ties for source in tie}
    values, factors = dict(network.values), dict[Tie, float]()
    while True:
        limits = []
        for stack, allowed in stacks:
            growing = [key for key in stack.keys if key in tie_of and tie_of[key] not in factors]
            rest = stack.rows(values | dict.fromkeys(growing, 0.0))
            share = stack.rows(values) - rest
            loaded = (share > TRACE * np.abs(rest + share).max()) & (allowed < np.inf)
            # What is kept may use up the whole requirement: then no scaling helps, and the verdict says so.
            if loaded.any() and (factor := float(np.min((allowed - rest)[loaded] / share[loaded]))) > 1 / MAX_FACTOR:
                limits.append((factor, growing))
        if not limits:
            return factors
        factor, growing = min(limits, key=lambda limit: limit[0])
        for tie in dict.fromkeys(tie_of[key] for key in growing):
            factors[tie] = factor
            values.update((source, values[source] * factor) for source in tie)


def _fitting(loop: Loop, values: dict[Tie, float]) -> dict[Tie, float]:
    """Narrow the tolerances on a loop's mating surfaces until its parts always go together, if that is enough."""
    bands = (constraint.band for constraint in loop.network.drawn_of if constraint.surface in loop.surfaces)
    sources = {source for band in bands if band for source in band.width}

    def narrowed(factor: float) -> dict[Tie, float]:
        return {tie: value * factor if sources.intersection(tie) else value for tie, value in values.items()}

    def fits(factor: float) -> bool:
        _set(loop.network, narrowed(factor))
        return goes_together(loop)

    low, high = 1 / MAX_FACTOR, 1.0
    if fits(high) or not fits(low):
        return values
    for _ in range(_HALVINGS):
        middle = (low * high) ** 0.5
        low, high = (middle, high) if fits(middle) else (low, middle)
    return narrowed(low)
