"""Making PDFs in a process of their own, which the worker can kill wherever it is stuck."""

import gc
import os
import pickle
import queue
import socket
import sys
import threading
import traceback
from contextlib import suppress
from dataclasses import dataclass
from io import BufferedIOBase

import django

from apps.reports.faults import Fault
from apps.reports.process_group import ProcessGroup
from apps.reports.system import BrowserCrashError, BrowserTimeoutError, MissingPartError


@dataclass(frozen=True)
class Failure:
    """Why an attempt gave no PDF."""

    log_text: str
    fault: str = ""
    """Set when another attempt may succeed."""
    missing_part: str = ""


# A percentage, the PDF, or the reason why there is none.
Answer = int | bytes | Failure


class PdfProcess:
    """It makes one PDF at a time, and can be kept for the next, since starting it takes seconds."""

    def __init__(self) -> None:
        self._group = ProcessGroup()
        self._answers: queue.SimpleQueue[Answer] = queue.SimpleQueue()
        self._socket, theirs = socket.socketpair()
        with theirs:
            command = [sys.executable, "-P", "-m", "apps.reports.pdf_process"]
            self._process = self._group.start(command, stdin=theirs)

    @property
    def is_running(self) -> bool:
        return self._process.poll() is None

    def ask(self, source: str, language: str) -> None:
        """Ask for a PDF. A frozen process would block both sending and receiving, so a thread does those."""
        threading.Thread(target=self._exchange, args=(source, language), daemon=True).start()

    def next_answer(self, timeout_s: float) -> Answer | None:
        with suppress(queue.Empty):
            return self._answers.get(timeout=timeout_s)
        return None

    def close(self) -> None:
        self._group.close()
        self._socket.close()

    def _exchange(self, source: str, language: str) -> None:
        answer: Answer
        try:
            self._socket.sendall(pickle.dumps((source, language)))
            with self._socket.makefile("rb") as answers:
                while isinstance(answer := pickle.load(answers), int):
                    self._answers.put(answer)
        except (OSError, EOFError, pickle.UnpicklingError):
            answer = Failure("The process that made it has ended.", Fault.STOPPED)
        self._answers.put(answer)


def serve() -> None:
    """Answer the requests that come over standard input, which is a socket."""
    # Imports and the layout of a PDF make millions of objects, and hardly any garbage.
    gc.set_threshold(50_000, 20, 100)
    django.setup()
    with socket.socket(fileno=os.dup(0)) as worker, worker.makefile("rwb") as stream, suppress(EOFError):
        while True:
            _send(stream, _render(stream, *pickle.load(stream)))
            gc.collect()


def _send(stream: BufferedIOBase, answer: Answer) -> None:
    pickle.dump(answer, stream)
    stream.flush()


def _render(stream: BufferedIOBase, source: str, language: str) -> bytes | Failure:
    from apps.reports.edition import Edition
    from apps.reports.pdf import render_pdf

    try:
        edition = Edition.model_validate_json(source)
        return render_pdf(edition, language, lambda percent: _send(stream, percent), browser_attempts=1)
    except MissingPartError as error:
        return Failure(str(error), missing_part=error.part)
    except BrowserCrashError as error:
        return Failure(str(error), Fault.BROWSER_CRASHED)
    except BrowserTimeoutError as error:
        return Failure(str(error), Fault.TIMED_OUT)
    except Exception:
        return Failure(traceback.format_exc())


if __name__ == "__main__":
    # Under its own name, so that the worker knows the class of a `Failure`.
    from apps.reports import pdf_process

    pdf_process.serve()
