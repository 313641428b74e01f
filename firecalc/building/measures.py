"""The measures that make a severe fire rarer, with the failure probability and the factor of each."""

from firecalc.building.detection import DetectionKind
from firecalc.core.inputs import Choice, Input, entry
from firecalc.core.messages import N_


class IgnitionRisk(Choice):
    LOW = "low", N_("Low: gallery, museum, swimming pool")
    NORMAL = "normal", N_("Normal: office, dwelling, hotel")
    HIGH = "high", N_("High: machine works")
    VERY_HIGH = "very_high", N_("Very high: chemical laboratory, paint shop")
    EXTREME = "extreme", N_("Extreme: paint or fireworks factory")


class SprinklerQuality(Choice):
    LOW = "low", N_("Not to a standard")
    NORMAL = "normal", N_("To a standard")
    ONE_SUPPLY = "one_supply", N_("One independent water supply")
    TWO_SUPPLIES = "two_supplies", N_("Two independent water supplies")


class Brigade(Choice):
    NOT_CREDITED = "not_credited", N_("No extra credit")
    VOLUNTEER = "volunteer", N_("Public, volunteers")
    PROFESSIONAL = "professional", N_("Public, professional")
    WORKS = "works", N_("Works brigade, with public support")


# Each pair: Nieman's failure probability or multiplier (tables 7.1b and 7.1c), and annex E's partial factor.
IGNITION_FACTORS = {
    IgnitionRisk.LOW: (0.1, 0.78),
    IgnitionRisk.NORMAL: (1.0, 1.0),
    IgnitionRisk.HIGH: (10.0, 1.22),
    IgnitionRisk.VERY_HIGH: (100.0, 1.44),
    IgnitionRisk.EXTREME: (1000.0, 1.66),
}
SPRINKLERS = {
    SprinklerQuality.LOW: (0.05, 1.0),  # DIFISEK's table 5.5; annex E has no such row
    SprinklerQuality.NORMAL: (0.02, 0.61),
    SprinklerQuality.ONE_SUPPLY: (0.01, 0.61 * 0.87),
    SprinklerQuality.TWO_SUPPLIES: (0.005, 0.61 * 0.7),
}
DETECTORS = {DetectionKind.HEAT: (0.25, 0.87), DetectionKind.SMOKE: (0.0625, 0.73)}
TRANSMISSION = (0.25, 0.87)
BRIGADES = {Brigade.VOLUNTEER: (0.1, 0.78), Brigade.PROFESSIONAL: (0.1, 0.78), Brigade.WORKS: (0.02, 0.61)}
MISSING_PROVISION = 1.5


class FireResponse(Input):
    """The fields of a compartment that say how likely a fire is, and how it is fought."""

    activation: IgnitionRisk = entry(N_("Risk of ignition"), IgnitionRisk.NORMAL)
    brigade: Brigade = entry(
        N_("Fire brigade"),
        Brigade.NOT_CREDITED,
        help=N_("The statistics already include an ordinary public brigade."),
    )
    response_min: float = entry(
        N_("From alarm to attack"),
        15.0,
        unit="min",
        ge=0,
        le=240,
        when="brigade=volunteer|professional|works",
    )
    alarm_transmission: bool = entry(N_("The alarm reaches the brigade automatically"), False)
    safe_access: bool = entry(N_("Safe access routes for the brigade"), True)
    firefighting_devices: bool = entry(N_("Fire-fighting devices"), True)
    stair_smoke_exhaust: bool = entry(N_("Smoke exhaust in the stairs, or no stairs"), True)


class Discipline(Choice):
    """The trade under which the report lists a measure."""

    BUILDING = "building", N_("Building works")
    STRUCTURE = "structure", N_("Structure")
    INSTALLATIONS = "installations", N_("Installations")
    ORGANISATION = "organisation", N_("Organisation")
    OTHER = "other", N_("Other provisions")
