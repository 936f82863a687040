"""The zone that each of many deviations needs. Deviations are columns, one for each part."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from tolcard.model.geometry.located_zones import LocatedZone
from tolcard.model.geometry.zones import FINE, DiscZone, PointsZone, Zone
from tolcard.model.vectors import Array

_FACETS_AT_ONCE = 32


def reach(zone: Zone, deviations: Array) -> Array:
    """How far the farthest gauge point lies from nominal."""
    if isinstance(zone, PointsZone):
        return np.asarray(np.sqrt((deviations**2).reshape(*zone.shape, -1).sum(axis=1).max(axis=0)))
    if isinstance(zone, DiscZone):
        return np.asarray(np.abs(deviations[0]) + _rim(deviations))
    return _most_work(zone.gauge(FINE)[0], deviations)


def highest(zone: Zone, deviations: Array) -> Array:
    """The greatest signed deviation in a zone between two planes; on a face, out of the material."""
    if isinstance(zone, DiscZone):
        return np.asarray(deviations[0] + _rim(deviations))
    return np.asarray((zone.gauge(FINE)[0] @ deviations).max(axis=0))


def width_as_placed(gauge: LocatedZone, deviations: Array, size_and_form: Sequence[Array] = ()) -> Array:
    """With the zone where it is. Each member may need more, or less, by its size and form."""
    own = [2 * reach(zone, deviations[span]) for zone, span in zip(gauge.zones, gauge.spans, strict=True)]
    return reduce(np.maximum, map(np.add, own, size_and_form) if size_and_form else own)


def width(gauge: LocatedZone, deviations: Array, size_and_form: Sequence[Array] = ()) -> Array:
    """With the zone moved as far as its datums allow: for a group or a shape by a linear fit, which errs wide."""
    if not len(gauge.followed):
        return width_as_placed(gauge, deviations, size_and_form)
    kept = gauge.basis @ deviations
    if gauge.is_fitted:
        return width_as_placed(gauge, gauge.basis.T @ kept, size_and_form)
    return sum(size_and_form, 2 * _most_work(gauge.facets.weights, kept))


def _rim(deviations: Array) -> Array:
    return np.asarray(np.sqrt(deviations[1] ** 2 + deviations[2] ** 2))


def _most_work(loads: Array, deviations: Array) -> Array:
    most = np.zeros(deviations.shape[1])
    for start in range(0, len(loads), _FACETS_AT_ONCE):
        work = loads[start : start + _FACETS_AT_ONCE] @ deviations
        np.maximum(most, np.abs(work, out=work).max(axis=0), out=most)
    return most
