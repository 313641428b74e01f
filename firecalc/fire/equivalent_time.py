"""The equivalent time of exposure to the standard fire (EN 1991-1-2, annex F)."""

from collections.abc import Iterator

from firecalc.core.inputs import entry
from firecalc.core.messages import N_, Step, step
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import ResultWithSteps
from firecalc.fire.parametric import EurocodeCompartment

SOURCE = "EN 1991-1-2 F"
SMALL_FLOOR_M2 = 100


class EquivalentTimeInput(EurocodeCompartment):
    """A compartment as annex F needs it. Without a thermal absorptivity, k_b is 0.07."""

    height_m: float = entry(N_("Height"), unit="m", ge=0.1, le=200)
    thermal_absorptivity: float | None = entry(N_("Thermal absorptivity"), None, ge=1, le=50_000)


class EquivalentTimeResult(ResultWithSteps):
    """The time in the standard fire that heats a member as much as the compartment's fire does."""

    ventilation_factor: float
    """Annex F's w_f."""
    conversion_factor: float
    """Annex F's k_b, in min·m²/MJ."""
    equivalent_time_min: float
    """The equivalent time for reinforced concrete and protected steel."""
    bare_steel_time_min: float


def calculate_equivalent_time(room: EquivalentTimeInput) -> EquivalentTimeResult:
    """Calculate the equivalent time t_e,d = q_f,d·k_b·w_f (EN 1991-1-2, annex F).

    It holds for wall openings of 2.5 to 25 % of the floor, and an opening factor of 0.02 to 0.2.
    """
    b = room.thermal_absorptivity
    conversion = 0.07 if b is None or b < 720 else 0.055 if b <= 2500 else 0.04
    ventilation, steps = _ventilation_factor(room)
    time_min, bare_steel_factor = room.fire_load_mj_m2 * conversion * ventilation, 13.7 * room.opening_factor
    formula = "t_e,d = q_f,d·k_b·w_f = {} × {} × {} = {} min"
    steps += [
        step(N_("Equivalent time"), SOURCE, formula, room.fire_load_mj_m2, conversion, ventilation, time_min),
        step(
            N_("For bare steel"),
            SOURCE,
            "t_e,d·13.7·O = {} × 13.7 × {} = {} min",
            time_min,
            room.opening_factor,
            time_min * bare_steel_factor,
        ),
    ]
    return EquivalentTimeResult(
        ventilation_factor=ventilation,
        conversion_factor=conversion,
        equivalent_time_min=time_min,
        bare_steel_time_min=time_min * bare_steel_factor,
        steps=[room.opening_step(), *steps],
        notices=list(_notices(room)),
    )


def _ventilation_factor(room: EquivalentTimeInput) -> tuple[float, list[Step]]:
    """Give w_f and its step. A small compartment without roof openings has a simpler formula."""
    label, floor_m2 = N_("Ventilation factor"), room.floor_area_m2
    if floor_m2 < SMALL_FLOOR_M2 and not room.roof_opening_area_m2:
        factor = float(room.opening_factor**-0.5 * floor_m2 / room.enclosure_area_m2)
        formula = "w_f = O^(−½)·A_f ÷ A_t = {}^(−½) × {} ÷ {} = {}"
        return factor, [
            step(label, SOURCE, formula, room.opening_factor, floor_m2, room.enclosure_area_m2, factor)
        ]
    wall_share, roof_share = room.opening_area_m2 / floor_m2, room.roof_opening_area_m2 / floor_m2
    b_v = max(12.5 * (1 + 10 * wall_share - wall_share**2), 10)
    factor = max(
        (6 / room.height_m) ** 0.3 * (0.62 + 90 * (0.4 - wall_share) ** 4 / (1 + b_v * roof_share)), 0.5
    )
    formula = (
        "w_f = max((6 ÷ H)^(0.3)·(0.62 + 90·(0.4 − α_v)^(4) ÷ (1 + b_v·α_h)); 0.5) = {}; "
        "H = {} m; α_v = {}; α_h = {}; b_v = {}"
    )
    return factor, [step(label, SOURCE, formula, factor, room.height_m, wall_share, roof_share, b_v)]


def _notices(room: EquivalentTimeInput) -> Iterator[Notice]:
    share = room.opening_area_m2 / room.floor_area_m2
    if not 0.025 <= share <= 0.25:
        template = N_(
            "The equivalent time holds for wall openings of 2.5 to 25 % of the floor, not {value} %."
        )
        yield doubt(
            "outside_equivalent",
            template,
            ["scenario.action", "compartment.openings"],
            N_("Use the zone model."),
            value=round(100 * share, 1),
        )
    if not 0.02 <= room.opening_factor <= 0.2:
        template = N_("The equivalent time holds for an opening factor of 0.02 to 0.2, not {value}.")
        yield doubt(
            "outside_equivalent",
            template,
            ["scenario.action", "compartment.openings"],
            N_("Use the zone model."),
            value=float(f"{room.opening_factor:.3g}"),
        )
