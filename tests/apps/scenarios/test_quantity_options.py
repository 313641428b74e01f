"""The numbers that a scenario's form offers to change."""

from apps.scenarios.views.editor import _of_compartment
from firecalc.core.inputs import entry
from firecalc.escape.inputs import EscapeScenario
from firecalc.project.subjects import SUBJECTS
from tests.support.projects import MARKTHAL


class ScenarioWithDistance(EscapeScenario):
    distance_m: float = entry("Distance", unit="m")


def test_a_number_without_a_default_is_offered_too(monkeypatch):
    monkeypatch.setattr(SUBJECTS["escape"], "scenario_type", ScenarioWithDistance)
    # The labels are cached by content, so this objective is like no other test's.
    labels = _of_compartment(MARKTHAL.compartments[0].as_data(), [{"name": "With a distance"}])
    assert {"scenario.distance_m", "compartment.occupants"} <= labels.keys()
