import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

TWO_FIRES = 'Time (s),<b>Sofa (kW),"A""ll (kW)"\n0,0,0\n300,700,3000'


@pytest.fixture
def preview(owner):
    def post(text, name="table.csv", **choices):
        data = {f"choice-{key}": value for key, value in choices.items()}
        data["file"] = SimpleUploadedFile(name, text.encode())
        return owner.post(reverse("read-curve"), data).content.decode()

    return post


def test_nothing_can_be_used_until_a_column_is_chosen(preview):
    page = preview(TWO_FIRES)
    assert ("peak 700 kW" in page, "checked" in page, "data-use" in page) == (True, False, False)
    page = preview(TWO_FIRES, column='A"ll (kW)')
    assert ("<b>3000 kW</b>" in page, page.count("checked"), "data-use" in page) == (True, 1, True)


def test_headings_stay_text(preview):
    page = preview(TWO_FIRES)
    assert "<b>Sofa" not in page
    assert 'value="A&quot;ll (kW)"' in page


def test_after_choosing_a_dead_channel_the_other_can_still_be_chosen(preview):
    page = preview("Time (s),A (kW),B (kW)\n0,0,0\n300,0,700", column="A (kW)")
    assert "nowhere above 0" in page
    assert 'value="B (kW)"' in page


def test_a_number_that_overflows_is_no_server_error(preview):
    assert "data-use" not in preview("Time,HRR\n0,-1e308\n1e308,1e308", unit="MW", time_unit="h")


def test_an_assumed_unit_can_be_changed(preview):
    assert "<b>8000 kW</b>" in preview("0 0\n600 8", "hall.udf")
    assert "<b>8 kW</b>" in preview("0 0\n600 8", "hall.udf", unit="kW")
