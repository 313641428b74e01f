"""Work that every web process would otherwise do during its first pages. They are forked after it."""

import gc
from contextlib import suppress
from pathlib import Path

from django.conf import settings
from django.template import TemplateSyntaxError
from django.template.loader import get_template, render_to_string
from django.urls import get_resolver
from django.utils import translation

from apps.compartments.views import CompartmentEditor
from apps.exchange.project_import import examples
from apps.projects.models import Project as ProjectRow
from apps.scenarios.subject_pages import pages_of
from apps.ui.forms import InputForm, starting_texts
from config.environment import ASSETS_DIR
from firecalc import Project
from firecalc.project.results import ProjectResults, versions


def warm_up() -> None:
    _compile_templates(ASSETS_DIR / "templates")
    versions()
    for example in examples().values():
        # This reads the tables of the Bbl, and imports SciPy's distributions.
        ProjectResults(example, {}).conclusion()
    for language, _ in settings.LANGUAGES:
        with translation.override(language):
            get_resolver().reverse_dict  # noqa: B018 (imports every view)
            _render_forms(list(examples().values()))
    # A full collection walks every library, which stops all pages for a quarter of a second.
    gc.collect()
    gc.freeze()


def _compile_templates(folder: Path) -> None:
    for path in folder.rglob("*.html"):
        # A faulty template fails its own page, not the whole server.
        with suppress(TemplateSyntaxError):
            get_template(path.relative_to(folder).as_posix())


def _render_forms(projects: list[Project]) -> None:
    """Most fields of most forms hold their default, so their cached HTML serves other projects too."""
    room, editor = projects[0].compartments[0], CompartmentEditor()
    forms = [editor.form(ProjectRow(), starting_texts(type(room), room.as_data()))]
    for subject, scenario in {
        item.subject: item for project in projects for item in project.scenarios
    }.items():
        pages, texts = pages_of(subject), starting_texts(type(scenario), scenario.as_data())
        forms.append(InputForm(type(scenario), pages.scenario_layout, texts, pages.options()))
    for form in forms:
        render_to_string("ui/form.html", {"form": form, "csrf_token": "NOTPROVIDED"})
