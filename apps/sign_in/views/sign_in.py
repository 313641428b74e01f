"""The pages that ask for the password, and then for the code."""

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from apps.sign_in import sessions
from apps.sign_in.forms import CodeForm


class SignIn(LoginView):
    template_name = "accounts/sign_in.html"

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        return sessions.admit(self.request, form.get_user(), self.get_success_url())


@login_not_required
@never_cache
@sensitive_post_parameters()
def enter_code(request: HttpRequest) -> HttpResponse:
    if (awaited := sessions.awaited_factor(request)) is None:
        if request.user.is_authenticated:
            return redirect("projects")
        messages.error(request, gettext("This attempt to sign in has expired. Start again."))
        return redirect("sign-in")
    factor, then = awaited
    form = CodeForm(request, factor)
    if not form.is_valid():
        status = 429 if form.has_error("code", "locked") else 200
        return render(request, "sign_in/code.html", {"form": form}, status=status)
    sessions.sign_in(request, factor.user, factor)
    return HttpResponseRedirect(then)
