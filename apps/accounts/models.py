"""Users, their links and API tokens, the history of their accounts, and the outbox."""

from django.contrib.auth.models import AbstractUser
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy

from apps.accounts.actions import AccountAction
from apps.accounts.append_only import LONGEST_ORGANISATION, AppendOnly, Signature

LONGEST_SUBJECT, LONGEST_MAIL_ERROR = 200, 300


class User(AbstractUser):
    """An account. Staff administer the accounts, which makes them no member of other people's projects."""

    organisation = models.CharField(gettext_lazy("Organisation"), max_length=LONGEST_ORGANISATION, blank=True)
    language = models.CharField(max_length=8, blank=True)
    unread_events = models.PositiveIntegerField(default=0)
    """How many events others have caused since the user last opened the account's history."""

    def __str__(self) -> str:
        return self.get_full_name() or self.username

    @property
    def signature(self) -> Signature:
        return Signature(str(self), self.organisation, self.username)


class Invitation(models.Model):
    """A link that creates one account. Only the hash of its token is kept."""

    token_hash = models.CharField(max_length=64, unique=True)
    made_by = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    """None for the first account's link, and for those of release 0.1.0."""
    makes_staff = models.BooleanField(default=False)
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Invitation until {self.expires_at:%Y-%m-%d}"


class PasswordLink(models.Model):
    """A link that sets its user's password once. Only the hash of its token is kept."""

    user = models.ForeignKey(User, models.CASCADE, related_name="password_links")
    made_by = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    """An administrator, the user who asked for it by e-mail, or None for a command on the server."""
    token_hash = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Password link until {self.expires_at:%Y-%m-%d}"


class Token(models.Model):
    """A secret with which a program acts as its user in the API. Only its hash is kept."""

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(gettext_lazy("Name"), max_length=80)
    token_hash = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name


class AccountEvent(AppendOnly):
    """A line in the history of an account. One without a user is only in the administrators' log."""

    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="account_events")
    action = models.CharField(max_length=24)
    about = models.TextField(blank=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.action} {self.about}"

    @property
    def label(self) -> str:
        return AccountAction(self.action).label


class Mail(models.Model):
    """An e-mail in the outbox. Its body is wiped once it is sent or given up."""

    class Status(models.TextChoices):
        WAITING = "waiting"
        SENT = "sent"
        FAILED = "failed"

    to = models.EmailField()
    subject = models.CharField(max_length=LONGEST_SUBJECT)
    body = models.TextField()
    key = models.CharField(max_length=40, blank=True, db_index=True)
    status = models.CharField(max_length=12, choices=Status, default=Status.WAITING, db_index=True)
    attempts = models.PositiveIntegerField(default=0)
    error = models.CharField(max_length=LONGEST_MAIL_ERROR, blank=True)
    """Why the last attempt failed."""
    created_at = models.DateTimeField(auto_now_add=True)
    next_attempt_at = models.DateTimeField(default=timezone.now)
    ended_at = models.DateTimeField(null=True, db_index=True)

    def __str__(self) -> str:
        return f"Mail to {self.to}"

    @property
    def is_waiting(self) -> bool:
        return self.status == self.Status.WAITING

    @property
    def has_failed(self) -> bool:
        return self.status == self.Status.FAILED
