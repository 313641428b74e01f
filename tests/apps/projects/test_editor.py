import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from apps.compartments.views import CompartmentEditor
from apps.projects.models import Project
from apps.scenarios.documents import project_document
from apps.scenarios.views.editor import ScenarioEditor
from apps.scenarios.views.objectives import ObjectiveEditor
from apps.ui.layout import Rows, Toggle, spec_at
from firecalc.core.inputs import field_specs
from firecalc.project.subjects import SUBJECTS
from tests.support.projects import EXAMPLE_FILE, MARKTHAL


def errors(response):
    return [text for _, text in response.context["form"].errors]


@pytest.fixture
def hall(project):
    return project.compartments.get()


@pytest.mark.parametrize("editor", [ObjectiveEditor, CompartmentEditor, ScenarioEditor])
@pytest.mark.parametrize("subject", SUBJECTS)
def test_every_field_of_the_project_file_is_in_a_form(editor, subject):
    (model, layout), placed = editor().shape(subject), set()
    for item in (item for section in layout for item in section.items):
        if isinstance(item, Rows):
            placed |= {f"{item.path}.{name}" for name in (*item.fields, *item.more)}
        elif isinstance(item, Toggle):
            placed |= {f"{item.path}.{name}" for name in field_specs(spec_at(model, item.path).kind)}
        else:
            placed.add(item)
    assert placed == {
        f"{name}.{inner}" if inner else name
        for name, spec in field_specs(model).items()
        # Justifications are written beside their doubt, and an unclear value is asked in its own field.
        if name not in ("justifications", "unclear_values")
        for inner in (field_specs(spec.kind) if spec.is_model else [""])
    }


@pytest.mark.parametrize("language", ["nl", "en"])
def test_saving_a_form_untouched_changes_nothing(owner, project, submit, language):
    owner.cookies["django_language"] = language
    before = project_document(project)
    for row in (*project.objectives.all(), *project.compartments.all(), *project.scenarios.all()):
        assert submit(owner, row.url("edit")).status_code == 302
    assert submit(owner, reverse("project-edit", args=[project.pk])).status_code == 302
    assert project_document(Project.objects.get()) == before


def test_a_form_names_all_its_errors_and_keeps_what_was_typed(owner, hall, submit):
    typed = {
        "length_m": "ten",
        "occupants": "1.200",
        "growth_time_s": "0",
        "name": " ",
        "exits.0.width_m": "",
        "width_m": "80,5",
    }
    response = submit(owner, hall.url("edit"), typed)
    assert errors(response) == [
        "Name: This field is required.",
        "Length: “ten” is not a number.",
        "Growth time: Must be at least 1.",
        "Number of occupants: “1.200” can be read in two ways. Type 1200 or 1.2.",
        "Exits 1 – Width: This field is required.",
    ]
    assert all(f'value="{text}"' in response.text for text in typed.values())
    hall.refresh_from_db()
    assert hall.value() == MARKTHAL.compartments[0]


def test_a_conflict_between_fields_is_shown_at_its_row(owner, hall, submit):
    response = submit(owner, hall.url("edit"), {"exits.0.height_m": "7,5"})
    assert errors(response) == ["Exits 1 – Height: The opening reaches above the ceiling at 7 m."]


def test_rows_are_added_and_removed_and_hidden_fields_are_left_out(owner, hall, submit):
    layer = {"row": "", "material": "steel", "thickness_m": "0,001", "density_kg_m3": "left over"}
    changes = {f"walls.100000.{name}": text for name, text in layer.items()} | {
        "roof_vents.0.row": None,
        "sprinklers": None,
    }
    submit(owner, hall.url("edit"), changes)
    hall.refresh_from_db()
    value = hall.value()
    assert [(layer.material, layer.thickness_m) for layer in value.walls] == [("steel", 0.001)]
    assert (value.roof_vents, value.sprinklers) == ([], None)


