"""The command that removes a lost second factor, also that of the only administrator."""

from argparse import Namespace

from config.cli import BAD_INPUT, CommandError
from config.cli.admin import administering, user_named


@administering()
def remove_second_factor(arguments: Namespace) -> None:
    from apps.sign_in.second_factor import switch_off

    user = user_named(arguments.username)
    if not switch_off(user, by=None):
        raise CommandError(f"“{user.username}” has no second factor", BAD_INPUT)
    print(f"The second factor of “{user.username}” is removed.")
