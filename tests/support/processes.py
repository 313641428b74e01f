"""Finding the processes that a test has started, through /proc."""

from contextlib import suppress
from pathlib import Path

import pytest

needs_proc = pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="finds processes through /proc")


def _status(pid):
    """Its state and its parent."""
    try:
        state, parent, *_ = Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2].split()
    except (OSError, ValueError):
        return "Z", 0
    return state, int(parent)


def is_alive(pid):
    return _status(pid)[0] not in "ZX"


def descendants(pid, with_text=""):
    """The living ones whose command line has this text. A parent comes before its children."""
    parents = {int(path.name): _status(path.name)[1] for path in Path("/proc").glob("[0-9]*")}
    family, found = [pid], []
    for member in family:
        family += [child for child, parent in parents.items() if parent == member]
        with suppress(OSError):
            if member != pid and with_text.encode() in Path(f"/proc/{member}/cmdline").read_bytes():
                found.append(member)
    return list(filter(is_alive, found))


def worker_of(server):
    return next(iter(descendants(server.pid, "config\0worker")), None)
