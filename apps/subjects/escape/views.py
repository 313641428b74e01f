"""Adopting a remedy: applying a change that the search for remedies proposes."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from apps.accounts.middleware import current_user
from apps.projects.access import project_for
from apps.projects.editor import free_name, store_part
from apps.projects.history import Action, record
from apps.scenarios.models import Scenario
from apps.scenarios.run_state import analysis_states
from apps.scenarios.runs import start_runs
from apps.ui.numbers import significant
from apps.ui.wording import say, translated
from firecalc import InputError, Verdict
from firecalc.core.messages import N_, Message, message
from firecalc.escape.inputs import EscapeScenario
from firecalc.escape.levers import compartment_with_installation, scenario_with_remedy
from firecalc.escape.remedies import LeverChange, Remedies


@require_POST
def adopt(request: HttpRequest, project_id: int, scenario_id: int) -> HttpResponse:
    """Apply the chosen remedy. An installation goes into the compartment, and numbers into a new scenario."""
    scenario = get_object_or_404(project_for(request, project_id).scenarios, pk=scenario_id)
    found = [
        item.result
        for item in analysis_states(scenario)
        if item.analysis.name == "remedies" and item.is_current
    ]
    changes = _chosen(found[0], request.POST.get("lever", "")) if found else []
    if not changes:
        messages.error(request, gettext("The input has changed since this search. Calculate again."))
        return redirect(scenario)
    try:
        row = _apply(request, scenario, changes)
    except InputError as error:
        messages.error(request, say(error.problems[0].message))
        return redirect(scenario)
    start_runs(row, current_user(request))
    return redirect(row)


def _chosen(found: Remedies, levers: str) -> list[LeverChange]:
    """Find the offered changes. `levers` names one lever, or those of a combination parted by spaces."""
    offered: list[list[LeverChange]] = [[item] for item in found.remedies if item.needed is not None]
    offered += [item.changes for item in found.combinations if item.is_enough]
    return next((changes for changes in offered if [item.lever for item in changes] == levers.split()), [])


@transaction.atomic
def _apply(request: HttpRequest, scenario: Scenario, changes: list[LeverChange]) -> Scenario:
    """Store the changes, and give the scenario that now has them."""
    value, room, notes = EscapeScenario.parse(scenario.plain_data()), scenario.compartment.value(), []
    for change in changes:
        room, value = (
            compartment_with_installation(room, change.lever),
            scenario_with_remedy(value, change.lever, change.overrides),
        )
    if room != scenario.compartment.value():
        notes = store_part(scenario.compartment, room)
        record(request, scenario.project, Action.SAVED, room.name)
        scenario.refresh_from_db()
    row, update = scenario, {}
    if amounts := [_amount(change) for change in changes if not change.is_installation]:
        row = Scenario(project=scenario.project)
        name = free_name(", ".join([scenario.name, *amounts]), {item.name for item in row.siblings()})
        update = {"name": name, "description": ""}
        notes += _retire(scenario)
    store_part(row, value.model_copy(update=update | {"find_remedies": False}))
    record(request, scenario.project, Action.SAVED, row.name)
    for note in notes:
        messages.warning(request, say(note))
    return row


def _retire(scenario: Scenario) -> list[Message]:
    """Stop a failing scenario from counting, since it would keep its objective unmet beside its variant."""
    result, value = analysis_states(scenario)[0].result, scenario.value()
    if not value.counts or result is None or (result.by_numbers or result).verdict == Verdict.MET:
        return []
    store_part(scenario, value.model_copy(update={"counts_for_verdict": False, "find_remedies": False}))
    template = N_("The new scenario takes the place of “{name}”, which now serves only as a comparison.")
    return [message("retired", template, name=scenario.name)]


def _amount(change: LeverChange) -> str:
    return (
        f"{translated(change.lever.label).lower()} {significant(change.needed or 0, 4)} {change.unit}".strip()
    )
