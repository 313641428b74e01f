"""The pages on which an owner says who takes part."""

import secrets
from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy
from django.views.decorators.http import require_POST

from apps.accounts import mail
from apps.accounts.forms import JoinForm
from apps.accounts.invitations import VALID_FOR, hashed
from apps.accounts.middleware import current_user
from apps.accounts.models import User
from apps.projects.access import OWNERS, project_for
from apps.projects.history import Action, record
from apps.projects.models import Invite, Project, Role


class InviteForm(forms.Form):
    email = forms.EmailField(label=gettext_lazy("E-mail address"), max_length=254)
    role = forms.ChoiceField(label=gettext_lazy("Role"), choices=Role.choices, initial=Role.REVIEWER)


def members(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_for(request, project_id)
    form, link = InviteForm(request.POST if request.method == "POST" else None), None
    if form.is_bound:
        project_for(request, project_id, OWNERS)
    if form.is_valid():
        link = _invite(request, project, **form.cleaned_data)
        if link is None:
            messages.success(request, gettext("The invitation is sent."))
            return redirect("members", project.pk)
        form = InviteForm()
    context: dict[str, Any] = {"project": project, "form": form, "link": link, "roles": Role.choices}
    context["memberships"] = project.memberships.select_related("user")
    return render(request, "projects/members.html", context | {"days": VALID_FOR.days})


def _invite(request: HttpRequest, project: Project, email: str, role: str) -> str | None:
    """Create an invitation and mail its link. Gives the link instead if no mail went out."""
    token = secrets.token_urlsafe(32)
    with transaction.atomic():
        project.invites.filter(email__iexact=email).delete()
        project.invites.create(
            email=email, role=role, token_hash=hashed(token), expires_at=timezone.now() + VALID_FOR
        )
        record(request, project, Action.INVITED, f"{email} ({Role(role).label})")
    link = request.build_absolute_uri(reverse("invite-accept", args=[token]))
    values = {
        "user": current_user(request),
        "project": project.name,
        "role": Role(role).label,
        "days": VALID_FOR.days,
    }
    body = gettext(
        "{user} invites you to “{project}” in Brandconcept, with the role {role}. This link works once, for "
        "{days} days:"
    )
    subject = gettext("Invitation to “{project}”").format(**values)
    return None if mail.send(email, subject, f"{body.format(**values)}\n\n{link}\n") else link


@require_POST
def revoke(request: HttpRequest, project_id: int, invite_id: int) -> HttpResponse:
    project = project_for(request, project_id, OWNERS)
    invite = get_object_or_404(project.invites, pk=invite_id)
    record(request, project, Action.REVOKED, invite.email)
    invite.delete()
    return redirect("members", project.pk)


@require_POST
@transaction.atomic
def change_member(request: HttpRequest, project_id: int, membership_id: int) -> HttpResponse:
    project, role = project_for(request, project_id, OWNERS), request.POST.get("role", "")
    # Two owners must not remove each other at once.
    owners = list(project.memberships.select_for_update().filter(role=Role.OWNER))
    membership = get_object_or_404(project.memberships, pk=membership_id)
    is_removed = "remove" in request.POST
    if owners == [membership] and (is_removed or role != Role.OWNER):
        messages.error(request, gettext("A project needs an owner. Make someone else owner first."))
    elif is_removed:
        record(request, project, Action.REMOVED, membership.user)
        membership.delete()
    elif role in Role.values:
        membership.role = role
        membership.save()
        record(request, project, Action.GAVE_ROLE, f"{membership.user} ({Role(role).label})")
    return (
        redirect("projects")
        if membership.user == request.user and (is_removed or role not in OWNERS)
        else redirect("members", project.pk)
    )


@login_not_required
@transaction.atomic
def accept(request: HttpRequest, token: str) -> HttpResponse:
    invite = (
        Invite.objects.select_for_update()
        .filter(token_hash=hashed(token), expires_at__gt=timezone.now())
        .first()
    )
    if invite is None:
        return render(request, "accounts/link_used.html", status=404)
    project, is_posted, form = invite.project, request.method == "POST", None
    if not request.user.is_authenticated:
        form = JoinForm(request.POST if is_posted else None, instance=User(email=invite.email))
        if form.is_valid():
            form.sign_up(request)
    elif project.memberships.filter(user=request.user).exists():
        messages.info(request, gettext("You already take part in this project, so the link is not used up."))
        return redirect(project)
    if not (is_posted and request.user.is_authenticated):
        return render(request, "projects/accept.html", {"invite": invite, "form": form})
    project.memberships.create(user=current_user(request), role=invite.role)
    record(request, project, Action.JOINED, f"({invite.get_role_display()})")
    invite.delete()
    return redirect(project)
