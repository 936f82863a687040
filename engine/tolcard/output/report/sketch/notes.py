"""What a sketch says about each feature, before it is given a place."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tolcard.files.language import tr
from tolcard.model.controls import Characteristic, Feature, families
from tolcard.output.report.drawing.symbols import Frame
from tolcard.output.report.sketch.callouts import Callout
from tolcard.output.report.sketch.stage import Stage
from tolcard.output.report.words import Words, feature_name, starred_label, surfaces_of
from tolcard.planning.results.result import Card, Operation, Spec

# A card's surfaces that have no leader of their own are named too, while the sketch is no busier than this.
_FEW = 8


def callouts_of(card: Card, lines: Sequence[list[Spec]], stage: Stage, words: Words) -> list[Callout]:
    """`lines` are those of the card that go on leaders."""
    found: dict[tuple[Feature, bool], Callout] = {}
    nominal = {name: _size_of_each(operation) for operation in card.operations for name in operation.surfaces}

    def callout(feature: Feature, on_surface: bool = False) -> Callout:
        members = [stage.surfaces[name] for name in feature]
        on_size = (members[0].has_size or members[0].is_revolved) and not on_surface
        sizes = {nominal.get(member.name, "") if member.has_size else "" for member in members}
        size = f"({words.lettered(sizes.pop())})" if on_size and len(sizes) == 1 and all(sizes) else ""
        # The leader of a line for several surfaces goes to the first that it names.
        touched = tuple(stage.surfaces[name].host or name for name in families(feature)[0])
        return found.setdefault((feature, on_size), Callout(touched, feature_name(feature, ", "), size, on_size))

    for segments in _composites(lines, words):
        spec = segments[0][0]
        keys = words.keys(id for line in segments for each in line for id in each.serves)
        frame = replace(_frame(spec, words), lower=tuple(words.frame(line[0]) for line in segments[1:]))
        is_a_length = bool(spec.written_limits) and spec.type != Characteristic.SIZE
        framed = callout(surfaces_of(segments[0]), spec.control.type.is_on_the_skin or is_a_length)
        framed.frames.append((list(map(starred_label, segments)), frame, keys))
    for feature, letter in words.datums_on(card).items():
        if set(feature) <= set(stage.surfaces):
            lettered = callout(feature)
            lettered.datum = letter
            if (surface := stage.surfaces[feature[0]]).host:
                lettered.size = ", ".join(f"{letter}{index + 1}" for index in range(len(surface.points)))
    labelled = {name for each in found.values() for name in each.of}
    plain = families(name for name in card.cuts if name in stage.surfaces and name not in labelled)
    for feature in plain if len(plain) + len(found) <= _FEW else ():
        callout(feature, on_surface=not (stage.surfaces[feature[0]].has_size and nominal.get(feature[0])))
    return list(found.values())


def _size_of_each(operation: Operation) -> str:
    """A pattern's name has its count already."""
    return operation.size.removeprefix(f"{len(operation.surfaces)} × ")


def _frame(spec: Spec, words: Words) -> Frame:
    """With the words without which it would be misread."""
    framing = words.framing
    said = [tr("for orientation only")] if framing.needs_words(spec) else []
    said += framing.zone_words(spec) if spec.written_limits or spec.is_dimension else []
    said += [tr("lower segment of {id}", id=upper.id)] if (upper := framing.upper_of.get(spec.id)) else []
    return replace(words.frame(spec), note=tr("; ").join(said))


def _composites(lines: Sequence[list[Spec]], words: Words) -> Iterator[list[list[Spec]]]:
    """Sizes first. Each line comes with those that are its lower segments, for every one of its surfaces."""
    upper_of, by_id = words.framing.upper_of, {spec.id: line for line in lines for spec in line}
    joined: list[list[Spec]] = []
    for line in sorted(lines, key=lambda line: (line[0].type != Characteristic.SIZE, line[0].id in upper_of)):
        lower = [by_id[spec.id] for spec in words.framing.segments(line[0])[1:] if spec.id in by_id]
        lower = [own for own in lower if [upper_of.get(spec.id) for spec in own] == line]
        joined += lower
        if line not in joined:
            yield [line, *lower]
