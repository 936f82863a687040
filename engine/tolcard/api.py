"""Every public job, and the classes of their results. Each loads on first use, so that a command starts quickly."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tolcard.assembly.analysis import analyse_assembly
    from tolcard.assembly.mobility.analysis import analyse_mobility
    from tolcard.expert.authoring.checks import Findings, check_rules, run_rule_examples
    from tolcard.files.examples import example_names, example_text
    from tolcard.files.language import speaking
    from tolcard.files.problems import InputError, Problem
    from tolcard.model.geometry.dimensions import Dimension
    from tolcard.model.knowledge.figures import Assumption
    from tolcard.output.explain.diff import diff
    from tolcard.output.explain.saved import save
    from tolcard.output.explain.trace import trace
    from tolcard.output.explain.why import why
    from tolcard.output.explain.why_not_datums import why_not_datums
    from tolcard.output.explain.why_not_rule import why_not_rule
    from tolcard.output.report.write import write_report
    from tolcard.planning.comparison import compare
    from tolcard.planning.draft.importer import Imported, import_step
    from tolcard.planning.jobs import consult, verify
    from tolcard.planning.results.record import Consultation
    from tolcard.planning.results.result import Advice, Card, Removal, Seat, Spec, Term, Verdict
    from tolcard.planning.results.witness import Witness
    from tolcard.planning.simulate.result import Simulation
    from tolcard.planning.simulate.simulate import simulate

_HOMES = {
    "assembly.analysis": ("analyse_assembly",),
    "assembly.mobility.analysis": ("analyse_mobility",),
    "expert.authoring.checks": ("Findings", "check_rules", "run_rule_examples"),
    "files.examples": ("example_names", "example_text"),
    "files.language": ("speaking",),
    "files.problems": ("InputError", "Problem"),
    "model.geometry.dimensions": ("Dimension",),
    "model.knowledge.figures": ("Assumption",),
    "output.explain.diff": ("diff",),
    "output.explain.saved": ("save",),
    "output.explain.trace": ("trace",),
    "output.explain.why": ("why",),
    "output.explain.why_not_datums": ("why_not_datums",),
    "output.explain.why_not_rule": ("why_not_rule",),
    "output.report.write": ("write_report",),
    "planning.comparison": ("compare",),
    "planning.draft.importer": ("Imported", "import_step"),
    "planning.jobs": ("consult", "verify"),
    "planning.results.record": ("Consultation",),
    "planning.results.result": ("Advice", "Card", "Removal", "Seat", "Spec", "Term", "Verdict"),
    "planning.results.witness": ("Witness",),
    "planning.simulate.result": ("Simulation",),
    "planning.simulate.simulate": ("simulate",),
}

__all__ = [
    "Advice",
    "Assumption",
    "Card",
    "Consultation",
    "Dimension",
    "Findings",
    "Imported",
    "InputError",
    "Problem",
    "Removal",
    "Seat",
    "Simulation",
    "Spec",
    "Term",
    "Verdict",
    "Witness",
    "analyse_assembly",
    "analyse_mobility",
    "check_rules",
    "compare",
    "consult",
    "diff",
    "example_names",
    "example_text",
    "import_step",
    "run_rule_examples",
    "save",
    "simulate",
    "speaking",
    "trace",
    "verify",
    "why",
    "why_not_datums",
    "why_not_rule",
    "write_report",
]


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"tolcard.{module}"), name)
    raise AttributeError(f"module 'tolcard' has no attribute '{name}'")
