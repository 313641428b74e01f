"""The pages of remarks and their answers, and each user's inbox."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from apps.accounts.middleware import current_user
from apps.projects.access import REVIEWERS, project_for, project_to_judge, project_to_read
from apps.projects.history import OF_THE_REVIEW, Action
from apps.projects.models import Event
from apps.reviews.forms import PostForm, RemarkForm
from apps.reviews.inbox import remarks_to_answer, revisions_to_advise
from apps.reviews.models import Advice
from apps.reviews.remarks import PARTIES, answer, make_remark, set_settled
from apps.reviews.views.revisions import revision_of

RECENT_EVENTS = 20


@require_POST
def new_remark(request: HttpRequest, project_id: int, number: int) -> HttpResponse:
    project, user = project_for(request, project_id, REVIEWERS), current_user(request)
    revision, form = revision_of(project, number), RemarkForm(request.POST, project, user)
    if not form.is_valid():
        return render(
            request, "reviews/new_remark.html", {"project": project, "revision": revision, "form": form}
        )
    posted = form.cleaned_data
    remark = make_remark(
        request, revision, posted["text"], posted["about"], posted["anchor"], posted["what_if"]
    )
    return redirect(f"{revision.get_absolute_url()}#{remark.anchor}")


def remark(request: HttpRequest, project_id: int, number: int) -> HttpResponse:
    is_posted, user = request.method == "POST", current_user(request)
    project = project_for(request, project_id, PARTIES) if is_posted else project_to_read(request, project_id)
    shown = get_object_or_404(project.remarks, number=number)
    form = PostForm(request.POST if is_posted else None, project, user)
    if not form.is_valid():
        settling = project.events.filter(action__in=[Action.SETTLED, Action.REOPENED], about=str(shown))
        context = {
            "project": project,
            "remark": shown,
            "settling": [(event, Action(event.action)) for event in settling.order_by("pk")],
            "form": project.role in PARTIES and not project.is_archived and form,
        }
        return render(request, "reviews/remark.html", context)
    answer(request, shown, form.cleaned_data["text"], form.cleaned_data["what_if"])
    return redirect(shown)


@require_POST
def settle(request: HttpRequest, project_id: int, number: int) -> HttpResponse:
    """Settle or reopen a remark. Only reviewers may, since it is their remark."""
    shown = get_object_or_404(project_to_judge(request, project_id).remarks, number=number)
    set_settled(request, shown, "reopen" not in request.POST)
    return redirect(shown)


def inbox(request: HttpRequest) -> HttpResponse:
    user = current_user(request)
    news = Event.objects.filter(project__memberships__user=user, action__in=OF_THE_REVIEW).exclude(
        author=user
    )
    context = {
        "revisions": revisions_to_advise(user).select_related("project"),
        "remarks": remarks_to_answer(user).select_related("project"),
        "has_advised": Advice.objects.filter(author=user).exists(),
        "news": [(event, Action(event.action)) for event in news.select_related("project")[:RECENT_EVENTS]],
    }
    return render(request, "reviews/inbox.html", context)