def test_a_change_that_would_break_a_scenario_is_refused_and_can_then_be_mended(owner, hall, submit):
    response = submit(owner, hall.url("edit"), {"exits.0.count": "1"})
    assert "“Rookbuffering”" in errors(response)[0]
    assert hall.scenarios.first().situation().compartment.exit_count == 4
    mended = dict(response.context["form"].texts) | {
        "exits.0.count": "3",
        "version": response.context["form"].version,
    }
    assert owner.post(hall.url("edit"), mended).status_code == 302


def test_renaming_a_compartment_carries_its_scenarios_along(owner, project, hall, submit):
    submit(owner, hall.url("edit"), {"name": "Grote hal"})
    assert {scenario.compartment for scenario in project_document(project).scenarios} == {"Grote hal"}


def test_nobody_overwrites_a_teammates_change_unwarned(owner, teammate, hall, submit):
    mine = dict(owner.get(hall.url("edit")).context["form"].texts) | {"occupants": "100"}
    submit(teammate, hall.url("edit"), {"occupants": "200"})
    response = owner.post(hall.url("edit"), mine)
    assert "Someone saved this" in errors(response)[0]
    assert (
        owner.post(hall.url("edit"), mine | {"version": response.context["form"].version}).status_code == 302
    )


def test_copies_get_a_name_of_their_own(owner, project, scenario, submit):
    for _ in range(2):
        owner.post(scenario.url("copy"))
    assert [row.name for row in project.scenarios.all()][3:] == [
        "Rookbuffering (copy)",
        "Rookbuffering (copy) 2",
    ]
    assert "already in use" in errors(submit(owner, scenario.url("edit"), {"name": "RWA"}))[0]
    owner.post(reverse("project-copy", args=[project.pk]))
    assert (
        project_document(Project.objects.get(name="Markthal (copy)")).scenarios
        == project_document(project).scenarios
    )


def test_deleting_asks_first_and_spares_what_is_in_use(owner, project, hall, scenario):
    assert "cannot be undone" in owner.get(scenario.url("delete")).text
    assert project.scenarios.count() == 3
    owner.post(scenario.url("delete"))
    assert "an equivalence names it" in owner.post(hall.url("delete"), follow=True).text
    project.sheets.filter(name="rules").update(data={"equivalences": []})
    assert "these scenarios use it: RWA, Sprinklers" in owner.post(hall.url("delete"), follow=True).text
    owner.post(reverse("project-delete", args=[project.pk]))
    assert not Project.objects.exists()


def test_a_new_scenario_is_valid_as_it_is_offered(owner, project, submit):
    assert submit(owner, reverse("scenario-new", args=[project.pk])).status_code == 302
    assert len(project.scenarios.last().value().uncertainties) == 6


def test_the_previews_follow_what_is_typed_and_store_nothing(owner, project, hall, scenario, submit):
    fire, drawing = (reverse(f"{kind}-preview", args=[project.pk]) for kind in ("scenario", "compartment"))
    assert "9.6 min" in submit(owner, scenario.url("edit"), {"blocked_exits": "2"}, to=fire).text
    assert (
        "below the ceiling" in submit(owner, scenario.url("edit"), {"fire.base_height_m": "8"}, to=fire).text
    )
    assert "5000 m²" in submit(owner, hall.url("edit"), {"width_m": "50", "occupants": ""}, to=drawing).text
    assert project_document(project).compartments == MARKTHAL.compartments


def test_an_exported_project_imports_as_the_same(owner, outsider, project):
    exported = owner.get(reverse("project-export", args=[project.pk])).content
    outsider.post(reverse("project-import"), {"file": SimpleUploadedFile("hall.yaml", exported)})
    assert project_document(outsider.user.memberships.get().project) == project_document(project)


def test_a_bad_import_names_the_field_and_leaves_nothing(owner):
    content = EXAMPLE_FILE.read_bytes().replace(b"duration_s: 6000", b"duration_s: -1")
    response = owner.post(reverse("project-import"), {"file": SimpleUploadedFile("hall.yaml", content)})
    assert response.context["errors"] == [("scenarios[2].duration_s", "Must be at least 1.")]
    assert not Project.objects.exists()
