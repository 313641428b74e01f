"""Issued revisions, and the reviewers' remarks, advice and private copies."""

from functools import cached_property

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext, gettext_lazy

from apps.accounts.append_only import AppendOnly
from apps.projects.models import Contributor, Project
from apps.reports.edition import Edition, digest
from apps.reports.models import Printing
from firecalc import Verdict

LONGEST_POST = 10_000


class Revision(AppendOnly):
    """An issued version of a project. Its content is the source of its `printing`, and `hash` is of that."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()
    note = models.CharField(max_length=300)
    printing = models.OneToOneField(Printing, models.RESTRICT, related_name="revision")
    hash = models.CharField(max_length=64)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "number"], name="one_revision_per_number")]
        ordering = ["number"]

    def __str__(self) -> str:
        return str(self.number)

    def get_absolute_url(self) -> str:
        return reverse("revision", args=[self.project_id, self.number])

    @cached_property
    def edition(self) -> Edition:
        return Edition.model_validate_json(self.printing.source)

    @property
    def is_intact(self) -> bool:
        """Whether its content still has the hash with which it was issued."""
        return digest(self.printing.source) == self.hash

    @property
    def previous_number(self) -> int | None:
        """The number of the revision before this one, or None for the first."""
        return self.number - 1 if self.number > 1 else None


class Remark(models.Model):
    """A reviewer's comment, which carries over to later revisions. Its first post is the comment itself."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="remarks")
    revision = models.ForeignKey(Revision, models.CASCADE, related_name="remarks")
    number = models.PositiveIntegerField()
    anchor = models.CharField(max_length=20, blank=True)
    """The id of that place on the revision's page."""
    about = models.CharField(max_length=400, blank=True)
    """The place in the report that it is about, in words."""
    settled_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    awaits_engineer = models.BooleanField(default=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "number"], name="one_remark_per_number")]
        ordering = ["number"]

    def __str__(self) -> str:
        return str(self.number)

    def get_absolute_url(self) -> str:
        return reverse("remark", args=[self.project_id, self.number])

    @property
    def settler_is_contributor(self) -> bool:
        """Whether its settler has worked on the draft, before or since. The remark then counts as open."""
        return self.settled_by_id is not None and self.settled_by_id in self.project.contributor_ids

    @property
    def is_settled(self) -> bool:
        return self.settled_by_id is not None and not self.settler_is_contributor


def open_remarks() -> models.QuerySet[Remark]:
    """Give the remarks that are not `is_settled`."""
    settler = Contributor.objects.filter(
        project=models.OuterRef("project"), user=models.OuterRef("settled_by")
    )
    return Remark.objects.filter(models.Q(settled_by=None) | models.Exists(settler))


class Post(AppendOnly):
    """The text of a remark, or of an answer to it."""

    remark = models.ForeignKey(Remark, models.CASCADE, related_name="posts")
    text = models.TextField(max_length=LONGEST_POST)
    outcome = models.JSONField(default=list)
    """The lines that say what a reviewer's private copy changed and gave, if one is attached."""

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text[:40]


class Advice(AppendOnly):
    """A reviewer's decision on a revision. A later one replaces the earlier, and both stay on record."""

    class Decision(models.TextChoices):
        AGREED = "agreed", gettext_lazy("Agreed")
        CONDITIONAL = "conditional", gettext_lazy("Agreed with conditions")
        NOT_AGREED = "not_agreed", gettext_lazy("Not agreed")

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="advice")
    decision = models.CharField(max_length=12, choices=Decision)
    text = models.TextField(max_length=LONGEST_POST, blank=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        decision = ". ".join(filter(None, [self.get_decision_display(), self.caution, self.text]))
        return f"{self.signature}: {decision}"

    @property
    def is_independent(self) -> bool:
        """False if its author has worked on the draft since, or before as an earlier release allowed."""
        return self.author_id is None or self.author_id not in self.revision.project.contributor_ids

    @property
    def caution(self) -> str:
        """Why this advice does not count, if it does not."""
        return "" if self.is_independent else gettext("Not independent: this account worked on the draft")

    @property
    def verdict(self) -> Verdict | None:
        """The verdict in whose colour the advice is shown. Agreement with conditions has none."""
        if self.decision == self.Decision.AGREED:
            return Verdict.MET if self.is_independent else Verdict.UNDECIDED
        return Verdict.NOT_MET if self.decision == self.Decision.NOT_AGREED else None


class WhatIf(models.Model):
    """A reviewer's private copy of a revision: an ordinary project of their own."""

    copy = models.OneToOneField(Project, models.CASCADE, related_name="what_if")
    revision = models.ForeignKey(Revision, models.CASCADE, related_name="what_ifs")

    def __str__(self) -> str:
        return self.copy.name
