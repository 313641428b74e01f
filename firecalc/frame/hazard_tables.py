"""The choices in the questions on potential risk and exposure, each with its score and standing."""

from firecalc.core.messages import N_
from firecalc.frame.standing import AUTHOR, ENTERED, THIRD_PARTY, UNCONFIRMED, ScoredChoice


class Construction(ScoredChoice):
    """How the building is made. The score is the immobile fire load Qi, in MJ/m²."""

    A = "a", N_("Wholly non-combustible"), 0, AUTHOR
    B = "b", N_("Non-combustible, with up to 10 % combustible parts"), 100, AUTHOR
    C1 = "c1", N_("Timber frame with a non-combustible finish"), 300, AUTHOR
    C2 = "c2", N_("Masonry with timber floors and roof"), 300, AUTHOR
    D = "d", N_("Non-combustible frame with a combustible finish"), 1000, AUTHOR
    E = "e", N_("Wholly combustible"), 1500, AUTHOR


class ContentsClass(ScoredChoice):
    """What the compartment holds. The score is the mobile fire load Qm, in MJ/m².

    That of `OTHER_STORAGE` is per mm/min of sprinkler density.
    """

    LIGHT = "light", N_("Light hazard (LH)"), 200, AUTHOR
    OFFICE = "office", N_("Office"), 400, AUTHOR
    DWELLING = "dwelling", N_("Dwelling"), 500, AUTHOR
    SCHOOL = "school", N_("School"), 200, AUTHOR
    HOSPITAL = "hospital", N_("Hospital"), 250, AUTHOR
    HOTEL = "hotel", N_("Hotel"), 250, AUTHOR
    OH1 = "oh1", N_("Ordinary hazard OH1"), 600, AUTHOR
    OH2 = "oh2", N_("Ordinary hazard OH2"), 1500, AUTHOR
    OH3 = "oh3", N_("Ordinary hazard OH3"), 2000, AUTHOR
    OH4 = "oh4", N_("Ordinary hazard OH4"), 2500, AUTHOR
    HH1 = "hh1", N_("High hazard HH1"), 2500, AUTHOR
    HH2 = "hh2", N_("High hazard HH2"), 3000, AUTHOR
    HH3 = "hh3", N_("High hazard HH3 or HH4"), 3750, AUTHOR
    RACKS = "racks", N_("Rack storage"), 6750, AUTHOR
    LARGE_DROP = "large_drop", N_("Storage under large-drop sprinklers"), 7500, THIRD_PARTY
    ESFR_7_M = "esfr_7_m", N_("ESFR storage, 7 m high"), 12_000, THIRD_PARTY
    ESFR_5_BAR = "esfr_5_bar", N_("ESFR storage, 5.5 bar"), 15_000, THIRD_PARTY
    OTHER_STORAGE = "other_storage", N_("Other storage, by its sprinkler density"), 300, UNCONFIRMED


class HeatSensitivity(ScoredChoice):
    """What heat would damage. The score is the temperature T that does so, in °C."""

    FLAMMABLE_LIQUIDS = "flammable_liquids", N_("Flammable liquids"), 20, THIRD_PARTY
    PLASTICS = "plastics", N_("Plastics, electronics, people"), 100, THIRD_PARTY
    TEXTILE = "textile", N_("Textile, wood, paper, food"), 200, THIRD_PARTY
    HOME = "home", N_("Average home contents"), 250, AUTHOR
    MACHINES = "machines", N_("Machines and appliances"), 300, THIRD_PARTY
    METAL = "metal", N_("Metal goods"), 400, THIRD_PARTY
    NON_COMBUSTIBLE = "non_combustible", N_("Non-combustible materials"), 500, THIRD_PARTY


class ReactionToFire(ScoredChoice):
    """The reaction to fire of a surface; score M."""

    A1 = "a1", N_("Class A1"), 0, THIRD_PARTY
    A2 = "a2", N_("Class A2"), 0.5, THIRD_PARTY
    B = "b", N_("Class B, or storage category I"), 1, THIRD_PARTY
    C = "c", N_("Class C"), 2, THIRD_PARTY
    D = "d", N_("Class D, or storage category II"), 3, THIRD_PARTY
    E = "e", N_("Class E, or storage category III"), 4, THIRD_PARTY
    F = "f", N_("Class F, or storage category IV"), 5, THIRD_PARTY


class Activity(ScoredChoice):
    """The main activity, as a source of ignition; score a1."""

    NON_INDUSTRIAL = "non_industrial", N_("Not industrial"), 0, AUTHOR
    STORAGE = "storage", N_("Storage"), 0, AUTHOR
    NON_COMBUSTIBLE = "non_combustible", N_("Industry with non-combustible products (OH1)"), 0, AUTHOR
    MOST_INDUSTRY = "most_industry", N_("Most industry, and shops (OH2, OH3)"), 0.2, AUTHOR
    COMBUSTIBLE = "combustible", N_("Industry with combustible products (OH4, HH)"), 0.4, AUTHOR


class Heating(ScoredChoice):
    """How heat is carried through the compartment; score a2."""

    NONE = "none", N_("None, or by water, steam or solids"), 0, AUTHOR
    AIR_OR_OIL = "air_or_oil", N_("By forced air or oil"), 0.05, AUTHOR


