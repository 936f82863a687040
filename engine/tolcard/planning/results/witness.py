"""A witness. These classes are public: fields may be added, and none is taken away."""

from dataclasses import dataclass

from tolcard.model.vectors import Vector


@dataclass(frozen=True)
class PointDeviation:
    """A nominal point and its displacement, both in the drawing's coordinates."""

    at: Vector
    by: Vector


@dataclass(frozen=True)
class SurfaceDeviation:
    """Points lie on a face, on a median line or an axis, or at a sphere's centre.

    The first `gauge_points` are the corners, the rim or the ends. The rest show a `form_error`, if there is one.
    `normal` is a face's, out of the material. `diameter` is given where it matters.
    """

    surface: str
    points: tuple[PointDeviation, ...]
    gauge_points: int
    form_error: float
    normal: Vector | None = None
    diameter: float | None = None


@dataclass(frozen=True)
class Reading:
    """The zone that the part needs for one spec."""

    spec: str
    description: str
    tolerance: float
    measured: float


@dataclass(frozen=True)
class Witness:
    """The part needs a zone of `needed` where the drawing allows `tolerance`. Surfaces not listed are nominal.

    `unbounded` says that the proof found no limit, so the search stopped at a part that misses clearly.
    What is `missed` is a zone, a size or the stock; the last two by half of what `needed` exceeds `tolerance` by.
    """

    requirement: str
    needed: float
    tolerance: float
    datum_fit: str
    unbounded: bool
    surfaces: tuple[SurfaceDeviation, ...]
    readings: tuple[Reading, ...]
    missed: str = "zone"
