"""The objective and the scenario of a FRAME calculation, and what the compartment already answers."""

from bisect import bisect_left
from collections.abc import Iterator
from math import floor
from typing import Any

from firecalc.building.compartment import Compartment
from firecalc.building.detection import DetectionKind
from firecalc.building.enclosure import FanDirection, Trigger
from firecalc.building.measures import SPRINKLERS, Brigade, SprinklerQuality
from firecalc.building.use_functions import UseFunction
from firecalc.core.errors import InputError
from firecalc.core.inputs import Choice, InputRule, entry, field_specs
from firecalc.core.messages import N_
from firecalc.frame.answers import Answers
from firecalc.frame.hazard_tables import Activity
from firecalc.frame.protection_tables import (
    BrigadeArrival,
    Detectors,
    PublicBrigade,
    SprinklerSupply,
    WorksBrigade,
)
from firecalc.frame.risks import FrameInput, Stake
from firecalc.scenario.inputs import ComparedScenario
from firecalc.scenario.objective import Objective
from firecalc.scenario.quantities import Quantity, quantities_in
from firecalc.scenario.situation import ComparedSituation
from firecalc.scenario.subject_name import SubjectName, subject_entry

_SUPPLIES = {
    SprinklerQuality.LOW: SprinklerSupply.NONE,
    SprinklerQuality.NORMAL: SprinklerSupply.PUBLIC_MAIN,
    SprinklerQuality.ONE_SUPPLY: SprinklerSupply.ONE_SUPPLY,
    SprinklerQuality.TWO_SUPPLIES: SprinklerSupply.TWO_SUPPLIES,
}
_DETECTORS = {DetectionKind.HEAT: Detectors.HEAT, DetectionKind.SMOKE: Detectors.SMOKE}
# The compartment's quantities that FRAME uses.
_USED_QUANTITIES = frozenset(
    {"length_m", "width_m", "height_m", "fire_load_mj_m2", "occupants", "response_min"}
)


class RiskCriterion(Choice):
    """What the risks are tested against: a limit, or the risks of the reference design."""

    LIMIT = "limit", N_("At most the limit")
    EQUIVALENCE = "equivalence", N_("No higher than the reference's")


class FrameSubjectName(SubjectName):
    """The value of `subject` that marks an objective or a scenario as FRAME's."""

    FRAME = "frame", "FRAME"


class FrameObjective(Objective):
    """Which of FRAME's three risks are tested, and against what."""

    subject: FrameSubjectName = subject_entry(FrameSubjectName.FRAME)
    criterion: RiskCriterion = entry(N_("Each risk must be"), RiskCriterion.LIMIT)
    limit: float = entry(
        N_("Limit"), 1.0, ge=0.1, le=5, when="criterion=limit", help=N_("FRAME's own limit is 1.")
    )
    tests_property: bool = entry(N_("Test the risk for property"), True)
    tests_people: bool = entry(N_("Test the risk for people"), True)
    tests_activities: bool = entry(N_("Test the risk for the activities"), True)

    @property
    def stakes(self) -> list[Stake]:
        """The stakes whose risk is tested."""
        return [stake for stake in Stake if getattr(self, f"tests_{stake}")]

    @property
    def is_tested_against_limit(self) -> bool:
        """Whether the risks are tested against `limit`, rather than against the reference's."""
        return self.criterion == RiskCriterion.LIMIT

    def rules(self) -> Iterator[InputRule]:
        yield from super().rules()
        yield InputRule(not self.stakes, ("tests_property",), N_("Set at least one criterion."))


class FrameScenario(Answers, ComparedScenario):
    """One design of a compartment, as answers to the questionnaire."""

    subject: FrameSubjectName = subject_entry(FrameSubjectName.FRAME)

    def rules(self) -> Iterator[InputRule]:
        yield from ComparedScenario.rules(self)
        yield from Answers.rules(self)


