"""The objective and the scenario of a structure in fire."""

from collections.abc import Iterator
from typing import Any

from firecalc.building.contents import FireLoad
from firecalc.building.measures import FireResponse
from firecalc.building.use_functions import SLEEPING_USES, UseFunction
from firecalc.core.inputs import Choice, InputRule, entry, field_specs, unique_names
from firecalc.core.messages import N_
from firecalc.fire.linings import LinedCompartment, opening_area_m2
from firecalc.fire.risk_factor import BuildingType, RiskInput, RiskMethod
from firecalc.scenario.fire_scenario import FireScenario, FireSituation
from firecalc.scenario.objective import STRUCTURAL_FAILURE, ConsequenceClass, Objective
from firecalc.scenario.quantities import Quantity, with_value
from firecalc.scenario.subject_name import SubjectName, subject_entry
from firecalc.structure.loads import LeadingFactor, leading_factor_entry
from firecalc.structure.members import Member
from firecalc.zone.inputs import Criteria, ZoneInput

MOST_MEMBERS = 40
_WHEN_NATURAL_FIRE = "action=equivalent_time|parametric|zone|localised"
_FOR_ESCAPE_ONLY = frozenset(
    {
        "occupants",
        "pre_movement_s",
        "walking_distance_m",
        "walking_speed_m_s",
        "capacity_per_m_min",
        "discovery_s",
    }
    | {"smoke_control_failure", "sprinklers"}
)
_NOT_SAMPLED = ("compartment.fire_load_variation", "compartment.fractile_factor")
_NO_CRITERIA = Criteria(clear_height_m=None, layer_temperature_c=None)


class VerdictBasis(Choice):
    """What a structure's verdict rests on: the design fire, or the failure probability."""

    DESIGN_FIRE = "design_fire", N_("The design fire")
    PROBABILITY = "probability", N_("The failure probability")


class ThermalAction(Choice):
    """The thermal action: the kind of fire that heats the members."""

    STANDARD = "standard", N_("Standard fire")
    EXTERNAL = "external", N_("External fire")
    HYDROCARBON = "hydrocarbon", N_("Hydrocarbon fire")
    EQUIVALENT_TIME = "equivalent_time", N_("Equivalent time")
    PARAMETRIC = "parametric", N_("Parametric fire")
    ZONE = "zone", N_("Zone model")
    LOCALISED = "localised", N_("Localised fire with the smoke layer")


NOMINAL_ACTIONS = (ThermalAction.STANDARD, ThermalAction.EXTERNAL, ThermalAction.HYDROCARBON)
FORMULA_ACTIONS = (ThermalAction.EQUIVALENT_TIME, ThermalAction.PARAMETRIC)
ZONE_ACTIONS = (ThermalAction.ZONE, ThermalAction.LOCALISED)


class FactorOn(Choice):
    """What the risk factor scales in a zone-model fire."""

    BOTH = "both", N_("Heat release and fire load")
    LOAD = "load", N_("Fire load only")
    HEAT_RELEASE = "heat_release", N_("Heat release only")


class StructureSubjectName(SubjectName):
    """The value of `subject` that marks an objective or scenario as one of structure."""

    STRUCTURE = "structure", N_("Structure")


class StructureObjective(Objective):
    """What the structure must withstand: a required fire resistance, and a consequence class."""

    subject: StructureSubjectName = subject_entry(StructureSubjectName.STRUCTURE)
    required_resistance_min: float = entry(
        N_("Required fire resistance"),
        60.0,
        unit="min",
        ge=20,
        le=120,
        help=N_(
            "A nominal fire lasts this long. In a natural fire it scales the fire load, by Nieman's safety "
            "level factor."
        ),
    )
    consequence_class: ConsequenceClass = entry(
        N_("Consequence class"), ConsequenceClass.CC2, help=N_("Sets the acceptable failure probability.")
    )
    decided_by: VerdictBasis = entry(N_("The verdict rests on"), VerdictBasis.DESIGN_FIRE)

    @property
    def target_probability(self) -> float:
        """The acceptable failure probability: EN 1990's target for the consequence class."""
        return STRUCTURAL_FAILURE[self.consequence_class]


