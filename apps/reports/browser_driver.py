"""The process that drives a headless Chromium. It reads scripts, and prints their values, both as JSON.

Kaleido reloads plotly.js for every figure, which takes five times as long as drawing it. This uses
Kaleido's own browser driver, and loads plotly.js once.
"""

import asyncio
import json
import logging
import os
import sys
from collections.abc import MutableMapping
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NoReturn

from choreographer import Browser, Tab
from choreographer.browsers import Chromium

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
_SIGNS_OF_A_CAUSE = ("FATAL", "sandbox", "error while loading", "No space left")

_causes: list[str] = []


class _OfflineChromium(Chromium):
    def get_cli(self) -> list[str]:
        offline = ["--disable-background-networking", "--disable-quic"]
        return [*super().get_cli(), *offline, f"--disable-features={','.join(_UNUSED_FEATURES)}"]

    def get_popen_args(self) -> dict[str, Any]:
        # It stays in this process's group, to be killed with it.
        return {**super().get_popen_args(), "start_new_session": False}

    @classmethod
    def logger_parser(cls, record: logging.LogRecord, _old: MutableMapping[str, Any]) -> bool:
        line = str(record.msg).strip()
        if any(sign in line for sign in _SIGNS_OF_A_CAUSE) and not line.startswith("wrapper CLI"):
            _causes.append(line.rpartition("] ")[2][:300])
        return False


def _answer(**content: Any) -> NoReturn:
    """End at once. Closing the browser could hang, and whoever asked kills it anyway."""
    print(json.dumps(content), flush=True)
    os._exit(0)


async def _crashed(_event: object = None) -> None:
    _answer(crash=next(iter(_causes), ""))


async def _evaluate(path: str, scripts: list[str]) -> None:
    # Chromium cannot use its sandbox as root, nor in some containers.
    sandbox = os.geteuid() != 0 and os.environ.get("BRANDCONCEPT_CHROMIUM_SANDBOX") != "0"
    browser = Browser(
        path=path, browser_cls=_OfflineChromium, enable_sandbox=sandbox, tmp_dir=os.environ["TMPDIR"]
    )
    waiting, values = enumerate(scripts), [""] * len(scripts)
    setup = f"{_plotly()}\n;''" if scripts else "''"

    async def work() -> None:
        tab = await browser.create_tab("about:blank")
        # A tab whose process has died answers nothing more.
        tab.subscribe("Inspector.targetCrashed", _crashed)
        await tab.send_command("Inspector.enable")
        await _run(tab, setup)
        for index, script in waiting:
            values[index] = await _run(tab, script)

    tabs = min(os.cpu_count() or 1, MOST_TABS, 1 + len(scripts) // FIGURES_WORTH_A_TAB)
    try:
        await browser.open()
        await asyncio.gather(*(work() for _ in range(tabs)))
    except (Exception, asyncio.CancelledError):
        # The browser's last words are still on their way.
        await asyncio.sleep(0.1)
        await _crashed()
    _answer(values=values)


def _plotly() -> str:
    spec = find_spec("plotly")
    assert spec is not None
    return (Path(str(spec.origin)).parent / "package_data" / "plotly.min.js").read_text("utf-8")


async def _run(tab: Tab, script: str) -> str:
    answer = (await tab.send_command("Runtime.evaluate", {"expression": script, "awaitPromise": True}))[
        "result"
    ]
    if "exceptionDetails" in answer:
        _answer(error=answer["result"].get("description"))
    return str(answer["result"]["value"])


if __name__ == "__main__":
    # The browser's lines reach `logger_parser` only at this level.
    logging.getLogger("browser_proc").setLevel(logging.DEBUG)
    asyncio.run(_evaluate(sys.argv[1], json.load(sys.stdin)))
