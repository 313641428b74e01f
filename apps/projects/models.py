"""Projects, their members, history and uploads, and the base of the rows that store inputs."""

import base64
from functools import cached_property
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy

from apps.accounts.append_only import AppendOnly
from apps.projects.cache import cached_by_content
from firecalc.core.inputs import LONGEST_NAME, Input
from firecalc.project.subjects import parse_objective
from firecalc.scenario import objective

_objective = cached_by_content(parse_objective)


class StoredInput(models.Model):
    """A row that holds one input of the project document. Its name is repeated for sorting and uniqueness."""

    name = models.CharField(max_length=LONGEST_NAME)
    data = models.JSONField()
    version = models.PositiveIntegerField(default=0)
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.name

    def plain_data(self) -> dict[str, Any]:
        """Give the input as the data of a project file."""
        return dict(self.data)

    def store(self, value: Input) -> None:
        """Save an input in this row, and raise its version."""
        self.data = value.as_data()
        self.name = self.data["name"]
        self.version += 1
        self.save()


class Project(StoredInput):
    """A project's details. Its objectives, compartments, scenarios and sheets are rows of their own."""

    role: str
    """The role of the user for whom it was fetched."""
    is_contributor: bool
    """Whether that user has worked on its draft."""
    is_ownerless: bool
    """Whether all its owners are blocked, where it was fetched for an administrator."""

    issued_name = models.CharField(max_length=LONGEST_NAME, blank=True)
    """Its name in the latest revision, which is what those who may not see the draft see."""
    archived_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-updated_at"]

    def get_absolute_url(self) -> str:
        return reverse("project", args=[self.pk])

    @property
    def is_archived(self) -> bool:
        return self.archived_at is not None

    @property
    def shows_draft(self) -> bool:
        return self.role in AUTHORS and not self.is_archived

    @property
    def may_manage(self) -> bool:
        """Whether the user may manage the members and delete the project, as an owner may."""
        return self.role == Role.OWNER

    @property
    def is_reviewer(self) -> bool:
        return self.role == Role.REVIEWER

    @property
    def may_remark(self) -> bool:
        return self.is_reviewer and not self.is_archived

    @property
    def may_judge(self) -> bool:
        """Whether the user may give advice and settle remarks: a reviewer who never worked on the draft."""
        return self.may_remark and not self.is_contributor

    @cached_property
    def contributor_ids(self) -> set[int]:
        """The accounts that have worked on the draft."""
        return set(self.contributors.values_list("user", flat=True))

    @property
    def public_name(self) -> str:
        """The name for those who do not see the draft: that of the latest revision."""
        return self.issued_name or self.name


class Role(models.TextChoices):
    """What a member may do. Owners and engineers work on the draft; the others see issued revisions only."""

    OWNER = "owner", gettext_lazy("Owner")
    ENGINEER = "engineer", gettext_lazy("Engineer")
    REVIEWER = "reviewer", gettext_lazy("Reviewer")
    READER = "reader", gettext_lazy("Reader")


AUTHORS = (Role.OWNER, Role.ENGINEER)


class Membership(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="memberships")
    role = models.CharField(max_length=12, choices=Role)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "user"], name="one_membership")]
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.user} in {self.project}"


class Invite(models.Model):
    """A link that gives one person a role. Only the hash of its token is kept."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="invites")
    email = models.EmailField()
    role = models.CharField(max_length=12, choices=Role)
    made_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="+")
    token_hash = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.email

    @property
    def mail_key(self) -> str:
        # Not its id, which a restored database may give out again.
        return f"invite {self.token_hash[:32]}"

    @property
    def has_expired(self) -> bool:
        return self.expires_at < timezone.now()


class Contributor(models.Model):
    """Someone who has acted as an owner or engineer of a project, and so can never judge it."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="contributors")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "user"], name="one_contributor")]

    def __str__(self) -> str:
        return f"{self.user} in {self.project}"


class Event(AppendOnly):
    """A line of the project's history."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="events")
    action = models.CharField(max_length=24)
    about = models.TextField(blank=True)
    old_role = models.CharField(max_length=12, choices=Role, blank=True)
    new_role = models.CharField(max_length=12, choices=Role, blank=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.action} {self.about}"

    @property
    def change_of_role(self) -> str:
        if self.new_role and not self.old_role:
            return gettext("as {role}").format(role=Role(self.new_role).label)
        return " → ".join(str(Role(role).label) for role in (self.old_role, self.new_role) if role)


class Upload(models.Model):
    """A plan or the logo, as a PNG or JPEG image."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="uploads")
    is_logo = models.BooleanField(default=False)
    caption = models.CharField(max_length=300, blank=True)
    content = models.BinaryField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.caption

    def plain_data(self) -> dict[str, str]:
        return {"caption": self.caption, "image_base64": base64.b64encode(self.content).decode()}


class Part(StoredInput):
    """An objective, compartment or scenario."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="%(class)ss")

    class Meta:
        abstract = True
        constraints = [models.UniqueConstraint(fields=["project", "name"], name="one_%(class)s_per_name")]
        ordering = ["pk"]

    def siblings(self) -> "models.QuerySet[Any]":
        """Give the project's other parts of the same kind."""
        return type(self)._default_manager.filter(project=self.project).exclude(pk=self.pk)

    def url(self, action: str) -> str:
        return reverse(f"{self._meta.model_name}-{action}", args=[self.project_id, self.pk])

    @property
    def urls(self) -> dict[str, str]:
        return {action: self.url(action) for action in ("edit", "copy", "delete")}


class Objective(Part):
    def value(self) -> objective.Objective:
        return _objective(self.data)


class Sheet(StoredInput):
    """Fields of the project document that have a form of their own. `name` says which form."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="sheets")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "name"], name="one_sheet_per_name")]

    def store(self, value: Input) -> None:
        self.data = value.as_data()
        self.version += 1
        self.save()
