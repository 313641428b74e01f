"""The conditions of use: what must stay true of a building for the verdicts to hold."""

from collections.abc import Iterator, Sequence

from firecalc.building.compartment import Compartment
from firecalc.building.measures import Discipline
from firecalc.building.rules import RuleCheck, Topic
from firecalc.building.use_functions import UseFunction
from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Verdict
from firecalc.scenario.assumptions import AssumedValue, Assumptions
from firecalc.scenario.fire_scenario import FireSituation
from firecalc.scenario.relied_measures import Measure


def conditions_of_use(
    room: Compartment,
    assumed: Sequence[Assumptions],
    checks: Sequence[RuleCheck],
    measures: Sequence[Measure],
) -> Iterator[Message]:
    """Word the conditions of one compartment. Where its scenarios differ, the strictest value holds."""
    fires = [item.fire for item in assumed if item.fire]
    growing_fires = [fire for fire in fires if fire.scenario.fire.hrr_kw is None]
    yield message("use", N_("The use function stays as it is: {label}."), label=room.use.label)
    yield from _occupants(room, assumed, checks)
    yield from _fire_load(growing_fires)
    for item in assumed:
        yield from item.contents
    yield from _fire_growth(growing_fires)
    for item in assumed:
        yield from _fire_size(item.fire) if item.fire else ()
        yield from item.fire_conditions
    yield from _lowest_limits(assumed)
    yield from _allowances(room, checks)
    yield message("exits", N_("The exits stay free and usable over their whole width."))
    yield from _upkeep(assumed, measures)
    for item in assumed:
        yield from item.other_conditions


def _occupants(
    room: Compartment, assumed: Sequence[Assumptions], checks: Sequence[RuleCheck]
) -> Iterator[Message]:
    counts = [item.occupants for item in assumed if item.occupants]
    means = [count for count in counts if count.deviation]
    # Beside a distribution, the entered number is a bound only if a rule is met by it.
    if (
        checks
        and room.use != UseFunction.RESIDENTIAL
        and (not means or any(map(_is_met_by_occupancy, checks)))
    ):
        counts.append(AssumedValue(room.occupants))
    as_bound = N_("At most {value} people are present.")
    as_mean = N_(
        "On average at most {value} people are present; the calculation allows for a standard deviation of "
        "{deviation}."
    )
    for group in ([count for count in counts if not count.deviation], means):
        if group:
            yield min(group).as_message("occupants", as_bound, as_mean)


def _is_met_by_occupancy(check: RuleCheck) -> bool:
    """Whether the rule is met only for the entered number of occupants."""
    has_one_exit = check.topic == Topic.EXITS and check.provided == 1
    is_sparse = check.article in ("4.66(3)", "4.66(4)")
    return check.verdict == Verdict.MET and (check.topic == Topic.CAPACITY or has_one_exit or is_sparse)


def _fire_load(fires: Sequence[FireSituation]) -> Iterator[Message]:
    if fires:
        load = min(
            (fire.compartment.fire_load() for fire in fires), key=lambda load: load.characteristic_mj_m2
        )
        mean = load.contents.fire_load_mj_m2 + load.listed_mj_m2(False) + load.listed_mj_m2(True)
        template = N_(
            "The fire load is in keeping with the use: {mean} MJ/m² on average, with a characteristic value "
            "(80 % fractile) of {fractile} MJ/m²."
        )
        yield message("fire_load", template, mean=round(mean), fractile=round(load.characteristic_mj_m2))


def _fire_growth(fires: Sequence[FireSituation]) -> Iterator[Message]:
    if fires:
        yield max(AssumedValue.of(item, "compartment.growth_time_s") for item in fires).as_message(
            "growth",
            N_("No storage or furnishing makes a fire grow faster than with a time constant of {value} s."),
            N_(
                "Storage and furnishing suit a fire growth with a mean time constant of {value} s; the "
                "calculation allows for a standard deviation of {deviation} s."
            ),
        )
        yield min(AssumedValue.of(item, "compartment.hrr_density_kw_m2") for item in fires).as_message(
            "hrr_density",
            N_("No storage or furnishing burns with more than {value} kW/m²."),
            N_(
                "Storage and furnishing burn with at most {value} kW/m² on average; the calculation allows "
                "for a standard deviation of {deviation} kW/m²."
            ),
        )


def _fire_size(situation: FireSituation) -> Iterator[Message]:
    fire, name = situation.scenario.fire, situation.scenario.name
    if fire.hrr_kw:
        template = N_(
            "What can burn gives no larger fire than the curve of “{name}”, with a peak of {peak} kW."
        )
        yield message("curve", template, name=name, peak=fire.curve_factor * max(kw for _, kw in fire.hrr_kw))
    elif fire.max_area_m2:
        template = N_(
            "What can burn stands in islands of at most {area} m², too far apart to ignite each other."
        )
        yield message("islands", template, area=fire.max_area_m2)


def _lowest_limits(assumed: Sequence[Assumptions]) -> Iterator[Message]:
    limits = [limit for item in assumed for limit in item.upper_limits]
    for code, wording in {limit.code: limit for limit in limits}.items():
        if values := [limit.assumed for limit in limits if limit.code == code and limit.assumed]:
            yield min(values).as_message(code, wording.as_bound, wording.as_mean)


def _allowances(room: Compartment, checks: Sequence[RuleCheck]) -> Iterator[Message]:
    """Word the stated facts for which the check against the Bbl made a rule milder."""
    codes = {reason.code for check in checks for reason in check.reasons}
    articles = {check.article for check in checks}
    if "reduced" in codes or "4.53(3)" in articles:
        yield message("permanent_load", N_("The permanent fire load stays at most 500 MJ/m² (NEN 6090)."))
    if "corrected" not in codes and articles & {"4.66(2)", "4.66(3)", "4.66(4)"}:
        yield message("open_plan", N_("The area is not subdivided."))
    if checks and room.use == UseFunction.HEALTHCARE and room.has_beds and room.has_no_bedridden_patients:
        yield message("not_bedridden", N_("No bedridden patients stay here."))


def _upkeep(assumed: Sequence[Assumptions], measures: Sequence[Measure]) -> Iterator[Message]:
    if any(discipline == Discipline.INSTALLATIONS for discipline, _ in measures):
        yield message("upkeep", N_("The installations are maintained and inspected, and stay in service."))
    codes = {text.code for _, text in measures}
    if "protection" in codes:
        yield message("protection", N_("The fire protection of the steel stays intact."))
    if codes & {"resistance", "escape_floors"} or any(item.relies_on_structure for item in assumed):
        yield message("load", N_("The structure is not weakened, and its load does not increase."))
    if "wbdbo" in codes:
        yield message(
            "separations", N_("The fire separations stay intact, and their doors are not held open.")
        )
