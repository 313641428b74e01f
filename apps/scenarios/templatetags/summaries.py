"""Tags that put a scenario's key figures in a table, in the columns that its subject chooses."""

from typing import Any

from django import template

from apps.scenarios.subject_pages import pages_of
from firecalc.scenario.analysis import ComparisonRow

register = template.Library()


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
