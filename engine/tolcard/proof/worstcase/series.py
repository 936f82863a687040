"""A graph of constraints, cut at the twists that a whole load must pass through.

The worst cases of the pieces add up, and many small programmes are far quicker than one large one.
"""

from collections.abc import Container, Hashable, Sequence

import networkx as nx
import numpy as np

from tolcard.model.geometry.linear import Linear, added, trimmed
from tolcard.proof.worstcase.constraints import Link


def in_series(links: Sequence[Link], loads: Linear, bodies: Container[Hashable]) -> list[tuple[list[Link], Linear]]:
    """Each piece with the loads on it, which add up to `loads`. Only the twists of rigid `bodies` are cut at."""
    graph = nx.Graph((link, name) for link in links for name in link.rows)
    graph.add_nodes_from(loads)
    cuts = {name for name in nx.articulation_points(graph) if name in bodies}
    graph.remove_nodes_from(cuts)
    groups = list(nx.connected_components(graph))
    piece_of: dict[object, int] = {node: index for index, group in enumerate(groups) for node in group}
    # A link between two cuts that lie in one block would close a loop of pieces, so such pieces are one.
    tree = nx.Graph((piece_of[link], ("cut", name)) for link in links for name in link.rows if name in cuts)
    tree.add_nodes_from(range(len(groups)))
    merged = nx.utils.UnionFind(range(len(groups)))
    for block in nx.biconnected_components(tree):
        merged.union(*(node for node in block if isinstance(node, int)))
    first: dict[int, int] = {}
    number = {index: first.setdefault(merged[index], index) for index in range(len(groups))}
    tree = nx.relabel_nodes(tree, number)
    carried: dict[Hashable, Linear] = {node: {} for node in tree}
    for name, load in loads.items():
        carried[("cut", name) if name in cuts else number[piece_of[name]]][name] = load
    for component in nx.connected_components(tree):
        root = min(node for node in component if isinstance(node, int))
        for parent, child in reversed(list(nx.bfs_edges(tree, root))):
            _pass_on(carried, child, parent)
    members: dict[int, list[Link]] = {index: [] for index in first.values()}
    for link in links:
        if link.rows:
            members[number[piece_of[link]]].append(link)
    return [(own, borne) for index, own in members.items() if (borne := trimmed(carried[index], 1e-9))]


def _pass_on(carried: dict[Hashable, Linear], child: Hashable, parent: Hashable) -> None:
    """A piece leans on the cut above it with the sum of its loads, and a cut hands all it bears to its piece."""
    if isinstance(parent, tuple) and carried[child]:
        resultant: Linear = {parent[1]: np.sum(list(carried[child].values()), axis=0)}
        carried[child] = added(carried[child], resultant, -1)
        carried[parent] = added(carried[parent], resultant)
    elif isinstance(child, tuple):
        carried[parent] = added(carried[parent], carried[child])
