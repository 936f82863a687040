"""Facts in a planner's words. A kind of fact with no phrase here, such as a shop's own, is shown as it is."""

from collections.abc import Callable, Mapping
from itertools import product

from tolcard.expert.inference.facts import Fact, show
from tolcard.expert.inference.rules import Rule
from tolcard.expert.translation import control_words, retold, word
from tolcard.files.language import decimal, marked, tr
from tolcard.files.language.prose import is_translating
from tolcard.files.language.terms import role_term
from tolcard.planning.transfer.second_look import STEP

ZONES = {
    "none": marked("between two planes"),
    "planes": marked("between two planes"),
    "diameter": marked("in a cylinder"),
    "sphere": marked("in a sphere"),
}

MGDES = {
    "point": marked("a point"),
    "plane": marked("a plane"),
    "line": marked("a line"),
    "helix": marked("a line and a pitch"),
    "point-and-line": marked("a point and a line"),
    "line-and-plane": marked("a line and a plane"),
    "point-line-and-plane": marked("point, line and plane"),
}

PHRASES = {
    "size": marked("{surface} is from {low} to {high}"),
    "invariance": marked("the class {class} leaves {motions} of 6 motions"),
    "feature": marked("{id} is to be reclassified"),
    "acts-as": marked("{feature} counts as {class}"),
    "datum-step": marked("with {datum}, the system {system} is {after}"),
    "valid-system": marked("the system {system} is valid"),
    "partial-datum": marked("the last datum of {system} has too few targets to stand for its face"),
    "reclassified": marked("with datum {rank}, {surface}, the system is {after}, and with the zone too, {zone-after}"),
    "unusable-spec": marked("a {type} of {of} would hold nothing"),
    "planned-spec": marked("a {type} of {of} is planned, and its setup holds {achievable}"),
    "tightest": marked("it can be no tighter than {value}"),
    "loosest": marked("it may be no looser than {value}"),
    "reserve": marked("the share {share} of {requirement} is kept in reserve"),
    "off-centre": marked("the zone of {spec} lies off nominal"),
    "also-boxed": marked("{spec} needs a further boxed dimension"),
    "card-spec": marked("{id} is the {type} of {of}, within {tolerance}"),
    "cut-away": marked("setup {setup} cuts {surface} away"),
    "last-resort": marked("it is a last resort"),
    "millimetre": marked("a millimetre is {length} {units}"),
    "gauge": marked("the shop has the gauge {name}"),
    "gauge-reads": marked("{gauge} reads it within {uncertainty}"),
    "awkward-chain": marked("the specs first found for it are awkward to measure"),
    "measured-instead": marked("it is measured another way"),
    "other-chain": marked("the simpler card leaves a margin of {margin}"),
    "other-chain-adopted": marked("the simpler card is taken"),
    "spare-spec": marked("the {type} of {of} is not the drawing's own"),
    "simpler": marked("a simpler card is tried"),
    "simpler-margin": marked("the simpler card leaves a margin of {margin}"),
    "simplified": marked("the simpler card is taken"),
    "margin": marked("it should have {times} times what its setup holds"),
    "kept-as-drawn": marked("it should keep the drawing's value"),
    "for-the-note": marked("it may go into the general note"),
    "shares-a-value": marked("it may share a value with like specs"),
    "card-style": marked("the shop has chosen a style for setup {setup}"),
    "wants-a-frame": marked("{dimension} is to be held by a zone"),
    "always-measured": marked("it is to be measured"),
    "printed-as": marked("the style of {spec} is settled"),
    "on-line": marked("{spec} may share the line of {line}"),
    "can-check": marked("{gauge} can check {spec}"),
    "fine-enough": marked("{gauge} is fine enough for {spec}"),
    "gauged-with": marked("{spec} is checked with {gauge}"),
    "starred": marked("{spec} is a key characteristic"),
    "checked": marked("{spec} is checked: {frequency}"),
    "note": marked("the card says: {text}"),
    "project": marked("the project is in {units}, to {standard}, with datums fitted by {datum-fit}"),
    "surface": marked("{name} is a {type}"),
    "surface-attribute": marked("{surface} has {name}: {value}"),
    "setup": marked("there is a setup {id}"),
    "setup-attribute": marked("setup {setup} has {name}: {value}"),
    "cut": marked("setup {setup} makes {surface} within {accuracy}"),
    "locator": marked("locator {rank} of setup {setup} is {surface}, removing {removes} of 6 motions"),
    "class": marked("the class of {surface} is {class}"),
    "pair": marked("{id}: {first} with {second}, {relation}"),
    "association": marked("the class of {pair} together is {class}"),
    "locates": marked("setup {setup} locates on {surface} as a {as}"),
    "requirement": marked("{id} is the {written-as} of {of}"),
    "involves": marked("{requirement} involves {surface} ({as})"),
    "datum": marked("datum {rank} of {requirement} is {surface}, removing {removes} of 6 motions"),
    "analysable": marked("{requirement} can be analysed"),
    "not-analysed": marked("{requirement} is not analysed: {why}"),
    "goal": marked("the cards must guarantee the {id}"),
    "reach": marked("setup {setup} {alone} it alone"),
    "route": marked("it is {method}"),
    "dimension": marked("the cards must guarantee the {id}, which setup {setup} completes"),
    "measured-directly": marked("it is {method}"),
    "dimension-route": marked("{method}"),
    "read-as-limits": marked("{requirement} is no zone, and is read as limits"),
    "coated-goal": marked("the {id} is taken over a coat"),
    "held-before-coating": marked("it is held before the coat is added"),
    "load": marked("{step}: {force} of {surface} matters"),
    "basket": marked("{step}: {surface} is still to be related"),
    "current-setup": marked("{step} works on setup {setup}"),
    "next-surface": marked("{step}: {surface} may be toleranced next"),
    "needs": marked("the {nature} of {surface} must be limited"),
    "zone-shape": marked("{surface} may lie {shape}"),
    "datum-source": marked("{surface} may be a datum, being {origin}"),
    "free-motion": marked("the {motion} matters, and is free in setup {setup}"),
    "untransferable": marked("no card can help: {why}"),
    "candidate": marked("with the candidate at {id}, the chain comes to {cost}"),
    "standing": marked("steps of cost above the cheapest: {excess}; surfaces left: {left}"),
    "forbidden-datum": marked("{surface} may not be a datum in setup {setup}: {why}"),
    "preferred-datum": marked("{surface} is preferred as a datum in setup {setup}: {why}"),
    "rejected": marked("{candidate} is rejected: {why}"),
    "favoured": marked("it is favoured: {why}"),
    "eligible": marked("it is eligible"),
    "chosen": marked("chosen at {candidate}"),
    "draft": marked("a spec on {of} is drafted for setup {setup}"),
    "draft-datum": marked("datum {rank}, {surface}, adds {adds} to the parameters that the zone limits"),
    "dropped": marked("datum {rank}, {surface}, is dropped"),
    "kept": marked("datum {rank}, {surface}, stays"),
    "datum-system": marked("the datum system is {kind}"),
    "pairing": marked("surface {class}, datums {datum-class}, relation {relation}"),
    "template": marked("template {name} gives the characteristic {characteristic}"),
    "attitude": marked("its attitude to its datums is {relation}"),
    "orientation-type": marked("as an orientation, it is called {type}"),
    "held-by-profile": marked("it is written as a profile"),
    "asme-word": marked("under ASME, it is called {type}"),
    "spec": marked("the {type} of {of} goes on the card of setup {setup}"),
    "surface-error": marked("the proof depends on the {id}"),
    "seat-play": marked("the play in setup {setup} follows the size of {surface}"),
    "quality": marked("a {type} is proposed: {why}"),
    "quality-gain": marked("{needed}"),
    "quality-kept": marked("the spec on the {error} is kept"),
    "transfer-loss": marked("the transfer needs {loss} times the zone that the process needs"),
    "unsteady-chain": marked("the chain holds only while a motion that it leaves free stays small"),
    "steadied": marked("its specs are given more datums"),
    "second-look": marked("{at}"),
    "spare-datum": marked("{surface} may be a datum in the second look"),
    "load-share": marked("{needed}"),
    "load-share-kept": marked("the {share} keeps its share of the loads"),
    "second-look-saving": marked("the second look narrows the stack by the share {saving}"),
    "second-look-adopted": marked("the specs of the second look replace the first"),
    "chain-loss": marked("the chain needs {loss} times the zone that the process needs"),
    "plain-cards": marked("{way}"),
    "plain-saving": marked("plain cards narrow the stack by the share {saving}"),
    "plain-adopted": marked("plain cards replace the chain"),
    "touch-off": marked("setup {setup} is zeroed on {surface}"),
    "clamping": marked("setup {setup} takes its figures from the tables"),
    "work": marked("{surface} is among the work of setup {setup}"),
    "turning": marked("setup {setup} turns the part"),
    "assumed-process": marked("{surface} is taken to be made by {process}"),
    "ground": marked("{surface} is ground"),
    "made-on": marked("the machine for {surface} is taken to be: {kind}"),
    "unread": marked("{requirement} has something that cannot be read: {why}"),
    "mixed-group": marked("the members of {group} differ in type or direction"),
    "zone-geometry": marked("the zone of {requirement} limits {parameters} of the surface's parameters"),
    "stays-round": marked("{surface} keeps a cylindrical zone"),
    "loser": marked("{candidate} loses, at {cost} against {winning-cost}"),
    "limited-motion": marked("{chain}: the {motion} of {of} matters {origin}, and is measured from {datum}"),
    "motion-chain": marked("{chain} follows the {motion} from {of} to {datum}"),
    "chain-end": marked("{step}: the {side} end is at {surface}, made in setup {setup}"),
    "followed-end": marked("{step}: the {side} end is followed back through its fixture"),
    "link": marked("{step}: setup {setup} holds {of} to {to}, which {closes}"),
    "linked-pair": marked("{of} is a {element} and {to} a {datum-element}, {relation}"),
    "slack-link": marked("{chain}: no spec of {of} to {to} alone limits the motion"),
    "translation-linked": marked("{pair} is a link in the chain of a translation"),
    "link-case": marked("{pair} is case {case}, whose {nature} is held by {type}"),
    "link-spec": marked("the links of {of} to {to} merge into one {type}"),
    "chain-break": marked("{chain} is broken: {why}"),
    "extra-spec": marked("the shop adds a {type} of {of}, {tolerance}: {why}"),
    "faces-meet": marked("{contact}: {first} meets {second} {over}"),
    "contact-kind": marked("the kind of contact {contact} is {kind}"),
    "contact-extent": marked("contact {contact} is {extent}"),
    "thread-lead": marked("a metric pitch of {lead} best explains the overlap at {contact}"),
    "pair-freedom": marked("{joint}: its contacts leave {slides}, {turns} and {screws} both ways"),
    "pair-joint": marked("the kind of joint {joint} is {kind}"),
    "mating": marked("the surfaces of joint {joint}, {first} and {second}, are {lie}"),
    "joint-fit": marked("the clearance of joint {joint} is from {least} to {most}, {source}"),
    "joint-kind": marked("joint {joint} is {kind}, holds from {sides}, and leaves {freedoms} of 6 motions free"),
    "heaviest-fit": marked("the heaviest press fit of the size of joint {joint} interferes by {interference}"),
    "threads": marked("the threads of joint {joint} are alike: {alike}"),
    "doubtful-joint": marked("joint {joint} is in doubt: {why}"),
    "joint-state": marked("joint {joint} is {state}"),
}

