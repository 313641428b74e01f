"""The forms of the expected loss. A scenario goes from how often it burns to what that costs."""

from apps.scenarios import layouts
from apps.subjects.loss.tree_templates import TEMPLATES
from apps.ui.layout import Rows, Section, Toggle, fields_of
from firecalc.core.messages import N_
from firecalc.loss.inputs import LossScenario

_STEPS = "questions outcomes"


def _rows(path: str, add: str, empty: str = N_("None."), **links: str) -> Rows:
    return Rows(
        path,
        [name.partition(".")[2] for name in fields_of(LossScenario, path)],
        add,
        empty=empty,
        links=links,
    )


OBJECTIVE = [
    layouts.OBJECTIVE,
    Section(
        N_("Criteria"),
        ["currency", "acceptable_annual_loss", "acceptable_annual_casualties", "acceptance_line", "must_pay"],
    ),
    Section(N_("Whether a measure pays"), ["interest_percent", "horizon_years"]),
]
SCENARIO = [
    layouts.COMPARED,
    Section(
        N_("Measures and their cost"),
        ["use_sprinklers", "investment", "upkeep_per_year"],
        N_("Every amount is in the objective's currency."),
    ),
    Section(
        N_("Fire frequency"),
        [*fields_of(LossScenario, "frequency"), Toggle("incidents", N_("Update with the plant's own fires"))],
        N_("The statistics count the fires that the brigade was called to."),
    ),
    Section(
        N_("Where fires start"),
        [
            "sector",
            _rows("parts", N_("Add a part"), N_("None: the plant counts as a whole.")),
            _rows("sources", N_("Add a source"), part="parts", fire="type_fires"),
            _rows("type_fires", N_("Add a type fire"), start=_STEPS),
        ],
        N_("Within each list the shares are scaled to add up to 100 %."),
    ),
    Section(
        N_("Event trees"),
        [_rows("questions", N_("Add a question"), if_yes=_STEPS, if_no=_STEPS, system="faults")],
        N_(
            "Each question leads to two others, or to outcomes. Several type fires can share questions. "
            "Start from a template:"
        ),
        buttons=[(name, template.title) for name, template in TEMPLATES.items()],
    ),
    Section(N_("Outcomes"), [_rows("outcomes", N_("Add an outcome")), "stop_cost_per_day", "loss_factor"]),
    Section(
        N_("Fire brigade"),
        fields_of(LossScenario, "brigade"),
        N_("Counted from ignition. Ask the brigade for its times."),
    ),
    Section(
        N_("Flashover"),
        [Toggle("flashover_room", N_("By McCaffrey, Quintiere and Harkleroad, for a small room"))],
        N_("Otherwise the zone model finds the heat release for flashover of the compartment."),
        is_folded=True,
    ),
    Section(
        N_("Fault trees"),
        [_rows("faults", N_("Add a gate or a failure"), gate="faults")],
        N_("The failures are independent. Put a common cause under an OR gate at the top."),
        is_folded=True,
    ),
    Section(
        N_("Statistical loss model"),
        [Toggle("loss_law", N_("Also make a quick estimate, by K·V^α"))],
        is_folded=True,
    ),
    layouts.OVERRIDES,
    layouts.uncertainties(
        N_("None."), N_("The values of a row appear in the list once the scenario is saved.")
    ),
    Section(N_("Monte Carlo"), fields_of(LossScenario, "sampling"), is_folded=True),
]
