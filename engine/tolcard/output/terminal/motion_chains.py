"""The chain of each motion, on the terminal."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rich.console import RenderableType
from rich.text import Text

from tolcard.expert.translation import control_words, retold
from tolcard.files.language import tr
from tolcard.output.terminal.layout import two_columns
from tolcard.planning.results.motion_chains import Link, MotionChain


def chain_blocks(chains: Sequence[MotionChain]) -> Iterator[RenderableType]:
    if not chains:
        yield Text(tr("No motion was followed from one setup to another."), style="dim")
    for (requirement, goal), group in groupby(chains, key=lambda chain: (chain.requirement, chain.goal)):
        rows = [(Text(requirement, style="bold"), Text(control_words(goal), style="dim"))]
        rows += [(Text(), line) for chain in group for line in _lines(chain)]
        yield from (Text(), two_columns(rows))


def _lines(chain: MotionChain) -> Iterator[Text]:
    motion = retold(chain.motion) + (tr(", through a lever") if chain.lever else "")
    path = tr("broken, since {why}", why=retold(chain.broken)) if chain.broken else " – ".join(chain.surfaces)
    yield Text.assemble((motion, "bold"), tr(": "), (path, "red" if chain.broken else ""))
    for link in chain.links:
        words = tr("{of} to {to} in {setup}", of=link.of, to=link.to, setup=link.setup)
        yield Text.assemble("  ", words, (_outcome(link), "dim"))


def _outcome(link: Link) -> str:
    if link.case is None:
        return ""
    held = tr("spec {id}", id=link.spec) if link.spec else tr("no spec needed")
    caution = tr(" (earlier setups affect it)") if link.alone is False else ""
    return tr(": case {case}, {held}", case=link.case, held=held) + caution
