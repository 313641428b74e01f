"""One table of every route, method and role."""

from collections import defaultdict
from datetime import timedelta
from itertools import product

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLPattern, get_resolver, reverse
from django.utils import timezone

from apps.accounts.invitations import hashed
from apps.accounts.models import Invitation
from apps.projects.models import Project
from tests.apps.clients import with_token
from tests.support.pictures import picture

OWNER, REVIEWER, NOBODY = {"owner"}, {"reviewer"}, set()
AUTHORS = {"owner", "engineer"}
MEMBERS = AUTHORS | {"reviewer", "reader"}
SIGNED_IN = MEMBERS | {"outsider"}
ANYONE = SIGNED_IN | {"anonymous"}
STAFF = {"owner", "outsider"}

# Route: who may GET, and who may POST. For NOBODY the route does not take the method.
ALLOWED = {
    **dict.fromkeys(
        [
            "health",
            "set-language",
            "sign-in",
            "sign-in-code",
            "provider-join",
            "join",
            "invite-accept",
            "password-reset",
            "password_reset_confirm",
        ],
        (ANYONE, ANYONE),
    ),
    **dict.fromkeys(
        [
            "projects",
            "project-new",
            "project-import",
            "password",
            "inbox",
            "profile",
            "tokens",
            "account-history",
            "archive",
            "own-advice",
        ],
        (SIGNED_IN, SIGNED_IN),
    ),
    **dict.fromkeys(
        [
            *("security", "second-factor-set-up", "second-factor-off", "recovery-codes"),
            *("provider-connect", "provider-disconnect"),
        ],
        (SIGNED_IN, SIGNED_IN),
    ),
    "second-factor-remove": (STAFF, STAFF),
    **dict.fromkeys(["provider-sign-in", "provider-callback"], (ANYONE, ANYONE)),
    **dict.fromkeys(["sign-out", "example", "read-curve", "read-inventory"], (NOBODY, SIGNED_IN)),
    **dict.fromkeys(
        ["users", "administrators-log", "administered-projects", "project-hand-over", "project-erase"],
        (STAFF, STAFF),
    ),
    **dict.fromkeys(["user-change", "invitation-revoke"], (NOBODY, STAFF)),
    **dict.fromkeys(
        [
            *(
                "project-edit",
                "project-export",
                "project-progress",
                "comparison",
                "sheet",
                "uploads",
                "upload",
                "report",
            ),
            *("objective-new", "objective-edit", "objective-delete"),
            *("compartment-new", "compartment-edit", "compartment-delete"),
            *(
                "scenario-new",
                "scenario-edit",
                "scenario-delete",
                "scenario-results",
                "scenario-progress",
                "scenario-series",
                "scenario-cfast",
                "results-xlsx",
                "results-csv",
            ),
        ],
        (AUTHORS, AUTHORS),
    ),
    **dict.fromkeys(
        [
            *(
                "project-copy",
                "project-run",
                "text-preview",
                "report-print",
                "printing-retry",
                "objective-copy",
            ),
            *("compartment-copy", "compartment-preview", "compartment-presets"),
            *("scenario-copy", "scenario-preview", "scenario-run", "scenario-cancel", "scenario-adopt"),
            "scenario-justify",
        ],
        (NOBODY, AUTHORS),
    ),
    "project-delete": (OWNER, OWNER),
    "members": (AUTHORS, OWNER),
    **dict.fromkeys(["member-change", "invite-revoke", "invite-renew", "project-unarchive"], (NOBODY, OWNER)),
    **dict.fromkeys(
        [
            "project",
            "history",
            "revision",
            "revision-file",
            "revision-changes",
            "printing-status",
            "printing-pdf",
        ],
        (MEMBERS, MEMBERS),
    ),
    "revisions": (MEMBERS, AUTHORS),
    "remark": (MEMBERS, AUTHORS | REVIEWER),
    **dict.fromkeys(["revision-advise", "revision-advised-pdf"], (REVIEWER, REVIEWER)),
    **dict.fromkeys(["revision-what-if", "remark-new", "remark-settle"], (NOBODY, REVIEWER)),
}


