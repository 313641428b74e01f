"""The draft's table of the Bbl's rules. It is cached, since a large project has over a thousand rows."""

from typing import NamedTuple

from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from apps.projects.cache import ProjectCache
from apps.projects.models import Project
from apps.reports.conclusions import rule_rows
from firecalc import ProjectResults


class _Tables(NamedTuple):
    results: ProjectResults
    by_language: dict[str | None, SafeString]


_kept = ProjectCache[_Tables](
    lambda kept: 1 + len(kept.results.by_scenario) + len(kept.results.project.compartments)
)


def rules_table(project: Project, results: ProjectResults) -> SafeString:
    """Render the table, if any rule is checked. It is kept for as long as the same `results` come."""
    tables = _kept.get(
        project.pk, lambda kept: kept.results is results, lambda: _Tables(results, {})
    ).by_language
    if (language := get_language()) not in tables:
        rules = rule_rows(results)
        tables[language] = render_to_string("reports/rules.html", {"rules": rules}) if rules else SafeString()
    return tables[language]
