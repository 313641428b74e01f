import hashlib
from collections import OrderedDict

import pytest

from firecalc.escape import montecarlo
from firecalc.probability.sampling import REPLICATES
from firecalc.zone import kernel_interface

MOST_FIRES_KEPT = 64


@pytest.fixture
def quick_verdicts(monkeypatch):
    """For a test that reads the verdicts and doubts of many variants of one project.

    The kernel is a pure function of its arrays, so a fire that two variants share is simulated once.
    The bands around a chart's curves decide nothing, so they get few samples.
    """
    simulate_all, kept = kernel_interface.simulate_all, OrderedDict()

    def simulate_once(*arrays):
        key = tuple((array.shape, hashlib.sha256(array.tobytes()).digest()) for array in arrays)
        if (earlier := kept.pop(key, None)) is None:
            simulate_all(*arrays)
            earlier = [array.copy() for array in arrays]
        for array, values in zip(arrays, earlier, strict=True):
            if array.flags.writeable:
                array[...] = values
        kept[key] = earlier
        if len(kept) > MOST_FIRES_KEPT:
            kept.popitem(last=False)

    monkeypatch.setattr(kernel_interface, "simulate_all", simulate_once)
    monkeypatch.setattr(montecarlo, "BAND_SAMPLES", REPLICATES)
