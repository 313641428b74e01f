"""How many cores this program may use, which in a container can be far fewer than the host has."""

import math
import os
from contextlib import suppress
from pathlib import Path

CONTROL_GROUPS = Path("/sys/fs/cgroup")
OWN_GROUPS = Path("/proc/self/cgroup")


def usable_cores() -> int:
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min([allowed, *filter(None, map(_quota, _control_groups()))])


def _control_groups() -> list[Path]:
    """The folders that may hold a limit: a container's, and those of a service and of what it belongs to."""
    folders = [CONTROL_GROUPS, CONTROL_GROUPS / "cpu"]
    with suppress(OSError):
        for line in OWN_GROUPS.read_text().splitlines():
            if line.startswith("0::/"):
                own = Path(line.removeprefix("0::/"))
                folders += [CONTROL_GROUPS / group for group in (own, *own.parents)]
    return folders


def _quota(folder: Path) -> int | None:
    # No limit reads "max" in version 2 of control groups, and -1 in version 1.
    for names in (["cpu.max"], ["cpu.cfs_quota_us", "cpu.cfs_period_us"]):
        with suppress(OSError, ValueError):
            quota, period = (int(word) for name in names for word in (folder / name).read_text().split())
            return math.ceil(quota / period) if quota > 0 else None
    return None
