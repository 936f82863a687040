"""Which of the spans on the solid a linear dimension means. In doubt, none."""

import math
from collections import defaultdict
from itertools import combinations, product

import numpy as np

from tolcard.cad.annotations import Dimension
from tolcard.cad.aspects import Feature
from tolcard.cad.catalogue import Catalogue, without_floors
from tolcard.cad.faces import NEAR, Face, parallel
from tolcard.cad.spans import Span, Way, depth_of, is_floor, spans
from tolcard.cad.vocabulary import CENTRE
from tolcard.model.surfaces import Kind

_SIDES = {"inner": -1, "centre": 0, "outer": 1}
_SIDED = {f"linear distance {first} {second}": (_SIDES[first], _SIDES[second]) for first in _SIDES for second in _SIDES}
_LENGTHS = ("length", "height", "depth")
STRAIGHT = ("", "linear distance", "distance", "thickness", "width", *_LENGTHS, *_SIDED)
# In mm: the rounding of a dimension shown to three decimals of an inch.
ROUNDED = 0.013
_MAX_PAIRS = 100


class Unmatched(Exception):
    """Its text says why a dimension has no reading."""


def agrees(dimension: Dimension, measured: float) -> bool:
    """Whether the model has about this size, as it must if the dimension is attached to the right faces."""
    nominal = dimension.nominal.value if dimension.nominal else measured
    low, high = dimension.limits or (nominal, nominal)
    if math.isinf(high - low):
        return max(min(low, nominal) - ROUNDED, NEAR) <= measured <= max(high, nominal) + ROUNDED
    slack = high - low + 5 * NEAR + (0.01 * nominal if dimension.fit else 0)
    return min(low, nominal) - slack <= measured <= max(high, nominal) + slack


def is_drawn_as(dimension: Dimension, measured: float) -> bool:
    """Whether it is the nominal, a limit or their middle. A reading that the file does not spell out needs that."""
    limits = [*filter(math.isfinite, dimension.limits or ())]
    values = [*limits, *([sum(limits) / 2] if len(limits) == 2 else [])]
    values += [dimension.nominal.value] if dimension.nominal else []
    return any(abs(value - measured) < ROUNDED for value in values)


def matched(dimension: Dimension, catalogue: Catalogue) -> list[Span]:
    """One for each pair of surfaces, all measured in one way. Raises Unmatched."""
    near, far = (_ends(feature, catalogue) for feature in (dimension.features[0], dimension.features[-1]))
    ways = _ways(dimension, catalogue, near, far)
    if not ways and len(dimension.features) > 1:
        ways = _ways(dimension, catalogue, without_floors(near), without_floors(far))
    if (not ways or dimension.name == "depth") and (depths := _depths(dimension, catalogue)):
        return depths
    if not ways:
        raise Unmatched("what it is attached to is not two faces, axes or sides that far apart")
    drawn = [way for way, found in ways.items() if all(is_drawn_as(dimension, span.value) for span in found)]
    # A dimension runs to the centre unless its name or its value says otherwise.
    plain = [way for way in drawn or ways if not any(way.sides) or dimension.name in _SIDED]
    likeliest = (plain or drawn) if drawn or len(plain) == len(ways) else []
    # Between two centres, a value that is only near may be that of a direction which the file leaves out.
    is_unguided = any(span.start.kind.is_round and span.end.kind.is_round for found in ways.values() for span in found)
    if len(likeliest) != 1 or (is_unguided and not drawn and not math.isinf(sum(dimension.limits or ()))):
        raise Unmatched("the file does not say which side it runs to, or in which direction")
    return ways[likeliest[0]]


def _ways(dimension: Dimension, catalogue: Catalogue, near: list[Face], far: list[Face]) -> dict[Way, list[Span]]:
    """The ways of measuring that give its value, and that leave out none of the faces at its two ends."""
    features = dimension.features[0], dimension.features[-1]
    directions = [catalogue.turned(direction) for direction in dimension.directions]
    found: dict[Way, dict[frozenset[Face], Span]] = defaultdict(dict)
    for start, end in product(near, far) if len(dimension.features) > 1 else combinations(near, 2):
        for span in spans(start, end, catalogue.faces, directions):
            # An edge says which end of a hole is meant.
            is_there = all(f.faces or face in ends for f, face, ends in zip(features, span, (near, far), strict=False))
            if is_there and agrees(dimension, span.value) and _has_its_sides(dimension, span):
                found[span.way].setdefault(frozenset((span.start, span.end)), span)
    named = {*near, *far} if all(feature.faces for feature in features) else set()
    whole = {way: list(pairs.values()) for way, pairs in found.items() if len(pairs) <= _MAX_PAIRS}
    return {way: found for way, found in whole.items() if named <= _faces_in(found)}


def _ends(feature: Feature, catalogue: Catalogue) -> list[Face]:
    """An edge stands for a round face only if it is its rim."""
    faces = catalogue.measured(feature)
    if feature.faces:
        return faces
    edges = [catalogue.faces_of(Feature(edge)) for edge in feature.edges]
    askew = [edge for edge in edges if not all(parallel(f.carrier.direction, edge[0].carrier.direction) for f in edge)]
    return [face for face in faces if face.kind is Kind.PLANE or not any(face in edge for edge in askew)]


def _has_its_sides(dimension: Dimension, span: Span) -> bool:
    """Those that its name gives, or the centre that it is attached to. A face has only the one."""
    if len(dimension.features) == 1:
        return True
    said = _SIDED.get(dimension.name) or [0 if CENTRE in end.remarks else None for end in dimension.features]
    ends = zip((span.start, span.end), span.way.sides, said, strict=True)
    return all(word in (None, side) or face.kind is Kind.PLANE or face is span.via for face, side, word in ends)


def _depths(dimension: Dimension, catalogue: Catalogue) -> list[Span]:
    """Of the holes or pins that it is a length of. Some writers attach that of like holes to their floors alone."""
    faces = list(dict.fromkeys(face for feature in dimension.features for face in catalogue.faces_of(feature)))
    if dimension.directions or not all(feature.faces for feature in dimension.features):
        return []
    if len(dimension.features) == 1:
        is_a_depth = dimension.name in _LENGTHS
    else:
        is_a_depth = all(face.kind is Kind.PLANE and face.carrier.coincides(faces[0].carrier) for face in faces)
        # It could also run from the middle of one floor to that of another.
        gaps = [first.middle - second.middle for first, second in combinations(faces, 2)] if is_a_depth else []
        is_a_depth &= not any(agrees(dimension, abs(float(run))) for gap in gaps for run in (*gap, np.linalg.norm(gap)))
    cylinders = [face for face in catalogue.faces if face.kind is Kind.CYLINDER] if is_a_depth else []
    rods = [rod for rod in cylinders if rod in faces or any(is_floor(face, rod) for face in faces)]
    found = [span for rod in rods if (span := depth_of(rod, catalogue.faces)) and is_drawn_as(dimension, span.value)]
    return found if _faces_in(found).issuperset(faces) else []


def _faces_in(found: list[Span]) -> set[Face | None]:
    return {face for span in found for face in (span.start, span.end, span.via)}
