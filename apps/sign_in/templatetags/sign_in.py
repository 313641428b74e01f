"""The button that signs in through the provider."""

from typing import Any

from django import template
from django.conf import settings

register = template.Library()


@register.inclusion_tag("sign_in/provider_button.html")
def provider_button(then: str = "", invitation: str = "") -> dict[str, Any]:
    """Shows nothing without a provider. The token of an `invitation` lets a newcomer make an account."""
    return {"provider": settings.OIDC_ISSUER and settings.OIDC_NAME, "then": then, "invitation": invitation}
