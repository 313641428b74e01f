import base64
import io
import json
import re

import pytest
from django.utils import translation
from django.utils.html import strip_tags
from pypdf import PdfReader, PdfWriter

from apps.reports import pdf
from apps.reports.conclusions import conclude
from apps.reports.edition import Edition
from apps.scenarios.presentation import comparisons
from apps.ui.markdown import markdown_html
from config.cli import main
from firecalc import Project, ProjectResults, Verdict, run_project
from tests.support.pictures import picture
from tests.support.projects import MARKTHAL, situation

MARKUP = '<img src="file:///missing.png">&amp;{x}%{y}'


def one_scenario(**changes):
    given = situation(**changes).as_data()
    return Project.parse(MARKTHAL.as_data() | {f"{name}s": [part] for name, part in given.items()})


@pytest.fixture
def words(monkeypatch):
    """The report's text, without drawing its figures."""
    monkeypatch.setattr(pdf, "svg_images", lambda figures: [b""] * len(figures))
    return lambda results, language="en": " ".join(
        strip_tags(pdf.render_html(Edition.of(results), language)).split()
    )


@pytest.fixture(scope="module")
def dutch_pdf():
    data = one_scenario(description=MARKUP).as_data()
    data["project"]["name"] = MARKUP
    data["narrative"]["building"] = f"**Vet** {MARKUP} ![plan](file:///missing.png)"
    data["logo"] = {"caption": MARKUP, "image_base64": base64.b64encode(picture("PNG")).decode()}
    data["plans"] = [data["logo"]]
    return pdf.render_pdf(Edition.of(run_project(Project.parse(data))), "nl")


def test_the_dutch_pdf_has_its_chapters_numbers_warnings_and_users_text_as_text(dutch_pdf):
    reader = PdfReader(io.BytesIO(dutch_pdf))
    text = " ".join(" ".join(page.extract_text() for page in reader.pages).split())
    assert [item.title for item in reader.outline if not isinstance(item, list)] == [
        "1 Samenvatting",
        "2 Gebouw en gebruik",
        "3 Risicoanalyse",
        "4 Doelstellingen en criteria",
        "5 Maatregelen",
        "6 Toets aan het Bbl",
        "7 Scenario’s en analyses",
        "8 Toets van de doelstellingen",
        "9 Gelijkwaardigheid",
        "10 Gebruiksvoorwaarden",
        "11 Conclusie",
        "Bijlage A Invoer",
        "Bijlage B Programma, methode en nauwkeurigheid",
        "Bijlage C Alle waarschuwingen",
    ]
    for expected in (
        *(
            "7,7 min",
            "0,0524",
            "Voldoet niet",
            "uit de energiebalans genomen",
            "Tijd (min)",
            "artikel 4.81",
            "1 augustus 2024",
        ),
        *(
            f"pagina 3 van {len(reader.pages)}",
            f"Figuur 1 {MARKUP}",
            "Tabel 2",
            "CONCEPT",
            f"Vet {MARKUP} ![plan]",
        ),
    ):
        assert expected in text
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    assert reader.root_object["/OutputIntents"]
    assert {item["/AFRelationship"] for item in reader.root_object["/AF"]} == {"/Source", "/Data"}


def test_verify_recomputes_a_report_and_names_a_result_that_was_altered(dutch_pdf, tmp_path, capsys):
    path = tmp_path / "report.pdf"
    path.write_bytes(dutch_pdf)
    assert main(["verify", str(path)]) == 0
    assert "not the printed text" in capsys.readouterr().out

    files, altered = PdfReader(path).attachments, PdfWriter()
    results = json.loads(files["results.json"][0])
    results["scenarios"][0]["escape"]["design"]["rset_s"] *= 0.99
    altered.add_attachment("project.yaml", files["project.yaml"][0])
    altered.add_attachment("results.json", json.dumps(results).encode())
    altered.write(path)
    assert main(["verify", str(path)]) == 1
    assert "design.rset_s" in capsys.readouterr().out

    path.write_bytes(picture("PDF"))
    assert main(["verify", str(path)]) == 2


def test_chapters_with_nothing_to_say_are_left_out(words):
    text = words(run_project(Project.parse({"format_version": 1, "project": {"name": "Empty"}})))
    assert f"Contents 1Summary 2Conclusion 1 Summary {Verdict.UNDECIDED.label}" in text


@pytest.mark.parametrize(
    ("kept", "verdict", "sentence"),
    [
        (2, "not_met", "the size is 10\u00a0000 m²; article 4.51(1) allows at most 1000 m²."),
        (3, "undecided", "The equivalence for the size of “Hal” is not shown."),
    ],
)
def test_a_met_objective_does_not_cover_for_a_rule_that_it_does_not_prove(kept, verdict, sentence):
    data = one_scenario(use_sprinklers=True, counts_for_verdict=True).as_data()
    results = run_project(Project.parse(data | {"equivalences": data["equivalences"][:kept]}))
    with translation.override("en"):
        conclusion = conclude(results)
    assert "The objective “Veilig vluchten” is met in “Hal”." in conclusion.sentences
    assert (conclusion.verdict, sentence in " ".join(conclusion.sentences)) == (verdict, True)


def test_the_conditions_of_use_follow_the_scenario_that_counts(words):
    fewer = [{"quantity": "compartment.occupants", "value": 1234}]
    text = words(run_project(one_scenario(overrides=fewer, counts_for_verdict=True, uncertainties=[])))
    assert "At most 1234 people are present." in text
    assert "Sprinklers, at most" not in text


def test_markdown_gives_layout_but_no_links_images_or_html():
    html = markdown_html("# Title\n\n*a* <script>b</script> [c](javascript:d) ![e](f.png)")
    assert re.findall(r"<(\w+)", html) == ["h3", "p", "em"]


def test_a_scenario_without_a_result_is_not_passed_off_as_met(words):
    text = words(ProjectResults(MARKTHAL, {}))
    assert "The objective “Veilig vluchten” is not shown to be met in “Hal”." in text
    assert "is met in" not in text


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"uncertainties": []}, "no uncertain inputs"),
        (
            {"external_aset": {"aset_s": 800, "deviation_s": 100, "source": "FDS study"}},
            "come from FDS study",
        ),
        ({"compartment": {"growth_time_s": 50_000}}, "not reached within the simulation"),
        (
            {"compartment": {"detection": {"kind": "heat"}}, "uncertainties": [], "duration_s": 10},
            "not detected",
        ),
        (
            {"overrides": [{"quantity": "compartment.occupants", "value": 1234}]},
            "Number of occupants 1234 3000",
        ),
        ({"find_remedies": True, "sampling": {"samples": 200}}, "Total exit width"),
        ({"fire": {"hrr_kw": [[0, 0], [60, 900]]}, "uncertainties": []}, "(60; 900)"),
    ],
)
def test_the_report_tells_of_each_kind_of_scenario(words, changes, expected):
    text = words(run_project(one_scenario(**changes)))
    assert expected in text
    assert not re.search(r"\b(nan|inf|None)\b(?!\.)", text)


def test_a_name_in_a_figure_is_not_markup():
    data = one_scenario(uncertainties=[]).as_data()
    data["scenarios"].append(data["scenarios"][0] | {"name": "<b>x</b>"})
    charts = comparisons(run_project(Project.parse(data)))[0].charts
    assert charts[0].traces[1]["name"] == "&lt;b&gt;x&lt;/b&gt;"
