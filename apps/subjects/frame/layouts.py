"""The forms of FRAME. The questionnaire is in the order in which one walks through a building."""

from apps.scenarios import layouts
from apps.ui.layout import Rows, Section
from firecalc.core.inputs import field_specs
from firecalc.core.messages import N_
from firecalc.frame.answers import Answers

_NAMES = list(field_specs(Answers))


def _from(first: str, last: str) -> list[str]:
    return _NAMES[_NAMES.index(first) : _NAMES.index(last) + 1]


def _shares(path: str) -> Rows:
    return Rows(path, ["kind", "share"], N_("Add a share"))


_QUESTIONNAIRE = [
    Section(
        N_("What can burn"),
        [
            *_from("construction", "sprinkler_density_mm_min"),
            _shares("sensitivities"),
            _shares("reactions"),
            "content_size_m",
        ],
        N_("Grey values come from the compartment, and follow it. Type over them to differ."),
    ),
    Section(N_("Size and access"), _from("floor_area_m2", "has_unreachable_loft")),
    Section(
        N_("Atrium, mezzanines or loft"),
        _from("mezzanine_area_m2", "has_gratings"),
        N_("The largest floor is the main floor. Flats that share their escape routes form one compartment."),
        is_folded=True,
    ),
    Section(N_("Smoke venting"), _from("glazing_m2", "extract_m3_h")),
    Section(N_("Sources of ignition"), _from("activity", "has_special_hazard")),
    Section(
        N_("Evacuation"),
        [
            *_from("density", "outside_exits"),
            _shares("mobilities"),
            *_from("has_limited_perception", "evacuation_time_s"),
        ],
    ),
    Section(N_("What is at stake"), _from("replacement", "added_value_share")),
    Section(
        N_("Water for fire fighting"),
        _from("reserve", "pressure_sources"),
        N_("A protection counts only once you state it."),
    ),
    Section(N_("Alarm and first attack"), _from("has_watch", "training")),
    Section(N_("Automatic protection and brigade"), _from("detectors", "works_brigade")),
    Section(N_("Fire resistance"), _from("structure_min", "sectors")),
    Section(N_("Protection of the escape"), _from("stairs", "has_automatic_venting")),
    Section(N_("Protection of the activities"), _from("has_local_detection", "has_other_sites")),
    Section(
        N_("Overridden scores"),
        [Rows("score_overrides", ["score", "value", "reason"], N_("Override a score"), empty=N_("None."))],
        N_("The report lists each with its reason."),
    ),
]
OBJECTIVE = [
    layouts.OBJECTIVE,
    Section(N_("Criteria"), ["criterion", "limit", "tests_property", "tests_people", "tests_activities"]),
]
SCENARIO = [layouts.COMPARED, *_QUESTIONNAIRE, layouts.OVERRIDES]
