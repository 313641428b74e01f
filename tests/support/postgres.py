"""A Postgres cluster that a test may stop, freeze and fill."""

import os
import shutil
import signal
import subprocess
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

import psycopg
import pytest

from tests.support.serving import free_port


class Cluster:
    def __init__(self, programs, folder):
        self.programs, self.folder, self.port = programs, folder, free_port()
        self.url = f"postgres://postgres@127.0.0.1:{self.port}/postgres"

    def call(self, program, *arguments):
        # Postgres refuses to run as root.
        user = {"user": "postgres", "group": "postgres"} if os.geteuid() == 0 else {}
        command = [self.programs / program, "-D", self.folder / "data", *arguments]
        subprocess.run(command, cwd=self.folder, check=True, stdout=subprocess.DEVNULL, **user)

    def start(self):
        options = f"-p {self.port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off"
        self.call("pg_ctl", "start", "--wait", "--log", self.folder / "log", "-o", options)

    def stop(self, mode="fast"):
        self.call("pg_ctl", "stop", "--wait", "--mode", mode)

    def connect(self, **options):
        return psycopg.connect(self.url, **options)

    @contextmanager
    def frozen(self):
        """Each of its processes starts a session of its own, so no signal to a group reaches them all."""
        first = int((self.folder / "data" / "postmaster.pid").read_text().split()[0])
        os.kill(first, signal.SIGSTOP)
        children = [int(word) for word in Path(f"/proc/{first}/task/{first}/children").read_text().split()]
        try:
            _send(signal.SIGSTOP, children)
            yield
        finally:
            _send(signal.SIGCONT, [*children, first])


def _send(number, pids):
    for pid in pids:
        with suppress(ProcessLookupError):
            os.kill(pid, number)


@contextmanager
def own_postgres():
    if not (found := sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))):
        pytest.skip("needs Debian's Postgres")
    # The user postgres may not enter pytest's folders.
    with tempfile.TemporaryDirectory() as folder:
        if os.geteuid() == 0:
            shutil.chown(folder, "postgres")
        cluster = Cluster(found[-1].parent, Path(folder))
        cluster.call("initdb", "--auth=trust", "--username=postgres", "--encoding=UTF8", "--no-sync")
        cluster.start()
        try:
            yield cluster
        finally:
            with suppress(subprocess.CalledProcessError):
                cluster.stop("immediate")
