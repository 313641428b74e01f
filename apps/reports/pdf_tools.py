"""Whether this worker has a Chromium and a Pango that work."""

import logging
import time
from ctypes.util import find_library
from pathlib import Path

from django.conf import settings

from apps.reports.browser import check_browser
from apps.reports.system import MissingPartError, PdfError, find_chromium, has_pango

CHECK_EVERY_S = 600
# While they do not work, they are checked again after this many heartbeats.
HEARTBEATS_TO_NEXT_CHECK = 5

logger = logging.getLogger(__name__)


class PdfTools:
    def __init__(self) -> None:
        self.are_working = False
        self._problem = ""
        self._due_at, self._needs_figure = 0.0, False
        self._browser: tuple[str, float] | None = None

    def distrust(self) -> None:
        """After a failed attempt at a PDF, they count as broken until they have drawn a figure."""
        self.are_working, self._due_at, self._needs_figure = False, 0.0, True

    def check_if_due(self) -> None:
        """Start the browser if its time has come, or if its file has changed."""
        path = find_chromium()
        browser = (path, Path(path).stat().st_mtime) if path else None
        if time.monotonic() < self._due_at and browser == self._browser:
            return
        self._browser, self._due_at = browser, time.monotonic() + CHECK_EVERY_S
        problem = _find_problem(self._needs_figure)
        if problem:
            self._due_at = time.monotonic() + HEARTBEATS_TO_NEXT_CHECK * settings.WORKER_HEARTBEAT_S
            if problem != self._problem:
                logger.error("This worker cannot make PDFs. %s", problem)
        self._problem, self.are_working, self._needs_figure = problem, not problem, bool(problem)


def _find_problem(with_figure: bool) -> str:
    try:
        # Looking for the library is far cheaper than importing WeasyPrint, but does not work everywhere.
        if (with_figure or not find_library("pangoft2-1.0")) and not has_pango():
            raise MissingPartError("Pango")
        check_browser(settings.PDF_TIMEOUT_S, with_figure)
    except (PdfError, OSError, ValueError) as error:
        return str(error)
    return ""


pdf_tools = PdfTools()
