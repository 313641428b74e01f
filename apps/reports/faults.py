"""The ways in which an attempt at a PDF can fail while the next may succeed."""

from django.db import models
from django.utils.translation import gettext_lazy as _


class Fault(models.TextChoices):
    BROWSER_CRASHED = "browser_crashed", _("The browser that draws the figures crashed.")
    TIMED_OUT = "timed_out", _("Making the PDF took too long, and was stopped.")
    STOPPED = "stopped", _("The program that was making the PDF stopped unexpectedly.")
    # The present attempt has not failed yet.
    SLOW = "slow", _("This is taking unusually long. If it is stuck, it will be stopped.")
