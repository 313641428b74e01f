"""A user's second factor with its recovery codes, and their identity at the provider."""

from django.db import models

from apps.accounts.models import User


class SecondFactor(models.Model):
    """The key that a user shares with their authenticator app. A new key is a new row."""

    user = models.OneToOneField(User, models.CASCADE, related_name="second_factor")
    # Not encrypted with the server's secret key, since a backup must also work on a server with another.
    key = models.CharField(max_length=64)
    created_at = models.DateTimeField(auto_now_add=True)
    # The number of the half minute whose code was last accepted.
    last_step = models.BigIntegerField()
    wrong_codes = models.PositiveIntegerField(default=0)
    locked_until = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"Second factor of {self.user}"


class RecoveryCode(models.Model):
    """A code that stands in for the app once. Only its hash is kept."""

    factor = models.ForeignKey(SecondFactor, models.CASCADE, related_name="recovery_codes")
    code_hash = models.CharField(max_length=64)

    def __str__(self) -> str:
        return f"Recovery code of {self.factor.user}"


class Identity(models.Model):
    """Who a user is at an OpenID Connect provider."""

    user = models.ForeignKey(User, models.CASCADE, related_name="identities")
    issuer = models.CharField(max_length=255)
    subject = models.CharField(max_length=255)
    # The address or name that the provider gave. It is only shown, and identifies nobody.
    label = models.CharField(max_length=254, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["issuer", "subject"], name="one_user_for_an_identity"),
            models.UniqueConstraint(fields=["issuer", "user"], name="one_identity_at_a_provider"),
        ]

    def __str__(self) -> str:
        return self.label or self.subject
