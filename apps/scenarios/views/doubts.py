"""Justifying a doubt, and taking that back."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from apps.projects.access import locked_project_for
from apps.projects.editor import store_part
from apps.projects.history import Action, record
from apps.projects.models import AUTHORS
from apps.scenarios.justification_forms import Refusal
from apps.scenarios.models import Scenario
from apps.scenarios.run_state import analysis_states, result_to_show
from apps.scenarios.views.results import results_page
from apps.ui.wording import say
from firecalc import InputError
from firecalc.core.messages import N_
from firecalc.core.results import Doubt
from firecalc.scenario.inputs import Justification


@require_POST
@transaction.atomic
def justify(request: HttpRequest, project_id: int, scenario_id: int) -> HttpResponse:
    rows = locked_project_for(request, project_id, AUTHORS).scenarios
    scenario, state = (row := get_object_or_404(rows, pk=scenario_id)), analysis_states(row)[0]
    doubts = result_to_show(scenario, state).doubts if state.is_current else []
    code, reason = request.POST.get("code", ""), request.POST.get("reason", "").replace("\r\n", "\n")
    is_withdrawn = "withdraw" in request.POST
    try:
        _store(scenario, doubts, code, None if is_withdrawn else reason)
    except InputError as error:
        # The page comes back with what was typed, so that it is not lost.
        return results_page(request, scenario, Refusal(code, reason, say(error.problems[0].message)))
    record(request, scenario.project, Action.WITHDREW if is_withdrawn else Action.JUSTIFIED, scenario.name)
    messages.success(
        request,
        gettext("The justification is withdrawn.")
        if is_withdrawn
        else gettext("The justification is saved."),
    )
    return redirect(scenario)


def _store(scenario: Scenario, doubts: list[Doubt], code: str, reason: str | None) -> None:
    """Store the justification of one doubt, or withdraw it if `reason` is None. Raises `InputError`."""
    doubt = next((item for item in doubts if item.code == code and item.can_be_justified), None)
    if doubt is None:
        template = N_("The input has changed since this doubt was shown. Calculate again.")
        raise InputError.single("changed", template)
    value, present = scenario.value(), {item.code for item in doubts}
    # This one takes the place of an earlier one of its kind that has lapsed.
    kept = [
        item
        for item in value.justifications
        if item.code != code and (item.code in present or item.reason != doubt.lapsed_reason)
    ]
    added = [] if reason is None else [Justification.parse({"code": code, "reason": reason})]
    store_part(scenario, value.model_copy(update={"justifications": [*kept, *added]}))
