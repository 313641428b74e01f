"""The design case of escape: ASET and RSET in one fire, with the scenario's own values."""

from collections.abc import Iterator

import numpy as np

from firecalc.building.enclosure import AdiabaticRadiation
from firecalc.core.messages import N_, Message, message
from firecalc.core.notices import Notice, doubt, remark
from firecalc.core.results import finite_or_none
from firecalc.escape.batch import needs_zone_model
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.movement import free_capacity_per_min, queueing_s, walking_s
from firecalc.escape.results import Criterion, CriterionTime, DesignCase
from firecalc.escape.trivial_fires import trivial_fire_doubts
from firecalc.escape.validity import downgrade_irrelevant_doubts
from firecalc.scenario.quantities import with_value
from firecalc.zone.inputs import Criteria, ZoneInput
from firecalc.zone.kernel.validity import POOR_VISIBILITY_M, WARM_AIR_C
from firecalc.zone.model import simulate
from firecalc.zone.results import ZoneResult

# For each criterion, the field of `Criteria` that holds its limit, and the unit.
CRITERION_FIELDS = {
    Criterion.CLEAR_HEIGHT: ("clear_height_m", "m"),
    Criterion.TEMPERATURE: ("layer_temperature_c", "°C"),
    Criterion.FLUX: ("flux_kw_m2", "kW/m²"),
    Criterion.VISIBILITY: ("visibility_m", "m"),
}

NO_FREE_EXIT = message("no_free_exit", N_("No usable exit is free, so nobody gets out."))


def design_case(situation: EscapeSituation) -> DesignCase:
    """Calculate ASET, RSET and their notices when every measure works.

    The situation has the scenario's changed values filled in.
    """
    room, scenario, zone_input = situation.compartment, situation.scenario, situation.zone_input()
    zone = simulate(zone_input) if needs_zone_model(situation) else None
    if scenario.external_aset:
        criteria = [
            CriterionTime(
                criterion=Criterion.EXTERNAL, limit=None, unit="", aset_s=scenario.external_aset.aset_s
            )
        ]
    else:
        criteria = _criterion_times(zone_input, zone)
    aset_s, governing = _first_exceeded(criteria)
    detection_s = zone.detection_s if zone else room.detection.time_s
    walking, queueing = walking_s(room), queueing_s(room, scenario.blocked_exits).item()
    rset_s = (
        None
        if detection_s is None
        else finite_or_none(detection_s + room.pre_movement_s + max(walking, queueing))
    )
    inside_until_s = min((time_s for time_s in (aset_s, rset_s) if time_s is not None), default=np.inf)

    notices = list(zone.notices) if zone else []
    aset_radiation_kept_s, loses_radiation = None, False
    if zone and not scenario.external_aset:
        notices += _lower_layer_notices(zone, zone_input.criteria, aset_s)
        if loses_radiation := any(notice.code == "radiation_lost" for notice in zone.notices):
            aset_radiation_kept_s = _aset_with_radiation_kept_s(zone_input)
    # With an ASET from elsewhere, the zone model only times the detectors.
    notices = downgrade_irrelevant_doubts(notices, 0 if scenario.external_aset else inside_until_s)
    notices += trivial_fire_doubts(situation, detection_s or 0.0)
    if detection_s is None:
        notices.append(remark("not_detected", N_("The fire is not detected within the simulated time.")))
    elif aset_s is None and rset_s and rset_s > scenario.duration_s:
        notices.append(
            remark("too_short", N_("The simulation ends before everyone is out. Simulate for longer."))
        )
    return DesignCase(
        zone=zone,
        criteria=criteria,
        governing=governing,
        aset_s=aset_s,
        loses_radiation=loses_radiation,
        aset_radiation_kept_s=aset_radiation_kept_s,
        detection_s=detection_s,
        pre_movement_s=room.pre_movement_s,
        walking_s=walking,
        queueing_s=finite_or_none(queueing),
        rset_s=rset_s,
        margin_s=None if aset_s is None or rset_s is None else aset_s - rset_s,
        inlet_speed_m_s=_highest_inlet_speed_m_s(zone_input, zone, inside_until_s),
        steps=list(_rset_steps(situation, detection_s, walking, queueing)),
        notices=notices,
    )


