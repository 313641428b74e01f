"""Giving advice on a revision, and the list of all advice that a user has given."""

from django.core.paginator import Paginator
from django.db.models import Exists, OuterRef
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from apps.accounts.middleware import current_user
from apps.projects.access import project_advised_on, project_to_judge
from apps.reviews.forms import AdviceForm
from apps.reviews.models import Advice, open_remarks
from apps.reviews.remarks import give_advice
from apps.reviews.views.revisions import revision_of
from apps.ui.downloads import download

ADVICE_ON_A_PAGE = 25


def advise(request: HttpRequest, project_id: int, number: int) -> HttpResponse:
    project = project_to_judge(request, project_id)
    shown, form = revision_of(project, number), AdviceForm(request.POST if request.method == "POST" else None)
    if not form.is_valid():
        count = open_remarks().filter(project=project).count()
        context = {"project": project, "revision": shown, "form": form, "open_remarks": count}
        return render(request, "reviews/advise.html", context)
    give_advice(request, shown, **form.cleaned_data)
    return redirect("revisions", project.pk)


def own_advice(request: HttpRequest) -> HttpResponse:
    """List the user's advice, which an owner cannot take away by removing them from the project."""
    user = current_user(request)
    given = (
        Advice.objects.filter(author=user)
        .annotate(is_member=Exists(user.memberships.filter(project=OuterRef("revision__project"))))
        .select_related("revision__project", "revision__printing")
        .defer("revision__printing__source", "revision__printing__pdf")
        .order_by("-pk")
    )
    page = Paginator(given, ADVICE_ON_A_PAGE).get_page(request.GET.get("page"))
    return render(request, "reviews/own_advice.html", {"page": page})


def advised_pdf(request: HttpRequest, project_id: int, number: int) -> HttpResponse:
    revision = revision_of(project_advised_on(request, project_id, number), number)
    if not (printing := revision.printing).is_done:
        raise Http404
    name = f"conceptrapport {revision.edition.project['project']['name']} r{number} {printing.language}"
    return download(bytes(printing.pdf), name, "pdf", "application/pdf")
