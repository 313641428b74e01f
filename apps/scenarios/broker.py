"""All that the pages and the heartbeat ask of Redis. A thread does the talking, so nobody waits for it.

Workers look at the rows five times a second. A message only makes them look sooner, so one may be lost.
"""

import logging
import os
import threading
import time
from collections import Counter
from typing import Any

from django.conf import settings

from apps.scenarios.probe import Probe
from config.celery import app

# With so many messages unread, no more are sent.
MOST_MESSAGES = 64
PAUSE_AFTER_ERROR_S = 1.0

logger = logging.getLogger(__name__)


def uses_redis() -> bool:
    return not settings.CELERY_BROKER_URL.startswith("memory:")


class _Sender:
    """One for each process. Its thread starts with the first message, so after the web server has forked."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._unsent: Counter[str] = Counter()
        self._thread: threading.Thread | None = None

    def add(self, task: str, count: int) -> None:
        with self._changed:
            self._unsent[task] = min(self._unsent[task] + count, MOST_MESSAGES)
            if self._thread is None:
                self._thread = threading.Thread(target=self._keep_sending, name="messages", daemon=True)
                self._thread.start()
            self._changed.notify()

    def _keep_sending(self) -> None:
        has_failed = False
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._unsent)
                tasks, self._unsent = list(self._unsent.elements()), Counter()
            try:
                _send(tasks)
                has_failed = False
            except Exception as error:
                if not has_failed:
                    logger.error("Redis takes no messages, so the workers find their jobs without: %s", error)
                has_failed = True
                time.sleep(PAUSE_AFTER_ERROR_S)


def _connection() -> Any:
    return app.connection_for_write(transport_options={"max_retries": 0})


def _send(tasks: list[str]) -> None:
    with _connection() as connection:
        unread = connection.default_channel.client.llen(settings.CELERY_TASK_DEFAULT_QUEUE)
        for task in tasks[: max(MOST_MESSAGES - unread, 0)]:
            app.send_task(task, connection=connection, ignore_result=True)


def _check_redis() -> bool:
    """A Redis that is full or read-only still answers a ping, so this writes."""
    with _connection() as connection:
        client, queue = connection.default_channel.client, settings.CELERY_TASK_DEFAULT_QUEUE
        client.llen(queue)
        return bool(client.set(f"{queue}.health", 1, ex=10))


_sender = _Sender()
queue_probe = Probe(lambda: not uses_redis() or _check_redis(), on_failure=False)


def announce(task: str, count: int) -> None:
    """Have this many messages sent for the named task. It returns at once, whatever the state of Redis."""
    if uses_redis() and count > 0:
        _sender.add(task, count)


def _forget_sender() -> None:
    global _sender
    _sender = _Sender()


os.register_at_fork(after_in_child=_forget_sender)
