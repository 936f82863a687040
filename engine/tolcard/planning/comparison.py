"""Both transfer methods on one project."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tolcard.expert.shop import ShopPaths
from tolcard.files.document import read_document
from tolcard.files.storage import FilePath
from tolcard.planning.cards.consult import run_consultation
from tolcard.planning.results.record import RESULT_FORMAT, Consultation
from tolcard.planning.study.study import study_of
from tolcard.planning.transfer.links import CHAINS, RATIONAL


@dataclass(frozen=True)
class Comparison:
    rational: Consultation
    chains: Consultation

    @property
    def by_method(self) -> dict[str, Consultation]:
        return {RATIONAL: self.rational, CHAINS: self.chains}

    @property
    def guaranteed(self) -> bool:
        """Whether one method or the other guarantees the whole drawing."""
        return self.rational.guaranteed or self.chains.guaranteed

    def ratio(self, requirement: str) -> float | None:
        """The achievable value by chains over that by the rational method, where both have one."""
        rational, chains = (result.verdicts[requirement].achievable for result in self.by_method.values())
        return round(chains / rational, 4) if rational and chains is not None else None

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        rows = []
        for id in self.rational.verdicts:
            verdicts = {method: result.verdicts[id] for method, result in self.by_method.items()}
            fared = {method: {"verdict": v.verdict, "achievable": v.achievable} for method, v in verdicts.items()}
            rows.append({"id": id, "ratio": self.ratio(id)} | fared)
        results = {method: result.to_dict() for method, result in self.by_method.items()}
        return {"format": RESULT_FORMAT, "requirements": rows, **results}


def compare(path: FilePath, *, shop: ShopPaths = ()) -> Comparison:
    """Consult a project file by each method, without advice. Raises InputError."""
    document = read_document(Path(path))
    rational = study_of(document, shop)
    return Comparison(run_consultation(rational), run_consultation(study_of(document, rational.shop, CHAINS)))
