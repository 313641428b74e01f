"""A headless Chromium that turns Plotly figures into SVG.

Kaleido reloads plotly.js for every figure, which takes five times as long as drawing it. This uses
Kaleido's own browser driver, and loads plotly.js once.
"""

import asyncio
import json
import os
from collections.abc import Sequence
from typing import Any
from urllib.parse import unquote

from choreographer import Browser, Tab
from choreographer.browsers import Chromium
from django.conf import settings

from apps.reports.system import MissingPartError, find_chromium

TIMEOUT_S = 120
MOST_TABS, FIGURES_WORTH_A_TAB = 2, 15
# Preparing a toolbar and a spare tab that nobody sees takes a third of the browser's start.
_UNUSED_FEATURES = (
    "InitialWebUI",
    "PreloadTopChromeWebUI",
    "SpareRendererForSitePerProcess",
    "WebUIOmniboxAimPopup",
    "WebUIOmniboxPopup",
    "WebUIReloadButton",
)


class _OfflineChromium(Chromium):
    def get_cli(self) -> list[str]:
        offline = ["--disable-background-networking", "--disable-quic"]
        return [*super().get_cli(), *offline, f"--disable-features={','.join(_UNUSED_FEATURES)}"]


def draw_svgs(figures: Sequence[dict[str, Any]], width: int, height: int) -> list[str]:
    path = find_chromium()
    if path is None:
        raise MissingPartError("Chromium")
    options = json.dumps({"format": "svg", "width": width, "height": height})
    scripts = [f"Plotly.toImage({json.dumps(figure)}, {options})" for figure in figures]
    try:
        urls = asyncio.run(_evaluate(path, scripts))
    except (RuntimeError, OSError) as error:
        raise MissingPartError("Chromium") from error
    return [unquote(url.partition(",")[2]) for url in urls]


async def _evaluate(path: str, scripts: list[str]) -> list[str]:
    # Chromium cannot use its sandbox as root, nor in some containers.
    sandbox = os.geteuid() != 0 and os.environ.get("BRANDCONCEPT_CHROMIUM_SANDBOX") != "0"
    plotly = (settings.PLOTLY_DIR / "plotly.min.js").read_text("utf-8")
    waiting, values = enumerate(scripts), [""] * len(scripts)

    async def work(browser: Browser) -> None:
        tab = await asyncio.wait_for(browser.create_tab("about:blank"), TIMEOUT_S)
        await _run(tab, f"{plotly}\n;''")
        for index, script in waiting:
            values[index] = await _run(tab, script)

    tabs = min(os.cpu_count() or 1, MOST_TABS, 1 + len(scripts) // FIGURES_WORTH_A_TAB)
    async with Browser(path=path, browser_cls=_OfflineChromium, enable_sandbox=sandbox) as browser:
        await asyncio.gather(*(work(browser) for _ in range(tabs)))
    return values


async def _run(tab: Tab, script: str) -> str:
    command = tab.send_command("Runtime.evaluate", {"expression": script, "awaitPromise": True})
    answer = (await asyncio.wait_for(command, TIMEOUT_S))["result"]
    if "exceptionDetails" in answer:
        raise ValueError(f"Plotly could not draw a figure: {answer['result'].get('description')}")
    return str(answer["result"]["value"])
