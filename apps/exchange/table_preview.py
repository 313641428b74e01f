"""Previewing an uploaded curve or inventory. The page then puts it in the form; nothing is stored."""

from collections.abc import Callable
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST

from apps.ui.forms import texts_of
from apps.ui.wording import say_problem
from firecalc import InputError
from firecalc.formats.curves.reader import read_curve
from firecalc.formats.inventories.reader import read_inventory
from firecalc.formats.spreadsheets.choices import ChoiceNeededError, UserChoices
from firecalc.formats.spreadsheets.grids import LARGEST_TABLE_BYTES

DRAWN_POINTS = 2000
LISTED_POINTS = 6


def _preview(
    request: HttpRequest, describe: Callable[[bytes, UserChoices, str], dict[str, Any]]
) -> HttpResponse:
    upload = request.FILES.get("file")
    content, file_name = (upload.read(LARGEST_TABLE_BYTES + 1), upload.name or "") if upload else (b"", "")
    choices = UserChoices(
        {
            name.removeprefix("choice-"): request.POST.get(name, "")
            for name in request.POST
            if name.startswith("choice-")
        }
    )
    try:
        context = describe(content, choices, file_name)
    except ChoiceNeededError:
        context = {"needs_choice": True}
    except InputError as error:
        context = {"errors": [say_problem(problem) for problem in error.problems]}
    context["questions"] = [(question, say_problem(question.problem)) for question in choices.questions]
    return render(request, "exchange/table_preview.html", context)


def _curve(content: bytes, choices: UserChoices, file_name: str) -> dict[str, Any]:
    found = read_curve(content, choices, file_name)
    points = found.hrr_kw
    end_s, peak_kw = points[-1][0], max(hrr_kw for _, hrr_kw in points)
    drawn = [*points[:: 1 + len(points) // DRAWN_POINTS], points[-1]]
    return {
        "notices": found.notices,
        "points": points,
        "first_points": points[:LISTED_POINTS],
        "has_more_points": len(points) > LISTED_POINTS,
        "end_s": end_s,
        "peak_kw": peak_kw,
        "line": " ".join(
            f"{400 * time_s / (end_s or 1):.1f},{80 - 78 * hrr_kw / (peak_kw or 1):.1f}"
            for time_s, hrr_kw in drawn
        ),
        "filling": {"field": "fire.hrr_kw", "text": texts_of({"curve": points})["curve"]},
    }


def _inventory(content: bytes, choices: UserChoices, _file_name: str) -> dict[str, Any]:
    found = read_inventory(content, choices)
    rows = [texts_of(item.as_data()) for item in found.inventory]
    return {
        "notices": found.notices,
        "items": found.inventory,
        "filling": {"field": "inventory", "rows": rows},
    }


@require_POST
def curve(request: HttpRequest) -> HttpResponse:
    return _preview(request, _curve)


@require_POST
def inventory(request: HttpRequest) -> HttpResponse:
    return _preview(request, _inventory)
