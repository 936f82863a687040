"""More datums for a chain that holds its goal only while some free motion stays small."""

from collections.abc import Sequence
from dataclasses import replace

from tolcard.expert.inference.facts import Fact, stated
from tolcard.expert.inference.memory import Memory
from tolcard.files.language import marked
from tolcard.model.controls import Characteristic, Control
from tolcard.planning.transfer.costs import Costs
from tolcard.planning.transfer.gaps import Halt, concluded
from tolcard.planning.transfer.writing import Draft, Writer, describe
from tolcard.proof.accepted import is_provable
from tolcard.proof.free_motions import is_steady
from tolcard.proof.verdicts import NOT_GUARANTEED


def steadied(
    goal: Control, drafts: Sequence[Draft], route: Fact, memory: Memory, costs: Costs, writer: Writer
) -> tuple[Draft, ...]:
    """The drafts, of which as few as possible are given a round zone and the rest of their setup's locators."""
    part, specs = costs.part, [draft.control for draft in drafts]
    if is_steady(part, goal, specs):
        return tuple(drafts)
    memory.tell(stated("unsteady-chain", {"goal": route["goal"]}, [route]))
    cause = concluded(memory, "steadied", "steadies a chain that leaves a motion free", goal=route["goal"])
    specs = [_held_every_way(spec, costs) for spec in specs]
    if not is_steady(part, goal, specs):
        raise Halt(
            NOT_GUARANTEED, marked("the specs found hold it only while a motion that they leave free stays small")
        )
    for index, draft in enumerate(drafts):
        if is_steady(part, goal, fewer := [*specs[:index], draft.control, *specs[index + 1 :]]):
            specs = fewer
    return tuple(
        draft
        if spec == draft.control
        else writer.write(memory, f"steadied: {describe(spec)}", spec, draft.setup, cause, False)
        for draft, spec in zip(drafts, specs, strict=True)
    )


def _held_every_way(spec: Control, costs: Costs) -> Control:
    setup = costs.process.project.made_in[spec.of[0]]
    zone = "diameter" if isinstance(spec.zone, tuple) else spec.zone
    fuller = replace(
        spec, zone=zone, type=Characteristic.ANGULARITY if spec.orients_only else Characteristic.POSITION, floats=False
    )
    for datum in (datum for datum in setup.datums if datum not in spec.datums):
        if costs.part.frame((*fuller.datums, datum)).is_valid:
            fuller = replace(fuller, datums=(*fuller.datums, datum))
    adds = (
        is_provable(costs.part, fuller) and costs.part.located(fuller).parameters > costs.part.located(spec).parameters
    )
    return fuller if adds and costs.decides_alone(setup, fuller) else spec
