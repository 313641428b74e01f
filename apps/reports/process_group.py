"""A group of processes that is killed whole, also when the process that started it is killed.

This file is the script of the group's guard too, so it imports only the standard library.
"""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Self


class ProcessGroup:
    """The processes and their temporary `folder`. `close` removes both."""

    def __init__(self, parent_folder: Path | None = None) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix=".bc-", dir=parent_folder))
        command = [sys.executable, "-I", "-S", __file__, str(self.folder)]
        self._members = [subprocess.Popen(command, stdin=subprocess.PIPE, process_group=0)]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def start(self, command: Sequence[str], **options: Any) -> "subprocess.Popen[bytes]":
        self._members.append(subprocess.Popen(command, process_group=self._members[0].pid, **options))
        return self._members[-1]

    def close(self) -> None:
        if not self._members:
            return
        members, self._members = self._members, []
        _remove(members[0].pid, self.folder)
        for process in members:
            with suppress(subprocess.TimeoutExpired):
                process.wait(5)
            for pipe in filter(None, (process.stdin, process.stdout, process.stderr)):
                with suppress(OSError):
                    pipe.close()


def _remove(group: int, folder: Path) -> None:
    with suppress(OSError):
        os.killpg(group, signal.SIGKILL)
    # Chromium's crash reporter leaves the group, but like all of Chromium it carries the folder's name.
    with suppress(OSError):
        for pid in [int(entry.name) for entry in Path("/proc").iterdir() if entry.name.isdecimal()]:
            with suppress(OSError):
                if _was_given(pid, folder):
                    os.kill(pid, signal.SIGKILL)
    # A dying process may still add a file.
    for _ in range(3):
        shutil.rmtree(folder, ignore_errors=True)


def _was_given(pid: int, folder: Path) -> bool:
    """Whether a process has the folder as the value of an option or a variable."""
    return any(
        b"=" + bytes(folder) in Path(f"/proc/{pid}/{part}").read_bytes() for part in ("cmdline", "environ")
    )


def _guard(folder: Path) -> None:
    """Wait until standard input closes, which it does however the starting process ends."""
    # A frozen group that loses its parent gets this signal, and is then thawed.
    signal.signal(signal.SIGHUP, signal.SIG_IGN)
    sys.stdin.read()
    group = os.getpid()
    if os.fork() == 0:
        os.setsid()
        _remove(group, folder)


if __name__ == "__main__":
    _guard(Path(sys.argv[1]))
