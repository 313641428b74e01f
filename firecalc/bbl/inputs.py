"""What the project states for the law: the building as a whole, and the equivalences that it claims."""

from collections.abc import Iterator

from firecalc.building.rules import BuildingLevel, Topic
from firecalc.core.inputs import LONGEST_NAME, Input, InputRule, entry
from firecalc.core.messages import N_

MOST_EQUIVALENCES = 200


class Building(Input):
    """What the check against the Bbl needs to know of the building as a whole."""

    level: BuildingLevel = entry(N_("Level"), BuildingLevel.NEW)
    highest_floor_m: float | None = entry(
        N_("Highest floor in any use"),
        None,
        unit="m",
        ge=-100,
        le=1000,
        help=N_("Of the whole building, above the measuring level. Storage and parking count too."),
    )
    highest_occupied_floor_m: float | None = entry(
        N_("Highest floor where people stay"),
        None,
        unit="m",
        ge=-100,
        le=1000,
        help=N_("Empty: the highest floor in any use."),
    )
    deepest_floor_m: float = entry(
        N_("Deepest floor in any use"), 0.0, unit="m", ge=0, le=100, help=N_("Below the measuring level.")
    )
    usable_area_m2: float | None = entry(
        N_("Usable area of the building"),
        None,
        unit="m²",
        ge=0.01,
        le=4e7,
        help=N_("Needed only where there are cells, or patients in beds."),
    )
    is_one_plot: bool = entry(N_("The WBDBO concerns only compartments on the same plot"), False)

    def rules(self) -> Iterator[InputRule]:
        if self.highest_floor_m is not None and self.highest_occupied_floor_m is not None:
            yield InputRule(
                self.highest_occupied_floor_m > self.highest_floor_m,
                ("highest_occupied_floor_m",),
                N_("A floor where people stay is in use too, so it cannot lie above the highest one."),
            )


class Equivalence(Input):
    """The engineer's claim that a measure is as safe as a rule from which the design departs."""

    topic: Topic = entry(N_("Rule"))
    rule: str = entry(N_("Which rule"), "", max_length=300, when="topic=other")
    compartment: str = entry(N_("Compartment"), min_length=1, max_length=LONGEST_NAME)
    deviation: str = entry(N_("Deviation"), min_length=1, max_length=2000)
    measure: str = entry(N_("Measure"), min_length=1, max_length=2000)
    objective: str = entry(N_("Proved by the objective"), "", max_length=LONGEST_NAME)
    proof: str = entry(N_("Other proof"), "", max_length=2000)

    def rules(self) -> Iterator[InputRule]:
        yield InputRule(self.topic == Topic.OTHER and not self.rule, ("rule",), N_("This field is required."))
        yield InputRule(
            not (self.objective or self.proof), ("proof",), N_("Name an objective, or describe the proof.")
        )


class BblInput(Input):
    """The fields of the project document about the law. Without `bbl`, the check is switched off."""

    bbl: Building | None = entry(N_("Bbl"), None)
    equivalences: list[Equivalence] = entry(N_("Equivalences"), [], max_length=MOST_EQUIVALENCES)
