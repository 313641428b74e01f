"""Tags for markup that many pages share. Their templates are in `templates/ui/`."""

import hashlib
import re
from typing import Any

from django import template
from django.shortcuts import resolve_url
from django.template.loader import render_to_string
from django.utils.safestring import mark_safe

from apps.ui.charts import Chart
from firecalc.core.results import Assessment, Verdict

register = template.Library()

_SPACE_AT_END_OF_LINE = re.compile(
    r"(?<![ \n])[ \n]++(?=(?:</(?:a|b|small|span)>[ \n]*+)*(?:<br>|</(?:caption|div|h\d|li|p|td|th)>))"
)


@register.inclusion_tag("ui/verdict.html")
def verdict(value: Any) -> dict[str, Any]:
    """A verdict as a coloured badge."""
    return {"verdict": value}


@register.inclusion_tag("ui/verdict.html")
def verdict_on_part(by_numbers: Verdict, result: Assessment) -> dict[str, Any]:
    """The verdict on a part of a result as a badge, with the result's open doubts taken into account."""
    return {"verdict": result.verdict_on_part(by_numbers)}


@register.simple_block_tag
def verdict_box(content: str, value: Any) -> str:
    """A box in the verdict's colour, with its badge before the content."""
    return render_to_string("ui/verdict_box.html", {"content": content, "verdict": value})


@register.simple_block_tag
def scrolling_card(content: str) -> str:
    """A card around a table that may be wider than the screen."""
    return render_to_string("ui/scrolling_card.html", {"content": content})


@register.simple_block_tag
def copy_banner(content: str, value: str, field_id: str = "") -> str:
    """A banner with a link or token to copy. The content is its label."""
    return render_to_string("ui/copy_banner.html", {"content": content, "value": value, "field_id": field_id})


@register.inclusion_tag("ui/post_button.html")
def post_button(label: str, to: str, *url_args: object, style: str = "plain") -> dict[str, Any]:
    """A button that posts to a URL, or to a route with its arguments. `style` is the button's class."""
    return {"label": label, "url": resolve_url(to, *url_args), "style": style}


@register.simple_tag(takes_context=True)
def anchor(context: template.Context, label: str, *key: object) -> str:
    """A place that a remark can be about. Its name is the same in every language and revision."""
    if "remark_counts" not in context:
        return ""
    name = f"at-{hashlib.sha256(repr(tuple(map(str, key))).encode()).hexdigest()[:12]}"
    scope = context.get("scope")
    place = {
        "name": name,
        "label": f"{scope}: {label}" if scope and scope != label else label,
        "count": context["remark_counts"].get(name),
        "may_remark": context.get("may_remark"),
    }
    return render_to_string("ui/anchor.html", place)


@register.inclusion_tag("ui/chart.html", takes_context=True)
def chart(context: template.Context, item: Chart | None) -> dict[str, Any]:
    """A chart, interactive on screen. The PDF passes `images`, by the identity of each chart."""
    images = context.get("images")
    if not item:
        return {}
    return {"title": item.title} | (
        {"figure": item.figure()} if images is None else {"image": images[id(item)]}
    )


@register.simple_tag(takes_context=True)
def is_on_screen(context: template.Context) -> bool:
    """Whether a browser shows this, as a page or as a revision's report, rather than the PDF."""
    return bool(context.get("is_live") or not context.get("in_report"))


@register.simple_tag(takes_context=True)
def present(context: template.Context, presentation: Any) -> str:
    """Include a `Presentation`'s template, with its context on top of the page's."""
    assert context.template
    with context.push(presentation.context):
        return context.template.engine.get_template(presentation.template).render(context)


@register.simple_block_tag
def trim_line_ends(content: str) -> str:
    """The content without the spaces before a line break or the end of a block.

    A browser ignores those spaces. WeasyPrint counts them, and then wraps or misaligns a table's cells.
    """
    return mark_safe(_SPACE_AT_END_OF_LINE.sub("", content))
