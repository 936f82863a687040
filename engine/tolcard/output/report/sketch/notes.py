"""What a sketch says about each feature, before it is given a place."""

from collections.abc import Iterator
from dataclasses import replace

from tolcard.files.language import tr
from tolcard.model.controls import Characteristic, Feature, families
from tolcard.output.report.sketch.callouts import Callout
from tolcard.output.report.sketch.stage import Stage
from tolcard.output.report.words import Words, feature_name
from tolcard.planning.results.result import Card, Spec

# Cut surfaces that have no spec are named too, while the sketch is no busier than this.
_FEW = 8


def callouts_of(card: Card, stage: Stage, words: Words) -> list[Callout]:
    found: dict[tuple[Feature, bool], Callout] = {}

    def callout(feature: Feature, on_surface: bool = False) -> Callout:
        members = [stage.surfaces[name] for name in feature]
        on_size = (members[0].has_size or members[0].is_revolved) and not on_surface
        is_sized = any(
            spec.limits and spec.type == Characteristic.SIZE and set(spec.of) <= set(feature) for spec in card.specs
        )
        sizes = {words.size(member.name) for member in members if on_size and member.has_size and not is_sized}
        size = f"({sizes.pop()})" if len(sizes) == 1 else ""
        touched = tuple(member.host or member.name for member in members)
        return found.setdefault((feature, on_size), Callout(touched, feature_name(feature), size, on_size))

    framing = words.framing
    for feature, specs in _gathered([s for s in framing.framed(card) if set(s.of) <= set(stage.surfaces)], words):
        lower = framing.segments(specs[0])[1:]
        keys = words.keys(dict.fromkeys(served for spec in (*specs, *lower) for served in spec.serves))
        note = tr("for orientation only") * framing.needs_words(specs[0])
        note += "".join(framing.zone_words(specs[0])) if specs[0].is_dimension else ""
        frame = replace(words.frame(specs[0]), note=note)
        framed = callout(feature, specs[0].control.type.is_on_the_skin)
        framed.frames.append(([_ids(specs, card), *(spec.id for spec in lower)], frame, keys))
    for feature, letter in words.datums_on(card).items():
        if set(feature) <= set(stage.surfaces):
            lettered = callout(feature)
            lettered.datum = letter
            if (surface := stage.surfaces[feature[0]]).host:
                lettered.size = ", ".join(f"{letter}{index + 1}" for index in range(len(surface.points)))
    labelled = {name for feature, _ in found for name in feature}
    plain = families(name for name in card.cuts if name in stage.cut and name not in labelled)
    for feature in plain if len(plain) + len(found) <= _FEW else ():
        callout(feature, on_surface=True)
    return list(found.values())


def _ids(specs: list[Spec], card: Card) -> str:
    """Where other specs come between them, the second id shows the step."""
    if len(specs) == 1:
        return specs[0].id
    is_run = card.specs.index(specs[-1]) - card.specs.index(specs[0]) == len(specs) - 1
    return ", ".join(spec.id for spec in specs[: 1 if is_run else 2]) + f"…{specs[-1].id}"


def _gathered(specs: list[Spec], words: Words) -> Iterator[tuple[Feature, list[Spec]]]:
    """Sizes first. The same size or form on every hole of a pattern is written once."""
    shared: dict[object, dict[str, Spec]] = {}
    for spec in specs:
        is_own = len(spec.of) == 1 and spec.control.type.is_for_each and not (spec.control.has_frame or spec.datums)
        shared.setdefault(words.frame(spec) if is_own else spec.id, {})[spec.of[0]] = spec
    groups = [[alike[name] for name in family] for alike in shared.values() for family in families(alike)]
    for group in sorted(groups, key=lambda group: (group[0].type != Characteristic.SIZE, specs.index(group[0]))):
        yield tuple(name for spec in group for name in spec.of), group
