"""Work that every web process would otherwise do during its first pages. They are forked after it."""

import gc

from django.urls import get_resolver


def warm_up() -> None:
    get_resolver().reverse_dict  # noqa: B018 (imports every view)
    # A full collection walks every library, which stops all pages for a quarter of a second.
    gc.collect()
    gc.freeze()