def _criterion_times(zone_input: ZoneInput, zone: ZoneResult | None) -> list[CriterionTime]:
    """List when the fire exceeds each criterion that the objective sets."""
    assert zone
    return [
        CriterionTime(
            criterion=criterion, limit=limit, unit=unit, aset_s=getattr(zone.untenable, f"{criterion}_s")
        )
        for criterion, (field, unit) in CRITERION_FIELDS.items()
        if (limit := getattr(zone_input.criteria, field)) is not None
    ]


def _aset_with_radiation_kept_s(zone_input: ZoneInput) -> float | None:
    """Simulate again with the flame's radiation kept in the gas, to show how much losing it adds to ASET."""
    kept = with_value(zone_input, ("compartment", "adiabatic_radiation"), AdiabaticRadiation.KEPT)
    return _first_exceeded(_criterion_times(kept, simulate(kept)))[0]


def _first_exceeded(criteria: list[CriterionTime]) -> tuple[float | None, Criterion | None]:
    """Give ASET and the criterion that governs it: the first to be exceeded, if any is."""
    reached = [(row.aset_s, row.criterion) for row in criteria if row.aset_s is not None]
    return min(reached) if reached else (None, None)


def _highest_inlet_speed_m_s(zone_input: ZoneInput, zone: ZoneResult | None, until_s: float) -> float | None:
    """The highest speed of incoming air up to `until_s`; None without vents or fans."""
    room = zone_input.compartment
    if zone is None or zone.series.inlet_speed_m_s is None or not (room.fans or room.roof_vents):
        return None
    return float(zone.series.inlet_speed_m_s[zone.series.time_s <= until_s].max())


def _lower_layer_notices(zone: ZoneResult, criteria: Criteria, aset_s: float | None) -> Iterator[Notice]:
    """Doubt the criteria if the air at head height is hot or murky before any of them is exceeded."""
    series = zone.series
    is_tenable = series.time_s < (np.inf if aset_s is None else aset_s)
    # An objective that sets a visibility has said itself what is too poor.
    is_murky = (series.visibility_m < POOR_VISIBILITY_M) & (criteria.visibility_m is None)
    is_poor = (series.lower_temperature_c > WARM_AIR_C) | is_murky
    if len(rows := np.flatnonzero(is_tenable & is_poor)):
        template = N_(
            "From {time} s, before any criterion is passed, the air at head height is warmer than {warm} "
            "°C or visibility is under {visibility} m. The objective's criteria may not be enough."
        )
        time_s = round(series.time_s[rows[0]])
        yield doubt(
            "poor_lower_layer",
            template,
            ["objective.criteria.visibility_m", "objective.criteria", "scenario.fire.soot_yield"],
            N_("Add a criterion for visibility or radiant flux, or get people out sooner."),
            time=time_s,
            warm=WARM_AIR_C,
            visibility=POOR_VISIBILITY_M,
        )


def _rset_steps(
    situation: EscapeSituation, detection_s: float | None, walking: float, queueing: float
) -> Iterator[Message]:
    """Write out the calculation of RSET for the reader."""
    room, blocked = situation.compartment, situation.scenario.blocked_exits
    yield message(
        "walking",
        N_("Walking = {distance} m ÷ {speed} m/s = {minutes} min"),
        distance=room.walking_distance_m,
        speed=room.walking_speed_m_s,
        minutes=_minutes(walking),
    )
    if queueing == np.inf:
        yield NO_FREE_EXIT
        return
    yield message(
        "queueing",
        N_(
            "Queueing = {occupants} persons ÷ {capacity} per min through {free} of {exits} exits = "
            "{minutes} min"
        ),
        occupants=room.occupants,
        capacity=round(free_capacity_per_min(room, blocked).item(), 1),
        free=room.exit_count - blocked,
        exits=room.exit_count,
        minutes=_minutes(queueing),
    )
    if detection_s is not None:
        yield message(
            "rset",
            N_(
                "RSET = detection + pre-movement + the slower of the two = {detection} + {delay} + "
                "{moving} = {rset} min"
            ),
            detection=_minutes(detection_s),
            delay=_minutes(room.pre_movement_s),
            moving=_minutes(max(walking, queueing)),
            rset=_minutes(detection_s + room.pre_movement_s + max(walking, queueing)),
        )


def _minutes(seconds: float) -> float:
    return round(seconds / 60, 2)
