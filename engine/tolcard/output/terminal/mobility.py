"""A study of mobility on the terminal, and the sentences that the web page shares."""

from collections.abc import Iterable, Iterator

from rich.console import RenderableType, group
from rich.table import Table
from rich.text import Text

from tolcard.assembly.mobility.contacts import Contact
from tolcard.assembly.mobility.result import Disassembly, Interference, Mobility, PartMobility
from tolcard.assembly.mobility.screws import direction_text, point_text
from tolcard.files.language.prose import listed, paragraphs, wrapped
from tolcard.files.problems import Place, check_known
from tolcard.output.explain.tree import Tree

_CAUSES = {"thread": "likely a thread", "press-fit": "a press fit", "clash": "a clash"}
_WAYS_SHOWN = 3
UNCLASSIFIED = "Touching, with no contact classified"


@group()
def mobility_view(result: Mobility) -> Iterator[RenderableType]:
    yield Text.assemble((result.assembly, "bold"), f" · {result.units} · {tally(result)}")
    yield from _section("Contacts", [(c.id, " / ".join(c.parts), contact_text(c)) for c in result.contacts])
    yield from _section("Interferences", [(" / ".join(i.parts), interference_text(i)) for i in result.interferences])
    yield from _section(UNCLASSIFIED, touch_rows(result))
    joints = [(j.id, " / ".join(j.parts), f"{j.kind} ({', '.join(j.contacts)})") for j in result.joints]
    yield from _section("Joints", joints)
    parts = [(part.name, "\n".join(part_lines(part))) for part in (*result.parts, *result.groups)]
    yield from _section("Motions, with all other parts held still", parts)
    if order := result.disassembly:
        steps = [(str(number), name, str(way)) for number, (name, way) in enumerate(order.steps, 1)]
        yield from _section("Disassembly, by single straight moves", steps)
        yield Text("\n" + ending(order))
    if result.notes:
        yield Text("\n" + "\n".join(result.notes))


def _section(title: str, rows: Iterable[tuple[str, ...]]) -> Iterator[RenderableType]:
    table = Table.grid(padding=(0, 2))
    for row in rows:
        table.add_row(*(Text(cell, overflow="fold") for cell in row))
    if table.rows:
        yield from (Text("\n" + title, "bold"), table)


def tally(result: Mobility) -> str:
    counts = {"part": result.parts, "contact": result.contacts, "interference": result.interferences}
    return ", ".join(f"{len(items)} {noun}{'s' * (len(items) != 1)}" for noun, items in counts.items())


def contact_text(contact: Contact) -> str:
    words = [f"partial {contact.kind} ({contact.wrap:g}°)" if contact.partial else contact.kind]
    words += [f"Ø{contact.diameter:.5g}"] if contact.diameter else []
    words += [f"lead {contact.lead:g}"] if contact.lead else []
    if contact.direction.any():
        way = direction_text(contact.direction, signed=not contact.diameter)
        words.append(f"{'along' if contact.diameter else 'facing'} {way}")
    return " ".join([*words, "at", point_text(contact.at).replace(" ", "")])


def interference_text(found: Interference) -> str:
    return _CAUSES[found.cause] + (f", {found.depth:.3g} deep," if found.depth else "") + f" at {point_text(found.at)}"


def touch_rows(result: Mobility) -> list[tuple[str, str]]:
    return [(" / ".join(touch.parts), f"at {point_text(touch.at)}") for touch in result.unclassified]


def part_lines(part: PartMobility) -> Iterator[str]:
    if part.locked_by:
        mates = {c.id: c.parts[c.parts[0] in part.members] for c in part.freedom.contacts}
        yield "locked by " + listed(f"{id} ({mates[id]})" for id in part.locked_by)
        return
    yield part.words
    if part.unclassified:
        yield f"may be less free: it touches {listed(part.unclassified)} where no contact was classified"
    if part.clashes:
        yield f"clashes with {listed(part.clashes)}"
    if part.way_out:
        yield f"comes out {part.way_out}"
    elif part.ways is not None:
        blocked = [f"{way} it meets {listed(way.blocked_by)}" for way in part.ways[:_WAYS_SHOWN]]
        blocked += ["and so on"] * (len(part.ways) > _WAYS_SHOWN)
        yield "no straight way out" + ("" if not blocked else " found: " + "; ".join(blocked))


def ending(order: Disassembly) -> str:
    if order.complete:
        return f"That leaves {order.remaining[0]}."
    return f"No straight move of one part was found to separate {listed(order.remaining)}."


def why_text(result: Mobility, id: str, width: int = 80) -> str:
    """The rules behind a contact or a joint. Raises InputError for any other id."""
    subjects = {joint.id: (joint.parts, f"{joint.kind}: {joint.words}", [joint.fact]) for joint in result.joints}
    subjects |= {contact.id: (contact.parts, contact_text(contact), list(contact.facts)) for contact in result.contacts}
    check_known(Place(result.assembly), "contact or joint", id, subjects)
    parts, words, facts = subjects[id]
    tree = Tree(facts, None, width)
    lines = [paragraphs([f"{id}, of {parts[1]} on {parts[0]}, is {words}."], width), *tree.lines()]
    for rule in (result.rules.rules[name] for name in tree.used):
        lines += wrapped(f"{rule.id} ({rule.place}): {rule.title}. {rule.because} Source: {rule.source}", width)
        lines.append("")
    return "\n".join(lines)
