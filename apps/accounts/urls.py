"""The routes for signing in and for managing accounts."""

from django.contrib.auth import views as auth
from django.urls import path

from apps.accounts import administration, tokens, views

urlpatterns = [
    path("sign-in/", auth.LoginView.as_view(template_name="accounts/sign_in.html"), name="sign-in"),
    path("sign-out/", auth.LogoutView.as_view(), name="sign-out"),
    path(
        "password/",
        auth.PasswordChangeView.as_view(template_name="accounts/password.html", success_url="/"),
        name="password",
    ),
    path("join/<str:token>/", views.join, name="join"),
    path("password/reset/", views.PasswordReset.as_view(), name="password-reset"),
    path(
        "password/reset/<uidb64>/<token>/",
        auth.PasswordResetConfirmView.as_view(
            template_name="accounts/password_new.html", success_url="/sign-in/"
        ),
        name="password_reset_confirm",
    ),
    path("profile/", views.profile, name="profile"),
    path("tokens/", tokens.tokens, name="tokens"),
    path("users/", administration.users, name="users"),
    path("users/<int:user_id>/", administration.change_user, name="user-change"),
]
