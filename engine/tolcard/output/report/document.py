"""A report's content, before it is laid out as a web page or on paper. Every string in it is plain text."""

from dataclasses import dataclass

from tolcard.output.report.drawing.canvas import Figure


@dataclass(frozen=True)
class Text:
    """`tone` is plain, strong, small, quiet, good or bad."""

    text: str
    tone: str = "plain"


Cell = tuple[Text | Figure, ...]


@dataclass(frozen=True)
class Row:
    """`keys` are those of the requirements that it belongs to. On a web page it opens on its `explanation`."""

    cells: tuple[Cell, ...]
    keys: tuple[str, ...] = ()
    explanation: tuple[str, ...] = ()


@dataclass(frozen=True)
class Table:
    """`widths` are shares of its width. One that is `unbroken` goes on to the next page whole, if it must."""

    headings: tuple[str, ...]
    widths: tuple[float, ...]
    rows: tuple[Row, ...]
    unbroken: bool = False


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Group:
    """Kept together on one page."""

    items: tuple[Text | Figure, ...]
    keys: tuple[str, ...] = ()


Block = Heading | Text | Figure | Table | Group


@dataclass(frozen=True)
class Field:
    """A box in the title block, `span` twelfths of its width."""

    label: str
    value: Text
    span: int


@dataclass(frozen=True)
class Sheet:
    """It starts a page, and its title block heads every page that it runs on to."""

    name: str
    fields: tuple[Field, ...]
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class Document:
    """`choices` has the key, the id and the tone of each requirement."""

    title: str
    language: str
    paper: str
    sheets: tuple[Sheet, ...]
    choices: tuple[tuple[str, str, str], ...]
