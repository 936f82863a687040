"""How many motions some surfaces hold together, if the part rests on them."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from tolcard.model.surfaces import Kind, Surface
from tolcard.model.vectors import Array
from tolcard.planning.draft.solid import Solid

# The least angle, in radians, at which a locator holds a motion firmly.
FIRM = 0.02


class Measured(Protocol):
    solid: Solid
    extremes: Array


def motions_held(part: Measured, surfaces: Sequence[Surface], floor: float = FIRM, turning: bool = True) -> int:
    """Without `turning`, only the translations count."""
    if not surfaces:
        return 0
    centre, size = part.extremes.mean(axis=0), float(np.linalg.norm(np.ptp(part.extremes, axis=0)))
    rows = np.vstack([_wrenches(part.solid, surface, centre, size) for surface in surfaces])
    return int((np.linalg.svd(rows if turning else rows[:, :3], compute_uv=False) > floor).sum())


def _wrenches(solid: Solid, surface: Surface, centre: Array, size: float) -> Array:
    """Orthonormal rows that span the forces which contact with it can exert."""
    points, normals = (surface.points, surface.normals) if surface.contour is not None else solid.sampled(surface)
    if surface.kind is Kind.SPHERE:
        points, normals = np.tile(surface.centre, (3, 1)), np.eye(3)
    rows = np.c_[normals, np.cross((points - centre) / size, normals)]
    _, strengths, axes = np.linalg.svd(rows, full_matrices=False)
    return np.array(axes[strengths > 1e-4 * strengths[0]])
