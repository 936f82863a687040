"""A graph of sets, reduced to one: a sum for edges in series, an intersection for branches in parallel."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import and_

import networkx as nx

from tolcard.assembly.polytopes.polyhedron import Polyhedron, minkowski_sum
from tolcard.model.vectors import Array

SERIES, PARALLEL = " ⊕ ", " ∩ "


@dataclass(frozen=True, eq=False)
class Edge:
    """`domain` holds the twist of `head` less that of `tail`. One with no `name` is left out of the formula."""

    head: Hashable
    tail: Hashable
    domain: Polyhedron
    name: str = ""

    def reversed(self) -> "Edge":
        return Edge(self.tail, self.head, -self.domain, self.name)

    def evaluate(self, view: Array | None = None) -> Polyhedron:
        return self.domain if view is None else self.domain.image(view)

    def __str__(self) -> str:
        return self.name


@dataclass(frozen=True, eq=False)
class Branch:
    head: Hashable
    tail: Hashable
    operator: str
    operands: tuple["Edge | Branch", ...]

    def reversed(self) -> "Branch":
        return Branch(self.tail, self.head, self.operator, tuple(each.reversed() for each in self.operands[::-1]))

    def evaluate(self, view: Array | None = None) -> Polyhedron:
        """With `view`, its image under that matrix. Images are summed, which spares the largest sums."""
        if self.operator == SERIES:
            return minkowski_sum([operand.evaluate(view) for operand in self.operands])
        common = reduce(and_, (operand.evaluate() for operand in self.operands))
        return common if view is None else common.image(view)

    def __str__(self) -> str:
        texts = [text for operand in self.operands if (text := str(operand))]
        return f"({self.operator.join(texts)})" if len(texts) > 1 else "".join(texts)


def reduce_graph(edges: Sequence[Edge], head: Hashable, tail: Hashable) -> Edge | Branch | None:
    """The formula for `head` from `tail`, or None if the graph between them is not series-parallel."""
    whole = nx.Graph([(head, tail), *((edge.head, edge.tail) for edge in edges)])
    between = next(block for block in nx.biconnected_components(whole) if {head, tail} <= block)
    graph = nx.Graph()
    for edge in edges:
        if {edge.head, edge.tail} <= between:
            _connect(graph, edge)
    while inner := [node for node, degree in graph.degree if degree == 2 and node not in (head, tail)]:
        node, (start, end) = inner[0], graph[inner[0]]
        chain = _joined(SERIES, _from(graph, start, node), _from(graph, node, end))
        graph.remove_node(node)
        _connect(graph, chain)
    return _from(graph, head, tail) if len(graph) == 2 else None


def _from(graph: nx.Graph, head: Hashable, tail: Hashable) -> Edge | Branch:
    formula: Edge | Branch = graph[head][tail]["formula"]
    return formula if formula.head == head else formula.reversed()


def _connect(graph: nx.Graph, formula: Edge | Branch) -> None:
    if graph.has_edge(formula.head, formula.tail):
        formula = _joined(PARALLEL, _from(graph, formula.head, formula.tail), formula)
    graph.add_edge(formula.head, formula.tail, formula=formula)


def _joined(operator: str, first: Edge | Branch, second: Edge | Branch) -> Branch:
    operands = [
        operand
        for each in (first, second)
        for operand in (each.operands if isinstance(each, Branch) and each.operator == operator else (each,))
    ]
    return Branch(first.head, second.tail, operator, tuple(operands))
