"""The routes for signing in and out, for the second factor and for the provider."""

from django.contrib.auth.views import LogoutView
from django.urls import path

from apps.sign_in.views import newcomer, provider, second_factor, security, sign_in

urlpatterns = [
    path("sign-in/", sign_in.SignIn.as_view(), name="sign-in"),
    path("sign-in/code/", sign_in.enter_code, name="sign-in-code"),
    path("sign-in/provider/", provider.sign_in, name="provider-sign-in"),
    path("sign-in/provider/callback/", provider.callback, name="provider-callback"),
    path("sign-in/provider/join/", newcomer.join, name="provider-join"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("security/", security.security, name="security"),
    path("security/second-factor/", second_factor.set_up, name="second-factor-set-up"),
    path("security/second-factor/off/", second_factor.switch_off, name="second-factor-off"),
    path("security/recovery-codes/", second_factor.renew_recovery_codes, name="recovery-codes"),
    path("security/provider/connect/", provider.connect, name="provider-connect"),
    path("security/provider/disconnect/", provider.disconnect, name="provider-disconnect"),
    path("users/<int:user_id>/second-factor/", second_factor.remove, name="second-factor-remove"),
]
