"""The study of an assembly's mobility, from a STEP file or an assembly file."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from tolcard.assembly.mobility.contacts import Contact, by_part
from tolcard.assembly.mobility.freedom import Freedom
from tolcard.assembly.mobility.naming import name_joint
from tolcard.assembly.mobility.result import Interference, Mobility, PairJoint, PartMobility, Touch
from tolcard.assembly.mobility.words import in_words
from tolcard.expert.inference.rulebase import RuleBase
from tolcard.expert.shop import load_shop
from tolcard.files.problems import Place, check_known, refusal
from tolcard.files.progress import Progress
from tolcard.files.storage import FilePath

if TYPE_CHECKING:
    from tolcard.assembly.mobility.extraction import Extractor


@dataclass(frozen=True)
class _Source:
    name: str
    units: str
    parts: Sequence[str]
    contacts: Sequence[Contact]
    notes: Sequence[str]
    rules: RuleBase
    interferences: Sequence[Interference] = ()
    extractor: "Extractor | None" = None
    touches: Sequence[Touch] = ()


def analyse_mobility(
    path: FilePath,
    groups: Iterable[Sequence[str]] = (),
    extraction: bool = True,
    shop: Iterable[FilePath] = (),
    progress: Progress | None = None,
) -> Mobility:
    """The contacts of an assembly, and the motions left to each part and to each of `groups`. Raises InputError."""
    report: Progress = progress or (lambda doing, done, whole: None)
    source = _from_step(Path(path), shop, report) if is_step(Path(path)) else _from_file(Path(path), shop)
    extractor, present = source.extractor if extraction else None, set(source.parts)
    asked = [_checked(group, source.parts, Place(str(path))) for group in groups]
    touching = by_part(source.contacts)
    touches = [touch.parts for touch in source.touches]
    clashes = [found.parts for found in source.interferences if found.cause == "clash"]
    studied: list[PartMobility] = []
    for members in (*((name,) for name in source.parts), *asked):
        report("Finding motions", len(studied), len(present) + len(asked))
        freedom = Freedom((contact for name in members for contact in touching[name]), members)
        locked_by = tuple(contact.id for contact in freedom.locking())
        ways = extractor.ways(members, present) if extractor else None
        others = _mates(members, touches), _mates(members, clashes)
        words = "no contact limits it" if any(others) and not freedom.contacts else in_words(freedom)
        studied.append(PartMobility("+".join(members), members, freedom, words, locked_by, ways, *others))
    return Mobility(
        source.name,
        source.units,
        tuple(studied[: len(present)]),
        tuple(studied[len(present) :]),
        tuple(source.contacts),
        tuple(_joints(source, report)),
        tuple(source.interferences),
        extractor.disassembly(report) if extractor else None,
        tuple(source.notes),
        source.rules,
        tuple(source.touches),
    )


def _mates(members: Sequence[str], pairs: Iterable[tuple[str, str]]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(b if a in members else a for a, b in pairs if (a in members) != (b in members)))


def is_step(path: Path) -> bool:
    if path.suffix.lower() in (".stp", ".step", ".p21", ".stpz"):
        return True
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            return file.read(64).lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"ISO-10303-21")
    except OSError:
        return False


def _checked(group: Sequence[str], parts: Sequence[str], place: Place) -> tuple[str, ...]:
    members = tuple(dict.fromkeys([group] if isinstance(group, str) else group))
    for name in members:
        check_known(place, "part", name, parts)
    if not 0 < len(members) < len(parts):
        raise refusal(place, "a group needs some of the parts, and not all", "leave out the parts that stay still")
    return members


def _joints(source: _Source, progress: Progress) -> Iterator[PairJoint]:
    pairs = defaultdict(list)
    for contact in source.contacts:
        pairs[frozenset(contact.parts)].append(contact)
    taken = {contact.id for contact in source.contacts}
    ids = (id for number in range(1, 2 * len(taken) + 1) if (id := f"j{number}") not in taken)
    for done, contacts in enumerate(pairs.values()):
        progress("Naming joints", done, len(pairs))
        yield name_joint(next(ids), contacts, source.rules)


def _from_file(path: Path, shop: Iterable[FilePath]) -> _Source:
    from tolcard.assembly.mobility.declared import declared_contacts
    from tolcard.assembly.reader import open_assembly

    assembly = open_assembly(path, shop)
    contacts, notes = declared_contacts(assembly)
    notes = [*assembly.warnings, *notes, "An assembly file has no solids, so extraction is not checked."]
    return _Source(assembly.name, assembly.units, list(assembly.parts), contacts, notes, assembly.shop.rules)


def _from_step(path: Path, shop: Iterable[FilePath], progress: Progress) -> _Source:
    from tolcard.cad.exchange import read_step
    from tolcard.cad.solids import unread_faces

    step, rules = read_step(path), load_shop(shop).rules
    try:
        from tolcard.assembly.mobility.detection import read_solids, survey
        from tolcard.assembly.mobility.extraction import Extractor
    except ImportError as error:
        cause = f"finding contacts needs Open CASCADE and Shapely, which did not load ({error})"
        raise refusal(Place(str(path)), cause, 'install them: pip install "tolcard[cad]" shapely') from None
    solids = read_solids(step, progress)
    contacts, clashes, touches = survey(solids, rules, progress)
    notes = []
    if lost := unread_faces(step, [solid.body for solid in solids]):
        notes.append(f"Faces that could not be read neither touch nor block: {len(lost)}, starting with #{lost[0]}.")
    if any(contact.lead for contact in contacts):
        notes.append("Threads are guessed from overlapping diameters, and taken as metric and right-handed.")
    if any(clash.cause == "clash" for clash in clashes):
        notes.append("A clash limits no motion here, but neither part counts as coming out past the other.")
    if touches:
        notes.append(
            f"Pairs of parts that touch where no contact was classified: {len(touches)}. "
            "Their motions leave that out, so they may be less free than is said."
        )
    names, extractor = [solid.name for solid in solids], Extractor(solids, contacts, clashes)
    return _Source(path.stem, "mm", names, contacts, notes, rules, clashes, extractor, touches)
