"""Joints that close a loop, and the room that they leave. A joint on no loop always goes together."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import networkx as nx
import numpy as np

from tolcard.assembly.mating import reduced
from tolcard.assembly.model import Joint
from tolcard.assembly.network import Network, on_parts
from tolcard.model.geometry.simplex import OPTIMAL, Simplex
from tolcard.model.geometry.zones import COARSE
from tolcard.model.vectors import Array

# An overlap below this, in the file's units, is rounding.
ROUNDING = 1e-8


@dataclass(frozen=True, eq=False)
class Room:
    """What each facet has to spare with the parts placed as well as they can be, and which facets press."""

    spare: Array
    pressures: Array


class Loop:
    """The clearance domain of some joints at their least clearance: `facets @ misfit ≤ limits`.

    A misfit has a run of entries for each joint, and `moves` gives it for rigid motions of the parts.
    """

    def __init__(self, network: Network, joints: Sequence[Joint]) -> None:
        self.network, self.joints = network, joints
        self.parts = [name for name in network.assembly.parts if any(name in joint.parts for joint in joints)]
        self.surfaces = dict.fromkeys(name for joint in joints for name in (joint.first, joint.second))
        self.clearances = np.array([max(j.clearance[0], 0.0) if j.clearance else j.touch.gap for j in joints])
        closed = [not (j.is_stop or width) for j, width in zip(joints, self.clearances, strict=True)]
        # Where parts float, all of the surfaces must clear each other, whatever the joint is said to bear on.
        bearing = [shut and joint.state != "floating" for joint, shut in zip(joints, closed, strict=True)]
        touches = [reduced(j.touch, j.kind) if bears else j.touch for j, bears in zip(joints, bearing, strict=True)]
        self.zones = [network.zone_of(touch) for touch in touches]
        blocks, self.margins = [], np.ones(len(joints))
        for index, (joint, zone) in enumerate(zip(joints, self.zones, strict=True)):
            gauges, self.margins[index] = (np.eye(len(zone.rows)), 1.0) if closed[index] else zone.gauge(COARSE)
            by_flanks = joint.kind == "slider" and not closed[index]
            blocks.append(-gauges if joint.is_stop or by_flanks else np.vstack([gauges, -gauges]))
        self.joint_of_facet = np.repeat(np.arange(len(joints)), [len(block) for block in blocks])
        self.joint_of_entry = np.repeat(np.arange(len(joints)), [len(zone.rows) for zone in self.zones])
        self.facets = np.zeros((len(self.joint_of_facet), len(self.joint_of_entry)))
        for index, block in enumerate(blocks):
            self.facets[np.ix_(self.joint_of_facet == index, self.joint_of_entry == index)] = block
        self.closed = np.array(closed)
        self.sides = np.array([1 if joint.is_stop else 2 for joint in joints])
        self.limits = (self.clearances / self.sides)[self.joint_of_facet]
        self.moves = on_parts(joints, [zone.rows for zone in self.zones], self.parts)[:, 6:]

    def least(self, spare: Array) -> float:
        """The deepest overlap, if there is one; otherwise the least gap, the closed joints aside."""
        gaps = spare[~self.closed[self.joint_of_facet]]
        return round(float(gaps.min() if len(gaps) and spare.min() > -ROUNDING else spare.min()), 10)

    def room(self, limits: Array, safely: bool = True) -> Room:
        """`safely` takes each round clearance as a polygon inside it, rather than outside."""
        reach = self.facets @ self.moves * (self.margins[self.joint_of_facet, None] if safely else 1)
        unit = float(np.abs(limits).max()) or 1.0
        # Closed joints have nothing to spare, so room is sought at the others; failing that, the least overlap.
        for sparing in (~self.closed[self.joint_of_facet], np.ones(len(limits), bool)):
            simplex = Simplex(reach.shape[1] + 1)
            least = np.eye(simplex.count)[-1]
            simplex.require(np.column_stack([reach, sparing]), -np.inf, limits / unit)
            simplex.require(least[None], -np.inf, 1.0)
            if simplex.maximise(least) == OPTIMAL:
                return Room(limits - reach @ simplex.point[:-1] * unit, simplex.pressures[:-1])
        return Room(limits, np.zeros(len(limits)))


def loops_of(network: Network) -> Iterator[Loop]:
    """Each goes together or not, whatever the others do."""
    joints = list(network.assembly.joints.values())
    graph = nx.Graph(joint.parts for joint in joints)
    groups = [[j for j in joints if block.issuperset(j.parts)] for block in nx.biconnected_components(graph)]
    for group in sorted(groups, key=lambda group: joints.index(group[0])):
        if len(group) > 1:
            yield Loop(network, group)
