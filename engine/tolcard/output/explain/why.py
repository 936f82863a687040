"""Why a spec or a verdict is what it is."""

from collections.abc import Iterable, Iterator, Mapping

from tolcard.expert.inference.facts import Fact
from tolcard.expert.inference.rules import Rule
from tolcard.files.document import Document
from tolcard.files.language import marked, tr
from tolcard.files.language.prose import paragraphs, wrapped
from tolcard.output.explain.grounds import Aside
from tolcard.output.explain.origins import check_id, roots_of
from tolcard.output.explain.setup_story import setup_story
from tolcard.output.explain.story import spec_story
from tolcard.output.explain.tree import Tree, places_behind
from tolcard.output.explain.verdict_story import verdict_story
from tolcard.planning.results.record import Consultation

DEFAULT_DEPTH = 6
OPENING_LINES = 28


def why(result: Consultation, id: str, depth: int | None = DEFAULT_DEPTH, width: int = 80) -> str:
    """A few sentences, the derivation to `depth` levels (None for all), and the lines and rules that it used."""
    study, specs, verdicts = result.reasoning.study, result.specs, result.verdicts
    if id in study.project.order and id not in specs and id not in verdicts:
        return _joined(list(setup_story(result, study.project.setups[study.project.order[id]])), width).rstrip() + "\n"
    check_id(result, id)
    sentences = [
        *(verdict_story(result, verdicts[id]) if id in verdicts else ()),
        *(spec_story(result, specs[id]) if id in specs else ()),
    ]
    if depth == 0:
        return _opening(sentences, width)
    lines = [_joined(sentences, width)]
    if roots := roots_of(result, id):
        tree = Tree(roots, depth, width)
        lines += [tr("Derivation: each fact once, with [the rule or line that gives it]"), "", *tree.lines()]
        if tree.was_cut:
            hint = tr("… marks a deeper branch, and the lines it rests on. See it with --depth all.")
            lines += [*wrapped(hint, width), ""]
        lines += [*_quoted(study.document, roots, width), ""]
        lines += [tr("Rules"), "", *_cited(study.shop.rules.rules, tree.used, width)] if tree.used else []
    return "\n".join(lines).rstrip() + "\n"


def _joined(story: list[list[str]], width: int) -> str:
    return paragraphs([" ".join(sentences) for sentences in story if sentences], width)


def _opening(story: list[list[str]], width: int) -> str:
    """Asides are left out, the last first, until it fits."""
    asides = [(sentences, each) for sentences in story for each in sentences if isinstance(each, Aside)]
    while (text := _joined(story, width)).rstrip().count("\n") >= OPENING_LINES and asides:
        sentences, aside = asides.pop()
        sentences.remove(aside)
    return text.rstrip() + "\n"


def _quoted(document: Document, roots: list[Fact], width: int) -> Iterator[str]:
    yield from (tr("Lines of {file}", file=document.name), "")
    text = document.text.split("\n")
    for number in sorted({place.line for place in places_behind(roots) if 0 < place.line <= len(text)}):
        line = " ".join(text[number - 1].split())
        yield f"{number:>4}  " + (line if len(line) <= width - 6 else line[: width - 7] + "…")


def _cited(rules: Mapping[str, Rule], used: Iterable[str], width: int) -> Iterator[str]:
    by_source: dict[str, list[Rule]] = {}
    for rule in (rules[id] for id in used):
        by_source.setdefault(tr(rule.source or marked("not given")), []).append(rule)
    for source, group in by_source.items():
        yield from wrapped(tr("Source: {source}", source=source), width, rest="        ")
        yield from (f"  {rule.id:<28}  {rule.place}" for rule in sorted(group, key=lambda rule: rule.place))
