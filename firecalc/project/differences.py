"""Comparing a report's stored results with recomputed ones, ignoring rounding and wording."""

from collections.abc import Iterator
from math import isclose
from typing import Any

RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE = 1e-4, 1e-12
# Series are stored to six decimals.
_SERIES_TOLERANCE = 2e-6
# A later release may word things differently.
_WORDING = frozenset(
    {
        "versions",
        "warnings",
        "template",
        "label",
        "formula",
        "source",
        "sentences",
        "explanation",
        "how_to_mend",
        "text",
    }
)
# What explains a result, and grows from release to release while the result stays the same.
_EXPLANATIONS = frozenset({"notices", "doubts", "steps", "values", "reasons", "reliance"})


def differences(stated: Any, computed: Any, path: str = "") -> Iterator[str]:
    """Give a line for each place where two sets of plain data differ by more than rounding."""
    if stated == computed:
        return
    if isinstance(stated, dict) and isinstance(computed, dict):
        for key in (key for key in computed | stated if key not in _WORDING):
            place = f"{path}.{key}".lstrip(".")
            if key in stated and key in computed:
                yield from differences(stated[key], computed[key], place)
            else:
                yield f"{place}: {'not recomputed' if key in stated else 'not in the report'}"
    elif isinstance(stated, list) and isinstance(computed, list):
        yield from _in_lists(stated, computed, path)
    elif not _agree(stated, computed, ABSOLUTE_TOLERANCE):
        yield f"{path}: the report has {_brief(stated)}, recomputed is {_brief(computed)}"


def differences_from_earlier_release(stated: dict[str, Any], computed: dict[str, Any]) -> Iterator[str]:
    """Compare only what an earlier release stored. Later keys, rules and explanations do not count."""
    rows = {(row["compartment"], row["topic"]): row for row in computed["bbl"]}
    # Release 0.1.0 left the paragraph out of some articles.
    stated_rows = [row | {"article": row["article"].partition("(")[0]} for row in stated["bbl"]]
    paired = [rows.get((row["compartment"], row["topic"]), {"article": ""}) for row in stated_rows]
    old = stated | {"bbl": stated_rows, "conclusion": {"verdict": stated["conclusion"]["verdict"]}}
    new = computed | {"bbl": [row | {"article": row["article"].partition("(")[0]} for row in paired]}
    yield from differences(*_in_common(old, new))


def _in_common(stated: Any, computed: Any) -> tuple[Any, Any]:
    """Strip both sides of explanations, and the recomputed side of the keys that the stated side lacks."""
    if isinstance(stated, dict) and isinstance(computed, dict):
        # A message's values are wording; other results keep their numbers under that key too.
        skipped = _EXPLANATIONS if "template" in stated else _EXPLANATIONS - {"values"}
        pairs = {key: _in_common(stated[key], computed.get(key)) for key in stated if key not in skipped}
        return (
            {key: one for key, (one, _) in pairs.items()},
            {key: other for key, (_, other) in pairs.items() if key in computed},
        )
    if isinstance(stated, list) and isinstance(computed, list) and len(stated) == len(computed):
        items = [_in_common(*pair) for pair in zip(stated, computed, strict=True)]
        return [one for one, _ in items], [other for _, other in items]
    return stated, computed


def _in_lists(stated: list[Any], computed: list[Any], path: str) -> Iterator[str]:
    if len(stated) != len(computed):
        yield f"{path}: the report has {len(stated)} entries, recomputed are {len(computed)}"
    elif all(isinstance(value, int | float) for value in computed):
        if count := sum(not _agree(*pair, _SERIES_TOLERANCE) for pair in zip(stated, computed, strict=True)):
            yield f"{path}: {count} of {len(stated)} values differ"
    else:
        for index, (one, other) in enumerate(zip(stated, computed, strict=True)):
            name = other.get("name", index) if isinstance(other, dict) else index
            yield from differences(one, other, f"{path}[{name}]")


def _agree(one: Any, other: Any, tolerance: float) -> bool:
    if isinstance(other, float) and isinstance(one, int | float) and abs(one) < 1e300:
        return isclose(one, other, rel_tol=RELATIVE_TOLERANCE, abs_tol=tolerance)
    return bool(one == other)


def _brief(value: Any) -> str:
    return repr(value)[:60]
