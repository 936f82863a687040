"""The only import of experta, with its two side effects contained."""

import collections
import collections.abc
import logging

_had_alias = hasattr(collections, "Mapping")
_guard = logging.NullHandler()
# Its pinned frozendict wants collections.Mapping, and it calls logging.basicConfig(), which does
# nothing while the root logger has a handler.
collections.Mapping = collections.abc.Mapping  # type: ignore[attr-defined]
logging.root.addHandler(_guard)
try:
    from experta.abstract import Matcher, Strategy
    from experta.activation import Activation
    from experta.conditionalelement import NOT, TEST
    from experta.engine import KnowledgeEngine
    from experta.fact import Fact
    from experta.fieldconstraint import P, W
    from experta.matchers import ReteMatcher
    from experta.rule import Rule
finally:
    logging.root.removeHandler(_guard)
    if not _had_alias:
        del collections.Mapping  # type: ignore[attr-defined]

__all__ = [
    "NOT",
    "TEST",
    "Activation",
    "Fact",
    "KnowledgeEngine",
    "Matcher",
    "P",
    "ReteMatcher",
    "Rule",
    "Strategy",
    "W",
]
