"""A part, its drawing and its process plan."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from math import inf
from typing import Any, Literal

import numpy as np

from tolcard.files.problems import Place
from tolcard.model.controls import Characteristic, Control, Datums, Feature
from tolcard.model.dimensioning import is_wall, span_of
from tolcard.model.notation import Wording
from tolcard.model.sizes import aimed_size, over_the_coats
from tolcard.model.standards import millimetres_per
from tolcard.model.surfaces import Kind, Surface
from tolcard.model.title_block import TitleBlock
from tolcard.model.vectors import Array, Vector

STOCK = "stock"
CONTACT, LEAST_SQUARES = "contact", "least-squares"


@dataclass(frozen=True, eq=False)
class Requirement:
    """`offset` is how far the middle of off-centre limits lies from nominal, out of the material.

    A `distance` keeps that word in `written_as`, and is held as the position that it is read as.
    A stock removal whose allowance is still to be worked out has no tolerance. An entry that stands for
    several zones gives several requirements with one id. `together` names those that it is gauged with.
    One that `is_implied` is not in the file, but follows from a datum's modifier; its user `rests_on` it.
    A distance is `measured_from` a face, unless it is a two-point size. A `query` says what looks like a slip.
    Its offset runs `towards` a direction if that is not its face's normal, and lengthens it by `sense`. One with a
    single limit has an `open_end`, -1 or 1, where its `limits` say only what the shop aims at. A profile
    is `unequal` by how far the middle of its drawn zone lies outside the material.
    An ASME size that does not say Ⓔ is an envelope `by_rule_one`.
    """

    id: str
    control: Control
    tolerance: float | None
    place: Place
    written_as: Characteristic | Literal["stock-removal"]
    limits: tuple[float, float] | None = None
    offset: float = 0.0
    unread: str = ""
    together: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    is_implied: bool = False
    rests_on: tuple[str, ...] = ()
    measured_from: str = ""
    query: str = ""
    datum_boundaries: tuple[float | None, ...] = ()
    by_rule_one: bool = False
    towards: Vector | None = None
    sense: int = 1
    open_end: int = 0
    unequal: float = 0.0
    wording: Wording = field(default=Wording())
    note: str = ""
    is_key: bool = False

    @property
    def drawn_limits(self) -> tuple[float, float] | None:
        """An open end is infinite."""
        if not self.limits:
            return None
        return -inf if self.open_end < 0 else self.limits[0], inf if self.open_end > 0 else self.limits[1]

    def opened(self, more: float) -> "Requirement":
        """With the end that is open moved out."""
        assert self.limits and self.tolerance is not None
        limits = self.limits[0] - more * (self.open_end < 0), self.limits[1] + more * (self.open_end > 0)
        is_placed = self.control.type is not Characteristic.SIZE
        offset = self.offset + (self.sense * self.open_end * more / 2 if is_placed else 0.0)
        return replace(self, limits=limits, tolerance=self.tolerance + more, offset=offset)

    def shift(self, surfaces: Mapping[str, Surface]) -> Array:
        """Its offset, as a vector."""
        return np.multiply(self.offset, self.towards or surfaces[self.control.of[0]].direction)

    @property
    def is_stock_removal(self) -> bool:
        return self.written_as == "stock-removal"


@dataclass(frozen=True, eq=False)
class Locator:
    surfaces: Feature
    place: Place
    role: str | None = None
    repeatability: float | None = None
    fixture: str | None = None
    pin: tuple[float, float] | None = None


@dataclass(frozen=True, eq=False)
class Cut:
    surface: str
    place: Place
    process: str | None = None
    accuracy: float | None = None
    orientation_accuracy: float | None = None
    form_accuracy: float | None = None
    size_accuracy: float | None = None
    min_stock: float | None = None
    coat: tuple[float, float] | None = None


@dataclass(frozen=True, eq=False)
class Setup:
    id: str
    place: Place
    locators: tuple[Locator, ...]
    cuts: tuple[Cut, ...]
    machine: str | None = None
    attributes: Mapping[str, str] = field(default_factory=dict)
    fixture: str | None = None
    distortion: float = 0.0
    zeros: tuple[Locator, ...] = ()
    removes: Feature = ()
    # All that it is zeroed on, even where that changes no motion.
    touched: tuple[Locator, ...] = ()

    @property
    def located_on(self) -> Datums:
        return tuple(locator.surfaces for locator in self.locators)

    @cached_property
    def datums(self) -> Datums:
        """The machine's frame: the locators, and then the points that it is zeroed on."""
        return tuple(locator.surfaces for locator in (*self.locators, *self.zeros))

    @cached_property
    def surfaces(self) -> Feature:
        return tuple(cut.surface for cut in self.cuts)


