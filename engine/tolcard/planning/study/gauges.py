"""The gauges that the shop has, as the rules are told of them."""

from collections.abc import Iterator

from tolcard.expert.inference.facts import Fact, stated
from tolcard.model.knowledge.tables import Knowledge

# For a gauge with no stated reach, in millimetres.
_ANY_LENGTH = 1e6


def gauge_facts(knowledge: Knowledge, millimetres: float) -> Iterator[Fact]:
    for name, row in knowledge.gauges_at_hand().items():
        yield (gauge := stated("gauge", {"name": name, "rank": row.rank, "by-hand": row.by_hand}))
        reach = {"at-least": row.at_least / millimetres, "up-to": (row.up_to or _ANY_LENGTH) / millimetres}
        for what in row.reads:
            uncertainty = row.uncertainty if what == "angle" else float(f"{row.uncertainty / millimetres:.2g}")
            yield stated("gauge-reads", {"gauge": name, "what": what, **reach, "uncertainty": uncertainty}, [gauge])
