"""The equivalent time of exposure to the standard fire (EN 1991-1-2, annex F)."""

from collections.abc import Iterator

from firecalc.core.inputs import entry
from firecalc.core.messages import N_, Step, step
from firecalc.core.notices import Notice, doubt
from firecalc.core.results import ResultWithSteps
from firecalc.fire.parametric import Ventilated

SOURCE = "EN 1991-1-2 F"
SMALL_FLOOR_M2 = 100


class EquivalentInput(Ventilated):
    height_m: float = entry(N_("Height"), unit="m", ge=0.1, le=200)
    thermal_absorptivity: float | None = entry(N_("Thermal absorptivity"), None, ge=1, le=50_000)


class EquivalentResult(ResultWithSteps):
    ventilation_factor: float
    conversion_factor: float
    equivalent_time_min: float
    """For reinforced concrete and protected steel."""
    bare_steel_time_min: float


def calculate_equivalent(given: EquivalentInput) -> EquivalentResult:
    b = given.thermal_absorptivity
    conversion = 0.07 if b is None or b < 720 else 0.055 if b <= 2500 else 0.04
    ventilation, steps = _ventilation_factor(given)
    time_min, bare = given.fire_load_mj_m2 * conversion * ventilation, 13.7 * given.opening_factor
    formula = "t_e,d = q_f,d·k_b·w_f = {} × {} × {} = {} min"
    steps += [
        step(
            N_("Equivalent time"), SOURCE, formula, given.fire_load_mj_m2, conversion, ventilation, time_min
        ),
        step(
            N_("For bare steel"),
            SOURCE,
            "t_e,d·13.7·O = {} × 13.7 × {} = {} min",
            time_min,
            given.opening_factor,
            time_min * bare,
        ),
    ]
    return EquivalentResult(
        ventilation_factor=ventilation,
        conversion_factor=conversion,
        equivalent_time_min=time_min,
        bare_steel_time_min=time_min * bare,
        steps=[given.opening_step(), *steps],
        notices=list(_notices(given)),
    )


def _ventilation_factor(given: EquivalentInput) -> tuple[float, list[Step]]:
    label, floor_m2 = N_("Ventilation factor"), given.floor_area_m2
    if floor_m2 < SMALL_FLOOR_M2 and not given.roof_opening_area_m2:
        factor = float(given.opening_factor**-0.5 * floor_m2 / given.enclosure_area_m2)
        formula = "w_f = O^(−½)·A_f ÷ A_t = {}^(−½) × {} ÷ {} = {}"
        return factor, [
            step(label, SOURCE, formula, given.opening_factor, floor_m2, given.enclosure_area_m2, factor)
        ]
    walls, roof = given.opening_area_m2 / floor_m2, given.roof_opening_area_m2 / floor_m2
    b_v = max(12.5 * (1 + 10 * walls - walls**2), 10)
    factor = max((6 / given.height_m) ** 0.3 * (0.62 + 90 * (0.4 - walls) ** 4 / (1 + b_v * roof)), 0.5)
    formula = (
        "w_f = max((6 ÷ H)^(0.3)·(0.62 + 90·(0.4 − α_v)^(4) ÷ (1 + b_v·α_h)); 0.5) = {}; "
        "H = {} m; α_v = {}; α_h = {}; b_v = {}"
    )
    return factor, [step(label, SOURCE, formula, factor, given.height_m, walls, roof, b_v)]


def _notices(given: EquivalentInput) -> Iterator[Notice]:
    share = given.opening_area_m2 / given.floor_area_m2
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
    if not 0.02 <= given.opening_factor <= 0.2:
        template = N_("The equivalent time holds for an opening factor of 0.02 to 0.2, not {value}.")
        yield doubt(
            "outside_equivalent",
            template,
            ["scenario.action", "compartment.openings"],
            N_("Use the zone model."),
            value=float(f"{given.opening_factor:.3g}"),
        )
