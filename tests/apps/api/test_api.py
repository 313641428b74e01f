import pytest
from django.core.cache import cache
from django.core.management import call_command
from rest_framework.throttling import UserRateThrottle

from firecalc import Project, run_project
from tests.apps.clients import with_token
from tests.support.projects import EXAMPLE_FILE, MARKTHAL


@pytest.fixture
def call(owner, project):
    def request(method, path, body=None, user=owner.user):
        send = getattr(with_token(user), method)
        url = f"/api/v1/projects/{project.pk}/{path}"
        return send(url) if body is None else send(url, body, "application/json")

    return request


def test_a_project_file_goes_in_and_comes_out_the_same(outsider):
    client = with_token(outsider.user)
    created = client.post("/api/v1/projects/", EXAMPLE_FILE.read_bytes(), "application/yaml")
    assert created.status_code == 201
    assert Project.parse(client.get(f"/api/v1/projects/{created.json()['id']}/file/").json()) == MARKTHAL


def test_a_run_is_accepted_polled_and_gives_what_the_library_gives(call, scenario, work):
    started, again = (call("post", f"scenarios/{scenario.pk}/runs/") for _ in range(2))
    (run,) = started.json()["runs"]
    assert (started.status_code, run["status"], again.json()) == (202, "active", started.json())
    work()
    document = Project.parse(call("get", "file/").json())
    expected = run_project(document).assessment(document.scenarios[0]).as_data()
    assert call("get", f"runs/{run['id']}/").json()["result"] == expected


def test_a_run_can_be_cancelled(call, scenario):
    (run,) = call("post", f"scenarios/{scenario.pk}/runs/").json()["runs"]
    assert call("post", f"runs/{run['id']}/cancel/").json()["status"] == "cancelled"


def test_a_change_needs_the_version_that_was_read_and_a_bad_one_names_its_field(call):
    (hall,) = call("get", "compartments/").json()["results"]
    path = f"compartments/{hall['id']}/"
    bad = call("put", path, hall | {"data": hall["data"] | {"height_m": -1}})
    assert (bad.status_code, bad.json()["problems"][0]["path"]) == (400, "height_m")
    hall["data"]["occupants"] = 5
    assert [call("put", path, hall).status_code for _ in range(2)] == [200, 409]
    assert call("get", path).json()["data"]["occupants"] == 5
    assert call("delete", path).status_code == 409


def test_a_round_of_review(call, project, reviewer, work):
    first = {"number": 1, "note": "For review"}
    assert call("post", "revisions/", first).json()["problems"][0]["code"] == "out_of_date"
    for scenario in project.scenarios.all():
        call("post", f"scenarios/{scenario.pk}/runs/")
    work()
    pdf = call("post", "revisions/", first).json()["pdf"]
    assert call("get", f"pdfs/{pdf}/", user=reviewer.user).json()["status"] == "active"
    call("post", "remarks/", {"revision": 1, "text": "Why?"}, reviewer.user)
    call("post", "remarks/1/answers/", {"text": "Because."})
    remark = call("post", "remarks/1/settle/", {"is_settled": True}, reviewer.user).json()
    assert ([post["text"] for post in remark["posts"]], remark["is_settled"]) == (["Why?", "Because."], True)
    advice = [
        call("post", "revisions/1/advice/", {"decision": decision}, reviewer.user)
        for decision in ("not_agreed", "agreed")
    ]
    assert [item.status_code for item in advice] == [400, 201]
    assert call("get", "revisions/1/").json()["results"]["objectives"][0]["name"] == "Veilig vluchten"


def test_lists_come_in_pages(call):
    page = call("get", "scenarios/?page_size=2").json()
    assert (page["count"], len(page["results"]), "page=2" in page["next"]) == (3, 2, True)


def test_a_token_is_shown_once_and_ends_when_revoked_or_when_its_user_is_blocked(owner, teammate, client):
    secret = owner.post("/tokens/", {"name": "Study"}).context["secret"]
    assert secret not in owner.get("/tokens/").text
    token = {"Authorization": f"Bearer {secret}"}
    teammate.post("/tokens/", {"revoke": owner.user.tokens.get().pk})
    assert client.get("/api/v1/projects/", headers=token).status_code == 200
    owner.post("/tokens/", {"revoke": owner.user.tokens.get().pk})
    assert client.get("/api/v1/projects/", headers=token).status_code == 401
    other = with_token(teammate.user)
    owner.post(f"/users/{teammate.user.pk}/", {"action": "block"})
    assert (other.get("/api/v1/projects/").status_code, teammate.get("/").status_code) == (401, 302)


def test_too_many_requests_are_told_to_wait(call, monkeypatch):
    cache.clear()
    monkeypatch.setitem(UserRateThrottle.THROTTLE_RATES, "user", "2/min")
    assert [call("get", "").status_code for _ in range(3)] == [200, 200, 429]


def test_the_schema_is_valid_and_complete(tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "schema.yaml")
    assert "hrr_density_kw_m2" in (tmp_path / "schema.yaml").read_text()
