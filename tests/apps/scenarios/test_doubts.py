"""Doubts on the pages, in the forms, in the API and in an issued revision."""

import pytest
import yaml
from django.urls import reverse

from apps.exchange.project_import import create_project
from apps.scenarios.run_state import project_state
from firecalc import Project
from tests.apps.clients import with_token
from tests.support.scenarios import BEAM, GROWTH, changed, frame, shop, shop_with_curve, steel

WIDE = changed(shop(), "compartments[0].exits[0].width_m", 9)
ALARM = GROWTH | {"quantity": "compartment.detection.time_s"}
REASON = "A roller shutter, <always> open."


@pytest.fixture
def imported(owner):
    def create(data):
        content = data if isinstance(data, str) else yaml.safe_dump(data)
        return create_project(Project.read(content.encode()), owner.user)

    return create


@pytest.fixture
def project(owner, imported, work):
    project = imported(WIDE)
    owner.post(reverse("project-run", args=[project.pk]))
    work()
    return project


def result(project):
    results = project_state(project).results
    return results.assessment(results.project.scenarios[0])


def justify(client, scenario, code, reason=REASON, **more):
    url = reverse("scenario-justify", args=[scenario.project_id, scenario.pk])
    return client.post(url, {"code": code, "reason": reason} | more, follow=True)


def errors(response):
    return [text for _, text in response.context["form"].errors]


def test_the_page_links_a_doubt_to_its_field_and_says_how_to_mend_it(owner, scenario):
    page, form = owner.get(scenario.get_absolute_url()).text, scenario.compartment.url("edit")
    assert "Not demonstrated" in page
    assert "Exits “Doors” – Width: 9 m is unusually high" in page
    assert "Check the value and its unit" in page
    assert f'href="{form}#field-exits.0.width_m"' in page
    assert 'id="field-exits.0.width_m"' in owner.get(form).text
    owner.cookies["django_language"] = "nl"
    assert (
        "Uitgangen “Doors” – Breedte: 9 m is ongebruikelijk hoog"
        in owner.get(scenario.get_absolute_url()).text
    )


def test_a_justification_gives_the_verdict_without_a_new_run_and_can_be_withdrawn(owner, project, scenario):
    code = result(project).doubts[0].code
    page = justify(owner, scenario, code).text
    assert "A roller shutter, &lt;always&gt; open." in page
    assert (result(project).verdict, scenario.runs.count()) == ("met", 1)
    assert project.events.first().action == "justified"
    justify(owner, scenario, code, withdraw="")
    assert result(project).verdict == "undecided"


def test_a_justification_outlives_the_scenarios_form_and_lapses_with_its_value(
    owner, project, scenario, submit, work
):
    justify(owner, scenario, result(project).doubts[0].code)
    submit(owner, scenario.url("edit"), {"description": "Another text"})
    assert result(project).verdict == "met"
    submit(owner, scenario.compartment.url("edit"), {"exits.0.width_m": "11"})
    owner.post(scenario.url("run"))
    work()
    assert result(project).verdict == "undecided"
    assert "the earlier justification has lapsed" in owner.get(scenario.get_absolute_url()).text
    justify(owner, scenario, result(project).doubts[0].code)
    scenario.refresh_from_db()
    assert (result(project).verdict, len(scenario.value().justifications)) == ("met", 1)


def test_a_justification_that_is_refused_is_not_lost(owner, project, scenario, submit):
    code = result(project).doubts[0].code
    assert "This field is required" in justify(owner, scenario, code, " ").text
    assert "x" * 2001 in justify(owner, scenario, code, "x" * 2001).text
    submit(owner, scenario.compartment.url("edit"), {"exits.0.width_m": "11"})
    page = justify(owner, scenario, code, "Long argument").text
    assert "The input has changed since this doubt was shown" in page
    assert "Long argument" in page
    scenario.refresh_from_db()
    assert scenario.value().justifications == []


def test_the_api_shows_the_doubts_and_takes_a_justification(owner, project, scenario):
    client, base = with_token(owner.user), f"/api/v1/projects/{project.pk}"
    run, row = f"{base}/runs/{scenario.runs.get().pk}/", f"{base}/scenarios/{scenario.pk}/"
    found, stored = client.get(run).json()["result"], client.get(row).json()
    assert (found["verdict"], found["doubts"][0]["status"]) == ("undecided", "open")
    stored["data"]["justifications"] = [{"code": found["doubts"][0]["code"], "reason": REASON}]
    assert client.put(row, stored, content_type="application/json").status_code == 200
    assert client.get(run).json()["result"]["verdict"] == "met"
    assert client.get(f"{base}/conclusion/").json()["conclusion"]["verdict"] == "met"


def test_a_revision_prints_the_reason_in_its_summary_where_a_reviewer_can_remark_on_it(
    owner, reviewer, project, scenario, issue
):
    code = result(project).doubts[0].code
    justify(owner, scenario, code)
    revision = issue()
    justify(owner, scenario, code, withdraw="")
    page = reviewer.get(revision.get_absolute_url()).text
    summary = page.partition("of-summary")[2].partition("</section>")[0]
    assert "A roller shutter, &lt;always&gt; open." in summary
    assert "rests on doubts that the engineer has justified" in summary
    assert 'data-remark-on="Fire: Doubt"' in summary
    assert "Save the justification" not in page


