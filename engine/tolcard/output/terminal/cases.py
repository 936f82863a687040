"""The reclassification cases: as a table of the seven classes, or one by one."""

from collections.abc import Iterator

from rich import box
from rich.console import RenderableType, group
from rich.table import Table
from rich.text import Text

from tolcard.expert.authoring.cases import Cases
from tolcard.expert.translation import word
from tolcard.files.language import tr
from tolcard.output.explain.phrases import MGDES
from tolcard.output.terminal.layout import two_columns


@group()
def cases_table(found: Cases) -> Iterator[RenderableType]:
    yield Text(
        tr("The {count} TTRS (SATT) cases: the class that two surfaces have together", count=len(found.cases)), "bold"
    )
    number = {name: str(index) for index, name in enumerate(found.classes, 1)}
    table = Table("", *number.values(), box=box.SIMPLE_HEAD)
    for first in found.classes:
        own = (
            [case for case in found.cases if {case.first, case.second} == {first, second}] for second in found.classes
        )
        cells = (" ".join(sorted((number.get(case.result, "?") for case in cases), reverse=True)) for cases in own)
        table.add_row(Text(f"{number[first]} {word(first)}"), *cells)
    yield table
    yield Text(tr("A cell has one class for each case of its pair. The table is symmetric, so each case counts once."))
    yield Text(tr("For the conditions, name two classes: tolcard cases cylindrical planar"))


@group()
def cases_list(found: Cases) -> Iterator[RenderableType]:
    for index, case in enumerate(found.cases):
        yield Text("\n" * bool(index) + tr(case.title), "bold")
        rows = {
            tr("condition"): tr(" or ").join(map(word, case.relations)) or tr("always"),
            tr("result"): word(case.result),
            tr("MGDE"): tr(MGDES[case.mgde]),
            tr("rule"): case.rule,
            tr("because"): tr(case.because),
        }
        yield two_columns((Text(f"  {name}", "dim"), Text(text)) for name, text in rows.items())
