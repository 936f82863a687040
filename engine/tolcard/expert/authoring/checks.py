"""`rules check` and `rules test`."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from tolcard.expert.authoring.cases import wrong_cases
from tolcard.expert.authoring.memories import misplaced_rules
from tolcard.expert.authoring.tables import table_problems, tables_of
from tolcard.expert.inference.examples import run_examples
from tolcard.expert.inference.facts import show
from tolcard.expert.inference.reachability import dead_rules
from tolcard.expert.inference.vocabulary import BLANK
from tolcard.expert.shop import Shop, load_shop, read_shop_files, shop_of
from tolcard.files.problems import InputError, Problem, suggest
from tolcard.files.storage import FilePath


@dataclass(frozen=True)
class Findings:
    """`problems` fail the check. `notes` do not."""

    summary: str
    problems: tuple[Problem, ...]
    notes: tuple[Problem, ...] = ()

    @property
    def passed(self) -> bool:
        return not self.problems

    def __str__(self) -> str:
        return "\n".join([*map(str, self.problems), *map(str, self.notes), self.summary])


def check_rules(shop: Iterable[FilePath] = ()) -> Findings:
    """What is wrong with the rules in force. Raises InputError only for a file that is unreadable or not YAML."""
    documents = read_shop_files(shop)
    try:
        loaded = shop_of(documents)
        tables = tables_of(loaded)
        found = [*_dead_rules(loaded), *(problem for table in tables for problem in table_problems(loaded, table))]
        found += [*wrong_cases(loaded), *_unknown_rows(loaded)]
    except InputError as error:
        summary = f"{_count(len(error.problems), 'problem')}. More checks follow once the rules load."
        return Findings(summary, error.problems)
    cases = " and ".join(f"{len(table.cases)} {table.name} cases" for table in tables)
    summary = f"Checked {_rules(loaded)}, {cases}: {_count(len(found), 'problem')}."
    return Findings(summary, tuple(sorted(found)))


def run_rule_examples(shop: Iterable[FilePath] = ()) -> Findings:
    """Run every example on the rules in force, and note the rules that none fires."""
    loaded = load_shop(shop)
    run = run_examples(loaded.rules)
    # A shop that replaces a rule means to change what follows from it, in other rules' examples too.
    shipped = set(run_examples(load_shop().rules).failures) if loaded.own_files and run.failures else set(run.failures)
    changed = [p for p in run.failures if p.place.file not in loaded.own_files and p not in shipped]
    failures = tuple(problem for problem in run.failures if problem not in changed)
    notes = [Problem(p.place, f"note: the shop's rules change this shipped example. {p.cause}") for p in changed]
    notes += [
        Problem(rule.place, f"note: no example fires the rule '{rule.id}'", "add one under 'examples'")
        for rule in run.never_fired
    ]
    fired = f"{_count(len(run.never_fired), 'rule')} never fired" if run.never_fired else "every rule fired"
    ran = f"Ran {_count(run.examples, 'example')} on {_rules(loaded)}"
    summary = f"{ran}: {_count(len(failures), 'failure')}, and {fired}."
    return Findings(summary, failures, tuple(notes))


def _dead_rules(shop: Shop) -> Iterator[Problem]:
    shipped = load_shop().rules
    # Shipped rules may wait for facts that only a shop concludes, such as a forbidden datum.
    for_shops = shipped.vocabulary.keys() - {c.kind for rule in shipped.rules.values() for c in rule.conclusions}
    given = {name for name, kind in shipped.vocabulary.items() if kind.given}
    for_shops -= given
    dead = {id: why for id, why in dead_rules(shop.rules, given).items() if shop.is_own(id)}
    dead |= {id: why for id, why in dead_rules(shop.rules, given | for_shops).items() if not shop.is_own(id)}
    for id, why in dead.items():
        fix = "mend the condition, or add the rule that it waits for"
        if not shop.is_own(id):
            fix = "keep the rule that it waits for, or disable this one too"
        yield Problem(shop.rules.rules[id].place, f"the rule '{id}' can never fire: {why}", fix)
    yield from misplaced_rules(shop, shop.rules.own - dead.keys())


def _unknown_rows(shop: Shop) -> Iterator[Problem]:
    """Some fields name a row of a table, which a shop can add to. So the vocabulary cannot list their words."""
    kinds = [name for name, machine in shop.knowledge.machines.items() if not machine.kind]
    gauges = list(shop.knowledge.gauges)
    rows = {("setup", "kind"): [*kinds, BLANK, "none"], ("gauge", "name"): gauges, ("gauged-with", "gauge"): gauges}
    for rule in (rule for id, rule in shop.rules.rules.items() if shop.is_own(id)):
        used = [
            (p.kind, name, v) for p in (*rule.patterns, *rule.absent) for name, own in p.allowed.items() for v in own
        ]
        used += [(c.kind, name, v) for c in rule.conclusions for name, v in c.fields.items() if "$" not in show(v)]
        for kind, name, value in used:
            if (known := rows.get((kind, name))) and value not in known:
                cause = f"the rule '{rule.id}' has '{show(value)}' as the {name} of a {kind}, and no table has that row"
                yield Problem(rule.place, cause, suggest(show(value), [row for row in known if row != BLANK]))


def _rules(shop: Shop) -> str:
    own = sum(map(shop.is_own, shop.rules.rules))
    return _count(len(shop.rules.rules), "rule") + (f" ({own} the shop's)" if shop.own_files else "")


def _count(number: int, noun: str) -> str:
    return f"{number or 'no'} {noun}{'' if number == 1 else 's'}"