@dataclass(frozen=True, eq=False)
class FixedValue:
    """The planner's own value for the specs on `of` that match whatever else is given."""

    of: Feature
    tolerance: float
    place: Place
    type: Characteristic | None = None
    datums: Datums | None = None

    def applies_to(self, control: Control) -> bool:
        same_type = control.type == self.type if self.type else control.has_frame and not control.orients_only
        same_datums = self.datums is None or list(map(set, self.datums)) == list(map(set, control.datums))
        return same_type and set(control.of) == set(self.of) and same_datums


@dataclass(frozen=True, eq=False)
class Project:
    """`setups` starts with the stock, which makes every surface that no other setup cuts."""

    part: str
    surfaces: Mapping[str, Surface]
    requirements: tuple[Requirement, ...]
    setups: tuple[Setup, ...]
    units: str = "mm"
    standard: str = "iso"
    datum_fit: str = CONTACT
    min_stock: float | None = None
    fixed: tuple[FixedValue, ...] = ()
    shop: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    place: Place = field(default=Place(""))
    groups: Mapping[str, Feature] = field(default_factory=dict)
    general_tolerances: TitleBlock | None = None
    outline: tuple[Array, ...] = ()
    machines: Mapping[str, Any] = field(default_factory=dict)
    letters: Mapping[str, str] = field(default_factory=dict)
    drawing: str | None = None
    revision: str | None = None
    material: str | None = None

    def locating_word(self, surface: Surface) -> Characteristic:
        """ASME keeps position for features of size, and locates a face by its profile."""
        by_profile = self.standard == "asme" and surface.kind is Kind.PLANE
        return Characteristic.PROFILE if by_profile else Characteristic.POSITION

    def members(self, names: Iterable[str]) -> Feature:
        return tuple(member for name in names for member in self.groups.get(name, (name,)))

    @cached_property
    def zones(self) -> Mapping[str, list[Requirement]]:
        """What each id on the drawing stands for."""
        zones: dict[str, list[Requirement]] = {}
        for requirement in self.requirements:
            zones.setdefault(requirement.id, []).append(requirement)
        return zones

    @cached_property
    def size_limits(self) -> Mapping[str, tuple[float, float]]:
        """What every size on the drawing allows, for each surface that has both limits."""
        return {name: own for name, own in self._drawn_sizes.items() if own[1] - own[0] < inf}

    @cached_property
    def size_aims(self) -> Mapping[str, tuple[float, float]]:
        """The same, and what the shop aims at where a size has one limit or only a wall. No proof rests on those."""
        aims = {r.control.of[0]: r.limits for r in self._sizes if r.limits and r.open_end} | dict(self.size_limits)
        for wall in (r for r in self.requirements if r.limits and not r.unread and is_wall(r.control, self.surfaces)):
            aimed = partial(aimed_size, self.surfaces, aims)
            ends = zip(wall.control.surfaces, wall.control.sides, strict=True)
            name, side = next(((name, side) for name, side in ends if side and name not in aims), ("", 0))
            if name and wall.limits and not self.surfaces[name].before:
                span = span_of(wall.control, self.surfaces, aimed)
                has_room = wall.open_end and wall.limits[0] < abs(span.value) < wall.limits[1]
                size = aimed(name) + (0 if has_room else 2 * side * span.excess(wall.limits))
                aims |= {name: (size, size)} if size != self.surfaces[name].diameter else {}
        return over_the_coats(self.surfaces, aims, keeping=aims)

    @cached_property
    def _sizes(self) -> list[Requirement]:
        return [r for r in self.requirements if r.control.type is Characteristic.SIZE and not r.unread]

    @cached_property
    def _drawn_sizes(self) -> dict[str, tuple[float, float]]:
        limits: dict[str, tuple[float, float]] = {}
        for size in self._sizes:
            if own := size.drawn_limits:
                low, high = limits.get(name := size.control.of[0], own)
                limits[name] = max(low, own[0]), min(high, own[1])
        return limits

    @cached_property
    def treatments(self) -> tuple[Setup, ...]:
        """The setups that distort the part."""
        return tuple(setup for setup in self.setups if setup.distortion)

    @cached_property
    def off_centre(self) -> float:
        """How far the drawing's limits can take a working dimension from nominal."""
        sizes = [abs(limit - self.surfaces[name].diameter) for name, own in self.size_aims.items() for limit in own]
        return sum(abs(requirement.offset) for requirement in self.requirements) + max(sizes, default=0.0)

    @cached_property
    def made_in(self) -> Mapping[str, Setup]:
        made = {name: setup for setup in self.setups for name in setup.surfaces}
        return made | {name: made[surface.host] for name, surface in self.surfaces.items() if surface.host}

    @cached_property
    def cut_of(self) -> Mapping[str, Cut]:
        return {cut.surface: cut for setup in self.setups for cut in setup.cuts}

    @cached_property
    def order(self) -> Mapping[str, int]:
        return {setup.id: index for index, setup in enumerate(self.setups)}

    @cached_property
    def listed(self) -> Mapping[str, int]:
        """Each surface's place in the file."""
        return {name: index for index, name in enumerate(self.surfaces)}

    @cached_property
    def removed_in(self) -> Mapping[str, Setup]:
        """The surfaces that are cut away with nothing in their place."""
        return {name: setup for setup in self.setups for name in setup.removes}

    def is_gone(self, name: str, setup: str) -> bool:
        """Whether an earlier setup has removed it."""
        remover = self.removed_in.get(self.surfaces[name].host or name)
        return remover is not None and self.order[remover.id] < self.order[setup]

    def is_recut(self, name: str, setup: str) -> bool:
        """Whether that setup cuts it again. A coat leaves the surface under it there."""
        later = self.surfaces.get(self.surfaces[self.surfaces[name].host or name].before or "")
        return later is not None and not later.coats and self.made_in[later.name].id == setup

    def when_made(self, surface: str) -> int:
        return self.order[self.made_in[surface].id]

    def cut_alike(self, name: str) -> Feature:
        """The members of its pattern or group that its setup cuts; or else itself."""
        group = next((members for members in self.groups.values() if name in members), (name,))
        return tuple(member for member in group if self.made_in[member] is self.made_in[name])

    def finished(self, name: str) -> str:
        """The last state of a surface."""
        while later := self.surfaces[name].before:
            name = later
        return name

    def blank_allowances(self, name: str) -> set[str]:
        """The states, itself and later ones, whose allowances must be known before its place or size is."""
        surface, blanks = self.surfaces[self.surfaces[name].host or name], set()
        while surface.before:
            blanks |= {surface.name} if surface.allowance is None else set()
            surface = self.surfaces[surface.before]
        return blanks

    @property
    def millimetres(self) -> float:
        """Millimetres in one of the project's units."""
        return millimetres_per(self.units)


