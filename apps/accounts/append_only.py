"""The base of rows that are on record: written once, and signed as their author was known then."""

from typing import Any, NamedTuple

from django.conf import settings
from django.db import models
from django.utils.translation import gettext

LONGEST_ORGANISATION = 150


class Signature(NamedTuple):
    """Who did something. Users type their own name and organisation, so only the account identifies them."""

    name: str
    organisation: str
    account: str

    @property
    def says_more_than_account(self) -> bool:
        return self.name != self.account or bool(self.organisation)

    def __str__(self) -> str:
        if not self.account:
            return gettext("A command on the server")
        if not self.says_more_than_account:
            return self.account
        return f"{', '.join(filter(None, [self.name, self.organisation]))} (account {self.account})"


class UnchangeableError(RuntimeError):
    """Code tried to change or delete a row that is written once."""


class _AppendOnlyRows(models.QuerySet[Any]):
    def update(self, **fields: Any) -> int:
        raise UnchangeableError

    def delete(self) -> tuple[int, dict[str, int]]:
        raise UnchangeableError


class AppendOnly(models.Model):
    """A row that is written once. Show its `signature`, never its `author`, whose name can change."""

    created_at = models.DateTimeField(auto_now_add=True)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    """None for an administrator's command on the server."""
    author_name = models.CharField(max_length=301, blank=True)
    author_organisation = models.CharField(max_length=LONGEST_ORGANISATION, blank=True)
    author_account = models.CharField(max_length=150, blank=True)

    objects = _AppendOnlyRows.as_manager()

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise UnchangeableError
        if self.author:
            self.author_name, self.author_organisation, self.author_account = self.author.signature
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        raise UnchangeableError

    @property
    def signature(self) -> Signature:
        return Signature(self.author_name, self.author_organisation, self.author_account)
