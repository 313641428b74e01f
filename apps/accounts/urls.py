"""The routes for making and managing accounts."""

from django.urls import path

from apps.accounts import administration, language, passwords, tokens, views

urlpatterns = [
    path("password/", passwords.PasswordChange.as_view(), name="password"),
    path("join/<str:token>/", views.join, name="join"),
    path("password/reset/", passwords.PasswordReset.as_view(), name="password-reset"),
    path("password/reset/<uidb64>/<token>/", passwords.NewPassword.as_view(), name="password_reset_confirm"),
    path("language/", language.set_language, name="set-language"),
    path("profile/history/", views.history, name="account-history"),
    path("profile/", views.profile, name="profile"),
    path("tokens/", tokens.tokens, name="tokens"),
    path("users/", administration.users, name="users"),
    path("users/log/", administration.log, name="administrators-log"),
    path(
        "users/invitations/<int:invitation_id>/revoke/",
        administration.revoke_invitation,
        name="invitation-revoke",
    ),
    path("users/<int:user_id>/", administration.change_user, name="user-change"),
]
