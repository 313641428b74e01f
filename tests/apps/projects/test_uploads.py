import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from PIL import Image

from firecalc import Project
from tests.support.pictures import picture


@pytest.fixture
def upload(owner, project):
    return lambda content, **fields: owner.post(
        reverse("uploads", args=[project.pk]),
        {"file": SimpleUploadedFile("Ground floor.png", content)} | fields,
    )


def test_plans_and_the_logo_survive_export_and_import(owner, project, upload):
    upload(picture("PNG", mode="RGBA"))
    upload(picture("JPEG", mode="CMYK"), caption="Roof")
    upload(picture("PDF", pages=2), caption="Section")
    for _ in range(2):
        upload(picture("PNG"), is_logo="on")
    exported = owner.get(reverse("project-export", args=[project.pk])).content
    document = Project.read(exported)
    assert [plan.caption for plan in document.plans] == [
        "Ground floor",
        "Roof",
        "Section (1/2)",
        "Section (2/2)",
    ]
    assert project.uploads.count() == 5
    copy = owner.post(reverse("project-import"), {"file": SimpleUploadedFile("p.yaml", exported)}).url
    again = Project.read(owner.get(f"{copy}export/").content)
    assert again.model_copy(update={"project": document.project}) == document


def test_a_photograph_is_turned_upright(project, upload):
    exif = Image.Exif()
    exif[0x0112] = 6
    upload(picture("JPEG", exif=exif))
    assert Image.open(io.BytesIO(project.uploads.get().content)).size == (40, 60)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"<svg xmlns='http://www.w3.org/2000/svg'/>", "not a PNG, JPEG or PDF"),
        (picture("PNG")[:50], "not a PNG, JPEG or PDF"),
        (b"%PDF-1.7 cut short", "not a PNG, JPEG or PDF"),
        (picture("PDF", pages=11), "more than 10 pages"),
        (picture("PNG", (9100, 9100), "1"), "more than 80 megapixels"),
    ],
    ids=["svg", "cut png", "cut pdf", "long pdf", "huge png"],
)
def test_a_file_that_cannot_be_a_figure_is_refused_with_its_cause(project, upload, content, cause):
    assert cause in upload(content).text
    assert not project.uploads.exists()
