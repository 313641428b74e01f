"""Rendering form fields with a cache, since a form has hundreds of them and most rarely change."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from apps.ui.forms import Field

MOST_KEPT, LONGEST_KEPT = 3000, 200


@dataclass(frozen=True)
class _Keyed:
    """A field that is hashed by all that its HTML depends on."""

    key: tuple[Any, ...]
    item: Field = field(compare=False)


@lru_cache(MOST_KEPT)
def _render(keyed: _Keyed) -> SafeString:
    return render_to_string("ui/field.html", {"field": keyed.item})


def field_html(item: Field) -> SafeString:
    """Render a field. One with errors or a long text is not cached."""
    options = None if item.options is None else tuple(item.options)
    keyed = _Keyed(
        (
            get_language(),
            item.name,
            id(item.spec),
            item.text,
            item.is_off,
            options,
            item.links,
            tuple(item.suggestions),
        ),
        item,
    )
    return (_render.__wrapped__ if item.errors or len(item.text) > LONGEST_KEPT else _render)(keyed)
