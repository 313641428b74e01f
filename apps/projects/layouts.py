from apps.ui.layout import Section, fields_of
from firecalc.core.messages import N_
from firecalc.escape.inputs import EscapeObjective
from firecalc.scenario.subject_name import Subject

PROJECT = [
    Section(
        N_("Project"), ["name", "reference", "client", "address", "firm", "author", "checker", "description"]
    )
]

_NAMED = Section(N_("Objective"), ["name", "subject", "description"])
_ESCAPE = [
    _NAMED,
    Section(
        N_("Criteria"),
        fields_of(EscapeObjective, "criteria"),
        N_("Escape is unsafe once one of these is passed."),
    ),
    Section(
        N_("Acceptable failure probability"),
        [
            "decided_by",
            "acceptable_probability",
            "consequence_class",
            "fire_probability_per_m2",
            "injury_ratio",
        ],
    ),
]
_STRUCTURE = [
    _NAMED,
    Section(N_("Criteria"), ["required_resistance_min", "consequence_class", "decided_by"]),
]
_FRAME = [
    _NAMED,
    Section(N_("Criteria"), ["criterion", "limit", "tests_property", "tests_people", "tests_activities"]),
]
_LOSS = [
    _NAMED,
    Section(
        N_("Criteria"),
        ["currency", "acceptable_annual_loss", "acceptable_annual_casualties", "acceptance_line", "must_pay"],
    ),
    Section(N_("Whether a measure pays"), ["interest_percent", "horizon_years"]),
]
OBJECTIVES = {
    Subject.ESCAPE: _ESCAPE,
    Subject.STRUCTURE: _STRUCTURE,
    Subject.FRAME: _FRAME,
    Subject.LOSS: _LOSS,
}
