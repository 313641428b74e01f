"""Tags that sum up results: a scenario's key figures, an objective's coverage and the conclusion."""

from typing import Any, NamedTuple

from django import template
from django.utils.translation import gettext

from apps.scenarios.subject_pages import pages_of
from firecalc.core.messages import Message
from firecalc.project.conclusion import Conclusion
from firecalc.project.results import Coverage
from firecalc.scenario.analysis import ComparisonRow

register = template.Library()

MOST_OPEN_POINTS = 6


class ShortConclusion(NamedTuple):
    """What a project's main page shows of the conclusion, below its headline."""

    open_points: list[Message]
    """The first few open points."""
    has_more_points: bool
    limits: list[Message]
    """Only the limit that names the compartments without a scenario that counts."""


@register.inclusion_tag("scenarios/summary.html#headings")
def summary_headings(subject: str) -> dict[str, Any]:
    """The headings of the subject's key figures, as `<th>` elements."""
    return {"headings": pages_of(subject).summary_headings()}


@register.inclusion_tag("scenarios/summary.html#cells")
def summary_cells(subject: str, row: ComparisonRow) -> dict[str, Any]:
    """One scenario's key figures, as `<td>` elements."""
    return {"cells": pages_of(subject).summary_cells(row)}


@register.simple_tag
def summary_colspan(subject: str, plus: int) -> int:
    """The `colspan` of a cell that stands in for the subject's key figures and `plus` further columns."""
    return len(pages_of(subject).summary_headings()) + plus


@register.simple_tag
def coverage_sentence(coverage: Coverage) -> str:
    """For how many compartments an objective is shown. Empty unless the project has several."""
    if not coverage.has_several_compartments:
        return ""
    return gettext("Shown for %(shown)s of %(total)s compartments.") % coverage._asdict()


@register.simple_tag
def short_conclusion(conclusion: Conclusion) -> ShortConclusion:
    return ShortConclusion(
        open_points=conclusion.open_points[:MOST_OPEN_POINTS],
        has_more_points=len(conclusion.open_points) > MOST_OPEN_POINTS,
        limits=[limit for limit in conclusion.limits if limit.code == "uncovered"],
    )
