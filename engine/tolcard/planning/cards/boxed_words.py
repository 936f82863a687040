"""A line's theoretically exact dimensions, in words: what a pattern's members share is said once."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from tolcard.files.language import tr
from tolcard.files.language.numbers import exact
from tolcard.model.controls import Feature, label
from tolcard.model.geometry.dimensions import Dimension
from tolcard.model.geometry.patterns import bolt_circle
from tolcard.model.surfaces import Surface
from tolcard.model.vectors import across
from tolcard.planning.results.result import Spec


def dimension_value(dimension: Dimension) -> str:
    return exact(dimension.value) + "°" * (dimension.kind == "angle")


def dimension_ends(dimension: Dimension, spec: Spec) -> tuple[Feature, str]:
    """The surfaces that it runs from, and the one that it runs to."""
    start = next((f for f in (*spec.datums, *zip(spec.of)) if label(f) == dimension.start), ())
    return start, dimension.of if dimension.of in spec.of else dimension.of.removeprefix("the middle of ")


def boxed_lines(line: Sequence[Spec], surfaces: Mapping[str, Surface], lettered: Callable[[Feature], str]) -> list[str]:
    """Those that every member shares, then one for each member."""
    by_member: dict[str, list[Dimension]] = {name: [] for spec in line for name in spec.of}
    for spec in line:
        for dimension in spec.dimensions:
            by_member[dimension_ends(dimension, spec)[1]].append(dimension)
    circle = _on_a_circle(line, surfaces, lettered)
    if circle:
        # The first hole says how the circle is turned, where its datums fix that.
        first, *_ = by_member
        by_member = {first: [each for each in by_member[first] if each.kind == "length"]}
    elif table := _as_coordinates(by_member, line, lettered):
        return [table]
    words = {name: [_words(each, line, lettered) for each in own] for name, own in by_member.items()}
    is_shared = not circle or not any(words.values())
    shared = [text for text in next(iter(words.values())) if is_shared and all(text in own for own in words.values())]
    own = {name: tr("; ").join(text for text in texts if text not in shared) for name, texts in words.items()}
    turns = {
        each.along.replace("-", "−")
        for own in by_member.values()
        for each in own
        if each.kind == "angle" and each.along
    }
    shared += [tr("angles about {axis}", axis=axis) for axis in sorted(turns)]
    return [*circle, *shared, *(tr("{label}: {value}", label=name, value=text) for name, text in own.items() if text)]


def _as_coordinates(
    by_member: Mapping[str, Sequence[Dimension]], line: Sequence[Spec], lettered: Callable[[Feature], str]
) -> str:
    """For three or more members that each have only lengths along x, y and z, all from the same starts."""
    every = [each for own in by_member.values() for each in own]
    is_plain = all(
        e.kind == "length" and (e.along or "").lstrip("-") in tuple("xyz") and e.of in by_member for e in every
    )
    starts = {((each.along or "")[-1:], each.start) for each in every}
    if len(by_member) < 3 or not is_plain or not starts or len(starts) > len(dict(starts)):
        return ""
    datums = {label(datum): lettered(datum) for datum in line[0].datums}
    heading = ", ".join(
        tr("{value} from {datum}", value=axis, datum=datums.get(start, start)) for axis, start in sorted(starts)
    )

    def coordinates(own: Sequence[Dimension]) -> str:
        signed = {(each.along or "")[-1]: "−" * (each.along or "").count("-") + exact(each.value) for each in own}
        return "[" + "; ".join(signed.get(axis, "0") for axis, _ in sorted(starts)) + "]"

    return tr("{label}: {value}", label=heading, value=" ".join(map(coordinates, by_member.values())))


def _on_a_circle(
    line: Sequence[Spec], surfaces: Mapping[str, Surface], lettered: Callable[[Feature], str]
) -> list[str]:
    """Only for a circle that is centred on a datum's axis, and not moved off nominal."""
    members = [surfaces[name] for spec in line for name in spec.of]
    if any(spec.offset or spec.as_drawn for spec in line) or not any(spec.dimensions for spec in line):
        return []
    if line[0].control.orients_only or not (circle := bolt_circle(members)):
        return []
    for datum in line[0].datums:
        axes = [surfaces[name] for name in datum]
        is_parallel = all(each.has_axis and abs(each.direction @ members[0].direction) > 1 - 1e-9 for each in axes)
        if is_parallel and all(
            np.linalg.norm(across(each.centre - circle.centre, each.direction)) < 2e-6 for each in axes
        ):
            values = {
                "diameter": exact(circle.diameter),
                "angle": exact(round(circle.step, 6)),
                "datum": lettered(datum),
            }
            return [tr("on [⌀{diameter}] about {datum}, [{angle}°] apart", **values)]
    return []


def _words(dimension: Dimension, line: Sequence[Spec], lettered: Callable[[Feature], str]) -> str:
    spec = next(spec for spec in line if dimension in spec.dimensions)
    start, of = dimension_ends(dimension, spec)
    axis = dimension.along.replace("-", "−") + " " if dimension.along and dimension.kind != "angle" else ""
    values = {
        "value": f"{axis}[{dimension_value(dimension)}]",
        "datum": lettered(start) if start in spec.datums else dimension.start,
    }
    if of != dimension.of:
        return tr("{value} from {datum} to its middle", **values)
    return tr("{value} to {datum}" if dimension.kind == "angle" else "{value} from {datum}", **values)
