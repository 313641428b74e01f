"""Filters and tags that every template has."""

import hashlib
from collections.abc import Mapping
from typing import Any

from django import template
from django.utils.html import format_html, linebreaks
from django.utils.safestring import mark_safe
from django.utils.translation import gettext

from apps.ui import fields, formulas, markdown, numbers, tables, wording
from apps.ui.charts import Chart
from firecalc.probability.estimates import Estimate

register = template.Library()
register.filter("field_html", fields.field_html)
register.filter("say", wording.say)
register.filter("row_name", tables.row_name)
register.filter("tr", wording.translated)
register.filter("quantity_name", wording.quantity_name)

NOTHING = "–"


@register.filter
def number(value: float | None, decimals: int | None = None) -> str:
    if value is None:
        return NOTHING
    return numbers.significant(value) if decimals is None else numbers.fixed(value, decimals)


@register.filter
def risk(value: float | None) -> str:
    """Two decimals, or more where those would hide that it lies above 1."""
    return number(value, 4 if value and 1 < value < 1.005 else 2)


@register.filter
def rounded(value: float | None) -> str:
    return NOTHING if value is None else numbers.significant(value, 3)


@register.filter
def amount(value: float | None) -> str:
    """Money: whole units, or three digits when it is small."""
    return number(value, 0) if value is None or abs(value) >= 100 else rounded(value)


@register.filter
def chance(value: float) -> str:
    """A near certainty must not be rounded to 1."""
    return numbers.significant(value, 9 if value > 0.999 else 3)


@register.filter
def percent(share: float) -> str:
    return f"{rounded(100 * share)}\u00a0%"


@register.filter
def minutes(seconds: float | None) -> str:
    return NOTHING if seconds is None else numbers.fixed(seconds / 60, 1)


@register.filter
def probability(value: float | None) -> str:
    return NOTHING if value is None else numbers.significant(value, 3, keep_zeros=True)


@register.filter
def estimate(value: Estimate | None) -> str:
    """No failure seen is an upper bound, not zero."""
    if value is None:
        return NOTHING
    return probability(value.value) if value.value else f"<\u00a0{probability(value.high)}"


@register.filter
def interval(value: Estimate) -> str:
    return gettext("{low} to {high}").format(low=probability(value.low), high=probability(value.high))


@register.filter
def prose(text: str) -> str:
    """The user's text in paragraphs; it never becomes markup."""
    return mark_safe(linebreaks(text, autoescape=True)) if text else ""


@register.filter("markdown")
def from_markdown(text: str) -> str:
    return (
        format_html('<div class="narrative">{}</div>', mark_safe(markdown.markdown_html(text)))
        if text
        else ""
    )


@register.inclusion_tag("ui/anchor.html", takes_context=True)
def anchor(context: template.Context, label: str, *key: object) -> dict[str, Any]:
    """A place that a remark can be about. Its name is the same in every language and revision."""
    if "remark_counts" not in context:
        return {}
    name = f"at-{hashlib.sha256(repr(tuple(map(str, key))).encode()).hexdigest()[:12]}"
    scope = context.get("scope")
    return {
        "name": name,
        "label": f"{scope}: {label}" if scope and scope != label else label,
        "count": context["remark_counts"].get(name),
        "may_remark": context.get("may_remark"),
    }


@register.filter
def formula(text: str) -> str:
    return mark_safe(formulas.formula_html(text))


@register.filter
def of(pairs: list[tuple[Any, Any]], key: Any) -> list[tuple[Any, Any]]:
    return [pair for pair in pairs if pair[0] == key]


@register.filter
def at(mapping: Mapping[str, Any] | None, key: str) -> Any:
    return mapping.get(key) if mapping else None


@register.filter
def part(subject: str, name: str) -> str:
    """The subject's own template for this part of a page."""
    return f"{subject}/{name}.html"


@register.simple_tag(takes_context=True)
def present(context: template.Context, presentation: Any) -> str:
    """Include its template, with its context on top of the page's."""
    assert context.template
    with context.push(presentation.context):
        return context.template.engine.get_template(presentation.template).render(context)


@register.inclusion_tag("ui/chart.html", takes_context=True)
def chart(context: template.Context, item: Chart | None) -> dict[str, Any]:
    """Interactive on screen. The report passes `images`, by the identity of each chart."""
    images = context.get("images")
    if not item:
        return {}
    return {"title": item.title} | (
        {"figure": item.figure()} if images is None else {"image": images[id(item)]}
    )
