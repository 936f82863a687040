"""The worst case by a sparse linear programme over a whole graph of constraints.

It takes what `solver` cannot: contacts that bear on one side only, and graphs too large for dense algebra.
As there, the programme only suggests how a load is shared. The bound is the work that this sharing allows,
once it is checked for equilibrium.
"""

import heapq
from collections.abc import Container, Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from tolcard.model.geometry.linear import Linear
from tolcard.model.geometry.simplex import INFEASIBLE, OPTIMAL, UNBOUNDED, Simplex
from tolcard.model.vectors import Array
from tolcard.proof.worstcase.constraints import Band, Condition, Constraint, Link, Stop, by_kind
from tolcard.proof.worstcase.series import in_series
from tolcard.proof.worstcase.sharing import CLOSE_ENOUGH
from tolcard.proof.worstcase.solver import Unbounded
from tolcard.proof.worstcase.stack import TRACE, Stack, Values, total

_BALANCED = 1e-6


@dataclass(frozen=True)
class Unsolved:
    """No twists meet all the constraints (`is_empty`), or the solver found no answer that could be checked."""

    is_empty: bool


@dataclass(frozen=True, eq=False)
class _Block:
    """The programme's rows `gauges @ matrix` for one constraint or stop."""

    source: Link
    band: Band
    matrix: Array
    columns: Array
    gauges: Array
    span: slice


class Graph:
    """`scale` multiplies every width and gap; at 0, only the motions that nothing resists are left."""

    def __init__(
        self,
        constraints: Sequence[Constraint],
        stops: Sequence[Stop],
        values: Values,
        loaded: Linear,
        scale: float = 1.0,
    ) -> None:
        functions = [loaded, *(constraint.rows for constraint in constraints), *(stop.rows for stop in stops)]
        names = dict.fromkeys(name for function in functions for name in function)
        self.columns = {name: np.arange(6 * index, 6 * index + 6) for index, name in enumerate(names)}
        self.simplex = Simplex(6 * len(names))
        bands = {constraint: band for constraint in constraints if constraint.rows and (band := constraint.band)}
        self.unit = max((total(band.width, values) for band in bands.values()), default=0.0) or 1.0
        self._blocks: list[_Block] = []
        for constraint, band in bands.items():
            half = scale * total(band.width, values) / 2
            gauges = constraint.zone.coarse if half else np.eye(len(constraint.zone.rows))
            middle = gauges @ (_offset(constraint) + total(band.shift, values) * constraint.zone.outward) * bool(scale)
            self._add(constraint, band, gauges, middle - half, middle + half)
        for stop in stops:
            count = len(next(iter(stop.rows.values())))
            self._add(stop, Band({stop.key: 1.0}), np.eye(count), -scale * values[stop.key], np.inf)
        keys = dict.fromkeys(key for block in self._blocks for key in (*block.band.width, *block.band.shift))
        self.keys = {key: index for index, key in enumerate(keys)}

    def _add(self, source: Link, band: Band, gauges: Array, low: Array | float, high: Array | float) -> None:
        matrix = np.hstack(list(source.rows.values()))
        columns = np.concatenate([self.columns[name] for name in source.rows])
        start = self._blocks[-1].span.stop if self._blocks else 0
        self._blocks.append(_Block(source, band, matrix, columns, gauges, slice(start, start + len(gauges))))
        self.simplex.require(gauges @ matrix, low / self.unit, high / self.unit, columns)

    def dense(self, function: Linear, count: int) -> Array:
        matrix = np.zeros((count, self.simplex.count))
        for name, block in function.items():
            matrix[:, self.columns[name]] = block
        return matrix

    def twists(self) -> dict[Hashable, Array]:
        point = self.simplex.point * self.unit
        return {name: point[columns] for name, columns in self.columns.items()}

    def levers(self, load: Array) -> Array | None:
        """Twice the work that the last answer's sharing allows: a lever for each key, then a constant."""
        pressures, levers, left = self.simplex.pressures, np.zeros(len(self.keys) + 1), load.copy()
        for block in self._blocks:
            if not (own := pressures[block.span]).any():
                continue
            if isinstance(block.source, Stop):
                carried = np.minimum(own, 0)
                size, outward = -2 * carried.sum(), 0.0
            else:
                carried, zone = own @ block.gauges, block.source.zone
                size, outward = zone.size(carried[None])[0] if block.band.width else 0.0, 2 * carried @ zone.outward
                levers[-1] += 2 * carried @ _offset(block.source)
            left[block.columns] -= carried @ block.matrix
            for terms, factor in ((block.band.width, size), (block.band.shift, outward)):
                for key, coefficient in terms.items():
                    levers[self.keys[key]] += factor * coefficient
        return levers if np.abs(left).max() <= _BALANCED * max(np.abs(load).max(), 1) else None


def _offset(constraint: Constraint) -> Array:
    return constraint.zone.rows @ (np.zeros(6) if constraint.offset is None else constraint.offset)


