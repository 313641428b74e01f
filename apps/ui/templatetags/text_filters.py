"""Filters that translate labels and messages, and turn text into HTML."""

from collections.abc import Iterable
from typing import Any

from django import template
from django.core.serializers.json import DjangoJSONEncoder
from django.utils.html import escape, format_html, linebreaks
from django.utils.safestring import mark_safe
from django.utils.translation import gettext
from pydantic_core import to_json

from apps.ui import fields, formulas, markdown, tables, wording

register = template.Library()

# `label|tr` translates a text that Python marked with N_().
register.filter("tr", wording.translated)
# `message|say` translates a message or notice of firecalc and fills in its values.
register.filter("say", wording.say)
register.filter("quantity_name", wording.quantity_name)
register.filter("row_name", tables.row_name)
register.filter("field_html", fields.field_html)


@register.filter
def names(items: Iterable[Any]) -> str:
    """The items' names, parted by commas."""
    return ", ".join(item.name for item in items)


@register.filter
def figure_script(figure: Any) -> str:
    """A figure as Django's `json_script` gives it, but several times as fast on long lists of numbers."""
    text = to_json(figure, fallback=DjangoJSONEncoder().default).decode()
    for character in "<>&":
        text = text.replace(character, f"\\u{ord(character):04X}")
    return mark_safe(f'<script type="application/json">{text}</script>')


@register.filter
def prose(text: str) -> str:
    """The user's text in paragraphs; it never becomes markup."""
    return mark_safe(linebreaks(text, autoescape=True)) if text else ""


@register.filter("markdown")
def from_markdown(text: str) -> str:
    """The user's Markdown as HTML."""
    if not text:
        return ""
    return format_html('<div class="narrative">{}</div>', mark_safe(markdown.markdown_html(text)))


@register.filter
def formula(text: str) -> str:
    """A formula in plain text as HTML, with subscripts and superscripts."""
    return mark_safe(formulas.formula_html(text))


@register.filter
def article(check: Any) -> str:
    """The article that a Bbl check cites, with its paragraph if it has one."""
    if not check.citation["paragraph"]:
        return str(check.article)
    return str(gettext("%(article)s(%(paragraph)s)") % check.citation)


@register.filter
def marked_changes(pieces: Iterable[tuple[str, str, str]]) -> str:
    """A text with its deletions and insertions marked, from pieces of kept, deleted and inserted words."""
    parts = []
    for kept, deleted, inserted in pieces:
        parts.append(escape(kept))
        if deleted:
            parts.append(format_html("<del>{}</del>", deleted))
        if inserted:
            parts.append(format_html("<ins>{}</ins>", inserted))
    return mark_safe("".join(parts))
