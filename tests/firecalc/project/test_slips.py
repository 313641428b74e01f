"""No slip in one number turns "not met" into "met" unnoticed.

Each number is made ten, sixty and a thousand times too large and too small, zero and empty.
The samples are seeded.
"""

import re

import pytest

from tests.firecalc.project.slips import TURNING, is_met, just_not_met, slips
from tests.support.scenarios import result_of

pytestmark = pytest.mark.usefixtures("quick_verdicts")

TENTH, SIXTIETH, THOUSANDTH = 1 / 10, 1 / 60, 1 / 1000
ANY_LESS = (TENTH, SIXTIETH, THOUSANDTH, 0)
# The slips that give an ordinary value, which no program can tell from the truth.
ORDINARY = {
    # 40 people in a shop of 1,150 m², and a minute or more to start moving.
    "occupants": (TENTH,),
    "pre_movement_s": (TENTH,),
    # Vents that fail once in a hundred times.
    "smoke_control_failure": (TENTH,),
    # Empty, the area follows from the heat release density.
    "fire.area_m2": (None,),
    # A light floor, or a roof, which has no variable load in fire.
    "members.permanent_knm": (TENTH,),
    "members.variable_knm": (TENTH, 0),
    "members.variable_kn": (TENTH, 0),
    # A member 5 m from the fire, and a fire of 2 m².
    "members.distance_m": (10,),
    "fire.max_area_m2": (TENTH,),
    # Either part of the fire load may be small as long as their sum is usual.
    "fire_load_mj_m2": (TENTH, 0),
    "inventory.mass_kg": ANY_LESS,
    # Shorter steps move the steel by a fraction of a degree.
    "model.time_step_factor": (TENTH,),
    # A reservoir may have any size.
    "water_m3": (10, 60, 1000),
    # Money has no usual size: the currency and what a plant can bear are the engineer's.
    "acceptable_annual_loss": (10, 60),
    "outcomes.damage": ANY_LESS,
    "outcomes.stop_days": ANY_LESS,
    "stop_cost_per_day": (TENTH, SIXTIETH),
    # A fire every 200 years, and a slow one.
    "frequency.fires_per_year": (TENTH,),
    "type_fires.growth_kw_s2": (TENTH,),
    # The quickest of a range of times may be at once.
    "brigade.detection_min_s": ANY_LESS,
    "brigade.alarm_min_s": ANY_LESS,
}


@pytest.mark.parametrize("name", TURNING)
def test_a_value_outside_its_usual_range_never_turns_not_met_into_met(name):
    data = just_not_met(name)
    result = result_of(data)
    assert (result.verdict, result.doubts) == ("not_met", [])
    tried = list(slips(data))
    assert len(tried) > 300
    unnoticed = [
        (path, factor)
        for path, factor, slipped in tried
        if factor not in ORDINARY.get(re.sub(r"\[\d+\]", "", path).partition(".")[2], ()) and is_met(slipped)
    ]
    assert unnoticed == []
