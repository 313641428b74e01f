"""The ways in which an attempt at a PDF can fail while the next may succeed."""

from django.db import models
from django.utils.translation import gettext_lazy


class Fault(models.TextChoices):
    BROWSER_CRASHED = "browser_crashed", gettext_lazy("The browser that draws the figures crashed.")
    TIMED_OUT = "timed_out", gettext_lazy("Making the PDF took too long, and was stopped.")
    STOPPED = "stopped", gettext_lazy("The program that was making the PDF stopped unexpectedly.")
    # The present attempt has not failed yet.
    SLOW = "slow", gettext_lazy("This is taking unusually long. If it is stuck, it will be stopped.")
