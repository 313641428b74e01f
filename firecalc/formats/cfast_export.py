"""A scenario's design fire, for CFAST."""

from firecalc.core.errors import InputError
from firecalc.core.messages import N_
from firecalc.escape.inputs import EscapeSituation
from firecalc.formats.cfast import cfast_input
from firecalc.scenario.inputs import Scenario
from firecalc.scenario.situation import Situation
from firecalc.scenario.subject_name import Subject
from firecalc.structure.design import design_case
from firecalc.structure.inputs import FactorOn, StructureSituation


def has_zone_fire(scenario: Scenario) -> bool:
    return scenario.subject != Subject.LOSS and scenario.uses_zone_model


def scenario_for_cfast(given: Situation) -> str:
    """Raises `InputError` and `SimulationError`."""
    situation = given.effective()
    if not has_zone_fire(situation.scenario):
        raise InputError.single("no_zone_fire", N_("This scenario has no fire in the zone model."))
    if isinstance(situation, EscapeSituation):
        return cfast_input(situation.zone_input())
    assert isinstance(situation, StructureSituation)
    design = design_case(situation)
    factor = 1.0 if situation.scenario.factor_on == FactorOn.LOAD else design.risk_factor or 1.0
    zone = situation.burning(design.design_load_mj_m2, factor)
    return cfast_input(
        zone.model_copy(update={"duration_s": float(design.members[0].series.time_s[-1])}),
        may_be_one_zone=True,
    )
