"""Opening the port, and keeping the web processes alive."""

import signal
import socket
from collections.abc import Callable
from typing import Any

from gunicorn.app.base import BaseApplication
from gunicorn.arbiter import Arbiter
from waitress.adjustments import Adjustments

from config.environment import data_dir
from config.web.process import STOP_WITHIN_S, WebProcess
from config.web.process_count import threads_for

FROZEN_AFTER_S = 20
BACKLOG = 1024


def listen(host: str, port: int) -> list[socket.socket]:
    """A socket for each address of the host. Visitors wait there until the processes have started."""
    addresses: Any = Adjustments(host=host, port=port).listen
    return [
        socket.create_server(address, family=family, backlog=BACKLOG) for family, *_, address in addresses
    ]


class Supervisor(Arbiter):  # type: ignore[misc]
    # Gunicorn would take a closed terminal for a request to reload, and live on.
    SIGNALS = [signal.SIGINT, signal.SIGQUIT, signal.SIGTERM]


class WebServer(BaseApplication):  # type: ignore[misc]
    def __init__(self, application: Callable[..., Any], sockets: list[socket.socket], processes: int) -> None:
        self.application, self.sockets, self.processes = application, sockets, processes
        super().__init__()

    def load_config(self) -> None:
        options = {
            "worker_class": WebProcess,
            "workers": self.processes,
            "threads": threads_for(self.processes),
            "timeout": FROZEN_AFTER_S,
            "graceful_timeout": STOP_WITHIN_S + 1,
            "loglevel": "warning",
            "worker_tmp_dir": str(data_dir()),
            "control_socket_disable": True,
        }
        for name, value in options.items():
            self.cfg.set(name, value)

    def load(self) -> Callable[..., Any]:
        return self.application

    def run(self) -> None:
        """Serve until a signal ends the program."""
        supervisor = Supervisor(self)
        supervisor.LISTENERS = self.sockets
        supervisor.run()
