"""The conditions of use. Each is something that a verdict rests on, worded as the input has it."""

from collections.abc import Iterator, Sequence

from firecalc.building.compartment import Compartment
from firecalc.building.detection import DetectionKind
from firecalc.building.measures import Discipline, IgnitionRisk
from firecalc.building.rules import RuleCheck, Topic
from firecalc.building.use_functions import UseFunction
from firecalc.core.messages import N_, Message, message
from firecalc.core.results import Verdict
from firecalc.escape.inputs import EscapeSituation
from firecalc.frame.inputs import FrameSituation
from firecalc.loss.inputs import LossSituation
from firecalc.scenario.assumptions import AssumedValue
from firecalc.scenario.fire_scenario import FireSituation
from firecalc.scenario.relied_measures import Measure
from firecalc.scenario.situation import Situation
from firecalc.structure.inputs import NOMINAL_ACTIONS, StructureSituation


def conditions_of_use(
    room: Compartment,
    situations: Sequence[Situation],
    checks: Sequence[RuleCheck],
    measures: Sequence[Measure],
) -> Iterator[Message]:
    """Where the effective situations differ, the strictest value holds."""
    escapes = [item for item in situations if isinstance(item, EscapeSituation)]
    fires = [item for item in situations if isinstance(item, FireSituation) and not _is_nominal(item)]
    yield message("use", N_("The use function stays as it is: {label}."), label=room.use.label)
    yield from _occupants(room, situations, checks)
    yield from _fire_load(situations, fires)
    yield from _fire(fires)
    yield from _alarm_and_response(escapes)
    yield from _allowances(room, checks)
    yield message("exits", N_("The exits stay free and usable over their whole width."))
    yield from _upkeep(situations, measures)
    for situation in situations:
        if isinstance(situation, FrameSituation | LossSituation):
            template = N_(
                "The provisions and the organisation stated for “{name}” in the appendix stay in place."
            )
            yield message("answers", template, name=situation.scenario.name)


def _is_nominal(situation: Situation) -> bool:
    return isinstance(situation, StructureSituation) and situation.scenario.action in NOMINAL_ACTIONS


def _occupants(
    room: Compartment, situations: Sequence[Situation], checks: Sequence[RuleCheck]
) -> Iterator[Message]:
    counts = [
        AssumedValue.of(item, "compartment.occupants")
        for item in situations
        if isinstance(item, EscapeSituation)
    ]
    answered = (item.answers().occupants for item in situations if isinstance(item, FrameSituation))
    counts += [AssumedValue(count) for count in answered if count is not None]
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
            yield min(group).told("occupants", as_bound, as_mean)


def _is_met_by_occupancy(check: RuleCheck) -> bool:
    has_one_exit = check.topic == Topic.EXITS and check.provided == 1
    is_sparse = check.article in ("4.66(3)", "4.66(4)")
    return check.verdict == Verdict.MET and (check.topic == Topic.CAPACITY or has_one_exit or is_sparse)


def _fire_load(situations: Sequence[Situation], fires: Sequence[FireSituation]) -> Iterator[Message]:
    rooms = [item.compartment for item in fires if item.scenario.fire.hrr_kw is None]
    if rooms:
        load = min((room.fire_load() for room in rooms), key=lambda load: load.characteristic_mj_m2)
        mean = load.contents.fire_load_mj_m2 + load.listed_mj_m2(False) + load.listed_mj_m2(True)
        template = N_(
            "The fire load is in keeping with the use: {mean} MJ/m² on average, with a characteristic value "
            "(80 % fractile) of {fractile} MJ/m²."
        )
        yield message("fire_load", template, mean=round(mean), fractile=round(load.characteristic_mj_m2))
    for answers in (item.answers() for item in situations if isinstance(item, FrameSituation)):
        if answers.contents_class:
            yield message(
                "contents",
                N_("The contents stay of this class: {label}."),
                label=answers.contents_class.label,
            )
        elif answers.mobile_load_mj_m2:
            template = N_("The contents have a mean fire load of at most {load} MJ/m².")
            yield message("mobile_load", template, load=round(answers.mobile_load_mj_m2))