@dataclass(frozen=True)
class Boxed:
    """A dimension as a card gives it. `along` points from `start` to `of`; what is None was left unsaid."""

    kind: str | None
    value: float
    of: str | None = None
    start: str | None = None
    along: Vector | None = None


@dataclass(frozen=True, eq=False)
class CardSpec:
    """A spec as it stands on a card. `offset` moves its zone off nominal, for off-centre working dimensions.

    One with a `doubt` holds less than its control would. It proves only the requirements that it `copies`,
    as does a distance's `twin`, which reads the same words as the drawing does. Its dimensions are `complete`
    if none is left to be understood; their rounding moves its zone by up to `miss`. A two-point size `is_turned`
    if it is read from its other face.
    """

    id: str
    setup: str
    control: Control
    tolerance: float
    serves: tuple[str, ...] = ()
    offset: Vector | None = None
    limits: tuple[float, float] | None = None
    boxed: tuple[Boxed, ...] = ()
    place: Place = field(default=Place(""))
    doubt: str = ""
    copies: tuple[str, ...] = ()
    twin: "CardSpec | None" = None
    bows: bool = False
    is_separate: bool = False
    complete: bool = False
    miss: float = 0.0
    datum_boundaries: tuple[float | None, ...] = ()
    query: str = ""
    is_turned: bool = False
    # How its line is checked. An open end of its limits is infinite.
    written_limits: tuple[float, float] | None = None
    gauge: str | None = None
    check: str | None = None
