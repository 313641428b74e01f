"""A scenario's design fire as input for CFAST, for a second opinion."""

from firecalc.core.errors import InputError
from firecalc.core.messages import N_
from firecalc.formats.cfast.input_file import cfast_input
from firecalc.project.subjects import SUBJECTS
from firecalc.scenario.fire_scenario import FireScenario
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.situation import Situation


def has_zone_fire(scenario: Scenario) -> bool:
    """Whether the scenario has a fire of its own in the zone model, and so can be exported."""
    return isinstance(scenario, FireScenario) and scenario.uses_zone_model


def export_to_cfast(situation: Situation) -> str:
    """Write the CFAST input file for a situation's design fire. Raises `InputError` and `SimulationError`."""
    subject = SUBJECTS[situation.scenario.subject]
    fire = subject.design_fire(situation.effective()) if has_zone_fire(situation.scenario) else None
    if fire is None:
        raise InputError.single("no_zone_fire", N_("This scenario has no fire in the zone model."))
    return cfast_input(fire.zone_input, may_be_one_zone=fire.may_be_one_zone)
