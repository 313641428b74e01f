"""Whether a changed criterion has become easier to meet, which a reviewer must be told."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from firecalc.core.errors import location_of
from firecalc.core.inputs import value_at
from firecalc.scenario.objective import Objective

LooserCriteria = Mapping[str, Callable[[Any, Any], bool]]
"""By the path of a criterion: a test of whether it is looser, given its old and its different new value."""


def when_higher(before: Any, after: Any) -> bool:
    """Looser when it is raised, or switched off with None."""
    return before is not None and (after is None or after > before)


def when_lower(before: Any, after: Any) -> bool:
    """Looser when it is lowered, or switched off with None or False."""
    return before is not None and (after is None or after < before)


def when_changed(before: Any, after: Any) -> bool:
    """For a criterion of which one cannot tell the stricter value, so that any change is pointed out."""
    return True


def loosened_criteria(old: Objective, new: Objective, criteria: LooserCriteria) -> Iterator[str]:
    """Find the paths of the criteria that are looser in the new objective."""
    for path, is_looser in criteria.items():
        before, after = (value_at(objective, location_of(path)) for objective in (old, new))
        if before != after and is_looser(before, after):
            yield path
