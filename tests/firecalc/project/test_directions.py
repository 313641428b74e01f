"""Seeded random projects: a sound one raises no doubt, and making it worse never improves its verdict."""

import numpy as np
import pytest

from firecalc.core.errors import location_of
from firecalc.core.inputs import value_at
from tests.support.scenarios import BEAM, COLUMN, GROWTH, changed, frame, plant, result_of, shop, steel

pytestmark = pytest.mark.usefixtures("quick_verdicts")

RANK = {"not_met": 0, "undecided": 1, "met": 2}
SEEDS = range(12)
# Per use: m² for each occupant, fire load, growth time and heat release density (Nieman, annexes A to C).
USES = {
    "retail": (6, 600, 150, 500),
    "office": (14, 420, 300, 250),
    "education": (3, 285, 300, 250),
    "assembly": (2, 300, 150, 500),
    "industrial": (60, 300, 300, 500),
    "healthcare": (15, 230, 300, 250),
}


def random_room(rng, longest_m, heights_m):
    use = rng.choice(list(USES))
    each_m2, load, growth_s, density = USES[use]
    length_m = int(rng.integers(12, longest_m))
    width_m = int(rng.integers(max(length_m // 3, 8), length_m))
    room = {
        "use": str(use),
        "length_m": length_m,
        "width_m": width_m,
        "height_m": round(rng.uniform(*heights_m), 1),
    }
    room |= {"fire_load_mj_m2": load, "growth_time_s": growth_s, "hrr_density_kw_m2": density}
    room |= {"occupants": max(length_m * width_m // each_m2, 2), "walking_distance_m": 0.6 * length_m}
    doors = {
        "name": "Doors",
        "count": int(rng.integers(2, 5)),
        "width_m": round(rng.uniform(1, 2), 1),
        "height_m": 2.3,
    }
    return room | {"exits": [doors], "sprinklers": {} if rng.random() < 0.3 else None}


def random_escape(rng):
    room = random_room(rng, 45, (3, 9)) | {"pre_movement_s": int(rng.integers(60, 150))}
    room["detection"] = {"kind": str(rng.choice(["fixed", "smoke", "heat"]))}
    spreads = [
        GROWTH | {"variation": 0.3},
        GROWTH | {"quantity": "compartment.pre_movement_s", "variation": 0.5},
    ]
    return shop(room, uncertainties=spreads, blocked_exits=int(rng.integers(2)))


def random_steel(rng):
    room = random_room(rng, 22, (2.8, 4)) | {"fire_load_mj_m2": int(rng.integers(600, 900))}
    count = round(rng.uniform(0.1, 0.2) * room["length_m"] * room["width_m"] / 3)
    room["openings"] = [{"count": count, "width_m": 2, "height_m": 1.5, "sill_m": 0.9}]
    member = [BEAM, COLUMN][rng.integers(2)] | {"protection_mm": int(rng.integers(8, 30))}
    return steel(room, action=str(rng.choice(["standard", "parametric", "zone"])), members=[member])


def random_frame(rng):
    return frame(random_room(rng, 45, (3, 9)))


def random_plant(rng):
    limit = {"acceptable_annual_loss": int(rng.integers(500, 3000))}
    return plant(objective=limit, frequency={"model": str(rng.choice(["rutstein", "finnish"]))})


def escape_figure(result):
    return result.monte_carlo.last_occupant.value


def steel_figure(result):
    return -result.design.governing.margin_k


def frame_figure(result):
    return sum(risk.value or np.inf for risk in result.frame.risks)


def loss_figure(result):
    return result.expected.annual_loss


ROOM, MEMBER = "compartments[0].", "scenarios[0].members[0]."
# How to draw a project, the figure that must not fall, and the factor that makes each value worse.
SUBJECTS = {
    "escape": (
        random_escape,
        escape_figure,
        {
            ROOM + "occupants": 2,
            ROOM + "exits[0].width_m": 0.86,
            ROOM + "walking_distance_m": 1.5,
            ROOM + "pre_movement_s": 1.5,
            ROOM + "fire_load_mj_m2": 2,
            "objectives[0].acceptable_probability": 0.5,
        },
    ),
    "steel": (
        random_steel,
        steel_figure,
        {ROOM + "fire_load_mj_m2": 1.5, MEMBER + "permanent_knm": 1.3, MEMBER + "permanent_kn": 1.3},
    ),
    "frame": (
        random_frame,
        frame_figure,
        {
            ROOM + "occupants": 2,
            ROOM + "exits[0].width_m": 0.86,
            ROOM + "fire_load_mj_m2": 2,
            "scenarios[0].water_m3": 0.5,
        },
    ),
    "loss": (
        random_plant,
        loss_figure,
        {
            ROOM + "length_m": 1.5,
            "scenarios[0].outcomes[2].damage": 2,
            "scenarios[0].questions[0].probability": 0.7,
            "scenarios[0].type_fires[0].growth_kw_s2": 3,
        },
    ),
}


def by_numbers(result):
    return RANK[(result.by_numbers or result).verdict]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("subject", SUBJECTS)
def test_a_sound_project_raises_no_doubt_and_a_worse_one_never_does_better(subject, seed):
    draw, figure, worsenings = SUBJECTS[subject]
    data = draw(np.random.default_rng(seed))
    before = result_of(data)
    assert [str(item) for item in before.doubts] == []
    for path, factor in worsenings.items():
        if value := value_at(data, location_of(path)):
            after = result_of(changed(data, path, value * factor))
            assert by_numbers(after) <= by_numbers(before), path
            assert figure(after) >= figure(before) - 1e-9, path


# The true exceptions. Each shows why a value is not in the lists above.


def test_a_faster_fire_can_help_because_detectors_notice_it_sooner():
    room = {"detection": {"kind": "heat"}}
    slow, fast = (result_of(shop(room | {"growth_time_s": time_s})).design for time_s in (300, 150))
    assert fast.rset_s < slow.rset_s


def test_a_larger_window_can_heat_bare_steel_more_and_protected_steel_less():
    def steel_c(count, protection_mm):
        room = {"openings": [{"count": count, "width_m": 2, "height_m": 1.5, "sill_m": 0.9}]}
        return (
            result_of(steel(room, members=[BEAM | {"protection_mm": protection_mm}]))
            .design.members[0]
            .temperature_c
        )

    assert steel_c(12, 0) > steel_c(5, 0)
    assert steel_c(12, 30) < steel_c(5, 30)


def test_a_very_thick_protection_can_come_out_worse_in_a_natural_fire():
    """Formula 4.27 of EN 1993-1-2 gives back, as the gas cools, more heat than the protection held off."""
    thin, thick = (
        result_of(steel(action="zone", members=[BEAM | {"protection_mm": mm}]))
        .design.members[0]
        .temperature_c
        for mm in (42, 75)
    )
    assert thick > thin
