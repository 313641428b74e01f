"""What every test process shares, and the order in which the tests start."""

import gc
import os

import pytest

# The processes already fill the cores, and idle BLAS threads spin. Servers inherit this.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(50_000, 20, 100)

LONGEST_FIRST = (
    "tests/live/",
    "tests/config/test_packaging.py",
    "tests/release_0_1/",
    "tests/firecalc/project/test_slips.py",
)


def pytest_itemcollected(item):
    if "db" in item.fixturenames:
        item.add_marker("both_stacks")
    if item.get_closest_marker("needs_postgres") and not os.environ.get("DATABASE_URL"):
        item.add_marker(pytest.mark.skip(reason="needs DATABASE_URL"))


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """The processes take whole files in this order, so none is left alone with a long one at the end."""
    items.sort(key=lambda item: [not item.nodeid.startswith(path) for path in LONGEST_FIRST])


def pytest_collection_finish():
    # Otherwise each full collection walks every library again.
    gc.freeze()
