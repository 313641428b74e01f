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


class MissingPartError(RuntimeError):
    def __init__(self, part: str) -> None:
        super().__init__(
            f"{part} is missing or does not start, so no PDF can be made. Run: brandconcept doctor --install"
        )
        self.part = part


def find_chromium() -> str | None:
    chosen = os.environ.get("BRANDCONCEPT_CHROMIUM")
    return next(filter(None, map(shutil.which, [chosen] if chosen else _BROWSERS)), None)


def has_pango() -> bool:
    # In a process of its own, since a failed import cannot be tried again after installing.
    return (
        subprocess.run(
            [sys.executable, "-c", "import weasyprint"], capture_output=True, check=False
        ).returncode
        == 0
    )
