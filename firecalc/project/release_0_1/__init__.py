"""How release 0.1.0 derived what it did not store, so that its revisions open as they were issued.

Nothing here may be improved: its faults are part of those revisions.
"""

from collections.abc import Mapping
from typing import Any


def made_these_results(results: Mapping[str, Any]) -> bool:
    """Whether these stored results are of that release, the only one that stored no conclusion."""
    return "conclusion" not in results