_LISTED, _PART = {"GET": AUTHORS, "POST": AUTHORS}, {"GET": AUTHORS, "PUT": AUTHORS, "DELETE": AUTHORS}
API = {
    **{name: {"GET": SIGNED_IN} for name in ["api-schema", "api-docs"]},
    "api-projects": {"GET": SIGNED_IN, "POST": SIGNED_IN},
    "api-project": {"GET": MEMBERS, "DELETE": OWNER},
    "api-details": {"GET": AUTHORS, "PUT": AUTHORS},
    **dict.fromkeys(["api-objectives", "api-compartments", "api-scenarios"], _LISTED),
    **dict.fromkeys(["api-objective", "api-compartment", "api-scenario"], _PART),
    **{name: {"GET": AUTHORS} for name in ["api-file", "api-conclusion", "api-runs", "api-run"]},
    **{name: {"POST": AUTHORS} for name in ["api-start", "api-cancel", "api-pdfs", "api-pdf-retry"]},
    **{name: {"GET": MEMBERS} for name in ["api-pdf", "api-pdf-file", "api-revision", "api-remark"]},
    "api-revisions": {"GET": MEMBERS, "POST": AUTHORS},
    "api-remarks": {"GET": MEMBERS, "POST": REVIEWER},
    "api-answers": {"POST": AUTHORS | REVIEWER},
    **{name: {"POST": REVIEWER} for name in ["api-advice", "api-settle"]},
}


def routes(patterns=None, parameters=()):
    for item in get_resolver().url_patterns if patterns is None else patterns:
        names = (*parameters, *item.pattern.converters)
        if isinstance(item, URLPattern):
            yield item.name, names
        else:
            yield from routes(item.url_patterns, names)


@pytest.fixture
def urls(project, reviewer, issue):
    """By route, in a project that has one of everything."""
    project.scenarios.exclude(name="Sprinklers").delete()
    revision, later = issue(), timezone.now() + timedelta(days=1)
    project.printings.update(status="done", pdf=b"%PDF")
    reviewer.post(reverse("remark-new", args=[project.pk, 1]), {"text": "Why?"})
    reviewer.post(reverse("revision-advise", args=[project.pk, 1]), {"decision": "agreed"})
    ownerless = Project.objects.create(name="Ownerless", data={})
    values = {
        "invitation_id": Invitation.objects.create(token_hash=hashed("token"), expires_at=later).pk,
        "project_id": project.pk,
        "scenario_id": project.scenarios.first().pk,
        "membership_id": project.memberships.last().pk,
        "invite_id": project.invites.create(role="reader", token_hash=hashed("token"), expires_at=later).pk,
        "upload_id": project.uploads.create(content=picture("PNG")).pk,
        "printing_id": revision.printing_id,
        "number": 1,
        "run_id": project.scenarios.first().runs.first().pk,
        "user_id": reviewer.user.pk,
        "earlier": 1,
        "token": "token",
    }

    def value(name, parameter):
        if name in ("project-hand-over", "project-erase"):
            return ownerless.pk
        if parameter == "part_id":
            return getattr(project, f"{name.removeprefix('api-').partition('-')[0]}s").first().pk
        return values.get(parameter, "text" if name == "sheet" else "fabriek")

    return {name: reverse(name, kwargs={key: value(name, key) for key in keys}) for name, keys in routes()}


def test_the_table_has_every_route():
    assert {name for name, _ in routes()} == {*ALLOWED, *API}


def outcome(client, method, url):
    cookies = client.cookies.copy()
    with transaction.atomic():
        response = client.generic(method, url, "", "application/x-www-form-urlencoded")
        transaction.set_rollback(True)
    client.cookies.update(cookies)
    if response.status_code == 302:
        return "sign in" if response.url.startswith(f"{reverse('sign-in')}?") else "allowed"
    return "allowed" if response.status_code in (200, 503) else response.status_code


def test_each_role_gets_what_the_table_says(urls, owner, teammate, reviewer, reader, outsider):
    cast = {
        "owner": owner,
        "engineer": teammate,
        "reviewer": reviewer,
        "reader": reader,
        "outsider": outsider,
        "anonymous": Client(),
    }
    wrong = defaultdict(list)
    for name, by_method in ALLOWED.items():
        for method, allowed in zip(("GET", "POST"), by_method, strict=True):
            for role, client in cast.items():
                if name == "sign-out" and role != "anonymous":
                    client = Client()
                    client.force_login(cast[role].user)
                if role in allowed:
                    expected = "allowed"
                elif role == "anonymous":
                    expected = "sign in"
                elif not allowed:
                    expected = 405
                else:
                    is_hidden = role == "outsider" or allowed == STAFF or name == "revision-advised-pdf"
                    expected = 404 if is_hidden else 403
                if (found := outcome(client, method, urls[name])) != expected:
                    wrong[name, method].append((role, found))
    assert not wrong


