"""A drawing of the compartment in section, with its smoke layer."""

from typing import Any

import numpy as np

from apps.ui.numbers import decimal_mark
from firecalc.escape.inputs import EscapeSituation
from firecalc.escape.results import DesignCase
from firecalc.zone.inputs import HEAD_HEIGHT_M

ROOM_PIXELS = 170


def section_drawing(situation: EscapeSituation, design: DesignCase) -> dict[str, Any] | None:
    """Give the drawing's sizes in pixels below the ceiling. It shows ASET; a slider moves it through time."""
    if design.zone is None:
        return None
    room, series = situation.compartment, design.zone.series
    scale = ROOM_PIXELS / room.height_m

    def depth(height_m: float) -> float:
        return round(ROOM_PIXELS - scale * height_m, 1)

    row = len(series.time_s) - 1
    if design.aset_s is not None:
        row = min(int(np.searchsorted(series.time_s, design.aset_s)), row)
    limit_m = situation.objective.criteria.clear_height_m
    door = max(room.exits, key=lambda item: item.height_m)
    frames = {
        "minutes": np.round(series.time_s / 60, 2).tolist(),
        "height": np.round(series.interface_height_m, 2).tolist(),
        "upper": np.round(series.upper_temperature_c).tolist(),
        "lower": np.round(series.lower_temperature_c).tolist(),
        "hrr": np.round(series.hrr_kw).tolist(),
    }
    return {
        "row": row,
        "last_row": len(series.time_s) - 1,
        "now": {name: values[row] for name, values in frames.items()},
        "frames": frames | {"scale": scale, "room": ROOM_PIXELS, "mark": decimal_mark()},
        "smoke": depth(series.interface_height_m[row]),
        "fire": depth(situation.scenario.fire.base_height_m),
        "pedestal": round(scale * situation.scenario.fire.base_height_m, 1),
        "flame": round(min(1.0, depth(situation.scenario.fire.base_height_m) / 50), 2),
        "door_top": depth(door.sill_m + door.height_m),
        "door_height": round(scale * door.height_m, 1),
        "person": round(scale * HEAD_HEIGHT_M / 100, 3) if room.height_m > HEAD_HEIGHT_M else None,
        "limit": depth(limit_m) if limit_m and limit_m < room.height_m else None,
        "limit_m": limit_m,
        "height_m": room.height_m,
    }
