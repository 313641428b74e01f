"""A cache of the results of finished runs. They never change, so the most recently used stay in memory."""

import threading
from collections import OrderedDict
from collections.abc import Hashable, Sequence

from django.db.models import Expression, F, TextField
from django.db.models.functions import Cast, Coalesce
from pydantic_core import from_json

from apps.scenarios.models import Run
from firecalc.core.results import Result
from firecalc.project.analyses import ANALYSES

LARGE_FIELDS = ("input", "result", "result_without_series")


def run_key(run: Run) -> Hashable:
    """Identify a finished run, also in a database that was restored and gives out the same ids again."""
    return run.pk, run.fingerprint, run.ended_at


class _ResultCache:
    def __init__(self, column: Expression | F, most_kept: int) -> None:
        self._column, self._most_kept = column, most_kept
        self._kept: OrderedDict[Hashable, Result] = OrderedDict()
        self._lock = threading.Lock()

    def read(self, runs: Sequence[Run]) -> dict[int, Result]:
        """Give the results of finished runs by the run's id, in at most one query."""
        keys = {run.pk: run_key(run) for run in runs}
        with self._lock:
            found = {pk: self._kept[key] for pk, key in keys.items() if key in self._kept}
        if missing := keys.keys() - found.keys():
            rows = Run.objects.filter(pk__in=missing).order_by()
            # Pydantic reads JSON that is full of numbers several times as fast as Python does.
            for pk, name, text in rows.values_list("pk", "analysis_name", Cast(self._column, TextField())):
                found[pk] = ANALYSES[name].result_type.model_validate(from_json(text))
            if len(found) < len(keys):
                raise Run.DoesNotExist
        with self._lock:
            for pk, result in found.items():
                self._kept[keys[pk]] = result
                self._kept.move_to_end(keys[pk])
            while len(self._kept) > self._most_kept:
                self._kept.popitem(last=False)
        return found


results_of = _ResultCache(F("result"), most_kept=600).read
results_without_series = _ResultCache(Coalesce("result_without_series", "result"), most_kept=2000).read
