"""The forms for issuing a revision, for remarks and answers, and for advice."""

from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext, gettext_lazy

from apps.accounts.models import User
from apps.projects.models import Project, Role
from apps.reviews.changes import changes
from apps.reviews.models import LONGEST_POST, Advice, WhatIf
from apps.scenarios.run_state import project_state

MOST_OUTCOME_LINES = 200


def _text(label: Any, required: bool = True) -> forms.CharField:
    return forms.CharField(
        label=label, max_length=LONGEST_POST, required=required, widget=forms.Textarea({"rows": 4})
    )


class IssueForm(forms.Form):
    number = forms.IntegerField(widget=forms.HiddenInput)
    note = forms.CharField(label=gettext_lazy("What this revision is for, or what changed"), max_length=300)
    language = forms.ChoiceField(label=gettext_lazy("Language of the PDF"), choices=settings.LANGUAGES)


class PostForm(forms.Form):
    """An answer to a remark, to which a reviewer can attach the outcome of a private copy."""

    text = _text(gettext_lazy("Text"))
    what_if = forms.ModelChoiceField(
        WhatIf.objects.none(), label=gettext_lazy("Attach the outcome of a private copy"), required=False
    )

    def __init__(self, data: Any, project: Project, user: User) -> None:
        super().__init__(data)
        own = WhatIf.objects.filter(
            revision__project=project, copy__memberships__user=user, copy__memberships__role=Role.OWNER
        )
        field: Any = self.fields["what_if"]
        field.queryset = own.select_related("copy")
        if not own.exists():
            field.widget = forms.HiddenInput()

    def clean_what_if(self) -> list[str]:
        """Turn the chosen private copy into lines that say what it changed and what that gave."""
        what_if = self.cleaned_data["what_if"]
        if what_if is None:
            return []
        state = project_state(what_if.copy, with_uploads=True)
        if state.out_of_date:
            raise forms.ValidationError(
                gettext("Calculate the private copy first: its results are out of date.")
            )
        found = changes(what_if.revision.edition.restored, state.results)
        lines = [str(change) for change in found if change.kind != "texts"]
        if len(lines) > MOST_OUTCOME_LINES:
            raise forms.ValidationError(gettext("The private copy differs in too many places to attach."))
        return [
            gettext("Compared with revision {number}:").format(number=what_if.revision),
            *(lines or [gettext("No differences.")]),
        ]


class RemarkForm(PostForm):
    anchor = forms.RegexField(r"^at-[0-9a-f]{12}$", required=False, widget=forms.HiddenInput)
    about = forms.CharField(label=gettext_lazy("About"), max_length=400, required=False)
    field_order = ["about", "text"]


class AdviceForm(forms.Form):
    decision = forms.ChoiceField(
        label=gettext_lazy("Advice"), choices=Advice.Decision.choices, widget=forms.RadioSelect
    )
    text = _text(gettext_lazy("Conditions or reasons"), required=False)

    def clean_text(self) -> str:
        text: str = self.cleaned_data["text"]
        if not text and self.cleaned_data.get("decision") in (
            Advice.Decision.CONDITIONAL,
            Advice.Decision.NOT_AGREED,
        ):
            raise forms.ValidationError(gettext("State the conditions or the reasons."))
        return text
