"""How the fixtures were made: `python -m tests.release_0_1.make BIN`, with the `.venv/bin` of 0.1.0.

It only talks to that release's commands and server, so nothing in the fixtures comes from today's code.
"""

import io
import json
import lzma
import re
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from html import unescape
from pathlib import Path
from urllib.parse import urlsplit

import yaml
from PIL import Image, ImageDraw

from tests.release_0_1.visiting import PASSWORD, ROLES, Visitor, content
from tests.support.serving import own_environment, serving_with, wait_until

HERE = Path(__file__).parent
# Escape, structure, FRAME and expected loss.
EXAMPLES = ("markthal", "kantoor", "fabriek", "machinefabriek")
NEW_PASSWORD = {"password1": PASSWORD, "password2": PASSWORD}


def drawing(size, kind):
    image, output = Image.new("RGB", size, "white"), io.BytesIO()
    ImageDraw.Draw(image).rectangle((5, 5, size[0] - 5, size[1] - 5), outline="navy", width=2)
    image.save(output, kind)
    return output.getvalue()


def send(api, method, path, body=None):
    response = api.session.request(method, f"{api.address}/api/v1/projects/{path}", json=body)
    assert response.ok, response.text
    return response.json()


def wait_for(api, path):
    wait_until(lambda: send(api, "GET", path)["status"] != "active", path, 600)
    assert send(api, "GET", path)["status"] == "done"


def calculate(api, project):
    for scenario in send(api, "GET", f"{project}/scenarios/")["results"]:
        for run in send(api, "POST", f"{project}/scenarios/{scenario['id']}/runs/")["runs"]:
            wait_for(api, f"{project}/runs/{run['id']}/")


def issue(api, project, **revision):
    wait_for(api, f"{project}/pdfs/{send(api, 'POST', f'{project}/revisions/', revision)['pdf']}/")


def invite(owner, project, role):
    page = owner.post(f"/projects/{project}/members/", email=f"{role}@example.org", role=role)
    return re.search(r"/invitations/[\w-]+/", page.text)[0]


def new_token(user):
    return re.search(r"bc_[\w-]{43}", user.post("/tokens/", name="Fixture").text)[0]


def fill(server, examples):
    """Gives the users by role, and the owner's token."""
    users = {role: Visitor(server) for role in ROLES}
    owner, engineer, reviewer, _ = users.values()
    owner.get(first := urlsplit(server.link).path)
    owner.post(first, username="owner", **NEW_PASSWORD)
    api = Visitor(server, token := new_token(owner))
    for data in examples:
        for scenario in data["scenarios"]:
            scenario["sampling"] = scenario.get("sampling", {}) | {"samples": 200}
            if scenario.get("subject") == "frame":
                del scenario["sampling"]
        project = send(api, "POST", "", data)["id"]
        for role in ROLES[1:]:
            users[role].get(link := invite(owner, project, role))
            users[role].post(link, username=role, **NEW_PASSWORD)
        if project == 2:
            plan, logo = ("plan.png", drawing((240, 120), "PNG")), ("logo.jpg", drawing((60, 30), "JPEG"))
            engineer.post("/projects/2/uploads/", {"file": plan}, caption="Plattegrond")
            engineer.post("/projects/2/uploads/", {"file": logo}, is_logo="on")
        calculate(api, project)
        issue(api, project, number=1, note="Voor de vergunning", language="nl")
    invite(owner, 1, "reader")

    # A round of review of the office, which ends in a second revision.
    copy = urlsplit(reviewer.post("/projects/2/revisions/1/what-if/").url).path.split("/")[2]
    calculate(Visitor(server, new_token(reviewer)), copy)
    reviewer.post("/projects/2/revisions/1/remarks/", about="Bezetting", text="Er staan 60 bureaus.")
    reviewer.post("/projects/2/revisions/1/remarks/", text="Nagerekend; één vraag blijft.", what_if=1)
    engineer.post("/projects/2/remarks/1/", text="Gewijzigd in 60.")
    reviewer.post("/projects/2/remarks/1/settle/")
    reviewer.post("/projects/2/revisions/1/advice/", decision="conditional", text="Pas de bezetting aan.")
    (floor,) = send(api, "GET", "2/compartments/")["results"]
    send(api, "PUT", f"2/compartments/{floor['id']}/", floor | {"data": floor["data"] | {"occupants": 60}})
    calculate(api, 2)
    issue(api, 2, number=2, note="More occupants", language="en")
    reviewer.post("/projects/2/revisions/2/advice/", decision="agreed")
    return users, token


def crawl(user):
    """Every page and download that links lead to."""
    found, waiting = {}, ["/"]
    while waiting:
        if (path := waiting.pop(0)) in found:
            continue
        response = user.get(path)
        assert response.ok, path
        found[path] = content(response)
        if "html" in response.headers["Content-Type"]:
            links = map(unescape, re.findall(r'(?:href|src)="(/[^"#]*)', response.text))
            waiting += [link for link in links if not link.startswith(("/static/", "/api/"))]
    return found


def read_api(api):
    paths = ["/api/v1/projects/"]
    for project in send(api, "GET", "")["results"]:
        base = f"/api/v1/projects/{project['id']}/"
        lists = ("objectives", "compartments", "scenarios", "runs", "revisions", "remarks")
        paths += [base, *(f"{base}{name}/" for name in ("file", "details", *lists))]
        for name, key in (("runs", "id"), ("revisions", "number")):
            paths += [f"{base}{name}/{row[key]}/" for row in api.get(f"{base}{name}/").json()["results"]]
    return {path: content(api.get(path)) for path in paths}


def make(programs, folder):
    command = programs / "brandconcept"
    examples = [yaml.safe_load(subprocess.check_output([command, "example", name])) for name in EXAMPLES]
    with own_environment(folder / "data") as env:
        with serving_with(env, folder, command) as server:
            users, token = fill(server, examples)
            seen = {role: crawl(user) for role, user in users.items()}
            seen["api"] = read_api(Visitor(server, token))
            for user in users.values():
                user.post("/sign-out/")
        subprocess.run([command, "backup", HERE / "backup.gz"], env=env, check=True)
        env["DJANGO_SETTINGS_MODULE"] = "config.settings"
        names = subprocess.check_output([programs / "python", "-P", HERE / "names.py"], env=env, cwd=folder)
    with closing(sqlite3.connect(folder / "data" / "brandconcept.sqlite3")) as database:
        database.execute("VACUUM INTO ?", [str(folder / "whole.sqlite3")])
    (HERE / "brandconcept.sqlite3.xz").write_bytes(lzma.compress((folder / "whole.sqlite3").read_bytes()))
    (HERE / "seen.json.xz").write_bytes(lzma.compress(json.dumps({"token": token, "seen": seen}).encode()))
    (HERE / "names.json").write_bytes(names)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        make(Path(sys.argv[1]).absolute(), Path(scratch))