class _Pieces:
    """A condition's graph, as pieces in series."""

    def __init__(self, condition: Condition, links: Sequence[Link], values: Values, bodies: Container[Hashable]):
        self.graphs: list[tuple[Graph, Array]] = []
        for own, loads in in_series(links, condition.loads, bodies):
            graph = Graph(*by_kind(own), values, loads)
            self.graphs.append((graph, graph.dense(loads, len(condition.facets.basis))))
        self.keys = list(dict.fromkeys(key for graph, _ in self.graphs for key in graph.keys))
        self._column = {key: index for index, key in enumerate(self.keys)}
        self.unit = max((graph.unit for graph, _ in self.graphs), default=1.0)

    def levers(self, weights: Array) -> Array | str:
        """Or the outcome that stood in the way."""
        levers = np.zeros(len(self.keys) + 1)
        for graph, loads in self.graphs:
            outcome = graph.simplex.maximise(load := weights @ loads)
            if outcome != OPTIMAL or (own := graph.levers(load)) is None:
                return outcome
            levers[[*(self._column[key] for key in graph.keys), -1]] += own
        return levers


def graph_worst_case(
    condition: Condition,
    constraints: Sequence[Constraint],
    stops: Sequence[Stop],
    values: Values,
    bodies: Container[Hashable] = (),
) -> Stack | Unbounded | Unsolved:
    """The stack has a row for each facet, then one for each opposite facet.

    `bodies` are the twists of rigid things, at which the graph may be cut to save time.
    """
    facets = condition.facets
    graph = _Pieces(condition, [*constraints, *stops], values, bodies)
    weights = facets.both_ways
    centring = np.zeros(len(weights)) if condition.centre is None else -2 * weights @ facets.basis @ condition.centre
    amounts = np.array([*(values[key] for key in graph.keys), 1.0])
    rows = np.zeros((len(weights), len(amounts)))
    known = _Known(len(facets.basis), graph.unit)
    # The facet with the highest bound is solved next, until none can be clearly above the worst so far.
    queue, worst = [(-np.inf, rank, facet) for rank, facet in enumerate(_spread_out(len(weights)))], -np.inf
    while queue:
        _, rank, facet = heapq.heappop(queue)
        mix = known.mix(weights[facet]) if len(weights) > 16 else None
        if mix is not None:
            rows[facet] = mix
            if (bound := mix @ amounts + centring[facet]) <= worst * CLOSE_ENOUGH:
                continue
            if queue and -bound > queue[0][0]:
                heapq.heappush(queue, (-bound, rank, facet))
                continue
        if isinstance(levers := graph.levers(weights[facet]), str):
            if levers != UNBOUNDED:
                return Unsolved(levers == INFEASIBLE)
            whole = Graph(constraints, stops, values, condition.loads, scale=0.0)
            return _escape(whole, weights[facet] @ whole.dense(condition.loads, len(facets.basis)))
        rows[facet] = levers
        known.add(weights[facet], levers, levers @ amounts)
        worst = max(worst, levers @ amounts + centring[facet])
    rows[:, -1] += centring
    rows += (facets.margin - 1) * np.abs(rows)
    used = np.flatnonzero(rows[:, :-1].max(axis=0) > TRACE)
    constant = np.where(np.abs(rows[:, -1]) > 1e-11, rows[:, -1], 0.0)
    return Stack(tuple(graph.keys[index] for index in used), np.maximum(rows[:, used], 0), constant)


def _spread_out(count: int) -> list[int]:
    """Far-apart facets first, so that a few of them already bound the rest."""
    return sorted(range(count), key=lambda index: -(index & -index or count))


class _Known:
    """The facets solved so far. A load that is a positive mix of them is bounded by that mix of their levers."""

    def __init__(self, dimensions: int, unit: float) -> None:
        self._simplex, self._unit = Simplex(dimensions), unit
        self._weights, self._levers = np.zeros((0, dimensions)), list[Array]()

    def add(self, weights: Array, levers: Array, work: float) -> None:
        self._simplex.require(weights[None], -np.inf, work / self._unit)
        self._weights = np.vstack([self._weights, weights])
        self._levers.append(levers)

    def mix(self, weights: Array) -> Array | None:
        if not self._levers or self._simplex.maximise(weights) != OPTIMAL:
            return None
        shares = np.maximum(self._simplex.pressures, 0)
        if np.abs(shares @ self._weights - weights).max() > 1e-8:
            return None
        return np.asarray(sum(shares[index] * self._levers[index] for index in np.flatnonzero(shares)))


def _escape(graph: Graph, load: Array) -> Unbounded | Unsolved:
    graph.simplex.require(load[None], -np.inf, 1.0)
    if graph.simplex.maximise(load) != OPTIMAL or graph.simplex.value < 0.5:
        return Unsolved(False)
    return Unbounded(graph.twists())
