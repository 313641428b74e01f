"""The tag that tells a page with a waiting job how the workers are."""

from django import template

from apps.scenarios.chunks import living_workers

register = template.Library()


@register.simple_tag
def state_of_workers() -> str:
    """Give "absent" or "stuck" when no job can start, and otherwise "working"."""
    takes_work = list(living_workers().values_list("takes_work", flat=True))
    if not takes_work:
        return "absent"
    return "working" if any(takes_work) else "stuck"
