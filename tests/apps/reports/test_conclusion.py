"""The conclusion on the pages, in the API, in issued revisions and in `verify`.

The files in `tests/release_0_1` were made by that release, and stand for what users have stored.
"""

import io
import json
from pathlib import Path

import pytest
from django.urls import reverse
from django.utils.html import strip_tags
from pypdf import PdfReader, PdfWriter

from apps.exchange.project_import import create_project
from apps.reports.edition import Edition
from apps.reports.pdf import render_html, render_pdf
from config.cli import main
from firecalc import ProjectResults
from tests.apps.clients import with_token
from tests.support.buildings import building, objective, room, steel
from tests.support.projects import KANTOOR

RELEASE_0_1 = Path(__file__).parents[2] / "release_0_1"
OLD_PDF = (RELEASE_0_1 / "sound-office.pdf").read_bytes()


def words(html):
    return " ".join(strip_tags(html).split())


@pytest.fixture
def project(owner):
    """Its steel is met in one of three compartments, and the Bbl asks 90 minutes of all."""
    rooms = room(), room("B", structure_resistance_min=60), room("C")
    parts = {"objectives": [objective("structure", required_resistance_min=90)], "scenarios": [steel()]}
    return create_project(building(*rooms, top_m=8, **parts), owner.user)


def test_the_overview_is_not_green_where_the_law_is_red(owner, project, work):
    owner.post(reverse("project-run", args=[project.pk]))
    work()
    text = words(owner.get(project.get_absolute_url(), headers={"accept-language": "en"}).text)
    assert (
        "In “B”, the fire resistance of the structure is 60 minutes; article 4.17(4) asks at least 90."
        in text
    )
    assert "Shown for 1 of 3 compartments." in text


def test_a_new_structure_objective_starts_with_the_minutes_of_the_bbl(owner, project):
    page = owner.get(reverse("objective-new", args=[project.pk]), {"subject": "structure"})
    assert page.context["form"].texts["required_resistance_min"] == "90"


def test_the_api_gives_the_conclusion_of_the_draft_and_of_a_revision(owner, project, issue):
    issue()
    api = with_token(owner.user)
    draft = api.get(reverse("api-conclusion", args=[project.pk])).json()
    issued = api.get(reverse("api-revision", args=[project.pk, 1])).json()
    assert draft["conclusion"]["verdict"] == "not_met"
    assert draft["conclusion"] == issued["conclusion"] == issued["results"]["conclusion"]
    assert (draft["bbl"], draft["equivalences"]) == (issued["results"]["bbl"], [])


def test_a_revision_of_release_0_1_shows_what_it_was_issued_with():
    edition = Edition.model_validate_json((RELEASE_0_1 / "shop-under-flats.json").read_text())
    assert ProjectResults(edition.restored.project, {}).conclusion().verdict == "not_met"
    text = words(render_html(edition, "en"))
    for issued in (
        "Met The project has no objectives, so nothing is calculated. The checked rules of the Bbl are met.",
        "Fire resistance of the structure 4.17 ≥ 90 min 90 min Met",
        "Exits: 2, together 2.4 m wide",
    ):
        assert issued in text
    assert "4.17(1)" not in text


def test_the_report_says_which_of_two_fractiles_is_used():
    # Nieman's table A.1 gives an office 570 MJ/m²; EN 1991-1-2, table E.4, has Gumbel's 511.
    text = words(render_html(Edition.of(ProjectResults(KANTOOR, {})), "en"))
    assert "570 MJ/m², and the design fire uses that" in text
    assert "whose 80 % fractile is 511 MJ/m²" in text


def pdf_of(project):
    return render_pdf(Edition.of(ProjectResults(project, {})), "en")


def with_files(pages_of, files):
    writer = PdfWriter()
    for page in PdfReader(io.BytesIO(pages_of)).pages:
        writer.add_page(page)
    for name, content in files.items():
        writer.add_attachment(name, content)
    writer.write(output := io.BytesIO())
    return output.getvalue()


def files_of(pdf):
    return {name: contents[0] for name, contents in PdfReader(io.BytesIO(pdf)).attachments.items()}


@pytest.fixture
def verify(tmp_path, capsys):
    def run(pdf):
        (tmp_path / "report.pdf").write_bytes(pdf)
        return main(["verify", str(tmp_path / "report.pdf")]), capsys.readouterr().out

    return run


def test_verify_ties_the_pages_to_their_attachments(verify):
    failing, sound = pdf_of(building(room(wbdbo_min=30))), pdf_of(building(room()))
    status, printed = verify(failing)
    assert (status, printed.splitlines()[:2]) == (0, ["Project: Proef", "Verdict: Not met (not_met)"])
    digest = printed.split("Digest:")[1].split()[0]
    assert digest in PdfReader(io.BytesIO(failing)).pages[-1].extract_text()
    for pages, files in ((failing, sound), (sound, OLD_PDF), (OLD_PDF, sound)):
        status, printed = verify(with_files(pages, files_of(files)))
        assert (status, "The pages carry this digest" in printed) == (1, False)


def test_verify_accepts_a_report_of_release_0_1_and_says_so(verify):
    status, printed = verify(OLD_PDF)
    assert (status, "Made by: Brandconcept 0.1.0" in printed, "printed no digest" in printed) == (
        0,
        True,
        True,
    )


@pytest.mark.parametrize(
    ("name", "old", "new", "expected"),
    [
        ("project.yaml", b"name: Proef", b"name: Proe", "not those of the project “Proe”"),
        ("results.json", b'"verdict": "met"', b'"verdict": "not_met"', "The verdict on the pages (met)"),
        ("results.json", b'"required": 90.0', b'"required": 60.0', "required: the report has 60.0"),
    ],
)
def test_verify_catches_other_attachments_in_a_report_of_release_0_1(verify, name, old, new, expected):
    files = files_of(OLD_PDF)
    status, printed = verify(with_files(OLD_PDF, files | {name: files[name].replace(old, new)}))
    assert (status, expected in printed) == (1, True)


@pytest.mark.parametrize("results", [[], {}, {"versions": {"brandconcept": "0.1.0"}, "scenarios": [1]}])
def test_verify_refuses_damaged_results(verify, results):
    files = files_of(OLD_PDF) | {"results.json": json.dumps(results).encode()}
    assert verify(with_files(OLD_PDF, files))[0] == 2
