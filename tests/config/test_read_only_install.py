"""An install in which nothing can be written, for a user without a home."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from numba.core.caching import InTreeCacheLocator

import firecalc
from tests.support.projects import EXAMPLE_FILE
from tests.support.serving import COMMAND

KERNEL = """
import numba
from firecalc.core.kernel_cache import cached_on_disk

double = cached_on_disk(numba.njit(lambda x: 2 * x))
print(double(21), sum(double.stats.cache_hits.values()))
"""


@pytest.fixture
def env(tmp_path):
    """Root may write anywhere, so a file stands where each folder would have to be."""
    (tmp_path / "file").touch()
    names = ("NUMBA_", "XDG_", "BRANDCONCEPT_DATA_DIR", "DJANGO_")
    with tempfile.TemporaryDirectory() as temporary:
        kept = {name: value for name, value in os.environ.items() if not name.startswith(names)}
        yield kept | {"HOME": str(tmp_path / "file" / "home"), "TMPDIR": temporary}


def kernels_folder(env):
    return Path(env["TMPDIR"]) / f"brandconcept-kernels-{os.getuid()}"


def test_compiled_code_is_kept_in_a_private_folder_and_a_damaged_cache_is_renewed(env, tmp_path):
    (tmp_path / "__pycache__").touch()
    (tmp_path / "kernel.py").write_text(KERNEL)
    # One process for all rounds, since importing takes most of the time.
    rounds = f"""
import os, pathlib, pwd, runpy
folder = pathlib.Path({str(kernels_folder(env))!r})
def run(): runpy.run_path("kernel.py")
run(); run()
for index in folder.rglob("*.nbi"): index.write_bytes(b"")
run(); run()
del os.environ["HOME"]; pwd.getpwuid = {{}}.__getitem__; run()
folder.chmod(0o777); run()
"""
    output = subprocess.check_output([sys.executable, "-c", rounds], env=env, cwd=tmp_path, text=True)
    assert output.splitlines() == ["42 0", "42 1", "42 0", "42 1", "42 1", "42 0"]
    assert not (tmp_path / "~").exists()


@pytest.mark.slow
def test_the_commands_without_a_database_run(env, tmp_path):
    source, copy = Path(firecalc.__file__).parent, tmp_path / "install" / "firecalc"
    shutil.copytree(source, copy, ignore=shutil.ignore_patterns("__pycache__"))
    kernels_folder(env).mkdir(mode=0o700)
    for package in copy.rglob("__init__.py"):
        package.with_name("__pycache__").touch()
        # Saves the test half a minute of compiling.
        cache = kernels_folder(env) / InTreeCacheLocator.get_suitable_cache_subpath(package)
        for compiled in (source / package.parent.relative_to(copy)).glob("__pycache__/*.nb?"):
            cache.mkdir(exist_ok=True)
            shutil.copy(compiled, cache)
    env["PYTHONPATH"] = str(copy.parent)
    (tmp_path / "sofa.csv").write_text("time (s);HRR (kW)\n0;0\n60;12")
    project = EXAMPLE_FILE.with_stem("woning")
    for words in (
        ["example"],
        ["doctor"],
        ["read", "curve", "sofa.csv"],
        ["run", project],
        ["report", project, "-o", "out.pdf"],
    ):
        done = subprocess.run([COMMAND, *words], env=env, cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
    assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF")
