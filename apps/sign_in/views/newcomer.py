"""Making an account for someone who holds an invitation link, and whom the provider has signed in."""

from dataclasses import asdict

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache

from apps.accounts.invitations import open_invitations, record_creation, use_invitation
from apps.accounts.models import Invitation, User
from apps.projects.invites import accept_invite, claim_invite
from apps.projects.models import Invite
from apps.sign_in import identities, sessions
from apps.sign_in.forms import NewcomerForm
from apps.sign_in.oidc import Person

_NEWCOMER = "newcomer"


def welcome(request: HttpRequest, person: Person, token: str) -> HttpResponse:
    request.session.cycle_key()
    sessions.keep_step(request, _NEWCOMER, person=asdict(person), token=token, issuer=settings.OIDC_ISSUER)
    return redirect("provider-join")


@login_not_required
@never_cache
def join(request: HttpRequest) -> HttpResponse:
    step = sessions.kept_step(request, _NEWCOMER)
    if step and step["issuer"] == settings.OIDC_ISSUER:
        try:
            return _join(request, Person(**step["person"]), step["token"])
        except IntegrityError:
            # Another request has just taken the identity or the name. The link is not used up.
            del request.session[_NEWCOMER]
    messages.error(request, gettext("This attempt to sign in has expired. Start again."))
    return redirect("sign-in")


@transaction.atomic
def _join(request: HttpRequest, person: Person, token: str) -> HttpResponse:
    link = open_invitations(token).select_for_update().first() or claim_invite(token)
    if link is None:
        return render(request, "accounts/link_used.html", status=404)
    form = NewcomerForm(request.POST if request.method == "POST" else None, instance=_suggested(person, link))
    if not form.is_valid():
        return render(request, "sign_in/join.html", {"form": form, "provider": settings.OIDC_NAME})
    user = form.save()
    if isinstance(link, Invitation):
        use_invitation(link, user)
    else:
        record_creation(user, link.made_by)
    identities.connect(user, person)
    sessions.sign_in(request, user, None)
    if isinstance(link, Invite):
        accept_invite(request, link)
    del request.session[_NEWCOMER]
    return redirect(link.project if isinstance(link, Invite) else "projects")


def _suggested(person: Person, link: Invitation | Invite) -> User:
    user = User(
        username=person.username or person.email.partition("@")[0],
        first_name=person.first_name,
        last_name=person.last_name,
        email=person.email or (link.email if isinstance(link, Invite) else ""),
    )
    user.set_unusable_password()
    return user
