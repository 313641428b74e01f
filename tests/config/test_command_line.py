import json
import socket
import subprocess

import pytest
import yaml
from pytest import approx

from config.cli import main
from tests.support.projects import EXAMPLE_FILE
from tests.support.rooms import DWELLING_FIRE, dwelling
from tests.support.serving import COMMAND, own_environment

ZONE = {"compartment": dwelling(), "fire": DWELLING_FIRE, "ambient_c": 20, "duration_s": 600}


def test_calc_zone_reads_standard_input_and_prints_only_json():
    done = subprocess.run(
        [COMMAND, "calc", "zone", "-"], input=yaml.dump(ZONE), capture_output=True, text=True, check=True
    )
    result = json.loads(done.stdout)
    series = result["series"]
    assert {"upper_temperature_c", "lower_temperature_c", "interface_height_m"} <= series.keys()
    assert series["hrr_kw"][series["time_s"].index(300)] == approx(1000, rel=0.002)
    assert result["warnings"] == []


def test_calc_zone_prints_csv_on_request(tmp_path, capsys):
    (tmp_path / "room.json").write_text(json.dumps(ZONE))
    assert main(["calc", "zone", str(tmp_path / "room.json"), "--csv"]) == 0
    assert capsys.readouterr().out.startswith("time_s,upper_temperature_c,")


@pytest.mark.parametrize(("command", "listed"), [("example", "markthal"), ("calc", "zone")])
def test_without_a_name_the_choices_are_listed(capsys, command, listed):
    assert main([command]) == 0
    assert listed in capsys.readouterr().out.split()


def test_the_printed_example_runs(tmp_path, capsys):
    main(["example", "markthal"])
    (tmp_path / "hall.yaml").write_text(capsys.readouterr().out)
    assert main(["run", str(tmp_path / "hall.yaml")]) == 0
    output = capsys.readouterr()
    result = json.loads(output.out)
    assert result["objectives"] == [{"name": "Veilig vluchten", "verdict": "met"}]
    assert result["scenarios"][0]["escape"]["design"]["rset_s"] / 60 == approx(7.7, abs=0.05)
    assert "Sprinklers: 100 %" in output.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["example", "absent"], "markthal, woning"),
        (["calc", "absent", "-"], "zone, fire-load"),
        (["calc", "zone"], "name the input"),
        (["run", "absent.yaml"], "absent.yaml: No such file"),
        (["calc", "zone", str(EXAMPLE_FILE)], "compartment: This field is required"),
        (["report", str(EXAMPLE_FILE), "-o", "absent/report.pdf"], "cannot write"),
        (["report", str(EXAMPLE_FILE), "-o", str(EXAMPLE_FILE)], "would overwrite"),
    ],
)
def test_bad_input_exits_with_2_and_its_cause(capsys, arguments, cause):
    assert main(arguments) == 2
    output = capsys.readouterr()
    assert (output.out, cause in output.err) == ("", True)


def test_doctor_says_what_to_install(capsys, monkeypatch):
    monkeypatch.setenv("BRANDCONCEPT_CHROMIUM", "absent-browser")
    assert main(["doctor"]) == 1
    assert "brew install" in capsys.readouterr().err


def test_serve_names_a_port_that_is_taken(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken, own_environment(tmp_path) as env:
        port = str(taken.getsockname()[1])
        done = subprocess.run(
            [COMMAND, "serve", "--port", port], env=env, capture_output=True, text=True, timeout=60
        )
    assert done.returncode == 1
    assert f"cannot use port {port}" in done.stderr


def test_read_prints_the_curve_and_its_warnings_apart(tmp_path, capsys):
    (tmp_path / "sofa.csv").write_text("tijd (min);HRR\n0;0\n1;12,5")
    assert main(["read", "curve", str(tmp_path / "sofa.csv")]) == 0
    output = capsys.readouterr()
    assert (json.loads(output.out), "no unit" in output.err) == ({"hrr_kw": [[0, 0], [60, 12.5]]}, True)


def test_export_writes_the_verdicts(tmp_path):
    assert main(["export", str(EXAMPLE_FILE.with_stem("fabriek")), "-o", str(tmp_path / "out.csv")]) == 0
    assert '"Gelijkwaardigheid";"";"Oordeel";"Voldoet"' in (tmp_path / "out.csv").read_text("utf-8-sig")
