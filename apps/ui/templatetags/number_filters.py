"""The number formats of `apps.ui.numbers` as filters, each under its function's name."""

from django import template

from apps.ui import numbers

register = template.Library()

register.filter("number", numbers.number)
register.filter("signed", numbers.signed)
register.filter("risk", numbers.risk)
register.filter("rounded", numbers.rounded)
register.filter("money", numbers.money)
register.filter("chance", numbers.chance)
register.filter("percent", numbers.percent)
register.filter("minutes", numbers.minutes)
register.filter("probability", numbers.probability)
register.filter("estimate", numbers.estimate)
register.filter("interval", numbers.interval)
register.filter("number_or_never", numbers.number_or_never)
