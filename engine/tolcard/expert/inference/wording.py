"""A rule written out again: for reading, and for telling whether it has changed."""

import hashlib

from tolcard.expert.inference.facts import written
from tolcard.expert.inference.rules import Rule


def conditions_of(rule: Rule) -> list[str]:
    lines = [pattern.describe({}) for pattern in rule.patterns]
    lines += [f"test {test.text}" for test in rule.tests]
    lines += [f"not {pattern.describe({})}" for pattern in rule.absent]
    if rule.choice:
        least, per = (", ".join(f"${name}" for name in names) for names in (rule.choice.least, rule.choice.per))
        lines.append(f"choose the least {least}" + (f" for each {per}" if per else ""))
    return lines


def conclusions_of(rule: Rule) -> list[str]:
    return [written(conclusion.kind, conclusion.fields) for conclusion in rule.conclusions]


def fingerprint(rule: Rule) -> str:
    """The SHA-256 of what it says and does. Its place, its layout and its examples do not count."""
    patterns = [
        [(p.kind, sorted(p.allowed.items()), sorted(p.variables.items())) for p in group]
        for group in (rule.patterns, rule.absent)
    ]
    choice = rule.choice and (rule.choice.least, rule.choice.per)
    logic = (patterns, [t.text for t in rule.tests], choice, [(c.kind, dict(c.fields)) for c in rule.conclusions])
    return hashlib.sha256(ascii((rule.id, rule.title, rule.because, rule.source, logic)).encode()).hexdigest()
