"""The pages on which an owner says who takes part, and on which an invitation is accepted."""

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext, gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from apps.accounts.forms import JoinForm
from apps.accounts.invitations import VALID_FOR, record_creation
from apps.accounts.mail import validate_deliverable
from apps.accounts.middleware import current_user
from apps.accounts.models import Mail, User
from apps.projects.access import OWNERS, locked_project_for, project_for
from apps.projects.history import Action, record
from apps.projects.invites import accept_invite, claim_invite, discard, invite
from apps.projects.models import Project, Role
from apps.projects.roles import change_role
from apps.ui.wording import say
from firecalc.core.errors import InputError


class InviteForm(forms.Form):
    email = forms.EmailField(
        label=gettext_lazy("E-mail address"), max_length=254, validators=[validate_deliverable]
    )
    role = forms.ChoiceField(label=gettext_lazy("Role"), choices=Role.choices, initial=Role.REVIEWER)


@never_cache
def members(request: HttpRequest, project_id: int) -> HttpResponse:
    if request.method != "POST":
        return _page(request, project_for(request, project_id), InviteForm())
    project, form = project_for(request, project_id, OWNERS), InviteForm(request.POST)
    if not form.is_valid():
        return _page(request, project, form)
    if link := invite(request, project, **form.cleaned_data):
        return _page(request, project, InviteForm(), link)
    messages.success(request, gettext("The invitation is on its way."))
    return redirect("members", project.pk)


def _page(request: HttpRequest, project: Project, form: InviteForm, link: str | None = None) -> HttpResponse:
    invites = list(project.invites.all())
    mails = {mail.key: mail for mail in Mail.objects.filter(key__in=[item.mail_key for item in invites])}
    context = {
        "project": project,
        "form": form,
        "link": link,
        "roles": Role.choices,
        "memberships": [
            (item, item.role == Role.REVIEWER and item.user_id in project.contributor_ids)
            for item in project.memberships.select_related("user")
        ],
        "invites": [(item, mails.get(item.mail_key)) for item in invites],
        "days": VALID_FOR.days,
    }
    return render(request, "projects/members.html", context)


@require_POST
@never_cache
def renew(request: HttpRequest, project_id: int, invite_id: int) -> HttpResponse:
    """Replace an invitation by one whose link the owner passes on, as when its mail does not arrive."""
    project = project_for(request, project_id, OWNERS)
    old = get_object_or_404(project.invites, pk=invite_id)
    return _page(request, project, InviteForm(), invite(request, project, old.email, old.role, by_mail=False))


@require_POST
@transaction.atomic
def revoke(request: HttpRequest, project_id: int, invite_id: int) -> HttpResponse:
    project = locked_project_for(request, project_id, OWNERS)
    revoked = get_object_or_404(project.invites, pk=invite_id)
    record(request, project, Action.REVOKED, revoked.email)
    discard(revoked)
    return redirect("members", project.pk)


@require_POST
@transaction.atomic
def change_member(request: HttpRequest, project_id: int, membership_id: int) -> HttpResponse:
    project, user = locked_project_for(request, project_id, OWNERS), current_user(request)
    membership, posted = get_object_or_404(project.memberships, pk=membership_id), request.POST
    try:
        if "remove" in posted:
            change_role(membership, None, user)
        elif posted.get("role") in Role.values:
            change_role(membership, Role(posted["role"]), user)
    except InputError as error:
        messages.error(request, say(error.problems[0].message))
    is_still_owner = project.memberships.filter(user=user, role=Role.OWNER).exists()
    return redirect("members", project.pk) if is_still_owner else redirect("projects")


@login_not_required
@transaction.atomic
def accept(request: HttpRequest, token: str) -> HttpResponse:
    if (found := claim_invite(token)) is None:
        return render(request, "accounts/link_used.html", status=404)
    project, is_posted, form = found.project, request.method == "POST", None
    if not request.user.is_authenticated:
        form = JoinForm(request.POST if is_posted else None, instance=User(email=found.email))
        if form.is_valid():
            record_creation(form.sign_up(request), found.made_by)
    elif project.memberships.filter(user=request.user).exists():
        messages.info(request, gettext("You already take part in this project, so the link is not used up."))
        return redirect(project)
    if not (is_posted and request.user.is_authenticated):
        return render(request, "projects/accept.html", {"invite": found, "form": form})
    accept_invite(request, found)
    return redirect(project)
