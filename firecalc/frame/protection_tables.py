"""The choices in the questions on protection, each with its score and standing.

Scores w and n are penalties, so lower is better. Scores s, u and y are credits, so higher is better.
"""

from firecalc.core.messages import N_
from firecalc.frame.standing import AUTHOR, THIRD_PARTY, ScoredChoice


class WaterReserve(ScoredChoice):
    """The reserve of water for fire fighting; penalty w1."""

    NONE = "none", N_("None within 300 m"), 10, AUTHOR
    MANUAL = "manual", N_("A reserve that is refilled by hand"), 4, AUTHOR
    AUTOMATIC = "automatic", N_("A reserve that refills itself"), 0, AUTHOR


class WaterMain(ScoredChoice):
    """The diameter of the water main. The score is its flow in m³/h, from which penalty w3 follows."""

    NONE = "none", N_("None, or under 80 mm"), 0, AUTHOR
    DN80 = "dn80", N_("80 mm"), 34.3, AUTHOR
    DN100 = "dn100", N_("100 mm"), 59.2, AUTHOR
    DN150 = "dn150", N_("150 mm"), 134.3, AUTHOR
    DN200 = "dn200", N_("200 mm"), 232.3, AUTHOR
    DN250 = "dn250", N_("250 mm"), 366.8, AUTHOR
    DN300 = "dn300", N_("300 mm"), 526.1, AUTHOR
    DN350 = "dn350", N_("350 mm"), 676.9, AUTHOR


class Equipment(ScoredChoice):
    """How well extinguishers or hose reels are provided; penalties n2 and n3."""

    NONE = "none", N_("None"), 4, THIRD_PARTY
    INADEQUATE = "inadequate", N_("Inadequate"), 2, THIRD_PARTY
    ADEQUATE = "adequate", N_("Adequate"), 0, THIRD_PARTY


class BrigadeArrival(ScoredChoice):
    """How soon the brigade arrives; penalty n4."""

    WITHIN_10 = "within_10", N_("Within 10 minutes"), 0, THIRD_PARTY
    WITHIN_15 = "within_15", N_("In 10 to 15 minutes"), 2, THIRD_PARTY
    WITHIN_30 = "within_30", N_("In 15 to 30 minutes"), 5, THIRD_PARTY
    LATER = "later", N_("After more than 30 minutes"), 10, THIRD_PARTY


class Training(ScoredChoice):
    """Who is trained in fire fighting; penalty n5."""

    NOBODY = "nobody", N_("Nobody"), 4, THIRD_PARTY
    SOME = "some", N_("Some"), 2, THIRD_PARTY
    EVERYONE = "everyone", N_("Everyone"), 0, THIRD_PARTY


class Detectors(ScoredChoice):
    """The kind of automatic detection; credits s1 and u1."""

    NONE = "none", N_("None"), 0, THIRD_PARTY
    ALARMS = "alarms", N_("Stand-alone smoke alarms"), 2, THIRD_PARTY
    SPRINKLER_SWITCH = "sprinkler_switch", N_("The sprinklers' flow or pressure switch"), 4, THIRD_PARTY
    HEAT = "heat", N_("Heat detectors"), 5, THIRD_PARTY
    SMOKE = "smoke", N_("Smoke or flame detectors"), 8, THIRD_PARTY


class PressureSources(ScoredChoice):
    """The sources of water pressure; credit s5."""

    SINGLE = "single", N_("One source of pressure"), 0, THIRD_PARTY
    TWO_SOURCES = "two_sources", N_("One reserve with two sources of pressure"), 5, THIRD_PARTY
    TWO_RESERVES = "two_reserves", N_("Two reserves, each with its own source"), 12, THIRD_PARTY


class SprinklerSupply(ScoredChoice):
    """Whether there are sprinklers, and on what water supply; credit s6."""

    NONE = "none", N_("None"), 0, THIRD_PARTY
    PUBLIC_MAIN = "public_main", N_("On the public main"), 11, THIRD_PARTY
    ONE_SUPPLY = "one_supply", N_("One independent water supply"), 14, THIRD_PARTY
    TWO_SUPPLIES = "two_supplies", N_("Two independent water supplies"), 20, THIRD_PARTY


class PublicBrigade(ScoredChoice):
    """How the public fire brigade is staffed; credits s8 and u10."""

    VOLUNTEER = "volunteer", N_("Volunteers"), 2, THIRD_PARTY
    PART_TIME = "part_time", N_("Part-time"), 4, THIRD_PARTY
    DAYTIME = "daytime", N_("Staffed by day, on call at night"), 6, THIRD_PARTY
    FULL_TIME = "full_time", N_("Staffed day and night"), 8, THIRD_PARTY


class WorksBrigade(ScoredChoice):
    """When a works brigade is present; credit s9."""

    NONE = "none", N_("None"), 0, THIRD_PARTY
    WORKING_HOURS = "working_hours", N_("In working hours"), 6, THIRD_PARTY
    ALWAYS = "always", N_("Day and night"), 14, THIRD_PARTY


class SubCompartments(ScoredChoice):
    """The division into sub-compartments; credits u4 and y1."""

    NONE = "none", N_("None"), 0, THIRD_PARTY
    EI30 = "ei30", N_("Up to 1000 m², EI 30"), 2, THIRD_PARTY
    EI60 = "ei60", N_("Up to 1000 m², EI 60"), 4, THIRD_PARTY


class Stairs(ScoredChoice):
    """The stairs for escape; credit u5."""

    NONE = "none", N_("No stair, or an open one"), 0, THIRD_PARTY
    ENCLOSED = "enclosed", N_("One enclosed stair"), 1, THIRD_PARTY
    SEVERAL_ENCLOSED = "several_enclosed", N_("Several enclosed stairs"), 2, THIRD_PARTY
    CHUTE = "chute", N_("An inner stair and a chute or ladder (levels 1 and 2)"), 2, THIRD_PARTY
    SMOKE_FREE = "smoke_free", N_("One smoke-protected stair"), 3, THIRD_PARTY
    SEVERAL_SMOKE_FREE = "several_smoke_free", N_("Several smoke-protected stairs"), 4, THIRD_PARTY
    OUTSIDE = "outside", N_("An inner stair and one outside stair"), 6, THIRD_PARTY
    SEVERAL_OUTSIDE = "several_outside", N_("An inner stair and several outside stairs"), 8, THIRD_PARTY


class HorizontalExit(ScoredChoice):
    """How many people can escape to a neighbouring compartment; credit u6."""

    NONE = "none", N_("None"), 0, THIRD_PARTY
    HALF = "half", N_("For about half of the people"), 2, THIRD_PARTY
    ALL = "all", N_("For everyone"), 8, THIRD_PARTY