class FrameSituation(ComparedSituation):
    """A FRAME scenario with its compartment, its objective and the reference scenario, if any."""

    STATUTORY_FACTS = frozenset({"structure_resistance_min"})

    objective: FrameObjective = entry(N_("Objective"))
    scenario: FrameScenario = entry(N_("Scenario"))
    reference: FrameScenario | None = entry(N_("Reference"), None)

    def own_quantities(self) -> Iterator[Quantity]:
        """List the compartment's quantities that FRAME uses. The scenario's are in its questionnaire."""
        quantities = quantities_in(self.compartment, "compartment", ("compartment",))
        return (quantity for quantity in quantities if quantity.location[1] in _USED_QUANTITIES)

    def taken_over(self) -> dict[str, Any]:
        """Give the answers that come from the compartment, since the scenario leaves them open."""
        specs, scenario = field_specs(Answers), self.scenario
        return {
            name: value
            for name, value in compartment_answers(self.compartment).items()
            if getattr(scenario, name) is None and specs[name].applies_to(scenario)
        }

    def answers(self) -> FrameInput:
        """Complete an effective situation's questionnaire from its compartment. Raises `InputError`."""
        return FrameInput.parse(
            {name: getattr(self.scenario, name) for name in field_specs(Answers)} | self.taken_over()
        )

    def effective_rules(self) -> Iterator[InputRule]:
        try:
            self.answers()
        except InputError as error:
            for problem in error.problems:
                yield InputRule(
                    True, ("scenario", *problem.location), problem.message.template, problem.message.values
                )


def compartment_answers(room: Compartment) -> dict[str, Any]:
    """Derive the answers that follow from a compartment, by field name."""
    load = room.fire_load()
    is_reliable = room.sprinkler_failure <= SPRINKLERS[SprinklerQuality.LOW][0]
    sprinklers = (
        _SUPPLIES[room.sprinkler_quality] if room.sprinklers and is_reliable else SprinklerSupply.NONE
    )
    vents = [vent for vent in room.roof_vents if vent.opens != Trigger.NEVER]
    fans = [fan for fan in room.fans if fan.direction == FanDirection.EXTRACT]
    return {
        "permanent_load_mj_m2": load.listed_mj_m2(True),
        "mobile_load_mj_m2": room.fire_load_mj_m2 + load.listed_mj_m2(False),
        "floor_area_m2": room.floor_area_m2,
        "length_m": max(room.length_m, room.width_m),
        "height_m": room.height_m,
        "vent_area_m2": sum(vent.count * vent.area_m2 * vent.discharge_coefficient for vent in vents),
        "extract_m3_h": sum(3600 * fan.count * fan.flow_m3_s for fan in fans),
        "activity": Activity.MOST_INDUSTRY
        if room.use in (UseFunction.INDUSTRIAL, UseFunction.RETAIL)
        else Activity.NON_INDUSTRIAL,
        "occupants": room.occupants,
        "structure_min": room.structure_resistance_min or 0.0,
        # An exit unit is 0.6 m of width, after 0.2 m is taken off each exit.
        "exit_units": sum(
            door.count * max(floor((door.width_m - 0.2) / 0.6 + 1e-9), 0) for door in room.exits
        ),
        "outside_exits": room.exit_count,
        "arrival": list(BrigadeArrival)[bisect_left((10, 15, 30), room.response_min)],
        # The compartment does not say whether its sprinklers have a flow switch; the engineer states that.
        "detectors": _DETECTORS.get(room.detection.kind, Detectors.NONE),
        "sprinklers": sprinklers,
        "public_brigade": PublicBrigade.FULL_TIME
        if room.brigade == Brigade.PROFESSIONAL
        else PublicBrigade.VOLUNTEER,
        "works_brigade": WorksBrigade.WORKING_HOURS if room.brigade == Brigade.WORKS else WorksBrigade.NONE,
    }
