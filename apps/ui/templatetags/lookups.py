"""Filters and tags that look up a value, or a subject's template. `SubjectPages` lists those templates."""

from collections.abc import Mapping
from typing import Any

from django import template

from apps.ui.style_sheets import SHARED_STYLE_SHEETS
from firecalc.project.subjects import SUBJECTS
from firecalc.scenario.subject_name import SubjectName

register = template.Library()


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
    """The name of a partial in the subject's `texts.html`, for `{% include %}`."""
    return f"{subject}/texts.html#{name}"


@register.simple_tag
def all_subjects() -> list[SubjectName]:
    """Every subject, in the order of the report."""
    return list(SUBJECTS)


@register.simple_tag
def shared_style_sheets() -> tuple[str, ...]:
    """The static paths of the style sheets that the PDF uses too."""
    return SHARED_STYLE_SHEETS
