"""The commands of an administrator. They use the same settings as the server."""

from argparse import Namespace

from config.cli import BAD_INPUT, CommandError
from config.cli.startup import require_tables, start_django


def password_link(arguments: Namespace) -> None:
    start_django()
    require_tables()
    from apps.accounts.links import absolute_url
    from apps.accounts.models import User
    from apps.accounts.password_links import password_path

    if (user := User.objects.filter(username=arguments.username).first()) is None:
        raise CommandError(f"there is no user “{arguments.username}”", BAD_INPUT)
    print(absolute_url(None, password_path(user, None)))
