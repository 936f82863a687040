"""A project, read, checked and measured: the start of every job."""

from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from tolcard.expert.inference.facts import Fact
from tolcard.expert.inference.memory import Memory
from tolcard.expert.inference.rulebase import RuleBase
from tolcard.expert.shop import Shop, ShopPaths, load_shop, shop_paths
from tolcard.files.document import Document, read_document
from tolcard.files.problems import InputError, Place, check_known, refusal
from tolcard.files.storage import FilePath
from tolcard.model.geometry.part import Part
from tolcard.model.knowledge.figures import look_up_figures
from tolcard.model.knowledge.policy import Policy, Rounding
from tolcard.model.project import Project, Requirement
from tolcard.model.reading.projectfile import read_project
from tolcard.planning.study.equipment import assume_equipment
from tolcard.planning.study.gauges import gauge_facts
from tolcard.planning.study.readings import read_together
from tolcard.planning.transfer.links import METHODS, RATIONAL
from tolcard.planning.transfer.screening import CONCLUSIONS, Screening
from tolcard.planning.transfer.survey import locator_problems, part_facts, plan_facts, setup_facts
from tolcard.proof.process import Process


@dataclass(frozen=True, eq=False)
class Study:
    document: Document
    project: Project
    shop: Shop
    part: Part
    process: Process
    memory: Memory
    screening: Screening
    method: str = RATIONAL

    @property
    def policy(self) -> Policy:
        return self.shop.knowledge.policy

    @property
    def rounding(self) -> Rounding:
        return self.policy.rounding(self.project.units)

    def tolerance_of(self, requirement: Requirement) -> float | None:
        """None for a stock removal whose allowance is left to be worked out."""
        if not requirement.is_stock_removal:
            return requirement.tolerance
        allowance = self.project.surfaces[requirement.control.datums[0][0]].allowance
        return None if allowance is None else round(2 * (allowance - self.min_stock(requirement)), 10)

    def reserve_of(self, requirement: Requirement) -> Fact | None:
        """The greatest that a rule asks for. The plan's own stock and coats have none."""
        if requirement.is_stock_removal or (requirement.is_implied and requirement.control.reads):
            return None
        asked = self.memory.all("reserve", requirement=requirement.id)
        for fact in (fact for fact in asked if not 0 <= fact["share"] < 1):
            cause = f"'{fact.rule}' reserves the share {fact['share']:g} of {requirement.id}"
            raise refusal(
                self.shop.rules.rules[fact.rule or ""].place, cause, "give 0 to under 1, such as 0.2 for 20 %"
            )
        return max(asked, key=lambda fact: fact["share"], default=None)

    def usable_tolerance(self, requirement: Requirement) -> float | None:
        """Less its reserve."""
        tolerance, reserve = self.tolerance_of(requirement), self.reserve_of(requirement)
        return round(tolerance * (1 - reserve["share"]), 10) if tolerance and reserve else tolerance

    def min_stock(self, removal: Requirement) -> float:
        return self.process.figures.accuracy[removal.control.of[0]].min_stock


def open_study(path: FilePath, shop: ShopPaths = (), method: str = RATIONAL) -> Study:
    return study_of(read_document(Path(path)), shop, method)


def study_of(document: Document, shop: Shop | ShopPaths = (), method: str = RATIONAL) -> Study:
    """Paths in `shop` are laid over those that the project file names. Raises InputError."""
    check_known(Place("method"), "method", method, METHODS)
    project = read_project(document)
    if not isinstance(shop, Shop):
        try:
            shop = load_shop([*(Path(document.name).parent / name for name in project.shop), *shop_paths(shop)])
        except InputError as error:
            raise InputError([*document.problems, *error.problems]) from None
    part, shared = Part.of(project), part_facts(project, method)
    rules = _by_job(shop.rules)
    equipment = assume_equipment(project, part, shop.knowledge, Memory(rules.equipment), shared, document.problems)
    figures = look_up_figures(project, shop.knowledge, equipment.assumed)
    shared += [*setup_facts(project, equipment.kinds), *equipment.facts, *plan_facts(project, part, figures)]
    shared += gauge_facts(shop.knowledge, project.millimetres)
    (plan := Memory(rules.screening)).tell(*shared)
    document.problems += [*figures.problems, *locator_problems(project, plan)]
    document.refuse_if_faulty()
    named = {each.process or "" for each in figures.accuracy.values()}
    named |= {locator.fixture or "" for setup in project.setups for locator in setup.locators}
    warnings = (*project.warnings, *shop.slips(named))
    project = replace(project, requirements=read_together(Process(project, part, figures)), warnings=warnings)
    screening = Screening(process := Process(project, part, figures), plan)
    # All in one go, since a rule that says "not" could not take back its conclusion if a fact came later.
    memory = Memory(rules.others)
    memory.tell(*shared, *(fact for requirement in project.requirements for fact in screening.findings(requirement)))
    memory.children += plan.children
    document.problems += locator_problems(project, memory)
    document.refuse_if_faulty()
    return Study(document, project, shop, part, process, memory, screening, method)


class _Rules(NamedTuple):
    """Some questions must be settled before every fact is known. Only the rules that they need are asked."""

    equipment: RuleBase
    screening: RuleBase
    others: RuleBase


@lru_cache(maxsize=4)
def _by_job(base: RuleBase) -> _Rules:
    screening = base.leading_to("faulty-locator", *CONCLUSIONS)
    return _Rules(base.leading_to("assumed-process", "made-on"), screening, base.without(*base.concluding(CONCLUSIONS)))
