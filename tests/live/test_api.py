"""The API on a real server: by Schemathesis, and by the manual's own programs."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.live.api import Api
from tests.live.test_deployment import OFFICE
from tests.support.projects import EXAMPLE_FILE
from tests.support.serving import own_environment, serving_with

pytestmark = pytest.mark.slow

MANUAL = Path(__file__).parents[2] / "docs" / "api.md"
DIRECT = {"NO_PROXY": "127.0.0.1", "no_proxy": "127.0.0.1"}


def test_schemathesis_finds_no_server_error(tmp_path):
    with (
        own_environment(tmp_path / "data") as env,
        serving_with(env | {"BRANDCONCEPT_API_RATE": "100000/min"}, tmp_path) as server,
    ):
        base, run = (api := Api(server)).start(OFFICE)
        api.finished(run)
        api.post(f"{base}revisions/", {"number": 1, "note": "First"})
        # Most requests must reach rows that exist, and the project must outlive them.
        names = ("project_id", "part_id", "scenario_id", "run_id", "printing_id", "number")
        (tmp_path / "schemathesis.toml").write_text(
            "[parameters]\n" + "".join(f'"path.{name}" = 1\n' for name in names)
        )
        command = [Path(sys.executable).with_name("schemathesis"), "run", f"{server.address}/api/v1/schema/"]
        command += [
            "--header",
            f"Authorization: Bearer {api.token}",
            "--checks",
            "not_a_server_error",
            "--phases",
            "fuzzing",
        ]
        command += [
            "--max-examples",
            os.environ.get("FUZZ_EXAMPLES", "10"),
            "--seed",
            "1",
            "--suppress-health-check",
            "all",
        ]
        for selection in ("--exclude-method", "--include-method"):
            done = subprocess.run(
                [*command, selection, "DELETE"],
                cwd=tmp_path,
                env=env | DIRECT,
                capture_output=True,
                text=True,
            )
            assert done.returncode == 0, done.stdout[-6000:]
        assert "Internal Server Error" not in server.log.read_text()


def test_the_manuals_two_parameter_studies_agree(server, tmp_path):
    (tmp_path / "markthal.yaml").write_bytes(EXAMPLE_FILE.read_bytes())
    env = server.env | DIRECT | {"BRANDCONCEPT_TOKEN": Api(server).token}
    programs = re.findall(r"```python\n(.*?)```", MANUAL.read_text(), re.DOTALL)
    by_api, by_library = (
        subprocess.check_output(
            [sys.executable, "-c", text.replace("http://127.0.0.1:8000", server.address)],
            cwd=tmp_path,
            env=env,
            text=True,
        )
        for text in programs
    )
    assert by_api == by_library
    probabilities = [float(line.split()[1]) for line in by_api.splitlines()]
    assert probabilities[0] > probabilities[1] > probabilities[2]
