"""Size and separation of a fire compartment: articles 4.51 to 4.53, and 3.38 to 3.40."""

from firecalc.bbl.check import ROUNDING, check_limit, enter_in_building, enter_in_compartment
from firecalc.bbl.facts import BuildingFacts, is_ward, limits_of_use, usable_area_m2
from firecalc.building.compartment import Compartment
from firecalc.building.rules import RuleCheck, Topic
from firecalc.building.use_functions import UseFunction
from firecalc.core.messages import N_, Message, message

# Of the building for cells, and of its storey for a ward: the rest is where people are moved to.
GREATEST_SHARE = 0.77
# Our own bound: walls, shafts and low ceilings do not take more than a quarter of a floor.
LEAST_USABLE_SHARE = 0.75


def check_size(facts: BuildingFacts, room: Compartment) -> RuleCheck:
    """Check the compartment's usable area against the greatest that its use function allows."""
    limit_m2 = float(limits_of_use(room)[f"{facts.stated.level}_area_m2"])
    if room.use != UseFunction.DETENTION:
        return _check_area(room, Topic.SIZE, "4.51(1)" if facts.is_new else "3.38(1)", limit_m2, [])
    article = "4.52(1)" if facts.is_new else "3.39(1)"
    building_m2 = facts.stated.usable_area_m2 or _area_if_enough(room, facts.least_area_m2)
    if building_m2 is None:
        # Above the fixed limit it fails whatever the building's area.
        known_m2 = limit_m2 if usable_area_m2(room) > limit_m2 else None
        rule = message("cells", N_("Cells may take at most 77 % of the building's usable area."))
        return _check_area(room, Topic.SIZE, article, known_m2, [rule, enter_in_building("usable_area_m2")])
    template = N_("Cells may take at most {limit} m², and 77 % of the building's {area} m².")
    rule = message("cells", template, limit=limit_m2, area=building_m2)
    return _check_area(room, Topic.SIZE, article, min(limit_m2, GREATEST_SHARE * building_m2), [rule])


def check_storey_share(facts: BuildingFacts, room: Compartment) -> RuleCheck | None:
    """Check that a ward leaves room on its own storey to move the beds to. None for other compartments."""
    if not is_ward(room) or room.has_no_bedridden_patients:
        return None
    article = "4.52(2)" if facts.is_new else "3.39(2)"
    storey_m2, building_m2 = room.storey_area_m2, facts.stated.usable_area_m2
    if storey_m2 is None and facts.is_one_storey:
        storey_m2 = building_m2 or _area_if_enough(room, facts.least_area_m2)
    if storey_m2 is None:
        rule = message("ward", N_("A ward for bedridden patients may take at most 77 % of its storey."))
        return _check_area(
            room, Topic.STOREY_SHARE, article, None, [rule, enter_in_compartment("storey_area_m2")]
        )
    storey_m2 = min(storey_m2, building_m2 or storey_m2)
    template = N_("A ward for bedridden patients may take at most 77 % of its storey's {area} m².")
    rule = message("ward", template, area=storey_m2)
    return _check_area(room, Topic.STOREY_SHARE, article, GREATEST_SHARE * storey_m2, [rule])


def _area_if_enough(room: Compartment, least_m2: float) -> float | None:
    """Give a lower bound on the whole area if that shows the share to be met, and otherwise None.

    A lower bound cannot show that the share is exceeded.
    """
    return least_m2 if usable_area_m2(room) <= GREATEST_SHARE * least_m2 + ROUNDING else None


def _greatest_area_m2(room: Compartment) -> float:
    """Give the usable area, or length × width where the stated area is too small to be believed."""
    stated_m2 = usable_area_m2(room)
    return stated_m2 if stated_m2 >= LEAST_USABLE_SHARE * room.floor_area_m2 else room.floor_area_m2


def _check_area(
    room: Compartment, topic: Topic, article: str, limit_m2: float | None, reasons: list[Message]
) -> RuleCheck:
    check = check_limit(
        room, topic, article, limit_m2, usable_area_m2(room), "m²", is_maximum=True, reasons=reasons
    )
    if limit_m2 is not None and _greatest_area_m2(room) > limit_m2 + ROUNDING:
        template = N_(
            "The usable area is stated as {stated} m², but length × width is {floor} m². Correct one of them."
        )
        values = {"stated": usable_area_m2(room), "floor": room.floor_area_m2}
        return check.withheld(message("area_contradicted", template, **values))
    return check


def check_wbdbo(facts: BuildingFacts, room: Compartment) -> RuleCheck:
    """Check the resistance to fire spread to other compartments (WBDBO)."""
    article, minutes = _wbdbo(facts, room)
    reasons = list(facts.load_reasons(room)) if room.use == UseFunction.RESIDENTIAL else []
    if room.wbdbo_min is None:
        reasons.append(enter_in_compartment("wbdbo_min"))
    check = check_limit(room, Topic.WBDBO, article, minutes, room.wbdbo_min, "min", reasons=reasons)
    tallest = facts.tallest
    if article == "4.53(4)" and (room.wbdbo_min or 0) < 60 and facts.may_hide_a_high_floor(tallest):
        template = N_(
            "30 minutes suffice only if no floor lies above 5 m, storage floors included, and “{name}” is "
            "{height} m high. Enter both highest floors under “Bbl and equivalences”."
        )
        return check.withheld(message("storage_floor", template, name=tallest.name, height=tallest.height_m))
    return check


def _wbdbo(facts: BuildingFacts, room: Compartment) -> tuple[str, int]:
    """Give the article that applies, and the minutes that it asks."""
    if not facts.is_new:
        return "3.40(1)", 20
    if facts.top_m is None or facts.occupied_top_m is None:
        return "4.53(1)", 60
    if room.use == UseFunction.RESIDENTIAL:
        return ("4.53(3)", 30) if facts.has_low_load(room) and facts.occupied_top_m <= 7 else ("4.53(1)", 60)
    is_excluded = (
        limits_of_use(room)["lower_wbdbo"] == "no"
        or is_ward(room)
        or (room.use == UseFunction.INDUSTRIAL and _greatest_area_m2(room) > 1000)
    )
    is_low = facts.stated.is_one_plot and facts.top_m <= 5
    return ("4.53(4)", 30) if is_low and not is_excluded else ("4.53(1)", 60)
