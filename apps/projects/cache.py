"""A cache for parsed inputs. Validating a row's data for every page is slow, and inputs are immutable."""

import json
from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeVar

ResultT = TypeVar("ResultT")

MOST_CACHED = 2000
# A row with a long curve in it is not worth its memory.
LONGEST_CACHED = 50_000


def cached_by_content(function: Callable[..., ResultT]) -> Callable[..., ResultT]:
    """Cache a pure function of plain data by the JSON of its arguments."""

    @lru_cache(MOST_CACHED)
    def from_text(text: str) -> ResultT:
        return function(*json.loads(text))

    def cached(*data: Any) -> ResultT:
        text = json.dumps(data)
        return from_text(text) if len(text) <= LONGEST_CACHED else function(*data)

    return cached
