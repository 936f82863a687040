"""The order in which rules fire.

Facts are never retracted, so a rule that says "not X", or chooses the best X, must wait until every X
is in. Each rule gets the earliest stage at which that is so.
"""

from collections import defaultdict
from collections.abc import Sequence

import networkx as nx

from tolcard.expert.inference.rules import Conclusion, Pattern, Rule
from tolcard.files.problems import refusal


def may_match(conclusion: Conclusion, pattern: Pattern) -> bool:
    return conclusion.kind == pattern.kind and all(
        "$" in str(conclusion.fields[name]) or conclusion.fields[name] in values
        for name, values in pattern.allowed.items()
    )


def dependency_graph(rules: Sequence[Rule]) -> nx.DiGraph:
    """An edge runs from a rule to each rule that reads its conclusions, and `waits` if that one must."""
    producers = defaultdict(list)
    for rule in rules:
        for conclusion in rule.conclusions:
            producers[conclusion.kind].append((rule, conclusion))
    graph = nx.DiGraph()
    graph.add_nodes_from(rule.id for rule in rules)
    for rule in rules:
        reads = [(pattern, rule.choice is not None) for pattern in rule.patterns]
        for pattern, waits in reads + [(pattern, True) for pattern in rule.absent]:
            for producer, conclusion in producers[pattern.kind]:
                if may_match(conclusion, pattern):
                    graph.add_edge(producer.id, rule.id, waits=waits)
    return graph


def stage_of_each(rules: Sequence[Rule]) -> dict[str, int]:
    graph = dependency_graph(rules)
    cycles = nx.condensation(graph)
    cycle_of = cycles.graph["mapping"]
    stage = dict.fromkeys(cycles, 0)
    for cycle in nx.topological_sort(cycles):
        for producer, reader, waits in graph.in_edges(sorted(cycles.nodes[cycle]["members"]), data="waits"):
            if waits and cycle_of[producer] == cycle:
                loop = [*nx.shortest_path(graph, reader, producer), reader]
                last = [rule for rule in rules if rule.id in loop][-1]
                fix = "a rule cannot depend, by 'not' or 'choose', on what follows from its own conclusion"
                raise refusal(last.place, f"a cycle through negation: {' → '.join(loop)}", fix)
            stage[cycle] = max(stage[cycle], stage[cycle_of[producer]] + waits)
    return {rule.id: stage[cycle_of[rule.id]] for rule in rules}
