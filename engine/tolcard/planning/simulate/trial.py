"""A run of simulated parts, and what each error contributes to it."""

from collections import Counter
from collections.abc import Iterable, Mapping

import numpy as np

from tolcard.files.progress import Progress
from tolcard.model.project import Requirement
from tolcard.model.vectors import Array
from tolcard.planning.simulate.machining import Batch, Machining, Source
from tolcard.planning.simulate.measures import Measure
from tolcard.planning.simulate.result import Contributor
from tolcard.planning.simulate.scatter import generator
from tolcard.planning.simulate.tally import Tally

# Parts made at once: enough to hide Python's overhead, and few enough to stay in the cache.
CHUNK = 8192
_PARTS_FOR_CONTRIBUTORS = 4096
_NO_WEIGHT = 1e-22


def sources_of(machining: Machining, measure: Measure) -> list[Source]:
    """Raises OutOfScope if one of them has no model."""
    perfect = Batch(machining, lambda source: None)
    measure.read(perfect)
    return list(perfect.errors)


class Trial:
    def __init__(self, machining: Machining, measures: Mapping[Requirement, Measure], seed: int) -> None:
        self.machining, self.measures, self.seed = machining, measures, seed
        self.weights = self._weigh()

    def run(self, parts: int, progress: Progress) -> tuple[dict[Requirement, Tally], Counter[str], int]:
        """Each zone's tally; for each id, how many parts failed any of its zones; and how many failed any at all."""
        streams = self._streams(self._sources_that_matter())
        tallies, failures, scrap = {zone: Tally(m) for zone, m in self.measures.items()}, Counter[str](), 0
        for done in range(0, parts if tallies else 0, CHUNK):
            count = min(CHUNK, parts - done)
            batch, failed = self._batch(streams, count), dict[str, Array]()
            for zone, tally in tallies.items():
                failed[zone.id] = tally.add(tally.measure.read(batch), count) | failed.get(zone.id, False)
            batch.close()
            failures.update({name: int(own.sum()) for name, own in failed.items()})
            scrap += int(np.any(list(failed.values()), axis=0).sum())
            progress("Making parts", done + count, parts)
        return tallies, failures, scrap

    def contributors(self, zone: Requirement) -> tuple[Contributor, ...]:
        own = {source: weights[zone] for source, weights in self.weights.items() if zone in weights}
        whole = max(sum(own.values()), _NO_WEIGHT)
        shares = [Contributor(s.error, s.setup, s.surface, round(weight / whole, 4)) for s, weight in own.items()]
        ranked = sorted(shares, key=lambda each: (-each.share, each.setup, each.surface))
        return tuple(each for each in ranked if each.share and whole > _NO_WEIGHT)

    def _streams(self, sources: Iterable[Source]) -> dict[Source, np.random.Generator]:
        return {source: generator(self.seed, source.error, source.setup, source.surface) for source in sources}

    def _batch(self, streams: Mapping[Source, np.random.Generator], count: int) -> Batch:
        return Batch(self.machining, lambda s: s.scatter.draw(streams[s], count) if s in streams else None)

    def _moves(self, zone: Requirement, batch: Batch, other: Batch) -> Array:
        (least, greatest), (other_least, other_greatest) = map(self.measures[zone].read, (batch, other))
        return np.asarray(np.maximum(np.abs(least - other_least), np.abs(greatest - other_greatest)))

    def _weigh(self) -> dict[Source, dict[Requirement, float]]:
        """The mean square of how far each error alone moves each reading: its variance, in a linear stack."""
        weights: dict[Source, dict[Requirement, float]] = {}
        for zone, measure in self.measures.items():
            for source in sources_of(self.machining, measure):
                weights.setdefault(source, {})[zone] = 0.0
        perfect = self._batch({}, 1)
        for source, zones in weights.items():
            # The same stream for all, so that equal errors get equal shares.
            alone = self._batch({source: generator(self.seed)}, _PARTS_FOR_CONTRIBUTORS)
            weights[source] = {zone: float(np.mean(self._moves(zone, alone, perfect) ** 2)) for zone in zones}
            alone.close()
        return weights

    def _sources_that_matter(self) -> list[Source]:
        """Many errors move a surface and its datums alike, and need not be drawn. A sample confirms it."""
        felt = [source for source, weights in self.weights.items() if max(weights.values()) > _NO_WEIGHT]
        some, every = (self._batch(self._streams(sources), 256) for sources in (felt, self.weights))
        agree = all(self._moves(zone, some, every).max() < 1e-9 for zone in self.measures)
        return felt if agree else list(self.weights)
