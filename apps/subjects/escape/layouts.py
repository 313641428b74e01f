"""The forms of an escape objective and an escape scenario."""

from apps.scenarios import layouts
from apps.ui.layout import Section, Toggle, fields_of
from firecalc.core.messages import N_
from firecalc.escape.inputs import EscapeObjective, EscapeScenario

OBJECTIVE = [
    layouts.OBJECTIVE,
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
SCENARIO = [
    layouts.NAMED,
    Section(
        N_("Fire and measures"),
        [*layouts.FIRE_PLACE, "blocked_exits", "duration_s", "use_sprinklers", "use_smoke_control"],
        N_("Growth, heat release density and fire load are the compartment's."),
    ),
    layouts.OVERRIDES,
    layouts.uncertainties(
        N_("None, so no failure probability is computed."),
        N_("A new scenario starts with Van Herpen's variation coefficients. Check them for your building."),
    ),
    Section(N_("Monte Carlo"), [*fields_of(EscapeScenario, "sampling"), "find_remedies"], is_folded=True),
    *layouts.FIRE_DETAILS,
    Section(
        N_("ASET from another model"),
        [Toggle("external_aset", N_("Use an ASET from another model"))],
        is_folded=True,
    ),
]
