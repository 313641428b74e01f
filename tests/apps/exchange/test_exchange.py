import csv
import io

import openpyxl
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from pytest import approx

from apps.exchange.project_import import create_project
from apps.scenarios.documents import project_document
from firecalc import Project
from tests.apps.clients import with_token
from tests.support.projects import MARKTHAL

FORMULA = "=SUM(1;2)"


@pytest.fixture
def exported(owner, project, scenario, submit, work):
    submit(owner, scenario.url("edit"), {"name": FORMULA, "run": ""})
    work()
    return lambda kind: owner.get(reverse(f"results-{kind}", args=[project.pk])).content


def test_in_a_workbook_names_are_text_and_results_are_numbers(exported):
    book = openpyxl.load_workbook(io.BytesIO(exported("xlsx")))
    assert {cell.data_type for sheet in book for row in sheet for cell in row if cell.value == FORMULA} == {
        "s"
    }
    values = {(row[1], row[2]): row[3] for row in book["Results"].values}
    assert values[FORMULA, "design.rset_s"] == approx(240 + 3000 / 9 / 90 * 60)
    assert values["RWA", "Conclusion"] == "Not calculated"
    assert book["Scenario 1"]["A2"].value == "time_s"


def test_in_a_dutch_csv_no_text_starts_a_formula(owner, exported):
    owner.cookies["django_language"] = "nl"
    rows = list(csv.reader(io.StringIO(exported("csv").decode("utf-8-sig")), delimiter=";"))
    assert not any(cell.startswith("=") for row in rows for cell in row)
    assert next(row[3] for row in rows if row[2] == "design.rset_s").startswith("462,2")
    assert any(row[2] == "Waarschuwing" for row in rows)


def test_a_value_in_the_wrong_unit_is_saved_with_a_warning_that_reaches_the_result(
    owner, project, scenario, submit, work
):
    warning = "Mean fire load: 120\u00a0000 MJ/m² is far outside the usual range"
    submit(owner, project.compartments.get().url("edit"), {"fire_load_mj_m2": "120000"})
    assert warning in owner.get("/").text
    owner.post(scenario.url("run"))
    work()
    assert warning in owner.get(scenario.get_absolute_url()).text


def test_a_conflict_shows_both_versions(owner, teammate, project, submit):
    url = project.compartments.get().url("edit")
    opened = dict(owner.get(url).context["form"].texts)
    submit(teammate, url, {"occupants": "1111", "sprinklers": None})
    form = owner.post(url, opened | {"occupants": "2222"}).context["form"]
    assert ("Number of occupants", "1111", "2222") in form.conflicts
    assert ("The compartment has sprinklers", "no", "yes") in form.conflicts
    assert project.compartments.get().data["occupants"] == 1111


def test_the_rows_give_a_valid_document(project):
    document = project_document(project)
    assert Project.parse(document.as_data()) == document


@pytest.mark.parametrize(
    "page",
    ["project", "comparison", "report", "revisions", "project-export", "scenario-new", "api-scenarios"],
)
def test_the_number_of_queries_does_not_grow_with_the_project(owner, work, page):
    counts, data = [], MARKTHAL.as_data() | {"equivalences": []}
    client = with_token(owner.user) if page.startswith("api") else owner
    for size in (2, 12):
        rooms = [data["compartments"][0] | {"name": str(number)} for number in range(size)]
        scenarios = [
            data["scenarios"][0] | {"name": room["name"], "compartment": room["name"], "uncertainties": []}
            for room in rooms
        ]
        project = create_project(
            Project.parse(data | {"compartments": rooms, "scenarios": scenarios}), owner.user
        )
        owner.post(reverse("project-run", args=[project.pk]))
        work()
        with CaptureQueriesContext(connection) as queries:
            assert client.get(reverse(page, args=[project.pk])).status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]
