"""The basket: the surfaces still to be related, with the loads that each carries."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.model.controls import Control, Datums, Feature, label, positive
from tolcard.model.geometry.linear import SAME, Linear, row_space
from tolcard.model.project import CONTACT
from tolcard.model.surfaces import Kind
from tolcard.model.vectors import Array, Vector, as_vector
from tolcard.proof.process import Process


@dataclass(frozen=True, eq=False)
class Basket:
    """`spent` is the width that the specs so far take on each facet; `causes` say why a surface is loaded.

    `datums` are all those that the loads have come through.
    """

    process: Process
    goal: Control
    weights: Array
    loads: Linear
    spent: Array
    causes: Mapping[str, tuple[Fact, ...]]
    datums: Datums

    @classmethod
    def of(cls, process: Process, goal: Control, route: Fact) -> "Basket":
        gauge = process.part.located(goal)
        # Scaled so that each direction of load has the size 1, and one threshold tells a load from rounding.
        mix, strengths, _ = np.linalg.svd(gauge.basis @ gauge.rows, full_matrices=len(gauge.basis) > 6)
        strengths = np.ones(len(mix)) if len(goal.of) > 1 else strengths
        weights, loads = gauge.facets.sample @ mix * strengths, gauge.spread(mix.T @ gauge.basis / strengths[:, None])
        causes = dict.fromkeys(map(process.part.host, goal.surfaces), (route,))
        return cls(process, goal, weights, loads, np.zeros(len(weights)), causes, goal.datums)

    def after(self, control: Control, loads: Linear, spent: Array, cause: Fact) -> "Basket":
        hosts = [self.process.part.host(name) for datum in control.datums for name in datum]
        causes = {**self.causes, **{name: (*self.causes.get(name, ()), cause) for name in hosts}}
        return replace(self, loads=loads, spent=self.spent + spent, causes=causes, datums=self.datums + control.datums)

    @cached_property
    def features(self) -> dict[str, Feature]:
        """Its surfaces, those of a group that are alike and cut together taken as one."""
        made_in, surfaces, features = self.process.project.made_in, self.process.part.surfaces, {}
        waiting = [str(name) for name in self.loads]
        groups = [group for group in (self.goal.of, *self.goal.datums) if len(group) > 1]
        while waiting:
            group = next((group for group in groups if waiting[0] in group), (waiting[0],))
            alike = surfaces[waiting[0]].kind.situation, made_in[waiting[0]]
            feature = tuple(n for n in group if n in waiting and (surfaces[n].kind.situation, made_in[n]) == alike)
            features[label(feature)] = feature
            waiting = [name for name in waiting if name not in feature]
        return features

    def form(self, feature: Feature) -> str:
        """A revolved surface counts as an axis when only its axis is loaded, and its flanks play no other part."""
        part, surface = self.process.part, self.process.part.surfaces[feature[0]]
        toleranced = surface.name in self.goal.of
        flanks = self.goal.zone is None if toleranced else self.process.project.datum_fit == CONTACT
        if flanks or not all(part.surfaces[name].is_revolved for name in feature):
            return surface.kind.situation
        zones = {name: part.zone(name, "diameter") for name in feature}
        beyond = [self.loads[name] @ (np.eye(6) - zone.inverse @ zone.rows) for name, zone in zones.items()]
        return "shape" if np.abs(beyond).max() > SAME else "axis"

    def directions(self, feature: Feature) -> Array:
        """Orthonormal rows: the directions in which its axes or centres are loaded."""
        if self.form(feature) not in ("axis", "point"):
            return self.process.part.surfaces[feature[0]].direction[None]
        forces = self._forces(feature, np.eye(self.weights.shape[1]))
        return row_space(forces, 1e-6 * float(np.abs(forces).max()))

    def main_directions(self, feature: Feature) -> tuple[Vector, ...]:
        """Those in which the facets load it most and least. Loads that are alike all round have none."""
        _, strengths, axes = np.linalg.svd(self._forces(feature, self.weights), full_matrices=False)
        alike = np.abs(strengths[:, None] - strengths) < 0.02 * strengths[0]
        distinct = (alike.sum(axis=1) == 1) & (strengths > 1e-6 * strengths[0])
        return tuple(positive(as_vector(axis)) for axis in axes[distinct])

    def _forces(self, feature: Feature, weights: Array) -> Array:
        part, forces = self.process.part, []
        for name in feature:
            zone = part.zone(name, "diameter")
            across = (zone.rows[:, 3:] @ part.space.axes)[: 3 if part.surfaces[name].kind is Kind.SPHERE else 2]
            forces.append((weights @ self.loads[name] @ zone.inverse).reshape(-1, len(across)) @ across)
        return np.concatenate(forces)

    def facts(self, step: str, goal_id: str, memory: Memory) -> list[Fact]:
        project, facts = self.process.project, []
        for name, feature in self.features.items():
            resultant = sum(self.loads[member][:, 3:] for member in feature)
            fields = {
                "step": step,
                "goal": goal_id,
                "surface": name,
                "form": self.form(feature),
                "role": "toleranced" if feature[0] in self.goal.of else "datum",
                "setup": project.made_in[feature[0]].id,
                "steps-back": len(project.setups) - 1 - project.when_made(feature[0]),
                "force": bool(np.abs(resultant).max() > SAME),
                "directions": len(self.directions(feature)),
            }
            premises = [*self.causes.get(feature[0], ()), *memory.all("cut", surface=feature[0])]
            facts.append(stated("load", fields, premises))
        return facts
