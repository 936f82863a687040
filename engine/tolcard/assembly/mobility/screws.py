"""One motion: as a screw, a twist, a dual quaternion and words."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from tolcard.model.vectors import Array, cross


@dataclass(frozen=True, eq=False)
class Motion:
    """A translation has no `point`. `pitch` is the slide for each radian, negative for a left hand.

    An `example` stands for a family of one-way motions. One that `binds` can start, but jams at once.
    """

    direction: Array
    point: Array | None = None
    pitch: float = 0.0
    both_ways: bool = True
    example: bool = False
    binds: bool = False

    @property
    def kind(self) -> str:
        return "translation" if self.point is None else "helical" if self.pitch else "rotation"

    @property
    def twist(self) -> Array:
        """The spin, then the velocity at the origin."""
        if self.point is None:
            return np.hstack([np.zeros(3), self.direction])
        return np.hstack([self.direction, cross(self.point, self.direction) + self.pitch * self.direction])

    def dual_quaternion(self, amount: float = 1.0) -> Array:
        """After `amount` radians, or that length of a translation: the real w, x, y, z, then the dual ones."""
        angle, slide = (0.0, amount) if self.point is None else (amount, self.pitch * amount)
        moment = np.zeros(3) if self.point is None else cross(self.point, self.direction)
        cos, sin = math.cos(angle / 2), math.sin(angle / 2)
        return np.hstack([cos, sin * self.direction, -slide / 2 * sin, sin * moment + slide / 2 * cos * self.direction])

    def to_dict(self) -> dict[str, Any]:
        point, pitch = (None, None) if self.point is None else (numbers(self.point), round(self.pitch, 6))
        return {
            "kind": self.kind,
            "both_ways": self.both_ways,
            "example": self.example,
            "binds": self.binds,
            "screw": {"direction": numbers(self.direction), "point": point, "pitch": pitch},
            "twist": numbers(self.twist),
            "dual_quaternion": numbers(self.dual_quaternion()),
        }


def numbers(values: Array, decimals: int = 6) -> Any:
    return (np.round(values, decimals) + 0.0).tolist()


def point_text(point: Array) -> str:
    return "(" + ", ".join(f"{value:g}" for value in numbers(point, 3)) + ")"


def direction_text(direction: Array, signed: bool = True) -> str:
    index = int(np.abs(direction).argmax())
    if np.sort(np.abs(direction))[1] > 5e-4:
        return point_text(direction)
    return ("+" if direction[index] > 0 else "-") * signed + "xyz"[index]