def _fire(fires: Sequence[FireSituation]) -> Iterator[Message]:
    if growing := [item for item in fires if item.scenario.fire.hrr_kw is None]:
        yield max(AssumedValue.of(item, "compartment.growth_time_s") for item in growing).told(
            "growth",
            N_("No storage or furnishing makes a fire grow faster than with a time constant of {value} s."),
            N_(
                "Storage and furnishing suit a fire growth with a mean time constant of {value} s; the "
                "calculation allows for a standard deviation of {deviation} s."
            ),
        )
        yield min(AssumedValue.of(item, "compartment.hrr_density_kw_m2") for item in growing).told(
            "hrr_density",
            N_("No storage or furnishing burns with more than {value} kW/m²."),
            N_(
                "Storage and furnishing burn with at most {value} kW/m² on average; the calculation allows "
                "for a standard deviation of {deviation} kW/m²."
            ),
        )
    for item in fires:
        fire, name = item.scenario.fire, item.scenario.name
        if fire.hrr_kw:
            template = N_(
                "What can burn gives no larger fire than the curve of “{name}”, with a peak of {peak} kW."
            )
            yield message(
                "curve", template, name=name, peak=fire.curve_factor * max(kw for _, kw in fire.hrr_kw)
            )
        elif fire.max_area_m2:
            template = N_(
                "What can burn stands in islands of at most {area} m², too far apart to ignite each other."
            )
            yield message("islands", template, area=fire.max_area_m2)
        if isinstance(item, StructureSituation):
            yield message("enclosure", N_("The openings and the linings stay as the appendix gives them."))
            if item.compartment.activation == IgnitionRisk.LOW:
                yield message(
                    "ignition", N_("The risk of ignition stays as low as in a museum or swimming pool.")
                )


def _alarm_and_response(escapes: Sequence[EscapeSituation]) -> Iterator[Message]:
    if timed := [item for item in escapes if item.compartment.detection.kind == DetectionKind.FIXED]:
        yield min(AssumedValue.of(item, "compartment.detection.time_s") for item in timed).told(
            "alarm",
            N_("Detection and alarm take place within {value} s."),
            N_(
                "Detection and alarm take at most {value} s on average; the calculation allows for a "
                "standard deviation of {deviation} s."
            ),
        )
    if escapes:
        yield min(AssumedValue.of(item, "compartment.pre_movement_s") for item in escapes).told(
            "response",
            N_("People start to leave within {value} s of the alarm."),
            N_(
                "On average people start to leave within {value} s of the alarm; the calculation allows for "
                "a standard deviation of {deviation} s."
            ),
        )
        yield min(AssumedValue.of(item, "compartment.walking_distance_m") for item in escapes).told(
            "walking_distance",
            N_("The layout keeps the walking distance to a free exit within {value} m."),
            N_(
                "The layout keeps the longest walking distance at {value} m on average; the calculation "
                "allows for a standard deviation of {deviation} m."
            ),
        )


def _allowances(room: Compartment, checks: Sequence[RuleCheck]) -> Iterator[Message]:
    """What the check against the Bbl was told, and made a rule milder for."""
    codes = {reason.code for check in checks for reason in check.reasons}
    articles = {check.article for check in checks}
    if "reduced" in codes or "4.53(3)" in articles:
        yield message("permanent_load", N_("The permanent fire load stays at most 500 MJ/m² (NEN 6090)."))
    if "corrected" not in codes and articles & {"4.66(2)", "4.66(3)", "4.66(4)"}:
        yield message("open_plan", N_("The area is not subdivided."))
    if checks and room.use == UseFunction.HEALTHCARE and room.has_beds and room.has_no_bedridden_patients:
        yield message("not_bedridden", N_("No bedridden patients stay here."))


def _upkeep(situations: Sequence[Situation], measures: Sequence[Measure]) -> Iterator[Message]:
    if any(discipline == Discipline.INSTALLATIONS for discipline, _ in measures):
        yield message("upkeep", N_("The installations are maintained and inspected, and stay in service."))
    codes = {text.code for _, text in measures}
    if "protection" in codes:
        yield message("protection", N_("The fire protection of the steel stays intact."))
    if codes & {"resistance", "escape_floors"} or any(
        isinstance(item, StructureSituation) for item in situations
    ):
        yield message("load", N_("The structure is not weakened, and its load does not increase."))
    if "wbdbo" in codes:
        yield message(
            "separations", N_("The fire separations stay intact, and their doors are not held open.")
        )
