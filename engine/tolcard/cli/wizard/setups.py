"""Adding, changing and ordering setups."""

from typing import Any

from tolcard.cli.wizard.figures import ask_process
from tolcard.cli.wizard.interview import Interview
from tolcard.cli.wizard.locators import ask_holder, ask_locators
from tolcard.cli.wizard.picking import described_name, in_columns
from tolcard.cli.wizard.prompts import Option
from tolcard.cli.wizard.sheet import Sheet, fields, names, revised, setup_id, short, steps
from tolcard.cli.wizard.states import cut_by, finished_name, reconcile, surfaces_in
from tolcard.cli.wizard.surfaces import ask_allowance
from tolcard.files.language import marked, tr
from tolcard.files.schema import Faulty
from tolcard.model.controls import label
from tolcard.model.project import STOCK
from tolcard.model.reading.entries import CutEntry, SetupEntry


def listed(sheet: Sheet) -> list[Option]:
    def named(setup: Any, key: str) -> str:
        return ", ".join(label(names(step.get("surface"))) for step in steps(setup, key)) or "–"

    words = marked("{id}  on {locators}; cuts {cuts}")
    return [
        Option(str(index), tr(words, id=setup_id(setup), locators=named(setup, "locate"), cuts=named(setup, "cuts")))
        for index, setup in enumerate(sheet.setups)
    ]


def _cuts(ask: Interview, sheet: Sheet, old: Any, index: int) -> list[Any]:
    elsewhere = cut_by(sheet, [*sheet.setups[:index], *sheet.setups[index + 1 :]])
    was = surfaces_in(sheet, old, "cuts")
    # A pattern is cut whole and a group member by member, unless the plan already says otherwise.
    whole = [name for name in sheet.features if name in sheet.surfaces and "group" not in fields(sheet.surfaces[name])]
    offered = [name for name in sheet.features if name in (*whole, *was)]
    rows = {
        name: tr("{surface}; also cut in setup {id}", surface=described_name(sheet, name), id=elsewhere[name])
        if name in elsewhere
        else described_name(sheet, name)
        for name in sorted(offered, key=lambda name: name in elsewhere)
    }
    help = tr("To rough and then finish a surface, tick it in both setups. What no setup cuts is raw.")
    ticked = ask.tick("cuts", tr("Which surfaces are cut?"), help, in_columns(rows), was)
    earlier = [(finished_name(sheet, str(step.get("surface"))), step) for step in steps(old, "cuts")]
    kept = [(name, step) for name, step in earlier if name in ticked]
    cuts = []
    for name, step in [*kept, *((name, {"surface": name}) for name in ticked if name not in dict(kept))]:
        how = ask_process(ask, sheet, tr("How is {name} cut?", name=step["surface"]), step, sheet.surface(name))
        cuts.append(short(revised(step, CutEntry, how)))
    return cuts


def _settle(sheet: Sheet, *changed: Any) -> list[str]:
    project = sheet.study.project
    raw = {name for name, setup in project.made_in.items() if setup.id == STOCK}
    raw |= {name for name, members in project.groups.items() if raw.issuperset(members)}
    touched = [name for setup in changed for key in ("cuts", "locate") for name in surfaces_in(sheet, setup, key)]
    touched += [sheet.pattern_of(name) for name in touched]
    return [state for name in dict.fromkeys(touched) for state in reconcile(sheet, name, raw)]


def _ask_allowances(ask: Interview, sheet: Sheet, states: list[str]) -> None:
    for state in states:
        name = finished_name(sheet, state)
        ask.say(tr("{name} is used before its last cut. The cards call it {state} until then.", name=name, state=state))
        if allowance := ask_allowance(ask, state):
            sheet.surfaces[state]["allowance"] = allowance


def enter(ask: Interview, sheet: Sheet, position: str | None) -> None:
    if not sheet.finished:
        raise Faulty(tr("Enter the surfaces first."))
    index = len(sheet.setups) if position is None else int(position)
    old = {} if position is None else fields(sheet.setups[index])
    taken = {STOCK, *(setup_id(setup) for other, setup in enumerate(sheet.setups) if other != index)}
    following = max((int(id) for id in taken if id.isdecimal()), default=0) // 10 * 10 + 10
    help = tr("A setup is one clamping of the part. Enter them in machining order.")
    proposed = setup_id(old) if "id" in old else str(following)
    id = ask.name("id", tr("Number or name of the setup?"), help, proposed, taken)
    was = next(iter(names(old.get("machine"))), "")
    machine = ask.optional_text("machine", tr("On which machine?"), tr("It is printed on the card."), was)
    holder = ask_holder(ask, sheet, old)
    locators, cuts = ask_locators(ask, sheet, old, index, id, holder), _cuts(ask, sheet, old, index)
    held = {"fixture": holder, "locate": locators or None}
    setup = revised(old, SetupEntry, {"id": id, "machine": machine, **held, "cuts": cuts})
    sheet.setups[index : index + 1] = [setup]
    _ask_allowances(ask, sheet, _settle(sheet, old, setup))


def move(ask: Interview, sheet: Sheet, position: str | None) -> None:
    setup = sheet.setups.pop(int(position or 0))
    places = [Option("0", tr("First"))]
    places += [Option(str(n), tr("After setup {id}", id=setup_id(other))) for n, other in enumerate(sheet.setups, 1)]
    text, help = tr("Where does setup {id} go?", id=setup_id(setup)), tr("The setups are in machining order.")
    sheet.setups.insert(int(ask.choose("place", text, help, places, position)), setup)
    _ask_allowances(ask, sheet, _settle(sheet, setup))


def remove(sheet: Sheet, position: str) -> None:
    _settle(sheet, sheet.setups.pop(int(position)))
