"""The parts of the report that the engineer writes: texts, stakeholders and other measures."""

from firecalc.building.measures import Discipline
from firecalc.core.inputs import Input, entry, name_entry, prose_entry
from firecalc.core.messages import N_

MOST_ROWS = 200


class Narrative(Input):
    """The engineer's texts, in Markdown. Each opens the report's chapter of the same name."""

    building: str = prose_entry(
        N_("Building and use"), N_("Its place, layout and functions, and how the brigade reaches it.")
    )
    risks: str = prose_entry(
        N_("Risk analysis"), N_("How a fire could start and spread, and what it would harm.")
    )
    objectives: str = prose_entry(N_("Objectives"), N_("The rules and documents that apply."))
    measures: str = prose_entry(N_("Measures"), N_("How they work together."))
    conditions: str = prose_entry(N_("Conditions of use"), N_("Besides those that follow from the input."))
    conclusion: str = prose_entry(N_("Conclusion"), N_("Follows the conclusion that comes from the results."))


class Stakeholder(Input):
    name: str = name_entry()
    interest: str = entry(N_("Interest"), min_length=1, max_length=1000)


class OwnMeasure(Input):
    """A measure that the engineer lists, besides those that the calculations rely on."""

    measure: str = entry(N_("Measure"), min_length=1, max_length=1000)
    discipline: Discipline = entry(N_("Discipline"))


class NarrativeInput(Input):
    """The fields of the project document that hold the engineer's own words."""

    narrative: Narrative = entry(N_("Text"), Narrative())
    stakeholders: list[Stakeholder] = entry(N_("Stakeholders"), [], max_length=MOST_ROWS)
    measures: list[OwnMeasure] = entry(N_("Other measures"), [], max_length=MOST_ROWS)