def test_the_api_gives_each_role_what_the_table_says(urls, owner, teammate, reviewer, reader, outsider):
    cast = {
        "owner": owner,
        "engineer": teammate,
        "reviewer": reviewer,
        "reader": reader,
        "outsider": outsider,
    }
    clients = {role: with_token(client.user) for role, client in cast.items()} | {"anonymous": Client()}
    wrong = []
    for name, method, role in product(API, ("GET", "POST", "PUT", "PATCH", "DELETE"), clients):
        if role == "anonymous":
            expected = [401]
        elif method not in API[name]:
            expected = [405]
        elif role in API[name][method]:
            # The request has no body, and the parts are in use.
            expected = ["allowed", 202, 204, 400, 409]
        else:
            expected = [404 if role == "outsider" else 403]
        if (found := outcome(clients[role], method, urls[name])) not in expected:
            wrong.append((name, method, role, found))
    assert not wrong


def test_an_own_project_gives_no_way_into_anothers_parts(urls, outsider, project):
    outsider.post(reverse("project-new"), {"name": "Mine"})
    mine = outsider.user.memberships.get().project
    assert list(outsider.get("/").context["projects"]) == [mine]
    for name, parameters in routes():
        if name in ALLOWED and "project_id" in parameters and set(parameters) - {"project_id", "name"}:
            url = urls[name].replace(f"/projects/{project.pk}/", f"/projects/{mine.pk}/")
            assert outsider.post(url).status_code in (403, 404), name
        elif name in API and set(parameters) - {"project_id"}:
            url = urls[name].replace(f"/projects/{project.pk}/", f"/projects/{mine.pk}/")
            assert all(
                with_token(outsider.user).generic(method, url).status_code in (403, 404)
                for method in API[name]
            ), name


def test_nothing_of_the_draft_reaches_a_reviewer(urls, owner, reviewer, project, submit):
    submit(owner, urls["project-edit"], {"name": "Secret name", "client": "Secret client"})
    submit(owner, urls["sheet"], {"narrative.building": "Secret text"})
    submit(owner, urls["compartment-edit"], {"name": "Secret hall"})
    owner.post(urls["report-print"])
    for name, (readers, _) in ALLOWED.items():
        if "reviewer" in readers:
            response = reviewer.get(urls[name], follow=True)
            assert "Secret" not in f"{response.content}{response.headers}", name
    for name in (name for name in API if "reviewer" in API[name].get("GET", ())):
        assert b"Secret" not in with_token(reviewer.user).get(urls[name]).content, name
    draft = project.printings.get(is_draft=True)
    project.printings.update(status="done")
    assert [client.get(draft.urls["pdf"]).status_code for client in (owner, reviewer)] == [200, 404]


ON_RECORD = {
    *("history", "revisions", "revision", "revision-file", "revision-changes", "remark"),
    *("printing-status", "printing-pdf", "api-pdf", "api-pdf-file"),
    *("api-revisions", "api-revision", "api-remarks", "api-remark"),
}


def test_an_archived_project_shows_what_is_on_record_and_takes_no_change(
    urls, owner, teammate, reviewer, reader, project
):
    owner.post(urls["project-delete"])
    also = {
        owner: {("project-unarchive", "POST")},
        teammate: set(),
        reviewer: {
            ("project", "GET"),
            ("api-project", "GET"),
            ("revision-advised-pdf", "GET"),
            ("revision-what-if", "POST"),
        },
        reader: {("project", "GET"), ("api-project", "GET")},
    }
    for client, expected in also.items():
        script, allowed = with_token(client.user), set()
        for name, url in urls.items():
            # A view that only reads takes a POST as a GET.
            only_reads = name in ON_RECORD - {"revisions", "remark"} or name in (
                "project",
                "revision-advised-pdf",
            )
            methods = API.get(name) or (["GET"] if only_reads else ["GET", "POST"])
            for method in methods if f"/projects/{project.pk}/" in url else ():
                if outcome(script if name in API else client, method, url) not in (403, 404, 405):
                    allowed.add((name, method))
        assert allowed == expected | {(name, "GET") for name in ON_RECORD}, client.user
