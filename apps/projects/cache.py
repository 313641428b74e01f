"""Caches in the memory of one process, since validating the rows' data for every page is slow.

No process tells another of a change, so a value is found by its content, or checked against the database.
"""

import json
import threading
from collections import OrderedDict
from collections.abc import Callable
from functools import lru_cache
from typing import Any, Generic, TypeVar
from weakref import WeakValueDictionary

ResultT = TypeVar("ResultT")

MOST_CACHED = 2000
# A row with a long curve in it is not worth its memory.
LONGEST_CACHED = 50_000
MOST_CACHED_PARTS = 3000


def cached_by_content(function: Callable[..., ResultT]) -> Callable[..., ResultT]:
    """Cache a pure function of plain data by the JSON of its arguments."""

    @lru_cache(MOST_CACHED)
    def from_text(text: str) -> ResultT:
        return function(*json.loads(text))

    def cached(*data: Any) -> ResultT:
        text = json.dumps(data)
        return from_text(text) if len(text) <= LONGEST_CACHED else function(*data)

    return cached


class ProjectCache(Generic[ResultT]):
    """Keeps one value for each of the most recently used projects. Threads that need it build it once."""

    def __init__(self, count_parts: Callable[[ResultT], int]) -> None:
        """`count_parts` says how large a value is, in objectives, compartments and scenarios."""
        self._count_parts, self._parts = count_parts, 0
        self._kept: OrderedDict[int, ResultT] = OrderedDict()
        self._lock = threading.Lock()
        self._building: WeakValueDictionary[int, threading.Lock] = WeakValueDictionary()

    def get(
        self, project_id: int, is_fresh: Callable[[ResultT], bool], build: Callable[[], ResultT]
    ) -> ResultT:
        with self._lock:
            building = self._building.setdefault(project_id, threading.Lock())
        with building:
            value = self._kept.get(project_id)
            if value is None or not is_fresh(value):
                value = build()
            self._keep(project_id, value)
            return value

    def _keep(self, project_id: int, value: ResultT) -> None:
        with self._lock:
            if project_id in self._kept:
                self._parts -= self._count_parts(self._kept.pop(project_id))
            self._kept[project_id] = value
            self._parts += self._count_parts(value)
            while self._parts > MOST_CACHED_PARTS:
                self._parts -= self._count_parts(self._kept.popitem(last=False)[1])
