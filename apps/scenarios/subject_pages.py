from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from typing import Any, Generic, TypeVar

from apps.ui.forms import Options
from apps.ui.layout import Layout
from firecalc.building.compartment import Compartment
from firecalc.core.results import Assessment
from firecalc.scenario.fire_scenario import FireSituation
from firecalc.scenario.situation import Situation

SituationT = TypeVar("SituationT", bound=Situation)
AssessmentT = TypeVar("AssessmentT", bound=Assessment)


class SubjectPages(ABC, Generic[SituationT, AssessmentT]):
    """Every situation passed in is an effective one. Charts go under `charts`, in a dictionary."""

    layout: Layout
    compartment_fields: Collection[str] = ()
    """Those that a report without this subject, or another that names them, leaves out."""

    @abstractmethod
    def starting_data(self, compartment: Compartment) -> dict[str, Any]:
        """Of a new scenario, with its name."""

    def options(self) -> dict[str, Options]:
        return {}

    def applied(self, action: str, texts: dict[str, str]) -> dict[str, str]:
        """The form's texts after a button of the layout was pressed."""
        return texts

    @abstractmethod
    def preview(self, situation: SituationT) -> dict[str, Any]:
        """For `preview.html`, within a second. It holds a `result` whose doubts are not weighed yet."""

    @abstractmethod
    def context(self, situation: SituationT, result: AssessmentT) -> dict[str, Any]:
        """For `result.html`."""

    @abstractmethod
    def comparison(
        self, objective: Any, results: Mapping[str, AssessmentT], reference: str | None
    ) -> dict[str, Any]:
        """For `comparison.html`, from the results by their scenario's name."""

    def unused(self, situation: SituationT) -> set[str]:
        """The scenario's fields that play no part here, which the report leaves out."""
        return set()

    def series(self, result: AssessmentT) -> Mapping[str, Any]:
        """The columns of the download."""
        return {}


def unused_of_fire(situation: FireSituation) -> set[str]:
    room, has_curve = situation.compartment, situation.scenario.fire.hrr_kw is not None
    is_used = {
        "use_sprinklers": room.sprinklers is not None,
        "use_smoke_control": bool(room.roof_vents or room.fans),
        "fire.curve_factor": has_curve,
        "model.curve_merges_at_flashover": has_curve,
    }
    return {name for name in is_used if not is_used[name]}
