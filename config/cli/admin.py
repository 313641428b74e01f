"""The commands of an administrator. They use the same settings as the server."""

from argparse import Namespace

from config.cli import BAD_INPUT, CommandError
from config.cli.startup import start_django


def password_link(arguments: Namespace) -> None:
    start_django()
    from django.conf import settings

    from apps.accounts.administration import password_path
    from apps.accounts.models import User

    if (user := User.objects.filter(username=arguments.username).first()) is None:
        raise CommandError(f"there is no user “{arguments.username}”", BAD_INPUT)
    print(f"{settings.PUBLIC_URL.geturl().rstrip('/') or 'http://127.0.0.1:8000'}{password_path(user)}")
