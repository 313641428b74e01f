"""Tying a person at the provider to an account, and untying them."""

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet

from apps.accounts.log import AccountAction, record
from apps.accounts.models import User
from apps.sign_in.models import Identity
from apps.sign_in.oidc import Person


def _at_provider() -> QuerySet[Identity]:
    """Leave out the identities at an earlier provider, whose subjects mean other people at this one."""
    return Identity.objects.filter(issuer=settings.OIDC_ISSUER)


def identity_of(user: User) -> Identity | None:
    return _at_provider().filter(user=user).first()


def user_of(person: Person) -> User | None:
    identity = _at_provider().filter(subject=person.subject).first()
    return identity.user if identity else None


@transaction.atomic
def connect(user: User, person: Person) -> None:
    """Raises `IntegrityError` if either is connected already."""
    identity = user.identities.create(issuer=settings.OIDC_ISSUER, subject=person.subject, label=person.label)
    record(user, AccountAction.PROVIDER_CONNECTED, by=user, about=str(identity))


@transaction.atomic
def disconnect(identity: Identity) -> None:
    if Identity.objects.filter(pk=identity.pk).delete()[0]:
        record(identity.user, AccountAction.PROVIDER_DISCONNECTED, by=identity.user, about=str(identity))
