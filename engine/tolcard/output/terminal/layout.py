"""The shapes that the terminal's views are made of."""

from collections.abc import Iterable, Sequence

from rich.console import Group, JustifyMethod, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from tolcard.proof.verdicts import GUARANTEED, NOT_ANALYSED

_STYLES = {GUARANTEED: "bold green", NOT_ANALYSED: "bold yellow"}


def verdict_style(verdict: str) -> str:
    return _STYLES.get(verdict, "bold red")


def heading(title: str) -> Text:
    return Text.assemble("\n", (title, "bold underline"))


def indented(*details: RenderableType, by: int = 4) -> Padding:
    return Padding(Group(*details), (0, 0, 0, by), expand=False)


def two_columns(rows: Iterable[tuple[Text, RenderableType]], width: int | None = None) -> Table:
    table = Table.grid(padding=(0, 2))
    table.add_column(min_width=width, max_width=24, overflow="fold")
    table.add_column(overflow="fold")
    for row in rows:
        table.add_row(*row)
    return table


def figures_table(sides: Sequence[JustifyMethod], gap: int = 1) -> Table:
    """Columns of figures that never wrap, each set to one of the `sides`, and then a column of words."""
    table = Table.grid(padding=(0, gap))
    for side in sides:
        table.add_column(justify=side, no_wrap=True)
    table.add_column(overflow="fold")
    return table


def warnings_table(warnings: Iterable[str]) -> Table:
    return two_columns((Text("!", style="bold yellow"), Text(warning)) for warning in warnings)
