"""The parts' free tolerances, scaled until they just meet the function."""

from collections.abc import Hashable

import numpy as np

from tolcard.assembly.assemblability import goes_together
from tolcard.assembly.loops import Loop, loops_of
from tolcard.assembly.model import Assembly
from tolcard.assembly.network import Network
from tolcard.assembly.tolerances import TOLERANCE, ZONE, Source
from tolcard.assembly.verdicts import stack_of
from tolcard.model.rounding import round_down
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
    drawn = Network(assembly)
    cache = _free(drawn)
    values = {tie: drawn.values[tie[0]] for tie in cache}
    for _ in range(_ROUNDS):
        network = _with(assembly, values)
        stacks = [(stack_of(network, function), function.tolerance) for function in assembly.functions.values()]
        factors = _factors(network, cache, [(s, allowed) for s, allowed in stacks if isinstance(s, Stack)])
        for tie, factor in factors.items():
            values[tie] = min(values[tie] * factor, drawn.values[tie[0]] * MAX_FACTOR)
        if all(abs(factor - 1) < 1e-3 for factor in factors.values()):
            break
    for loop in loops_of(drawn):
        values = _fitting(loop, values)
    changed = {tie: value for tie, value in values.items() if abs(value / drawn.values[tie[0]] - 1) > 1e-7}
    rounded = {source: round_down(value, 0.0, assembly.units) for tie, value in changed.items() for source in tie}
    return {source: value for source, value in rounded.items() if value != drawn.values[source]}


def _with(assembly: Assembly, values: dict[Tie, float]) -> Network:
    return Network(assembly, changes={source: value for tie, value in values.items() for source in tie})


def _free(network: Network) -> list[Tie]:
    parts, cache = network.assembly.parts, dict[Hashable, list[Source]]()
    for source, value in network.values.items():
        if isinstance(source, Source) and source.kind in (TOLERANCE, ZONE) and value > 0:
            part = parts[source.owner]
            is_own = part.is_inline or source.kind == ZONE
            cache.setdefault(source if is_own else (part.document.name, source.name), []).append(source)
    kept = {drawn.source for own in network.drawn.values() for drawn in own if not drawn.is_plain}
    kept |= {s for tie in cache.values() for s in tie if {"all", s.name} & set(parts[s.owner].keep)}
    return [tuple(tie) for tie in cache.values() if kept.isdisjoint(tie)]


def _factors(network: Network, cache: list[Tie], stacks: list[tuple[Stack, float]]) -> dict[Tie, float]:
    """All grow together; when a requirement is just met, its tolerances stop and the others go on."""
    tie_of: dict[Hashable, Tie] = {source: tie for tie in cache for source in tie}
    values, factors = dict(network.values), dict[Tie, float]()
    while True:
        limits = []
        for stack, allowed in stacks:
            growing = [key for key in stack.keys if key in tie_of and tie_of[key] not in factors]
            rest = stack.rows(values | dict.fromkeys(growing, 0.0))
            share = stack.rows(values) - rest
            loaded = share > TRACE * allowed
            # What is kept may use up the whole requirement: then no scaling helps, and the verdict says so.
            if loaded.any() and (factor := float(np.min((allowed - rest[loaded]) / share[loaded]))) > 1 / MAX_FACTOR:
                limits.append((factor, growing))
        if not limits:
            return factors
        factor, growing = min(limits, key=lambda limit: limit[0])
        for tie in dict.fromkeys(tie_of[key] for key in growing):
            factors[tie] = factor
            values.update((source, values[source] * factor) for source in tie)


def _fitting(loop: Loop, values: dict[Tie, float]) -> dict[Tie, float]:
    """Narrow the tolerances on a loop's mating surfaces until its parts always go together, if that is enough."""
    network = loop.network
    mating = {name for joint in loop.joints for name in (joint.first, joint.second)}
    constraints = [
        constraint for part in loop.parts for constraint in network.zones[part] if constraint.surface in mating
    ]
    sources = {source for constraint in constraints if (band := constraint.band) for source in band.width}

    def narrowed(factor: float) -> dict[Tie, float]:
        return {tie: value * factor if sources.intersection(tie) else value for tie, value in values.items()}

    def fits(factor: float) -> bool:
        drawn = dict(network.values)
        network.values.update((source, value) for tie, value in narrowed(factor).items() for source in tie)
        found = goes_together(loop)
        network.values.update(drawn)
        return found

    low, high = 1 / MAX_FACTOR, 1.0
    if fits(high) or not fits(low):
        return values
    for _ in range(_HALVINGS):
        middle = (low * high) ** 0.5
        low, high = (middle, high) if fits(middle) else (low, middle)
    return narrowed(low)
