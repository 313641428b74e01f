"""Leaving the time series out of a result. They are most of its size, and no verdict reads them."""

from typing import Any


def without_series(data: Any, is_in_series: bool = False) -> Any:
    """Copy a result's plain data, with the lists of numbers emptied in each part that has a list `time_s`."""
    if isinstance(data, dict):
        is_in_series = is_in_series or isinstance(data.get("time_s"), list)
        return {name: without_series(value, is_in_series) for name, value in data.items()}
    if not isinstance(data, list):
        return data
    if data and isinstance(data[0], int | float):
        return [] if is_in_series else data
    return [without_series(item, is_in_series) for item in data]
