"""Filters and tags that look up a value, or a subject's template.

A subject's folder in `templates/` holds:

- `preview.html`, beside the scenario's form;
- `result.html`, on the results page and in the report;
- `comparison.html`, for the scenarios that share a compartment and an objective;
- `summary_head.html` and `summary_cells.html`, the columns of a scenario's key figures;
- `texts.html`, with the partials that `subject_text` lists.

It may add `overview.html` for all compartments together, a template named after each further analysis
(`remedies.html`), and parts that only its own templates include.
"""

from collections.abc import Mapping
from typing import Any

from django import template

from firecalc.project.subjects import SUBJECTS
from firecalc.scenario.subject_name import SubjectName

register = template.Library()


@register.filter
def with_key(pairs: list[tuple[Any, Any]], key: Any) -> list[tuple[Any, Any]]:
    """The pairs whose first item is `key`."""
    return [pair for pair in pairs if pair[0] == key]


@register.filter
def value_for(mapping: Mapping[str, Any] | None, key: str) -> Any:
    """The mapping's value for `key`, or None when either is missing."""
    return mapping.get(key) if mapping else None


@register.filter
def subject_template(subject: str, name: str) -> str:
    """The name of a template in the subject's folder, for `{% include %}`."""
    return f"{subject}/{name}.html"


@register.filter
def subject_text(subject: str, name: str) -> str:
    """The name of a partial in the subject's `texts.html`, for `{% include %}`.

    - `criteria`: what `objective` demands, in one line.
    - `conclusion`: what `result` means for `objective`, in a few sentences.
    - `scope`: what the verdict does not cover, for the report's summary.
    - `method`: a heading and paragraphs for the report's appendix on the method.
    - `sources`: list items with literature. Every subject is asked, also one that the report's `subjects`
      lack, because another chapter may rest on its literature.
    """
    return f"{subject}/texts.html#{name}"


@register.simple_tag
def all_subjects() -> list[SubjectName]:
    """Every subject, in the order of the report."""
    return list(SUBJECTS)
