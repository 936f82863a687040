"""Why a drafted setup is as it is. The file names the rules that drafted it."""

from collections.abc import Iterator

from tolcard.files.language import tr
from tolcard.files.language.prose import sentence
from tolcard.model.project import Setup
from tolcard.planning.results.record import Consultation


def setup_story(result: Consultation, setup: Setup) -> Iterator[list[str]]:
    """Paragraphs, each a list of sentences."""
    rules = result.reasoning.study.shop.rules.rules
    if not (ids := [id for key, ids in setup.attributes.items() if key.split("-")[0] == "rules" for id in ids.split()]):
        yield [tr("Setup {id} was written by hand, so no rule chose it.", id=setup.id)]
        return
    yield [tr("Setup {id} was drafted by these rules. They do not cover what has been edited since.", id=setup.id)]
    for id in ids:
        yield [sentence(tr(rules[id].title)), tr(rules[id].because), f"[{id}]"] if id in rules else [f"[{id}]"]
