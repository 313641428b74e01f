"""Every analysis by its name, for the web pages, the workers, the command line and the report."""

from typing import Any, TypeVar

from firecalc.core.analysis import Analysis, Calculation
from firecalc.core.results import Assessment, Result
from firecalc.fire.equivalent_time import calculate_equivalent_time
from firecalc.fire.load import calculate_fire_load
from firecalc.fire.localised import calculate_localised
from firecalc.fire.nominal import calculate_nominal
from firecalc.fire.parametric import calculate_parametric
from firecalc.fire.risk_factor import calculate_risk
from firecalc.project.bbl_check import CompartmentRequirements
from firecalc.project.document import Project
from firecalc.project.hazards import calculate_kinney
from firecalc.project.subjects import SUBJECTS
from firecalc.scenario.doubts import apply_justifications, with_doubts
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.situation import Situation
from firecalc.zone import model

ResultT = TypeVar("ResultT", bound=Result)

_ANALYSES: list[Analysis[Any, Any]] = [
    *(subject.analysis for subject in SUBJECTS.values()),
    Calculation("zone", "One fire in the zone model", model.simulate),
    Calculation("fire-load", "Fire load from statistics and an inventory", calculate_fire_load),
    Calculation("risk-factor", "The risk factor on the fire, by three methods", calculate_risk),
    Calculation("nominal-fire", "The standard, external or hydrocarbon curve", calculate_nominal),
    Calculation("parametric-fire", "The parametric fire of EN 1991-1-2", calculate_parametric),
    Calculation("equivalent-time", "The equivalent time of exposure", calculate_equivalent_time),
    Calculation("localised-fire", "A localised fire, by Heskestad and Hasemi", calculate_localised),
    Calculation("kinney", "Kinney's score for a list of hazards", calculate_kinney),
    *(analysis for subject in SUBJECTS.values() for analysis in subject.other_analyses),
]
ANALYSES = {analysis.name: analysis for analysis in _ANALYSES}


def analyses_for(scenario: Scenario) -> list[Analysis[Any, Any]]:
    """List the analyses that a run of this scenario takes. The one that gives the verdict comes first."""
    return SUBJECTS[scenario.subject].analyses_for(scenario)


def weigh_in_project(project: Project, situation: Situation, result: ResultT) -> ResultT:
    """Weigh a finished result's doubts with the project's present legal level and justifications.

    Neither is in a run's fingerprint, so a new justification needs no new calculation.
    """
    if not isinstance(result, Assessment):
        return result
    law = CompartmentRequirements(project, situation.compartment.name)
    if doubts := list(SUBJECTS[situation.scenario.subject].legal_doubts(situation, law)):
        return with_doubts(result, situation, doubts)
    return apply_justifications(result, situation.scenario.justifications)


def compile_kernels() -> None:
    """Compile all Numba code, or load it from its cache, so that no later run waits for that."""
    model.compile_kernel()
    for subject in SUBJECTS.values():
        subject.compile_kernels()
