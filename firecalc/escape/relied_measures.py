"""The measures that an escape scenario relies on."""

from collections.abc import Iterator

from firecalc.building.detection import DetectionKind
from firecalc.core.messages import N_
from firecalc.escape.inputs import EscapeSituation
from firecalc.scenario import relied_measures
from firecalc.scenario.relied_measures import Measure, installation_measure


def measures(situation: EscapeSituation) -> Iterator[Measure]:
    """List the fire-safety measures that an effective situation relies on."""
    room, scenario = situation.compartment, situation.scenario
    if room.detection.kind == DetectionKind.FIXED:
        template = N_("A fire alarm system that detects a fire in the time that the conditions of use give")
        yield installation_measure("fire_alarm", template)
    yield installation_measure("evacuation_alarm", N_("An evacuation alarm that warns everyone on detection"))
    if scenario.use_sprinklers:
        yield from relied_measures.sprinklers(room)
    if scenario.use_smoke_control and (smoke_control := list(relied_measures.smoke_control(room))):
        yield from smoke_control
        yield from relied_measures.exits_as_inlets(room)
    yield from relied_measures.windows(room)
