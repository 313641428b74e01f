"""The filters and tags that every template has: those of the modules beside this one."""

from django import template

from apps.ui.templatetags import components, lookups, number_filters, text_filters

register = template.Library()
for module in (components, lookups, number_filters, text_filters):
    register.filters.update(module.register.filters)
    register.tags.update(module.register.tags)
