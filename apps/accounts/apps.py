"""What signing in does to an account."""

from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in


class AccountsConfig(AppConfig):
    name = "apps.accounts"

    def ready(self) -> None:
        from apps.accounts.language import remember_language
        from apps.accounts.password_links import end_password_links

        user_logged_in.connect(end_password_links)
        user_logged_in.connect(remember_language)
