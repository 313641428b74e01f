"""The interface through which the pages and the report show a subject, and how to find a subject's pages."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Sequence
from functools import cache
from typing import Any, Generic, NamedTuple, TypeVar

from django.conf import settings
from django.utils.module_loading import import_string

from apps.projects.models import Project
from apps.ui.forms import Options
from apps.ui.layout import Layout
from firecalc.building.compartment import Compartment
from firecalc.scenario.analysis import AssessmentT, ComparisonRow, SituationT
from firecalc.scenario.subject_name import SubjectName

RowT = TypeVar("RowT", bound=ComparisonRow)


class SummaryHeading(NamedTuple):
    """The heading of a column of key figures, in the reader's language."""

    label: str
    unit: str = ""
    """The unit, or another word that is printed small after the label."""


class SummaryCell(NamedTuple):
    """One key figure of a scenario, in the reader's language."""

    text: str
    note: str = ""
    """A few words that are printed small below the text."""
    style: str = ""
    """The CSS classes of the text."""


class RunButton(NamedTuple):
    """A button that starts a calculation. It posts its `name`, which `changes_before_run` then reads."""

    name: str
    label: str


class SubjectPages(ABC, Generic[SituationT, AssessmentT, RowT]):
    """One subject's forms, and the context of its templates in `templates/<name>/`.

    A subject must set the attributes that have no value here, and implement the abstract methods. The rest
    is optional. Every situation passed in has the scenario's changed values filled in. A context holds its
    charts in a dictionary under `charts`, so that the report can draw them all at once.

    A subject needs four templates:

    - `preview.html`, beside the scenario's form;
    - `result.html`, on the results page and in the report;
    - `comparison.html`, for the scenarios that share a compartment and an objective;
    - `texts.html`, with five partials that the shared pages include:
        - `criteria`: what `objective` demands, in one line.
        - `conclusion`: what `result` means for `objective`, in a few sentences.
        - `scope`: what the verdict does not cover, for the report's summary.
        - `method`: a heading and paragraphs for the report's appendix on the method.
        - `sources`: list items with literature. Every subject is asked, also one that the report's
          `subjects` lack, because another chapter may rest on its literature.

    It may add `overview.html` for all compartments together, a template named after each further analysis
    (`remedies.html`), and parts that only its own templates include.
    """

    name: SubjectName
    objective_layout: Layout
    scenario_layout: Layout
    compartment_fields: Collection[str] = ()
    """Compartment fields that the report prints only if a subject that lists them is in the project."""
    has_quantities_in_rows: bool = False
    """Whether a scenario has rows of its own, such as steel members, whose numbers can be varied."""
    urlconf: str = ""
    """The module with its own routes, which lie under that of a scenario."""

    # Forms

    def new_objective_data(self, project: Project) -> dict[str, Any]:
        """Give the values with which the form of a new objective starts."""
        return {}

    @abstractmethod
    def new_scenario_data(self, compartment: Compartment) -> dict[str, Any]:
        """Give the values with which the form of a new scenario starts, its name included."""

    def options(self) -> dict[str, Options]:
        """Give the options of the scenario's fields that are chosen from a table, by field name."""
        return {}

    def apply_action(self, action: str, texts: dict[str, str]) -> dict[str, str]:
        """Give the scenario form's texts after a button of its layout was pressed."""
        return texts

    def run_buttons(self, scenario: Any, result: AssessmentT) -> list[RunButton]:
        """Give the subject's own buttons for the page of a scenario whose result is up to date."""
        return []

    def changes_before_run(self, posted: Mapping[str, Any]) -> dict[str, Any]:
        """Give the scenario's fields that the pressed button sets before the calculation starts."""
        return {}

    # Results

    @abstractmethod
    def preview_context(self, situation: SituationT) -> dict[str, Any]:
        """Calculate the context of `preview.html`, within a second.

        It must hold an `Assessment` under `result`. The caller adds the doubts of the analysis's `screen`.
        """

    @abstractmethod
    def result_context(self, situation: SituationT, result: AssessmentT) -> dict[str, Any]:
        """Give the context of `result.html`, besides `situation` and `result`."""

    @abstractmethod
    def comparison_context(
        self, objective: Any, results: Mapping[str, AssessmentT], reference: str | None
    ) -> dict[str, Any]:
        """Give the context of `comparison.html`. `results` and `reference` go by scenario name."""

    def overview_context(self, overview: Any, compartments: Sequence[Compartment]) -> dict[str, Any]:
        """Give the context of `overview.html`, if the subject makes an overview of all compartments."""
        return {"overview": overview, "compartments": compartments}

    @abstractmethod
    def summary_headings(self) -> list[SummaryHeading]:
        """Give the headings of a scenario's key figures, for every table that lists scenarios."""

    @abstractmethod
    def summary_cells(self, row: RowT) -> list[SummaryCell]:
        """Give a scenario's key figures, one for each of the `summary_headings`."""

    def unused_fields(self, situation: SituationT) -> set[str]:
        """Name the scenario's fields that play no part here, which the report leaves out."""
        return set()

    def series(self, result: AssessmentT) -> Mapping[str, Any]:
        """Give the columns of the result's CSV download, by heading."""
        return {}


@cache
def all_pages() -> dict[str, SubjectPages[Any, Any, Any]]:
    """Load the classes that the setting `SUBJECT_PAGES` lists, by subject name."""
    pages = [import_string(path)() for path in settings.SUBJECT_PAGES]
    return {item.name: item for item in pages}


def pages_of(subject: str) -> SubjectPages[Any, Any, Any]:
    return all_pages()[subject]
