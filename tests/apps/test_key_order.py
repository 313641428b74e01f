"""Postgres reorders the keys of stored JSON and SQLite does not, so no answer may depend on their order."""

import re

import pytest
from django.apps import apps
from django.db.models import JSONField

from apps.exchange.project_import import create_project
from apps.scenarios.models import Run
from firecalc import Project
from tests.apps.clients import with_token
from tests.support.projects import FABRIEK, KANTOOR, MACHINEFABRIEK, MARKTHAL

# New in each answer, or in each row.
INCIDENTAL = re.compile(r'name="csrfmiddlewaretoken" value="\w+"|"version": ?\d+|name="version" value="\d+"')


def reordered(data):
    if isinstance(data, dict):
        return {key: reordered(data[key]) for key in reversed(data)}
    return [reordered(item) for item in data] if isinstance(data, list) else data


def reorder_stored_keys():
    for model in apps.get_models():
        for field in (field.name for field in model._meta.fields if isinstance(field, JSONField)):
            for pk, data in model.objects.filter(**{f"{field}__isnull": False}).values_list("pk", field):
                model.objects.filter(pk=pk).update(**{field: reordered(data)})
    # The caches take these for other rows.
    for run in Run.objects.all():
        Run.objects.filter(pk=run.pk).update(ended_at=run.ended_at.replace(microsecond=0))


def answers(client, project):
    pages = ["", "comparison/", "report/", "export/", "results.csv"]
    pages += [f"scenarios/{row.pk}/{end}" for row in project.scenarios.all() for end in ("", "edit/")]
    routes = ["file/", "conclusion/", "details/", "objectives/", "compartments/", "scenarios/"]
    routes += [f"runs/{run.pk}/" for run in Run.objects.all()]
    responses = {
        **{page: client.get(f"/projects/{project.pk}/{page}") for page in pages},
        **{
            f"API {end}": with_token(client.user).get(f"/api/v1/projects/{project.pk}/{end}")
            for end in routes
        },
    }
    assert {name for name, response in responses.items() if response.status_code != 200} == set()
    return {name: INCIDENTAL.sub("", response.text) for name, response in responses.items()}


@pytest.mark.parametrize(
    "example", [MARKTHAL, FABRIEK, KANTOOR, MACHINEFABRIEK], ids=lambda item: item.project.name
)
def test_no_page_export_or_api_answer_depends_on_the_order_of_stored_keys(owner, work, example):
    scenario = example.scenarios[0].as_data()
    if "sampling" in scenario:
        scenario["sampling"]["samples"] = 200
    data = example.as_data() | {"scenarios": [scenario]}
    project = create_project(Project.parse(data), owner.user)
    owner.post(f"/projects/{project.pk}/run/", follow=True)
    work()
    before = answers(owner, project)
    reorder_stored_keys()
    after = answers(owner, project)
    assert [name for name in before if before[name] != after[name]] == []