class HeatGenerator(ScoredChoice):
    """Where the heat generator stands; score a3."""

    SEPARATED = "separated", N_("None, or in a fire-separated room"), 0, AUTHOR
    INSIDE = "inside", N_("Inside the compartment"), 0.1, AUTHOR


class Energy(ScoredChoice):
    """The heating's source of energy; score a4."""

    ELECTRICITY = "electricity", N_("None, electricity, coal or fuel oil"), 0, AUTHOR
    GAS = "gas", N_("Gas"), 0.1, AUTHOR
    WOOD = "wood", N_("Wood or waste"), 0.15, AUTHOR


class Electrics(ScoredChoice):
    """The state of the electrical installation; score a5."""

    INSPECTED = "inspected", N_("Compliant and inspected"), 0, AUTHOR
    COMPLIANT = "compliant", N_("Compliant, not inspected"), 0.1, AUTHOR
    NOT_COMPLIANT = "not_compliant", N_("Not compliant"), 0.2, AUTHOR


class Explosion(ScoredChoice):
    """The hazard zone for explosive gas or vapour; score a6."""

    NONE = "none", N_("None"), 0, AUTHOR
    ZONE_2 = "zone_2", N_("Zone 2"), 0.1, AUTHOR
    ZONE_1 = "zone_1", N_("Zone 1"), 0.2, AUTHOR
    ZONE_0 = "zone_0", N_("Zone 0"), 0.3, AUTHOR


class Dust(ScoredChoice):
    """The hazard of combustible dust; score a7."""

    NONE = "none", N_("None"), 0, AUTHOR
    NO_EXTRACTION = "no_extraction", N_("Combustible dust, without extraction"), 0.1, THIRD_PARTY
    ZONED = "zoned", N_("Zone 20, 21 or 22"), 0.2, AUTHOR


class Painting(ScoredChoice):
    """How painting, spraying or gluing is separated from the rest; score a10."""

    NONE = "none", N_("None"), 0, THIRD_PARTY
    VENTILATED = "ventilated", N_("Separate and ventilated"), 0.05, THIRD_PARTY
    SEPARATE = "separate", N_("Separate, without extra ventilation"), 0.1, THIRD_PARTY
    IN_THE_OPEN = "in_the_open", N_("Not separated"), 0.2, THIRD_PARTY


class OccupantDensity(ScoredChoice):
    """A use with a usual density of occupants. The score is in persons per m²."""

    WAITING = "waiting", N_("Waiting area"), 3, THIRD_PARTY
    DENSE_ASSEMBLY = "dense_assembly", N_("Dense assembly"), 1.5, THIRD_PARTY
    ASSEMBLY = "assembly", N_("Normal assembly"), 0.6, THIRD_PARTY
    CLASSROOM = "classroom", N_("Classroom"), 0.5, THIRD_PARTY
    NURSERY = "nursery", N_("Nursery"), 0.3, THIRD_PARTY
    LABORATORY = "laboratory", N_("Laboratory or school workshop"), 0.2, THIRD_PARTY
    CARE = "care", N_("Healthcare or prison"), 0.1, THIRD_PARTY
    SHOP = "shop", N_("Shop at access level"), 0.3, THIRD_PARTY
    UPPER_SHOP = "upper_shop", N_("Shop on an upper level"), 0.2, THIRD_PARTY
    OFFICE = "office", N_("Office"), 0.1, THIRD_PARTY
    DWELLING = "dwelling", N_("Dwelling or hotel"), 0.05, THIRD_PARTY
    FACTORY = "factory", N_("Factory"), 0.03, THIRD_PARTY
    STORAGE = "storage", N_("Storage"), 0.003, THIRD_PARTY


class Mobility(ScoredChoice):
    """How well occupants can escape by themselves. The score p multiplies the evacuation time."""

    INDEPENDENT = "independent", N_("Mobile and independent"), 1, AUTHOR
    GUIDED = "guided", N_("Mobile, but in need of guidance"), 2, AUTHOR
    LIMITED = "limited", N_("Of limited mobility, or locked in"), 8, AUTHOR
    HELPED = "helped", N_("In need of individual help"), 20, THIRD_PARTY


class Replacement(ScoredChoice):
    """How hard the contents are to replace; score c1."""

    EASY = "easy", N_("Easy to replace"), 0, THIRD_PARTY
    HARD = "hard", N_("Hard to replace"), 0.1, THIRD_PARTY
    IMPOSSIBLE = "impossible", N_("Irreplaceable"), 0.2, THIRD_PARTY


class Business(ScoredChoice):
    """The kind of business. The score is the dependency factor d: added value ÷ turnover."""

    AVERAGE = "average", N_("An average business"), 0.3, THIRD_PARTY
    TRADE = "trade", N_("Trade or storage"), 0.1, THIRD_PARTY
    MANUFACTURING = "manufacturing", N_("Manufacturing"), 0.35, THIRD_PARTY
    PRECISION = "precision", N_("Precision industry"), 0.6, THIRD_PARTY
    HIGH_TECHNOLOGY = "high_technology", N_("High technology"), 0.8, THIRD_PARTY
    ADMINISTRATION = "administration", N_("Administration"), 0.8, THIRD_PARTY
    OWN = "own", N_("Own figure"), 0, ENTERED
