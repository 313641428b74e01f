"""The page of plans and the logo."""

from pathlib import PurePath

from django import forms
from django.db import transaction
from django.db.models import Sum
from django.db.models.functions import Length
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy

from apps.projects.access import project_for
from apps.projects.history import Action, record
from apps.projects.images import LARGEST_UPLOAD_BYTES, images_in
from apps.projects.locking import lock_for_change
from apps.projects.models import Project, Upload
from apps.ui.wording import say
from firecalc.core.errors import InputError
from firecalc.core.messages import N_
from firecalc.project.pictures import ALL_PICTURES_BYTES, MOST_PLANS, media_type


class UploadForm(forms.Form):
    file = forms.FileField(
        label=gettext_lazy("PNG, JPEG or PDF"), widget=forms.FileInput({"accept": ".png,.jpg,.jpeg,.pdf"})
    )
    caption = forms.CharField(label=gettext_lazy("Caption"), max_length=280, required=False)
    is_logo = forms.BooleanField(label=gettext_lazy("This is the firm's logo, for the cover"), required=False)


def uploads(request: HttpRequest, project_id: int) -> HttpResponse:
    project = project_for(request, project_id)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        file, caption = form.cleaned_data["file"], form.cleaned_data["caption"]
        caption = _printable(caption or PurePath(file.name).stem)
        try:
            _store(
                project, images_in(file.read(LARGEST_UPLOAD_BYTES + 1)), caption, form.cleaned_data["is_logo"]
            )
            record(request, project, Action.UPLOADED, caption)
            return redirect("uploads", project.pk)
        except InputError as error:
            form.add_error("file", say(error.problems[0].message))
    return render(
        request,
        "projects/uploads.html",
        {"project": project, "form": form, "uploads": project.uploads.defer("content")},
    )


def _printable(text: str) -> str:
    return "".join(filter(str.isprintable, text)).strip()[:280]


@transaction.atomic
def _store(project: Project, images: list[bytes], caption: str, is_logo: bool) -> None:
    lock_for_change(project.pk)
    if is_logo:
        project.uploads.filter(is_logo=True).delete()
    for number, image in enumerate(images[:1] if is_logo else images, start=1):
        numbered = f"{caption} ({number}/{len(images)})" if images[1:] and not is_logo else caption
        project.uploads.create(is_logo=is_logo, caption=numbered, content=image)
    plans = project.uploads.filter(is_logo=False)
    if (
        plans.count() > MOST_PLANS
        or (plans.aggregate(size=Sum(Length("content")))["size"] or 0) > ALL_PICTURES_BYTES
    ):
        template = N_("A project holds at most {count} plans, of {megabytes} MB together.")
        raise InputError.single(
            "too_many", template, count=MOST_PLANS, megabytes=ALL_PICTURES_BYTES // 1_000_000
        )


def upload(request: HttpRequest, project_id: int, upload_id: int) -> HttpResponse:
    project = project_for(request, project_id)
    row = get_object_or_404(project.uploads, pk=upload_id)
    if request.method != "POST":
        return HttpResponse(bytes(row.content), content_type=media_type(bytes(row.content)))
    _change(request, row)
    return redirect("uploads", project.pk)


@transaction.atomic
def _change(request: HttpRequest, row: Upload) -> None:
    lock_for_change(row.project_id)
    rows = Upload.objects.filter(pk=row.pk)
    if "remove" in request.POST:
        rows.delete()
        record(request, row.project, Action.DELETED, row.caption)
    else:
        rows.update(caption=(caption := _printable(request.POST.get("caption", ""))))
        record(request, row.project, Action.SAVED, caption)
