"""The public functions. Each raises InputError if it refuses a file.

What a plain consultation does not need is imported on use, to keep its start quick.
"""

from collections.abc import Collection
from pathlib import Path

from tolcard.expert.shop import ShopPaths
from tolcard.files.document import read_document
from tolcard.files.problems import Place, check_known
from tolcard.files.storage import FilePath
from tolcard.planning.cards.consult import run_consultation
from tolcard.planning.results.record import Consultation
from tolcard.planning.study.study import open_study
from tolcard.planning.transfer.links import RATIONAL


def consult(
    path: FilePath, *, shop: ShopPaths = (), advice: bool | Collection[str] = True, method: str = RATIONAL
) -> Consultation:
    """Derive the process cards of a project file, and prove them.

    `shop` names files or folders of a shop's own rules and knowledge. `advice` is False to try no
    remedies, or the ids of the requirements to try them all on, however large the project.
    `method` is "rational" or "chains".
    """
    result = run_consultation(open_study(path, shop, method))
    asked = [] if isinstance(advice, bool) else [advice] if isinstance(advice, str) else list(advice)
    for id in asked:
        check_known(Place(str(path)), "requirement", id, result.verdicts)
    if not advice or result.guaranteed:
        return result
    from tolcard.planning.advise.trials import with_advice

    return with_advice(result, asked)


def verify(path: FilePath, cards: FilePath, *, shop: ShopPaths = ()) -> Consultation:
    """Prove the cards in a YAML or JSON file against a project file."""
    from tolcard.model.reading.cardfile import read_cards
    from tolcard.planning.verify.written import verify_cards

    study = open_study(path, shop)
    return verify_cards(study, read_cards(read_document(Path(cards)), study.project))
