"""One-time links that set a password. An administrator makes one, or its user asks for it by e-mail."""

import secrets
from datetime import timedelta
from typing import Any

from axes.utils import reset
from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext

from apps.accounts import mail
from apps.accounts.invitations import hashed
from apps.accounts.links import absolute_url
from apps.accounts.log import AccountAction, record
from apps.accounts.models import Mail, PasswordLink, User

VALID_FOR = timedelta(days=3)
BETWEEN_MAILS = timedelta(minutes=5)


def _new_path(user: User, made_by: User | None) -> str:
    token = secrets.token_urlsafe(32)
    user.password_links.create(
        made_by=made_by, token_hash=hashed(token), expires_at=timezone.now() + VALID_FOR
    )
    return reverse("password_reset_confirm", args=[urlsafe_base64_encode(str(user.pk).encode()), token])


@transaction.atomic
def password_path(user: User, administrator: User | None) -> str:
    """Make a link on record, and lift any lock after failed sign-ins. A command has no `administrator`."""
    reset(username=user.username)
    record(user, AccountAction.PASSWORD_LINK_MADE, administrator)
    return _new_path(user, administrator)


@transaction.atomic
def mail_password_link(request: HttpRequest, user: User) -> None:
    """Mail the user a link, unless one is on its way or went out in the last five minutes."""
    User.objects.select_for_update(no_key=True).get(pk=user.pk)
    recent = Q(status=Mail.Status.SENT, ended_at__gt=timezone.now() - BETWEEN_MAILS)
    if Mail.objects.filter(recent | Q(status=Mail.Status.WAITING), key=_mail_key(user)).exists():
        return
    link = absolute_url(request, _new_path(user, user))
    text = gettext(
        "This link sets a new password for “{name}”. It works once, for three days. If you did not ask for "
        "it, ignore it."
    ).format(name=user.username)
    mail.send(
        user.email,
        f"Brandconcept: {gettext('Choose a new password')}",
        f"{text}\n\n{link}\n",
        _mail_key(user),
    )


def _mail_key(user: User) -> str:
    return f"password {user.pk}"


def open_links(user: User | None, token: str | None) -> QuerySet[PasswordLink]:
    """Find the link with this token, if it is in time and its maker may still make it."""
    makers = User.objects.filter(is_active=True)
    with_authority = Q(made_by=None) | Q(made_by__in=makers.filter(is_staff=True))
    return PasswordLink.objects.filter(
        with_authority | Q(made_by=F("user"), made_by__in=makers),
        user=user,
        token_hash=hashed(token or ""),
        expires_at__gt=timezone.now(),
    )


def end_password_links(user: User, **_: Any) -> None:
    """End the links for an account whose user has signed in, or has a new password or e-mail address."""
    if user.password_links.exists():
        user.password_links.all().delete()
        mail.cancel(_mail_key(user))
