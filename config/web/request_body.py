"""Receiving a long request, which Waitress keeps in the temporary folder, while that folder is full."""

import json
import logging
from contextlib import suppress
from typing import Any

from waitress.buffers import OverflowableBuffer
from waitress.parser import HTTPRequestParser
from waitress.utilities import Error

from config.database.backend import Cause
from config.middleware.outages import RETRY_AFTER_S

logger = logging.getLogger(__name__)


class RequestParser(HTTPRequestParser):
    """Hears the client out and answers 503, where Waitress would drop the connection without a word."""

    def parse_header(self, header_plus: bytes) -> None:
        super().parse_header(header_plus)
        if self.body_rcv is not None:
            self.body_rcv.buf = _Body(self.adj.inbuf_overflow)

    def received(self, data: bytes) -> int:
        count = super().received(data)
        body = self.body_rcv.buf if self.body_rcv is not None else None
        if self.completed and isinstance(body, _Body) and body.failure:
            logger.error("Answered a long request with 503, as the temporary folder failed: %s", body.failure)
            self.error = _NoRoomError(f"Try again later: {Cause.FULL}.")
        return count


class _Body(OverflowableBuffer):
    failure: OSError | None = None

    def append(self, s: bytes) -> None:
        try:
            if not self.failure:
                super().append(s)
        except OSError as error:
            self.failure = error

    def close(self) -> None:
        # Closing tries once more to write what did not fit.
        with suppress(OSError):
            super().close()


class _NoRoomError(Error):
    def to_response(self, ident: str | None = None) -> Any:
        headers = [("Content-Type", "application/json"), ("Retry-After", str(RETRY_AFTER_S))]
        return "503 Service Unavailable", headers, json.dumps({"detail": self.body}).encode()
