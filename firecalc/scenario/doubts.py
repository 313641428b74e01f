"""Giving each doubt a fingerprint of its values, and withholding the verdict until it is justified."""

import hashlib
import json
from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

from firecalc.core.errors import location_of, path_of
from firecalc.core.inputs import Input, value_at
from firecalc.core.notices import Notice
from firecalc.core.results import Assessment, Doubt, DoubtStatus, Judgement, Verdict
from firecalc.core.unclear_values import unclear_doubts
from firecalc.core.unusual_values import unusual_values
from firecalc.scenario.inputs import Justification
from firecalc.scenario.situation import Situation
from firecalc.scenario.usual_ranges import CHECK_THE_VALUE

AssessmentT = TypeVar("AssessmentT", bound=Assessment)

# Programs match these codes of release 0.1.0 literally, so in `notices` they get no fingerprint.
_CODES_WITHOUT_FINGERPRINT = frozenset(
    """acceptable_out_of_scope air_into_smoke air_through_roof band_fails below_table certain_fire
    corridor curve_starved design_fails free_stop high_fire high_room large_floor large_plume load_is_bound
    lower_load missing_provision near_jump never_flashes_over no_oxygen_limit no_safety_level open_walls
    other_frequency outside_equivalent outside_flashover outside_frequency outside_heavy_protection outside_k
    outside_localised outside_loss_law outside_open_flame outside_parametric outside_risk_area
    outside_thin_lining outside_tree partial_target poor_lower_layer pressure radiation_lost samples_outside
    shaft shielded_plume slow_brigade sprinklers_overrun thick_plate truncated two_zones_after_flashover
    unused_rows unusual verdicts_differ wide_load""".split()  # noqa: SIM905
)
# These depend on the number of samples, not on the design.
_SAMPLE_COUNT_KEYS = frozenset({"count", "samples"})
# Renaming something keeps its justification valid.
_FREE_TEXT_FIELDS = frozenset({"name", "description"})


def with_input_doubts(result: AssessmentT, situation: Situation, own: Iterable[Notice]) -> AssessmentT:
    """Screen a result: add the doubts about its input, and withhold its verdict while one is open.

    These are the subject's `own`, and those about unclear and unusual values, which all subjects share.
    """
    effective, found = situation.effective(), [*unclear_doubts(situation), *own]
    doubted = {notice.fields[0] for notice in found if notice.is_doubt}
    used = {path_of(quantity.location) for quantity in effective.own_quantities()}

    def as_doubt_if_used(notice: Notice) -> Notice:
        path = notice.fields[0]
        is_used = path in used or path.startswith(("scenario.", "reference."))
        advised = notice.model_copy(update={"how_to_mend": CHECK_THE_VALUE})
        return advised.doubted_if(is_used and path not in doubted)

    unusual = map(as_doubt_if_used, unusual_values(effective))
    return with_doubts(result, situation, [*found, *unusual])


def with_doubts(result: AssessmentT, situation: Situation, more: Iterable[Notice] = ()) -> AssessmentT:
    """Record the doubts among the result's notices and `more`, and apply the scenario's justifications.

    Pass the situation as it is before `effective()` fills in its changed values.
    """
    effective, known = situation.effective(), {item.code for item in result.doubts}
    notices, doubts = [], list(result.doubts)
    for notice in (*more, *result.notices):
        if notice.is_doubt and not notice.has_fingerprint:
            found = _as_doubt(notice, situation, effective)
            if found.code not in known:
                known.add(found.code)
                doubts.append(found)
            code = notice.code if notice.code in _CODES_WITHOUT_FINGERPRINT else found.code
            notice = notice.model_copy(update={"code": code})
        if notice not in notices:
            notices.append(notice)
    doubts.sort(key=lambda item: item.can_be_justified)
    return apply_justifications(
        result.model_copy(update={"notices": notices, "doubts": doubts}), situation.scenario.justifications
    )


def apply_justifications(result: AssessmentT, justifications: Sequence[Justification]) -> AssessmentT:
    """Mark each doubt as open or justified, and withhold the verdict while one is open.

    These justifications take the place of any that the result had.
    """
    if not result.doubts:
        return result
    doubts = _with_status(result.doubts, justifications)
    by_numbers = result.by_numbers or Judgement(verdict=result.verdict, conclusion=result.conclusion)
    withholding = [
        item
        for item in doubts
        if item.is_open and (by_numbers.verdict == Verdict.MET or item.kind in result.WITHHOLD_ANY_VERDICT)
    ]
    changes: dict[str, Any] = dict(by_numbers) | {"by_numbers": None}
    if withholding:
        cause = withholding[0].as_message()
        changes = {"verdict": Verdict.UNDECIDED, "conclusion": cause, "by_numbers": by_numbers}
    return result.model_copy(update=changes | {"doubts": doubts})


def _with_status(doubts: list[Doubt], justifications: Sequence[Justification]) -> list[Doubt]:
    reasons, codes = {item.code: item.reason for item in justifications}, {item.code for item in doubts}
    lapsed = {code.partition(":")[0]: reason for code, reason in reasons.items() if code not in codes}

    def justify(doubt: Doubt) -> Doubt:
        reason = reasons.get(doubt.code, "") if doubt.can_be_justified else ""
        return doubt.model_copy(
            update={
                "status": DoubtStatus.JUSTIFIED if reason else DoubtStatus.OPEN,
                "reason": reason,
                "lapsed_reason": lapsed.get(doubt.kind, "") if doubt.can_be_justified and not reason else "",
            }
        )

    return list(map(justify, doubts))


def _as_doubt(notice: Notice, situation: Situation, effective: Situation) -> Doubt:
    """Make a doubt whose code ends in a fingerprint of the values behind it."""
    values = [(path, _fingerprint_data(value_at(effective, location_of(path)))) for path in notice.fields]
    # Computed figures count to two digits, so that another machine's rounding voids no justification.
    figures = {
        name: f"{value:.1e}"
        for name, value in notice.values.items()
        if not isinstance(value, str) and name not in _SAMPLE_COUNT_KEYS
    }
    digest = hashlib.sha256(json.dumps([values, figures], sort_keys=True).encode()).hexdigest()
    fields = [_where_entered(path, situation) for path in notice.fields]
    return Doubt(**dict(notice) | {"code": f"{notice.code}:{digest[:8]}", "fields": fields})


def _fingerprint_data(value: Any) -> Any:
    """Give a value as plain data without defaults, so that a later release's field voids no justification."""
    if isinstance(value, Input):
        defaults = {name: info.default for name, info in type(value).model_fields.items()}
        return {
            name: _fingerprint_data(item)
            for name, item in value
            if name not in _FREE_TEXT_FIELDS and item != defaults[name]
        }
    if isinstance(value, list | tuple):
        return list(map(_fingerprint_data, value))
    return float(value) if isinstance(value, int | float) else value


def _where_entered(path: str, situation: Situation) -> str:
    """Give the path at which to mend a value: that of the changed value, if the scenario has one."""
    overrides = situation.scenario.overrides
    quantities = situation.quantities() if overrides else {}
    for index, override in enumerate(overrides):
        if path_of(quantities[override.quantity].location) == path:
            return f"scenario.overrides[{index}].value"
    return path