_NEEDED = {"yes": marked("the proof fails without it"), "no": marked("the proof holds without it, less tightly")}

# Added to a phrase where the field is neither zero nor empty.
_DETAILS = {
    "faces-meet": {
        "diameter": marked(", at a diameter of {diameter}"),
        "wrap": marked(", for {wrap}° round"),
        "oversize": marked(", with the shaft {oversize} larger than its bore"),
    },
    "contact-kind": {"code": marked(" (code {code})")},
    "pair-joint": {"code": marked(" (code {code})")},
    "pair-freedom": {"one-way": marked(", and {one-way} more one way only")},
}

_SIDES = {
    "plane": marked("a plane"), "cylinder": marked("a cylinder"), "cone": marked("a cone"),
    "sphere": marked("a sphere"), "torus": marked("a torus"), "edge": marked("an edge"), "corner": marked("a corner"),
}  # fmt: skip

_WORDS: Mapping[tuple[str, str], Mapping[str, str]] = {
    ("reach", "alone"): {"yes": marked("decides"), "no": marked("does not decide")},
    ("route", "method"): {"copy": marked("copied to a card"), "transfer": marked("transferred")},
    ("measured-directly", "method"): {
        "as-drawn": marked("measured as it is drawn"), "from-present-state": marked("measured to the unfinished side"),
    },
    ("dimension-route", "method"): {
        "as-drawn": marked("it keeps its limits"), "from-present-state": marked("its limits allow for the stock"),
        "by-zone": marked("it is held by a zone"),
    },
    ("load", "force"): {"yes": marked("the place"), "no": marked("only the tilt")},
    ("zone-shape", "shape"): ZONES,
    ("datum-source", "origin"): {"locator": marked("a locator"), "cut-together": marked("cut in the same setup")},
    ("limited-motion", "origin"): {"zone": marked("to the zone"), "lever": marked("through a lever")},
    ("link", "closes"): {"yes": marked("closes the chain"), "no": marked("leaves the chain open")},
    ("quality-gain", "needed"): _NEEDED,
    ("load-share", "needed"): _NEEDED,
    ("plain-cards", "way"): {
        "drawing": marked("the surfaces are tried in the drawing's order"),
        "locators": marked("each surface is tried from the locators"),
        "as-drawn": marked("the requirement is tried as it is drawn"),
    },
    ("second-look", "at"): {
        "losers": marked("the candidates that lost get a second look"),
        "tilts": marked("a second look tries the orientation alone of each position"),
        "directions": marked("a second look tries round zones one direction at a time"),
    },
    **dict.fromkeys(product(("faces-meet", "mating"), ("first", "second")), _SIDES),
    ("faces-meet", "over"): {
        "area": marked("over an area"), "ring": marked("on a ring"), "curve": marked("along a curve"),
        "line": marked("along a line"), "point": marked("at a point"),
    },
    ("contact-extent", "extent"): {"whole": marked("whole"), "partial": marked("open at one side")},
    ("pair-freedom", "slides"): {
        "0": marked("no translation"), "1": marked("one translation"), "2": marked("two translations"),
        "3": marked("three translations"),
    },
    ("pair-freedom", "turns"): {
        "0": marked("no rotation"), "1": marked("one rotation"), "2": marked("two rotations"),
        "3": marked("three rotations"),
    },
    ("pair-freedom", "screws"): {
        "0": marked("no screw motion"), "1": marked("one screw motion"), "2": marked("two screw motions"),
        "3": marked("three screw motions"),
    },
    ("joint-fit", "source"): {
        "given": marked("as the file gives it"), "sizes": marked("by the sizes' limits"),
        "none": marked("by the nominal sizes"),
    },
    ("joint-kind", "sides"): {"one": marked("one side"), "two": marked("both sides")},
}  # fmt: skip