class StructureScenario(FireScenario):
    """A fire, the steel members that must hold in it, and how to calculate them."""

    subject: StructureSubjectName = subject_entry(StructureSubjectName.STRUCTURE)
    action: ThermalAction = entry(N_("Thermal action"), ThermalAction.PARAMETRIC)
    risk_method: RiskMethod = entry(N_("Risk factor by"), RiskMethod.FULL, when=_WHEN_NATURAL_FIRE)
    risk_factor: float = entry(N_("Risk factor"), 1.0, ge=0.05, le=5, when="risk_method=entered")
    factor_on: FactorOn = entry(
        N_("The risk factor applies to"),
        FactorOn.BOTH,
        when="action=zone|localised",
        help=N_("Nieman recommends both."),
    )
    use_sprinklers: bool = entry(
        N_("With the compartment's sprinklers"),
        True,
        help=N_("They lower the risk factor. The fire itself is one that they did not control."),
    )
    use_smoke_control: bool = entry(N_("With the compartment's roof vents and fans"), False)
    exits_open: bool = entry(N_("The exits let air in, as set in the compartment"), False)
    members: list[Member] = entry(N_("Steel members"), min_length=1, max_length=MOST_MEMBERS)
    leading_factor: LeadingFactor = leading_factor_entry()
    use_monte_carlo: bool = entry(N_("Compute the failure probability"), True)

    @property
    def uses_zone_model(self) -> bool:
        return self.action in ZONE_ACTIONS

    @property
    def is_sampled(self) -> bool:
        """Whether Monte Carlo runs: it must be asked for, and the fire must have a fire load to sample."""
        has_load = self.action == ThermalAction.PARAMETRIC or (
            self.action == ThermalAction.ZONE and self.fire.hrr_kw is None
        )
        return self.use_monte_carlo and has_load

    def member_names(self) -> list[str]:
        """List the members' names. One without a name gets its number, as in “#2”."""
        return [member.name or f"#{number}" for number, member in enumerate(self.members, start=1)]

    def rules(self) -> Iterator[InputRule]:
        yield from super().rules()
        yield from unique_names("members", self.members)
        for index, uncertainty in enumerate(self.uncertainties):
            yield InputRule(
                uncertainty.quantity in _NOT_SAMPLED,
                ("uncertainties", index, "quantity"),
                N_("This quantity cannot be sampled."),
            )
        fire, has_curve = self.fire, self.fire.hrr_kw is not None
        if self.action not in ZONE_ACTIONS:
            template = N_(
                "Only the zone model and the localised fire use this. Clear it, or change the action."
            )
            yield InputRule(has_curve, ("fire", "hrr_kw"), template)
            yield InputRule(fire.max_area_m2 is not None, ("fire", "max_area_m2"), template)
        yield InputRule(
            has_curve and self.factor_on == FactorOn.LOAD,
            ("factor_on",),
            N_("A prescribed curve has no fire load to apply the factor to."),
        )
        yield InputRule(
            self.action == ThermalAction.LOCALISED and not has_curve and fire.max_area_m2 is None,
            ("fire", "max_area_m2"),
            N_("A localised fire needs a greatest area, or a prescribed curve."),
        )
        yield InputRule(
            bool(self.uncertainties) and not self.is_sampled,
            ("uncertainties",),
            N_(
                "Inputs are only sampled for the failure probability, in a parametric fire or the zone "
                "model's design fire."
            ),
        )


class StructureSituation(FireSituation):
    """A structure scenario together with its compartment and objective."""

    objective: StructureObjective = entry(N_("Objective"))
    scenario: StructureScenario = entry(N_("Scenario"))

    def own_quantities(self) -> Iterator[Quantity]:
        return (
            quantity
            for quantity in super().own_quantities()
            if _FOR_ESCAPE_ONLY.isdisjoint(quantity.location)
        )

    def zone_input(self) -> ZoneInput:
        """Give the zone model's input, without tenability criteria, and without exits unless they are open.

        A severe fire is one that sprinklers did not stop, so they never work here.
        """
        zone = super().zone_input().model_copy(update={"sprinklers": None, "criteria": _NO_CRITERIA})
        if self.scenario.exits_open:
            return zone
        return with_value(zone, ("compartment", "openings"), self.compartment.openings)

    def fire_load(self) -> FireLoad:
        """Give the compartment's fire load, with the combustion efficiency of the scenario's fire."""
        return self.compartment.fire_load(self.scenario.fire.combustion_efficiency)

    def lined_enclosure(self, released_mj_m2: Any) -> LinedCompartment:
        """Give the enclosure with its linings and this fire load, for the `FORMULA_ACTIONS`."""
        return LinedCompartment(self.zone_input().compartment, released_mj_m2, self.compartment.growth_time_s)

    def zone_input_with_load(self, released_mj_m2: Any, heat_release_factor: float = 1.0) -> ZoneInput:
        """Give the zone model's input with this released fire load, and a factor on the heat release.

        A prescribed curve has no fire load, and only gets the factor.
        """
        zone = with_value(self.zone_input(), ("fire", "heat_release_factor"), heat_release_factor)
        if zone.fire.hrr_kw is not None:
            return zone
        return with_value(zone, ("fire", "fire_load_mj_m2"), released_mj_m2 / zone.fire.combustion_efficiency)

    def risk_input(self) -> RiskInput:
        """Collect what the risk factor depends on: floor area, use, active measures and the objective."""
        room = self.compartment
        building_type = BuildingType.INDUSTRIAL if room.use == UseFunction.INDUSTRIAL else BuildingType.OFFICE
        return RiskInput.model_construct(
            **{name: getattr(room, name) for name in field_specs(FireResponse)},
            sprinklers=room.sprinkler_quality if room.sprinklers and self.scenario.use_sprinklers else None,
            sprinkler_failure=room.sprinkler_failure,
            detection=room.detection.kind,
            detection_failure=room.detection_failure,
            floor_area_m2=room.floor_area_m2,
            building_type=BuildingType.DWELLING if room.use in SLEEPING_USES else building_type,
            target_probability=self.objective.target_probability,
            required_resistance_min=self.objective.required_resistance_min,
        )

    def physical_rules(self) -> Iterator[InputRule]:
        yield from super().physical_rules()
        room = self.zone_input().compartment
        if self.scenario.action in FORMULA_ACTIONS:
            template = N_(
                "This action needs a wall opening that is open in a fire. Add one to the compartment."
            )
            yield InputRule(opening_area_m2(room) <= 0, ("scenario", "action"), template)
        if self.scenario.action == ThermalAction.PARAMETRIC:
            template = N_("The parametric fire needs linings; this compartment is adiabatic.")
            yield InputRule(not (room.ceiling or room.walls or room.floor), ("scenario", "action"), template)
