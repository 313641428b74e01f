"""A real Chromium that crashes, freezes or loses the process that started it."""

import os
import signal
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from apps.reports.browser import check_browser, draw_svgs, retrying
from apps.reports.images import svg_images
from apps.reports.system import BrowserCrashError, BrowserTimeoutError
from config.cli import main
from tests.support.browsers import Browser
from tests.support.processes import descendants, is_alive, needs_proc
from tests.support.projects import EXAMPLE_FILE
from tests.support.serving import wait_until

pytestmark = needs_proc

FIGURE = {"data": [{"type": "scatter", "x": [0, 1], "y": [0, 1]}]}


@pytest.fixture
def browser(tmp_path, monkeypatch, settings):
    settings.FIGURE_CACHE_DIR = tmp_path / "figures"
    browser = Browser(tmp_path)
    monkeypatch.setenv("BRANDCONCEPT_CHROMIUM", browser.path)
    return browser


def test_a_frozen_browser_is_killed_at_the_deadline(browser):
    browser.behave("freezes")
    with pytest.raises(BrowserTimeoutError, match="did not finish within 3 s"):
        draw_svgs([FIGURE], 400, 235, timeout_s=3)
    wait_until(lambda: not any(map(is_alive, browser.starts)), "the browser's end")


def test_a_crash_is_followed_by_another_attempt_and_half_a_cached_figure_is_drawn_again(browser, tmp_path):
    browser.behave_once("crashes")
    (svg,) = retrying(lambda: svg_images([FIGURE]), attempts=2)
    assert (svg[:4], len(browser.starts)) == (b"<svg", 2)
    (cached,) = (tmp_path / "figures").iterdir()
    cached.write_bytes(svg[:100])
    assert svg_images([FIGURE])[0].endswith(b"</svg>")


def test_the_browser_starts_when_the_path_of_the_temporary_folder_is_long(browser, tmp_path, monkeypatch):
    (folder := tmp_path / ("long" * 20)).mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    check_browser(timeout_s=120, with_figure=False)
    assert len(browser.starts) == 1


def test_a_killed_renderer_is_a_crash_and_does_not_wait_for_the_deadline(browser):
    with ThreadPoolExecutor() as pool:
        drawing = pool.submit(draw_svgs, [FIGURE] * 2000, 400, 235, timeout_s=6)

        def kill_renderers():
            for pid in descendants(browser.starts[0], "--type=renderer") if browser.starts else ():
                os.kill(pid, signal.SIGKILL)
            return drawing.done()

        wait_until(kill_renderers, "the crash")
    assert isinstance(drawing.exception(), BrowserCrashError)


def test_nothing_of_a_frozen_browser_outlives_the_killed_process_that_started_it(browser):
    script = f"from apps.reports.browser import draw_svgs; draw_svgs([{FIGURE}] * 2000, 400, 235, 600)"
    with tempfile.TemporaryDirectory() as folder:
        with subprocess.Popen([sys.executable, "-c", script], env=os.environ | {"TMPDIR": folder}) as process:
            wait_until(lambda: descendants(process.pid, "--type=renderer"), "the browser")
            family = descendants(process.pid)
            os.kill(browser.starts[0], signal.SIGSTOP)
            process.kill()
        wait_until(lambda: not any(map(is_alive, family)), "the browser's end")
        wait_until(lambda: not any(Path(folder).iterdir()), "the removal of its files")


@pytest.mark.parametrize("command", ["doctor", "report"])
def test_the_command_line_tells_a_crash_from_a_missing_browser(
    browser, capsys, tmp_path, command, monkeypatch
):
    monkeypatch.setattr("gc.disable", lambda: None)
    arguments = [str(EXAMPLE_FILE.with_stem("woning")), "-o", str(tmp_path / "out.pdf")]
    browser.behave("crashes")
    assert main([command, *(arguments if command == "report" else [])]) == 1
    last_line = capsys.readouterr().err.splitlines()[-1]
    assert "crashed: FATAL: out of luck" in last_line
    assert "missing" not in last_line
