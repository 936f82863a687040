"""Every public job, and the classes of their results. Each loads on first use, so that a command starts quickly."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tolcard.assembly.analysis import analyse_assembly as analyse_assembly
    from tolcard.assembly.mobility.analysis import analyse_mobility as analyse_mobility
    from tolcard.assembly.simulation import simulate_assembly as simulate_assembly
    from tolcard.expert.authoring.cases import reclassification_cases as reclassification_cases
    from tolcard.expert.authoring.checks import Findings as Findings
    from tolcard.expert.authoring.checks import check_rules as check_rules
    from tolcard.expert.authoring.checks import run_rule_examples as run_rule_examples
    from tolcard.files.examples import example_names as example_names
    from tolcard.files.examples import example_text as example_text
    from tolcard.files.language import speaking as speaking
    from tolcard.files.problems import InputError as InputError
    from tolcard.files.problems import Problem as Problem
    from tolcard.model.geometry.dimensions import Dimension as Dimension
    from tolcard.model.knowledge.figures import Assumption as Assumption
    from tolcard.output.explain.diff import diff as diff
    from tolcard.output.explain.saved import save as save
    from tolcard.output.explain.trace import trace as trace
    from tolcard.output.explain.why import why as why
    from tolcard.output.explain.why_not_datums import why_not_datums as why_not_datums
    from tolcard.output.explain.why_not_rule import why_not_rule as why_not_rule
    from tolcard.output.report.inspection import write_inspection as write_inspection
    from tolcard.output.report.write import write_report as write_report
    from tolcard.planning.comparison import compare as compare
    from tolcard.planning.draft.importer import Imported as Imported
    from tolcard.planning.draft.importer import import_step as import_step
    from tolcard.planning.draft.planner import Drafted as Drafted
    from tolcard.planning.draft.planner import draft_plan as draft_plan
    from tolcard.planning.inspect.inspection import Inspection as Inspection
    from tolcard.planning.inspect.inspection import inspect as inspect
    from tolcard.planning.inspect.learning import Learnt as Learnt
    from tolcard.planning.inspect.learning import learn as learn
    from tolcard.planning.jobs import consult as consult
    from tolcard.planning.jobs import verify as verify
    from tolcard.planning.results.record import Consultation as Consultation
    from tolcard.planning.results.result import Advice as Advice
    from tolcard.planning.results.result import Card as Card
    from tolcard.planning.results.result import Operation as Operation
    from tolcard.planning.results.result import Removal as Removal
    from tolcard.planning.results.result import Seat as Seat
    from tolcard.planning.results.result import Spec as Spec
    from tolcard.planning.results.result import Term as Term
    from tolcard.planning.results.result import Verdict as Verdict
    from tolcard.planning.results.witness import Witness as Witness
    from tolcard.planning.simulate.result import Simulation as Simulation
    from tolcard.planning.simulate.simulate import simulate as simulate

_HOMES = {
    "assembly.analysis": ("analyse_assembly",),
    "assembly.mobility.analysis": ("analyse_mobility",),
    "assembly.simulation": ("simulate_assembly",),
    "expert.authoring.cases": ("reclassification_cases",),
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
    "output.report.inspection": ("write_inspection",),
    "output.report.write": ("write_report",),
    "planning.comparison": ("compare",),
    "planning.draft.importer": ("Imported", "import_step"),
    "planning.draft.planner": ("Drafted", "draft_plan"),
    "planning.inspect.inspection": ("Inspection", "inspect"),
    "planning.inspect.learning": ("Learnt", "learn"),
    "planning.jobs": ("consult", "verify"),
    "planning.results.record": ("Consultation",),
    "planning.results.result": ("Advice", "Card", "Operation", "Removal", "Seat", "Spec", "Term", "Verdict"),
    "planning.results.witness": ("Witness",),
    "planning.simulate.result": ("Simulation",),
    "planning.simulate.simulate": ("simulate",),
}

# Type checkers cannot work this out. They go by the imports above, where `as` marks a name as public.
if not TYPE_CHECKING:
    __all__ = sorted(name for names in _HOMES.values() for name in names)


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"tolcard.{module}"), name)
    raise AttributeError(f"module 'tolcard' has no attribute '{name}'")
