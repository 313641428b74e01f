"""`brandconcept doctor`: the parts that pip cannot install."""

import os
import platform
import shutil
import subprocess
import sys
from argparse import Namespace
from concurrent.futures import ThreadPoolExecutor

from django.conf import settings

from apps.reports.browser import check_browser
from apps.reports.system import PdfError, find_chromium, has_pango
from config.cli import CommandError
from config.cli.startup import load_settings

PANGO_PACKAGES = ["libpango-1.0-0", "libpangoft2-1.0-0", "libharfbuzz-subset0"]
ADVICE = """Install Pango and Chromium (or Google Chrome):
  Debian         sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 chromium
  Ubuntu         the same, with chromium-browser for chromium
  Fedora         sudo dnf install pango chromium
  Arch           sudo pacman -S pango chromium
  macOS          brew install pango && brew install --cask google-chrome
  Windows        use WSL with Debian
If the browser is not on the PATH, set BRANDCONCEPT_CHROMIUM to its executable."""


def doctor(arguments: Namespace) -> None:
    load_settings()
    # Installing and compiling take a core each.
    with ThreadPoolExecutor(1) as pool:
        finding = pool.submit(_find_parts, arguments.install)
        drawing = pool.submit(_try_drawing, settings.PDF_TIMEOUT_S)
        prepare_kernel()
        (chromium, pango), problem = finding.result(), drawing.result()
    outcome = "DOES NOT WORK" if problem else "drew a figure"
    print(f"Pango (text in the PDF):       {'found' if pango else 'MISSING'}")
    print(f"Chromium (figures in the PDF): {f'{chromium}, {outcome}' if chromium else 'MISSING'}")
    print("Zone and steel models:         compiled")
    if not (chromium and pango):
        raise CommandError(f"the report cannot be made yet. {ADVICE}")
    if problem:
        raise CommandError(f"the report cannot be made yet. {problem}")


def prepare_kernel() -> None:
    from firecalc.project.analyses import compile_kernels

    print(
        "Loading the fire models; the first time, compiling them takes about half a minute.", file=sys.stderr
    )
    compile_kernels()


def _find_parts(may_install: bool) -> tuple[str | None, bool]:
    """The path of Chromium, and whether Pango is there."""
    chromium, pango = find_chromium(), has_pango()
    if (chromium and pango) or not (may_install and shutil.which("apt-get")):
        return chromium, pango
    _install(([] if pango else PANGO_PACKAGES) + ([] if chromium else _chromium_packages()))
    return find_chromium(), has_pango()


def _try_drawing(timeout_s: float) -> str:
    """Draw one figure, and say what went wrong."""
    try:
        check_browser(timeout_s)
    except (PdfError, OSError, ValueError) as error:
        return str(error)
    return ""


def _chromium_packages() -> list[str]:
    is_ubuntu = platform.freedesktop_os_release().get("ID") == "ubuntu"
    return ["chromium-browser"] if is_ubuntu else ["chromium", "chromium-sandbox"]


def _install(packages: list[str]) -> None:
    if not packages:
        return
    prefix = [] if os.geteuid() == 0 else ["sudo"]
    apt = [*prefix, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-q"]
    print(f"Installing {' '.join(packages)}", file=sys.stderr)
    try:
        # One unreachable source fails the update, but need not stop the install.
        subprocess.run([*apt, "update"], check=False, stdout=sys.stderr)
        subprocess.run(
            [*apt, "install", "-y", "--no-install-recommends", *packages], check=True, stdout=sys.stderr
        )
    except (OSError, subprocess.CalledProcessError):
        raise CommandError(f"the installation failed. {ADVICE}") from None
