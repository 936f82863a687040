"""Parts, the joints between them, and what the whole must do. A surface is named `part.surface`."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from tolcard.expert.inference.facts import Fact
from tolcard.expert.shop import Shop
from tolcard.files.document import Document
from tolcard.files.problems import Place
from tolcard.model.controls import Control
from tolcard.model.geometry.part import Part
from tolcard.model.project import Project
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import Array


def part_of(surface: str) -> str:
    return surface.partition(".")[0]


@dataclass(frozen=True, eq=False)
class Component:
    """A part in the assembly. `project` is in the part's own axes, and the columns of `turn` are those axes."""

    name: str
    project: Project
    document: Document
    zones: Mapping[str, float]
    keep: tuple[str, ...]
    turn: Array
    origin: Array
    is_inline: bool
    place: Place


@dataclass(frozen=True, eq=False)
class Touch:
    """What two surfaces share when they mate: the contact element.

    Each of `points` is held along each of `directions`. A one-sided contact has one direction, out of the
    first surface, and a nominal `gap`. With `like`, the contact is that piece of the first surface instead.
    """

    points: Array
    directions: Array
    gap: float = 0.0
    like: Surface | None = None


@dataclass(frozen=True, eq=False)
class Joint:
    """`clearance` is the least and the most, on the diameter or the width; a one-sided joint has none.

    `follows_sizes` says that it comes from the size limits of the two surfaces.
    """

    id: str
    first: str
    second: str
    kind: str
    state: str
    clearance: tuple[float, float] | None
    touch: Touch
    facts: tuple[Fact, ...]
    place: Place
    follows_sizes: bool = False
    doubt: Fact | None = None
    query: str = ""

    @property
    def parts(self) -> tuple[str, str]:
        return part_of(self.first), part_of(self.second)

    @property
    def is_stop(self) -> bool:
        """Whether it only keeps the surfaces from passing through each other."""
        return self.clearance is None and self.state == "floating"


@dataclass(frozen=True, eq=False)
class Function:
    """A functional requirement. A distance is measured `along` a direction, `at` a point or all over its surface."""

    id: str
    control: Control
    tolerance: float
    place: Place
    limits: tuple[float, float] | None = None
    nominal: float = 0.0
    along: Array | None = None
    at: Array | None = None

    @property
    def description(self) -> str:
        if self.along is None:
            return str(self.control)
        return f"distance of {self.control.of[0]} from {self.control.datums[0][0]}"


@dataclass(frozen=True, eq=False)
class Assembly:
    """`surfaces` are in the assembly's axes, and `sizes` are the limits of those that have any."""

    name: str
    units: str
    parts: Mapping[str, Component]
    surfaces: Mapping[str, Surface]
    sizes: Mapping[str, tuple[float, float]]
    joints: Mapping[str, Joint]
    functions: Mapping[str, Function]
    document: Document
    shop: Shop
    warnings: tuple[str, ...] = ()

    @cached_property
    def geometry(self) -> Part:
        """All the surfaces as one part, so that every twist is in the same coordinates."""
        return Part(self.surfaces)

    def members(self, names: Iterable[str]) -> tuple[str, ...]:
        """With each group or pattern replaced by its surfaces."""
        return tuple(member for name in names for member in self._groups.get(name, (name,)))

    @cached_property
    def _groups(self) -> dict[str, list[str]]:
        groups = [(owner, *group) for owner, part in self.parts.items() for group in part.project.groups.items()]
        return {f"{owner}.{name}": [f"{owner}.{member}" for member in members] for owner, name, members in groups}
