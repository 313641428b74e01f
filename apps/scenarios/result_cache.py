"""A cache of the results of finished runs. They never change, so the most recently used stay in memory."""

import threading
from collections import OrderedDict
from collections.abc import Sequence
from typing import Any

from apps.scenarios.models import Run
from firecalc.core.results import Result

MOST_KEPT = 600
_kept: OrderedDict[Any, Result] = OrderedDict()
_lock = threading.Lock()


def results_of(runs: Sequence[Run]) -> dict[int, Result]:
    """Give the results of finished runs by the run's id, in at most one query."""
    keys = {run.pk: (run.pk, run.fingerprint, run.ended_at) for run in runs}
    with _lock:
        found = {pk: _kept[key] for pk, key in keys.items() if key in _kept}
    for run in Run.objects.filter(pk__in=keys.keys() - found.keys()).only("analysis_name", "result"):
        found[run.pk] = run.analysis.result_type.model_validate(run.result)
    with _lock:
        for pk, result in found.items():
            _kept[keys[pk]] = result
            _kept.move_to_end(keys[pk])
        while len(_kept) > MOST_KEPT:
            _kept.popitem(last=False)
    return found
