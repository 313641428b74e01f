"""What a structure scenario assumes of the building's use."""

from firecalc.building.measures import IgnitionRisk
from firecalc.core.messages import N_, message
from firecalc.scenario.assumptions import Assumptions
from firecalc.structure.inputs import NOMINAL_ACTIONS, StructureSituation


def assumptions(situation: StructureSituation) -> Assumptions:
    """State the assumptions of an effective situation. A nominal fire does not depend on the compartment."""
    if situation.scenario.action in NOMINAL_ACTIONS:
        return Assumptions(relies_on_structure=True)
    conditions = [message("enclosure", N_("The openings and the linings stay as the appendix gives them."))]
    if situation.compartment.activation == IgnitionRisk.LOW:
        template = N_("The risk of ignition stays as low as in a museum or swimming pool.")
        conditions.append(message("ignition", template))
    return Assumptions(fire=situation, fire_conditions=conditions, relies_on_structure=True)
