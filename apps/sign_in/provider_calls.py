"""Asking the provider for JSON, within a deadline and without taking up the threads of the web server."""

import asyncio
import json
import ssl
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import httpx

from apps.sign_in.addresses import is_loopback

DEADLINE_S = 8.0
LARGEST_ANSWER_BYTES = 1_000_000
# In each web process. The other threads stay free for the other pages, whatever the provider does.
CALLS_AT_ONCE = 2
# A request waits for its turn only while the calls before it are younger than this.
SLOW_CALL_S = 1.0

_turns = threading.BoundedSemaphore(CALLS_AT_ONCE)
_last_turn_at = 0.0


class ProviderError(Exception):
    """The provider's answer cannot be used. The text is for the log, and holds no secret."""


class NoAnswerError(ProviderError):
    """The provider is down or too slow."""


class Calls:
    """The calls that one page makes. They share one deadline."""

    def __init__(self) -> None:
        self._deadline = time.monotonic() + DEADLINE_S

    def ask(self, method: str, url: str, **options: Any) -> dict[str, Any]:
        """Give the JSON object that the provider answers. `options` are those of httpx."""
        # The time-outs of a blocking client restart with every byte, and leave out the look-up of the name.
        # `asyncio.run` would wait for that look-up as well.
        loop = asyncio.new_event_loop()
        try:
            call = asyncio.wait_for(_download(method, url, options), self._deadline - time.monotonic())
            status, body = loop.run_until_complete(call)
        except (httpx.TransportError, OSError) as error:
            raise NoAnswerError(f"no answer from {url}: {error!r}") from None
        except (httpx.HTTPError, httpx.InvalidURL, ValueError) as error:
            raise ProviderError(f"cannot read {url}: {error!r}") from None
        finally:
            loop.run_until_complete(loop.shutdown_asyncgens())
            loop.close()
        return _json_object(url, status, body)


@contextmanager
def calling() -> Iterator[Calls]:
    """Take a turn to call the provider, or raise `NoAnswerError` if it keeps the earlier calls waiting."""
    global _last_turn_at
    if not _turns.acquire(timeout=max(0, _last_turn_at + SLOW_CALL_S - time.monotonic())):
        raise NoAnswerError("earlier calls still wait for the provider")
    _last_turn_at = time.monotonic()
    try:
        yield Calls()
    finally:
        _turns.release()


@cache
def _system_certificates() -> ssl.SSLContext:
    return ssl.create_default_context()


async def _download(method: str, url: str, options: dict[str, Any]) -> tuple[int, bytes]:
    client = httpx.AsyncClient(
        headers={"Accept": "application/json", "Accept-Encoding": "identity"},
        verify=_system_certificates(),
        timeout=None,
        trust_env=not is_loopback(url),
    )
    body = b""
    async with client, client.stream(method, url, **options) as response:
        async for piece in response.aiter_raw():
            body += piece
            if len(body) > LARGEST_ANSWER_BYTES:
                raise ProviderError(f"the answer of {url} is too large")
    return response.status_code, body


def _json_object(url: str, status: int, body: bytes) -> dict[str, Any]:
    try:
        answer = json.loads(body)
    except (ValueError, RecursionError):
        answer = None
    if status != 200:
        cause = f" and the error {answer.get('error')!r:.100}" if isinstance(answer, dict) else ""
        raise (NoAnswerError if status >= 500 else ProviderError)(f"{url} answers status {status}{cause}")
    if not isinstance(answer, dict):
        raise ProviderError(f"{url} answers no JSON object")
    return answer
