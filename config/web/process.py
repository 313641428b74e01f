"""One web process.

Gunicorn's own threaded worker reads from a client in the thread that answers it, so a few idle connections or
stalled uploads hold up everyone. Waitress gives a request a thread only when all of it has arrived.
"""

import logging
import os
import resource
import signal
import socket
import sys
import time
from typing import Any

from django.conf import settings
from gunicorn.workers.base import Worker
from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.server import BaseWSGIServer, create_server

from config.web.request_body import RequestParser

LARGEST_REQUEST_BYTES = 100_000_000
MOST_CONNECTIONS = 2000
STOP_WITHIN_S = 5
HELD_UP_AFTER_S, STUCK_AFTER_S = 1, 300
TICK_S = 0.5


class Connection(HTTPChannel):
    parser_class = RequestParser
    served_at = 0.0
    """When a thread of this process was last free to take a request."""

    def service(self) -> None:
        Connection.served_at = time.monotonic()
        super().service()

    def handle_write(self) -> None:
        # Waitress would try this lock in a busy loop, and so slow down the very thread that holds it.
        with self.outbuf_lock:
            super().handle_write()


class WebProcess(Worker):  # type: ignore[misc]
    # A server that was started with `nohup` goes on ignoring a hang-up.
    SIGNALS = [number for number in Worker.SIGNALS if number != signal.SIGHUP]
    _reported_at = 0.0

    def run(self) -> None:
        # After every query a thread waits this long for one that calculates. Python's 5 ms add up.
        sys.setswitchinterval(0.001)
        watched: dict[int, Any] = {}
        listeners = self._listen(watched)
        while self.alive and os.getppid() == self.ppid:
            held_up_s = self._held_up_s(watched)
            # While this process is held up, new connections go to the others.
            for listener in listeners:
                listener.accepting = held_up_s <= HELD_UP_AFTER_S
            if held_up_s < STUCK_AFTER_S:
                self._report_alive()
            wasyncore.loop(TICK_S, use_poll=True, map=watched, count=1)
        for listener in listeners:
            wasyncore.dispatcher.close(listener)
        deadline = time.monotonic() + STOP_WITHIN_S
        while _is_answering(watched) and time.monotonic() < deadline:
            wasyncore.loop(TICK_S / 10, use_poll=True, map=watched, count=1)
        self._end(0)

    def _held_up_s(self, watched: dict[int, Any]) -> float:
        """For how long no thread has been free to take a request."""
        if sum(bool(item.requests) for item in _connections(watched)) < self.cfg.threads:
            Connection.served_at = time.monotonic()
            return 0
        return time.monotonic() - Connection.served_at

    def _report_alive(self) -> None:
        if (now := time.monotonic()) - self._reported_at > TICK_S:
            self._reported_at = now
            self.notify()

    def _listen(self, watched: dict[int, Any]) -> list[BaseWSGIServer]:
        # A queue is normal for a moment, and no cause for a warning.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        create_server(
            self.wsgi,
            map=watched,
            sockets=[socket.socket(fileno=listener.detach()) for listener in self.sockets],
            threads=self.cfg.threads,
            # Behind a proxy that ends TLS, every request is secure; no forwarded header has to be trusted.
            url_scheme=settings.PUBLIC_URL.scheme or "http",
            # `ProxyMiddleware` reads X-Forwarded-For, and only from a trusted proxy.
            clear_untrusted_proxy_headers=False,
            max_request_body_size=LARGEST_REQUEST_BYTES,
            # An answer is in memory already, and a download must not depend on the temporary folder.
            outbuf_overflow=LARGEST_REQUEST_BYTES,
            # A connection with a long body takes a second file.
            connection_limit=min(MOST_CONNECTIONS, resource.getrlimit(resource.RLIMIT_NOFILE)[0] // 2),
        )
        listeners = [item for item in watched.values() if isinstance(item, BaseWSGIServer)]
        for listener in listeners:
            listener.channel_class = Connection
        return listeners

    def handle_quit(self, number: int, frame: object) -> None:
        """Ctrl+C, too, lets the requests under way finish."""
        self.alive = False

    def handle_abort(self, number: int, frame: object) -> None:
        self._end(1)

    def _end(self, status: int) -> None:
        # An ordinary exit would run the clean-up of the process that this one was forked from.
        os._exit(status)


def _connections(watched: dict[int, Any]) -> list[Connection]:
    return [item for item in watched.values() if isinstance(item, Connection)]


def _is_answering(watched: dict[int, Any]) -> bool:
    return any(item.requests or item.total_outbufs_len for item in _connections(watched))
