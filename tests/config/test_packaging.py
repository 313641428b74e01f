"""The product as users install it, away from the checkout. `pytest -m packaging` runs these."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.support.serving import fetch, serving

ROOT = Path(__file__).parents[2]
UV = Path(sys.executable).with_name("uv")


def call(*command, **options):
    return subprocess.run(
        [str(part) for part in command], check=True, stdout=subprocess.PIPE, **options
    ).stdout


def lend_compiled_kernels(venv):
    """Numba checks them against the installed source, and compiles again if that differs."""
    (packages,) = venv.glob("lib/python*/site-packages")
    for path in (ROOT / "firecalc").rglob("*.nb[ci]"):
        (target := packages / path.relative_to(ROOT)).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, target)


@pytest.fixture(scope="module")
def venv(tmp_path_factory):
    """Shared, so that the dependencies are installed and byte-compiled once."""
    folder = tmp_path_factory.mktemp("installed") / "venv"
    call(UV, "venv", "--quiet", "--python", sys.executable, folder)
    return folder


@pytest.mark.packaging
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_serves_and_reports(tmp_path, venv, source, monkeypatch):
    for name in ("DATABASE_URL", "REDIS_URL"):
        monkeypatch.delenv(name, raising=False)
    programs = venv / "bin"
    package = f"git+{ROOT.as_uri()}"
    if source == "wheel":
        call(UV, "build", "--quiet", "--out-dir", tmp_path, ROOT)
        (package,) = tmp_path.glob("*.whl")
    options = ["--quiet", "--python", programs / "python", "--reinstall-package", "brandconcept"]
    call(UV, "pip", "install", *options, package, cwd=tmp_path)
    lend_compiled_kernels(venv)
    (packages,) = venv.glob("lib/python*/site-packages")
    tables = [path.relative_to(ROOT) for path in ROOT.glob("firecalc/*/data/*.csv")]
    assert tables
    assert [path for path in tables if not (packages / path).exists()] == []

    command = programs / "brandconcept"
    with serving(tmp_path, command) as server:
        assert "Maak uw account aan" in fetch(server.link).read().decode()
        for name in ("css/pages.css", "plotly/plotly.min.js", "fonts/SourceSansPro-Regular.ttf"):
            assert fetch(f"{server.address}/static/{name}").status == 200

    env = {name: value for name, value in os.environ.items() if name != "DJANGO_SETTINGS_MODULE"}
    example = call(command, "example", "markthal", cwd=tmp_path, env=env)
    call(command, "report", "-", "-o", "report.pdf", input=example, cwd=tmp_path, env=env)
    assert "Conceptrapport brandveiligheid" in PdfReader(tmp_path / "report.pdf").pages[0].extract_text()
