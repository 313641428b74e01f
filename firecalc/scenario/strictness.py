"""Which way each criterion is looser."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from firecalc.loss.inputs import LossObjective
from firecalc.scenario.objective import Objective

# For these, None or False means that the criterion is not tested.
_LOOSER_WHEN_HIGHER = (
    "criteria.layer_temperature_c",
    "criteria.flux_kw_m2",
    "criteria.visibility_factor",
    "acceptable_probability",
    "injury_ratio",
    "limit",
    "acceptable_annual_loss",
    "acceptable_annual_casualties",
    "horizon_years",
)
_LOOSER_WHEN_LOWER = (
    "criteria.clear_height_m",
    "criteria.visibility_m",
    "fire_probability_per_m2",
    "consequence_class",
    "required_resistance_min",
    "tests_property",
    "tests_people",
    "tests_activities",
    "must_pay",
    "interest_percent",
)
# Here one cannot tell which is the stricter, so any change is pointed out.
_INCOMPARABLE = ("criterion", "decided_by", "currency")


def value_at(objective: Objective, path: str) -> Any:
    value: Any = objective
    for name in path.split("."):
        value = getattr(value, name, None)
    return value


def loosened_criteria(old: Objective, new: Objective) -> Iterator[str]:
    """The paths of the criteria that the new objective, on the same subject, may have relaxed."""
    for path in (*_LOOSER_WHEN_HIGHER, *_LOOSER_WHEN_LOWER, *_INCOMPARABLE):
        before, after = value_at(old, path), value_at(new, path)
        if before == after or (path, after) == ("decided_by", "last_occupant"):
            continue
        if before is None:
            # A derived acceptable probability gave way to an entered one.
            is_looser = path == "acceptable_probability"
        else:
            is_looser = (
                after is None or path in _INCOMPARABLE or (after > before) == (path in _LOOSER_WHEN_HIGHER)
            )
        if is_looser:
            yield path
    if isinstance(old, LossObjective) and isinstance(new, LossObjective) and old.acceptance_line:
        corners = np.array([loss for loss, _ in (*old.acceptance_line, *(new.acceptance_line or ()))])
        losses = np.append(corners, [corners.min() / 10, corners.max() * 10])
        if not new.acceptance_line or np.any(
            new.accepted_per_year(losses) > old.accepted_per_year(losses) * (1 + 1e-9)
        ):
            yield "acceptance_line"
