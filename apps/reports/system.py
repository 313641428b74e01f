"""Finding Chromium and Pango, which the PDF needs. Imports no Django, so that `doctor` works anywhere."""

import os
import shutil
import subprocess
import sys

_BROWSERS = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "/snap/bin/chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
)


class PdfError(RuntimeError):
    """The system, and not the project, keeps a PDF from being made. The text is one line."""


class MissingPartError(PdfError):
    def __init__(self, part: str) -> None:
        super().__init__(f"{part} is missing, so no PDF can be made. Run: brandconcept doctor --install")
        self.part = part


class BrowserError(PdfError):
    """Chromium is installed, but drew nothing. Another attempt may succeed."""


class BrowserCrashError(BrowserError):
    def __init__(self, path: str, cause: str) -> None:
        advice = "Check the free memory and the room for temporary files."
        if "sandbox" in cause.lower():
            advice = "Where its sandbox cannot start, set BRANDCONCEPT_CHROMIUM_SANDBOX to 0."
        detail = f": {cause.rstrip('.')}" if cause else ""
        super().__init__(f"Chromium ({path}) crashed{detail}. {advice}")


class BrowserTimeoutError(BrowserError):
    def __init__(self, path: str, timeout_s: float) -> None:
        super().__init__(
            f"Chromium ({path}) did not finish within {timeout_s:.0f} s, and was stopped. "
            "On a slow machine, raise BRANDCONCEPT_PDF_TIMEOUT_S."
        )


def find_chromium() -> str | None:
    chosen = os.environ.get("BRANDCONCEPT_CHROMIUM")
    return next(filter(None, map(shutil.which, [chosen] if chosen else _BROWSERS)), None)


def has_pango() -> bool:
    # In a process of its own, since a failed import cannot be tried again after installing.
    command = [sys.executable, "-c", "import weasyprint"]
    try:
        return subprocess.run(command, capture_output=True, check=False, timeout=120).returncode == 0
    except subprocess.TimeoutExpired:
        return False
