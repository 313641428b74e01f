"""Turning Plotly figures into SVG with Chromium, within one deadline. Imports no Django."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import unquote

from apps.reports.process_group import ProcessGroup
from apps.reports.system import (
    BrowserCrashError,
    BrowserError,
    BrowserTimeoutError,
    MissingPartError,
    find_chromium,
)

ValueT = TypeVar("ValueT")

# So many figures double the time that a drawing may take.
FIGURES_PER_TIMEOUT = 120
# Chromium makes a socket two folders deeper, and a socket's path has at most 107 bytes.
LONGEST_TEMPORARY_PATH = 45


def draw_svgs(figures: Sequence[dict[str, Any]], width: int, height: int, timeout_s: float) -> list[str]:
    """Start a browser, draw, and leave no process behind. Raises `MissingPartError` or `BrowserError`."""
    options = json.dumps({"format": "svg", "width": width, "height": height})
    scripts = [f"Plotly.toImage({json.dumps(figure)}, {options})" for figure in figures]
    urls = _evaluate(scripts, timeout_s * (1 + len(figures) / FIGURES_PER_TIMEOUT))
    return [unquote(url.partition(",")[2]) for url in urls]


def check_browser(timeout_s: float, with_figure: bool = True) -> None:
    """Draw one figure, or only run an empty script, which costs far less. Raises as `draw_svgs` does."""
    figure = {"data": [{"type": "scatter", "x": [0, 1], "y": [0, 1]}]}
    draw_svgs([figure] if with_figure else [], 400, 235, timeout_s)


def retrying(drawing: Callable[[], ValueT], attempts: int) -> ValueT:
    """Call a function again, with a new browser, when its browser crashes or hangs."""
    for _ in range(attempts - 1):
        with suppress(BrowserError):
            return drawing()
    return drawing()


def _temporary_folder(browser: str) -> Path:
    if "snap" in browser:
        # A snap has a /tmp of its own.
        return Path.home()
    usual = Path(tempfile.gettempdir())
    return (
        Path("/tmp") if len(bytes(usual)) > LONGEST_TEMPORARY_PATH and os.access("/tmp", os.W_OK) else usual
    )


def _evaluate(scripts: list[str], timeout_s: float) -> list[str]:
    path = find_chromium()
    if path is None:
        raise MissingPartError("Chromium")
    with ProcessGroup(_temporary_folder(path)) as group:
        # Chromium needs folders to write in, and the user's home may be read-only or absent.
        folders = dict.fromkeys(("TMPDIR", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"), str(group.folder))
        driver = group.start(
            [sys.executable, "-P", "-m", "apps.reports.browser_driver", path],
            env={"HOME": str(group.folder)} | os.environ | folders,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
        )
        try:
            output, errors = driver.communicate(json.dumps(scripts).encode(), timeout_s)
        except subprocess.TimeoutExpired:
            raise BrowserTimeoutError(path, timeout_s) from None
    if driver.returncode != 0:
        raise BrowserCrashError(path, errors.decode(errors="replace").strip().rpartition("\n")[2])
    answer = json.loads(output)
    if "crash" in answer:
        raise BrowserCrashError(path, answer["crash"])
    if "error" in answer:
        raise ValueError(f"Plotly could not draw a figure: {answer['error']}")
    return list(answer["values"])