def test_the_preview_withholds_its_verdict_too(owner, imported, submit):
    scenario = imported(steel(action="standard")).scenarios.get()
    preview = reverse("scenario-preview", args=[scenario.project_id])
    assert 'class="verdict met"' in submit(owner, scenario.url("edit"), to=preview).text
    page = submit(owner, scenario.url("edit"), {"members.0.conductivity_w_mk": "0,02"}, to=preview).text
    assert ('class="verdict met"' in page, "unusually low" in page) == (False, True)


def test_a_new_frame_form_shows_no_risks_until_it_is_answered(owner, imported, submit):
    project = imported(frame())
    form, preview = (reverse(f"scenario-{name}", args=[project.pk]) for name in ("new", "preview"))
    untouched = submit(owner, f"{form}?subject=frame", to=preview).text
    assert "not answered yet" in untouched
    assert "Orientation value" not in untouched
    assert "Orientation value" in submit(owner, f"{form}?subject=frame", {"main": "dn150"}, to=preview).text


@pytest.mark.parametrize(
    ("data", "part", "typed", "expected"),
    [
        (shop(), "compartment", {"exits.0.width_m": "0,3"}, "Exits 1 – Width: Exit “Doors” is 0.3 m wide"),
        (shop(), "compartment", {"exits.0.height_m": "0,9"}, "Exits 1 – Height: Exit “Doors” is 2 m wide"),
        (shop(), "compartment", {"occupants": "2.000"}, "can be read in two ways"),
        (shop(), "objective", {"criteria.clear_height_m": ""}, "Enter a limit, or tick “Not tested”."),
        (shop_with_curve(), "scenario", {"fire.hrr_kw": "0 0\n900 0"}, "There is no fire"),
        (
            steel(action="localised", fire={"max_area_m2": 9}, members=[BEAM]),
            "scenario",
            {"members.0.distance_m": "150"},
            "“Beam” lies outside the compartment",
        ),
    ],
)
def test_a_form_refuses_what_is_impossible_or_unclear(owner, imported, submit, data, part, typed, expected):
    row = getattr(imported(data), f"{part}s").get()
    (error,) = errors(submit(owner, row.url("edit"), typed))
    assert expected in error


def test_a_form_takes_what_can_be_read_in_one_way_only(owner, imported, submit):
    project = imported(shop())
    room, objective = project.compartments.get(), project.objectives.get()
    submit(owner, room.url("edit"), {"height_m": "5,625"})
    submit(
        owner, objective.url("edit"), {"criteria.clear_height_m": "", "criteria.clear_height_m.off": "true"}
    )
    assert project.compartments.get().value().height_m == 5.625
    assert project.objectives.get().value().criteria.clear_height_m is None


def test_what_a_file_left_unclear_is_imported_and_asked_again_in_its_field(owner, imported, submit):
    text = yaml.safe_dump(changed(shop_with_curve(), "objectives[0].criteria", {"clear_height_m": "EMPTY"}))
    project = imported(
        text.replace("occupants: 400", "occupants: 4.000").replace("EMPTY", "").replace("- 9000", "- 9.000")
    )
    mended = {
        project.compartments.get(): {"occupants": "400"},
        project.objectives.get(): {"criteria.clear_height_m": "2,5"},
        project.scenarios.get(): {"fire.hrr_kw": "0 0\n450 9000"},
    }
    for row, typed in mended.items():
        assert len(errors(submit(owner, row.url("edit")))) == 1
        assert submit(owner, row.url("edit"), typed).status_code == 302
        row.refresh_from_db()
        assert row.value().unclear_values == []


def test_choosing_smoke_detectors_drops_the_uncertain_detection_time_and_says_so(owner, imported, submit):
    project = imported(shop(uncertainties=[GROWTH, ALARM]))
    saved = submit(owner, project.compartments.get().url("edit"), {"detection.kind": "smoke"})
    page = owner.get(saved.url).text
    assert "In the scenario “Fire”, “Detection time” is no longer uncertain" in page
    assert "compartment.detection" not in page
    assert [item.quantity for item in project.scenarios.get().value().uncertainties] == [GROWTH["quantity"]]


def test_a_changed_value_follows_its_row_when_that_is_renamed(owner, imported, submit):
    project = imported(shop(overrides=[{"quantity": "compartment.exits[Doors].width_m", "value": 1}]))
    submit(owner, project.compartments.get().url("edit"), {"exits.0.name": "Gates"})
    assert project.scenarios.get().situation().effective().compartment.exits[0].width_m == 1


def test_proposed_sprinklers_go_into_the_compartment(owner, imported, work):
    project = imported(shop({"pre_movement_s": 200}, uncertainties=[GROWTH, ALARM], find_remedies=True))
    scenario = project.scenarios.get()
    owner.post(scenario.url("run"))
    work()
    assert result(project).verdict == "not_met"
    owner.post(scenario.url("adopt"), {"lever": "sprinklers"})
    work()
    assert project.compartments.get().value().sprinklers
    assert (result(project).verdict, project.scenarios.count()) == ("met", 1)


def test_a_proposed_scenario_counts_in_the_place_of_the_one_that_failed(owner, imported, work):
    project = imported(shop({"pre_movement_s": 200}, find_remedies=True))
    scenario = project.scenarios.get()
    owner.post(scenario.url("run"))
    work()
    page = owner.post(scenario.url("adopt"), {"lever": "pre_movement"}, follow=True).text
    work()
    assert "which now serves only as a comparison" in page
    assert [row.value().counts for row in project.scenarios.all()] == [False, True]
    assert project_state(project).results.conclusion().verdict == "met"
