"""Where the web pages, the workers, the command line and the report find the analyses."""

from typing import Any, TypeVar

from firecalc.core.analysis import Analysis, Calculation
from firecalc.core.results import Assessment, Result
from firecalc.escape.analysis import EscapeAnalysis, RemedyAnalysis
from firecalc.fire.equivalent import calculate_equivalent
from firecalc.fire.load import calculate_fire_load
from firecalc.fire.localised import calculate_localised
from firecalc.fire.nominal import calculate_nominal
from firecalc.fire.parametric import calculate_parametric
from firecalc.fire.risk import calculate_risk
from firecalc.frame.analysis import FrameAnalysis, calculate_frame
from firecalc.loss.analysis import LossAnalysis
from firecalc.loss.brigade import calculate_brigade
from firecalc.loss.estimate import calculate_estimate
from firecalc.loss.expected import calculate_trees
from firecalc.loss.faults import calculate_faults
from firecalc.loss.flashover import calculate_flashover
from firecalc.loss.frequency import calculate_frequency
from firecalc.project.document import Project
from firecalc.project.hazards import calculate_kinney
from firecalc.scenario.analysis import ScenarioAnalysis
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.situation import Situation
from firecalc.structure import heating
from firecalc.structure.analysis import StructureAnalysis
from firecalc.structure.check import calculate_member
from firecalc.structure.loads import calculate_combination
from firecalc.structure.steel import calculate_steel
from firecalc.zone import model

ResultT = TypeVar("ResultT", bound=Result)

_SUBJECTS: list[ScenarioAnalysis[Any, Any]] = [
    EscapeAnalysis(),
    StructureAnalysis(),
    FrameAnalysis(),
    LossAnalysis(),
]
BY_SUBJECT = {analysis.subject: analysis for analysis in _SUBJECTS}
_OTHERS: list[Analysis[Any, Any]] = [
    RemedyAnalysis(),
    Calculation("zone", "One fire in the zone model", model.simulate),
    Calculation("fire-load", "Fire load from statistics and an inventory", calculate_fire_load),
    Calculation("risk-factor", "The risk factor on the fire, by three methods", calculate_risk),
    Calculation("nominal-fire", "The standard, external or hydrocarbon curve", calculate_nominal),
    Calculation("parametric-fire", "The parametric fire of EN 1991-1-2", calculate_parametric),
    Calculation("equivalent-time", "The equivalent time of exposure", calculate_equivalent),
    Calculation("localised-fire", "A localised fire, by Heskestad and Hasemi", calculate_localised),
    Calculation("load-combination", "Loads in fire, and the load level", calculate_combination),
    Calculation("steel", "Steel temperature, bare or protected", calculate_steel),
    Calculation("steel-member", "One steel member in a nominal fire", calculate_member),
    Calculation("frame", "FRAME's factors and risks from its questionnaire alone", calculate_frame),
    Calculation("kinney", "Kinney's score for a list of hazards", calculate_kinney),
    Calculation(
        "event-tree", "Fire frequency, type fires, event trees and the expected loss", calculate_trees
    ),
    Calculation("fault-tree", "The failure probability of a system", calculate_faults),
    Calculation("flashover", "The heat release for flashover in a small room", calculate_flashover),
    Calculation("brigade", "The chance that the brigade attacks in time", calculate_brigade),
    Calculation("loss-estimate", "The loss of one fire, by the statistical model", calculate_estimate),
    Calculation("fire-frequency", "How often a plant has a fire", calculate_frequency),
]
ANALYSES: dict[str, Analysis[Any, Any]] = {
    analysis.name: analysis for analysis in (*BY_SUBJECT.values(), *_OTHERS)
}


def analyses_for(scenario: Scenario) -> list[Analysis[Any, Any]]:
    """That of its subject comes first."""
    return [analysis for analysis in ANALYSES.values() if analysis.is_wanted_by(scenario)]


def weigh_in_project(project: Project, situation: Situation, result: ResultT) -> ResultT:
    """The result of any analysis of a scenario, as it stands in this project now."""
    if not isinstance(result, Assessment):
        return result
    return BY_SUBJECT[situation.scenario.subject].in_project(project, situation, result)


def compile_kernels() -> None:
    model.compile_kernel()
    heating.compile_kernel()