def engine_name(name: str) -> str:
    """The id of a step, a goal, a candidate or a pair."""
    step, colon, control = name.partition(": ")
    if colon and (step.startswith("step ") or step == STEP):
        return (tr("second look") if step == STEP else retold(step)) + tr(": ") + control_words(control)
    if " of " in name:
        return control_words(name)
    of, to, datum = name.partition(" to ")
    return f"{of} {tr('to {datum}', datum=datum)}" if to else retold(name)


# How a field is put into the user's language. Any other holds the user's own words.
_KEYWORDS = (
    "type", "written-as", "characteristic", "class", "datum-class", "first", "second", "relation", "nature",
    "datum-fit", "element", "datum-element", "side", "kind", "as", "before", "after", "zone-after",
)  # fmt: skip
_FIELDS: Mapping[str, Callable[[str], str]] = {
    **dict.fromkeys(_KEYWORDS, word),
    **dict.fromkeys(("why", "motion"), retold),
    **dict.fromkeys(("step", "chain", "candidate", "error", "pair", "share"), engine_name),
}
_ENGINE_IDS = ("goal", "dimension", "coated-goal", "candidate", "surface-error")


def _field(fact: Fact, name: str) -> str:
    text = show(fact[name])
    if isinstance(fact[name], tuple):
        return text
    if text in (words := _WORDS.get((fact.kind, name), {})):
        return tr(words[text])
    if isinstance(fact[name], float):
        return decimal(text)
    if (fact.kind, name) == ("locates", "as") and is_translating():
        return role_term(text)
    return engine_name(text) if name == "id" and fact.kind in _ENGINE_IDS else _FIELDS.get(name, str)(text)


def phrase(fact: Fact) -> str:
    try:
        details = [text for name, text in _DETAILS.get(fact.kind, {}).items() if fact.fields.get(name)]
        return "".join(map(tr, [PHRASES[fact.kind], *details])).format_map(
            {name: _field(fact, name) for name in fact.fields}
        )
    except KeyError:
        return str(fact)


def clause(sentence: str) -> str:
    """A sentence, fit to follow "because" or a colon."""
    text = " ".join(sentence.split()).rstrip(".")
    return text if text[1:2].isupper() or text[1:2].isdigit() else text[:1].lower() + text[1:]


def cited(rule: Rule) -> str:
    return tr("rule {rule}, {place}", rule=rule.id, place=rule.place)
